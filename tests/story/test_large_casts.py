"""Worlds too large to ground, in which those who matter are not named in the goal."""

import json
from random import Random

import pytest
from replay import Replay
from support import error_of

import narrative
from narrative.story import solving
from narrative.story.task.translation import EventSchema

N = 120


def named(prefix, fields=lambda n: {}, count=N):
    return {f"{prefix}{n}": fields(n) for n in range(count)}


def town(story, goal, *, people=lambda n: {}, things=None, **more):
    """Everyone stands in a place of their own, and can go anywhere."""
    cast = {"place": list(named("l")), "person": named("p", lambda n: {"at": f"l{n}"} | people(n))}
    go = {"roles": {"who": "person", "to": "place"}, "when": "who.at != to", "then": "who.at = to"}
    events = {"go": go | {"by": "who"}} | story
    return {
        "cast": cast | ({"thing": things} if things else {}),
        "story": events,
        "goal": goal,
    } | more


def event(roles, when, then, **more):
    pairs = (role.split(":") for role in roles.split())
    return {"roles": dict(pairs), "when": when, "then": then, **more}


TAKE = event("who:person it:thing", "it.at == who.at", "it.at = who", by="who")
GIVE = event(
    "who:person to:person it:thing", "it.at == who and who.at == to.at", "it.at = to", by="who"
)
FORGE = event(
    "who:person it:thing", "who.smith and it.at == who and it.ore", "sword = true", by="who"
)
ORES = named("t", lambda n: {"at": f"l{n}", "ore": n == 41})
SIDE = 12


def grid():
    def exits(n):
        near = [n - SIDE, n + SIDE, *[n - 1] * bool(n % SIDE), *[n + 1] * bool((n + 1) % SIDE)]
        return {"exits": [f"l{m}" for m in near if 0 <= m < SIDE**2], "locked": n == SIDE**2 - 1}

    story = town(
        {"take": TAKE},
        f"p0.at == l{SIDE**2 - 1}",
        things=named("t", lambda n: {"at": f"l{n}", "opens": f"l{n + 110}"}),
    )
    story["cast"]["place"] = named("l", exits, SIDE**2)
    story["story"]["go"]["when"] = "to in who.at.exits and not to.locked"
    story["story"]["unlock"] = event(
        "who:person it:thing to:place",
        "it.at == who and it.opens == to and to in who.at.exits",
        "to.locked = false",
    )
    return story


SHAPES = {
    "one smith and one ore": lambda: town(
        {"take": TAKE, "give": GIVE, "forge": FORGE},
        "sword",
        people=lambda n: {"smith": n == 77},
        things=ORES,
    ),
    "a map with a locked door": grid,
    "bags that are lists": lambda: town(
        {
            "give": event(
                "who:person to:person it:thing",
                "who.at == to.at and it in who.bag",
                ["who.bag -= it", "to.bag += it"],
            )
        },
        "t17 in p0.bag",
        people=lambda n: {"bag": [f"t{n}"] * (n > 0)},
        things=named("t"),
    ),
    "furs to sell": lambda: town(
        {
            "take": TAKE,
            "sell": event(
                "who:person it:thing",
                "it.at == who and it.fur",
                ["it.at = l0", "it.fur = false", "who.coins += 1"],
            ),
        },
        "p0.coins >= 4",
        people=lambda n: {"coins": 0},
        things=named("t", lambda n: {"at": f"l{n}", "fur": n % 20 == 7}),
    ),
    "a guard in the way": lambda: town(
        {
            "rob": event(
                "who:person",
                ["who.at == l9", "not any(g.guard and g.at == l9 for g in person)"],
                "rich = true",
            )
        },
        "rich",
        people=lambda n: {"guard": n in (9, 50), "at": "l9" if n == 50 else f"l{n}"},
    ),
    "a quorum": lambda: town(
        {"sway": event("who:person to:person", "who.sworn and who.at == to.at", "to.sworn = true")},
        "count(p.sworn for p in person) >= 6",
        people=lambda n: {"sworn": n == 33},
    ),
    "everyone": lambda: town(
        {"greet": event("who:person to:person", "not to.greeted", "to.greeted = true")},
        "all(p.greeted for p in person)",
    ),
    "a chain of triggers": lambda: town(
        {
            "ring": event("who:person", "who.at == l3", "p60.awake = true"),
            "wake": event(
                "a:person",
                "a.awake and a.next and not a.next.awake",
                "a.next.awake = true",
                trigger=True,
            ),
        },
        "p70.awake",
        people=lambda n: {"next": f"p{n + 1}"} if n < 75 else {},
    ),
    "a bystander who raises the alarm": lambda: town(
        {
            "rob": event("who:person", "who.at == l9 and who.thief", "robbed = true"),
            "cry": event(
                "who:person",
                "robbed and who.at == l9 and not who.thief and not alarm",
                "alarm = true",
                trigger=True,
            ),
        },
        "robbed and not alarm",
        people=lambda n: {"thief": n == 5, "at": "l9" if n in (80, 90) else f"l{n}"},
    ),
    "a stranger's priority": lambda: town(
        {"yawn": event("who:person", "who.sleepy", "who.sleepy = false", priority=1)},
        "p0.at == l1",
        people=lambda n: {"sleepy": n in (40, 99)},
    ),
}


