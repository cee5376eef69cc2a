import pytest
from support import assert_odds, error_of, text_of, texts_of

import narrative


def every(origin, **symbols):
    return list(narrative.Grammar({"origin": origin, **symbols}).all_texts())


@pytest.mark.parametrize(
    ("spec", "texts"),
    [
        ({"number": "-1..1"}, ["-1", "0", "1"]),
        ({"number": "10..22", "step": 5}, ["10", "15", "20"]),
        ({"number": "0.9..1.1"}, ["0.9", "1.0", "1.1"]),
        ({"number": "08..10"}, ["08", "09", "10"]),
        ({"number": "d2 - d2 + 5"}, ["4", "5", "6"]),
        ({"number": 1994, "format": "roman"}, ["MCMXCIV"]),
        ({"number": 42, "format": "words"}, ["forty-two"]),
        ({"number": 112, "format": "ordinal"}, ["112th"]),
        ({"number": 7, "format": "000"}, ["007"]),
        ({"number": "2469 / 2", "format": "1,000.00"}, ["1,234.50"]),
    ],
)
def test_number(spec, texts):
    assert every(spec) == texts


def test_dice_have_the_odds_of_dice():
    odds = {str(total + 1): 6 - abs(7 - total) for total in range(2, 13)}
    assert_odds(texts_of({"origin": {"number": "2d6+1"}}, 9000), odds)


@pytest.mark.parametrize(
    ("spec", "words"),
    [
        ({"number": "6..1"}, "1..6"),
        ({"number": "1-6"}, "1..6"),
        ({"number": "1d0"}, "side"),
        ({"number": "1..6", "step": 0}, "above 0"),
        ({"number": 1, "format": "word"}, "'words'"),
        ({"repeat": "a"}, "times"),
        ({"repeat": "#a|b#", "times": 3}, "only 2"),
    ],
)
def test_mistakes(spec, words):
    assert words in str(error_of(text_of, spec))


def test_repeat_joins_different_picks():
    texts = texts_of({"origin": {"repeat": "x", "times": "1..3"}, "x": list("abc")}, 500)
    assert len(set(texts)) == 3 + 6 + 6
    assert {"a", "b and a", "c, a and b"} < set(texts)
    assert set(every({"repeat": "#a|b|c#", "times": "1..3"})) == set(texts)


def test_repeat_options():
    spec = {"repeat": "ho", "times": "n + 1", "unique": False, "join": "-"}
    assert text_of("[n:2]#r#", r=spec) == "ho-ho-ho"
    assert text_of("[n:2]#r#", r=spec | {"last": " or "}) == "ho-ho or ho"


def test_a_rejected_pick_has_no_effect():
    items = [{"text": text, "then": "picks += 1"} for text in "abc"]
    session = narrative.Grammar({"origin": {"repeat": "x", "times": 3}, "x": items}).session(seed=0)
    for _ in range(10):
        session.generate()
    assert session.vars == {"picks": 30}


LOOPS = {
    "picks": {"repeat": "#thing#", "times": 3, "list": True},
    "thing": {
        "choose": [{"text": name, "size": n} for n, name in enumerate("abc")],
        "order": "cycle",
    },
    "large": {"repeat": "#n#=#x#", "over": "kept", "as": "x", "when": "x.size > 0", "counter": "n"},
}


def test_a_repeat_gives_a_list_of_records_for_another_to_go_through():
    grammar = narrative.Grammar({"origin": "[kept:#picks#]#kept#; #large#", **LOOPS})
    assert (grammar.generate(), grammar.check()) == ("a, b and c; 1=b and 2=c", [])
    assert grammar.generate("large", vars={"kept": []}) == ""
    assert "needs a list" in error_of(grammar.generate, "large", vars={"kept": "abc"}).message


@pytest.mark.parametrize("keys", [{"over": "x", "times": 2}, {"times": 2, "when": "x"}])
def test_a_repeat_has_a_count_or_a_list(keys):
    error = error_of(narrative.Grammar, {"origin": {"repeat": "#a#", **keys}})
    assert "'over" in error.message + error.fix
