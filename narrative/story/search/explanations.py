"""Finds characters' reasons for actions: plans that, as they see things, raise their scores."""

from collections.abc import Callable, Iterator, Sequence
from math import inf, nextafter
from typing import Any

from narrative.story.beliefs.space import Minds, View
from narrative.story.heuristics.epistemic_ff import Estimate, Estimator
from narrative.story.moves import Move, Reason
from narrative.story.search.classical import Budget
from narrative.story.search.intentional import FIRST_EFFORT, UNSURE, Aim, Plan, Quest, Unsure
from narrative.story.task.actions import Action
from narrative.story.task.terms import Term, compiled
from narrative.story.task.wants import Bounds

_MOST_REMEMBERED = 4


class Reasoner:
    """What it learns changes the order of later searches, so each plot gets one of its own."""

    def __init__(
        self,
        minds: Minds,
        estimator: Estimator,
        bounds: Bounds,
        budget: Budget,
        tastes: Callable[[Action], float],
    ) -> None:
        self.minds, self.estimator, self.bounds = minds, estimator, bounds
        self.budget, self.tastes = budget, tastes
        # Whoever is here acts without needing a reason, as a player does.
        self.free: frozenset[int] = frozenset()
        self._is_plain = not estimator.belief_depth
        self._known: dict[tuple[View, Action, int, int], Reason | Quest | None] = {}
        self._used: dict[tuple[Action, int], list[tuple[Action, ...]]] = {}
        # The actions that the author has had reasons for, and those suggested that lacked them:
        # how near the goal at the nearest, and the view there.
        self.accepted: set[Action] = set()
        self.refused: dict[Action, tuple[float, View]] = {}
        self._scores: dict[Term, Callable[[Any], Any]] = {}

    def outline(self, view: View) -> View:
        """As little of a view as the estimates read."""
        return self.minds.cut(view, self.estimator.belief_depth) if self.minds.is_plain else view

    def glimpse(self, view: View, action: Action) -> View:
        return self.minds.after(self.outline(view), action)

    def score(self, view: View, term: Term) -> float:
        if (test := self._scores.get(term)) is None:
            test = self._scores[term] = compiled(term)
        if not self._is_plain:
            value = test(view)
        elif (value := view.facts.notes.get(term)) is None:
            value = view.facts.notes[term] = test(view.facts.values)
        return -inf if value is None else float(value)

    def stage(self, view: View, aim: Aim, stage: int) -> int:
        """How many of the aim's goals have been passed."""
        while stage < len(aim.goals) and self.score(view, aim.goals[stage]) >= aim.target:
            stage += 1
        return stage

    def estimate(
        self, view: View, aim: Aim, stage: int, target: float, shadow: View | None = None
    ) -> Estimate | None:
        return self.estimator.estimate(view, aim.goals[stage], target, aim.who, shadow)

    def askable(self, action: Action, aim: Aim) -> list[int]:
        """Its actors, but for the one whose plan this is, and any who need no reason."""
        exempt = self.free if aim.who is None else (aim.who,)
        return [who for who in action.by if who not in exempt]

    def reasons(
        self, view: View, action: Action, aim: Aim, before: int, effort: int
    ) -> tuple[Reason, ...] | Unsure | None:
        """For its actors, after `before` steps of the plan."""
        found, is_unsure = [], False
        room = self.bounds.reason if aim.who is None else aim.room - before
        for who in self.askable(action, aim):
            reason = self.reason(view.views[who], action, who, room, aim.level + 1, effort)
            if reason is None:
                return None
            if isinstance(reason, Unsure):
                is_unsure = True
            else:
                found.append(reason)
        return UNSURE if is_unsure else tuple(found)

    def reason(
        self, mind: View, action: Action, who: int, room: int, level: int, effort: int
    ) -> Reason | Unsure | None:
        key = mind, action, who, (room := room if level <= self.bounds.depth else 1)
        if key not in self._known:
            self._known[key] = self._first_look(mind, action, who, room, level)
        known = self._known[key]
        if isinstance(known, Quest):
            plan = self._as_before(known, effort) or known.advance(effort)
            if isinstance(plan, Unsure):
                return UNSURE
            known = self._known[key] = Reason(who, plan[1:]) if plan else None
            if plan:
                self._remember(plan, who)
        return known

    def _first_look(
        self, mind: View, action: Action, who: int, room: int, level: int
    ) -> Reason | Quest | None:
        goal = self.minds.scores[who]
        if not self.minds.allows(mind, action) or (now := self.score(mind, goal)) == -inf:
            return None
        aim, after = Aim([goal], nextafter(now, inf), room, who, level), self.glimpse(mind, action)
        if self.score(after, goal) >= aim.target:
            return Reason(who, ())
        estimate = self.estimate(after, aim, 0, aim.target) if room > 1 else None
        if estimate is None or estimate.least >= room:
            return None
        return Quest(self, mind, aim, action)

    def _remember(self, plan: Plan, who: int) -> None:
        actions = tuple(move.action for move in plan)
        for at, action in enumerate(actions[:-1]):
            if who in action.by:
                used = self._used.setdefault((action, who), [])
                used[:] = dict.fromkeys([actions[at:], *used][:_MOST_REMEMBERED])

    def _as_before(self, quest: Quest, effort: int) -> Plan | None:
        """Tries the plans that explained the same action elsewhere, less what cannot be done."""
        assert quest.first and quest.aim.who is not None
        aim = quest.aim
        for used in list(self._used.get((quest.first, quest.aim.who), ())):
            if (used, effort) in quest.tried:
                continue
            quest.tried.add((used, effort))
            view, actions = self.outline(quest.start), list[Action]()
            for action in used:
                if self.minds.plainly_allows(view.facts, action) and len(actions) < aim.room:
                    view = self.minds.after(view, action)
                    actions.append(action)
                    if self.stage(view, aim, 0):
                        plan = self._explained(quest.start, actions, aim, True, effort)
                        if plan and (plan := self.minimal(quest.start, plan, aim, effort)):
                            return plan
                        break
        return None

    def _explained(
        self, view: View, actions: Sequence[Action], aim: Aim, has_first: bool, effort: int
    ) -> Plan | None:
        """With `has_first`, the first action is the one being explained, and needs no reasons."""
        moves = []
        for at, action in enumerate(actions):
            if not self.minds.allows(view, action):
                return None
            found = () if has_first and not at else self.reasons(view, action, aim, at, effort)
            if found is None or isinstance(found, Unsure):
                return None
            moves.append(Move(action, found))
            view = self.minds.after(view, action)
        return tuple(moves)

    def minimal(self, start: View, plan: Plan, aim: Aim, effort: int) -> Plan | None:
        """The plan less all that it can do without. None if that includes the action explained."""
        is_reason, effort = aim.who is not None, max(effort, FIRST_EFFORT)
        actions = [move.action for move in plan]
        if is_reason:
            view = self.outline(start)
            for action in actions:
                view = self.minds.after(view, action)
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

    def _shorter(self, start: View, actions: list[Action], aim: Aim) -> Iterator[tuple[int, ...]]:
        """The subsequences that reach the target, going by plain conditions alone."""
        minds, fruitless = self.minds, set[tuple[View, int, int]]()

        def extend(view: View, stage: int, kept: tuple[int, ...]) -> Iterator[tuple[int, ...]]:
            first = kept[-1] + 1 if kept else 0
            if stage == len(aim.goals):
                yield kept
            elif (view, stage, first) not in fruitless:
                is_fruitless = True
                for at in range(first, len(actions)):
                    if minds.plainly_allows(view.facts, actions[at]):
                        after = minds.after(view, actions[at])
                        for found in extend(after, self.stage(after, aim, stage), (*kept, at)):
                            is_fruitless = False
                            yield found
                if is_fruitless:
                    fruitless.add((view, stage, first))

        return (k for k in extend(start, self.stage(start, aim, 0), ()) if len(k) < len(actions))
