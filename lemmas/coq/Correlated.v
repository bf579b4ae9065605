(** * Round robin stays best when the agents tend to agree: what is claimed

    The procedure and Borda scores are those of Statement.v. Only the law of the profile is new. *)

From Coq Require Import List Rbase.
From Seqalloc Require Import Statement.
Import ListNotations.

(** Plackett-Luce: item x has a weight w x. An agent draws her ranking from the top, each item in
    proportion to its weight among those not yet drawn. The agents draw independently. *)
Definition positive_weights (w : nat -> R) (p : nat) := forall x, 1 <= x <= p -> (w x > 0)%R.

Fixpoint ranking_chance (w : nat -> R) (r : ranking) : R :=
  match r with
  | [] => 1
  | x :: worse => w x / sum r w * ranking_chance w worse
  end.
Definition chance (w : nat -> R) (P : profile) : R :=
  fold_right Rmult 1%R (map (ranking_chance w) P).

Definition luce_welfare (w : nat -> R) (n p : nat) (pi : policy) : R :=
  sum (profiles n p) (fun P =>
    chance w P * sum (seq 1 n) (fun i => additive (borda p) (ranking_of i P) (bundle i P pi)))%R.

(** ** The theorem *)

Definition plackett_luce : Prop := forall n p w pi,
  n >= 1 -> positive_weights w p -> is_policy n p pi ->
  (luce_welfare w n p pi <= luce_welfare w n p (alternating n p))%R.

(** ** It is not hollow *)

Definition chances_add_up : Prop := forall n p w,
  positive_weights w p -> sum (profiles n p) (chance w) = 1%R.

Definition equal_weights : Prop := forall n p c pi, n >= 1 -> (c > 0)%R -> is_policy n p pi ->
  luce_welfare (fun _ => c) n p pi = welfare (additive (borda p)) n p pi.

Definition luce_worked_value : Prop :=
  luce_welfare (fun x => nth (x - 1) [4; 2; 1] 0)%R 2 3 [1; 2; 1] = (10994 / 1575)%R.
