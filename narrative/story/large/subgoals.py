"""Regresses a subgoal one step: the ways in which a large world could bring it about.

Nothing is ever undone here, as in any delete relaxation. Every real way is among those that are
listed, so a subgoal for which none works is impossible.
"""

from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cache
from math import inf
from typing import Any, NamedTuple, TypeAlias

from narrative.engine.limits.interrupts import yield_point
from narrative.language.expressions import Assignment, Operation, Variable
from narrative.language.tree import Malformed
from narrative.seeds import Draw
from narrative.story.heuristics.achievers import can_move
from narrative.story.heuristics.delete_relaxation import branches
from narrative.story.large.matching import roles_in
from narrative.story.large.possibilities import possibilities
from narrative.story.large.world import World
from narrative.story.search.budget import Budget
from narrative.story.task.actions import Action, Precondition, Roles
from narrative.story.task.domain import Event
from narrative.story.task.terms import (
    Apply,
    Fixed,
    Slot,
    Term,
    all_hold,
    belief_depth,
    call,
    compiled,
    holds,
    slots_of,
)
from narrative.story.task.transitions import State

# Added to a way's cost if one use of it is not enough, or if it only may help.
_PARTIAL, _UNSURE = 4, 12
# Where there are more ways than this, each beyond the best two is put off for ever longer.
_FEW_WAYS = 6
# Stand-ins for a value, where any will do, and where none will.
_ANY, _NONE = object(), object()
_TESTS_PER_STATE, _CASES_PER_STATE = 10, 50


@dataclass(frozen=True, slots=True)
class Holds:
    """That a term be true, or false."""

    term: Term
    wanted: bool = True


@dataclass(frozen=True, slots=True)
class Has:
    """That a slot take a value."""

    slot: int
    value: Any


@dataclass(frozen=True, slots=True)
class Moves:
    """That a slot change so as to help a test. Its values are too many to list, or are believed."""

    slot: int
    test: Holds


@dataclass(frozen=True, slots=True)
class Happens:
    """That an event happen, with some of its roles filled, and with its `effect` if it has one."""

    event: Event
    roles: tuple[tuple[str, str], ...] = ()
    effect: Has | Moves | None = None
    # Whether its next role is for anyone but whom a condition names.
    is_for_others: bool = False


@dataclass(frozen=True, slots=True)
class Later:
    """A subgoal that is not worth trying until others have failed."""

    subgoal: "Subgoal"
    delay: float


Subgoal: TypeAlias = Holds | Has | Moves | Happens | Later


class Way(NamedTuple):
    """What a subgoal takes: all of `needs`, or `enough` of them, and then perhaps an action."""

    cost: float
    needs: Sequence[Subgoal] = ()
    action: Action | None = None
    enough: int | None = None


def _way(needs: Sequence[Subgoal], extra: float = 0, action: Action | None = None) -> Way:
    return Way(len(needs) + extra, needs, action)


def _substituted(term: Term, slot: int, value: Any) -> Term:
    if not isinstance(term, Apply):
        return Fixed(value) if term == Slot(slot) else term
    if term.operator == "field":
        holder, members, *fields = term.operands
        holder = _substituted(holder, slot, value)
        if isinstance(holder, Fixed) and isinstance(members, Fixed):
            is_member = holder.value in members.value
            found = fields[members.value.index(holder.value)] if is_member else Fixed(None)
            return _substituted(found, slot, value)
    if slot not in slots_of(term):
        return term
    return call(term.operator, *[_substituted(operand, slot, value) for operand in term.operands])


def _without_minds(term: Term) -> Term:
    if not isinstance(term, Apply):
        return term
    if term.operator == "believes":
        return _without_minds(term.operands[1])
    return call(term.operator, *map(_without_minds, term.operands))


