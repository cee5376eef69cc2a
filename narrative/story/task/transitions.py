"""The transition function: what is applicable in a state, and where each action leads."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise
from typing import Any, NamedTuple, TypeAlias

from narrative.engine.expressions.operators import truth
from narrative.engine.runtime.rule import located
from narrative.language.tree import Malformed
from narrative.story.task.actions import Action, Explanation, Narrowing, Precondition
from narrative.story.task.fluents import Values
from narrative.story.task.task import Task
from narrative.story.task.terms import Apply, Fixed, Slot, all_hold, compiled, holds, slots_of

# A tuple of values, or in a task with agents a `BeliefState`. Either gives `state[slot]`.
State: TypeAlias = Any
_MOST_TRIGGERS = 1_000


class Step(NamedTuple):
    """One action or trigger, as it happened."""

    action: Action
    before: State
    after: State
    reasons: tuple[Explanation, ...] = ()


class Transition(NamedTuple):
    """An action, if any, with the triggers that it set off, and the state where they end."""

    steps: list[Step]
    state: State

    @property
    def events(self) -> int:
        """How many it adds to a plot's length, in which triggers do not count."""
        return sum(not step.action.event.trigger for step in self.steps)


class StateSpace:
    """A task's states and transitions, which is all that searches, games and surveys see of it.

    Here a state is a tuple of values. `BeliefSpace` carries the same transitions into beliefs.
    """

    def __init__(self, task: Task) -> None:
        self.task = task
        self.cache: dict[Any, Any] = {}
        self._goals = {
            name: [compiled(n.term) for n in needs] for name, needs in task.goals.items()
        }

    def initial(self, values: Values, depth: int) -> State:
        """Before any trigger. `depth` is how deep explanations may nest."""
        return values

    def values(self, state: State) -> Values:
        return state  # type: ignore[no-any-return]

    def is_over(self, state: State) -> bool:
        return truth(state[0])

    def satisfies(self, state: State, goal: str) -> bool:
        return all_hold(self._goals[goal], state)

    def holds(self, state: State, action: Action) -> bool:
        return all_hold(action.tests, state)

    def _candidates(self, state: State) -> list[Action]:
        return list(self.task.successors.applicable(state))

    def applicable(self, state: State) -> list[Action]:
        actions = [] if self.is_over(state) else self._candidates(state)
        if self.task.has_priorities and actions:
            top = max(action.event.priority for action in actions)
            return [a for a in actions if a.event.priority == top or a.event.is_hosts]
        return actions

    def is_applicable(self, state: State, action: Action) -> bool:
        is_open = self.holds(state, action) and not self.is_over(state)
        return is_open and not (self.task.has_priorities and self.rival(state, action))

    def rival(self, state: State, action: Action) -> Action | None:
        """One of a higher priority, which keeps it from happening."""
        rivals = () if action.event.is_hosts else self.task.rivals(self.values(state), action)
        return next((other for other in rivals if self.holds(state, other)), None)

    def open_actions(self, state: State, only: Narrowing) -> Iterator[Action]:
        """`applicable`, one at a time, and without the host's."""
        top = None
        for action in (
            () if self.is_over(state) else self.task.open_actions(self.values(state), only)
        ):
            if action.event.is_hosts or not self.holds(state, action):
                continue
            if top is None:
                highest = action
                while self.task.has_priorities and (other := self.rival(state, highest)):
                    highest = other
                top = highest.event.priority
            if action.event.priority == top:
                yield action

    def apply(self, state: State, action: Action, context: State = None) -> State:
        """The action's effects, before any trigger. They read `context`, if there is one."""
        values, context = list(state), context or state
        if self.task.timers and not (action.event.trigger or action.event.is_hosts):
            for slot in self.task.timers:
                values[slot] = values[slot] - 1 or None if values[slot] else None
        try:
            for slot, value in action.effects:
                values[slot] = value(context)
        except Malformed as error:
            raise located(error, action.event.node.get("then") or action.event.node) from None
        return tuple(values)

    def _fire(self, state: State) -> tuple[Action | None, State] | None:
        """The first trigger that would change something, with the state that it leaves."""
        for trigger in () if self.is_over(state) else self.task.due_triggers.applicable(state):
            if (after := self.apply(state, trigger)) != state:
                return trigger, after
        return None

    def settled(self, state: State, steps: list[Step] | None = None) -> State:
        """The state once no trigger is left to fire. Those worth telling are added to `steps`."""
        last = None
        for _ in range(max(_MOST_TRIGGERS, 4 * len(self.task.fluents)) + 1):
            if (fired := self._fire(state)) is None:
                return state
            before, (trigger, state) = state, fired
            last = trigger or last
            if steps is not None and trigger:
                is_told = trigger.event.text or self.values(before) != self.values(state)
                steps += [Step(trigger, before, state)] if is_told else []
        event = (last or next(self.task.due_triggers.applicable(self.values(state)))).event
        fix = "Have its 'then' make its 'when' false, or add once: true."
        raise event.node.key_error(f"the trigger '{event.name}' fires without end", fix)

    def successor(self, state: State, action: Action) -> State:
        state = self.apply(state, action)
        return self.settled(state) if self.task.has_triggers else state

    def transition(
        self, state: State, action: Action | None = None, reasons: tuple[Explanation, ...] = ()
    ) -> Transition:
        """`successor`, with each step on the way. With no action, only triggers fire."""
        steps = [Step(action, state, self.apply(state, action), reasons)] if action else []
        return Transition(steps, self.settled(steps[0].after if steps else state, steps))

    def beginnings(self, values: Values, depth: int) -> list[Transition]:
        """The ways to begin. An opening event first sets the world to its own conditions."""
        if not (openings := self.task.openings):
            start = self.transition(self.initial(values, depth))
            if not self.task.opens_anywhere or self.applicable(start.state):
                return [start]
        return self.opened_by(openings or self.task.actions, values, depth)

    def opened_by(self, openings: Iterable[Action], values: Values, depth: int) -> list[Transition]:
        starts = [
            (self.initial(_meeting(values, a), depth), a) for a in openings if not a.event.is_hosts
        ]
        return [self.transition(*start) for start in starts if self.holds(*start)]

    def weight(self, state: State, action: Action, others: Sequence[Action]) -> float:
        """An event's weight is shared among the ways in which it is applicable."""
        values, alike = (
            self.values(state),
            [other for other in others if other.event is action.event],
        )
        chances = sum(round(float(other.odds[1](values)) * 1e6) for other in alike) or 1
        return float(action.odds[0](values)) * float(action.odds[1](values)) * 1e6 / chances