@pytest.mark.parametrize("shape", SHAPES)
def test_a_plot_is_found_and_replays_in_the_whole_world(shape):
    story = SHAPES[shape]()
    grammar = narrative.Grammar({"origin": story})
    assert grammar.generator("story").sample()[0].task.is_lazy
    plot = grammar.plot(seed=1)
    Replay(story).check(plot)
    assert len(plot.events) <= (N if shape == "everyone" else 45)


def slayers(**more):
    slay = event("who:person", "who.at == l5", "dead = true", by="who")
    wants = {name: f"{name}.at == l{n}" for n, name in enumerate(named("p"))} | {
        "p63": [{"goal": "dead", "worth": 3}]
    }
    return town({"slay": slay}, "dead", wants=wants, **more)


def test_the_one_who_has_a_reason_is_found():
    plot = narrative.Grammar({"origin": slayers()}).plot(seed=1)
    assert [(e.name, e.by) for e in plot.events] == [("go", ["p63"]), ("slay", ["p63"])]


def test_a_lie_moves_a_guard_whom_the_goal_does_not_name():
    story = {
        "fib": event(
            "who:person to:person",
            "who.at == to.at",
            "believes(to, bone) = l5",
            by="who",
            seen_by="to",
        ),
        "dig": event("who:person", "who.at == bone", "who.has_bone = true", by="who"),
        "steal": {
            "by": "p0",
            "when": "not any(p.guard and p.at == l0 for p in person)",
            "then": "pie = true",
        },
    }
    wants = {name: f"{name}.at == l3" for name in named("p")} | {"p0": "pie", "p31": "p31.has_bone"}
    story = town(
        story,
        "pie",
        people=lambda n: {"guard": True, "at": "l0"} if n == 31 else {},
        wants=wants,
        start={"bone": "lost"},
    )
    events = narrative.Grammar({"origin": story}).plot(seed=1).events
    assert [(e.name, *e.by) for e in events] == [("fib", "p0"), ("go", "p31"), ("steal", "p0")]


def test_the_opening_that_the_goal_needs_is_found():
    opening = event(
        "who:person foe:person", None, ["who.chosen = true", "foe.cursed = true"], opening=True
    )
    plot = narrative.Grammar(
        {"origin": town({"open": opening}, "p50.cursed and p50.at == l1")}
    ).plot(seed=1)
    assert (plot.events[0].roles["foe"], len(plot.events)) == ("p50", 2)


