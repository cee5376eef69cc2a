"""Rows of CSV, JSON or a workbook's sheet, read as spreadsheets really save them."""

import csv
import io
import re
from collections import Counter
from typing import Any, NamedTuple

from narrative.errors import Location, NarrativeError
from narrative.source.data.workbooks import is_workbook, sheet_rows
from narrative.source.json_reader import JsonDocument
from narrative.source.nodes import Document, Node

_DELIMITERS = ",;\t|"
_CLOSE_IT = 'End the cell with ", and write a quote inside it as "".'
Records = list[tuple[Node, list[str]]]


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


def read_table(
    name: str, text: str, nesting: int, sheet: Node | None = None, heading: str = ""
) -> list[Row]:
    """`heading` is one that the caller expects. Any warnings are on the rows' document."""
    if is_workbook(name):
        rows = _named(sheet_records(name, text, sheet), ",")
    elif sheet:
        raise sheet.key_error("'sheet' goes only with an .xlsx or .ods file", "Remove it.")
    elif is_json(name, text):
        rows = plain_rows(json_items(name, text, nesting))
    else:
        rows = _csv_rows(name, text, heading)
    for last in rows[1:][-1:]:
        label = next(filter(None, map(str, last.cells.values())), "")
        if re.fullmatch(r"(?:grand |sub)?totals?:?|sum:?|average:?", label.lower()):
            message = f"the last row, '{label}', is read as a row like the others"
            last.node.document.warnings.append(last.node.warning(message, "Take it out."))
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
        return [plain(child) for child in node.as_list()] if node.is_list else node.text().strip()

    for node in items:
        if not node.is_mapping:
            raise node.error("each row must name its columns", 'For example: {"name": "Ada"}')
    rows, spellings = [], dict[str, str]()
    for node in items:
        cells = plain(node)
        # A row's "Name" is the others' "name", unless it has both.
        keys = [spellings.setdefault(key.casefold(), key) for key in cells]
        rows.append(
            Row(
                dict(zip(keys, cells.values(), strict=True))
                if len({*keys}) == len(keys)
                else cells,
                node,
            )
        )
    return rows


def sheet_records(name: str, text: str, sheet: Node | None) -> Records:
    """A row's number in its sheet stands for its line."""
    rows, titles = sheet_rows(name, text, sheet)
    lines = (" | ".join(row).replace("\n", " ").rstrip(" |") for row in rows)
    document = LinedDocument(name, "\n".join(lines))
    if len(titles) > 1:
        fix = f"Say which is meant, with 'sheet:' and one of: {', '.join(titles)}."
        document.warn(0, f"this file has several sheets, and only '{titles[0]}' is read", fix)
    margin = min((next(at for at, c in enumerate(row) if c) for row in rows if any(row)), default=0)
    numbered = enumerate(rows, 1)
    return [(Node(document, (line,), None), row[margin:]) for line, row in numbered if any(row)]


def _csv_rows(name: str, text: str, heading: str) -> list[Row]:
    document = LinedDocument(name, text)
    if declared := re.match(r'"?sep=(.)"?\n', text):  # Excel's way to name the delimiter.
        delimiter, text = declared[1], text[declared.end() - 1 :]
    else:
        delimiter = max(_DELIMITERS, key=lambda candidate: _fit(text[:20_000], candidate))
    if not declared and _is_one_column(text[:20_000], delimiter, heading):
        delimiter = "\t"
    rows = _named(_records(document, text, delimiter), delimiter)
    if delimiter != ",":
        _use_decimal_points(rows)
    return rows


def _is_one_column(sample: str, delimiter: str, heading: str) -> bool:
    """Whether the first line is the heading of a column of prose, and not a table's title."""
    first, *rest = [line.strip() for line in sample.split("\n") if line.strip()] or [""]
    if delimiter in first or delimiter == "\t" or not rest:
        return False
    if heading and first.strip('"').casefold() == heading.casefold():
        return heading.casefold() not in (
            cell.strip().casefold() for cell in rest[0].split(delimiter)
        )
    mark = re.escape(delimiter)
    is_prose = re.search(rf"{mark} [a-z]+ [a-z]", rest[0]) and " " not in first
    return bool(is_prose) and not any(re.search(rf"{mark}(?! \D)", line) for line in rest)


def _named(records: Records, delimiter: str) -> list[Row]:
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


def _records(document: Document, text: str, delimiter: str) -> Records:
    """Tab-separated text is often pasted, and then a quote in it is just a quote."""
    if delimiter != "\t":  # A space after a closing quote would be an error in strict mode.
        text = re.sub(rf'(?m)(?<=[^"]") +(?={re.escape(delimiter)}|$)', "", text)
    lines = io.StringIO(text).readlines()
    records: Records = []
    at = 0
    while at < len(lines):
        node = Node(document, (at + 1,), None)
        if '"' not in lines[at]:  # Most rows, which need no reader of their own.
            if any(plain := [cell.strip() for cell in lines[at].split(delimiter)]):
                records.append((node, plain))
            at += 1
            continue
        rest = (lines[index] for index in range(at, len(lines)))
        reader = csv.reader(rest, delimiter=delimiter, skipinitialspace=True, strict=True)
        try:
            cells: list[str] | None = next(reader)
        except csv.Error:
            cells = None
        taken = lines[at : at + reader.line_num]
        are_rows = len(taken) > 1 and len(cells or ()) > 1
        are_rows &= all(line.count(delimiter) == len(cells or ()) - 1 for line in taken)
        if delimiter == "\t" and (cells is None or are_rows):
            taken, cells = taken[:1], [_unquoted(cell) for cell in taken[0].split("\t")]
        elif cells is None:
            message = "a quoted cell in this row is not closed where it should be"
            raise node.error(message, _CLOSE_IT)
        elif are_rows:
            message = (
                f"a quote opens in this row, so lines {at + 1} to {at + len(taken)} are one row"
            )
            document.warnings.append(node.warning(message, _CLOSE_IT))
        if any(cells := [cell.strip() for cell in cells]):
            records.append((node, cells))
        at += len(taken)
    return records


def _unquoted(cell: str) -> str:
    whole = re.fullmatch(r'\s*"((?:[^"]|"")*)"\s*', cell)
    return whole[1].replace('""', '"') if whole else cell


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
