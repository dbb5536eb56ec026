(* Step 1 for the paper's scheme. *)
From SgHdg Require Import Calculus Legendre Square Reduced Scheme.

Section Mixed.
Context {K : field0}.
Variables (k : nat) (delta Pe : K).
Implicit Types (J u v w f : {poly K}) (ul ur : K).
Local Notation S := (mixed k delta Pe).

(* The left sides of the two equations. *)
Definition first_form ul ur J u v :=
  <<J, v>> - <<u, v^`()>> - Pe * <<u, v>> + (ur * v.[1] - ul * v.[0]).
Definition second_form ul ur J u w :=
  - <<J, w^`()>> +
  ((- J.[0] + delta * (u.[0] - ul)) * w.[0] + (J.[1] + delta * (u.[1] - ur)) * w.[1]).

Lemma second_form_L ul ur J u : of_degree k J ->
  second_form ul ur J u (L k) = delta * ((-1) ^+ k * (u.[0] - ul) + (u.[1] - ur)).
Proof.
move=> sJ; rewrite /second_form by_parts innerC L_orthogonal ?size_prime //.
by rewrite L_at0 L_at1; algebra.
Qed.

Lemma first_form_reduced J u b v : of_degree k v ->
  first_form (u.[0] + (-1) ^+ k * b) (u.[1] - b) J u v = <<J - (Pe *: u - (u - b *: L k.+1)^`()), v>>.
Proof.
by move=> /leqW sv; rewrite /first_form by_parts; expand; rewrite inner_L_deriv // exprS; algebra.
Qed.

Lemma second_form_reduced J u b w : of_degree k w ->
  second_form (u.[0] + (-1) ^+ k * b) (u.[1] - b) J u w = <<(J + (delta * b) *: L k)^`(), w>>.
Proof. by move=> sw; rewrite /second_form by_parts; expand; rewrite inner_L_deriv //; algebra. Qed.

Lemma mixed_to_reduced ul ur x Fl Fr : delta != 0 -> S 0 ul ur x Fl Fr ->
  exists u b, reduced k delta Pe ul ur u b Fr /\ (u = 0 -> b = 0 -> x = 0).
Proof.
case: x => J u delta0 [[sJ su] -> -> eq1 eq2].
have [b eql eqr] : exists2 b, ul = u.[0] + (-1) ^+ k * b & ur = u.[1] - b.
  apply: one_jump delta0 _; rewrite -(second_form_L _ _ _ sJ) [LHS]eq2 ?inner0l //; degree.
have eqJ : J = Pe *: u - (u - b *: L k.+1)^`().
  apply/subr0_eq/(@orthogonal_eq0 _ k.+1) => [|v sv]; first by degree.
  by rewrite -first_form_reduced // -eql -eqr [LHS]eq1.
exists u, b; split=> [|u0 b0]; last by rewrite eqJ u0 b0 scale0r scaler0 subr0 deriv0 subr0.
split=> //; rewrite flux_constant // /flux -eqJ => [|w sw].
  by congr _%:P; rewrite eqr; expand; rewrite L_at1; ring.
by rewrite -(second_form_reduced _ u) // -eql -eqr [LHS]eq2 ?inner0l.
Qed.

Lemma mixed_from_reduced ul ur u b F : reduced k delta Pe ul ur u b F ->
  exists x, S 0 ul ur x (- F) F /\ (x = 0 -> u = 0).
Proof.
case=> su -> ->; rewrite /flux; move eqJ : (Pe *: u - _) => J fluxF.
have value x : F = J.[x] + delta * b * (L k).[x] by rewrite -[F](hornerC _ x) -fluxF; expand.
have Fl : - F = - J.[0] + delta * (u.[0] - (u.[0] + (-1) ^+ k * b)) by rewrite (value 0) L_at0; algebra.
have Fr : F = J.[1] + delta * (u.[1] - (u.[1] - b)) by rewrite (value 1) L_at1; ring.
exists (J, u); split=> [|[] //]; split=> // [|v sv|w sw].
- by split=> //; rewrite -eqJ; degree.
- by rewrite [LHS]first_form_reduced // eqJ subrr inner0l.
- by rewrite Fl Fr [LHS]second_form_reduced // fluxF derivC.
Qed.

Lemma mixed_square : (forall x Fl Fr, S 0 0 0 x Fl Fr -> x = 0) ->
  forall f ul ur, exists x Fl Fr, S f ul ur x Fl Fr.
Proof.
move=> unique f ul ur.
pose form vl vr x y := first_form vl vr x.1 x.2 y.1 + second_form vl vr x.1 x.2 y.2.
pose space (x : {poly K} * {poly K}) := of_degree k x.1 /\ of_degree k x.2.
have solves g vl vr x : space x -> (forall y, space y -> form vl vr x y = <<g, y.2>>) ->
    exists Fl Fr, S g vl vr x Fl Fr.
  case: x => J u sx eq; do 2!eexists; split=> // v sv.
    apply: (by_multiple 1 (eq (v, 0) (conj sv (size_zero _)))).
    by rewrite /form /first_form /second_form /=; expand; algebra.
  apply: (by_multiple 1 (eq (0, v) (conj (size_zero _) sv))).
  by rewrite /form /first_form /second_form /=; expand; algebra.
pose load y := <<f, y.2>> - form ul ur 0 y.
have [||||x sx eq] := square_system (a := form 0 0) (load := load) (spanned_pairs (spanned_degree k)).
1-3: by repeat intro; rewrite /load /form /first_form /second_form /=; expand; algebra.
  move=> x sx eq; have [y /eq->|Fl [Fr /unique //]] := solves 0 0 0 x sx.
  by rewrite inner0l.
exists x; apply: solves => // y /eq eqy; apply: (by_multiple 1 eqy).
by rewrite /load /form /first_form /second_form /=; expand; algebra.
Qed.

Lemma mixed_difference f ul ur x Fl Fr g vl vr y Gl Gr : S f ul ur x Fl Fr -> S g vl vr y Gl Gr ->
  S (f - g) (ul - vl) (ur - vr) (x - y) (Fl - Gl) (Fr - Gr).
Proof.
case: x y => J u [J' u'] [[sJ su] eql eqr eq1 eq2] [[sJ' su'] eql' eqr' eq1' eq2'].
split=> [|||v sv|w sw] /=; expand; first by split; degree.
- by rewrite eql eql'; algebra.
- by rewrite eqr eqr'; algebra.
- by apply: (by_multiple 1 (etrans (eq1 v sv) (esym (eq1' v sv)))); algebra.
- by rewrite -eq2 // -eq2' //; algebra.
Qed.

Lemma mixed_conservative f ul ur x Fl Fr : S f ul ur x Fl Fr -> Fl + Fr = integral f.
Proof.
case: x => J u [_ _ _ _ eq2]; rewrite -inner1 -polyC1 -eq2; last by degree.
by expand; algebra.
Qed.

Lemma mixed_consistent y : of_degree k y -> let J := Pe *: y - y^`() in
  exists x, S J^`() y.[0] y.[1] x (- J.[0]) J.[1].
Proof.
move=> sy /=; exists (Pe *: y - y^`(), y); split=> [|||v _|w _]; first by split; degree.
all: by rewrite ?by_parts; expand; algebra.
Qed.

Lemma mixed_needs_pivot x Fl Fr : S (L k) 0 0 x Fl Fr -> delta != 0.
Proof.
case: x => J u [[sJ _] -> -> _ /(_ _ (size_L k)) eq2].
apply: contra_neq (@L_norm_neq0 K k) => delta0.
by rewrite -eq2 [LHS]second_form_L // delta0 mul0r.
Qed.

Lemma mixed_reduces : reduces S k delta Pe delta.
Proof.
exact: Reduces mixed_difference mixed_conservative mixed_consistent mixed_square
  mixed_needs_pivot mixed_to_reduced mixed_from_reduced.
Qed.

End Mixed.
