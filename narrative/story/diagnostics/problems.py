"""What `check` says of a story: unknown names, unreachable events and dead ends."""

import re
from collections import Counter
from collections.abc import Iterator, Mapping
from typing import Any, cast

from narrative.errors import NarrativeError, Problem, did_you_mean, nearest, shorten
from narrative.language.expression_parser import as_roll
from narrative.language.expressions import Expression, bare_words, variables_in
from narrative.seeds import stream
from narrative.source.dice import DICE_SUM
from narrative.source.nodes import Node
from narrative.story.diagnostics.state_graph import SAMPLED_WALKS, StateGraph
from narrative.story.heuristics.ff import ff_heuristic
from narrative.story.heuristics.reachability import Reachability
from narrative.story.search.planner import Brief
from narrative.story.search.solver import Solver
from narrative.story.task.actions import Action
from narrative.story.task.domain import NO_DICE, Domain, Event
from narrative.story.task.fluents import Fluent, Values
from narrative.story.task.runs import can_follow


def story_problems(solver: Solver, values: Values) -> list[Problem]:
    """Where the cast's rolls decide what can happen, one roll proves nothing of the others."""
    task = solver.task
    if task.is_lazy:
        from narrative.story.diagnostics.large_casts import large_story_problems

        problems = large_story_problems(cast(Any, solver), values)
    else:
        problems = _problems(solver, values)
    if solver.domain.drawn.isdisjoint([*task.fluents, *task.grounder.constants]):
        return problems
    return [
        problem._replace(
            severity="warning" if problem.severity == "error" else "note",
            message=f"with one roll of the cast's fields, {problem.message}",
        )
        for problem in problems
    ]


def _problems(solver: Solver, values: Values) -> list[Problem]:
    domain, problems = solver.domain, list[Problem]()
    graph = StateGraph(solver, values, is_played=True)
    if graph.beginnings:
        problems += _events_that_never_happen(graph)
        problems += _runs_that_never_form(graph)
    try:
        solver.plan(solver.beginnings(values), stream("check", 0), Brief(length=domain.length))
    except NarrativeError as error:
        return [*problems, error.problem]
    if not domain.allows_dead_ends:
        problems += _dead_ends(graph)
    if len(graph.edges) < len(graph.parents):
        walks = f" and {SAMPLED_WALKS} random walks" * (not solver.task.agents)
        size = min(graph.most_states, len(graph.parents) - 1)
        message = f"'{domain.name}' has over {size:,} states, so those nearest the "
        message += f"start{walks} were checked"
        problems.append(Problem("note", message, domain.node.key_location))
    return problems


def unknown_names(domain: Domain, known: set[str]) -> Iterator[Problem]:
    """`known` names the variables that come from outside the story."""
    fluents = {*domain.start, *domain.written}
    names = {*known, *domain.cast, *domain.types, *(path[0] for path in fluents if path[0])}
    names |= {change.target.path[0] for change in domain.changes()} - {
        role for event in domain.events.values() for role in event.roles
    }
    fields = {path[-1] for path in (*fluents, *domain.drawn) if len(path) > 1}

    def check(trees: list[Expression], node: Node, own: set[str]) -> Iterator[Problem]:
        words = set().union(*map(bare_words, trees))
        for variable in variables_in(*trees):
            first, *rest = variable.path
            if as_roll(variable) is not variable and first not in names and first not in own:
                yield Problem(
                    "warning", f"a story cannot roll {first}", node.locate(first), NO_DICE
                )
            elif variable in words:
                continue
            elif first not in names and first not in own:
                fix = did_you_mean(first, names | own, f'For the word itself, write "{first}".')
                yield Problem("warning", f"nothing sets '{first}'", node.locate(first), fix)
            elif first not in known and (lost := [name for name in rest if name not in fields]):
                fix = did_you_mean(lost[0], fields, "Set it at the start, or in an event.")
                yield Problem(
                    "warning", f"nothing sets a field '{lost[0]}'", node.locate(lost[0]), fix
                )

    for goal in filter(None, (domain.goal, *domain.acts.values())):
        yield from check(goal.needs, goal.node, set())
    for want in (want for wants in domain.wants.values() for want in wants):
        yield from check([want.goal], want.node, set())
    for event in (event for event in domain.events.values() if not event.is_hosts):
        if event.seen_by:
            yield from check(event.seen_by, event.node.child("seen_by"), {*event.roles, "witness"})
        for part in (event, *event.outcomes):
            yield from check(part.needs, part.node.get("when") or part.node, set(event.roles))
            for change in part.changes:
                own = {*event.roles, *(change.each[:1] if change.each else ())}
                own |= {"unknown"} if change.minds else set()
                trees = [change.value, *([change.condition] if change.condition else [])]
                yield from check(trees, part.node.child("then"), own)


