"""A list of names or words, from text, CSV, JSON or a workbook's sheet."""

import re
from collections.abc import Iterator
from itertools import takewhile

from narrative.errors import Location, NarrativeError, did_you_mean
from narrative.source.data.rows import Row
from narrative.source.data.tables import is_json, is_markdown, read_table
from narrative.source.data.workbooks import WORKBOOK_ENDINGS, is_workbook
from narrative.source.json_reader import JsonDocument
from narrative.source.nodes import Node, Trail

WORD_LIST_ENDINGS = (".txt", ".csv", ".tsv", ".json", *WORKBOOK_ENDINGS)
_HEADINGS = re.compile(
    r"(?:(?:first|given|last|family|full|place|town|city)[ _]?)?names?"
    r"|(?:surname|word|town|place|line|text)s?|city|cities",
    re.IGNORECASE,
)
# What the Corpora project's files say about themselves, beside their lists.
_ABOUT = re.compile(r"description|(?:source|licen[cs]e|comment|note|credit|reference|url)s?")


def read_word_list(
    name: str, text: str, column: str | None, nesting: int, sheet: Node | None = None
) -> list[str]:
    if not text.strip():
        return []
    is_table = name.lower().endswith((".csv", ".tsv")) and "\n" in text.strip()
    is_table |= bool(column) and is_markdown(name, text)
    if is_table or sheet or is_workbook(name) or is_json(name, text):
        words = [entry.value for entry in read_entries(name, text, column, nesting, sheet)]
    else:
        words = [line for line in text.split("\n") if not line.lstrip().startswith("#")]
        if "\n" not in text.strip() or text.count(",") * 2 > len(words):
            words = re.split(r"[,;\t\n]", "\n".join(words))
    return list(filter(None, (" ".join(word.split()) for word in words)))


def read_entries(
    name: str, text: str, column: str | None, nesting: int, sheet: Node | None
) -> list[Node]:
    """The texts of one column or list, each with its place."""
    if is_json(name, text) and not (sheet or is_workbook(name)):
        root = JsonDocument(name, text, nesting).root
        root.limit_nesting(nesting)
        entries = _from_json(root, column)
    else:
        entries = _from_rows(read_table(name, text, nesting, sheet, column or ""), column)
    return [entry._replace(value=word) for entry in entries if (word := entry.text().strip())]


def _from_rows(rows: list[Row], column: str | None) -> list[Node]:
    cells, document = rows[0].cells, rows[0].node.document
    wordy = [key for key, cell in cells.items() if re.search(r"[^\W\d]", cell)]
    chosen = _chosen(list(cells), wordy, column, document.name)
    entries = [row.node._replace(value=row.cells.get(chosen, "")) for row in rows]
    # A lone column under no known heading has none: its first line is a name like the rest.
    is_name = not (column or _HEADINGS.fullmatch(chosen)) and len(cells) == 1
    return [Node(document, (1,), chosen)] * is_name + entries


def _from_json(root: Node, column: str | None) -> list[Node]:
    lists: dict[str, list[Node]] = {}
    named = [node for node in _within(root) if column and node.trail[-1:] == (column,)]
    if not any(node.is_list or node.is_mapping for node in named) and named:
        return named
    for top in named or [root]:
        for node in _within(top):
            if not (node.is_list or node.is_mapping) and (named or int in map(type, node.trail)):
                keys = [step.strip() for step in node.trail if isinstance(step, str)]
                is_plain = named and not _in_a_record(node, top)
                lists.setdefault(column if column and is_plain else "".join(keys[-1:]), []).append(
                    node
                )
    if not lists:
        raise root.error("this file holds no list", 'For example: {"birds": ["wren", "rook"]}')
    if len(lists) == 1 and (named or column is None):
        return next(iter(lists.values()))
    wordy = [key for key, nodes in lists.items() if re.search(r"[^\W\d]", nodes[0].text())]
    # Beside each group's own fields, its members are the words.
    members = [key for key in wordy if isinstance(lists[key][0].trail[-1], int)]
    # Lists that stand side by side, or words among records, are for the writer to choose from.
    tops = {_list_of(nodes[0]) for nodes in lists.values()}
    is_mixed = len(tops) > 1 or any(lists[key][0].trail[:-1] in tops for key in members)
    wanted = None if named else column
    return lists[_chosen(list(lists), members or wordy, wanted, root.document.name, is_mixed)]


def _within(node: Node) -> Iterator[Node]:
    yield node
    if node.is_list:
        for item in node.as_list():
            yield from _within(item)
    elif node.is_mapping:
        for name, child in node.items():
            if node.trail or len(node.value) == 1 or not _ABOUT.fullmatch(name):
                yield from _within(child)


def _in_a_record(node: Node, top: Node) -> bool:
    return int in map(type, node.trail[len(top.trail) : -1]) and isinstance(node.trail[-1], str)


def _list_of(node: Node) -> Trail:
    """The outermost list that it lies in."""
    return tuple(takewhile(lambda step: isinstance(step, str), node.trail))


def _chosen(
    columns: list[str],
    wordy: list[str],
    column: str | None,
    name: str | None,
    is_mixed: bool = False,
) -> str:
    if column is not None and column not in columns:
        fix = did_you_mean(column, columns, f"The columns are: {', '.join(columns[:30])}.")
        raise NarrativeError(f"there is no column '{column}'", Location(name, 1, 1), fix)
    named = [heading for heading in columns if _HEADINGS.fullmatch(heading)]
    if column is None and (is_mixed or (not named and len(wordy) != 1)):
        message = "it is unclear which column holds the names"
        fix = f"Add 'column:' (or --column) with one of: {', '.join(columns[:30])}."
        raise NarrativeError(message, Location(name, 1, 1), fix)
    return column or (named or wordy)[0]
