"""An event with its roles filled: what searches and games work with."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

from narrative.language.expressions import (
    Expression,
    written,
)
from narrative.story.task.domain import Event, Outcome
from narrative.story.task.terms import Evaluate, Term, compiled

Roles = Mapping[str, str]


class Need(NamedTuple):
    """One of the conditions that `and` joins, with its source for messages."""

    term: Term
    source: Expression | str
    roles: Roles = {}
    reads_beliefs: bool = False

    def __str__(self) -> str:
        return self.source if isinstance(self.source, str) else written(self.source, self.roles)


class BeliefChange(NamedTuple):
    """`chain` holds the numbers of the minds, outermost first."""

    chain: tuple[int, ...]
    slot: int
    value: Term
    condition: Term


@dataclass(eq=False)
class Action:
    """An event with its roles filled, and one of its outcomes."""

    event: Event
    roles: Roles
    outcome: Outcome | None
    needs: list[Need]
    changes: dict[int, Term]
    weight: Term
    chance: Term
    number: int = -1
    # The minds that must have a reason for it, and whether each mind sees it. None means all do.
    by: tuple[int, ...] = ()
    seen_by: list[Term] | None = None
    # Conditions that read beliefs, which are not among `needs`, and effects on beliefs.
    belief_needs: list[Need] = field(default_factory=list)
    belief_changes: list[BeliefChange] = field(default_factory=list)

    def __post_init__(self) -> None:
        self.belief_needs = [need for need in self.needs if need.reads_beliefs]
        if self.belief_needs:
            self.needs = [need for need in self.needs if not need.reads_beliefs]

    @cached_property
    def effects(self) -> list[tuple[int, Evaluate]]:
        return [(slot, compiled(term)) for slot, term in self.changes.items()]

    @cached_property
    def tests(self) -> list[Evaluate]:
        return [compiled(need.term) for need in self.needs]

    @cached_property
    def odds(self) -> tuple[Evaluate, Evaluate]:
        return compiled(self.weight), compiled(self.chance)

    def __str__(self) -> str:
        return self.event.name + (f"({', '.join(self.roles.values())})" if self.roles else "")
