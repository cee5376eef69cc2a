"""A story as a game: someone picks among the events that are open now."""

from collections.abc import Callable
from copy import deepcopy
from itertools import accumulate
from typing import Any, NamedTuple, TypeVar

from narrative.engine import state as sessions
from narrative.engine.kind import Kind
from narrative.engine.maker import Maker, Request
from narrative.engine.run import Run
from narrative.engine.seeds import stream
from narrative.engine.values import Record
from narrative.errors import NarrativeError
from narrative.kinds.wordings import restore_wordings, save_wordings
from narrative.story.grounding import Action
from narrative.story.model import Model, Path, is_private
from narrative.story.plot import Plot
from narrative.story.plotting import Plotter, can_be_won
from narrative.story.shuffling import shuffled
from narrative.story.stage import Narration, narrate, reader, world_for
from narrative.story.telling import Teller
from narrative.story.terms import State
from narrative.story.world import Step

Result = TypeVar("Result")


class Choice(NamedTuple):
    label: str
    event: str
    roles: dict[str, str]


def new_game() -> dict[str, Any]:
    """What a session keeps of a game, beside the world itself, which is in its variables."""
    return {
        "marks": {},
        "cast": {},
        "introduced": [],
        "wordings": {},
        "act": None,
        "text": None,
        "ending": None,
        "set": [],
    }


class _Turn:
    """A game, taken up for the length of one run."""

    def __init__(self, model: Model, run: Run, game: dict[str, Any], safe: bool) -> None:
        self.model, self.run, self.game, self.safe = model, run, game, safe
        outer = reader(model, run)

        def read(path: Path) -> Any:
            return game["marks"].get(".".join(path)) if is_private(path) else outer(path)

        self.world = world_for(model, read)
        self.state = self.world.state_from(read)
        self.act: str = game["act"] if game["act"] in model.acts else next(iter(model.acts), "")
        self.teller = Teller(model, run)
        self.teller.members = {name: Record(dict(fields)) for name, fields in game["cast"].items()}
        self.teller.introduced = set(game["introduced"])
        self.teller.histories = restore_wordings(model.tellings, game["wordings"])

    def is_won(self, state: State, act: str) -> bool:
        is_last = not act or (not self.model.acts[act].following and self.world.reached(act, state))
        return is_last and self.world.reached("", state)

    def options(self) -> list[list[Action]]:
        """Each choice, as the outcomes that it can have."""
        state = self.world.settled(self.state)
        options: dict[object, list[Action]] = {}
        for action in [] if self.is_won(state, self.act) else self.world.open(state):
            if not self.safe or can_be_won(self.world, self.world.after(state, action), self.act):
                options.setdefault((action.event, *action.roles.values()), []).append(action)
        return list(options.values())

    def choice(self, action: Action) -> Choice:
        event, facts = action.event, self.world.facts(self.state)
        self.teller.new_paragraph()
        label = self.teller.tell(event.label, facts, action.roles)
        if not label:
            names = [self.run.text(self.teller.value(m, facts)) for m in action.roles.values()]
            words = event.name.replace("_", " ")
            label = words[:1].upper() + words[1:] + (f": {', '.join(names)}" if names else "")
        return Choice(label, event.name, dict(action.roles))

    def begin(self) -> str:
        for name in self.model.cast:  # Names are fixed now, so that labels and texts agree.
            self.game["cast"][name] = self.run.settled(self.teller.member(name), 0)
        self.teller.members = {name: Record(dict(f)) for name, f in self.game["cast"].items()}
        self.state = shuffled(self.world, self.state, self.run.pick)
        ways = self.world.beginnings(self.state)
        if self.safe:
            ways = [
                w
                for w in ways
                if can_be_won(self.world, w[-1].after if w else self.state, self.act)
            ]
        if not ways:
            Plotter(self.world, self.state, self.run.random, "varied", None).plot()  # It says why.
        weights = [float(way[0].action.odds[0](way[0].before)) if way else 1 for way in ways]
        narration = Narration(self.world, self.teller)
        if self.act:
            narration.begin_act(self.act, self.state)
        return self._take(narration, ways[self.run.pick_weighted(list(accumulate(weights)))], None)

    def choose(self, outcomes: list[Action]) -> str:
        steps = self.world.settle(self.state)  # The host may have set off a trigger.
        state = steps[-1].after if steps else self.state
        chances = list(accumulate(float(action.odds[1](state)) for action in outcomes))
        steps += self.world.steps(state, outcomes[self.run.pick_weighted(chances)])
        return self._take(Narration(self.world, self.teller), steps, self.state)

    def _take(self, narration: Narration, steps: list[Step], before: State | None) -> str:
        narration.add(steps)
        state, game = steps[-1].after if steps else self.state, self.game
        for _ in range(2 * len(self.model.acts)):
            following = self.model.acts[self.act].following
            if not following or not self.world.reached(self.act, state):
                break
            names = [name for name in following if can_be_won(self.world, state, name)] or following
            self.act = names[self.run.pick(len(names))]
            narration.begin_act(self.act, state)
        for slot, path in enumerate(self.world.paths):
            if is_private(path):
                game["marks"][".".join(path)] = state[slot]
            elif state[slot] != (before and before[slot]):
                self.run.assign(path, _thawed(state[slot]))
                game["set"] += [list(path)] * (list(path) not in game["set"])
        has_ended = self.is_won(state, self.act) or self.world.is_over(state)
        game.update(
            act=self.act,
            text=narration.text,
            ending=(steps[-1].action.event.name if steps else "") if has_ended else None,
            introduced=sorted(self.teller.introduced),
            wordings=save_wordings(self.teller.histories),
        )
        return narration.text


