"""Saves beliefs as differences from the world, so that everyone sees what a host changes."""

from collections import Counter
from functools import cache
from typing import Any

from narrative.story.beliefs.space import BeliefSpace
from narrative.story.beliefs.states import BeliefState, Valuation
from narrative.story.task.fluents import Values, frozen
from narrative.traversal import closure

_FEWEST_ALIKE = 13


def restore_beliefs(
    space: BeliefSpace, world: Values, saved: list[dict[str, Any]], depth: int
) -> BeliefState:
    slots = {".".join(fluent): slot for slot, fluent in enumerate(space.task.fluents)}
    truth = space.facts(world)

    @cache
    def facts_of(number: int) -> Valuation:
        differs = saved[number]["differs"]
        changes = [(slots[name], frozen(value)) for name, value in differs.items() if name in slots]
        return space.values_with(truth, changes) if changes else truth

    @cache
    def build(number: int, levels: int) -> BeliefState:
        """A mind that the save lacks agrees with the one under "*", or with the level above."""
        if not levels:
            return space.alone(facts_of(number))
        named = saved[number]["views"]
        usual = named.get("*", number)
        views = tuple([build(named.get(name, usual), levels - 1) for name in space.names])
        return space.view(facts_of(number), views)

    return build(0, space.levels(depth))


def save_beliefs(space: BeliefSpace, root: BeliefState) -> list[dict[str, Any]]:
    views = closure([root], lambda view: dict.fromkeys(view.views))
    numbers = {view: number for number, view in enumerate(views)}
    names = [".".join(fluent) for fluent in space.task.fluents]

    @cache
    def differences(facts: Valuation) -> dict[str, Any]:
        pairs = zip(names, facts.values, root.facts.values, strict=True)
        return {name: value for name, value, truth in pairs if value != truth}

    def inner(view: BeliefState) -> dict[str, int]:
        """In a crowd, most minds agree."""
        [(usual, count)] = Counter(view.views).most_common(1)
        pairs = zip(space.names, view.views, strict=True)
        if count < _FEWEST_ALIKE:
            return {name: numbers[other] for name, other in pairs}
        return {"*": numbers[usual]} | {n: numbers[v] for n, v in pairs if v is not usual}

    return [
        {"differs": dict(differences(view.facts)), "views": inner(view) if view.depth else {}}
        for view in numbers
    ]
