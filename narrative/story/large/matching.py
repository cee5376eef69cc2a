"""Finds the open actions of a large world by filling roles one at a time, from its values."""

from collections.abc import Callable, Collection, Iterator, Sequence
from functools import cache
from typing import Any, NamedTuple, Protocol

from narrative.engine.limits.interrupts import yield_point
from narrative.language.expressions import Expression, Operation, variables_in
from narrative.source.scalars import meaning
from narrative.story.task.actions import Action, Narrowing, Roles
from narrative.story.task.domain import Domain, Event
from narrative.story.task.fluents import Values
from narrative.story.task.terms import all_hold


class LazyGrounding(Protocol):
    """What a matcher asks of a world."""

    domain: Domain

    def passes(self, event: Event, tree: Expression, roles: Roles, values: Values) -> bool:
        """Whether one condition holds. One that reads a belief is taken to."""

    def value(self, tree: Expression, roles: Roles, values: Values) -> Any:
        """None if it has none."""

    def is_spent(self, event: Event, values: Values) -> bool:
        """Whether it has had its one time, or is cooling down."""

    def actions_of(self, event: Event, roles: Roles) -> list[Action]:
        """One for each outcome."""


class _Level(NamedTuple):
    """The conditions that can first be read once a role is filled."""

    role: str
    # Those on it alone, and those that also read earlier roles.
    own: list[Expression]
    joint: list[Expression]
    # The sides of an equality: one that reads only this role, and one that does not read it.
    join: tuple[Expression, Expression] | None


def roles_in(tree: Expression, event: Event) -> frozenset[str]:
    return frozenset(variable.path[0] for variable in variables_in(tree)).intersection(event.roles)


def _levels(event: Event) -> list[_Level]:
    levels, filled = [], set[str]()
    for role in event.roles:
        filled.add(role)
        due = [
            tree
            for tree in event.needs
            if role in (read := roles_in(tree, event)) and read <= filled
        ]
        own = [tree for tree in due if roles_in(tree, event) == {role}]
        joins = (
            (one, other)
            for tree in due
            if isinstance(tree, Operation) and tree.operator == "==" and tree not in own
            for one, other in (tree.operands, tree.operands[::-1])
            if roles_in(one, event) == {role} and role not in roles_in(other, event)
        )
        levels.append(_Level(role, own, [t for t in due if t not in own], next(joins, None)))
    return levels


class Matcher:
    """A successor generator for some events, which grounds only the actions that it gives."""

    def __init__(self, world: LazyGrounding, events: Sequence[Event]) -> None:
        self.world, self._levels = world, {event: _levels(event) for event in events}
        self._first = {e: [tree for tree in e.needs if not roles_in(tree, e)] for e in events}

    def applicable(self, state: Values, only: Narrowing | None = None) -> Iterator[Action]:
        world, only = self.world, only or Narrowing()
        for event in self._levels:
            if (only.events is not None and event.name not in only.events) or world.is_spent(
                event, state
            ):
                continue
            if all(world.passes(event, tree, {}, state) for tree in self._first[event]):
                for roles in self._bindings(event, state, only):
                    actions = filter(only.admits, world.actions_of(event, roles))
                    yield from (action for action in actions if all_hold(action.tests, state))

    def _bindings(self, event: Event, state: Values, only: Narrowing) -> Iterator[Roles]:
        world, levels = self.world, self._levels[event]
        forced = _forced(world.domain, event, only)

        @cache
        def fitting(at: int) -> list[str]:
            role, own, _, _ = levels[at]
            members = world.domain.fillers(event, role)
            return [
                m for m in members if all(world.passes(event, t, {role: m}, state) for t in own)
            ]

        @cache
        def by_value(at: int, side: Expression) -> dict[Any, list[str]]:
            index: dict[Any, list[str]] = {}
            for member in fitting(at):
                index.setdefault(world.value(side, {levels[at].role: member}, state), []).append(
                    member
                )
            return index

        def fill(roles: dict[str, str]) -> Iterator[Roles]:
            yield_point()
            if (at := len(roles)) == len(levels):
                yield roles
                return
            role, own, tests, join = levels[at]
            if (members := forced(role, roles)) is not None:
                tests = own + tests
            # A word that spells no number equals only itself.
            elif (
                join
                and type(word := world.value(join[1], roles, state)) is str
                and meaning(word) is word
            ):
                members = by_value(at, join[0]).get(word, ())
            else:
                members = fitting(at)
            for member in members:
                if member not in roles.values():
                    more = {**roles, role: member}
                    if all(world.passes(event, tree, more, state) for tree in tests):
                        yield from fill(more)

        return fill({}) if only.roles.keys() <= event.roles.keys() else iter(())


def _forced(
    domain: Domain, event: Event, only: Narrowing
) -> Callable[[str, Roles], Collection[str] | None]:
    """A member who must take part has to fill the last role that could hold them."""
    wishes: list[tuple[str, Collection[str]]] = [
        (member, [role]) for role, member in only.roles.items()
    ]
    wishes += [(member, event.roles) for member in only.members if member not in event.by]
    wishes += [(only.actor, event.by)] * bool(only.actor and only.actor not in event.by)
    places = [
        (
            member,
            [
                role
                for role in event.roles
                if role in some and member in domain.fillers(event, role)
            ],
        )
        for member, some in wishes
    ]

    def forced(role: str, roles: Roles) -> Collection[str] | None:
        if not all(possible for _, possible in places):
            return ()
        due = {m for m, some in places if some[-1] == role and m not in map(roles.get, some)}
        return (due if len(due) == 1 else ()) if due else None

    return forced
