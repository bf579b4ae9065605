(** Each stated proposition, proved. The export adds [everything], their conjunction. *)

From Seqalloc Require Statement.

From Seqalloc Require Enumeration.
Theorem rankings_once : Statement.rankings_once.
Proof. exact Enumeration.rankings_once. Qed.

From Seqalloc Require Enumeration.
Theorem profiles_once : Statement.profiles_once.
Proof. exact Enumeration.profiles_once. Qed.

From Seqalloc Require WorkedValue.
Theorem worked_value : Statement.worked_value.
Proof. exact WorkedValue.worked_value. Qed.

From Seqalloc Require BridgeTheorem1.
Theorem theorem_1 : Statement.theorem_1.
Proof. exact BridgeTheorem1.theorem_1. Qed.

From Seqalloc Require BridgeConvexConjecture.
Theorem convex_conjecture : Statement.convex_conjecture.
Proof. exact BridgeConvexConjecture.convex_conjecture. Qed.

From Seqalloc Require BridgeRoundRobin.
Theorem round_robin : Statement.round_robin.
Proof. exact BridgeRoundRobin.round_robin. Qed.

From Seqalloc Require BridgeUnique.
Theorem round_robin_unique : Statement.round_robin_unique.
Proof. exact BridgeUnique.round_robin_unique. Qed.

From Seqalloc Require BridgeLeftovers.
Theorem round_robin_with_leftovers : Statement.round_robin_with_leftovers.
Proof. exact BridgeLeftovers.round_robin_with_leftovers. Qed.

From Seqalloc Require BridgeDiminishingReturns.
Theorem diminishing_returns : Statement.diminishing_returns.
Proof. exact BridgeDiminishingReturns.diminishing_returns. Qed.

From Seqalloc Require Errata BridgeStrategic.
Theorem strategic_worked_value : Errata.strategic_worked_value.
Proof. exact BridgeStrategic.strategic_worked_value. Qed.

From Seqalloc Require Errata BridgeStrategic.
Theorem theorem_3_is_false : Errata.theorem_3_is_false.
Proof. exact BridgeStrategic.theorem_3_is_false. Qed.

From Seqalloc Require Errata BridgeApproximation.
Theorem proposition_4_is_false : Errata.proposition_4_is_false.
Proof. exact BridgeApproximation.proposition_4_is_false. Qed.

From Seqalloc Require Errata BridgeApproximation.
Theorem proposition_5_is_false : Errata.proposition_5_is_false.
Proof. exact BridgeApproximation.proposition_5_is_false. Qed.

From Seqalloc Require Correlated BridgeCorrelated.
Theorem plackett_luce : Correlated.plackett_luce.
Proof. exact BridgeCorrelated.plackett_luce. Qed.

From Seqalloc Require Correlated BridgeCorrelated.
Theorem chances_add_up : Correlated.chances_add_up.
Proof. exact BridgeCorrelated.chances_add_up. Qed.

From Seqalloc Require Correlated BridgeCorrelated.
Theorem equal_weights : Correlated.equal_weights.
Proof. exact BridgeCorrelated.equal_weights. Qed.

From Seqalloc Require Correlated BridgeCorrelated.
Theorem luce_worked_value : Correlated.luce_worked_value.
Proof. exact BridgeCorrelated.luce_worked_value. Qed.
