"""A move's reasons as data."""

from collections.abc import Callable
from typing import Any

from narrative.story.beliefs.space import Minds, View
from narrative.story.moves import Move, Reason
from narrative.story.task.domain import Path, is_private
from narrative.story.task.terms import slots_of


def hoped_for(minds: Minds, view: View, move: Move, reason: Reason) -> View:
    """Where the actor expects their plan to lead."""
    mind = view.views[reason.who]
    for step in (move, *reason.rest):
        mind = minds.after(mind, step.action)
    return mind


def false_beliefs(
    minds: Minds, view: View, move: Move, reason: Reason
) -> dict[Path, tuple[Any, Any]]:
    """What the actor believes and what is so, wherever those differ and the plan rests on it."""
    mind, paths = view.views[reason.who], minds.dynamics.paths
    actions = [step.action for step in (move, *reason.rest)]
    terms = [need.term for action in actions for need in action.needs]
    terms += [term for action in actions for term in action.changes.values()]
    slots = (slot for term in (*terms, minds.scores[reason.who]) for slot in slots_of(term))
    return {
        paths[slot]: (mind[slot], view[slot])
        for slot in slots
        if mind[slot] not in (None, view[slot]) and (mind[slot] or view[slot])
        if not is_private(paths[slot])
    }


def reason_data(
    minds: Minds, view: View, move: Move, reason: Reason, name: Callable[[Path], str]
) -> dict[str, Any]:
    mind, plan = minds.after(view.views[reason.who], move.action), []
    for step in reason.rest:
        reasons = [reason_data(minds, mind, step, inner, name) for inner in step.reasons]
        plan.append(
            {"name": step.action.event.name, "roles": dict(step.action.roles), "reasons": reasons}
        )
        mind = minds.after(mind, step.action)
    mistakes = {name(path): pair for path, pair in false_beliefs(minds, view, move, reason).items()}
    return {"who": minds.names[reason.who], "plan": plan, "mistakes": mistakes}
