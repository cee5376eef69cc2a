"""The most that a score could be, given the facts that have been reached."""

from collections.abc import Callable
from math import inf
from typing import Any, NamedTuple, TypeAlias

from narrative.source.scalars import is_number
from narrative.story.heuristics.delete_relaxation import DeleteRelaxation
from narrative.story.task import terms
from narrative.story.task.terms import Apply, Evaluate, Fixed, Slot, Term, compiled

_CONDITIONS = ("and", "or", "not", "is", "==", "!=", "<", "<=", ">", ">=", "in")


class _Sum(NamedTuple):
    """The total of several parts."""

    parts: "list[_Part]"


class _Best(NamedTuple):
    """The highest of the options whose facts have been reached."""

    options: "list[tuple[int, _Part]]"


class _Counter(NamedTuple):
    """A number with too many values to list. Once one of `moves` is reached, it can be anything."""

    number: int
    factor: float
    moves: list[int]


_Part: TypeAlias = float | _Sum | _Best | _Counter


class UtilityBound:
    """An upper bound on a utility. `move` gives the fact that a slot may have risen or fallen."""

    def __init__(
        self, term: Term, rules: DeleteRelaxation, move: Callable[[int, bool], int]
    ) -> None:
        self._rules, self._move = rules, move
        self._counters: list[Evaluate] = []
        self._relevant = 0
        self._known: dict[tuple[Any, ...], tuple[float, int]] = {}
        self._whole = self._part(term, 1)

    def _mask(self, *facts: int) -> int:
        self._relevant |= (mask := sum(1 << fact for fact in facts))
        return mask

    def _part(self, term: Term, factor: float) -> _Part:
        match term:
            case Fixed(value):
                return factor * value if is_number(value) else -inf
            case Apply("+" | "count", operands):
                return _Sum([self._part(operand, factor) for operand in operands])
            case Apply("-", (left, right)):
                return _Sum([self._part(left, factor), self._part(right, -factor)])
            case Apply("negative", (inner,)):
                return self._part(inner, -factor)
            case Apply("*", (Fixed(by), inner) | (inner, Fixed(by))) if is_number(by):
                return self._part(inner, factor * by)
            case Apply("if", (then, condition, otherwise)):
                return self._either(
                    condition, self._part(then, factor), self._part(otherwise, factor)
                )
            case Apply("points", (Apply(sign) as inner,)) if sign in (*_CONDITIONS, "count"):
                return self._part(inner, factor)
            case Apply(sign) if sign in _CONDITIONS:
                return self._either(term, factor, 0.0)
        if not terms.belief_depth(term) and (cases := self._rules.cases(term)) is not None:
            known = (
                (self._rules.of_case(case), value) for case, value in cases if is_number(value)
            )
            return _Best([(self._mask(*facts), factor * value) for facts, value in known])
        bare = term.operands[0] if isinstance(term, Apply) and term.operator == "points" else term
        ways = [factor > 0] if isinstance(bare, Slot) else [True, False]
        moves = [
            self._mask(self._move(slot, is_up)) for slot in terms.slots_of(term) for is_up in ways
        ]
        self._counters.append(compiled(term))
        return _Counter(len(self._counters) - 1, factor, moves)

    def _either(self, condition: Term, then: _Part, otherwise: _Part) -> _Best:
        yes, no = (self._mask(self._rules.fact(condition, wanted)) for wanted in (True, False))
        return _Best([(yes, then), (no, otherwise)])

    def counts(self, view: Any) -> tuple[Any, ...]:
        return tuple([counter(view) for counter in self._counters])

    def highest(self, reached: int, counts: tuple[Any, ...]) -> tuple[float, int]:
        """With the facts that it takes."""
        if (key := (reached & self._relevant, counts)) not in self._known:
            self._known[key] = _highest(self._whole, reached, counts)
        return self._known[key]


def _highest(part: _Part, reached: int, counts: tuple[Any, ...]) -> tuple[float, int]:
    if isinstance(part, _Sum):
        total, facts = 0.0, 0
        for value, needed in (_highest(inner, reached, counts) for inner in part.parts):
            if value == -inf:
                return -inf, 0
            total, facts = total + value, facts | needed
        return total, facts
    if isinstance(part, _Best):
        best = -inf, 0
        for needed, inner in part.options:
            if needed & reached == needed:
                value, more = _highest(inner, reached, counts)
                best = (value, needed | more) if value > best[0] else best
        return best
    if isinstance(part, _Counter):
        if move := next((move for move in part.moves if move & reached), 0):
            return inf, move
        return part.factor * counts[part.number] if is_number(counts[part.number]) else -inf, 0
    return part, 0
