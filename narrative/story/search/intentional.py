"""A best-first search for a plan whose steps have reasons: the author's, or one character's.

A step is estimated only when it leaves the queue, and explained only if it is then still the
best. If its explanation takes more than a little work, it goes back, to try harder later.
"""

from collections import Counter
from collections.abc import Collection, Mapping, Sequence
from heapq import heappop, heappush
from itertools import count
from math import inf, nextafter
from typing import NamedTuple

from narrative.story.beliefs.space import BeliefSpace
from narrative.story.beliefs.states import BeliefState
from narrative.story.heuristics.epistemic_ff import EpistemicFFHeuristic, Estimate
from narrative.story.search.budget import Budget
from narrative.story.task.actions import Action, Explanation, PlanStep
from narrative.story.task.terms import Evaluate, Term, compiled
from narrative.story.task.wants import Bounds

Steps = tuple[PlanStep, ...]
FIRST_EFFORT, _GROWTH = 4, 4
# Taken off a step's rank if somebody's plan has it next, and added for each goal still to come.
_EXPECTED, _LATER_GOAL = 2, 12


class Unsure:
    """The answer when the effort ran out, so that there may be a plan or not."""


UNSURE = Unsure()


class Objective(NamedTuple):
    """What a search is for: each of `goals` in turn at `target`. `who` is None for the author."""

    goals: Sequence[Term]
    target: float
    room: int
    who: int | None = None
    level: int = 0


class _Weights(NamedTuple):
    """The weights in a step's rank: the steps so far, `weight` times the estimate, penalties."""

    weight: float
    # The estimate does not suggest it.
    aside: float
    # Its explanation has had to wait.
    doubt: float
    # It brings no value that is new at its estimate.
    stale: float
    # For each doubling of the times that its rarest value has been met.
    common: float
    # Not a penalty: the work that a step's explanation gets at first.
    effort: int


# Tuned on the tasks of `bench_reasons.py`. Estimates know nothing of reasons, so they mislead the
# author's long search most, and it is pushed harder towards what it has not yet seen.
_OF_AUTHOR = _Weights(weight=1.5, aside=1, doubt=2, stale=6, common=0.75, effort=16)
_OF_CHARACTER = _Weights(weight=2, aside=2, doubt=4, stale=6, common=0, effort=FIRST_EFFORT)


class _Node(NamedTuple):
    """A search node. `baseline` is where the same steps lead without the one being explained."""

    view: BeliefState
    plan: Steps
    stage: int
    target: float
    baseline: BeliefState | None
    expected: frozenset[tuple[Action, ...]]
    estimate: Estimate


class SearchContext:
    """What all the searches for one plot share. `Explainer` adds the reasons that they ask for."""

    def __init__(
        self,
        space: BeliefSpace,
        heuristic: EpistemicFFHeuristic,
        bounds: Bounds,
        budget: Budget,
        bias: Mapping[Action, float],
        free: Collection[int] = (),
    ) -> None:
        self.space, self.heuristic, self.bounds, self.budget = space, heuristic, bounds, budget
        # What each action costs beyond a step, and who acts without a reason, as a player does.
        self.bias, self.free = bias, free
        # The actions that the author has had reasons for, and those suggested that lacked them:
        # how near the goal at the nearest, and the state there.
        self.accepted: set[Action] = set()
        self.refused: dict[Action, tuple[float, BeliefState]] = {}
        self._scores: dict[Term, Evaluate] = {}

    def reasons(
        self, view: BeliefState, action: Action, aim: Objective, before: int, effort: int
    ) -> tuple[Explanation, ...] | Unsure | None:
        raise NotImplementedError

    def minimal(self, start: BeliefState, plan: Steps, aim: Objective, effort: int) -> Steps | None:
        raise NotImplementedError

    def outline(self, view: BeliefState) -> BeliefState:
        """As little of a view as the estimates read."""
        can_cut = self.space.task.has_plain_effects
        return self.space.cut(view, self.heuristic.belief_depth) if can_cut else view

    def peek(self, view: BeliefState, action: Action) -> BeliefState:
        return self.space.successor(self.outline(view), action)

    def score(self, view: BeliefState, term: Term) -> float:
        if (test := self._scores.get(term)) is None:
            test = self._scores[term] = compiled(term)
        if self.heuristic.belief_depth:
            value = test(view)
        elif (value := view.facts.notes.get(term)) is None:
            value = view.facts.notes[term] = test(view.facts.values)
        return -inf if value is None else float(value)

    def stage(self, view: BeliefState, aim: Objective, stage: int) -> int:
        """How many of the aim's goals have been passed."""
        while stage < len(aim.goals) and self.score(view, aim.goals[stage]) >= aim.target:
            stage += 1
        return stage

    def estimate(
        self,
        view: BeliefState,
        aim: Objective,
        stage: int,
        target: float,
        baseline: BeliefState | None = None,
    ) -> Estimate | None:
        return self.heuristic.estimate(view, aim.goals[stage], target, aim.who, baseline)

    def askable(self, action: Action, aim: Objective) -> list[int]:
        """Its actors, but for the one whose plan this is, and any who need no reason."""
        exempt = self.free if aim.who is None else (aim.who,)
        return [who for who in action.by if who not in exempt]


