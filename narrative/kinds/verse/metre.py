"""What a line must fit, a pattern of stresses or a number of syllables, and how far off it is."""

import re
from functools import lru_cache

from narrative.engine.expressions.amounts import read_bounds
from narrative.english.sounds import sounds_of, words_in
from narrative.errors import did_you_mean
from narrative.source.nodes import Node

_FEET = {
    "iambic": "01",
    "trochaic": "10",
    "anapestic": "001",
    "anapaestic": "001",
    "dactylic": "100",
    "amphibrachic": "010",
}
_LENGTHS = "monometer dimeter trimeter tetrameter pentameter hexameter heptameter octameter".split()
_NEVER_STRONG = "a", "an", "the"


@lru_cache(maxsize=20_000)
def _patterns(word: str) -> tuple[str, ...]:
    """One syllable goes anywhere, and so does a weak one that is next to no stress."""
    if word in _NEVER_STRONG:
        return ("0",)
    found = (
        s.stresses.replace("1", "2") if "11" in s.stresses else s.stresses for s in sounds_of(word)
    )
    return tuple({"2" if len(s) == 1 else re.sub("(?<=0)0(?=0|$)", "2", s): None for s in found})


@lru_cache(maxsize=4_000)
def _clashes(stresses: str, beats: str) -> int:
    return sum(own != "2" and own != beat for own, beat in zip(stresses, beats, strict=False))


class Metre:
    """With no `beats`, only the syllables are counted, each word as it is usually said."""

    def __init__(self, fewest: int, most: int, beats: str = "") -> None:
        self.fewest, self.most, self.beats = fewest, most, beats
        self.after = lru_cache(maxsize=50_000)(self._after)

    def __str__(self) -> str:
        count = f"{self.fewest}" + f" to {self.most}" * (self.most > self.fewest)
        beats = " ".join("DUM" if beat == "1" else "da" for beat in self.beats)
        return f"{count} syllables" + f", as {beats}" * bool(beats)

    def _after(self, position: int, word: str) -> int | None:
        """How many syllables there are after one more word, or None if it does not fit there."""
        for part in words_in(word):
            ways = _patterns(part) if self.beats else (sounds_of(part)[0].stresses,)
            fitting = (w for w in ways if not _clashes(w, self.beats[position : position + len(w)]))
            if (way := next(fitting, None)) is None:
                return None
            position += len(way)
        return position if position <= self.most else None

    def distance(self, words: list[str]) -> int:
        """0 for a line that fits."""
        if not self.beats:
            count = sum(len(sounds_of(word)[0].stresses) for word in words)
            return max(self.fewest - count, count - self.most, 0)
        faults = {0: 0}
        for word in words[: self.most + 20]:
            earlier, faults = faults, {}
            for way in _patterns(word):
                for position, count in earlier.items():
                    end = position + len(way)
                    count += _clashes(way, self.beats[position:end])
                    faults[end] = min(count, faults.get(end, count))
        return min(count + abs(end - self.most) for end, count in faults.items())


def read_syllables(node: Node) -> Metre:
    return Metre(*read_bounds(node, most=100))


def read_metre(node: Node) -> Metre:
    foot, _, length = node.text().lower().replace("metre", "meter").partition(" ")
    if foot in _FEET and length in _LENGTHS:
        beats = _FEET[foot] * (_LENGTHS.index(length) + 1)
    else:
        beats = re.sub(
            r"[\s|,-]", "", re.sub("[xu]|da|di", "0", re.sub("/|dum", "1", node.text().lower()))
        )
    if not re.fullmatch("[01]{1,100}", beats):
        names = [f"{foot} {length}" for foot in _FEET for length in _LENGTHS]
        fix = "Name one, such as iambic pentameter, or beat it out: da DUM da DUM."
        raise node.error("this is not a metre", did_you_mean(node.text(), names, fix))
    return Metre(len(beats), len(beats), beats)
