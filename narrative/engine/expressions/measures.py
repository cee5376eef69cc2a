"""Arithmetic and comparison on texts that spell a price, a measure, a date or a time."""

from collections.abc import Callable
from typing import Any

from narrative.errors import shorten
from narrative.language.tree import Malformed
from narrative.source.quantities import DATE, Quantity, read_quantity, readings
from narrative.source.scalars import Cell, is_number, meaning


class BadValue(Malformed):
    """A value that does not suit its expression. It is kept, so that its own line can be found."""

    def __init__(self, value: Any, message: str, fix: str) -> None:
        super().__init__(message, fix)
        self.value = value


def quantities(value: Any) -> tuple[Quantity, ...]:
    if type(value) is Cell and value.quantity:
        return (value.quantity,)
    if is_number(meant := meaning(value)):
        return (Quantity(meant),)
    return readings(value) if isinstance(value, str) else ()


def compare_measures(compare: Callable[[Any, Any], bool], left: Any, right: Any) -> bool | None:
    """None if either is no quantity."""
    ones, others = quantities(left), quantities(right)
    if not (ones and others):
        return None
    one, other = ones[0], others[0]
    if one.unit != other.unit and (one.is_moment or other.is_moment or (one.unit and other.unit)):
        fix = "Give both in one unit."
        if one.is_moment or other.is_moment:
            fix = 'Put a date or a time in quotes, as in "2024-03-31" or "9:45".'
        raise BadValue(left, f"'{shorten(str(left))}' cannot be compared with '{right}'", fix)
    for cell, text in ((left, right), (right, left)):
        if type(cell) is Cell and cell.is_european and type(text) is str and not one.is_moment:
            ways = read_quantity(text), read_quantity(text, european=True)
            if all(ways) and ways[0] != ways[1]:
                fix = "Write it with no thousands mark, and with a dot before any decimals."
                raise Malformed(f"beside '{cell}', '{text}' could mean two things", fix, text)
    result = compare(_beside(one, other), _beside(other, one))
    if len(ones) + len(others) > 2 and result != compare(
        _beside(ones[-1], others[-1]), _beside(others[-1], ones[-1])
    ):
        unclear = left if len(ones) > 1 else right
        message = f"the day and the month of '{unclear}' cannot be told apart"
        raise BadValue(unclear, message, "Write the year first, as in 2024-03-31.")
    return result


def _beside(quantity: Quantity, other: Quantity) -> float:
    """Beside a percentage, both 25 and 0.25 mean 25%. Beside a day, the time is left out."""
    if other.unit == DATE and other.value % 1 == 0:
        return quantity.value // 1
    if other.unit == "%" and not quantity.unit and abs(quantity.value) >= 1:
        return float(f"{quantity.value / 100:.15g}")
    return quantity.value


def amount_of(value: Any) -> float | None:
    if isinstance(meant := meaning(value), int | float):
        return meant
    found = quantities(value)
    return found[0].value if found and not found[0].is_moment else None


def days_between(later: Any, earlier: Any) -> float | None:
    both = [*quantities(later), *quantities(earlier)]
    is_clear = len(both) == 2 and both[0].unit == both[1].unit == DATE
    return (
        meaning(f"{both[0].value - both[1].value:.6f}".rstrip("0").rstrip("."))
        if is_clear
        else None
    )
