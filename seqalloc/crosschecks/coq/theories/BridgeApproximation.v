(** Propositions 4 and 5 fail, from the claim proposition-5-fails-for-every-constant. *)

From Seqalloc Require Import Claims Statement Errata Sums.
From Seqalloc Require Import BridgeProcedure BridgeMean BridgeScores BridgeWelfare BridgeWorth.

Lemma alt_welfare_lift p P : In P (profiles 2 p) ->
  def_policy_welfare 2 (map lift P) (def_alternating 2 (Z.of_nat p)) = alt_welfare p P.
Proof.
  intros listed. assert (valid := alternating_is_policy 2 p (le_S _ _ (le_n 1))).
  rewrite unfold_policy_welfare, (sum_lift _ 2), (alternating_lift 2) by lia.
  apply sum_ext. intros i agent. rewrite unfold_utility, <- (proj2 (policy_lift _ _ _ valid)).
  apply (utility_lift _ _ 2 p); auto using worth_agrees, borda_scores.
Qed.

Lemma proposition_5_is_false : Errata.proposition_5_is_false.
Proof.
  intros opt above [C promise].
  set (least := (1000000000000000000 * (C * C))%R). set (p := Z.to_nat (Z.max 2 (up least))).
  apply (Rge_not_lt _ _ (promise p (1 / 100000)%R ltac:(lia) ltac:(lra))).
  eapply Rle_lt_trans;
    [|apply (claim_proposition_5_fails_for_every_constant (Z.of_nat p) C _ (opt p))].
  - rewrite unfold_share_of_profiles, (mean_lift _ 2), INR_IZR_INZ. apply Req_le, mean_ext.
    intros P listed. rewrite alt_welfare_lift by assumption.
    apply ite_cases; destruct Rle_dec; lra.
  - repeat split; try lia.
    + assert (IZR (up least) <= IZR (Z.of_nat p))%R by (apply IZR_le; lia).
      destruct (archimed least). unfold least in *. lra.
    + rewrite unfold_expected_alt, (mean_lift _ 2), (mean_ext _ _ _ (alt_welfare_lift p)).
      apply above.
Qed.

Lemma proposition_4_is_false : Errata.proposition_4_is_false.
Proof. intros opt above promise. apply (proposition_5_is_false opt above). eauto. Qed.
