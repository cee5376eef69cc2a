"""Tries in the whole world the steps and reasons that were found among a few."""

from collections.abc import Collection
from typing import Any

from narrative.story.task.actions import Explanation, PlanStep
from narrative.story.task.transitions import State


def has_reasons(space: Any, view: State, step: PlanStep, exempt: Collection[int]) -> bool:
    """Whether each of its actors, but for the `exempt`, has a reason that holds in `view`."""
    given = {reason.who: reason for reason in step.reasons}
    return all(
        who in exempt or (who in given and gains(space, view.views[who], step, given[who]))
        for who in step.action.by
    )


def gains(space: Any, mind: State, step: PlanStep, reason: Explanation) -> bool:
    """Whether, as they see things, the step and the rest of their plan raise their score."""
    before = space.score(mind, reason.who)
    for at, move in enumerate((step, *reason.rest)):
        if not space.is_applicable(mind, move.action):
            return False
        if at and not has_reasons(space, mind, move, [reason.who]):
            return False
        mind = space.successor(mind, move.action)
    after = space.score(mind, reason.who)
    return before is not None and after is not None and bool(after > before)
