"""Ranges and dice, as `number` and `repeat` write them."""

import re
from decimal import Decimal
from typing import NamedTuple

from narrative.engine.runtime.run import Run
from narrative.source.dice import DICE_FORMS, Dice
from narrative.source.nodes import Node

_NUMBER = r"-?[0-9]{1,18}(?:\.[0-9]{1,12})?"
_DICE_TERM = r"(?:([0-9]{0,4})[dD]([0-9]{1,9})|([0-9]{1,18}))"


class Amount(NamedTuple):
    """One of `size` values, from `low` by `step`. With `dice`, those decide the odds."""

    low: Decimal
    step: Decimal
    size: int
    dice: tuple[Dice, ...] = ()

    @property
    def high(self) -> Decimal:
        return self.low + self.step * (self.size - 1)

    def roll(self, run: Run, *, evenly: bool = False) -> Decimal:
        if self.dice and not evenly:
            return self.low + sum([run.roll(dice) - dice.kept for dice in self.dice])
        return self.low + self.step * run.pick(self.size)


def read_amount(node: Node, step_node: Node | None = None) -> Amount | None:
    """None if the text is not a number, a range or a sum of plain dice."""
    text = node.text().replace(" ", "")
    if span := re.fullmatch(rf"({_NUMBER})(?:\.\.({_NUMBER}))?", text):
        low, high = Decimal(span[1]), Decimal(span[2] or span[1])
        if high < low:
            raise node.error("this range runs backwards", f"Write {span[2]}..{span[1]}.")
        places = max(len(end.partition(".")[2]) for end in (span[1], span[2] or ""))
        step = _read_step(step_node) if step_node else Decimal(1).scaleb(-places)
        return Amount(low, step, int((high - low) / step) + 1)
    if slip := re.fullmatch(r"([0-9]+)(?:[-–]|\.\.\.|…|to)([0-9]+)", text):
        raise node.error("a range is written with two dots", f"Write {slip[1]}..{slip[2]}.")
    if "d" not in text.lower() or not re.fullmatch(rf"{_DICE_TERM}(?:[-+]{_DICE_TERM})*", text):
        return None
    least, dice = 0, []
    for sign, times, sides, constant in re.findall(rf"([-+]?){_DICE_TERM}", text):
        if constant:
            least += int(sign + constant)
            continue
        if not int(sides):
            raise node.error("a die needs at least one side", DICE_FORMS)
        # Taking away a die is adding one, from a lower start.
        least += int(times or 1) * (-int(sides) if sign == "-" else 1)
        dice.append(Dice(int(times or 1), int(sides), int(times or 1)))
    size = sum(len(some.totals) - 1 for some in dice) + 1
    return Amount(Decimal(least), Decimal(1), size, tuple(dice))


def read_bounds(node: Node, most: int) -> tuple[int, int]:
    """A whole number, or a range of them, from 1 up to `most`."""
    amount = read_amount(node)
    if amount is None or amount.dice or amount.step != 1 or amount.low < 1 or amount.high > most:
        message = f"'{node.trail[-1]}' must be a number from 1 to {most:,}, or a range such as 2..4"
        raise node.error(message)
    return int(amount.low), int(amount.high)


def _read_step(node: Node) -> Decimal:
    if not re.fullmatch(_NUMBER, node.text()) or Decimal(node.text()) <= 0:
        raise node.error("'step' must be a number above 0")
    return Decimal(node.text())
