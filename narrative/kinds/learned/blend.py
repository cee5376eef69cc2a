"""Reads a blend: the sources that a generator learns from, and the parts that each gets."""

import unicodedata
from collections import Counter
from typing import NamedTuple

from narrative.engine.model.builder import Builder
from narrative.engine.model.keys import TEXT, Key
from narrative.errors import NarrativeError, nearest
from narrative.source.data.word_lists import WORD_LIST_ENDINGS, read_word_list
from narrative.source.files import Place, bundled_corpora
from narrative.source.nodes import Node
from narrative.source.scalars import is_number, meaning

_FEWEST_WORDS = 5
BLEND = {"type": ["string", "array", "object"]}
COLUMN = Key("The column that holds the names, in a table or a JSON list.", TEXT)


class Ingredient(NamedTuple):
    """One source of a blend, as it is written, with its parts."""

    written: str
    parts: float
    node: Node


class WordList(NamedTuple):
    """The words of one source, with its parts."""

    words: list[str]
    parts: float


def read_sources(node: Node) -> list[Ingredient]:
    if not node.is_mapping:
        sources = [Ingredient(item.text(), 1, item) for item in node.as_list() if item.text()]
    else:
        sources = []
        for written, child in node.items():
            parts = 1 if child.value is None else meaning(child.text())
            if not is_number(parts) or parts < 0:
                raise child.error(f"the parts of '{written}' must be a number, such as 3")
            sources.append(Ingredient(written, parts, child))
    if not any(source.parts for source in sources):
        fix = "Name a file or a corpus, with parts above 0."
        raise node.error("there is nothing here to learn from", fix)
    return [source for source in sources if source.parts]


def find_source(source: Ingredient, builder: Builder) -> Place:
    try:
        return builder.find(source.written, source.node, f"corpora/{source.written}.txt")
    except NarrativeError as error:
        if "." in source.written:
            raise
        corpora = bundled_corpora()
        ending = [name for name in corpora if name.endswith(f"/{source.written.lower()}")]
        match = ending[-1] if ending else nearest(source.written, corpora)
        raise source.node.error(
            f"there is no corpus or file '{source.written}'",
            f"Did you mean '{match}'?" if match else "See them all with: narrative names --list",
        ) from error


def read_word_lists(node: Node, key: str, builder: Builder) -> list[WordList]:
    blend, column = node.child(key), node.get("column")
    sources = read_sources(blend)
    if blend.is_list and not any(_is_path(source.written) for source in sources):
        return [_word_list([source.written for source in sources], 1, blend, "this list")]
    lists = []
    for source in sources:
        place = find_source(source, builder)
        text = builder.read(place, source.node)
        heading = column.text() if column else None
        words = read_word_list(place.path, text, heading, builder.limits.nesting, node.get("sheet"))
        lists.append(_word_list(words, source.parts, source.node, f"'{source.written}'"))
    return lists


def _is_path(written: str) -> bool:
    return "/" in written or written.lower().endswith(WORD_LIST_ENDINGS)


def _word_list(words: list[str], parts: float, node: Node, label: str) -> WordList:
    words = list(dict.fromkeys(words))
    if len(words) < _FEWEST_WORDS:
        has = (
            f"has only {len(words)} different name{'s' * (len(words) > 1)}" if words else "is empty"
        )
        fix = f"Give it at least {_FEWEST_WORDS} names, one a line. Thirty or more work well."
        raise node.error(f"{label} {has}", fix)
    return WordList(words, parts)


def by_script(lists: list[WordList]) -> list[list[WordList]]:
    """Lists in one alphabet mix within a name. Those in different ones take turns."""
    groups: dict[str, list[WordList]] = {}
    for one in lists:
        letters = "".join(one.words[:: len(one.words) // 50 + 1])
        scripts = Counter(unicodedata.name(char, "?").split()[0] for char in letters)
        groups.setdefault(scripts.most_common(1)[0][0], []).append(one)
    return list(groups.values())
