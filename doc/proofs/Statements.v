(* The definitions, and every statement that is proved. This is the only file a reader needs.

   "Definition name : Statement := ..." states a theorem; `make check-proofs` fails unless it is proved.
   Read "A -> B -> C" as "if A and B then C", "fun p => ..." as "p |-> ...", "In p P" as "p is in the
   list P", and "nth i s 0" as s_i, counting from 0. Arithmetic is real unless marked %nat or %Z. *)
Require Export Prelude.
Notation Statement := Prop (only parsing).

(** * Caps and discrepancy *)

Record vec := V { X : R; Y : R; Z_ : R }.
Definition dot u v := X u * X v + Y u * Y v + Z_ u * Z_ v.
Definition scale k v := V (k * X v) (k * Y v) (k * Z_ v).
Definition add u v := V (X u + X v) (Y u + Y v) (Z_ u + Z_ v).
Definition opp v := V (- X v) (- Y v) (- Z_ v).
Definition norm v := sqrt (dot v v).
Definition chord u v := norm (add u (opp v)).
Definition on_sphere v := dot v v = 1.
Definition point_set P := P <> [] /\ forall p, In p P -> on_sphere p.

(* The closed cap {x : <x,u> >= h}: its share of the sphere, its points, and their excess. *)
Definition share h := (1 - h) / 2.
Definition in_cap P u h := count (fun p => h <= dot p u) P.
Definition excess P u h := in_cap P u h / length P - share h.

Definition E P v := sup (fun e => exists h, -1 <= h <= 1 /\ e = excess P v h).
Definition Dis_v P v := sup (fun e => exists h, -1 <= h <= 1 /\ e = Rabs (excess P v h)).
Definition Dis P := sup (fun e => exists u h, on_sphere u /\ -1 <= h <= 1 /\ e = Rabs (excess P u h)).

(** * 1. Reduction to sorted projections *)

Definition sorted_projections P v s := Permutation s (map (fun p => dot p v) P) /\ StronglySorted Rge s.
Definition is_max (m : R) (f : nat -> R) (n : nat) :=
  (forall i, (i < n)%nat -> f i <= m) /\ exists i, (i < n)%nat /\ f i = m.

Definition largest_direction : Statement := forall P, point_set P ->
  is_lub (fun e => exists v, on_sphere v /\ e = Dis_v P v) (Dis P).

Definition sorted_excess : Statement := forall P v s, point_set P -> on_sphere v -> sorted_projections P v s ->
  is_max (E P v) (fun i => (i + 1) / length P - share (nth i s 0)) (length P).

Definition two_sided_excess : Statement := forall P v, point_set P -> on_sphere v ->
  Dis_v P v = Rmax (E P v) (E P (opp v)).

Definition opposite_direction : Statement := forall P v, point_set P -> on_sphere v ->
  Dis_v P (opp v) = Dis_v P v.

(** * 2. The ball rule *)

(* cos (max (acos s - a, 0)), where a is the angle of chord r. *)
Definition reach r s :=
  if Rle_dec (1 - r * r / 2) s then 1 else s * (1 - r * r / 2) + sqrt (1 - s * s) * (r * sqrt (1 - r * r / 4)).

Definition ball_test P v r d := exists s, sorted_projections P v s /\
  forall i, (i < length P)%nat -> (i + 1) / length P - share (reach r (nth i s 0)) <= d.

Definition ball_rule : Statement := forall P v r d u, point_set P -> on_sphere v -> 0 <= r <= 2 ->
  ball_test P v r d -> on_sphere u -> chord u v <= r -> E P u <= d.

(* No sort is needed: each point may be tested with any upper bounds on its projection and on its rank. *)
Definition ball_rule_by_counts : Statement := forall P v r d, point_set P -> on_sphere v -> 0 <= r <= 2 ->
  (forall p, In p P -> exists (top : R) (rank : nat), dot p v <= top /\ (in_cap P v (dot p v) <= rank)%nat /\
     rank / length P - share (reach r top) <= d) ->
  ball_test P v r d.

Definition lipschitz : Statement := forall P u v, point_set P -> on_sphere u -> on_sphere v ->
  Dis_v P u <= Dis_v P v + chord u v / 2.

(** * 3. The paper's Lemma 1 *)

Definition window_size P v d := Z.to_nat (floor (length P * (d - Dis_v P v)) + 1).

(* Corrected: the window spans k - 1 steps. The ball may then be closed. *)
Definition confidence_radius : Statement := forall P v d s r u, point_set P -> on_sphere v ->
  Dis_v P v + 1 / length P <= d -> sorted_projections P v s ->
  let k := window_size P v d in
  (forall i, (i + (k - 1) < length P)%nat -> r <= nth i s 0 - nth (i + (k - 1)) s 0) ->
  on_sphere u -> chord u v <= r -> Dis_v P u <= d.

(* As printed it spans k steps. *)
Definition printed_lemma_is_false : Statement := exists P v d s r u, point_set P /\ on_sphere v /\
  Dis_v P v + 1 / length P <= d /\ sorted_projections P v s /\
  let k := window_size P v d in
  (k < length P)%nat /\ (forall i, (i + k < length P)%nat -> r <= nth i s 0 - nth (i + k) s 0) /\
  on_sphere u /\ chord u v < r /\ Dis_v P u > d.

(** * 4. The witness rule *)

Definition witness_test P v h (c : nat) := on_sphere v /\ -1 <= h <= 1 /\ (c <= in_cap P v h)%nat.

Definition witness_rule : Statement := forall P v h c, point_set P -> witness_test P v h c ->
  c / length P - share h <= Dis_v P v <= Dis P.

(** * Polar Coordinates *)

Definition spherical colatitude azimuth :=
  V (sin colatitude * cos azimuth) (sin colatitude * sin azimuth) (cos colatitude).
Definition north := V 0 0 1.

Definition psi (n j : nat) := PI * j / n.
Definition ring_size (n j : nat) : nat :=
  if ((j =? 0) || (j =? n))%bool then 1%nat else Z.to_nat (floor (1 / 2 + sqrt 3 * n * sin (psi n j))).
Definition rings n (azimuth : nat -> nat -> R) :=
  flat_map (fun j => map (fun i => spherical (psi n j) (azimuth j i)) (seq 0 (ring_size n j))) (seq 0 (n + 1)).

(* Ring j is turned by tau j of its spacing. *)
Definition PC n (tau : nat -> R) := rings n (fun j i => 2 * PI * (i + tau j) / ring_size n j).
Definition twist_none (j : nat) := 0.
Definition twist_paper (n j : nat) := Nat.min j (n - j) / n.

(* S_j, the points on rings 0 to j; t; and D_N. *)
Definition through_ring n j := sum_below (j + 1) (ring_size n).
Definition total n := through_ring n n.
Definition north_term n j := through_ring n j / total n - share (cos (psi n j)).
Definition D_N n := fold_right Rmax 0 (map (north_term n) (seq 0 (n + 1))).

Definition ring_size_tie : Statement := forall n j, (1 <= n -> 3 * j = n \/ 3 * j = 2 * n ->
  ring_size n j = (3 * n + 1) / 2)%nat.

Definition north_value : Statement := forall n tau, (1 <= n)%nat ->
  point_set (PC n tau) /\ length (PC n tau) = total n /\ Dis_v (PC n tau) north = D_N n.

(** * 6. A quarter of the sphere suffices *)

Definition quarter_symmetry : Statement := forall n tau u, (1 <= n)%nat ->
  tau = twist_none \/ tau = twist_paper n -> on_sphere u ->
  exists v, on_sphere v /\ 0 <= Y v /\ 0 <= Z_ v /\ Dis_v (PC n tau) u = Dis_v (PC n tau) v.

(** * 8. Every twist at once *)

Definition Q n := rings n (fun j i => PI * i / ring_size n j).
Definition meridian a := spherical a 0.

Definition every_twist : Statement := forall n tau u, (1 <= n)%nat -> on_sphere u ->
  Dis_v (PC n tau) u <= E (Q n) (meridian (acos (Rabs (Z_ u)))).

Definition some_twist : Statement := forall n a h, (1 <= n)%nat -> 0 <= a <= PI ->
  exists tau, in_cap (PC n tau) (meridian a) h = in_cap (Q n) (meridian a) h.

(** * 7. The pole rule *)

(* (2 m + 2) / 3 in whole numbers is the ceiling of 2 m / 3. *)
Definition pole_test (n : nat) r := (2 <= n)%nat /\ 0 < r <= 2 * sin (PI / (2 * n)) /\
  forall j, (1 <= j <= n)%nat ->
    (through_ring n (j - 1) + (2 * ring_size n j + 2) / 3)%nat / total n - share (reach r (cos (psi n j))) <= D_N n.

Definition pole_rule : Statement := forall n r tau u, pole_test n r -> on_sphere u ->
  chord u north <= r \/ chord u (opp north) <= r -> Dis_v (PC n tau) u <= D_N n.
