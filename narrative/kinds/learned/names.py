"""`names`: letter-level Markov names from a blend of lists."""

import re
from bisect import bisect
from collections import Counter
from functools import cached_property

from narrative.engine.limits.interrupts import yield_point
from narrative.engine.model.builder import Builder
from narrative.engine.model.keys import INTEGER, TEXT, Key
from narrative.engine.runtime.run import Run
from narrative.english.folding import fold
from narrative.errors import warn_of
from narrative.kinds.learned.blend import BLEND, WordList, by_script
from narrative.kinds.learned.chains import cut_points
from narrative.kinds.learned.letters import (
    FORKS_AHEAD,
    LOWER_FORKS_AHEAD,
    Fork,
    Letters,
    Walker,
    chain_of,
)
from narrative.kinds.learned.name_generator import NAME_KEYS, NameGenerator, UsedNames
from narrative.kinds.learned.polish import Splicer
from narrative.source.nodes import Node

_HIGHEST_ORDER = 6
# The patience for each order. A name that is not new costs much of it, since a lower order is
# the cure; one that merely fails a condition costs little, since a lower order reads worse.
_PATIENCE, _LAST_PATIENCE, _COST_OF_OLD_NAME = 600, 40_000, 150
_ENOUGH_NAMES = 30
# From the best to the most plentiful: whether strict, whether fussy, and how many tries.
_WAYS_TO_SPLICE = (True, True, 25), (True, False, 25), (False, True, 100), (False, False, 300)
_BREAK = re.compile(r"[ -]")


