(** Theorem 3 fails, from the claim theorem-3-counterexample: the two games are the same. *)

From Coq Require Import Permutation.
From Seqalloc Require Import Claims Statement Errata Enumeration Sums Play.
From Seqalloc Require Import BridgeProcedure BridgeMean BridgeScores BridgeWelfare BridgeWorth.
From Seqalloc Require BridgeRoundRobin.
Import ListNotations.

Lemma best_move_listed payoff moves : moves <> [] -> In (best_move payoff moves) moves.
Proof.
  induction moves as [|x others IH]; [easy|]. intros _. cbn [best_move].
  destruct others; [now left|]. destruct Rle_dec; [now left|right; apply IH; discriminate].
Qed.

Lemma best_move_lift kernel_payoff payoff set free r :
  holds set free -> ~ In 0 free -> (forall x, In x free -> kernel_payoff (Z.of_nat x) = payoff x) ->
  def_best_move kernel_payoff (lift r) set = Z.of_nat (best_move payoff (filter (among free) r)).
Proof.
  intros same no_item payoffs. induction r as [|x r IH]; step unfold_best_move; [reflexivity|].
  rewrite IH. cbn [filter]. pose proof (best_move_listed payoff (filter (among free) r)) as other.
  rewrite filter_In, among_iff in other. clear IH.
  destruct (among free x) eqn:present;
    [|apply ite_false; rewrite (same x), <- among_iff, present; easy].
  apply among_iff in present. cbn [best_move]. destruct (filter (among free) r).
  - apply ite_true. rewrite (same x), (same _). auto.
  - destruct other as [_ other]; [discriminate|]. rewrite !payoffs by assumption.
    apply ite_cases; rewrite (same x), (same _); destruct Rle_dec; intuition lra.
Qed.

