"""What a piece of typed text means as a value, and how a value is written back."""

import re
from numbers import Real
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from narrative.source.quantities import Quantity

_NUMBER = re.compile(r"[-+]?(?:[0-9]{1,300}(?:\.[0-9]+)?|\.[0-9]+)")
_GROUPED = re.compile(r"-?[1-9][0-9]{0,2}(?:,[0-9]{3})+(?:\.[0-9]+)?")
TRUTHS = {"true": True, "yes": True, "on": True, "false": False, "no": False, "off": False}
NULLS = frozenset(("null", "none", "nil", "~"))


class Cell(str):
    """A table's cell, as it was typed, with what its whole column shows it to mean."""

    __slots__ = ("is_european", "meaning", "quantity")
    meaning: Any
    quantity: "Quantity | None"
    is_european: bool

    def __new__(
        cls,
        text: str,
        meaning: Any = None,
        quantity: "Quantity | None" = None,
        is_european: bool = False,
    ) -> "Cell":
        cell = super().__new__(cls, text)
        cell.meaning, cell.quantity, cell.is_european = meaning, quantity, is_european
        return cell

    def detached(self) -> str:
        """A plain text that means the same with no column to go by."""
        from narrative.source.quantities import plainly, readings

        if self.quantity:
            return str(self) if readings(self) == (self.quantity,) else plainly(self.quantity)
        return str(self) if self.meaning or meaning(str(self)) is False else "false"


def typed(value: Any) -> Any:
    """`true`, `false` and numbers as those values, unless that would change how they print."""
    if isinstance(value, list):
        return [typed(item) for item in value]
    if isinstance(value, dict):
        return {key: typed(item) for key, item in value.items()}
    if not isinstance(value, str):
        return value
    meant = meaning(value)
    return meant if meant is not value and scalar_text(meant) == value else str(value)


def meaning(value: Any) -> Any:
    """The truth value or number that a text spells, or else the value itself."""
    if not isinstance(value, str) or len(value) > 400:
        return value
    if type(value) is Cell:
        return value.meaning
    if value[:1].isalpha():
        return TRUTHS.get(value.lower(), value)
    if _NUMBER.fullmatch(value):
        return float(value) if "." in value else int(value)
    if "," in value and _GROUPED.fullmatch(value):
        return meaning(value.replace(",", ""))
    return value


def is_null(value: Any) -> bool:
    return value is None or (isinstance(value, str) and len(value) < 5 and value.lower() in NULLS)


def is_number(value: Any) -> bool:
    return isinstance(value, int | float | Real)


def scalar_text(value: Any) -> str:
    if isinstance(value, bool):
        return "true" if value else "false"
    if isinstance(value, float):
        text = f"{value:.15g}" if value else "0"
        if "e" in text:
            from decimal import Decimal

            return format(Decimal(text), "f")
        return text
    return str(value)


def set_dotted(variables: dict[str, Any], name: str, value: Any) -> None:
    """`hero.name` sets a field of `hero`. Mappings on the way are copied, not changed."""
    *holders, last = name.split(".")
    for holder in holders:
        old = variables.get(holder)
        variables[holder] = old.copy() if isinstance(old, dict) else {}
        variables = variables[holder]
    variables[last] = value


def with_whole_numbers(data: Any) -> Any:
    """JSON's data with 3.0 as 3, since Godot and Lua have only one type of number."""
    if type(data) is list:
        return [with_whole_numbers(item) for item in data]
    if type(data) is dict:
        return {key: with_whole_numbers(item) for key, item in data.items()}
    is_whole = type(data) is float and data.is_integer() and abs(data) <= 2**53
    return int(data) if is_whole else data
