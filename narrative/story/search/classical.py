"""Searches for a way through a row of goals, and trims the ways that are found."""

from collections.abc import Iterator, Sequence
from heapq import heappop, heappush
from itertools import count
from math import inf
from typing import NamedTuple

from narrative.engine.limits.interrupts import yield_point
from narrative.story.heuristics.ff import Relaxation
from narrative.story.task.actions import Action
from narrative.story.task.task import World
from narrative.story.task.terms import State, slots_of

# A state, and how many of the goals have been reached.
Place = tuple[State, int]
# How much worse a step counts if the relaxed plan does not suggest it.
_ASIDE = 2


class GaveUp(Exception):
    """The limit was reached, so there may be a plot or not."""


class Budget:
    def __init__(self, states: int) -> None:
        self.left = states

    def spend(self) -> None:
        yield_point()
        self.left -= 1
        if self.left < 0:
            raise GaveUp


class Task(NamedTuple):
    """To reach each of `goals` in turn. A goal is passed as soon as it holds."""

    world: World
    relaxation: Relaxation
    goals: Sequence[str]
    budget: Budget

    def place(self, state: State, stage: int = 0) -> Place:
        while stage < len(self.goals) and self.world.reached(self.goals[stage], state):
            stage += 1
        return state, stage

    def after(self, place: Place, action: Action) -> Place:
        return self.place(self.world.after(place[0], action), place[1])

    def is_done(self, place: Place) -> bool:
        return place[1] == len(self.goals)

    def wanted(self, stage: int) -> list[int]:
        return [fact for goal in self.goals[stage:] for fact in self.relaxation.goals[goal]]

    def useful(self, state: State) -> list[Action]:
        """The open actions, less those whose changes nothing that matters ever reads."""
        world = self.world
        if "useful" not in world.notes:
            world.notes["useful"] = _useful_actions(world)
        return [action for action in world.open(state) if action in world.notes["useful"]]

    def least_steps(self, place: Place) -> float:
        return self.relaxation.least_steps(place[0], self.wanted(place[1]))


def _useful_actions(world: World) -> set[Action]:
    if world.has_priorities or world.timers:  # Any action can then clear the way for another.
        return set(world.actions)
    read = {slot for needs in world.goals.values() for n in needs for slot in slots_of(n.term)}
    read.add(0)  # theEnd, which stops everything.
    useful: set[Action] = set()
    while found := [
        action
        for action in (*world.actions, *world.triggers)
        if action not in useful and not read.isdisjoint(action.changes)
    ]:
        useful.update(found)
        for action in found:
            for term in (*(need.term for need in action.needs), *action.changes.values()):
                read.update(slots_of(term))
    return useful


def _path(parents: dict[Place, tuple[Place, Action] | None], place: Place) -> list[Action]:
    actions = []
    while link := parents[place]:
        place, action = link
        actions.append(action)
    return actions[::-1]


def any_way(task: Task, start: Place, tastes: Sequence[float] | None = None) -> list[Action] | None:
    """Greedy best-first, with `tastes` as the cost of each action in relaxed plans.

    A state is judged only when its turn comes. Steps that the relaxed plan suggests go first. A
    state with no value that is new at its estimate waits until nothing else is left,
    which keeps the search from milling about where the estimate is wrong.
    """
    relaxation = task.relaxation
    costs = relaxation.costs(tastes) if tastes else relaxation.unit_costs
    parents: dict[Place, tuple[Place, Action] | None] = {start: None}
    queue: list[tuple[bool, int, bool, int, float, int, Place, Action]] = []
    novelty, order, place, steps = _Novelty(), count(), start, 0
    while not task.is_done(place):
        task.budget.spend()
        if (helpful := relaxation.plan(place[0], task.wanted(place[1]), costs)) is not None:
            for action in task.useful(place[0]):
                taste = tastes[action.number] if tastes else 0
                is_aside = action not in helpful
                rank = len(helpful) + _ASIDE * is_aside
                heappush(
                    queue, (False, rank, is_aside, steps + 1, taste, next(order), place, action)
                )
        while True:
            if not queue:
                return None
            is_stale, rank, is_aside, steps, taste, _, parent, action = heappop(queue)
            if (place := task.after(parent, action)) in parents:
                continue
            if (
                is_stale
                or task.is_done(place)
                or novelty.is_new(place[0], rank - _ASIDE * is_aside)
            ):
                break
            heappush(queue, (True, rank, is_aside, steps, taste, next(order), parent, action))
        parents[place] = parent, action
    return _path(parents, place)


class _Novelty:
    def __init__(self) -> None:
        self._seen: dict[int, set[tuple[int, object]]] = {}

    def is_new(self, state: State, estimate: int) -> bool:
        seen = self._seen.setdefault(estimate, set())
        size = len(seen)
        seen.update(enumerate(state))
        return len(seen) > size


def shortest_way(
    task: Task, start: Place, longest: float = inf, tastes: Sequence[float] | None = None
) -> list[Action] | None:
    """A*, with an estimate that is never too high. `tastes` only breaks ties."""
    parents: dict[Place, tuple[Place, Action] | None] = {start: None}
    steps_to, estimates = {start: 0}, {start: 0.0}
    order = count()
    queue = [(0.0, 0, 0.0, next(order), start)]
    while queue:
        _, back, _, _, place = heappop(queue)
        if task.is_done(place):
            return _path(parents, place)
        steps = 1 - back
        for action in task.useful(place[0]) if -back == steps_to[place] else ():
            following = task.after(place, action)
            if steps < steps_to.get(following, inf):
                if following not in estimates:
                    task.budget.spend()
                    is_done = task.is_done(following)
                    estimates[following] = 0 if is_done else max(task.least_steps(following), 1)
                steps_to[following], parents[following] = steps, (place, action)
                if (least := steps + estimates[following]) <= longest and least != inf:
                    taste = tastes[action.number] if tastes else 0
                    heappush(queue, (least, -steps, taste, next(order), following))
    return None


def every_way(task: Task, start: Place, longest: float) -> Iterator[list[Action]]:
    """Each way that never comes back to a place."""
    actions: list[Action] = []
    trail = {start: iter(task.world.open(start[0]))}
    while trail:
        place = next(reversed(trail))
        action = next(trail[place], None)
        if action is None:
            trail.popitem()
            del actions[-1:]
        elif (following := task.after(place, action)) not in trail:
            task.budget.spend()
            if task.is_done(following):
                yield [*actions, action]
            elif (least := task.least_steps(following)) != inf and len(trail) + max(
                least, 1
            ) <= longest:
                actions.append(action)
                trail[following] = iter(task.world.open(following[0]))


def trimmed(task: Task, start: Place, actions: list[Action]) -> list[Action]:
    """Drops any action that the plot can do without, with the later ones that needed it."""
    size = -1
    while size != len(actions):
        size, place, at = len(actions), start, 0
        while at < len(actions):
            if (rest := _what_still_works(task, place, actions[at + 1 :])) is not None:
                actions = actions[:at] + rest
            else:
                place, at = task.after(place, actions[at]), at + 1
    return actions


def _what_still_works(task: Task, place: Place, actions: list[Action]) -> list[Action] | None:
    yield_point()
    kept = []
    for action in actions:
        if task.is_done(place):
            break
        if task.world.is_open(place[0], action):
            kept.append(action)
            place = task.after(place, action)
    return kept if task.is_done(place) else None
