from itertools import pairwise

import pytest
from support import assert_odds, error_of, text_of, texts_of, warnings_caught

import narrative


def ordered(order, options, count, **more):
    return texts_of({"origin": {"choose": options, "order": order, **more}}, count)


def test_weights_set_the_odds():
    options = [
        "a",
        {"text": "b", "weight": 3},
        {"text": "c", "weight": 0.5},
        {"text": "d", "weight": 0},
    ]
    assert_odds(texts_of({"origin": options}, 9000), {"a": 1, "b": 3, "c": 0.5})


def test_computed_weights_and_conditions_set_the_odds():
    options = ["a", {"text": "b", "weight": "luck * 2"}, {"text": "c", "when": "luck > 5"}]
    assert_odds(texts_of({"origin": options}, 5000, vars={"luck": 2}), {"a": 1, "b": 4})


def test_a_list_and_a_plain_choose_pick_alike():
    assert ordered("random", list("abcde"), 50) == texts_of({"origin": list("abcde")}, 50)


def test_a_deck_deals_every_card_and_never_repeats_across_the_shuffle():
    texts = ordered("deck", list("abc"), 6000)
    decks = ["".join(texts[at : at + 3]) for at in range(0, 6000, 3)]
    assert_odds(decks, dict.fromkeys(["abc", "acb", "bac", "bca", "cab", "cba"], 1))
    assert all(first != second for first, second in pairwise(texts))


def test_a_deck_keeps_cards_that_are_ruled_out_for_later():
    options = ["a", "b", {"text": "c", "when": "late"}]
    session = narrative.Grammar({"origin": {"choose": options, "order": "deck"}}).session(seed=1)
    assert sorted(session.generate() for _ in range(4)) == list("aabb")
    assert session.generate(vars={"late": True}) == "c"


def test_fresh_never_repeats_and_is_otherwise_even():
    pairs = ["".join(pair) for pair in pairwise(ordered("fresh", list("abc"), 6000))]
    assert_odds(pairs, dict.fromkeys(["ab", "ac", "ba", "bc", "ca", "cb"], 1))
    assert ordered("fresh", ["a"], 2) == ["a", "a"]


def test_cycle_goes_round_in_order_and_skips_what_is_ruled_out():
    assert "".join(ordered("cycle", ["a", {"text": "b", "when": "no"}, "c"], 5)) == "acaca"


def test_once_runs_out_into_its_fallback_or_an_error():
    texts = ordered("once", list("abc"), 5, fallback="-")
    assert (sorted(texts[:3]), texts[3:]) == (list("abc"), ["-", "-"])
    assert "used once" in error_of(ordered, "once", ["a"], 2).message


def test_best_takes_the_most_specific_and_then_the_least_recent():
    options = ["any", {"text": "hurt", "when": "hurt"}]
    options += [{"text": text, "when": {"hurt": True, "dark": True}} for text in "xyz"]
    session = narrative.Grammar({"origin": {"choose": options, "order": "best"}}).session(seed=3)
    assert [session.generate(), session.generate(vars={"hurt": True})] == ["any", "hurt"]
    texts = [session.generate(vars={"hurt": True, "dark": True}) for _ in range(9)]
    assert (sorted(texts[:3]), texts) == (list("xyz"), texts[:3] * 3)


def test_tags_keep_one_text_consistent():
    def tagged(**texts):
        return [{"text": text, "tags": {"climate": tag}} for text, tag in texts.items()]

    rules = {"origin": "#land# #beast#", "land": tagged(ice="cold", sand="hot")}
    rules["beast"] = [*tagged(seal="cold", camel="hot", goat=["cold", "mild"]), "rat"]
    expected = {"ice seal", "ice goat", "ice rat", "sand camel", "sand rat"}
    assert set(texts_of(rules, 300)) == expected


def test_with_nothing_eligible_the_error_is_located(load):
    error = error_of(load("origin: '#a#'\na:\n  - {text: x, when: never}").generate)
    assert (error.line, "fallback" in error.fix) == (2, True)


def test_a_saved_record_keeps_its_fields_together_and_fixed():
    people = [
        {"name": "#1..999#", "job": "smith", "tool": "anvil"},
        {"name": "B", "job": "bard", "tool": "lute"},
    ]
    rules = {"origin": "[p:#anyone#]#p.name# #p.name# #p.job#/#p.tool#", "anyone": "#person#"}
    texts = [text.split() for text in texts_of(rules | {"person": people}, 100)]
    assert all(first == second for first, second, _ in texts)
    assert {pair for *_, pair in texts} == {"smith/anvil", "bard/lute"}


@pytest.mark.parametrize(
    ("record", "rule", "text"),
    [
        ({"text": "goose", "s": "geese!"}, "#r.s# #r.a#", "geese! a goose"),
        ({"text": "#name# the #job#", "name": "#name#", "job": "cook"}, "#r#", "Al the cook"),
        ({"pet": {"kind": ["owl"]}}, "#r.pet.kind.a#", "an owl"),
        ({"text": "x", "fields": {"weight": "9 kg"}}, "#r.weight#", "9 kg"),
        ({"name": "Bo", "friend": "#r#"}, "#r.friend.friend.name#", "Bo"),
        ({"text": "x", "cost": 3, "when": "cost < 4", "weight": "cost"}, "#r#", "x"),
        ({"text": "x", "cost": 3, "then": "paid = cost"}, "#r# #paid#", "x 3"),
    ],
)
def test_fields(record, rule, text):
    assert text_of(rule, r=[record], name="Al") == text


@pytest.mark.parametrize("key", ["wieght", "Weight", "whn", "tag", "txt"])
def test_a_slip_for_a_control_key_gets_a_warning(key):
    with warnings_caught() as found:
        narrative.Grammar({"origin": [{"text": "a", key: "1", "height": "2", "them": "x"}]})
    assert [warning.message for warning in found] == [f"'{key}' is read as a field of this option"]


def test_even_sampling_makes_every_text_as_likely():
    rules = {"origin": ["x", "x", "#a#", "[k:#1..2#]#k##k#"], "a": {"choose": ["b", "#c|d#"]}}
    texts = list(narrative.Grammar(rules, even=True).generate_many(6000, seed=0))
    assert_odds(texts, dict.fromkeys(["x", "b", "c", "d", "11", "22"], 1))


def test_even_sampling_refuses_an_endless_grammar():
    grammar = narrative.Grammar({"origin": ["a", "a#origin#"], "$settings": {"even": True}})
    assert "finite" in error_of(grammar.generate).message
