"""The column of a roll table, as books print it: 01-50, 51–99, 00."""

import re
from collections.abc import Iterator, Mapping, Sequence
from itertools import groupby, product
from math import inf
from typing import NamedTuple

from narrative.errors import Problem, shorten
from narrative.source.dice import DICE, odds_of_sum, read_dice
from narrative.source.nodes import Node

_NUMBER = r"[-−]?[0-9]{1,6}"
_TO = r" ?(?:[-‐‑‒–—−~]|--|\.\.|to) ?"
_UP, _DOWN = (
    r"\+| or (?:more|higher|above|over|greater)| and (?:up|above|over)",
    r" or (?:less|lower|below|under|fewer)| and (?:below|under)",
)
_PART = rf"{_NUMBER}(?:{_TO}{_NUMBER}|{_UP}|{_DOWN}|[-–](?!\S))?|(?:[<>]=?|[≤≥]) ?{_NUMBER}"
ROLL = rf"(?:{_PART})(?:(?:, ?| or )(?:{_PART}))*"
_NEVER = ("", "-", "–", "—", "n/a")
_MOST_FACES = 100_000

Odds = Mapping[int, float]


class Span(NamedTuple):
    """The rolls from `low` to `high`. Either end may be open."""

    low: float
    high: float


def dice_in(heading: str) -> Odds | None:
    """The odds of the dice that a heading names, as in `d100`, `Roll (2d6)` or `d8 + d12`."""
    found = re.search(rf"(?<![^\W_]){DICE}(?: ?\+ ?(?:{DICE}|[0-9]{{1,6}}))*(?![^\W_])", heading)
    if not found:
        return None
    if digits := re.fullmatch(r"1?[dD](666?|88)", found[0]):  # One die for each digit.
        rolls = [
            int("".join(faces))
            for faces in product("12345678"[: int(digits[1][0])], repeat=len(digits[1]))
        ]
        return dict.fromkeys(rolls, 1 / len(rolls))
    terms = []
    for term in found[0].replace(" ", "").split("+"):
        try:
            dice = read_dice(term)
        except ValueError:
            return None
        if dice and dice.number == 1 and dice.sides <= _MOST_FACES:
            terms.append(dict.fromkeys(dice.totals, 1 / dice.sides))
        elif odds := dice.odds() if dice else {int(term): 1.0}:
            terms.append(odds)
        else:
            return None
    return (
        terms[0]
        if len(terms) == 1
        else odds_of_sum(terms)
        if sum(map(len, terms)) < 2_000
        else None
    )


def _bare(cell: object) -> str:
    return str(cell).strip("*_` .:").replace("\xa0", " ").lower()


def are_rolls(heading: str, cells: Sequence[object]) -> bool:
    """Lone numbers are weights, unless they are each a different face of the heading's dice."""
    texts = [text for text in map(_bare, cells) if text not in _NEVER]
    rolls = [text for text in texts if re.fullmatch(ROLL, text)]
    if len(rolls) * 2 <= len(texts):
        return False
    if any(not re.fullmatch(rf"{_NUMBER}(?:,[0-9]+)*", text) for text in rolls):
        return True
    is_distinct = len(set(rolls)) == len(rolls)
    if dice_in(heading):
        return is_distinct or len(set(rolls)) * 4 > len(rolls) * 3
    numbers = [int(text) for text in rolls if text.isdecimal()] or [0]
    is_counted = numbers == list(range(numbers[0], numbers[0] + len(texts)))
    return is_counted and _bare(heading) in ("roll", "die", "dice", "die roll", "dice roll")


