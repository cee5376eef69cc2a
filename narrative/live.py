"""A grammar that follows its files while a game runs."""

import os
import warnings
from collections.abc import Iterable, Mapping
from pathlib import Path
from threading import Lock
from typing import Any

from narrative.analysis.check import check
from narrative.engine.maker import Maker
from narrative.engine.seeds import Seed
from narrative.engine.state import State, carry_over
from narrative.errors import Location, NarrativeError, NarrativeWarning, Problem
from narrative.grammar import Grammar, load
from narrative.session import Session
from narrative.source.writing import stamp


class Live:
    """`vars` names what the host sets. The other keywords are those of `load`."""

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
        self._given = {vars} if isinstance(vars, str) else set(vars)
        self._asked_for: set[str] = set()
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
            if stamps == self._stamps:
                return False
            self._stamps = stamps
            try:
                grammar = self._loaded()
                self._refuse_new_faults(grammar)
            except (NarrativeError, NarrativeWarning) as error:
                self.error = NarrativeError(*error.problem[1:])
                # The cure may be an edit to a file that is new to us, or one that is yet to come.
                if error.file and (file := Path(error.file)).is_absolute():
                    self._watch([file, file.parent])
                warnings.warn(NarrativeWarning(*error.problem[1:]), stacklevel=2)
                return False
            self.grammar, self.error = grammar, None
            return True

    def _faults(self, grammar: Grammar) -> list[Problem]:
        found = check(grammar._content, self._given, is_quick=True)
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
        super().__init__(session._maker, session._state)
        self._live = live

    def _current(self) -> tuple[Maker, State]:
        if (maker := self._live.grammar._maker) is not self._maker:
            carry_over(self._state, self._maker.content, maker.content)
            self._maker = maker
        return maker, self._state

    def generate(self, symbol: str = "origin", **options: Any) -> str:
        text = super().generate(symbol, **options)
        self._live._asked_for.add(symbol)
        self._live._given.update(self._state.variables, options.get("vars") or ())
        return text
