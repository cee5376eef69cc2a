"""What a piece of typed text means as a value, and how a value is written back."""

import re
from numbers import Real
from typing import Any

_NUMBER = re.compile(r"[-+]?(?:[0-9]{1,300}(?:\.[0-9]+)?|\.[0-9]+)")
_GROUPED = re.compile(r"-?[1-9][0-9]{0,2}(?:,[0-9]{3})+(?:\.[0-9]+)?")
_TRUTHS = {"true": True, "false": False}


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


def set_dotted(variables: dict[str, Any], name: str, value: Any) -> None:
    """`hero.name` sets a field of `hero`. Mappings on the way are copied, not changed."""
    *holders, last = name.split(".")
    for holder in holders:
        old = variables.get(holder)
        variables[holder] = dict(old) if isinstance(old, dict) else {}
        variables = variables[holder]
    variables[last] = value
