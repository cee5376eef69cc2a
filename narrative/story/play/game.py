"""A story as a game: someone picks among the events that are open now."""

from collections.abc import Callable, Mapping, Sequence
from copy import deepcopy
from functools import partial
from itertools import islice
from typing import Any

from narrative.engine.model.playable import MOST_LISTED, Choice, Game, Wanted, not_open
from narrative.engine.runtime.run import Run
from narrative.errors import NarrativeError, did_you_mean
from narrative.story.play.turn import Turn
from narrative.story.plot import Plot
from narrative.story.task.actions import Action, Narrowing
from narrative.story.task.domain import Domain

# The largest parts of a game, which are only ever replaced whole.
_REPLACED = "beliefs", "minds", "cast", "lines"


def _meant(turn: Turn, choice: Wanted) -> list[Action]:
    if isinstance(choice, Choice):
        options = turn.options(Narrowing([choice.event], choice.roles))
        options = (outcomes for outcomes in options if outcomes[0].roles == choice.roles)
    elif isinstance(choice, str):
        options = turn.options(Narrowing([choice]))
    else:
        options = (outcomes for at, outcomes in enumerate(turn.options()) if at == choice)
    if found := next(options, None):
        return found
    raise not_open(choice, [str(found[0]) for found in islice(turn.options(), MOST_LISTED + 1)])


def _narrowing(
    domain: Domain,
    members: Sequence[str],
    events: Sequence[str] | None,
    roles: Mapping[str, str],
) -> Narrowing:
    for what, names, known in (
        ("event", events or (), [*domain.events, "wait"]),
        ("role", roles, [role for event in domain.events.values() for role in event.roles]),
        ("member of the cast", [*members, *roles.values()], domain.cast),
    ):
        for name in (name for name in names if str(name) not in known):
            raise NarrativeError(f"there is no {what} '{name}'", fix=did_you_mean(str(name), known))
    return Narrowing(events, dict(roles), members)


class StoryGame(Game):
    """A turn of a story. It works on a copy of the game, which takes its place if it is kept."""

    def __init__(
        self, run: Run, memory: dict[str, Any], domain_for: Callable[..., Domain], safe: bool
    ) -> None:
        self._memory = memory
        played = {key: v if key in _REPLACED else deepcopy(v) for key, v in memory.items()}
        self._turn = Turn(domain_for(run, played), run, played, safe)

    def _keep(self) -> None:
        memory, before = self._memory, dict(self._memory)
        self._turn.run.on_undo(partial(_refill, memory, before))
        _refill(memory, self._turn.game)

    def begin(self) -> None:
        self._turn.begin()
        self._keep()

    def choices(
        self, members: Sequence[str], events: Sequence[str] | None, roles: Mapping[str, str]
    ) -> list[Choice]:
        turn = self._turn
        only = _narrowing(turn.domain, members, events, roles)
        return [turn.choice(outcomes[0]) for outcomes in turn.options(only)]

    def choose(self, choice: Wanted, outcome: int | None = None) -> None:
        outcomes = _meant(self._turn, choice)
        self._turn.choose(outcomes if outcome is None else [outcomes[outcome]])
        self._keep()

    def odds(self, choice: Wanted) -> list[float]:
        return self._turn.odds(_meant(self._turn, choice))

    def situation(self) -> str:
        return self._turn.situation()

    def plan(self, *, shortest: bool) -> Plot:
        return self._turn.plan("shortest" if shortest else "varied")


def _refill(memory: dict[str, Any], game: dict[str, Any]) -> None:
    memory.clear()
    memory.update(game)
