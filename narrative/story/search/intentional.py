"""A best-first search for a plan whose steps have reasons: the author's, or one character's.

A step is estimated only when it leaves the queue, and explained only if it is then still the
best. If its explanation takes more than a little work, it goes back, to try harder later.
"""

from collections import Counter
from collections.abc import Sequence
from heapq import heappop, heappush
from itertools import count
from math import inf, nextafter
from typing import TYPE_CHECKING, NamedTuple

from narrative.story.beliefs.space import View
from narrative.story.heuristics.epistemic_ff import Estimate
from narrative.story.moves import Move
from narrative.story.task.actions import Action
from narrative.story.task.terms import Term

if TYPE_CHECKING:
    from narrative.story.search.explanations import Reasoner

Plan = tuple[Move, ...]
FIRST_EFFORT, _GROWTH = 4, 4
# Taken off a step's rank if somebody's plan has it next, and added for each goal still to come.
_EXPECTED, _LATER_GOAL = 2, 12


class Unsure:
    """The effort ran out, so there may be a plan or not."""


UNSURE = Unsure()


class Aim(NamedTuple):
    """To bring each of `goals` in turn up to `target`. `who` is None for the author."""

    goals: Sequence[Term]
    target: float
    room: int
    who: int | None = None
    level: int = 0


class _Style(NamedTuple):
    """A step's rank is the steps so far, `weight` times the estimate, and penalties."""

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
_OF_AUTHOR = _Style(weight=1.5, aside=1, doubt=2, stale=6, common=0.75, effort=16)
_OF_CHARACTER = _Style(weight=2, aside=2, doubt=4, stale=6, common=0, effort=FIRST_EFFORT)


class _Node(NamedTuple):
    """`shadow` is where the same steps lead without the one that is being explained."""

    view: View
    plan: Plan
    stage: int
    target: float
    shadow: View | None
    expected: frozenset[tuple[Action, ...]]
    estimate: Estimate


