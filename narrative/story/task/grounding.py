"""The grounder, which turns lifted actions into ground ones, whatever file they came from."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from itertools import count
from typing import Any, Protocol

from narrative.engine.limits.interrupts import yield_point
from narrative.story.task.actions import Action, Precondition
from narrative.story.task.domain import Event
from narrative.story.task.fluents import THE_END, Fluent
from narrative.story.task.terms import Fixed, Slot, Term

Binding = Mapping[str, Any]
_MOST_BINDINGS = 500_000


class TooLarge(Exception):
    """The signal that a task has more ground actions than were allowed."""


class ActionSchema(Protocol):
    """A lifted action: an event whose parameters are yet to be filled."""

    event: Event
    # Each parameter's name, with all that can fill it.
    parameters: Sequence[tuple[str, Sequence[Any]]]
    # Whether no two parameters may be filled alike.
    is_distinct: bool

    def preconditions(self, binding: Binding, filled: int) -> list[Precondition]:
        """Those that can first be read with so many parameters filled, less any that must hold."""

    def actions(self, binding: Binding, needs: list[Precondition]) -> Iterator[Action]:
        """The ground actions for a whole binding: one for each outcome."""


class Grounder:
    """The tables of slots and agents, which grow as schemas are grounded.

    `read` gives a fluent's starting value. One that cannot change is folded in as a constant.
    """

    def __init__(self, read: Callable[[Fluent], Any], can_change: Callable[[Fluent], bool]) -> None:
        self._read, self._can_change = read, can_change
        self.slots: dict[Fluent, int] = {THE_END: 0}
        self.constants: dict[Fluent, Any] = {}
        # The number of each character whose beliefs matter.
        self.agents: dict[str, int] = {}
        # For each event, the condition that last ruled out a binding of it.
        self.ruled_out: dict[Event, Precondition] = {}

    def slot(self, fluent: Fluent) -> Slot:
        return Slot(self.slots.setdefault(fluent, len(self.slots)))

    def agent(self, name: str) -> int:
        return self.agents.setdefault(name, len(self.agents))

    def value_of(self, fluent: Fluent) -> Term:
        if self._can_change(fluent):
            return self.slot(fluent)
        if fluent not in self.constants:
            self.constants[fluent] = self._read(fluent)
        return Fixed(self.constants[fluent])

    def is_ruled_out(self, event: Event, needs: list[Precondition]) -> bool:
        for need in needs:
            if isinstance(need.term, Fixed):
                self.ruled_out[event] = need
                return True
        return False

    def ground(
        self, schema: ActionSchema, among: Mapping[str, Sequence[Any]] | None = None
    ) -> Iterator[Action]:
        """Its actions, each made as it is asked for. `among` narrows what fills some parameters."""
        parameters = [
            (name, (among or {}).get(name, members)) for name, members in schema.parameters
        ]

        tried = count()

        def bind(binding: Binding, needs: list[Precondition], filled: int) -> Iterator[Action]:
            """Each condition is tried as soon as it can be, which prunes most bindings early."""
            yield_point()
            if next(tried) > _MOST_BINDINGS:
                message = f"the roles of '{schema.event.name}' can be filled in more than "
                message += f"{_MOST_BINDINGS:,} ways"
                raise schema.event.node.error(message, "Use fewer roles, or narrower types.")
            more = schema.preconditions(binding, filled)
            if self.is_ruled_out(schema.event, more):
                return
            if filled == len(parameters):
                yield from schema.actions(binding, needs + more)
                return
            name, members = parameters[filled]
            for member in members:
                if not (schema.is_distinct and member in binding.values()):
                    yield from bind({**binding, name: member}, needs + more, filled + 1)

        return bind({}, [], 0)
