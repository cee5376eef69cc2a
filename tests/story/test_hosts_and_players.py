"""Stories in which the game moves the world, and in which only the player is free."""

import pytest
from support import error_of

import narrative

pytestmark = pytest.mark.usefixtures("any_size")


def quest(when, host):
    story = {
        "accept": {"when": "not asked", "then": "asked = true"},
        "refuse": {"when": "not asked", "then": ["asked = true", "rude = true"]},
        "report": {"when": ["asked", "not rude", when], "then": "paid = true"},
    }
    cast = {
        "person": {"ann": {"at": "inn", "hp": 9}, "bo": {"at": "mill"}},
        "place": ["inn", "mill"],
    }
    origin = {"cast": cast, "start": {"rats": 0}, "story": story, "goal": "paid", "dead_ends": True}
    return narrative.Grammar({"origin": origin, "$settings": {"host": host}})


def errors(grammar):
    return [problem.message for problem in grammar.check() if problem.severity != "note"]


@pytest.mark.parametrize(
    ("when", "host", "given"),
    [
        ("rats >= 5", "rats", {"rats": 5}),
        ("rats > 1 and rats < 2", "rats", {"rats": 1.5}),
        ('sky == "red"', "sky", {"sky": "red"}),
        ("world.night", "world", {"world": {"night": True}}),
        ("ann.at == bo.at", "ann.at", {"ann": {"at": "mill"}}),
        ("any(p.hp * 2 < 5 for p in person)", "person.hp", {"ann": {"hp": 1}}),
    ],
)
def test_a_quest_can_wait_for_the_game(when, host, given):
    assert "is impossible" in " ".join(errors(quest(when, [])))
    assert errors(grammar := quest(when, [host])) == []
    play = (session := grammar.session()).play(safe=True)
    assert [choice.event for choice in play.choices] == ["accept"]
    play.choose(0)
    assert (play.choices, play.ending) == ([], None)
    session.vars.update(given)
    play.choose("report")
    assert play.ending == "report"


def test_the_game_cannot_make_a_contradiction_true():
    assert "is impossible" in " ".join(errors(quest("rats > 5 and rats < 3", ["rats"])))


def test_a_whole_plot_goes_by_the_values_that_it_is_given():
    grammar = quest("rats >= 5", ["rats"])
    assert "cannot wait for the game" in error_of(grammar.plot).fix
    assert [e.name for e in grammar.plot(vars={"rats": 7}).events] == ["accept", "report"]


def gaol(wants):
    story = {
        "hand_over": {"by": "ann", "when": "key.at == ann", "then": "key.at = guard"},
        "unlock": {"by": "ann", "when": "key.at == ann", "then": "free = true"},
        "release": {"by": "guard", "when": "key.at == guard", "then": "free = true"},
    }
    cast = {"person": ["ann", "guard"], "thing": {"key": {"at": "ann"}}}
    origin = {
        "cast": cast,
        "wants": {"ann": "free", "guard": wants},
        "story": story,
        "goal": "free",
    }
    return narrative.Grammar({"origin": origin | {"player": "ann"}})


@pytest.mark.parametrize(("wants", "is_safe"), [("free", True), ("not free", False)])
def test_safe_play_and_surveys_honour_reasons(wants, is_safe, any_size):
    grammar = gaol(wants)
    assert ("hand_over" in [c.event for c in grammar.session().play(safe=True).choices]) == is_safe
    if any_size == "grounded":
        assert ("'hand_over' leads to a dead end" in " ".join(errors(grammar))) != is_safe
        assert grammar.stats().stories[0].states == 3 + is_safe


def test_an_event_that_only_the_player_may_take():
    rest = {
        "roles": {"who": "person"},
        "by": "who",
        "when": "not who.rested",
        "then": "who.rested = true",
    }
    story = {"rest": rest | {"player": True}, "quit": {"player": True, "then": "theEnd = true"}}
    wants = {"ann": "ann.rested", "bo": "bo.rested"}
    origin = {
        "cast": {"person": ["ann", "bo"]},
        "wants": wants,
        "story": story,
        "goal": "bo.rested",
    }
    session = narrative.Grammar({"origin": origin}).session()
    assert [(c.event, c.roles) for c in session.play().choices] == [
        ("rest", {"who": "ann"}),
        ("quit", {}),
    ]
    session.play().choose("rest")
    assert "bo" not in session.vars
    del origin["wants"]
    assert "has no player" in error_of(narrative.Grammar, {"origin": origin}).message


def test_an_opening_can_lie_between_two_whole_numbers():
    story = {
        "begin": {"opening": True, "when": "x > 0 and x < 1"},
        "stop": {"then": "theEnd = true"},
    }
    assert narrative.Grammar({"origin": {"story": story}}).plot().events[0].changes == {
        "x": (None, 0.5)
    }


def test_a_slip_in_the_hosts_list_is_reported():
    assert "reads no 'rat'" in " ".join(errors(quest("rats >= 5", ["rat"])))
