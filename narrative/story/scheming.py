"""Searches for a whole plot whose actions all have reasons, or says why there is none."""

from collections.abc import Callable, Iterator, Sequence
from sys import maxsize

from narrative.story.beliefs.space import Minds, View
from narrative.story.heuristics.epistemic_ff import Estimator
from narrative.story.search.classical import Budget, GaveUp
from narrative.story.search.explanations import Reasoner
from narrative.story.search.intentional import FIRST_EFFORT, Aim, Plan, Quest, Unsure
from narrative.story.task.actions import Action
from narrative.story.task.terms import Fixed, State, Term
from narrative.story.task.wants import Bounds

_MOST_BLAMED = 3
# What stands for a limit that was not set.
UNBOUNDED = Bounds(events=200, reason=16, depth=2)


def states_in(views: Sequence[View]) -> list[State]:
    """Every set of values that anyone holds."""
    found = list(dict.fromkeys(views))
    seen = set(found)
    for view in found:
        fresh = [inner for inner in dict.fromkeys(view.views) if inner not in seen]
        seen.update(fresh)
        found += fresh
    return list(dict.fromkeys(view.facts.values for view in found))


class Schemer:
    def __init__(
        self,
        minds: Minds,
        estimator: Estimator,
        bounds: Bounds,
        tastes: Callable[[Action], float],
        limit: int,
    ) -> None:
        self.reasoner = Reasoner(minds, estimator, bounds, Budget(limit), tastes)
        self.gave_up = False

    def plans(self, start: View, goals: Sequence[Term], target: float) -> Iterator[Plan]:
        """Each is minimal. When they run out, `gave_up` says whether there might be more."""
        quest = Quest(self.reasoner, start, Aim(goals, target, self.reasoner.bounds.events))
        try:
            while isinstance(plan := quest.advance(maxsize), tuple):
                yield plan
                if not plan:
                    return
        except GaveUp:
            self.gave_up = True

    def lack_of_reason(self) -> tuple[Action, str] | None:
        """The steps nearest the goal that somebody would not take, and why not."""
        reasoner = self.reasoner
        reasoner.budget = Budget(maxsize)
        nearest = sorted(
            reasoner.refused.items(), key=lambda item: (item[0] in reasoner.accepted, item[1][0])
        )
        found: dict[object, tuple[Action, str]] = {}
        for action, (_, view) in nearest:
            if (
                len(found) < _MOST_BLAMED
                and action.event not in found
                and (why := self._why_not(view, action))
            ):
                found[action.event] = action, why
        lacks = list(found.values())
        return (lacks[0][0], "; ".join(why for _, why in lacks)) if lacks else None

    def _why_not(self, view: View, action: Action) -> str:
        reasoner, minds = self.reasoner, self.reasoner.minds
        for who in (who for who in action.by if who not in reasoner.free):
            name, mind = minds.names[who], view.views[who]
            if isinstance(minds.scores[who], Fixed):
                why = f"nothing that {name} wants can change"
            elif not minds.allows(mind, action):
                why = f"{name} believes that it cannot be done"
            elif isinstance(
                reasoner.reason(mind, action, who, reasoner.bounds.reason, 1, FIRST_EFFORT),
                Unsure | None,
            ):
                why = f"{name} sees no way to gain by it"
            else:
                continue
            return f"{name} has no reason for {action}, since {why}"
        return ""
