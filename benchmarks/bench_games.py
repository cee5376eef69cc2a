"""What a game pays: a bark, a turn of a dialogue, a slice of a search, and a session's memory."""

import gc
import time
import tracemalloc
from dataclasses import dataclass
from random import Random
from statistics import median, quantiles

from timing import finish, report

import narrative
from narrative.engine.selection import picker

BUDGET = 1e6 / 60 / 100  # 1% of a frame, in microseconds.
EVENTS = [f"event{number}" for number in range(12)]
PLACES = [f"place{number}" for number in range(20)]
ITEMS = [f"item{number}" for number in range(30)]


@dataclass
class Player:
    name: str
    health: float
    gold: int
    bag: list[str]


def rules(order: str) -> dict:
    """One to four tests an option, of seven sorts, in any order."""
    rng = Random(1)
    tests = [
        lambda: f'event == "{rng.choice(EVENTS)}"',
        lambda: f'place in ["{rng.choice(PLACES)}", "{rng.choice(PLACES)}"]',
        lambda: f"player.health < {rng.randrange(5, 100)}",
        lambda: f"player.gold >= {rng.randrange(500)}",
        lambda: f'"{rng.choice(ITEMS)}" in player.bag',
        lambda: f"{rng.choice(['', 'not '])}flag{rng.randrange(8)}",
        lambda: f"(hour > {rng.randrange(12, 24)} or enemies > {rng.randrange(6)})",
    ]
    options = [
        {
            "text": f"Line {number}, #player.name#, #oath#.",
            "when": " and ".join(test() for test in rng.sample(tests, rng.randint(1, 4))),
        }
        for number in range(1_000)
    ]
    return {"bark": {"choose": options, "order": order, "fallback": "Hm."}, "oath": ["alas", "ha"]}


def barks(order: str, count: int) -> list[float]:
    """Every variable changes between barks. The very first bark counts too."""
    grammar, rng, times = narrative.Grammar(rules(order)), Random(2), []
    grammar.compile()
    session = grammar.session(seed=1)
    for _ in range(count):
        player = Player("Ada", rng.random() * 100, rng.randrange(500), rng.sample(ITEMS, 5))
        session.vars.update({f"flag{number}": rng.random() < 0.5 for number in range(8)})
        session.vars.update(event=rng.choice(EVENTS), place=rng.choice(PLACES), player=player)
        session.vars.update(hour=rng.randrange(24), enemies=rng.randrange(6))
        start = time.perf_counter()
        session.generate("bark")
        times.append((time.perf_counter() - start) * 1e6)
    return times


def bark_times() -> None:
    for order in ("random", "best", "deck"):
        times = barks(order, 20_000)
        usual, picker.FEWEST_FOR_A_TREE = picker.FEWEST_FOR_A_TREE, 10**9
        one_by_one = median(barks(order, 300))
        picker.FEWEST_FOR_A_TREE = usual
        report(f"{order}: median bark / testing each option (µs)", median(times), one_by_one)
        worst = quantiles(times, n=100)[-1]
        report(f"{order}: 99th percentile / 1% of a frame (µs)", worst, BUDGET, at_most=1)


def script() -> dict:
    """500 nodes of 20 lines, of which half hold tags and a fifth have conditions."""
    rng, nodes = Random(3), {}
    for number in range(500):
        lines: list = []
        for at in range(16):
            text = f"Line {at} of {number}" + rng.choice([".", ", #player.name#, #oath#."])
            line = {"speaker": rng.choice(["Ann", "Bob"]), "text": text, "mood": "calm"}
            test = rng.choice([f"visits.n{number} > 1", f"gold > {rng.randrange(9)}"])
            lines.append(line | ({"when": test} if rng.random() < 0.2 else {}))
        choices = [
            {"text": f"Ask {number}", "once": True, "lines": lines[4:8]},
            {
                "text": f"Pay {number}",
                "when": "gold > 0",
                "then": "gold -= 1",
                "lines": lines[8:12],
            },
            {"text": f"Work {number}", "then": "gold += 1", "lines": lines[12:]},
            {"text": f"Leave {number}"},
        ]
        nodes[f"n{number}"] = [*lines[:4], {"choices": choices}, {"goto": f"n{(number + 7) % 500}"}]
    return {"talk": {"dialogue": nodes}, "oath": ["alas", "ha"]}


def turns() -> None:
    """A turn takes a choice, reads the lines that follow, and lists the next choices."""
    grammar, rng, times, said = narrative.Grammar(script()), Random(4), [], 0
    grammar.compile()
    assert len(grammar.script("talk")) == 10_000
    session = grammar.session(seed=1, vars={"gold": 3, "player": Player("Ada", 1, 1, [])})
    play = session.play("talk")
    choices = play.choices
    for _ in range(20_000):
        choice = rng.choice(choices)
        start = time.perf_counter()
        play.choose(choice)
        lines, choices = play.lines, play.choices
        times.append((time.perf_counter() - start) * 1e6)
        said += len(lines)
    what = f"dialogue, {said / len(times):.1f} lines a turn"
    report(f"{what}: median / 1% of a frame (µs)", median(times), BUDGET, at_most=1)
    report(f"{what}: 99th percentile / the same (µs)", quantiles(times, n=100)[-1], BUDGET)


def slices() -> None:
    grammar, times = narrative.load("heist"), []
    grammar.compile()
    for seed in range(100):
        search, plot = grammar.search(seed=seed), None
        while plot is None:
            start = time.perf_counter()
            plot = search.advance(0.002)
            times.append((time.perf_counter() - start) * 1e3)
    report("heist: 99th percentile slice / 2 asked for (ms)", quantiles(times, n=100)[-1], 2)


def memory() -> None:
    grammar = narrative.Grammar(rules("deck"))
    grammar.compile()
    gc.collect()
    tracemalloc.start()
    sessions = [grammar.session(seed=number) for number in range(10_000)]
    size = tracemalloc.get_traced_memory()[0] / len(sessions) / 1_000
    report("each of 10,000 fresh sessions / 20 (KB)", size, 20, at_most=1)
    for session in sessions:
        session.generate("bark", vars={"player": Player("Ada", 1, 1, [])})
    size = tracemalloc.get_traced_memory()[0] / len(sessions) / 1_000
    report("each after a bark from a deck of 1,000 / 20 (KB)", size, 20)


if __name__ == "__main__":
    bark_times()
    turns()
    slices()
    memory()
    finish()