def _thawed(value: Any) -> Any:
    return [_thawed(item) for item in value] if isinstance(value, tuple) else value


class Play:
    """Made by `Session.play`. The world lives in the session's variables, and is saved with it."""

    def __init__(
        self, maker: Maker, state: sessions.State, kind: Kind, model: Model, safe: bool
    ) -> None:
        self._maker, self._state, self._kind = maker, state, kind
        self._model, self._safe = model, safe
        if kind not in state.memories:
            self._do(_Turn.begin, keep=True, game=new_game())

    def _do(
        self,
        action: Callable[[_Turn], Result],
        *,
        keep: bool = False,
        game: dict[str, Any] | None = None,
    ) -> Result:
        """Only a kept turn changes the session, so looking at the choices is free of effects."""
        state, results = self._state, []
        game = game or deepcopy(state.memories[self._kind])

        def turn(run: Run, depth: int) -> str:
            results.append(action(_Turn(self._model, run, game, self._safe)))
            if not keep:
                run.undo_to(0)
                run.assigned = {}
            return ""

        program, draw = self._maker.open, stream(state.seed, state.texts)
        self._maker.make_with(
            lambda d: Run().begin(program, d), program, Request(""), draw, state, turn
        )
        if keep:
            state.memories[self._kind] = game
        else:
            state.texts -= 1
        return results[0]

    @property
    def text(self) -> str:
        """What was told last."""
        return str(self._state.memories[self._kind]["text"])

    @property
    def ending(self) -> str | None:
        """The event that ended the story. With no ending and no choices, it is stuck."""
        name: str | None = self._state.memories[self._kind]["ending"]
        return name

    @property
    def choices(self) -> list[Choice]:
        return self._do(lambda turn: [turn.choice(outcomes[0]) for outcomes in turn.options()])

    def choose(self, choice: Choice | int | str) -> str:
        """Takes a choice, its index or its event's name, and tells what follows."""

        def take(turn: _Turn) -> str:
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

        def look_ahead(turn: _Turn) -> Plot:
            way = "shortest" if shortest else "varied"
            plotter = Plotter(turn.world, turn.state, turn.run.random, way, None)
            course = plotter.plot([turn.world.settle(turn.state)], turn.act)
            return narrate(turn.world, turn.teller, course)[0]

        return self._do(look_ahead)

    def restart(self) -> str:
        """Unsets what the game has set, and begins again."""
        variables = self._state.variables
        for *holders, name in self._state.memories[self._kind]["set"]:
            holder = variables
            for step in holders:
                holder = holder.get(step, {})
            holder.pop(name, None)
        return self._do(_Turn.begin, keep=True, game=new_game())
