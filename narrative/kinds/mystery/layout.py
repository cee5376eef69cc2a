"""Lays a case out as a story's cast: who and what is where, what they say, and what is locked."""

import re
from collections import Counter
from collections.abc import Callable, Mapping
from typing import Any

from narrative.engine.runtime.values import listed
from narrative.kinds.mystery.casting import Casting, Suspect
from narrative.source.data.triples import Triple

# By type, each member with its fields: plain data, which a saved game holds.
Cast = dict[str, dict[str, dict[str, Any]]]
Sentence = Callable[[Triple, str], str]
_TYPES = "all_places all_papers all_witnesses all_books all_suspects all_victims".split()
_PRONOUNS = {"female": "she", "male": "he"}


def short_name(name: str) -> str:
    """DBpedia tells namesakes apart in brackets."""
    return re.sub(r"(?<=\S) \([^()]*\)$", "", name)


class CaseLayout:
    """A case being laid out. `sentence` words a fact for a speaker, and `book` gives a title."""

    def __init__(self, casting: Casting, sentence: Sentence, book: Callable[..., str]) -> None:
        self.casting, self.facts, self._word, self.book = casting, casting.facts, sentence, book
        self._namesakes: set[str] = set()
        self.cast: Cast = {name: {} for name in _TYPES}

    def _shown(self, name: str) -> str:
        return name if name in self._namesakes else short_name(name)

    def sentence(self, fact: Triple, speaker: str) -> str:
        return self._word(
            (self._shown(fact[0]), fact[1], self._shown(fact[2])), self._shown(speaker)
        )

    def _find_namesakes(self, suspects: list[Suspect]) -> None:
        names = {self.casting.victim}
        for name, claims, trail in suspects:
            names.update(node for node, _ in trail)
            for _, relation, value in claims:
                names.update([value, *self.facts.values(name, relation)])
        counts = Counter(map(short_name, names))
        self._namesakes = {name for name in names if counts[short_name(name)] > 1}

    def _person(self, name: str) -> dict[str, Any]:
        genders = (_PRONOUNS.get(value.lower()) for value in self.facts.values(name, "gender"))
        pronouns = next(genders, None)
        return {"name": self._shown(name), **({"pronouns": pronouns} if pronouns else {})}

    def _add(self, kind: str, fields: Mapping[str, Any]) -> str:
        key = f"case_{kind.removeprefix('all_')}_{len(self.cast[kind]) + 1}"
        self.cast[kind][key] = {**fields, "number": len(self.cast[kind]) + 1}
        return key

    def lay(self, suspects: list[Suspect], names: list[str], locks: int) -> Cast:
        """The first place is the scene of the crime."""
        casting = self.casting
        self._find_namesakes(suspects)
        scene, *others = [self._add("all_places", {"name": name}) for name in names]
        self.cast["all_places"][scene] |= {"known": True, "visited": True}
        self.cast["all_victims"]["victim"] = self._person(casting.victim)
        # Dealt round, so that every place holds something.
        spots = iter(
            [place for _ in range(5 * len(suspects)) for place in casting.shuffled(others)]
        )
        is_suspect = {suspect.name for suspect in suspects} | {casting.victim}
        for suspect in suspects:
            following = self._add(
                "all_suspects",
                {**self._suspect(suspect), "at": next(spots), "record_at": next(spots)},
            )
            holders = [casting.victim, *(node for node, _ in suspect.trail)]
            for at, (_, fact) in reversed(list(enumerate(suspect.trail))):
                holder, speaker = holders[at], ""
                if not at:
                    kind, fields = "all_papers", {"name": "a paper", "at": scene, "known": True}
                elif holder not in is_suspect and self.facts.is_person(holder, casting.victim):
                    kind, speaker = "all_witnesses", holder
                    fields = {**self._person(holder), "sort": "witness", "at": next(spots)}
                    is_suspect.add(holder)  # Nobody can be in two places.
                else:
                    kind = "all_books"
                    title = self.book(about=self._shown(holder))
                    fields = {"name": title, "sort": "book", "at": next(spots)}
                told = self.sentence(fact, speaker)
                more = {"about": self._shown(holder), "fact": told, "next": following}
                following = self._add(kind, fields | more)
        # A key lies in a place that comes earlier in this order, so no two wait on each other.
        order = casting.shuffled(others)
        for at in range(max(len(order) - locks, 1), len(order)):
            key_at = order[int(casting.draw() * at)]
            self.cast["all_places"][order[at]] |= {"locked": True, "key_at": key_at}
        return self.cast

    def _suspect(self, suspect: Suspect) -> dict[str, Any]:
        """Each fact is worded once, so that the accusation quotes what was said."""
        name, said, recorded = suspect.name, {}, {}
        for claim in suspect.claims:
            said[claim] = self.sentence(claim, name)
        for claim in self.casting.shuffled(suspect.claims):
            values = listed([*map(self._shown, self.facts.values(name, claim[1]))])
            recorded[claim] = self._word((self._shown(name), claim[1], values), "")
        fields = {**self._person(name), "sort": "suspect", "claims": " ".join(said.values())}
        fields |= {"record": " ".join(recorded.values()), "guilty": False}
        for claim in suspect.claims:
            if claim not in self.facts.of(name):
                fields |= {"guilty": True, "lie": said[claim], "truth": recorded[claim]}
        return fields
