"""Texts a second beside pytracery, with no seed, with a seed for each text, and in a session.

The first rows use the bundled works, flattened to plain Tracery, so they run from a bare clone.
The rest use real grammars: the JSON files named on the command line, or ten in ../shared.
"""

import json
import sys
import time
import warnings
from collections.abc import Callable
from itertools import count
from pathlib import Path
from statistics import geometric_mean

import tracery
from timing import SHARED, finish, is_present, report
from tracery.modifiers import base_english

import narrative

WORKS = "tavern", "reviews", "poems", "factions", "jewellery"
SECONDS, BATCH = 0.3, 50


def rate(make: Callable[[], str], tidy: Callable[[], None] = lambda: None) -> float:
    """Texts a second: the better of two passes, after one that warms up."""
    rates = []
    for _ in range(3):
        texts, spent = 0, 0.0
        while spent < SECONDS:
            start = time.perf_counter()
            for _ in range(BATCH):
                make()
            texts, spent = texts + BATCH, spent + time.perf_counter() - start
            tidy()
        rates.append(texts / spent)
    return max(rates[1:])


def rates(rules: dict[str, list[str]]) -> list[float]:
    peer, grammar, seeds = tracery.Grammar(rules), narrative.Grammar(rules), count()
    peer.add_modifiers(base_english)
    return [
        rate(lambda: peer.flatten("#origin#"), peer.clear_state),
        rate(grammar.generate),
        rate(lambda: grammar.generate(seed=next(seeds))),
        rate(grammar.session(seed=1).generate),
    ]


def race(what: str, grammars: list[dict[str, list[str]]]) -> None:
    peer, *ours = map(geometric_mean, zip(*map(rates, grammars), strict=True))
    for how, own in zip(("no seed", "a seed each", "a session"), ours, strict=True):
        report(f"{what}, {how} / pytracery (texts/s)", own, peer)


if __name__ == "__main__":
    warnings.simplefilter("ignore", narrative.NarrativeWarning)
    race("flattened works", [narrative.load(work).flatten(seed=1)[0] for work in WORKS])
    paths = list(map(Path, sys.argv[1:]))
    if not paths and is_present(listed := SHARED / "tracery/race.txt", "real grammars"):
        paths = [listed.with_name("grammars") / name for name in listed.read_text().split()]
    if paths:
        race("real grammars", [json.loads(path.read_text(encoding="utf-8")) for path in paths])
    finish()
