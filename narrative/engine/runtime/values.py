"""What variables hold, and how those values are read, compared and printed."""

import re
from collections.abc import Mapping
from numbers import Real
from typing import TYPE_CHECKING, Any

from narrative.source.nodes import Node

if TYPE_CHECKING:
    from narrative.engine.runtime.rule import Rule

_NUMBER = re.compile(r"[-+]?(?:[0-9]{1,300}(?:\.[0-9]+)?|\.[0-9]+)")
_GROUPED = re.compile(r"-?[1-9][0-9]{0,2}(?:,[0-9]{3})+(?:\.[0-9]+)?")
_TRUTHS = {"true": True, "false": False}
# What a field lookup gives when there is no such field. None is a field that is unset.
MISSING: Any = type("Missing", (), {"__repr__": lambda self: "MISSING"})()


class Record:
    """A pick with fields. A field that is rule text is expanded when first read, then kept."""

    # What it is compared by, if not its text.
    key: str | None = None

    def __init__(
        self,
        values: dict[str, Any],
        rules: "Mapping[str, Rule | Field] | None" = None,
        node: Node | None = None,
    ) -> None:
        self.values = values
        self.rules = rules or {}
        self.node = node

    def live_field(self, run: Any, name: str) -> Any:
        """A field that can differ at each reading."""
        return MISSING

    def names(self) -> list[str]:
        return list({**self.rules, **self.values})


class Field:
    """A field written as a list, to pick from, or as a mapping, which is a record in turn."""

    def __init__(
        self, node: Node, options: "list[Rule | Field]", fields: "dict[str, Rule | Field] | None"
    ) -> None:
        self.node, self.options, self.fields = node, options, fields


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
    if value[:1].isalpha():
        return _TRUTHS.get(value.lower(), value)
    if _NUMBER.fullmatch(value):
        return float(value) if "." in value else int(value)
    if "," in value and _GROUPED.fullmatch(value):
        return meaning(value.replace(",", ""))
    return value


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


def host_field(holder: Any, name: str) -> Any:
    """A field of a mapping or of a host's object. Private names and methods are out of reach."""
    if name.startswith("_") or holder is None or isinstance(holder, str | int | float):
        return MISSING
    if isinstance(holder, Mapping):
        value = holder[name] if name in holder else MISSING  # noqa: SIM401 (get() may be the host's)
    elif type(holder).__module__ == "builtins":  # Frames and modules lead to everything else.
        return MISSING
    else:
        value = getattr(holder, name, MISSING)
    return MISSING if callable(value) or type(value) is type(re) else value


def is_data(value: Any, depth: int = 0) -> bool:
    """Whether JSON can hold it. Anything else is a host object."""
    if depth > 100:
        return False
    if type(value) in (list, tuple):
        return all(is_data(item, depth + 1) for item in value)
    if type(value) is dict:
        return all(type(key) is str and is_data(item, depth + 1) for key, item in value.items())
    return value is None or type(value) in (str, int, float, bool)


def listed(items: list[str], between: str = ", ", last: str = " and ") -> str:
    return between.join(items[:-1]) + last + items[-1] if len(items) > 1 else "".join(items)
