(* What is proved, for every degree k. Theorems.v proves each statement at the end of this file.
   The numbers of the lemmas are those of Piani, Heltai and Lei, "A Scharfetter-Gummel stabilization
   scheme for HDG approximations of convection-diffusion problems".

   To read it: {poly K} holds the polynomials over the field K. u.[x] is the value of u at x, u^`()
   its derivative, u`_j its j-th coefficient, and size u its degree plus 1. \poly_(j < n) a has the
   coefficients a for j = 0..n-1. n.+1 is n + 1, n`! is the factorial, x ^+ n is a power, c *: u is
   c times u, and n%:R is the whole number n in K. [/\ A, B & C] says that A, B and C all hold, and
   A -> B -> C <-> D says that if A and B hold, then C holds exactly when D does. *)
From mathcomp Require Import all_ssreflect all_algebra.
Set Implicit Arguments.
Local Open Scope ring_scope.

Definition characteristic_0 (K : fieldType) := forall n, n.+1%:R != 0 :> K.

Section Definitions.
Context {K : fieldType}.

(** The schemes, on the cell (0, 1), with Pe = βh/α and δ = τh/α. *)

Definition integral (u : {poly K}) := \sum_(j < size u) u`_j / j.+1%:R.
Definition inner (u v : {poly K}) := integral (u * v).
Local Notation "<< u , v >>" := (inner u v).
Definition of_degree k (u : {poly K}) := (size u <= k.+1)%N. (* at most k *)

(* A scheme relates the source f and the traces ul and ur to the cell's unknowns and to the
   numerical fluxes Fl and Fr out of its left and right ends. *)
Definition scheme (unknowns : Type) := {poly K} -> K -> K -> unknowns -> K -> K -> Prop.

Definition mixed k delta Pe : scheme ({poly K} * {poly K}) := fun f ul ur '(J, u) Fl Fr =>
  [/\ of_degree k J /\ of_degree k u,
      Fl = - J.[0] + delta * (u.[0] - ul),
      Fr =   J.[1] + delta * (u.[1] - ur),
      forall v, of_degree k v ->
        <<J, v>> - <<u, v^`()>> - Pe * <<u, v>> + (ur * v.[1] - ul * v.[0]) = 0
    & forall w, of_degree k w ->
        - <<J, w^`()>> + (Fl * w.[0] + Fr * w.[1]) = <<f, w>> ].

(* Symmetric interior penalty, with the flux (Pe û - u')n + (max(Pe n, 0) + τ)(u - û) and with
   τ = δ + min(Pe n, 0). K need not be ordered, so max0 stands for max(., 0). The statements hold
   whatever function it is, and so for either sign of Pe. *)
Definition primal_upwind (max0 : K -> K) k delta Pe : scheme {poly K} := fun f ul ur u Fl Fr =>
  let min0 b := b - max0 b in
  let tau n := delta + min0 (Pe * n) in
  let flux x n uhat := (Pe * uhat - u^`().[x]) * n + (max0 (Pe * n) + tau n) * (u.[x] - uhat) in
  [/\ of_degree k u,
      Fl = flux 0 (-1) ul,
      Fr = flux 1 1 ur
    & forall w, of_degree k w ->
        <<u^`() - Pe *: u, w^`()>> + (Fl * w.[0] + Fr * w.[1])
        - ((u.[1] - ur) * w^`().[1] - (u.[0] - ul) * w^`().[0]) = <<f, w>> ].

(** What a scheme may do. *)

(* The cell's problem has exactly one solution, whatever the source and the traces. *)
Definition well_posed T (S : scheme T) :=
  forall f ul ur, exists! '(x, Fl, Fr), S f ul ur x Fl Fr.

(* Two cells with the same source have the traces (u1, u2) and (u2, u3). Their fluxes into the node
   between them cancel when a u1 + b u2 + c u3 = - integral f, so the paper's r is -1. *)
Definition has_weights T (S : scheme T) a b c :=
  forall f u1 u2 u3 x Fl Fr y Gl Gr, S f u1 u2 x Fl Fr -> S f u2 u3 y Gl Gr ->
  Fr + Gl = a * u1 + b * u2 + c * u3 + integral f.

(* E stands for e^Pe. The Scharfetter-Gummel weights are B(-Pe), -B(-Pe) - B(Pe) and B(Pe). *)
Definition B_minus (Pe E : K) := Pe * E / (E - 1).
Definition B_plus (Pe E : K) := Pe / (E - 1).

(* For a source of degree below k, the true solutions are y + C e^(Pe x) with y of degree k, and
   their flux is J = Pe y - y'. Given their values at the ends, the scheme returns their flux. *)
Definition has_true_fluxes T (S : scheme T) k Pe E :=
  forall y C x Fl Fr, of_degree k y -> let J := Pe *: y - y^`() in
  S J^`() (y.[0] + C) (y.[1] + C * E) x Fl Fr -> Fl = - J.[0] /\ Fr = J.[1].

Definition is_exact T (S : scheme T) k Pe E :=
  [/\ well_posed S,
      has_weights S (B_minus Pe E) (- B_minus Pe E - B_plus Pe E) (B_plus Pe E)
    & has_true_fluxes S k Pe E ].

(** The closed forms. The paper's s1, q1, s0 and q0 are s k, q k, s k.+1 and q k.+1. *)

Definition p n : {poly K} := \poly_(j < n.+1) ((2 * n - j)`!%:R / (j`! * (n - j)`!)%:R).
Definition s n : {poly K} := \poly_(j < n.+1) (if odd j then 0 else (p n)`_j).
Definition q n : {poly K} := \poly_(j < n) (if odd j then 0 else (p n)`_j.+1).

Definition G k delta Pe := delta * (p k).[Pe] + (p k.+1).[Pe].
Definition Q k delta Pe := delta * (q k).[Pe] + (q k.+1).[Pe].

Definition c1 k delta Pe := G k delta Pe / (2%:R * Q k delta Pe).
Definition c2 k delta Pe := - (delta * (s k).[Pe] + (s k.+1).[Pe]) / Q k delta Pe.
Definition c3 k delta Pe := G k delta (- Pe) / (2%:R * Q k delta Pe).

(* Table 1. A remainder is 0 when E is the Padé approximant p_n(Pe)/p_n(-Pe). *)
Definition remainder n Pe E :=
  E * ((s n).[Pe] - (q n).[Pe] * Pe) - ((s n).[Pe] + (q n).[Pe] * Pe).
Definition delta_ k Pe E := - remainder k.+1 Pe E / remainder k Pe E.

Definition shift k : K := (k.+1 * k.+2)%:R.

End Definitions.

Module Statement.

(** The closed forms. *)

Definition even_polynomials := forall K n, characteristic_0 K -> forall x : K,
  [/\ (p n).[x] = (s n).[x] + (q n).[x] * x, (s n).[- x] = (s n).[x] & (q n).[- x] = (q n).[x] ].

Definition lemma_3_4 := forall K k, characteristic_0 K -> forall delta Pe : K,
  Q k delta Pe != 0 ->
  [/\ c1 k delta Pe + c2 k delta Pe + c3 k delta Pe = 0,
      c1 k delta (- Pe) = c3 k delta Pe
    & c3 k delta Pe - c1 k delta Pe = - Pe ].

Definition continued_fraction := forall K k, characteristic_0 K -> forall Pe E : K,
  remainder k Pe E != 0 -> remainder k.+1 Pe E != 0 ->
  delta_ k Pe E * ((4 * k + 6)%:R + delta_ k.+1 Pe E) = Pe ^+ 2.

(** The paper's scheme. *)

Definition mixed_well_posed := forall K k, characteristic_0 K -> forall delta Pe : K,
  well_posed (mixed k delta Pe) <-> delta != 0 /\ Q k delta Pe != 0.

Definition mixed_weights := forall K k, characteristic_0 K -> forall delta Pe a b c : K,
  well_posed (mixed k delta Pe) ->
  has_weights (mixed k delta Pe) a b c <->
  [/\ a = c1 k delta Pe, b = c2 k delta Pe & c = c3 k delta Pe ].

Definition theorem_3_1 := forall K k, characteristic_0 K -> forall Pe E : K,
  Pe != 0 -> E != 1 -> remainder k Pe E != 0 -> delta_ k Pe E != 0 ->
  is_exact (mixed k (delta_ k Pe E) Pe) k Pe E.

Definition proposition_3_6 := forall K k, characteristic_0 K -> forall delta Pe E a b c : K,
  Pe != 0 -> E != 1 -> well_posed (mixed k delta Pe) -> has_weights (mixed k delta Pe) a b c ->
  a = B_minus Pe E <-> remainder k Pe E != 0 /\ delta = delta_ k Pe E.

(** The primal scheme, which has the same weights with δ shifted by (k + 1)(k + 2). *)

Definition primal_well_posed := forall K k, characteristic_0 K -> forall max0 (delta Pe : K),
  well_posed (primal_upwind max0 k delta Pe) <->
  delta != (k * k.+1)%:R /\ Q k (delta - shift k) Pe != 0.

Definition primal_weights := forall K k, characteristic_0 K -> forall max0 (delta Pe a b c : K),
  well_posed (primal_upwind max0 k delta Pe) ->
  has_weights (primal_upwind max0 k delta Pe) a b c <->
  let d := delta - shift k in [/\ a = c1 k d Pe, b = c2 k d Pe & c = c3 k d Pe ].

Definition primal_exact := forall K k, characteristic_0 K -> forall max0 (Pe E : K),
  Pe != 0 -> E != 1 -> remainder k Pe E != 0 -> delta_ k Pe E + shift k != (k * k.+1)%:R ->
  is_exact (primal_upwind max0 k (delta_ k Pe E + shift k) Pe) k Pe E.

Definition primal_unique := forall K k, characteristic_0 K -> forall max0 (delta Pe E a b c : K),
  Pe != 0 -> E != 1 -> well_posed (primal_upwind max0 k delta Pe) ->
  has_weights (primal_upwind max0 k delta Pe) a b c ->
  a = B_minus Pe E <-> remainder k Pe E != 0 /\ delta = delta_ k Pe E + shift k.

(** The hypotheses can be met. *)

(* In an ordered field, such as the real numbers, for every Pe. *)
Definition positive_delta := forall (K : realFieldType) k (delta Pe : K),
  let max0 b := Num.max b 0 in
  (0 < delta -> well_posed (mixed k delta Pe)) /\
  (shift k <= delta -> well_posed (primal_upwind max0 k delta Pe)).

(* In the rationals, for every k at once, with 11/4 in the place of e. *)
Definition rational_instance := let Pe : rat := 1 in let E : rat := 11%:R / 4%:R in
  let max0 b := Num.max b 0 in
  [/\ characteristic_0 [fieldType of rat], Pe != 0, E != 1, delta_ 1 Pe E = 1 & forall k,
  [/\ remainder k Pe E != 0, delta_ k Pe E != 0, delta_ k Pe E + shift k != (k * k.+1)%:R,
      is_exact (mixed k (delta_ k Pe E) Pe) k Pe E
    & is_exact (primal_upwind max0 k (delta_ k Pe E + shift k) Pe) k Pe E ]].

End Statement.
