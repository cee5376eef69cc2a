"""Plans a Sabre problem, and checks a solution to one."""

from collections.abc import Callable
from math import inf, nextafter
from sys import maxsize

from narrative.errors import Location, NarrativeError
from narrative.story.heuristics.epistemic_ff import Estimator
from narrative.story.narration.reasons import reason_data
from narrative.story.plot import Plot, PlotEvent
from narrative.story.sabre.problem import Problem, written
from narrative.story.sabre.solution import Solution
from narrative.story.scheming import UNBOUNDED, Schemer, states_in
from narrative.story.search.intentional import Plan
from narrative.story.search.validator import Verifier, nesting
from narrative.story.task.terms import compiled
from narrative.story.task.wants import Bounds

Limits = tuple[int | None, int | None, int | None]
_MOST_STEPS = 250_000


def solve(problem: Problem, goal: float | None, limits: Limits, draw: Callable[[], float]) -> Plot:
    """With no goal, the plot need only raise the author's score."""
    minds, bounds = problem.minds, UNBOUNDED.unless(limits)
    start = problem.start(bounds.depth)
    if goal is None:
        first = compiled(problem.goal)(start)
        goal = inf if first is None else nextafter(first, inf)
    estimator = Estimator(minds, states_in([start]), [*minds.scores, problem.goal])
    tastes = {action: draw() for action in minds.dynamics.actions}
    schemer = Schemer(minds, estimator, bounds, tastes.__getitem__, _MOST_STEPS)
    if (plan := next(schemer.plans(start, [problem.goal], goal), None)) is not None:
        return _as_plot(problem, bounds, plan)
    verdict = (
        f"no plot was found in {_MOST_STEPS:,} steps" if schemer.gave_up else "no plot was found"
    )
    if lack := schemer.lack_of_reason():
        raise lack[0].event.node.error(
            f"{verdict}: {lack[1]}", "Raise the limits, or change a utility."
        )
    why = "" if schemer.gave_up else ": no actions reach the goal within the limits"
    raise NarrativeError(verdict + why, Location(problem.source.name))


def _as_plot(problem: Problem, bounds: Bounds, plan: Plan) -> Plot:
    minds, events = problem.minds, []
    start = view = problem.start(bounds.depth)
    names = list(map(written, minds.dynamics.paths))
    for move in plan:
        action, after = move.action, minds.after(view, move.action)
        pairs = zip(names, view.facts.values, after.facts.values, strict=True)
        changes = {name: (old, new) for name, old, new in pairs if old != new}
        reasons = [reason_data(minds, view, move, reason, written) for reason in move.reasons]
        by = [minds.names[who] for who in action.by]
        name, roles = action.event.name, dict(action.roles)
        events.append(
            PlotEvent(name, roles, changes, [], str(action), by, None, None, False, reasons)
        )
        view = after
    values = {
        name: value
        for name, value in zip(names, start.facts.values, strict=True)
        if value is not None
    }
    return Plot(
        "\n".join(e.text for e in events), events, events[-1].name if events else None, values
    )


def verify(problem: Problem, solution: Solution, goal: float | None, limits: Limits) -> None:
    """Raises at the first step that fails. A limit that is not given does not bind."""
    bounds = Bounds(maxsize, maxsize, maxsize).unless(limits)
    start = problem.start(max(nesting(solution.plan) - 1, 0))
    fault = Verifier(problem.minds, bounds).fault(
        start, solution.plan, compiled(problem.goal), goal
    )
    if fault:
        place = solution.places.get(id(fault.move), Location(solution.document.name))
        raise NarrativeError(f"this solution is not valid: {fault.message}", place)
