"""A story in which nothing that comes true is ever undone.

That is quick to solve. Its solutions guide the search, and what it cannot reach is impossible.
"""

from collections.abc import Iterable, Iterator, Sequence
from itertools import product
from math import inf, prod
from typing import Any

from narrative.engine.pacing import breathe
from narrative.language.tree import Malformed
from narrative.story.grounding import Action, Need
from narrative.story.rule_graph import RelaxedRule, RuleGraph
from narrative.story.terms import Call, Evaluate, Fixed, Slot, State, Term, call, compiled, slots_of
from narrative.story.world import World, holds

_MOST_CASES = 2_500
_MOST_NUMBERS = 40
_MOST_KEPT = 8
_ALWAYS, _NEVER = 0, 1


def relaxed(world: World, states: Sequence[State]) -> "Relaxation":
    """The relaxation from just these states, so that no plot depends on what was asked before."""
    known: dict[object, Relaxation] = world.notes.get(Relaxation, {})
    if (found := known.get(key := tuple(states))) is None:
        found = Relaxation(world, states)
        world.notes[Relaxation] = dict([(key, found), *known.items()][:_MOST_KEPT])
    return found


def covering(world: World, state: State) -> "Relaxation":
    """Any relaxation that allows for the state, for questions that have only one answer."""
    known = (found for found in world.notes.get(Relaxation, {}).values() if found.covers(state))
    return next(known, None) or relaxed(world, [state])


def _branches(
    slot: int, term: Term, conditions: tuple[Term, ...] = ()
) -> Iterator[tuple[tuple[Term, ...], Term]]:
    if isinstance(term, Call) and term.operator == "if":
        yield from _branches(slot, term.operands[0], (*conditions, term.operands[1]))
        yield from _branches(slot, term.operands[2], conditions)
    elif term != Slot(slot):
        yield conditions, term


