"""The task of a YAML story, grounded for the variables that a run has."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import cached_property, partial, reduce
from itertools import groupby, product
from math import inf
from typing import Any

from narrative.engine.expressions.operators import LISTS
from narrative.engine.limits.interrupts import yield_point
from narrative.engine.runtime.rule import reported_at
from narrative.engine.runtime.run import Run
from narrative.engine.runtime.values import MISSING, SEQUENCES, Record
from narrative.language.expressions import Operation, Variable
from narrative.source.scalars import typed
from narrative.story.task.actions import Action, Precondition
from narrative.story.task.domain import Domain, Event
from narrative.story.task.fluents import Fluent, Values, frozen, is_call, is_private
from narrative.story.task.grounding import Grounder, TooLarge
from narrative.story.task.task import Belief, Task
from narrative.story.task.terms import Slot, call
from narrative.story.task.translation import EventSchema, Translator
from narrative.story.task.wants import WITNESS

Read = Callable[[Fluent], Any]


class StoryTask(Task):
    """A task that knows the domain that it came from."""

    # Whether its actions are grounded only as they are asked for.
    is_lazy = False

    @property
    def is_worn(self) -> bool:
        """Whether it has gathered so much that it is better made afresh."""
        return False

    def __init__(
        self,
        domain: Domain,
        read: Read,
        must: frozenset[str] = frozenset(),
        never: frozenset[str] = frozenset(),
        most_actions: float = inf,
    ) -> None:
        """Raises `TooLarge` if it would have more ground actions than that."""
        self.domain, self.must, self.never = domain, must, never
        self.opens_anywhere = domain.is_walked and not domain.start
        grounder = self._new_grounder(read)
        self.translator = translator = Translator(domain, grounder)
        self.schemas = {
            event: EventSchema(event, translator, event.name in must | never)
            for event in domain.events.values()
        }
        actions = list[Action]()
        for action in self._ground(grounder):
            if len(actions) >= most_actions:
                raise TooLarge
            actions.append(action)
        goals = {name: translator.goal(act) for name, act in domain.acts.items()}
        ending = [Precondition(Slot(0), "theEnd")] if domain.is_walked else []
        goals[""] = translator.goal(domain.goal) if domain.goal else ending
        for name in sorted(must):
            goals[""].append(
                Precondition(grounder.slot(("$happened", name)), f"'{name}' to happen")
            )
        for name in sorted(name for name in never if domain.events[name].trigger):
            unmarked = call("not", grounder.slot(("$happened", name)))
            goals[""].append(Precondition(unmarked, f"'{name}' not to happen"))
        self.shuffled = self._shuffled(grounder)
        self.wants = {
            name: list(map(translator.want, own))
            for name, own in domain.wants.items()
            if name in grounder.agents
        }
        utilities = {
            name: reduce(partial(call, "+"), own) for name, own in self.wants.items() if own
        }
        beliefs = self._beliefs(grounder)
        _add_witnesses(
            [action for action in actions if action.event.seen_by is not None], translator
        )
        super().__init__(grounder, actions, goals, utilities, beliefs)
        self._visible = [slot for slot, fluent in enumerate(self.fluents) if fluent[0][:1] != "$"]
        self._stated = domain.start | {
            f: v for f, v in grounder.constants.items() if f in domain.start
        }

    def _new_grounder(self, read: Read) -> Grounder:
        domain, grounder = self.domain, Grounder(read, self.domain.can_change)
        for name in (*domain.wants, *(name for chain, _, _ in domain.beliefs for name in chain)):
            grounder.agent(name)
        return grounder

    def _ground(self, grounder: Grounder) -> Iterator[Action]:
        for event in self.schemas:
            for action in self._ground_event(grounder, event):
                if event.trigger or event.name not in self.never:
                    yield action

    def _ground_event(
        self, grounder: Grounder, event: Event, among: Mapping[str, Sequence[str]] | None = None
    ) -> Iterator[Action]:
        is_possible = False
        with reported_at(event.node):
            for action in grounder.ground(self.schemas[event], among):
                is_possible = True
                yield action
        if is_possible:
            grounder.ruled_out.pop(event, None)

    def _shuffled(self, grounder: Grounder) -> list[list[int]]:
        return [[grounder.slot(fluent).number for fluent in group] for group in self.domain.shuffle]

    def _beliefs(self, grounder: Grounder) -> list[Belief]:
        return [
            (tuple(map(grounder.agent, chain)), grounder.slot(fluent).number, value)
            for chain, fluent, value in self.domain.beliefs
        ]

    @property
    def entities(self) -> int:
        """How many of the cast take part."""
        return len(self.domain.cast)

    def values_from(self, read: Read) -> Values:
        return tuple(map(read, self.fluents))

    def facts(self, values: Values) -> dict[Fluent, Any]:
        """Every value of the world, by name."""
        return self._stated | {self.fluents[slot]: values[slot] for slot in self._visible}

    def visible(self, values: Values) -> Values:
        """The values less the engine's own marks, so that coming full circle can be seen."""
        return tuple([values[slot] for slot in self._visible])

    @cached_property
    def written_starts(self) -> list[Values]:
        return self.rotations(self.values_from(self.domain.start.get))

    def rotations(self, values: Values) -> list[Values]:
        """The values, and others in which each shuffled slot takes each of its group's values."""
        rows = [list(values) for _ in range(max(map(len, self.shuffled), default=1))]
        for (turn, row), group in product(enumerate(rows), self.shuffled):
            for at, slot in enumerate(group):
                row[slot] = values[group[(at + turn) % len(group)]]
        return list(map(tuple, rows))


def _add_witnesses(actions: list[Action], translator: Translator) -> None:
    grounder, count = translator.grounder, -1
    for action in actions:
        for tree in action.event.seen_by or ():
            match tree:
                case Operation("==", (witness, Variable((name,)))) if witness == WITNESS:
                    if (member := action.roles.get(name, name)) in translator.domain.cast:
                        grounder.agent(member)
    while count != (count := len(grounder.agents)):  # A condition may bring in another agent.
        for event, own in groupby(actions, lambda action: action.event):
            with reported_at(event.node.child("seen_by")):
                for action in own:
                    yield_point()
                    action.seen_by = [
                        translator.sees(action, name) for name in list(grounder.agents)
                    ]


def reader(domain: Domain, run: Run, member: Callable[[str], Record]) -> Read:
    """Where the host has a value, it wins over the story's `start`."""
    defaults = run.program.variables

    def read(path: Fluent) -> Any:
        if is_private(path):
            return None
        if is_call(path):
            answer = domain.calls.answer(run, path, read)
            return None if answer is None else _plain(run, answer)
        value = run.variable(path[0])
        if path in domain.start and value is defaults.get(path[0]):
            return domain.start[path]
        for name in path[1:]:
            value = run.field(value, name)
        if value is None or value is MISSING:
            if path not in domain.drawn:
                return domain.start.get(path)
            value = run.field(member(path[0]), path[1])
        return _plain(run, value)

    return read


def _plain(run: Run, value: Any) -> Any:
    if isinstance(value, LISTS):
        items = [_plain(run, item) for item in value]
        return tuple(items if isinstance(value, SEQUENCES) else sorted(items, key=str))
    if type(value).__module__ == "numpy" and hasattr(value, "tolist"):
        return _plain(run, value.tolist())
    if isinstance(value, str | int | float):
        return frozen(typed(value))
    if isinstance(value, Record) and (text := value.key or run.field(value, "text")) is not MISSING:
        return _plain(run, text)
    return run.text(value) if hasattr(value, "_value_") else True
