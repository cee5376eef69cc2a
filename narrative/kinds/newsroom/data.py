"""Rows to report on. A cell that is blank or unreadable is an error where it is read."""

import re
from collections.abc import Iterable, Iterator
from typing import Any, cast

from narrative.engine.runtime.values import MISSING, Record
from narrative.kinds.table import spellings_of
from narrative.source.data.tables import Row, plain_rows
from narrative.source.nodes import Node
from narrative.source.python_data import read_python
from narrative.source.scalars import is_number, meaning

_WITH_UNIT = re.compile(r"[$£€¥] ?-?[\d.,]+|-?[\d.,]+(?: ?[%°$£€]\w?| [a-z]{1,3})")


def _is_gap(cell: object) -> bool:
    return not cell and cell != 0 or str(cell).lower() in ("n/a", "#n/a", "nan", "inf", "-", "?")


def rows_from_python(rows: Iterable[Any]) -> list[Row]:
    rows = list(rows)
    if all(isinstance(row, Row) for row in rows):  # Read from a file already.
        return cast(list[Row], rows)
    return plain_rows(read_python({"rows": rows}, 100).root.child("rows").as_list())


class Sheet:
    """A table of rows to report on."""

    def __init__(self, rows: list[Row], group: Node | None) -> None:
        self.rows, self.columns = rows, spellings_of(rows)
        self.group = self.columns[group.one_of(self.columns)] if group and rows else None
        self.numeric = set()
        for column in self.columns.values():
            cells = [meaning(row.cells[column]) for row in rows if row.cells.get(column, "") != ""]
            # $9 and 9 ft are figures too, and must be refused rather than compared as text.
            figures = [cell for cell in cells if is_number(cell) or _WITH_UNIT.fullmatch(str(cell))]
            gaps = [cell for cell in cells if _is_gap(cell)]
            if figures and len(figures) * 2 >= len(cells) - len(gaps):
                self.numeric.add(column)

    def cell(self, number: int, name: str) -> Any:
        if name not in self.columns:
            return MISSING
        row, column = self.rows[number], self.columns[name]
        value = row.cells.get(column, "")
        is_figure = is_number(meant := meaning(value)) and not isinstance(meant, bool)
        if _is_gap(value) or (column in self.numeric and not is_figure):
            fault = f"holds '{value}', which is not a plain number" if value else "is blank"
            fix = "Correct it, or take the row out. Units belong in the report's text."
            raise row.node.error(f"row {number + 1}, column '{column}' {fault}", fix)
        return value

    def scopes(self) -> Iterator[dict[str, Any]]:
        """Each row, with the one before it in its group and that group's extremes so far."""
        groups: dict[object, dict[str, Any]] = {}
        for number, row in enumerate(self.rows):
            past = groups.get(key := row.cells.get(self.group or ""), {})
            yield {"row": _RowRecord(self, number), **past}
            groups[key] = {"previous": _RowRecord(self, number)}
            for name, pick in (("highest", max), ("lowest", min)):
                extremes = groups[key][name] = dict(past.get(name, {}))
                for spelling, column in self.columns.items():
                    if column in self.numeric and is_number(meaning(cell := row.cells.get(column))):
                        extremes[spelling] = pick(extremes.get(spelling, cell), cell, key=meaning)


class _RowRecord(Record):
    """One row, whose cells are checked as they are read."""

    def __init__(self, sheet: Sheet, number: int) -> None:
        super().__init__({})
        self.sheet, self.number = sheet, number

    def names(self) -> list[str]:
        return list(self.sheet.columns)

    def live_field(self, run: Any, name: str) -> Any:
        return self.sheet.cell(self.number, name)
