"""Deals a story's starting values afresh, as a game randomizer does, keeping it winnable."""

from collections.abc import Callable

from narrative.story.plotting import can_be_won
from narrative.story.terms import State
from narrative.story.world import World

_WHOLE_DEALS = 20


def shuffled(world: World, state: State, pick: Callable[[int], int]) -> State:
    groups = [[world.grounding.slots[path] for path in group] for group in world.model.shuffle]
    if not groups:
        return state

    def is_sound(start: State) -> bool:
        firsts = (steps[-1].after if steps else start for steps in world.beginnings(start))
        return any(can_be_won(world, first, "") for first in firsts)

    for _ in range(_WHOLE_DEALS):
        values = list(state)
        for slots in groups:
            left = [state[slot] for slot in slots]
            for slot in slots:
                values[slot] = left.pop(pick(len(left)))
        if is_sound(tuple(values)):
            return tuple(values)
    # Where few deals can be won, single swaps lead from the file's own to another.
    for slots in groups * 3:
        for slot in slots:
            values, other = list(state), slots[pick(len(slots))]
            values[slot], values[other] = values[other], values[slot]
            if is_sound(tuple(values)):
                state = tuple(values)
    return state
