"""A turn of a game in which the rest of the cast answer the player, each for their own reasons."""

from collections.abc import Iterator
from contextlib import suppress
from functools import partial
from itertools import accumulate
from typing import Any

from narrative.engine.runtime.run import Run
from narrative.story.beliefs.space import View
from narrative.story.moves import Move
from narrative.story.narration.intentions import MotiveNarration
from narrative.story.narration.narrator import narrate
from narrative.story.play.turn import Turn
from narrative.story.plot import Plot
from narrative.story.search.classical import Budget, GaveUp
from narrative.story.search.explanations import Reasoner
from narrative.story.search.intentional import FIRST_EFFORT, Aim, Unsure
from narrative.story.search.intentional_planner import Company, MotivePlotter, has_plot, tastes_from
from narrative.story.search.shuffling import shuffled
from narrative.story.task.actions import Action
from narrative.story.task.domain import Event, Model, frozen
from narrative.story.task.terms import Fixed, State, compiled
from narrative.story.task.transitions import Step

_EFFORTS = FIRST_EFFORT, FIRST_EFFORT * 4, FIRST_EFFORT * 16
WAIT = "wait"


class RivalsTurn(Turn):
    """The game keeps beliefs as differences from the world, so all see what the host changes."""

    def __init__(self, model: Model, run: Run, game: dict[str, Any], safe: bool) -> None:
        super().__init__(model, run, game, safe)
        self.company = Company.of(self.world)
        self.minds = self.company.minds
        self.player = self.world.grounding.minds.get(model.player)
        self.view = self._restored(game.get("beliefs"))
        self._wait = Action(Event(model.node, name=WAIT), {}, None, [], {}, Fixed(1), Fixed(1))

    def _restored(self, saved: list[dict[str, Any]] | None) -> View:
        if not saved:
            return self.company.first_view(self.state, self.model.bounds)
        slots = {".".join(path): slot for slot, path in enumerate(self.world.paths)}
        made: dict[tuple[int, int], View] = {}

        def build(number: int, depth: int) -> View:
            """A mind that the save lacks, after an edit, agrees with the level above."""
            if (number, depth) not in made:
                values, entry = list(self.state), saved[number]
                for name in entry["differs"].keys() & slots.keys():
                    values[slots[name]] = frozen(entry["differs"][name])
                facts = self.minds.facts(tuple(values))
                numbers = (entry["views"].get(name, number) for name in self.minds.names if depth)
                views = tuple(build(inner, depth - 1) for inner in numbers)
                made[number, depth] = (
                    self.minds.view(facts, views) if views else self.minds.alone(facts)
                )
            return made[number, depth]

        return build(0, self.company.depth(self.model.bounds))

    def _saved(self, root: View) -> list[dict[str, Any]]:
        views, numbers = [root], {root: 0}
        names = [".".join(path) for path in self.world.paths]
        entries = []
        for view in views:
            inner = dict(zip(self.minds.names, view.views, strict=True)) if view.depth else {}
            for held in inner.values():
                if numbers.setdefault(held, len(views)) == len(views):
                    views.append(held)
            pairs = zip(names, view.facts.values, root.facts.values, strict=True)
            differs = {name: value for name, value, truth in pairs if value != truth}
            entries.append({"differs": differs, "views": {n: numbers[v] for n, v in inner.items()}})
        return entries

    def situation(self) -> str:
        return super().situation() + repr(self._saved(self.view))

    def _reasoner(self, view: View) -> Reasoner:
        tastes = tastes_from(lambda: 0.0, self.world, 0)
        budget, estimator = Budget(self.model.limit), self.company.estimator(view)
        reasoner = Reasoner(self.minds, estimator, self.model.bounds, budget, tastes)
        reasoner.free = frozenset(() if self.player is None else [self.player])
        return reasoner

    def _willing(self, reasoner: Reasoner, view: View, action: Action, effort: int) -> Move | None:
        with suppress(GaveUp):
            reasons = reasoner.reasons(view, action, Aim([], 0, 0), 0, effort)
            if reasons is not None and not isinstance(reasons, Unsure):
                return Move(action, reasons)
        return None

    def _is_players(self, action: Action) -> bool:
        actors = [action.roles.get(actor, actor) for actor in action.event.by]
        return not actors or not self.model.wants or self.model.player in actors

    def _moves(self, view: View) -> dict[Action, Move]:
        """What the player can do. Anyone else whom it takes must be willing."""
        reasoner = self._reasoner(view)
        own = filter(self._is_players, self.minds.open(view))
        moves = (self._willing(reasoner, view, action, _EFFORTS[-1]) for action in own)
        return {move.action: move for move in moves if move}

    def _open(self) -> list[Action]:
        return list(self._moves(self.minds.settled(self.view)))

    def options(self) -> list[list[Action]]:
        options, view = super().options(), self.minds.settled(self.view)
        has_others = not self._has_ended(view) and not all(
            map(self._is_players, self.minds.open(view))
        )
        # With nothing else to do, waiting is offered only if it would get somewhere.
        if has_others and (options or next(self._answers(view), None)):
            options.append([self._wait])
        return options

    def _has_ended(self, view: View) -> bool:
        goals = [self.act, ""] if self.act else [""]
        is_last = not self.act or not self.model.acts[self.act].following
        is_won = is_last and all(self._holds(goal, view) for goal in goals)
        return is_won or self.world.is_over(view.facts.values)

    def _holds(self, goal: str, view: View) -> bool:
        return bool(compiled(self.company.goals[goal])(view))

    def reached(self, goal: str, state: State) -> bool:
        return self._holds(goal, self.minds.settled(self.view))

    def _dealt(self) -> State:
        return shuffled(self.world, self.state, self.run, partial(has_plot, self.world))

    def _answers(self, view: View) -> Iterator[tuple[list[Step], View]]:
        """Each of the others takes the first step of the shortest plan that they can think of."""
        for who in range(len(self.minds.names)):
            reasoner = self._reasoner(view)
            own = [a for a in self.minds.open(view) if who in a.by and not self._is_players(a)]
            for effort in () if self._has_ended(view) else _EFFORTS:
                moves = [move for a in own if (move := self._willing(reasoner, view, a, effort))]
                sizes = [len(r.rest) for move in moves for r in move.reasons if r.who == who]
                if best := [m for m, size in zip(moves, sizes, strict=True) if size == min(sizes)]:
                    odds = [self.world.weight(m.action, view.facts.values, own) for m in best]
                    move = best[self.run.pick_weighted(list(accumulate(odds)))]
                    steps, view = self.company.steps(view, move)
                    yield steps, view
                    break

    def _narration(self) -> MotiveNarration:
        narration = MotiveNarration(self.world, self.teller)
        narration.hopes = self.game.setdefault("hopes", {})
        narration.witness = None if self._has_ended(self.view) else self.player
        return narration

    def _arrive(self, view: View) -> None:
        self.view, self.game["beliefs"] = view, self._saved(view)

    def _first_steps(self) -> list[Step]:
        ways = self.company.beginnings(self.state, self.model.bounds)
        if not ways:
            self.plotter(MotivePlotter, "varied").plot()  # It says why.
        steps, view = ways[self._pick_beginning([steps for steps, _ in ways])]
        self._arrive(view)
        return steps

    def _steps(self, action: Action) -> list[Step]:
        steps, view = self.company.steps(self.view, None)
        if action is not self._wait:
            more, view = self.company.steps(view, self._moves(view)[action])
            steps += more
        answers = list(self._answers(view))
        self._arrive(answers[-1][1] if answers else view)
        return steps + [step for more, _ in answers for step in more]

    def plan(self, way: str) -> Plot:
        plotter = self.plotter(MotivePlotter, way)
        plotter.now, plotter.free = self.view, self._reasoner(self.view).free
        return narrate(self.world, self.teller, plotter.plot(None, self.act), MotiveNarration)[0]
