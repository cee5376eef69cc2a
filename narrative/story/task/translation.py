"""Translates a YAML story's expressions into terms, and its events into action schemas."""

from collections.abc import Iterable, Iterator, Sequence
from functools import partial, reduce
from itertools import product
from typing import Any

from narrative.engine.expressions.formulas import belief_parts
from narrative.engine.expressions.operators import truth
from narrative.engine.runtime.rule import reported_at
from narrative.errors import did_you_mean
from narrative.language import expressions
from narrative.language.expressions import (
    Assignment,
    Constant,
    Expression,
    Quantified,
    Variable,
    written,
)
from narrative.language.tree import Malformed
from narrative.source.scalars import typed
from narrative.story.task.actions import Action, BeliefChange, Precondition, Roles
from narrative.story.task.domain import Domain, Event, Goal, Outcome
from narrative.story.task.fluents import Fluent
from narrative.story.task.grounding import Binding, Grounder
from narrative.story.task.terms import TRUE, UNSET, Apply, Fixed, Slot, Term, belief_depth, call
from narrative.story.task.wants import Want


class Translator:
    """A reader of a domain's expressions, which shares the terms that bindings have in common."""

    def __init__(self, domain: Domain, grounder: Grounder) -> None:
        self.domain, self.grounder = domain, grounder
        self._names: dict[int, list[str]] = {}
        self._fields: dict[tuple[Term, str], Term] = {}
        self._needs: dict[object, list[Precondition]] = {}
        self._changes: dict[object, tuple[Term, list[tuple[Slot, Term]]]] = {}

    def _holders(self, tree: Expression, roles: Roles) -> list[tuple[int, Term]]:
        """Each mind that it can name, with the condition under which it does."""
        who = self.term(tree, roles)
        if not isinstance(who, Fixed):
            return [
                (number, call("==", who, Fixed(name)))
                for name, number in self.grounder.agents.items()
            ]
        if who.value not in self.domain.cast:
            name = written(tree, {})
            fix = did_you_mean(
                name, [*roles, *self.domain.cast], "Name a role, or one of the cast."
            )
            raise Malformed(f"'{name}' is not one of the cast, so it has no beliefs", fix)
        return [(self.grounder.agent(who.value), TRUE)]

    def want(self, want: Want) -> Term:
        with reported_at(want.node):
            points = call("points", self.term(want.goal, {}))
        return points if want.worth == 1 else call("*", Fixed(want.worth), points)

    def sees(self, action: Action, witness: str) -> Term:
        """Whoever does a thing sees it."""
        if witness in action.actors:
            return TRUE
        roles = {**action.roles, "witness": witness}
        ways = [self.needs([tree], roles) for tree in action.event.seen_by or ()]
        return call("or", *[needs[0].term if needs else TRUE for needs in ways])

    def _named(self, name: str, roles: Roles) -> Term:
        if name in roles or name in self.domain.cast:
            return Fixed(roles.get(name, name))
        if name in self.domain.types and not self.domain.can_change((name,)):
            return Fixed(self.domain.types[name])
        return self.grounder.value_of((name,))

    def _is_host_path(self, path: Fluent, holder: Term) -> bool:
        """Whether it is a field of a host's object or a mapping, not of one of the cast."""
        return len(path) > 1 and isinstance(holder, Fixed) and holder.value not in self.domain.cast

    def _variable(self, path: Fluent, roles: Roles) -> Term:
        term = self._named(path[0], roles)
        if self._is_host_path(path, term):
            return self.grounder.value_of(path)
        cast = self.domain.cast
        for name in path[1:]:
            if isinstance(term, Fixed):
                term = self.grounder.value_of((term.value, name)) if term.value in cast else UNSET
            else:
                if (key := (term, name)) not in self._fields:
                    fields = [self.grounder.value_of((member, name)) for member in cast]
                    self._fields[key] = Apply("field", (term, Fixed(tuple(cast)), *fields))
                term = self._fields[key]
        return term

    def term(self, tree: Expression, roles: Roles) -> Term:
        if isinstance(tree, Constant):
            return Fixed(typed(tree.text))
        if isinstance(tree, Variable):
            return self._variable(tree.path, roles)
        if isinstance(tree, Quantified):
            return self._quantified(tree, roles)
        if tree.operator == "die":
            return self.term(tree.operands[0], roles)
        if tree.operator == "believes()":
            who, what = belief_parts(tree.operands)
            inner = self.term(what, roles)
            found: Term = UNSET
            for number, is_meant in self._holders(who, roles):
                found = call("if", call("believes", Fixed(number), inner), is_meant, found)
            return found
        return call(tree.operator, *[self.term(operand, roles) for operand in tree.operands])

    def _quantified(self, tree: Quantified, roles: Roles) -> Term:
        # What a member counts as, if the condition leaves it out.
        neutral = {"any": False, "all": True, "count": False, "sum": 0}.get(tree.function, "")
        cases = []
        for each in self.each(tree.name, tree.source, roles):
            counts = self.term(tree.condition, each) if tree.condition else TRUE
            cases.append(call("if", self.term(tree.body, each), counts, Fixed(neutral)))
        if tree.function == "count":
            return call("count", *cases)
        if tree.function == "sum":
            return reduce(partial(call, "+"), [Fixed(0), *cases])
        if tree.function in ("min", "max"):
            return call(f"{tree.function}()", call("list", *cases))
        return call("not", call("not", call("or" if tree.function == "any" else "and", *cases)))

    def each(self, name: str, source: Expression, roles: Roles) -> list[Roles]:
        members = self.term(source, roles)
        if not isinstance(members, Fixed) or not isinstance(members.value, tuple):
            types = ", ".join(self.domain.types)
            raise Malformed(
                f"'for {name} in {written(source, {})}' needs a type of the cast, or a fixed list",
                f"The types are: {types}." if types else "Add a 'cast'.",
            )
        return [{**roles, name: member} for member in members.value]

    def needs(self, trees: list[Expression], roles: Roles) -> list[Precondition]:
        needs = []
        for tree in trees:
            key = self._key(tree, (tree,), roles)
            if key not in self._needs:
                term = self.term(tree, roles)
                is_met = isinstance(term, Fixed) and truth(term.value)
                need = Precondition(term, tree, roles, bool(belief_depth(term)))
                self._needs[key] = [] if is_met else [need]
            needs += self._needs[key]
        return needs

    def _key(self, owner: object, trees: Iterable[Expression | None], roles: Roles) -> object:
        """Most conditions and effects use only some of the roles, so their terms can be shared."""
        if id(owner) not in self._names:
            self._names[id(owner)] = [
                part.path[0] for part in expressions.variables_in(*filter(None, trees))
            ]
        return id(owner), *map(roles.get, self._names[id(owner)])

    def goal(self, goal: Goal) -> list[Precondition]:
        with reported_at(goal.node):
            return self.needs(goal.needs, {})

    def belief_changes(self, change: Assignment, roles: Roles) -> Iterator[BeliefChange]:
        is_due = self.term(change.condition, roles) if change.condition else TRUE
        value = UNSET if change.value == Constant("unknown") else self.term(change.value, roles)
        for holders in product(*[self._holders(who, roles) for who in change.minds]):
            chain = tuple(number for number, _ in holders)
            for path, is_target in self._targets(change.target.path, roles):
                condition = call("and", *[test for _, test in holders], is_target, is_due)
                old: Term = (slot := self.grounder.slot(path))
                for number in reversed(chain):
                    old = call("believes", Fixed(number), old)
                new = value if change.operator == "=" else call(change.operator, old, value, TRUE)
                yield BeliefChange(chain, slot.number, new, condition)

    def add_change(self, changes: dict[int, Term], change: Assignment, roles: Roles) -> None:
        key = self._key(change, (change.target, change.value, change.condition), roles)
        if key not in self._changes:
            is_due = self.term(change.condition, roles) if change.condition else TRUE
            if isinstance(is_due, Fixed) and not truth(is_due.value):
                return
            targets = self._targets(change.target.path, roles)
            cases = [
                (self.grounder.slot(path), call("and", is_target, is_due))
                for path, is_target in targets
            ]
            self._changes[key] = self.term(change.value, roles), cases
        value, cases = self._changes[key]
        for slot, condition in cases:
            old = changes.get(slot.number, slot)
            if change.operator != "=":
                changes[slot.number] = call(change.operator, old, value, condition)
            else:
                changes[slot.number] = (
                    value if condition is TRUE else call("if", value, condition, old)
                )

    def _targets(self, path: Fluent, roles: Roles) -> list[tuple[Fluent, Term]]:
        """In `who.at.lit = true`, which place is meant depends on the state."""
        if len(path) == 1 or self._is_host_path(path, self._named(path[0], roles)):
            return [(path, TRUE)]
        holder = self._variable(path[:-1], roles)
        if isinstance(holder, Fixed):
            return [((holder.value, path[-1]), TRUE)] if holder.value in self.domain.cast else []
        return [((m, path[-1]), call("==", holder, Fixed(m))) for m in self.domain.cast]


