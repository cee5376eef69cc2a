"""What `check` says of a story whose cast is too large to survey."""

from collections.abc import Iterator

from narrative.errors import NarrativeError, Problem
from narrative.language.expressions import written
from narrative.seeds import stream
from narrative.story.large.regression import Regression
from narrative.story.large.subgoals import Subgoals
from narrative.story.large.widening import WideningSolver
from narrative.story.search.budget import Budget, BudgetExhausted
from narrative.story.search.planner import Brief
from narrative.story.task.fluents import Values
from narrative.story.task.transitions import State

# The most states for its plot, for each event, and for all events. They take a few seconds.
_FOR_A_PLOT, _FOR_AN_EVENT, _FOR_ALL_EVENTS = 2_400, 600, 3_000


def large_story_problems(solver: WideningSolver, values: Values) -> list[Problem]:
    domain, beginnings, unsure = solver.domain, solver.beginnings(values), list[str]()
    problems = (
        list(_events_that_never_happen(solver, beginnings[0].state, unsure))
        if len(beginnings) == 1
        else []
    )
    limit = min(domain.limit, _FOR_A_PLOT)
    planner = solver.planner(stream("check", 0), Brief(length=domain.length, limit=limit))
    try:
        told = {f"'{step.action.event.name}'" for step in planner.plan(beginnings).steps()}
        unsure = [name for name in unsure if name not in told]
    except NarrativeError as error:
        if not planner.gave_up or limit == domain.limit:
            return [*problems, error.problem]
        message = f"no plot for '{domain.name}' was found in a short search, of {limit:,} states"
        problems.append(
            domain.node.key_warning(message, "For the whole search, run: narrative story")
        )
    left_out = ["dead ends"] * (not domain.allows_dead_ends)
    if len(beginnings) > 1:
        left_out.append("events that can never happen")
    elif unsure:
        left_out.append(f"whether {', '.join(unsure)} can happen")
    if left_out:
        message = f"'{domain.name}' has too large a cast to survey, so these were not checked: "
        problems.append(Problem("note", message + "; ".join(left_out), domain.node.key_location))
    return problems


def _events_that_never_happen(
    solver: WideningSolver, start: State, unsure: list[str]
) -> Iterator[Problem]:
    """It adds to `unsure` the name of each on which it gives up."""
    world, left = solver.task, _FOR_ALL_EVENTS
    has_false_beliefs = world.beliefs or any(change.minds for change in world.domain.changes())
    subgoals = Subgoals(world, start, stream("check", 0), Budget(0))
    for event in world.events:
        # A trigger may have fired at the start, and a false belief may let an event be planned.
        if event.opening or event.trigger or event.is_hosts or has_false_beliefs:
            unsure += [f"'{event.name}'"] * (not (event.opening or event.is_hosts))
            continue
        if lack := subgoals.possible.lacks.get(event):
            yield event.never_happens(
                f"it needs {written(lack, {})}, which nothing can bring about"
            )
            continue
        subgoals.budget = Budget(allowed := min(left, _FOR_AN_EVENT))
        try:
            regression = Regression(subgoals, list(subgoals.filling(event, {}, {}, None)))
            if regression.plan() is None:
                yield event.never_happens(f"it {regression.why_not(event)}")
        except BudgetExhausted:
            unsure.append(f"'{event.name}'")
        left -= allowed - subgoals.budget.left
