"""`table`: one record for each row of a CSV or JSON file."""

import re
from typing import Any

from narrative.engine.model.builder import Builder
from narrative.engine.model.keys import AMOUNT, EXPRESSION, TEXT, Key
from narrative.engine.selection.options import Option, set_weight
from narrative.engine.selection.picker import ORDER_KEYS, Picker
from narrative.source.data.tables import Row, read_table
from narrative.source.nodes import Node
from narrative.source.scalars import is_number, meaning


class Table(Picker):
    """The `table` generator."""

    keys = {
        "table": Key("A CSV or JSON file. Each row is a record.", TEXT),
        "text": Key("How a row prints: a column's name, or a rule.", TEXT),
        "when": Key("Which rows can be picked.", EXPRESSION),
        "weight": Key("Each row's weight, such as a column's name.", AMOUNT),
        **ORDER_KEYS,
    }

    def __init__(self, node: Node, builder: Builder) -> None:
        source = node.child("table")
        place = builder.find(source.text(), source)
        rows = read_table(place.path, builder.read(place, source), builder.limits.nesting)
        spellings = spellings_of(rows)
        options = [Option(row.node) for row in rows]
        for option, row in zip(options, rows, strict=True):
            option.cells = {name: row.cells.get(column, "") for name, column in spellings.items()}
        if text := node.get("text"):
            self._set_text(options, text, builder, spellings)
        if when := node.get("when"):
            condition = builder.condition(when, spellings)
            for option in options:
                option.when = condition
        if weight := node.get("weight"):
            self._set_weights(options, weight, builder, spellings)
        super().__init__(node, builder, options)

    @staticmethod
    def _set_text(options: list[Option], node: Node, builder: Builder, columns: Any) -> None:
        rule = builder.rule(node, columns.keys() - {"text"}) if "#" in node.text() else None
        for option in options:
            cells = option.cells or {}
            if rule:
                cells.pop("text", None)
                option.fields = {"text": rule}
            else:
                cells["text"] = cells[node.one_of(columns)]

    @staticmethod
    def _set_weights(options: list[Option], node: Node, builder: Builder, columns: Any) -> None:
        if node.text() not in columns:
            set_weight(options[0], node, builder, columns)
            for option in options:
                option.weight, option.computed_weight = (
                    options[0].weight,
                    options[0].computed_weight,
                )
            return
        for option in options:
            cell = (option.cells or {})[node.text()]
            weight = meaning(cell)
            if not is_number(weight) or weight < 0:
                message = f"the column '{node.text()}' holds '{cell}' here, which is not a weight"
                raise option.node.error(message, "Write a number, 0 or more.")
            option.weight = float(weight)


def spellings_of(rows: list[Row]) -> dict[str, str]:
    """Each column by its heading and as a plain name: `First Name` is also `first_name`."""
    columns = {column: column for row in rows for column in row.cells}
    for column in list(columns):
        columns.setdefault(re.sub(r"\W+", "_", column.lower()).strip("_"), column)
    return columns
