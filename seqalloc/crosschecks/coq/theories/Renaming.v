(** A policy that repeats agents exactly where round robin does is round robin, renamed. *)

From Coq Require Import Arith List Lia Permutation.
From Seqalloc Require Import Statement Enumeration.

Lemma nth_map_seq (f : nat -> nat) p t : t < p -> nth t (map f (seq 0 p)) 0 = f t.
Proof.
  intros inside. rewrite (nth_indep _ 0 (f 0)) by now rewrite length_map, length_seq.
  now rewrite map_nth, seq_nth.
Qed.

Lemma map_nth_seq (l : list nat) : map (fun t => nth t l 0) (seq 0 (length l)) = l.
Proof.
  apply nth_ext with 0 0; rewrite length_map, length_seq; [reflexivity|]. apply nth_map_seq.
Qed.

Lemma complete_to_permutation (some : list nat) : forall all,
  NoDup some -> NoDup all -> incl some all -> exists others, Permutation all (some ++ others).
Proof.
  induction some as [|x some IH]; intros all once distinct within; [now exists all|].
  apply NoDup_cons_iff in once as [new once]. apply incl_cons_inv in within as [present within].
  destruct (IH (strike x all)) as [others same]; auto using strike_distinct.
  - intros y ?. apply in_in_remove; [congruence|auto].
  - exists others. simpl. rewrite <- same. now apply strike_present.
Qed.

Lemma renamed_round_robin n p pi :
  n >= 1 -> is_policy n p pi ->
  (forall s t, s < p -> t < p -> nth s pi 0 = nth t pi 0 <-> s mod n = t mod n) ->
  exists name, Permutation (seq 1 n) (map name (seq 1 n)) /\ pi = map name (alternating n p).
Proof.
  intros somebody [size agents] pattern.
  set (first_round := map (fun t => nth t pi 0) (seq 0 (min n p))).
  assert (round_size : length first_round = min n p).
  { unfold first_round. now rewrite length_map, length_seq. }
  destruct (complete_to_permutation first_round (seq 1 n)) as [others everybody].
  - apply (NoDup_nth _ 0). rewrite round_size. intros s t ? ?. unfold first_round.
    rewrite !nth_map_seq, pattern, !Nat.mod_small by lia. easy.
  - apply seq_NoDup.
  - intros i (t & <- & ?%in_seq)%in_map_iff. apply in_seq.
    enough (1 <= nth t pi 0 <= n) by lia. apply agents, nth_In. lia.
  - exists (fun i => nth (i - 1) (first_round ++ others) 0). split.
    + rewrite <- seq_shift at 2. rewrite map_map.
      rewrite (map_ext _ (fun t => nth t (first_round ++ others) 0)) by (intros; f_equal; lia).
      rewrite <- (length_seq n 1) at 2. now rewrite (Permutation_length everybody), map_nth_seq.
    + unfold alternating. rewrite map_map, <- (map_nth_seq pi), size at 1.
      apply map_ext_in. intros t ?%in_seq.
      pose proof (Nat.mod_upper_bound t n). pose proof (Nat.div_mod t n).
      rewrite Nat.add_sub, app_nth1 by lia. unfold first_round. rewrite nth_map_seq by lia.
      apply pattern; rewrite ?(Nat.mod_small (t mod n)); nia.
Qed.