class Subgoals:
    """The ways to each subgoal, from one state.

    `reluctance` gives the cost of having somebody do an event: `inf` if they never would.
    """

    def __init__(
        self,
        world: World,
        state: State,
        draw: Draw,
        budget: Budget,
        reluctance: Callable[[str, Event], float] | None = None,
    ) -> None:
        self.world, self.state, self.draw, self.budget = world, state, draw, budget
        self.values = state if isinstance(state, tuple) else state.facts.values
        self.reluctance, self.events = reluctance, set(world.events)
        # The slots that some way has had to change.
        self.touched: set[int] = set()
        # The condition, as it was written, that each of some subgoals stands for.
        self.sources: dict[Subgoal, Precondition] = {}
        # For some effects, an event that would have them, and what it lacks for good.
        self.ruled_out: dict[Subgoal | Event, tuple[Event, Precondition | str]] = {}
        self._ways: dict[Subgoal, list[Way]] = {}
        self._in_order = cache(self._shuffled)
        self.possible = possibilities(world, self.values)
        # Other things being equal, these fill a role first.
        self.favoured: Collection[str] = ()
        # Whether to follow even values that are known to be out of reach, so as to say why.
        self.is_thorough = False

    def _shuffled(self, members: tuple[str, ...]) -> list[str]:
        """The same each time, so that one helper tends to serve for several subgoals."""
        return sorted(members, key=lambda name: (name not in self.favoured, self.draw()))

    def unmet(self, needs: Iterable[Precondition]) -> list[Subgoal]:
        found = []
        for need in needs:
            for subgoal in self._unless_so(need.term):
                self.sources[subgoal] = need
                found.append(subgoal)
        return found

    def _is_so(self, term: Term, wanted: bool) -> bool:
        return holds(compiled(term), self.state if belief_depth(term) else self.values) == wanted

    def _unless_so(self, term: Term, wanted: bool = True) -> list[Subgoal]:
        return [] if self._is_so(term, wanted) else [Holds(term, wanted)]

    def clash(self, needs: Iterable[Precondition]) -> list[Precondition]:
        """Some that read one slot, and that no value of it meets together."""
        by_slot: dict[int, list[Precondition]] = {}
        for need in needs:
            if len(slots := slots_of(need.term)) == 1 and not need.reads_beliefs:
                by_slot.setdefault(slots[0], []).append(need)
        for slot, some in by_slot.items():
            tests, values = [compiled(need.term) for need in some], self.possible.values[slot]
            if len(some) > 1 and values and not any(all_hold(tests, {slot: v}) for v in values):
                return some
        return []

    def ways(self, subgoal: Subgoal) -> list[Way]:
        if (ways := self._ways.get(subgoal)) is None:
            ways = sorted(self._find(subgoal), key=lambda way: way.cost)
            if len(ways) > _FEW_WAYS:
                ways[2:] = [w._replace(cost=w.cost + 2 * n * n) for n, w in enumerate(ways[2:], 1)]
            self._ways[subgoal] = ways
        return ways

    def _find(self, subgoal: Subgoal) -> Iterable[Way]:
        match subgoal:
            case Holds(term, wanted):
                return self._to_hold(term, wanted)
            case Has() | Moves():
                return self._to_change(subgoal)
            case Later(inner, delay):
                return [_way([inner], delay)]
        return self._to_happen(subgoal)

    # Conditions.

    def _to_hold(self, term: Term, wanted: bool) -> Iterator[Way]:
        match term:
            case Fixed():
                return
            case Apply("not", (inner,)):
                yield _way([Holds(inner, not wanted)])
            case Apply("and" | "or" as sign, parts) if (sign == "and") == wanted:
                yield _way([need for part in parts for need in self._unless_so(part, wanted)])
            case Apply("and" | "or", parts):
                yield from (
                    _way([Holds(p, wanted)]) for p in sorted(parts, key=lambda _: self.draw())
                )
            case Apply("if", (then, condition, otherwise)):
                for part, is_met in ((then, True), (otherwise, False)):
                    yield _way(self._unless_so(condition, is_met) + self._unless_so(part, wanted))
            case Apply("<" | "<=" | ">" | ">=" | "==", (Apply("count", parts), Fixed(int()))):
                yield from self._to_count(term, wanted, parts)
            case _ if belief_depth(term):
                yield from (_way([Moves(slot, Holds(term, wanted))]) for slot in slots_of(term))
                yield _way(self._unless_so(_without_minds(term), wanted), _PARTIAL)
                yield Way(_UNSURE)  # Any surprise can change a belief.
            case _:
                yield from self._by_cases(term, wanted)

    def _to_count(self, term: Term, wanted: bool, parts: Sequence[Term]) -> Iterator[Way]:
        assert isinstance(term, Apply)
        now = sum(self._is_so(part, True) for part in parts)
        counts = sorted(range(len(parts) + 1), key=lambda count: abs(count - now))
        good = (
            n
            for n in counts
            if self._is_so(call(term.operator, Fixed(n), term.operands[1]), wanted)
        )
        if (target := next(good, None)) is not None:
            needs = [need for part in parts for need in self._unless_so(part, target > now)]
            needs.sort(key=lambda _: self.draw())
            enough = abs(target - now)
            needs[enough:] = [Later(need, 2 * n) for n, need in enumerate(needs[enough:], 2)]
            yield Way(enough, needs, enough=enough)

    def _by_cases(self, term: Term, wanted: bool) -> Iterator[Way]:
        """For each value of its first slot, what the rest must then be."""
        slots = slots_of(term)
        if not set(self.world.timers).isdisjoint(slots):
            yield Way(1)
            return
        slot, now, values = slots[0], self.values[slots[0]], self.possible.values[slots[0]]
        if values is None or (len(slots) > _FEW_WAYS and not _picks(term)):
            for slot in sorted(slots, key=lambda _: self.draw()):
                yield _way([Moves(slot, Holds(term, wanted))])
            return
        self.budget.spend(len(values) // _CASES_PER_STATE)
        if self.is_thorough:
            values = values | dict.fromkeys([True, False, *_constants(term)])
        cases = list(self._cases(term, wanted, slot, values))
        if len(cases) > 1:
            cases.sort(key=lambda case: (case[0] not in self.favoured, self.draw()))
        for value, rest in cases:
            own: list[Subgoal] = [] if value == now else [Has(slot, value)]
            if isinstance(rest, int):
                yield _way(own + [Has(rest, value)] * (self.values[rest] != value))
            else:
                yield _way(own + (self._unless_so(rest, wanted) if rest else []))

    def _cases(
        self, term: Term, wanted: bool, slot: int, values: Collection[Any]
    ) -> Iterator[tuple[Any, Term | int | None]]:
        """Each value that may do, with what is left to test, or another slot that must equal it."""
        match term:  # The commonest test.
            case Apply("==", (Slot(), Slot(other))) if wanted and other != slot:
                theirs = self.possible.values[other]
                if theirs is not None and all(type(v) is str for v in (*values, *theirs)):
                    yield from ((value, other) for value in values if value in theirs)
                    return
        test = compiled(term)
        for value in values:
            try:
                if holds(test, {slot: value}) == wanted:
                    yield value, None
            except KeyError:
                with suppress(Malformed):
                    yield value, _substituted(term, slot, value)

    # Events.

    def _to_change(self, effect: Has | Moves) -> Iterator[Way]:
        """An effect's target, and its value if that is a role, fill those roles."""
        world, fluent = self.world, self.world.fluents[effect.slot]
        self.touched.add(effect.slot)
        is_believed = isinstance(effect, Moves) and belief_depth(effect.test.term)
        for event, change, role in world.footprint.writers.get(fluent, ()):
            if (
                event not in self.events
                or event.opening
                or bool(change and change.minds) != bool(is_believed)
            ):
                continue
            if event in self.possible.lacks:
                continue
            roles = {role: fluent[0]} if role else {}
            if change and (wanted := _value_for(effect, change)) is not _ANY:
                path = change.value.path if isinstance(change.value, Variable) else ()
                if wanted is _NONE:
                    continue
                if len(path) == 1 and path[0] in event.roles and not change.each:
                    can_fill = wanted in world.domain.fillers(event, path[0])
                    if not can_fill or roles.setdefault(path[0], wanted) != wanted:
                        continue
            if len(set(roles.values())) == len(roles):
                yield from self.filling(event, {}, roles, effect)

    def filling(
        self, event: Event, old: Roles, roles: Roles, effect: Has | Moves | None
    ) -> Iterator[Way]:
        """The way to an event with more of its roles filled, unless a constant rules that out."""
        yield_point()
        needs: list[Subgoal] = []
        for tree in self._due(event, frozenset(old) if old else None, frozenset(roles)):
            if (found := self.world.need(event, tree, roles)) is not None:
                need, test = found
                if not holds(test, self.state if need.reads_beliefs else self.values):
                    needs.append(subgoal := Holds(need.term))
                    self.sources[subgoal] = need
                    if isinstance(need.term, Fixed):
                        self.ruled_out.setdefault(effect or event, (event, need))
                        return
        extra = 0.0
        for name in event.by:
            is_new = name not in old if name in roles else not (old or name in event.roles)
            if is_new and self.reluctance and not event.trigger:
                extra += self.reluctance(roles.get(name, name), event)
            if extra == inf:
                lack = f"a reason for {roles.get(name, name)}, who wants nothing that can change"
                self.ruled_out[effect or event] = event, lack
                return
        yield _way([*needs, Happens(event, tuple(sorted(roles.items())), effect)], extra)

    def _due(self, event: Event, old: frozenset[str] | None, new: frozenset[str]) -> list[Any]:
        """The conditions that can be read with the `new` roles filled, but not with the `old`."""
        key = "due", event, old, new
        if (due := self.world.cache.get(key)) is None:
            read = [(tree, roles_in(tree, event)) for tree in event.needs]
            due = [tree for tree, some in read if some <= new and not (old and some <= old)]
            self.world.cache[key] = due
        return list(due)

    def _to_happen(self, subgoal: Happens) -> Iterator[Way]:
        event, roles, domain = subgoal.event, dict(subgoal.roles), self.world.domain
        if not (left := [role for role in event.roles if role not in roles]):
            for action in self.world.actions_of(event, roles):
                others = (*action.needs, *action.belief_needs)
                needs = self.unmet(n for n in others if not any(n.source is t for t in event.needs))
                for more, extra in self._to_have_effect(action, subgoal.effect):
                    yield _way([*needs, *more], extra + (not event.trigger), action)
            return
        filled = frozenset(roles)
        role = max(left, key=lambda role: len(self._due(event, filled, filled | {role})))
        members = domain.fillers(event, role)
        named = self._named(event, role, roles) if len(members) > _FEW_WAYS else None
        if named is not None and not subgoal.is_for_others:
            yield Way(2, [replace(subgoal, is_for_others=True)])
            members = tuple(name for name in named if name in members)
        elif named:
            members = tuple(name for name in self._in_order(members) if name not in named)
        else:
            members = tuple(self._in_order(members))
        self.budget.spend(len(members) // _TESTS_PER_STATE)
        for member in members:
            if member not in roles.values():
                yield from self.filling(event, roles, {**roles, role: member}, subgoal.effect)

    def _named(self, event: Event, role: str, roles: Roles) -> list[Any] | None:
        """Who has it now, where a condition such as `it.at == who` asks for just one member."""
        for tree in self._due(event, frozenset(roles), frozenset([*roles, role])):
            if isinstance(tree, Operation) and tree.operator == "==":
                for one, other in (tree.operands, tree.operands[::-1]):
                    if one == Variable((role,)) and role not in roles_in(other, event):
                        return [self.world.value(other, roles, self.values)]
        return None

    def _to_have_effect(
        self, action: Action, effect: Has | Moves | None
    ) -> Iterator[tuple[list[Subgoal], float]]:
        """What else the action needs for that, and what it adds to the cost."""
        if effect is None:
            yield [], 0
        elif isinstance(effect, Moves) and belief_depth(effect.test.term):
            for change in action.belief_changes:
                if change.slot == effect.slot:
                    yield (
                        self._unless_so(change.condition),
                        0 if _is_of(change.chain[0], effect.test.term) else _UNSURE,
                    )
        else:
            slot = effect.slot
            for conditions, value in branches(slot, action.changes.get(slot, Slot(slot))):
                needs = [need for condition in conditions for need in self._unless_so(condition)]
                if isinstance(effect, Moves):
                    yield from ((needs, extra) for extra in self._help(value, effect))
                elif not isinstance(value, Fixed):
                    yield needs + self._unless_so(call("is", value, Fixed(effect.value))), 0
                elif value.value == effect.value:
                    yield needs, 0

    def _help(self, value: Term, effect: Moves) -> Iterator[float]:
        """What it adds to the cost, unless it moves a number the wrong way."""
        slot, test = effect.slot, effect.test
        match test.term:
            case Apply("<" | "<=" | ">" | ">=" as sign, (Slot(read), other)):
                is_up = (sign[0] == ">") == test.wanted
                if read == slot not in slots_of(other) and not can_move(slot, value, is_up):
                    return
        after = list(self.values)
        with suppress(Malformed):
            after[slot] = compiled(value)(self.values)
        yield 0 if holds(compiled(test.term), after) == test.wanted else _PARTIAL


def _constants(term: Term) -> list[Any]:
    parts = term.operands if isinstance(term, Apply) else ()
    return [part.value for part in parts if isinstance(part, Fixed)]


def _value_for(effect: Has | Moves, change: Assignment) -> Any:
    """What a change must set, add or take away, so as to have the effect."""
    match effect:
        case Has(_, value) if change.operator == "=":
            return value
        case Moves(_, Holds(Apply("in", (Fixed(item), Slot())), wanted)) if change.operator != "=":
            return item if change.operator == ("+=" if wanted else "-=") else _NONE
    return _ANY


def _picks(term: Term) -> bool:
    """Whether it reads a field of whoever a slot names, so that most of its slots fall away."""
    return isinstance(term, Apply) and (term.operator == "field" or any(map(_picks, term.operands)))


def _is_of(who: int, term: Term) -> bool:
    """Whether it reads that mind."""
    if not isinstance(term, Apply):
        return False
    is_own = term.operator == "believes" and term.operands[0] == Fixed(who)
    return is_own or any(_is_of(who, operand) for operand in term.operands)
