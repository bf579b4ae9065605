(** Scores by rank, and the hypotheses on them, in the kernel's terms. *)

From Seqalloc Require Import Prelude Statement.
Local Open Scope R_scope.

(** The kernel scores the item of rank k by its place from the end, p - k + 1. *)
Definition same_scores (by_value : Z -> R) (g : nat -> R) (p : nat) : Prop :=
  forall k, by_value (Z.of_nat p - Z.of_nat k + 1)%Z = g k.

Definition by_value (g : nat -> R) (p : nat) (q : Z) : R := g (Z.to_nat (Z.of_nat p - q + 1)).

Lemma by_value_scores g p : same_scores (by_value g p) g p.
Proof. intros k. unfold by_value. f_equal. lia. Qed.

Lemma borda_scores p : same_scores (fun q => IZR q) (borda p) p.
Proof. intros k. unfold borda. now rewrite plus_IZR, minus_IZR, !INR_IZR_INZ. Qed.

(** [falls] is [Rge] for the weak hypotheses, and [Rgt] for the strict ones. *)
Section Hypotheses.
  Variables (falls : R -> R -> Prop) (g : nat -> R) (p : nat).
  Let G := by_value g p.

  Lemma scores_rise :
    (forall k, (1 <= k < p)%nat -> falls (g k) (g (S k))) ->
    forall q, (1 <= q <= Z.of_nat p - 1)%Z -> falls (G (q + 1)) (G q).
  Proof.
    intros each q inside. unfold G, by_value. set (k := Z.to_nat (Z.of_nat p - (q + 1) + 1)).
    replace (Z.to_nat (Z.of_nat p - q + 1)) with (S k) by lia. apply each. lia.
  Qed.

  Lemma weighted_step q k :
    (q + Z.of_nat k = Z.of_nat p)%Z -> IZR q * (G (q + 1) - G q) = scaled_gap g p k.
  Proof.
    intros opposite. unfold G, by_value, scaled_gap, gap. rewrite !INR_IZR_INZ, <- minus_IZR.
    repeat (lia || f_equal).
  Qed.

  Lemma weighted_steps_rise :
    (forall k, (1 <= k < p - 1)%nat -> falls (scaled_gap g p k) (scaled_gap g p (S k))) ->
    forall q, (1 <= q <= Z.of_nat p - 2)%Z ->
    falls (IZR (q + 1) * (G (q + 2) - G (q + 1))) (IZR q * (G (q + 1) - G q)).
  Proof.
    intros each q inside. set (k := Z.to_nat (Z.of_nat p - q - 1)).
    replace (q + 2)%Z with (q + 1 + 1)%Z by lia.
    rewrite (weighted_step (q + 1) k), (weighted_step q (S k)) by lia. apply each. lia.
  Qed.
End Hypotheses.