Section Game.
  Variables (G : Z -> R) (u : utility) (p : nat) (P : profile).
  Hypotheses (agree : agrees (def_worth G) u p) (listed : In P (profiles 2 p)).

  (** A set of the kernel's is this bundle, which lies within the items that are free. *)
  Definition is_bundle set items free := holds set items /\ NoDup items /\ incl items free.

  Lemma her_ranking i : 1 <= i <= 2 -> Permutation (seq 1 p) (ranking_of i P).
  Proof.
    destruct (proj1 (in_profiles _ _ _) listed) as [size ranked]. unfold ranking in size.
    intros agent. apply ranking_of_ranks; [easy|lia].
  Qed.

  Lemma bundle_worth i set items free :
    1 <= i <= 2 -> incl free (seq 1 p) -> is_bundle set items free ->
    def_worth G (lift (ranking_of i P)) set = u (ranking_of i P) items.
  Proof.
    intros hers%her_ranking real (same & once & within). apply agree; try assumption.
    - rewrite <- hers. apply seq_NoDup.
    - rewrite <- hers. apply length_seq.
    - intros x. rewrite <- hers. auto.
  Qed.

  Lemma after_move x set items free : In x free -> is_bundle set items (strike x free) ->
    is_bundle set items free /\ is_bundle (with_element (Z.of_nat x) set) (x :: items) free.
  Proof.
    intros present (same & once & within).
    assert (incl items free) by now intros y ?%within%in_remove.
    split; (split; [|split]); auto using holds_more, incl_cons.
    constructor; [|assumption]. now intros ?%within%remove_In.
  Qed.

  Lemma equilibrium_lift pi : forall set free i,
    (forall j, In j pi -> 1 <= j <= 2) -> length pi <= length free ->
    is_bundle set free (seq 1 p) ->
    is_bundle (def_equilibrium G (map lift P) (lift pi) set (Z.of_nat i))
              (equilibrium u P pi free i) free.
  Proof.
    induction pi as [|j later IH]; intros set free i agents enough (same & once & real);
      step unfold_equilibrium.
    { split; [apply holds_none|split; [constructor|easy]]. }
    assert (picker := agents j (in_eq _ _)).
    assert (rest : forall x k, In x free -> is_bundle
      (def_equilibrium G (map lift P) (lift later) (without_element (Z.of_nat x) set) (Z.of_nat k))
      (equilibrium u P later (strike x free) k) (strike x free)).
    { intros x k present. apply IH; [auto using in_cons| |split; [|split]].
      - rewrite (strike_length x free) in enough by assumption. now apply le_S_n.
      - now apply holds_fewer.
      - now apply strike_distinct.
      - intros y [? _]%in_remove. auto. }
    cbn [equilibrium]. rewrite Nat.eqb_refl, ranking_of_lift.
    set (payoff := fun x => u _ _). set (moves := filter _ _).
    rewrite (best_move_lift _ payoff set free); [change (filter _ _) with moves|easy| |].
    - assert (present : In (best_move payoff moves) free).
      { assert (all : Permutation moves free).
        { apply sorted_by_ranking; [|assumption|intros x]; rewrite <- (her_ranking j picker);
            auto using seq_NoDup. }
        rewrite <- all. apply best_move_listed. intros none.
        apply Permutation_length in all. rewrite <- all, none in enough. easy. }
      destruct (after_move _ _ _ _ present (rest _ i present)).
      apply ite_cases; intro; destruct (Nat.eqb_spec j i); (assumption || lia).
    - intros ?%real%in_seq. lia.
    - intros x present. apply (bundle_worth j _ _ free picker real), after_move; auto.
  Qed.
End Game.

Lemma strategic_welfare_lift g p pi : is_policy 2 p pi ->
  def_strategic_welfare (by_value g p) (lift pi) = strategic_welfare (additive g) p pi.
Proof.
  intros [size agents]. rewrite unfold_strategic_welfare, length_lift, size, (mean_lift _ 2).
  apply mean_ext. intros P listed. rewrite !sum_cons, sum_nil, Rplus_0_r.
  assert (agree := worth_agrees _ _ _ (by_value_scores g p)).
  enough (each : forall i, 1 <= i <= 2 ->
    def_strategic_utility (by_value g p) (map lift P) (lift pi) (Z.of_nat i) =
    additive g (ranking_of i P) (equilibrium (additive g) P pi (seq 1 p) i))
    by now rewrite <- !each by lia.
  intros i agent. rewrite unfold_strategic_utility, ranking_of_lift, length_lift, size.
  apply (bundle_worth _ _ p P agree listed i _ _ _ agent (incl_refl _)).
  apply (equilibrium_lift _ _ p P agree listed); [assumption|rewrite length_seq; lia|].
  split; [apply holds_all|auto using seq_NoDup, incl_refl].
Qed.

Definition scores (k : nat) : R := nth (k - 1) [5; 2; 1]%R 0%R.

Lemma three_turns j : 1 <= j <= 2 -> is_policy 2 3 [1; 2; j].
Proof. split; [reflexivity|]. simpl. lia. Qed.

Lemma both_values :
  strategic_welfare (additive scores) 3 [1; 2; 1] = (61 / 6)%R /\
  strategic_welfare (additive scores) 3 [1; 2; 2] = (31 / 3)%R.
Proof.
  rewrite <- !strategic_welfare_lift by (apply three_turns; lia).
  now destruct (claim_theorem_3_counterexample (by_value scores 3) 3 [1; 2; 1]%Z [1; 2; 2]%Z)
    as (_ & _ & _ & _ & _ & _ & _ & _ & values).
Qed.

Lemma strategic_worked_value : Errata.strategic_worked_value.
Proof. apply both_values. Qed.

Lemma theorem_3_is_false : Errata.theorem_3_is_false.
Proof.
  intros theorem_3.
  assert (falling : decreasing scores 3).
  { intros [|[|[|k]]] inside; try lia; unfold scores; simpl; lra. }
  destruct (theorem_3 3 scores [1; 2; 1] falling) as [_ best].
  - unfold scores. simpl. lra.
  - now left.
  - split; [apply three_turns; lia|]. apply (BridgeRoundRobin.round_robin 2 3 scores); [lia| |].
    + intros k inside. now apply Rgt_ge, falling.
    + intros [|[|k]] inside; try lia. unfold scaled_gap, gap, scores. simpl. lra.
  - specialize (best [1; 2; 2] (three_turns 2 ltac:(lia))). destruct both_values. lra.
Qed.
