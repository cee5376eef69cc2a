"""Works out ahead what Tracery cannot: the values of a rule, each repeated by its odds."""

import json
import re
from collections import Counter
from collections.abc import Callable, Collection, Mapping
from math import isnan
from typing import Any

from narrative.analysis.counting.listing import every_run
from narrative.engine.interpreter import Interpreter, Request
from narrative.engine.runtime.run import Run
from narrative.engine.runtime.values import Record
from narrative.engine.state.state import State
from narrative.errors import NarrativeError
from narrative.odds import copies
from narrative.seeds import stream

Row = tuple[str, ...]
_MOST_RUNS = 3_000
# A mark has letters of both cases, so that a modifier leaves signs of its work.
STAND_IN_START = "\U0010fe00"
STAND_IN = re.compile(STAND_IN_START + "([0-9]+)Qq\U0010fe01")


class _StandIn(Record):
    """A save that is made outside what is sampled. It prints as a mark, to become a tag again."""

    def __init__(self, paths: list[Row], path: Row) -> None:
        super().__init__({})
        self.paths, self.path = paths, path

    def live_field(self, run: Any, name: str) -> Any:
        if name != "text":
            return _StandIn(self.paths, (*self.path, name))
        if self.path not in self.paths:
            self.paths.append(self.path)
        return f"{STAND_IN_START}{self.paths.index(self.path)}Qq\U0010fe01"


class Sampler:
    """A lister of a rule's values: all of them if they are few, or else a sample."""

    def __init__(
        self, interpreter: Interpreter, seed: str, count: int, variables: Mapping[str, Any]
    ) -> None:
        self.interpreter, self.variables = interpreter, variables
        self.seed, self.count = seed, count
        # What each mark stands for: a save's name, and then its steps.
        self.paths: list[Row] = []

    def rows(
        self, make: Callable[[Run], Row], outside: Collection[str] = ()
    ) -> tuple[list[Row], bool]:
        """Says too whether these are all that there are. Raises if no row can be made."""

        consulted: set[Any] = set()

        def function(run: Run, depth: int) -> str:
            run.is_quiet = True
            row = make(run)
            consulted.update(run.memories or ())
            return json.dumps(row)

        given = {**{name: _StandIn(self.paths, (name,)) for name in outside}, **self.variables}
        request, odds = Request("", False, given), Counter[str]()
        try:
            for text, share in every_run(self.interpreter, request, function, _MOST_RUNS):
                odds[text] += share  # type: ignore[assignment]
            is_known = bool(odds) and not any(map(isnan, odds.values()))
            counts, is_whole = copies(list(odds.values())) if is_known else ([], False)
        except NarrativeError:
            is_whole = False
        # A listing holds only a session's first texts, and a memory may lead to others.
        if is_whole := is_whole and not any(getattr(k, "unfolds", False) for k in consulted):
            texts = [text for text, count in zip(odds, counts, strict=True) for _ in range(count)]
        else:
            texts = self._drawn(request, function)
        return [tuple(json.loads(text)) for text in texts], is_whole

    def _drawn(self, request: Request, function: Callable[[Run, int], str]) -> list[str]:
        interpreter, texts = self.interpreter, list[str]()
        state = State(interpreter.content, self.seed)
        for number in range(self.count):
            try:
                draw = stream(self.seed, number)
                state.seed = f"{self.seed}/{number}"  # So that what has a $key varies too.
                texts.append(
                    interpreter.make_with(interpreter.open, request, draw, state, function)[0]
                )
            except NarrativeError:
                if not texts and number >= min(self.count - 1, 5):
                    raise
                state = State(interpreter.content, self.seed)
        return texts
