"""All the values that a large world could ever hold, found with no role filled.

A role stands for all of its members at once, so this takes time in proportion to the cast. It
allows for more than can happen, and so what it rules out is impossible.
"""

from collections.abc import Iterable, Mapping, Sequence
from contextlib import suppress
from functools import lru_cache
from itertools import product
from math import prod
from typing import Any, TypeAlias

from narrative.engine.expressions.operators import truth
from narrative.engine.limits.interrupts import yield_point
from narrative.language.expressions import (
    Assignment,
    Constant,
    Expression,
    Quantified,
    Variable,
    variables_in,
    written,
)
from narrative.language.tree import Malformed
from narrative.source.scalars import meaning, typed
from narrative.story.large.matching import roles_in
from narrative.story.large.world import World
from narrative.story.task.actions import Precondition
from narrative.story.task.domain import Event
from narrative.story.task.fluents import Fluent, Values
from narrative.story.task.terms import Fixed, call

# Some values, in order, or None for any at all.
Some: TypeAlias = dict[Any, None] | None
Scope = Mapping[str, Some]
_EITHER, _MOST_CASES, _MOST_KEPT = {True: None, False: None}, 200, 64


def possibilities(world: World, values: Values) -> "Possibilities":
    """Those of the file's own start usually cover a state. No earlier call has a say."""
    if (usual := world.cache.get("possibilities")) is None:
        usual = world.cache["possibilities"] = Possibilities(world, world.written_starts, ())
    news = tuple(
        (slot, value)
        for slot, (value, some) in enumerate(zip(values, usual.values, strict=True))
        if some is not None and value not in some
    )
    if not news:
        return usual
    known: dict[object, Possibilities] = world.cache.get("other possibilities", {})
    if (found := known.get(news)) is None:
        found = Possibilities(world, world.written_starts, news)
        world.cache["other possibilities"] = dict([(news, found), *known.items()][:_MOST_KEPT])
    return found


def _union(parts: Iterable[Some]) -> Some:
    found: dict[Any, None] = {}
    for part in {id(part): part for part in parts}.values():
        if part is None:
            return None
        found |= part
    return found


@lru_cache(maxsize=10_000, typed=True)
def _is_word(value: object) -> bool:
    """Whether it can equal only itself."""
    return value is None or (isinstance(value, str) and meaning(value) is value)


def _truths(some: Some) -> dict[Any, None]:
    return _EITHER if some is None else dict.fromkeys(map(truth, some))