class EventSchema:
    """An event as an `ActionSchema`. A marked one leaves a mark when it happens, as `once` does."""

    is_distinct = True

    def __init__(self, event: Event, translator: Translator, is_marked: bool) -> None:
        self.event, self.translator, self.is_marked = event, translator, is_marked
        self.parameters: Sequence[tuple[str, Sequence[Any]]] = [
            (role, translator.domain.fillers(event, role)) for role in event.roles
        ]
        places = {role: number for number, role in enumerate(event.roles, 1)}
        # The conditions that can first be read with so many roles filled.
        self.due: list[list[Expression]] = [[] for _ in range(len(places) + 1)]
        for tree in event.needs:
            last = max(
                (places.get(part.path[0], 0) for part in expressions.variables_in(tree)), default=0
            )
            self.due[last].append(tree)

    def preconditions(self, binding: Binding, filled: int) -> list[Precondition]:
        return self.translator.needs(self.due[filled], binding)

    def actions(self, binding: Binding, needs: list[Precondition]) -> Iterator[Action]:
        outcomes: Sequence[Outcome | None] = self.event.outcomes or [None]
        return filter(None, (self._action(binding, needs, outcome) for outcome in outcomes))

    def _action(
        self, roles: Roles, needs: list[Precondition], outcome: Outcome | None
    ) -> Action | None:
        event, translator, grounder = self.event, self.translator, self.translator.grounder
        needs = needs + translator.needs(outcome.needs if outcome else [], roles)
        odds = []
        for part in (event, outcome):
            odds.append(translator.term(part.weight, roles) if part and part.weight else Fixed(1))
            if part and part.weight and (above := call(">", odds[-1], Fixed(0))) != TRUE:
                needs.append(Precondition(above, "a weight above 0"))
        if grounder.is_ruled_out(event, needs):
            return None
        changes: dict[int, Term] = {}
        beliefs: list[BeliefChange] = []
        for change in event.changes + (outcome.changes if outcome else []):
            for each in translator.each(*change.each, roles) if change.each else [roles]:
                if change.minds:
                    beliefs += translator.belief_changes(change, each)
                else:
                    translator.add_change(changes, change, each)
        if event.once or self.is_marked:
            changes[(happened := grounder.slot(("$happened", event.name))).number] = TRUE
            if event.once:
                needs.append(
                    Precondition(call("not", happened), f"'{event.name}' not to have happened")
                )
        if event.cooldown:
            changes[(wait := grounder.slot(("$wait", event.name))).number] = Fixed(event.cooldown)
            needs.append(Precondition(call("not", wait), "its cooldown to pass"))
        action = Action(event, roles, outcome, needs, changes, odds[0], odds[1])
        action.belief_changes = beliefs
        if translator.domain.has_beliefs and not event.trigger:
            actors = [grounder.agent(name) for name in action.actors]
            action.by = tuple(dict.fromkeys(actors)) if translator.domain.wants else ()
        return action
