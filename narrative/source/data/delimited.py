"""CSV, and its kin with semicolons, tabs or bars, read as spreadsheets really save them."""

import csv
import io
import re
from collections import Counter

from narrative.source.data.rows import Records, Row, named_rows
from narrative.source.nodes import Document, Node

_DELIMITERS = ",;\t|"

_CLOSE_IT = 'End the cell with ", and write a quote inside it as "".'


def csv_rows(document: Document, text: str, heading: str) -> list[Row]:
    if declared := re.match(r'"?sep=(.)"?\n', text):  # Excel's way to name the delimiter.
        delimiter, text = declared[1], text[declared.end() - 1 :]
    else:
        delimiter = max(_DELIMITERS, key=lambda candidate: _fit(text[:20_000], candidate))
    if not declared and _is_one_column(text[:20_000], delimiter, heading):
        delimiter = "\t"
    rows = named_rows(_records(document, text, delimiter), delimiter)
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
