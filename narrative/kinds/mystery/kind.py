"""Makes a case, has the planner prove that it can be solved, and tells it or offers it to play."""

import json
import pkgutil
import re
from collections.abc import Collection, Iterator, Mapping
from copy import copy
from functools import cache, cached_property, partial
from typing import Any

from narrative.engine.model.builder import Builder
from narrative.engine.model.keys import INTEGER, MAPPING, OPTIONS, TEXT, TEXTS, Key
from narrative.engine.model.saved_data import SCALAR, expect
from narrative.engine.runtime.run import Run
from narrative.engine.runtime.values import Record
from narrative.engine.selection.picker import Picker
from narrative.engine.selection.wordings import Histories, read_wordings, say
from narrative.english.casing import capitalize
from narrative.english.plurals import possessive
from narrative.errors import NarrativeError, Problem, did_you_mean
from narrative.kinds.mystery.casting import Casting, TooSparse
from narrative.kinds.mystery.facts import Facts
from narrative.kinds.mystery.layout import CaseLayout, Cast, short_name
from narrative.kinds.story import StoryCall
from narrative.language.expression_parser import parse_expression
from narrative.language.expressions import conjuncts
from narrative.limits import Limits
from narrative.seeds import Draw, stream
from narrative.source.data.triples import Triple, plain_name, read_triples, relation_name
from narrative.source.nodes import Document, Node
from narrative.source.yaml_reader import YamlDocument
from narrative.story.narration.plots import Narration
from narrative.story.narration.referring_expressions import Narrator
from narrative.story.play.playable import PlayableStory
from narrative.story.search.planner import Brief, Plan
from narrative.story.search.solver import Solver
from narrative.story.task.domain import Domain, Goal, Member
from narrative.story.task.story_task import StoryTask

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
_FIELDS = """
text name subject object owner pronouns at known number locked tried visited key_at key_held fact
next done about sort claims record record_at heard checked guilty lie truth
""".split()
# A told case hears everyone out. A player may accuse as soon as they have checked one suspect.
_THOROUGH = "solved and all(suspect.checked for suspect in all_suspects)"
# key: (the least, the default)
_COUNTS = {"suspects": (2, 4), "claims": (1, 3), "places": (1, 5), "locks": (0, 2)}
_VICTIMS_TRIED, _NAME_TRIES, _DOMAINS_KEPT = 30, 50, 8


def _say(run: Run, picker: Picker | None, decks: Histories, **names: Any) -> str:
    with run.binding(names):
        return say(run, picker, decks, is_phrase=True) if picker else ""


def _spoken(name: str, speaker: str) -> Record:
    if name == speaker:
        return Record({"text": "I", "object": "me", "owner": "my"})
    return Record({"text": name, "object": name, "owner": possessive(name)})


@cache
def _inquiry_data() -> object:
    text = (pkgutil.get_data(__package__, "inquiry.yaml") or b"").decode()
    return YamlDocument("inquiry.yaml", text, Limits()).data


