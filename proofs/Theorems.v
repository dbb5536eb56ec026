(* Each statement of Statements.v, proved under its own name. *)
From SgHdg Require Import Calculus Pade Scheme Mixed Primal Instances.
Import Order.TTheory Num.Theory.

Lemma in_field0 (claim : fieldType -> nat -> Prop) :
  (forall (K : field0) k, claim K k) -> forall K k, characteristic_0 K -> claim K k.
Proof. by move=> holds K k char; apply: (holds (Field0 char)). Qed.

Theorem even_polynomials : Statement.even_polynomials.
Proof. by apply: in_field0 => K n x; rewrite p_split s_even q_even. Qed.

Theorem lemma_3_4 : Statement.lemma_3_4.
Proof. apply: in_field0 => K k; exact: weights_relations. Qed.

Theorem continued_fraction : Statement.continued_fraction.
Proof. apply: in_field0 => K k; exact: delta_recurrence. Qed.

Theorem mixed_well_posed : Statement.mixed_well_posed.
Proof.
by apply: in_field0 => K k delta Pe; apply: (well_posedP (mixed_reduces k delta Pe)).
Qed.

Theorem mixed_weights : Statement.mixed_weights.
Proof. by apply: in_field0 => K k delta Pe; apply: (weightsP (mixed_reduces k delta Pe)). Qed.

Theorem theorem_3_1 : Statement.theorem_3_1.
Proof.
by apply: in_field0 => K k Pe E Pe0 E1 r0; apply: (exact_delta (mixed_reduces k _ Pe)).
Qed.

Theorem proposition_3_6 : Statement.proposition_3_6.
Proof.
by apply: in_field0 => K k delta Pe E a b c Pe0 E1; apply: (unique_delta (mixed_reduces k delta Pe)).
Qed.

Theorem primal_well_posed : Statement.primal_well_posed.
Proof.
apply: in_field0 => K k max0 delta Pe; rewrite -[delta == _]subr_eq0.
exact: (well_posedP (primal_reduces max0 k delta Pe)).
Qed.

Theorem primal_weights : Statement.primal_weights.
Proof.
by apply: in_field0 => K k max0 delta Pe; apply: (weightsP (primal_reduces max0 k delta Pe)).
Qed.

Theorem primal_exact : Statement.primal_exact.
Proof.
apply: in_field0 => K k max0 Pe E Pe0 E1 r0; rewrite -subr_eq0.
by apply: (exact_delta (primal_reduces max0 k _ Pe)); rewrite ?addrK.
Qed.

Theorem primal_unique : Statement.primal_unique.
Proof.
apply: in_field0 => K k max0 delta Pe E a b c Pe0 E1 posed weights.
apply: iff_trans (unique_delta (primal_reduces max0 k delta Pe) Pe0 E1 posed weights) _.
by split=> -[r0 eq]; split; rewrite // -?eq ?subrK // eq addrK.
Qed.

Theorem positive_delta : Statement.positive_delta.
Proof.
move=> K k delta Pe max0; have char := @ordered_characteristic_0 K; split=> large.
  by apply/(mixed_well_posed k char); rewrite Q_neq0 ?gt_eqF ?ltW.
apply/(primal_well_posed k char); rewrite Q_neq0 ?subr_ge0 // gt_eqF //.
by apply: lt_le_trans large; rewrite ltr_nat; lia.
Qed.

Theorem rational_instance : Statement.rational_instance.
Proof.
have char := @has_characteristic_0 rationals.
split; [exact: char | by [] | by [] | exact: delta_1 | move=> k].
have r0 := remainder_neq0 k; have mixed0 := mixed_pivot k; have primal0 := primal_pivot k.
by split; [| | |apply: (theorem_3_1 char)|apply: (primal_exact char)].
Qed.
