"""How a host's values print, and the errors for values that cannot."""

from collections.abc import Mapping
from typing import Any

from narrative.engine.runtime.values import MISSING, Record, host_field, scalar_text
from narrative.errors import NarrativeError, shorten
from narrative.language.tree import Malformed
from narrative.source.nodes import Node, in_quotes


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
            return node.error(
                f"this option is read as a record with a field '{shorten(key)}' and no text",
                f"If it is text, put it in quotes: - {in_quotes(meant)}",
            )
    return node.error("this record has no text to print", fix)
