"""Fills in each event's roles in every way that can matter, and numbers what can change."""

from collections.abc import Callable, Collection, Iterable, Iterator
from itertools import product
from typing import Any

from narrative.engine.expressions.formulas import belief_parts
from narrative.engine.expressions.operators import truth
from narrative.engine.limits.interrupts import yield_point
from narrative.engine.runtime.rule import located
from narrative.engine.runtime.values import typed
from narrative.errors import did_you_mean
from narrative.language.expressions import (
    Assignment,
    Constant,
    Expression,
    Quantified,
    Variable,
    subexpressions,
    written,
)
from narrative.language.tree import Malformed
from narrative.story.task.actions import Action, BeliefChange, Need, Roles
from narrative.story.task.domain import Event, Goal, Model, Outcome, Path
from narrative.story.task.terms import TRUE, UNSET, Call, Fixed, Slot, Term, belief_depth, call
from narrative.story.task.wants import Want

_ONE = Fixed(1)
_MOST_BINDINGS = 500_000


class Grounding:
    """`read` gives the starting value of a path. Those that no event sets are folded away."""

    def __init__(self, model: Model, read: Callable[[Path], Any]) -> None:
        self.model, self._read = model, read
        self.slots: dict[Path, int] = {}
        self.constants: dict[Path, Any] = {}
        # For an event with no action at all, the condition that ruled out the last of them.
        self.ruled_out: dict[Event, Need] = {}
        # The number of each member whose beliefs matter.
        self.minds: dict[str, int] = {}
        for name in (*model.wants, *(name for chain, _, _ in model.beliefs for name in chain)):
            self.mind(name)
        self._bindings = 0
        self._names: dict[int, list[str]] = {}
        self._needs: dict[object, list[Need]] = {}
        self._changes: dict[object, tuple[Term, list[tuple[Slot, Term]]]] = {}

    def slot(self, path: Path) -> Slot:
        return Slot(self.slots.setdefault(path, len(self.slots)))

    def mind(self, name: str) -> int:
        return self.minds.setdefault(name, len(self.minds))

    def _holders(self, tree: Expression, roles: Roles) -> list[tuple[int, Term]]:
        """Each mind that it can name, with the condition under which it does."""
        who = self.term(tree, roles)
        if not isinstance(who, Fixed):
            return [(number, call("==", who, Fixed(name))) for name, number in self.minds.items()]
        if who.value not in self.model.cast:
            name = written(tree, {})
            fix = did_you_mean(name, [*roles, *self.model.cast], "Name a role, or one of the cast.")
            raise Malformed(f"'{name}' is not one of the cast, so it has no beliefs", fix)
        return [(self.mind(who.value), TRUE)]

    def want(self, want: Want) -> Term:
        try:
            points = call("points", self.term(want.goal, {}))
        except Malformed as error:
            raise located(error, want.node) from None
        return points if want.worth == 1 else call("*", Fixed(want.worth), points)

    def add_witnesses(self, action: Action) -> None:
        """Whoever does a thing sees it."""
        event, roles = action.event, action.roles
        actors = [roles.get(actor, actor) for actor in event.by]
        try:
            action.seen_by = [
                TRUE
                if name in actors
                else call(
                    "or",
                    *[self._sees(tree, {**roles, "witness": name}) for tree in event.seen_by or ()],
                )
                for name in list(self.minds)
            ]
        except Malformed as error:
            raise located(error, event.node.child("seen_by")) from None

    def _sees(self, tree: Expression, roles: Roles) -> Term:
        return next((need.term for need in self.needs([tree], roles)), TRUE)

    def _at(self, path: Path) -> Term:
        if self.model.can_change(path):
            return self.slot(path)
        if path not in self.constants:
            self.constants[path] = self._read(path)
        return Fixed(self.constants[path])

    def _named(self, name: str, roles: Roles) -> Term:
        if name in roles or name in self.model.cast:
            return Fixed(roles.get(name, name))
        if name in self.model.types and not self.model.can_change((name,)):
            return Fixed(self.model.types[name])
        return self._at((name,))

    def _is_host_path(self, path: Path, holder: Term) -> bool:
        """Whether it is a field of a host's object or a mapping, not of one of the cast."""
        return len(path) > 1 and isinstance(holder, Fixed) and holder.value not in self.model.cast

    def _variable(self, path: Path, roles: Roles) -> Term:
        term = self._named(path[0], roles)
        if self._is_host_path(path, term):
            return self._at(path)
        cast = self.model.cast
        for name in path[1:]:
            if isinstance(term, Fixed):
                term = self._at((term.value, name)) if term.value in cast else UNSET
            else:
                fields = [self._at((member, name)) for member in cast]
                term = Call("field", (term, Fixed(tuple(cast)), *fields))
        return term

    def term(self, tree: Expression, roles: Roles) -> Term:
        if isinstance(tree, Constant):
            return Fixed(typed(tree.text))
        if isinstance(tree, Variable):
            return self._variable(tree.path, roles)
        if isinstance(tree, Quantified):
            cases = [
                self.term(tree.body, each) for each in self._each(tree.name, tree.source, roles)
            ]
            if tree.function == "count":
                return call("count", *cases)
            return call("not", call("not", call("or" if tree.function == "any" else "and", *cases)))
        if tree.operator == "believes()":
            who, what = belief_parts(tree.operands)
            inner = self.term(what, roles)
            found: Term = UNSET
            for number, is_meant in self._holders(who, roles):
                found = call("if", call("believes", Fixed(number), inner), is_meant, found)
            return found
        return call(tree.operator, *[self.term(operand, roles) for operand in tree.operands])

    def _each(self, name: str, source: Expression, roles: Roles) -> list[Roles]:
        members = self.term(source, roles)
        if not isinstance(members, Fixed) or not isinstance(members.value, tuple):
            types = ", ".join(self.model.types)
            raise Malformed(
                f"'for {name} in {written(source, {})}' needs a type of the cast, or a fixed list",
                f"The types are: {types}." if types else "Add a 'cast'.",
            )
        return [{**roles, name: member} for member in members.value]

    def needs(self, trees: list[Expression], roles: Roles) -> list[Need]:
        needs = []
        for tree in trees:
            key = self._key(tree, (tree,), roles)
            if key not in self._needs:
                term = self.term(tree, roles)
                is_met = isinstance(term, Fixed) and truth(term.value)
                self._needs[key] = (
                    [] if is_met else [Need(term, tree, roles, bool(belief_depth(term)))]
                )
            needs += self._needs[key]
        return needs

    def _key(self, owner: object, trees: Iterable[Expression | None], roles: Roles) -> object:
        """Most conditions and effects use only some of the roles, so their terms can be shared."""
        if id(owner) not in self._names:
            parts = (part for tree in trees if tree for part in subexpressions(tree))
            self._names[id(owner)] = [part.path[0] for part in parts if isinstance(part, Variable)]
        return id(owner), *map(roles.get, self._names[id(owner)])

    def goal(self, goal: Goal) -> list[Need]:
        try:
            return self.needs(goal.needs, {})
        except Malformed as error:
            raise located(error, goal.node) from None

    def actions(self, event: Event, marked: Collection[str]) -> list[Action]:
        """Events in `marked` leave a mark when they happen, as `once` ones do."""
        try:
            actions = [
                action
                for roles, needs in self._bind(event, {}, [], _by_last_role(event))
                for outcome in event.outcomes or [None]  # type: ignore[list-item]
                if (action := self._action(event, roles, needs, outcome, event.name in marked))
            ]
        except Malformed as error:
            raise located(error, event.node) from None
        if actions:
            self.ruled_out.pop(event, None)
        return actions

    def _bind(
        self, event: Event, roles: Roles, needs: list[Need], due: list[list[Expression]]
    ) -> Iterator[tuple[Roles, list[Need]]]:
        """Each condition is tried as soon as its roles are filled, which prunes most ways early."""
        yield_point()
        self._bindings += 1
        if self._bindings > _MOST_BINDINGS:
            raise Malformed(
                f"the roles of '{event.name}' can be filled in more than {_MOST_BINDINGS:,} ways",
                "Use fewer roles, or narrower types.",
            )
        more = self.needs(due[len(roles)], roles)
        if self._is_ruled_out(event, more):
            return
        if len(roles) == len(event.roles):
            yield roles, needs + more
            return
        role = list(event.roles)[len(roles)]
        for member in self.model.types[event.roles[role]]:
            if member not in roles.values():
                yield from self._bind(event, {**roles, role: member}, needs + more, due)

    def _is_ruled_out(self, event: Event, needs: list[Need]) -> bool:
        for need in needs:
            if isinstance(need.term, Fixed):
                self.ruled_out[event] = need
                return True
        return False

    def _action(
        self, event: Event, roles: Roles, needs: list[Need], outcome: Outcome | None, mark: bool
    ) -> Action | None:
        needs = needs + self.needs(outcome.needs if outcome else [], roles)
        odds = []
        for part in (event, outcome):
            odds.append(self.term(part.weight, roles) if part and part.weight else _ONE)
            if part and part.weight and (above := call(">", odds[-1], Fixed(0))) != TRUE:
                needs.append(Need(above, "a weight above 0"))
        if self._is_ruled_out(event, needs):
            return None
        changes: dict[int, Term] = {}
        beliefs: list[BeliefChange] = []
        for change in event.changes + (outcome.changes if outcome else []):
            for each in self._each(*change.each, roles) if change.each else [roles]:
                if change.minds:
                    beliefs += self._belief_changes(change, each)
                else:
                    self._add_change(changes, change, each)
        if event.once or mark:
            changes[(happened := self.slot(("$happened", event.name))).number] = TRUE
            if event.once:
                needs.append(Need(call("not", happened), f"'{event.name}' not to have happened"))
        if event.cooldown:
            changes[(wait := self.slot(("$wait", event.name))).number] = Fixed(event.cooldown)
            needs.append(Need(call("not", wait), "its cooldown to pass"))
        action = Action(
            event, roles, outcome, needs, changes, odds[0], odds[1], belief_changes=beliefs
        )
        if self.model.has_beliefs and not event.trigger:
            actors = [self.mind(roles.get(actor, actor)) for actor in event.by]
            action.by = tuple(dict.fromkeys(actors)) if self.model.wants else ()
        return action

    def _belief_changes(self, change: Assignment, roles: Roles) -> Iterator[BeliefChange]:
        is_due = self.term(change.condition, roles) if change.condition else TRUE
        value = UNSET if change.value == Constant("unknown") else self.term(change.value, roles)
        for holders in product(*[self._holders(who, roles) for who in change.minds]):
            chain = tuple(number for number, _ in holders)
            for path, is_target in self._targets(change.target.path, roles):
                condition = call("and", *[test for _, test in holders], is_target, is_due)
                old: Term = (slot := self.slot(path))
                for number in reversed(chain):
                    old = call("believes", Fixed(number), old)
                new = value if change.operator == "=" else call(change.operator, old, value, TRUE)
                yield BeliefChange(chain, slot.number, new, condition)

    def _add_change(self, changes: dict[int, Term], change: Assignment, roles: Roles) -> None:
        key = self._key(change, (change.target, change.value, change.condition), roles)
        if key not in self._changes:
            is_due = self.term(change.condition, roles) if change.condition else TRUE
            if isinstance(is_due, Fixed) and not truth(is_due.value):
                return
            targets = self._targets(change.target.path, roles)
            cases = [
                (self.slot(path), call("and", is_target, is_due)) for path, is_target in targets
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

    def _targets(self, path: Path, roles: Roles) -> list[tuple[Path, Term]]:
        """In `who.at.lit = true`, which place is meant depends on the state."""
        if len(path) == 1 or self._is_host_path(path, self._named(path[0], roles)):
            return [(path, TRUE)]
        holder = self._variable(path[:-1], roles)
        if isinstance(holder, Fixed):
            return [((holder.value, path[-1]), TRUE)] if holder.value in self.model.cast else []
        return [((m, path[-1]), call("==", holder, Fixed(m))) for m in self.model.cast]


def _by_last_role(event: Event) -> list[list[Expression]]:
    """The conditions that can be tried with no role filled, with one, with two, and so on."""
    places = {role: number for number, role in enumerate(event.roles, 1)}
    due: list[list[Expression]] = [[] for _ in range(len(places) + 1)]
    for tree in event.needs:
        names = (part.path[0] for part in subexpressions(tree) if isinstance(part, Variable))
        due[max((places.get(name, 0) for name in names), default=0)].append(tree)
    return due
