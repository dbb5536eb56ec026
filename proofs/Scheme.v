(* What follows for any linear scheme that reduces to equation (1): the end of step 2, and step 5. *)
From SgHdg Require Import Calculus Pade Legendre Reduced Exactness.

Section Scheme.
Context {K : field0}.
Variables (T : zmodType) (S : @scheme K T) (k : nat) (delta Pe : K).

(* Step 1 divides by a pivot: δ in the paper's scheme. *)
Record reduces (pivot : K) : Prop := Reduces {
  difference f ul ur x Fl Fr g vl vr y Gl Gr : S f ul ur x Fl Fr -> S g vl vr y Gl Gr ->
    S (f - g) (ul - vl) (ur - vr) (x - y) (Fl - Gl) (Fr - Gr);
  conservative f ul ur x Fl Fr : S f ul ur x Fl Fr -> Fl + Fr = integral f;
  consistent y : of_degree k y -> let J := Pe *: y - y^`() in
    exists x, S J^`() y.[0] y.[1] x (- J.[0]) J.[1];
  square : (forall x Fl Fr, S 0 0 0 x Fl Fr -> x = 0) ->
    forall f ul ur, exists x Fl Fr, S f ul ur x Fl Fr;
  needs_pivot x Fl Fr : S (L k) 0 0 x Fl Fr -> pivot != 0;
  to_reduced ul ur x Fl Fr : pivot != 0 -> S 0 ul ur x Fl Fr ->
    exists u b, reduced k delta Pe ul ur u b Fr /\ (u = 0 -> b = 0 -> x = 0);
  from_reduced ul ur u b F : reduced k delta Pe ul ur u b F ->
    exists x, S 0 ul ur x (- F) F /\ (x = 0 -> u = 0)
}.

Variable pivot : K.
Hypothesis HS : reduces pivot.
Local Notation Q := (Q k delta Pe).

Lemma opposite_fluxes ul ur x Fl Fr : S 0 ul ur x Fl Fr -> Fl = - Fr.
Proof. by move/(conservative HS)/eqP; rewrite raddf0 addr_eq0 => /eqP. Qed.

Lemma homogeneous_zero x Fl Fr : pivot != 0 -> Q != 0 -> S 0 0 0 x Fl Fr ->
  [/\ x = 0, Fl = 0 & Fr = 0].
Proof.
move=> pivot0 Q0 solves; have [u [b [red x0]]] := to_reduced HS pivot0 solves.
have u0 := reduced_unique Q0 red; move: red; rewrite u0 => /reduced_zero[b0 F0].
by rewrite (opposite_fluxes solves) F0 oppr0 x0.
Qed.

Lemma at_most_one f ul ur x Fl Fr y Gl Gr : well_posed S ->
  S f ul ur x Fl Fr -> S f ul ur y Gl Gr -> (x, Fl, Fr) = (y, Gl, Gr).
Proof.
by case/(_ f ul ur) => z [_ only] /(only (x, Fl, Fr)) <- /(only (y, Gl, Gr)).
Qed.

Lemma at_least_one f ul ur : well_posed S -> exists x Fl Fr, S f ul ur x Fl Fr.
Proof. by case/(_ f ul ur) => -[[x Fl] Fr] [solves _]; exists x, Fl, Fr. Qed.

Lemma well_posedP : well_posed S <-> pivot != 0 /\ Q != 0.
Proof.
split=> [posed | [pivot0 Q0] f ul ur].
  have [x [Fl [Fr solves]]] := at_least_one (L k) 0 0 posed.
  split; first exact: (needs_pivot HS solves).
  apply: reduced_singular => u b F /(from_reduced HS)[y [solves_y]]; apply.
  by have := difference HS solves solves; rewrite !subrr => /(at_most_one posed solves_y)[].
have [|x [Fl [Fr solves]]] := square HS _ f ul ur.
  by move=> x Fl Fr /(homogeneous_zero pivot0 Q0)[].
exists (x, Fl, Fr); split=> // -[[y Gl] Gr] /(difference HS solves); rewrite !subrr.
by case/(homogeneous_zero pivot0 Q0) => /subr0_eq-> /subr0_eq-> /subr0_eq->.
Qed.

Lemma flux_closed_form ul ur x Fl Fr : well_posed S -> S 0 ul ur x Fl Fr ->
  Fr = c1 k delta Pe * ul - c3 k delta Pe * ur /\ Fl = - Fr.
Proof.
move=> posed solves; have /well_posedP[_ /(reduced_exists ul ur)[u [b]]] := posed.
by case/(from_reduced HS) => y [/(at_most_one posed solves)[_ -> ->] _].
Qed.

Lemma closed_weights : well_posed S ->
  has_weights S (c1 k delta Pe) (c2 k delta Pe) (c3 k delta Pe).
Proof.
move=> posed f u1 u2 u3 x Fl Fr y Gl Gr left_cell right_cell.
have [z [Hl [Hr load]]] := at_least_one f 0 0 posed.
have := difference HS left_cell load; have := difference HS right_cell load.
rewrite subrr !subr0 -(conservative HS load).
move=> /(flux_closed_form posed)[-> /(canRL (subrK _))->].
move=> /(flux_closed_form posed)[/(canRL (subrK _))-> _].
have /well_posedP[_ /weights_relations[sum _ _]] := posed.
by apply: (by_multiple (- u2) sum); ring.
Qed.

Lemma weightsP a b c : well_posed S ->
  has_weights S a b c <-> [/\ a = c1 k delta Pe, b = c2 k delta Pe & c = c3 k delta Pe].
Proof.
move=> posed; split=> [weights | [-> -> ->]]; last exact: closed_weights.
have same u1 u2 u3 :
    a * u1 + b * u2 + c * u3 = c1 k delta Pe * u1 + c2 k delta Pe * u2 + c3 k delta Pe * u3.
  have [x [Fl [Fr left_cell]]] := at_least_one 0 u1 u2 posed.
  have [y [Gl [Gr right_cell]]] := at_least_one 0 u2 u3 posed.
  have := closed_weights posed left_cell right_cell.
  by rewrite (weights _ _ _ _ _ _ _ _ _ _ left_cell right_cell) => /addIr.
by move: (same 1 0 0) (same 0 1 0) (same 0 0 1); rewrite !(mulr0, mulr1, addr0, add0r).
Qed.

Variable E : K.
Hypotheses (Pe0 : Pe != 0) (E1 : E != 1).

(* Step 5. The scheme reproduces the polynomial part, and the exponential part has no flux. *)
Lemma true_fluxes : well_posed S -> balanced k delta Pe E -> has_true_fluxes S k Pe E.
Proof.
move=> posed eqG y C x Fl Fr /(consistent HS)[z polynomial] J /(difference HS)/(_ polynomial).
rewrite subrr ![_ + _ - y.[_]]addrAC !subrr !add0r => /(flux_closed_form posed)[].
have -> : c1 k delta Pe * C - c3 k delta Pe * (C * E) = 0 by rewrite /c1 /c3 eqG; algebra.
by move=> eq0; rewrite eq0 oppr0 => /subr0_eq; move/subr0_eq: eq0.
Qed.

Lemma exact_delta : remainder k Pe E != 0 -> delta = delta_ k Pe E -> pivot != 0 ->
  is_exact S k Pe E.
Proof.
move=> r0 exact pivot0; have eqG : balanced k delta Pe E by apply/balanced_delta.
have posed : well_posed S by apply/well_posedP; split; last exact: balanced_regular eqG.
by split=> //; [apply/(weightsP _ _ _ posed)/balanced_weights | apply: true_fluxes].
Qed.

Lemma unique_delta a b c : well_posed S -> has_weights S a b c ->
  a = B_minus Pe E <-> remainder k Pe E != 0 /\ delta = delta_ k Pe E.
Proof.
move=> posed /(weightsP _ _ _ posed)[-> _ _]; have /well_posedP[_ Q0] := posed.
exact: iff_trans (balanced_c1 _ Q0) (balanced_delta _ _ _ _).
Qed.

End Scheme.
