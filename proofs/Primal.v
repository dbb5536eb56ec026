(* Step 1 for primal-upwind: it reduces to the same equation (1), with δ - (k + 1)(k + 2). *)
From SgHdg Require Import Calculus Legendre Square Reduced Scheme.

Section Primal.
Context {K : field0}.
Variables (max0 : K -> K) (k : nat) (delta Pe : K).
Implicit Types (u w f : {poly K}) (ul ur : K).
Local Notation S := (primal_upwind max0 k delta Pe).
Local Notation shifted := (delta - shift k).
Local Notation pivot := (delta - (k * k.+1)%:R).

(* Upwinding turns the flux into the paper's, with Pe u - u' for J. *)
Definition flux_l ul u := - (Pe * u.[0] - u^`().[0]) + delta * (u.[0] - ul).
Definition flux_r ur u := (Pe * u.[1] - u^`().[1]) + delta * (u.[1] - ur).

Definition form ul ur u w :=
  <<u^`() - Pe *: u, w^`()>> + (flux_l ul u * w.[0] + flux_r ur u * w.[1])
  - ((u.[1] - ur) * w^`().[1] - (u.[0] - ul) * w^`().[0]).

Lemma primalP f ul ur u Fl Fr : S f ul ur u Fl Fr <->
  [/\ of_degree k u, Fl = flux_l ul u, Fr = flux_r ur u
    & forall w, of_degree k w -> form ul ur u w = <<f, w>> ].
Proof.
rewrite /primal_upwind; set left_flux := (X in Fl = X); set right_flux := (X in Fr = X).
have -> : left_flux = flux_l ul u by rewrite /left_flux /flux_l; algebra.
have -> : right_flux = flux_r ur u by rewrite /right_flux /flux_r; algebra.
by split=> -[su -> ->].
Qed.

