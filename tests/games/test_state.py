"""What a game keeps in a session: saves, live dictionaries, pickles, observers and functions."""

import copy
import datetime
import enum
import json
import pickle
from collections import Counter, OrderedDict, defaultdict, deque, namedtuple
from types import SimpleNamespace

import numpy
import pytest
from release import scenarios
from support import error_of, warnings_caught

import narrative
from narrative import Grammar

PLAIN = Grammar({"origin": "a"})


class Bag(list):
    pass


def through_json(session, grammar=PLAIN):
    return grammar.restore(json.loads(json.dumps(session.save())))


def as_godot(data):
    return json.loads(json.dumps(data, sort_keys=True), parse_int=float)


def as_lua(data, empty):
    """Every number is a float, a null is no entry, and all empty tables look alike."""
    if isinstance(data, dict):
        return {k: as_lua(v, empty) for k, v in sorted(data.items()) if v is not None} or empty()
    if isinstance(data, list):
        return [as_lua(item, empty) for item in data] or empty()
    return float(data) if type(data) is int else data


@pytest.mark.parametrize(
    "value",
    [
        Counter(rat=2),
        Counter(),
        defaultdict(list, rats=[1]),
        deque([1, 2], maxlen=2),
        {"b", "a"},
        set(),
        frozenset({(1, 2), (3, 4)}),
        {3: "three", 4: {"four"}},
        {"deep": [{"seen": {1}}]},
    ],
)
def test_a_collection_comes_back_as_it_was(value):
    restored = through_json(PLAIN.session(vars={"x": value})).vars["x"]
    assert (restored, type(restored), repr(getattr(restored, "maxlen", ""))) == (
        value,
        type(value),
        repr(getattr(value, "maxlen", "")),
    )


@pytest.mark.parametrize(
    ("value", "expected"),
    [
        (Bag([1]), [1]),
        (OrderedDict(a=1), {"a": 1}),
        (namedtuple("Point", "x y")(1, 2), {"x": 1, "y": 2}),
        (numpy.int32(3), 3),
        (numpy.float32(0.5), 0.5),
        (numpy.bool_(True), True),
        (numpy.array([[1, 2]]), [[1, 2]]),
    ],
)
def test_other_ordinary_data_is_saved_plainly(value, expected):
    restored = through_json(PLAIN.session(vars={"x": value})).vars["x"]
    assert (restored, type(restored)) == (expected, type(expected))


def test_effects_keep_a_set_and_a_deque():
    grammar = Grammar({"origin": [{"text": "#seen#; #log#", "then": 'seen += "b", log += "z"'}]})
    session = grammar.session(vars={"seen": {"a", "b"}, "log": deque("xy", 2)})
    assert session.generate() == "a and b; y and z"
    assert session.vars == {"seen": {"a", "b"}, "log": deque("yz")}


def test_what_is_not_saved_is_listed_and_warned_of():
    loop = []
    loop.append(loop)
    mood = enum.IntEnum("Mood", "glad").glad
    hero = {"hp": 3, "sprite": object()}
    given = {"hero": hero, "day": datetime.date(2000, 1, 1), "loop": loop, "mood": mood}
    session = PLAIN.session(vars=given)
    assert session.unsaved == ["hero.sprite", "day", "loop", "mood"]
    with warnings_caught() as caught:
        assert session.save()["vars"] == {"hero": {"hp": 3}}
    assert [warning.message.split(": ")[1] for warning in caught] == [
        "hero.sprite, day, loop, mood"
    ]
    assert "unsaved" not in session.save(without=session.unsaved)


def test_an_object_that_is_not_put_back_is_warned_of_once():
    save = PLAIN.session(vars={"player": SimpleNamespace()}).save()
    with warnings_caught() as caught:
        (forgetful := PLAIN.restore(save)).generate()
        forgetful.generate()
    assert [warning.message for warning in caught] == [
        "the save did not hold player, which is not set again"
    ]
    (careful := PLAIN.restore(save)).vars["player"] = SimpleNamespace()
    assert careful.generate() == "a"


