"""A run of texts that remembers variables, decks and names from one to the next."""

from collections.abc import Iterable, Mapping
from typing import TYPE_CHECKING, Any

from narrative.engine.maker import Maker, Request
from narrative.engine.require import Require
from narrative.engine.seeds import stream
from narrative.engine.state import State, save_state

if TYPE_CHECKING:
    from narrative.analysis.trace import Trace
    from narrative.kinds.newsroom.edition import Edition
    from narrative.kinds.spread.layout import Layout
    from narrative.story.play import Play


class Session:
    """Made by `Grammar.session`, for one thread at a time. A call that fails changes nothing."""

    __slots__ = ("_maker", "_state")

    def __init__(self, maker: Maker, state: State) -> None:
        self._maker, self._state = maker, state

    @property
    def vars(self) -> dict[str, Any]:
        """The session's variables, to read and to set."""
        return self._state.variables

    def generate(
        self,
        symbol: str = "origin",
        *,
        vars: Mapping[str, Any] | None = None,
        require: Require | None = None,
    ) -> str:
        """The next text. `vars` holds for this call alone."""
        return self._maker.make_next(Request(symbol, False, vars, require), self._state)

    def expand(
        self, rule: str, *, vars: Mapping[str, Any] | None = None, require: Require | None = None
    ) -> str:
        return self._maker.make_next(Request(rule, True, vars, require), self._state)

    def trace(
        self,
        symbol: str = "origin",
        *,
        vars: Mapping[str, Any] | None = None,
        require: Require | None = None,
    ) -> "Trace":
        """The next text, traced. Re-rolling the trace does not change the session."""
        from narrative.analysis.trace import trace

        state = self._state
        draw = stream(state.seed, state.texts)
        return trace(self._maker, Request(symbol, False, vars, require), draw, state)

    def play(self, symbol: str | None = None, *, safe: bool = False) -> "Play":
        """Starts a story as a game, or goes on with it. `safe` hides the choices that doom it."""
        from narrative.kinds.calls import find_kind
        from narrative.kinds.story import Story
        from narrative.story.play import Play

        story = find_kind(Story, self._maker.content, symbol)
        return Play(self._maker, self._state, story, story.model, safe)

    def spread(self, symbol: str | None = None) -> "Layout":
        """The tokens that lie in a spread's slots, to move and to read."""
        from narrative.kinds.spread.layout import Layout

        return Layout(self._maker, self._state, symbol)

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

        state, name = self._state, find_kind(Newsroom, self._maker.content, symbol).node.trail[0]
        call = EditionCall(
            reports, None if rows is None else rows_from_python(rows), is_edition=True
        )
        draw = stream(state.seed, state.texts)
        return call.make(Newsroom, self._maker, str(name), vars, draw, state)

    def save(self) -> dict[str, Any]:
        """JSON-ready data for `Grammar.restore`. Host objects among the variables are left out."""
        return save_state(self._maker.content, self._state)
