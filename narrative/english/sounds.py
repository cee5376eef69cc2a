"""How English words sound: their stresses and rhymes, from the CMU dictionary or by a guess."""

import re
import zlib
from bisect import bisect_left
from functools import cache, lru_cache
from os.path import commonprefix
from typing import NamedTuple

from narrative.english.folding import fold
from narrative.english.numbers import number_words, ordinal
from narrative.source.files import bundled

DICTIONARY = "corpora/pronunciations.gz"
# The dictionary's letters for vowels, which `scripts/build_pronunciations.py` sets.
_VOWEL_SOUNDS = "[a@uoWIeRAiEOYUV]"
_SILENT_E = r"(?<=[^aeiouy])(?<![^aeiouylr]l)e$|(?<=[^aeiouytd])(?<![^aeiouylr]l)ed$"
_SILENT_E += r"|(?<=[^aeiouyscxzgh])(?<![^aeiouyl]l)es$"
_NUCLEUS = r"i(?=[aou])(?<![tscg]i)|e(?=o)|u(?=a)(?<![qg]u)|[aeiou]+y?|(?<![aeiou])y(?![aeiou])"
_NUMBER = r"(?P<currency>[$£€])?(?P<digits>[0-9]{1,30}(?:,[0-9]{3})*)(?P<ordinal>st|nd|rd|th)?"
_SIGNS = {"$": "dollars", "£": "pounds", "€": "euros", "&": "and", "%": "percent", "dr.": "doctor"}


class Sound(NamedTuple):
    """One way to say a word. Each stress is 1 for strong, 0 for weak, or 2 for either."""

    stresses: str
    onset: str
    rhyme: str


@cache
def _lines() -> list[str]:
    return zlib.decompress(bundled(DICTIONARY).read_bytes(), wbits=31).decode().split("\n")


@cache
def _by_ending() -> list[str]:
    return sorted(line[: line.index(" ")][::-1] for line in _lines())


def _listed(word: str) -> tuple[Sound, ...]:
    lines = _lines()
    line = "".join(lines[(at := bisect_left(lines, f"{word} ")) : at + 1])
    found, *readings = line.split(" ")
    return tuple(Sound(*reading.split(":")) for reading in readings) if found == word else ()


def _count_by_spelling(word: str) -> int:
    if not word.isascii():  # A vowel of Greek or Cyrillic is a syllable, and so is a kana.
        return len(re.findall("[аеиоуыэюяαεηιουω\u3040-\u9fff]", word)) or 1
    return len(re.findall(_NUCLEUS, re.sub(_SILENT_E, "", word))) or 1


def _guessed(word: str) -> Sound:
    """It ends as most of those known words do that share the most of its ending."""
    count, backwards, known = _count_by_spelling(word), word[::-1], _by_ending()
    at = bisect_left(known, backwards)
    shared = {
        o: commonprefix([o, backwards]) for o in known[max(at - 12, 0) : at + 12] if o != backwards
    }
    ranks = {o: (len(shared[o]), _count_by_spelling(o[::-1]) == count) for o in shared}
    best = {o: _listed(o[::-1])[0].rhyme for o in shared if ranks[o] == max(ranks.values())}
    model = max(best, key=lambda other: [*best.values()].count(best[other]))
    like, ending = _listed(model[::-1])[0], shared[model][::-1]
    covered = _count_by_spelling(ending) if re.search("[aeiouy]", ending) else 0
    count = max(
        count + (len(like.stresses) - _count_by_spelling(model[::-1])) * (len(ending) > 4), 1
    )
    stresses = (
        like.stresses
        if len(like.stresses) == count and covered
        else "1" + "0" * (count > 1) + "2" * (count - 2)
    )
    if len(re.findall(_VOWEL_SOUNDS, like.rhyme)) <= covered:
        return Sound(stresses, f"{word}?", like.rhyme)
    spelling = re.search(r"[aeiouy]+[^aeiouy]*(?:[aeiouy]+[^aeiouy]*)?$|$", word)
    return Sound(stresses, f"{word}?", f"-{spelling and spelling[0] or word}")


@lru_cache(maxsize=20_000)
def sounds_of(word: str) -> tuple[Sound, ...]:
    """Of a word as `words_in` gives it. The usual one comes first."""
    if found := _listed(word) or _listed(word := word.strip("'")):
        return found
    if word.endswith("'s") and word[:-2]:
        stem = sounds_of(word[:-2])[0]
        if stem.rhyme[-1] in "szSZCj":
            return (Sound(f"{stem.stresses}0", stem.onset, f"{stem.rhyme}iz"),)
        return (stem._replace(rhyme=stem.rhyme + ("s" if stem.rhyme[-1] in "ptkfT" else "z")),)
    return (_guessed(word.replace("'", "")),)


def _spoken_number(found: re.Match[str]) -> str:
    digits = found["digits"].replace(",", "")
    words = number_words(digits)
    if found["ordinal"]:
        words = ordinal(words)
    elif re.fullmatch(r"1[1-9][1-9]\d|20[1-9]\d", found[0]):  # A year.
        words = f"{number_words(digits[:2])} {number_words(digits[2:])}"
    return f" {words} {_SIGNS.get(found['currency'], '')} "


def words_in(text: str) -> list[str]:
    """In small letters, with numbers and signs spelt out, and markup left out."""
    text = text.lower()
    if not text.isascii() or re.search(r"[\d<&%]|\bdr\.", text):
        text = re.sub(r"</?[a-z][^<>]*>", "", text.replace("’", "'"))
        text = re.sub(_NUMBER, _spoken_number, text)
        text = re.sub(r"[&%]|\bdr\.", lambda sign: f" {_SIGNS[sign[0]]} ", text)
        text = re.sub(r"[^\W\d_]+", lambda word: fold(word[0]), text)
    return re.findall(r"'?[^\W\d_]+(?:'[^\W\d_]*)*", text)


def syllables(text: str) -> int:
    return sum(len(sounds_of(word)[0].stresses) for word in words_in(text))


def rhymes(one: str, other: str) -> bool:
    """Whether their last words rhyme. No word rhymes with itself."""
    first, second = ("".join(words_in(text)[-1:]) for text in (one, other))
    if not (first and second) or first == second:
        return False
    return any(a.rhyme == b.rhyme for a in sounds_of(first) for b in sounds_of(second))
