"""Epistemic states. Equal ones are made once, so they compare by identity."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from narrative.story.task.actions import Action
from narrative.story.task.fluents import Values
from narrative.story.task.task import Belief
from narrative.traversal import closure


class Valuation:
    """One set of values, with what has been worked out from them alone."""

    __slots__ = ("allows", "alone", "applicable", "due", "notes", "results", "values")

    def __init__(self, values: Values) -> None:
        self.values = values
        self.allows: dict[Action, bool] = {}
        self.results: dict[Action, Result] = {}
        self.applicable: list[Action] | None = None
        self.due: Due | None = None
        self.alone: BeliefState | None = None
        self.notes: dict[object, Any] = {}


class BeliefState:
    """The world as it is, or as someone believes it. At depth 0, all minds hold this view."""

    __slots__ = ("depth", "facts", "following", "settled", "views")

    def __init__(self, facts: Valuation, views: tuple["BeliefState", ...], depth: int) -> None:
        self.facts, self.views, self.depth = facts, views, depth
        self.following: dict[object, BeliefState] = {}
        self.settled: BeliefState | None = None

    def __getitem__(self, slot: int) -> Any:
        return self.facts.values[slot]

    def valuations(self) -> list[Values]:
        """Every set of values that anyone holds."""
        states = closure([self], lambda state: state.views)
        return list(dict.fromkeys(state.facts.values for state in states))


class Result(NamedTuple):
    """What an action does at one level: the new values, who sees it, and what it tells them."""

    facts: Valuation
    seers: Sequence[int]
    edits: tuple[Belief, ...]


class Due(NamedTuple):
    """The triggers whose plain conditions hold, each with its place in the order.

    Most read one mind, and no deeper. Which of those pass is kept by that mind's facts.
    """

    others: list[tuple[int, Action]]
    by_mind: list[tuple[int, list[tuple[int, Action]], dict[Valuation, list[tuple[int, Action]]]]]
