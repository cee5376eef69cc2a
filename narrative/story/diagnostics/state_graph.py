"""Maps a story's states, to find its faults, count its plots and draw it."""

from collections import Counter
from collections.abc import Iterator
from functools import cached_property
from typing import NamedTuple

from narrative.engine.limits.interrupts import yield_point
from narrative.engine.runtime.run import Run
from narrative.errors import NarrativeError, Problem, did_you_mean, shorten
from narrative.language.expressions import Expression, Variable, subexpressions
from narrative.seeds import stream
from narrative.source.nodes import Node
from narrative.story.heuristics.ff import relaxed
from narrative.story.heuristics.reachability import Reach
from narrative.story.narration.narrator import reader, world_for
from narrative.story.search.classical_planner import plotter_kind
from narrative.story.task.actions import Action
from narrative.story.task.domain import THE_END, Event, Model
from narrative.story.task.terms import State
from narrative.story.task.transitions import Step

MOST_STATES = 20_000
_SAMPLED_WALKS = 300
_MOST_COUNTING_STEPS = 500_000
# A state, and the act that it is in. `WON` stands for the act once all goals are reached.
Spot = tuple[State, str]
WON = "$won"


class Link(NamedTuple):
    steps: list[Step]
    target: Spot

    @property
    def label(self) -> str:
        return str(self.steps[0].action) if self.steps else ""


class Survey:
    """Breadth-first, so the first way found to a state is a shortest one."""

    def __init__(self, model: Model, run: Run, most_states: int = MOST_STATES) -> None:
        self.model, read = model, reader(model, run)
        world = self.world = world_for(model, read)
        self.state = world.state_from(read)
        first_act = next(iter(model.acts), "")
        self.beginnings = [
            Link(steps, spot)
            for steps in world.beginnings(self.state)
            for spot in self._spots(steps[-1].after if steps else self.state, first_act)
        ]
        self.parents: dict[Spot, tuple[Spot | None, Link]] = {}
        self.links: dict[Spot, list[Link]] = {}
        for link in self.beginnings:
            self.parents.setdefault(link.target, (None, link))
        waiting = list(self.parents)
        for spot in waiting:
            if len(self.parents) > most_states:
                break
            self.links[spot] = self._links(spot)
            for link in self.links[spot]:
                if link.target not in self.parents:
                    self.parents[link.target] = spot, link
                    waiting.append(link.target)
        self.is_whole = len(self.links) == len(self.parents)

    def _spots(self, state: State, act: str, passed: tuple[str, ...] = ()) -> list[Spot]:
        if act in passed or not self.world.reached(act, state):
            return [(state, act)]
        if not act:
            return [(state, WON)]
        following = self.model.acts[act].following or ("",)
        spots = (spot for name in following for spot in self._spots(state, name, (*passed, act)))
        return list(dict.fromkeys(spots))

    def _links(self, spot: Spot) -> list[Link]:
        yield_point()
        state, act = spot
        moves = [] if act == WON else [self.world.steps(state, a) for a in self.world.open(state)]
        return [
            Link(steps, target) for steps in moves for target in self._spots(steps[-1].after, act)
        ]

    @cached_property
    def alive(self) -> set[Spot]:
        """The states from which an ending can be reached, or may be for all that is known."""
        sources: dict[Spot, list[Spot]] = {}
        for spot, links in self.links.items():
            for link in links:
                sources.setdefault(link.target, []).append(spot)
        found = [spot for spot in self.parents if spot[1] == WON or spot not in self.links]
        alive = set(found)
        for spot in found:
            fresh = [
                source for source in dict.fromkeys(sources.get(spot, ())) if source not in alive
            ]
            alive.update(fresh)
            found += fresh
        return alive

    def way_to(self, spot: Spot | None) -> list[Action]:
        actions: list[Action] = []
        while spot is not None:
            spot, link = self.parents[spot]
            actions += [step.action for step in link.steps[:1]]
        return actions[::-1]

    def all_steps(self) -> Iterator[list[Step]]:
        for links in (self.beginnings, *self.links.values()):
            yield from (link.steps for link in links)

    def sampled_steps(self) -> Iterator[Step]:
        for number in range(_SAMPLED_WALKS):
            draw = stream("survey", number)
            link = self.beginnings[number % len(self.beginnings)]
            for _ in range(200):
                yield from link.steps
                state, act = link.target
                if act == WON or not (actions := self.world.open(state)):
                    break
                steps = self.world.steps(state, actions[int(draw() * len(actions))])
                spots = self._spots(steps[-1].after, act)
                link = Link(steps, spots[int(draw() * len(spots))])

    def count_plots(self) -> tuple[int, bool]:
        """The ways to an ending that never come back to a state, and whether that is all."""
        counts: dict[Spot, int] = {}
        trail: set[Spot] = set()
        left = _MOST_COUNTING_STEPS

        def count(spot: Spot) -> tuple[int, bool]:
            """Also says whether the count is the same however the state was reached."""
            nonlocal left
            left -= 1
            if spot[1] == WON or spot in counts or spot not in self.alive:
                return counts.get(spot, int(spot[1] == WON)), True
            if spot in trail or left < 0:
                return 0, False
            trail.add(spot)
            results = [
                count(link.target) for link in self.links.get(spot, ()) if link.target != spot
            ]
            trail.remove(spot)
            total, is_settled = sum(n for n, _ in results), all(settled for _, settled in results)
            if is_settled:
                counts[spot] = total
            return total, is_settled

        total = sum([count(link.target)[0] for link in self.beginnings])
        return total, self.is_whole and left >= 0


