"""Generate and test: conditions on a whole text, and the best of several."""

import re
from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from itertools import chain

from narrative.engine.runtime.run import Function, Run
from narrative.errors import NarrativeError
from narrative.seeds import Draw

Patterns = str | re.Pattern[str] | Iterable[str | re.Pattern[str]]


def _compiled(patterns: Patterns) -> list[re.Pattern[str]]:
    several = [patterns] if isinstance(patterns, str | re.Pattern) else patterns
    try:
        return [re.compile(pattern) for pattern in several]
    except re.error as error:
        message = f"'{error.pattern!s}' is not a valid regular expression: {error.msg}"
        fix = "To look for punctuation itself, put a backslash before it."
        raise NarrativeError(message, fix=fix) from None


class Require:
    """What a text must be like. Texts are made until one fits, up to `tries` of them.

    `match` and `avoid` are regular expressions, searched for anywhere in the text. With a
    `score`, the highest-scoring of `best_of` fitting texts is kept. With `markers=False`, a text
    does not fit if the engine put an error marker in it, such as ((name)).
    """

    def __init__(
        self,
        *,
        max_length: int | None = None,
        match: Patterns = (),
        avoid: Patterns = (),
        test: Callable[[str], object] | None = None,
        score: Callable[[str], float] | None = None,
        best_of: int = 10,
        tries: int = 1_000,
        markers: bool = True,
    ) -> None:
        if best_of < 1 or tries < 1:
            raise NarrativeError("best_of and tries must be 1 or more")
        self._max_length, self._test, self.score = max_length, test, score
        self._match, self._avoid = _compiled(match), _compiled(avoid)
        self._allows_markers = markers
        self.best_of = best_of if score else 1
        self.tries = max(tries, self.best_of)

    def marker_failures(self, text: str, markers: Sequence[str]) -> list[str]:
        """`markers` are those that the engine made on the way, of which some may not print."""
        is_marked = not self._allows_markers and "((" in text
        return [f"no marker such as {marker}" for marker in markers[:1] if is_marked]

    def failures(self, text: str) -> list[str]:
        """The conditions that `text` does not meet."""
        failed = [f"match '{wanted.pattern}'" for wanted in self._match if not wanted.search(text)]
        failed += [f"avoid '{banned.pattern}'" for banned in self._avoid if banned.search(text)]
        if self._max_length is not None and len(text) > self._max_length:
            failed.append(f"max length {self._max_length}")
        if self._test and not failed and not self._test(text):
            failed.append(f"test {getattr(self._test, '__name__', 'function')}")
        return failed


def satisfy(
    require: Require, start: Callable[[Draw], Run], function: Function, draw: Draw
) -> tuple[str, Run]:
    """Each try is undone, and the winner is made again from its draws, so only it has effects."""
    failures: Counter[str] = Counter()
    fitting: list[tuple[float, list[float]]] = []
    for _ in range(require.tries):
        draws: list[float] = []
        run = start(recording(draw, draws))
        text = run.perform(function)
        run.undo_to(0)
        if failed := require.marker_failures(text, run.markers) or require.failures(text):
            failures.update(failed)
            continue
        fitting.append((require.score(text) if require.score else 0, draws))
        if len(fitting) == require.best_of:
            break
    if not fitting:
        worst, times = failures.most_common(1)[0]
        raise NarrativeError(
            f"no text met the conditions in {require.tries:,} tries; "
            f"the one that failed most was {worst} ({times:,} times)",
            fix="Loosen that condition, or allow more tries.",
        )
    # A host's function may answer differently this time, and so lead to more draws.
    run = start(chain(max(fitting, key=lambda found: found[0])[1], iter(draw, None)).__next__)
    return run.perform(function), run


def recording(draw: Draw, draws: list[float]) -> Draw:
    def record() -> float:
        draws.append(draw())
        return draws[-1]

    return record
