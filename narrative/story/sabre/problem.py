"""Reads a Sabre problem into the same task that a story has."""

from collections.abc import Iterator, Sequence
from functools import partial
from typing import Any

from narrative.engine.expressions.operators import truth
from narrative.errors import NarrativeError
from narrative.story.beliefs.space import BeliefSpace
from narrative.story.beliefs.states import BeliefState
from narrative.story.sabre.declarations import Declarations
from narrative.story.sabre.syntax import SabreDocument
from narrative.story.sabre.translation import Template, Translator, conjuncts
from narrative.story.task.actions import Action, BeliefChange, Precondition
from narrative.story.task.domain import Event
from narrative.story.task.fluents import Fluent
from narrative.story.task.grounding import Binding, Grounder
from narrative.story.task.task import Task
from narrative.story.task.terms import TRUE, Apply, Fixed, Slot, Term, belief_depth


def written(path: Fluent) -> str:
    return f"{path[0]}({', '.join(map(str, path[1:]))})"


def wording(term: Term, grounder: Grounder) -> str:
    word = partial(wording, grounder=grounder)
    match term:
        case Fixed(value):
            return "?" if value is None else str(value)
        case Slot(number):
            return written(list(grounder.slots)[number])
        case Apply("believes", (Fixed(who), inner)):
            return f"believes({list(grounder.agents)[who]}, {word(inner)})"
        case Apply("not", (Apply("is", (left, right)),)):
            return f"{word(left)} != {word(right)}"
    assert isinstance(term, Apply)
    sign = {"is": "==", "and": "&", "or": "|", "not": "!", "negative": "-"}.get(
        term.operator, term.operator
    )
    parts = [
        f"({word(t)})" if isinstance(t, Apply) and t.operator != "believes" else word(t)
        for t in term.operands
    ]
    if sign == "if":
        return "if{1} {0} else {2}".format(*parts)
    return sign + parts[0] if len(parts) == 1 else f" {sign} ".join(parts)


class SabreSchema:
    """An action or a trigger as an `ActionSchema`."""

    is_distinct = False

    def __init__(self, tree: Any, translator: Translator, grounder: Grounder) -> None:
        self.translator, self.grounder = translator, grounder
        kind, name, parameters, *sections = tree.children
        source, declared = translator.source, translator.declared
        self.event = Event(source.node(name), name=str(name), trigger=kind == "trigger")
        self.parameters: Sequence[tuple[str, Sequence[Any]]] = [
            declared.parameter(part) for part in parameters.children
        ]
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
        self.needs: list[list[Template]] = [[] for _ in range(len(names) + 1)]
        for whole in parts.get("precondition", ()):
            for need in whole.children if whole.data == "both" else [whole]:
                used = (names.index(t) + 1 for t in need.scan_values(lambda t: t in names))
                self.needs[max(used, default=0)].append(translator.value(need, names))
        self.effects = [translator.effect(part, names) for part in parts.get("effect", ())]
        self.by = [(part, translator.value(part, names)) for part in parts.get("consenting", ())]
        self.observing = None
        if "observing" in parts:
            witness, members = declared.parameter(parts["observing"][0])
            sees = translator.value(parts["observing"][1], [*names, witness])
            self.observing = witness, members, sees

    def preconditions(self, binding: Binding, filled: int) -> list[Precondition]:
        found = []
        for term in (term for need in self.needs[filled] for term in conjuncts(need(binding, ()))):
            source = partial(wording, term, self.grounder)
            if not isinstance(term, Fixed):
                found.append(Precondition(term, source, {}, bool(belief_depth(term))))
            elif not truth(term.value):  # Reading the rest would make slots that nothing needs.
                return [Precondition(term, source)]
        return found

    def actions(self, binding: Binding, needs: list[Precondition]) -> Iterator[Action]:
        filled = zip(self.roles, self.parameters, strict=True)
        roles = {role: str(binding[name]) for role, (name, _) in filled}
        action = Action(self.event, roles, None, list({n.term: n for n in needs}.values()), {})
        for chain, path, value, due in (s for e in self.effects for s in e(binding, (), TRUE)):
            slot = self.grounder.slot(path)
            if chain:
                action.belief_changes.append(BeliefChange(chain, slot.number, value, due))
            else:
                old = action.changes.get(slot.number, slot)
                action.changes[slot.number] = self.translator.call("if", value, due, old)
        character = self.translator.declared.character
        actors = (
            character(part, getattr(who(binding, ()), "value", None)) for part, who in self.by
        )
        action.by = tuple(dict.fromkeys(map(self.grounder.agent, actors)))
        if self.observing:
            witness, members, sees = self.observing
            action.seen_by = [
                sees({**binding, witness: who}, ()) if who in members else Fixed(False)
                for who in self.grounder.agents
            ]
        yield action


