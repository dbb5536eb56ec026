(* Compares lists of integers with the coefficients of s and q, by computing in binary. The tests
   give it the polynomials that sg-hdg derives from the matrix. *)
From Coq Require Import ZArith.
From mathcomp Require Import ssrZ.
From SgHdg Require Import Calculus Pade.

Definition of_Z {K : fieldType} (z : Z) : K := (int_of_Z z)%:~R.

(* The polynomial with these coefficients, in ascending powers. *)
Definition polynomial {K : fieldType} (cs : seq Z) : {poly K} := Poly (map of_Z cs).

Fixpoint factorial n : Z := if n is m.+1 then Z.mul (Z.of_nat n) (factorial m) else Zpos 1.

Definition is_coefficient n j c :=
  if (j <= n)%N then c * (factorial j * factorial (n - j)) == factorial (2 * n - j) else c == 0.

(* The offset is 0 for s and 1 for q. *)
Definition is_part n offset (cs : seq Z) :=
  all (fun j => if odd j then cs`_j == 0 else is_coefficient n (offset + j) cs`_j)
    (iota 0 (n.+1 + size cs)).

Definition plus_times (a : seq Z) c (b : seq Z) := mkseq (fun j => a`_j + c * b`_j) (size a + size b).

Section Soundness.
Context {K : field0}.

Lemma of_ZM a b : of_Z (a * b) = of_Z a * of_Z b :> K.
Proof. by rewrite /of_Z !rmorphM. Qed.

Lemma coef_polynomial cs j : (polynomial cs)`_j = of_Z cs`_j :> K.
Proof. by rewrite coef_Poly; elim: cs j => [|c cs IH] [|j] //=. Qed.

Lemma polynomial_plus_times a c b :
  polynomial (plus_times a c b) = polynomial a + of_Z c *: polynomial b :> {poly K}.
Proof.
apply/polyP => j; rewrite coefD coefZ !coef_polynomial -of_ZM /of_Z -!rmorphD.
have [low|high] := ltnP j (size a + size b); first by rewrite nth_mkseq.
have high_a := leq_trans (leq_addr _ _) high; have high_b := leq_trans (leq_addl _ _) high.
by rewrite (nth_default _ high_a) (nth_default _ high_b) Z.mul_0_r nth_default ?size_mkseq.
Qed.

Lemma of_Z_factorial n : of_Z (factorial n) = n`!%:R :> K.
Proof.
rewrite /of_Z (_ : int_of_Z _ = n`!) //; elim: n => // n.
by rewrite factS [factorial n.+1]/factorial -/factorial; lia.
Qed.

Lemma is_coefficientP n j c : is_coefficient n j c -> (p n)`_j = of_Z c :> K.
Proof.
rewrite /is_coefficient coef_poly ltnS; case: ifP => _ /eqP => [eq|-> //].
by rewrite -of_Z_factorial -eq !of_ZM !of_Z_factorial natrM mulfK // mulf_neq0 ?fact_neq0.
Qed.

Lemma is_partP n offset cs (u : {poly K}) :
  (forall j, u`_j = if odd j then 0 else (p n)`_(offset + j)) ->
  is_part n offset cs -> u = polynomial cs.
Proof.
move=> coef_u /allP checked; apply/polyP => j; rewrite coef_u coef_polynomial.
have [low|high] := ltnP j (n.+1 + size cs).
  by move: (checked j); rewrite mem_iota => /(_ low); case: odd => [/eqP->|/is_coefficientP].
rewrite coef_p_high ?if_same ?nth_default //; first exact: leq_trans (leq_addl _ _) high.
by move: (size cs) high => m; lia.
Qed.

End Soundness.

Definition are_the_polynomials k s0 s1 q0 q1 := forall K, characteristic_0 K ->
  [/\ @s K k.+1 = polynomial s0, @s K k = polynomial s1,
      @q K k.+1 = polynomial q0 & @q K k = polynomial q1 ].

Theorem by_computing k s0 s1 q0 q1 :
  [&& is_part k.+1 0 s0, is_part k 0 s1, is_part k.+1 1 q0 & is_part k 1 q1] ->
  are_the_polynomials k s0 s1 q0 q1.
Proof.
move=> /and4P[] + + + + K char; have part := @is_partP (Field0 char).
move=> /part eqs0 /part eqs1 /part eqq0 /part eqq1.
split; [apply: eqs0 | apply: eqs1 | apply: eqq0 | apply: eqq1] => j; rewrite [LHS]coef_poly.
all: by case: ltnP => // high; rewrite (@coef_p_high (Field0 char)) ?if_same.
Qed.

(* The same for primal-upwind, whose weights are the paper's with δ - σ in the place of δ. *)
Definition are_the_primal_polynomials k sigma s0 s1 q0 q1 := forall K, characteristic_0 K ->
  @shift K k = of_Z sigma /\
  [/\ @s K k.+1 - shift k *: s k = polynomial s0, @s K k = polynomial s1,
      @q K k.+1 - shift k *: q k = polynomial q0 & @q K k = polynomial q1 ].

Theorem by_shifting k sigma s0 s1 q0 q1 : int_of_Z sigma == (k.+1 * k.+2)%N ->
  are_the_polynomials k (plus_times s0 sigma s1) s1 (plus_times q0 sigma q1) q1 ->
  are_the_primal_polynomials k sigma s0 s1 q0 q1.
Proof.
move=> /eqP eq_sigma paper K char; have [-> -> -> ->] := paper K char.
have -> : @shift K k = of_Z sigma by rewrite /of_Z eq_sigma.
by rewrite !(@polynomial_plus_times (Field0 char)) !addrK.
Qed.
