"""Open questions, the paper's and ours, and how far the ledger answers each."""

from typing import Literal, NamedTuple


class Question(NamedTuple):
    where: str
    asks: str
    state: Literal["settled", "partly settled", "open"]
    answer: str
    rests_on: tuple[str, ...] = ()


QUESTIONS = (
    Question(
        "Section 5",
        "Is alternation optimal for every convex scoring?",
        "settled",
        "Yes, for any number of agents, if a better item never scores less.",
        ("convex-conjecture", "lexicographic"),
    ),
    Question(
        "Section 7",
        "Is it optimal for more than two agents?",
        "settled",
        "Yes. With Borda scores it is the only optimal policy, up to the agents' names.",
        ("borda-many-agents", "borda-unique"),
    ),
    Question(
        "Section 7",
        "What happens with non-additive utilities?",
        "partly settled",
        "It stays optimal under diminishing returns, unit demand included. It can fail with "
        "complements, or with a budget. Other utilities are open.",
        ("diminishing-returns", "unit-demand", "complements", "budget-cap"),
    ),
    Question(
        "Appendix C",
        "Under a balanced policy, is round i worth p − i + 1 + O(1/p)?",
        "settled",
        "Yes for bounded i, and not for every round.",
        ("worth-of-a-round", "last-round-falls-short"),
    ),
    Question(
        "Ours, after Section 6",
        "Is it optimal under strategic play by more than two agents?",
        "open",
        "The paper remarks only that this case is complex. Nothing is claimed.",
    ),
    Question(
        "Ours",
        "Is it optimal when the agents tend to agree?",
        "partly settled",
        "Yes for Borda scores and Plackett–Luce rankings, whatever the weights. It is not enough "
        "that the agents draw independently from one law.",
        ("round-robin-plackett-luce", "any-common-law"),
    ),
    Question(
        "Ours",
        "Under Plackett–Luce rankings, is it optimal for other convex scores?",
        "open",
        "An exact search, apart from this run, found no counterexample for three sets of weights "
        "with 8 items and 2 to 4 agents, or for one with 9 items and 9 agents.",
    ),
    Question(
        "Ours",
        "Is it optimal under Mallows rankings, even for Borda scores?",
        "open",
        "An exact search, apart from this run, found no convex scoring against it at the "
        "dispersions 1/10, 1/2 and 9/10, with 8 items for 2 agents, 7 for 3, and 6 for 4 and 5.",
    ),
)
