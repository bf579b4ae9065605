(** The propositions of Correlated.v, from the kernel's claims on Plackett-Luce rankings. *)

From Seqalloc Require Import Prelude Definitions Claims Statement Correlated Sums.
From Seqalloc Require Import BridgeProcedure BridgeMean BridgeScores BridgeWelfare BridgeWorth.
From Seqalloc Require Import BridgeAdditive.

Definition by_item (w : nat -> R) (x : Z) : R := w (Z.to_nat x).

Lemma by_item_lift w x : by_item w (Z.of_nat x) = w x.
Proof. unfold by_item. now rewrite Nat2Z.id. Qed.

Lemma positive_lift w p :
  positive_weights w p -> forall x, (1 <= x <= Z.of_nat p)%Z -> (by_item w x > 0)%R.
Proof. intros positive x inside. apply positive. lia. Qed.

Lemma weight_lift w r : def_sum_of_items (fun x => by_item w x) (lift r) = sum r w.
Proof.
  induction r as [|x r IH]; step unfold_sum_of_items; [reflexivity|]. now rewrite IH, by_item_lift.
Qed.

Lemma ranking_chance_lift w r : def_ranking_chance (by_item w) (lift r) = ranking_chance w r.
Proof.
  induction r as [|x r IH]; step unfold_ranking_chance; [reflexivity|].
  now rewrite IH, <- lift_cons, weight_lift, by_item_lift.
Qed.

Lemma chance_lift w P : def_profile_chance (by_item w) (map lift P) = chance w P.
Proof.
  induction P as [|r P IH]; cbn [map]; step unfold_profile_chance; [reflexivity|].
  now rewrite IH, ranking_chance_lift.
Qed.

Lemma luce_welfare_lift w n p pi : is_policy n p pi ->
  def_plackett_luce_welfare (Z.of_nat n) (by_item w) (fun q => IZR q) (lift pi) =
  luce_welfare w n p pi.
Proof.
  intros valid. destruct (policy_lift n p pi valid) as [_ size].
  rewrite unfold_plackett_luce_welfare, <- size, sum_over_profiles_lift.
  apply sum_ext. intros P listed. rewrite chance_lift, sum_lift. f_equal.
  apply sum_ext. intros i agent. rewrite unfold_utility, <- size.
  apply (utility_lift _ _ n p p); auto using worth_agrees, borda_scores.
Qed.

Lemma plackett_luce : Correlated.plackett_luce.
Proof.
  intros n p w pi somebody positive valid. destruct (policy_lift n p pi valid).
  rewrite <- !luce_welfare_lift, <- alternating_lift by auto using alternating_is_policy.
  apply claim_round_robin_plackett_luce. repeat split; try (assumption || lia).
  now apply positive_lift.
Qed.

Lemma chances_add_up : Correlated.chances_add_up.
Proof.
  intros n p w positive.
  rewrite <- (claim_plackett_luce_adds_up (Z.of_nat n) (Z.of_nat p) (by_item w)).
  - rewrite sum_over_profiles_lift. apply sum_ext. intros P _. symmetry. apply chance_lift.
  - repeat split; try lia. now apply positive_lift.
Qed.

Lemma equal_weights : Correlated.equal_weights.
Proof.
  intros n p c pi somebody positive valid. destruct (policy_lift n p pi valid).
  rewrite <- luce_welfare_lift, <- (expected_welfare_lift _ _ _ _ _ (borda_scores p)) by assumption.
  apply (claim_plackett_luce_with_equal_weights _ _ (Z.of_nat p) c).
  repeat split; assumption || lia.
Qed.

(** By playing out all 36 profiles. *)
Lemma luce_worked_value : Correlated.luce_worked_value.
Proof. cbv -[Rplus Rminus Rmult Rdiv IZR]. field. Qed.
