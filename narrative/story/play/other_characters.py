"""The rest of the cast in a game, who answer the player, each for their own reasons."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from itertools import accumulate
from typing import Any, cast

from narrative.engine.runtime.run import Run
from narrative.story.beliefs.saving import restore_beliefs, save_beliefs
from narrative.story.beliefs.space import BeliefSpace
from narrative.story.beliefs.states import BeliefState
from narrative.story.search.budget import BudgetExhausted
from narrative.story.search.explanations import Explainer
from narrative.story.search.intentional import FIRST_EFFORT, Objective
from narrative.story.search.solver import Solver
from narrative.story.task.actions import Action, Narrowing, PlanStep
from narrative.story.task.fluents import Values
from narrative.story.task.transitions import State, Transition

EFFORTS = FIRST_EFFORT, FIRST_EFFORT * 4, FIRST_EFFORT * 16


class OtherCharacters:
    """The agents' part in one turn: what they consent to, and what they do in answer."""

    def __init__(
        self,
        solver: Solver,
        run: Run,
        limit: int | None = None,
        efforts: Sequence[int] = EFFORTS,
    ) -> None:
        task, space = solver.task, cast(BeliefSpace, solver.space)
        self.solver, self.limit, self.efforts = solver, limit or task.domain.limit, efforts
        self.task, self.domain, self.space, self.run = task, task.domain, space, run
        self.player = task.grounder.agents.get(self.domain.player)
        self.free = () if self.player is None else (self.player,)

    def restore(self, values: Values, saved: list[dict[str, Any]] | None) -> BeliefState:
        if not saved:
            return self.space.initial(values, self.domain.bounds.depth)
        return restore_beliefs(self.space, values, saved, self.domain.bounds.depth)

    def save(self, state: BeliefState) -> list[dict[str, Any]]:
        return save_beliefs(self.space, state)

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

    def consenting(self, state: BeliefState, only: Narrowing) -> Iterator[PlanStep]:
        """What the player can do. Anyone else whom it takes must be willing.

        One search informs the next, so a game's own cast is always asked about everything.
        """
        asked = only if self.limit < self.domain.limit else Narrowing()
        own = list(filter(self.is_players, self.space.open_actions(state, asked)))
        steps = self._willing(
            self.solver.explainer(state, self.free, self.limit), state, own, self.efforts[-1]
        )
        return (step for step in steps if only.admits(step.action))

    def can_act(self, state: BeliefState) -> bool:
        return not all(map(self.is_players, self.space.applicable(state)))

    def would_answer(self, state: BeliefState, has_ended: Callable[[State], bool]) -> bool:
        return any(self.answers(state, has_ended))

    def answers(
        self, state: BeliefState, has_ended: Callable[[State], bool]
    ) -> Iterator[Transition]:
        for who in range(len(self.task.agents)):
            if not has_ended(state) and (step := self.first_step(state, who)):
                yield (answer := self.space.transition(state, *step))
                state = answer.state

    def first_step(self, state: BeliefState, who: int) -> PlanStep | None:
        """That of the shortest plan that they can think of."""
        explainer = self.solver.explainer(state, self.free, self.limit)
        own = [a for a in self.space.applicable(state) if who in a.by and not self.is_players(a)]
        for effort in self.efforts:
            steps = self._willing(explainer, state, own, effort)
            sizes = [len(r.rest) for step in steps for r in step.reasons if r.who == who]
            if best := [s for s, size in zip(steps, sizes, strict=True) if size == min(sizes)]:
                odds = [self.space.weight(state, step.action, own) for step in best]
                return best[self.run.pick_weighted(list(accumulate(odds)))]
        return None
