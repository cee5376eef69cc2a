"""`table`: one record for each row of a file, or of a table that is typed in place."""

import re
from collections.abc import Iterator, Sequence
from typing import Any

from narrative.engine.expressions.formulas import Formula
from narrative.engine.expressions.measures import amount_of
from narrative.engine.model.builder import Builder
from narrative.engine.model.keys import AMOUNT, EXPRESSION, RULES, SHEET, TEXT, Key
from narrative.engine.runtime.rule import Rule
from narrative.engine.runtime.run import Run
from narrative.engine.selection.options import Option, set_weight, unread_tags
from narrative.engine.selection.picker import ORDER_KEYS, Picker, Weights
from narrative.errors import Problem
from narrative.language.tree import Tag, is_plain
from narrative.source.data.columns import Column, spellings_of, type_columns
from narrative.source.data.rolls import RollColumn, are_rolls, dice_in
from narrative.source.data.rows import LinedDocument, Row
from narrative.source.data.tables import is_markdown, is_pasted, pasted_rows, read_table
from narrative.source.dice import DICE
from narrative.source.nodes import Node


class Table(Picker):
    """The `table` generator."""

    keys = {
        "table": Key(
            "A CSV, JSON, Markdown, .xlsx or .ods file, or the table itself. Each row is a record.",
            {"type": ["string", "array", "object"]},
        ),
        "sheet": SHEET,
        "text": Key("How a row prints: a column's name, or a rule.", TEXT),
        "when": Key("Which rows can be picked.", EXPRESSION),
        "weight": Key(
            "Each row's odds: a column of weights or of rolls, or an expression.", AMOUNT
        ),
        "rules": RULES,
        **ORDER_KEYS,
    }

    def __init__(self, node: Node, builder: Builder) -> None:
        text, when, weight, rules = map(node.get, ("text", "when", "weight", "rules"))
        rows = read_rows(node, "table", builder, text.text() if text else "")
        self.spellings, self.symbols = spellings_of(rows), builder.module.symbols
        self.rolls: RollColumn | None = None
        # A roll with a modifier, which is made for each pick and looked up.
        self.roll: Formula | None = None
        self.warnings: list[Problem] = []
        self._find_rolls(node, rows, builder)
        columns = type_columns(rows)
        note_doubts(builder, self.spellings, columns)
        options = [Option(row.node) for row in rows]
        for option, row in zip(options, rows, strict=True):
            option.cells = {name: row.cells.get(key, "") for name, key in self.spellings.items()}
        self.has_rules = rules.flag() if rules else None
        if self.has_rules:
            self._read_rules(options, builder)
        self._set_text(options, text, builder)
        if when:
            condition = builder.condition(when, self.spellings)
            for option in options:
                option.when = condition
        if self.rolls and not self.roll:
            for option, share in zip(options, self.rolls.weights(), strict=True):
                option.weight = share
        elif weight and not self.rolls:
            self._set_weights(options, weight, builder)
            if weight.text() in self.spellings:
                builder.content.warnings += columns[self.spellings[weight.text()]].doubts
        super().__init__(node, builder, options, "random" if self.roll else "")
        self._is_conditional |= bool(self.roll)
        self._warn_of_early_use(builder)

    def _find_rolls(self, node: Node, rows: list[Row], builder: Builder) -> None:
        weight, source = node.get("weight"), node.child("table")
        written = weight.text().strip() if weight else ""
        is_named = written in self.spellings
        if weight and not (is_named or re.match(DICE + r"(?!\w)", written)):
            return
        headings = [self.spellings[written]] if is_named else [*rows[0].cells]
        if not is_named:  # Other columns have ranges too, such as the number that appear.
            alike = [h for h in headings if dice_in(h) and dice_in(h) == dice_in(written)]
            headings = (
                alike
                or [h for h in headings if dice_in(h) or h.lower() in ("roll", "die", "dice")]
                or headings[: bool(weight)]
            )
        heading = next(
            (h for h in headings if are_rolls(h, [row.cells.get(h, "") for row in rows])), None
        )
        if heading is None:
            if weight and not is_named and dice_in(written) and re.fullmatch(DICE, written):
                fix = f"Name one of its columns: {', '.join(rows[0].cells)}."
                builder.warn(
                    f"this table has no column of rolls for {written}", weight.location, fix
                )
            return
        is_printed = is_pasted(source) or is_markdown(source.text(), rows[0].node.document.text)
        if not (weight or is_printed):  # A spreadsheet's rows have always had even odds.
            fix = f"To roll on it, add weight: {heading}. For even odds, add weight: 1"
            self.warnings.append(source.warning(f"the column '{heading}' is not used as odds", fix))
            return
        dice = dice_in(heading)
        if weight and not is_named:
            if re.fullmatch(rf"{DICE}(?: ?\+ ?{DICE})*", written):
                dice = dice_in(written)
            else:
                self.roll = builder.formula(weight)
        self.rolls = RollColumn(
            heading, [(row.node, row.cells.get(heading, "")) for row in rows], dice
        )

    def _read_rules(self, options: list[Option], builder: Builder) -> None:
        """A cell is made once, under its heading, and its other spellings lead to that."""
        others = {
            key: {n for n, k in self.spellings.items() if k != key}
            for key in self.spellings.values()
        }
        for option in options:
            cells, fields = option.cells or {}, {}
            for name, key in self.spellings.items():
                if isinstance(cell := cells[name], str) and not is_plain(cell):
                    node = option.node._replace(value=str(cell))
                    fields[name] = (
                        builder.rule(node, others[key])
                        if name == key
                        else _alias(key, node, builder)
                    )
            option.cells = {name: cell for name, cell in cells.items() if name not in fields}
            option.fields = {**fields} or None

    def _set_text(self, options: list[Option], node: Node | None, builder: Builder) -> None:
        if node and "#" in node.text():
            rule = builder.rule(node, self.spellings.keys() - {"text"})
            for option in options:
                (option.cells or {}).pop("text", None)
                option.fields = {**(option.fields or {}), "text": rule}
            return
        if node:
            name = node.one_of(self.spellings)
        elif self.rolls and "text" not in self.spellings:
            words = (
                key
                for key in self.spellings.values()
                if not (key == self.rolls.heading or dice_in(key))
            )
            name = next(words, self.rolls.heading)
        else:
            return
        for option in options:
            cells, fields = option.cells or {}, option.fields or {}
            if name in cells:
                cells["text"] = cells[name]
            elif name != "text":
                cells.pop("text", None)
                fields["text"] = _alias(name, fields[name].node, builder)

    def _set_weights(self, options: list[Option], node: Node, builder: Builder) -> None:
        if node.text() not in self.spellings:
            set_weight(first := options[0], node, builder, self.spellings)
            for option in options:
                option.weight, option.computed_weight = first.weight, first.computed_weight
            return
        for option in options:
            cell = (option.cells or {}).get(node.text(), "a tag")
            weight = amount_of(cell)
            if weight is None or weight < 0:
                message = f"the column '{node.text()}' holds '{cell}' here, which is not a weight"
                raise option.node.error(message, "Write a number, 0 or more.")
            option.weight = float(weight)

    def _warn_of_early_use(self, builder: Builder) -> None:
        made = (
            {name for option in self.options for name in option.fields or ()}
            if self.has_rules
            else set()
        )
        for formula in builder.formulas:
            for name in sorted(made & formula.names):
                message = f"'{name}' holds tags, which are filled in again once the row is picked"
                builder.warn(message, formula.node.locate(name), "Test a column of plain values.")

    def _open_options(
        self, run: Run, even: Sequence[float] | None
    ) -> tuple[Sequence[int], Weights | None]:
        if not (self.roll and self.rolls):
            return super()._open_options(run, even)
        run.spend(len(self.options))
        rows = self.rolls.rows_for(self.roll.number(run, is_required=True) // 1)
        return rows, self._weigh(run, rows, even, ())

    def losses(self, name: str, fixed: Any) -> list[str]:
        is_lost = self.roll is not None and bool(self.roll.variables - {*fixed})
        return [
            *super().losses(name, fixed),
            *[f"the modifier of the roll is lost in '{name}'"] * is_lost,
        ]

    def problems(self) -> list[Problem]:
        odds = (
            self.rolls.problems(is_modified=bool(self.roll)) if self.rolls else super().problems()
        )
        return [*odds, *self.warnings, *self._blank_rows(), *self._unread_tags()]

    def _blank_rows(self) -> Iterator[Problem]:
        """A row that the table's own `when` may rule out is no concern."""
        blank = [o.node for o in self.options if (o.cells or {}).get("text") == "" and not o.when]
        return (
            node.warning("this row's text is blank", "Fill it in, or take the row out.")
            for node in blank[:5]
        )

    def _unread_tags(self) -> list[Problem]:
        cells = ((o.node, str(cell)) for o in self.options for cell in (o.cells or {}).values())
        return unread_tags(cells, self.symbols, "table") if self.has_rules is None else []


def _alias(name: str, node: Node, builder: Builder) -> Rule:
    rule = Rule.of(Tag(name, source=f"#{name}#"), node, builder.module, builder.owner)
    rule.siblings = (name,)
    return rule


def read_rows(node: Node, key: str, builder: Builder, heading: str = "") -> list[Row]:
    source = node.child(key)
    if is_pasted(source):
        rows = pasted_rows(source, heading)
    elif source.text().count("|") > 2:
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
