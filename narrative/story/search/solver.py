"""The way into search. Only here does it matter whether a story has agents."""

from contextlib import suppress

from narrative.errors import NarrativeError
from narrative.seeds import Draw, stream
from narrative.story.heuristics.ff import covering
from narrative.story.search.budget import Budget, BudgetExhausted
from narrative.story.search.classical import SearchProblem
from narrative.story.search.classical_planner import ClassicalPlanner, remembered_plan
from narrative.story.search.planner import Brief, Plan, Planner, routes
from narrative.story.task.actions import Action
from narrative.story.task.fluents import Values
from narrative.story.task.story_task import StoryTask
from narrative.story.task.transitions import State, StateSpace, Transition
from narrative.story.task.wants import Bounds

_MOST_STATES_KEPT = 150_000


class Solver:
    """A task with its state space, for the length of one plot or one turn.

    Beliefs and their search are imported only by a story that has them.
    """

    def __init__(self, task: StoryTask) -> None:
        self.task, self.domain = task, task.domain
        self.plain: StateSpace = task.cache.get("plain") or task.cache.setdefault(
            "plain", StateSpace(task)
        )
        self.space: StateSpace = self.plain
        self._planner: type[Planner] = ClassicalPlanner
        self._wins: dict[tuple[str, ...], list[list[Action]]] = {}
        if task.agents:
            from narrative.story.beliefs.space import BeliefSpace
            from narrative.story.search.intentional_planner import IntentionalPlanner

            space = task.cache.get("beliefs")
            if space is None or space.size > _MOST_STATES_KEPT:
                space = task.cache["beliefs"] = BeliefSpace(task)
            self.space, self._planner = space, IntentionalPlanner

    def beginnings(self, values: Values, bounds: Bounds | None = None) -> list[Transition]:
        return self.space.beginnings(values, (bounds or self.domain.bounds).depth)

    def plan(self, beginnings: list[Transition], draw: Draw, brief: Brief, act: str = "") -> Plan:
        """From that act, or from the first. If there is no plan, the error says why."""
        return self._planner(self.task, self.space, draw, brief).plan(beginnings, act)

    def find(self, beginnings: list[Transition], brief: Brief, act: str = "") -> Plan | None:
        """Any plan, to show that there is one."""
        try:
            return self.plan(beginnings, stream("deal", 0), brief, act)
        except NarrativeError:
            return None

    def can_be_won(self, state: State, act: str = "") -> bool:
        """If nobody needed a reason. A search that gives up counts as no."""
        task, values = self.task, self.space.values(state)
        # Where beliefs only bar actions, a classical search is quicker, and often settles it.
        if task.has_plain_effects and not (task.beliefs_matter and task.has_priorities):
            heuristic, is_hopeless = covering(self.plain, task, values), True
            for goals in ([*route, ""] for route in routes(task, list, act)):
                problem = SearchProblem(self.plain, heuristic, goals, Budget(0))
                with suppress(BudgetExhausted):
                    if (actions := remembered_plan(problem, problem.node(values))) is not None:
                        if not task.beliefs_matter:
                            return True
                        whole, is_hopeless = problem._replace(space=self.space), False
                        # What wins after one choice often wins after the one beside it.
                        for guess in (actions, *self._wins.get(tuple(goals), ())):
                            if whole.replayed(whole.node(state), guess) is not None:
                                return True
            if is_hopeless:
                return False
        if (key := ("win", state, act)) not in self.space.cache:
            brief = Brief(free=range(len(task.agents)))
            self.space.cache[key] = self.find([Transition([], state)], brief, act)
        if (plan := self.space.cache[key]) is not None:
            actions = [part.steps[0].action for part in plan.transitions]
            self._wins.setdefault((*plan.route, ""), []).append(actions)
        return plan is not None
