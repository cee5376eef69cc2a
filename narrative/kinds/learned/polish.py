"""`polish`: the tests that a name worth keeping passes, and names made of a stem and an ending."""

import re
from bisect import bisect_left
from collections import Counter
from collections.abc import Iterator
from functools import cached_property, lru_cache
from itertools import accumulate
from math import floor

from narrative.english.folding import fold
from narrative.kinds.learned.blend import WordList
from narrative.seeds import Draw

VOWELS = "aeiouyаеиоуыэюяієαεηιουω"
_OF_A_WORD = r"^(?:un|re|co[nm]|dis|pr[eo]|ex|i[nm]|ob|be|sub|de|mis|over)"
_OF_A_WORD += r"|(?:ed|ing|s|ent|is[th]|ic|er|at|it|iv|ul|[^ae]ll)$"
_FEWEST_SINGLE_WORDS, _LARGE_LIST, _LONGEST_ENDING = 12, 600, 7


class _Shapes(dict[int, str]):
    """A table for `str.translate`, which gives v for a vowel and c for any other letter."""

    def __missing__(self, code: int) -> str:
        letter = fold(chr(code)).strip()[:1]
        self[code] = chr(code) if not letter else "v" if letter in VOWELS else "c"
        return self[code]


_SHAPES = _Shapes()


@lru_cache(maxsize=1)
def _dictionary(text: str) -> frozenset[str]:
    return frozenset(text.split())


def _less_a_letter(word: str) -> Iterator[str]:
    return (word[:at] + word[at + 1 :] for at in range(len(word)))


def _usual(values: list[int]) -> range:
    values.sort()
    return range(values[len(values) // 12], values[len(values) * 11 // 12] + 1)


class Polish:
    """What some lists show of a good name."""

    def __init__(self, lists: list[WordList], dictionary: str) -> None:
        self._dictionary = _dictionary(dictionary)
        text = "\n".join(word for one in lists for word in one.words)
        self._text = "\n" + fold(re.sub("[ -]", "\n", text)) + "\n"
        words = self._text.split()
        self._words = {word for word in words if len(word) > 3}
        self._ends = {word[-5:] for word in self._words}
        self._sorted = [*sorted(words), "\U0010ffff"]
        # The names of a short list are well known, so one that is a letter off reads as a slip.
        self._slips = {
            slip for word in words if len(words) <= _LARGE_LIST for slip in _less_a_letter(word)
        }
        self._run = 4 if len(words) > 10 * _LARGE_LIST else 3
        self._is_english = sum(word in self._dictionary for word in words[::10]) * 20 > len(words)

    @cached_property
    def _runs(self) -> Counter[str]:
        text, size = self._text, self._run
        return Counter(text[at : at + size] for at in range(len(text) - size + 1))

    def is_faulty(self, key: str) -> bool:
        """Whether it is a word, a source cut short, one with something added, or a stutter."""
        words = self._words
        if key in self._dictionary or not words.isdisjoint(accumulate(key)):
            return True
        if self._sorted[bisect_left(self._sorted, key)].startswith(key):
            return True
        if key[-5:] in self._ends and any(key[at:] in words for at in range(1, len(key) - 4)):
            return True
        if self._slips and (
            key in self._slips or (len(key) > 5 and not self._slips.isdisjoint(_less_a_letter(key)))
        ):
            return True
        stutter = _STUTTER(key)
        return stutter is not None and stutter[0] not in self._text

    def has_a_faulty_word(self, name: str) -> bool:
        """Of a name with several, among which those of the sources may stand."""
        keys = map(fold, re.split("[ -]", name))
        return any(f"\n{key}\n" not in self._text and self.is_faulty(key) for key in keys)

    def flows(self, key: str) -> bool:
        """Whether the sources have each run of its letters, and it does not look like a word."""
        if self._is_english and re.search(_OF_A_WORD, key):
            return False
        padded, runs, least = f"\n{key}\n", self._runs, 1 + len(self._words) // 10_000
        if any(
            runs[padded[at : at + self._run]] < least for at in range(len(padded) - self._run + 1)
        ):
            return False
        parts = (part for at in range(len(key)) for part in (key[:at], key[at:]))
        return not any(len(part) > 4 and part in self._dictionary for part in parts)


_STUTTER = re.compile(r"(.)\1\1|(..+).?\2|(.)\3.{1,2}(.)\4").search


class Splicer:
    """One list's words, each cut before the longest ending that it shares with others.

    A strict one wants more words to share an ending, and so has better names, but fewer.
    A stem takes only an ending that followed the same shape of letters, and only if the lists have
    the letters of the joint side by side.
    """

    def __init__(self, words: list[str], *, is_strict: bool) -> None:
        words = [word for word in words if word.isalpha()]
        self._words = set(words)
        shapes = "\n".join(words).translate(_SHAPES).split("\n")
        self.lengths = _usual([*map(len, words), 5])
        self.syllables = _usual([f"{shape}c".count("vc") for shape in shapes])
        counts = Counter(
            word[at:]
            for word in words
            for at in range(max(len(word) - _LONGEST_ENDING, 2), len(word) - 1)
        )
        least = 2 + is_strict * ((len(words) > 100) + (len(words) > 250))
        # Two letters are seldom a real ending, but a short list may share no more.
        shortest = 2 + (
            sum(counts[word[-3:]] >= least for word in words) > 4 * _FEWEST_SINGLE_WORDS
        )
        self.stems: list[tuple[str, str]] = []
        # By the shape of the joint, and by the two letters before it.
        self.endings: dict[str, list[str]] = {}
        self.after: dict[str, list[str]] = {}
        for word, shape in zip(words, shapes, strict=True):
            first = max(len(word) - _LONGEST_ENDING, shape.find("v") + 1, 2 + (len(word) > 5))
            for at in range(first, len(word) - shortest + 1):
                if (
                    counts[word[at:]] >= least
                    and "v" in shape[at:]
                    and shape[at - 1 : at + 1] != "vv"
                ):
                    joint = shape[at - 2 : at + 1]
                    if word[:at] not in self._words:
                        self.stems.append((word[:at], joint))
                    self.endings.setdefault(joint, []).append(word[at:])
                    self.after.setdefault(word[at - 2 : at], []).append(word[at:])
                    break
        self._text = "\n".join(words).lower()
        self._joints: dict[str, bool] = {}

    @property
    def is_usable(self) -> bool:
        return len(self.stems) >= _FEWEST_SINGLE_WORDS

    def has(self, letters: str) -> bool:
        if (known := self._joints.get(letters)) is None:
            known = self._joints[letters] = letters.lower() in self._text
        return known

    def spliced(
        self, draw: Draw, other: "Splicer", lengths: range | None, *, is_fussy: bool
    ) -> str:
        """One of its stems with one of the other's endings, or "" if those two do not go together.

        A fussy one takes only an ending that followed the same two letters.
        """
        stem, joint = self.stems[floor(draw() * len(self.stems))]
        endings = other.after.get(stem[-2:]) if is_fussy else other.endings.get(joint)
        if not endings:
            return ""
        name, at = stem + endings[floor(draw() * len(endings))], len(stem)
        if len(name) not in (lengths or self.lengths) or name in self._words:
            return ""
        if (other is not self or not is_fussy) and not self.has(name[at - 2 : at + 1]):
            return ""
        if not (is_fussy or other.has(name[at - 1 : at + 2])):
            return ""
        is_usual = lengths or f"{name.translate(_SHAPES)}c".count("vc") in self.syllables
        return name if is_usual else ""
