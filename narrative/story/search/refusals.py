"""Says who would not take a step that a plot needs, and why not."""

from sys import maxsize

from narrative.story.beliefs.states import BeliefState
from narrative.story.search.budget import Budget
from narrative.story.search.explanations import Explainer
from narrative.story.search.intentional import FIRST_EFFORT
from narrative.story.task.actions import Action, Explanation
from narrative.story.task.terms import Fixed

_MOST_BLAMED = 3


def lack_of_reason(explainer: Explainer) -> tuple[Action, str] | None:
    """The steps nearest the goal that somebody would not take, and why not."""
    explainer.budget, refused = Budget(maxsize), explainer.refused
    found: dict[object, tuple[Action, str]] = {}
    for action in sorted(
        refused, key=lambda action: (action in explainer.accepted, refused[action][0])
    ):
        is_wanted = len(found) < _MOST_BLAMED and action.event not in found
        if is_wanted and (why := _why_not(explainer, refused[action][1], action)):
            found[action.event] = action, why
    lacks = list(found.values())
    return (lacks[0][0], "; ".join(why for _, why in lacks)) if lacks else None


def _why_not(explainer: Explainer, view: BeliefState, action: Action) -> str:
    space, room = explainer.space, explainer.bounds.reason
    for who in (who for who in action.by if who not in explainer.free):
        name, mind = space.names[who], view.views[who]
        if isinstance(space.task.utilities[who], Fixed):
            why = f"nothing that {name} wants can change"
        elif not space.is_applicable(mind, action):
            why = f"{name} believes that it cannot be done"
        elif not isinstance(
            explainer.reason(mind, action, who, room, 1, FIRST_EFFORT), Explanation
        ):
            why = f"{name} sees no way to gain by it"
        else:
            continue
        return f"{name} has no reason for {action}, since {why}"
    return ""
