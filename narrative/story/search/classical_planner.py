"""The ways to a plot: a walk, a plan, and a plan through acts."""

from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from math import inf
from typing import NamedTuple, TypeVar

from narrative.errors import NarrativeError
from narrative.story.heuristics.ff import covering, relaxed
from narrative.story.heuristics.reachability import Reach
from narrative.story.search.classical import (
    Budget,
    GaveUp,
    Place,
    Task,
    any_way,
    every_way,
    shortest_way,
    trimmed,
)
from narrative.story.task.actions import Action
from narrative.story.task.task import World
from narrative.story.task.terms import State
from narrative.story.task.transitions import Step

Item = TypeVar("Item")
_LONGEST_PLAIN_WALK = 1_000
# Past this, a walk with no stated length makes for the nearest ending.
_LONG_WALK = 60
_VARIED_TRIES = 40
_MOST_ROUTES = 200


class Course(NamedTuple):
    """A plot before it is told: how it begins, then its actions, through a route of acts."""

    beginning: list[Step]
    start: State
    actions: list[Action]
    route: Sequence[str] = ()
    # The steps of each action, where the plain world cannot tell them.
    steps: list[list[Step]] | None = None


def way_to_an_ending(task: Task, place: Place) -> list[Action] | None:
    """Remembered, since walks and games ask about the same states again and again."""
    ways, key = task.relaxation.ways, (*task.goals, place)
    try:
        return ways[key]
    except KeyError:
        if len(ways) > 50_000:
            ways.clear()
    way = ways[key] = any_way(task._replace(budget=Budget(task.world.model.limit)), place)
    return way


def routes(
    world: World, order: Callable[[Sequence[str]], Sequence[str]], first: str = ""
) -> Iterator[list[str]]:
    """The rows of acts from the first to a last one. No act comes more than twice."""
    acts = world.model.acts
    waiting = [[first or next(iter(acts))]] if acts else [[]]
    for _ in range(_MOST_ROUTES * 20):
        if not waiting:
            return
        route = waiting.pop()
        if not route or not acts[route[-1]].following:
            yield route
        else:
            names = reversed(order(acts[route[-1]].following))
            waiting += [[*route, name] for name in names if route.count(name) < 2]


def plotter_kind(world: World) -> "type[Plotter]":
    if not world.has_minds:
        return Plotter
    from narrative.story.search.intentional_planner import MotivePlotter

    return MotivePlotter


def can_be_won(world: World, state: State, act: str) -> bool:
    """From that act, or from the first. A search that gives up counts as no."""
    relaxation = covering(world, state)
    for route in routes(world, list, act):
        task = Task(world, relaxation, [*route, ""], Budget(0))
        with suppress(GaveUp):
            if way_to_an_ending(task, task.place(state)) is not None:
                return True
    return False


