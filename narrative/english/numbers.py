"""Numbers as words, and ordinals."""

import re

from narrative.english.inflection import match_case
from narrative.english.words import Token, find_words, replace_word, word_map, word_tuple

_SMALL = word_tuple("""
    zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen
    sixteen seventeen eighteen nineteen
""")
_TENS = word_tuple("twenty thirty forty fifty sixty seventy eighty ninety")
_SCALES = word_tuple("""
    thousand million billion trillion quadrillion quintillion sextillion septillion octillion
    nonillion decillion
""")
_MOST_DIGITS = 3 * (len(_SCALES) + 1)
_CARDINALS = frozenset((*_SMALL, *_TENS, "hundred", *_SCALES))
_IRREGULAR_ORDINALS = word_map("""
    one:first two:second three:third five:fifth eight:eighth nine:ninth twelve:twelfth
""")
_NUMBER = (
    r"(?P<before>(?:</?[A-Za-z][^<>]*>|[\s\"'“‘«(\[*_])*+)"
    r"(?P<sign>[-−+]?)(?P<whole>[0-9]{1,3}(?:,[0-9]{3})+|[0-9]*+)(?:\.(?P<fraction>[0-9]++))?"
    r"(?P<after>(?:</?[A-Za-z][^<>]*>|[\s\"'”’»)\]*_.,;:!?])*+)"
)


def number_words(text: str) -> str:
    number = _read_number(text)
    if number is None:
        return _ordinal_words(text)
    digits = number["whole"].replace(",", "").lstrip("0")
    if len(digits) > _MOST_DIGITS:
        return text
    words = ["minus"] if number["sign"] in ("-", "−") else []
    words += _spell(int(digits)) if digits else ["zero"]
    if number["fraction"]:
        words += ["point", *(_SMALL[int(digit)] for digit in number["fraction"])]
    return number["before"] + " ".join(words) + number["after"]


def ordinal(text: str) -> str:
    if number := _read_number(text):
        if number["fraction"]:
            return text
        return text[: number.end("whole")] + _ordinal_suffix(number["whole"]) + number["after"]
    words = find_words(text)
    if not _is_spelled_number(words):
        return text
    last = words[-1][0].lower()
    form = _IRREGULAR_ORDINALS.get(last) or (last[:-1] + "ieth" if last in _TENS else last + "th")
    return replace_word(words[-1], match_case(words[-1][0], form))


def _ordinal_words(text: str) -> str:
    suffix = re.search(r"(?<=[0-9])(?:st|nd|rd|th)\b", text, re.IGNORECASE)
    number = suffix and _read_number(text[: suffix.start()] + text[suffix.end() :])
    if not suffix or not number or number["sign"] or number["fraction"]:
        return text
    cardinal = number_words(number["whole"])
    if cardinal == number["whole"] or number.end("whole") != suffix.start():
        return text
    words = ordinal(cardinal)
    return number["before"] + (words.upper() if suffix[0].isupper() else words) + number["after"]


def _read_number(text: str) -> re.Match[str] | None:
    number = re.fullmatch(_NUMBER, text)
    return number if number and (number["whole"] or number["fraction"]) else None


def _spell(number: int) -> list[str]:
    """The words of a whole number; none for zero, which is silent inside a larger one."""
    if number < 20:
        return [_SMALL[number]] if number else []
    if number < 100:
        return ["-".join([_TENS[number // 10 - 2], *_spell(number % 10)])]
    scale = (len(str(number)) - 1) // 3
    size, name = (1000**scale, _SCALES[scale - 1]) if scale else (100, "hundred")
    return [*_spell(number // size), name, *_spell(number % size)]


def _ordinal_suffix(digits: str) -> str:
    if digits[-2:-1] == "1":
        return "th"
    return {"1": "st", "2": "nd", "3": "rd"}.get(digits[-1], "th")


def _is_spelled_number(words: list[Token]) -> bool:
    keys = [word[0].lower() for word in words]
    are_numbers = all(key in _CARDINALS or key in ("a", "and", "minus") for key in keys)
    return bool(keys) and keys[-1] in _CARDINALS and are_numbers
