"""A run of texts that remembers variables, decks and names from one to the next."""

import warnings
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping
from contextlib import contextmanager
from enum import Enum
from typing import TYPE_CHECKING, Any

from narrative.engine.calls import Call, Result, next_line
from narrative.engine.interpreter import Interpreter, Request
from narrative.engine.model.lines import Line
from narrative.engine.require import Require
from narrative.engine.state.following import Followed
from narrative.engine.state.saving import (
    atomically,
    restore_memories,
    save_memories,
    save_state,
)
from narrative.engine.state.state import Observer, State
from narrative.engine.state.variables import SavedVariables
from narrative.errors import NarrativeError, NarrativeWarning, shorten
from narrative.play import Play
from narrative.seeds import Draw, Seed, keyed_stream, seed_text

if TYPE_CHECKING:
    from narrative.analysis.tracing.trace import Trace
    from narrative.kinds.newsroom.edition import Edition
    from narrative.kinds.spread.kind import Reading
    from narrative.kinds.spread.layout import Layout
    from narrative.story.plot import Plot


Variables = Mapping[str, Any] | None


class Session:
    """A run of texts with a memory, for one thread at a time. A call that fails changes nothing."""

    __slots__ = ("_interpreter", "_state")

    def __init__(self, interpreter: Interpreter, state: State) -> None:
        self._interpreter, self._state = interpreter, state

    def _current(self) -> tuple[Interpreter, State]:
        """A live grammar's sessions extend this, to follow its edits."""
        if self._state.followed:
            self._state.catch_up()
        return self._interpreter, self._state

    def __reduce__(self) -> tuple[Any, ...]:
        """The variables are pickled as they are, so the host's objects keep their identity."""
        interpreter, state = self._current()
        followed = {name: tuple(pair) for name, pair in state.followed.items()}
        memories = save_memories(interpreter.content, state.memories)
        parts = state.seed, state.texts, state.variables, state.made, followed, memories
        return object.__new__, (Session,), (interpreter, *parts)

    def __setstate__(self, parts: tuple[Any, ...]) -> None:
        self._interpreter, seed, texts, variables, made, followed, memories = parts
        state = self._state = State(self._interpreter.content, seed)
        state.texts, state.variables, state.made = texts, variables, made
        state.followed = {name: Followed(*pair) for name, pair in followed.items()}
        state.memories = restore_memories(self._interpreter.content, memories)

    @property
    def vars(self) -> dict[str, Any]:
        """The session's variables, to read and to set."""
        return self._current()[1].variables

    def generate(
        self,
        symbol: str = "origin",
        *,
        vars: Variables = None,
        require: Require | None = None,
        key: Seed | None = None,
    ) -> str:
        """The next text. `vars` holds for this call alone.

        With a `key`, the text follows from that and the seed, and the session does not change.
        """
        interpreter, state = self._current()
        if key is None:
            return interpreter.make_next(Request(symbol, False, vars, require), state)
        return interpreter.make(Request(symbol, False, vars, require), *self._keyed(key))

    def _keyed(self, key: Seed) -> tuple[Draw, State]:
        interpreter, state = self._current()
        apart = State(interpreter.content, state.seed, state.variables)
        return keyed_stream(state.seed, seed_text(key)), apart

    def line(
        self,
        symbol: str = "origin",
        *,
        vars: Variables = None,
        require: Require | None = None,
        key: Seed | None = None,
    ) -> Line:
        """The text that `generate` would give, with its id, its speaker and its fields."""
        interpreter, state = self._current()
        chance = (state.next_draws(), state) if key is None else self._keyed(key)
        return next_line(interpreter, Request(symbol, False, vars, require), *chance)

    def expand(self, rule: str, *, vars: Variables = None, require: Require | None = None) -> str:
        """The next text, from rule text of the caller's."""
        interpreter, state = self._current()
        return interpreter.make_next(Request(rule, True, vars, require), state)

    def trace(
        self, symbol: str = "origin", *, vars: Variables = None, require: Require | None = None
    ) -> "Trace":
        """The next text, traced. Re-rolling the trace does not change the session."""
        from narrative.analysis.tracing.trace import trace

        interpreter, state = self._current()
        return trace(interpreter, Request(symbol, False, vars, require), state.next_draws(), state)

    def play(
        self, symbol: str | None = None, *, safe: bool = False, start: str | bool = False
    ) -> Play:
        """Starts a story or a dialogue, or goes on with it. `safe` hides the choices that doom it.

        `start` opens a dialogue again, at that node or with True at its first. It forgets nothing.
        """
        return Play(self._current, symbol, safe, start)

    def spread(self, symbol: str | None = None) -> "Layout":
        """The tokens that lie in a spread's slots, to move and to read."""
        from narrative.kinds.spread.layout import Layout

        return Layout(self._current, symbol)

    def edition(
        self,
        symbol: str | None = None,
        *,
        reports: int | None = None,
        rows: Iterable[Mapping[str, Any]] | None = None,
        vars: Variables = None,
    ) -> "Edition":
        """A newsroom's next edition. `rows` stand in for the file that it reports on."""
        from narrative.kinds.newsroom.data import rows_from_python
        from narrative.kinds.newsroom.kind import EditionCall

        name = self._current()[0].content.generator("newsroom", symbol).node.trail[0]
        table = None if rows is None else rows_from_python(rows)
        return self._ask(EditionCall(reports, table, is_edition=True), name, vars)

    def plot(self, symbol: str | None = None, *, vars: Variables = None, **options: Any) -> "Plot":
        """The next text as a plot. It takes `shortest`, `length`, `must`, `never` and `limits`.

        The last bounds the plot's length, a reason's length and how deep reasons may nest.
        """
        from narrative.kinds.story import StoryCall

        return self._ask(StoryCall(**options), symbol, vars)

    def reading(
        self, symbol: str | None = None, *, vars: Variables = None, **options: Any
    ) -> "Reading":
        """The next text as a spread's reading. It takes `tokens`, `context` and the rest."""
        from narrative.kinds.spread.kind import ReadingCall

        return self._ask(ReadingCall(**options), symbol, vars)

    def _ask(self, call: Call[Result], symbol: str | None, variables: Variables) -> Result:
        interpreter, state = self._current()
        return call.make(interpreter, symbol, variables, state.next_draws(), state)

    @contextmanager
    def transaction(self) -> Iterator[None]:
        """A block of calls that changes nothing if it ends in an exception."""
        interpreter, state = self._current()
        with atomically(interpreter.content, state):
            yield

    def observe(self, name: str | None, observer: Observer) -> Callable[[], None]:
        """Calls `observer(name, old, new)` after each call whose effects change that variable.

        The name may be dotted, or None for every variable. Call the result to stop observing.
        """
        if not callable(observer):
            raise NarrativeError("observe() takes a variable's name, and then a function")
        state, entry = self._current()[1], (name, observer)
        state.observers += (entry,)

        def stop() -> None:
            state.observers = tuple(other for other in state.observers if other is not entry)

        return stop

    @property
    def unsaved(self) -> list[str]:
        """The variables, and the fields of them, that `save` would leave out."""
        return SavedVariables(self.vars).unsaved

    def save(self, *, without: Iterable[str] = ()) -> dict[str, Any]:
        """JSON-ready data for `Grammar.restore`.

        The host's own objects are left out, as are the names in `without`. It warns of anything
        else that it cannot hold.
        """
        interpreter, state = self._current()
        data = save_state(
            interpreter.content, state, {without} if isinstance(without, str) else {*without}
        )
        if lost := [
            name for name in data.get("unsaved", ()) if not _is_hosts(state.variables.get(name))
        ]:
            message = f"the save leaves out what is not plain data: {shorten(', '.join(lost), 200)}"
            fix = f"Keep it as text, numbers, lists or mappings, or write save(without={lost[:5]})"
            warnings.warn(NarrativeWarning(message, fix=fix), stacklevel=2)
        return data


def _is_hosts(value: Any) -> bool:
    """Whether it is one of the game's objects, which nobody would take for data."""
    library = type(value).__module__.partition(".")[0]
    is_data = library in ("builtins", "collections", "datetime", "decimal", "fractions", "numpy")
    return type(value) is object or not (is_data or isinstance(value, Enum | Collection))