class RollColumn:
    """Each row's rolls, and the odds of the dice that are rolled on them."""

    def __init__(
        self, heading: str, cells: Sequence[tuple[Node, object]], dice: Odds | None
    ) -> None:
        self.heading, self.nodes = heading, [node for node, _ in cells]
        texts = [_bare(cell) for _, cell in cells]
        # 00 is a hundred, unless the table starts from it.
        self._from_zero = bool(
            re.match(r"0+(?![0-9])|[-−]", next((t for t in texts if t not in _NEVER), ""))
        )
        self.spans = [self._read(node, text) for node, text in zip(self.nodes, texts, strict=True)]
        ends = [
            int(end) for spans in self.spans for span in spans for end in span if abs(end) < inf
        ]
        self.low, self.high = min(ends, default=1), max(ends, default=1)
        if dice and self.low == 0 and min(dice) == 1 and self.high < max(dice) in (10, 100, 1000):
            dice = {face - 1: chance for face, chance in dice.items()}
        if dice is None and self.high - self.low > _MOST_FACES:
            raise self.nodes[-1].error(f"a roll table can have at most {_MOST_FACES:,} rolls")
        self.odds = dice or dict.fromkeys(range(self.low, self.high + 1), 1.0)

    def _read(self, node: Node, text: str) -> list[Span]:
        if text in _NEVER:
            return []
        if not re.fullmatch(ROLL, text):
            fix = "Write a number or a range, such as 01-50."
            if re.search(r"\d{4}-\d\d-\d\d|\d[-/ ][a-z]{3}\b|\b[a-z]{3}[-/ ]\d|\d/\d+/\d", text):
                fix = (
                    "A spreadsheet turns 1-3 into a date. Format the column as text, and retype it."
                )
            raise node.error(
                f"the column '{self.heading}' holds '{shorten(text)}' here, which is not a roll",
                fix,
            )
        spans = [self._span(part) for part in re.findall(_PART, text)]
        if any(high < low for low, high in spans):
            raise node.error(f"the range {text} runs backwards", "Put the lower number first.")
        return spans

    def _span(self, part: str) -> Span:
        part = part.replace("−", "-")
        if both := re.fullmatch(rf"({_NUMBER}){_TO}({_NUMBER})", part):
            low = self._number(both[1], is_end=False)
            return Span(low, self._number(both[2], is_end=low > 0))
        number = self._number(re.findall(_NUMBER, part)[0], is_end=False)
        if part[0] in "<≤" or re.search(rf"(?:{_DOWN}|[-–])$", part):
            return Span(-inf, number - (part[0] == "<" and "=" not in part))
        if part[0] in ">≥" or re.search(_UP, part):
            return Span(number + (part[0] == ">" and "=" not in part), inf)
        return Span(number, number)

    def _number(self, digits: str, *, is_end: bool) -> int:
        is_top = not digits.strip("0") and (is_end or not self._from_zero)
        return int(10 ** len(digits)) if is_top else int(digits)

    def rows_for(self, roll: float) -> list[int]:
        """A roll beyond either end of the table counts as that end."""
        if not (rows := self._holding(roll)) and not self.low <= roll <= self.high:
            rows = self._holding(min(max(roll, self.low), self.high))
        return rows

    def _holding(self, roll: float) -> list[int]:
        return [
            row for row, spans in enumerate(self.spans) if any(a <= roll <= b for a, b in spans)
        ]

    def _rolls_of(self, row: int, rolls: range) -> list[int]:
        ranges = (
            range(int(max(a, rolls.start)), int(min(b, rolls.stop - 1)) + 1)
            for a, b in self.spans[row]
        )
        return sorted({roll for some in ranges for roll in some})

    def weights(self) -> list[float]:
        rolls = range(min(self.odds), max(self.odds) + 1)
        sums = (
            sum(self.odds.get(roll, 0) for roll in self._rolls_of(row, rolls))
            for row in range(len(self.spans))
        )
        return [float(f"{total:.12g}") for total in sums]

    def problems(self, *, is_modified: bool) -> Iterator[Problem]:
        """With a modifier, a roll can be any number, and the table's ends are its limits."""
        odds = dict.fromkeys(range(self.low, self.high + 1), 1.0) if is_modified else self.odds
        rolls, owners = range(min(odds), max(odds) + 1), dict[int, int]()
        for row, node in enumerate(self.nodes):
            own = [roll for roll in self._rolls_of(row, rolls) if roll in odds]
            if twice := [roll for roll in own if roll in owners]:
                other = self.nodes[owners[twice[0]]].location.line
                message = f"a roll of {_listed(twice)} is in this row and in " + (
                    f"line {other}" if other else "another"
                )
                yield node.warning(message, "Give each roll to one row.")
            ends = [end for span in self.spans[row] for end in span if abs(end) < inf]
            if self.spans[row] and (not own or any(end not in rolls for end in ends)):
                what = "part of this row" if own else "this row"
                message = f"{what} can never be rolled, since the dice give {_listed(rolls)}"
                yield node.warning(
                    message, "Correct it, or add a modifier, as in weight: d20 + level"
                )
            owners.update(dict.fromkeys(own, row))
        place = min(owners.items(), default=(0, 0))[1]
        for is_taken, run in groupby(odds, owners.__contains__):
            some = list(run)
            if is_taken:
                place = owners[some[-1]]
            else:
                after = next((owners[r] for r in range(some[-1], rolls.stop) if r in owners), place)
                yield self.nodes[after].warning(
                    f"no row has a roll of {_listed(some)}", "Widen a row, or add one."
                )


def _listed(rolls: Sequence[int]) -> str:
    return str(rolls[0]) if len(rolls) == 1 else f"{rolls[0]} to {rolls[-1]}"
