"""A story or a dialogue in play: someone picks among the choices that are open now."""

from collections.abc import Callable, Iterable, Mapping
from functools import partial
from typing import TYPE_CHECKING, Any, NamedTuple, TypeVar

from narrative.engine.interpreter import Interpreter, Request
from narrative.engine.listening import Listening
from narrative.engine.model.lines import Line
from narrative.engine.model.playable import Choice, Game, Playable
from narrative.engine.runtime.run import Run
from narrative.engine.state.saving import atomically, copy_of
from narrative.engine.state.state import State

if TYPE_CHECKING:
    from narrative.story.plot import Plot
    from narrative.story.slicing import Search

Result = TypeVar("Result")
_TURN = Request("")


class _Branch(NamedTuple):
    """What stands in for the session, in a copy of a game."""

    interpreter: Interpreter
    state: State

    def current(self) -> tuple[Interpreter, State]:
        return self.interpreter, self.state


class Play:
    """A story or a dialogue in play, from `Session.play`. Its world is the session's variables."""

    def __init__(
        self,
        current: Callable[[], tuple[Interpreter, State]],
        symbol: str | None,
        safe: bool,
        start: str | bool = False,
    ) -> None:
        self._current, self._symbol, self._safe = current, symbol, safe
        if start is False or start is None:
            self._begun()
        else:
            kind = current()[0].content.generator("playable", symbol)
            self._run(kind, lambda game: game.start(None if start is True else start), keep=True)

    def _begun(self) -> tuple[Playable, Any]:
        """Looked up each time, since a live grammar may have been edited."""
        interpreter, state = self._current()
        kind: Playable = interpreter.content.generator("playable", self._symbol)
        if kind not in state.memories:
            self._run(kind, lambda game: game.begin(), keep=True)
        return kind, state.memories[kind]

    def _do(self, action: Callable[[Game], Result], *, keep: bool = False) -> Result:
        return self._run(self._begun()[0], action, keep=keep)

    def _run(self, kind: Playable, action: Callable[[Game], Result], *, keep: bool) -> Result:
        """Only a kept turn changes the session, so looking at the choices is free of effects."""
        (interpreter, state), results = self._current(), []

        def turn(run: Run, depth: int) -> str:
            results.append(action(kind.game(run, safe=self._safe)))
            if not keep:
                run.undo_to(0)
                run.assigned = {}
            return ""

        interpreter.make_with(interpreter.open, _TURN, state.next_draws(), state, turn, Listening)
        if not keep:
            state.texts -= 1
        return results[0]

    @property
    def text(self) -> str:
        """What was told last."""
        kind, memory = self._begun()
        return kind.text(memory)

    @property
    def lines(self) -> list[Line]:
        """What was told last, a line at a time."""
        kind, memory = self._begun()
        return kind.lines(memory)

    @property
    def ending(self) -> str | None:
        """The event or the node that ended it. With no ending and no choices, it is stuck."""
        kind, memory = self._begun()
        return kind.ending(memory)

    @property
    def visits(self) -> dict[str, int]:
        """How often each node of a dialogue has been entered. A story has none."""
        kind, memory = self._begun()
        return kind.visits(memory)

    @property
    def choices(self) -> list[Choice]:
        """What the player can do now."""
        return self.choices_for()

    def choices_for(
        self,
        *members: str,
        event: str | Iterable[str] | None = None,
        roles: Mapping[str, str] | None = None,
    ) -> list[Choice]:
        """The choices that involve all of `members`, are of that `event`, and have `roles`."""
        events = None if event is None else [event] if isinstance(event, str) else list(event)
        return self._do(lambda game: game.choices(members, events, roles or {}))

    def choose(self, choice: Choice | int | str) -> str:
        """Takes a choice, its index or its event's name, and tells what follows."""
        self._do(lambda game: game.choose(choice), keep=True)
        return self.text

    def plan(self, *, shortest: bool = False) -> "Plot":
        """A plot from here to an ending. It changes nothing."""
        plot: Plot = self._do(lambda game: game.plan(shortest=shortest))
        return plot

    def search(self, *, shortest: bool = False) -> "Search":
        """`plan`, a slice at a time. It plans from the game as it is now."""
        from narrative.story.slicing import Search

        return Search(partial(self._branch().plan, shortest=shortest))

    def _branch(self) -> "Play":
        interpreter, state = self._current()
        return Play(
            _Branch(interpreter, copy_of(interpreter.content, state)).current,
            self._symbol,
            self._safe,
        )

    @property
    def symbol(self) -> str:
        """The name of the story or the dialogue that is being played."""
        return str(self._begun()[0].node.trail[0])

    def situation(self) -> str:
        """A key that is the same for two games just if the same can happen in them from here."""
        return self._do(lambda game: game.situation())

    def outcomes(self, choice: Choice | int | str) -> "list[tuple[Play, float]]":
        """A copy of the game after each way in which a choice can turn out, with its odds."""
        results = []
        for number, odds in enumerate(self._do(lambda game: game.odds(choice))):
            results.append((branch := self._branch(), odds))
            branch._do(lambda game: game.choose(choice, number), keep=True)  # noqa: B023, SLF001 (its own class)
        return results

    def restart(self) -> str:
        """Takes back what the game has set, and begins again."""
        (kind, memory), (interpreter, state) = self._begun(), self._current()
        with atomically(interpreter.content, state):
            for path, value in kind.changed(memory):
                state.put_back(tuple(path), value)
            del state.memories[kind]
            self._begun()
        return self.text