def story_problems(model: Model, run: Run, known: set[str]) -> list[Problem]:
    """`known` names the variables that come from outside the story."""
    problems = list(_unknown_names(model, known))
    try:
        # With minds, the plain world's states say little of what will happen.
        has_minds = world_for(model, reader(model, run)).has_minds
        survey = Survey(model, run, 500 if has_minds else MOST_STATES)
        if survey.beginnings:
            problems += _events_that_never_happen(survey)
        plotter_kind(survey.world)(
            survey.world, survey.state, stream("check", 0), "varied", model.length
        ).plot()
    except NarrativeError as error:
        return [*problems, error.problem]
    if has_minds:
        return [problem for problem in problems if problem.severity != "note"]
    if not model.allows_dead_ends:
        problems += _dead_ends(survey)
    if not survey.is_whole:
        message = (
            f"'{model.name}' has over {MOST_STATES:,} states, so those nearest the start and "
            f"{_SAMPLED_WALKS} random walks were checked"
        )
        problems.append(Problem("note", message, model.node.key_location))
    return problems


def _unknown_names(model: Model, known: set[str]) -> Iterator[Problem]:
    paths = {*model.start, *model.written}
    names = {*known, *model.cast, *model.types, *(path[0] for path in paths if path[0])}
    names |= {change.target.path[0] for change in model.changes()} - {
        role for event in model.events.values() for role in event.roles
    }
    fields = {path[-1] for path in paths if len(path) > 1}

    def check(trees: list[Expression], node: Node, own: set[str]) -> Iterator[Problem]:
        for part in (part for tree in trees for part in subexpressions(tree)):
            if not isinstance(part, Variable):
                continue
            first, *rest = part.path
            if first not in names and first not in own:
                fix = did_you_mean(first, names | own, f'For the word itself, write "{first}".')
                yield Problem("warning", f"nothing sets '{first}'", node.locate(first), fix)
            elif first not in known and (lost := [name for name in rest if name not in fields]):
                fix = did_you_mean(lost[0], fields, "Set it at the start, or in an event.")
                yield Problem(
                    "warning", f"nothing sets a field '{lost[0]}'", node.locate(lost[0]), fix
                )

    for goal in filter(None, (model.goal, *model.acts.values())):
        yield from check(goal.needs, goal.node, set())
    for want in (want for wants in model.wants.values() for want in wants):
        yield from check([want.goal], want.node, set())
    for event in model.events.values():
        if event.seen_by:
            yield from check(event.seen_by, event.node.child("seen_by"), {*event.roles, "witness"})
        for part in (event, *event.outcomes):
            yield from check(part.needs, part.node.get("when") or part.node, set(event.roles))
            for change in part.changes:
                own = {*event.roles, *(change.each[:1] if change.each else ())}
                own |= {"unknown"} if change.minds else set()
                trees = [change.value, *([change.condition] if change.condition else [])]
                yield from check(trees, part.node.child("then"), own)


def _events_that_never_happen(survey: Survey) -> Iterator[Problem]:
    model, world = survey.model, survey.world
    seen = {step.action.event for steps in survey.all_steps() for step in steps}
    if not survey.is_whole:
        seen.update(step.action.event for step in survey.sampled_steps())
    starts = [link.target[0] for link in survey.beginnings]
    # An event may happen only in somebody's plans, on a belief that is false.
    believed = {(slot, value): None for _, slot, value in world.first_beliefs}
    for change in (
        c for a in (*world.actions, *world.triggers, *world.openings) for c in a.belief_changes
    ):
        believed[change.slot, getattr(change.value, "value", None)] = None
    starts += [(*starts[0][:slot], value, *starts[0][slot + 1 :]) for slot, value in believed]
    reach = Reach(relaxed(world, starts), starts)
    for event in model.events.values():
        if event in seen or event.name in model.never:
            continue
        why = reach.why_never(event)
        subject = f"the {'ending' if _ends(event) else 'event'} '{event.name}'"
        verb = "be reached" if _ends(event) else "happen"
        if why or (survey.is_whole and not world.has_minds):
            message = f"{subject} can never {verb}: " + (
                f"it {why}" if why else "its conditions never hold together before the story ends"
            )
            yield Problem("warning", message, event.node.key_location, "Check its 'when'.")
        else:
            yield Problem(
                "note", f"{subject} did not come up in the sample", event.node.key_location
            )


def _ends(event: Event) -> bool:
    changes = (change for part in (event, *event.outcomes) for change in part.changes)
    return any(change.target.path == THE_END for change in changes)


def _dead_ends(survey: Survey) -> Iterator[Problem]:
    """One for each event that can lead out of the states that still have an ending."""
    ways: dict[Event, list[Action]] = {}
    counts: Counter[Event] = Counter()
    living = [(spot, links) for spot, links in survey.links.items() if spot in survey.alive]
    for spot, links in [(None, survey.beginnings), *living]:
        # Where acts branch, a step is a dead end only if no branch goes on.
        going_on = {id(link.steps) for link in links if link.target in survey.alive}
        for link in links:
            is_ending = survey.world.is_over(link.target[0])
            if link.steps and id(link.steps) not in going_on and not is_ending:
                action = link.steps[0].action
                counts[action.event] += 1
                ways.setdefault(action.event, [*survey.way_to(spot), action])
    for event, way in ways.items():
        others = f", and by {counts[event] - 1:,} other ways" if counts[event] > 1 else ""
        yield Problem(
            "warning",
            f"'{event.name}' leads to a dead end after: "
            f"{shorten(', '.join(map(str, way)), 400)}{others}",
            event.node.key_location,
            "Add a way on from there, or tighten its 'when'. To keep dead ends, which only plain "
            "walks and players can enter, set dead_ends: true.",
        )
