"""Checks a plan, with its reasons, against the model. It shares no code with the search.

To tell whether a plan is minimal, it asks whether the reasons that were given, or parts of them,
still explain a shorter one. It looks for no new reasons.
"""

from collections.abc import Iterator, Sequence
from functools import cache
from typing import Any, NamedTuple

from narrative.story.beliefs.space import BeliefSpace
from narrative.story.beliefs.states import BeliefState
from narrative.story.search.intentional import Steps
from narrative.story.task.actions import Explanation, PlanStep
from narrative.story.task.terms import Evaluate, compiled, holds
from narrative.story.task.wants import Bounds


class Fault(NamedTuple):
    """What is wrong with a plan. `move` is the innermost step at fault, if one is."""

    message: str
    move: PlanStep | None = None


def nesting(plan: Sequence[PlanStep]) -> int:
    return max((1 + nesting(reason.rest) for move in plan for reason in move.reasons), default=0)


def _is_raised(before: Any, after: Any) -> bool:
    return before is not None and after is not None and bool(after > before)


class Validator:
    """A checker of plans and their reasons."""

    def __init__(self, space: BeliefSpace, bounds: Bounds) -> None:
        self.space, self.bounds = space, bounds
        self._still_explains = cache(self._explains_in_part)

    def fault(
        self, start: BeliefState, plan: Steps, score: Evaluate, goal: float | None
    ) -> Fault | None:
        """With no goal, the plan need only raise the score."""
        view = start
        for number, move in enumerate(plan, 1):
            if number > self.bounds.events:
                limit = f"the limit on events, {self.bounds.events}"
                return Fault(f"step {number}, {move.action}, is past {limit}", move)
            if found := self._fault_in_step(view, move, None, self.bounds.reason, 0):
                return Fault(f"step {number}: {found.message}", found.move)
            view = self.space.successor(view, move.action)
        reached = score(view)
        if goal is None and not _is_raised(score(start), reached):
            return Fault("the plan does not raise the author's score")
        if goal is not None and (reached is None or reached < goal):
            shown = "unknown" if reached is None else f"{reached:g}"
            return Fault(f"the plan ends with the author's score at {shown}, short of {goal:g}")
        if (idle := self._idle_step(start, plan, score, None, 0)) is not None:
            message = f"step {idle + 1}: the plan scores as well without {plan[idle].action}"
            return Fault(message, plan[idle])
        return None

    def _fault_in_step(
        self, view: BeliefState, move: PlanStep, planner: int | None, room: int, level: int
    ) -> Fault | None:
        action, space = move.action, self.space
        if not space.is_applicable(view, action):
            return Fault(f"{action} cannot be done: {self._unmet(view, move)}", move)
        if planner is not None and not action.by:
            return Fault(f"{action} is nobody's doing, so it cannot be counted on", move)
        for reason in move.reasons:
            if reason.who not in action.by:
                return Fault(f"{space.names[reason.who]} has no say in {action}", move)
        for who in action.by:
            name, given = space.names[who], [r for r in move.reasons if r.who == who]
            if who != planner and not given:
                return Fault(f"{name} is given no reason for {action}", move)
            for reason in given if who != planner else ():
                if found := self._fault_in_reason(view.views[who], move, reason, room, level + 1):
                    return Fault(f"in {name}'s reason for {action}, {found.message}", found.move)
        return None

    def _unmet(self, view: BeliefState, move: PlanStep) -> str:
        needs = (*move.action.needs, *move.action.belief_needs)
        unmet = (f"it needs {need}" for need in needs if not holds(compiled(need.term), view))
        return next(unmet, "it is not open")

    def _fault_in_reason(
        self, mind: BeliefState, move: PlanStep, reason: Explanation, room: int, level: int
    ) -> Fault | None:
        space, who = self.space, reason.who
        if reason.rest and level > self.bounds.depth:
            return Fault(f"the plan is nested past the limit on beliefs, {self.bounds.depth}", move)
        if len(reason.rest) >= room:
            size = f"the plan has {len(reason.rest) + 1} actions"
            return Fault(f"{size}, but a reason's length is limited to {room} here", move)
        if not space.is_applicable(mind, move.action):
            return Fault(f"they believe that it cannot be done: {self._unmet(mind, move)}", move)
        view = space.successor(mind, move.action)
        for at, later in enumerate(reason.rest, 1):
            if found := self._fault_in_step(view, later, who, room - at, level):
                return found
            view = space.successor(view, later.action)
        if not _is_raised(space.score(mind, who), space.score(view, who)):
            return Fault("the plan does not raise their score", move)
        plan = (move, *reason.rest)
        idle = self._idle_step(mind, plan, lambda view: space.score(view, who), who, level)
        if idle is not None:
            return Fault(f"the plan scores as well without {plan[idle].action}", plan[idle])
        return None

    def _idle_step(
        self, start: BeliefState, plan: Steps, score: Evaluate, planner: int | None, level: int
    ) -> int | None:
        """The first step that some shorter plan, which scores as well, leaves out."""
        end = start
        for move in plan:
            end = self.space.successor(end, move.action)
        for kept, view in self._parts(start, plan, planner, level, ()):
            if len(kept) < len(plan) and (value := score(view)) is not None and value >= score(end):
                return next(at for at in range(len(plan)) if at not in kept)
        return None

    def _parts(
        self, view: BeliefState, plan: Steps, planner: int | None, level: int, kept: tuple[int, ...]
    ) -> Iterator[tuple[tuple[int, ...], BeliefState]]:
        """Each subsequence from `kept` on that can be done and is explained for the others."""
        yield kept, view
        for at in range(kept[-1] + 1 if kept else 0, len(plan)):
            move = plan[at]
            is_its_own = planner is not None and at == 0
            if self.space.is_applicable(view, move.action) and all(
                is_its_own
                or who == planner
                or self._still_explains(view.views[who], move, who, level + 1)
                for who in move.action.by
            ):
                after = self.space.successor(view, move.action)
                yield from self._parts(after, plan, planner, level, (*kept, at))

    def _explains_in_part(self, mind: BeliefState, move: PlanStep, who: int, level: int) -> bool:
        space = self.space
        if not space.is_applicable(mind, move.action):
            return False

        def score(view: BeliefState) -> Any:
            return space.score(view, who)

        for reason in (reason for reason in move.reasons if reason.who == who):
            plan = (move, *reason.rest)
            for kept, view in self._parts(
                space.successor(mind, move.action), plan, who, level, (0,)
            ):
                part = tuple(plan[at] for at in kept)
                if _is_raised(score(mind), score(view)) and (
                    self._idle_step(mind, part, score, who, level) is None
                ):
                    return True
        return False
