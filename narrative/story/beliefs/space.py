"""Transitions between epistemic states. What follows from each state is worked out once."""

from collections.abc import Iterable, Sequence
from functools import cache
from typing import Any, NamedTuple

from narrative.engine.expressions.operators import truth
from narrative.story.beliefs.revision import corrections
from narrative.story.beliefs.states import BeliefState, Due, Result, Valuation
from narrative.story.task import terms
from narrative.story.task.actions import Action
from narrative.story.task.fluents import Values
from narrative.story.task.task import Belief, Task
from narrative.story.task.terms import Apply, Evaluate, Slot, Term, compiled
from narrative.story.task.transitions import State, StateSpace, Step

Chain = tuple[int, ...]


class _Compiled(NamedTuple):
    """The parts of an action that read or set beliefs, as functions."""

    tests: list[Evaluate]
    seen_by: list[Evaluate] | None
    edits: list[tuple[Chain, int, Evaluate, Evaluate]]
    reads_beliefs: bool
    # The one mind that its conditions read, or None.
    mind: int | None


def _minds_read(term: Term) -> set[Any]:
    """With None for the plain world."""
    if isinstance(term, Apply) and term.operator == "believes":
        return {term.operands[0].value if terms.belief_depth(term) == 1 else None}  # type: ignore[union-attr]
    if isinstance(term, Apply):
        return set().union(*map(_minds_read, term.operands))
    return {None} if isinstance(term, Slot) else set()


