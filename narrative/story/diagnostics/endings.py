"""How many plots a story has, and the odds of each of its endings."""

from collections import Counter
from typing import NamedTuple

from narrative.engine.limits.recursion import ANY_DEPTH, extra_stack
from narrative.seeds import stream
from narrative.story.diagnostics.state_graph import MOST_STATES, StateGraph
from narrative.story.search.planner import Brief
from narrative.story.search.solver import Solver
from narrative.story.task.actions import Action
from narrative.story.task.fluents import Values


class StoryStats(NamedTuple):
    """The figures for one story.

    `plots` counts ways to an ending that never return to a state, idle events included.
    Unless `is_exact` it is a lower bound. `different` and `endings` come from `samples` plots.
    """

    symbol: str
    states: int
    has_more_states: bool
    plots: int
    is_exact: bool
    samples: int
    different: int
    endings: dict[str, float]


def story_stats(solver: Solver, values: Values, samples: int, seed: str) -> StoryStats:
    domain, endings, seen = solver.domain, Counter[str](), set()
    small, start, among = solver.surveyable(values)
    graph = StateGraph(small, start, MOST_STATES // (10 if domain.has_beliefs or among else 1))
    beginnings, brief = solver.beginnings(values), Brief(domain.way, domain.length)
    for number in range(samples):
        plan = solver.plan(beginnings, stream(seed, number), brief)
        seen.add(actions := tuple(step.action for step in plan.steps()))
        has_ended = actions and solver.space.satisfies(plan.end, "")
        endings[_name(actions[-1]) if has_ended else "(no ending)"] += 1
    with extra_stack(ANY_DEPTH):
        plots, is_exact = (0, False) if domain.wants or among else graph.count_plots()
    plots = max(plots, len(seen) * (not is_exact))
    odds = {name: times / samples for name, times in endings.most_common()}
    size = len(graph.parents), bool(among) or not graph.is_whole
    return StoryStats(domain.name, *size, plots, is_exact, samples, len(seen), odds)


def _name(last: Action) -> str:
    event = last.event
    return event.name + (
        f", outcome {event.outcomes.index(last.outcome) + 1}" if last.outcome else ""
    )