class Plotter:
    def __init__(
        self,
        world: World,
        state: State,
        draw: Callable[[], float],
        way: str,
        length: tuple[int, int] | None,
    ) -> None:
        self.world, self.model, self.state, self.draw, self.way = (
            world,
            world.model,
            state,
            draw,
            way,
        )
        self.length = length
        self.budget = Budget(self.model.limit)

    def plot(self, beginnings: list[list[Step]] | None = None, first_act: str = "") -> Course:
        world = self.world
        beginnings = world.beginnings(self.state) if beginnings is None else beginnings
        if not beginnings:
            raise self._error("is impossible: no opening event's conditions can be met")
        self.starts = [steps[-1].after if steps else self.state for steps in beginnings]
        self.relaxation = relaxed(world, self.starts)
        weights = self._opening_weights(beginnings)
        found, gave_up = [], False
        for number in self._shuffled(range(len(beginnings)), weights or [1]):
            steps = beginnings[number]
            opened = sum(not step.action.event.trigger for step in steps)
            least, most = self.length or (0, inf)
            self.least, self.most = least - opened, most - opened
            for route in routes(
                world, lambda names: self._shuffled(names, [1] * len(names)), first_act
            ):
                self.budget = Budget(self.model.limit // (8 if gave_up else 1))
                try:
                    actions = self._actions(self.starts[number], [*route, ""])
                except GaveUp:
                    actions, gave_up = None, True
                if actions is not None:
                    found.append(Course(steps, self.starts[number], actions, route))
                    if self.way != "shortest":
                        return found[0]
        if found and not gave_up:
            return min(found, key=lambda course: len(course.actions))
        raise self._gave_up() if gave_up else self._impossible()

    def _opening_weights(self, beginnings: list[list[Step]]) -> list[float]:
        openers = [steps[0] for steps in beginnings if steps]
        return [
            self.world.weight(step.action, step.before, [other.action for other in openers])
            for step in openers
        ]

    def _shuffled(self, items: Sequence[Item], weights: Sequence[float]) -> list[Item]:
        """In a random order, in which a heavier item tends to come first."""
        left, shuffled = list(zip(items, weights, strict=True)), []
        while left:
            total = 0.0
            totals = [total := total + weight for _, weight in left]
            point = self.draw() * total if len(left) > 1 else 0
            at = next((at for at, running in enumerate(totals) if point < running), -1)
            shuffled.append(left.pop(at)[0])
        return shuffled

    def _in_walking_order(self, state: State, taken: Counter[object]) -> list[Action]:
        actions = self.world.open(state)
        return self._shuffled(
            actions,
            [self.world.weight(a, state, actions) / (1 + 4 * taken[a.event]) for a in actions],
        )

    def _task(self, goals: Sequence[str]) -> Task:
        return Task(self.world, self.relaxation, goals, self.budget)

    def _actions(self, state: State, goals: list[str]) -> list[Action] | None:
        task = self._task(goals)
        start = task.place(state)
        if self.most < 0 or task.least_steps(start) > min(self.most, 1e9):
            return None
        if self.way == "plain":
            return self._plain_walk(task, start)
        if self.way == "varied" and self.model.is_walked:
            return self._walk(task, start)
        if self.way == "varied":
            for attempt in range(_VARIED_TRIES if self.length else 1):
                actions = self._act_by_act(state, goals, attempt)
                if actions is None or self.least <= len(actions) <= self.most:
                    return actions
        found = shortest_way(task, start, self.most, self._tastes())
        if found is None or len(found) >= self.least:
            return found
        is_tight = self.model.is_walked
        ways = (way for way in every_way(task, start, self.most) if len(way) >= self.least)
        sound = (way for way in ways if is_tight or trimmed(task, start, way) == way)
        return min(sound, key=len, default=None) if self.way == "shortest" else next(sound, None)

    def _tastes(self) -> list[float]:
        """A cost for each action, by chance and by its event's weight, so that plots differ."""
        events = {event: 1 + 3 * self.draw() for event in self.model.events.values()}
        return [
            events[action.event] * (1 + self.draw()) / fixed_weight(action)
            for action in self.world.actions
        ]

    def _act_by_act(self, state: State, goals: list[str], attempt: int) -> list[Action] | None:
        """When an act cannot be reached, it is planned together with the one before, and so on."""
        tastes = self._tastes()
        legs: list[tuple[State, int, list[Action]]] = []
        for end in range(1, len(goals) + 1):
            first = end - 1
            while (way := self._leg(state, goals[first:end], goals[end:], tastes, attempt)) is None:
                if not legs:
                    return None
                state, first, _ = legs.pop()
            legs.append((state, first, way))
            for action in way:
                state = self.world.after(state, action)
        whole = self._task(goals)
        actions = [action for _, _, way in legs for action in way]
        return trimmed(whole, whole.place(legs[0][0]), actions) if len(legs) > 2 else actions

    def _leg(
        self, state: State, goals: list[str], later: list[str], tastes: list[float], attempt: int
    ) -> list[Action] | None:
        """Sets off at random, to find plots that greed would not, then trims what was idle."""
        task = self._task(goals)
        start = place = task.place(state)
        detour: list[Action] = []
        for _ in range(int(self.draw() * (5 + attempt))):
            if task.is_done(place) or not (actions := self._in_walking_order(place[0], Counter())):
                break
            following = task.after(place, actions[0])
            if self._task([*goals, *later]).least_steps(following) < inf:
                detour.append(actions[0])
                place = following
        way = None
        if detour:
            with suppress(GaveUp):
                way = any_way(task._replace(budget=Budget(self.model.limit // 8)), place, tastes)
        way = any_way(task, start, tastes) if way is None else detour + way
        return None if way is None else trimmed(task, start, way)

    def _plain_walk(self, task: Task, place: Place) -> list[Action]:
        """Riddle's own walk, which stops where it gets stuck."""
        taken: list[Action] = []
        while not task.is_done(place) and len(taken) < min(self.most, _LONGEST_PLAIN_WALK):
            if not (actions := self._in_walking_order(place[0], Counter())):
                break
            taken.append(actions[0])
            place = task.after(place, actions[0])
        return taken

    def _walk(self, task: Task, start: Place) -> list[Action] | None:
        """A random walk that takes only steps from which an ending can be reached."""
        if task.is_done(start) or way_to_an_ending(task, start) is None:
            return [] if task.is_done(start) and self.least <= 0 else None
        taken: list[Action] = []
        trail = [(start, iter(self._in_walking_order(start[0], Counter())))]
        while trail:
            place, actions = trail[-1]
            if (action := next(actions, None)) is None:
                trail.pop()
                del taken[-1:]
                continue
            self.budget.spend()
            following = task.after(place, action)
            if task.is_done(following):
                if self.least <= len(taken) + 1 <= self.most:
                    return [*taken, action]
            elif not self._is_a_loop(following, action, trail) and (
                rest := self._rest(task, following, len(trail))
            ):
                taken.append(action)
                if not self.length and len(taken) >= _LONG_WALK:
                    return taken + trimmed(task, following, rest)
                order = self._in_walking_order(following[0], Counter(a.event for a in taken))
                trail.append((following, iter(order)))
        # Every way to an ending passes through a world that looks like an earlier one.
        way = shortest_way(task, start, self.most)
        return way if way is not None and len(way) >= self.least else None

    def _is_a_loop(
        self, place: Place, action: Action, trail: Sequence[tuple[Place, object]]
    ) -> bool:
        """An event that happens once may change nothing, and still be worth telling."""
        view = (lambda state: state) if action.event.once else self.world.visible
        return view(place[0]) in [view(earlier[0]) for earlier, _ in trail]

    def _rest(self, task: Task, place: Place, steps: int) -> list[Action] | None:
        try:
            rest = way_to_an_ending(task, place)
        except GaveUp:
            return None
        if rest is None or steps + len(rest) <= self.most:
            return rest
        return shortest_way(task, place, self.most - steps)

    def _error(self, message: str, fix: str = "", goal: str = "") -> NarrativeError:
        stated = self.model.acts.get(goal, self.model.goal)
        location = stated.node.location if stated else self.model.node.key_location
        return NarrativeError(f"a plot for '{self.model.name}' {message}", location, fix)

    def _gave_up(self) -> NarrativeError:
        return self._error(
            f"may exist, but the search gave up at its limit of {self.model.limit:,} states",
            "Raise the story's 'limit', or split the goal into acts.",
        )

    def _impossible(self) -> NarrativeError:
        reach = Reach(self.relaxation, self.starts)
        for goal, needs in self.world.goals.items():
            if why := reach.why_not(needs):
                subject = f"the act '{goal}'" if goal else "its ending"
                fix = "Set that at the start, or in an event's 'then'."
                return self._error(f"is impossible: {subject} {why}", fix, goal)
        if self.length:
            return self._error(
                f"is impossible in {self.length[0]} to {self.length[1]} events with none idle",
                "Widen 'length'.",
            )
        wanted = " and ".join(str(need) for needs in self.world.goals.values() for need in needs)
        return self._error(
            f"is impossible: no order of events brings about {wanted}",
            "Each condition can come true, but one undoes or shuts off another. "
            "See what leads where with: narrative graph",
        )


def fixed_weight(action: Action) -> float:
    return float(getattr(action.weight, "value", 1)) * float(getattr(action.chance, "value", 1))
