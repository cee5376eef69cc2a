"""A run of texts that remembers variables, decks and names from one to the next."""

from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from typing import TYPE_CHECKING, Any

from narrative.engine.interpreter import Interpreter, Request
from narrative.engine.require import Require
from narrative.engine.state import State, copy_of, save_state
from narrative.seeds import Seed, keyed_stream, seed_text

if TYPE_CHECKING:
    from narrative.analysis.tracing.trace import Trace
    from narrative.engine.calls import Call, Result
    from narrative.kinds.newsroom.edition import Edition
    from narrative.kinds.spread.kind import Reading
    from narrative.kinds.spread.layout import Layout
    from narrative.story.play.game import Play
    from narrative.story.plot import Plot


Variables = Mapping[str, Any] | None


class Session:
    """A run of texts with a memory, for one thread at a time. A call that fails changes nothing."""

    __slots__ = ("_interpreter", "_state")

    def __init__(self, interpreter: Interpreter, state: State) -> None:
        self._interpreter, self._state = interpreter, state

    def _current(self) -> tuple[Interpreter, State]:
        """A live grammar's sessions override this, to follow its edits."""
        return self._interpreter, self._state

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
        apart = State(interpreter.content, state.seed, state.variables)
        draw = keyed_stream(state.seed, seed_text(key))
        return interpreter.make(Request(symbol, False, vars, require), draw, apart)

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

    def play(self, symbol: str | None = None, *, safe: bool = False) -> "Play":
        """Starts a story as a game, or goes on with it. `safe` hides the choices that doom it."""
        from narrative.story.play.game import Play

        return Play(self._current, symbol, safe)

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

    def _ask(self, call: "Call[Result]", symbol: str | None, variables: Variables) -> "Result":
        interpreter, state = self._current()
        return call.make(interpreter, symbol, variables, state.next_draws(), state)

    @contextmanager
    def transaction(self) -> Iterator[None]:
        """A block of calls that changes nothing if it ends in an exception."""
        interpreter, state = self._current()
        before = copy_of(interpreter.content, state)
        try:
            yield
        except BaseException:
            self._interpreter, self._state = interpreter, before
            raise

    def save(self) -> dict[str, Any]:
        """JSON-ready data for `Grammar.restore`. Host objects among the variables are left out."""
        interpreter, state = self._current()
        return save_state(interpreter.content, state)