def _meeting(start: Values, opening: Action) -> Values:
    values = list(start)
    for need in opening.needs:
        is_bound = isinstance(need.term, Apply) and need.term.operator[0] in "<>"
        if not (is_bound and holds(compiled(need.term), values)) and (setting := as_setting(need)):
            values[setting[0]] = setting[1]
    bounds: dict[int, list[float]] = {}
    for need in opening.needs:
        match need.term:
            case Apply("<" | "<=" | ">" | ">=", (Slot(slot), Fixed(int() | float() as bound))):
                bounds.setdefault(slot, []).append(bound)
    for slot, ends in bounds.items():  # No whole number may lie between them.
        tests = [compiled(n.term) for n in opening.needs if slots_of(n.term) == [slot]]
        tries = [values[slot], *((a + b) / 2 for a, b in pairwise(sorted(ends)))]
        values[slot] = next((v for v in tries if all_hold(tests, {slot: v})), values[slot])
    return tuple(values)


def as_setting(need: Precondition) -> tuple[int, Any] | None:
    """A slot, and a value for it that meets the condition."""
    match need.term:
        case Slot(slot):
            return slot, True
        case Apply("not", (Slot(slot),)):
            return None if isinstance(need.source, str) else (slot, False)
        case Apply("==", (Slot(slot), Fixed(value))) | Apply("==", (Fixed(value), Slot(slot))):
            return slot, value
        case Apply(">" | ">=" | "<" | "<=" as sign, (Slot(slot), Fixed(int() | float() as bound))):
            return slot, bound + {">": 1, "<": -1}.get(sign, 0)
        case Apply("in", (Slot(slot), Fixed((value, *_)))):
            return slot, value
    return None
