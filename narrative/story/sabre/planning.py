"""Plans a Sabre problem, and checks a solution to one."""

from collections.abc import Iterator
from functools import partial
from itertools import count
from math import inf, nextafter
from sys import maxsize

from narrative.engine.limits.recursion import extra_stack
from narrative.errors import Location, NarrativeError
from narrative.seeds import Draw, Seed, seed_text, stream
from narrative.story.beliefs.space import BeliefSpace
from narrative.story.beliefs.states import BeliefState
from narrative.story.heuristics.epistemic_ff import EpistemicFFHeuristic
from narrative.story.narration.reasons import reason_data
from narrative.story.plot import Plot, PlotEvent
from narrative.story.sabre.problem import GroundProblem, written
from narrative.story.sabre.solution import Solution
from narrative.story.search.budget import Budget
from narrative.story.search.explanations import Explainer
from narrative.story.search.intentional import Steps
from narrative.story.search.refusals import lack_of_reason
from narrative.story.search.validator import Validator, nesting
from narrative.story.task.terms import compiled
from narrative.story.task.wants import Bounds

_MOST_STEPS, _STACK = 250_000, 5_000
# What stands for a limit that was not set.
_USUAL = Bounds(events=200, reason=16, depth=2)


class SabreProblem:
    """A problem in the language of the Sabre planner. `name` is its file's, for messages.

    `goal` is the author's score to reach; with none, a plot need only raise that score. `limits`
    bound the plot's length, a reason's length, and how deep reasons may nest.
    """

    def __init__(
        self,
        text: str,
        name: str = "<problem>",
        *,
        goal: float | None = None,
        limits: tuple[int | None, int | None, int | None] = (None, None, None),
    ) -> None:
        with extra_stack(_STACK):
            self._problem, self._goal, self._limits = GroundProblem(name, text), goal, limits

    def plots(self, seed: Seed | None = None) -> Iterator[Plot]:
        """An endless row of plots that solve it. If none is found, the error says why."""
        return map(self._solve, map(partial(stream, seed_text(seed)), count()))

    @extra_stack(_STACK)
    def verify(self, text: str, name: str = "<solution>") -> None:
        """Raises at the first step of a solution that fails. A limit that is None does not bind."""
        problem, solution = self._problem, Solution(name, text, self._problem)
        validator = Validator(problem.space, Bounds(maxsize, maxsize, maxsize).unless(self._limits))
        start = problem.start(max(nesting(solution.plan) - 1, 0))
        if fault := validator.fault(start, solution.plan, compiled(problem.goal), self._goal):
            place = solution.places.get(id(fault.move), Location(name))
            raise NarrativeError(f"this solution is not valid: {fault.message}", place)

    @extra_stack(_STACK)
    def _solve(self, draw: Draw) -> Plot:
        problem, goal, bounds = self._problem, self._goal, _USUAL.unless(self._limits)
        space, start = problem.space, problem.start(bounds.depth)
        if goal is None:
            first = compiled(problem.goal)(start)
            goal = inf if first is None else nextafter(first, inf)
        heuristic = EpistemicFFHeuristic(space.task, start.valuations(), [problem.goal])
        bias = {action: draw() for action in space.task.actions}
        explainer = Explainer(space, heuristic, bounds, Budget(_MOST_STEPS), bias)
        if (plan := next(explainer.plans(start, [problem.goal], goal), None)) is not None:
            return _as_plot(space, start, plan)
        gave_up = explainer.gave_up
        verdict = "no plot was found" + f" in {_MOST_STEPS:,} steps" * gave_up
        if lack := lack_of_reason(explainer):
            fix = "Raise the limits, or change a utility."
            raise lack[0].event.node.error(f"{verdict}: {lack[1]}", fix)
        why = "" if gave_up else ": no actions reach the goal within the limits"
        raise NarrativeError(verdict + why, Location(problem.source.name))


def _as_plot(space: BeliefSpace, view: BeliefState, plan: Steps) -> Plot:
    names, events = list(map(written, space.task.fluents)), []
    start = {name: v for name, v in zip(names, view.facts.values, strict=True) if v is not None}
    for move in plan:
        action, after = move.action, space.successor(view, move.action)
        pairs = zip(names, view.facts.values, after.facts.values, strict=True)
        changes = {name: (old, new) for name, old, new in pairs if old != new}
        reasons = [reason_data(space, view, move, reason, written) for reason in move.reasons]
        details = [space.names[who] for who in action.by], None, None, False, reasons
        events.append(
            PlotEvent(action.event.name, dict(action.roles), changes, [], str(action), *details)
        )
        view = after
    ending = events[-1].name if events else None
    return Plot("\n".join(event.text for event in events), events, ending, start)
