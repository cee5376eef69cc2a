"""Grounds a Sabre problem into the same actions and minds that a story has."""

from collections.abc import Iterator
from typing import Any

from narrative.engine.expressions.operators import truth
from narrative.errors import NarrativeError
from narrative.story.beliefs.space import Edit, Minds, View
from narrative.story.sabre.declarations import Declarations
from narrative.story.sabre.syntax import Source
from narrative.story.sabre.translation import Binding, Meaning, Meanings, conjuncts
from narrative.story.task.actions import Action, BeliefChange, Need
from narrative.story.task.domain import THE_END, Event, Path
from narrative.story.task.terms import TRUE, Call, Fixed, Slot, Term, belief_depth
from narrative.story.task.transitions import Dynamics

_MOST_BINDINGS = 500_000


def written(path: Path) -> str:
    return f"{path[0]}({', '.join(map(str, path[1:]))})"


class _Schema:
    """An action or a trigger, read but not yet filled in."""

    def __init__(self, tree: Any, meanings: Meanings) -> None:
        kind, name, parameters, *sections = tree.children
        source, declared = meanings.source, meanings.declared
        self.event = Event(source.node(name), name=str(name), trigger=kind == "trigger")
        self.parameters = [declared.parameter(part) for part in parameters.children]
        names = [name for name, _ in self.parameters]
        self.roles = [name + "'" * names[:at].count(name) for at, name in enumerate(names)]
        parts: dict[str, list[Any]] = {}
        for section in sections:
            if section.data in parts:
                raise source.error(name, f"'{name}' has '{section.data}' twice")
            if self.event.trigger and section.data in ("consenting", "observing"):
                raise source.error(name, f"a trigger cannot have '{section.data}'")
            parts[section.data] = section.children
        # Each condition is tried as soon as its parameters are filled.
        self.needs: list[list[Meaning]] = [[] for _ in range(len(names) + 1)]
        for whole in parts.get("precondition", ()):
            for need in whole.children if whole.data == "both" else [whole]:
                used = (names.index(t) + 1 for t in need.scan_values(lambda t: t in names))
                self.needs[max(used, default=0)].append(meanings.value(need, names))
        self.effects = [meanings.effect(part, names) for part in parts.get("effect", ())]
        self.by = [(part, meanings.value(part, names)) for part in parts.get("consenting", ())]
        self.observing = None
        if "observing" in parts:
            witness, members = declared.parameter(parts["observing"][0])
            self.observing = (
                witness,
                members,
                meanings.value(parts["observing"][1], [*names, witness]),
            )