Lemma form_by_parts ul ur u w : form ul ur u w =
  <<(Pe *: u - u^`())^`(), w>> + (u.[0] - ul) * (delta * w.[0] + w^`().[0])
  + (u.[1] - ur) * (delta * w.[1] - w^`().[1]).
Proof. by rewrite /form /flux_l /flux_r by_parts; expand; algebra. Qed.

Lemma form_L ul ur u : of_degree k u ->
  form ul ur u (L k) = pivot * ((-1) ^+ k * (u.[0] - ul) + (u.[1] - ur)).
Proof.
move=> su; rewrite form_by_parts innerC L_orthogonal; last by degree.
by rewrite L_at0 L_at1 L_slope0 L_slope1; algebra.
Qed.

(* Where the shift comes from: [L_(k+1) w'] = (k + 1)(k + 2) [L_k w] - (L_(k+1)'', w). *)
Lemma symmetry_term w : of_degree k w ->
  <<(L k.+1)^`()^`(), w>> =
  shift k * (w.[1] - (-1) ^+ k * w.[0]) - (w^`().[1] + (-1) ^+ k * w^`().[0]).
Proof.
move=> sw; rewrite innerC by_parts innerC inner_L_deriv; last by degree.
by rewrite L_slope0 L_slope1 exprS /shift; algebra.
Qed.

Lemma form_reduced u b w : of_degree k w ->
  form (u.[0] + (-1) ^+ k * b) (u.[1] - b) u w = <<(flux k shifted Pe u b)^`(), w>>.
Proof.
move=> sw; rewrite form_by_parts /flux; expand.
by rewrite symmetry_term // (inner_L_deriv sw); algebra.
Qed.

Lemma flux_ends u b :
  flux_l (u.[0] + (-1) ^+ k * b) u = - (flux k shifted Pe u b).[0] /\
  flux_r (u.[1] - b) u = (flux k shifted Pe u b).[1].
Proof.
rewrite /flux_l /flux_r /flux /shift; expand.
by rewrite L_at0 L_at1 L_slope0 L_slope1 exprS; split; algebra.
Qed.

Lemma primal_to_reduced ul ur x Fl Fr : pivot != 0 -> S 0 ul ur x Fl Fr ->
  exists u b, reduced k shifted Pe ul ur u b Fr /\ (u = 0 -> b = 0 -> x = 0).
Proof.
move: x => u pivot0 /primalP[su _ -> eq].
have [b eql eqr] : exists2 b, ul = u.[0] + (-1) ^+ k * b & ur = u.[1] - b.
  by apply: one_jump pivot0 _; rewrite -form_L // eq ?inner0l //; degree.
exists u, b; split=> //; split=> //; rewrite eqr (flux_ends u b).2.
by apply: flux_constant => // w sw; rewrite -form_reduced // -eql -eqr eq ?inner0l.
Qed.

Lemma primal_from_reduced ul ur u b F : reduced k shifted Pe ul ur u b F ->
  exists x, S 0 ul ur x (- F) F /\ (x = 0 -> u = 0).
Proof.
case=> su -> -> fluxF; exists u; split=> //; apply/primalP.
have [-> ->] := flux_ends u b; rewrite fluxF !hornerC; split=> // w sw.
by rewrite form_reduced // fluxF derivC.
Qed.

Lemma primal_square : (forall u Fl Fr, S 0 0 0 u Fl Fr -> u = 0) ->
  forall f ul ur, exists u Fl Fr, S f ul ur u Fl Fr.
Proof.
move=> unique f ul ur.
pose load w := <<f, w>> - form ul ur 0 w.
have [||||u su eq] := square_system (a := form 0 0) (load := load) (spanned_degree k).
1-3: by repeat intro; rewrite /load !form_by_parts; expand; algebra.
  by move=> u su eq; apply/unique/primalP; split=> // w /eq->; rewrite inner0l.
exists u, (flux_l ul u), (flux_r ur u); apply/primalP; split=> // w /eq eqw.
by apply: (by_multiple 1 eqw); rewrite /load !form_by_parts; expand; algebra.
Qed.

Lemma primal_difference f ul ur u Fl Fr g vl vr v Gl Gr : S f ul ur u Fl Fr -> S g vl vr v Gl Gr ->
  S (f - g) (ul - vl) (ur - vr) (u - v) (Fl - Gl) (Fr - Gr).
Proof.
move=> /primalP[su -> -> eqf] /primalP[sv -> -> eqg]; apply/primalP.
split=> [|||w sw]; [degree | rewrite /flux_l | rewrite /flux_r |
  rewrite innerDl innerNl -eqf // -eqg // !form_by_parts]; by expand; algebra.
Qed.

Lemma primal_conservative f ul ur u Fl Fr : S f ul ur u Fl Fr -> Fl + Fr = integral f.
Proof.
case/primalP=> _ -> -> eq; rewrite -inner1 -polyC1 -eq; last by degree.
by rewrite /form derivC inner0r !hornerC; algebra.
Qed.

Lemma primal_consistent y : of_degree k y -> let J := Pe *: y - y^`() in
  exists u, S J^`() y.[0] y.[1] u (- J.[0]) J.[1].
Proof.
move=> sy /=; exists y; apply/primalP; rewrite /flux_l /flux_r.
by split=> // [||w _]; rewrite ?form_by_parts; expand; algebra.
Qed.

Lemma primal_needs_pivot u Fl Fr : S (L k) 0 0 u Fl Fr -> pivot != 0.
Proof.
case/primalP=> su _ _ /(_ _ (size_L k)) eq; apply: contra_neq (@L_norm_neq0 K k) => pivot0.
by rewrite -eq form_L // pivot0 mul0r.
Qed.

Lemma primal_reduces : reduces S k shifted Pe pivot.
Proof.
exact: Reduces primal_difference primal_conservative primal_consistent primal_square
  primal_needs_pivot primal_to_reduced primal_from_reduced.
Qed.

End Primal.
