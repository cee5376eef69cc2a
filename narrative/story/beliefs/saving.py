"""Saves beliefs as differences from the world, so that everyone sees what a host changes."""

from functools import cache
from typing import Any

from narrative.story.beliefs.space import BeliefSpace
from narrative.story.beliefs.states import BeliefState
from narrative.story.task.fluents import Values, frozen
from narrative.traversal import closure


def restore_beliefs(
    space: BeliefSpace, world: Values, saved: list[dict[str, Any]], depth: int
) -> BeliefState:
    slots = {".".join(fluent): slot for slot, fluent in enumerate(space.task.fluents)}

    @cache
    def build(number: int, levels: int) -> BeliefState:
        """A mind that the save lacks, after an edit, agrees with the level above."""
        values, entry = list(world), saved[number]
        for name in entry["differs"].keys() & slots.keys():
            values[slots[name]] = frozen(entry["differs"][name])
        facts = space.facts(tuple(values))
        numbers = (entry["views"].get(name, number) for name in space.names if levels)
        views = tuple(build(inner, levels - 1) for inner in numbers)
        return space.view(facts, views) if views else space.alone(facts)

    return build(0, space.levels(depth))


def save_beliefs(space: BeliefSpace, root: BeliefState) -> list[dict[str, Any]]:
    numbers = {view: number for number, view in enumerate(closure([root], lambda view: view.views))}
    names, entries = [".".join(fluent) for fluent in space.task.fluents], []
    for view in numbers:
        inner = zip(space.names, view.views, strict=True) if view.depth else ()
        pairs = zip(names, view.facts.values, root.facts.values, strict=True)
        differs = {name: value for name, value, truth in pairs if value != truth}
        entries.append({"differs": differs, "views": {name: numbers[v] for name, v in inner}})
    return entries
