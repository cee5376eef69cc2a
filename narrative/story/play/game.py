"""A story as a game: someone picks among the events that are open now."""

from collections.abc import Callable, Iterator, Mapping
from copy import deepcopy
from functools import partial
from typing import Any, TypeVar

from narrative.engine.compiler.program import Program
from narrative.engine.interpreter import Interpreter, Request
from narrative.engine.model.kind import Key, Kind
from narrative.engine.model.symbols import Content
from narrative.engine.runtime.run import Run
from narrative.engine.state import State, copy_of
from narrative.errors import NarrativeError
from narrative.seeds import stream
from narrative.story.play.turn import Choice, Turn, is_sound, new_game
from narrative.story.plot import Plot
from narrative.story.slicing import Search
from narrative.story.task.domain import Model

Result = TypeVar("Result")


class Playable(Kind):
    """A generator that can be played. Its memory in a session is the game."""

    content: Content
    keys = {"story": Key("What messages call it.", {})}

    def model_for(self, run: Run, game: dict[str, Any]) -> Model:
        raise NotImplementedError

    def sample_model(self, variables: Mapping[str, Any] | None = None) -> tuple[Model, Run]:
        """A model to check or draw, and a run that gives its starting values."""
        run = Run().begin(Program(self.content, any_variable=True), stream("", 0))
        run.variables = {**run.variables, **(variables or {})}
        return self.model_for(run, new_game()), run

    def restore(self, data: Any) -> dict[str, Any]:
        """`beliefs` and `hopes` are only in the games of stories with minds."""
        game = {key: data[key] for key in new_game()}
        game |= {key: data[key] for key in ("beliefs", "hopes") if key in data}
        if not is_sound(game):
            raise ValueError("its game is not in the form that play keeps")
        return game


def _turn(model: Model, run: Run, game: dict[str, Any], safe: bool) -> Turn:
    turn = Turn(model, run, game, safe)
    if not turn.world.has_minds:
        return turn
    from narrative.story.play.other_characters import RivalsTurn

    return RivalsTurn(model, run, game, safe)


class Play:
    """Made by `Session.play`. The world lives in the session's variables, and is saved with it."""

    def __init__(
        self,
        current: Callable[[], tuple[Interpreter, State]],
        find_story: Callable[[Content], Playable],
        safe: bool,
    ) -> None:
        self._current, self._find_story, self._safe = current, find_story, safe
        _ = self._game

    @property
    def _story(self) -> Playable:
        """Looked up each time, since a live grammar may have been edited."""
        return self._find_story(self._current()[0].content)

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
        played = game or deepcopy(self._game)
        (interpreter, state), results = self._current(), []
        story = self._story

        def turn(run: Run, depth: int) -> str:
            results.append(action(_turn(story.model_for(run, played), run, played, self._safe)))
            if not keep:
                run.undo_to(0)
                run.assigned = {}
            return ""

        program, draw = interpreter.open, stream(state.seed, state.texts)
        interpreter.make_with(
            lambda d: Run().begin(program, d), program, Request(""), draw, state, turn
        )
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
        return self._do(lambda turn: [turn.choice(outcomes[0]) for outcomes in turn.options()])

    def choose(self, choice: Choice | int | str) -> str:
        """Takes a choice, its index or its event's name, and tells what follows."""

        def take(turn: Turn) -> str:
            options = turn.options()
            for index, (first, *_) in enumerate(options):
                if isinstance(choice, Choice):
                    is_meant = (choice.event, choice.roles) == (first.event.name, first.roles)
                else:
                    is_meant = choice in (index, first.event.name)
                if is_meant:
                    return turn.choose(options[index])
            open_now = ", ".join(str(outcomes[0]) for outcomes in options) or "none"
            raise NarrativeError(f"{choice!r} is not open now", fix=f"The choices are: {open_now}.")

        return self._do(take, keep=True)

    def plan(self, *, shortest: bool = False) -> Plot:
        """A plot from here to an ending. It changes nothing."""
        return self._do(lambda turn: turn.plan("shortest" if shortest else "varied"))

    def search(self, *, shortest: bool = False) -> Search:
        """`plan`, a slice at a time. It plans from the game as it is now."""
        return Search(partial(self._branch().plan, shortest=shortest))

    def _branch(self) -> "Play":
        interpreter, state = self._current()
        copy = copy_of(interpreter.content, state)
        return Play(lambda: (interpreter, copy), self._find_story, self._safe)

    def _situation(self) -> str:
        """The same for two games just if the same can happen in them from here."""
        return self._do(lambda turn: turn.situation())

    def _way_on(self) -> list[tuple[str, dict[str, str]]]:
        """The choices that lead to an ending, if any are found."""
        try:
            return [(e.name, e.roles) for e in self.plan().events if not e.trigger]
        except NarrativeError:
            return []

    def _results(self, index: int) -> "Iterator[tuple[Play, float]]":
        """The game after each way in which a choice can turn out, with its odds."""
        for number, odds in enumerate(self._do(lambda turn: turn.odds(turn.options()[index]))):
            branch = self._branch()
            branch._do(lambda turn: turn.choose([turn.options()[index][number]]), keep=True)  # noqa: B023
            yield branch, odds

    def restart(self) -> str:
        """Unsets what the game has set, and begins again."""
        variables = self._current()[1].variables
        for *holders, name in self._game["set"]:
            holder = variables
            for step in holders:
                holder = holder.get(step, {})
            holder.pop(name, None)
        return self._do(Turn.begin, keep=True, game=new_game())
