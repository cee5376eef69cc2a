"""Names a second beside a compiled markovify.Chain with the same filters, and training time."""

import tempfile
from pathlib import Path
from random import Random

import markovify
from timing import best_seconds, finish, report

import narrative
from narrative.english.folding import banned_with, fold
from narrative.source.files import bundled


def corpus(name: str) -> list[str]:
    return bundled(f"corpora/{name}.txt").read_text(encoding="utf-8").splitlines()


def peer_rate(count: int) -> float:
    """Five to ten letters, no source word, no repeat and no banned word, by our own tests."""
    words = corpus("places/england")
    chain = markovify.Chain([list(word) for word in words], 3).compile()
    sources, is_banned = set(map(fold, words)), banned_with(()).holds

    def make() -> None:
        used: set[str] = set()
        while len(used) < count:
            name = "".join(chain.walk())
            if 5 <= len(name) <= 10:
                key = fold(name)
                if key not in sources and key not in used and not is_banned(name, key):
                    used.add(key)

    return count / best_seconds(make, 9)


def our_rate(generator: dict[str, object], count: int, how: str = "names") -> float:
    grammar = narrative.Grammar({"origin": generator})
    list(grammar.names(30_000, seed=-1))  # Like the peer's chain, the tables are built first.
    seeds = iter(range(100))
    return count / best_seconds(lambda: list(getattr(grammar, how)(count, seed=next(seeds))), 9)


def training_seconds(folder: Path, count: int) -> float:
    rng, words = Random(1), corpus("words/english")
    path = folder / "words.txt"
    path.write_text("\n".join(rng.choice(words) + rng.choice(words) for _ in range(count)))
    rules = {"origin": {"syllables": path.name}}
    return best_seconds(lambda: narrative.Grammar(rules, folder=folder).generate(), 2)


if __name__ == "__main__":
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
