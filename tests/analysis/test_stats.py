import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import content_of, error_of

from narrative import Grammar
from narrative.analysis.counting.automaton import exact_tally


def rule(*tags):
    return st.lists(st.sampled_from(["a", "b", "ab", " ", *tags]), max_size=3).map("".join)


def options(*tags):
    return st.lists(rule(*tags), min_size=1, max_size=3)


@given(options("#x#", "#y#", "#x.s#"), options("#y#", "#a|aa#"), options())
def test_the_count_is_that_of_the_listing_even_when_rules_overlap(origin, x, y):

    grammar = Grammar(rules := {"origin": origin[:2], "x": x[:2], "y": y[:2]})
    lengths = [len(text) for text in grammar.all_texts()]
    tally = exact_tally(content_of(rules).symbol("origin"))
    assert tally == (len(lengths), min(lengths), max(lengths))


@pytest.mark.parametrize(
    ("rules", "texts", "certainty"),
    [
        ({"origin": "#w.capitalize#", "w": "#a|b|c#" * 30}, 3**30, "exact"),
        ({"origin": "#a|#" * 30}, 31, "exact"),
        ({"origin": "[k:#1..9#]#k##k#"}, 9, "exact"),
        ({"origin": "[k:#1..999999#]#k##k#"}, 999999, "estimate"),
        ({"origin": ["a", "b", "a#origin#"]}, None, "endless"),
    ],
)
def test_counts_say_how_sure_they_are(rules, texts, certainty, monkeypatch):
    monkeypatch.setattr("narrative.analysis.counting.stats._READING_BUDGET", 1000)
    assert Grammar(rules).stats(samples=10)[:2] == (texts, certainty)


def test_the_first_repeat_is_that_of_the_birthday_problem():
    assert 20 <= Grammar({"origin": "#1..365#"}).stats().first_repeat <= 26
    assert Grammar({"origin": {"choose": list("abcde"), "order": "deck"}}).stats().first_repeat == 6


def test_each_option_is_counted_at_its_line(load):
    stats = load("origin:\n  - a\n  - {text: b, weight: 3}\n  - {text: c, when: no}").stats()
    assert [(use.line, round(use.uses / 250)) for use in stats.options] == [(2, 1), (3, 3), (4, 0)]


def test_an_endless_grammar_cannot_be_listed():
    assert "endless" in error_of(list, Grammar({"origin": ["a", "a#origin#"]}).all_texts()).message