class _Lead:
    """The list that a name starts from. Its tries stay with it, so failures skew no share."""

    def __init__(
        self, chain: Letters, index: int, start: str, end: str, length: tuple[int, int] | None
    ) -> None:
        self.chain, self.index = chain, index
        words = chain.lists[index].words
        sample = words[:: len(words) // 50 + 1]
        if all(word.isupper() for word in sample):
            start, end = start.upper(), end.upper()
        elif sum(word[0].isupper() for word in sample) * 2 > len(sample):
            start = start.title() if start.isupper() else start[:1].upper() + start[1:]
            end = end.lower() if end.isupper() else end
        self.start, self.end = start, end
        sizes, fixed = sorted(map(len, words)), len(start + end)
        self.shortest, self.longest = length or (
            max(sizes[len(sizes) // 20], fixed + 2 * bool(fixed)),
            max(sizes[len(sizes) * 9 // 10] + 1, fixed + 5 * bool(fixed)),
        )
        self.cuts = range(max(self.shortest - len(end), len(start), 1), self.longest - len(end) + 1)
        self.levels: dict[Letters, tuple[Walker, Fork]] = {}

    def level(self, chain: Letters) -> tuple[Walker, Fork]:
        # A stem that will be cut for an ending may run on past the length.
        lengths = (
            (self.cuts.start, self.longest + 10) if self.end else (self.shortest, self.longest)
        )
        walker = chain.walker(*lengths)
        self.levels[chain] = walker, walker.opening(self.index, self.start)
        return self.levels[chain]


class Names(NameGenerator):
    """The `names` generator."""

    keys = {
        "names": Key("Corpora or files, each with its parts; or the names themselves.", BLEND),
        "starts": Key("The letters that a name starts with.", TEXT),
        "ends": Key("The letters that a name ends with.", TEXT),
        "order": Key("How many letters back the chain looks. 3 by default.", INTEGER),
        **NAME_KEYS,
    }

    def __init__(self, node: Node, builder: Builder) -> None:
        super().__init__(node, builder)
        start, end = (
            given.text() if (given := node.get(key)) else "" for key in ("starts", "ends")
        )
        order = given.whole_number(1) if (given := node.get("order")) else 3
        if order > _HIGHEST_ORDER:
            raise node.child("order").error(f"'order' can be at most {_HIGHEST_ORDER}")
        if self.length and len(start + end) > self.length[1]:
            fix = f"Allow {len(start + end) + 3}."
            raise node.child("length").error("'length' leaves no room for 'starts' and 'ends'", fix)
        # Given letters are left to the chain, which can steer to them.
        self._splices = bool(self._dictionary) and not (start or end)
        self._splicers: dict[bool, list[Splicer]] = {}
        self._content, self._has_warned = builder.content, False
        self.leads: list[_Lead] = []
        lists: list[WordList] = []
        for group in by_script(self.lists):
            chain = chain_of(group, order)
            for index, one in enumerate(group):
                if _could_write(group, start[-1:] + end[:1]):
                    self.leads.append(_Lead(chain, index, start, end, self.length))
                    lists.append(one)
        if not self.leads:
            key = "starts" if start and not _could_write(self.lists, start[-1]) else "ends"
            fix = "Add a list that has them."
            raise (node.get(key) or node).error(f"no source name has the letters of '{key}'", fix)
        self._cuts = cut_points([one.parts for one in lists])

    def prepare(self) -> None:
        _ = self._small_words, self.polish
        if self._splices and all(one.is_usable for one in self._splicers_for(is_strict=True)):
            return
        for lead in self.leads:
            chain: Letters | None = lead.chain
            while chain:
                most = FORKS_AHEAD if chain is lead.chain else LOWER_FORKS_AHEAD
                (lead.levels.get(chain) or lead.level(chain))[0].fill_ahead(most)
                chain = chain.lower

    def invent(self, run: Run, used: UsedNames) -> str:
        faults: list[str] = []
        lead = self.leads[at := bisect(self._cuts, run.random())]
        if self._splices and (spliced := self._spliced(run, used, at)):
            return spliced
        if name := self._search(run, lead, used, faults, _PATIENCE):
            return name
        for other in [lead, *(other for other in self.leads if other is not lead)]:
            if name := self._search(run, other, used, faults, _LAST_PATIENCE // len(self.leads)):
                return name
        raise self.failure(Counter(faults), used)

    def _splicers_for(self, *, is_strict: bool) -> list[Splicer]:
        if is_strict not in self._splicers:
            lists = (lead.chain.lists[lead.index] for lead in self.leads)
            self._splicers[is_strict] = [Splicer(one.words, is_strict=is_strict) for one in lists]
        return self._splicers[is_strict]

    def _spliced(self, run: Run, used: UsedNames, at: int) -> str:
        draw, lengths = run.random, self.length and range(self.length[0], self.length[1] + 1)
        for is_strict, is_fussy, tries in _WAYS_TO_SPLICE:
            splicers = self._splicers_for(is_strict=is_strict)
            own = other = splicers[at]
            for _ in range(tries if own.is_usable else 0):
                if self._cuts:
                    index = bisect(self._cuts, draw())
                    other = (
                        splicers[index] if self.leads[index].chain is self.leads[at].chain else own
                    )
                name = own.spliced(draw, other, lengths, is_fussy=is_fussy)
                if name and not self.claim(name, run, used):
                    return name
        return ""

    def _search(
        self, run: Run, lead: _Lead, used: UsedNames, faults: list[str], patience: int
    ) -> str | None:
        draw, sources = run.random, self._sources_as_written
        chain: Letters | None = lead.chain
        lowest = min(2 if self._dictionary else 1, lead.chain.order)
        while chain and chain.order >= lowest:
            walker, opening = lead.levels.get(chain) or lead.level(chain)
            left = patience
            while left > 0:
                name = walker.walk(draw, opening, lead.start)
                if lead.end:
                    name = chain.join(draw, name, lead.end, lead.cuts)
                if name in sources:
                    fault = "match" if self.match and not self.match(name) else "source"
                elif not name:
                    fault = "length"
                elif not name.isalpha() and not self._words_fit(name, lead):
                    fault = "shape"
                elif not (fault := self.claim(name, run, used)):
                    if chain.order == 1 < lead.chain.order and not run.is_quiet:
                        self._warn_of_scraping(lead)
                    return name
                yield_point()
                faults.append(fault)
                left -= (
                    _COST_OF_OLD_NAME if fault in ("source", "used") and chain.order > lowest else 1
                )
            chain = chain.lower
        return None

    def _warn_of_scraping(self, lead: _Lead) -> None:
        """Never an error, even when strict, since the name is one that a seed has always given."""
        count = sum(len(one.words) for one in lead.chain.lists)
        if count < _ENOUGH_NAMES and not (self._has_warned or lead.start or lead.end):
            self._has_warned = True
            message = f"the good names from these {count} have run out, so the rest will read badly"
            problem = self.node.warning(
                message, f"Add more source names. {_ENOUGH_NAMES} work well."
            )
            if not self._content.silencer(problem):
                warn_of([problem])

    @cached_property
    def _sources_as_written(self) -> set[str]:
        return {word for one in self.lists for word in one.words}

    @cached_property
    def _small_words(self) -> tuple[set[str], set[str]]:
        """The words that sources have inside a name, and those that they end with."""
        names = [
            _BREAK.split(word) for one in self.lists for word in one.words if not word.isalpha()
        ]
        return {word for name in names for word in name[:-1]}, {name[-1] for name in names}

    def _words_fit(self, name: str, lead: _Lead) -> bool:
        """A short or lower-case word in a longer name must be one that the sources use there."""
        *inner, last = words = _BREAK.split(name)
        if not inner:
            return True
        known_inner, known_last = self._small_words
        own = _BREAK.split(f"{lead.start} {lead.end}")

        def is_small(word: str) -> bool:
            return word not in own and (len(word) < 4 or (word.islower() and not name.islower()))

        if len(set(words)) < len(words) or (is_small(last) and last not in known_last):
            return False
        return all(word in known_inner for word in inner if is_small(word))


def _could_write(lists: list[WordList], letters: str) -> bool:
    if not letters:
        return True
    alphabet = {char for one in lists for char in "".join(one.words)}
    alphabet |= set(fold("".join(alphabet)))
    return all(char in alphabet or (fold(char) and set(fold(char)) <= alphabet) for char in letters)
