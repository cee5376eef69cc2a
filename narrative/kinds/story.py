"""`story`: events with conditions and effects, plotted and then told."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from functools import partial
from typing import Any

from narrative.engine.model.kind import Builder, Key
from narrative.engine.runtime.run import Run
from narrative.engine.runtime.values import Record
from narrative.errors import NarrativeError, Problem, did_you_mean
from narrative.kinds.calls import Call
from narrative.seeds import stream
from narrative.source.nodes import Node
from narrative.story.narration.narrator import narrate, reader, world_for
from narrative.story.narration.referring_expressions import Teller
from narrative.story.play.game import Playable
from narrative.story.plot import Plot
from narrative.story.search.classical_planner import Plotter
from narrative.story.search.shuffling import shuffled
from narrative.story.task.domain import EVENT_KEYS, Model

_EVENT = {
    "type": "object",
    "properties": {
        name: {"description": key.description, **key.schema} for name, key in EVENT_KEYS.items()
    },
    "additionalProperties": False,
}
_NAMES = {"type": ["string", "array"]}


class StoryCall(Call[Plot]):
    """What a caller asks of a text's first story, beyond what its file does."""

    def __init__(
        self,
        shortest: bool = False,
        length: int | tuple[int, int] | None = None,
        must: Iterable[str] = (),
        never: Iterable[str] = (),
        bounds: tuple[int | None, int | None, int | None] = (None, None, None),
    ) -> None:
        self.bounds = bounds
        self.shortest, self.length = (
            shortest,
            (length, length) if isinstance(length, int) else length,
        )
        self.must, self.never = (
            [names] if isinstance(names, str) else list(names) for names in (must, never)
        )


class Story(Playable):
    keys = {
        "story": Key("The events, by name.", {"type": "object", "additionalProperties": _EVENT}),
        "cast": Key("Who and what can fill roles, by type.", {"type": "object"}),
        "start": Key("The world at the start.", {"type": "object"}),
        "goal": Key("What the plot must bring about.", {"$ref": "#/$defs/expression"}),
        "acts": Key("Goals to reach in turn, by name.", {"type": "object"}),
        "plot": Key("How the plot is found.", {"enum": ["varied", "shortest", "plain"]}),
        "length": Key("How many events a plot has.", {"type": ["string", "integer"]}),
        "must": Key("Events that must happen.", _NAMES),
        "never": Key("Events that must not happen.", _NAMES),
        "shuffle": Key("Variables whose starting values are dealt afresh.", {"type": "array"}),
        "wants": Key("For each character, what they are after.", {"type": "object"}),
        "player": Key("Whom the player plays, among characters with wants.", {"type": "string"}),
        "max_reason": Key(
            "The most events in a character's plan. 8 by default.", {"type": "integer"}
        ),
        "belief_depth": Key(
            "How deep plans for others may nest. 2 by default.", {"type": "integer"}
        ),
        "limit": Key("How many states a search may try.", {"type": "integer"}),
        "dead_ends": Key(
            "Whether dead ends are meant, so that check allows them.", {"type": "boolean"}
        ),
    }

    def __init__(self, node: Node, builder: Builder) -> None:
        super().__init__(node, builder)
        self.content = builder.module.content
        self.model = Model(node, builder)

    def generate(self, run: Run) -> Record:
        call, model = StoryCall.take(run), self.model
        for name in {*call.must, *call.never} - model.events.keys():
            raise NarrativeError(
                f"there is no event '{name}'", fix=did_you_mean(name, model.events)
            )
        read = reader(model, run)
        world = world_for(model, read, call.must, call.never)
        way = "shortest" if call.shortest else model.way
        # One draw seeds the search, so that rewording a text never changes a seed's plot.
        draw = stream(repr(run.random()), 0)
        length, teller = call.length or model.length, Teller(model, run)
        if (most := call.bounds[0]) is not None:
            length = (min(length[0], most), min(length[1], most)) if length else (0, most)
        if world.has_minds:
            from narrative.story.narration import intentions as hopes
            from narrative.story.search import intentional_planner as motives

            state = shuffled(world, world.state_from(read), run, partial(motives.has_plot, world))
            plotter = motives.MotivePlotter(world, state, draw, way, length)
            plotter.bounds = model.bounds.unless(call.bounds)
            plot, state = narrate(world, teller, plotter.plot(), hopes.MotiveNarration)
        else:
            state = shuffled(world, world.state_from(read), run)
            plot, state = narrate(world, teller, Plotter(world, state, draw, way, length).plot())
        call.result = plot
        run.spend(50 * len(plot.events))
        names = teller.names(world.facts(state), {})
        return Record({**names, "text": plot.text, "ending": plot.ending or ""})

    def prepare(self) -> None:
        for picker in self.model.tellings:
            picker.prepare()

    def model_for(self, run: Run, game: dict[str, Any]) -> Model:
        return self.model

    def choices(self) -> Sequence[Node]:
        return [node for picker in self.model.tellings for node in picker.choices()]

    def bound_fields(self) -> Mapping[str, Collection[str]]:
        model = self.model
        fields = {path[-1] for path in (*model.start, *model.written) if len(path) > 1}
        fields |= {name for member in model.cast.values() for name in member.fields}
        fields |= {"text", "name", "subject", "object", "owner"}
        fields |= {"believes", "hope", "mistake"} if model.has_beliefs else set()
        if any(member.source for member in model.cast.values()):
            fields |= self.content.record_fields()
        return {role: fields for event in model.events.values() for role in event.roles}

    def problems(self) -> list[Problem]:
        from narrative.story.diagnostics.state_graph import story_problems

        content = self.content
        outside = {*content.saved, *content.assigned, *content.settings.variables}
        return story_problems(*self.sample_model(), outside)
