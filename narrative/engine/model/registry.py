"""Which class builds each kind. A class is imported only when a file uses its key."""

import re
import sys
from functools import cache
from importlib import import_module

from narrative.engine.model.keys import TEXT, Key
from narrative.engine.model.kind import Kind
from narrative.errors import NarrativeError, nearest, shorten
from narrative.source.nodes import Node, in_quotes

SHARED_KEYS = {
    "$key": Key("A rule. The same seed and key always give the same result.", TEXT),
    "$scope": Key(
        "Keeps tags within it: all of them, or those listed.",
        {"type": ["boolean", "string", "array"]},
    ),
}
# Each key's "module:Class", as in an entry point. The first claim to a key stands.
KINDS: dict[str, str] = {}


@cache
def _register_plug_ins() -> None:
    if sys.platform == "emscripten":  # An export to the web holds no plug-in.
        return
    from importlib.metadata import entry_points

    for entry in entry_points(group="narrative.kinds"):
        KINDS.setdefault(entry.name, entry.value)


def _load(key: str) -> type[Kind]:
    module, _, name = KINDS[key].partition(":")
    try:
        kind: type[Kind] = getattr(import_module(module), name)
    except (ImportError, AttributeError) as error:
        raise NarrativeError(f"the kind '{key}' cannot be loaded: {error}") from error
    return kind


def all_kinds() -> dict[str, type[Kind]]:
    _register_plug_ins()
    return {key: _load(key) for key in KINDS}


def kind_keys(node: Node, *, with_plug_ins: bool) -> list[str]:
    """The keys of a mapping that name kinds."""
    if with_plug_ins and KINDS.keys().isdisjoint(node.value):
        _register_plug_ins()
    return [key for key in node.value if key in KINDS]


def keys_of(kind: str) -> set[str]:
    return {*_load(kind).keys, *SHARED_KEYS}


def kind_of(node: Node) -> tuple[str, type[Kind]]:
    found = [key for key in node.value if key in KINDS]
    own = node.value.keys() - SHARED_KEYS.keys()
    if not found or not any(own <= _load(key).keys.keys() for key in found):
        _register_plug_ins()
        found = [key for key in node.value if key in KINDS]
    if not found:
        raise _no_kind(node)
    # One kind's option may share its name with another kind.
    for key in found:
        if set(found) <= _load(key).keys.keys():
            node.allow_keys([*_load(key).keys, *SHARED_KEYS])
            return key, _load(key)
    message = f"'{found[0]}' and '{found[1]}' are different kinds of generator"
    raise node.child(found[1]).key_error(message, "Give each a symbol of its own.")


def _no_kind(node: Node) -> NarrativeError:
    first = next(iter(node.value), "")
    if node.trail in (("settings",), ("Settings",)):
        return node.key_error("the settings need a $ in front", "Write $settings:")
    if node.value and all(re.fullmatch(r"\d+(?:[-–]\d+|\+)?", key) for key in node.value):
        fix = "For a roll table, put these rows under 'table:'."
        return node.error(f"'{node.trail[-1]}' is a mapping, but names no kind of generator", fix)
    if "text" in node.value and not node.value.keys().isdisjoint(("chance", "else")):
        return node.child("text").key_error(
            "this names no kind of generator",
            "For a text that may be left out, write 'maybe:' in place of 'text:'.",
        )
    as_record = (
        f"For a record, start this line with a dash, as in '- {first}:', and line up the rest."
    )
    for key, child in node.items():
        if match := nearest(key, KINDS):
            if len(node.value) > 1 and not _could_be(match, node.value.keys() - {key}):
                break
            fix = f"Did you mean '{match}'?" + f" {as_record}" * (key == first == "name")
            return child.key_error(f"unknown key '{key}'", fix)
    if len(node.value) > 1:
        fix = f"{as_record} For a generator, start with one of: {', '.join(KINDS)}."
        return node.error(f"'{node.trail[-1]}' is a mapping, but names no kind of generator", fix)
    fix = f"Start it with one of: {', '.join(KINDS)}. For a record, put '- ' before it."
    if len(node.value) == 1:
        [(key, value)] = node.value.items()
        if not isinstance(value, list | dict):
            text = f"{{{key}}}" if value is None else f"{key}: {value}"
            fix = f"If it is text, put it in quotes: {in_quotes(shorten(text))}. {fix}"
    return node.error(f"'{node.trail[-1]}' is a mapping, but names no kind of generator", fix)


def _could_be(kind: str, other_keys: set[str]) -> bool:
    return not other_keys.isdisjoint(keys_of(kind))
