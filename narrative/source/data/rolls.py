"""The column of a roll table, as books print it: 01-50, 51–99, 00."""

import re
from collections.abc import Iterator, Mapping, Sequence
from itertools import groupby, pairwise, product
from math import inf
from typing import NamedTuple

from narrative.errors import Problem, shorten
from narrative.source.data.rows import Row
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
DATE_FOR_A_RANGE = "A spreadsheet turns 1-3 into a date. Format the column as text, and retype it."
_ROLL_WORDS = ("roll", "die", "dice", "die roll", "dice roll")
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
    """Lone numbers are weights, unless they count up under a heading that names dice."""
    texts = [text for text in map(_bare, cells) if text not in _NEVER]
    rolls = [text for text in texts if re.fullmatch(ROLL, text)]
    if len(rolls) * 2 <= len(texts):
        return False
    if any(not re.fullmatch(rf"{_NUMBER}(?:,[0-9]+)*", text) for text in rolls):
        return True
    numbers = [int(text) for text in rolls if text.isdecimal()] or [0]
    if dice_in(heading):  # A slip or two leaves most of them counting up.
        return (
            sum(after == before + 1 for before, after in pairwise(numbers)) * 2 >= len(numbers) - 1
        )
    is_counted = numbers == list(range(numbers[0], numbers[0] + len(texts)))
    return is_counted and _bare(heading) in _ROLL_WORDS


def roll_heading(rows: Sequence[Row], dice: Odds | None) -> str | None:
    """The column of rolls, for these dice if it can tell. Others may hold ranges too."""
    first, *_ = headings = list(rows[0].cells) or [""]
    named = [heading for heading in headings if dice_in(heading) or _bare(heading) in _ROLL_WORDS]
    likely = [heading for heading in named if dice and dice_in(heading) == dice] or named
    if not likely and (dice or re.match(r"0*[01]\b", _bare(rows[0].cells.get(first)))):
        likely = [first]
    return next((h for h in likely if are_rolls(h, [row.cells.get(h, "") for row in rows])), None)


class RollColumn:
    """Each row's rolls, and the odds of the dice that are rolled on them."""

    def __init__(self, heading: str, rows: Sequence[Row], dice: Odds | None) -> None:
        self.heading, self.nodes = heading, [row.node for row in rows]
        texts = [_bare(row.cells.get(heading, "")) for row in rows]
        is_alone = (
            sum(are_rolls(h, [row.cells.get(h, "") for row in rows]) for h in rows[0].cells) < 2
        )
        self.blanks = {row for row, text in enumerate(texts) if not text and is_alone}
        # 00 is a hundred, unless the table starts from it.
        self._from_zero = bool(
            re.match(r"0+(?![0-9])|[-−]", next((t for t in texts if t not in _NEVER), ""))
        )
        self.spans = [self._read(node, text) for node, text in zip(self.nodes, texts, strict=True)]
        ends = [
            int(end) for spans in self.spans for span in spans for end in span if abs(end) < inf
        ]
        self.low, self.high = min(ends, default=1), max(ends, default=1)
        self.is_doubtful = dice is None and self.low in (2, 3) and self.high % self.low == 0
        if self.is_doubtful and (dice := self._dice_above()):
            self.is_doubtful = False
        if dice and self.low == 0 and min(dice) == 1 and self.high < max(dice) in (10, 100, 1000):
            dice = {face - 1: chance for face, chance in dice.items()}
        if dice is None and self.high - self.low > _MOST_FACES:
            raise self.nodes[-1].error(f"a roll table can have at most {_MOST_FACES:,} rolls")
        self.odds = dice or dict.fromkeys(range(self.low, self.high + 1), 1.0)

    def _dice_above(self) -> Odds | None:
        """Dice in the title, or in the sentence before the table, that give just its rolls."""
        document, line = self.nodes[0].document, self.nodes[0].location.line or 1
        above = map(dice_in, reversed(document.text.split("\n")[max(line - 9, 0) : line - 1]))
        return next((d for d in above if d and (min(d), max(d)) == (self.low, self.high)), None)

    def _read(self, node: Node, text: str) -> list[Span]:
        if text in _NEVER:
            return []
        if not re.fullmatch(ROLL, text):
            fix = "Write a number or a range, such as 01-50."
            if re.search(r"\d{4}-\d\d-\d\d|\d[-/ ][a-z]{3}\b|\b[a-z]{3}[-/ ]\d|\d/\d+/\d", text):
                fix = DATE_FOR_A_RANGE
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

    def problems(self, *, is_modified: bool, may_overlap: bool) -> Iterator[Problem]:
        """With a modifier, a roll can be any number, and the table's ends are its limits."""
        odds = dict.fromkeys(range(self.low, self.high + 1), 1.0) if is_modified else self.odds
        if self.is_doubtful and not is_modified:
            fix = f"Name the dice, with weight: {self.low}d{self.high // self.low}"
            yield self.nodes[0].warning(
                f"every roll from {self.low} to {self.high} is equally likely", fix
            )
        rolls, owners = range(min(odds), max(odds) + 1), dict[int, int]()
        for row, node in enumerate(self.nodes):
            own = [roll for roll in self._rolls_of(row, rolls) if roll in odds]
            if not may_overlap and (twice := [roll for roll in own if roll in owners]):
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
            elif row in self.blanks:
                yield node.warning(
                    "this row has no roll", "Give it one, or a dash if it should never come up."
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