class Mystery(PlayableStory):
    """The `mystery` generator."""

    keys = {
        "mystery": Key("A file of facts: N-Triples, CSV or JSON.", TEXT),
        "victim": Key("Who it is, or options. By default, anybody well linked.", OPTIONS),
        "people": Key("The types that are people. Person by default.", TEXTS),
        "suspects": Key("How many there are. 4 by default.", INTEGER),
        "claims": Key("How many facts each states. 3 by default.", INTEGER),
        "places": Key("How many there are, beside the scene. 5 by default.", INTEGER),
        "locks": Key("How many of them are locked. 2 by default.", INTEGER),
        "relations": Key(
            "The relations to use, each with how #a# and #b# are told.",
            {"type": ["object", "array"]},
        ),
        "scene": Key("The name of the scene of the crime.", OPTIONS),
        "place": Key("Names for the other places.", OPTIONS),
        "book": Key("Titles for a book on #about#.", OPTIONS),
        "texts": Key("How each step of the inquiry is told.", MAPPING),
        "labels": Key("How each step is offered to a player.", MAPPING),
    }

    def __init__(self, node: Node, builder: Builder) -> None:
        super().__init__(node, builder)
        source = node.child("mystery")
        place = builder.find(source.text(), source)
        self._file = place.path, self.content.files.text(place, source, _TIMES_THE_FILE_LIMIT)
        self.counts = {
            key: given.whole_number(least) if (given := node.get(key)) else usual
            for key, (least, usual) in _COUNTS.items()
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
        self.domain = self._inquiry(builder)
        builder.declare(["a", "b", "relation", "about", "culprit"])
        self._domains: dict[str, Domain] = {}

    def _inquiry(self, builder: Builder) -> Domain:
        domain = Domain(Node(Document(None), self.node.trail, _inquiry_data()), builder)
        for key in ("texts", "labels"):
            if given := self.node.get(key):
                given.allow_keys(domain.events)
                for name, child in given.items():
                    if key == "texts":
                        domain.reword(domain.events[name], child)
                    else:
                        domain.events[name].label = builder.rule(child)
        return domain

    @cached_property
    def facts(self) -> Facts:
        people = [item.text() for item in self.node.each("people")]
        facts = Facts(read_triples(*self._file), self.relations, people)
        if not facts.about:
            fix = "Each needs a subject, a relation and an object, as in Hector,father,Priam."
            raise self.node.child("mystery").error("this file holds no facts", fix)
        return facts

    def words(self, printed: Collection[str]) -> Iterator[tuple[str, Node]]:
        facts, node = self.facts, self.node.child("mystery")
        unworded = (
            name for name in facts.by_relation if not self.relations.get(name, (0, None))[1]
        )
        names = map(short_name, {**facts.about, **facts.naming})
        return ((text, node) for text in dict.fromkeys(["a paper", *unworded, *names]))

    def _victims(self, run: Run, draw: Draw) -> list[str]:
        facts = self.facts
        if given := self.node.get("victim"):
            picker = self.wordings["victim"]
            if run.program.translation and picker:  # The facts know the source's name.
                written = run.written(picker.pick(run, picker.new_memory()))
            else:
                written = _say(run, picker, {})
            name = plain_name(written).replace("_", " ")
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
        names = {_say(run, self.wordings["scene"], decks): None}
        for _ in range(_NAME_TRIES + self.counts["places"]):
            if len(names) <= self.counts["places"]:
                names[_say(run, self.wordings["place"], decks)] = None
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
            picker = self.relations.get(fact[1], (None, None))[1] or self.wordings["fact"]
            a, b = _spoken(fact[0], speaker), _spoken(fact[2], speaker)
            return capitalize(_say(run, picker, decks, a=a, b=b, relation=fact[1]))

        lack = None
        for victim in self._victims(run, draw):
            casting = Casting(self.facts, victim, draw)
            try:
                suspects = casting.suspects(self.counts["suspects"], self.counts["claims"])
            except TooSparse as error:
                lack = lack if victim not in self._best_linked[:1] and lack else error
                continue
            layout = CaseLayout(casting, sentence, partial(_say, run, self.wordings["book"], decks))
            with run.binding({"victim": short_name(victim)}):
                return layout.lay(suspects, self._place_names(run, decks), self.counts["locks"])
        assert lack
        raise self.node.child("mystery").error(
            f"these facts are too sparse: {lack.message}", lack.fix
        )

    def _domain_of(self, cast: Cast) -> Domain:
        if (found := self._domains.get(key := json.dumps(cast, sort_keys=True))) is None:
            found = copy(self.domain)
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
            found.tasks, found.may_narrow = [], False
            vars(found).pop("stated_fields", None)
            self._domains = dict([*self._domains.items()][-_DOMAINS_KEPT:]) | {key: found}
        return found

    def _case(self, run: Run) -> tuple[Cast, Solver, Plan]:
        """The proof is a plot that hears every suspect and reads every record, then accuses."""
        draw = stream(repr(run.random()), 0)
        cast = self._cast(run, draw)
        domain = copy(self._domain_of(cast))
        domain.goal = Goal("", self.node, conjuncts(parse_expression(_THOROUGH)))
        solver = Solver(task := StoryTask(domain, domain.start.get))
        beginnings = solver.beginnings(task.values_from(domain.start.get))
        return cast, solver, solver.plan(beginnings, draw, Brief())

    def domain_for(self, run: Run, game: dict[str, Any]) -> Domain:
        if "case" not in game:
            game["case"] = self._case(run)[0]
        return self._domain_of(game["case"])

    def generate(self, run: Run) -> Record:
        call, (_, solver, plan) = StoryCall.take(run), self._case(run)
        narration = Narration(solver.task, solver.space, Narrator(solver.domain, run))
        call.result = narration.tell(plan)
        run.spend(200 * len(call.result.events))
        names = narration.narrator.names(narration.facts(plan.end), {})
        return Record(
            {"text": call.result.text, **{name: names[name] for name in ("victim", "culprit")}}
        )

    def prepare(self) -> None:
        _ = self.facts

    def restore(self, data: Any) -> dict[str, Any]:
        groups = dict.fromkeys(self.domain.types, {str: {str: SCALAR}})
        self._domain_of(expect(expect(data["case"], groups, "a case"), {str: dict}, "a case"))
        return super().restore(data) | {"case": data["case"]}

    def field_names(self) -> tuple[str, ...]:
        return "text", "victim", "culprit"

    def bound_fields(self) -> Mapping[str, Collection[str]]:
        return dict.fromkeys(("clue", "to", "suspect"), _FIELDS)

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
                    yield wording.warning(message, "Add #b#.")
        for item in self.node.each("people"):
            if (name := item.text().lower()) not in types:
                message = f"nothing has the type '{item.text()}'"
                yield item.warning(message, did_you_mean(name, types))

    def problems(self) -> list[Problem]:
        found: list[Problem] = []
        try:
            found += self._slips()
            self.sample()
        except NarrativeError as error:
            found.append(error.problem)
        return found
