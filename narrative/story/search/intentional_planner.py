"""Plots for a story whose cast have minds."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass

from narrative.errors import NarrativeError
from narrative.seeds import stream
from narrative.story.beliefs.space import Minds, View
from narrative.story.heuristics.epistemic_ff import Estimator
from narrative.story.heuristics.ff import relaxed
from narrative.story.moves import Move
from narrative.story.scheming import Schemer, states_in
from narrative.story.search.classical_planner import Course, Plotter, fixed_weight, routes
from narrative.story.search.shuffling import rotations
from narrative.story.task.actions import Action
from narrative.story.task.task import World
from narrative.story.task.terms import Fixed, State, Term, belief_depth, call
from narrative.story.task.transitions import MOST_TRIGGERS, Step, endless
from narrative.story.task.wants import Bounds

_MOST_VIEWS_KEPT = 150_000
_MOST_ESTIMATORS = 8


@dataclass
class Moment:
    """What a step was to the minds. It hangs on the step, for the telling."""

    before: View
    after: View
    move: Move


class Company:
    """A world's minds, with all that has been worked out about them."""

    def __init__(self, world: World) -> None:
        self.world, names = world, list(world.grounding.minds)
        scores = [self._total(world.wants.get(name, [])) for name in names]
        self.minds = Minds(world, names, scores)
        self.goals = {
            name: call("not", call("not", call("and", *[need.term for need in needs])))
            for name, needs in world.whole_goals.items()
        }
        self._estimators: dict[tuple[State, ...], Estimator] = {}

    @staticmethod
    def _total(wants: Sequence[Term]) -> Term:
        total: Term = wants[0] if wants else Fixed(0)
        for want in wants[1:]:
            total = call("+", total, want)
        return total

    @staticmethod
    def of(world: World) -> "Company":
        company: Company | None = world.notes.get(Company)
        if company is None or len(company.minds) > _MOST_VIEWS_KEPT:
            company = world.notes[Company] = Company(world)
        return company

    def depth(self, bounds: Bounds) -> int:
        return (
            bounds.depth + 1 + max(self.minds.deepest_read, *map(belief_depth, self.goals.values()))
        )

    def first_view(self, state: State, bounds: Bounds) -> View:
        return self.minds.first_view(state, self.world.first_beliefs, self.depth(bounds))

    def estimator(self, view: View) -> Estimator:
        """The file's own start usually covers the view. Either way, earlier plots have no say."""
        world, held = self.world, states_in([view])
        written = rotations(world, world.state_from(world.model.start.get))
        usual = self._estimator_from(
            (*written, *states_in([self.minds.first_view(written[0], world.first_beliefs, 3)]))
        )
        return usual if all(map(usual.covers, held)) else self._estimator_from((*written, *held))

    def _estimator_from(self, states: tuple[State, ...]) -> Estimator:
        if (found := self._estimators.get(states)) is None:
            found = Estimator(self.minds, states, [*self.minds.scores, *self.goals.values()])
            first, *others = list(self._estimators.items()) or [(states, found)]
            self._estimators = dict([first, *others[-_MOST_ESTIMATORS:], (states, found)])
        return found

    def steps(self, view: View, move: Move | None) -> tuple[list[Step], View]:
        """The move, if any, then the triggers that change the world or have something to tell."""
        minds, steps = self.minds, list[Step]()
        for _ in range(MOST_TRIGGERS):
            if move is None and (trigger := minds.next_trigger(view)):
                move = Move(trigger)
            if move is None:
                if (inner := minds.settled_within(view)) is view:
                    return steps, view
                view = inner
                continue
            action, before, view = move.action, view, minds.changed(view, move.action)
            if not action.event.trigger or action.event.text or before.facts is not view.facts:
                moment = Moment(before, view, move)
                steps.append(Step(action, before.facts.values, view.facts.values, moment))
            move = None
        raise endless(action)

    def beginnings(self, state: State, bounds: Bounds) -> list[tuple[list[Step], View]]:
        found = []
        for steps in self.world.beginnings(state):
            opens = bool(steps) and not steps[0].action.event.trigger
            view = self.first_view(steps[0].before if opens else state, bounds)
            if not opens or self.minds.holds(view, steps[0].action):
                found.append(self.steps(view, Move(steps[0].action) if opens else None))
        return found


