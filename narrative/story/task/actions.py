"""An event with its roles filled: what searches and games work with."""

from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

from narrative.language.expressions import Expression, written
from narrative.story.task.domain import Event, Outcome
from narrative.story.task.terms import Evaluate, Fixed, Term, compiled

Roles = Mapping[str, str]


class Precondition(NamedTuple):
    """One of the conditions that `and` joins, with its source for messages."""

    term: Term
    source: Expression | Callable[[], str] | str
    roles: Roles = {}
    reads_beliefs: bool = False

    def __str__(self) -> str:
        if isinstance(self.source, tuple):
            return written(self.source, self.roles)
        return self.source if isinstance(self.source, str) else self.source()


class BeliefChange(NamedTuple):
    """An effect on a belief. `chain` holds the numbers of the agents, outermost first."""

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
    needs: list[Precondition]
    changes: dict[int, Term]
    weight: Term = Fixed(1)
    chance: Term = Fixed(1)
    number: int = -1
    # The minds that must have a reason for it, and whether each mind sees it. None means all do.
    by: tuple[int, ...] = ()
    seen_by: Sequence[Term] | None = None
    # Conditions that read beliefs, which are not among `needs`, and effects on beliefs.
    belief_needs: list[Precondition] = field(default_factory=list)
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

    @property
    def actors(self) -> list[str]:
        return [self.roles.get(actor, actor) for actor in self.event.by]

    @property
    def fixed_weight(self) -> float:
        return float(getattr(self.weight, "value", 1)) * float(getattr(self.chance, "value", 1))

    def effect_terms(self) -> Iterator[Term]:
        yield from (*self.changes.values(), *(self.seen_by or ()))
        for change in self.belief_changes:
            yield from (change.value, change.condition)

    def __str__(self) -> str:
        return self.event.name + (f"({', '.join(self.roles.values())})" if self.roles else "")


class Narrowing(NamedTuple):
    """A wish for only some actions.

    They are of one of `events`, have `roles` filled so, involve all of `members`, and are done by
    `actor`. An action involves those who fill its roles, and those who do it.
    """

    events: Collection[str] | None = None
    roles: Roles = {}
    members: Collection[str] = ()
    actor: str = ""

    def admits(self, action: Action) -> bool:
        involved = (*action.roles.values(), *action.event.by)
        return (
            (self.events is None or action.event.name in self.events)
            and self.roles.items() <= action.roles.items()
            and all(member in involved for member in self.members)
            and (not self.actor or self.actor in action.actors)
        )


class PlanStep(NamedTuple):
    """An action in a plan, with its actors' reasons."""

    action: Action
    reasons: "tuple[Explanation, ...]" = ()


class Explanation(NamedTuple):
    """What `who` expects to follow the action that it explains."""

    who: int
    rest: tuple[PlanStep, ...]