class Relaxation:
    """Facts are numbers. A rule makes facts true once all that it needs are."""

    def __init__(self, world: World, states: Sequence[State]) -> None:
        self.world = world
        # The ways to an ending that searches guided by it have found, by goals and place.
        self.ways: dict[object, list[Action] | None] = {}
        self.doers = [*world.actions, *world.triggers]
        # Each slot's possible values, or None where there are too many to list.
        self.values: list[dict[Any, int] | None] = [
            None if slot in world.timers else dict.fromkeys(values, 0)
            for slot, values in enumerate(zip(*states, strict=True))
        ]
        self._find_values()
        self.size = 2
        for values in filter(None, self.values):
            for value in values:
                values[value] = self._new_fact()
        self.rules: list[RelaxedRule] = []
        self._facts: dict[tuple[Term, bool], int] = {}
        self._tests: list[tuple[int, Evaluate]] = []
        self._readers: dict[int, list[int]] = {}
        self.goals = {
            name: [self.fact(n.term) for n in needs] for name, needs in world.goals.items()
        }
        made = [self._add_action(action) for action in self.doers]
        for action, needs in zip(self.doers, made, strict=True):
            if maybe := [fact for slot in action.changes for fact in self._readers.get(slot, ())]:
                self._add_rule(needs, maybe, action)
        self._listed = [(slot, values) for slot, values in enumerate(self.values) if values]
        # A test that is false at these states may be true at another that is covered.
        self.rules += [((_ALWAYS,), [fact for fact, _ in self._tests], None)]
        self._possible = self.reachable(states)
        self.rules.pop()
        self._graph = RuleGraph(self._lean_rules(), self.size)
        self.unit_costs = self.costs([1.0] * len(world.actions))

    def covers(self, state: State) -> bool:
        return all(values.get(state[slot]) in self._possible for slot, values in self._listed)

    def _cases(
        self, term: Term, needs: Iterable[Need] = ()
    ) -> list[tuple[dict[int, Any], Any]] | None:
        """The term's value for each way its slots can be, or None if there are too many."""
        breathe()
        slots = slots_of(term)
        domains = [self.values[slot] for slot in slots]
        if None in domains or prod(len(domain or ()) for domain in domains) > _MOST_CASES:
            return None
        tests = [compiled(n.term) for n in needs if slots and set(slots_of(n.term)) <= set(slots)]
        evaluate, cases = compiled(term), []
        for values in product(*[list(domain or ()) for domain in domains]):
            case = dict(zip(slots, values, strict=True))
            try:
                if all(holds(test, case) for test in tests):
                    cases.append((case, evaluate(case)))
            except Malformed:
                cases.append((case, None))
        return cases

    def _find_values(self) -> None:
        effects = [
            (slot, value, action)
            for action in self.doers
            for slot, term in action.changes.items()
            for _, value in _branches(slot, term)
        ]
        for slot, term, _ in effects:
            if isinstance(term, Fixed) and (values := self.values[slot]) is not None:
                values[term.value] = 0
        most = [
            len(values or ()) + len(self.world.model.cast) + _MOST_NUMBERS for values in self.values
        ]
        varying = [effect for effect in effects if not isinstance(effect[1], Fixed)]
        is_growing = True
        while is_growing:
            is_growing = False
            for slot, term, action in varying:
                if (values := self.values[slot]) is not None:
                    size, cases = len(values), self._cases(term, action.needs)
                    values.update((value, 0) for _, value in cases or ())
                    if cases is None or len(values) > most[slot]:
                        self.values[slot] = None
                    is_growing |= self.values[slot] is None or len(values) > size

    def _new_fact(self) -> int:
        self.size += 1
        return self.size - 1

    def _of_case(self, case: dict[int, Any]) -> list[int]:
        return [(self.values[slot] or {})[value] for slot, value in case.items()]

    def _add_rule(self, needs: Iterable[int], makes: list[int], action: Action | None) -> None:
        self.rules.append((tuple(dict.fromkeys(needs)) or (_ALWAYS,), makes, action))

    def fact(self, term: Term, wanted: bool = True) -> int:
        """The fact that stands for the term being true, or false."""
        if (term, wanted) not in self._facts:
            self._facts[term, wanted] = self._define(term, wanted)
        return self._facts[term, wanted]

    def _define(self, term: Term, wanted: bool) -> int:
        if isinstance(term, Call) and term.operator == "not":
            return self.fact(term.operands[0], not wanted)
        if isinstance(term, Call) and term.operator in ("and", "or"):
            parts = [self.fact(operand, wanted) for operand in term.operands]
            ways = [parts] if (term.operator == "and") == wanted else [[part] for part in parts]
        elif (cases := self._cases(term)) is not None:
            ways = [self._of_case(case) for case, value in cases if holds(_itself, value) == wanted]
        elif set(slots_of(term)) & set(self.world.timers):
            return _ALWAYS
        else:  # It holds now, or it may once something changes what it reads.
            fact = self._new_fact()
            self._tests.append((fact, compiled(term if wanted else call("not", term))))
            for slot in slots_of(term):
                self._readers.setdefault(slot, []).append(fact)
            return fact
        if len(ways) == 1 and len(ways[0]) == 1:
            return ways[0][0]
        fact = self._new_fact() if ways else _NEVER
        for way in ways:
            self._add_rule(way, [fact], None)
        return fact

    def _add_action(self, action: Action) -> list[int]:
        breathe()
        needs, sure = [self.fact(need.term) for need in action.needs], []
        for slot, term in action.changes.items():
            if (values := self.values[slot]) is None:
                continue
            for conditions, value in _branches(slot, term):
                if isinstance(value, Fixed) and not conditions:
                    sure.append(values[value.value])
                    continue
                more = needs + [self.fact(condition) for condition in conditions]
                for case, result in self._cases(value, action.needs) or ():
                    self._add_rule(more + self._of_case(case), [values[result]], action)
        self._add_rule(needs, sure, action)
        return needs

    def _true_in(self, state: State) -> list[int]:
        facts = [values[state[slot]] for slot, values in self._listed]
        return [_ALWAYS, *facts, *(fact for fact, test in self._tests if holds(test, state))]

    def reachable(self, states: Sequence[State]) -> set[int]:
        graph = RuleGraph(self.rules, self.size)
        true = list(dict.fromkeys(fact for state in states for fact in self._true_in(state)))
        cost, _ = graph.explore(true, range(self.size), [0.0] * len(self.rules))
        return {fact for fact in range(self.size) if cost[fact] < inf}

    def _lean_rules(self) -> list[RelaxedRule]:
        """The rules that can fire and that lead to a goal, which are often a small share."""
        makers: dict[int, list[int]] = {}
        for number, (needs, makes, _) in enumerate(self.rules):
            for fact in makes if self._possible.issuperset(needs) else ():
                makers.setdefault(fact, []).append(number)
        wanted = dict.fromkeys(fact for facts in self.goals.values() for fact in facts)
        waiting, kept = list(wanted), set[int]()
        for fact in waiting:
            for number in makers.get(fact, ()):
                kept.add(number)
                waiting += [need for need in self.rules[number][0] if need not in wanted]
                wanted.update(dict.fromkeys(self.rules[number][0]))
        rules = (self.rules[number] for number in sorted(kept))
        return [
            (needs, [fact for fact in makes if fact in wanted], doer)
            for needs, makes, doer in rules
        ]

    def costs(self, of_actions: Sequence[float]) -> list[float]:
        """The cost of each rule. Triggers and definitions are free."""
        return [
            of_actions[a.number] if a and a.number >= 0 else 0.0 for _, _, a in self._graph.rules
        ]

    def least_steps(self, state: State, wanted: list[int]) -> float:
        cost, _ = self._graph.explore(self._true_in(state), wanted, self.unit_costs, add=False)
        return max((cost[fact] for fact in wanted), default=0)

    def plan(self, state: State, wanted: list[int], costs: list[float]) -> set[Action] | None:
        """The actions of a relaxed plan, or None if there is none."""
        cost, maker = self._graph.explore(self._true_in(state), wanted, costs)
        if any(cost[fact] == inf for fact in wanted):
            return None
        rules, waiting, actions = set(), list(wanted), set()
        for fact in waiting:
            if (rule := maker[fact]) >= 0 and rule not in rules:
                rules.add(rule)
                needs, _, action = self._graph.rules[rule]
                waiting += needs
                if action and action.number >= 0:
                    actions.add(action)
        return actions


def _itself(value: Any) -> Any:
    return value
