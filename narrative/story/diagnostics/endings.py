"""How many plots a story has, and the odds of each of its endings."""

from collections import Counter
from collections.abc import Mapping
from typing import Any, NamedTuple

from narrative.analysis.call_graph import room_to_recurse
from narrative.kinds.story import Story
from narrative.seeds import stream
from narrative.story.diagnostics.state_graph import MOST_STATES, Survey
from narrative.story.search.classical_planner import plotter_kind
from narrative.story.task.actions import Action


class StoryStats(NamedTuple):
    """`plots` counts ways to an ending that never return to a state, idle events included.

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


def story_stats(
    story: Story, variables: Mapping[str, Any] | None, samples: int, seed: str
) -> StoryStats:
    model, run = story.sample_model(variables)
    survey = Survey(model, run, MOST_STATES // (10 if model.has_beliefs else 1))
    world, endings, seen = survey.world, Counter[str](), set()
    for number in range(samples):
        course = plotter_kind(world)(
            world, survey.state, stream(seed, number), model.way, model.length
        ).plot()
        steps, state = course.beginning, course.start
        for at, action in enumerate(course.actions):
            steps = course.steps[at] if course.steps else world.steps(state, action)
            state = steps[-1].after
        has_ended = steps and world.reached("", state)
        endings[_name(steps[-1].action) if has_ended else "(no ending)"] += 1
        seen.add((*(step.action for step in course.beginning), *course.actions))
    with room_to_recurse():
        plots, is_exact = (0, False) if world.has_minds else survey.count_plots()
    odds = {name: times / samples for name, times in endings.most_common()}
    size = len(survey.parents), not survey.is_whole
    return StoryStats(
        model.name,
        *size,
        max(plots, len(seen) * (not is_exact)),
        is_exact,
        samples,
        len(seen),
        odds,
    )


def _name(last: Action) -> str:
    event = last.event
    return event.name + (
        f", outcome {event.outcomes.index(last.outcome) + 1}" if last.outcome else ""
    )
