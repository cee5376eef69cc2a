"""One turn of a story as a game: what is open, and what follows from a choice."""

from itertools import accumulate
from typing import Any, NamedTuple, TypeVar

from narrative.engine.runtime.run import Run
from narrative.engine.runtime.values import Record
from narrative.engine.selection.wordings import restore_wordings, save_wordings
from narrative.story.narration.narrator import Narration, narrate, reader, world_for
from narrative.story.narration.referring_expressions import Teller
from narrative.story.plot import Plot
from narrative.story.search.classical_planner import Plotter, can_be_won
from narrative.story.search.shuffling import shuffled
from narrative.story.task.actions import Action
from narrative.story.task.domain import Model, is_private
from narrative.story.task.task import Read
from narrative.story.task.terms import State
from narrative.story.task.transitions import Step

AnyPlotter = TypeVar("AnyPlotter", bound=Plotter)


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


def is_sound(game: dict[str, Any]) -> bool:
    """Whether a saved game has the right shape, so that a damaged one is refused at once."""

    def each(items: Any, holder: Any, kind: Any) -> bool:
        return holder is items.__class__ and all(
            isinstance(item, kind) for item in (items.values() if holder is dict else items)
        )

    views = game.get("beliefs", [])
    return (
        each(game["marks"], dict, object)
        and each(game["cast"], dict, dict)
        and each(game["introduced"], list, str)
        and each(game["wordings"], dict, dict)
        and all(each(deck["used"], list, str) for deck in game["wordings"].values())
        and each([game["act"], game["text"], game["ending"]], list, str | None)
        and each(game["set"], list, list)
        and each(game.get("hopes", {}), dict, int)
        and all(each(view["differs"], dict, object) for view in views)
        and all(number in range(len(views)) for view in views for number in view["views"].values())
    )


def game_reader(model: Model, run: Run, game: dict[str, Any]) -> Read:
    outer = reader(model, run)
    return lambda path: game["marks"].get(".".join(path)) if is_private(path) else outer(path)


class Turn:
    """A game, taken up for the length of one run."""

    def __init__(self, model: Model, run: Run, game: dict[str, Any], safe: bool) -> None:
        self.model, self.run, self.game, self.safe = model, run, game, safe
        read = game_reader(model, run, game)
        self.world = world_for(model, read)
        self.state = self.world.state_from(read)
        self.act: str = game["act"] if game["act"] in model.acts else next(iter(model.acts), "")
        self.teller = Teller(model, run)
        self.teller.members = {name: Record(dict(fields)) for name, fields in game["cast"].items()}
        self.teller.introduced = set(game["introduced"])
        self.teller.histories = restore_wordings(model.tellings, game["wordings"])

    def reached(self, goal: str, state: State) -> bool:
        return self.world.reached(goal, state)

    def plotter(self, kind: type[AnyPlotter], way: str) -> AnyPlotter:
        return kind(self.world, self.state, self.run.random, way, None)

    def plan(self, way: str) -> Plot:
        course = self.plotter(Plotter, way).plot([self.world.settle(self.state)], self.act)
        return narrate(self.world, self.teller, course)[0]

    def _open(self) -> list[Action]:
        return self.world.open(self.world.settled(self.state))

    def _narration(self) -> Narration:
        return Narration(self.world, self.teller)

    def is_won(self, state: State, act: str) -> bool:
        is_last = not act or (not self.model.acts[act].following and self.reached(act, state))
        return is_last and self.reached("", state)

    def options(self) -> list[list[Action]]:
        """Each choice, as the outcomes that it can have."""
        state = self.world.settled(self.state)
        options: dict[object, list[Action]] = {}
        for action in [] if self.is_won(state, self.act) else self._open():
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
        self.state = self._dealt()
        narration = self._narration()
        if self.act:
            narration.begin_act(self.act, self.state)
        return self._take(narration, self._first_steps(), None)

    def _dealt(self) -> State:
        return shuffled(self.world, self.state, self.run)

    def _first_steps(self) -> list[Step]:
        ways = self.world.beginnings(self.state)
        if self.safe:
            ways = [
                w
                for w in ways
                if can_be_won(self.world, w[-1].after if w else self.state, self.act)
            ]
        if not ways:
            self.plotter(Plotter, "varied").plot()  # It says why.
        return ways[self._pick_beginning(ways)]

    def _pick_beginning(self, ways: list[list[Step]]) -> int:
        weights = [float(way[0].action.odds[0](way[0].before)) if way else 1 for way in ways]
        return self.run.pick_weighted(list(accumulate(weights)))

    def situation(self) -> str:
        facts = zip(self.world.paths, self.state, strict=True)
        return repr((self.act, [fact for fact in facts if fact[1] is not None]))

    def odds(self, outcomes: list[Action]) -> list[float]:
        state = self.world.settled(self.state)
        return [float(action.odds[1](state)) for action in outcomes]

    def choose(self, outcomes: list[Action]) -> str:
        action = outcomes[self.run.pick_weighted(list(accumulate(self.odds(outcomes))))]
        steps = self._steps(action)
        return self._take(self._narration(), steps, self.state)

    def _steps(self, action: Action) -> list[Step]:
        steps = self.world.settle(self.state)  # The host may have set off a trigger.
        return steps + self.world.steps(steps[-1].after if steps else self.state, action)

    def _take(self, narration: Narration, steps: list[Step], before: State | None) -> str:
        narration.add(steps)
        state, game = steps[-1].after if steps else self.state, self.game
        for _ in range(2 * len(self.model.acts)):
            following = self.model.acts[self.act].following
            if not following or not self.reached(self.act, state):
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
