(* A square linear system with at most one solution has one. *)
From SgHdg Require Import Calculus.

Section Square.
Context {K : fieldType}.
Local Notation basis i := (delta_mx 0 i).

Lemma square_vectors m (a : 'rV[K]_m -> 'rV[K]_m -> K) (load : 'rV[K]_m -> K) :
  (forall y, scalar (a^~ y)) -> (forall x, scalar (a x)) -> scalar load ->
  (forall x, (forall y, a x y = 0) -> x = 0) -> exists x, forall y, a x y = load y.
Proof.
move=> linear_x linear_y linear_load unique.
have in_basis (l : 'rV[K]_m -> K) x : scalar l -> l x = \sum_i x 0 i * l (basis i).
  move=> linear_l; rewrite {1}(row_sum_delta x) -[l _]/(Linear linear_l _) linear_sum.
  by apply: eq_bigr => i _; rewrite linearZ.
pose A := \matrix_(i, j) a (basis i) (basis j).
have aE x y : a x y = \sum_j y 0 j * (x *m A) 0 j.
  rewrite in_basis //; apply: eq_bigr => j _; rewrite (in_basis _ x (linear_x _)) mxE.
  by congr (_ * _); apply: eq_bigr => i _; rewrite mxE.
have regular : A \in unitmx.
  rewrite unitmxE unitfE; apply/det0P => -[x /eqP x0 xA]; apply/x0/unique => y.
  by rewrite aE xA big1 // => j _; rewrite mxE mulr0.
exists (\row_j load (basis j) *m invmx A) => y; rewrite aE mulmxKV // [RHS]in_basis //.
by apply: eq_bigr => j _; rewrite mxE.
Qed.

(* The same in a space of functions that the vectors of m coefficients describe. *)
Definition spanned (V : lmodType K) (space : V -> Prop) :=
  exists m (e : 'rV[K]_m -> V),
  [/\ linear e, injective e & forall u, space u <-> exists x, u = e x ].

Lemma square_system (V : lmodType K) (space : V -> Prop) (a : V -> V -> K) (load : V -> K) :
  spanned space -> (forall w, scalar (a^~ w)) -> (forall u, scalar (a u)) -> scalar load ->
  (forall u, space u -> (forall w, space w -> a u w = 0) -> u = 0) ->
  exists2 u, space u & forall w, space w -> a u w = load w.
Proof.
move=> [m [e [linear_e injective_e spaceP]]] linear_u linear_w linear_load unique.
have inside x : space (e x) by apply/spaceP; exists x.
have [||||x eq] := @square_vectors m (fun x y => a (e x) (e y)) (fun y => load (e y)).
- by move=> y c x x'; rewrite linear_e linear_u.
- by move=> x c y y'; rewrite linear_e linear_w.
- by move=> c y y'; rewrite linear_e linear_load.
- move=> x eq; apply: injective_e; rewrite [e 0](linear0 (Linear linear_e)).
  by apply: unique => // w /spaceP[y ->].
- by exists (e x) => // w /spaceP[y ->].
Qed.

Lemma spanned_degree k : spanned (@of_degree K k).
Proof.
exists k.+1, rVpoly; split=> [||u]; [exact: linearP | exact: can_inj rVpolyK |].
by split=> [/poly_rV_K <- | [x ->]]; [eexists | exact: size_poly].
Qed.

Lemma spanned_pairs (V : lmodType K) (space : V -> Prop) :
  spanned space -> spanned (fun x : V * V => space x.1 /\ space x.2).
Proof.
move=> [m [e [linear_e injective_e spaceP]]].
exists (m + m)%N, (fun x => (e (lsubmx x), e (rsubmx x))); split=> [c x y | x y | [u v]].
- by rewrite !linearP !linear_e.
- by case=> /injective_e eql /injective_e eqr; rewrite -[x]hsubmxK eql eqr hsubmxK.
split=> [[/spaceP[x /= ->] /spaceP[y ->]] | [x ->]]; last by split; apply/spaceP; eexists.
by exists (row_mx x y); rewrite row_mxKl row_mxKr.
Qed.

End Square.
