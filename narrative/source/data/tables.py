"""Rows of CSV or JSON, read as spreadsheets really save them."""

import csv
import io
import re
from collections import Counter
from typing import Any, NamedTuple

from narrative.errors import Location, NarrativeError
from narrative.source.json_reader import JsonDocument
from narrative.source.nodes import Document, Node

_DELIMITERS = ",;\t|"


class Row(NamedTuple):
    """One row of a table, with its place in the file."""

    cells: dict[str, Any]
    node: Node


class LinedDocument(Document):
    """A text whose values are addressed by line number."""

    def offset(self, trail: tuple[str | int, ...], *, of_key: bool = False) -> int:
        return self.line_starts[int(trail[0]) - 1] if trail else 0


def read_lines(name: str, text: str) -> list[Node]:
    document = LinedDocument(name, text)
    lines = enumerate((line.strip() for line in text.split("\n")), start=1)
    return [Node(document, (number,), line) for number, line in lines if line]


def is_json(name: str, text: str) -> bool:
    return name.lower().endswith(".json") or re.match(r'\s*(?:\[\s*[{"]|\{\s*")', text) is not None


def read_table(name: str, text: str, nesting: int) -> list[Row]:
    is_csv = not is_json(name, text)
    rows = _csv_rows(name, text) if is_csv else plain_rows(json_items(name, text, nesting))
    if not rows:
        fix = "The first line names the columns, and each line after it is a row."
        raise NarrativeError("this table has no rows", Location(name, 1, 1), fix)
    return rows


def json_items(name: str, text: str, nesting: int) -> list[Node]:
    """The file's list, which may be the one list inside a mapping."""
    node = JsonDocument(name, text, nesting).root
    node.limit_nesting(nesting)
    if node.is_mapping:
        lists = [child for _, child in node.items() if child.is_list]
        node = lists[0] if len(lists) == 1 else node
    if not node.is_list:
        raise node.error("this file must hold one list", 'For example: [{"name": "Ada"}]')
    return node.as_list()


def plain_rows(items: list[Node]) -> list[Row]:
    def plain(node: Node) -> Any:
        if node.is_mapping:
            return {key.strip(): plain(child) for key, child in node.items()}
        return [plain(child) for child in node.as_list()] if node.is_list else node.text()

    for node in items:
        if not node.is_mapping:
            raise node.error("each row must name its columns", 'For example: {"name": "Ada"}')
    return [Row(plain(node), node) for node in items]


def _csv_rows(name: str, text: str) -> list[Row]:
    document = LinedDocument(name, text)
    if declared := re.match(r'"?sep=(.)"?\n', text):  # Excel's way to name the delimiter.
        delimiter, text = declared[1], text[declared.end() - 1 :]
    else:
        delimiter = max(_DELIMITERS, key=lambda candidate: _fit(text[:20_000], candidate))
    records = _records(document, text, delimiter)
    if not records:
        return []
    start = _header_index([cells for _, cells in records[:50]])
    header_node, header = records[start]
    for column, times in Counter(filter(None, header)).items():
        if times > 1:
            raise header_node.error(f"two columns are called '{column}'", "Rename one.")
    rows = []
    for node, cells in records[start + 1 :]:
        for index, cell in enumerate(cells):
            # A first column with no name is the row number that data tools write.
            if cell and index and not (index < len(header) and header[index]):
                fix = f"Name the column, or put quotes around a cell that holds a '{delimiter}'."
                raise node.error(f"'{cell}' is in column {index + 1}, which has no name", fix)
        padded = cells + [""] * (len(header) - len(cells))
        if padded[: len(header)] != header:
            named = {key: cell for key, cell in zip(header, padded, strict=False) if key}
            rows.append(Row(named, node))
    if delimiter != ",":
        _use_decimal_points(rows)
    return rows


def _records(document: Document, text: str, delimiter: str) -> list[tuple[Node, list[str]]]:
    if delimiter != "\t":  # A space after a closing quote would be an error in strict mode.
        text = re.sub(rf'(?m)(?<=[^"]") +(?={re.escape(delimiter)}|$)', "", text)
    reader = csv.reader(
        io.StringIO(text), delimiter=delimiter, skipinitialspace=True, strict=delimiter != "\t"
    )
    records, line = [], 1
    try:
        for raw in reader:
            cells = [cell.strip() for cell in raw]
            if any(cells):
                records.append((Node(document, (line,), None), cells))
            line = reader.line_num + 1
    except csv.Error:
        message = "a quoted cell in this row is not closed where it should be"
        fix = 'End the cell with ", and write a quote inside it as "".'
        raise Node(document, (line,), None).error(message, fix) from None
    return records


def _fit(sample: str, delimiter: str) -> tuple[bool, int, int]:
    """How well a delimiter splits the sample into rows of one width."""
    rows = csv.reader(io.StringIO(sample), delimiter=delimiter, skipinitialspace=True)
    widths = Counter(len(row) for row in rows if row)
    width = max(widths, key=lambda width: (widths[width], width), default=1)
    return width > 1, widths[width], width


def _header_index(records: list[list[str]]) -> int:
    """Skips the title lines above a table, which fill one cell where the table fills more."""
    filled = [sum(map(bool, cells)) for cells in records]
    wide = [index for index, count in enumerate(filled) if count > 1]
    # A lone plain word is the heading of one column, not a title.
    if re.fullmatch(r"[a-z_]+", records[0][0]) and len(records[0]) == 1:
        return 0
    return wide[0] if len(wide) > 1 and len(wide) * 2 >= len(records) - wide[0] else 0


def _use_decimal_points(rows: list[Row]) -> None:
    """Spreadsheets that split cells with semicolons write 1200.5 as 1.200,5."""
    figure = re.compile(r"-?(?:\d+|[1-9]\d{0,2}(?:\.\d{3})+)(?:,\d+)?")
    columns = [
        column
        for column in (rows[0].cells if rows else ())
        if all(figure.fullmatch(row.cells[column] or "0") for row in rows)
    ]
    # 1,500 alone could be a thousand and a half, so without other evidence it stays as typed.
    if any(re.search(r",(?!\d{3}$)", row.cells[column]) for row in rows for column in columns):
        for row in rows:
            for column in columns:
                row.cells[column] = row.cells[column].replace(".", "").replace(",", ".")
