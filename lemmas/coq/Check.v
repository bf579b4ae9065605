(** * The check: every proposition is proved as stated, and from five axioms

    Main.v and all that it loads may be hostile. So the propositions are named in full before it is
    loaded, and it is never imported. *)

From Seqalloc Require Statement Errata Correlated.

Definition claimed :=
  Seqalloc.Statement.rankings_once /\
  Seqalloc.Statement.profiles_once /\
  Seqalloc.Statement.worked_value /\
  Seqalloc.Statement.theorem_1 /\
  Seqalloc.Statement.convex_conjecture /\
  Seqalloc.Statement.round_robin /\
  Seqalloc.Statement.round_robin_unique /\
  Seqalloc.Statement.round_robin_with_leftovers /\
  Seqalloc.Statement.diminishing_returns /\
  Seqalloc.Errata.strategic_worked_value /\
  Seqalloc.Errata.theorem_3_is_false /\
  Seqalloc.Errata.proposition_4_is_false /\
  Seqalloc.Errata.proposition_5_is_false /\
  Seqalloc.Correlated.plackett_luce /\
  Seqalloc.Correlated.chances_add_up /\
  Seqalloc.Correlated.equal_weights /\
  Seqalloc.Correlated.luce_worked_value /\
  True.

From Seqalloc Require Main.
Definition proved : claimed := Main.everything.

(** Only what is imported prints without a dot in its name, so no axiom can pose as one of these. *)
From Coq Require Import Classical_Prop.            (* classic *)
From Coq Require Import ClassicalEpsilon.          (* constructive_indefinite_description *)
From Coq Require Import PropExtensionality.        (* propositional_extensionality *)
From Coq Require Import FunctionalExtensionality.  (* functional_extensionality_dep *)
From Coq Require Import ClassicalDedekindReals.    (* sig_forall_dec *)

Set Printing Depth 1000.
Print Assumptions proved.
