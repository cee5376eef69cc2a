"""What someone learns on seeing an action whose conditions they believed false."""

from collections.abc import Iterator
from functools import lru_cache
from typing import Any

from narrative.story.task.actions import Action
from narrative.story.task.terms import Apply, Fixed, Slot, Term, compiled, holds

# The minds that a value is read in, outermost first, and its slot.
Address = tuple[tuple[int, ...], int]
_test = lru_cache(maxsize=20_000)(compiled)


def corrections(action: Action, truth: Any, believed: Any) -> dict[Address, Any]:
    """An equality that they doubted becomes known. Any other doubt leaves the value unknown."""
    needs = [need.term for need in (*action.needs, *action.belief_needs)]
    if not all(holds(_test(need), truth) for need in needs):
        return {}
    known: dict[Address, Any] = {}
    unknown: dict[Address, None] = {}
    for term, wanted in (pair for need in needs for pair in _why_it_holds(need, True, truth)):
        if holds(_test(term), believed) != wanted:
            read = dict(_values_read(term, truth, ()))
            if _is_equality(term, wanted):
                known |= read
            else:
                unknown |= dict.fromkeys(read)
    return unknown | known


def _is_equality(term: Term, wanted: bool) -> bool:
    match term:
        case Apply("believes", (_, inner)):
            return _is_equality(inner, wanted)
        case Apply(sign):
            return sign == "field" or sign in (("==", "is") if wanted else ("!=",))
    return True


def _why_it_holds(term: Term, wanted: bool, truth: Any) -> Iterator[tuple[Term, bool]]:
    """The comparisons in those clauses of its disjunctive normal form that hold."""
    match term:
        case Apply("not", (inner,)):
            yield from _why_it_holds(inner, not wanted, truth)
        case Apply("and" | "or", operands):
            for operand in operands:
                if holds(_test(operand), truth) == wanted:
                    yield from _why_it_holds(operand, wanted, truth)
        case Apply("if", (then, condition, otherwise)):
            is_so = holds(_test(condition), truth)
            yield from _why_it_holds(condition, is_so, truth)
            yield from _why_it_holds(then if is_so else otherwise, wanted, truth)
        case _:
            yield term, wanted


def _values_read(term: Term, view: Any, chain: tuple[int, ...]) -> Iterator[tuple[Address, Any]]:
    match term:
        case Slot(slot):
            yield (chain, slot), view[slot]
        case Apply("believes", (Fixed(who), inner)):
            yield from _values_read(inner, view.views[who], (*chain, who))
        case Apply("field", (holder, Fixed(members), *fields)):
            # `who.at.lit` mentions every place, but reads only the one where they are.
            yield from _values_read(holder, view, chain)
            if (member := _test(holder)(view)) in members:
                yield from _values_read(fields[members.index(member)], view, chain)
        case Apply(_, operands):
            for operand in operands:
                yield from _values_read(operand, view, chain)