class GroundProblem:
    """A Sabre problem, read and grounded."""

    def __init__(self, name: str, text: str) -> None:
        self.source = source = SabreDocument(name, text)
        parts: list[Any] = source.parse().children
        self.declared = Declarations(source, parts)
        self._first: dict[Fluent, Any] = {}
        changing: set[str | Fluent] = set()
        grounder = self.grounder = Grounder(
            self._first_value, lambda f: f[0] in changing or f in changing
        )
        grounder.agents = {name: number for number, name in enumerate(self.declared.characters)}
        translator = self.translator = Translator(self.declared, grounder.value_of)
        stated = list(self._start([part for part in parts if part.data == "fact"]))
        translator.set_names.clear()
        schemas = [
            SabreSchema(part, translator, grounder) for part in parts if part.data == "event"
        ]
        changing.update(translator.set_names, (fluent for _, fluent, _ in stated))
        actions = [action for schema in schemas for action in grounder.ground(schema)]
        utilities = self._utilities([part for part in parts if part.data == "utility"])
        if "" not in utilities:
            fix = "Say what the author wants, as in: utility(): at(Ann) == Home;"
            raise NarrativeError(
                "the author has no utility", source.location(len(text.rstrip())), fix
            )
        self.goal = utilities[""]
        beliefs = [(chain, grounder.slot(fluent).number, value) for chain, fluent, value in stated]
        goals = {"": [Precondition(self.goal, "the author's utility")]}
        self.space = BeliefSpace(Task(grounder, actions, goals, utilities, beliefs))
        self.values = tuple(map(self._first_value, grounder.slots))
        self.schemas = {s.event.name: s for s in schemas if not s.event.trigger}

    def start(self, depth: int) -> BeliefState:
        """With beliefs kept deep enough for explanations that nest to that depth."""
        return self.space.settled(self.space.initial(self.values, depth))

    def _first_value(self, fluent: Fluent) -> Any:
        return self._first.get(fluent, self.translator.defaults.get(fluent))

    def _start(self, facts: list[Any]) -> Iterator[tuple[tuple[int, ...], Fluent, Any]]:
        """Takes in the world's first values, and gives the beliefs."""
        for fact in facts:
            for chain, path, value, due in self.translator.effect(fact.children[0], ())(
                {}, (), TRUE
            ):
                assert isinstance(value, Fixed) and isinstance(due, Fixed)  # Nothing changes yet.
                if truth(due.value) and chain:
                    yield chain, path, value.value
                elif truth(due.value):
                    self._first[path] = value.value
                    self.grounder.constants.pop(path, None)

    def _utilities(self, utilities: list[Any]) -> dict[str, Term]:
        """By character, with the author's under ""."""
        scores: dict[str, Term] = {}
        for *owner, expression in (utility.children for utility in utilities):
            who = self.declared.character(owner[0], self.declared.entity(owner[0])) if owner else ""
            if who in scores:
                raise self.source.error(expression, f"{who or 'the author'} has two utilities")
            scores[who] = self.translator.value(expression, ())({}, ())
        return scores
