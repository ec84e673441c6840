(* Ranks in the sorted projections against counts of points in caps. *)
Require Import Statements Counting Vectors Excess.

Lemma sorted_nth s : StronglySorted Rge s -> forall i j, (i <= j < length s)%nat -> nth j s 0 <= nth i s 0.
Proof.
  induction 1 as [|a s _ IH F]; simpl; intros [|i] [|j] H; try lia; [lra| |apply IH; lia].
  rewrite Forall_forall in F. apply Rge_le, F, nth_In; lia.
Qed.

Lemma sorted_count s h : StronglySorted Rge s ->
  forall i, (i < length s)%nat -> h <= nth i s 0 <-> (i < count (Rle h) s)%nat.
Proof.
  induction 1 as [|a s S IH F]; simpl; intros i I; [lia|]. rewrite Forall_forall in F. destruct decide.
  - destruct i; [split; [lia|easy]|]. rewrite IH; lia.
  - assert (N : forall b, In b s -> ~ h <= b) by (intros b B; specialize (F b B); lra).
    rewrite (count_none _ _ N). split; [|lia]. destruct i; [easy|]. intros H. apply N in H; [easy|apply nth_In; lia].
Qed.

Lemma sort_exists l : exists s, Permutation s l /\ StronglySorted Rge s.
Proof.
  induction l as [|a l (s & M & S)]; [exists []; split; constructor|].
  enough (exists s', Permutation s' (a :: s) /\ StronglySorted Rge s') as (s' & M' & S')
    by (exists s'; split; [now rewrite M', M|easy]).
  clear M. induction S as [|b s S (s' & M & S') F]; [exists [a]; split; [easy|repeat constructor]|].
  destruct (Rle_dec b a).
  - exists (a :: b :: s); split; [easy|]. constructor; [now constructor|]. constructor; [lra|]. revert F; apply Forall_impl; intros; lra.
  - exists (b :: s'); split; [rewrite M; constructor|]. constructor; [easy|]. rewrite M. constructor; [lra|easy].
Qed.

Section Sorted.
Variables (P : list vec) (v : vec) (s : list R).
Hypothesis sorted : sorted_projections P v s.

Lemma sorted_length : length s = length P.
Proof. rewrite (Permutation_length (proj1 sorted)). apply map_length. Qed.

Lemma count_projections (A : R -> Prop) : count A s = count (fun p => A (dot p v)) P.
Proof. now rewrite (count_perm _ _ _ (proj1 sorted)), count_map. Qed.

Lemma rank_count h i : (i < length P)%nat -> h <= nth i s 0 <-> (i < in_cap P v h)%nat.
Proof. rewrite <- sorted_length. unfold in_cap. rewrite <- (count_projections (Rle h)). apply sorted_count, sorted. Qed.

Lemma point_of_rank i : point_set P -> (i < length P)%nat ->
  exists p, In p P /\ dot p v = nth i s 0 /\ (i + 1) / length P <= in_cap P v (dot p v) / length P.
Proof.
  intros set I. assert (M : In (nth i s 0) s) by (apply nth_In; now rewrite sorted_length).
  apply (Permutation_in _ (proj1 sorted)), in_map_iff in M as (p & D & M). exists p; repeat split; try easy.
  rewrite <- S_INR. apply fraction_le, rank_count; auto; lra.
Qed.

Lemma rank_of_point p : In p P -> exists i, (i < length P)%nat /\ dot p v <= nth i s 0 /\ INR (in_cap P v (dot p v)) = i + 1.
Proof.
  intros I. assert (L : (in_cap P v (dot p v) <= length P)%nat) by apply count_length.
  destruct (in_cap P v (dot p v)) as [|i] eqn:C.
  - apply in_split in I as (l & m & ->). unfold in_cap in C. rewrite count_app in C; simpl in C. destruct decide; [lia|lra].
  - exists i; repeat split; [lia|apply rank_count; lia|apply S_INR].
Qed.
End Sorted.

Theorem sorted_excess_proof : sorted_excess.
Proof.
  intros P v s S U O. set (f := fun i : nat => _).
  assert (B : forall i, (i < length P)%nat -> f i <= E P v).
  { intros i I. destruct (point_of_rank P v s O i S I) as (p & M & D & C). unfold f; rewrite <- D.
    pose proof (excess_le_E P S v _ (projection_range P p v S M U)). unfold excess in *; lra. }
  split; [easy|]. destruct (lowest_point P S v) as (q & Iq & Lq).
  destruct (least_member (fun _ => True) (fun i => - f i) (seq 0 (length P))) as [N|(i & I & _ & L)].
  { destruct (N 0%nat); [|easy]. apply in_seq. destruct P; [easy|simpl; lia]. }
  apply in_seq in I. exists i; split; [lia|]. apply Rle_antisym; [apply B; lia|].
  assert (T : forall p, In p P -> in_cap P v (dot p v) / length P - share (dot p v) <= f i).
  { intros p M. destruct (rank_of_point P v s O p M) as (j & J & D & ->).
    assert (- f i <= - f j) by (apply L; [apply in_seq; lia|easy]). unfold f, share in *; lra. }
  apply (E_le_by_rims P S v v); [|easy].
  specialize (T q Iq). pose proof (projection_range P q v S Iq U). unfold share in T; lra.
Qed.
