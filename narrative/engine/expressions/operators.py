"""What each operator of the expression language does to its values."""

import math
import operator
import re
from collections import deque
from collections.abc import Callable, Hashable, Mapping
from typing import Any

from narrative.engine.expressions import measures
from narrative.engine.expressions.measures import BadValue
from narrative.engine.runtime.run import Run
from narrative.engine.runtime.values import MISSING, SEQUENCES, Record
from narrative.errors import shorten
from narrative.language.tree import Malformed
from narrative.source.dice import DICE_SUM
from narrative.source.scalars import Cell, is_null, is_number, meaning, scalar_text

LISTS = (*SEQUENCES, set, frozenset)
_LARGEST = 10**300


def truth(value: Any) -> bool:
    if value is True or not value:
        return value is True
    return bool(meaning(value)) and not is_null(value)


def _printed(run: Run, value: Any) -> Any:
    if isinstance(value, Record | dict) and (text := run.field(value, "text")) is not MISSING:
        return text
    return value


def _comparable(run: Run, value: Any) -> Any:
    if isinstance(value, Record) and value.key is not None:
        return value.key
    return meaning(_printed(run, value))


def equal(run: Run, left: Any, right: Any) -> bool:
    if left is None or right is None:
        return False
    if left == right:
        return True
    if type(left) is str is type(right) and meaning(left) is left:
        return False
    if type(left) is Cell or type(right) is Cell:
        try:
            same = measures.compare_measures(operator.eq, _printed(run, left), _printed(run, right))
        except BadValue:
            return False
        if same is not None:
            return same
    left, right = _comparable(run, left), _comparable(run, right)
    if isinstance(left, str) and hasattr(right, "_value_"):  # A host's enum, by name or value.
        return left in (right.name, right.value)
    if isinstance(right, str) and hasattr(left, "_value_"):
        return right in (left.name, left.value)
    return bool(left == right)


def number(run: Run, value: Any) -> Any:
    if type(value) is int or type(value) is float:
        return value
    meant = _comparable(run, value)
    if is_number(meant):
        return meant
    if hasattr(meant, "__float__"):
        return float(meant)
    if (amount := measures.amount_of(meant)) is not None:
        return amount
    text = shorten(run.text(value), 30)
    fix = f'To join texts, put their tags side by side. To add it to a list, write ["{text}"].'
    if re.fullmatch(rf"{DICE_SUM}|\d+\.\.\d+", text):
        fix = f"To roll it, write #{text}# where it is set."
    elif measures.quantities(meant):
        fix = "A date can be taken only from another date, and a time can only be compared."
    raise BadValue(value, f"'{text}' is not a number", fix)


def _order_of_texts(
    compare: Callable[[Any, Any], bool], one: Any, other: Any, texts: tuple[Any, Any]
) -> bool | None:
    """`one` and `other` are what the `texts` mean. None if they must be taken as numbers."""
    if (result := measures.compare_measures(compare, *texts)) is not None:
        return result
    if not (isinstance(one, bool | str) and isinstance(other, bool | str)):
        return None
    if isinstance(one, bool) or isinstance(other, bool):  # "No" is a word here.
        return compare(str(texts[0]), str(texts[1]))
    if measured := [text for text in texts if measures.quantities(text)]:
        odd = texts[texts[0] is measured[0]]
        message = f"'{shorten(str(odd))}' cannot be compared with '{measured[0]}'"
        raise BadValue(odd, message, "Write both in the same way.")
    return compare(one, other)


def _ordered(compare: Callable[[Any, Any], bool]) -> Callable[..., bool]:
    def apply(run: Run, left: Any, right: Any) -> bool:
        if type(right) is int or type(right) is float:  # The usual test, and a hot one.
            meant = meaning(left) if type(left) is str else left
            if type(meant) is int or type(meant) is float:
                return compare(meant, right)
        if is_null(left) or is_null(right) or left == "" or right == "":
            return False
        one, other = _comparable(run, left), _comparable(run, right)
        if isinstance(one, str) or isinstance(other, str) or Cell in (type(left), type(right)):
            texts = _printed(run, left), _printed(run, right)
            if (result := _order_of_texts(compare, one, other, texts)) is not None:
                return result
        return compare(number(run, left), number(run, right))

    return apply


_at_most = _ordered(operator.le)


