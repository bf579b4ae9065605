(** Theorem 1, from the claim theorem-1. *)

From Seqalloc Require Import Claims Statement BridgeScores BridgeAdditive.

Lemma theorem_1 : Statement.theorem_1.
Proof.
  intros p. apply (best_by_kernel IZR); [lia|apply borda_scores|].
  intros pi valid size. now apply claim_theorem_1.
Qed.
