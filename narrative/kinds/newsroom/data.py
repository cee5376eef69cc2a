"""Rows to report on. A cell that is blank or unreadable is an error where it is read."""

from collections.abc import Iterable, Iterator
from typing import Any, cast

from narrative.engine.runtime.values import MISSING, Record
from narrative.source.data.columns import is_gap, spellings_of, type_columns
from narrative.source.data.rows import Row
from narrative.source.data.tables import plain_rows
from narrative.source.nodes import Node
from narrative.source.python_data import read_python
from narrative.source.scalars import is_number, meaning


def _is_missing(cell: object) -> bool:
    """In a column of words, None and Na may be meant."""
    return is_gap(cell) and str(cell).lower() not in ("na", "none", "null", "–", "—")


def rows_from_python(rows: Iterable[Any]) -> list[Row]:
    rows = list(rows)
    if all(isinstance(row, Row) for row in rows):  # Read from a file already.
        return cast(list[Row], rows)
    return plain_rows(read_python({"rows": rows}, 100).root.child("rows").as_list())


class Sheet:
    """A table of rows to report on."""

    def __init__(self, rows: list[Row], group: Node | None) -> None:
        self.rows = [row._replace(cells=dict(row.cells)) for row in rows]
        self.columns, self.types = spellings_of(rows), type_columns(self.rows)
        self.group = self.columns[group.one_of(self.columns)] if group and rows else None
        self.numeric = {name for name, column in self.types.items() if column.is_amounts}

    def cell(self, number: int, name: str) -> Any:
        if name not in self.columns:
            return MISSING
        row, column = self.rows[number], self.columns[name]
        value = row.cells.get(column, "")
        is_figure = is_number(meant := meaning(value)) and not isinstance(meant, bool)
        if _is_missing(value) or (column in self.numeric and not is_figure):
            fault = f"holds '{value}', which is not a number" if value else "is blank"
            fix = "Correct it, or take the row out."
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
