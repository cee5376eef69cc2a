"""Markov training beside markovify's, and a sonnet from a cold start."""

import subprocess
import sys
import tempfile
from itertools import accumulate
from pathlib import Path
from random import Random
from statistics import median

import markovify
from timing import best_seconds, finish, report

import narrative
from narrative.source.files import bundled

SONNET = "origin: {verse: '#line#', rhyme: ABAB CDCD EFEF GG, metre: iambic pentameter}\n"
LINES = {
    "markov": "line: {markov: daybook.txt}",
    "rules": "line: ['the #w# of #w# is #w# as the #w#', 'I #w# a #w# and #w# the #w#']\n"
    "w: {lines: words/english}",
}


def prose(sentences: int) -> str:
    """Words at the frequencies of Zipf's law."""
    rng, words = Random(1), bundled("corpora/words/english.txt").read_text(encoding="utf-8").split()
    rng.shuffle(words)
    totals = list(accumulate(1 / rank for rank in range(1, len(words) + 1)))
    made = (" ".join(rng.choices(words, cum_weights=totals, k=15)) for _ in range(sentences))
    return "\n".join(f"{sentence.capitalize()}." for sentence in made)


def ours(text: str) -> float:
    return best_seconds(lambda: narrative.Grammar({"origin": {"markov": text}}).generate(seed=1), 3)


def command_seconds(path: Path, seed: int) -> float:
    call = [sys.executable, "-m", "narrative", "generate", str(path), "--seed", str(seed)]
    return best_seconds(lambda: subprocess.run(call, check=True, capture_output=True), 1)


if __name__ == "__main__":
    small, large = prose(5_000), prose(50_000)
    seconds = ours(large)
    report("training on 750,000 words / on 75,000 (s)", seconds, ours(small), at_most=13)
    peer = best_seconds(lambda: markovify.Text(large).make_sentence(), 3)
    report("training on 750,000 words / markovify (s)", seconds, peer)
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "daybook.txt").write_bytes(
            bundled("grammars/visiting/daybook.txt").read_bytes()
        )
        for name, line in LINES.items():
            (path := Path(folder, "sonnet.yaml")).write_text(SONNET + line)
            times = [command_seconds(path, seed) for seed in range(9)]
            report(f"a sonnet from {name}, the whole command / 1 s", median(times), 1, at_most=1)
    finish()
