"""The successor generator, which finds the actions that apply to some values."""

from collections.abc import Iterator, Sequence
from functools import reduce
from operator import getitem, or_
from typing import Any, Protocol

from narrative.engine.limits.interrupts import yield_point
from narrative.story.task.actions import Action
from narrative.story.task.fluents import Values
from narrative.story.task.terms import Evaluate, all_hold, compiled, holds, slots_of


class Successors(Protocol):
    """A finder of actions, in the order in which they are written."""

    def applicable(self, state: Values) -> Iterator[Action]:
        """Those whose plain conditions hold."""


class _RuledOut(dict[Any, int]):
    """A table for one slot, from each value to the bit mask of the actions that it rules out."""

    def __init__(self, slot: int) -> None:
        self.slot = slot
        self.tests: dict[Any, int] = {}

    def __missing__(self, value: Any) -> int:
        state = {self.slot: value}
        failing = (mask for term, mask in self.tests.items() if not holds(compiled(term), state))
        self[value] = reduce(or_, failing, 0)
        return self[value]


class SuccessorGenerator:
    """An index that finds the applicable actions with a lookup a slot, not a test an action."""

    def __init__(self, actions: Sequence[Action], slots: int) -> None:
        self.actions, self._all = actions, (1 << len(actions)) - 1
        self._by_slot = [_RuledOut(slot) for slot in range(slots)]
        self._wider: list[list[Evaluate]] = []
        for bit, action in enumerate(actions):
            yield_point()
            self._wider.append([])
            for need in action.needs:
                if len(slots_read := slots_of(need.term)) == 1:
                    tests = self._by_slot[slots_read[0]].tests
                    tests[need.term] = tests.get(need.term, 0) | 1 << bit
                else:
                    self._wider[bit].append(compiled(need.term))

    def applicable(self, state: Values) -> Iterator[Action]:
        mask = self._all & ~reduce(or_, map(getitem, self._by_slot, state), 0)
        while mask:
            bit = (mask & -mask).bit_length() - 1
            mask &= mask - 1
            if all_hold(self._wider[bit], state):
                yield self.actions[bit]
