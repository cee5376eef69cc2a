"""The way into search. Only here does it matter whether a story has agents."""

from collections.abc import Collection
from contextlib import suppress
from typing import TYPE_CHECKING, Any, cast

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

if TYPE_CHECKING:
    from narrative.story.search.explanations import Explainer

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
        return self.planner(draw, brief).plan(beginnings, act)

    def planner(self, draw: Draw, brief: Brief) -> Planner:
        return self._planner(self.task, self.space, draw, brief)

    def explainer(self, state: State, free: Collection[Any], states: int) -> "Explainer":
        """For a task with agents. It may try so many states in all."""
        from narrative.story.heuristics.epistemic_ff import epistemic_ff
        from narrative.story.search.explanations import Explainer

        space, bias = cast(Any, self.space), dict.fromkeys(self.task.actions, 0.0)
        heuristic = epistemic_ff(space, self.task, state)
        return Explainer(space, heuristic, self.domain.bounds, Budget(states), bias, free)

    def surveyable(self, values: Values) -> "tuple[Solver, Values, str]":
        """A story small enough to list its states, its start, and words for any limit on that."""
        return self, values, ""

    def find(self, beginnings: list[Transition], brief: Brief, act: str = "") -> Plan | None:
        """Any plan, to show that there is one."""
        try:
            return self.plan(beginnings, stream("deal", 0), brief, act)
        except NarrativeError:
            return None

    def can_be_won(self, state: State, act: str = "", free: Collection[int] | None = None) -> bool:
        """If the `free`, or by default everyone, needed no reason. To give up counts as no."""
        if not self._can_be_won_freely(state, act):
            return False
        if free is None or not self.domain.wants:
            return True
        if (key := ("reasoned win", state, act, *free)) not in self.space.cache:
            brief = Brief(free=free, limit=self.domain.limit // 4)
            found = self.planner(stream("deal", 0), brief).find([Transition([], state)], act)
            self.space.cache[key] = found is not None
        return bool(self.space.cache[key])

    def _can_be_won_freely(self, state: State, act: str) -> bool:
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
