(* Step 3: the one δ for which c1 is B(-Pe). *)
From SgHdg Require Import Calculus Pade.

Section Exactness.
Context {K : field0}.
Variables (k : nat) (delta Pe E : K).
Hypotheses (Pe0 : Pe != 0) (E1 : E != 1).
Local Notation Q := (Q k delta Pe).

Definition balanced := G k delta Pe = E * G k delta (- Pe).

Lemma cross_neq0 : (p k.+1).[Pe] * (p k).[- Pe] - (p k).[Pe] * (p k.+1).[- Pe] != 0.
Proof. by rewrite p_cross mulf_neq0 ?expf_neq0 ?oppr_eq0 ?mulf_neq0 ?nat_neq0. Qed.

Lemma balanced_delta : balanced <-> remainder k Pe E != 0 /\ delta = delta_ k Pe E.
Proof.
rewrite /balanced /G /delta_ !remainderE; split=> [eqG | [r0 ->]]; last by field.
suff r0 : E * (p k).[- Pe] - (p k).[Pe] != 0.
  by split=> //; apply/(canRL (mulfK r0))/(by_multiple (-1) eqG); ring.
apply: contra_neq cross_neq0 => /subr0_eq pk.
by rewrite -pk in eqG *; apply: (by_multiple (p k).[- Pe] eqG); ring.
Qed.

Lemma balanced_regular : balanced -> Q != 0.
Proof.
move=> eqG; apply: contra_neq cross_neq0 => Q0.
have /eqP := G_odd_part k delta Pe; rewrite Q0 mulr0 eqG -[X in _ - X]mul1r -mulrBl.
rewrite mulf_eq0 subr_eq0 (negPf E1) => /eqP G0.
transitivity (G k delta Pe * (p k).[- Pe] - (p k).[Pe] * G k delta (- Pe)); first by rewrite /G; ring.
by rewrite eqG G0; ring.
Qed.

Lemma balanced_c1 : Q != 0 -> c1 k delta Pe = B_minus Pe E <-> balanced.
Proof.
move=> Q0; rewrite /c1 /B_minus /balanced (rwP eqP) eqr_div ?mulf_neq0 ?nat_neq0 ?subr_eq0 // -(rwP eqP).
rewrite -[G k delta (- Pe)](subKr (G k delta Pe)) G_odd_part.
by split=> eqG; apply: (by_multiple (-1) eqG); ring.
Qed.

Lemma balanced_weights : balanced ->
  [/\ B_minus Pe E = c1 k delta Pe, - B_minus Pe E - B_plus Pe E = c2 k delta Pe
    & B_plus Pe E = c3 k delta Pe ].
Proof.
move=> eqG; have Q0 := balanced_regular eqG; have [sum _ diff] := weights_relations Q0.
have /(balanced_c1 Q0) eq1 := eqG.
have eq3 : B_plus Pe E = c3 k delta Pe.
  by apply: (by_multiple (-1) diff); rewrite eq1 /B_minus /B_plus; field; rewrite subr_eq0.
by split=> //; rewrite eq3 -eq1; apply: (by_multiple (-1) sum); ring.
Qed.

End Exactness.
