import pytest
from support import assert_odds, error_of, every_text, problems_of, texts_of, warnings_caught

import narrative


def maybe(**keys):
    return {"origin": {"maybe": "old", **keys}, "$settings": {"vars": {"luck": 25, "tired": True}}}


@pytest.mark.parametrize(
    "chance",
    [
        "25%",
        "25 %",
        0.25,
        ".25",
        "0,25",
        25,
        "1/4",
        "1 in 4",
        "1-in-4",
        "1 in d4",
        "1-2 on 1d8",
        "luck in 100",
        "luck",
        "luck%",
        "luck / 100",
        "(luck - 20) * 5%",
    ],
)
def test_a_chance_can_be_written_in_many_ways(chance):
    assert_odds(texts_of(maybe(chance=chance), 1000), {"old": 1, "": 3})


@pytest.mark.parametrize(
    ("keys", "odds"),
    [
        ({}, {"old": 1, "": 1}),
        ({"when": "tired"}, {"old": 1}),
        ({"when": "not tired", "else": "new"}, {"new": 1}),
        ({"when": "tired", "chance": "10%", "else": ["a", "b"]}, {"old": 2, "a": 9, "b": 9}),
        ({"chance": 0}, {"": 1}),
        ({"chance": "100%"}, {"old": 1}),
        ({"chance": "0.5%"}, {"old": 1, "": 199}),
        ({"maybe": [{"text": "a", "weight": 3}, "b"]}, {"a": 3, "b": 1, "": 4}),
        (
            {"maybe": {"number": "1..2"}, "else": {"maybe": "c"}},
            dict.fromkeys(["1", "2", "c", ""], 1),
        ),
    ],
)
def test_odds_and_listings(keys, odds):
    grammar = narrative.Grammar(maybe(**keys))
    assert_odds(texts_of(maybe(**keys), 2000), odds)
    assert set(grammar.all_texts()) == set(odds)
    assert grammar.stats(samples=10).texts == len(odds)
    assert grammar.check() == []
    assert_odds(texts_of(grammar.flatten()[0], 2000), odds)


@pytest.mark.parametrize("chance", ["120%", "-5%", "3 in 2", "1/0", "1-2", "", "1:3"])
def test_a_bad_chance_is_an_error_at_its_line(load, chance):
    error = error_of(load, f"origin:\n  maybe: old\n  chance: '{chance}'")
    assert (error.line, "30%" in error.fix) == (3, True)


@pytest.mark.parametrize(("chance", "advice"), [(1, "100% or 1%"), ("luck * 2", "(luck * 2)%")])
def test_a_chance_with_two_meanings_is_certain_and_is_warned_of(chance, advice):
    with warnings_caught() as found:
        assert set(texts_of(maybe(chance=chance), 20)) == {"old"}
    assert [advice in warning.fix for warning in found] == [True]


def test_it_hands_on_a_record(write):
    path = write("""\
        origin: '[pet:#any#]#(pet.name if pet else "nobody")#'
        any: {maybe: "#animal#"}
        animal: [{text: cat, name: Tib}]
    """)
    assert (every_text(path), problems_of(path)) == (["Tib", "nobody"], [])


def test_a_symbols_name_with_no_tag_is_reported(write):
    path = write("origin: '#a# #mood#'\na: {maybe: mood}\nmood: [grim, glad]")
    assert [(p.line, p.fix) for p in problems_of(path)] == [
        (2, 'For a pick of it, write "#mood#".')
    ]


def test_a_piece_that_is_left_out_can_be_rolled_in(load):
    grammar = load("origin: 'a #worn# axe'\nworn: {maybe: dull, chance: 20%}")
    trace = next(t for seed in range(9) if (t := grammar.trace(seed=seed)).text == "a  axe")
    assert trace.reroll(trace.spans[1], seed=1).text == "a dull axe"


def test_stats_show_how_often_it_is_there():
    uses = narrative.Grammar(maybe(chance="20%")).coverage("origin")
    assert [use.text for use in uses] == ["old", ""]
    assert 150 < uses[0].uses == 1000 - uses[1].uses < 250


def test_an_export_reports_a_condition_that_it_loses():
    rules = {"origin": "[x:#0|1#]#aside#", "aside": {"maybe": "a", "when": "x"}}
    flat, losses = narrative.Grammar(rules).flatten()
    assert (flat["aside"], "'when'" in losses[0].message) == (["a", ""], True)


@pytest.mark.parametrize("unique", [True, False])
def test_a_repeat_leaves_no_comma_for_what_is_left_out(unique):
    rules = {"origin": {"repeat": "m", "times": 2, "unique": unique}, "m": {"maybe": ["a", "b"]}}
    texts = {"", "a", "b", "a and b", "b and a", *(() if unique else ("a and a", "b and b"))}
    grammar = narrative.Grammar(rules)
    assert (set(grammar.all_texts()), grammar.stats(samples=5).texts) == (texts, len(texts))
