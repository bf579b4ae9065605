(** The kernel's policies and bundles are those of Statement.v.

    The kernel counts in Z where Statement.v counts in nat, and it keeps the set of the items that
    are left where Statement.v strikes the others from the rankings. *)

From Coq Require Import Permutation.
From Seqalloc Require Import Prelude Definitions Statement Enumeration Play.
Import ListNotations.

Definition lift : list nat -> list Z := map Z.of_nat.
Arguments lift : simpl never.

Lemma lift_cons x l : lift (x :: l) = Z.of_nat x :: lift l.
Proof. reflexivity. Qed.

(** One step of a recursive definition, at an argument that decides whether it stops. *)
Ltac step equation :=
  rewrite ?lift_cons, equation;
  first [rewrite ite_true by (reflexivity || lia) | rewrite ite_false by (discriminate || lia)];
  cbn [hd tl].

Lemma pred_of_succ k : (Z.of_nat (S k) - 1 = Z.of_nat k)%Z.
Proof. lia. Qed.

(** ** Policies *)

Lemma length_lift l : def_length (lift l) = Z.of_nat (length l).
Proof. induction l; step unfold_length; cbn [length]; lia. Qed.

Lemma policy_lift n p pi :
  is_policy n p pi -> def_is_policy (Z.of_nat n) (lift pi) /\ Z.of_nat p = def_length (lift pi).
Proof.
  intros [<- agents]. split; [|now rewrite length_lift].
  induction pi as [|i later IH]; step unfold_is_policy; [easy|].
  split; [specialize (agents i (in_eq _ _)); lia|auto using in_cons].
Qed.

Lemma alternating_is_policy n p : n >= 1 -> is_policy n p (alternating n p).
Proof.
  intros somebody. unfold alternating. split; [now rewrite length_map, length_seq|].
  intros i (turn & <- & _)%in_map_iff. pose proof (Nat.mod_upper_bound turn n). lia.
Qed.

Lemma next_in_rotation n turn : n >= 1 ->
  S turn mod n = if turn mod n + 1 <? n then turn mod n + 1 else 0.
Proof.
  intros somebody. pose proof (Nat.mod_upper_bound turn n).
  pose proof (Nat.div_mod turn n). symmetry. destruct (Nat.ltb_spec (turn mod n + 1) n).
  - apply Nat.mod_unique with (turn / n); lia.
  - apply Nat.mod_unique with (turn / n + 1); lia.
Qed.

Lemma rotation_lift n p : n >= 1 -> forall start,
  def_rotation (Z.of_nat n) (Z.of_nat (start mod n + 1)) (Z.of_nat p) =
  lift (map (fun turn => turn mod n + 1) (seq start p)).
Proof.
  intros somebody. induction p as [|p IH]; intros start; step unfold_rotation; [reflexivity|].
  cbn [seq map]. rewrite lift_cons, <- IH, pred_of_succ, next_in_rotation by assumption.
  do 2 f_equal. apply ite_cases; destruct (Nat.ltb_spec (start mod n + 1) n); lia.
Qed.

Lemma alternating_lift n p :
  n >= 1 -> def_alternating (Z.of_nat n) (Z.of_nat p) = lift (alternating n p).
Proof.
  intros somebody. unfold alternating.
  now rewrite unfold_alternating, <- rotation_lift, Nat.mod_small by lia.
Qed.

(** ** Items and rankings *)

Lemma item_list_lift p : def_item_list (Z.of_nat p) = lift (rev (seq 1 p)).
Proof.
  induction p as [|p IH]; step unfold_item_list; [reflexivity|].
  now rewrite pred_of_succ, IH, seq_S, rev_unit.
Qed.

(** A set of the kernel's has the items of a list. *)
Definition holds (set : Z -> Prop) (items : list nat) : Prop :=
  forall x, element_of (Z.of_nat x) set <-> In x items.

Lemma holds_none : holds no_elements [].
Proof. easy. Qed.

Lemma holds_more x set items :
  holds set items -> holds (with_element (Z.of_nat x) set) (x :: items).
Proof.
  intros same y. cbn [In]. rewrite <- (same y). unfold element_of, with_element. intuition lia.
Qed.

Lemma holds_fewer x set items :
  holds set items -> holds (without_element (Z.of_nat x) set) (strike x items).
Proof.
  intros same y. rewrite strike_as_filter, filter_In, <- (same y).
  unfold element_of, without_element. destruct (Nat.eqb_spec x y); intuition (easy || lia).
Qed.

Lemma holds_all p : holds (def_all_items (Z.of_nat p)) (seq 1 p).
Proof.
  rewrite unfold_all_items, item_list_lift. intros x. rewrite (in_rev (seq 1 p)). revert x.
  induction (rev (seq 1 p)); step unfold_set_of_items; [apply holds_none|now apply holds_more].
Qed.

Lemma if_held {T} set items x (a b : T) :
  holds set items -> ite (element_of (Z.of_nat x) set) a b = if among items x then a else b.
Proof.
  intros same. apply ite_cases; rewrite (same x), <- among_iff; now destruct (among items x).
Qed.

Lemma ranking_of_lift i : forall P,
  def_ranking_of (map lift P) (Z.of_nat i) = lift (ranking_of i P).
Proof.
  unfold ranking_of. induction i as [|[|i] IH]; intros P; step unfold_ranking_of.
  1, 2: now destruct P.
  rewrite pred_of_succ. replace (tl (map lift P)) with (map lift (tl P)) by now destruct P.
  rewrite IH. destruct P, i; reflexivity.
Qed.

(** ** The procedure *)

Lemma best_left_lift set items r :
  holds set items -> def_best_left (lift r) set = Z.of_nat (hd 0 (filter (among items) r)).
Proof.
  intros same. induction r as [|x worse IH]; step unfold_best_left; [reflexivity|].
  rewrite (if_held set items) by assumption. cbn [filter]. now destruct (among items x).
Qed.

Lemma bundle_of_remaining i P pi : forall set items, holds set items ->
  holds (def_bundle (map lift P) (lift pi) set (Z.of_nat i))
        (bundle i (map (filter (among items)) P) pi).
Proof.
  induction pi as [|picker later IH]; intros set items same; step unfold_bundle.
  { apply holds_none. }
  cbn [bundle]. rewrite ranking_of_lift, (best_left_lift set items), ranking_of_map by easy.
  rewrite map_map, (map_ext _ _ (strike_among _ items)).
  apply ite_cases; destruct (Nat.eqb_spec picker i); try lia; intros _;
    cbn [app]; auto using holds_more, holds_fewer.
Qed.

Lemma bundle_lift n p i P pi : In P (profiles n p) ->
  holds (def_bundle (map lift P) (lift pi) (def_all_items (Z.of_nat p)) (Z.of_nat i))
        (bundle i P pi).
Proof.
  intros [_ ranked]%in_profiles.
  replace P with (map (filter (among (seq 1 p))) P) at 2; [apply bundle_of_remaining, holds_all|].
  induction ranked as [|r P same _ IH]; [reflexivity|]. cbn [map]. f_equal; [|assumption].
  apply among_all. intros x. now rewrite same.
Qed.
