"""A table's lines as rows, whose cells are named by its headings."""

import re
from collections import Counter
from typing import Any, NamedTuple

from narrative.source.nodes import Document, Node

Records = list[tuple[Node, list[str]]]


class Row(NamedTuple):
    """One row of a table, with its place in the file."""

    cells: dict[str, Any]
    node: Node


class LinedDocument(Document):
    """A text whose values are addressed by line number."""

    def offset(self, trail: tuple[str | int, ...], *, of_key: bool = False) -> int | None:
        return self.line_starts[int(trail[0]) - 1] if trail else 0


def _stacked(records: Records) -> Records:
    """A long table is often printed as two halves side by side, each with the same headings."""
    (top, header), *rows = records
    starts = [at for at, heading in enumerate(header) if heading and heading == header[0]]
    if len(starts) < 2:
        return records
    width = len(header) - starts[-1]
    if width < 2 or any(header[at : at + width] != header[:width] for at in starts):
        return records
    halves = ((node, cells[at : at + width]) for at in starts for node, cells in rows)
    return [(top, header[:width]), *(half for half in halves if any(half[1]))]


def named_rows(records: Records, delimiter: str, *, has_title: bool = True) -> list[Row]:
    if not records:
        return []
    start = _header_index([cells for _, cells in records[:50]]) if has_title else 0
    (header_node, header), *body = _stacked(records[start:])
    for column, times in Counter(filter(None, header)).items():
        if times > 1:
            raise header_node.error(f"two columns are called '{column}'", "Rename one.")
    rows = []
    for node, cells in body:
        for index, cell in enumerate(cells):
            # A first column with no name is the row number that data tools write.
            if cell and index and not (index < len(header) and header[index]):
                fix = f"Name the column, or put quotes around a cell that holds a '{delimiter}'."
                if not has_title:
                    fix = "Name the column, or write \\| for a | in a cell."
                raise node.error(f"'{cell}' is in column {index + 1}, which has no name", fix)
        pairs = zip(cells, cells[1:], strict=False) if len(cells) > len(header) else ()
        if pairs and any(
            re.fullmatch(r"\D?\d{1,3},\d{3}\b.*", f"{a}{delimiter}{b}") for a, b in pairs
        ):
            message = "this row has one cell too many, as if a comma in a number had split it"
            node.document.warnings.append(node.warning(message, "Put the number in quotes."))
        padded = cells + [""] * (len(header) - len(cells))
        if padded[: len(header)] != header:
            named = {key: cell for key, cell in zip(header, padded, strict=False) if key}
            rows.append(Row(named, node))
    return rows


def _header_index(records: list[list[str]]) -> int:
    """Skips the title lines above a table, which fill one cell where the table fills more."""
    filled = [sum(map(bool, cells)) for cells in records]
    wide = [index for index, count in enumerate(filled) if count > 1]
    # A lone plain word is the heading of one column, not a title.
    if re.fullmatch(r"[a-z_]+", records[0][0]) and len(records[0]) == 1:
        return 0
    return wide[0] if len(wide) > 1 and len(wide) * 2 >= len(records) - wide[0] else 0
