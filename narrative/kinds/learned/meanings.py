"""How close two words are in meaning, by vectors that are read or learned.

Each vector is rounded to whole numbers, after arithmetic that IEEE 754 fixes to the last bit, so a
seed gives the same pick on every platform.
"""

import re
import struct
from collections import Counter, defaultdict
from collections.abc import Iterable
from contextlib import suppress
from functools import cached_property
from math import fsum, sqrt
from operator import mul, sub

from narrative.english.words import word_set
from narrative.source.data.vectors import numbers_in
from narrative.source.nodes import Node

_UNIT, _WINDOW, _MOST_NEIGHBOURS, _MOST_OFFERED = 1_000, 8, 80, 10_000
_COMMON = 5_000
_EMPTY_WORDS = word_set("""
    a about after again all also am an and any are as at be because been before being both but by
    can could did do does down each even ever for from had has have he her here hers him his how i
    if in into is it its just may me might more most much must my no nor not now of off on once one
    only or other our out over own said shall she should so some such than that the their them then
    there these they this those though through to too under until up upon us very was we were what
    when where which while who whom why will with would yet you your
""")


def full_words(text: str) -> list[str]:
    """Those that carry meaning, in small letters."""
    words = re.findall(r"[^\W\d_]+(?:['’][^\W\d_]+)?", text.lower())
    words = [re.sub("['’]s$", "", word) for word in words]
    return [word for word in words if word not in _EMPTY_WORDS and len(word) > word.isascii()]


def stem(word: str) -> str:
    """Crude, but the same for most forms of a word."""
    short = re.sub(r"(?:(?<![su])s|ing|ed)$", "", word) if len(word) > 3 else word
    return (short if len(short) > 2 else word).removesuffix("e")


def _rounded(values: list[float]) -> list[int]:
    length = sqrt(fsum(value * value for value in values)) or 1
    return [round(value * _UNIT / length) for value in values]


class Meanings:
    """What `near` asks of some vectors."""

    vocabulary: list[str]

    def knows(self, word: str) -> bool:
        raise NotImplementedError

    def closeness(self, one: str, other: str) -> int:
        """For words that it knows: a million for the same meaning, and about 0 for none shared."""
        raise NotImplementedError


class ReadVectors(Meanings):
    """Those of a file. Each line's numbers are read when its word is first needed."""

    def __init__(self, text: str, node: Node) -> None:
        self._node, self._vectors = node, dict[str, list[int]]()
        self._lines: dict[str, str] = {}
        for line in text.split("\n"):
            word, *numbers = line.split(maxsplit=1) or [""]
            if numbers and (word.islower() or word.lower() not in self._lines):
                self._lines[word.lower()] = numbers[0]
        self._size = 0
        self._size = len(self._numbers(next(iter(self._lines), "")))

    @cached_property
    def _centre(self) -> list[float]:
        """What all common words share. Left in, it would make "old" close to everything."""
        if len(self._lines) < _COMMON:
            return [0.0] * self._size
        sample = [self._numbers(word) for word in list(self._lines)[:_COMMON:10]]
        return [fsum(column) / len(sample) for column in zip(*sample, strict=True)]

    @cached_property
    def vocabulary(self) -> list[str]:  # type: ignore[override]
        return [
            word
            for word in list(self._lines)[:_MOST_OFFERED]
            if word.isalpha() and full_words(word)
        ]

    def _numbers(self, word: str) -> list[float]:
        with suppress(ValueError, KeyError, struct.error):
            values = numbers_in(self._lines[word])
            if len(values) == (self._size or max(len(values), 2)) and sum(map(abs, values)) < 1e100:
                return values
        message = f"this file has no vector of GloVe's or word2vec's for '{word[:30]}'"
        raise self._node.error(
            message, "Each line needs a word and its numbers. For plain text, use 'corpus'."
        )

    def _vector(self, word: str) -> list[int]:
        if word not in self._vectors:
            self._vectors[word] = _rounded([*map(sub, self._numbers(word), self._centre)])
        return self._vectors[word]

    def knows(self, word: str) -> bool:
        return word in self._lines

    def closeness(self, one: str, other: str) -> int:
        total: int = sum(map(mul, self._vector(one), self._vector(other)))
        return total


class LearnedVectors(Meanings):
    """A word's vector holds the words that stand near it more often than chance would have them."""

    def __init__(self, sentences: Iterable[list[str]]) -> None:
        self._near: dict[str, Counter[str]] = defaultdict(Counter)
        spellings: Counter[str] = Counter()
        for sentence in sentences:
            spellings.update(words := full_words(" ".join(sentence)))
            stems = list(map(stem, words))
            for at, word in enumerate(stems):
                self._near[word].update(stems[max(at - _WINDOW, 0) : at + _WINDOW + 1])
        self._totals = {word: near.total() for word, near in self._near.items()}
        self._total, self._vectors = sum(self._totals.values()), dict[str, dict[str, int]]()
        commonest = {stem(word): word for word, _ in reversed(spellings.most_common(_MOST_OFFERED))}
        self.vocabulary = list(commonest.values())

    def _vector(self, word: str) -> dict[str, int]:
        if word not in self._vectors:
            key = stem(word)
            weights = {}
            for other, count in self._near[key].items():
                ratio = count * self._total / (self._totals[key] * self._totals[other])
                # What was seen only once or twice counts for less. Roots stand in for a logarithm.
                weights[other] = (sqrt(sqrt(ratio)) - 1) * count / (count + 2)
            best = sorted((w for w in weights if weights[w] > 0), key=weights.__getitem__)[
                -_MOST_NEIGHBOURS:
            ]
            self._vectors[word] = dict(zip(best, _rounded([weights[w] for w in best]), strict=True))
        return self._vectors[word]

    def knows(self, word: str) -> bool:
        return stem(word) in self._totals

    def closeness(self, one: str, other: str) -> int:
        first, second = self._vector(one), self._vector(other)
        return sum(first[word] * second[word] for word in first.keys() & second.keys())
