"""Joins a story to a run: reads its start from the run's variables, and tells its plots."""

from collections.abc import Iterable, Sequence
from typing import Any

from narrative.engine.limits.interrupts import yield_point
from narrative.engine.runtime.run import Run
from narrative.engine.runtime.values import MISSING, Record, typed
from narrative.story.narration.referring_expressions import Teller
from narrative.story.plot import Plot, PlotEvent
from narrative.story.search.classical_planner import Course
from narrative.story.task.domain import Model, Path, frozen, is_private
from narrative.story.task.task import Read, World
from narrative.story.task.terms import State, slots_of
from narrative.story.task.transitions import Step

_MOST_WORLDS_KEPT = 8


def reader(model: Model, run: Run) -> Read:
    """Where the host has a value, it wins over the story's `start`."""
    defaults = run.program.variables

    def read(path: Path) -> Any:
        if is_private(path):
            return None
        value = run.variable(path[0])
        if path in model.start and value is defaults.get(path[0]):
            return model.start[path]
        for name in path[1:]:
            value = run.field(value, name)
        if value is None or value is MISSING:
            return model.start.get(path)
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


def world_for(
    model: Model, read: Read, must: Iterable[str] = (), never: Iterable[str] = ()
) -> World:
    """Grounding is kept for as long as the values that it folded in stay the same."""
    key = model.must.union(must), model.never.union(never)
    world: World
    for other_key, world in model.worlds:
        constants = world.grounding.constants
        if other_key == key and all(read(path) == value for path, value in constants.items()):
            return world
    world = World(model, read, *key)
    model.worlds = [(key, world), *model.worlds[: _MOST_WORLDS_KEPT - 1]]
    return world


class Narration:
    """Gathers told events into paragraphs, and into data."""

    def __init__(self, world: World, teller: Teller, route: Iterable[str] = ()) -> None:
        self.world, self.teller = world, teller
        self.acts = list(route)
        self.act: str | None = None
        self.events: list[PlotEvent] = []
        self._paragraphs: list[list[str]] = [[]]
        self._last_changed: dict[int, int] = {}

    @property
    def text(self) -> str:
        return "\n\n".join(" ".join(texts) for texts in self._paragraphs if texts)

    def _break(self) -> None:
        self._paragraphs.append([])
        self.teller.new_paragraph()

    def _write(self, text: str) -> None:
        self._paragraphs[-1] += [text] if text else []

    def begin_act(self, name: str, state: State) -> None:
        self.act = name
        self._break()
        self._write(self.teller.tell(self.world.model.acts[name].text, self.world.facts(state), {}))

    def follow_route(self, state: State) -> None:
        while self.acts and (self.act is None or self.world.reached(self.act, state)):
            self.begin_act(self.acts.pop(0), state)

    def foresee(self, steps: Sequence[Step]) -> None:
        """Hears all the steps that are to be told."""

    def _belief_changes(self, step: Step) -> dict[str, tuple[Any, Any]]:
        return {}

    def _tell(self, step: Step) -> tuple[str, list[dict[str, Any]]]:
        """Its text, and its actors' reasons."""
        return self.teller.tell_step(step, *map(self.world.facts, (step.before, step.after))), []

    def add(self, steps: Iterable[Step]) -> None:
        world = self.world
        for step in steps:
            yield_point()
            action, event = step.action, step.action.event
            if event.paragraph:
                self._break()
            text, reasons = self._tell(step)
            self._write(text)
            read = {slot for need in action.needs for slot in slots_of(need.term)}
            enablers = sorted(
                {self._last_changed[slot] for slot in read & self._last_changed.keys()}
            )
            changes = {}
            for slot in [*sorted(read if event.opening else ()), *action.changes]:
                old = None if event.opening and slot in read else step.before[slot]
                if old != step.after[slot] and world.paths[slot][0][0] != "$":
                    self._last_changed[slot] = len(self.events)
                    changes[".".join(world.paths[slot])] = old, step.after[slot]
            changes |= self._belief_changes(step)
            by = [action.roles.get(actor, actor) for actor in event.by]
            outcome = event.outcomes.index(action.outcome) if action.outcome else None
            self.events.append(
                PlotEvent(
                    event.name,
                    dict(action.roles),
                    changes,
                    enablers,
                    text,
                    by,
                    self.act,
                    outcome,
                    event.trigger,
                    reasons,
                )
            )


def narrate(
    world: World, teller: Teller, course: Course, kind: type[Narration] = Narration
) -> tuple[Plot, State]:
    narration, state = kind(world, teller, course.route), course.start
    if course.steps is not None:
        narration.foresee([step for steps in (course.beginning, *course.steps) for step in steps])
    first = course.beginning[0].before if course.beginning else course.start
    if narration.acts:
        narration.begin_act(narration.acts.pop(0), first)
    narration.add(course.beginning)
    for number, action in enumerate(course.actions):
        narration.follow_route(state)
        steps = course.steps[number] if course.steps else world.steps(state, action)
        narration.add(steps)
        state = steps[-1].after
    narration.follow_route(state)
    events = narration.events
    ending = events[-1].name if events and world.reached("", state) else None
    return Plot(narration.text, events, ending, named(world, first)), state


def named(world: World, state: State) -> dict[str, Any]:
    return {".".join(path): v for path, v in world.facts(state).items() if v is not None}
