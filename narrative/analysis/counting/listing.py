"""Lists every text of a finite grammar, by running it once for each sequence of picks."""

from collections.abc import Iterator, Sequence
from math import nan

from narrative.analysis.counting.derivations import Derivations
from narrative.engine.compiler.program import Program
from narrative.engine.interpreter import Interpreter, Request
from narrative.engine.runtime.run import Checkpoint, Function, Run
from narrative.errors import NarrativeError
from narrative.source.dice import Dice


class CannotList(NarrativeError):
    """The error for texts that are endless, or too many to list."""


class _DeadEnd(Exception):
    """The signal that a script of picks leads to no text."""


class _Scripted(Run):
    """A run that follows `script`, a list of [pick, out of], and then takes each first option."""

    def __init__(self, program: Program, script: list[list[int]]) -> None:
        self.begin(program, _no_draw)
        self.script, self.position = script, 0
        self.odds = 1.0

    def pick(self, count: int) -> int:
        if count == 1:
            return 0
        if self.position == len(self.script):
            self.script.append([0, count])
        self.position += 1
        self.odds /= count
        return self.script[self.position - 1][0]

    def pick_weighted(self, running_totals: Sequence[float]) -> int:
        index = self.pick(len(running_totals))
        if not (weight := running_totals[index] - (running_totals[index - 1] if index else 0)):
            raise _DeadEnd
        self.odds *= len(running_totals) * weight / running_totals[-1]
        return index

    def roll(self, dice: Dice) -> int:
        """One pick among the totals, which are far fewer than the ways for the dice to fall."""
        total = dice.kept + self.pick(len(dice.totals))
        if odds := dice.odds():
            self.odds *= len(odds) * odds[total]
        else:
            self.odds = nan
        return total

    def reject(self, checkpoint: Checkpoint) -> None:
        raise _DeadEnd  # Whatever a second try could give, another script gives at once.


def _no_draw() -> float:
    raise CannotList("these texts cannot be listed: a generator among them makes too many")


def all_texts(
    interpreter: Interpreter, request: Request, most_runs: int | None = None
) -> Iterator[str]:
    """Each different text once, in the order of the file, as from a fresh state."""
    symbol, function = (
        interpreter.content.symbol(request.source),
        interpreter.watched.entry(request.source),
    )
    if Derivations().of(symbol).endless:
        raise CannotList(
            f"'{symbol.name}' has endless texts, since a rule under it can call itself",
            symbol.node.key_location,
            "Ask for a number of different texts instead: --unique -n 1000",
        )
    seen: set[str] = set()
    for text, _ in every_run(interpreter, request, function, most_runs):
        if text not in seen and not (request.require and request.require.failures(text)):
            seen.add(text)
            yield text


def every_run(
    interpreter: Interpreter, request: Request, function: Function, most_runs: int | None
) -> Iterator[tuple[str, float]]:
    """The text of each sequence of picks, with its odds, which are NaN if they are not known.

    `function` is of the watched program.
    """
    script: list[list[int]] = []
    runs = 0
    while True:
        interpreter.prepare(run := _Scripted(interpreter.watched, script), request, None)
        try:
            text = run.perform(function)
        except _DeadEnd:
            pass
        else:
            if not (request.require and request.require.marker_failures(text, run.markers)):
                yield text, run.odds
        while script and script[-1][0] + 1 == script[-1][1]:
            script.pop()
        if not script:
            return
        script[-1][0] += 1
        if (runs := runs + 1) == most_runs:
            raise CannotList("there are too many texts to list")