class BeliefSpace(StateSpace):
    """The state space in which each agent holds a world of their own, and so on down to a depth."""

    def __init__(self, task: Task) -> None:
        super().__init__(task)
        self.names = task.agents
        self._goals = {name: [compiled(term)] for name, term in task.goal_terms.items()}
        self._facts: dict[object, Valuation] = {}
        self._views: dict[tuple[Valuation, tuple[BeliefState, ...]], BeliefState] = {}
        self._compiled: dict[Action, _Compiled] = {}
        self._scores = [compiled(utility) for utility in task.utilities]

    @property
    def size(self) -> int:
        return len(self._views)

    def facts(self, values: Values) -> Valuation:
        key = values, tuple(map(type, values))  # True and 1 are equal, but print differently.
        return self._facts.get(key) or self._facts.setdefault(key, Valuation(values))

    def values(self, state: BeliefState) -> Values:
        return state.facts.values

    def alone(self, facts: Valuation) -> BeliefState:
        if facts.alone is None:
            view = BeliefState(facts, (), 0)
            view.views = (view,) * len(self.names)
            facts.alone = self._views.setdefault((facts, ()), view)
        return facts.alone

    def view(self, facts: Valuation, views: tuple[BeliefState, ...]) -> BeliefState:
        key = facts, views
        found = self._views.get(key)
        if found is None:
            found = self._views.setdefault(key, BeliefState(facts, views, views[0].depth + 1))
        return found

    def cut(self, view: BeliefState, depth: int) -> BeliefState:
        """The same, less the beliefs that are deeper than that."""
        if not depth or view.depth <= depth:
            return view if depth else self.alone(view.facts)
        if depth not in view.following:
            views = tuple([self.cut(inner, depth - 1) for inner in view.views])
            view.following[depth] = self.view(view.facts, views)
        return view.following[depth]

    def levels(self, depth: int) -> int:
        """How many levels of belief it takes for explanations to nest to that depth."""
        return depth + 1 + self.task.deepest_read

    def initial(self, values: Values, depth: int) -> BeliefState:
        """A belief that is not stated copies the level above."""
        stated: dict[Chain, list[tuple[int, Any]]] = {}
        for chain, slot, value in self.task.beliefs:
            stated.setdefault(_without_repeats(chain), []).append((slot, value))
        above_stated = {chain[:size] for chain in stated for size in range(len(chain) + 1)}

        @cache
        def shared(facts: Valuation, depth: int) -> BeliefState:
            if not (depth and self.names):
                return self.alone(facts)
            return self.view(facts, (shared(facts, depth - 1),) * len(self.names))

        @cache
        def build(chain: Chain, facts: Valuation, depth: int) -> BeliefState:
            if chain in stated:
                facts = self.values_with(facts, stated[chain])
            if not (depth and chain in above_stated):
                return shared(facts, depth)
            chains = (
                chain if chain[-1:] == (who,) else (*chain, who) for who in range(len(self.names))
            )
            rest = shared(facts, depth - 1)
            views = (build(c, facts, depth - 1) if c in above_stated else rest for c in chains)
            return self.view(facts, tuple(views))

        return build((), self.facts(values), self.levels(depth))

    def _parts(self, action: Action) -> _Compiled:
        if action not in self._compiled:
            read = set().union(*(_minds_read(need.term) for need in action.belief_needs))
            self._compiled[action] = _Compiled(
                [compiled(need.term) for need in action.belief_needs],
                None if action.seen_by is None else list(map(compiled, action.seen_by)),
                [(c.chain, c.slot, *map(compiled, c[2:])) for c in action.belief_changes],  # type: ignore[misc]
                any(map(terms.belief_depth, action.effect_terms())),
                read.pop() if len(read) == 1 else None,
            )
        return self._compiled[action]

    def score(self, view: BeliefState, who: int) -> Any:
        """None if it is unknown."""
        return self._scores[who](view)

    def plainly_allows(self, facts: Valuation, action: Action) -> bool:
        found = facts.allows.get(action)
        if found is None:
            values = facts.values
            found = facts.allows[action] = not values[0] and terms.all_hold(action.tests, values)
        return found

    def holds(self, view: BeliefState, action: Action) -> bool:
        return self.plainly_allows(view.facts, action) and (
            not action.belief_needs or terms.all_hold(self._parts(action).tests, view)
        )

    def _candidates(self, view: BeliefState) -> list[Action]:
        if (facts := view.facts).applicable is None:
            facts.applicable = super()._candidates(facts.values)
        return [a for a in facts.applicable if not a.belief_needs or self.holds(view, a)]

    def is_applicable(self, view: BeliefState, action: Action) -> bool:
        return self.holds(view, action) and not (
            self.task.has_priorities and self.rival(view, action)
        )

    def successor(self, view: BeliefState, action: Action) -> BeliefState:
        changed = view.following.get(action) or self.apply(view, action)
        return changed.settled or self.settled(changed)

    def _result(self, view: BeliefState, action: Action) -> Result:
        if (found := view.facts.results.get(action)) is not None:
            return found
        parts, values = self._parts(action), view.facts.values
        context: Any = view if parts.reads_beliefs else values
        seers: Sequence[int] = range(len(self.names))
        if parts.seen_by is not None:
            seers = [who for who, sees in enumerate(parts.seen_by) if terms.holds(sees, context)]
        edits = tuple(
            (chain, slot, value(context))
            for chain, slot, value, condition in parts.edits
            if terms.holds(condition, context)
        )
        result = Result(self.facts(super().apply(values, action, context)), seers, edits)
        if not parts.reads_beliefs:
            view.facts.results[action] = result
        return result

    def apply(self, view: BeliefState, action: Action, context: State = None) -> BeliefState:
        """The action at every level that sees it, before any trigger. A trigger has no seers."""
        if (found := view.following.get(action)) is not None:
            return found
        facts, seers, edits = self._result(view, action)
        if not view.depth:
            found = self.alone(facts)
        else:
            views, results = list(view.views), dict[BeliefState, BeliefState]()
            for who in () if action.event.trigger else seers:
                if (seen := views[who]) not in results:  # In a crowd, most see things alike.
                    own = seen if self.holds(seen, action) else self._revised(seen, view, action)
                    results[seen] = own.following.get(action) or self.apply(own, action)
                views[who] = results[seen]
            found = self.view(facts, tuple(views))
            for edit in edits:
                found = self._edited(found, edit)
        view.following[action] = found
        return found

    def values_with(self, facts: Valuation, changes: Iterable[tuple[int, Any]]) -> Valuation:
        values = list(facts.values)
        for slot, value in changes:
            values[slot] = value
        return self.facts(tuple(values))

    def _with_values(self, view: BeliefState, changes: Iterable[tuple[int, Any]]) -> BeliefState:
        facts = self.values_with(view.facts, changes)
        return self.view(facts, view.views) if view.depth else self.alone(facts)

    def _revised(self, seen: BeliefState, truth: BeliefState, action: Action) -> BeliefState:
        """The view of someone who sees a thing happen that they thought could not."""
        key, notes = (action, seen.facts), {} if action.belief_needs else truth.facts.notes
        if key not in notes:
            notes[key] = tuple(corrections(action, truth, seen).items())
        if (found := seen.following.get(news := (action, notes[key]))) is None:
            found = seen
            for (chain, slot), value in notes[key]:
                found = self._with_belief(found, chain, slot, value)
            seen.following[news] = found
        return found

    def _with_belief(self, view: BeliefState, chain: Chain, slot: int, value: Any) -> BeliefState:
        """Unlike an effect, this reaches no deeper belief."""
        if not chain:
            return self._with_values(view, [(slot, value)])
        if not view.depth:
            return view
        views = list(view.views)
        views[chain[0]] = self._with_belief(views[chain[0]], chain[1:], slot, value)
        return self.view(view.facts, tuple(views))

    def _edited(self, view: BeliefState, edit: Belief, own: int | None = None) -> BeliefState:
        """`own` is the mind that this view belongs to, whose view of itself changes too."""
        chain, slot, value = edit
        if not view.depth:
            return view if chain else self._with_values(view, [(slot, value)])
        if (key := (edit, own)) not in view.following:
            found = view if chain else self._with_values(view, [(slot, value)])
            views = list(view.views)
            if chain:
                views[chain[0]] = self._edited(views[chain[0]], (chain[1:], slot, value), chain[0])
            if own is not None:
                views[own] = self._edited(views[own], edit, own)
            view.following[key] = self.view(found.facts, tuple(views))
        return view.following[key]

    def _due(self, facts: Valuation) -> Due:
        others, by_mind = list[tuple[int, Action]](), dict[int, list[tuple[int, Action]]]()
        is_over = truth(facts.values[0])
        for order, trigger in enumerate(
            () if is_over else self.task.due_triggers.applicable(facts.values)
        ):
            parts = self._parts(trigger)
            group = others if parts.mind is None else by_mind.setdefault(parts.mind, [])
            group.append((order, trigger))
        facts.due = Due(others, [(who, triggers, {}) for who, triggers in by_mind.items()])
        return facts.due

    def _next_trigger(self, view: BeliefState) -> Action | None:
        """The first that would change something at this level or in the beliefs that it sets."""
        if not view.depth:  # Here no trigger can set a belief, which leaves few.
            due = (
                ()
                if view.facts.values[0]
                else self.task.changing_triggers.applicable(view.facts.values)
            )
            firing = (t for t in due if self.holds(view, t) and self.apply(view, t) is not view)
            return next(firing, None)
        others, by_mind = view.facts.due or self._due(view.facts)
        passing = [pair for pair in others if self.holds(view, pair[1])] if others else []
        for who, triggers, known in by_mind:
            if (found := known.get(believed := view.views[who].facts)) is None:
                tests = self._compiled
                found = known[believed] = [
                    t for t in triggers if terms.all_hold(tests[t[1]].tests, view)
                ]
            passing += found
        for _, trigger in sorted(passing):
            if self.apply(view, trigger) is not view:
                return trigger
        return None

    def _fire(self, view: BeliefState) -> tuple[Action | None, BeliefState] | None:
        """This level's triggers come first. Then the beliefs below settle, in one unnamed step."""
        if view.settled is view:
            return None
        if trigger := self._next_trigger(view):
            return trigger, self.apply(view, trigger)
        views = (
            tuple([v.settled or self.settled(v) for v in view.views]) if view.depth else view.views
        )
        return None if views == view.views else (None, self.view(view.facts, views))

    def settled(self, view: BeliefState, steps: list[Step] | None = None) -> BeliefState:
        if view.settled is None or steps is not None:
            end: BeliefState = super().settled(view, steps)
            view.settled = end.settled = end
        return view.settled


def _without_repeats(chain: Chain) -> Chain:
    return tuple(who for at, who in enumerate(chain) if not at or chain[at - 1] != who)
