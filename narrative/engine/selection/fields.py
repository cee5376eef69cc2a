"""Reads a record's fields: rules, lists to pick from, records in turn, and generators."""

import re
from collections.abc import Collection, Iterator
from contextlib import suppress
from typing import Any

from narrative.engine.model.builder import Builder
from narrative.engine.model.registry import keys_of, kind_keys
from narrative.engine.model.symbols import Content
from narrative.engine.runtime.rule import Rule
from narrative.engine.runtime.values import Field
from narrative.errors import NarrativeError
from narrative.source.nodes import Node

_CONTROLS = {"when", "then", "tags", "weight"}
# The fields that the engine prints of its own accord.
_PRINTED = ("text", "name", "short", "pronouns")


def read_fields(nodes: dict[str, Node], builder: Builder) -> dict[str, Rule | Field]:
    fields = {}
    for name, node in nodes.items():
        # A field's own name means the symbol, so that `name: "#name#"` works.
        with builder.apart_from(name):
            fields[name] = _read(name, node, nodes.keys() - {name}, builder)
    return fields


def _read(name: str, node: Node, siblings: Collection[str], builder: Builder) -> Rule | Field:
    if node.is_mapping:
        generator = _generator(name, node, siblings, builder)
        return generator or Field(node, [], read_fields(dict(node.items()), builder))
    if not node.is_list:
        return builder.rule(node, siblings)
    if not (items := node.as_list()):
        raise node.error("this list is empty", 'Add an option, or write "".')
    is_dealt = builder.module.order != "random" and not any(
        i.is_list or i.is_mapping for i in items
    )
    if is_dealt or _are_options(items, builder.content):
        return builder.generator(node, siblings)
    return Field(node, [_read(name, item, siblings, builder) for item in items], None)


def _are_options(items: list[Node], content: Content) -> bool:
    """Whether a `when` or a `weight` in the list is meant as one, since nothing reads it."""
    keys = {key for item in items if item.is_mapping for key in item.value} & _CONTROLS
    return (
        bool(keys)
        and not any(item.is_list for item in items)
        and keys.isdisjoint(_uses(content).steps)
    )


def _generator(name: str, node: Node, siblings: Collection[str], builder: Builder) -> Rule | None:
    """`room: {number: 12}` is a record if anything reads `room.number`, as it always has been.

    A generator that cannot be built fails when it is used, as a record with no text does.
    """
    content, has_text = builder.content, "text" in node.value
    if has_text and not kind_keys(node, with_plug_ins=False):
        return None
    uses = _uses(content)
    if uses.reads_within(name, node.value):
        return None
    is_used = name in _PRINTED or name in uses.words
    if not (kinds := kind_keys(node, with_plug_ins=is_used)):
        return None
    others = node.value.keys() - set().union(*map(keys_of, kinds))
    if others and (has_text or not is_used or not others.isdisjoint(uses.steps)):
        return None
    inner, warnings = builder.inner(node, siblings), len(content.warnings)
    with suppress(NarrativeError):
        inner.build(as_options=False)
    if inner.symbol.kind or (is_used and not (has_text and _could_be_a_word(node, kinds[0]))):
        return builder.rules[-1]
    content.generators.remove(builder.module.inner.pop(inner.symbol.name))
    del builder.rules[-1], content.warnings[warnings:]
    return None


def _could_be_a_word(node: Node, kind: str) -> bool:
    """As in {text: a desk, table: oak}, where no file can have been meant."""
    return not re.search(r"\w\.\w|\n", str(node.value[kind]))


class _Uses:
    """How a grammar's texts use names, judged without parsing them."""

    def __init__(self, texts: list[str]) -> None:
        whole = "\0".join(texts)
        self.pairs = set(re.findall(r"(?<![\w-])(?=([\w-]+)\.([\w-]+))", whole))
        self.steps = {step for _, step in self.pairs}
        self.words = {*self.steps, *re.findall(r"#([\w-]+)[#.]", whole)}
        self.words.update(
            re.findall(
                r"\w+",
                " ".join(
                    re.findall(r"\([^\0()]*\)|\0(?:number|when|times|over|chance):[^\0]*", whole)
                ),
            )
        )
        # [home:#npc.house#], home: "#npc.house#" and home = npc.house each give it another name.
        self.aliases = set(
            re.findall(r"(?<![\w-])([\w-]+) ?[:=] ?#?(?:[\w-]+\.)*([\w-]+)(?![\w.-])", whole)
        )

    def reads_within(self, name: str, keys: Collection[str]) -> bool:
        names = [name, *(alias for alias, source in self.aliases if source == name)]
        return any((holder, key) in self.pairs for holder in names for key in keys)


def _uses(content: Content) -> _Uses:
    """Of the files that have been read so far, which include all that import the latest."""
    if (known := content.uses) is None or known[0] != len(content.modules):
        texts = [
            text for module in content.modules.values() for text in _texts(module.document.data)
        ]
        known = content.uses = len(content.modules), _Uses(texts)
    uses: _Uses = known[1]
    return uses


def _texts(data: Any) -> Iterator[str]:
    waiting = [("", data)]
    while waiting:
        key, data = waiting.pop()
        if isinstance(data, dict):
            waiting += data.items()
        elif isinstance(data, list):
            waiting += [(key, item) for item in data]
        elif key not in ("table", "lines", "names", "import"):  # A file's ending is no field.
            yield f"{key}:{data}"
