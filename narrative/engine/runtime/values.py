"""What variables hold, and how those values are read, compared and printed."""

import re
from collections import UserList, deque
from collections.abc import Mapping
from typing import Any

from narrative.engine.runtime.rule import Rule
from narrative.errors import NarrativeError, shorten
from narrative.language.tree import Malformed
from narrative.source.dice import DICE_SUM
from narrative.source.nodes import Node, in_quotes
from narrative.source.scalars import scalar_text

# What a field lookup gives when there is no such field. None is a field that is unset.
MISSING: Any = type("Missing", (), {"__repr__": lambda self: "MISSING"})()
SEQUENCES = (list, tuple, deque, UserList)


class Shown(str):
    """The text that conditions and saves see, with the `shown` one that a reader gets."""

    shown: str

    @classmethod
    def of(cls, source: str, shown: str) -> "Shown":
        both = cls(source)
        both.shown = shown.shown if type(shown) is Shown else shown
        return both

    def __reduce__(self) -> tuple[Any, ...]:
        return Shown.of, (str(self), self.shown)


class Record:
    """A pick with fields. A field that is rule text is expanded when first read, then kept."""

    # What it is compared by, if not its text.
    key: str | None = None
    # The record in whose field it was made, if its rules may use that one's fields.
    outer: "Record | None" = None
    # The saves that held when it was picked, if its fields are to be worked out with those.
    saves: Mapping[str, Any] | None = None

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


def listed(items: list[str], between: str = ", ", last: str = " and ") -> str:
    return between.join(items[:-1]) + last + items[-1] if len(items) > 1 else "".join(items)


def join_surrogates(text: str) -> str:
    """Halves of an emoji that come together make the emoji, as they do in JavaScript."""
    if text.isascii():
        return text
    return text.encode("utf-16-le", "surrogatepass").decode("utf-16-le", "surrogatepass")


def host_text(value: Any) -> str:
    if value is None or callable(value):
        return ""
    if hasattr(value, "_value_"):  # An enum.
        return str(value.value if isinstance(value.value, str) else value.name)
    kind: Any = type(value)
    if kind.__str__ is object.__str__ and not isinstance(value, int | float):
        # A repr could show private fields, or an address that differs from run to run.
        for name in ("text", "name"):
            if (text := host_field(value, name)) is not MISSING:
                return host_text(text)
        raise Malformed(f"a {kind.__name__} has no text to print", "Print one of its fields.")
    return "".join(scalar_text(value))  # A plain str, whatever subclass it was.


def unprintable(value: Record | Mapping[str, Any]) -> Exception:
    names = value.names() if isinstance(value, Record) else [str(key) for key in value]
    fix = f"Give it a 'text' field, or print one of its fields: {shorten(', '.join(names))}."
    if isinstance(value, Record) and value.node:
        return textless_record(value.node, fix)
    return Malformed("this value has fields, but no text to print", fix)


def textless_record(node: Node, fix: str) -> NarrativeError:
    if node.is_mapping and len(node.value) == 1:
        [(key, text)] = node.value.items()
        if not isinstance(text, list | dict):
            meant = f"{{{key}}}" if text is None and " " in key else f"{key}: {text or ''}".strip()
            fix = f"If it is text, put it in quotes: - {in_quotes(meant)}"
            if key == "number":
                fix = f'For a number, write: - "#({text})#"'
            elif re.fullmatch(DICE_SUM, text or ""):
                fix = f"To roll them, write {{number: {text}}}. {fix}"
            elif key in ("names", "maybe", "table", "lines"):
                fix = "Give this generator a symbol of its own, and call that here with a tag."
            elif re.fullmatch(r"[\d.]+%?", text or ""):
                fix = f"For odds, write: - {{text: {key}, weight: {text.rstrip('%')}}}. {fix}"
            elif re.fullmatch(r"\d+[-–]\d+", key):
                fix = f"For a roll table, put the list under 'table:'. {fix}"
            message = f"this option is read as a record with a field '{shorten(key)}' and no text"
            return node.error(message, fix)
    return node.error("this record has no text to print", fix)
