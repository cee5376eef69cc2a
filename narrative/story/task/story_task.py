"""The task of a YAML story, grounded for the variables that a run has."""

from collections.abc import Callable, Iterable
from functools import cached_property, partial, reduce
from itertools import groupby, product
from typing import Any

from narrative.engine.runtime.rule import reported_at
from narrative.engine.runtime.run import Run
from narrative.engine.runtime.values import MISSING, Record
from narrative.language.expressions import Operation, Variable
from narrative.source.scalars import typed
from narrative.story.task.actions import Action, Precondition
from narrative.story.task.domain import Domain
from narrative.story.task.fluents import Fluent, Values, frozen, is_private
from narrative.story.task.grounding import Grounder
from narrative.story.task.task import Task
from narrative.story.task.terms import Slot, call
from narrative.story.task.translation import EventSchema, Translator
from narrative.story.task.wants import WITNESS

Read = Callable[[Fluent], Any]
_MOST_TASKS_KEPT = 8


class StoryTask(Task):
    """A task that knows the domain that it came from."""

    def __init__(
        self,
        domain: Domain,
        read: Read,
        must: frozenset[str] = frozenset(),
        never: frozenset[str] = frozenset(),
    ) -> None:
        self.domain, grounder = domain, Grounder(read, domain.can_change)
        self.opens_anywhere = domain.is_walked and not domain.start
        for name in (*domain.wants, *(name for chain, _, _ in domain.beliefs for name in chain)):
            grounder.agent(name)
        translator, actions = Translator(domain, grounder), list[Action]()
        for event in domain.events.values():
            with reported_at(event.node):
                ground = list(
                    grounder.ground(EventSchema(event, translator, event.name in must | never))
                )
            if ground:
                grounder.ruled_out.pop(event, None)
            actions += ground if event.trigger or event.name not in never else ()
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
        self.shuffled = [
            [grounder.slot(fluent).number for fluent in group] for group in domain.shuffle
        ]
        self.wants = {name: list(map(translator.want, own)) for name, own in domain.wants.items()}
        utilities = {
            name: reduce(partial(call, "+"), own) for name, own in self.wants.items() if own
        }
        beliefs = [
            (tuple(map(grounder.agent, chain)), grounder.slot(fluent).number, value)
            for chain, fluent, value in domain.beliefs
        ]
        _add_witnesses(
            [action for action in actions if action.event.seen_by is not None], translator
        )
        super().__init__(grounder, actions, goals, utilities, beliefs)
        self._visible = [slot for slot, fluent in enumerate(self.fluents) if fluent[0][:1] != "$"]
        self._stated = domain.start | {
            f: v for f, v in grounder.constants.items() if f in domain.start
        }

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
                    action.seen_by = [
                        translator.sees(action, name) for name in list(grounder.agents)
                    ]


def grounded(
    domain: Domain, read: Read, must: Iterable[str] = (), never: Iterable[str] = ()
) -> tuple[StoryTask, Values]:
    """The task and its starting values. A task is kept while the constants in it stay the same."""
    key = domain.must.union(must), domain.never.union(never)
    for other_key, task in domain.tasks:
        # By repr, since true and 1 are equal but print differently.
        if other_key == key and all(
            repr(read(f)) == repr(v) for f, v in task.grounder.constants.items()
        ):
            break
    else:
        task = StoryTask(domain, read, *key)
        domain.tasks = [(key, task), *domain.tasks[: _MOST_TASKS_KEPT - 1]]
    return task, task.values_from(read)


def reader(domain: Domain, run: Run, member: Callable[[str], Record]) -> Read:
    """Where the host has a value, it wins over the story's `start`."""
    defaults = run.program.variables

    def read(path: Fluent) -> Any:
        if is_private(path):
            return None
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
    if isinstance(value, list | tuple | set | frozenset):
        items = [_plain(run, item) for item in value]
        return tuple(items if isinstance(value, list | tuple) else sorted(items, key=str))
    if isinstance(value, str | int | float):
        return frozen(typed(value))
    if isinstance(value, Record) and (text := value.key or run.field(value, "text")) is not MISSING:
        return _plain(run, text)
    return run.text(value) if hasattr(value, "_value_") else True