class Quest:
    def __init__(
        self,
        reasoner: "Reasoner",
        start: View,
        aim: Aim,
        first: Action | None = None,
    ) -> None:
        self.reasoner, self.start, self.aim, self.first = reasoner, start, aim, first
        self.style, self.tastes = _OF_CHARACTER if first else _OF_AUTHOR, reasoner.tastes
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

    def advance(self, effort: int) -> Plan | Unsure | None:
        """Goes on until it has spent `effort` in all. None means that there is no plan."""
        if self._is_running:
            return UNSURE
        self._is_running = True
        try:
            return self._advance(effort)
        finally:
            self._is_running = False

    def _advance(self, effort: int) -> Plan | Unsure | None:
        reasoner, aim, budget = self.reasoner, self.aim, self.reasoner.budget
        if not self._seen:
            view, shadow = self.start, None
            plan: Plan = ()
            if self.first:
                view, shadow = reasoner.minds.after(view, self.first), reasoner.outline(view)
                plan = (Move(self.first),)
            if (stage := reasoner.stage(view, aim, 0)) == len(aim.goals):
                return plan
            self._expand(view, plan, stage, aim.target, shadow, frozenset())
        while self._queue:
            if self.spent >= effort:
                return UNSURE
            rank, _, node, action, tries = heappop(self._queue)
            if action is None:
                for other in self._steps(node.view):
                    if other not in node.estimate.helpful:
                        self._push(rank + self.tastes(other), node, other)
                continue
            left, self._went_well = budget.left, False
            if found := self._take(rank, node, action, tries):
                return found
            # Steps that go as the estimate suggests are free, so a long plan is no harder to find.
            self.spent += 0 if self._went_well else left - budget.left
        return None

    def _push(self, rank: float, node: _Node, action: Action | None, effort: int = 0) -> None:
        heappush(self._queue, (rank, -next(self._order), node, action, effort or self.style.effort))

    def _steps(self, view: View) -> list[Action]:
        actions = self.reasoner.minds.open(view)
        return actions if self.aim.who is None else [action for action in actions if action.by]

    def _rank(self, steps: int, estimate: Estimate, stage: int) -> float:
        return (
            steps + self.style.weight * estimate.steps + _LATER_GOAL * (len(self.aim.goals) - stage)
        )

    def _expand(
        self,
        view: View,
        plan: Plan,
        stage: int,
        target: float,
        shadow: View | None,
        expected: frozenset[tuple[Action, ...]],
    ) -> None:
        reasoner, style, steps = self.reasoner, self.style, len(plan)
        if self._seen.get(key := (view, stage, shadow), inf) <= steps:
            return
        self._seen[key] = steps
        estimate = reasoner.estimate(reasoner.outline(view), self.aim, stage, target, shadow)
        if estimate is None or steps + max(estimate.least, 1) > self.aim.room:
            return
        met = self._met.setdefault((stage, estimate.steps), set())
        met.update(enumerate(view.facts.values), (move.action for move in plan[-1:]))
        if style.common:
            self._counts.update(_features(view, [move.action for move in plan]))
        helpful = estimate.helpful.union(actions[0] for actions in expected)
        node = _Node(
            view, plan, stage, target, shadow, expected, estimate._replace(helpful=helpful)
        )
        rank = self._rank(steps + 1, estimate, stage) - style.weight
        for action in self._steps(view):
            if action in helpful:
                self._push(rank + self.tastes(action), node, action)
        self._push(rank + style.aside, node, None)

    def _true_rank(
        self, node: _Node, action: Action, after: View, stage: int, estimate: Estimate
    ) -> float:
        style, met = self.style, self._met.get((stage, estimate.steps), set())
        rank = self._rank(len(node.plan) + 1, estimate, stage) + self.tastes(action)
        if any(actions[0] is action for actions in node.expected):
            rank -= _EXPECTED
        elif met.issuperset(enumerate(after.facts.values)) and (
            action in met or not action.belief_changes
        ):
            rank += style.stale
        if style.common:
            features = _features(after, [*(move.action for move in node.plan), action])
            rank += style.common * (min(map(self._counts.__getitem__, features)) + 1).bit_length()
        return rank

    def _take(self, rank: float, node: _Node, action: Action, effort: int) -> Plan | None:
        reasoner, aim, steps = self.reasoner, self.aim, len(node.plan) + 1
        minds = reasoner.minds
        if not all(
            minds.allows(node.view.views[who], action) for who in reasoner.askable(action, aim)
        ):
            self._refuse(node, action)
            return None
        reasoner.budget.spend()
        glimpse, shadow = reasoner.glimpse(node.view, action), node.shadow
        if shadow is not None and minds.plainly_allows(shadow.facts, action):
            shadow = minds.after(shadow, action)
        stage, target = (
            reasoner.stage(glimpse, aim._replace(target=node.target), node.stage),
            node.target,
        )
        estimate = None
        if stage < len(aim.goals):
            estimate = reasoner.estimate(glimpse, aim, stage, target, shadow)
            if estimate is None or steps + max(estimate.least, 1) > aim.room:
                return None
            if (
                effort == self.style.effort
                and (due := self._true_rank(node, action, glimpse, stage, estimate)) > rank
            ):
                self._push(due, node, action)
                return None
        reasons = reasoner.reasons(node.view, action, aim, steps - 1, effort)
        if reasons is None or isinstance(reasons, Unsure):
            if reasons:
                doubt = self.style.doubt * (1 + (effort > self.style.effort))
                self._push(rank + doubt, node, action, effort * _GROWTH)
            self._refuse(node, action)
            return None
        if aim.who is None:
            reasoner.accepted.add(action)
        plan = (*node.plan, Move(action, reasons))
        if estimate is None:
            if found := reasoner.minimal(self.start, plan, aim, effort):
                return found
            # It did not need its first action, but a plan that goes on to score more might.
            stage, target = 0, nextafter(reasoner.score(glimpse, aim.goals[0]), inf)
        if (view := minds.after(node.view, action)) is not node.view:
            self._went_well = estimate is not None and estimate.steps < node.estimate.steps
            expected = {actions[1:] for actions in node.expected if actions[0] is action}
            expected.update(tuple(move.action for move in reason.rest) for reason in reasons)
            self._expand(view, plan, stage, target, shadow, frozenset(expected - {()}))
        return None

    def _refuse(self, node: _Node, action: Action) -> None:
        if self.aim.who is None and action in node.estimate.helpful:
            distance = node.estimate.steps + len(node.plan) / 100 - node.stage * _LATER_GOAL
            if distance < self.reasoner.refused.get(action, (inf,))[0]:
                self.reasoner.refused[action] = distance, node.view


def _features(view: View, actions: Sequence[Action]) -> list[object]:
    return [*enumerate(view.facts.values), *(action for action in actions if action.belief_changes)]
