"""A run of texts that remembers variables, decks and names from one to the next."""

from collections.abc import Iterable, Mapping
from typing import TYPE_CHECKING, Any

from narrative.engine.interpreter import Interpreter, Request
from narrative.engine.require import Require
from narrative.engine.state import State, save_state
from narrative.seeds import Seed, keyed_stream, seed_text, stream

if TYPE_CHECKING:
    from narrative.analysis.trace import Trace
    from narrative.kinds.newsroom.edition import Edition
    from narrative.kinds.spread.layout import Layout
    from narrative.story.play.game import Play


class Session:
    """Made by `Grammar.session`, for one thread at a time. A call that fails changes nothing."""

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
        vars: Mapping[str, Any] | None = None,
        require: Require | None = None,
        key: Seed | None = None,
    ) -> str:
        """The next text. `vars` holds for this call alone.

        With a `key`, the text follows from that and the seed, and the session does not change.
        """
        interpreter, state = self._current()
        if key is None:
            return interpreter.make_next(Request(symbol, False, vars, require), state)
        apart = State(interpreter.content, state.seed)
        apart.variables.update(state.variables)
        draw = keyed_stream(state.seed, seed_text(key))
        return interpreter.make(Request(symbol, False, vars, require), draw, apart)

    def expand(
        self, rule: str, *, vars: Mapping[str, Any] | None = None, require: Require | None = None
    ) -> str:
        interpreter, state = self._current()
        return interpreter.make_next(Request(rule, True, vars, require), state)

    def trace(
        self,
        symbol: str = "origin",
        *,
        vars: Mapping[str, Any] | None = None,
        require: Require | None = None,
    ) -> "Trace":
        """The next text, traced. Re-rolling the trace does not change the session."""
        from narrative.analysis.trace import trace

        interpreter, state = self._current()
        draw = stream(state.seed, state.texts)
        return trace(interpreter, Request(symbol, False, vars, require), draw, state)

    def play(self, symbol: str | None = None, *, safe: bool = False) -> "Play":
        """Starts a story as a game, or goes on with it. `safe` hides the choices that doom it."""
        from narrative.kinds.calls import find_kind
        from narrative.story.play.game import Play, Playable

        return Play(self._current, lambda content: find_kind(Playable, content, symbol), safe)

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
        vars: Mapping[str, Any] | None = None,
    ) -> "Edition":
        """A newsroom's next edition. `rows` stand in for the file that it reports on."""
        from narrative.kinds.calls import find_kind
        from narrative.kinds.newsroom.data import rows_from_python
        from narrative.kinds.newsroom.kind import EditionCall, Newsroom

        interpreter, state = self._current()
        name = find_kind(Newsroom, interpreter.content, symbol).node.trail[0]
        call = EditionCall(
            reports, None if rows is None else rows_from_python(rows), is_edition=True
        )
        draw = stream(state.seed, state.texts)
        return call.make(Newsroom, interpreter, str(name), vars, draw, state)

    def save(self) -> dict[str, Any]:
        """JSON-ready data for `Grammar.restore`. Host objects among the variables are left out."""
        interpreter, state = self._current()
        return save_state(interpreter.content, state)
