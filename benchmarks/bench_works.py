"""The bundled works: the time of a story and of a book, and how a newsroom and facts scale."""

import json
import re
import tempfile
from pathlib import Path
from random import Random

from timing import best_seconds, finish, peak_megabytes, python, report

import narrative


def stories() -> None:
    for name in ("red-riding-hood", "heist", "voyage", "mystery", "chronicle"):
        grammar = narrative.load(name)
        grammar.generate()
        times = [
            best_seconds(lambda g=grammar, s=seed: g.generate(seed=s), 1) for seed in range(200)
        ]
        report(f"{name}: the slowest of 200 stories / 0.3 (s)", max(times), 0.3, at_most=1)


def novel() -> None:
    books: list[str] = []
    command = "-m", "narrative", "generate", "novel", "--seed"
    times = [
        best_seconds(lambda s=seed: books.append(python(*command, s)), 1) for seed in range(10)
    ]
    report("novel: the slowest of 10 commands / 10 (s)", max(times), 10, at_most=1)
    words = min(len(re.findall(r"[^\W\d_][\w'’-]*", book)) for book in books)
    report("novel: the fewest words / 50,000", words, 50_000, at_least=1)
    sentences = [re.findall(r"[^.!?\s][^.!?\n]*[.!?]", book) for book in books]
    least = min(sentences, key=lambda found: len(set(found)) / len(found))
    report(
        "novel: distinct sentences / all, at the least", len(set(least)), len(least), at_least=0.8
    )


def million_facts() -> None:
    rng, site = Random(1), "http://dbpedia.org"
    with tempfile.TemporaryDirectory() as folder:
        facts, grammar = Path(folder, "facts.nt"), Path(folder, "case.yaml")
        with facts.open("w") as file:
            for number in range(1_000_000):
                relation = number % 10
                value = (
                    f"{'Person' if relation < 2 else 'Thing'}_{int(rng.random() ** 2 * 100_000)}"
                )
                file.write(
                    f"<{site}/resource/Person_{number // 10}> <{site}/ontology/link{relation}> "
                    f"<{site}/resource/{value}> .\n"
                )
        grammar.write_text("origin: {mystery: facts.nt}")
        peaks: list[float] = []
        seconds = best_seconds(
            lambda: peaks.append(peak_megabytes("-m", "narrative", "story", grammar)), 1
        )
        report("a case from a million triples / 60 (s)", seconds, 60, at_most=1)
        report("its memory / the file's size (MB)", peaks[0], facts.stat().st_size / 1e6)


def newsroom() -> None:
    session, sizes = narrative.load("newsroom").session(seed=1), []
    for _ in range(2):
        for _ in range(50_000):
            session.generate()
        sizes.append(len(json.dumps(session.save())) / 1_000)
    report("saved newsroom after 100,000 reports / 50,000 (KB)", sizes[1], sizes[0], at_most=1.1)


if __name__ == "__main__":
    stories()
    novel()
    million_facts()
    newsroom()
    finish()
