"""Deals a story's starting values afresh, as a game randomizer does, keeping it winnable."""

from narrative.engine.runtime.apart import seed_of
from narrative.engine.runtime.run import Run
from narrative.seeds import keyed_stream
from narrative.story.search.planner import Brief
from narrative.story.search.solver import Solver
from narrative.story.task.fluents import Values

_WHOLE_DEALS = 20


def shuffled(solver: Solver, state: Values, run: Run) -> Values:
    """The deal follows from the seed alone, so a seed's story is a way through its game."""
    if not (groups := solver.task.shuffled):
        return state
    draw = keyed_stream(seed_of(run), f"shuffle {solver.domain.name}")

    def pick(count: int) -> int:
        return int(draw() * count)

    def is_sound(start: Values) -> bool:
        ways = solver.beginnings(start)
        return any(solver.can_be_won(way.state) for way in ways) and (
            not solver.task.agents or bool(solver.find(ways, Brief(length=solver.domain.length)))
        )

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
