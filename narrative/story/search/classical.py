"""Classical searches through a row of goals: greedy best-first, A* and depth-first."""

from collections.abc import Iterator, Sequence
from heapq import heappop, heappush
from itertools import count
from math import inf
from typing import NamedTuple

from narrative.engine.limits.interrupts import yield_point
from narrative.story.heuristics.ff import FFHeuristic
from narrative.story.search.budget import Budget
from narrative.story.task.actions import Action
from narrative.story.task.fluents import Values
from narrative.story.task.task import Task
from narrative.story.task.terms import slots_of
from narrative.story.task.transitions import StateSpace

# A state, and how many of the goals have been reached.
SearchNode = tuple[Values, int]
# How much worse a step counts if the relaxed plan does not suggest it.
_ASIDE = 2


class SearchProblem(NamedTuple):
    """A row of goals to reach in turn. A goal is passed as soon as it holds."""

    space: StateSpace
    heuristic: FFHeuristic
    goals: Sequence[str]
    budget: Budget

    def node(self, state: Values, stage: int = 0) -> SearchNode:
        while stage < len(self.goals) and self.space.satisfies(state, self.goals[stage]):
            stage += 1
        return state, stage

    def after(self, node: SearchNode, action: Action) -> SearchNode:
        return self.node(self.space.successor(node[0], action), node[1])

    def is_done(self, node: SearchNode) -> bool:
        return node[1] == len(self.goals)

    def wanted(self, stage: int) -> list[int]:
        return [fact for goal in self.goals[stage:] for fact in self.heuristic.goals[goal]]

    def useful(self, state: Values) -> list[Action]:
        """The open actions, less those whose changes nothing that matters ever reads."""
        task = self.space.task
        if "useful" not in task.cache:
            task.cache["useful"] = _useful_actions(task)
        return [action for action in self.space.applicable(state) if action in task.cache["useful"]]

    def replayed(self, node: SearchNode, actions: list[Action]) -> list[Action] | None:
        """Those of the actions that can still be taken in turn, if they reach the goals."""
        yield_point()
        kept = []
        for action in actions:
            if self.is_done(node):
                break
            if self.space.is_applicable(node[0], action):
                kept.append(action)
                node = self.after(node, action)
        return kept if self.is_done(node) else None

    def least_steps(self, node: SearchNode) -> float:
        return self.heuristic.least_steps(node[0], self.wanted(node[1]))


def _useful_actions(task: Task) -> set[Action]:
    if task.has_priorities or task.timers:  # Any action can then clear the way for another.
        return set(task.actions)
    read = {slot for needs in task.goals.values() for n in needs for slot in slots_of(n.term)}
    read.add(0)  # theEnd, which stops everything.
    useful: set[Action] = set()
    while found := [
        action
        for action in (*task.actions, *task.triggers)
        if action not in useful and not read.isdisjoint(action.changes)
    ]:
        useful.update(found)
        for action in found:
            for term in (*(need.term for need in action.needs), *action.changes.values()):
                read.update(slots_of(term))
    return useful


def _path(
    parents: dict[SearchNode, tuple[SearchNode, Action] | None], node: SearchNode
) -> list[Action]:
    actions = []
    while link := parents[node]:
        node, action = link
        actions.append(action)
    return actions[::-1]


