"""The tokens that lie in a spread's slots in one session."""

from collections.abc import Callable
from contextlib import suppress
from typing import Any, cast

from narrative.engine.calls import NotReached
from narrative.engine.interpreter import Interpreter
from narrative.engine.runtime.run import Run
from narrative.engine.state.state import State
from narrative.errors import NarrativeError
from narrative.kinds.spread.kind import Reading, ReadingCall, Spread
from narrative.kinds.spread.matrix import Matrix


class Layout:
    """The tokens in a spread's slots, from `Session.spread`. Slots count from 0."""

    def __init__(
        self, current: Callable[[], tuple[Interpreter, State]], symbol: str | None
    ) -> None:
        self._current, self._symbol = current, symbol
        _ = self._table

    @property
    def _spread(self) -> Spread:
        return cast(Spread, self._current()[0].content.generator("spread", self._symbol))

    @property
    def _table(self) -> dict[str, Any]:
        spread = self._spread
        table: dict[str, Any] = self._current()[1].memories.setdefault(spread, spread.new_memory())
        return table

    @property
    def slots(self) -> list[str | None]:
        return list(self._table["slots"])

    def matrix(self) -> Matrix:
        """The state of each pair's scene, and the odds of each ending."""
        return self._spread.matrix()

    def deal(self, context: str | None = None) -> None:
        """Fills every slot, and puts that context in play."""
        self._spread.check_tokens((), context)
        interpreter, state = self._current()
        run = Run().begin(interpreter.plain, state.next_draws())
        self._table["context"], self._table["slots"] = self._spread.deal(run, context)
        state.texts += 1

    def place(self, token: str, slot: int | None = None) -> None:
        """Lays a token in a slot, or in the first empty one. One that is laid already moves."""
        self._spread.check_tokens([token], self._table["context"])
        slots = [None if laid == token else laid for laid in self.slots]
        if slot is None and None not in slots:
            raise NarrativeError("every slot is full", fix="Name the slot to replace.")
        slots[slots.index(None) if slot is None else self._checked(slot)] = token
        self._table["slots"] = slots

    def swap(self, first: int, second: int) -> None:
        slots = self._table["slots"]
        slots[first], slots[second] = slots[self._checked(second)], slots[self._checked(first)]

    def remove(self, slot: int) -> None:
        """Once no token is left, all are in play again."""
        self._table["slots"][self._checked(slot)] = None
        if not any(self.slots):
            self._table["context"] = None

    def _checked(self, slot: int) -> int:
        if slot not in range(len(self.slots)):
            message = f"there is no slot {slot!r}: they run from 0 to {len(self.slots) - 1}"
            raise NarrativeError(message)
        return slot

    def read(self, *, lens: str | None = None, rearrange: float | None = None) -> Reading:
        """Reads the tokens that are laid, passing over empty slots."""
        tokens, (interpreter, state) = [token for token in self.slots if token], self._current()
        if len(tokens) < 2:
            raise NarrativeError("a reading needs at least two tokens", fix="Place some, or deal.")
        call = ReadingCall(tokens, self._table["context"], lens, rearrange)
        with suppress(NotReached):  # The origin often saves a cast for the spread.
            return call.make(interpreter, self._symbol, None, state.next_draws(), state)
        name = str(self._spread.node.trail[0])
        return call.make(interpreter, name, None, state.next_draws(), state)
