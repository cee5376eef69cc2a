"""The whole of a large story as a task, whose actions are grounded only as they are asked for."""

from collections.abc import Iterator, Sequence
from functools import cached_property
from typing import Any, overload

from narrative.engine.expressions.operators import truth
from narrative.engine.limits.interrupts import yield_point
from narrative.engine.runtime.rule import located, reported_at
from narrative.language.expressions import Expression
from narrative.language.tree import Malformed
from narrative.story.large.footprint import Footprint
from narrative.story.large.matching import Matcher, roles_in
from narrative.story.task.actions import Action, Narrowing, Precondition, Roles
from narrative.story.task.domain import Domain, Event
from narrative.story.task.fluents import THE_END, Values
from narrative.story.task.grounding import Grounder
from narrative.story.task.story_task import Read, StoryTask
from narrative.story.task.successors import Successors
from narrative.story.task.terms import Evaluate, Term, compiled, holds, slots_of
from narrative.story.task.translation import Translator

# About 100 MB, in ground conditions and actions, or in the values and minds of belief states.
_MOST_GROUNDED, _MOST_HELD = 100_000, 6_000_000


class _Sights(Sequence[Term]):
    """Whether each mind sees an action. Few actions ever happen, so it is worked out late."""

    def __init__(self, action: Action, translator: Translator) -> None:
        self._action, self._translator = action, translator

    @cached_property
    def _terms(self) -> list[Term]:
        translator = self._translator
        with reported_at(self._action.event.node.child("seen_by")):
            return [translator.sees(self._action, name) for name in translator.grounder.agents]

    def __len__(self) -> int:
        return len(self._terms)

    def __iter__(self) -> Iterator[Term]:
        return iter(self._terms)

    @overload
    def __getitem__(self, at: int) -> Term: ...
    @overload
    def __getitem__(self, at: slice) -> Sequence[Term]: ...
    def __getitem__(self, at: int | slice) -> Term | Sequence[Term]:
        return self._terms[at]


class World(StoryTask):
    """A task with every slot and agent, and no list of actions.

    Plots are replayed and games are played in it, so that its triggers, quantifiers, priorities
    and witnesses always involve everyone. Searches run in a `Focus` instead.
    """

    is_lazy = True

    def __init__(
        self, domain: Domain, read: Read, must: frozenset[str], never: frozenset[str]
    ) -> None:
        self.footprint = Footprint(domain, read, must | never)
        super().__init__(domain, read, must, never)
        self._actions: dict[object, list[Action]] = {}
        self._needs: dict[object, tuple[Precondition, Evaluate] | None] = {}
        self._values: dict[object, Evaluate] = {}
        self._roles_read: dict[int, tuple[str, ...]] = {}
        self.events = [e for e in domain.events.values() if e.trigger or e.name not in never]
        self.doable = [event for event in self.events if not (event.trigger or event.opening)]
        triggers = [event for event in self.events if event.trigger]
        self.successors = self._matcher = Matcher(self, self.doable)
        self.due_triggers, self.has_triggers = Matcher(self, triggers), bool(triggers)
        self.has_priorities = len({e.priority for e in self.doable if not e.is_hosts}) > 1
        self.deepest_read = self.footprint.deepest_read if self.agents else 0
        self.beliefs_matter = bool(self.deepest_read)
        self.has_plain_effects = not self.deepest_read
        for event in self.events:  # A mistake in one is reported now, as it is in a small story.
            self.actions_of(
                event, {role: m for role in event.roles for m in domain.fillers(event, role)[:1]}
            )

    def _new_grounder(self, read: Read) -> Grounder:
        """Constants are all read now, since `read` belongs to one run and the world outlasts it."""
        footprint, constants = self.footprint, {}
        for fluent in footprint.constants():
            yield_point()
            constants[fluent] = read(fluent)
        constants.pop(THE_END, None)
        grounder = Grounder(constants.get, lambda f: f in footprint.writers or f == THE_END)
        grounder.constants = constants.copy()
        for fluent in footprint.writers:
            grounder.slot(fluent)
        for name in footprint.agents:
            grounder.agent(name)
        self.constants = constants
        return grounder

    def _ground(self, grounder: Grounder) -> Iterator[Action]:
        return iter(())

    @property
    def is_worn(self) -> bool:
        views = space.size if (space := self.cache.get("beliefs")) else 0
        held = views * (len(self.agents) + len(self.fluents) // 2)
        return len(self._actions) + len(self._needs) > _MOST_GROUNDED or held > _MOST_HELD

    @cached_property
    def changing_triggers(self) -> Successors:
        triggers = (event for event in self.events if event.trigger)
        marked = self.must | self.never
        return Matcher(
            self,
            [
                e
                for e in triggers
                if e.once or e.cooldown or e.name in marked or any(not c.minds for c in e.changes)
            ],
        )

    def open_actions(self, values: Values, only: Narrowing) -> Iterator[Action]:
        return self._matcher.applicable(values, only)

    def rivals(self, values: Values, action: Action) -> Iterator[Action]:
        higher = [event.name for event in self.doable if event.priority > action.event.priority]
        return self._matcher.applicable(values, Narrowing(higher))

    @cached_property
    def wanted_slots(self) -> dict[str, frozenset[int]]:
        """Those that each character's wants read."""
        return {
            name: frozenset(slot for term in terms for slot in slots_of(term))
            for name, terms in self.wants.items()
        }

    # Grounding on demand.

    def actions_of(self, event: Event, roles: Roles) -> list[Action]:
        key = event, *map(roles.get, event.roles)
        if (actions := self._actions.get(key)) is None:
            actions = []
            if roles.keys() >= event.roles.keys():
                roles = {role: roles[role] for role in event.roles}
                with reported_at(event.node):
                    needs = self.translator.needs(event.needs, roles)
                    actions = list(self.schemas[event].actions(roles, needs))
            for action in actions if event.seen_by is not None else ():
                action.seen_by = _Sights(action, self.translator)
            actions = self._actions.setdefault(key, actions)
        return actions

    def counterpart(self, action: Action) -> Action | None:
        """Its own form of an action that another task has grounded."""
        own = self.actions_of(action.event, action.roles)
        return next((other for other in own if other.outcome is action.outcome), None)

    def need(
        self, event: Event, tree: Expression, roles: Roles
    ) -> tuple[Precondition, Evaluate] | None:
        """One condition, and its test. None if it always holds."""
        if (read := self._roles_read.get(id(tree))) is None:
            read = self._roles_read[id(tree)] = tuple(roles_in(tree, event))
        key = id(tree), *map(roles.get, read)
        try:
            return self._needs[key]
        except KeyError:
            try:
                needs = self.translator.needs([tree], roles)
            except Malformed as error:
                raise located(error, event.node.get("when") or event.node) from None
            found = self._needs[key] = (needs[0], compiled(needs[0].term)) if needs else None
            return found

    def passes(self, event: Event, tree: Expression, roles: Roles, values: Values) -> bool:
        found = self.need(event, tree, roles)
        return found is None or found[0].reads_beliefs or holds(found[1], values)

    def value(self, tree: Expression, roles: Roles, values: Values) -> Any:
        try:
            if (evaluate := self._values.get(key := (id(tree), *roles.items()))) is None:
                evaluate = self._values[key] = compiled(self.translator.term(tree, roles))
            return evaluate(values)
        except Malformed:
            return None

    def is_spent(self, event: Event, values: Values) -> bool:
        slots = self.grounder.slots
        has_happened = event.once and truth(values[slots["$happened", event.name]])
        return bool(has_happened or (event.cooldown and values[slots["$wait", event.name]]))
