"""Small helpers that many tests share."""

import os
import shutil
import subprocess
import sys
import warnings
from collections import Counter
from contextlib import contextmanager
from pathlib import Path

import pytest

import narrative

ROOT = Path(__file__).parents[1]
SHARED = ROOT.parent / "shared"


def need(present, what):
    """Skips on a user's machine, and fails in CI."""
    if not present:
        (pytest.fail if os.environ.get("CI") else pytest.skip)(f"needs {what}")


def need_tracery_js():
    need(SHARED.is_dir() and shutil.which("node"), "../shared and node")


def text_of(origin, /, **symbols):
    return narrative.Grammar({"origin": origin, **symbols}).generate(seed=0)


def texts_of(rules, count, **options):
    return list(narrative.Grammar(rules).generate_many(count, seed=0, **options))


def content_of(rules):
    """The engine's own view of a grammar, for the tests of its inner parts."""
    return narrative.Grammar(rules)._content  # noqa: SLF001 (no host needs this)


def error_of(action, *arguments, **options):
    with pytest.raises(narrative.NarrativeError) as caught:
        action(*arguments, **options)
    return caught.value


@contextmanager
def warnings_caught():
    found = []
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        yield found
    found += [w.message for w in caught if isinstance(w.message, narrative.NarrativeWarning)]


def assert_odds(texts, odds):
    """Every count is within four standard deviations of its expectation."""
    counts, total = Counter(texts), sum(odds.values())
    assert counts.keys() == odds.keys()
    for text, weight in odds.items():
        share = weight / total
        spread = (len(texts) * share * (1 - share)) ** 0.5
        assert abs(counts[text] - len(texts) * share) <= 4 * spread, (text, counts)


class Draws:
    """An rng that gives these draws, then zeros, and counts them."""

    def __init__(self, *draws):
        self.draws, self.count = draws, 0

    def random(self):
        self.count += 1
        return self.draws[self.count - 1] if self.count <= len(self.draws) else 0.0


def command(*arguments, **options):
    return subprocess.run(
        [sys.executable, "-m", "narrative", *map(str, arguments)],
        capture_output=True,
        encoding="utf-8",
        timeout=120,
        **options,
    )


@contextmanager
def serving(*arguments, **options):
    """Runs `narrative serve` or `narrative studio` on a free port, and gives its address."""
    call = [sys.executable, "-m", "narrative", *map(str, arguments), "--port", "0"]
    with subprocess.Popen(call, stdout=subprocess.PIPE, text=True, **options) as process:
        try:
            yield process.stdout.readline().split()[-1].rstrip("/")
        finally:
            process.terminate()


def problems_of(path, **options):
    with warnings_caught():
        return narrative.load(path, **options).check()


def every_text(path, **options):
    return sorted(narrative.load(path).all_texts(**options))
