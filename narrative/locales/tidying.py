"""`tidy` in another language: the passes that suit any, and then the language's own."""

import re
from collections.abc import Collection, Iterator
from functools import partial

from narrative.english.tidying import Edit, Pass, capitals, tidied_with
from narrative.locales.language import Language

_MOST_ROUNDS = 4


def tidy_in(
    language: Language,
    text: str,
    articled: Collection[str],
    *,
    is_phrase: bool,
    places: list[int] | None = None,
) -> str:
    def own(text: str, mask: str) -> Iterator[Edit]:
        return language.edits(mask, articled)

    passes: list[Pass] = [*[own] * _MOST_ROUNDS, partial(_capitals, language, is_phrase)]
    return tidied_with(text, passes, is_phrase, places)


def _capitals(language: Language, is_phrase: bool, text: str, mask: str) -> Iterator[Edit]:
    # French sets a space inside its quotation marks, which would hide a sentence's start.
    spaced = re.sub("(?<=«)[\xa0\u202f]|[\xa0\u202f](?=»)", "\x01", mask)
    for start, _, _ in capitals(text, spaced, is_phrase=is_phrase):
        before = re.search(r"(\w+)\. +$", mask[max(start - 12, 0) : start])
        # In many languages, "3." is "third".
        if not (
            before
            and (before[1].lower() in language.abbreviations or re.fullmatch(r"\d\d?", before[1]))
        ):
            word = text[start : start + 2]
            yield start, start + len(word), language.initial(word)
