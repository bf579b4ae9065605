(** * Three results of the paper that are false as worded

    Theorem 3 is wrong in substance. Propositions 4 and 5 have one wrong word, "expected": they hold
    against the best allocation for the profile drawn. Main.v proves each [Prop] below. *)

From Coq Require Import Arith List Rbase.
From Seqalloc Require Import Statement.
Import ListNotations.

(** ** Theorem 3. Two agents who know both rankings play strategically. *)

(** The move with the highest payoff; of several, the first. *)
Fixpoint best_move (payoff : nat -> R) (moves : list nat) : nat :=
  match moves with
  | [] => 0
  | [x] => x
  | x :: others =>
      let y := best_move payoff others in if Rle_dec (payoff y) (payoff x) then x else y
  end.

(** What agent i gets, by backward induction. The picker tries each item that is free, in the order
    of her ranking, foresees the rest of the game, and takes the one that leaves her best off. *)
Fixpoint equilibrium (u : utility) (P : profile) (pi : policy) (free : list nat) (i : nat) :=
  match pi with
  | [] => []
  | picker :: later =>
      let hers := ranking_of picker P in
      let gets j x :=
        (if picker =? j then [x] else []) ++ equilibrium u P later (strike x free) j in
      let moves := filter (fun x => existsb (Nat.eqb x) free) hers in
      gets i (best_move (fun x => u hers (gets picker x)) moves)
  end.

Definition strategic_welfare (u : utility) (p : nat) (pi : policy) : R :=
  mean (profiles 2 p) (fun P =>
    sum [1; 2] (fun i => u (ranking_of i P) (equilibrium u P pi (seq 1 p) i))).

(** Three items score 5, 2, 1. Under truthful play this policy has 21/2. *)
Definition strategic_worked_value : Prop :=
  strategic_welfare (additive (fun k => nth (k - 1) [5; 2; 1]%R 0%R)) 3 [1; 2; 1] = (61 / 6)%R.

Definition reversal_symmetric (pi : policy) := rev pi = pi \/ map (fun i => 3 - i) (rev pi) = pi.
Definition maximises (f : policy -> R) (p : nat) (pi : policy) :=
  is_policy 2 p pi /\ forall rival, is_policy 2 p rival -> (f rival <= f pi)%R.

(** The paper allows any utilities. It is wrong even if they are additive, positive and untied. *)
Definition theorem_3_is_false : Prop := ~ forall p g pi,
  decreasing g p -> (g p > 0)%R -> reversal_symmetric pi ->
  maximises (welfare (additive g) 2 p) p pi -> maximises (strategic_welfare (additive g) p) p pi.

(** ** Propositions 4 and 5. Two agents with Borda scores take alternate turns. *)

Definition alt_welfare (p : nat) (P : profile) : R :=
  sum [1; 2] (fun i => additive (borda p) (ranking_of i P) (bundle i P (alternating 2 p))).

(** The share of all profiles in which their welfare is x or more. *)
Definition chance_of_reaching (p : nat) (x : R) : R :=
  mean (profiles 2 p) (fun P => if Rle_dec x (alt_welfare p P) then 1 else 0)%R.

(** With probability at least 1 - eps, the welfare is a (1 - C/(p eps))-approximation of opt p. *)
Definition approximates (opt : nat -> R) (C : R) := forall p eps, p >= 1 -> (0 < eps < 1)%R ->
  (chance_of_reaching p ((1 - C / (INR p * eps)) * opt p) >= 1 - eps)%R.

(** The optimal expected welfare may be taken over policies or over all mechanisms. Either way it
    is no less than that of alternation, and nothing more is assumed of it. *)
Definition at_least_alt (opt : nat -> R) := forall p,
  (mean (profiles 2 p) (alt_welfare p) <= opt p)%R.

Definition proposition_4_is_false : Prop := forall opt,
  at_least_alt opt -> ~ approximates opt (1 / 3).

(** The paper promises a constant for each number of agents. There is none for two. *)
Definition proposition_5_is_false : Prop := forall opt,
  at_least_alt opt -> ~ exists C, approximates opt C.
