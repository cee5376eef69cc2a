"""The rules of a grounded story: what is open in a state, and the state that it leads to."""

from collections.abc import Callable, Iterator, Sequence
from functools import reduce
from operator import getitem, or_
from typing import Any, NamedTuple

from narrative.engine.operators import truth
from narrative.engine.pacing import breathe
from narrative.engine.rule import located
from narrative.errors import NarrativeError
from narrative.language.tree import Malformed
from narrative.story.grounding import Action, Grounding, Need
from narrative.story.model import THE_END, Model, Path
from narrative.story.terms import Call, Evaluate, Fixed, Slot, State, call, compiled, slots_of

_MOST_TRIGGERS = 1_000
Read = Callable[[Path], Any]


class Step(NamedTuple):
    action: Action
    before: State
    after: State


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


def _all_hold(tests: list[Evaluate], state: State) -> bool:
    for test in tests:  # noqa: SIM110 (a generator costs more than most of these tests)
        if not holds(test, state):
            return False
    return True


class _Menu:
    """Finds the open actions with one lookup a slot, not one test an action."""

    def __init__(self, actions: Sequence[Action], slots: int) -> None:
        self.actions, self._all = actions, (1 << len(actions)) - 1
        self._by_slot = [_RuledOut(slot) for slot in range(slots)]
        self._wider: list[list[Evaluate]] = []
        for bit, action in enumerate(actions):
            breathe()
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
            if _all_hold(self._wider[bit], state):
                yield self.actions[bit]


