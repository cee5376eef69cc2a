"""Chooses the members of a large cast among whom to search."""

from collections import Counter
from collections.abc import Collection, Iterable
from contextlib import suppress
from functools import cached_property
from math import inf

from narrative.language.expressions import Constant, Expression, subexpressions, variables_in
from narrative.seeds import Draw
from narrative.story.large.matching import roles_in
from narrative.story.large.regression import Regression
from narrative.story.large.subgoals import Holds, Subgoals, Way
from narrative.story.large.world import World
from narrative.story.search.budget import Budget, BudgetExhausted
from narrative.story.task.actions import Action
from narrative.story.task.domain import Event
from narrative.story.task.fluents import Values
from narrative.story.task.terms import Apply, Fixed, Term, call, compiled
from narrative.story.task.transitions import State

# The cost of counting on a character: who may gain by the event itself, or who has other wants.
# One whose wants the goal touches costs nothing.
_MAY_GAIN, _INDIFFERENT = 1, 6
# A character who plans counts on another only at this cost.
_ANOTHER = 5
_FIELDS_FOLLOWED, _MOST_NAMED, _STATES_FOR_A_WANT = 2, 8, 200


def subgoals_for(
    world: World,
    state: State,
    draw: Draw,
    budget: Budget,
    free: Collection[str],
    *,
    is_authors: bool,
) -> Subgoals:
    """For the author, to whom the `free` need no reason; or for the one who is `free`."""

    def reluctance(name: str, event: Event) -> float:
        if name in free:
            return 0
        if not (wanted := world.wanted_slots.get(name)):
            return inf
        if not wanted.isdisjoint(subgoals.touched):
            return 0 if is_authors else _ANOTHER
        may_gain = any(world.fluents[slot][-1] in event.changed for slot in wanted)
        return (_MAY_GAIN if may_gain else _INDIFFERENT) + (0 if is_authors else _ANOTHER)

    subgoals = Subgoals(world, state, draw, budget, reluctance if world.domain.wants else None)
    if not is_authors:  # A character's plan has nothing in it that nobody does.
        subgoals.events = {event for event in world.events if event.by or event.trigger}
    return subgoals


def ways_to_gain(world: World, name: str, view: State) -> list[Way]:
    """For each of a character's wants, a way to have more of it. The one worth most comes first."""
    ways = []
    for term, want in zip(world.wants.get(name, ()), world.domain.wants.get(name, ()), strict=True):
        while isinstance(term, Apply) and (
            term.operator == "points" or term is _scaled(term, want.worth)
        ):
            term = term.operands[-1]
        if want.worth and (test := _more_of(term, compiled(term)(view), want.worth > 0)):
            ways.append(Way(1 + 1 / abs(want.worth), [test]))
    return ways


def _scaled(term: Apply, worth: float) -> Apply | None:
    return (
        term if worth != 1 and term.operator == "*" and term.operands[0] == Fixed(worth) else None
    )


def _more_of(term: Term, now: object, is_good: bool) -> Holds | None:
    if isinstance(term, Fixed):
        return None
    if isinstance(now, int | float) and not isinstance(now, bool):
        return Holds(call(">" if is_good else "<", term, Fixed(now)))
    return None if bool(now) == is_good else Holds(term, is_good)


class Casting:
    """A growing set of members, with all that they hold or are held by."""

    def __init__(self, world: World, state: State, draw: Draw) -> None:
        self.world, self.domain, self.state, self.draw = world, world.domain, state, draw
        self.values: Values = state if isinstance(state, tuple) else state.facts.values
        self.members: dict[str, None] = {}
        self._actors: dict[str, None] = {}

    def add(self, names: Iterable[object], reach: int = _FIELDS_FOLLOWED) -> None:
        """With those whom their changing fields name, such as where they are."""
        slots, fields = self.world.grounder.slots, self.world.footprint.fields
        for name in names:
            if isinstance(name, str) and name in self.domain.cast:
                self.members[name] = None
                own = (slots.get((name, field)) for field in fields if reach)
                self.add([self.values[slot] for slot in own if slot is not None], reach - 1)

    def add_actions(self, actions: Iterable[Action]) -> None:
        for action in actions:
            self.add([*action.roles.values(), *action.actors, *action.event.hosts_variable[:1]])
            self._actors.update(dict.fromkeys(action.actors))

    def add_named(self, trees: Iterable[Expression]) -> None:
        for tree in trees:
            names = [variable.path[0] for variable in variables_in(tree)]
            self.add([*names, *(p.text for p in subexpressions(tree) if isinstance(p, Constant))])

    def add_fixtures(self) -> None:
        """Those whom the events themselves name, if they are few."""
        trees = [tree for tree, _ in self.domain.trees(with_wants=False)]
        if (
            len({v.path[0] for v in variables_in(*trees)}.intersection(self.domain.cast))
            <= _MOST_NAMED
        ):
            self.add_named(trees)

    def add_motives(self, *, with_means: bool) -> None:
        """What its actors want, and perhaps how they could get it."""
        for name in list(self._actors):
            self.add_named(want.goal for want in self.domain.wants.get(name, ())[:_MOST_NAMED])
            if with_means and name in self.domain.wants:
                view, budget = (
                    self.state.views[self.world.grounder.agents[name]],
                    Budget(_STATES_FOR_A_WANT),
                )
                subgoals = subgoals_for(
                    self.world, view, self.draw, budget, [name], is_authors=False
                )
                with suppress(BudgetExhausted):
                    self.add_actions(
                        Regression(subgoals, ways_to_gain(self.world, name, view)).plan() or ()
                    )

    def add_extras(self, count: int, *, rare_first: bool) -> None:
        """So many more of each type that has a role."""
        kinds = dict.fromkeys(kind for event in self.world.events for kind in event.roles.values())
        for kind in kinds:
            others = [name for name in self.domain.types[kind] if name not in self.members]
            order = {name: (self._likes[name] * rare_first, self.draw()) for name in others}
            self.add(sorted(others, key=order.__getitem__)[:count], reach=1)

    @cached_property
    def _likes(self) -> dict[str, int]:
        """For each member, how many pass just the same tests, and start with the same beliefs."""
        world, traits = self.world, {name: list[object]() for name in self.domain.cast}
        for event in world.events:
            for tree in event.needs:
                roles = roles_in(tree, event)
                for role in roles if len(roles) == 1 else ():
                    for name in self.domain.fillers(event, role):
                        traits[name].append(world.passes(event, tree, {role: name}, self.values))
        for chain, fluent, value in self.domain.beliefs:
            traits[chain[0]].append((fluent, value))
        counts = Counter(map(tuple, traits.values()))
        return {name: counts[tuple(own)] for name, own in traits.items()}

    @property
    def is_whole(self) -> bool:
        kinds = {kind for event in self.world.events for kind in event.roles.values()}
        return all(name in self.members for kind in kinds for name in self.domain.types[kind])
