"""Makes a case, has the planner prove that it can be solved, and tells it or offers it to play."""

import json
import re
from collections.abc import Collection, Iterator, Mapping, Sequence
from copy import copy
from functools import cached_property
from typing import Any

from narrative.engine.model.kind import Builder, Key
from narrative.engine.runtime.run import Run
from narrative.engine.runtime.values import Record
from narrative.engine.selection.picker import Picker
from narrative.engine.selection.wordings import Histories, read_wordings, say
from narrative.english.casing import capitalize
from narrative.english.plurals import possessive
from narrative.errors import NarrativeError, Problem, did_you_mean
from narrative.kinds.mystery.casting import Casting, TooSparse
from narrative.kinds.mystery.facts import Facts
from narrative.kinds.mystery.inquiry import EVENTS, FIELDS, THOROUGH, TYPES
from narrative.kinds.mystery.layout import Cast, Layout, short_name
from narrative.kinds.story import StoryCall
from narrative.language.expressions import conjuncts, parse_expression
from narrative.seeds import Draw, stream
from narrative.source.data.triples import Triple, plain_name, read_triples, relation_name
from narrative.source.nodes import Document, Node
from narrative.story.narration.narrator import narrate
from narrative.story.narration.referring_expressions import Teller
from narrative.story.play.game import Playable
from narrative.story.search.classical_planner import Course, Plotter
from narrative.story.task.domain import Goal, Member, Model
from narrative.story.task.task import World

_TEXT, _NUMBER, _MAPPING = {"$ref": "#/$defs/options"}, {"type": "integer"}, {"type": "object"}
_USUAL = {
    "fact": "#a.owner# #relation# was #b.object#.",
    "book": "a book on #about#",
    "scene": "the house of #victim#",
    "place": [
        f"the {n}"
        for n in "library museum archive station inn chapel school market observatory mill".split()
    ],
}
# DBpedia's addresses make a million facts about three times the usual limit on a file.
_TIMES_THE_FILE_LIMIT = 10
_VICTIMS_TRIED, _NAME_TRIES, _MODELS_KEPT = 30, 50, 8


def _spoken(name: str, speaker: str) -> Record:
    if name == speaker:
        return Record({"text": "I", "object": "me", "owner": "my"})
    return Record({"text": name, "object": name, "owner": possessive(name)})