LIVE = Grammar(
    {
        "origin": "#player.hp# #player.met# #player.gear.sword#",
        "meet": [{"text": "", "then": "player.met = true, player.gear.rope = 1"}],
        "hurt": [{"text": "", "then": "player.hp -= 1"}],
        "swap": [{"text": "", "then": "player = other"}],
    }
)


def meeting():
    player = {"hp": 9, "met": False, "gear": {"sword": "dull"}}
    (session := LIVE.session(vars={"player": player})).generate("meet")
    return player, session


def test_a_hosts_dictionary_stays_live_and_unchanged():
    player, session = meeting()
    player["hp"], player["gear"]["sword"] = 2, "sharp"
    assert session.generate() == "2 true sharp"
    assert player == {"hp": 2, "met": False, "gear": {"sword": "sharp"}}
    assert session.save()["vars"]["player"]["gear"] == {"sword": "sharp", "rope": 1}


def test_the_last_to_write_a_field_wins():
    player, session = meeting()
    session.generate("hurt")
    assert session.generate() == "8 true dull"
    player["hp"] = 20
    session.generate("hurt")
    assert session.generate() == "19 true dull"


def test_a_dictionary_that_is_replaced_is_no_longer_followed():
    other = {"hp": 1, "met": "no", "gear": {"sword": "none"}}
    for replace in (lambda s: s.vars.update(player=other), lambda s: s.generate("swap")):
        player, session = meeting()
        session.vars["other"] = other
        replace(session)
        player["hp"] = 5
        assert session.generate() == "1 no none"


def test_a_failed_transaction_leaves_it_live():
    player, session = meeting()
    variables = session.vars
    with pytest.raises(narrative.NarrativeError), session.transaction():
        session.generate("hurt")
        session.generate("nothing")
    player["gear"]["sword"] = "sharp"
    assert (session.generate(), session.vars is variables) == ("9 true sharp", True)


def test_a_story_leaves_it_live_through_a_restart():
    events = {"meet": {"when": "player.hp > 3", "then": "player.met = true"}}
    grammar = Grammar({"tale": {"story": events, "goal": "player.met"}})
    session = grammar.session(vars={"player": (player := {"hp": 9})})
    (play := session.play()).choose("meet")
    player["hp"] = 1
    play.restart()
    assert (play.choices, session.vars["player"]["hp"], player) == ([], 1, {"hp": 1})


def going_on(session, name):
    if name == "cards":
        return session.spread(name).read().text
    if name not in scenarios.GAMES:
        return [session.generate(name) for _ in range(4)]
    play = session.play(name)
    return [play.text, *(play.choose(0) for _ in range(3) if play.choices)]


@pytest.mark.parametrize("name", scenarios.SAVES)
@pytest.mark.parametrize(
    "rewrite", [as_godot, lambda save: as_lua(save, dict), lambda save: as_lua(save, list)]
)
def test_a_save_survives_other_engines_json(name, rewrite):
    grammar, save = scenarios.grammar(), scenarios.begin(name)
    assert going_on(grammar.restore(rewrite(save)), name) == going_on(grammar.restore(save), name)


@pytest.mark.parametrize("empty", [list, dict])
def test_empty_variables_survive_lua(empty):
    given = {"bag": [], "met": {}, "hp": 3}
    variables = PLAIN.restore(as_lua(PLAIN.session(vars=given).save(), empty)).vars
    assert repr(variables) == repr(dict(sorted(given.items())))


@pytest.mark.parametrize("name", scenarios.SAVES)
@pytest.mark.parametrize("duplicate", [copy.deepcopy, lambda s: pickle.loads(pickle.dumps(s))])
def test_a_session_is_pickled_in_mid_story(name, duplicate):
    session = scenarios.grammar().restore(scenarios.begin(name))
    assert going_on(duplicate(session), name) == going_on(session, name)