def test_of_two_with_a_reason_the_one_who_knows_is_found():
    story = slayers(
        start={"lair": "l5", "believes(person, lair)": "unknown", "believes(p63, lair)": "l5"}
    )
    story["story"]["slay"]["when"] = "who.at == lair"
    story["wants"]["p10"] = "dead"
    grammar = narrative.Grammar({"origin": story})
    assert {grammar.plot(seed=seed).events[-1].by[0] for seed in range(3)} == {"p63"}


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"people": lambda n: {"smith": False}}, "that takes 'forge', which needs who.smith"),
        (
            {"things": named("t", lambda n: {"at": "nowhere", "ore": True})},
            "that takes 'forge', which needs",
        ),
        ({"goal": "p1.at == l2 and p1.at == l3"}, "which cannot hold together"),
        ({"never": ["take"]}, "which must never happen"),
        ({"wants": {"p0": "sword"}}, "'forge', which needs a reason for p77"),
        (
            {"goal": 'p1.at == "the moon"'},
            'needs p1.at == "the moon", which nothing can bring about',
        ),
    ],
)
def test_what_is_plainly_impossible_is_said_with_its_reason(change, words):
    given = {"goal": "sword", "people": lambda n: {"smith": n == 77}, "things": ORES} | change
    story = town({"take": TAKE, "give": GIVE, "forge": FORGE}, **given)
    message = error_of(narrative.Grammar({"origin": story}).plot).message
    assert ("is impossible" in message, words in message) == (True, True), message


def test_the_limit_covers_grounding():
    story = town(
        {"take": TAKE, "give": GIVE},
        "t0.at == t1.at and t0.at == p1 and t1.at == p2",
        things=ORES,
        limit=2_000,
    )
    assert (
        "gave up at its limit of 2,000"
        in error_of(narrative.Grammar({"origin": story}).plot).message
    )


def test_check_says_what_it_did_not_cover():
    story = SHAPES["one smith and one ore"]()
    story["story"]["fly"] = event("who:person", 'who.at == "the moon"', "who.at = l0")
    messages = [problem.message for problem in narrative.Grammar({"origin": story}).check()]
    assert "the event 'fly' can never happen: it needs" in messages[0] + messages[1]
    assert "these were not checked: dead ends" in messages[0] + messages[1]


GOALS = ["p0.x", "p1.y", "flag", "n >= 2", "l1.lit", "p0.at == p1.at", "all(q.y for q in person)"]


def random_world(rng):
    """Small enough to search in full, with most of its cast of no use."""

    def condition(a, b):
        return rng.choice(
            [
                f"{a}.at == {b}.at",
                f"{a}.x",
                f"not {a}.x",
                f"{b}.y",
                f"{a}.rare",
                f"{a}.friend == {b}",
            ]
            + [
                f"{a}.at.lit",
                f"{a}.friend.y",
                "flag",
                "n >= 2",
                f"{a}.at != l0",
                f"{a}.at == l{rng.randrange(3)}",
            ]
            + [
                "count(q.x for q in person) >= 2",
                f"not any(q.y and q.at == {a}.at for q in person)",
            ]
        )

    def effect(a, b):
        return rng.choice(
            [f"{a}.x = true", f"{b}.y = true", f"{b}.x = false", f"{a}.at = {b}.at", "flag = true"]
            + [
                f"{a}.at = l{rng.randrange(3)}",
                f"{a}.at.lit = true",
                "n += 1 if n < 2",
                f"{a}.friend.x = true",
            ]
        )

    events = {}
    for number in range(rng.randint(5, 7)):
        roles, b = rng.choice([("a:person", "a"), ("a:person b:person", "b")])
        when = [condition("a", b) for _ in range(rng.choice([0, 1, 1, 2]))]
        extra = rng.choice(
            [{"once": True}, {"trigger": True, "once": True}, {"priority": 1, "once": True}]
            + [{}] * 6
        )
        events[f"e{number}"] = event(roles, when, [effect("a", b)], **extra)
    people = named(
        "p",
        lambda n: {"at": f"l{rng.randrange(3)}", "rare": n == 3, "friend": f"p{rng.randrange(4)}"},
        4,
    )
    cast = {"person": people, "place": ["l0", "l1", "l2"]}
    return {
        "cast": cast,
        "start": {"n": 0},
        "story": events,
        "goal": rng.sample(GOALS, 2),
    }


