"""Finds characters' reasons for actions: plans that, as they see things, raise their scores."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from math import inf, nextafter
from sys import maxsize
from typing import Any

from narrative.story.beliefs.states import BeliefState
from narrative.story.search import intentional
from narrative.story.search.budget import BudgetExhausted
from narrative.story.search.intentional import IntentionalSearch, Objective, SearchContext, Steps
from narrative.story.task.actions import Action, Explanation, PlanStep
from narrative.story.task.terms import Term

_MOST_REMEMBERED, _MOST_EFFORT = 4, 64


class Explainer(SearchContext):
    """A finder of reasons. What it learns reorders later searches, so each plot has its own."""

    def __init__(self, *context: Any) -> None:
        super().__init__(*context)
        self._known: dict[
            tuple[BeliefState, Action, int, int], Explanation | IntentionalSearch | None
        ] = {}
        self._tried_in: dict[Action, dict[BeliefState, int]] = {}
        self._used: dict[tuple[Action, int], list[tuple[Action, ...]]] = {}

    def plans(self, start: BeliefState, goals: Sequence[Term], target: float) -> Iterator[Steps]:
        """The author's plans, each minimal, until there are no more or the budget is spent."""
        search = IntentionalSearch(self, start, Objective(goals, target, self.bounds.events))
        with suppress(BudgetExhausted):
            while isinstance(plan := search.advance(maxsize), tuple):
                yield plan
                if not plan:
                    return

    @property
    def gave_up(self) -> bool:
        return self.budget.left < 0

    def is_willed(self, view: BeliefState, action: Action) -> bool | None:
        """Whether all of its actors have reasons. None if the search for one gave up."""
        with suppress(BudgetExhausted):
            found = self.reasons(view, action, Objective([], 0, 0), 0, _MOST_EFFORT)
            return None if isinstance(found, intentional.Unsure) else found is not None
        return None

    def reasons(
        self, view: BeliefState, action: Action, aim: Objective, before: int, effort: int
    ) -> tuple[Explanation, ...] | intentional.Unsure | None:
        """For its actors, after `before` steps of the plan."""
        found, is_unsure = [], False
        room = self.bounds.reason if aim.who is None else aim.room - before
        if aim.who is None and aim.goals and action not in self.accepted:
            # An action that has never had a reason is ever less likely to have one next time.
            tried = self._tried_in.setdefault(action, {})
            effort = max(effort // tried.setdefault(view, len(tried) + 1), 1)
        for who in self.askable(action, aim):
            reason = self.reason(view.views[who], action, who, room, aim.level + 1, effort)
            if reason is None:
                return None
            if isinstance(reason, intentional.Unsure):
                is_unsure = True
            else:
                found.append(reason)
        return intentional.UNSURE if is_unsure else tuple(found)

    def reason(
        self, mind: BeliefState, action: Action, who: int, room: int, level: int, effort: int
    ) -> Explanation | intentional.Unsure | None:
        key = mind, action, who, (room := room if level <= self.bounds.depth else 1)
        if key not in self._known:
            self._known[key] = self._first_look(mind, action, who, room, level)
        known = self._known[key]
        if isinstance(known, IntentionalSearch):
            plan = self._as_before(known, effort) or known.advance(effort)
            if isinstance(plan, intentional.Unsure):
                return intentional.UNSURE
            known = self._known[key] = Explanation(who, plan[1:]) if plan else None
            if plan:
                self._remember(plan, who)
        return known

    def _first_look(
        self, mind: BeliefState, action: Action, who: int, room: int, level: int
    ) -> Explanation | IntentionalSearch | None:
        goal = self.space.task.utilities[who]
        if not self.space.is_applicable(mind, action) or (now := self.score(mind, goal)) == -inf:
            return None
        aim, after = (
            Objective([goal], nextafter(now, inf), room, who, level),
            self.peek(mind, action),
        )
        if self.score(after, goal) >= aim.target:
            return Explanation(who, ())
        estimate = self.estimate(after, aim, 0, aim.target) if room > 1 else None
        if estimate is None or estimate.least >= room:
            return None
        return IntentionalSearch(self, mind, aim, action)

    def _remember(self, plan: Steps, who: int) -> None:
        actions = tuple(move.action for move in plan)
        for at, action in enumerate(actions[:-1]):
            if who in action.by:
                used = self._used.setdefault((action, who), [])
                used[:] = dict.fromkeys([actions[at:], *used][:_MOST_REMEMBERED])

    def _as_before(self, search: IntentionalSearch, effort: int) -> Steps | None:
        """Tries the plans that explained the same action elsewhere, less what cannot be done."""
        assert search.first and search.aim.who is not None
        aim = search.aim
        for used in list(self._used.get((search.first, search.aim.who), ())):
            if (used, effort) in search.tried:
                continue
            search.tried.add((used, effort))
            view, actions = self.outline(search.start), list[Action]()
            for action in used:
                if self.space.plainly_allows(view.facts, action) and len(actions) < aim.room:
                    view = self.space.successor(view, action)
                    actions.append(action)
                    if self.stage(view, aim, 0):
                        plan = self._explained(search.start, actions, aim, True, effort)
                        if plan and (plan := self.minimal(search.start, plan, aim, effort)):
                            return plan
                        break
        return None

    def _explained(
        self,
        view: BeliefState,
        actions: Sequence[Action],
        aim: Objective,
        has_first: bool,
        effort: int,
    ) -> Steps | None:
        """With `has_first`, the first action is the one being explained, and needs no reasons."""
        moves = []
        for at, action in enumerate(actions):
            if not self.space.is_applicable(view, action):
                return None
            found = () if has_first and not at else self.reasons(view, action, aim, at, effort)
            if found is None or isinstance(found, intentional.Unsure):
                return None
            moves.append(PlanStep(action, found))
            view = self.space.successor(view, action)
        return tuple(moves)

    def minimal(self, start: BeliefState, plan: Steps, aim: Objective, effort: int) -> Steps | None:
        """The plan less all that it can do without. None if that includes the action explained."""
        is_reason, effort = aim.who is not None, max(effort, intentional.FIRST_EFFORT)
        actions = [move.action for move in plan]
        if is_reason:
            view = self.outline(start)
            for action in actions:
                view = self.space.successor(view, action)
            aim = aim._replace(target=self.score(view, aim.goals[0]))
        for kept in sorted(self._shorter(self.outline(start), actions, aim), key=len):
            has_first = is_reason and kept[:1] == (0,)
            if found := self._explained(
                start, [actions[at] for at in kept], aim, has_first, effort
            ):
                return (
                    self.minimal(start, found, aim, effort) if has_first or not is_reason else None
                )
        return plan

    def _shorter(
        self, start: BeliefState, actions: list[Action], aim: Objective
    ) -> Iterator[tuple[int, ...]]:
        """The subsequences that reach the target, going by plain conditions alone."""
        space, fruitless = self.space, set[tuple[BeliefState, int, int]]()

        def extend(
            view: BeliefState, stage: int, kept: tuple[int, ...]
        ) -> Iterator[tuple[int, ...]]:
            first = kept[-1] + 1 if kept else 0
            if stage == len(aim.goals):
                yield kept
            elif (view, stage, first) not in fruitless:
                is_fruitless = True
                for at in range(first, len(actions)):
                    if space.plainly_allows(view.facts, actions[at]):
                        after = space.successor(view, actions[at])
                        for found in extend(after, self.stage(after, aim, stage), (*kept, at)):
                            is_fruitless = False
                            yield found
                if is_fruitless:
                    fruitless.add((view, stage, first))

        return (k for k in extend(start, self.stage(start, aim, 0), ()) if len(k) < len(actions))
