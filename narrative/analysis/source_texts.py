"""Lists a grammar's texts for a translator, each with its place and its writer's comment."""

import re
from typing import NamedTuple

from narrative.engine.model.symbols import Content
from narrative.engine.translation.texts import texts_of
from narrative.source.files import Place
from narrative.source.nodes import Node


class SourceText(NamedTuple):
    """A text that a reader can see. `file` is its path from the main file's folder."""

    id: str
    text: str
    speaker: str
    section: str
    file: str
    line: int | None
    comment: str


def _above(node: Node, line: int | None) -> list[str]:
    """The comment that ends that line, and those that stand alone just above it."""
    document, found = node.document, list[str]()
    if not (line and document.is_yaml):
        return found
    starts = document.line_starts
    own = re.sub(
        r""""(?:\\.|[^"\\])*"|(?<!\w)'(?:[^']|'')*'""",
        "",
        document.text[starts[line - 1] : starts[line] - 1],
    )
    found += re.findall(r"\s# +(.*\S)", own)
    while line > 1 and (
        alone := re.fullmatch(r" *# +(.*\S)\s*", document.text[starts[line - 2] : starts[line - 1]])
    ):
        found.insert(0, alone[1])
        line -= 1
    return [comment for comment in found if not comment.startswith(("narrative:", "yaml-language"))]


def _comment(node: Node) -> str:
    """Its own, that of the option that it is part of, and that of its symbol."""
    root, lines = node.document.root, [node.location.line]
    if node.trail[1:] and isinstance(node.trail[-1], str):
        lines.insert(0, Node(node.document, node.trail[:-1], None).location.line)
    if node.trail and root.is_mapping and node.trail[0] in root.value:
        lines.insert(0, root.child(node.trail[0]).key_location.line)
    return "\n".join(dict.fromkeys(comment for line in lines for comment in _above(node, line)))


def _advice(text: str) -> str:
    sizes = [tag.count("|") for tag in re.findall("#([^#]*)#", text) if "|" in tag]
    return "If the choices change places, number each as the source has it: #x|y@2#" * (
        len({*sizes}) < len(sizes)
    )


def source_texts(content: Content) -> list[SourceText]:
    places = {source.path: Place(*source[:2]) for source in content.files.sources()}
    order = {path: number for number, path in enumerate(places)}
    found: dict[tuple[str, str], tuple[int, SourceText]] = {}
    for text in texts_of(content):
        if (key := (text.id, text.text)) not in found:
            name = text.node.document.name or ""
            file = content.files.label(places[name]) if name in places else ""
            details = (
                text.speaker,
                text.section,
                file,
                text.node.location.line,
                "\n".join(filter(None, (_comment(text.node), _advice(text.text)))),
            )
            found[key] = order.get(name, len(order)), SourceText(text.id, text.text, *details)
    return [
        text for _, text in sorted(found.values(), key=lambda pair: (pair[0], pair[1].line or 0))
    ]
