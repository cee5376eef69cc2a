"""`story`: events with conditions and effects, plotted and then told."""

from collections.abc import Collection, Iterable, Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from narrative.engine.calls import Call
from narrative.engine.model.builder import Builder
from narrative.engine.model.keys import (
    EXPRESSION,
    FLAG,
    INTEGER,
    LIST,
    MAPPING,
    RANGE,
    TEXT,
    TEXTS,
    Key,
    object_schema,
)
from narrative.engine.model.kind import ANY_FIELD
from narrative.engine.runtime.run import Run
from narrative.engine.runtime.values import Record
from narrative.errors import NarrativeError, Problem, did_you_mean
from narrative.seeds import stream
from narrative.source.nodes import Node
from narrative.story.narration.plots import Narration
from narrative.story.narration.referring_expressions import Narrator
from narrative.story.narration.words import story_words
from narrative.story.play.playable import PlayableStory
from narrative.story.plot import Plot
from narrative.story.search.planner import Brief, Plan
from narrative.story.search.shuffling import shuffled
from narrative.story.search.solver import Solver
from narrative.story.solving import solver_for
from narrative.story.task.domain import EVENT_KEYS, Domain
from narrative.story.task.story_task import reader

# In expansions, by which `stats` judges how many samples it can afford.
_WORK_OF_A_LARGE_CAST = 20_000


@dataclass
class StoryCall(Call[Plot]):
    """What a caller asks of a text's first story, beyond what its file does."""

    family = "story"
    shortest: bool = False
    length: int | tuple[int, int] | None = None
    must: Iterable[str] = ()
    never: Iterable[str] = ()
    limits: tuple[int | None, int | None, int | None] = None, None, None

    def brief(self, domain: Domain) -> Brief:
        length = (self.length, self.length) if isinstance(self.length, int) else self.length
        length = length or domain.length
        if (most := self.limits[0]) is not None:
            length = (min(length[0], most), min(length[1], most)) if length else (0, most)
        return Brief(
            "shortest" if self.shortest else domain.way, length, domain.bounds.unless(self.limits)
        )


class Story(PlayableStory):
    """The `story` generator."""

    keys = {
        "story": Key(
            "The events, by name.",
            {"type": "object", "additionalProperties": object_schema(EVENT_KEYS)},
        ),
        "cast": Key("Who and what can fill roles, by type.", MAPPING),
        "start": Key("The world at the start.", MAPPING),
        "goal": Key("What the plot must bring about.", EXPRESSION),
        "acts": Key("Goals to reach in turn, by name.", MAPPING),
        "plot": Key("How the plot is found.", {"enum": ["varied", "shortest", "plain"]}),
        "length": Key("How many events a plot has.", RANGE),
        "must": Key("Events that must happen.", TEXTS),
        "never": Key("Events that must not happen.", TEXTS),
        "shuffle": Key("Variables whose starting values are dealt afresh.", LIST),
        "wants": Key("For each character, what they are after.", MAPPING),
        "player": Key("Whom the player plays, among characters with wants.", TEXT),
        "max_reason": Key("The most events in a character's plan. 8 by default.", INTEGER),
        "belief_depth": Key("How deep plans for others may nest. 2 by default.", INTEGER),
        "join": Key("What goes between the events of a paragraph. A space by default.", TEXT),
        "last": Key("What goes before the last event of a paragraph.", TEXT),
        "limit": Key("How many states a search may try.", INTEGER),
        "dead_ends": Key("Whether dead ends are meant, so that check allows them.", FLAG),
    }

    def __init__(self, node: Node, builder: Builder) -> None:
        super().__init__(node, builder)
        self.domain = Domain(node, builder)
        self.is_slow = self.domain.has_beliefs

    def generate(self, run: Run) -> Record:
        call, domain = StoryCall.take(run), self.domain
        must, never = (
            [names] if isinstance(names, str) else [*names] for names in (call.must, call.never)
        )
        for name in {*must, *never} - domain.events.keys():
            fix = did_you_mean(name, domain.events)
            raise NarrativeError(f"there is no event '{name}'", fix=fix)
        narrator = Narrator(domain, run)
        read = reader(domain, run, narrator.member)
        brief, unchanging = call.brief(domain), domain.hosts_events

        def planned(never: list[str]) -> tuple[Solver, Plan]:
            solver, values = solver_for(domain, read, must, never)
            # One draw seeds the search, so that rewording a text never changes a seed's plot.
            draw = stream(repr(run.random()), 0)
            beginnings = solver.beginnings(shuffled(solver, values, run), brief.bounds)
            return solver, solver.plan(beginnings, draw, brief)

        try:
            solver, plan = planned([*never, *unchanging])
        except NarrativeError:
            if not (answers := set(domain.answers)):
                raise
            # A function's answer is unknown, so a plot may count on it to change.
            solver, plan = planned([*never, *(name for name in unchanging if name not in answers)])
        narration = Narration(solver.task, solver.space, narrator)
        plot = call.result = narration.tell(plan)
        run.spend(50 * len(plot.events) + _WORK_OF_A_LARGE_CAST * solver.task.is_lazy)
        names = narration.narrator.names(narration.facts(plan.end), {})
        return Record({**names, "text": plot.text, "ending": plot.ending or ""})

    def field_names(self) -> Collection[str]:
        return ANY_FIELD

    def statistics(self, variables: Mapping[str, Any] | None, samples: int, seed: str) -> Any:
        from narrative.story.diagnostics.endings import story_stats

        return story_stats(*self.sample(variables), samples, seed)

    def words(self, printed: Collection[str]) -> Iterator[tuple[str, Node]]:
        return story_words(self.domain, self.node, printed)

    def prepare(self) -> None:
        for picker in self.domain.tellings:
            picker.prepare()

    def bound_fields(self) -> Mapping[str, Collection[str]]:
        domain = self.domain
        fields = {path[-1] for path in (*domain.start, *domain.written) if len(path) > 1}
        fields |= {name for member in domain.cast.values() for name in member.fields}
        fields |= {"text", "name", "subject", "object", "owner"}
        fields |= {"believes", "hope", "mistake"} if domain.has_beliefs else set()
        fields |= {"first", "last", "earlier"} if domain.runs else set()
        if any(member.source for member in domain.cast.values()):
            fields |= self.content.record_fields()
        return {role: fields for event in domain.events.values() for role in event.roles}

    def problems(self) -> list[Problem]:
        from narrative.story.diagnostics.problems import (
            slips_in_host,
            slips_in_wording,
            story_problems,
            unknown_names,
        )

        content = self.content
        outside = {*content.saved, *content.assigned, *content.settings.variables}
        found = [*unknown_names(self.domain, outside), *slips_in_wording(self.domain)]
        found += slips_in_host(self.domain, content.settings.host)
        try:
            return found + story_problems(*self.sample())
        except NarrativeError as error:
            return [*found, error.problem]
