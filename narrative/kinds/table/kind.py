"""`table`: one record for each row of a file, or of a table that is typed in place."""

import re
from collections.abc import Collection, Iterator, Sequence

from narrative.engine.model.builder import Builder
from narrative.engine.model.keys import AMOUNT, EXPRESSION, RULES, SHEET, TEXT, Key
from narrative.engine.runtime.rule import Rule
from narrative.engine.runtime.run import Run
from narrative.engine.selection.options import Option, has_expression, unread_tags
from narrative.engine.selection.picker import ORDER_KEYS, Picker, Weights
from narrative.errors import Problem
from narrative.kinds.table.odds import TableOdds
from narrative.kinds.table.reading import note_doubts, read_rows
from narrative.language.tree import Tag, is_plain
from narrative.source.data.columns import spellings_of, type_columns
from narrative.source.data.rolls import (
    are_rolls,
)
from narrative.source.data.rows import Row
from narrative.source.data.tables import is_markdown, is_pasted
from narrative.source.dice import DICE_SUM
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
        source, text, when, rules = node.child("table"), *map(node.get, ("text", "when", "rules"))
        rows = read_rows(node, "table", builder, text.text() if text else "")
        is_printed = is_pasted(source) or is_markdown(source.text(), rows[0].node.document.text)
        self.spellings, self.symbols = spellings_of(rows), builder.module.symbols
        self.odds = TableOdds(node, rows, builder, is_printed=is_printed)
        note_doubts(builder, self.spellings, columns := type_columns(rows))
        options = [Option(row.node) for row in rows]
        for option, row in zip(options, rows, strict=True):
            option.cells = {name: row.cells.get(key, "") for name, key in self.spellings.items()}
            if row.cells.get("$id"):
                option.given_id = builder.identify(row.node._replace(value=dict(row.cells)))
        self.has_rules = rules.flag() if rules else None
        if self.has_rules:
            self._read_rules(options, builder)
        if text and "#" in text.text():
            self._print_by_rule(options, builder.rule(text, self.spellings.keys() - {"text"}))
        elif text:
            self._print_column(options, text.one_of(self.spellings), builder)
        elif (is_printed or self.odds.rolls) and "text" not in self.spellings:
            self._print_column(options, _first_column_of_words(rows), builder)
        condition = when and builder.condition(when, self.spellings)
        for option in options:
            option.when = condition
        self.odds.give_to(options, columns)
        super().__init__(node, builder, options, "random" if self.odds.roll else "")
        self._is_conditional |= bool(self.odds.roll)
        self._warn_of_early_use(builder)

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
                    # A [[link]] to another note would be read as a save.
                    node = option.node._replace(
                        value=re.sub(r"\[\[([^\[\]#]*)\]\]", r"\\[\\[\1\\]\\]", cell)
                    )
                    fields[name] = (
                        builder.rule(node, others[key])
                        if name == key
                        else _alias(key, node, builder)
                    )
            option.cells = {name: cell for name, cell in cells.items() if name not in fields}
            option.fields = {**fields} or None
            option.calculates = any(has_expression(rule.text) for rule in fields.values())

    @staticmethod
    def _print_by_rule(options: list[Option], rule: Rule) -> None:
        for option in options:
            (option.cells or {}).pop("text", None)
            option.fields = {**(option.fields or {}), "text": rule}
            option.calculates |= has_expression(rule.text)

    @staticmethod
    def _print_column(options: list[Option], name: str, builder: Builder) -> None:
        for option in options:
            cells, fields = option.cells or {}, option.fields or {}
            if name in cells:
                cells["text"] = cells[name]
            elif name != "text":
                cells.pop("text", None)
                fields["text"] = _alias(name, fields[name].node, builder)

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
        if not (self.odds.roll and self.odds.rolls):
            return super()._open_options(run, even)
        run.spend(len(self.options))
        rows = self.odds.rolls.rows_for(self.odds.roll.number(run, is_required=True) // 1)
        return rows, self._weigh(run, rows, even, ())

    def losses(self, name: str, fixed: Collection[str]) -> list[str]:
        is_lost = self.odds.roll is not None and bool(self.odds.roll.variables - {*fixed})
        return [
            *super().losses(name, fixed),
            *[f"the modifier of the roll is lost in '{name}'"] * is_lost,
        ]

    def problems(self) -> list[Problem]:
        idle = [] if self.odds.rolls else super().problems()
        return [*idle, *self.odds.problems(), *self._blank_rows(), *self._unread_tags()]

    def _blank_rows(self) -> Iterator[Problem]:
        """A row that the table's own `when` may rule out is no concern."""
        blank = [o.node for o in self.options if (o.cells or {}).get("text") == "" and not o.when]
        return (
            node.warning("this row's text is blank", "Fill it in, or take the row out.")
            for node in blank[:5]
        )

    def _unread_tags(self) -> list[Problem]:
        cells = ((o.node, str(cell)) for o in self.options for cell in (o.cells or {}).values())
        if self.has_rules is None:
            return unread_tags(cells, self.symbols, "table")
        for node, cell in cells if self.has_rules else ():
            if dice := re.match(rf"({DICE_SUM}) [^\W\d](?!amage|mg|p\b|it points)", cell):
                return [
                    node.warning(
                        f"the dice {dice[1]} are printed, not rolled",
                        f"To roll them, write #{dice[1]}#.",
                    )
                ]
        return []


def _first_column_of_words(rows: list[Row]) -> str:
    def is_words(heading: str) -> bool:
        cells = [str(row.cells.get(heading, "")) for row in rows]
        wordy = sum(bool(re.search(r"[^\W\d]|#", cell)) for cell in cells)
        return wordy * 2 > len(cells) and not (
            are_rolls("", cells) or re.fullmatch(DICE_SUM, cells[0])
        )

    return next(filter(is_words, rows[0].cells), [*rows[0].cells][-1])


def _alias(name: str, node: Node, builder: Builder) -> Rule:
    rule = Rule.of(Tag(name, source=f"#{name}#"), node, builder.module, builder.owner)
    rule.siblings = (name,)
    return rule
