"""Puts events into words, calling each of the cast by name, short name or pronoun."""

from collections.abc import Mapping
from contextlib import AbstractContextManager
from typing import Any

from narrative.engine.runtime.rule import Rule
from narrative.engine.runtime.run import Run
from narrative.engine.runtime.values import MISSING, Record
from narrative.engine.selection.options import Option
from narrative.engine.selection.picker import History, Picker
from narrative.engine.selection.wordings import say
from narrative.english.casing import capitalize
from narrative.english.plurals import possessive
from narrative.english.pronouns import find_pronouns
from narrative.story.task.actions import Roles
from narrative.story.task.domain import Domain
from narrative.story.task.fluents import Fluent
from narrative.story.task.runs import Telling
from narrative.story.task.together import Together

# field: the pronoun that it gives where that is clear
_REFERENCES = {"subject": "they", "object": "them", "owner": "their"}
_OF_THE_MIND = ("believes", "hope", "mistake")
_NAME_TRIES = 30
Facts = Mapping[Fluent, Any]


class _Actor(Record):
    """One of the cast at one moment: the world's facts about it, over its own fields."""

    def __init__(self, narrator: "Narrator", key: str, facts: Facts) -> None:
        super().__init__({})
        self.narrator, self.key, self.name, self.facts = narrator, key, key, facts

    def names(self) -> list[str]:
        own = [path[1] for path in self.facts if path[0] == self.name and len(path) == 2]
        return ["text", *self.narrator.member(self.name).names(), *own]

    def live_field(self, run: Run, name: str) -> Any:
        if name == "text" or name in _REFERENCES and self.own(run, name) is MISSING:
            return self.narrator.refer(self, name)
        if name == "$plural":
            return self.name in self.narrator.by_pronoun
        if name in _OF_THE_MIND and hasattr(self.facts, "in_mind"):
            return self.facts.in_mind(self.name, name)
        return self.own(run, name)

    def own(self, run: Run, name: str) -> Any:
        if (value := self.facts.get((self.name, name))) is not None:
            return self.narrator.value(value, self.facts) if name not in ("name", "text") else value
        if (self.name, name) in self.facts and (self.name, name) in self.narrator.domain.start:
            return None  # Unknown, in somebody's beliefs.
        return run.field(self.narrator.member(self.name), name)


class _Several(Record):
    """All who filled a role in a run of events. It prints, and so does each field, as a list."""

    def __init__(self, values: list[Any], every: list[Any] | None = None) -> None:
        super().__init__({})
        self.items, self.every = values, every or values

    def live_field(self, run: Run, name: str) -> Any:
        if name == "text":
            return self.items
        if name in ("first", "last"):
            return self.every[0 if name == "first" else -1]
        if name == "earlier":
            return _several(self.every[:-1])
        if name == "$plural" and len(self.items) > 1:
            return True
        if name == "pronouns" and len(self.items) > 1:
            return "they"
        fields = [run.field(item, name) for item in self.items]
        if MISSING in fields:
            return MISSING
        return fields[0] if len(fields) == 1 else _Several(fields)


def _several(actors: list[Any]) -> _Several:
    return _Several(list({actor.key: actor for actor in actors}.values()), actors)


