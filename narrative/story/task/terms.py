"""Expressions with their roles filled in and their constants folded, over a state's slots."""

from collections.abc import Callable
from dataclasses import dataclass, field
from functools import lru_cache
from operator import itemgetter
from typing import Any, TypeAlias

from narrative.engine.expressions.functions import operation
from narrative.engine.expressions.operators import short_circuit, truth, updated
from narrative.engine.runtime.values import host_field
from narrative.language.tree import Malformed
from narrative.source.scalars import is_number, meaning, scalar_text
from narrative.story.task.fluents import frozen

Evaluate = Callable[[Any], Any]


@dataclass(frozen=True, slots=True)
class Fixed:
    """A constant."""

    value: Any


@dataclass(frozen=True, slots=True)
class Slot:
    """A fluent, by its place among a state's values."""

    number: int


@dataclass(slots=True, eq=False)
class Apply:
    """An operator applied. Grounding makes each once, so they compare by identity.

    Beside the expression language's operators there are these.
    `+=` and its kin take the old value, the change, and whether to make it. `field` takes a
    member, the tuple of all members, and then that field of each. `believes` takes a mind's number
    and what is read in it. `is` compares as Sabre does, with unknown equal to itself. `points`
    gives a number as it is, and anything else as 1 or 0.
    """

    operator: str
    operands: "tuple[Term, ...]"
    # What `slots_of` found, once it has been asked.
    slots: list[int] | None = field(default=None, init=False, repr=False)
    # What `compiled` made of it.
    function: Evaluate | None = field(default=None, init=False, repr=False)


Term: TypeAlias = Fixed | Slot | Apply
TRUE, UNSET = Fixed(True), Fixed(None)


class _NoRun:
    """What operators ask of a run. A world holds only plain values, so little is needed."""

    text = staticmethod(scalar_text)
    field = staticmethod(host_field)

    def spend(self, expansions: int) -> None:
        pass


_RUN: Any = _NoRun()
_PLAIN = frozenset({tuple, list, dict})


def call(operator: str, *operands: Term) -> Term:
    if operator in ("and", "or"):
        # A constant either settles it or, before the last place, adds nothing.
        kept: list[Term] = []
        for at, operand in enumerate(operands, 1):
            settles = isinstance(operand, Fixed) and truth(operand.value) == (operator == "or")
            if settles and (not kept or operator == "and"):
                return operand
            if settles or at == len(operands) or not isinstance(operand, Fixed):
                kept.append(operand)
        if len(kept) <= 1:
            return kept[0] if kept else Fixed(operator == "and")
        return Apply(operator, tuple(kept))
    if operator == "if" and isinstance(operands[1], Fixed):
        return operands[0 if truth(operands[1].value) else 2]
    if operator == "believes" and isinstance(operands[1], Fixed):
        return operands[1]
    term = Apply(operator, operands)
    if all(isinstance(operand, Fixed) for operand in operands):
        return Fixed(compiled(term)(()))
    return term


def slots_of(term: Term) -> list[int]:
    if isinstance(term, Apply):
        if term.slots is None:
            term.slots = list(dict.fromkeys(s for part in term.operands for s in slots_of(part)))
        return term.slots.copy()
    return [term.number] if isinstance(term, Slot) else []


def belief_depth(term: Term) -> int:
    """How many minds deep it reads."""
    if not isinstance(term, Apply):
        return 0
    operands = term.operands[:1] if term.operator == "field" else term.operands
    return max(map(belief_depth, operands), default=0) + (term.operator == "believes")


def _believed(who: int, term: Term) -> Evaluate:
    """A plain state has no minds, and there everyone believes what is so."""
    inner = compiled(term)
    if belief_depth(term):
        return lambda state: inner(state if type(state) in _PLAIN else state.views[who])
    return lambda state: inner(state if type(state) in _PLAIN else state.views[who].facts.values)


@lru_cache(maxsize=10_000)
def _is_word(text: str) -> bool:
    return meaning(text) is text


def _comparison(
    left: Evaluate, right: Evaluate, apply: Callable[..., Any], *, if_same: bool
) -> Evaluate:
    """Most compare two names, which need none of the operator's conversions."""

    def compare(state: Any) -> Any:
        one, other = left(state), right(state)
        if type(one) is str is type(other) and _is_word(one):
            return (one == other) is if_same
        return apply(_RUN, one, other)

    return compare


def _membership(left: Evaluate, right: Evaluate, apply: Callable[..., Any]) -> Evaluate:
    def is_in(state: Any) -> Any:
        one, some = left(state), right(state)
        if type(one) is str and type(some) is tuple and _is_word(one):
            return one in some
        return apply(_RUN, one, some)

    return is_in


def _field(holder: Evaluate, members: Evaluate, *values: Evaluate) -> Evaluate:
    fields = dict(zip(members(()), values, strict=True))
    return lambda state: fields[name](state) if (name := holder(state)) in fields else None


def compiled(term: Term) -> Evaluate:
    if isinstance(term, Fixed):
        value = term.value
        return lambda state: value
    if isinstance(term, Slot):
        return itemgetter(term.number)
    term.function = term.function or _applied(term)
    return term.function


def _applied(term: Apply) -> Evaluate:
    match term:
        # The commonest test. A word that spells no number equals only itself.
        case Apply("==", (Slot(slot), Fixed(str(word)))) if meaning(word) is word:
            return lambda state: state[slot] == word
        case Apply("!=", (Slot(slot), Fixed(str(word)))) if meaning(word) is word:
            return lambda state: state[slot] != word
        case Apply("is", (Slot(slot), Fixed(wanted))):
            return lambda state: state[slot] == wanted
        case Apply("believes", (Fixed(who), inner)):
            return _believed(who, inner)
    sign, parts = term.operator, [compiled(operand) for operand in term.operands]
    if sign in ("and", "or"):
        return short_circuit(parts, stop_at=sign == "or")
    if sign == "if":
        then, condition, otherwise = parts
        return lambda state: then(state) if truth(condition(state)) else otherwise(state)
    if sign == "is":
        return lambda state: parts[0](state) == parts[1](state)
    if sign == "points":
        return lambda state: v if is_number(v := meaning(parts[0](state))) else int(truth(v))
    if sign == "field":
        return _field(*parts)
    if sign == "count":
        return lambda state: sum([truth(part(state)) for part in parts])
    if sign in ("+=", "-=", "*=", "/="):
        old, change, is_due = parts
        return lambda state: (
            frozen(updated(_RUN, sign, old(state), change(state)))
            if truth(is_due(state))
            else old(state)
        )
    apply = operation(sign, len(parts))
    if sign in ("==", "!="):
        return _comparison(parts[0], parts[1], apply, if_same=sign == "==")
    if sign == "in":
        return _membership(parts[0], parts[1], apply)
    if sign in ("<", "<=", ">", ">="):
        left, right = parts
        return lambda state: apply(_RUN, left(state), right(state))
    return lambda state: frozen(apply(_RUN, *[part(state) for part in parts]))


def holds(test: Evaluate, state: Any) -> bool:
    """Needs are tested apart, so one that another guards may meet a value it cannot take."""
    try:
        value = test(state)
        return value is True or (value is not False and truth(value))
    except Malformed:
        return False


def all_hold(tests: list[Evaluate], state: Any) -> bool:
    for test in tests:  # noqa: SIM110 (a generator costs more than most of these tests)
        if not holds(test, state):
            return False
    return True
