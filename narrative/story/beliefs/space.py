"""A world in which each character holds a world of their own, and so on down to a depth.

Equal values and equal views are made once, so they compare by identity, and what follows from
each is worked out once.
"""

from collections.abc import Iterable, Iterator, Sequence
from typing import Any, NamedTuple

from narrative.engine.expressions.operators import truth
from narrative.story.beliefs.revision import corrections
from narrative.story.task.actions import Action
from narrative.story.task.terms import Call, Evaluate, Slot, State, Term, belief_depth, compiled
from narrative.story.task.transitions import MOST_TRIGGERS, Dynamics, Menu, all_hold, endless, holds

Chain = tuple[int, ...]
Edit = tuple[Chain, int, Any]


class Facts:
    """One set of values, with what has been worked out from them alone."""

    __slots__ = ("allows", "alone", "due", "notes", "open", "results", "values")

    def __init__(self, values: State) -> None:
        self.values = values
        self.allows: dict[Action, bool] = {}
        self.results: dict[Action, _Result] = {}
        self.open: list[Action] | None = None
        self.due: _Due | None = None
        self.alone: View | None = None
        self.notes: dict[object, Any] = {}


class View:
    """The world as it is, or as someone believes it. At depth 0, all minds hold this view."""

    __slots__ = ("depth", "facts", "following", "settled", "views")

    def __init__(self, facts: Facts, views: tuple["View", ...], depth: int) -> None:
        self.facts, self.views, self.depth = facts, views, depth
        self.following: dict[object, View] = {}
        self.settled: View | None = None

    def __getitem__(self, slot: int) -> Any:
        return self.facts.values[slot]


class _Result(NamedTuple):
    facts: Facts
    seers: Sequence[int]
    edits: tuple[Edit, ...]


class _Due(NamedTuple):
    """The triggers whose plain conditions hold, each with its place in the order.

    Most read one mind, and no deeper. Which of those pass is kept by that mind's facts.
    """

    others: list[tuple[int, Action]]
    by_mind: list[tuple[int, list[tuple[int, Action]], dict[Facts, list[tuple[int, Action]]]]]


class _Compiled(NamedTuple):
    tests: list[Evaluate]
    seen_by: list[Evaluate] | None
    edits: list[tuple[Chain, int, Evaluate, Evaluate]]
    reads_beliefs: bool
    order: int
    # The one mind that its conditions read, or None.
    mind: int | None


def _effect_terms(action: Action) -> Iterator[Term]:
    yield from (*action.changes.values(), *(action.seen_by or ()))
    for change in action.belief_changes:
        yield from (change.value, change.condition)


def _minds_read(term: Term) -> set[Any]:
    """With None for the plain world."""
    if isinstance(term, Call) and term.operator == "believes":
        return {term.operands[0].value if belief_depth(term) == 1 else None}  # type: ignore[union-attr]
    if isinstance(term, Call):
        return set().union(*map(_minds_read, term.operands))
    return {None} if isinstance(term, Slot) else set()


