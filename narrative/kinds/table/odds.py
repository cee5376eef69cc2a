"""A table's `weight`: a column of weights or of rolls, a roll to look up, or an expression."""

import re

from narrative.engine.expressions.formulas import Formula
from narrative.engine.expressions.measures import amount_of, quantities
from narrative.engine.model.builder import Builder
from narrative.engine.selection.options import Option, set_weight
from narrative.errors import Problem
from narrative.source.data.columns import Column, spellings_of
from narrative.source.data.rolls import (
    DATE_FOR_A_RANGE,
    Odds,
    RollColumn,
    are_rolls,
    dice_in,
    roll_heading,
)
from narrative.source.data.rows import Row
from narrative.source.dice import DICE
from narrative.source.nodes import Node


class TableOdds:
    """A reader of a table's odds. One that is printed, as in Markdown, finds its own rolls."""

    def __init__(self, node: Node, rows: list[Row], builder: Builder, *, is_printed: bool) -> None:
        self.node, self.rows, self.builder, self.spellings = node, rows, builder, spellings_of(rows)
        self.rolls: RollColumn | None = None
        # A roll with a modifier, which is made for each pick and looked up.
        self.roll: Formula | None = None
        self._columns: list[RollColumn] = []
        self._warnings: list[Problem] = []
        if weight := node.get("weight"):
            self._find_rolls(weight)
        elif is_printed and (heading := roll_heading(rows, None)):
            self._use(heading, dice_in(heading))
        else:  # A spreadsheet's rows have always had even odds.
            named = self.spellings.keys() & {"chance", "odds", "probability"} if is_printed else ()
            for name in filter(None, [roll_heading(rows, None), *sorted(named)]):
                fix = f"To use it, add weight: {name}. For even odds, add weight: 1"
                message = f"the column '{name}' is not used as odds"
                self._warnings.append(node.child("table").warning(message, fix))

    def _cells(self, heading: str) -> list[object]:
        return [row.cells.get(heading, "") for row in self.rows]

    def _use(self, heading: str, dice: Odds | None) -> None:
        self.rolls = RollColumn(heading, self.rows, dice)
        self._columns.append(self.rolls)

    def _find_rolls(self, weight: Node) -> None:
        written = weight.text().strip()
        if heading := self.spellings.get(written):
            if are_rolls(heading, self._cells(heading)):
                self._use(heading, dice_in(heading))
            return
        heading, words = (
            roll_heading(self.rows, dice_in(written)),
            re.findall(r"[^\W\d]\w*", written),
        )
        # A weight that names no column would be the same for every row, so it is the roll.
        is_roll = re.match(DICE + r"(?!\w)", written) or (
            words and self.spellings.keys().isdisjoint(words)
        )
        if heading and re.fullmatch(rf"{DICE}(?: ?\+ ?{DICE})*", written):
            self._use(heading, dice_in(written))
        elif heading and is_roll:
            self._use(heading, dice_in(heading))
            self.roll = self.builder.formula(weight)
        elif heading and re.fullmatch(r"[-+] ?\d+", written):
            dice = heading if dice_in(heading) else "d6"
            fix = f"For a modifier, write the whole roll, as in weight: {dice} {written}"
            self.builder.warn("this weight is the same for every row", weight.location, fix)
        elif is_roll and dice_in(written):
            fix = f"Name one of its columns: {', '.join(self.rows[0].cells)}."
            self.builder.warn(
                f"this table has no column of rolls for {written}", weight.location, fix
            )

    def give_to(self, options: list[Option], columns: dict[str, Column]) -> None:
        weight = self.node.get("weight")
        if self.rolls:
            for option, share in zip(options, self.rolls.weights(), strict=True):
                option.weight = 1 if self.roll else share
        elif weight and weight.text() in self.spellings:
            self.builder.content.warnings += columns[self.spellings[weight.text()]].doubts
            for option, cell in zip(
                options, self._cells(self.spellings[weight.text()]), strict=True
            ):
                option.weight = _weight_of(cell, weight.text(), option.node)
        elif weight:
            set_weight(first := options[0], weight, self.builder, self.spellings)
            for option in options:
                option.weight, option.computed_weight = first.weight, first.computed_weight
            for name in sorted(first.computed_weight.names) if first.computed_weight else ():
                self._offer_as_odds(name, options)

    def _offer_as_odds(self, name: str, options: list[Option]) -> None:
        """In `weight: night if dark else day`, each column of ranges stands for its rows' odds."""
        cells = self._cells(heading := self.spellings.get(name, ""))
        has_ranges = any(amount_of(cell) is None and re.search(r"\d", str(cell)) for cell in cells)
        if has_ranges and are_rolls(heading, cells):
            self._columns.append(RollColumn(heading, self.rows, dice_in(heading)))
            self.builder.content.doubts[name] = []
            for option, share in zip(options, self._columns[-1].weights(), strict=True):
                option.odds = {**option.odds, name: share}

    def problems(self) -> list[Problem]:
        """Rows may share a roll if a condition keeps them apart."""
        how = {"is_modified": bool(self.roll), "may_overlap": "when" in self.node.value}
        return [*self._warnings, *(p for column in self._columns for p in column.problems(**how))]


def _weight_of(cell: object, name: str, row: Node) -> float:
    if (weight := amount_of(cell)) is not None and weight >= 0:
        return float(weight)
    is_date = any(found.is_moment for found in quantities(cell)) or re.fullmatch(
        r"\d+-[A-Z][a-z]{2}", str(cell)
    )
    fix = DATE_FOR_A_RANGE if is_date else "Write a number, 0 or more."
    raise row.error(f"the column '{name}' holds '{cell}' here, which is not a weight", fix)