class Mystery(Playable):
    keys = {
        "mystery": Key("A file of facts: N-Triples, CSV or JSON.", {"type": "string"}),
        "victim": Key("Who it is, or options. By default, anybody well linked.", _TEXT),
        "people": Key(
            "The types that are people. Person by default.", {"type": ["string", "array"]}
        ),
        "suspects": Key("How many there are. 4 by default.", _NUMBER),
        "claims": Key("How many facts each states. 3 by default.", _NUMBER),
        "places": Key("How many there are, beside the scene. 5 by default.", _NUMBER),
        "locks": Key("How many of them are locked. 2 by default.", _NUMBER),
        "relations": Key(
            "The relations to use, each with how #a# and #b# are told.",
            {"type": ["object", "array"]},
        ),
        "scene": Key("The name of the scene of the crime.", _TEXT),
        "place": Key("Names for the other places.", _TEXT),
        "book": Key("Titles for a book on #about#.", _TEXT),
        "texts": Key("How each step of the inquiry is told.", _MAPPING),
        "labels": Key("How each step is offered to a player.", _MAPPING),
    }

    def __init__(self, node: Node, builder: Builder) -> None:
        super().__init__(node, builder)
        self.content, source = builder.module.content, node.child("mystery")
        place = builder.find(source.text(), source)
        self._file = place.path, self.content.files.text(place, source, _TIMES_THE_FILE_LIMIT)
        self.counts = {
            key: given.whole_number(least) if (given := node.get(key)) else usual
            for key, least, usual in (
                ("suspects", 2, 4),
                ("claims", 1, 3),
                ("places", 1, 5),
                ("locks", 0, 2),
            )
        }
        for key in (key for key, count in self.counts.items() if count > 20):
            raise node.child(key).error(f"'{key}' can be at most 20")
        if (locks := node.get("locks")) and self.counts["locks"] >= self.counts["places"]:
            fix = "One place must be open, to hold a key. Lower 'locks', or raise 'places'."
            raise locks.error("there must be fewer locks than places", fix)
        own = Node(Document(None), node.trail, _USUAL)
        self.wordings = {
            key: read_wordings(node.get(key), builder) or read_wordings(own.get(key), builder)
            for key in (*_USUAL, "victim")
        }
        relations = node.get("relations")
        self.relations: dict[str, tuple[Node, Picker | None]] = {}
        if relations and relations.is_list:
            self.relations = {relation_name(n.text()): (n, None) for n in relations.as_list()}
        elif relations:
            for name, child in relations.items():
                self.relations[relation_name(name)] = child, read_wordings(child, builder)
        self.model = self._inquiry(builder)
        builder.declare(["a", "b", "relation", "about", "culprit"])
        self._models: dict[str, Model] = {}

    def _inquiry(self, builder: Builder) -> Model:
        cast = {name: ["victim"] for name in TYPES}
        data = json.loads(json.dumps({"story": EVENTS, "cast": cast, "goal": "solved"}))
        model = Model(Node(Document(None), self.node.trail, data), builder)
        for key in ("texts", "labels"):
            if given := self.node.get(key):
                given.allow_keys(EVENTS)
                for name, child in given.items():
                    if key == "texts":
                        model.reword(model.events[name], child)
                    else:
                        model.events[name].label = builder.rule(child)
        return model

    @cached_property
    def facts(self) -> Facts:
        people = (
            [item.text() for item in given.as_list()] if (given := self.node.get("people")) else []
        )
        facts = Facts(read_triples(*self._file), self.relations, people)
        if not facts.about:
            fix = "Each needs a subject, a relation and an object, as in Hector,father,Priam."
            raise self.node.child("mystery").error("this file holds no facts", fix)
        return facts

    def _say(self, run: Run, key: str, decks: Histories, **names: Any) -> str:
        picker = self.wordings[key]
        with run.binding(names):
            return say(run, picker, decks) if picker else ""

    def _victims(self, run: Run, draw: Draw) -> list[str]:
        facts = self.facts
        if given := self.node.get("victim"):
            name = plain_name(self._say(run, "victim", {})).replace("_", " ")
            if name not in facts.about and name not in facts.naming:
                fix = did_you_mean(name, facts.about, "Add some, or name another victim.")
                raise given.error(f"there are no facts about '{name}'", fix)
            return [name]
        people = facts.people or list(facts.about)
        drawn = [people[int(draw() * len(people))] for _ in range(_VICTIMS_TRIED)]
        return list(dict.fromkeys([*drawn, *self._best_linked]))

    @cached_property
    def _best_linked(self) -> list[str]:
        people = self.facts.people or self.facts.about
        return sorted(people, key=lambda name: -len(self.facts.of(name)))[:_VICTIMS_TRIED]

    def _place_names(self, run: Run, decks: Histories) -> list[str]:
        names = {self._say(run, "scene", decks): None}
        for _ in range(_NAME_TRIES + self.counts["places"]):
            if len(names) <= self.counts["places"]:
                names[self._say(run, "place", decks)] = None
        if len(names) <= self.counts["places"]:
            message = (
                f"{self.counts['places']} places need names, but only {len(names) - 1} turned up"
            )
            raise (self.node.get("place") or self.node).error(
                message, "Add to 'place', or lower 'places'."
            )
        return list(names)

    def _cast(self, run: Run, draw: Draw) -> Cast:
        decks: Histories = {}

        def sentence(fact: Triple, speaker: str) -> str:
            names = {
                "a": _spoken(fact[0], speaker),
                "b": _spoken(fact[2], speaker),
                "relation": fact[1],
            }
            if not (picker := self.relations.get(fact[1], (None, None))[1]):
                return capitalize(self._say(run, "fact", decks, **names))
            with run.binding(names):
                return capitalize(say(run, picker, decks))

        lack = None
        for victim in self._victims(run, draw):
            casting = Casting(self.facts, victim, draw)
            try:
                suspects = casting.suspects(self.counts["suspects"], self.counts["claims"])
            except TooSparse as error:
                lack = lack if victim not in self._best_linked[:1] and lack else error
                continue
            layout = Layout(
                casting, sentence, lambda about: self._say(run, "book", decks, about=about)
            )
            with run.binding({"victim": short_name(victim)}):
                return layout.lay(suspects, self._place_names(run, decks), self.counts["locks"])
        assert lack
        raise self.node.child("mystery").error(
            f"these facts are too sparse: {lack.message}", lack.fix
        )

    def _model_of(self, cast: Cast) -> Model:
        if (found := self._models.get(key := json.dumps(cast, sort_keys=True))) is None:
            found = copy(self.model)
            members = {name: fields for group in cast.values() for name, fields in group.items()}
            found.types = {
                kind: tuple(sorted(group, key=lambda n: (len(n), n)))
                for kind, group in sorted(cast.items())
            }
            found.cast = {
                name: Member(self.node, {}) for group in found.types.values() for name in group
            }
            found.start = {
                (n, field): v for n, fields in members.items() for field, v in fields.items()
            }
            found.start[("here",)] = found.types["all_places"][0]
            [found.start[("culprit",)]] = [
                n for n, fields in members.items() if fields.get("guilty")
            ]
            found.worlds = []
            self._models = dict([*self._models.items()][-_MODELS_KEPT:]) | {key: found}
        return found

    def _case(self, run: Run) -> tuple[Cast, World, Course]:
        """The proof is a plot that hears every suspect and reads every record, then accuses."""
        draw = stream(repr(run.random()), 0)
        cast = self._cast(run, draw)
        model = copy(self._model_of(cast))
        model.goal = Goal("", self.node, conjuncts(parse_expression(THOROUGH)))
        world = World(model, model.start.get, frozenset(), frozenset())
        return (
            cast,
            world,
            Plotter(world, world.state_from(model.start.get), draw, "varied", None).plot(),
        )

    def model_for(self, run: Run, game: dict[str, Any]) -> Model:
        if "case" not in game:
            game["case"] = self._case(run)[0]
        return self._model_of(game["case"])

    def generate(self, run: Run) -> Record:
        call, (_, world, course) = StoryCall.take(run), self._case(run)
        teller = Teller(world.model, run)
        call.result, state = narrate(world, teller, course)
        run.spend(200 * len(call.result.events))
        names = teller.names(world.facts(state), {})
        return Record(
            {"text": call.result.text, **{name: names[name] for name in ("victim", "culprit")}}
        )

    def prepare(self) -> None:
        _ = self.facts

    def restore(self, data: Any) -> dict[str, Any]:
        self._model_of(data["case"])
        return super().restore(data) | {"case": data["case"]}

    def choices(self) -> Sequence[Node]:
        nodes = (node for picker in self.model.tellings for node in picker.choices())
        return [node for node in nodes if node.document is self.node.document]

    def field_names(self) -> tuple[str, ...]:
        return "text", "victim", "culprit"

    def bound_fields(self) -> Mapping[str, Collection[str]]:
        return dict.fromkeys(("clue", "to", "suspect"), FIELDS)

    def _slips(self) -> Iterator[Problem]:
        known, types = self.facts.by_relation, set[str]().union(*self.facts.types.values())
        for name, (node, wordings) in self.relations.items():
            if name not in known:
                place = node.location if isinstance(node.trail[-1], int) else node.key_location
                message = f"no fact has the relation '{name}'"
                yield Problem("warning", message, place, did_you_mean(name, known))
            for wording in node.as_list() if wordings else ():
                if not wording.is_mapping and not re.search(r"#(?!a\b)\w+[.#]", wording.text()):
                    message = "this wording leaves out #b#, so a lie would read like the truth"
                    yield Problem("warning", message, wording.location, "Add #b#.")
        for item in people.as_list() if (people := self.node.get("people")) else ():
            if (name := item.text().lower()) not in types:
                message = f"nothing has the type '{item.text()}'"
                yield Problem("warning", message, item.location, did_you_mean(name, types))

    def problems(self) -> list[Problem]:
        found: list[Problem] = []
        try:
            found += self._slips()
            self.sample_model()
        except NarrativeError as error:
            found.append(error.problem)
        return found