class IntentionalSearch:
    """A search that can be resumed. With `first`, it seeks a reason for that action."""

    def __init__(
        self,
        context: SearchContext,
        start: BeliefState,
        aim: Objective,
        first: Action | None = None,
    ) -> None:
        self.context, self.start, self.aim, self.first = context, start, aim, first
        self.weights, self.bias = _OF_CHARACTER if first else _OF_AUTHOR, context.bias
        self.tried: set[object] = set()
        self.spent = 0
        # An entry with no action stands for all the steps that the estimate does not suggest.
        self._queue: list[tuple[float, int, _Node, Action | None, int]] = []
        self._order = count()
        self._seen: dict[object, int] = {}
        # The values, and the actions on beliefs, that have been met: at each estimate, and in all.
        self._met: dict[tuple[int, int], set[object]] = {}
        self._counts: Counter[object] = Counter()
        self._is_running = self._went_well = False

    def advance(self, effort: int) -> Steps | Unsure | None:
        """Goes on until it has spent `effort` in all. None means that there is no plan."""
        if self._is_running:
            return UNSURE
        self._is_running = True
        try:
            return self._advance(effort)
        finally:
            self._is_running = False

    def _advance(self, effort: int) -> Steps | Unsure | None:
        context, aim, budget = self.context, self.aim, self.context.budget
        if not self._seen:
            view, baseline = self.start, None
            plan: Steps = ()
            if self.first:
                view, baseline = context.space.successor(view, self.first), context.outline(view)
                plan = (PlanStep(self.first),)
            if (stage := context.stage(view, aim, 0)) == len(aim.goals):
                return plan
            self._expand(view, plan, stage, aim.target, baseline, frozenset())
        while self._queue:
            if self.spent >= effort:
                return UNSURE
            rank, _, node, action, tries = heappop(self._queue)
            if action is None:
                for other in self._steps(node.view):
                    if other not in node.estimate.helpful:
                        self._push(rank + self.bias[other], node, other)
                continue
            left, self._went_well = budget.left, False
            if found := self._take(rank, node, action, tries):
                return found
            # Steps that go as the estimate suggests are free, so a long plan is no harder to find.
            self.spent += 0 if self._went_well else left - budget.left
        return None

    def _push(self, rank: float, node: _Node, action: Action | None, effort: int = 0) -> None:
        heappush(
            self._queue, (rank, -next(self._order), node, action, effort or self.weights.effort)
        )

    def _steps(self, view: BeliefState) -> list[Action]:
        actions = self.context.space.applicable(view)
        return actions if self.aim.who is None else [action for action in actions if action.by]

    def _rank(self, steps: int, estimate: Estimate, stage: int) -> float:
        later = _LATER_GOAL * (len(self.aim.goals) - stage)
        return steps + self.weights.weight * estimate.steps + later

    def _expand(
        self,
        view: BeliefState,
        plan: Steps,
        stage: int,
        target: float,
        baseline: BeliefState | None,
        expected: frozenset[tuple[Action, ...]],
    ) -> None:
        context, weights, steps = self.context, self.weights, len(plan)
        if self._seen.get(key := (view, stage, baseline), inf) <= steps:
            return
        self._seen[key] = steps
        estimate = context.estimate(context.outline(view), self.aim, stage, target, baseline)
        if estimate is None or steps + max(estimate.least, 1) > self.aim.room:
            return
        met = self._met.setdefault((stage, estimate.steps), set())
        met.update(enumerate(view.facts.values), (move.action for move in plan[-1:]))
        if weights.common:
            self._counts.update(_features(view, [move.action for move in plan]))
        helpful = estimate.helpful.union(actions[0] for actions in expected)
        node = _Node(
            view, plan, stage, target, baseline, expected, estimate._replace(helpful=helpful)
        )
        rank = self._rank(steps + 1, estimate, stage) - weights.weight
        for action in self._steps(view):
            if action in helpful:
                self._push(rank + self.bias[action], node, action)
        self._push(rank + weights.aside, node, None)

    def _true_rank(
        self, node: _Node, action: Action, after: BeliefState, stage: int, estimate: Estimate
    ) -> float:
        weights, met = self.weights, self._met.get((stage, estimate.steps), set())
        rank = self._rank(len(node.plan) + 1, estimate, stage) + self.bias[action]
        if any(actions[0] is action for actions in node.expected):
            rank -= _EXPECTED
        elif met.issuperset(enumerate(after.facts.values)) and (
            action in met or not action.belief_changes
        ):
            rank += weights.stale
        if weights.common:
            features = _features(after, [*(move.action for move in node.plan), action])
            rank += weights.common * (min(map(self._counts.__getitem__, features)) + 1).bit_length()
        return rank

    def _take(self, rank: float, node: _Node, action: Action, effort: int) -> Steps | None:
        context, aim, steps = self.context, self.aim, len(node.plan) + 1
        space = context.space
        if not all(
            space.is_applicable(node.view.views[who], action)
            for who in context.askable(action, aim)
        ):
            self._refuse(node, action)
            return None
        context.budget.spend()
        peek, baseline = context.peek(node.view, action), node.baseline
        if baseline is not None and space.plainly_allows(baseline.facts, action):
            baseline = space.successor(baseline, action)
        target = node.target
        stage = context.stage(peek, aim._replace(target=target), node.stage)
        estimate = None
        if stage < len(aim.goals):
            estimate = context.estimate(peek, aim, stage, target, baseline)
            if estimate is None or steps + max(estimate.least, 1) > aim.room:
                return None
            if (
                effort == self.weights.effort
                and (due := self._true_rank(node, action, peek, stage, estimate)) > rank
            ):
                self._push(due, node, action)
                return None
        reasons = context.reasons(node.view, action, aim, steps - 1, effort)
        if reasons is None or isinstance(reasons, Unsure):
            if reasons:
                doubt = self.weights.doubt * (1 + (effort > self.weights.effort))
                self._push(rank + doubt, node, action, effort * _GROWTH)
            self._refuse(node, action)
            return None
        if aim.who is None:
            context.accepted.add(action)
        plan = (*node.plan, PlanStep(action, reasons))
        if estimate is None:
            if found := context.minimal(self.start, plan, aim, effort):
                return found
            # It did not need its first action, but a plan that goes on to score more might.
            stage, target = 0, nextafter(context.score(peek, aim.goals[0]), inf)
        if (view := space.successor(node.view, action)) is not node.view:
            self._went_well = estimate is not None and estimate.steps < node.estimate.steps
            expected = {actions[1:] for actions in node.expected if actions[0] is action}
            expected.update(tuple(move.action for move in reason.rest) for reason in reasons)
            self._expand(view, plan, stage, target, baseline, frozenset(expected - {()}))
        return None

    def _refuse(self, node: _Node, action: Action) -> None:
        if self.aim.who is None and action in node.estimate.helpful:
            distance = node.estimate.steps + len(node.plan) / 100 - node.stage * _LATER_GOAL
            if distance < self.context.refused.get(action, (inf,))[0]:
                self.context.refused[action] = distance, node.view


def _features(view: BeliefState, actions: Sequence[Action]) -> list[object]:
    return [*enumerate(view.facts.values), *(action for action in actions if action.belief_changes)]
