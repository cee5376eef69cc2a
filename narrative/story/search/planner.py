"""What every planner does: it tries each beginning with each route through the acts."""

from bisect import bisect
from collections.abc import Callable, Collection, Iterator, Sequence
from itertools import accumulate
from typing import NamedTuple, TypeVar

from narrative.errors import NarrativeError
from narrative.seeds import Draw
from narrative.story.heuristics.ff import ff_heuristic
from narrative.story.heuristics.reachability import Reachability
from narrative.story.search.budget import Budget, BudgetExhausted
from narrative.story.task.actions import PlanStep
from narrative.story.task.story_task import StoryTask
from narrative.story.task.transitions import State, StateSpace, Step, Transition
from narrative.story.task.wants import Bounds

Item = TypeVar("Item")
_MOST_ROUTES = 200


class Plan(NamedTuple):
    """A plot before it is told: how it begins, then its actions, through a route of acts."""

    beginning: Transition
    transitions: list[Transition]
    route: Sequence[str]

    def steps(self) -> list[Step]:
        return [step for part in (self.beginning, *self.transitions) for step in part.steps]

    def moves(self) -> list[PlanStep]:
        """Its actions after the beginning, without their triggers."""
        return [PlanStep(part.steps[0].action, part.steps[0].reasons) for part in self.transitions]

    @property
    def end(self) -> State:
        return [self.beginning, *self.transitions][-1].state


class Brief(NamedTuple):
    """What a plan must be like. The `free` agents act without needing a reason."""

    way: str = "varied"
    length: tuple[int, int] | None = None
    bounds: Bounds | None = None
    free: Collection[int] = ()
    limit: int | None = None


def routes(
    task: StoryTask, order: Callable[[Sequence[str]], Sequence[str]], first: str = ""
) -> Iterator[list[str]]:
    """The rows of acts from the first to a last one. No act comes more than twice."""
    acts = task.domain.acts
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


class Planner:
    """The interface for search. A subclass finds the actions from one state through some goals."""

    # Whether its shortest plans are sure to be so, which makes it worth trying every route.
    is_optimal = False

    def __init__(self, task: StoryTask, space: StateSpace, draw: Draw, brief: Brief) -> None:
        self.task, self.domain, self.space, self.draw = task, task.domain, space, draw
        self.way, self.length, self.free = brief.way, brief.length, brief.free
        self.bounds, self.gave_up = brief.bounds or self.domain.bounds, False
        self.limit = brief.limit or self.domain.limit

    def search(self, start: State, goals: list[str], opened: int) -> list[PlanStep] | None:
        """None if there is no plan. `opened` events have happened already."""
        raise NotImplementedError

    def plan(self, beginnings: list[Transition], first_act: str = "") -> Plan:
        if not beginnings:
            raise self._error("is impossible: no opening event's conditions can be met")
        if (plan := self.find(beginnings, first_act)) is None:
            raise self.failure()
        return plan

    def in_turn(self, beginnings: list[Transition]) -> list[Transition]:
        firsts = [way.steps[0] for way in beginnings if way.steps]
        openers = [step.action for step in firsts]
        weights = [self.space.weight(step.before, step.action, openers) for step in firsts]
        return self.shuffled(beginnings, weights)

    def find(self, beginnings: list[Transition], first_act: str = "") -> Plan | None:
        self.starts, found = [self.space.values(way.state) for way in beginnings], list[Plan]()
        for way in self.in_turn(beginnings):
            opened = way.events
            for route in routes(self.task, self.shuffled, first_act):
                try:
                    steps = self.search(way.state, [*route, ""], opened)
                except BudgetExhausted:
                    steps, self.gave_up = None, True
                if steps is not None:
                    found.append(plan := Plan(way, [], route))
                    for step in steps:
                        plan.transitions.append(self.space.transition(plan.end, *step))
                    if self.way != "shortest" or not self.is_optimal:
                        return plan
        if found and not self.gave_up:
            return min(found, key=lambda plan: len(plan.transitions))
        return None

    def new_budget(self, is_brief: bool = False) -> Budget:
        return Budget(self.limit // (8 if is_brief or self.gave_up else 1))

    def shuffled(self, items: Sequence[Item], weights: Sequence[float] = ()) -> list[Item]:
        """In a random order, in which a heavier item tends to come first."""
        left, odds, shuffled = list(items), list(weights or [1] * len(items)), []
        while left:
            totals = list(accumulate(odds))
            at = bisect(totals, self.draw() * totals[-1], 0, len(left) - 1) if len(left) > 1 else 0
            shuffled.append(left.pop(at))
            del odds[at]
        return shuffled

    def _error(self, message: str, fix: str = "", goal: str = "") -> NarrativeError:
        stated = self.domain.acts.get(goal, self.domain.goal)
        location = stated.node.location if stated else self.domain.node.key_location
        return NarrativeError(f"a plot for '{self.domain.name}' {message}", location, fix)

    def impossible(self, goal: str, why: str) -> NarrativeError:
        subject = f"the act '{goal}'" if goal else "its ending"
        fix = "Set that at the start, or in an event's 'then'."
        if not self.domain.hosts_events:
            fix += " If your game sets it, list it under $settings: host."
        elif self.task.never.issuperset(self.domain.hosts_events):
            fix += (
                " A whole plot cannot wait for the game, so give its variables their values first."
            )
        return self._error(f"is impossible: {subject} {why}", fix, goal)

    def failure(self) -> NarrativeError:
        if self.gave_up:
            return self._error(
                f"may exist, but the search gave up at its limit of {self.limit:,} states",
                "Raise the story's 'limit', or split the goal into acts.",
            )
        reach = Reachability(ff_heuristic(self.task, self.starts), self.starts)
        for goal, needs in self.task.goals.items():
            if why := reach.why_not(needs):
                return self.impossible(goal, why)
        if self.length:
            message = f"is impossible in {self.length[0]} to {self.length[1]} events with none idle"
            return self._error(message, "Widen 'length'.")
        wanted = " and ".join(str(need) for needs in self.task.goals.values() for need in needs)
        return self._error(
            f"is impossible: no order of events brings about {wanted}",
            "Each condition can come true, but one undoes or shuts off another. "
            "See what leads where with: narrative graph",
        )
