import pytest
from support import assert_odds, error_of

from narrative import Grammar

END = {"theEnd": True}


def story(events, **more):
    return Grammar({"origin": {"story": events, **more}})


def names(grammar, seed=0, **options):
    return " ".join(event.name for event in grammar.plot(seed=seed, **options).events)


def every(grammar, **options):
    return {names(grammar, seed, **options) for seed in range(80)}


MAZE = {
    "wake": {"opening": True, "when": {"at": "hall"}},
    "out": {"when": {"at": "hall"}, "then": {"at": "yard"}},
    "back": {"when": {"at": "yard"}, "then": {"at": "hall"}},
    "pit": {"when": {"at": "yard"}, "then": {"at": "pit"}},
    "ghost": {"when": {"missing": False}, "then": END},
    "leave": {"when": {"at": "yard"}, "then": END},
}


def test_a_walk_avoids_dead_ends_and_loops_which_a_plain_one_enters():
    assert every(story(MAZE)) == {"wake out leave"}
    assert {"wake out pit", "wake out back out leave"} < every(story(MAZE, plot="plain"))


def test_an_opening_meets_its_inequalities_with_the_nearest_value():
    events = {"a": {"opening": True, "when": "hp > 5", "text": "#hp#"}, "b": {"then": END}}
    assert [story(events, start={"hp": hp}).generate() for hp in (0, 9)] == ["6", "9"]


def test_with_no_opening_marked_any_event_can_open():
    events = {"a": {"when": {"x": 1}, "then": {"x": 2}}, "b": {"when": {"x": 2}, "then": END}}
    assert every(story(events)) == {"a b", "b"}


def test_a_walk_follows_weights_whatever_the_number_of_roles():
    events = {"a": {"roles": {"p": "cast"}, "then": END}, "b": {"weight": "w", "then": END}}
    grammar = story(events, cast={"cast": list("xyz")}, start={"w": 3})
    assert_odds([grammar.plot(seed=seed).ending for seed in range(1000)], {"a": 1, "b": 3})


def test_a_walk_in_an_endless_world_still_ends():
    events = {"dig": {"then": "n += 1", "weight": 1000}, "stop": {"when": "n > 2", "then": END}}
    assert story(events, start={"n": 0}).plot(seed=1).ending == "stop"


DOOR = {
    "dance": {"then": "glad = true"},
    "find": {"then": "key = true"},
    "unlock": {"when": "key", "then": "open = true"},
    "kick": {"then": "open = true"},
}


@pytest.mark.parametrize(
    ("options", "plots"),
    [
        ({}, {"kick", "find unlock"}),
        ({"shortest": True}, {"kick"}),
        ({"length": (2, 9)}, {"find unlock"}),
        ({"never": ["kick"]}, {"find unlock"}),
        ({"must": ["dance"], "never": ["find"]}, {"dance kick", "kick dance"}),
    ],
)
def test_plans(options, plots):
    assert every(story(DOOR, goal="open"), **options) == plots


@pytest.mark.parametrize(
    ("events", "more", "words"),
    [
        (DOOR, {"goal": "open and rich"}, "needs rich, which nothing can bring about"),
        (DOOR, {"goal": "open", "never": ["find", "kick"]}, "'unlock', which needs key"),
        (DOOR, {"goal": "open", "length": "3..4"}, "impossible in 3 to 4 events"),
        (
            {"a": {"then": "x = 1"}, "b": {"then": "x = 2"}},
            {"goal": "x == 1 and x == 2"},
            "no order",
        ),
        ({"a": {"then": "n += 2"}}, {"goal": "n == 1001", "limit": 50}, "gave up at its limit"),
        ({"a": {"trigger": True, "then": "n += 1"}}, {"goal": "n < 0"}, "without end"),
        ({"a": {"then": "x = 1"}}, {}, "no event ends it"),
        ({"a": {"wen": "x"}}, {"goal": "x"}, "'when'"),
        ({"a": {"roles": {"p": "persn"}}}, {"goal": "x", "cast": {"person": ["A"]}}, "'person'"),
    ],
)
def test_why_there_is_no_plot(events, more, words):
    assert words in str(error_of(lambda: story(events, **more).generate()))


def test_acts_branch_and_back_up():
    events = {
        "pack": {"when": "not away", "then": "food = true"},
        "go": {"then": "away = true", "text": "went."},
        "eat": {"when": "food and away", "then": "fed = true", "text": "ate."},
        "sing": {"when": "away", "then": "sung = true", "text": "sang."},
    }
    acts = {"one": {"goal": "away", "next": ["two", "three", "never"]}, "never": {"goal": "rich"}}
    acts |= {"two": {"goal": "fed", "next": []}, "three": {"goal": "sung"}}
    grammar = story(events, acts=acts)
    assert every(grammar) == {"pack go eat", "go sing"}
    assert {grammar.generate(seed=seed) for seed in range(30)} == {
        "Went.\n\nAte.",
        "Went.\n\nSang.",
    }


def test_the_plot_is_data_and_the_host_can_set_the_start():
    plot = story(DOOR, goal="open", never="kick", start={"key": False}).plot()
    assert [(e.changes, e.enabled_by) for e in plot.events] == [
        ({"key": (False, True)}, []),
        ({"open": (None, True)}, [0]),
    ]
    assert (
        names(story(DOOR, goal="open", never="kick", start={"key": False}), vars={"key": True})
        == "unlock"
    )


def test_a_story_stacks_with_the_grammar_around_it():
    events = {
        "pay": {"roles": {"who": "person"}, "then": "gold += fee", "text": "#who# had #gold#."}
    }
    tale = {"story": events, "goal": "gold > 3", "cast": {"person": {"a": "#name#"}}}
    grammar = Grammar(
        {"origin": "[fee:2][t:#tale#]#t# #t.a#: #t.gold#", "tale": tale, "name": "Al"}
    )
    session = grammar.session()
    assert {session.generate(), session.generate(), grammar.plot().text} == {
        "Al had 2. Al had 4. Al: 4"
    }


def chain(cast, *texts):
    events = {
        f"e{n}": {"when": f"n == {n}", "then": "n += 1", "text": t} for n, t in enumerate(texts)
    }
    return story(
        events, cast={"person": cast}, start={"n": 0}, goal=f"n == {len(texts)}"
    ).generate()


def test_pronouns_are_used_only_where_they_are_clear():
    cast = {name: {"pronouns": p} for name, p in {"Ann": "she", "Bea": "she", "Cy": "they"}.items()}
    text = chain(
        cast,
        "#Ann.subject# sat.",
        "#Ann.subject# met #Bea.object#.",
        "#Ann.subject# left; #Cy.subject# #Cy.verb(be)# sad.",
        "#Cy.subject# #Cy.verb(have)# #Ann.owner# hat.",
    )
    assert text == "Ann sat. She met Bea. Ann left; Cy is sad. They have her hat."


def test_two_of_the_cast_never_share_a_name():
    cast = {"a": "#Al|Jo#", "b": {"name": "#Al|Jo#"}}
    assert {chain(cast, "#a# met #b#") for _ in range(30)} <= {"Al met Jo", "Jo met Al"}


def test_a_repeated_event_is_worded_differently_each_time():
    grammar = story({"step": {"then": "n += 1", "text": ["A", "B", "C"]}}, goal="n == 3")
    assert all(sorted(grammar.generate(seed=seed).split()) == list("ABC") for seed in range(20))
