"""A grounded story: its actions, its goals and its ways to begin."""

from collections.abc import Callable, Sequence
from typing import Any

from narrative.language.expressions import Operation, Variable
from narrative.story.task.actions import Action, Need
from narrative.story.task.domain import THE_END, Model, Path
from narrative.story.task.terms import (
    Call,
    Evaluate,
    Fixed,
    Slot,
    State,
    belief_depth,
    call,
    compiled,
)
from narrative.story.task.transitions import Dynamics, Step, all_hold, holds
from narrative.story.task.translation import Grounding
from narrative.story.task.wants import WITNESS

Read = Callable[[Path], Any]


class World(Dynamics):
    def __init__(
        self, model: Model, read: Read, must: frozenset[str], never: frozenset[str]
    ) -> None:
        self.model = model
        grounding = self.grounding = Grounding(model, read)
        end = grounding.slot(THE_END)
        everything = [
            a for event in model.events.values() for a in grounding.actions(event, must | never)
        ]
        triggers = [action for action in everything if action.event.trigger]
        allowed = [a for a in everything if not a.event.trigger and a.event.name not in never]
        self.openings = [action for action in allowed if action.event.opening]
        actions = [action for action in allowed if not action.event.opening]
        # What each act must reach, and under "" what the whole plot must.
        self.goals = {name: grounding.goal(act) for name, act in model.acts.items()}
        self.ending = grounding.goal(model.goal) if model.goal else []
        if model.is_walked:
            self.ending = [Need(end, "theEnd")]
        self.goals[""] = self.ending + self._marks(must, never)
        for group in model.shuffle:
            for path in group:
                grounding.slot(path)
        self.wants = {
            name: [grounding.want(want) for want in wants] for name, wants in model.wants.items()
        }
        self.first_beliefs = [
            (tuple(map(grounding.mind, chain)), grounding.slot(path).number, value)
            for chain, path, value in model.beliefs
        ]
        self._add_witnesses([action for action in allowed if action.event.seen_by is not None])
        self.has_minds = bool(grounding.minds)
        # Searches of the plain world see only the conditions that read no belief.
        self.whole_goals = self.goals
        self.goals = {
            name: [n for n in needs if not belief_depth(n.term)]
            for name, needs in self.goals.items()
        }
        super().__init__(list(grounding.slots), actions, triggers)
        self._visible = [
            slot for slot, path in enumerate(self.paths) if not path[0].startswith("$")
        ]
        self._tests = {
            name: [compiled(n.term) for n in needs] for name, needs in self.goals.items()
        }
        # What searches have worked out about this world, for later ones.
        self.notes: dict[Any, Any] = {}

    def _add_witnesses(self, actions: list[Action]) -> None:
        grounding = self.grounding
        for action in actions:
            for tree in action.event.seen_by or ():
                match tree:
                    case Operation("==", (witness, Variable((name,)))) if witness == WITNESS:
                        if (member := action.roles.get(name, name)) in self.model.cast:
                            grounding.mind(member)
        count = -1
        while count != (count := len(grounding.minds)):  # A condition may bring in another mind.
            for action in actions:
                grounding.add_witnesses(action)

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
        return all_hold(self._tests[goal], state)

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
