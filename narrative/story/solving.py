"""Picks how a story is grounded and searched, by the size of its world."""

from collections.abc import Iterable
from contextlib import suppress
from math import prod

from narrative.story.search.solver import Solver
from narrative.story.task.domain import Domain
from narrative.story.task.fluents import Values
from narrative.story.task.grounding import TooLarge
from narrative.story.task.story_task import Read, StoryTask

_MOST_TASKS_KEPT = 8
# Past any of these, a story is large. Its events are then grounded only where they can matter.
MOST_BINDINGS, MOST_ACTIONS, MOST_ACTIONS_WITH_MINDS, MOST_MINDS = 20_000, 1_500, 500, 12


def solver_for(
    domain: Domain, read: Read, must: Iterable[str] = (), never: Iterable[str] = ()
) -> tuple[Solver, Values]:
    """With its starting values. A task is kept while the constants in it stay the same."""
    key = domain.must.union(must), domain.never.union(never)
    for other_key, task in domain.tasks:
        # By repr, since true and 1 are equal but print differently.
        if (
            other_key == key
            and not task.is_worn
            and all(repr(read(f)) == repr(v) for f, v in task.grounder.constants.items())
        ):
            break
    else:
        task = _new_task(domain, read, *key)
        kept = [pair for pair in domain.tasks if not pair[1].is_worn]
        domain.tasks = [(key, task), *kept[: _MOST_TASKS_KEPT - 1]]
    if not task.is_lazy:
        return Solver(task), task.values_from(read)
    from narrative.story.large.widening import WideningSolver

    return WideningSolver(task), task.values_from(read)


def _new_task(domain: Domain, read: Read, must: frozenset[str], never: frozenset[str]) -> StoryTask:
    if not domain.may_narrow:
        return StoryTask(domain, read, must, never)
    events = domain.events.values()
    bindings = sum(prod(len(domain.fillers(e, role)) for role in e.roles) for e in events)
    if bindings <= MOST_BINDINGS and len(domain.wants) <= MOST_MINDS:
        with suppress(TooLarge):
            most = MOST_ACTIONS_WITH_MINDS if domain.has_beliefs else MOST_ACTIONS
            task = StoryTask(domain, read, must, never, most)
            if len(task.agents) <= MOST_MINDS:
                return task
    from narrative.story.large.world import World

    return World(domain, read, must, never)
