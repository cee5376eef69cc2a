"""The voyage: keyed planets, shuffled parts, and a game that can be won."""

import random
import re

import pytest

import narrative

pytestmark = pytest.mark.full

PARTS = {"shield", "chart", "pass", "coil"}
GATES = {"p4": {"shield"}, "p5": {"chart"}, "p6": {"pass"}, "p7": {"coil"}, "p8": PARTS}
WINS = {"stay", "go_home", "go_on", "partners", "quits"}
LOSSES = {"wrecked", "give_up"}
THINGS = {
    "shield": "the heat shield",
    "chart": "the pilot's chart",
    "pass": "the cordon pass",
    "coil": "the long coil",
    "letter": "a letter addressed to you",
    "accordion": "your aunt's accordion",
}


@pytest.fixture(scope="module")
def voyage():
    return narrative.load("voyage", strict=True)


@pytest.fixture(scope="module")
def plots(voyage):
    return [voyage.plot(seed=seed) for seed in range(40)]


def planet(voyage, seed, position, rule="#p#"):
    return voyage.expand("[p:#planet#]" + rule, seed=seed, vars={"position": position})


def test_a_planet_is_the_same_in_any_order(voyage):
    positions = [1, 2, 4, 8, 9, 10, -3, 5000, "12,7", "far away"]
    alone = {at: voyage.generate("planet", seed=1, vars={"position": at}) for at in positions}
    assert len(set(alone.values())) == len(positions)
    session = voyage.session(seed=1)
    for at in positions[::-1] + positions:
        assert session.generate("planet", vars={"position": at}) == alone[at]
    assert planet(voyage, 2, 4) != alone[4]


def test_a_told_voyage_visits_the_same_planets(voyage, plots):
    for seed, plot in enumerate(plots):
        for event in plot.events:
            if event.name in ("land", "arrive"):
                assert planet(voyage, seed, int(event.changes["here"][1][1:])) in event.text


@pytest.mark.parametrize("first", [0, 1])
def test_a_played_planet_is_the_same_whichever_comes_first(voyage, first):
    play = voyage.session(seed=1).play(safe=True)
    assert planet(voyage, 1, 1) in play.text
    assert planet(voyage, 1, 2 + first) in play.choose(first)
    while not any(choice.event == "log" for choice in play.choices):
        play.choose(0)
    other = next(choice for choice in play.choices if choice.roles.get("to") == f"p{3 - first}")
    assert planet(voyage, 1, 3 - first) in play.choose(other)


def test_planets_on_one_map_share_no_name_or_trait(voyage):
    rule = "#p.name#/#p.land#/#p.trade#/#p.rule#/#p.custom#"
    for seed in range(30):
        rows = [planet(voyage, seed, at, rule).split("/") for at in range(1, 10)]
        assert [len(set(column)) for column in zip(*rows, strict=True)] == [9] * 5


def test_descriptions_agree_with_traits(voyage):
    signs = {
        r"beach|kelp|rafts": "ocean",
        r"glacier|lichen|bracing": "ice",
        r"dunes|tortoise": "desert",
        r"balloons|helium": "cloud",
        r"miners|mining|mines\b": "mining",
        r"clocks": "clockmaking",
        r"queen|king abdicated": "monarchy",
        r"colonels|army": "junta",
    }
    seen = set()
    for at in range(10, 610):
        traits, text = planet(voyage, 3, at, "#p.land# #p.trade# #p.rule#/#p#").split("/")
        for sign, trait in signs.items():
            if re.search(rf"\b({sign})", text):
                assert trait in traits.split(), text
                seen.add(sign)
    assert seen == signs.keys()


def test_the_seed_moves_the_parts(plots):
    deals = [{plot.start[f"p{n}.holds"]: n for n in range(2, 8)} for plot in plots]
    assert all(deal.keys() == THINGS.keys() for deal in deals)
    assert len({tuple(deal) for deal in deals}) > 25
    for part in PARTS:
        assert len({deal[part] for deal in deals}) >= 4


def test_a_told_voyage_wins_and_passes_no_gate_without_its_part(plots):
    assert {plot.ending for plot in plots} <= WINS
    assert len({plot.ending for plot in plots}) >= 4
    for plot in plots:
        held = set()
        for event in plot.events:
            if event.name == "stow":
                held.add(event.roles["it"])
            if "here" in event.changes:
                assert GATES.get(event.changes["here"][1], set()) <= held


def test_rumours_are_true(voyage, plots):
    rumours = 0
    for seed, plot in enumerate(plots):
        holds = {
            planet(voyage, seed, n, "#p.name#"): plot.start[f"p{n}.holds"] for n in range(2, 8)
        }
        for sentence in re.split(r"(?<=\.)\s+", plot.text):
            places = [name for name in holds if re.search(rf"\b{name}\b", sentence)]
            things = [thing for thing, words in THINGS.items() if words in sentence]
            if places and things:
                assert [holds[name] for name in places] == things, sentence
                rumours += 1
    assert rumours > 2 * len(plots)


@pytest.mark.parametrize("seed", range(20))
def test_following_the_plan_wins(voyage, seed):
    """A plan takes the luck that it needs, so it is made again when chance goes another way."""
    session = voyage.session(seed=seed)
    play = session.play(safe=True)
    steps = []
    for _ in range(100):
        if play.ending:
            break
        steps = steps or [event for event in play.plan().events if not event.trigger]
        step = steps.pop(0)
        if offered := [c for c in play.choices if (c.event, c.roles) == (step.name, step.roles)]:
            play.choose(offered[0])
        else:
            steps = []
    assert play.ending in WINS
    assert all(session.vars[part]["held"] for part in PARTS)


def test_careless_play_is_never_stuck_and_can_win_or_lose(voyage):
    endings = set()
    for seed in range(16):
        chance, play = random.Random(seed), voyage.session(seed=seed).play()
        for _ in range(400):
            if play.ending:
                break
            choices = play.choices
            assert [choice for choice in choices if choice.event != "log"]
            assert len({choice.label for choice in choices}) == len(choices)
            assert not re.search(r"\(\(|[#\[\]]|  | [,.]", play.choose(chance.choice(choices)))
        endings.add(play.ending)
    assert endings <= WINS | LOSSES
    assert endings & WINS
    assert endings & LOSSES
