"""The bundled works: the time that a story takes, and the size of a long-running newsroom."""

import json

from timing import best_seconds, finish, report

import narrative


def stories() -> None:
    for name in ("red-riding-hood", "heist"):
        grammar = narrative.load(name)
        grammar.generate()
        times = [
            best_seconds(lambda g=grammar, s=seed: g.generate(seed=s), 1) for seed in range(200)
        ]
        report(f"{name}: the slowest of 200 stories / 0.3 (s)", max(times), 0.3, at_most=1)


def newsroom() -> None:
    session, sizes = narrative.load("newsroom").session(seed=1), []
    for _ in range(2):
        for _ in range(50_000):
            session.generate()
        sizes.append(len(json.dumps(session.save())) / 1_000)
    report("saved newsroom after 100,000 reports / 50,000 (KB)", sizes[1], sizes[0], at_most=1.1)


if __name__ == "__main__":
    stories()
    newsroom()
    finish()