def test_a_pickle_keeps_a_play_and_the_hosts_objects_joined(tmp_path):
    (path := tmp_path / "t.yaml").write_text(
        'talk: {dialogue: {a: [{then: p.met = 1}, {choices: [Go]}, "#p.hp# #o.name#"]}}'
    )
    player, owner = {"hp": 1}, SimpleNamespace(name="Ann")
    owner.session = narrative.Live(path).session(vars={"p": player, "o": owner})
    store = pickle.dumps((player, owner, owner.session.play()))
    path.unlink()
    player, owner, play = pickle.loads(store)
    player["hp"], owner.name = 7, "Bea"
    assert (play.choose(0), owner.session.play().ending) == ("7 Bea", "a")


def rewards(*options):
    return Grammar({"gift": {"choose": [*options], "order": "once", "fallback": "Nothing."}})


@pytest.mark.parametrize(
    ("before", "after"),
    [
        ({"text": "A swrod.", "$id": "sword"}, {"text": "A sword.", "$id": "sword"}),
        ("A sword.", {"text": "A sword.", "$id": "sword"}),
        ("A swrod.", {"text": "A sword.", "$id": rewards("A swrod.").script()[0].id}),
    ],
)
def test_a_named_reward_is_not_given_again(before, after):
    (session := rewards(before).session()).generate("gift")
    assert through_json(session, rewards(after)).generate("gift") == "Nothing."


def test_ids_that_begin_alike_are_told_apart():
    options = [{"text": "A.", "$id": "a_long_name_1"}, {"text": "B.", "$id": "a_long_name_2"}]
    (session := rewards(options[0]).session()).generate("gift")
    assert through_json(session, rewards(options[1])).generate("gift") == "B."


@pytest.mark.parametrize(("ids", "said"), [(["a", "a"], "also used"), (["../a"], "cannot be")])
def test_an_unfit_id_is_refused(ids, said):
    assert said in error_of(rewards, *({"text": "x", "$id": name} for name in ids)).message


@pytest.mark.parametrize("ask", [lambda s: s.plot("deck"), lambda s: s.reading("deck")])
def test_asking_the_wrong_symbol_changes_nothing(ask):
    session = Grammar(
        {"deck": {"choose": [{"text": "a", "then": "n += 1"}], "order": "deck"}}
    ).session()
    before = session.save()
    assert "did not lead to" in error_of(ask, session).message
    assert session.save() == before


def test_a_failed_reading_of_a_layout_changes_nothing():
    session = scenarios.grammar().restore(scenarios.begin("cards"))
    before = session.save()
    error_of(session.spread("cards").read, lens="no such token")
    assert session.save() == before


def test_a_layout_is_read_when_the_origin_does_not_lead_to_it():
    session = scenarios.grammar().restore(scenarios.begin("cards"))
    assert copy.deepcopy(session).spread().read() == session.spread("cards").read()


def test_a_failed_restart_changes_nothing():
    events = {
        "go": {"then": "done = true", "text": "Go."},
        "open": {"opening": True, "text": "#(1 / n)#"},
    }
    session = Grammar({"tale": {"story": events, "goal": "done"}}).session(vars={"n": 1})
    (play := session.play()).choose("go")
    session.vars["n"] = 0
    before = session.save()
    error_of(play.restart)
    assert session.save() == before


SHOP = Grammar(
    {
        "buy": [{"text": "Sold.", "then": "gold -= 1, hero.items += 1, same = 1"}],
        "fail": [{"text": "#(1 / 0)#", "then": "gold -= 1"}],
        "$settings": {"vars": {"gold": 5, "same": 1}},
    }
)


