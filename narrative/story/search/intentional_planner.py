"""Plans in which every actor has a reason, as far as they can see."""

from narrative.errors import NarrativeError
from narrative.story.beliefs.space import BeliefSpace
from narrative.story.heuristics.epistemic_ff import epistemic_ff
from narrative.story.search.explanations import Explainer
from narrative.story.search.planner import Plan, Planner
from narrative.story.search.refusals import lack_of_reason
from narrative.story.task.actions import PlanStep
from narrative.story.task.transitions import State, Transition


class IntentionalPlanner(Planner):
    """The planner for a story with agents."""

    space: BeliefSpace

    def find(self, beginnings: list[Transition], first_act: str = "") -> Plan | None:
        spread = 0.5 if self.way == "shortest" else 2.0
        events = {event: self.draw() for event in self.domain.events.values()}
        # By chance and by weight, so that plots differ.
        self._bias = {
            a: spread * (events[a.event] + self.draw()) / a.fixed_weight for a in self.task.actions
        }
        self._explainers: list[Explainer] = []
        return super().find(beginnings, first_act)

    def search(self, start: State, goals: list[str], opened: int) -> list[PlanStep] | None:
        least, most = self.length or (0, self.bounds.events)
        terms, heuristic = (
            [self.task.goal_terms[name] for name in goals],
            epistemic_ff(self.space, self.task, start),
        )
        room, best = min(most, self.bounds.events) - opened, None
        while best is None or (
            self.way == "shortest" and len(best) + opened > max(least, 1) and best
        ):
            bounds, budget = self.bounds._replace(events=room), self.new_budget(bool(best))
            explainer = Explainer(self.space, heuristic, bounds, budget, self._bias, self.free)
            self._explainers.append(explainer)
            found = next(
                (p for p in explainer.plans(start, terms, 1) if least <= len(p) + opened <= most),
                None,
            )
            self.gave_up |= explainer.gave_up
            if found is None:
                break
            best, room = list(found), len(found) - 1
        return best

    def failure(self) -> NarrativeError:
        if (lack := next(filter(None, map(lack_of_reason, self._explainers)), None)) is None:
            return super().failure()
        action, why = lack
        steps = f" in {self.limit:,} steps" * self.gave_up
        return (action.event.node.get("by") or action.event.node).error(
            f"a plot for '{self.domain.name}' was not found{steps}: {why}",
            "Give them something to gain under 'wants', or a way to learn what they need. "
            "For a longer scheme, raise 'max_reason' or 'belief_depth'. "
            "To let it happen for no reason, take them out of 'by'.",
        )
