from functools import partial

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from narrative.english import adjectives, articles, casing, numbers, plurals, verbs

FUNCTIONS = [
    adjectives.comparative,
    adjectives.superlative,
    articles.with_article,
    casing.capitalize,
    casing.capitalize_all,
    casing.title_case,
    numbers.number_words,
    numbers.ordinal,
    plurals.plural,
    plurals.plural_of_first_word,
    plurals.possessive,
    verbs.past,
    verbs.participle,
    verbs.gerund,
    verbs.third_person,
    partial(verbs.agree, plural=False),
    partial(verbs.agree, plural=True),
]
FRAGMENTS = [*" -'.,<>&;@#(İßæ\u0301\xad²猫uxAs18", " and ", " of ", "still", "die", "<b>"]
TEXTS = st.text() | st.lists(st.sampled_from(FRAGMENTS)).map("".join)


@settings(derandomize=True, max_examples=150, deadline=None, database=None)
@given(TEXTS)
def test_any_text_gives_text(text):
    for function in FUNCTIONS:
        assert bool(function(text)) == bool(text)


@pytest.mark.parametrize("blank", ["", " ", "\n\t"])
def test_blank_text_is_unchanged(blank):
    assert {function(blank) for function in FUNCTIONS} == {blank}
