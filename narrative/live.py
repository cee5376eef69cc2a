"""A grammar that follows its files while a game runs."""

import os
import warnings
from collections.abc import Iterable, Mapping
from pathlib import Path
from threading import Lock
from typing import TYPE_CHECKING, Any

from narrative.analysis.checks.checker import check
from narrative.engine.interpreter import Interpreter
from narrative.engine.state import State, carry_over
from narrative.engine.warm_up import trial
from narrative.errors import Location, NarrativeError, NarrativeWarning, Problem
from narrative.grammar import Grammar, load
from narrative.seeds import Seed
from narrative.session import Session
from narrative.source.writing import stamp

if TYPE_CHECKING:
    from narrative.story.play.game import Play


class Live:
    """`vars` names what the host sets. The other keywords, but `compile`, are those of `load`."""

    def __init__(
        self,
        source: str | os.PathLike[str],
        *,
        vars: Iterable[str] = (),
        compile: bool = True,
        **options: Any,
    ) -> None:
        path = Path(source)
        self._source = path.absolute() if path.is_file() else source
        self._options, self._compiles, self._lock = options, compile, Lock()
        # What the game has been seen to use: names of variables, symbols, and its latest values.
        self._given = {vars} if isinstance(vars, str) else set(vars)
        self._asked_for: set[str] = set()
        self._latest: Mapping[str, Any] = {}
        self._given_when_refused = 0
        self._stamps: dict[Path, object] = {path.absolute(): stamp(path)}
        self.error: NarrativeError | None = None
        self.grammar = self._loaded()

    def _loaded(self) -> Grammar:
        grammar = load(self._source, **self._options)
        self._watch(grammar._content.files.paths())
        if self._compiles:
            grammar.compile()
        return grammar

    def _watch(self, paths: Iterable[Path]) -> None:
        self._stamps = {path: stamp(path) for path in paths} | self._stamps

    def refresh(self) -> bool:
        """Loads the files again if they have changed. True if a new version came into use."""
        with self._lock:
            stamps: dict[Path, object] = {path: stamp(path) for path in self._stamps}
            self._given.update(list(self._latest))
            may_be_cured = self.error and len(self._given) > self._given_when_refused
            if stamps == self._stamps and not may_be_cured:
                return False
            self._stamps = stamps
            try:
                grammar = self._loaded()
                self._refuse_new_faults(grammar)
            except (NarrativeError, NarrativeWarning) as error:
                self._refuse(error.problem)
                return False
            self.grammar, self.error = grammar, None
            return True

    def _refuse(self, problem: Problem) -> None:
        is_news = self.error is None or self.error.problem[1:] != problem[1:]
        self.error, self._given_when_refused = NarrativeError(*problem[1:]), len(self._given)
        # The cure may be an edit to a file that is new to us, or one that is yet to come.
        if problem.file and (file := Path(problem.file)).is_absolute():
            self._watch([file, file.parent, *file.parent.glob("[!.]*/")])
        if is_news:
            warnings.warn(NarrativeWarning(*problem[1:]), stacklevel=3)

    def _faults(self, grammar: Grammar) -> list[Problem]:
        found = check(grammar._content, set(self._given), is_quick=True)
        return [problem for problem in found if problem.severity == "error"]

    def _refuse_new_faults(self, new: Grammar) -> None:
        old = self.grammar
        entries = {"origin", *(node.text() for node in old._content.settings.entries)}
        for name in sorted((entries | self._asked_for) & {*old.symbols} - {*new.symbols}):
            place = Location(os.fspath(self._source))
            raise NarrativeError(f"'{name}' is gone, but the game asks for it", place)
        if faults := self._faults(new):
            known = {problem.message for problem in self._faults(old)}
            for problem in faults:
                if problem.message not in known:
                    raise NarrativeError(*problem[1:])
        for name, symbol in new._content.main.symbols.made.copy().items():
            error = trial(new._interpreter, symbol) if symbol.kind else None
            if error and trial(new._interpreter, symbol, self._latest):
                before = old._content.main.symbols.get(name)
                if not (before and trial(old._interpreter, before)) and (before or not self._given):
                    raise error

    def session(
        self, *, seed: Seed | None = None, vars: Mapping[str, Any] | None = None
    ) -> Session:
        return _Following(self, self.grammar.session(seed=seed, vars=vars))

    def restore(self, saved: Mapping[str, Any]) -> Session:
        return _Following(self, self.grammar.restore(saved))


class _Following(Session):
    """Moves to a new version when it is next used, so a reload costs nothing for each session."""

    __slots__ = ("_live",)

    def __init__(self, live: Live, session: Session) -> None:
        super().__init__(session._interpreter, session._state)
        self._live = live
        self._current()

    def _current(self) -> tuple[Interpreter, State]:
        live, state = self._live, self._state
        live._given.update(state.variables)
        live._latest = state.variables
        if (interpreter := live.grammar._interpreter) is not self._interpreter:
            carry_over(state, self._interpreter.content, interpreter.content)
            self._interpreter = interpreter
        return interpreter, state

    def generate(self, symbol: str = "origin", **options: Any) -> str:
        self._live._given.update(options.get("vars") or ())
        text = super().generate(symbol, **options)
        self._live._asked_for.add(symbol)
        return text

    def play(self, symbol: str | None = None, *, safe: bool = False) -> "Play":
        play = super().play(symbol, safe=safe)
        self._live._asked_for.add(str(play._story.node.trail[0]))
        return play
