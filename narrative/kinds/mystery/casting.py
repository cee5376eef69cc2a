"""Draws a case from the facts: its suspects, their claims, the lie, and a trail to each."""

from collections import Counter
from collections.abc import Callable, Sequence
from typing import NamedTuple, TypeVar

from narrative.engine.runtime.values import listed
from narrative.kinds.mystery.facts import Facts
from narrative.source.data.triples import Triple

Item = TypeVar("Item")
# How many of a node's facts are followed, and how many likely suspects are weighed.
_MOST_LINKS, _SHORT_LIST = 300, 40
# A claim is checked against a record that lists every value, so there must not be many.
_MOST_VALUES = 3


class TooSparse(Exception):
    """The signal that the facts about a victim cannot make a case."""

    def __init__(self, message: str, fix: str) -> None:
        self.message, self.fix = message, fix


class Suspect(NamedTuple):
    """A suspect. `trail` runs from the victim: each fact, and whom or what it leads to."""

    name: str
    claims: list[Triple]
    trail: list[tuple[str, Triple]]


class Casting:
    """The choice of suspects for one victim."""

    def __init__(self, facts: Facts, victim: str, draw: Callable[[], float]) -> None:
        self.facts, self.victim, self.draw = facts, victim, draw

    def shuffled(self, items: Sequence[Item]) -> list[Item]:
        return sorted(items, key=lambda _: self.draw())

    def _claimable(self, name: str) -> list[Triple]:
        """One fact for each relation."""
        told = [fact for fact in self.facts.of(name) if self.facts.is_told(fact)]
        sizes = Counter(fact[1] for fact in told)
        return list({fact[1]: fact for fact in told if sizes[fact[1]] <= _MOST_VALUES}.values())

    def _shares(self) -> Counter[str]:
        """For each other person, their links to the victim and to the victim's neighbours."""
        facts, victim, shares = self.facts, self.victim, Counter[str]()
        for between in dict.fromkeys(other for other, _ in facts.links(victim, _MOST_LINKS)):
            shares.update(
                dict.fromkeys([between, *(o for o, _ in facts.links(between, _MOST_LINKS))], 1)
            )
        return Counter(
            {n: s for n, s in shares.items() if n != victim and facts.is_person(n, victim)}
        )

    def _overlap(self, first: str, second: str) -> float:
        own, other = ({fact[1:] for fact in self.facts.of(name)} for name in (first, second))
        return len(own & other) / len(own | other)

    def _chosen(self, count: int) -> list[str]:
        """Each shares much with the victim, and little with those chosen before."""
        shares = self._shares()
        usable = [name for name, _ in shares.most_common() if len(self._claimable(name)) >= 2]
        if len(usable) < count:
            raise self._too_few(list(shares), usable, count)
        merits = {
            n: shares[n] / shares[usable[0]] + 0.4 * self.draw()
            for n in usable[: max(_SHORT_LIST, count)]
        }
        chosen: list[str] = []

        def merit(name: str) -> float:
            return merits[name] - 1.5 * max((self._overlap(name, o) for o in chosen), default=0)

        for _ in range(count):
            chosen.append(max(merits, key=merit))
            del merits[chosen[-1]]
        return self.shuffled(chosen)

    def _too_few(self, linked: list[str], usable: list[str], count: int) -> TooSparse:
        if len(linked) < count:
            some = f"only {listed(linked)}" if linked else "no person"
            some += " share" if len(linked) > 1 else " shares"
            message = f"{count} suspects are wanted, but {some} a fact with {self.victim}"
            fix = f"Link more people to {self.victim} or to the same things, or lower 'suspects'."
            return TooSparse(message, fix)
        thin = ", ".join([name for name in linked if name not in usable][:8])
        message = f"{count} suspects are wanted, but only {len(usable)} can claim two facts"
        return TooSparse(message, f"Add facts, with different relations, whose subject is: {thin}.")

    def _trail(self, name: str, taken: set[str]) -> list[tuple[str, Triple]]:
        """Through one or two others that no trail has used, if there is such a way."""
        facts = self.facts
        near = dict(self.shuffled(facts.links(name, _MOST_LINKS)))
        ways: list[list[tuple[str, Triple]]] = []
        for first, fact in self.shuffled(facts.links(self.victim, _MOST_LINKS)):
            if first == name:
                ways.append([(name, fact)])
                continue
            if first in near:
                ways.append([(first, fact), (name, near[first])])
            further = facts.links(first, _MOST_LINKS) if len(ways) < _SHORT_LIST else ()
            for second, link in further:
                if second in near and second != self.victim:
                    ways.append([(first, fact), (second, link), (name, near[second])])
        wanted = 2 + (self.draw() < 0.4)
        trail = min(
            ways, key=lambda way: (sum(n in taken for n, _ in way[:-1]), abs(len(way) - wanted))
        )
        taken.update(node for node, _ in trail)
        return trail

    def _lie(self, claim: Triple) -> Triple | None:
        """A value that is true of somebody else, and has no link with the liar."""
        name, relation, _ = claim
        linked = {name, self.victim, *(other for other, _ in self.facts.links(name, 10**9))}
        others = self.facts.by_relation[relation]
        start = int(self.draw() * len(others))
        values = (
            others[(start + step) % len(others)][2] for step in range(min(len(others), 1_000))
        )
        return next(((name, relation, value) for value in values if value not in linked), None)

    def suspects(self, count: int, claims: int) -> list[Suspect]:
        names = self._chosen(count)
        taken = {self.victim, *names}
        suspects = [
            Suspect(name, self.shuffled(self._claimable(name))[:claims], self._trail(name, taken))
            for name in names
        ]
        for suspect in self.shuffled(suspects):
            for at in self.shuffled(range(len(suspect.claims))):
                if lie := self._lie(suspect.claims[at]):
                    suspect.claims[at] = lie
                    return suspects
        relations = ", ".join(dict.fromkeys(c[1] for suspect in suspects for c in suspect.claims))
        message = "no false fact can be made, since the suspects' relations have no other values"
        raise TooSparse(message, f"Add somebody with a different value for one of: {relations}.")
