"""A story in which nothing that comes true is ever undone.

That is quick to solve. Its solutions guide the search, and what it cannot reach is impossible.
"""

from collections.abc import Sequence
from math import inf

from narrative.story.heuristics.delete_relaxation import ALWAYS, RelaxedRules
from narrative.story.heuristics.planning_graph import RelaxedRule, RuleGraph
from narrative.story.task.actions import Action
from narrative.story.task.task import World
from narrative.story.task.terms import State
from narrative.story.task.transitions import holds

_MOST_KEPT = 8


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


class Relaxation(RelaxedRules):
    def __init__(self, world: World, states: Sequence[State]) -> None:
        super().__init__(world, states, len(world.model.cast))
        self.world = world
        # The ways to an ending that searches guided by it have found, by goals and place.
        self.ways: dict[object, list[Action] | None] = {}
        self.goals = {
            name: [self.fact(n.term) for n in needs] for name, needs in world.goals.items()
        }
        made = [self._add_action(action) for action in self.doers]
        for action, needs in zip(self.doers, made, strict=True):
            if maybe := [fact for slot in action.changes for fact in self._readers.get(slot, ())]:
                self._add_rule(needs, maybe, action)
        self._listed = [(slot, values) for slot, values in enumerate(self.values) if values]
        # A test that is false at these states may be true at another that is covered.
        self.rules += [((ALWAYS,), [fact for fact, _ in self._tests], None)]
        self._possible = self.reachable(states)
        self.rules.pop()
        self._graph = RuleGraph(self._lean_rules(), self.size)
        self.unit_costs = self.costs([1.0] * len(world.actions))

    def covers(self, state: State) -> bool:
        return all(values.get(state[slot]) in self._possible for slot, values in self._listed)

    def _true_in(self, state: State) -> list[int]:
        facts = [values[state[slot]] for slot, values in self._listed]
        return [ALWAYS, *facts, *(fact for fact, test in self._tests if holds(test, state))]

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
