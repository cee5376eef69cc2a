"""The rest of the cast in a game, who answer the player, each for their own reasons."""

from collections.abc import Callable, Iterator
from contextlib import suppress
from itertools import accumulate
from typing import Any

from narrative.engine.runtime.run import Run
from narrative.story.beliefs.saving import restore_beliefs, save_beliefs
from narrative.story.beliefs.space import BeliefSpace
from narrative.story.beliefs.states import BeliefState
from narrative.story.heuristics.epistemic_ff import epistemic_ff
from narrative.story.search.budget import Budget, BudgetExhausted
from narrative.story.search.explanations import Explainer
from narrative.story.search.intentional import FIRST_EFFORT, Objective
from narrative.story.task.actions import Action, PlanStep
from narrative.story.task.fluents import Values
from narrative.story.task.story_task import StoryTask
from narrative.story.task.transitions import State, Transition

_EFFORTS = FIRST_EFFORT, FIRST_EFFORT * 4, FIRST_EFFORT * 16


class OtherCharacters:
    """The agents' part in one turn: what they consent to, and what they do in answer."""

    def __init__(self, task: StoryTask, space: BeliefSpace, run: Run) -> None:
        self.task, self.domain, self.space, self.run = task, task.domain, space, run
        self.player = task.grounder.agents.get(self.domain.player)
        self.free = () if self.player is None else (self.player,)
        self._bias = dict.fromkeys(task.actions, 0.0)

    def restore(self, values: Values, saved: list[dict[str, Any]] | None) -> BeliefState:
        if not saved:
            return self.space.initial(values, self.domain.bounds.depth)
        return restore_beliefs(self.space, values, saved, self.domain.bounds.depth)

    def save(self, state: BeliefState) -> list[dict[str, Any]]:
        return save_beliefs(self.space, state)

    def _explainer(self, state: BeliefState) -> Explainer:
        heuristic, budget = epistemic_ff(self.space, self.task, state), Budget(self.domain.limit)
        return Explainer(self.space, heuristic, self.domain.bounds, budget, self._bias, self.free)

    @staticmethod
    def _willing(
        explainer: Explainer, state: BeliefState, actions: list[Action], effort: int
    ) -> list[PlanStep]:
        steps = []
        for action in actions:
            with suppress(BudgetExhausted):
                if isinstance(
                    reasons := explainer.reasons(state, action, Objective([], 0, 0), 0, effort),
                    tuple,
                ):
                    steps.append(PlanStep(action, reasons))
        return steps

    def is_players(self, action: Action) -> bool:
        return not action.actors or not self.domain.wants or self.domain.player in action.actors

    def allowed(self, state: BeliefState) -> list[PlanStep]:
        """What the player can do. Anyone else whom it takes must be willing."""
        own = list(filter(self.is_players, self.space.applicable(state)))
        return self._willing(self._explainer(state), state, own, _EFFORTS[-1])

    def answers(
        self, state: BeliefState, has_ended: Callable[[State], bool]
    ) -> Iterator[Transition]:
        """Each of the others takes the first step of the shortest plan that they can think of."""
        for who in range(len(self.task.agents)):
            explainer = self._explainer(state)
            own = [
                a for a in self.space.applicable(state) if who in a.by and not self.is_players(a)
            ]
            for effort in () if has_ended(state) else _EFFORTS:
                steps = self._willing(explainer, state, own, effort)
                sizes = [len(r.rest) for step in steps for r in step.reasons if r.who == who]
                if best := [s for s, size in zip(steps, sizes, strict=True) if size == min(sizes)]:
                    odds = [self.space.weight(state, step.action, own) for step in best]
                    answer = self.space.transition(
                        state, *best[self.run.pick_weighted(list(accumulate(odds)))]
                    )
                    yield answer
                    state = answer.state
                    break
