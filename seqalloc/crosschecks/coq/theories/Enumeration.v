(** The lists of Statement.v hold each ranking and each profile exactly once. *)

From Coq Require Import Arith FinFun List Lia Permutation.
From Seqalloc Require Import Statement.
From Seqalloc Require Export Lengths.
Import ListNotations.

(** ** Striking an item out *)

Lemma strike_absent x items : ~ In x items -> strike x items = items.
Proof. apply notin_remove. Qed.

Lemma strike_present x items : NoDup items -> In x items -> Permutation items (x :: strike x items).
Proof.
  intros distinct present. destruct (in_split _ _ present) as (front & back & ->).
  unfold strike. rewrite remove_app, remove_cons, <- remove_app, notin_remove.
  - symmetry. apply Permutation_middle.
  - now apply NoDup_remove_2.
Qed.

Lemma strike_as_filter x items : strike x items = filter (fun y => negb (x =? y)) items.
Proof.
  induction items as [|y items IH]; [reflexivity|]. simpl. rewrite IH.
  destruct (Nat.eq_dec x y), (Nat.eqb_spec x y); easy.
Qed.

Lemma strike_distinct x items : NoDup items -> NoDup (strike x items).
Proof. rewrite strike_as_filter. apply NoDup_filter. Qed.

Lemma strike_length x items :
  NoDup items -> In x items -> length items = S (length (strike x items)).
Proof.
  intros distinct present. exact (Permutation_length (strike_present _ _ distinct present)).
Qed.

Lemma strike_permutation x l l' : Permutation l l' -> Permutation (strike x l) (strike x l').
Proof.
  induction 1; simpl; repeat destruct Nat.eq_dec; eauto using Permutation.
Qed.

(** ** Each entry of a list in front of each of its rows *)

Section Rows.
  Context {A : Type} (rows : A -> list (list A)).

  Lemma in_rows firsts l :
    In l (flat_map (fun x => map (cons x) (rows x)) firsts) <->
    exists x row, l = x :: row /\ In x firsts /\ In row (rows x).
  Proof.
    rewrite in_flat_map. split.
    - intros (x & first & (row & <- & rest)%in_map_iff). eauto.
    - intros (x & row & -> & first & rest). eauto using in_map.
  Qed.

  Lemma distinct_rows firsts :
    NoDup firsts -> (forall x, NoDup (rows x)) ->
    NoDup (flat_map (fun x => map (cons x) (rows x)) firsts).
  Proof.
    intros distinct each. induction distinct as [|x firsts new _ IH]; simpl; [constructor|].
    induction (each x) as [|row others unseen _ IH']; simpl; [assumption|].
    constructor; [|assumption]. rewrite in_app_iff, in_map_iff, in_rows.
    intros [(? & [= ->] & ?)|(? & ? & [= <- <-] & ? & _)]; contradiction.
  Qed.
End Rows.

(** ** Rankings and profiles *)

Lemma orderings_distinct k : forall items, NoDup items -> NoDup (orderings k items).
Proof.
  induction k as [|k IH]; intros items distinct; simpl.
  - repeat constructor. easy.
  - apply distinct_rows; auto using strike_distinct.
Qed.

Lemma in_orderings k : forall items r,
  NoDup items -> length items = k -> In r (orderings k items) <-> Permutation items r.
Proof.
  induction k as [|k IH]; intros items r distinct size; simpl.
  - apply length_zero_iff_nil in size as ->. split.
    + now intros [<-|[]].
    + intros ->%Permutation_nil. now left.
  - assert (later : forall x row, In x items ->
      In row (orderings k (strike x items)) <-> Permutation (strike x items) row).
    { intros x row present. apply IH; [now apply strike_distinct|].
      rewrite (strike_length x) in size by assumption. now injection size. }
    rewrite (in_rows (fun x => orderings k (strike x items))). split.
    + intros (x & row & -> & present & rest). apply later in rest; [|assumption].
      rewrite <- rest. now apply strike_present.
    + intros same. destruct r as [|x row]; [apply Permutation_length in same; simpl in same; lia|].
      assert (present : In x items) by (rewrite same; now left).
      exists x, row. repeat split; [assumption|]. apply later; [assumption|].
      apply Permutation_cons_inv with x. now rewrite <- strike_present.
Qed.

Lemma in_rankings p r : In r (rankings p) <-> Permutation (seq 1 p) r.
Proof. apply in_orderings; [apply seq_NoDup|apply length_seq]. Qed.

Lemma rankings_once : Statement.rankings_once.
Proof. split; [apply orderings_distinct, seq_NoDup|apply in_rankings]. Qed.

Lemma in_profiles n p : forall P,
  In P (profiles n p) <-> length P = n /\ Forall (Permutation (seq 1 p)) P.
Proof.
  induction n as [|n IH]; intros P; simpl.
  - split; [now intros [<-|[]]|]. intros [->%length_zero_iff_nil _]. now left.
  - rewrite (in_rows (fun _ => profiles n p)). split.
    + intros (r & rest & -> & first%in_rankings & [<- others]%IH). now split; [|constructor].
    + intros [size ranked]. destruct ranked as [|r rest first others]; [discriminate|].
      injection size as size. exists r, rest. now rewrite in_rankings, IH.
Qed.

Lemma profiles_once : Statement.profiles_once.
Proof.
  intros n p. split; [|apply in_profiles]. induction n as [|n IH]; simpl.
  - repeat constructor. easy.
  - apply (distinct_rows (fun _ => profiles n p)); [apply rankings_once|easy].
Qed.
