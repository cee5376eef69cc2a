"""Dice as tabletop games write them, and the odds of their totals."""

import re
from collections import Counter
from collections.abc import Iterable, Mapping
from functools import lru_cache
from itertools import product
from math import comb
from typing import NamedTuple

DICE = r"([0-9]{0,4})[dD]([0-9]{1,9}|%)(?:(k[hl]?|d[hl])([0-9]{0,4}))?"
DICE_SUM = rf"{DICE}(?: ?[-+*x×] ?(?:{DICE}|[0-9]+))*"
DICE_FORMS = "Write dice like 2d6, d%, or 4d6kh3 to keep the highest three."
# Beyond this many steps, working out the odds would take longer than a user waits.
_MOST_WORK = 2_000_000


class Dice(NamedTuple):
    """A roll of `number` dice, of which the `kept` highest count, or else the lowest."""

    number: int
    sides: int
    kept: int
    keeps_lowest: bool = False

    @property
    def totals(self) -> range:
        return range(self.kept, self.kept * self.sides + 1)

    def total(self, faces: list[int]) -> int:
        if self.kept < self.number:
            faces = sorted(faces, reverse=not self.keeps_lowest)[: self.kept]
        return sum(faces)

    def odds(self) -> dict[int, float] | None:
        """The chance of each total, lowest first. None if the dice are too many to work it out."""
        work = self.number * self.sides * len(self.totals)
        return (
            _odds(self)
            if work * (self.number if self.kept < self.number else 1) <= _MOST_WORK
            else None
        )


@lru_cache(maxsize=1024)
def read_dice(text: str) -> Dice | None:
    """None if the text is not dice. Raises a ValueError for dice that cannot be rolled."""
    if not (found := re.fullmatch(DICE, text)):
        return None
    number, sides = int(found[1] or 1), 100 if found[2] == "%" else int(found[2])
    way, some = found[3] or "", int(found[4] or 1)
    if not sides:
        raise ValueError("a die needs at least one side")
    if way and some > number:
        verb = "keeps" if way[0] == "k" else "drops"
        raise ValueError(f"{text} {verb} more dice than it rolls")
    kept = number if not way else some if way[0] == "k" else number - some
    return Dice(number, sides, kept, way in ("kl", "dh"))


def odds_of_sum(terms: Iterable[Mapping[int, float]]) -> dict[int, float]:
    total: dict[int, float] = {0: 1}
    for term in terms:
        sums: dict[int, float] = Counter()  # type: ignore[assignment]
        for (one, share), (other, chance) in product(total.items(), term.items()):
            sums[one + other] += share * chance
        total = sums
    return dict(sorted(total.items()))


@lru_cache(maxsize=64)
def _odds(dice: Dice) -> dict[int, float]:
    faces = range(1, dice.sides + 1)
    if dice.kept == dice.number:
        return odds_of_sum([dict.fromkeys(faces, 1 / dice.sides)] * dice.number)
    # From the best face down: the ways to have placed so many dice, with such a total kept.
    ways = Counter({(0, 0): 1})
    for face in faces if dice.keeps_lowest else reversed(faces):
        before, ways = ways, Counter()
        for (placed, total), count in before.items():
            for more in range(dice.number - placed + 1):
                counted = min(more, max(dice.kept - placed, 0))
                ways[placed + more, total + face * counted] += count * comb(
                    dice.number - placed, more
                )
    return {total: ways[dice.number, total] / dice.sides**dice.number for total in dice.totals}
