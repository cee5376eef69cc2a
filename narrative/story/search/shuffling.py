"""Deals a story's starting values afresh, as a game randomizer does, keeping it winnable."""

from collections.abc import Callable

from narrative.engine.runtime.keyed import seed_of
from narrative.engine.runtime.run import Run
from narrative.seeds import keyed_stream
from narrative.story.heuristics.ff import relaxed
from narrative.story.search.classical_planner import can_be_won
from narrative.story.task.task import World
from narrative.story.task.terms import State

_WHOLE_DEALS = 20


def _groups(world: World) -> list[list[int]]:
    return [[world.grounding.slots[path] for path in group] for group in world.model.shuffle]


def rotations(world: World, state: State) -> list[State]:
    """The state, and others in which each shuffled variable takes each of its group's values."""
    groups = _groups(world)
    deals = (
        {
            slot: state[group[(at + turn) % len(group)]]
            for group in groups
            for at, slot in enumerate(group)
        }
        for turn in range(max(map(len, groups), default=1))
    )
    return [tuple(deal.get(slot, value) for slot, value in enumerate(state)) for deal in deals]


def shuffled(
    world: World, state: State, run: Run, has_plot: Callable[[State], bool] = bool
) -> State:
    """The deal follows from the seed alone, so a seed's story is a way through its game."""
    groups = _groups(world)
    if not groups:
        return state
    draw = keyed_stream(seed_of(run), f"shuffle {world.model.name}")

    def pick(count: int) -> int:
        return int(draw() * count)

    relaxed(world, rotations(world, state))  # It covers every deal, so none needs its own.

    def is_sound(start: State) -> bool:
        firsts = (steps[-1].after if steps else start for steps in world.beginnings(start))
        return any(can_be_won(world, first, "") for first in firsts) and has_plot(start)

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
