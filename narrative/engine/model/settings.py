"""The `$settings` of a file."""

from typing import Any

from narrative.engine.model.kind import Key
from narrative.engine.modifiers.table import EXCEPTION_TABLES
from narrative.engine.runtime.values import typed
from narrative.source.nodes import Node

FORMAT = 1
_WORDS = {"type": "object", "additionalProperties": {"type": "string"}}
KEYS = {
    "format": Key("The version of the file format.", {"const": FORMAT}),
    "vars": Key("Variables, and the values that they start with.", {"type": "object"}),
    "entries": Key(
        "Symbols, beside origin, that a program asks for by name.",
        {"type": "array", "items": {"type": "string"}},
    ),
    "even": Key("Make every possible text equally likely.", {"type": "boolean"}),
    **{table: Key(f"This grammar's own {table}, by word.", _WORDS) for table in EXCEPTION_TABLES},
}


class Settings:
    """Gathered from the main file and then from its imports; the first to set a thing wins."""

    def __init__(self) -> None:
        self.variables: dict[str, Any] = {}
        self.exceptions: dict[str, dict[str, str]] = {}
        self.even = False
        self.entries: list[Node] = []

    def read(self, node: Node, *, is_main: bool) -> None:
        given = dict(node.items())
        if "format" in given and given["format"].whole_number(1) > FORMAT:
            raise given["format"].error(
                f"this file is in format {given['format'].text()}, but this version of narrative "
                f"reads only up to format {FORMAT}",
                "Upgrade narrative.",
            )
        node.allow_keys(KEYS)
        if "even" in given:
            self.even |= given["even"].flag() and is_main
        if "entries" in given and is_main:
            self.entries = given["entries"].as_list()
        if "vars" in given:
            own: dict[str, Any] = {}
            for name, child in given["vars"].items():
                set_dotted(own, name, typed(child.value))
            self.variables = own | self.variables
        for table in EXCEPTION_TABLES:
            for word, child in given[table].items() if table in given else ():
                form = child.one_of(("a", "an")) if table == "articles" else child.text()
                self.exceptions.setdefault(table, {}).setdefault(word.lower(), form)


def set_dotted(variables: dict[str, Any], name: str, value: Any) -> None:
    """`hero.name` sets a field of `hero`. Mappings on the way are copied, not changed."""
    *holders, last = name.split(".")
    for holder in holders:
        old = variables.get(holder)
        variables[holder] = dict(old) if isinstance(old, dict) else {}
        variables = variables[holder]
    variables[last] = value
