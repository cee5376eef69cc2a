"""What is open in a state, and the state that it leads to."""

from collections.abc import Iterator, Sequence
from functools import reduce
from operator import getitem, or_
from typing import Any, NamedTuple

from narrative.engine.expressions.operators import truth
from narrative.engine.limits.interrupts import yield_point
from narrative.engine.runtime.rule import located
from narrative.errors import NarrativeError
from narrative.language.tree import Malformed
from narrative.story.task.actions import Action
from narrative.story.task.domain import Path
from narrative.story.task.terms import Evaluate, State, compiled, slots_of

MOST_TRIGGERS = 1_000


class Step(NamedTuple):
    action: Action
    before: State
    after: State
    # In a story with minds, what the step was to them.
    moment: Any = None


class _RuledOut(dict[Any, int]):
    """For one slot: each value, to the bit mask of the actions that it rules out."""

    def __init__(self, slot: int) -> None:
        self.slot = slot
        self.tests: dict[Any, int] = {}

    def __missing__(self, value: Any) -> int:
        state = {self.slot: value}
        failing = (mask for term, mask in self.tests.items() if not holds(compiled(term), state))
        self[value] = reduce(or_, failing, 0)
        return self[value]


def holds(test: Evaluate, state: Any) -> bool:
    """Needs are tested apart, so one that another guards may meet a value it cannot take."""
    try:
        value = test(state)
        return value is True or (value is not False and truth(value))
    except Malformed:
        return False


def all_hold(tests: list[Evaluate], state: State) -> bool:
    for test in tests:  # noqa: SIM110 (a generator costs more than most of these tests)
        if not holds(test, state):
            return False
    return True


class Menu:
    """Finds the open actions with one lookup a slot, not one test an action."""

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

    def open(self, state: State) -> Iterator[Action]:
        mask = self._all & ~reduce(or_, map(getitem, self._by_slot, state), 0)
        while mask:
            bit = (mask & -mask).bit_length() - 1
            mask &= mask - 1
            if all_hold(self._wider[bit], state):
                yield self.actions[bit]


class Dynamics:
    """Ground actions and triggers over numbered slots. Slot 0 says whether the story is over."""

    def __init__(self, paths: list[Path], actions: list[Action], triggers: list[Action]) -> None:
        self.paths, self.actions, self.triggers = paths, actions, triggers
        for number, action in enumerate(actions):
            action.number = number
        self.timers = [slot for slot, path in enumerate(paths) if path[0] == "$wait"]
        self.menu, self.trigger_menu = (Menu(a, len(paths)) for a in (actions, triggers))
        self.has_priorities = len({action.event.priority for action in actions}) > 1

    def is_over(self, state: State) -> bool:
        return truth(state[0])

    def open(self, state: State) -> list[Action]:
        if self.is_over(state):
            return []
        return self.foremost(list(self.menu.open(state)))

    def foremost(self, actions: list[Action]) -> list[Action]:
        if self.has_priorities and actions:
            top = max(action.event.priority for action in actions)
            return [action for action in actions if action.event.priority == top]
        return actions

    def is_open(self, state: State, action: Action) -> bool:
        if self.has_priorities:
            return action in self.open(state)
        return not self.is_over(state) and all_hold(action.tests, state)

    def changed(self, state: State, action: Action, context: Any = None) -> State:
        """Effects read `context`, if there is one: a view, whose beliefs they can then read."""
        values, context = list(state), context or state
        if self.timers and not action.event.trigger:
            for slot in self.timers:
                values[slot] = values[slot] - 1 or None if values[slot] else None
        try:
            for slot, value in action.effects:
                values[slot] = value(context)
        except Malformed as error:
            raise located(error, action.event.node.get("then") or action.event.node) from None
        return tuple(values)

    def after(self, state: State, action: Action) -> State:
        state = self.changed(state, action)
        return steps[-1].after if self.triggers and (steps := self.settle(state)) else state

    def steps(self, state: State, action: Action) -> list[Step]:
        """The action, and the triggers that it sets off."""
        changed = self.changed(state, action)
        return [Step(action, state, changed), *self.settle(changed)]

    def settle(self, state: State) -> list[Step]:
        """The first trigger that would change something fires, again and again until none would."""
        steps: list[Step] = []
        while not self.is_over(state):
            for trigger in self.trigger_menu.open(state):
                if (changed := self.changed(state, trigger)) != state:
                    steps.append(Step(trigger, state, changed))
                    state = changed
                    break
            else:
                break
            if len(steps) > MOST_TRIGGERS:
                raise endless(trigger)
        return steps

    def settled(self, state: State) -> State:
        return steps[-1].after if (steps := self.settle(state)) else state


def endless(trigger: Action) -> NarrativeError:
    return NarrativeError(
        f"the trigger '{trigger.event.name}' fires without end",
        trigger.event.node.key_location,
        "Have its 'then' make its 'when' false, or add once: true.",
    )