def test_observers_hear_of_each_change_once_it_is_kept():
    session, heard = SHOP.session(), []
    stop = session.observe("gold", lambda *change: heard.append((*change, session.vars["gold"])))
    session.observe("hero.items", lambda *change: heard.append(change))
    session.observe("same", lambda *change: heard.append(change))
    session.generate("buy", require=narrative.Require(score=len))
    error_of(session.generate, "fail")
    session.generate("buy", key=1)
    with pytest.raises(KeyError), session.transaction():
        session.generate("buy")
        raise KeyError
    assert heard == [("gold", 5, 4, 4), ("hero.items", None, 1)]
    stop()
    with session.transaction():
        session.generate("buy")
        assert len(heard) == 2
    assert heard[2:] == [("hero.items", 1, 2)]


def test_an_observer_of_every_variable_may_use_the_session():
    session, heard = SHOP.session(), []
    session.observe(None, lambda name, old, new: heard.append((name, session.expand("#gold#"))))
    session.generate("buy")
    assert heard == [("gold", "4"), ("hero", "4")]


def test_expressions_call_registered_functions_with_plain_data():
    calls = []

    def price(item, count):
        calls.append((item, count))
        return item["cost"] * count

    rules = {"origin": "[i:#item#]#(price(i, 2) + 1)#", "item": [{"text": "axe", "cost": 3}]}
    grammar = Grammar(rules, functions={"price": price})
    grammar.compile()
    assert (grammar.check(), calls) == ([], [])
    assert (grammar.generate(), calls) == ("7", [({"text": "axe", "cost": 3}, 2)])


def test_content_reaches_nothing_that_is_not_registered():
    rules = {"origin": [{"text": "a", "when": "secret()"}]}
    assert "no function 'secret'" in error_of(Grammar, rules, functions={"other": print}).message
    rules["$settings"] = {"functions": {"secret": True}}
    with warnings_caught() as caught:
        assert Grammar(rules).generate(vars={"secret": pytest.fail}) == "a"
    assert [warning.message for warning in caught] == [
        "no program provides secret(), so this stands in"
    ]


def test_a_long_list_asks_a_function_only_where_its_guard_holds():
    options = [{"text": f"{n}", "when": f"n == {n} and ask({n})"} for n in range(40)]
    calls = []
    grammar = Grammar({"origin": options}, functions={"ask": lambda n: calls.append(n) or True})
    assert (grammar.generate(vars={"n": 7}), calls) == ("7", [7])


def test_a_function_that_fails_is_located_and_keeps_its_cause():
    grammar = Grammar({"origin": [{"text": "a", "when": "f()"}]}, functions={"f": lambda: {}[1]})
    error = error_of(grammar.generate)
    assert ("f() failed" in error.message, type(error.__cause__)) == (True, KeyError)
    assert "origin[0].when" in str(error)


def quest(**functions):
    events = {
        "wait": {"once": True, "text": "You wait."},
        "unlock": {"when": 'has("key")', "then": "open = true", "text": "It opens."},
        "greet": {"roles": {"a": "folk", "b": "folk"}, "when": "likes(a, b)", "once": True},
    }
    story = {"story": events, "cast": {"folk": ["ann", "bob"]}, "goal": "open"}
    return Grammar({"origin": story}, functions=functions)


def test_a_story_plays_by_a_functions_answer_and_plans_for_any():
    bag = set()
    grammar = quest(has=bag.__contains__, likes=lambda a, b: (a, b) == ("bob", "ann"))
    assert grammar.check() == []
    play = (session := grammar.session()).play(safe=True)
    assert [(c.event, c.roles) for c in play.choices] == [
        ("wait", {}),
        ("greet", {"a": "bob", "b": "ann"}),
    ]
    assert grammar.plot(seed=1, shortest=True).text == "It opens."
    bag.add("key")
    assert (play.choose("unlock"), session.vars) == ("It opens.", {"open": True})
    assert [event.name for event in grammar.plot(seed=1, shortest=True).events] == ["unlock"]
