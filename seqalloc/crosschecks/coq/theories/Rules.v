(* The lemmas that the exported proofs are put together from. *)
From Coq Require Export Classical_Prop FunctionalExtensionality.
From Coq Require Import ClassicalEpsilon PropExtensionality.
From Seqalloc Require Export Prelude.

Global Unset Lia Cache.
Global Unset Nra Cache.

(* Clauses. Each says that its literals cannot all hold. *)
Section Clauses.
  Variables A B : Prop.
  Lemma given : A -> ~ A -> False. Proof. tauto. Qed.
  Lemma not_true : ~ A -> A -> False. Proof. tauto. Qed.
  Lemma not_false : ~ ~ A -> ~ A -> False. Proof. tauto. Qed.
  Lemma and_left : A /\ B -> ~ A -> False. Proof. tauto. Qed.
  Lemma and_right : A /\ B -> ~ B -> False. Proof. tauto. Qed.
  Lemma and_false : ~ (A /\ B) -> A -> B -> False. Proof. tauto. Qed.
  Lemma or_left : ~ (A \/ B) -> A -> False. Proof. tauto. Qed.
  Lemma or_right : ~ (A \/ B) -> B -> False. Proof. tauto. Qed.
  Lemma or_true : A \/ B -> ~ A -> ~ B -> False. Proof. tauto. Qed.
  Lemma implies_left : ~ (A -> B) -> ~ A -> False. Proof. tauto. Qed.
  Lemma implies_right : ~ (A -> B) -> B -> False. Proof. tauto. Qed.
  Lemma implies_true : (A -> B) -> A -> ~ B -> False. Proof. tauto. Qed.
  Lemma same_left : A = B -> A -> ~ B -> False. Proof. intros ->; tauto. Qed.
  Lemma same_right : A = B -> ~ A -> B -> False. Proof. intros ->; tauto. Qed.
  Lemma same_both : A <> B -> A -> B -> False.
  Proof. intros differ ? ?; apply differ, propositional_extensionality; tauto. Qed.
  Lemma same_neither : A <> B -> ~ A -> ~ B -> False.
  Proof. intros differ ? ?; apply differ, propositional_extensionality; tauto. Qed.

  (* Resolution: the first argument settles A, and the second goes on from there. *)
  Lemma so_true : (~ A -> False) -> (A -> False) -> False. Proof. tauto. Qed.
  Lemma so_false : (A -> False) -> (~ A -> False) -> False. Proof. tauto. Qed.
  Lemma learn : A -> (A -> False) -> False. Proof. tauto. Qed.
End Clauses.

Lemma truth : ~ True -> False. Proof. tauto. Qed.
Lemma falsity : False -> False. Proof. tauto. Qed.

(* Congruence. Coq infers what is in braces from the premises, so no term is written out again. *)
Definition implying (A B : Prop) : Prop := A -> B.

Lemma and_at {A B : Type} {f g : A -> B} : f = g -> forall a, f a = g a.
Proof. intros ->; trivial. Qed.

Lemma and_by {A B : Type} {f g : A -> B} {a b : A} : f = g -> a = b -> f a = g b.
Proof. intros -> ->; trivial. Qed.

Lemma equal_functions {A B : Type} {f g : A -> B} : (forall x, f x = g x) -> f = g.
Proof. apply functional_extensionality. Qed.

Lemma equal_forall {T : Type} {P Q : T -> Prop} :
  (forall x, P x = Q x) -> (forall x, P x) = (forall x, Q x).
Proof. intro same; rewrite (equal_functions same); reflexivity. Qed.

