"""Rows of lines, as JSON or as CSV that no spreadsheet will run."""

import csv
import io
import json
import unicodedata
from collections.abc import Iterable, Sequence
from typing import Any

Rows = Iterable[Sequence[Any]]


def as_json(columns: Sequence[str], rows: Rows) -> str:
    table = [dict(zip(columns, row, strict=True)) for row in rows]
    return json.dumps(table, ensure_ascii=False, indent=1) + "\n"


def could_be_formula(cell: Any) -> bool:
    if not isinstance(cell, str):
        return False
    start = unicodedata.normalize("NFKC", cell.lstrip()[:1])
    return cell.startswith(("\t", "\r")) or start.startswith(("=", "+", "-", "@"))


def as_csv(columns: Sequence[str], rows: Rows) -> str:
    """It starts with a byte order mark, without which Excel misreads UTF-8."""
    output = io.StringIO()
    writer = csv.writer(output, quoting=csv.QUOTE_NONNUMERIC)
    for row in (columns, *rows):
        writer.writerow([f"'{cell}" if could_be_formula(cell) else cell for cell in row])
    return "\ufeff" + output.getvalue()