def slips_in_host(domain: Domain, host: Mapping[Fluent, Node]) -> Iterator[Problem]:
    """The setting serves every story, so only a near miss of this one's names is a slip."""
    read = [variable.path for tree, _ in domain.trees() for variable in variables_in(tree)]
    firsts = {*domain.cast, *domain.types, *(path[0] for path in read)}
    for path, node in host.items():
        for name, known in zip(
            path, (firsts, {name for path in read for name in path[1:]}), strict=False
        ):
            if name not in known and nearest(name, known):
                yield node.warning(f"'{domain.name}' reads no '{name}'", did_you_mean(name, known))


def slips_in_wording(domain: Domain) -> Iterator[Problem]:
    """Joins that would print badly, and rolls in the cast that its events cannot use."""
    for node in filter(None, map(domain.node.get, ("join", "last"))):
        if re.search(r"#.+#|\\n", text := node.text()):
            yield node.warning(
                "this prints as it is", 'A join is plain text. For a new line, write "\\n".'
            )
        elif text[:1].isalpha() or text[-1:].isalpha():
            yield node.warning(
                "this runs into the words beside it", f'Put spaces around it: " {text.strip()} "'
            )
    trees = [*(formula.tree for formula in domain.formulas), *(c.target for c in domain.changes())]
    used = {variable.path[-1] for variable in variables_in(*trees) if len(variable.path) > 1}
    for name, member in domain.cast.items():
        for key, node in member.node.items() if member.node.is_mapping else ():
            roll = re.fullmatch(rf"#?({DICE_SUM}|\d+\.\.\d+)#?", str(node.value))
            if roll and key in used and (name, key) not in domain.drawn:
                yield node.warning(
                    "events cannot use this as a roll", f"Write {key}: {{number: {roll[1]}}}"
                )


def _events_that_never_happen(graph: StateGraph) -> Iterator[Problem]:
    domain, task = graph.domain, graph.task
    seen = {step.action.event for steps in graph.all_steps() for step in steps}
    if not (graph.is_whole or task.agents):
        seen.update(step.action.event for step in graph.sampled_steps())
    starts = [graph.space.values(edge.target[0]) for edge in graph.beginnings]
    # An event may happen only in somebody's plans, on a belief that is false.
    believed = {(slot, value): None for _, slot, value in task.beliefs}
    doers = *task.actions, *task.triggers, *task.openings
    for change in (change for action in doers for change in action.belief_changes):
        believed[change.slot, getattr(change.value, "value", None)] = None
    starts += [(*starts[0][:slot], value, *starts[0][slot + 1 :]) for slot, value in believed]
    reach = Reachability(ff_heuristic(task, starts), starts)
    for event in domain.events.values():
        if event in seen or event.name in domain.never or event.is_hosts:
            continue
        why = reach.why_never(event)
        if why or (graph.is_whole and not (domain.wants or (task.agents and event.trigger))):
            otherwise = "its conditions never hold together before the story ends"
            yield event.never_happens(f"it {why}" if why else otherwise)
        elif not task.agents:
            message = f"{event.described} did not come up in the sample"
            yield Problem("note", message, event.node.key_location)


def _runs_that_never_form(graph: StateGraph) -> Iterator[Problem]:
    """Those whose events do come twice running, but never with the roles that must be the same."""
    for way in graph.domain.runs:
        pairs = (
            (first.steps[0].action, second.steps[0].action)
            for edges in graph.edges.values()
            for first in edges
            if first.steps and first.steps[0].action.event.name in way.events
            for second in graph.edges.get(first.target, ())
            if second.steps and second.steps[0].action.event.name in way.events
        )
        fits = (can_follow(way, *pair) for pair in pairs)
        if way.same and next(fits, True) is False and not any(fits):
            message = f"these are never told together, since '{way.same[0]}' changes each time"
            fix = "Say which roles stay, if any, as in together: {text: ..., same: []}"
            yield way.node.key_warning(message, fix)


def _dead_ends(graph: StateGraph) -> Iterator[Problem]:
    """One for each event that can lead out of the states that still have an ending."""
    ways: dict[Event, list[Action]] = {}
    counts: Counter[Event] = Counter()
    living = [(vertex, edges) for vertex, edges in graph.edges.items() if vertex in graph.alive]
    for vertex, edges in [(None, graph.beginnings), *living]:
        # Where acts branch, a step is a dead end only if no branch goes on.
        going_on = {id(edge.steps) for edge in edges if edge.target in graph.alive}
        for edge in edges:
            is_ending = graph.space.is_over(edge.target[0])
            is_chosen = edge.steps and not edge.steps[0].action.event.is_hosts
            if is_chosen and id(edge.steps) not in going_on and not is_ending:
                action = edge.steps[0].action
                counts[action.event] += 1
                ways.setdefault(action.event, [*graph.way_to(vertex), action])
    for event, way in ways.items():
        others = f", and by {counts[event] - 1:,} other ways" if counts[event] > 1 else ""
        yield event.node.key_warning(
            f"'{event.name}' leads to a dead end after: "
            f"{shorten(', '.join(map(str, way)), 400)}{others}",
            "Add a way on from there, or tighten its 'when'. To keep dead ends, which only plain "
            "walks and players can enter, set dead_ends: true.",
        )
