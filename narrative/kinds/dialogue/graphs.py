"""A dialogue as a networkx graph: its nodes, and the choices that lead from one to another."""

from collections.abc import Sequence
from typing import Any

import networkx as nx

from narrative.kinds.dialogue.script import Script
from narrative.kinds.dialogue.steps import Jump, Leave, Option, Step, following
from narrative.traversal import closure


def dialogue_graph(script: Script, entries: Sequence[Step]) -> Any:
    graph = nx.MultiDiGraph(title=f"{script.name}: which node leads to which")
    names = {name: f"n{number}" for number, name in enumerate(script.nodes, 1)}
    labels = {option.node.trail: option.label.cue.text for option in script.of_type(Option)}
    reached = set(closure(entries, following))
    # A node that can be reached only through a call returns, rather than ends.
    uncalled = set(closure(entries, _past_calls))
    ends = {s.section for s in reached if isinstance(s, Leave) and (s.is_final or s in uncalled)}
    for name, enter in script.nodes.items():
        role = "start" if enter in entries else "end" if name in ends else "plain"
        graph.add_node(names[name], label=name, role=role if enter in reached else "dead")
    for jump in script.of_type(Jump):
        if jump.name in names:
            # Of the choices that it is written under, the innermost comes last.
            trails = (jump.node.trail[:size] for size in range(len(jump.node.trail)))
            label = ["", *filter(None, map(labels.get, trails))][-1]
            graph.add_edge(
                names[jump.section], names[jump.name], label=label or "call" * jump.is_call
            )
    return graph


def _past_calls(step: Step) -> Sequence[Step]:
    return [step.after] if isinstance(step, Jump) and step.is_call else step.following()
