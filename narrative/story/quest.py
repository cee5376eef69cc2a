"""A best-first search for a plan whose steps have reasons: the author's, or one character's.

A step is estimated only when it leaves the queue, and explained only if it is then still the
best. If its explanation takes more than a little work, it goes back to try harder later.
"""

from collections import Counter
from collections.abc import Sequence
from heapq import heappop, heappush
from itertools import count
from math import inf, nextafter
from typing import TYPE_CHECKING, NamedTuple

from narrative.story.actions import Action
from narrative.story.beliefs import View
from narrative.story.estimates import Estimate
from narrative.story.moves import Move
from narrative.story.terms import Term

if TYPE_CHECKING:
    from narrative.story.reasoning import Reasoner

Plan = tuple[Move, ...]
import os

K = [float(x) for x in os.environ.get("K", "4 2 2 4 6 4 2 1.5 0 2 1").split()]
FIRST_EFFORT = int(K[0])
_WEIGHT = K[1]
# What is added to a step's rank when nothing suggests it, when its explanation has to wait, for
# each time that its values have been seen before, and for each goal that is yet to come.
_ASIDE, _DOUBT, _REPEAT, _LATER_GOAL = K[2], K[3], K[4], 12.0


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


class _Node(NamedTuple):
    """`shadow` is where the same steps lead without the one that is being explained."""

    view: View
    plan: Plan
    stage: int
    target: float
    shadow: View | None
    expected: frozenset[tuple[Action, ...]]


