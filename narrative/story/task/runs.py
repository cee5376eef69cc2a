"""Finds the runs of steps that a story tells as one, such as three walks as one journey."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from narrative.story.task.actions import Action
from narrative.story.task.together import Together
from narrative.story.task.transitions import Step


class Telling(NamedTuple):
    """The steps that one text tells: one alone, or a run of them `together`."""

    steps: Sequence[Step]
    together: Together | None = None
    # Whether it goes on with the sentence before it, and so has no capital.
    goes_on: bool = False


def can_follow(together: Together, first: Action, other: Action) -> bool:
    """An outcome with a text of its own is news, and so is told by itself."""
    return all(
        action.event.name in together.events and not (action.outcome and action.outcome.text)
        for action in (first, other)
    ) and all(first.roles[role] == other.roles[role] for role in together.same)


def find_runs(
    steps: Sequence[Step], ways: Sequence[Together], is_seen: Callable[[Step], bool]
) -> dict[int, Telling | None]:
    """By a step's place: the run that it begins, or None if an earlier step tells it.

    Steps that have no text, or that the reader does not see, break no run.
    """
    named = {name for way in ways for name in way.events}
    told = [
        at
        for at, step in enumerate(steps)
        if (has_text(step.action) or step.action.event.name in named) and is_seen(step)
    ]
    runs: dict[int, Telling | None] = {}
    for number, at in enumerate(told):
        for way in () if at in runs else ways:
            end = number
            while end < len(told) and can_follow(way, steps[at].action, steps[told[end]].action):
                end += 1
            if end - number >= way.least:
                runs |= dict.fromkeys(told[number:end])
                runs[at] = Telling([steps[place] for place in told[number:end]], way)
                break
    return runs


def has_text(action: Action) -> bool:
    return bool(action.event.text or (action.outcome and action.outcome.text))