class World:
    def __init__(
        self, model: Model, read: Read, must: frozenset[str], never: frozenset[str]
    ) -> None:
        self.model = model
        grounding = self.grounding = Grounding(model, read)
        self._end = grounding.slot(THE_END).number
        everything = [
            a for event in model.events.values() for a in grounding.actions(event, must | never)
        ]
        self.triggers = [action for action in everything if action.event.trigger]
        allowed = [a for a in everything if not a.event.trigger and a.event.name not in never]
        self.openings = [action for action in allowed if action.event.opening]
        self.actions = [action for action in allowed if not action.event.opening]
        for number, action in enumerate(self.actions):
            action.number = number
        # What each act must reach, and under "" what the whole plot must.
        self.goals = {name: grounding.goal(act) for name, act in model.acts.items()}
        self.ending = grounding.goal(model.goal) if model.goal else []
        if model.is_walked:
            self.ending = [Need(Slot(self._end), "theEnd")]
        self.goals[""] = self.ending + self._marks(must, never)
        for group in model.shuffle:
            for path in group:
                grounding.slot(path)
        self.paths = list(grounding.slots)
        self.timers = [slot for slot, path in enumerate(self.paths) if path[0] == "$wait"]
        self._visible = [
            slot for slot, path in enumerate(self.paths) if not path[0].startswith("$")
        ]
        self._tests = {
            name: [compiled(n.term) for n in needs] for name, needs in self.goals.items()
        }
        self._menu, self._trigger_menu = (
            _Menu(a, len(self.paths)) for a in (self.actions, self.triggers)
        )
        self.has_priorities = len({action.event.priority for action in self.actions}) > 1
        # What searches have worked out about this world, for later ones.
        self.notes: dict[Any, Any] = {}

    def _marks(self, must: frozenset[str], never: frozenset[str]) -> list[Need]:
        def mark(name: str) -> Slot:
            return self.grounding.slot(("$happened", name))

        unwanted = [name for name in sorted(never) if self.model.events[name].trigger]
        needs = [Need(mark(name), f"'{name}' to happen") for name in sorted(must)]
        return needs + [Need(call("not", mark(n)), f"'{n}' not to happen") for n in unwanted]

    def state_from(self, read: Read) -> State:
        return tuple(map(read, self.paths))

    def facts(self, state: State) -> dict[Path, Any]:
        """Every value of the world, by path."""
        changing = {self.paths[slot]: state[slot] for slot in self._visible}
        stated = {p: v for p, v in self.grounding.constants.items() if p in self.model.start}
        return self.model.start | stated | changing

    def visible(self, state: State) -> State:
        """The state less the engine's own marks, so that coming full circle can be seen."""
        return tuple([state[slot] for slot in self._visible])

    def reached(self, goal: str, state: State) -> bool:
        return _all_hold(self._tests[goal], state)

    def is_over(self, state: State) -> bool:
        return truth(state[self._end])

    def open(self, state: State) -> list[Action]:
        if self.is_over(state):
            return []
        actions = list(self._menu.open(state))
        if self.has_priorities and actions:
            top = max(action.event.priority for action in actions)
            return [action for action in actions if action.event.priority == top]
        return actions

    def is_open(self, state: State, action: Action) -> bool:
        if self.has_priorities:
            return action in self.open(state)
        return not self.is_over(state) and _all_hold(action.tests, state)

    def _changed(self, state: State, action: Action) -> State:
        values = list(state)
        if self.timers and not action.event.trigger:
            for slot in self.timers:
                values[slot] = values[slot] - 1 or None if values[slot] else None
        try:
            for slot, value in action.effects:
                values[slot] = value(state)
        except Malformed as error:
            raise located(error, action.event.node.get("then") or action.event.node) from None
        return tuple(values)

    def after(self, state: State, action: Action) -> State:
        state = self._changed(state, action)
        return steps[-1].after if self.triggers and (steps := self.settle(state)) else state

    def steps(self, state: State, action: Action) -> list[Step]:
        """The action, and the triggers that it sets off."""
        changed = self._changed(state, action)
        return [Step(action, state, changed), *self.settle(changed)]

    def settle(self, state: State) -> list[Step]:
        """The first trigger that would change something fires, again and again until none would."""
        steps: list[Step] = []
        while not self.is_over(state):
            for trigger in self._trigger_menu.open(state):
                if (changed := self._changed(state, trigger)) != state:
                    steps.append(Step(trigger, state, changed))
                    state = changed
                    break
            else:
                break
            if len(steps) > _MOST_TRIGGERS:
                raise NarrativeError(
                    f"the trigger '{trigger.event.name}' fires without end",
                    trigger.event.node.key_location,
                    "Have its 'then' make its 'when' false, or add once: true.",
                )
        return steps

    def settled(self, state: State) -> State:
        return steps[-1].after if (steps := self.settle(state)) else state

    def beginnings(self, state: State) -> list[list[Step]]:
        """The ways to begin. An opening event first sets the world to its own conditions."""
        openings = self.openings
        if not openings and self.model.is_walked and not self.model.start:
            openings = [] if self.open(self.settled(state)) else self.actions
        found = []
        for action in openings:
            values = list(state)
            for need in action.needs:
                is_met = (
                    isinstance(need.term, Call)
                    and need.term.operator[0] in "<>"
                    and holds(compiled(need.term), values)
                )
                if not is_met and (setting := as_setting(need)):
                    values[setting[0]] = setting[1]
            if all(holds(compiled(need.term), values) for need in action.needs):
                found.append(self.steps(tuple(values), action))
        return found if openings else [self.settle(state)]

    def weight(self, action: Action, state: State, others: Sequence[Action]) -> float:
        """An event's weight is shared among the ways in which it is open."""
        alike = [other for other in others if other.event is action.event]
        chances = sum(round(_number(other.odds[1], state) * 1e6) for other in alike) or 1
        return _number(action.odds[0], state) * _number(action.odds[1], state) * 1e6 / chances


def _number(value: Evaluate, state: State) -> float:
    return float(value(state))


def as_setting(need: Need) -> tuple[int, Any] | None:
    match need.term:
        case Slot(slot):
            return slot, True
        case Call("not", (Slot(slot),)):
            return None if isinstance(need.source, str) else (slot, False)
        case Call("==", (Slot(slot), Fixed(value))) | Call("==", (Fixed(value), Slot(slot))):
            return slot, value
        case Call(">" | ">=" | "<" | "<=" as sign, (Slot(slot), Fixed(int() | float() as bound))):
            return slot, bound + {">": 1, "<": -1}.get(sign, 0)
        case Call("in", (Slot(slot), Fixed((value, *_)))):
            return slot, value
    return None
