"""Choose between "a" and "an" by the sound that a phrase starts with."""

import re
import unicodedata

from narrative.english.inflection import NO_EXCEPTIONS, Exceptions, group_text, hyphenated_groups
from narrative.english.lexicon.initialisms import is_initialism, is_pronounceable
from narrative.english.words import lookup_key, tokens, word_set, word_tuple

_LETTERS_NAMED_WITH_A_VOWEL = "aefhilmnorsx"
_VOWEL_START = word_tuple("""
    heir honest honor honour euler uber umami unid unignor unill unim unin unir uniss hour
""")
_CONSONANT_START = word_tuple("eu ewe once oui ukr uni unanim unary unesco")
_CONSONANT_AFTER_ALL = word_tuple("unidirection unidimension unimod unimol uniroyal")
_SAID_AS_WORDS = word_set("hm hmm hmmm hmph mm mmm mr mrs ms mt sh shh sgt sr st")
# Whole words, since the h is heard in Herbert and herbivore.
_SILENT_H = word_set("herb herbal herbalism herbalist herbed herbs herby hors")
_LIGATURES = str.maketrans({"æ": "ae", "œ": "oe", "ø": "o"})


def with_article(phrase: str, exceptions: Exceptions = NO_EXCEPTIONS) -> str:
    stripped = phrase.lstrip()
    if not stripped:
        return phrase
    return f"{phrase[: -len(stripped)]}{article(stripped, exceptions)} {stripped}"


def article(phrase: str, exceptions: Exceptions) -> str:
    first = next(tokens(phrase), None)
    if exceptions and (listed := _listed_article(phrase, exceptions)):
        return listed
    if first is None:
        return "a"
    if first[0][0].isdigit():
        return "an" if _number_starts_with_vowel(phrase[first.start() :]) else "a"
    decomposed = unicodedata.normalize("NFKD", first[0])
    letters = re.search(r"[^\W\d_]+", re.sub("[\u0300-\u036f]", "", decomposed))
    is_elision = first[0][1:2] in ("'", "’")  # L'Estrange starts with a sound, not a letter's name.
    if letters and is_elision and len(first[0]) > 3:
        return "an" if letters[0].lower() in "aeio" else "a"
    return "an" if letters and _starts_with_vowel(letters[0]) else "a"


def _listed_article(phrase: str, exceptions: Exceptions) -> str | None:
    candidates = [phrase.rstrip()]
    if words := list(tokens(phrase)):
        candidates += [group_text(words), group_text(hyphenated_groups(words)[0]), words[0][0]]
    return next((exceptions[key] for key in map(lookup_key, candidates) if key in exceptions), None)


def _number_starts_with_vowel(text: str) -> bool:
    digits = re.split(r"\D", text, maxsplit=1)[0]
    # Eleven and eighteen lead a group of thousands (11000) or a year (1800s).
    return digits.startswith("8") or (
        digits.startswith(("11", "18")) and (len(digits) % 3 == 2 or len(digits) == 4)
    )


def _starts_with_vowel(typed: str) -> bool:
    word = typed.lower().translate(_LIGATURES)
    if _is_spelled_out(typed, word):
        return word[0] in _LETTERS_NAMED_WITH_A_VOWEL
    if word.startswith(_VOWEL_START) or word in _SILENT_H:
        return not word.startswith(_CONSONANT_AFTER_ALL)
    if word.startswith(_CONSONANT_START) or re.match("one(?!r|i[dlr]|al)", word):
        return False
    if word[0] == "u":
        # One consonant and then a vowel makes the u long (use, utopia), un- and up- aside.
        return not re.match("u(?:[bcfgklrstv][aeiouy]|[aei])", word)
    if word[0] in "xy":  # Xbox, Yggdrasil
        return word[1] not in "aeiouyh"
    return word[0] in "aeio"


def _is_spelled_out(typed: str, word: str) -> bool:
    if word in _SAID_AS_WORDS and not typed.isupper():
        return False
    if len(word) == 1 or not re.search("[aeiouy]", word):
        return True
    if len(word) == 3 and typed.islower() and not is_pronounceable(word[:2] + "a"):
        return True  # fbi, mri
    # The capitals may be only a part of the word: mRNA, UFOs.
    capitals = re.match("[a-z]?([A-Z]{2,})s?$", typed)
    return capitals is not None and is_initialism(capitals[1])