@pytest.mark.full
def test_it_finds_a_plot_whenever_an_exhaustive_search_does(monkeypatch):
    count = 80
    monkeypatch.setattr(solving, "MOST_BINDINGS", -1)
    rng, lengths = Random(count), []
    for _ in range(count):
        story = random_world(rng)
        replay, grammar = Replay(story), narrative.Grammar({"origin": story})
        if (fewest := replay.fewest_events()) is None:
            assert "is impossible" in error_of(grammar.plot, seed=0).message, story
        else:
            lengths.append(fewest)
            replay.check(grammar.plot(seed=0))
    assert sum(length > 1 for length in lengths) >= 5


def test_a_game_lists_just_the_choices_that_a_grounded_one_does(monkeypatch):
    def games(rng):
        for _ in range(40):
            story = random_world(rng) | {"goal": "n == 9"}
            play = narrative.Grammar({"origin": story}).session(seed=1).play()
            for _ in range(4):
                yield (
                    (choices := play.choices),
                    play.choices_for("p1"),
                    play.choices_for(roles={"a": "p2"}),
                )
                if choices:
                    play.choose(rng.choice(choices))

    grounded = list(games(Random(3)))
    monkeypatch.setattr(solving, "MOST_BINDINGS", -1)
    assert list(games(Random(3))) == grounded
    assert all(
        some == [c for c in every if "p1" in c.roles.values()] for every, some, _ in grounded
    )


def test_choices_are_narrowed_without_listing_the_rest(monkeypatch):
    play = narrative.Grammar({"origin": SHAPES["one smith and one ore"]()}).session().play()
    made, make = [], EventSchema.actions
    monkeypatch.setattr(EventSchema, "actions", lambda *given: made.append(1) or make(*given))
    assert [c.roles for c in play.choices_for("p3", event="take")] == [{"who": "p3", "it": "t3"}]
    assert len(play.choices_for(roles={"who": "p3"})) == N
    assert len(made) < 2 * N
    assert "Did you mean 'take'?" in error_of(play.choices_for, event="tkae").fix


def crowd():
    wants = {f"p{n}": f"t{(n + 7) % N}.at == p{n}" for n in range(30)}
    story = town({"take": TAKE}, "t0.at == p1", things=ORES, wants=wants, player="p0")
    for name, text in (("go", "#who# went to #to#."), ("take", "#who# took #it#.")):
        story["story"][name] = story["story"][name] | {
            "text": text,
            "seen_by": "witness.at == who.at",
        }
    return narrative.Grammar({"origin": story})


def test_a_crowd_keeps_its_plans_and_then_rests(monkeypatch):
    session = crowd().session(seed=1)
    session.play().choose("wait")
    monkeypatch.setattr("narrative.story.play.crowd.Regression", None)
    monkeypatch.setattr("narrative.story.play.crowd.Focus", None)
    for _ in range(3):
        session.play().choose("wait")
    assert [session.vars[f"t{n + 7}"]["at"] for n in range(1, 30)] == [
        f"p{n}" for n in range(1, 30)
    ]


def test_a_crowd_goes_on_the_same_from_a_save():
    session = crowd().session(seed=1)
    session.play().choose(6)
    restored = crowd().restore(json.loads(json.dumps(session.save())))
    assert [restored.play().choose(0) for _ in range(3)] == [
        session.play().choose(0) for _ in range(3)
    ]
    assert restored.save() == session.save()


def test_a_search_can_be_cancelled_before_it_has_begun():
    search = narrative.Grammar({"origin": SHAPES["everyone"]()}).search(seed=1)
    assert search.advance(0.0001) is None
    search.cancel()
    assert "cancelled" in error_of(search.advance).message