class Problem:
    def __init__(self, name: str, text: str) -> None:
        self.source = source = Source(name, text)
        statements: list[Any] = source.parse().children
        self.declared = declared = Declarations(source, statements)
        self.meanings = meanings = Meanings(declared, self._read)
        self.slots: dict[Path, int] = {THE_END: 0}
        self._first: dict[Path, Any] = {}
        self._changing: set[str | Path] = set()
        self._bindings = 0
        self._needs: dict[Term, Need] = {}
        stated = list(self._start([part for part in statements if part.data == "fact"]))
        meanings.set_names.clear()
        schemas = [_Schema(part, meanings) for part in statements if part.data == "event"]
        self._changing = {*meanings.set_names, *(path for _, path, _ in stated)}
        doers = [action for schema in schemas for action in self._ground(schema, {}, [], 0)]
        scores = self._scores([part for part in statements if part.data == "utility"])
        if None not in scores:
            fix = "Say what the author wants, as in: utility(): at(Ann) == Home;"
            raise NarrativeError(
                "the author has no utility", source.location(len(text.rstrip())), fix
            )
        self.goal = scores[None]
        self.beliefs: list[Edit] = [
            (chain, self._slot(path).number, v) for chain, path, v in stated
        ]
        self.values = tuple(self._first.get(p, meanings.defaults.get(p)) for p in self.slots)
        actions, triggers = (
            [a for a in doers if a.event.trigger == is_so] for is_so in (False, True)
        )
        self.schemas = {s.event.name: s for s in schemas if not s.event.trigger}
        self.minds = Minds(
            Dynamics(list(self.slots), actions, triggers),
            declared.characters,
            [scores.get(who, Fixed(0)) for who in declared.characters],
        )

    def start(self, depth: int) -> View:
        """With beliefs kept deep enough for explanations that nest to that depth."""
        minds = self.minds
        depth += 1 + max(minds.deepest_read, belief_depth(self.goal))
        return minds.settled(minds.first_view(self.values, self.beliefs, depth))

    def _slot(self, path: Path) -> Slot:
        return Slot(self.slots.setdefault(path, len(self.slots)))

    def _read(self, path: Path) -> Term:
        if path[0] in self._changing or path in self._changing:
            return self._slot(path)
        return Fixed(self._first.get(path, self.meanings.defaults[path]))

    def _start(self, facts: list[Any]) -> Iterator[tuple[tuple[int, ...], Path, Any]]:
        """Takes in the world's first values, and gives the beliefs."""
        for fact in facts:
            for chain, path, value, due in self.meanings.effect(fact.children[0], ())({}, (), TRUE):
                assert isinstance(value, Fixed) and isinstance(due, Fixed)  # Nothing changes yet.
                if truth(due.value) and chain:
                    yield chain, path, value.value
                elif truth(due.value):
                    self._first[path] = value.value

    def _scores(self, utilities: list[Any]) -> dict[str | None, Term]:
        scores: dict[str | None, Term] = {}
        for *owner, expression in (utility.children for utility in utilities):
            who = self._character(owner[0], self.declared.entity(owner[0])) if owner else None
            if who in scores:
                raise self.source.error(expression, f"{who or 'the author'} has two utilities")
            scores[who] = self.meanings.value(expression, ())({}, ())
        return scores

    def _character(self, part: Any, name: Any) -> str:
        if name not in self.declared.characters:
            raise self.source.error(part, f"'{name or 'this'}' is not a character")
        return str(name)

    def _ground(
        self, schema: _Schema, binding: Binding, needs: list[Term], at: int
    ) -> Iterator[Action]:
        self._bindings += 1
        if self._bindings > _MOST_BINDINGS:
            message = f"the parameters can be filled in more than {_MOST_BINDINGS:,} ways"
            raise schema.event.node.error(message, "Use fewer, or narrower types.")
        for meaning in schema.needs[at]:
            terms = conjuncts(meaning(binding, ()))
            if any(isinstance(term, Fixed) and not truth(term.value) for term in terms):
                return
            needs = needs + terms
        if at == len(schema.parameters):
            yield self._action(schema, binding, needs)
            return
        name, members = schema.parameters[at]
        for member in members:
            yield from self._ground(schema, {**binding, name: member}, needs, at + 1)

    def _action(self, schema: _Schema, binding: Binding, terms: list[Term]) -> Action:
        changes: dict[int, Term] = {}
        belief_changes = []
        for chain, path, value, due in (s for e in schema.effects for s in e(binding, (), TRUE)):
            slot = self._slot(path)
            if chain:
                belief_changes.append(BeliefChange(chain, slot.number, value, due))
            else:
                old = changes.get(slot.number, slot)
                changes[slot.number] = self.meanings.call("if", value, due, old)
        characters = self.declared.characters
        actors = (self._character(p, getattr(m(binding, ()), "value", None)) for p, m in schema.by)
        seen_by = None
        if schema.observing:
            witness, members, sees = schema.observing
            seen_by = [
                sees({**binding, witness: who}, ()) if who in members else Fixed(False)
                for who in characters
            ]
        needs = [self._need(term) for term in dict.fromkeys(terms)]
        roles = {
            schema.roles[at]: str(binding[name]) for at, (name, _) in enumerate(schema.parameters)
        }
        return Action(
            schema.event, roles, None, needs, changes, Fixed(1), Fixed(1),
            by=tuple(dict.fromkeys(map(characters.index, actors))),
            seen_by=seen_by, belief_changes=belief_changes,
        )  # fmt: skip

    def _need(self, term: Term) -> Need:
        if term not in self._needs:
            self._needs[term] = Need(term, self.wording(term), {}, bool(belief_depth(term)))
        return self._needs[term]

    def wording(self, term: Term) -> str:
        match term:
            case Fixed(value):
                return "?" if value is None else str(value)
            case Slot(number):
                return written(list(self.slots)[number])
            case Call("believes", (Fixed(who), inner)):
                return f"believes({self.declared.characters[who]}, {self.wording(inner)})"
            case Call("not", (Call("is", (left, right)),)):
                return f"{self.wording(left)} != {self.wording(right)}"
        assert isinstance(term, Call)
        sign = {"is": "==", "and": "&", "or": "|", "not": "!", "negative": "-"}.get(
            term.operator, term.operator
        )
        parts = [
            f"({self.wording(t)})"
            if isinstance(t, Call) and t.operator != "believes"
            else self.wording(t)
            for t in term.operands
        ]
        if sign == "if":
            return "if{1} {0} else {2}".format(*parts)
        return sign + parts[0] if len(parts) == 1 else f" {sign} ".join(parts)
