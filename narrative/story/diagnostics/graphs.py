"""A story as a networkx graph: its states, or which of its events enable which."""

from typing import Any

import networkx as nx

from narrative.story.diagnostics.state_graph import WON, Spot, Survey
from narrative.story.heuristics.ff import relaxed
from narrative.story.heuristics.reachability import Reach
from narrative.story.task.task import as_setting
from narrative.story.task.terms import Fixed, Term, compiled, slots_of
from narrative.story.task.transitions import holds

# A node's `role` is start, end, dead, more (not followed further) or plain.
Graph = Any


def state_graph(survey: Survey, whole: Survey) -> Graph:
    """`whole` is a larger survey, which knows better which of these states are dead ends."""
    graph = nx.MultiDiGraph()
    names = {spot: f"s{number}" for number, spot in enumerate(survey.parents, 1)}
    has_openings = any(link.steps for link in survey.beginnings)
    if has_openings:
        graph.add_node("s0", label="start", role="start")
    for spot, name in names.items():
        source, link = survey.parents[spot]
        role = "start" if source is None and not has_openings else _role(spot, survey, whole)
        before = source[0] if source else survey.state
        changes = [
            f"{'.'.join(path)}: {str(new).lower() if isinstance(new, bool) else new}"
            for path, old, new in zip(survey.world.paths, before, spot[0], strict=True)
            if old != new and path[0][0] != "$"
        ]
        label = "\n".join(changes[:3] + ["..."] * (len(changes) > 3))
        graph.add_node(name, label=label or ("start" if role == "start" else name), role=role)
    for link in survey.beginnings if has_openings else ():
        graph.add_edge("s0", names[link.target], label=link.label)
    for spot, links in survey.links.items():
        for link in links:
            graph.add_edge(names[spot], names[link.target], label=link.label)
    return graph


def _role(spot: Spot, survey: Survey, whole: Survey) -> str:
    if spot[1] == WON:
        return "end"
    if spot in whole.parents and spot not in whole.alive:
        return "dead"
    return "plain" if spot in survey.links else "more"


def event_graph(survey: Survey) -> Graph:
    """An edge means that one event can make true something that the other needs."""
    world, graph = survey.world, nx.DiGraph()
    starts = [link.target[0] for link in survey.beginnings] or [survey.state]
    relaxation = relaxed(world, starts)
    reach = Reach(relaxation, starts)
    names = {event: f"e{number}" for number, event in enumerate(survey.model.events.values(), 1)}
    firsts = {link.steps[0].action.event for link in survey.beginnings if link.steps}
    firsts = firsts or {action.event for action in world.open(starts[0])}
    links = [link for links in survey.links.values() for link in links]
    lasts = {link.steps[-1].action.event for link in links if link.target[1] == WON}
    actions = [*world.openings, *relaxation.doers]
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
    needs = dict.fromkeys((a.event, need.term) for a in relaxation.doers for need in a.needs)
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
