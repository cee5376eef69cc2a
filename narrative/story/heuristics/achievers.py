"""Which actions can make true a test that reads a belief, or a number with too many values."""

from collections.abc import Iterator

from narrative.source.scalars import is_number
from narrative.story.heuristics.delete_relaxation import branches
from narrative.story.task.actions import Action
from narrative.story.task.terms import Apply, Fixed, Slot, Term, compiled, holds, slots_of


def can_move(slot: int, term: Term, is_up: bool) -> bool:
    match term:
        case Apply("if", (then, _, otherwise)):
            return can_move(slot, then, is_up) or can_move(slot, otherwise, is_up)
        case Apply("+" | "+=" | "-" | "-=" as sign, (Slot(read), Fixed(step), *_)):
            return read != slot or not is_number(step) or ((step > 0) == (sign[0] == "+")) == is_up
    return term != Slot(slot)


def _outermost_minds(term: Term) -> set[int]:
    match term:
        case Apply("believes", (Fixed(who), _)):
            return {who}
        case Apply(_, operands):
            return set().union(*map(_outermost_minds, operands))
    return set()


class Achievers:
    """A finder of the ways in which actions can achieve one test."""

    def __init__(self, term: Term, wanted: bool) -> None:
        self.term, self.wanted, self.slots = term, wanted, slots_of(term)
        self.minds, self._evaluate = _outermost_minds(term), compiled(term)
        # Whether it compares one mind's value with another's, or with the truth.
        operands = term.operands if isinstance(term, Apply) else ()
        self._reads_both = bool(self.minds) and sum(bool(slots_of(o)) for o in operands) > 1
        self._news: dict[Term, bool] = {}

    def _may_pass(self, slot: int, value: Term) -> bool:
        if isinstance(value, Fixed) and self.slots == [slot] and not self._reads_both:
            return holds(self._evaluate, {slot: value.value}) == self.wanted
        match self.term:
            case Apply("<" | "<=" | ">" | ">=" as sign, (Slot(read), other)) if read == slot:
                return slot in slots_of(other) or can_move(
                    slot, value, (sign[0] == ">") == self.wanted
                )
        return True

    def ways(self, action: Action) -> Iterator[tuple[Term, ...]]:
        """For each way in which the action may make it pass, what else that takes."""
        sights: list[tuple[Term, ...]] = [()]
        if self.minds and action.seen_by is not None and not self._reads_both:
            sights = [(action.seen_by[who],) for who in self.minds]
        for slot in self.slots:
            for conditions, value in branches(slot, action.changes.get(slot, Slot(slot))):
                if self._may_pass(slot, value):
                    yield from ((*conditions, *sight) for sight in sights)
        if not self.minds:
            return
        for change in action.belief_changes:
            if change.slot in self.slots and self._may_pass(change.slot, change.value):
                yield from [(change.condition,)] * (not self.minds.isdisjoint(change.chain))
        # A witness who is surprised learns what the action needed, or stops being sure.
        for need in () if action.event.trigger else (*action.needs, *action.belief_needs):
            if need.term not in self._news:
                self._news[need.term] = self._is_news(need.term)
            if self._news[need.term]:
                yield from sights

    def _is_news(self, need: Term) -> bool:
        match need:
            case Apply("is" | "==", (Slot(slot), Fixed() as value)):
                return slot in self.slots and self._may_pass(slot, value)
        if need is self.term or set(self.slots).isdisjoint(slots_of(need)):
            return False
        values = map(Fixed, (None, True, False))
        return len(self.slots) > 1 or any(self._may_pass(self.slots[0], v) for v in values)
