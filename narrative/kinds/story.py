"""`story`: events with conditions and effects, plotted and then told."""

from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from narrative.engine.content import Content
from narrative.engine.kind import Builder, Key, Kind
from narrative.engine.maker import Maker, Request
from narrative.engine.program import Program
from narrative.engine.run import Run
from narrative.engine.seeds import Draw, stream
from narrative.engine.state import State
from narrative.engine.values import Record
from narrative.errors import Location, NarrativeError, Problem, did_you_mean
from narrative.source.nodes import Node
from narrative.story.model import EVENT_KEYS, Model
from narrative.story.play import new_game
from narrative.story.plot import Plot
from narrative.story.plotting import Plotter
from narrative.story.stage import narrate, reader, world_for
from narrative.story.telling import Teller

_EVENT = {
    "type": "object",
    "properties": {
        name: {"description": key.description, **key.schema} for name, key in EVENT_KEYS.items()
    },
    "additionalProperties": False,
}
_NAMES = {"type": ["string", "array"]}


class StoryCall:
    """What a caller asks of a text's first story, beyond what its file does."""

    def __init__(
        self,
        shortest: bool = False,
        length: tuple[int, int] | None = None,
        must: Iterable[str] = (),
        never: Iterable[str] = (),
    ) -> None:
        self.shortest, self.length = shortest, length
        self.must, self.never = (
            [names] if isinstance(names, str) else list(names) for names in (must, never)
        )
        self.plot: Plot | None = None


class Story(Kind):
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
        call: StoryCall = run.story_call or StoryCall()
        run.story_call, model = None, self.model
        for name in {*call.must, *call.never} - model.events.keys():
            raise NarrativeError(
                f"there is no event '{name}'", fix=did_you_mean(name, model.events)
            )
        read = reader(model, run)
        world = world_for(model, read, call.must, call.never)
        way = "shortest" if call.shortest else model.way
        # One draw seeds the search, so that rewording a text never changes a seed's plot.
        draw = stream(repr(run.random()), 0)
        course = Plotter(
            world, world.state_from(read), draw, way, call.length or model.length
        ).plot()
        teller = Teller(model, run)
        plot, state = narrate(world, teller, course)
        call.plot = plot
        run.spend(50 * len(plot.events))
        names = teller.names(world.facts(state), {})
        return Record({**names, "text": plot.text, "ending": plot.ending or ""})

    def restore(self, data: Any) -> dict[str, Any]:
        return {key: data[key] for key in new_game()}

    def choices(self) -> Sequence[Node]:
        return [node for picker in self.model.tellings for node in picker.choices()]

    def fresh_run(self, variables: Mapping[str, Any] | None = None) -> Run:
        run = Run().begin(Program(self.content, any_variable=True), stream("", 0))
        run.variables = {**run.variables, **(variables or {})}
        return run

    def problems(self) -> list[Problem]:
        from narrative.story.survey import story_problems

        content = self.content
        outside = {*content.saved, *content.assigned, *content.settings.variables}
        return story_problems(self.model, self.fresh_run(), outside)


def stories(content: Content) -> list[Story]:
    return [symbol.kind for symbol in content.generators if isinstance(symbol.kind, Story)]


def find_story(content: Content, name: str | None) -> Story:
    found = {story.model.name: story for story in stories(content)}
    if name in found or (name is None and len(found) == 1):
        return found[name or next(iter(found))]
    place = Location(content.main.document.name)
    if not found:
        raise NarrativeError("this grammar has no story", place, "Add a symbol with 'story:'.")
    message = "this grammar has several stories" if name is None else f"'{name}' is not a story"
    raise NarrativeError(message, place, f"Name one of: {', '.join(found)}.")


def make_plot(
    maker: Maker,
    symbol: str | None,
    call: StoryCall,
    variables: Mapping[str, Any] | None,
    draw: Draw,
    state: State | None,
) -> Plot:
    """With no symbol, it starts from `origin`, or else from the grammar's one story."""
    if symbol is None:
        has_origin = "origin" in maker.content.main.symbols and stories(maker.content)
        symbol = "origin" if has_origin else find_story(maker.content, None).model.name

    def new_run(draw: Draw) -> Run:
        run = Run().begin(maker.open, draw)
        run.story_call = call
        return run

    call.plot = None
    text, _ = maker.make_with(new_run, maker.open, Request(symbol, False, variables), draw, state)
    plot: Plot | None = call.plot
    if plot is None:
        names = ", ".join(story.model.name for story in stories(maker.content)) or "none"
        raise NarrativeError(f"'{symbol}' told no story", fix=f"The stories here are: {names}.")
    return plot._replace(text=text)
