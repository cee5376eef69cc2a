"""The FF heuristic, and h-max for searches that must find a shortest plan."""

from collections.abc import Callable, Sequence
from math import inf
from typing import Any, TypeVar

from narrative.story.heuristics.delete_relaxation import ALWAYS, DeleteRelaxation
from narrative.story.heuristics.planning_graph import RelaxedPlanningGraph, RelaxedRule
from narrative.story.task.actions import Action
from narrative.story.task.fluents import Values
from narrative.story.task.story_task import StoryTask
from narrative.story.task.terms import holds
from narrative.story.task.transitions import StateSpace
from narrative.traversal import closure

_MOST_KEPT = 8
Heuristic = TypeVar("Heuristic", bound=DeleteRelaxation)


def ff_heuristic(task: StoryTask, states: Sequence[Values]) -> "FFHeuristic":
    """The heuristic from just these states, so that no plan depends on what was asked before."""
    return remembered(task.cache, tuple(states), lambda: FFHeuristic(task, states))


def remembered(cache: dict[Any, Any], key: object, make: Callable[[], Heuristic]) -> Heuristic:
    """Only the latest few are kept, since a host can start a story from any number of states."""
    known: dict[object, Heuristic] = cache.get("heuristics", {})
    if (found := known.get(key)) is None:
        found = make()
        cache["heuristics"] = dict([(key, found), *known.items()][:_MOST_KEPT])
    return found


def covering(space: StateSpace, task: StoryTask, values: Values) -> "FFHeuristic":
    """One that allows for these values. That of the file's own start does, in most of a game."""
    if (usual := task.cache.get("usual")) is None:
        starts = [way.state for start in task.written_starts for way in space.beginnings(start, 0)]
        usual = task.cache["usual"] = FFHeuristic(task, [*task.written_starts, *starts])
    if not (unforeseen := usual.unforeseen(values)):
        return usual
    other = tuple(
        values[slot] if slot in unforeseen else old for slot, old in enumerate(usual.states[0])
    )
    return ff_heuristic(task, [*usual.states, other])


class FFHeuristic(DeleteRelaxation):
    """The relaxed plans and the h-max distances of a task. What it cannot reach is impossible."""

    def __init__(self, task: StoryTask, states: Sequence[Values]) -> None:
        super().__init__(task, states, task.entities)
        self.task, self.states = task, states
        # The ways to an ending that searches guided by it have found, by goals and place.
        self.plans: dict[object, list[Action] | None] = {}
        self.goals = {
            name: [self.fact(n.term) for n in needs] for name, needs in task.goals.items()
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
        self._graph = RelaxedPlanningGraph(self._lean_rules(), self.size)
        self.unit_costs = self.costs([1.0] * len(task.actions))

    def unforeseen(self, state: Values) -> set[int]:
        return {
            slot for slot, values in self._listed if values.get(state[slot]) not in self._possible
        }

    def _true_in(self, state: Values) -> list[int]:
        facts = [values[state[slot]] for slot, values in self._listed]
        return [ALWAYS, *facts, *(fact for fact, test in self._tests if holds(test, state))]

    def reachable(self, states: Sequence[Values]) -> set[int]:
        graph = RelaxedPlanningGraph(self.rules, self.size)
        true = list(dict.fromkeys(fact for state in states for fact in self._true_in(state)))
        cost, _ = graph.explore(true, range(self.size), [0.0] * len(self.rules))
        return {fact for fact in range(self.size) if cost[fact] < inf}

    def _lean_rules(self) -> list[RelaxedRule]:
        """The rules that can fire and that lead to a goal, which are often a small share."""
        makers: dict[int, list[int]] = {}
        for number, (needs, makes, _) in enumerate(self.rules):
            for fact in makes if self._possible.issuperset(needs) else ():
                makers.setdefault(fact, []).append(number)
        goals = (fact for facts in self.goals.values() for fact in facts)
        causes = {
            fact: [n for at in own for n in self.rules[at][0]] for fact, own in makers.items()
        }
        wanted = set(closure(goals, lambda fact: causes.get(fact, ())))
        rules = (
            self.rules[number]
            for number in sorted({n for fact in wanted for n in makers.get(fact, ())})
        )
        return [
            (needs, [fact for fact in makes if fact in wanted], doer)
            for needs, makes, doer in rules
        ]

    def costs(self, of_actions: Sequence[float]) -> list[float]:
        """The cost of each rule. Triggers and definitions are free."""
        return [
            of_actions[a.number] if a and a.number >= 0 else 0.0 for _, _, a in self._graph.rules
        ]

    def least_steps(self, state: Values, wanted: list[int]) -> float:
        cost, _ = self._graph.explore(self._true_in(state), wanted, self.unit_costs, add=False)
        return max((cost[fact] for fact in wanted), default=0)

    def relaxed_plan(
        self, state: Values, wanted: list[int], costs: list[float]
    ) -> set[Action] | None:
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
