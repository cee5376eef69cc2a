"""A story's actions as rules that only ever make facts true."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import product
from math import prod
from typing import Any

from narrative.engine.expressions.operators import truth
from narrative.engine.limits.interrupts import yield_point
from narrative.language.tree import Malformed
from narrative.story.heuristics.planning_graph import RelaxedRule
from narrative.story.task import terms
from narrative.story.task.actions import Action, Precondition
from narrative.story.task.fluents import Values
from narrative.story.task.task import Task
from narrative.story.task.terms import Apply, Evaluate, Fixed, Slot, Term, compiled

_MOST_CASES = 2_500
_MOST_NUMBERS = 40
ALWAYS, _NEVER = 0, 1
Effects = Sequence[tuple[int, Term, Action]]


def branches(
    slot: int, term: Term, conditions: tuple[Term, ...] = ()
) -> Iterator[tuple[tuple[Term, ...], Term]]:
    if isinstance(term, Apply) and term.operator == "if":
        tested = () if terms.belief_depth(term.operands[1]) else (term.operands[1],)
        yield from branches(slot, term.operands[0], (*conditions, *tested))
        yield from branches(slot, term.operands[2], conditions)
    elif term != Slot(slot):
        yield conditions, term


class DeleteRelaxation:
    """A task as rules over numbered facts. A rule makes facts true once all that it needs are."""

    def __init__(
        self, task: Task, states: Sequence[Values], entities: int, further: Effects = ()
    ) -> None:
        """`further` holds values that slots can take other than through the actions' changes."""
        self.doers, self._timers = [*task.actions, *task.triggers], set(task.timers)
        self._results: dict[object, tuple[dict[Values, Any], Evaluate, list[Evaluate]]] = {}
        # Each slot's possible values, or None where there are too many to list.
        self.values: list[dict[Any, int] | None] = [
            None if slot in self._timers else dict.fromkeys(values, 0)
            for slot, values in enumerate(zip(*states, strict=True))
        ]
        self._find_values(entities, further)
        self.size = 2
        for values in filter(None, self.values):
            for value in values:
                values[value] = self._new_fact()
        self.rules: list[RelaxedRule] = []
        self._facts: dict[tuple[Term, bool], int] = {}
        self._tests: list[tuple[int, Evaluate]] = []
        self._tested: dict[int, tuple[Term, bool]] = {}
        self._readers: dict[int, list[int]] = {}

    def cases(
        self, term: Term, needs: Iterable[Precondition] = ()
    ) -> list[tuple[dict[int, Any], Any]] | None:
        """The term's value for each way its slots can be, or None if there are too many."""
        yield_point()
        slots = terms.slots_of(term)
        domains = [self.values[slot] for slot in slots]
        if None in domains or prod(len(domain or ()) for domain in domains) > _MOST_CASES:
            return None
        guards = [n.term for n in needs if slots and set(terms.slots_of(n.term)) <= set(slots)]
        # Many actions share an effect, and a slot's values grow by only a few at a time.
        shape = (
            (term.operator, repr(term.operands))
            if len(slots) == 1 and isinstance(term, Apply)
            else term
        )
        work = self._results.get(key := (shape, *guards))
        work = work or ({}, compiled(term), list(map(compiled, guards)))
        if len(slots) == 1:
            self._results[key] = work
        (known, evaluate, tests), cases = work, []
        for values in product(*[list(domain or ()) for domain in domains]):
            if values not in known:
                case = dict(zip(slots, values, strict=True))
                try:
                    known[values] = (case, evaluate(case)) if terms.all_hold(tests, case) else None
                except Malformed:
                    known[values] = case, None
            if found := known[values]:
                cases.append(found)
        return cases

    def _find_values(self, entities: int, further: Effects) -> None:
        effects = [
            (slot, value, action)
            for action in self.doers
            for slot, term in action.changes.items()
            for _, value in branches(slot, term)
        ]
        effects += further
        for slot, term, _ in effects:
            if isinstance(term, Fixed) and (values := self.values[slot]) is not None:
                values[term.value] = 0
        most = [len(values or ()) + entities + _MOST_NUMBERS for values in self.values]
        varying = [effect for effect in effects if not isinstance(effect[1], Fixed)]
        is_growing = True
        while is_growing:
            is_growing = False
            for slot, term, action in varying:
                if (values := self.values[slot]) is not None:
                    size, cases = len(values), self.cases(term, action.needs)
                    values.update((value, 0) for _, value in cases or ())
                    if cases is None or len(values) > most[slot]:
                        self.values[slot] = None
                    is_growing |= self.values[slot] is None or len(values) > size

    def _new_fact(self) -> int:
        self.size += 1
        return self.size - 1

    def of_case(self, case: dict[int, Any]) -> list[int]:
        return [(self.values[slot] or {})[value] for slot, value in case.items()]

    def _add_rule(self, needs: Iterable[int], makes: list[int], action: Action | None) -> None:
        self.rules.append((tuple(dict.fromkeys(needs)) or (ALWAYS,), makes, action))

    def fact(self, term: Term, wanted: bool = True) -> int:
        """The fact that stands for the term being true, or false."""
        if (term, wanted) not in self._facts:
            self._facts[term, wanted] = self._define(term, wanted)
        return self._facts[term, wanted]

    def _define(self, term: Term, wanted: bool) -> int:
        if isinstance(term, Apply) and term.operator == "not":
            return self.fact(term.operands[0], not wanted)
        if isinstance(term, Apply) and term.operator in ("and", "or"):
            parts = [self.fact(operand, wanted) for operand in term.operands]
            ways = [parts] if (term.operator == "and") == wanted else [[part] for part in parts]
        elif not terms.belief_depth(term) and (cases := self.cases(term)) is not None:
            ways = [self.of_case(case) for case, value in cases if truth(value) == wanted]
        elif set(terms.slots_of(term)) & self._timers:
            return ALWAYS
        else:  # It holds now, or it may once something changes what it reads.
            fact = self._new_fact()
            self._tests.append((fact, compiled(term if wanted else terms.call("not", term))))
            self._tested[fact] = term, wanted
            for slot in terms.slots_of(term):
                self._readers.setdefault(slot, []).append(fact)
            return fact
        if len(ways) == 1 and len(ways[0]) == 1:
            return ways[0][0]
        fact = self._new_fact() if ways else _NEVER
        for way in ways:
            self._add_rule(way, [fact], None)
        return fact

    def _needs_of(self, action: Action) -> list[int]:
        return [self.fact(need.term) for need in action.needs]

    def _add_action(self, action: Action) -> list[int]:
        yield_point()
        needs, sure = self._needs_of(action), []
        for slot, term in action.changes.items():
            if (values := self.values[slot]) is None:
                continue
            for conditions, value in branches(slot, term):
                if isinstance(value, Fixed) and not conditions:
                    sure.append(values[value.value])
                    continue
                more = needs + [self.fact(condition) for condition in conditions]
                for case, result in self.cases(value, action.needs) or ():
                    self._add_rule(more + self.of_case(case), [values[result]], action)
        self._add_rule(needs, sure, action)
        return needs