def _between(run: Run, value: Any, low: Any, high: Any) -> bool:
    is_amount = measures.amount_of(_printed(run, value)) is not None
    return is_amount and _at_most(run, low, value) and _at_most(run, value, high)


def _among(run: Run, value: Any, *ends: Any) -> bool:
    spans = zip(ends[::2], ends[1::2], strict=True)
    return any(equal(run, value, low) or _between(run, value, low, high) for low, high in spans)


def numeric(calculate: Callable[..., Any]) -> Callable[..., Any]:
    def apply(run: Run, *operands: Any) -> Any:
        if any(operand is None for operand in operands):
            return None
        try:
            result = calculate(*[number(run, operand) for operand in operands])
        except ZeroDivisionError:
            raise Malformed("this divides by zero") from None
        except (ArithmeticError, ValueError):
            result = math.inf
        if not abs(result) < _LARGEST:
            raise Malformed("this makes a number that is too large")
        # Rounded to the digits that print, so that 0.1 + 0.2 == 0.3.
        return meaning(scalar_text(result)) if isinstance(result, float) else result

    return apply


def _in_decimal(calculate: Callable[[Any, Any], Any]) -> Callable[[Any, Any], Any]:
    """In binary, 10.2 - 9.5 is off by more than rounding to the printed digits would hide."""

    def apply(left: Any, right: Any) -> Any:
        if not isinstance(left, float) and not isinstance(right, float):
            return calculate(left, right)
        from decimal import Decimal

        return float(calculate(Decimal(repr(float(left))), Decimal(repr(float(right)))))

    return apply


plus, _minus = numeric(_in_decimal(operator.add)), numeric(_in_decimal(operator.sub))


def _like(model: Any, items: list[Any]) -> Any:
    """A host's set or deque stays one, so that the host can go on using it."""
    if isinstance(model, set | frozenset):
        if not all(isinstance(item, Hashable) and type(item) is not Record for item in items):
            raise Malformed("a set cannot hold a record or a list", "Add one of its fields.")
        return frozenset(items) if isinstance(model, frozenset) else set(items)
    return deque(items, model.maxlen) if isinstance(model, deque) else items


def _add(run: Run, left: Any, right: Any) -> Any:
    if isinstance(left, LISTS):
        added = [*left, *right] if isinstance(right, LISTS) else [*left, right]
        run.spend(len(added))
        return _like(left, added)
    return plus(run, left, right)


def _subtract(run: Run, left: Any, right: Any) -> Any:
    if isinstance(left, LISTS):
        gone = right if isinstance(right, LISTS) else [right]
        return _like(left, [item for item in left if not _contains(run, item, gone)])
    days = measures.days_between(left, right) if isinstance(left, str) else None
    return _minus(run, left, right) if days is None else days


def _contains(run: Run, item: Any, holder: Any) -> bool:
    if item is None or holder is None:
        return False
    if isinstance(holder, (*LISTS, Mapping)):
        return any(equal(run, item, member) for member in holder)
    return run.written(item) in run.written(holder)


OPERATORS: dict[str, Callable[..., Any]] = {
    "==": equal,
    "!=": lambda run, left, right: not equal(run, left, right),
    "<": _ordered(operator.lt),
    "<=": _ordered(operator.le),
    ">": _ordered(operator.gt),
    ">=": _ordered(operator.ge),
    "in": _contains,
    "+": _add,
    "-": _subtract,
    "*": numeric(operator.mul),
    "/": numeric(operator.truediv),
    "%": numeric(operator.mod),
    "negative": numeric(operator.neg),
    "not": lambda run, value: not truth(value),
    "list": lambda run, *items: list(items),
    "between": _between,
    "among": _among,
    "word": lambda run, variable, word: word if variable is None else variable,
    "is null": lambda run, value: is_null(value) or value == "",
}


def short_circuit(operands: list[Callable[[Any], Any]], *, stop_at: bool) -> Callable[[Any], Any]:
    def evaluate(context: Any) -> Any:
        value = not stop_at
        for operand in operands:
            value = operand(context)
            if truth(value) is stop_at:
                break
        return value

    return evaluate


def updated(run: Run, sign: str, old: Any, change: Any) -> Any:
    """The result of `+=` and its kin, for which unset counts as nothing."""
    if is_null(old):
        old = [] if isinstance(change, list | tuple) else 0
    return OPERATORS[sign[0]](run, old, 0 if change is None else change)
