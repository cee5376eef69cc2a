"""Searches a large world among the few who can matter, and among more when that fails."""

from collections import Counter
from collections.abc import Callable, Collection, Iterator, Sequence
from contextlib import suppress
from functools import partial
from itertools import count, islice
from math import inf
from typing import Any, cast

from narrative.errors import NarrativeError
from narrative.seeds import Draw, stream
from narrative.story.large.casting import Casting, subgoals_for
from narrative.story.large.focus import Focus
from narrative.story.large.matching import Matcher
from narrative.story.large.regression import Regression
from narrative.story.large.replay import has_reasons
from narrative.story.large.subgoals import Way
from narrative.story.large.world import World
from narrative.story.search.budget import Budget, BudgetExhausted
from narrative.story.search.classical import SearchProblem, without_idle_actions
from narrative.story.search.planner import Brief, Plan, Planner, routes
from narrative.story.search.solver import Solver
from narrative.story.task.actions import Action, Narrowing, PlanStep
from narrative.story.task.domain import Event
from narrative.story.task.fluents import Values
from narrative.story.task.grounding import TooLarge
from narrative.story.task.terms import all_hold
from narrative.story.task.transitions import State, Transition
from narrative.story.task.wants import Bounds

# Of the story's limit, the first search may use this share, and a focus may have this many actions.
_FIRST_SHARE, _ACTIONS_SHARE = 1 / 16, 1 / 6
# A state costs more to search in a task with more actions than this.
_USUAL_ACTIONS = 400
_STATES_TO_EXPLAIN, _STATES_FOR_A_STEP = 2_000, 8
_MOST_ROUTES, _MOST_OPENINGS, _MOST_SKETCHES, _WINS_KEPT = 8, 200, 60, 4


class WideningSolver(Solver):
    """A solver for a `World`. Every plan that it gives has been replayed there."""

    task: World

    def __init__(self, task: World) -> None:
        super().__init__(task)
        self._won: dict[str, list[tuple[list[PlanStep], Sequence[str]]]] = {}

    def beginnings(self, values: Values, bounds: Bounds | None = None) -> list[Transition]:
        world, depth = self.task, (bounds or self.domain.bounds).depth
        if not (events := [event for event in world.events if event.opening]):
            start = self.space.transition(self.space.initial(values, depth))
            if not world.opens_anywhere or any(self.space.open_actions(start.state, Narrowing())):
                return [start]
        some = (
            action for event in events or world.doable for action in self._openings(event, values)
        )
        return self.space.opened_by(dict.fromkeys(some), values, depth)

    def _openings(self, event: Event, values: Values) -> Iterator[Action]:
        """Each member fills each role once, with the others by a fixed chance."""
        world, draw, matcher = self.task, stream("openings", 0), Matcher(self.task, [event])
        fillers = {role: self.domain.fillers(event, role) for role in event.roles}
        given = [{role: name} for role, names in fillers.items() for name in names[:_MOST_OPENINGS]]
        for roles in given or [{}]:
            among = {role: sorted(names, key=lambda _: draw()) for role, names in fillers.items()}
            among |= {role: [name] for role, name in roles.items()}
            # An opening can make some of its conditions true, but others must be so already.
            for found in islice(world.grounder.ground(world.schemas[event], among), 1):
                yield from world.actions_of(event, found.roles)
                if not all_hold(found.tests, values):
                    yield from islice(matcher.applicable(values, Narrowing(roles=roles)), 1)

    def planner(self, draw: Draw, brief: Brief) -> Planner:
        return _Widening(self, draw, brief)

    def can_be_won(self, state: State, act: str = "", free: Collection[int] | None = None) -> bool:
        brief = Brief(
            free=range(len(self.task.agents)) if free is None else free,
            limit=self.domain.limit // 4,
        )
        search = _Widening(self, stream("deal", 0), brief, takes_any=True)
        start, wins = Transition([], state), self._won.setdefault(act, [])
        # What wins after one choice often wins after the one beside it.
        if any(search.replayed(start, steps, route, skips=True) for steps, route in wins):
            return True
        if (plan := search.find([start], act)) is not None:
            wins[:] = [(plan.moves(), plan.route), *wins][:_WINS_KEPT]
        return plan is not None

    def surveyable(self, values: Values) -> tuple[Solver, Values, str]:
        """The story among those who take part in one plot."""
        plan = self.plan(
            self.beginnings(values), stream("check", 0), Brief(length=self.domain.length)
        )
        start = self.space.values(plan.beginning.state)
        casting = Casting(self.task, plan.beginning.state, stream("check", 1))
        casting.add_actions(step.action for step in plan.steps())
        casting.add_motives(with_means=False)
        try:
            focus = Focus(
                self.task, casting.members, start, int(self.domain.limit * _ACTIONS_SHARE)
            )
        except TooLarge:
            raise self.domain.node.key_error(
                "even one plot of this story has too many in it to survey"
            ) from None
        return focus.solver, focus.written_starts[0], f" among {len(casting.members)} of its cast"