class Possibilities:
    """Each slot's `values`, and the condition that each impossible event `lacks`."""

    def __init__(
        self, world: World, starts: Sequence[Values], more: Iterable[tuple[int, Any]]
    ) -> None:
        self.world, self.domain, self._slots = world, world.domain, world.grounder.slots
        self.values: list[Some] = [dict.fromkeys(values) for values in zip(*starts, strict=True)]
        for slot, value in more:
            self.values[slot] = _union([self.values[slot], {value: None}])
        for slot in (s for s, fluent in enumerate(world.fluents) if fluent[0].startswith("$")):
            self.values[slot] = _union([self.values[slot], {True: None}])
        self.lacks: dict[Event, Expression] = {}
        self._is_growing, self._passed = True, set[tuple[int, str]]()
        while self._is_growing:
            self._is_growing = False
            for event in (event for event in world.events if not event.opening):
                self._add_event(event)

    def excuse(self, need: Precondition) -> str:
        """The chain of events that could have met it, each with the condition that it lacks."""
        words, asked = "", set[Event]()
        names = (
            {v.path[-1] for v in variables_in(need.source)}
            if isinstance(need.source, tuple)
            else {str(need)}
        )
        barred = [self.domain.events[name] for name in sorted(self.world.never)]
        while True:
            makers = (e for e in (*self.lacks, *barred) if names & e.changed)
            if (event := next((event for event in makers if event not in asked), None)) is None:
                return f"{words}, which nothing can bring about"
            if event not in self.lacks:
                return f"{words}; that takes '{event.name}', which must never happen"
            asked.add(event)
            words += f"; that takes '{event.name}', which needs {written(self.lacks[event], {})}"
            names = {variable.path[-1] for variable in variables_in(self.lacks[event])}

    def _add_event(self, event: Event) -> None:
        yield_point()
        scope = {role: dict.fromkeys(self.domain.fillers(event, role)) for role in event.roles}
        for tree in event.needs:
            roles = roles_in(tree, event)
            for role in roles if len(roles) == 1 else ():
                scope[role] = {m: None for m in scope[role] if self._may_pass(tree, role, m)}
            if not all(scope[role] for role in roles) or True not in _truths(self._of(tree, scope)):
                self.lacks[event] = tree
                return
        self.lacks.pop(event, None)
        for change in (change for part in event.parts for change in part.changes):
            if not change.minds:
                self._add_change(change, scope)

    def _may_pass(self, tree: Expression, role: str, member: str) -> bool:
        if (key := (id(tree), member)) not in self._passed:
            if True not in _truths(self._of(tree, {role: {member: None}})):
                return False
            self._passed.add(key)
        return True

    def _add_change(self, change: Assignment, scope: Scope) -> None:
        if change.each:
            scope = {**scope, change.each[0]: self._members(change.each[1], scope)}
        is_plain = change.operator == "=" and (
            isinstance(change.value, Constant | Variable) or change.value[0] == "word"
        )
        new = self._of(change.value, scope) if is_plain else self._worked_out(change, scope)
        *holder, field = path = change.target.path
        holders = self._of(Variable(tuple(holder)), scope) if holder else {}
        fluents = [
            path,
            *((name, field) for name in (self.domain.cast if holders is None else holders)),
        ]
        for slot in (self._slots[fluent] for fluent in fluents if fluent in self._slots):
            old = self.values[slot]
            if old is not None and (new is None or not new.keys() <= old.keys()):
                self.values[slot], self._is_growing = _union([old, new]), True

    def _worked_out(self, change: Assignment, scope: Scope) -> Some:
        """A sum or a list could grow without end, so only truths and words are listed."""
        some = self._of(change.value, scope) if change.operator == "=" else None
        is_finite = some is not None and all(v is None or isinstance(v, bool | str) for v in some)
        return (
            some if is_finite and len(some or ()) <= len(self.domain.cast) + _MOST_CASES else None
        )

    def _members(self, source: Expression, scope: Scope) -> Some:
        lists = self._of(source, scope)
        is_listed = lists is not None and all(isinstance(items, tuple) for items in lists)
        return dict.fromkeys(item for items in lists or () for item in items) if is_listed else None

    def _held(self, fluent: Fluent) -> Some:
        slot = self._slots.get(fluent)
        return {self.world.constants.get(fluent): None} if slot is None else self.values[slot]

    def _variable(self, path: Fluent, scope: Scope) -> Some:
        first, domain = path[0], self.domain
        if first in scope or first in domain.cast:
            some = scope.get(first, {first: None})
        elif first in domain.types and not domain.can_change((first,)):
            some = {domain.types[first]: None}
        else:
            some = self._held((first,))
        for field in path[1:]:
            if some is None:
                return None
            some = _union(
                self._held((name, field) if name in domain.cast else path) for name in some
            )
        return some

    def _of(self, tree: Expression, scope: Scope) -> Some:
        if isinstance(tree, Constant):
            return {typed(tree.text): None}
        if isinstance(tree, Variable):
            return self._variable(tree.path, scope)
        if isinstance(tree, Quantified):
            if tree.function != "any":
                return _EITHER if tree.function == "all" else None
            inner = {**scope, tree.name: self._members(tree.source, scope)}
            return {False: None} | _truths(self._of(tree.body, inner))
        if tree.operator in ("believes()", "die"):
            return None
        parts = [self._of(operand, scope) for operand in tree.operands]
        if tree.operator == "if":
            return _union(parts[::2])
        if tree.operator in ("==", "!=") and None not in parts:
            one, other = (part or {} for part in parts)
            if len(one) + len(other) > 2 and all(map(_is_word, (*one, *other))):
                return {tree.operator == "!=": None} if one.keys().isdisjoint(other) else _EITHER
        if None not in parts and prod(len(part or ()) for part in parts) <= _MOST_CASES:
            with suppress(Malformed):
                terms = (
                    call(tree.operator, *map(Fixed, case))
                    for case in product(*[p or () for p in parts])
                )
                return {term.value: None for term in terms if isinstance(term, Fixed)}
        return _EITHER if tree.operator in ("==", "!=", "<", "<=", ">", ">=", "in", "not") else None
