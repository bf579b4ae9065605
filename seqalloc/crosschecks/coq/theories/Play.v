(** Laws of the rankings and bundles of Statement.v. *)

From Coq Require Import Arith List Lia Permutation.
From Seqalloc Require Import Statement Enumeration.
Import ListNotations.

(** ** A ranking cut down to some of its items *)

Definition among (items : list nat) (x : nat) : bool := existsb (Nat.eqb x) items.

Lemma among_iff items x : among items x = true <-> In x items.
Proof.
  unfold among. rewrite existsb_exists. split; [now intros (y & ? & ->%Nat.eqb_eq)|].
  eauto using Nat.eqb_refl.
Qed.

Lemma among_all items r : incl r items -> filter (among items) r = r.
Proof.
  induction r as [|x r IH]; [reflexivity|]. intros [present%among_iff others]%incl_cons_inv.
  simpl. now rewrite present, IH.
Qed.

Lemma strike_among x items r :
  strike x (filter (among items) r) = filter (among (strike x items)) r.
Proof.
  induction r as [|y r IH]; [reflexivity|]. simpl.
  replace (among (strike x items) y) with (among items y && negb (x =? y))%bool.
  - destruct (among items y); simpl; [|assumption].
    destruct (Nat.eq_dec x y), (Nat.eqb_spec x y); simpl; congruence.
  - apply Bool.eq_true_iff_eq.
    now rewrite Bool.andb_true_iff, !among_iff, strike_as_filter, filter_In.
Qed.

Lemma sorted_by_ranking items r :
  NoDup r -> NoDup items -> incl items r -> Permutation (filter (among items) r) items.
Proof.
  intros ? ? within. apply NoDup_Permutation; auto using NoDup_filter.
  intros x. rewrite filter_In, among_iff. intuition.
Qed.

Lemma rank_first x r : rank x (x :: r) = 1.
Proof. simpl. now rewrite Nat.eqb_refl. Qed.

Lemma rank_later x y r : x <> y -> rank y (x :: r) = S (rank y r).
Proof. simpl. now destruct (Nat.eqb_spec x y). Qed.

(** ** Bundles *)

Lemma ranking_of_map (f : ranking -> ranking) i P :
  f [] = [] -> ranking_of i (map f P) = f (ranking_of i P).
Proof. intros empty. unfold ranking_of. rewrite <- empty at 1. apply map_nth. Qed.

Lemma ranking_of_ranks items i P :
  Forall (Permutation items) P -> 1 <= i <= length P -> Permutation items (ranking_of i P).
Proof.
  intros ranked agent. apply (proj1 (Forall_nth _ _) ranked). lia.
Qed.

Lemma bundle_within i pi : forall P items,
  NoDup items -> Forall (Permutation items) P ->
  length pi <= length items -> (forall j, In j pi -> 1 <= j <= length P) ->
  NoDup (bundle i P pi) /\ incl (bundle i P pi) items.
Proof.
  induction pi as [|j later IH]; intros P items distinct ranked size agents; simpl.
  - split; [constructor|easy].
  - set (x := hd 0 (ranking_of j P)).
    assert (present : In x items).
    { pose proof (ranking_of_ranks items j P ranked (agents j (in_eq _ _))) as same.
      rewrite same. apply Permutation_length in same.
      destruct (ranking_of j P); [simpl in *; lia|now left]. }
    destruct (IH (map (strike x) P) (strike x items)) as [once within].
    + now apply strike_distinct.
    + apply Forall_map. revert ranked. apply Forall_impl, strike_permutation.
    + rewrite (strike_length x items) in size by assumption. simpl in size. lia.
    + rewrite length_map. auto using in_cons.
    + assert (incl (bundle i (map (strike x) P) later) items) by now intros y ?%within%in_remove.
      destruct (j =? i); simpl; [|easy]. split; [|now apply incl_cons].
      constructor; [|assumption]. intros ?%within%remove_In. assumption.
Qed.
