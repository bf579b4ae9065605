(** * Round robin maximises expected welfare: what is claimed

    The model is that of Kalinowski, Narodytska and Walsh, "A Social Welfare Optimal Sequential
    Allocation Procedure" (IJCAI 2013). Main.v proves each [Prop] below, under the same name. *)

From Coq Require Import Arith List Permutation Rbase.
Import ListNotations.

(** ** The procedure. There are agents 1..n and items 1..p; [seq 1 p] is the list 1, ..., p. *)

Definition ranking := list nat.      (* the items, best first *)
Definition profile := list ranking.  (* a ranking for each agent *)
Definition policy := list nat.       (* the agents, in the order of their turns *)

Definition is_policy (n turns : nat) (pi : policy) :=
  length pi = turns /\ forall i, In i pi -> 1 <= i <= n.
Definition ranking_of (i : nat) (P : profile) : ranking := nth (i - 1) P [].
Definition strike : nat -> ranking -> ranking := remove Nat.eq_dec.

(** What agent i gets. Each picker takes her best item, which is then struck from every ranking. *)
Fixpoint bundle (i : nat) (P : profile) (pi : policy) : list nat :=
  match pi with
  | [] => []
  | picker :: later =>
      let item := hd 0 (ranking_of picker P) in
      (if picker =? i then [item] else []) ++ bundle i (map (strike item) P) later
  end.

Compute map (fun i => bundle i [[1; 2; 3; 4]; [3; 1; 2; 4]] [1; 2; 2; 1]) [1; 2].
(* = [[1; 4]; [3; 2]] *)

(** Round robin, the alternating policy: 1, 2, ..., n, 1, 2, ... *)
Definition alternating (n turns : nat) : policy := map (fun t => t mod n + 1) (seq 0 turns).

(** ** All rankings and all profiles, each exactly once *)

Fixpoint orderings (k : nat) (items : list nat) : list ranking :=
  match k with
  | 0 => [[]]
  | S k => flat_map (fun x => map (cons x) (orderings k (strike x items))) items
  end.
Definition rankings (p : nat) : list ranking := orderings p (seq 1 p).
Fixpoint profiles (n p : nat) : list profile :=
  match n with
  | 0 => [[]]
  | S n => flat_map (fun r => map (cons r) (profiles n p)) (rankings p)
  end.

Definition rankings_once : Prop := forall p,
  NoDup (rankings p) /\ forall r, In r (rankings p) <-> Permutation (seq 1 p) r.
Definition profiles_once : Prop := forall n p,
  NoDup (profiles n p) /\
  forall P, In P (profiles n p) <-> length P = n /\ Forall (Permutation (seq 1 p)) P.

(** ** Expected welfare. The item of rank k scores g k, a real number; [INR] takes nat to R. *)

Fixpoint rank (item : nat) (r : ranking) : nat :=
  match r with
  | [] => 0
  | x :: worse => if x =? item then 1 else 1 + rank item worse
  end.
Definition sum {A} (l : list A) (f : A -> R) : R := fold_right Rplus 0%R (map f l).
Definition mean {A} (l : list A) (f : A -> R) : R := sum l f / INR (length l).

Definition utility := ranking -> list nat -> R.  (* to an agent with this ranking, of these items *)
Definition additive (g : nat -> R) : utility := fun r items => sum items (fun x => g (rank x r)).
Definition borda (p k : nat) : R := INR p - INR k + 1.

Definition welfare (u : utility) (n p : nat) (pi : policy) : R :=
  mean (profiles n p) (fun P => sum (seq 1 n) (fun i => u (ranking_of i P) (bundle i P pi))).

Definition worked_value : Prop := welfare (additive (borda 4)) 2 4 [1; 2; 1; 2] = (295 / 24)%R.

(** ** The theorems *)

Definition round_robin_is_best (u : utility) (n p turns : nat) := forall pi,
  is_policy n turns pi -> (welfare u n p pi <= welfare u n p (alternating n turns))%R.

Definition non_increasing (f : nat -> R) (p : nat) := forall k, 1 <= k < p -> (f k >= f (S k))%R.
Definition decreasing (f : nat -> R) (p : nat) := forall k, 1 <= k < p -> (f k > f (S k))%R.
Definition gap (g : nat -> R) (k : nat) : R := g k - g (S k).
Definition scaled_gap (g : nat -> R) (p k : nat) : R := (INR p - INR k) * gap g k.

(** The paper's Theorem 1: two agents with Borda scores. *)
Definition theorem_1 : Prop := forall p, round_robin_is_best (additive (borda p)) 2 p p.

(** The paper's conjecture on convex scores, here for any number of agents. *)
Definition convex_conjecture : Prop := forall n p g,
  n >= 1 -> non_increasing g p -> non_increasing (gap g) (p - 1) ->
  round_robin_is_best (additive g) n p p.

(** Less than convexity is enough. *)
Definition round_robin : Prop := forall n p g,
  n >= 1 -> non_increasing g p -> non_increasing (scaled_gap g p) (p - 1) ->
  round_robin_is_best (additive g) n p p.

(** Under strict hypotheses, a policy that is as good is round robin with the agents renamed. *)
Definition round_robin_unique : Prop := forall n p g pi,
  n >= 1 -> decreasing g p -> decreasing (scaled_gap g p) (p - 1) -> is_policy n p pi ->
  (welfare (additive g) n p pi >= welfare (additive g) n p (alternating n p))%R ->
  exists name, Permutation (seq 1 n) (map name (seq 1 n)) /\ pi = map name (alternating n p).

(** There may be fewer turns than items, so round robin is ahead at every moment. *)
Definition round_robin_with_leftovers : Prop := forall n p turns g,
  n >= 1 -> turns <= p -> non_increasing g p -> non_increasing (scaled_gap g p) (p - 1) ->
  round_robin_is_best (additive g) n p turns.

(** Utilities need not be additive: the k-th best item of a bundle may count w k times its score. *)
Definition weighted (w g : nat -> R) : utility := fun r items =>
  let best_first := filter (fun x => existsb (Nat.eqb x) items) r in
  sum best_first (fun x => w (rank x best_first) * g (rank x r))%R.

Definition diminishing_returns : Prop := forall n p turns g w,
  n >= 1 -> turns <= p -> non_increasing g p -> non_increasing (scaled_gap g p) (p - 1) ->
  (g p >= 0)%R -> non_increasing w p -> (w p >= 0)%R ->
  round_robin_is_best (weighted w g) n p turns.
