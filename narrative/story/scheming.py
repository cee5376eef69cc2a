"""Searches for a whole plot whose actions all have reasons, or says why there is none."""

from collections.abc import Callable, Iterator, Sequence

from narrative.story.actions import Action
from narrative.story.beliefs import Minds, View
from narrative.story.estimates import Estimator
from narrative.story.quest import FIRST_EFFORT, Aim, Plan, Quest, Unsure
from narrative.story.reasoning import Reasoner
from narrative.story.search import Budget, GaveUp
from narrative.story.terms import Fixed, State, Term
from narrative.story.wants import Bounds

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
        self._quest: Quest | None = None

    def plans(self, start: View, goals: Sequence[Term], target: float) -> Iterator[Plan]:
        """Each is minimal. When they run out, `gave_up` says whether there might be more."""
        reasoner = self.reasoner
        quest = self._quest = Quest(reasoner, start, Aim(goals, target, reasoner.bounds.events))
        try:
            while (plan := quest.advance(10**12)) is not None and not isinstance(plan, Unsure):
                yield plan
                if not plan:
                    return
        except GaveUp:
            self.gave_up = True

    def lack_of_reason(self) -> tuple[Action, str] | None:
        """The step nearest the goal that somebody would not take, and why not."""
        if self._quest is None or self._quest.refused is None:
            return None
        _, view, action = self._quest.refused
        reasoner, minds = self.reasoner, self.reasoner.minds
        reasoner.budget = Budget(10**9)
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
            return action, f"{name} has no reason for {action}: {why}"
        return None
