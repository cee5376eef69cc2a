"""The graph of a story's reachable states."""

from collections.abc import Iterable, Iterator
from functools import cached_property
from itertools import compress
from typing import NamedTuple

from narrative.engine.limits.interrupts import yield_point
from narrative.seeds import stream
from narrative.story.search.solver import Solver
from narrative.story.task.actions import Action
from narrative.story.task.fluents import Values
from narrative.story.task.transitions import State, Step, Transition
from narrative.traversal import closure

MOST_STATES, _MOST_BELIEF_STATES, _MOST_REASONED_STATES = 20_000, 2_000, 300
_MOST_EDGES, _MOST_REASONING = 300_000, 6_000
SAMPLED_WALKS = 300
_MOST_COUNTING_STEPS = 500_000
# A state, and the act that it is in. `WON` stands for the act once all goals are reached.
Vertex = tuple[State, str]
WON = "$won"


class Edge(NamedTuple):
    """An action with its triggers, and the vertex that they lead to."""

    steps: list[Step]
    target: Vertex

    @property
    def label(self) -> str:
        return str(self.steps[0].action) if self.steps else ""


class StateGraph:
    """The states nearest the start, found breadth first, so each by a shortest way.

    Where characters have wants, it has only the actions for which they have reasons. The player
    needs none if the story `is_played`.
    """

    def __init__(
        self,
        solver: Solver,
        values: Values,
        most_states: int = MOST_STATES,
        *,
        is_played: bool = False,
    ) -> None:
        task = self.task = solver.task
        self.domain, self.values, self._explainer = task.domain, values, None
        has_wants = bool(self.domain.wants and task.agents)
        # Beliefs multiply the states, so they are followed only where they can make a difference.
        space = self.space = solver.space if task.beliefs_matter or has_wants else solver.plain
        most = _MOST_REASONED_STATES if has_wants else _MOST_BELIEF_STATES
        self.most_states = most_states if space is solver.plain else min(most_states, most)
        starts = space.beginnings(values, self.domain.bounds.depth * has_wants)
        self.beginnings = self._edges(starts, next(iter(self.domain.acts), ""))
        if has_wants and starts:
            player = task.grounder.agents.get(self.domain.player)
            is_free = player is not None and (is_played or "player" in self.domain.node.value)
            self._explainer = solver.explainer(starts[0].state, [player] * is_free, _MOST_REASONING)
        # The states at which a search for some reason gave up, so that more may be open there.
        self.unsure: set[Vertex] = set()
        self.parents: dict[Vertex, tuple[Vertex | None, Edge]] = {}
        self.edges: dict[Vertex, list[Edge]] = {}
        for edge in self.beginnings:
            self.parents.setdefault(edge.target, (None, edge))
        waiting, edges = list(self.parents), 0
        for state, act in waiting:
            yield_point()
            is_spent = edges > _MOST_EDGES or (self._explainer and self._explainer.gave_up)
            if len(self.parents) > self.most_states or is_spent:
                break
            moves = (space.transition(state, action) for action in self._applicable(state, act))
            self.edges[state, act] = self._edges(moves, act)
            edges += len(self.edges[state, act])
            for edge in self.edges[state, act]:
                if edge.target not in self.parents:
                    self.parents[edge.target] = (state, act), edge
                    waiting.append(edge.target)
        self.is_whole = len(self.edges) == len(self.parents) and not self.unsure

    def _applicable(self, state: State, act: str) -> list[Action]:
        actions = [] if act == WON else self.space.applicable(state)
        if not self._explainer:
            return actions
        verdicts = [self._explainer.is_willed(state, action) for action in actions]
        if None in verdicts:
            self.unsure.add((state, act))
        return list(compress(actions, verdicts))

    def _edges(self, transitions: Iterable[Transition], act: str) -> list[Edge]:
        return [
            Edge(steps, to) for steps, state in transitions for to in self._vertices(state, act)
        ]

    def _vertices(self, state: State, act: str, passed: tuple[str, ...] = ()) -> list[Vertex]:
        if act in passed or not self.space.satisfies(state, act):
            return [(state, act)]
        if not act:
            return [(state, WON)]
        following = self.domain.acts[act].following or ("",)
        vertices = (
            vertex for name in following for vertex in self._vertices(state, name, (*passed, act))
        )
        return list(dict.fromkeys(vertices))

    @cached_property
    def alive(self) -> set[Vertex]:
        """The states from which an ending can be reached, or may be for all that is known."""
        sources: dict[Vertex, list[Vertex]] = {}
        for vertex, edges in self.edges.items():
            for edge in edges:
                sources.setdefault(edge.target, []).append(vertex)
        found = [vertex for vertex in self.parents if vertex[1] == WON or vertex not in self.edges]
        return set(closure([*found, *self.unsure], lambda vertex: sources.get(vertex, ())))

    def way_to(self, vertex: Vertex | None) -> list[Action]:
        actions: list[Action] = []
        while vertex is not None:
            vertex, edge = self.parents[vertex]
            actions += [step.action for step in edge.steps[:1]]
        return actions[::-1]

    def all_steps(self) -> Iterator[list[Step]]:
        for edges in (self.beginnings, *self.edges.values()):
            yield from (edge.steps for edge in edges)

    def sampled_steps(self) -> Iterator[Step]:
        for number in range(SAMPLED_WALKS):
            draw = stream("survey", number)
            edge = self.beginnings[number % len(self.beginnings)]
            for _ in range(200):
                yield from edge.steps
                state, act = edge.target
                if not (actions := self._applicable(state, act)):
                    break
                edges = self._edges(
                    [self.space.transition(state, actions[int(draw() * len(actions))])], act
                )
                edge = edges[int(draw() * len(edges))]

    def count_plots(self) -> tuple[int, bool]:
        """The ways to an ending that never come back to a state, and whether that is all."""
        counts: dict[Vertex, int] = {}
        trail: set[Vertex] = set()
        left = _MOST_COUNTING_STEPS

        def count(vertex: Vertex) -> tuple[int, bool]:
            """Also says whether the count is the same however the state was reached."""
            nonlocal left
            left -= 1
            if vertex[1] == WON or vertex in counts or vertex not in self.alive:
                return counts.get(vertex, int(vertex[1] == WON)), True
            if vertex in trail or left < 0:
                return 0, False
            trail.add(vertex)
            results = [
                count(edge.target) for edge in self.edges.get(vertex, ()) if edge.target != vertex
            ]
            trail.remove(vertex)
            total, is_settled = sum(n for n, _ in results), all(settled for _, settled in results)
            if is_settled:
                counts[vertex] = total
            return total, is_settled

        total = sum([count(edge.target)[0] for edge in self.beginnings])
        return total, self.is_whole and left >= 0
