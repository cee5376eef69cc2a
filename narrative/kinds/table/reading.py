"""Gets the rows that a key names or holds, for any kind that reads a table."""

import re

from narrative.engine.model.builder import Builder
from narrative.source.data.columns import Column
from narrative.source.data.rows import LinedDocument, Row
from narrative.source.data.tables import is_pasted, pasted_rows, read_table
from narrative.source.nodes import Node


def read_rows(node: Node, key: str, builder: Builder, heading: str = "") -> list[Row]:
    source = node.child(key)
    if is_pasted(source):
        rows = pasted_rows(source, heading)
    elif source.text().count("|") > 2 or re.search(
        r"(?:^| )1(?:[-–]\d+)? \D+ \d+(?:[-–]\d+)? \D(?!.*\.\w{2,4}$)", source.text()
    ):
        fix = f"Write '{key}: |', and put each row on a line of its own below that, indented."
        raise source.error("this table has run together into one line", fix)
    else:
        place = builder.find(source.text(), source)
        text, nesting = builder.read(place, source), builder.limits.nesting
        rows = read_table(place.path, text, nesting, node.get("sheet"), heading)
    if isinstance(document := rows[0].node.document, LinedDocument):
        builder.content.warnings += document.warnings
    return rows


def note_doubts(builder: Builder, spellings: dict[str, str], columns: dict[str, Column]) -> None:
    for spelling, column in spellings.items():
        builder.content.doubts.setdefault(spelling, []).extend(columns[column].doubts)