def greedy_best_first_search(
    problem: SearchProblem, start: SearchNode, bias: Sequence[float] | None = None
) -> list[Action] | None:
    """Greedy best-first, with `bias` as the cost of each action in relaxed plans.

    A state is judged only when its turn comes. Steps that the relaxed plan suggests go first. A
    state with no value that is new at its estimate waits until nothing else is left,
    which keeps the search from milling about where the estimate is wrong.
    """
    heuristic = problem.heuristic
    costs = heuristic.costs(bias) if bias else heuristic.unit_costs
    parents: dict[SearchNode, tuple[SearchNode, Action] | None] = {start: None}
    queue: list[tuple[bool, int, bool, int, float, int, SearchNode, Action]] = []
    novelty, order, node, steps = _Novelty(), count(), start, 0
    while not problem.is_done(node):
        problem.budget.spend()
        if (helpful := heuristic.relaxed_plan(node[0], problem.wanted(node[1]), costs)) is not None:
            for action in problem.useful(node[0]):
                tie = bias[action.number] if bias else 0
                is_aside = action not in helpful
                rank = len(helpful) + _ASIDE * is_aside
                heappush(queue, (False, rank, is_aside, steps + 1, tie, next(order), node, action))
        while True:
            if not queue:
                return None
            is_stale, rank, is_aside, steps, tie, _, parent, action = heappop(queue)
            if (node := problem.after(parent, action)) in parents:
                continue
            estimate = rank - _ASIDE * is_aside
            if is_stale or problem.is_done(node) or novelty.is_new(node[0], estimate):
                break
            heappush(queue, (True, rank, is_aside, steps, tie, next(order), parent, action))
        parents[node] = parent, action
    return _path(parents, node)


class _Novelty:
    """The values that have been met at each estimate."""

    def __init__(self) -> None:
        self._seen: dict[int, set[tuple[int, object]]] = {}

    def is_new(self, state: Values, estimate: int) -> bool:
        seen = self._seen.setdefault(estimate, set())
        size = len(seen)
        seen.update(enumerate(state))
        return len(seen) > size


def astar_search(
    problem: SearchProblem,
    start: SearchNode,
    longest: float = inf,
    bias: Sequence[float] | None = None,
) -> list[Action] | None:
    """A*, with an estimate that is never too high. `bias` only breaks ties."""
    parents: dict[SearchNode, tuple[SearchNode, Action] | None] = {start: None}
    steps_to, estimates = {start: 0}, {start: 0.0}
    order = count()
    queue = [(0.0, 0, 0.0, next(order), start)]
    while queue:
        _, back, _, _, node = heappop(queue)
        if problem.is_done(node):
            return _path(parents, node)
        steps = 1 - back
        for action in problem.useful(node[0]) if -back == steps_to[node] else ():
            following = problem.after(node, action)
            if steps < steps_to.get(following, inf):
                if following not in estimates:
                    problem.budget.spend()
                    is_done = problem.is_done(following)
                    estimates[following] = 0 if is_done else max(problem.least_steps(following), 1)
                steps_to[following], parents[following] = steps, (node, action)
                if (least := steps + estimates[following]) <= longest and least != inf:
                    tie = bias[action.number] if bias else 0
                    heappush(queue, (least, -steps, tie, next(order), following))
    return None


def depth_first_plans(
    problem: SearchProblem, start: SearchNode, longest: float
) -> Iterator[list[Action]]:
    """Each way that never comes back to a place."""
    actions: list[Action] = []
    trail = {start: iter(problem.space.applicable(start[0]))}
    while trail:
        node = next(reversed(trail))
        action = next(trail[node], None)
        if action is None:
            trail.popitem()
            del actions[-1:]
        elif (following := problem.after(node, action)) not in trail:
            problem.budget.spend()
            if problem.is_done(following):
                yield [*actions, action]
            elif (
                least := len(trail) + max(problem.least_steps(following), 1)
            ) <= longest and least != inf:
                actions.append(action)
                trail[following] = iter(problem.space.applicable(following[0]))


def without_idle_actions(
    problem: SearchProblem, start: SearchNode, actions: list[Action]
) -> list[Action]:
    """Drops any action that the plot can do without, with the later ones that needed it."""
    size = -1
    while size != len(actions):
        size, node, at = len(actions), start, 0
        while at < len(actions):
            if (rest := problem.replayed(node, actions[at + 1 :])) is not None:
                actions = actions[:at] + rest
            else:
                node, at = problem.after(node, actions[at]), at + 1
    return actions
