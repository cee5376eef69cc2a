"""Deals a story's starting values afresh, as a game randomizer does, keeping it winnable."""

from narrative.engine.keyed import seed_of
from narrative.engine.run import Run
from narrative.engine.seeds import keyed_stream
from narrative.story.plotting import can_be_won
from narrative.story.relaxation import relaxed
from narrative.story.terms import State
from narrative.story.world import World

_WHOLE_DEALS = 20


def shuffled(world: World, state: State, run: Run) -> State:
    """The deal follows from the seed alone, so a seed's story is a way through its game."""
    groups = [[world.grounding.slots[path] for path in group] for group in world.model.shuffle]
    if not groups:
        return state
    draw = keyed_stream(seed_of(run), f"shuffle {world.model.name}")

    def pick(count: int) -> int:
        return int(draw() * count)

    # One relaxation covers every deal: each variable has had each of its group's values.
    turns = range(max(map(len, groups)))
    moved = [
        {slot: state[g[(at + turn) % len(g)]] for g in groups for at, slot in enumerate(g)}
        for turn in turns
    ]
    relaxed(
        world, [tuple(deal.get(slot, value) for slot, value in enumerate(state)) for deal in moved]
    )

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
