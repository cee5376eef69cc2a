"""A story as a networkx graph: its states, or which of its events enable which."""

from typing import Any

import networkx as nx

from narrative.story.diagnostics.state_graph import WON, StateGraph, Vertex
from narrative.story.heuristics.ff import ff_heuristic
from narrative.story.heuristics.reachability import Reachability
from narrative.story.search.solver import Solver
from narrative.story.task.fluents import Values
from narrative.story.task.terms import Fixed, Term, compiled, holds, slots_of
from narrative.story.task.transitions import as_setting

# A node's `role` is start, end, dead, more (not followed further) or plain.
Graph = Any


def story_graph(solver: Solver, values: Values, states: int | None, most: int) -> Graph:
    solver, values, among = solver.surveyable(values)
    whole = StateGraph(solver, values, most)
    if states is None:
        graph, title = _event_graph(whole), "which event enables which"
    else:
        shown = StateGraph(solver, values, states)
        graph, title = _state_graph(shown, whole), "states"
        if not shown.is_whole:
            total = f"{'' if whole.is_whole else 'over '}{len(whole.parents):,}"
            title += f", a sample of the {len(shown.parents):,} nearest the start, of {total}"
    if not graph:
        raise solver.domain.node.error("this story cannot begin, so there is nothing to draw")
    graph.graph["title"] = f"{solver.domain.name}{among}: {title}"
    return graph


def _state_graph(shown: StateGraph, whole: StateGraph) -> Graph:
    """`whole` is a larger survey, which knows better which of these states are dead ends."""
    graph = nx.MultiDiGraph()
    names = {vertex: f"s{number}" for number, vertex in enumerate(shown.parents, 1)}
    has_openings = any(edge.steps for edge in shown.beginnings)
    if has_openings:
        graph.add_node("s0", label="start", role="start")
    for vertex, name in names.items():
        source, edge = shown.parents[vertex]
        role = "start" if source is None and not has_openings else _role(vertex, shown, whole)
        before = shown.space.values(source[0]) if source else shown.values
        after = shown.space.values(vertex[0])
        changes = [
            f"{'.'.join(path)}: {str(new).lower() if isinstance(new, bool) else new}"
            for path, old, new in zip(shown.task.fluents, before, after, strict=True)
            if old != new and path[0][0] != "$"
        ]
        label = "\n".join(changes[:3] + ["..."] * (len(changes) > 3))
        graph.add_node(name, label=label or ("start" if role == "start" else name), role=role)
    for edge in shown.beginnings if has_openings else ():
        graph.add_edge("s0", names[edge.target], label=edge.label)
    for vertex, edges in shown.edges.items():
        for edge in edges:
            graph.add_edge(names[vertex], names[edge.target], label=edge.label)
    return graph


def _role(vertex: Vertex, shown: StateGraph, whole: StateGraph) -> str:
    if vertex[1] == WON:
        return "end"
    if vertex in whole.parents and vertex not in whole.alive:
        return "dead"
    return "plain" if vertex in shown.edges else "more"


def _event_graph(shown: StateGraph) -> Graph:
    """An edge means that one event can make true something that the other needs."""
    task, graph = shown.task, nx.DiGraph()
    openers = [edge.target[0] for edge in shown.beginnings]
    starts = list(map(shown.space.values, openers)) or [shown.values]
    heuristic = ff_heuristic(task, starts)
    reach = Reachability(heuristic, starts)
    grounded = {action.event for action in task.actions}
    events = (e for e in shown.domain.events.values() if e in grounded or not e.is_hosts)
    names = {event: f"e{number}" for number, event in enumerate(events, 1)}
    firsts = {edge.steps[0].action.event for edge in shown.beginnings if edge.steps}
    firsts = firsts or {
        action.event for start in openers[:1] for action in shown.space.applicable(start)
    }
    edges = [edge for edges in shown.edges.values() for edge in edges]
    lasts = {edge.steps[-1].action.event for edge in edges if edge.target[1] == WON}
    actions = [*task.openings, *heuristic.doers]
    for event, name in names.items():
        is_dead = event not in firsts and reach.why_never(event)
        role = "dead" if is_dead else "start" if event in firsts else "plain"
        ends = event in lasts or any(a.event is event and 0 in a.changes for a in actions)
        graph.add_node(name, label=event.name, role="end" if ends and not is_dead else role)
    writers: dict[int, dict[Any, None]] = {}
    for action in actions:
        settings = map(as_setting, action.needs if action.event.opening else ())
        opened = {slot: Fixed(value) for slot, value in filter(None, settings)}
        for slot, term in (opened | action.changes).items():
            writers.setdefault(slot, {})[action.event, term] = None
    needs = dict.fromkeys((a.event, need.term) for a in heuristic.doers for need in a.needs)
    for event, need in needs:
        for slot in slots_of(need):
            for writer, value in writers.get(slot, ()):
                if writer is not event and _could_satisfy(need, slot, value):
                    graph.add_edge(names[writer], names[event], label="")
    return graph


def _could_satisfy(need: Term, slot: int, value: Term) -> bool:
    if not isinstance(value, Fixed) or slots_of(need) != [slot]:
        return True
    return holds(compiled(need), {slot: value.value})
