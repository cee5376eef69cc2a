"""What a story can read and write, and whose minds matter, found without grounding it."""

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from narrative.language.expressions import Assignment, Expression, Operation, Quantified, Variable
from narrative.story.task.domain import Domain, Event
from narrative.story.task.fluents import Fluent
from narrative.story.task.story_task import Read

# All that each role, or each name of a quantifier, can stand for.
Scope = Mapping[str, Sequence[str]]


class Writer(NamedTuple):
    """An effect, with the role whose own field it sets, if there is one."""

    event: Event
    change: Assignment | None
    role: str | None


class Footprint:
    """A domain's fluents and agents. Each may list more than any plot uses, but never less."""

    def __init__(self, domain: Domain, read: Read, marked: frozenset[str]) -> None:
        """The `marked` events leave a mark when they happen."""
        self.domain, self._read = domain, read
        self.everyone = tuple(domain.cast)
        self.writers: dict[Fluent, list[Writer]] = {}
        # Those that can change though their holder fills no role.
        self.shared: set[Fluent] = set()
        # The paths that are read outside the cast, and the fields that are read within it.
        self.paths: dict[Fluent, None] = {}
        self.fields: dict[str, None] = {}
        self.agents = dict.fromkeys([*domain.wants, *(n for c, _, _ in domain.beliefs for n in c)])
        self.deepest_read = 0
        for event in domain.events.values():
            self._add_event(event, event.name in marked)
        for event, variable in domain.set_by_openings():
            for fluent in self._targets(variable.path, self._scope(event)):
                self.writers.setdefault(fluent, [])
        for fluent in (*(f for g in domain.shuffle for f in g), *(f for _, f, _ in domain.beliefs)):
            self.writers.setdefault(fluent, [])
        goals = filter(None, (domain.goal, *domain.acts.values()))
        wants = (want.goal for own in domain.wants.values() for want in own)
        for tree in (*(tree for goal in goals for tree in goal.needs), *wants):
            self._add_reads(tree, {})

    def _scope(self, event: Event) -> Scope:
        return {role: self.domain.fillers(event, role) for role in event.roles}

    def _members(self, source: Expression) -> Sequence[str]:
        name = source.path[0] if isinstance(source, Variable) and len(source.path) == 1 else ""
        return self.domain.types.get(name, self.everyone)

    def _add_event(self, event: Event, is_marked: bool) -> None:
        scope = self._scope(event)
        if self.domain.has_beliefs and not event.trigger:
            for name in event.by:
                self._add_agents(Variable((name,)), scope)
        for tree in event.seen_by or ():
            self._add_reads(tree, {**scope, "witness": ()})
            if isinstance(tree, Operation) and tree.operator == "==":
                self._add_agents(tree.operands[1], scope)
        for part in event.parts:
            for tree in filter(None, (*part.needs, part.weight)):
                self._add_reads(tree, scope)
            for change in part.changes:
                self._add_change(event, change, scope)
        for mark, is_left in (("$happened", event.once or is_marked), ("$wait", event.cooldown)):
            if is_left:
                self.writers[mark, event.name] = [Writer(event, None, None)]

    def _add_change(self, event: Event, change: Assignment, scope: Scope) -> None:
        if change.each:
            self._add_reads(change.each[1], scope)
            scope = {**scope, change.each[0]: self._members(change.each[1])}
        depth = len(change.minds) * (change.operator != "=")
        self._add_reads(change.target, scope, depth)
        for tree in filter(None, (change.value, change.condition, *change.minds)):
            self._add_reads(tree, scope)
        for who in change.minds:
            self._add_agents(who, scope)
        first, *fields = change.target.path
        is_own = first in event.roles and len(fields) == 1 and first not in (change.each or ())
        for fluent in self._targets(change.target.path, scope):
            self.writers.setdefault(fluent, []).append(
                Writer(event, change, first if is_own else None)
            )
            if not is_own:
                self.shared.add(fluent)

    def _targets(self, path: Fluent, scope: Scope) -> Iterator[Fluent]:
        first, cast = path[0], self.domain.cast
        holders: Sequence[str] = self.everyone
        if len(path) == 1 or not (first in scope or first in cast):
            yield path
            if len(path) == 1 or not (
                self.domain.can_change((first,)) or self._read((first,)) in cast
            ):
                return
        elif len(path) == 2:
            holders = scope.get(first, [first])
        yield from ((holder, path[-1]) for holder in holders)

    def _add_agents(self, who: Expression, scope: Scope) -> None:
        if isinstance(who, Variable):
            if len(who.path) == 1 and (who.path[0] in scope or who.path[0] in self.domain.cast):
                names = scope.get(who.path[0], who.path)
            else:  # One that a field names.
                holders = [who.path[:-1], *((name,) for name in self.everyone)]
                names = [self._read((*holder, who.path[-1])) for holder in holders]
            self.agents.update(dict.fromkeys(name for name in names if name in self.domain.cast))

    def _add_reads(self, tree: Expression, scope: Scope, depth: int = 0) -> None:
        self.deepest_read = max(self.deepest_read, depth)
        if isinstance(tree, Variable):
            self.fields.update(dict.fromkeys(tree.path[1:]))
            if tree.path[0] not in scope and tree.path[0] not in self.domain.cast:
                self.paths.update(dict.fromkeys([tree.path[:1], tree.path]))
        elif isinstance(tree, Quantified):
            self._add_reads(tree.source, scope, depth)
            for inner in filter(None, (tree.body, tree.condition)):
                self._add_reads(inner, {**scope, tree.name: self._members(tree.source)}, depth)
        elif isinstance(tree, Operation):
            is_belief = tree.operator == "believes()"
            for who in tree.operands[:is_belief]:
                self._add_agents(who, scope)
            for operand in tree.operands:
                self._add_reads(operand, scope, depth + is_belief)

    def constants(self) -> Iterator[Fluent]:
        fields = ((member, field) for member in self.everyone for field in self.fields)
        return (fluent for fluent in (*self.paths, *fields) if fluent not in self.writers)