class Narrator:
    """The voice of a story. Each event's rule sees its roles, and the world that it leaves."""

    def __init__(self, domain: Domain, run: Run) -> None:
        self.domain, self.run = domain, run
        self.members: dict[str, Record] = {}
        self.histories: dict[Picker, History] = {}
        self.told: list[tuple[Option, str, Roles]] = []
        self.introduced: set[str] = set()
        self.by_pronoun: set[str] = set()
        self._named: tuple[Facts | None, dict[str, Any]] = None, {}
        # Who was mentioned in the last event and in this one, each with their pronoun.
        self._recent: tuple[dict[str, str], dict[str, str]] = {}, {}

    def member(self, name: str) -> Record:
        """A generated name is drawn again if another of the cast already has it."""
        if name not in self.members:
            member = self.domain.cast[name]
            facts = self.domain.stated_fields.get(name, {})
            is_drawn = member.source or member.fields.keys() & {"name", "text"}
            taken = [self._called(other) for other in self.members.values()] if is_drawn else []
            for _ in range(_NAME_TRIES):
                record = Record(dict(facts), member.fields, member.node)
                if member.source:
                    made = self.run.expand(member.source)
                    record = made if isinstance(made, Record) else Record({"name": made})
                self.members[name] = record
                if not taken or self._called(record) not in taken:
                    break
        return self.members[name]

    def _called(self, record: Record) -> Any:
        name = self.run.field(record, "name")
        return self.run.field(record, "text") if name is MISSING else name

    def value(self, value: Any, facts: Facts) -> Any:
        if isinstance(value, tuple):
            return [self.value(item, facts) for item in value]
        return _Actor(self, value, facts) if value in self.domain.cast else value

    def refer(self, actor: _Actor, how: str) -> str:
        """A pronoun is clear if nobody else who shares it was mentioned since the last event."""
        run, name = self.run, actor.name
        stated = actor.own(run, "pronouns")
        pronouns = None if stated is MISSING else find_pronouns(run.written(stated))
        nearby = self._recent[0] | self._recent[1]
        sharing = [other for other, word in nearby.items() if pronouns and word == pronouns.they]
        self._recent[1][name] = pronouns.they if pronouns else ""
        language = run.program.language
        is_english = language is None or language.is_english
        if how != "text" and sharing == [name] and is_english:
            if how == "subject":
                self.by_pronoun.add(name)
            return str(getattr(pronouns, _REFERENCES[how]))
        self.by_pronoun.discard(name)
        for field in ("short", "text", "name")[name not in self.introduced :]:
            if (called := actor.own(run, field)) is not MISSING:
                break
        self.introduced.add(name)
        text = run.worded(name if called is MISSING else called)
        return possessive(run.text(text)) if how == "owner" and is_english else text

    def new_paragraph(self) -> None:
        self._recent = {}, {}

    def names(self, facts: Facts, roles: Roles) -> dict[str, Any]:
        if facts is not self._named[0]:  # A game's labels all have the same facts.
            self._named = facts, self._names_in(facts)
        return self._named[1] | {role: _Actor(self, name, facts) for role, name in roles.items()}

    def _names_in(self, facts: Facts) -> dict[str, Any]:
        names: dict[str, Any] = {k: self.value(v, facts) for k, v in self.domain.types.items()}
        for path, value in facts.items():
            if value is not None and path[0] not in self.domain.cast and path[0][0] != "$":
                holder = names
                for step in path[:-1]:
                    if not isinstance(holder.get(step), dict):
                        outer = self.run.variable(step) if holder is names else None
                        holder[step] = dict(outer) if isinstance(outer, dict) else {}
                    holder = holder[step]
                holder[path[-1]] = self.value(value, facts)
        return names | {name: _Actor(self, name, facts) for name in self.domain.cast}

    def _scene(self, before: Facts, after: Facts, roles: Roles) -> AbstractContextManager[None]:
        return self.run.binding({"before": self.names(before, roles), **self.names(after, roles)})

    def _say(self, source: Picker | Rule, *, is_phrase: bool = False) -> str:
        text = say(self.run, source, self.histories, is_phrase=is_phrase)
        return text if is_phrase else capitalize(text)

    def tell(self, source: Picker | Rule | None, facts: Facts, roles: Roles) -> str:
        if source is None:
            return ""
        with self._scene(facts, facts, roles):
            return self._say(source)

    def tell_step(self, telling: Telling, before: Facts, after: Facts) -> str:
        """`before` and `after` are the facts around all of the telling's steps."""
        action = telling.steps[0].action
        event, outcome = action.event, action.outcome
        sources = [source for source in (event.text, outcome and outcome.text) if source]
        if not (sources or telling.together):
            return ""
        self._recent = self._recent[1], {}
        with self._scene(before, after, action.roles):
            if telling.together:
                text = self._tell_run(telling, telling.together, after)
                self.note(telling.together.text, text, action.roles)
                return text
            texts: list[str] = []
            for source in sources:
                text = self._say(source, is_phrase=telling.goes_on and not texts)
                self.note(source, text, action.roles)
                texts += filter(None, [text])
            return " ".join(texts)

    def note(self, source: Picker | None, text: str, roles: Roles) -> None:
        """Adds the wording that has just given this text to those that have been `told`."""
        if source and text and (last := self.histories[source].last) is not None:
            self.told.append((source.options[last], text, roles))

    def _tell_run(self, telling: Telling, together: Together, facts: Facts) -> str:
        fillings = [step.action.roles for step in telling.steps]
        names: dict[str, Any] = {"times": len(fillings)}
        for role in fillings[0].keys() - set(together.same):
            actors = [_Actor(self, roles[role], facts) for roles in fillings if role in roles]
            names[role] = _several(actors)
        with self.run.binding(names):
            return self._say(together.text, is_phrase=telling.goes_on)