(* The kernel's integers are reals. In Coq, IZR has to be moved through a term. *)
Lemma converted {A B : Prop} : A = B -> A -> B.
Proof. intros ->; trivial. Qed.

Section Casts.
  Context {a b : R} {m n : Z}.
  Hypotheses (left : a = IZR m) (right : b = IZR n).
  Lemma cast_Ropp : (- a)%R = IZR (- m). Proof. rewrite left, opp_IZR; reflexivity. Qed.
  Lemma cast_Rplus : (a + b)%R = IZR (m + n). Proof. rewrite plus_IZR; congruence. Qed.
  Lemma cast_Rminus : (a - b)%R = IZR (m - n). Proof. rewrite minus_IZR; congruence. Qed.
  Lemma cast_Rmult : (a * b)%R = IZR (m * n). Proof. rewrite mult_IZR; congruence. Qed.

  Ltac both_ways := rewrite left, right; apply propositional_extensionality; split.
  Lemma cast_eq : (a = b) = (m = n). Proof. both_ways; [apply eq_IZR | congruence]. Qed.
  Lemma cast_Rle : (a <= b)%R = (m <= n)%Z. Proof. both_ways; [apply le_IZR | apply IZR_le]. Qed.
  Lemma cast_Rlt : (a < b)%R = (m < n)%Z. Proof. both_ways; [apply lt_IZR | apply IZR_lt]. Qed.
  Lemma cast_Rge : (a >= b)%R = (m >= n)%Z.
  Proof. both_ways; [intro; apply Z.le_ge, le_IZR; lra | apply IZR_ge]. Qed.
  Lemma cast_Rgt : (a > b)%R = (m > n)%Z.
  Proof. both_ways; intro; [apply Z.lt_gt, lt_IZR; lra | apply IZR_lt; lia]. Qed.
End Casts.

Lemma cast_ite {c d : Prop} {a b m n} :
  c = d -> a = IZR m -> b = IZR n -> ite c a b = IZR (ite d m n).
Proof. intros -> -> ->; unfold ite; destruct excluded_middle_informative; reflexivity. Qed.

Ltac push_casts :=
  repeat match goal with
  | |- context [IZR (?m + ?n)] => rewrite (plus_IZR m n)
  | |- context [IZR (?m - ?n)] => rewrite (minus_IZR m n)
  | |- context [IZR (?m * ?n)] => rewrite (mult_IZR m n)
  | |- context [IZR (- ?m)] => rewrite (opp_IZR m)
  end.

Ltac back_to_integers H :=
  lazymatch type of H with
  | _ /\ _ => let K := fresh in destruct H as [K H]; back_to_integers K; back_to_integers H
  | _ \/ _ => destruct H as [H | H]; back_to_integers H
  | _ = _ => apply eq_IZR in H
  | (_ > _)%R => apply lt_IZR in H
  | (_ >= _)%R => apply Rge_le, le_IZR in H
  | True => clear H
  end.

(* Induction, in the kernel's two forms. *)
Lemma integer_induction (P : Z -> Prop) (start : Z) :
  (P start /\ (forall n, n >= start /\ P n -> P (n + 1)) -> forall n, n >= start -> P n)%Z.
Proof.
  intros [base step] n above; apply Z.ge_le in above; revert n above.
  apply Z.le_ind; [intros ? ? ->; reflexivity | exact base |].
  intros n above holds; apply step; split; [lia | exact holds].
Qed.

Lemma list_induction (T : Type) (P : list T -> Prop) :
  P nil /\ (forall x rest, P rest -> P (x :: rest)) -> forall items, P items.
Proof. intros [base step] items; induction items; auto. Qed.

(* An element on which two sets differ, if there is one. *)
Definition difference {T : Type} (some : T) (s t : T -> Prop) : T :=
  epsilon (inhabits some) (fun x => s x <> t x).

Lemma no_difference (T : Type) (some : T) s t :
  element_of (difference some s t) s = element_of (difference some s t) t -> s = t.
Proof.
  intro same; apply functional_extensionality; intro x; apply NNPP; intro differ.
  exact (epsilon_spec (inhabits some) (fun x => s x <> t x) (ex_intro _ x differ) same).
Qed.

(* A list is longer than its tail, so none contains itself. *)
Definition size {T : Type} (items : list T) : Z := Z.of_nat (length items).

Lemma size_cons (T : Type) (x : T) rest : size (x :: rest) = (size rest + 1)%Z.
Proof. unfold size; cbn [length]; lia. Qed.

(* `field` asks that the factors of the denominators are not zero, in a form of its own. *)
Lemma numerator_nonzero (a b : R) : (a / b <> 0 -> a <> 0)%R.
Proof. intros nonzero ->; apply nonzero; unfold Rdiv; ring. Qed.

Lemma negated_nonzero (a : R) : (- a <> 0 -> a <> 0)%R.
Proof. lra. Qed.

Ltac factors :=
  repeat match goal with
  | H : (_ * _)%R <> 0%R |- _ => apply Rmult_neq_0_reg in H; destruct H
  | H : (_ / _)%R <> 0%R |- _ => apply numerator_nonzero in H
  | H : (- _)%R <> 0%R |- _ => apply negated_nonzero in H
  end.

Ltac nonzero :=
  repeat split;
  first
    [ assumption
    | lra
    | intro; match goal with H : _ <> 0%R |- _ =>
        apply H; clear H; first [lra | field_simplify_eq; [nra | nonzero ..] | nra] end ].

Ltac rational_identity := intros; first [ring | field; factors; nonzero].

(* Evaluation. Each proof says that a term equals its value. A formula's is True or False. *)
Definition truth_of (b : bool) : Prop := if b then True else False.

Lemma is_True {A : Prop} : A -> A = True.
Proof. intro; apply propositional_extensionality; tauto. Qed.
Lemma is_False {A : Prop} : ~ A -> A = False.
Proof. intro; apply propositional_extensionality; tauto. Qed.
Lemma so {A : Prop} : A = True -> A.
Proof. intros ->; trivial. Qed.

Lemma by_then {T : Type} {c : Prop} {t a b : T} : t = ite c a b -> c = True -> t = a.
Proof. intros -> ->; apply ite_true; trivial. Qed.
Lemma by_else {T : Type} {c : Prop} {t a b : T} : t = ite c a b -> c = False -> t = b.
Proof. intros -> ->; apply ite_false; tauto. Qed.

Lemma decided (A : Prop) (b : bool) : (b = true <-> A) -> A = truth_of b.
Proof. destruct b; intro; apply propositional_extensionality; simpl; intuition discriminate. Qed.
Lemma decide_eq m n : (m = n) = truth_of (m =? n)%Z. Proof. apply decided, Z.eqb_eq. Qed.
Lemma decide_le m n : (m <= n)%Z = truth_of (m <=? n)%Z. Proof. apply decided, Z.leb_le. Qed.
Lemma decide_lt m n : (m < n)%Z = truth_of (m <? n)%Z. Proof. apply decided, Z.ltb_lt. Qed.
Lemma decide_ge m n : (m >= n)%Z = truth_of (n <=? m)%Z.
Proof. apply decided; rewrite Z.leb_le; lia. Qed.
Lemma decide_gt m n : (m > n)%Z = truth_of (n <? m)%Z.
Proof. apply decided; rewrite Z.ltb_lt; lia. Qed.

Lemma decide_nil {T : Type} (l : list T) : (l = nil) = truth_of (if l then true else false).
Proof. apply decided; destruct l; split; congruence. Qed.

Lemma decide_member n l :
  element_of n (fold_right with_element no_elements l) = truth_of (existsb (Z.eqb n) l).
Proof.
  apply decided; unfold element_of; induction l as [|m l IH]; simpl; [easy|].
  rewrite Bool.orb_true_iff, Z.eqb_eq, IH; reflexivity.
Qed.

Ltac evaluated :=
  intros;
  lazymatch goal with
  | |- _ = True => apply is_True; first [tauto | lra]
  | |- _ = False => apply is_False; first [tauto | lra]
  | _ => first [lra | field]
  end.
