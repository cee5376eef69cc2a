"""A grammar that follows its files while a game runs."""

import os
import warnings
from collections.abc import Callable, Iterable, Mapping
from pathlib import Path
from threading import Lock
from typing import Any

from narrative.analysis.checks.checker import check
from narrative.engine.interpreter import Interpreter
from narrative.engine.model.lines import Line
from narrative.engine.model.symbols import Content
from narrative.engine.state.saving import carry_over, restore_state
from narrative.engine.state.state import State
from narrative.engine.warm_up import trial
from narrative.errors import Location, NarrativeError, NarrativeWarning, Problem
from narrative.grammar import Grammar, load
from narrative.play import Play
from narrative.seeds import Seed, seed_text
from narrative.session import Session
from narrative.source.writing import Stamps, stamp, stamps_of


class _Shared:
    """What a live grammar and its sessions have in common."""

    interpreter: Interpreter

    def __init__(self, given: Iterable[str]) -> None:
        # What the game has been seen to use: names of variables, symbols, and its latest values.
        self.given, self.asked_for = set(given), set[str]()
        self.latest: Mapping[str, Any] = {}


class Live:
    """A grammar that loads its files again when they change, and keeps its sessions going.

    `vars` names what the host sets. The other keywords, but `compile`, are those of `load`.
    """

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
        if (given := options.get("translation")) and Path(given).is_file():
            options["translation"] = Path(given).absolute()
        self._options, self._compiles, self._lock = options, compile, Lock()
        self._shared = _Shared([vars] if isinstance(vars, str) else vars)
        self._given_when_refused = 0
        self._stamps: Stamps = {path.absolute(): stamp(path)}
        self.error: NarrativeError | None = None
        self.grammar, self._shared.interpreter = self._loaded()

    def _loaded(self) -> tuple[Grammar, Interpreter]:
        grammar = load(self._source, **self._options)
        self._watch(stamps_of(grammar.sources))
        if self._compiles:
            grammar.compile()
        return grammar, grammar._interpreter  # noqa: SLF001 (its sessions move between versions)

    def _watch(self, paths: Iterable[Path]) -> None:
        self._stamps = {path: stamp(path) for path in paths} | self._stamps

    def refresh(self, vars: Iterable[str] = ()) -> bool:
        """Loads the files again if they have changed. True if a new version came into use.

        `vars` names further variables that the host is about to set.
        """
        with self._lock:
            self._shared.given.update([vars] if isinstance(vars, str) else vars)
            stamps: Stamps = {path: stamp(path) for path in self._stamps}
            self._shared.given.update(list(self._shared.latest))
            may_be_cured = self.error and len(self._shared.given) > self._given_when_refused
            if stamps == self._stamps and not may_be_cured:
                return False
            self._stamps = stamps
            try:
                grammar, interpreter = self._loaded()
                self._refuse_new_faults(self._shared.interpreter, interpreter)
            except (NarrativeError, NarrativeWarning) as error:
                self._refuse(error.problem)
                return False
            self.grammar, self._shared.interpreter, self.error = grammar, interpreter, None
            return True

    def _refuse(self, problem: Problem) -> None:
        is_news = self.error is None or self.error.problem[1:] != problem[1:]
        self.error, self._given_when_refused = NarrativeError(*problem[1:]), len(self._shared.given)
        # The cure may be an edit to a file that is new to us, or one that is yet to come.
        if problem.file and (file := Path(problem.file)).is_absolute():
            self._watch([file, file.parent, *file.parent.glob("[!.]*/")])
        if is_news:
            warnings.warn(NarrativeWarning(*problem[1:]), stacklevel=3)

    def _faults(self, version: Interpreter) -> list[Problem]:
        found = check(version.content, set(self._shared.given), (), (), is_quick=True)
        return [problem for problem in found if problem.severity == "error"]

    def _refuse_new_faults(self, old: Interpreter, new: Interpreter) -> None:
        gone = old.content.main.symbols.keys() - new.content.main.symbols.keys()
        for name in sorted(gone & {*old.content.entries(), *self._shared.asked_for}):
            place = Location(os.fspath(self._source))
            raise NarrativeError(f"'{name}' is gone, but the game asks for it", place)
        if faults := self._faults(new):
            known = {problem.message for problem in self._faults(old)}
            for problem in faults:
                if problem.message not in known:
                    raise NarrativeError(*problem[1:])
        for name, symbol in new.content.main.symbols.made.copy().items():
            error = trial(new, symbol) if symbol.kind else None
            if error and trial(new, symbol, self._shared.latest):
                before = old.content.main.symbols.get(name)
                if not (before and trial(old, before)) and (before or not self._shared.given):
                    raise error

    def session(
        self, *, seed: Seed | None = None, vars: Mapping[str, Any] | None = None
    ) -> Session:
        """A session that follows the edits."""
        return _Following(self._shared, lambda content: State(content, seed_text(seed), vars))

    def restore(self, saved: Mapping[str, Any]) -> Session:
        """Likewise, from `Session.save`."""
        return _Following(self._shared, lambda content: restore_state(content, saved))


class _Following(Session):
    """A session that moves to a new version when next used, so a reload costs it nothing."""

    __slots__ = ("_shared",)

    def __init__(self, shared: _Shared, start: Callable[[Content], State]) -> None:
        interpreter, self._shared = shared.interpreter, shared
        super().__init__(interpreter, start(interpreter.content))
        self._current()

    def _current(self) -> tuple[Interpreter, State]:
        shared, state = self._shared, super()._current()[1]
        shared.given.update(state.variables)
        shared.latest = state.variables
        # A transaction must be able to put back the memories that it began with.
        if (interpreter := shared.interpreter) is not self._interpreter and not state.holds:
            carry_over(state, self._interpreter.content, interpreter.content)
            self._interpreter = interpreter
        return self._interpreter, state

    def generate(self, symbol: str = "origin", **options: Any) -> str:
        self._shared.given.update(options.get("vars") or ())
        text = super().generate(symbol, **options)
        self._shared.asked_for.add(symbol)
        return text

    def line(self, symbol: str = "origin", **options: Any) -> Line:
        self._shared.given.update(options.get("vars") or ())
        line = super().line(symbol, **options)
        self._shared.asked_for.add(symbol)
        return line

    def play(self, symbol: str | None = None, **options: Any) -> Play:
        play = super().play(symbol, **options)
        self._shared.asked_for.add(play.symbol)
        return play