class _Widening(Planner):
    """One search. It sketches a plot by regression, and then searches among those in the sketch."""

    task: World

    def __init__(
        self, solver: WideningSolver, draw: Draw, brief: Brief, *, takes_any: bool = False
    ) -> None:
        """If it `takes_any` plot, a sketch that works is enough."""
        super().__init__(solver.task, solver.space, draw, brief)
        self.brief, self.act, self.takes_any = brief, "", takes_any
        self.needs_reasons = bool(self.domain.wants) and len(self.free) < len(self.task.agents)
        self._sketching, self._searching = Budget(self.limit), Budget(2 * self.limit)
        self._used: Counter[Action] = Counter()
        self._culprits: list[Action] = []
        self._impossible: Callable[[], NarrativeError] | None = None
        self._latest: Planner | None = None

    def find(self, beginnings: list[Transition], first_act: str = "") -> Plan | None:
        self.act = first_act
        for way in self.in_turn(beginnings):
            with suppress(BudgetExhausted):
                if plan := self._from(way):
                    return plan
                continue
            self.gave_up = True
            break
        return None

    def failure(self) -> NarrativeError:
        if (latest := self._latest) and (not self.gave_up or self.needs_reasons):
            latest.gave_up, latest.limit = self.gave_up, self.limit
            return latest.failure()
        return self._impossible() if self._impossible and not self.gave_up else super().failure()

    def _explained(self, goal: str, failed: Regression, free: list[str]) -> NarrativeError:
        """A second look follows the chain further, if that is quick."""
        state, budget = failed.subgoals.state, Budget(_STATES_TO_EXPLAIN)
        subgoals = subgoals_for(self.task, state, stream("why", 0), budget, free, is_authors=True)
        subgoals.is_thorough = True
        again = Regression(subgoals, [Way(0, subgoals.unmet(self.task.all_goals[goal]))])
        with suppress(BudgetExhausted):
            failed = again if again.plan() is None else failed
        return self.impossible(goal, failed.why_not())

    def _from(self, way: Transition) -> Plan | None:
        casting, domain = Casting(self.task, way.state, self.draw), self.domain
        casting.add_actions(step.action for step in way.steps[:1])
        for goal in filter(None, (domain.goal, *domain.acts.values())):
            casting.add_named(goal.needs)
        every = list(islice(routes(self.task, self.shuffled, self.act), _MOST_ROUTES + 1))
        possible, sketch, extras = every.copy(), None, 1
        for round_ in count():
            found = None
            while possible and found is None:
                route = possible[round_ % len(possible)]
                if (found := self._sketch(way.state, route, casting)) is None:
                    possible.remove(route)
            if not possible and len(every) <= _MOST_ROUTES and self.way != "plain":
                return None
            if found and not (self.needs_reasons or sketch):
                sketch = self._as_plan(way, found, route)
            if sketch and self.takes_any:
                return sketch
            if round_ or self.needs_reasons:
                casting.add_fixtures()
            casting.add_motives(with_means=round_ > 0)
            casting.add_extras(extras, rare_first=round_ > 0)
            try:
                plan, is_settled = self._among(
                    casting, way, round_, None if self.way == "shortest" else sketch
                )
            except (TooLarge, BudgetExhausted):
                plan, is_settled, self.gave_up = None, True, True
            if plan and sketch and self.way == "shortest":
                return min(plan, sketch, key=lambda plan: len(plan.transitions))
            if plan or sketch or is_settled:
                return plan or sketch
            extras = extras * 2 if round_ else extras
        return None

    # Sketching.

    def _sketch(self, state: State, route: Sequence[str], casting: Casting) -> list[Action] | None:
        """Follows relaxed plans, making a new one as each breaks down. None if impossible."""
        space, world, goals = self.space, self.task, [*route, ""]
        free, taken, seen = [world.agents[who] for who in self.free], list[Action](), {state}
        with suppress(BudgetExhausted):
            for turn in range(_MOST_SKETCHES):
                while goals and space.satisfies(state, goals[0]):
                    goals.pop(0)
                if not goals:
                    break
                budget = self._sketching
                subgoals = subgoals_for(world, state, self.draw, budget, free, is_authors=True)
                subgoals.favoured = casting.members
                for goal in reversed(goals[: 1 if turn else None]):
                    if clash := subgoals.clash(world.all_goals[goal]):
                        why = f"needs {' and '.join(map(str, clash))}, which cannot hold together"
                        self._impossible = partial(self.impossible, goal, why)
                        return None
                    needs = subgoals.unmet(world.all_goals[goal])
                    regression = Regression(subgoals, [Way(0, needs)], self._used)
                    if (actions := regression.plan()) is None:
                        if turn:
                            return taken
                        self._impossible = partial(self._explained, goal, regression, free)
                        return None
                casting.add_actions(actions or ())
                self._used.update(actions or ())
                for action in (a for a in actions or () if not a.event.trigger):
                    if not space.is_applicable(state, action):
                        action = space.holds(state, action) and space.rival(state, action) or action
                        if not space.is_applicable(state, action):
                            break
                        casting.add_actions([action])
                    state = space.successor(state, action)
                    taken.append(action)
                if state in seen:
                    break
                seen.add(state)
        return taken

    def _as_plan(self, way: Transition, actions: list[Action], route: Sequence[str]) -> Plan | None:
        problem = SearchProblem(self.space, cast(Any, None), [*route, ""], self._sketching)
        if (kept := problem.replayed(start := problem.node(way.state), actions)) is None:
            return None
        kept = kept if self.takes_any else without_idle_actions(problem, start, kept)
        return self.replayed(way, list(map(PlanStep, kept)), route)

    # Searching.

    def _among(
        self, casting: Casting, way: Transition, round_: int, sketch: Plan | None
    ) -> tuple[Plan | None, bool]:
        """With no plan, also whether more members could not help.

        Where a `sketch` works already, this is only for variety, and is soon given up.
        """
        most = 0 if sketch else int(self.limit * _ACTIONS_SHARE)
        focus = Focus(self.task, casting.members, casting.values, max(most, 2 * _USUAL_ACTIONS))
        weight = max(len(focus.actions) / _USUAL_ACTIONS, 1)
        self._searching.spend(len(focus.actions) + 1)
        share = 1 if casting.is_whole else min(_FIRST_SHARE * 2**round_, 1)
        if sketch and not self.domain.is_walked:
            share = min(share, _STATES_FOR_A_STEP * (len(sketch.transitions) + 1) / self.limit)
        opened = way.events
        least, longest = self.length or (0, 0)
        brief = self.brief._replace(
            length=self.length and (least - opened, longest - opened),
            bounds=self.bounds._replace(events=self.bounds.events - opened),
            free=focus.own_minds(self.free),
            limit=max(int(self.limit * share / weight), 1),
        )
        planner = self._latest = focus.solver.planner(self.draw, brief)
        found = planner.find(
            [Transition([], focus.narrowed(way.state, self.bounds.depth))], self.act
        )
        if found is None:
            self.gave_up |= planner.gave_up and casting.is_whole
            self._searching.spend(int(self.limit * share) * planner.gave_up)
            return None, casting.is_whole
        steps = list(map(focus.widened, found.moves()))
        plan = self.replayed(way, steps, found.route)
        casting.add_actions(self._culprits)
        return plan, False

    def replayed(
        self,
        way: Transition,
        steps: Sequence[PlanStep],
        route: Sequence[str],
        *,
        skips: bool = False,
    ) -> Plan | None:
        """Notes the triggers and rivals on the way, whose members may be why it fails."""
        space, plan, self._culprits = self.space, Plan(way, [], route), []
        problem = SearchProblem(space, cast(Any, None), [*route, ""], self._sketching)
        node = problem.node(way.state)
        for step in steps:
            if problem.is_done(node):
                break
            is_open = space.is_applicable(node[0], step.action)
            if skips and not is_open:
                continue
            if not is_open or (
                self.needs_reasons and not has_reasons(space, node[0], step, self.free)
            ):
                self._culprits += filter(
                    None, [self.task.has_priorities and space.rival(node[0], step.action) or None]
                )
                return None
            plan.transitions.append(transition := space.transition(node[0], *step))
            self._culprits += [part.action for part in transition.steps[1:]]
            node = problem.node(transition.state, node[1])
        least, most = self.length or (0, inf)
        size = len(plan.transitions) + way.events
        is_good = problem.is_done(node) and least <= size <= min(most, self.bounds.events)
        return plan if is_good or self.way == "plain" else None
