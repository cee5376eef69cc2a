"""A story as a game: someone picks among the events that are open now."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from copy import deepcopy
from functools import partial
from itertools import islice
from typing import Any, TypeVar, cast

from narrative.engine.interpreter import Interpreter, Request
from narrative.engine.runtime.run import Run
from narrative.engine.state import State, copy_of
from narrative.errors import NarrativeError, did_you_mean
from narrative.story.play.playable import Playable
from narrative.story.play.turn import Choice, Turn, new_game
from narrative.story.plot import Plot
from narrative.story.slicing import Search
from narrative.story.task.actions import Action, Narrowing
from narrative.story.task.domain import Domain

Result = TypeVar("Result")
_MOST_LISTED, _REPLACED = 30, ("beliefs", "minds", "cast")


def _meant(turn: Turn, choice: Choice | int | str) -> list[Action]:
    if isinstance(choice, Choice):
        options = turn.options(Narrowing([choice.event], choice.roles))
        options = (outcomes for outcomes in options if outcomes[0].roles == choice.roles)
    elif isinstance(choice, str):
        options = turn.options(Narrowing([choice]))
    else:
        options = (outcomes for at, outcomes in enumerate(turn.options()) if at == choice)
    if found := next(options, None):
        return found
    names = [str(outcomes[0]) for outcomes in islice(turn.options(), _MOST_LISTED + 1)]
    names[_MOST_LISTED:] = ["and more"] * (len(names) > _MOST_LISTED)
    fix = f"The choices are: {', '.join(names) or 'none'}."
    raise NarrativeError(f"{choice!r} is not open now", fix=fix)


def _narrowing(
    domain: Domain,
    members: Sequence[str],
    event: str | Iterable[str] | None,
    roles: Mapping[str, str],
) -> Narrowing:
    events = None if event is None else [event] if isinstance(event, str) else list(event)
    for what, names, known in (
        ("event", events or (), [*domain.events, "wait"]),
        ("role", roles, [role for event in domain.events.values() for role in event.roles]),
        ("member of the cast", [*members, *roles.values()], domain.cast),
    ):
        for name in (name for name in names if str(name) not in known):
            raise NarrativeError(f"there is no {what} '{name}'", fix=did_you_mean(str(name), known))
    return Narrowing(events, dict(roles), members)


class Play:
    """A story in play, from `Session.play`. Its world lives in the session's variables."""

    def __init__(
        self, current: Callable[[], tuple[Interpreter, State]], symbol: str | None, safe: bool
    ) -> None:
        self._current, self._symbol, self._safe = current, symbol, safe
        _ = self._game

    @property
    def _story(self) -> Playable:
        """Looked up each time, since a live grammar may have been edited."""
        return cast(Playable, self._current()[0].content.generator("story", self._symbol))

    @property
    def _game(self) -> dict[str, Any]:
        story, state = self._story, self._current()[1]
        if story not in state.memories:
            self._do(Turn.begin, keep=True, game=new_game())
        game: dict[str, Any] = state.memories[story]
        return game

    def _do(
        self,
        action: Callable[[Turn], Result],
        *,
        keep: bool = False,
        game: dict[str, Any] | None = None,
    ) -> Result:
        """Only a kept turn changes the session, so looking at the choices is free of effects."""
        # The largest parts are only ever replaced whole.
        played = game or {k: v if k in _REPLACED else deepcopy(v) for k, v in self._game.items()}
        (interpreter, state), results = self._current(), []
        story = self._story

        def turn(run: Run, depth: int) -> str:
            results.append(action(Turn(story.domain_for(run, played), run, played, self._safe)))
            if not keep:
                run.undo_to(0)
                run.assigned = {}
            return ""

        interpreter.make_with(interpreter.open, Request(""), state.next_draws(), state, turn)
        if keep:
            state.memories[story] = played
        else:
            state.texts -= 1
        return results[0]

    @property
    def text(self) -> str:
        """What was told last."""
        return str(self._game["text"])

    @property
    def ending(self) -> str | None:
        """The event that ended the story. With no ending and no choices, it is stuck."""
        name: str | None = self._game["ending"]
        return name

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

        def listed(turn: Turn) -> list[Choice]:
            only = _narrowing(turn.domain, members, event, roles or {})
            return [turn.choice(outcomes[0]) for outcomes in turn.options(only)]

        return self._do(listed)

    def choose(self, choice: Choice | int | str) -> str:
        """Takes a choice, its index or its event's name, and tells what follows."""
        return self._do(lambda turn: turn.choose(_meant(turn, choice)), keep=True)

    def plan(self, *, shortest: bool = False) -> Plot:
        """A plot from here to an ending. It changes nothing."""
        return self._do(lambda turn: turn.plan("shortest" if shortest else "varied"))

    def search(self, *, shortest: bool = False) -> Search:
        """`plan`, a slice at a time. It plans from the game as it is now."""
        return Search(partial(self._branch().plan, shortest=shortest))

    def _branch(self) -> "Play":
        interpreter, state = self._current()
        copy = copy_of(interpreter.content, state)
        return Play(lambda: (interpreter, copy), self._symbol, self._safe)

    @property
    def symbol(self) -> str:
        """The name of the story that is being played."""
        return str(self._story.node.trail[0])

    def situation(self) -> str:
        """A key that is the same for two games just if the same can happen in them from here."""
        return self._do(Turn.situation)

    def outcomes(self, choice: Choice | int | str) -> "list[tuple[Play, float]]":
        """A copy of the game after each way in which a choice can turn out, with its odds."""
        results = []
        for number, odds in enumerate(self._do(lambda turn: turn.odds(_meant(turn, choice)))):
            results.append((branch := self._branch(), odds))
            branch._do(lambda turn: turn.choose([_meant(turn, choice)[number]]), keep=True)  # noqa: B023, SLF001 (its own class)
        return results

    def restart(self) -> str:
        """Unsets what the game has set, and begins again."""
        variables = self._current()[1].variables
        for *holders, name in self._game["set"]:
            holder = variables
            for step in holders:
                holder = holder.get(step, {})
            holder.pop(name, None)
        return self._do(Turn.begin, keep=True, game=new_game())