class Minds:
    def __init__(self, dynamics: Dynamics, names: Sequence[str], scores: Sequence[Term]) -> None:
        self.dynamics, self.names, self.scores = dynamics, names, scores
        self._facts: dict[State, Facts] = {}
        self._views: dict[tuple[Facts, tuple[View, ...]], View] = {}
        self._compiled: dict[Action, _Compiled] = {}
        self._order = {trigger: number for number, trigger in enumerate(dynamics.triggers)}
        self._scores = [compiled(score) for score in scores]
        doers = [*dynamics.actions, *(t for t in dynamics.triggers if t.changes)]
        self._plain_triggers = Menu(doers[len(dynamics.actions) :], len(dynamics.paths))
        needs = [need.term for action in doers for need in action.belief_needs]
        effects = [term for action in doers for term in _effect_terms(action)]
        self.deepest_read = max(map(belief_depth, (*needs, *effects, *scores)), default=0)
        # Whether the values after an action follow from the values before it.
        self.is_plain = not any(
            (action.event.trigger and action.belief_needs)
            or any(map(belief_depth, action.changes.values()))
            for action in doers
        )

    def __len__(self) -> int:
        return len(self._views)

    def facts(self, values: State) -> Facts:
        return self._facts.get(values) or self._facts.setdefault(values, Facts(values))

    def alone(self, facts: Facts) -> View:
        if facts.alone is None:
            view = View(facts, (), 0)
            view.views = (view,) * len(self.names)
            facts.alone = view
        return facts.alone

    def view(self, facts: Facts, views: tuple[View, ...]) -> View:
        key = facts, views
        found = self._views.get(key)
        if found is None:
            found = self._views.setdefault(key, View(facts, views, views[0].depth + 1))
        return found

    def cut(self, view: View, depth: int) -> View:
        """The same, less the beliefs that are deeper than that."""
        if not depth or view.depth <= depth:
            return view if depth else self.alone(view.facts)
        if depth not in view.following:
            views = tuple([self.cut(inner, depth - 1) for inner in view.views])
            view.following[depth] = self.view(view.facts, views)
        return view.following[depth]

    def first_view(self, values: State, stated: Iterable[Edit], depth: int) -> View:
        """A belief that is not stated copies the level above. Triggers have yet to fire."""
        edits = [(_without_repeats(chain), slot, value) for chain, slot, value in stated]
        made: dict[tuple[Chain | None, State, int], View] = {}

        def build(chain: Chain, above: State, depth: int) -> View:
            own = list(above)
            for slot, value in ((slot, value) for at, slot, value in edits if at == chain):
                own[slot] = value
            facts = self.facts(tuple(own))
            has_stated = any(at[: len(chain)] == chain for at, _, _ in edits)
            if (key := (chain if has_stated else None, facts.values, depth)) not in made:
                chains = (_without_repeats((*chain, who)) for who in range(len(self.names)))
                views = tuple(build(inner, facts.values, depth - 1) for inner in chains if depth)
                made[key] = self.view(facts, views) if views else self.alone(facts)
            return made[key]

        return build((), values, depth)

    def _parts(self, action: Action) -> _Compiled:
        if action not in self._compiled:
            read = set().union(*(_minds_read(need.term) for need in action.belief_needs))
            self._compiled[action] = _Compiled(
                [compiled(need.term) for need in action.belief_needs],
                None if action.seen_by is None else list(map(compiled, action.seen_by)),
                [(c.chain, c.slot, *map(compiled, c[2:])) for c in action.belief_changes],  # type: ignore[misc]
                any(map(belief_depth, _effect_terms(action))),
                self._order.get(action, -1),
                read.pop() if len(read) == 1 else None,
            )
        return self._compiled[action]

    def score(self, view: View, who: int) -> Any:
        """None if it is unknown."""
        return self._scores[who](view)

    def plainly_allows(self, facts: Facts, action: Action) -> bool:
        found = facts.allows.get(action)
        if found is None:
            values = facts.values
            found = facts.allows[action] = not values[0] and all_hold(action.tests, values)
        return found

    def holds(self, view: View, action: Action) -> bool:
        return self.plainly_allows(view.facts, action) and (
            not action.belief_needs or all_hold(self._parts(action).tests, view)  # type: ignore[arg-type]
        )

    def allows(self, view: View, action: Action) -> bool:
        return (
            action in self.open(view) if self.dynamics.has_priorities else self.holds(view, action)
        )

    def open(self, view: View) -> list[Action]:
        facts, dynamics = view.facts, self.dynamics
        if facts.open is None:
            is_over = dynamics.is_over(facts.values)
            facts.open = [] if is_over else list(dynamics.menu.open(facts.values))
        return dynamics.foremost(
            [a for a in facts.open if not a.belief_needs or self.holds(view, a)]
        )

    def after(self, view: View, action: Action) -> View:
        changed = view.following.get(action) or self.changed(view, action)
        return changed.settled or self.settled(changed)

    def _result(self, view: View, action: Action) -> _Result:
        if (found := view.facts.results.get(action)) is not None:
            return found
        parts, values = self._parts(action), view.facts.values
        context: Any = view if parts.reads_beliefs else values
        seers: Sequence[int] = range(len(self.names))
        if parts.seen_by is not None:
            seers = [who for who, sees in enumerate(parts.seen_by) if holds(sees, context)]
        edits = tuple(
            (chain, slot, value(context))
            for chain, slot, value, condition in parts.edits
            if holds(condition, context)
        )
        result = _Result(self.facts(self.dynamics.changed(values, action, context)), seers, edits)
        if not parts.reads_beliefs:
            view.facts.results[action] = result
        return result

    def changed(self, view: View, action: Action) -> View:
        """The action at every level that sees it, before any trigger. A trigger has no seers."""
        if (found := view.following.get(action)) is not None:
            return found
        facts, seers, edits = self._result(view, action)
        if not view.depth:
            found = self.alone(facts)
        else:
            views = list(view.views)
            for who in () if action.event.trigger else seers:
                seen = views[who]
                if not self.holds(seen, action):
                    seen = self.corrected(seen, view, action)
                views[who] = seen.following.get(action) or self.changed(seen, action)
            found = self.view(facts, tuple(views))
            for edit in edits:
                found = self._edited(found, edit)
        view.following[action] = found
        return found

    def with_values(self, view: View, changes: Iterable[tuple[int, Any]]) -> View:
        values = list(view.facts.values)
        for slot, value in changes:
            values[slot] = value
        facts = self.facts(tuple(values))
        return self.view(facts, view.views) if view.depth else self.alone(facts)

    def corrected(self, seen: View, truth: View, action: Action) -> View:
        """The view of someone who sees a thing happen that they thought could not."""
        key, notes = (action, seen.facts), {} if action.belief_needs else truth.facts.notes
        if key not in notes:
            notes[key] = corrections(action, truth, seen)
        for (chain, slot), value in notes[key].items():
            seen = self._with_belief(seen, chain, slot, value)
        return seen

    def _with_belief(self, view: View, chain: Chain, slot: int, value: Any) -> View:
        """Unlike an effect, this reaches no deeper belief."""
        if not chain:
            return self.with_values(view, [(slot, value)])
        if not view.depth:
            return view
        views = list(view.views)
        views[chain[0]] = self._with_belief(views[chain[0]], chain[1:], slot, value)
        return self.view(view.facts, tuple(views))

    def _edited(self, view: View, edit: Edit, own: int | None = None) -> View:
        """`own` is the mind that this view belongs to, whose view of itself changes too."""
        chain, slot, value = edit
        if not view.depth:
            return view if chain else self.with_values(view, [(slot, value)])
        if (key := (edit, own)) not in view.following:
            found = view if chain else self.with_values(view, [(slot, value)])
            views = list(view.views)
            if chain:
                views[chain[0]] = self._edited(views[chain[0]], (chain[1:], slot, value), chain[0])
            if own is not None:
                views[own] = self._edited(views[own], edit, own)
            view.following[key] = self.view(found.facts, tuple(views))
        return view.following[key]

    def _due(self, facts: Facts) -> _Due:
        others, by_mind = list[tuple[int, Action]](), dict[int, list[tuple[int, Action]]]()
        is_over = truth(facts.values[0])
        for trigger in () if is_over else self.dynamics.trigger_menu.open(facts.values):
            parts = self._parts(trigger)
            group = others if parts.mind is None else by_mind.setdefault(parts.mind, [])
            group.append((parts.order, trigger))
        facts.due = _Due(others, [(who, triggers, {}) for who, triggers in by_mind.items()])
        return facts.due

    def next_trigger(self, view: View) -> Action | None:
        """The first that would change something at this level or in the beliefs that it sets."""
        if not view.depth:  # Here no trigger can set a belief, which leaves few.
            due = () if view.facts.values[0] else self._plain_triggers.open(view.facts.values)
            firing = (t for t in due if self.holds(view, t) and self.changed(view, t) is not view)
            return next(firing, None)
        others, by_mind = view.facts.due or self._due(view.facts)
        passing = [pair for pair in others if self.holds(view, pair[1])] if others else []
        for who, triggers, known in by_mind:
            if (found := known.get(believed := view.views[who].facts)) is None:
                tests = self._compiled
                found = known[believed] = [t for t in triggers if all_hold(tests[t[1]].tests, view)]  # type: ignore[arg-type]
            passing += found
        for _, trigger in sorted(passing):
            if self.changed(view, trigger) is not view:
                return trigger
        return None

    def settled(self, view: View) -> View:
        current, last = view, None
        for _ in range(MOST_TRIGGERS):
            if current.settled is not None:
                break
            if trigger := self.next_trigger(current):
                current, last = self.changed(current, trigger), trigger
            elif (inner := self.settled_within(current)) is current:
                current.settled = current
            else:
                current = inner
        else:
            raise endless(last or self.dynamics.triggers[0])
        view.settled = current.settled
        return current.settled

    def settled_within(self, view: View) -> View:
        if not view.depth:
            return view
        views = tuple([inner.settled or self.settled(inner) for inner in view.views])
        return view if views == view.views else self.view(view.facts, views)


def _without_repeats(chain: Chain) -> Chain:
    return tuple(who for at, who in enumerate(chain) if not at or chain[at - 1] != who)
