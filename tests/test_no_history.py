"""A seed's result depends on nothing that the same grammar, or another thread, did before."""

import sys
from ast import literal_eval
from concurrent.futures import ThreadPoolExecutor
from functools import cache
from random import Random

import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st
from support import ROOT

import narrative

MILL = ROOT / "tests/release/content/mill.yaml"
# `purse` and `coin` reach the text as constants of the task, and `luck` as a value in a state.
WAGER = {
    "cast": {"person": ["ann", "bob"]},
    "start": {"purse": 0, "luck": 0, "stake": 0},
    "story": {
        "bet": {"when": "stake < 2", "then": "stake += 1", "text": "Bet #luck# #won#."},
        "jinx": {"when": "stake == 1 and coin", "then": "luck = 5", "text": "Jinx."},
        "win": {"when": "stake >= 1", "then": "won = purse", "text": "Won #won# on #luck#."},
        "leave": {"when": "stake == 2", "then": "left = true", "text": "Left with #won#."},
    },
    "goal": "left and won",
}
RIVALS = {
    **WAGER,
    "story": {name: {**event, "by": "ann"} for name, event in WAGER["story"].items()},
    "wants": {"ann": ["left", "won"]},
}
EVEN = {
    "origin": ["#first# #last#", "#second# #last#"],
    "first": ["[pet:cat,dog,eel,owl]x", "y"],
    "second": ["[pet:ant]x", "y"],
    "last": ["#pet#", "none"],
    "pet": "yak",
}
GRAMMARS = {
    "wager": (lambda: narrative.Grammar({"origin": WAGER}), ["origin"]),
    "rivals": (lambda: narrative.Grammar({"origin": RIVALS}), ["origin"]),
    "even": (lambda: narrative.Grammar(EVEN, even=True), ["origin"]),
    "mill": (
        lambda: narrative.load(MILL),
        ["origin", "paper", "cards", "errand", "secret", "case"],
    ),
}


def play(grammar, symbol, seed, variables, safe=True):
    game, told = grammar.session(seed=seed, vars=variables).play(symbol, safe=safe), []
    for turn in range(3):
        if choices := game.choices:
            told += [choices, game.choose((seed + turn) % len(choices))]
    return told


def abandon_a_search(grammar, symbol, seed, variables):
    search = grammar.search(symbol, seed=seed, vars=variables)
    search.advance(0)
    search.cancel()


CALLS = {
    "generate": lambda g, symbol, seed, v: g.generate(symbol, seed=seed, vars=v),
    "trace": lambda g, symbol, seed, v: str(g.trace(symbol, seed=seed, vars=v)),
    "plot": lambda g, symbol, seed, v: g.plot(symbol, seed=seed, vars=v),
    "shortest": lambda g, symbol, seed, v: g.plot(symbol, seed=seed, vars=v, shortest=True),
    "never": lambda g, symbol, seed, v: g.plot(symbol, seed=seed, vars=v, never=["jinx"]),
    "play": play,
    "check": lambda g, *_: g.check(),
    "abandon": abandon_a_search,
}


def result(grammar, call):
    name, symbol, seed, variables = call
    try:
        return repr(CALLS[name](grammar, symbol, seed, dict(variables)))
    except narrative.NarrativeError as error:
        return str(error)


@cache
def from_fresh(name, call_as_text):
    return result(GRAMMARS[name][0](), literal_eval(call_as_text))  # As text, since True equals 1.


def calls_on(name):
    values = st.sampled_from([True, 1, 1.0, 2, False, 0])
    variables = st.dictionaries(st.sampled_from(["purse", "luck", "coin"]), values)
    symbols = st.sampled_from(GRAMMARS[name][1])
    call = st.tuples(st.sampled_from(list(CALLS)), symbols, st.integers(0, 5), variables)
    return st.tuples(st.just(name), st.lists(call, min_size=2, max_size=6))


def pair(name, first, second):
    return name, [("plot", "origin", 0, first), ("plot", "origin", 0, second)]


histories = st.sampled_from(list(GRAMMARS)).flatmap(calls_on)
pytestmark = pytest.mark.filterwarnings("ignore::narrative.NarrativeWarning")


@settings(max_examples=60)
@given(histories)
@example(pair("wager", {"purse": 1}, {"purse": True}))
@example(pair("rivals", {"purse": 2, "luck": 1}, {"purse": 2, "luck": True}))
@example(("even", [("generate", "origin", seed, {}) for seed in range(40)]))
def test_earlier_calls_change_no_result(history):
    name, calls = history
    grammar = GRAMMARS[name][0]()
    for call in calls:
        assert result(grammar, call) == from_fresh(name, repr(call)), call


@pytest.fixture
def hasty_threads():
    usual = sys.getswitchinterval()
    sys.setswitchinterval(1e-6)
    yield
    sys.setswitchinterval(usual)


@pytest.mark.usefixtures("hasty_threads")
@settings(max_examples=20)
@given(histories)
def test_other_threads_change_no_result(history):
    name, calls = history
    grammar, calls = GRAMMARS[name][0](), calls * 3
    with ThreadPoolExecutor(6) as pool:
        results = list(pool.map(lambda call: result(grammar, call), calls))
    assert results == [from_fresh(name, repr(call)) for call in calls]


@pytest.mark.full
@pytest.mark.usefixtures("hasty_threads")
@pytest.mark.parametrize("work", ["intrigue", "heist", "red-riding-hood", "voyage", "mystery"])
def test_threads_that_share_a_bundled_story_get_what_a_fresh_one_gives(work):
    rng, shared = Random(work), narrative.load(work)
    calls = [(rng.choice(["plot", "plot", "play"]), None, seed % 6, {}) for seed in range(12)]
    with ThreadPoolExecutor(4) as pool:
        results = list(pool.map(lambda call: result(shared, call), calls))
    assert results == [result(narrative.load(work), call) for call in calls]
