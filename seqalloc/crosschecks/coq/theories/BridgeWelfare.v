(** The kernel's sum of mean utilities is the welfare of Statement.v, for any utility. *)

From Coq Require Import Permutation.
From Seqalloc Require Import Prelude Definitions Statement Enumeration Sums Play.
From Seqalloc Require Import BridgeProcedure BridgeMean.

(** A valuation of the kernel's agrees with a utility, on the rankings of p items. *)
Definition agrees (worth : list Z -> (Z -> Prop) -> R) (u : utility) (p : nat) : Prop :=
  forall r set items, NoDup r -> length r = p -> NoDup items -> incl items r -> holds set items ->
  worth (lift r) set = u r items.

Lemma utility_lift worth u n m p pi P i :
  agrees worth u p -> m <= p -> is_policy n m pi -> In P (profiles n p) -> In i (seq 1 n) ->
  worth (def_ranking_of (map lift P) (Z.of_nat i))
        (def_bundle (map lift P) (lift pi) (def_all_items (Z.of_nat p)) (Z.of_nat i)) =
  u (ranking_of i P) (bundle i P pi).
Proof.
  intros agree fewer [<- agents] listed agent%in_seq. rewrite ranking_of_lift.
  destruct (proj1 (in_profiles _ _ _) listed) as [size ranked]. unfold ranking in size.
  assert (hers : Permutation (seq 1 p) (ranking_of i P)) by (apply ranking_of_ranks; [easy|lia]).
  destruct (bundle_within i pi P (seq 1 p)) as [once within];
    rewrite ?length_seq, ?size; auto using seq_NoDup.
  apply agree.
  - rewrite <- hers. apply seq_NoDup.
  - rewrite <- hers. apply length_seq.
  - assumption.
  - intros x. rewrite <- hers. apply within.
  - now apply (bundle_lift n).
Qed.

Lemma welfare_lift worth u n m p pi expected :
  agrees worth u p -> m <= p -> is_policy n m pi ->
  (forall i, exists F,
     expected i = def_mean_over_profiles F (Z.of_nat n) (Z.of_nat p) /\
     forall P, F P =
       worth (def_ranking_of P i) (def_bundle P (lift pi) (def_all_items (Z.of_nat p)) i)) ->
  def_sum expected 1 (Z.of_nat n) = welfare u n p pi.
Proof.
  intros agree fewer valid spelt. unfold welfare. rewrite sum_lift, mean_of_sums.
  apply sum_ext. intros i agent. destruct (spelt (Z.of_nat i)) as (F & -> & value).
  rewrite mean_lift. apply mean_ext. intros P listed. rewrite value.
  now apply (utility_lift _ _ n m).
Qed.
