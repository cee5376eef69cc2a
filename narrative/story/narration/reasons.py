"""An action's reasons as data."""

from collections.abc import Callable
from typing import Any

from narrative.story.beliefs.space import BeliefSpace
from narrative.story.beliefs.states import BeliefState
from narrative.story.task.actions import Explanation, PlanStep
from narrative.story.task.fluents import Fluent, is_private
from narrative.story.task.terms import slots_of


def hoped_for(
    space: BeliefSpace, view: BeliefState, move: PlanStep, reason: Explanation
) -> BeliefState:
    """Where the actor expects their plan to lead."""
    mind = view.views[reason.who]
    for step in (move, *reason.rest):
        mind = space.successor(mind, step.action)
    return mind


def false_beliefs(
    space: BeliefSpace, view: BeliefState, move: PlanStep, reason: Explanation
) -> dict[Fluent, tuple[Any, Any]]:
    """What the actor believes and what is so, wherever those differ and the plan rests on it."""
    mind, fluents = view.views[reason.who], space.task.fluents
    actions = [step.action for step in (move, *reason.rest)]
    terms = [need.term for action in actions for need in action.needs]
    terms += [term for action in actions for term in action.changes.values()]
    slots = (slot for term in (*terms, space.task.utilities[reason.who]) for slot in slots_of(term))
    return {
        fluents[slot]: (mind[slot], view[slot])
        for slot in slots
        if mind[slot] not in (None, view[slot]) and (mind[slot] or view[slot])
        if not is_private(fluents[slot])
    }


def reason_data(
    space: BeliefSpace,
    view: BeliefState,
    move: PlanStep,
    reason: Explanation,
    name: Callable[[Fluent], str],
) -> dict[str, Any]:
    mind, plan = space.successor(view.views[reason.who], move.action), []
    for step in reason.rest:
        reasons = [reason_data(space, mind, step, inner, name) for inner in step.reasons]
        plan.append(
            {"name": step.action.event.name, "roles": dict(step.action.roles), "reasons": reasons}
        )
        mind = space.successor(mind, step.action)
    mistakes = {name(path): pair for path, pair in false_beliefs(space, view, move, reason).items()}
    return {"who": space.names[reason.who], "plan": plan, "mistakes": mistakes}
