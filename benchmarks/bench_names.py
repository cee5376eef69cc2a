"""Names a second beside a compiled markovify.Chain with the same filters, and training time."""

import subprocess
import sys
import tempfile
from collections.abc import Callable
from functools import partial
from pathlib import Path
from random import Random
from time import perf_counter

import markovify
from timing import best_seconds, finish, report

import narrative
from narrative.english.folding import banned_with, fold
from narrative.source.files import bundled


def corpus(name: str) -> list[str]:
    return bundled(f"corpora/{name}.txt").read_text(encoding="utf-8").splitlines()


def peer_names() -> Callable[[int], None]:
    """Five to ten letters, no source word, no repeat and no banned word, by our own tests."""
    words = corpus("places/england")
    chain = markovify.Chain([list(word) for word in words], 3).compile()
    sources, is_banned = set(map(fold, words)), banned_with(()).holds

    def make(count: int) -> None:
        used: set[str] = set()
        while len(used) < count:
            name = "".join(chain.walk())
            if 5 <= len(name) <= 10:
                key = fold(name)
                if key not in sources and key not in used and not is_banned(name, key):
                    used.add(key)

    return make


def peer_rate(count: int) -> float:
    return count / best_seconds(partial(peer_names(), count), 9)


def our_rate(generator: dict[str, object], count: int, how: str = "names") -> float:
    grammar = narrative.Grammar({"origin": generator})
    list(grammar.names(30_000, seed=-1))  # Like the peer's chain, the tables are built first.
    seeds = iter(range(100))
    return count / best_seconds(lambda: list(getattr(grammar, how)(count, seed=next(seeds))), 9)


def cold_seconds(who: str, count: int) -> float:
    """In a new process, from reading the list to the last name. Neither side pays for imports."""
    call = [sys.executable, __file__, who, str(count)]
    return min(float(subprocess.check_output(call)) for _ in range(9))


def from_cold(who: str, count: int) -> None:
    narrative.Grammar({"origin": {"names": "given/yoruba"}}).generate()  # Imports, and the bans.
    start = perf_counter()
    if who == "markovify":
        peer_names()(count)
    else:
        rules = {"names": "places/england", "length": "5..10", "polish": who == "polished"}
        session = narrative.Grammar({"origin": rules}).session(seed=1)
        for _ in range(count):
            session.generate()
    print(perf_counter() - start)


def training_seconds(folder: Path, count: int) -> float:
    rng, words = Random(1), corpus("words/english")
    path = folder / "words.txt"
    path.write_text("\n".join(rng.choice(words) + rng.choice(words) for _ in range(count)))
    rules = {"origin": {"syllables": path.name}}
    return best_seconds(lambda: narrative.Grammar(rules, folder=folder).generate(), 2)


if __name__ == "__main__" and sys.argv[1:]:
    from_cold(sys.argv[1], int(sys.argv[2]))
elif __name__ == "__main__":
    for count in (200, 2_000):
        peer = count / cold_seconds("markovify", count)
        for who, goal in (("polished", {"at_least": 1}), ("plain", {})):
            ours = count / cold_seconds(who, count)
            report(f"{count:,} {who} names, cold, by a session / markovify", ours, peer, **goal)
    england = {"names": "places/england", "length": "5..10"}
    for count in (2_000, 20_000):
        peer = peer_rate(count)
        report(
            f"{count:,} names / markovify (a second)", our_rate(england, count), peer, at_least=2
        )
        syllables = our_rate({"syllables": "words/english"}, count)
        report(f"{count:,} from syllables / markovify (a second)", syllables, peer, at_least=2)
        texts = our_rate(england, count, "generate_many")
        report(f"{count:,} names, each a text of a session / markovify", texts, peer)
    with tempfile.TemporaryDirectory() as folder:
        large, small = (training_seconds(Path(folder), count) for count in (900_000, 90_000))
    report("syllables training, 900,000 words / 90,000 (s)", large, small, at_most=12)
    blend = {"places/england": 3, "places/catalonia": 2}
    million = narrative.Grammar({"origin": {"names": blend}}).names(1_000_000, seed=1)
    report("different names / a million made", len(set(million)), 1_000_000, at_least=1)
    finish()
