import json

import pytest
from support import error_of

from narrative import Grammar, Require

ORDERS = ["deck", "fresh", "cycle", "once", "best"]


def rules(order, options="abcdef"):
    return {"origin": {"choose": list(options), "order": order, "fallback": "-"}}


def stored(session):
    return json.loads(json.dumps(session.save()))


@pytest.mark.parametrize("order", ORDERS)
def test_a_restored_session_goes_on_as_the_original_does(order):
    session = Grammar(rules(order)).session(seed="s")
    for _ in range(15):
        twin = Grammar(rules(order)).restore(stored(session))
        assert twin.generate() == session.generate()
        assert twin.save() == session.save()


def test_a_deck_survives_added_removed_and_reordered_options():
    session = Grammar(rules("deck")).session(seed=1)
    dealt = [session.generate() for _ in range(3)]
    patched = [option for option in "zfedcba" if option != dealt[0]]
    twin = Grammar(rules("deck", patched)).restore(stored(session))
    assert {twin.generate() for _ in range(4)} == set(patched) - set(dealt)


@pytest.mark.parametrize(("patched", "following"), [("zabc", "c"), ("acd", "c"), ("cba", "a")])
def test_a_cycle_keeps_its_place_through_edits(patched, following):
    session = Grammar(rules("cycle")).session()
    assert [session.generate(), session.generate()] == ["a", "b"]
    assert Grammar(rules("cycle", patched)).restore(stored(session)).generate() == following


def test_records_that_share_a_text_and_options_that_gain_a_weight_are_still_known():
    def grammar(names, weight):
        options = [{"text": "#name#!", "name": name} for name in names]
        return Grammar(rules("cycle", [{"text": "first", "weight": weight}, *options]))

    session = grammar("abc", 1).session()
    assert session.generate() == "first"
    assert grammar("abc", 2).restore(stored(session)).generate() == "a!"
    assert session.generate() == "a!"
    assert grammar("zabc", 1).restore(stored(session)).generate() == "b!"


def test_a_save_loads_after_a_symbol_has_gone_and_a_variable_has_come():
    session = Grammar(rules("deck")).session()
    session.generate()
    patched = Grammar({"origin": "#new#", "$settings": {"vars": {"new": "v"}}})
    assert patched.restore(stored(session)).generate() == "v"


def test_a_save_of_format_1_still_opens():
    saved = {
        "format": 1,
        "seed": "7",
        "texts": 2,
        "vars": {"gold": 3},
        "memory": {
            "origin": {
                "kind": "choose",
                "state": {
                    "used": ["9350f68d6bd5c6333104", "2add4c06d42c271092de"],
                    "last": "2add4c06d42c271092de",
                    "next": "f4e169f8ee65667a137c",
                },
            }
        },
    }
    session = Grammar(rules("once", "abc")).restore(saved)
    assert [session.generate(), session.expand("#origin##gold#")] == ["a", "-3"]


@pytest.mark.parametrize("order", ORDERS)
@pytest.mark.parametrize("texts_before", [0, 1, 5, 6])
def test_a_call_that_fails_changes_nothing(order, texts_before):
    more = {"count": [{"then": "n += 1"}], "broken": [{"text": "x", "when": "1 / 0"}]}
    session = Grammar(rules(order) | more).session(seed=2)
    for _ in range(texts_before):
        session.generate()
    before = session.save()
    error_of(session.expand, "#origin##count##origin##origin##broken#")
    error_of(session.expand, "#origin##count#", require=Require(match="never", tries=3))
    assert session.save() == before


def test_a_record_can_be_kept_in_a_variable():
    person = [{"name": "#1..999999#", "pronouns": "she"}]
    grammar = Grammar(
        {"origin": "[p:#person#]#keep##p.name#", "keep": [{"then": "hero = p"}], "person": person}
    )
    session = grammar.session()
    name = session.generate()
    assert grammar.restore(stored(session)).expand("#hero.name# #hero.them#") == f"{name} her"


def test_host_objects_are_not_saved():
    session = Grammar({"origin": "a"}).session(vars={"player": object(), "gold": [1]})
    assert stored(session)["vars"] == {"gold": [1]}


@pytest.mark.parametrize("saved", [None, "text", {}, {"format": 1, "seed": 1}, {"format": 2}])
def test_a_damaged_or_newer_save_is_refused(saved):
    assert "save" in error_of(Grammar(rules("deck")).restore, saved).message
