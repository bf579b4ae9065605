(** Coq 8.20 renamed these lemmas, so no name in the standard library serves every version. *)

From Coq Require Import Arith List.

Lemma length_app {A} (l m : list A) : length (l ++ m) = length l + length m.
Proof. induction l; simpl; auto. Qed.

Lemma length_map {A B} (f : A -> B) l : length (map f l) = length l.
Proof. induction l; simpl; auto. Qed.

Lemma length_rev {A} (l : list A) : length (rev l) = length l.
Proof. induction l as [|x l IH]; simpl; [|rewrite length_app, IH, Nat.add_1_r]; reflexivity. Qed.

Lemma length_seq n : forall start, length (seq start n) = n.
Proof. induction n; simpl; auto. Qed.
