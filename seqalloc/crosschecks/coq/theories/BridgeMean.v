(** The kernel's mean over profiles, and its sum over agents, are those of Statement.v.

    The two list the rankings in different orders, since the kernel's items run from p down to 1. *)

From Coq Require Import Permutation.
From Seqalloc Require Import Prelude Definitions Statement Enumeration Sums BridgeProcedure.

Lemma without_lift x items : def_items_without (lift items) (Z.of_nat x) = lift (strike x items).
Proof.
  induction items as [|y items IH]; step unfold_items_without; [reflexivity|].
  rewrite IH. unfold strike. cbn [remove]. apply ite_cases; destruct Nat.eq_dec; easy || lia.
Qed.

Lemma prefixed_rows x rows rest : def_prefixed_rankings x rows rest = map (cons x) rows ++ rest.
Proof. induction rows as [|row rows IH]; step unfold_prefixed_rankings; now rewrite ?IH. Qed.

Lemma continued_lift kernel_rows rows firsts :
  (forall x, kernel_rows (Z.of_nat x) = map lift (rows x)) ->
  def_continued_rankings kernel_rows (lift firsts) =
  map lift (flat_map (fun x => map (cons x) (rows x)) firsts).
Proof.
  intros same. induction firsts as [|x firsts IH]; step unfold_continued_rankings; [reflexivity|].
  cbn [flat_map]. now rewrite prefixed_rows, IH, same, map_app, !map_map.
Qed.

Lemma orderings_lift k : forall items,
  def_orderings (Z.of_nat k) (lift items) = map lift (orderings k items).
Proof.
  induction k as [|k IH]; intros items; step unfold_orderings; [reflexivity|].
  apply (continued_lift _ (fun x => orderings k (strike x items))).
  intros x. now rewrite pred_of_succ, without_lift.
Qed.

Lemma rankings_backwards p : Permutation (orderings p (rev (seq 1 p))) (rankings p).
Proof.
  assert (distinct : NoDup (rev (seq 1 p))) by apply NoDup_rev, seq_NoDup.
  apply NoDup_Permutation; [now apply orderings_distinct|apply rankings_once|]. intros r.
  rewrite in_rankings, in_orderings by now rewrite ?length_rev, ?length_seq.
  now rewrite <- Permutation_rev.
Qed.

Lemma sum_of_rankings_lift f p :
  def_sum_of_rankings f (def_rankings (Z.of_nat p)) = sum (rankings p) (fun r => f (lift r)).
Proof.
  rewrite unfold_rankings, item_list_lift, orderings_lift.
  rewrite <- (sum_permutation _ _ _ (rankings_backwards p)).
  induction (orderings _ _) as [|r others IH]; cbn [map]; step unfold_sum_of_rankings;
    now rewrite ?IH.
Qed.

Lemma sum_over_profiles_lift n p : forall F,
  def_sum_over_profiles F (Z.of_nat n) (Z.of_nat p) = sum (profiles n p) (fun P => F (map lift P)).
Proof.
  induction n as [|n IH]; intros F; step unfold_sum_over_profiles; cbn [profiles].
  - symmetry. apply Rplus_0_r.
  - rewrite sum_of_rankings_lift, sum_flat_map, pred_of_succ. apply sum_ext. intros r _.
    now rewrite IH, sum_map.
Qed.

Lemma mean_lift F n p :
  def_mean_over_profiles F (Z.of_nat n) (Z.of_nat p) =
  mean (profiles n p) (fun P => F (map lift P)).
Proof. now rewrite unfold_mean_over_profiles, !sum_over_profiles_lift, sum_of_ones. Qed.

Lemma sum_lift f n : def_sum f 1 (Z.of_nat n) = sum (seq 1 n) (fun i => f (Z.of_nat i)).
Proof.
  induction n as [|n IH]; step unfold_sum; [reflexivity|].
  now rewrite pred_of_succ, IH, seq_S, sum_app, sum_cons, sum_nil, Rplus_0_r.
Qed.
