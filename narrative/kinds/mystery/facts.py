"""The graph of facts that cases are drawn from."""

import re
from collections import defaultdict
from collections.abc import Collection, Iterable

from narrative.source.data.triples import Triple

# What DBpedia says of a page rather than its subject, and what would give a death away.
_NEVER = re.compile(
    r"wiki page|abstract|comment|label|same as|thumbnail|depiction|topic|derived|caption|image"
    r"|homepage|website|\burl$"
    r"|signature|^(?:birth |given |family )?name$|surname|death|died|killed|resting place|burial"
)
_NOT_TOLD = ("type", "subject", "hypernym", "gender")
_USUAL_PEOPLE = ("person", "human")
_VAGUE_TYPES = ("thing", "agent")
_LONGEST_VALUE = 80


class Facts:
    """A graph of facts. `told` names the relations that clues may use; with none, any will do."""

    def __init__(
        self, triples: Iterable[Triple], told: Collection[str], people: Collection[str]
    ) -> None:
        # By subject and by object, in the file's order.
        self.about: dict[str, list[Triple]] = defaultdict(list)
        self.naming: dict[str, list[Triple]] = defaultdict(list)
        self.types: dict[str, set[str]] = defaultdict(set)
        self.by_relation: dict[str, list[Triple]] = defaultdict(list)
        self.told, self._is_wanted = told, dict[str, bool]()
        for triple in dict.fromkeys(triples):
            subject, relation, value = triple
            if relation not in self._is_wanted:
                self._is_wanted[relation] = relation in told or not _NEVER.search(relation)
            if relation == "type":
                self.types[subject].add(value.lower())
            elif self._is_wanted[relation] and len(value) <= _LONGEST_VALUE and subject != value:
                self.about[subject].append(triple)
                self.naming[value].append(triple)
                self.by_relation[relation].append(triple)
        self.person_types = {name.lower() for name in people or _USUAL_PEOPLE}
        self.people = [name for name, types in self.types.items() if types & self.person_types]

    def is_told(self, triple: Triple) -> bool:
        return triple[1] in self.told if self.told else triple[1] not in _NOT_TOLD

    def of(self, name: str) -> list[Triple]:
        return self.about.get(name, [])

    def links(self, name: str, most: int) -> list[tuple[str, Triple]]:
        """Its neighbours either way, by facts that can be told. A hub gives only its first few."""
        pairs = [(fact[2], fact) for fact in self.of(name)[:most]]
        pairs += [(fact[0], fact) for fact in self.naming.get(name, ())[:most]]
        return [(other, fact) for other, fact in pairs if self.is_told(fact)]

    def is_person(self, name: str, victim: str) -> bool:
        """With no types to go by, a person is whatever is described as the victim is."""
        types, own = self.types.get(name, set()), self.types.get(victim, set())
        if own & self.person_types:
            return bool(types & self.person_types)
        if types and (own := own.difference(_VAGUE_TYPES)):
            return bool(types & own)
        relations = [{fact[1] for fact in self.of(one)} for one in (name, victim)]
        return len(relations[0] & relations[1]) >= min(2, len(relations[1]) or 2)

    def values(self, name: str, relation: str) -> list[str]:
        return [value for _, own, value in self.of(name) if own == relation]
