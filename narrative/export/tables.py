"""Generated lines as a table."""

import csv
import io
import json
import unicodedata
from collections.abc import Iterable

Row = tuple[str, int, str]
_COLUMNS = ("symbol", "number", "text")


def as_json(rows: Iterable[Row]) -> str:
    table = [dict(zip(_COLUMNS, row, strict=True)) for row in rows]
    return json.dumps(table, ensure_ascii=False, indent=1) + "\n"


def could_be_formula(text: str) -> bool:
    start = unicodedata.normalize("NFKC", text.lstrip()[:1])
    return text.startswith(("\t", "\r")) or start.startswith(("=", "+", "-", "@"))


def as_csv(rows: Iterable[Row]) -> str:
    """It starts with a byte order mark, without which Excel misreads UTF-8."""
    output = io.StringIO()
    writer = csv.writer(output, quoting=csv.QUOTE_NONNUMERIC)
    writer.writerow(_COLUMNS)
    for symbol, number, text in rows:
        first, last = ("'" * could_be_formula(cell) + cell for cell in (symbol, text))
        writer.writerow((first, number, last))
    return "\ufeff" + output.getvalue()
