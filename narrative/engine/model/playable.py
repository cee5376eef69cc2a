"""The interface of the kinds that can be played, a choice at a time."""

from collections.abc import Iterable, Mapping, Sequence
from typing import Any, NamedTuple

from narrative.engine.model.kind import Kind
from narrative.engine.model.lines import Line, text_of
from narrative.engine.runtime.run import Run
from narrative.errors import NarrativeError

MOST_LISTED = 30


class _Choice(NamedTuple):
    label: str
    event: str
    roles: dict[str, str]


class Choice(_Choice):
    """Something that the player can do: its `label`, its `event`, and who fills its `roles`.

    In a dialogue, `event` is the choice's id, and `line` is its label as a `Line`.
    """

    line: Line | None = None


# A choice, its index, or the name of its event.
Wanted = Choice | int | str


def not_open(choice: object, names: Sequence[str]) -> NarrativeError:
    shown = [*names[:MOST_LISTED], *["and more"] * (len(names) > MOST_LISTED)]
    fix = f"The choices are: {', '.join(shown) or 'none'}."
    return NarrativeError(f"{choice!r} is not open now", fix=fix)


class Game:
    """A game, taken up for the length of one run.

    It keeps its place in `run.memory`, and says how to undo each change. `Play` undoes all but
    what `begin`, `start` and `choose` do.
    """

    def begin(self) -> None:
        """Plays up to the first choice, from a new memory."""
        raise NotImplementedError

    def start(self, node: str | None) -> None:
        """Plays up to a choice from that place, and forgets nothing."""
        fix = "To begin a story again, restart it."
        raise NarrativeError("only a dialogue can start from a node", fix=fix)

    def choices(
        self, members: Sequence[str], events: Sequence[str] | None, roles: Mapping[str, str]
    ) -> list[Choice]:
        """The open choices that involve all `members`, are of one of `events`, and have `roles`."""
        raise NotImplementedError

    def choose(self, choice: Wanted, outcome: int | None = None) -> None:
        """Plays up to the next choice. `outcome` is an index into `odds`, or None for chance."""
        raise NotImplementedError

    def odds(self, choice: Wanted) -> list[float]:
        """The odds of each way in which a choice can turn out."""
        return [1.0]

    def situation(self) -> str:
        """A key that is the same for two games just if the same can happen in them from here."""
        raise NotImplementedError

    def plan(self, *, shortest: bool) -> Any:
        """A `Plot` from here to an ending."""
        raise NotImplementedError


class Playable(Kind):
    """A generator that `Session.play`, the server, the studio and the Twee export can play."""

    def game(self, run: Run, *, safe: bool) -> Game:
        raise NotImplementedError

    def lines(self, memory: Any) -> list[Line]:
        """What the last turn told."""
        raise NotImplementedError

    def text(self, memory: Any) -> str:
        """Those lines as one text."""
        return text_of(self.lines(memory))

    def ending(self, memory: Any) -> str | None:
        """The name of the ending, once the game has reached one."""
        raise NotImplementedError

    def visits(self, memory: Any) -> dict[str, int]:
        """How often each of its nodes has been entered, if it has nodes."""
        return {}

    def changed(self, memory: Any) -> Iterable[tuple[Sequence[str], Any]]:
        """For a restart: each variable that the game has set, with the value to put back."""
        return ()