def tastes_from(
    draw: Callable[[], float], world: World, spread: float
) -> Callable[[Action], float]:
    """What each action costs beyond a step, by chance and by its weight, so that plots differ."""
    events = {event: draw() for event in world.model.events.values()}
    costs = {a: spread * (events[a.event] + draw()) / fixed_weight(a) for a in world.actions}
    return costs.__getitem__


class MotivePlotter(Plotter):
    """`free` names whoever needs no reasons, and `now` is where a game stands."""

    bounds: Bounds | None = None
    free: frozenset[int] = frozenset()
    now: View | None = None

    def plot(self, beginnings: list[list[Step]] | None = None, first_act: str = "") -> Course:
        world, model, company = self.world, self.model, Company.of(self.world)
        bounds = self.bounds or model.bounds
        ways = (
            [company.steps(self.now, None)] if self.now else company.beginnings(self.state, bounds)
        )
        if not ways:
            raise self._error("is impossible: no opening event's conditions can be met")
        tastes = tastes_from(self.draw, world, 0.5 if self.way == "shortest" else 2.0)
        schemers: list[Schemer] = []
        weights = self._opening_weights([steps for steps, _ in ways])
        for steps, start in self._shuffled(ways, weights or [1]):
            least, most = self.length or (0, bounds.events)
            opened = sum(not step.action.event.trigger for step in steps)
            for route in routes(
                world, lambda names: self._shuffled(names, [1] * len(names)), first_act
            ):
                goals, plan = [company.goals[name] for name in (*route, "")], None
                room = min(most, bounds.events) - opened
                while plan is None or (
                    self.way == "shortest" and len(plan) + opened > max(least, 1)
                ):
                    limit = model.limit // (8 if plan or any(s.gave_up for s in schemers) else 1)
                    schemer = Schemer(
                        company.minds,
                        company.estimator(start),
                        bounds._replace(events=room),
                        tastes,
                        limit,
                    )
                    schemer.reasoner.free = self.free
                    schemers.append(schemer)
                    fitting = (
                        p
                        for p in schemer.plans(start, goals, 1)
                        if least <= len(p) + opened <= most
                    )
                    if (found := next(fitting, None)) is None:
                        break
                    plan, room = found, len(found) - 1
                    if not plan:
                        break
                if plan is not None:
                    moves = list(self._told(company, start, plan))
                    return Course(steps, start.facts.values, [m.action for m in plan], route, moves)
        raise self._no_plot(schemers, [view.facts.values for _, view in ways])

    @staticmethod
    def _told(company: Company, view: View, plan: Sequence[Move]) -> Iterator[list[Step]]:
        for move in plan:
            steps, view = company.steps(view, move)
            yield steps

    def _no_plot(self, schemers: list[Schemer], starts: list[State]) -> NarrativeError:
        gave_up = any(schemer.gave_up for schemer in schemers)
        if lack := next(filter(None, (schemer.lack_of_reason() for schemer in schemers)), None):
            action, why = lack
            verdict = f"was not found in {self.model.limit:,} steps" if gave_up else "was not found"
            return NarrativeError(
                f"a plot for '{self.model.name}' {verdict}: {why}",
                (action.event.node.get("by") or action.event.node).location,
                "Give them something to gain under 'wants', or a way to learn what they need. "
                "For a longer scheme, raise 'max_reason' or 'belief_depth'. "
                "To let it happen for no reason, take them out of 'by'.",
            )
        self.starts, self.relaxation = starts, relaxed(self.world, starts)
        return self._gave_up() if gave_up else self._impossible()


def has_plot(world: World, state: State) -> bool:
    try:
        MotivePlotter(world, state, stream("deal", 0), "varied", world.model.length).plot()
    except NarrativeError:
        return False
    return True
