"""`table`: one record for each row of a CSV, JSON or spreadsheet file."""

from typing import Any

from narrative.engine.expressions.measures import amount_of
from narrative.engine.model.builder import Builder
from narrative.engine.model.keys import AMOUNT, EXPRESSION, SHEET, TEXT, Key
from narrative.engine.selection.options import Option, set_weight
from narrative.engine.selection.picker import ORDER_KEYS, Picker
from narrative.errors import Problem
from narrative.source.data.columns import Column, spellings_of, type_columns
from narrative.source.data.tables import LinedDocument, Row, read_table
from narrative.source.nodes import Node


class Table(Picker):
    """The `table` generator."""

    keys = {
        "table": Key("A CSV, JSON, .xlsx or .ods file. Each row is a record.", TEXT),
        "sheet": SHEET,
        "text": Key("How a row prints: a column's name, or a rule.", TEXT),
        "when": Key("Which rows can be picked.", EXPRESSION),
        "weight": Key("Each row's weight, such as a column's name.", AMOUNT),
        **ORDER_KEYS,
    }

    def __init__(self, node: Node, builder: Builder) -> None:
        text = node.get("text")
        rows = read_rows(node, "table", builder, text.text() if text else "")
        spellings, columns = spellings_of(rows), type_columns(rows)
        note_doubts(builder, spellings, columns)
        options = [Option(row.node) for row in rows]
        for option, row in zip(options, rows, strict=True):
            option.cells = {name: row.cells.get(column, "") for name, column in spellings.items()}
        if text:
            self._set_text(options, text, builder, spellings)
        if when := node.get("when"):
            condition = builder.condition(when, spellings)
            for option in options:
                option.when = condition
        if weight := node.get("weight"):
            self._set_weights(options, weight, builder, spellings)
            if weight.text() in spellings:
                builder.content.warnings += columns[spellings[weight.text()]].doubts
        super().__init__(node, builder, options)

    def problems(self) -> list[Problem]:
        """A row that the table's own `when` may rule out is no concern."""
        blank = [o.node for o in self.options if (o.cells or {}).get("text") == "" and not o.when]
        fix = "Fill it in, or take the row out."
        return [
            *super().problems(),
            *(n.warning("this row's text is blank", fix) for n in blank[:5]),
        ]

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
            weight = amount_of(cell)
            if weight is None or weight < 0:
                message = f"the column '{node.text()}' holds '{cell}' here, which is not a weight"
                raise option.node.error(message, "Write a number, 0 or more.")
            option.weight = float(weight)


def read_rows(node: Node, key: str, builder: Builder, heading: str = "") -> list[Row]:
    source = node.child(key)
    place = builder.find(source.text(), source)
    text, nesting = builder.read(place, source), builder.limits.nesting
    rows = read_table(place.path, text, nesting, node.get("sheet"), heading)
    if isinstance(document := rows[0].node.document, LinedDocument):
        builder.content.warnings += document.warnings
    return rows


def note_doubts(builder: Builder, spellings: dict[str, str], columns: dict[str, Column]) -> None:
    for spelling, column in spellings.items():
        builder.content.doubts.setdefault(spelling, []).extend(columns[column].doubts)