class Quest:
    def __init__(
        self, reasoner: "Reasoner", start: View, aim: Aim, first: Action | None = None
    ) -> None:
        self.reasoner, self.start, self.aim, self.first = reasoner, start, aim, first
        self.tried: set[object] = set()
        self.spent, self._went_well = 0, False
        # The most promising step that somebody had no reason for, with the view before it.
        self.refused: tuple[float, View, Action] | None = None
        self._queue: list[tuple[float, int, _Node, Action | None, int, Estimate | None]] = []
        self._order = count()
        self._seen: dict[object, int] = {}
        # The values that have been met at each estimate, and the actions on beliefs.
        self._met: dict[tuple[int, int], set[object]] = {}
        self._counts: Counter[object] = Counter()
        self._is_running = False

    def _atoms(self, values, plan):
        return [*enumerate(values), *(m.action for m in plan if m.action.belief_changes)]

    def advance(self, effort: int) -> Plan | Unsure | None:
        """Goes on until it has taken `effort` steps in all. None means that there is no plan."""
        if self._is_running:
            return UNSURE
        self._is_running = True
        try:
            return self._advance(effort)
        finally:
            self._is_running = False

    def _advance(self, effort: int) -> Plan | Unsure | None:
        reasoner, aim = self.reasoner, self.aim
        if not self._seen:
            view, plan, shadow = self.start, (), None
            if self.first:
                view, shadow = reasoner.minds.after(view, self.first), reasoner.outline(view)
                plan = (Move(self.first),)  # type: ignore[assignment]
            stage = reasoner.stage(view, aim, 0)
            if stage == len(aim.goals):
                return plan
            self._expand(_Node(view, plan, stage, aim.target, shadow, frozenset()))
        left = reasoner.budget.left
        while self._queue:
            # Steps that go as the estimate suggests are free, so a long plan is no harder to find.
            if not (K[10] and self._went_well):
                self.spent += left - reasoner.budget.left
            left, self._went_well = reasoner.budget.left, False
            if self.spent >= effort:
                return UNSURE
            rank, _, node, action, tries, estimate = heappop(self._queue)
            if action is None:
                assert estimate
                for other in self._steps(node):
                    if other not in estimate.helpful:
                        self._push(rank + reasoner.tastes(other), node, other, FIRST_EFFORT, None)
            elif found := self._take(rank, node, action, tries, estimate):
                return found
        return None

    def _push(
        self,
        rank: float,
        node: _Node,
        action: Action | None,
        effort: int,
        estimate: Estimate | None,
    ) -> None:
        heappush(self._queue, (rank, -next(self._order), node, action, effort, estimate))

    def _steps(self, node: _Node) -> list[Action]:
        actions = self.reasoner.minds.open(node.view)
        return actions if self.aim.who is None else [action for action in actions if action.by]

    def _rank(self, steps: int, estimate: Estimate, stage: int) -> float:
        return steps + _WEIGHT * estimate.steps + _LATER_GOAL * (len(self.aim.goals) - stage)

    def _expand(self, node: _Node) -> None:
        reasoner, steps = self.reasoner, len(node.plan)
        if self._seen.get(key := (node.view, node.stage, node.shadow), inf) <= steps:
            return
        self._seen[key] = steps
        estimate = reasoner.estimate(
            reasoner.outline(node.view), self.aim, node.stage, node.target, node.shadow
        )
        if estimate is None or steps + max(estimate.least, 1) > self.aim.room:
            return
        met = self._met.setdefault((node.stage, estimate.steps), set())
        met.update(enumerate(node.view.facts.values), (move.action for move in node.plan[-1:]))
        if self.aim.who is None:
            self._counts.update(self._atoms(node.view.facts.values, node.plan))
        helpful = estimate.helpful | {actions[0] for actions in node.expected}
        rank = self._rank(steps + 1, estimate, node.stage) - _WEIGHT
        for action in self._steps(node):
            if action in helpful:
                self._push(rank + reasoner.tastes(action), node, action, FIRST_EFFORT, None)
        self._push(rank + _ASIDE, node, None, 0, estimate._replace(helpful=helpful))

    def _take(
        self, rank: float, node: _Node, action: Action, effort: int, estimate: Estimate | None
    ) -> Plan | None:
        reasoner, aim, steps = self.reasoner, self.aim, len(node.plan) + 1
        minds = reasoner.minds
        if estimate is None and not all(
            minds.allows(node.view.views[who], action)
            for who in action.by
            if who != aim.who and who not in reasoner.free
        ):
            self._note_refusal(rank + _ASIDE, node, action)
            return None
        reasoner.budget.spend()
        glimpse = reasoner.glimpse(node.view, action)
        shadow = node.shadow
        if shadow is not None and minds.plainly_allows(shadow.facts, action):
            shadow = minds.after(shadow, action)
        stage = reasoner.stage(glimpse, aim._replace(target=node.target), node.stage)
        is_done = stage == len(aim.goals)
        if not is_done and effort == FIRST_EFFORT:
            estimate = estimate or reasoner.estimate(glimpse, aim, stage, node.target, shadow)
            if estimate is None or steps + max(estimate.least, 1) > aim.room:
                return None
            due = self._rank(steps, estimate, stage) + reasoner.tastes(action)
            met = self._met.get((stage, estimate.steps), set())
            if any(actions[0] is action for actions in node.expected):
                due -= K[6]
            elif met.issuperset(enumerate(glimpse.facts.values)) and (
                action in met or not action.belief_changes
            ):
                due += _REPEAT
            if aim.who is None:
                rarest = min(
                    map(
                        self._counts.__getitem__,
                        self._atoms(glimpse.facts.values, (*node.plan, Move(action))),
                    )
                )
                due += K[7] * (rarest + 1).bit_length()
            if due > rank:
                self._push(due, node, action, effort, estimate)
                return None
        reasons = reasoner.reasons(node.view, action, aim, steps - 1, effort)
        if reasons is None or isinstance(reasons, Unsure):
            self._note_refusal(estimate.steps if estimate else 0, node, action)
            if reasons:
                self._push(
                    rank + _DOUBT * (1 + (effort > FIRST_EFFORT)),
                    node,
                    action,
                    effort * int(K[5]),
                    estimate,
                )
            return None
        plan, target = (*node.plan, Move(action, reasons)), node.target
        if is_done:
            if found := reasoner.minimal(self.start, plan, aim, effort):
                return found
            # It did not need its first action, but a plan that goes on to score more might.
            stage, target = 0, nextafter(reasoner.score(glimpse, aim.goals[0]), inf)
        view = minds.after(node.view, action)
        if view is not node.view:
            before = reasoner.estimate(
                reasoner.outline(node.view), aim, node.stage, node.target, node.shadow
            )
            self._went_well = bool(before and estimate and estimate.steps < before.steps)
            expected = {actions[1:] for actions in node.expected if actions[0] is action}
            expected.update(tuple(move.action for move in reason.rest) for reason in reasons)
            self._expand(_Node(view, plan, stage, target, shadow, frozenset(expected - {()})))
        return None

    def _note_refusal(self, distance: float, node: _Node, action: Action) -> None:
        if self.aim.who is None:
            distance += len(node.plan) / 100 - node.stage * _LATER_GOAL
            if self.refused is None or distance < self.refused[0]:
                self.refused = distance, node.view, action
