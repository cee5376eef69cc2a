"""Plans without beliefs: a random walk, a shortest plan, or a varied one through acts."""

from collections import Counter
from collections.abc import Sequence
from contextlib import suppress
from functools import cached_property
from math import inf

from narrative.story.heuristics.ff import FFHeuristic, ff_heuristic
from narrative.story.search import classical
from narrative.story.search.budget import Budget, BudgetExhausted
from narrative.story.search.planner import Planner
from narrative.story.task.actions import Action, PlanStep
from narrative.story.task.fluents import Values
from narrative.story.task.transitions import State

_LONGEST_PLAIN_WALK = 1_000
# Past this, a walk with no stated length makes for the nearest ending.
_LONG_WALK = 60
_VARIED_TRIES = 40


def remembered_plan(
    problem: classical.SearchProblem, node: classical.SearchNode
) -> list[Action] | None:
    """Remembered, since walks and games ask about the same states again and again."""
    ways, key = problem.heuristic.plans, (*problem.goals, node)
    try:
        return ways[key]
    except KeyError:
        if len(ways) > 50_000:
            ways.clear()
    way = ways[key] = classical.greedy_best_first_search(
        problem._replace(budget=Budget(problem.heuristic.task.domain.limit)), node
    )
    return way


class ClassicalPlanner(Planner):
    """The planner for a story with no agents."""

    is_optimal = True

    @cached_property
    def heuristic(self) -> FFHeuristic:
        return ff_heuristic(self.task, self.starts)

    def search(self, start: State, goals: list[str], opened: int) -> list[PlanStep] | None:
        least, most = self.length or (0, inf)
        self.least, self.most, self.budget = least - opened, most - opened, self.new_budget()
        actions = self._actions(start, goals)
        return None if actions is None else list(map(PlanStep, actions))

    def _in_walking_order(self, state: Values, taken: Counter[object]) -> list[Action]:
        actions = self.space.applicable(state)
        weights = [self.space.weight(state, a, actions) / (1 + 4 * taken[a.event]) for a in actions]
        return self.shuffled(actions, weights)

    def _problem(self, goals: Sequence[str]) -> classical.SearchProblem:
        return classical.SearchProblem(self.space, self.heuristic, goals, self.budget)

    def _actions(self, state: Values, goals: list[str]) -> list[Action] | None:
        problem = self._problem(goals)
        start = problem.node(state)
        if self.most < 0 or problem.least_steps(start) > min(self.most, 1e9):
            return None
        if self.way == "plain":
            return self._plain_walk(problem, start)
        if self.way == "varied" and self.domain.is_walked:
            return self._walk(problem, start)
        if self.way == "varied":
            for attempt in range(_VARIED_TRIES if self.length else 1):
                actions = self._act_by_act(state, goals, attempt)
                if actions is None or self.least <= len(actions) <= self.most:
                    return actions
        found = classical.astar_search(problem, start, self.most, self._bias())
        if found is None or len(found) >= self.least:
            return found
        is_tight = self.domain.is_walked
        ways = (
            way
            for way in classical.depth_first_plans(problem, start, self.most)
            if len(way) >= self.least
        )
        sound = (
            way
            for way in ways
            if is_tight or classical.without_idle_actions(problem, start, way) == way
        )
        return min(sound, key=len, default=None) if self.way == "shortest" else next(sound, None)

    def _bias(self) -> list[float]:
        """A cost for each action, by chance and by its event's weight, so that plots differ."""
        events = {event: 1 + 3 * self.draw() for event in self.domain.events.values()}
        return [
            events[action.event] * (1 + self.draw()) / action.fixed_weight
            for action in self.task.actions
        ]

    def _act_by_act(self, state: Values, goals: list[str], attempt: int) -> list[Action] | None:
        """When an act cannot be reached, it is planned together with the one before, and so on."""
        bias = self._bias()
        legs: list[tuple[Values, int, list[Action]]] = []
        for end in range(1, len(goals) + 1):
            first = end - 1
            while (way := self._leg(state, goals[first:end], goals[end:], bias, attempt)) is None:
                if not legs:
                    return None
                state, first, _ = legs.pop()
            legs.append((state, first, way))
            for action in way:
                state = self.space.successor(state, action)
        whole = self._problem(goals)
        actions = [action for _, _, way in legs for action in way]
        if len(legs) <= 2:
            return actions
        return classical.without_idle_actions(whole, whole.node(legs[0][0]), actions)

    def _leg(
        self, state: Values, goals: list[str], later: list[str], bias: list[float], attempt: int
    ) -> list[Action] | None:
        """Sets off at random, to find plots that greed would not, then trims what was idle."""
        problem = self._problem(goals)
        start = node = problem.node(state)
        detour: list[Action] = []
        for _ in range(int(self.draw() * (5 + attempt))):
            if problem.is_done(node) or not (actions := self._in_walking_order(node[0], Counter())):
                break
            following = problem.after(node, actions[0])
            if self._problem([*goals, *later]).least_steps(following) < inf:
                detour.append(actions[0])
                node = following
        way = None
        if detour:
            with suppress(BudgetExhausted):
                way = classical.greedy_best_first_search(
                    problem._replace(budget=Budget(self.limit // 8)), node, bias
                )
        way = (
            classical.greedy_best_first_search(problem, start, bias)
            if way is None
            else detour + way
        )
        return None if way is None else classical.without_idle_actions(problem, start, way)

    def _plain_walk(
        self, problem: classical.SearchProblem, node: classical.SearchNode
    ) -> list[Action]:
        """Riddle's own walk, which stops where it gets stuck."""
        taken: list[Action] = []
        while not problem.is_done(node) and len(taken) < min(self.most, _LONGEST_PLAIN_WALK):
            if not (actions := self._in_walking_order(node[0], Counter())):
                break
            taken.append(actions[0])
            node = problem.after(node, actions[0])
        return taken

    def _walk(
        self, problem: classical.SearchProblem, start: classical.SearchNode
    ) -> list[Action] | None:
        """A random walk that takes only steps from which an ending can be reached."""
        if problem.is_done(start) or remembered_plan(problem, start) is None:
            return [] if problem.is_done(start) and self.least <= 0 else None
        taken: list[Action] = []
        trail = [(start, iter(self._in_walking_order(start[0], Counter())))]
        while trail:
            node, actions = trail[-1]
            if (action := next(actions, None)) is None:
                trail.pop()
                del taken[-1:]
                continue
            self.budget.spend()
            following = problem.after(node, action)
            if problem.is_done(following):
                if self.least <= len(taken) + 1 <= self.most:
                    return [*taken, action]
            elif not self._is_a_loop(following, action, trail) and (
                rest := self._rest(problem, following, len(trail))
            ):
                taken.append(action)
                if not self.length and len(taken) >= _LONG_WALK:
                    return taken + classical.without_idle_actions(problem, following, rest)
                order = self._in_walking_order(following[0], Counter(a.event for a in taken))
                trail.append((following, iter(order)))
        # Every way to an ending passes through a world that looks like an earlier one.
        way = classical.astar_search(problem, start, self.most)
        return way if way is not None and len(way) >= self.least else None

    def _is_a_loop(
        self,
        node: classical.SearchNode,
        action: Action,
        trail: Sequence[tuple[classical.SearchNode, object]],
    ) -> bool:
        """An event that happens once may change nothing, and still be worth telling."""
        view = (lambda state: state) if action.event.once else self.task.visible
        return view(node[0]) in [view(earlier[0]) for earlier, _ in trail]

    def _rest(
        self, problem: classical.SearchProblem, node: classical.SearchNode, steps: int
    ) -> list[Action] | None:
        try:
            rest = remembered_plan(problem, node)
        except BudgetExhausted:
            return None
        if rest is None or steps + len(rest) <= self.most:
            return rest
        return classical.astar_search(problem, node, self.most - steps)
