"""`syllables`: names put together from the blocks of a word list, after Yevhen Loza."""

import re
from bisect import bisect
from collections import Counter, defaultdict
from functools import cached_property
from typing import NamedTuple

from narrative.engine.expressions.amounts import read_bounds
from narrative.engine.model.builder import Builder
from narrative.engine.model.keys import RANGE, TEXT, Key
from narrative.engine.model.kind import Opaque, Shape
from narrative.engine.runtime.run import Run
from narrative.engine.runtime.values import Record
from narrative.english.folding import fold
from narrative.kinds.learned.blend import BLEND, WordList, by_script
from narrative.kinds.learned.chains import cut_points
from narrative.kinds.learned.name_generator import NAME_KEYS, NameGenerator, UsedNames
from narrative.kinds.learned.polish import VOWELS
from narrative.source.nodes import Node

_LETTERS_A_VOWEL = 2, 4
# "a" and "i" in Greek and in Cyrillic, by block of 128 code points.
_USUAL_ENDINGS = {7: "αι", 8: "аи"}
_TRIES = 30_000


class _Blocks(NamedTuple):
    """A table of blocks to pick from by frequency, each with its number of vowels."""

    cuts: list[float]
    blocks: list[tuple[str, int]]


class _Inventory(NamedTuple):
    """The blocks that can open a name, continue it and end it."""

    first: _Blocks
    middle: _Blocks
    last: _Blocks


def _learn(lists: list[WordList], vowels: str) -> _Inventory | None:
    first, middle, last = (defaultdict[str, float](float) for _ in range(3))
    endings: set[str] = set()
    for one in lists:
        text = "\n".join(one.words).lower()
        letters = "".join(sorted(char for char in set(text) if fold(char).isalpha()))
        own = "".join(char for char in letters if _is_vowel(char, vowels))
        others = "".join(char for char in letters if char not in own)
        if not (own and others):
            return None
        vowel, consonant = f"[{re.escape(own)}]", f"[{re.escape(others)}]"
        block = f"{vowel}++{consonant}++"
        opening = f"(?<!{vowel})(?<!{consonant}){consonant}*+{block}"
        rest = re.sub(opening, " ", text)
        finals = Counter(re.findall(rf"{vowel}({consonant}++)(?!{vowel})", text))
        endings.update(final for final, count in finals.items() if count * 500 > finals.total())
        for counter, pattern, source in (
            (first, opening, text),
            (middle, f"{block}(?={vowel})", rest),
            (last, f"{block}(?!{vowel})", rest),
        ):
            for found, count in Counter(re.findall(pattern, source)).items():
                if not found.endswith("q"):  # It would lose its u.
                    counter[found] += count * one.parts / len(one.words)
    # A language's own last blocks are mostly its grammar (-ing, -ed), so inner blocks that
    # could end a word make better ends for names.
    closing = {
        block: weight for block, weight in middle.items() if _consonants(block, vowels) in endings
    }
    tables = first, middle or last, closing if len(closing) > 30 else {**last, **closing}
    if not all(tables):
        return None
    return _Inventory(*(_blocks(dict(table), vowels) for table in tables))


def _is_vowel(char: str, vowels: str) -> bool:
    return char in vowels or (vowels is VOWELS and char != "й" and fold(char)[0] in vowels)


def _consonants(block: str, vowels: str) -> str:
    return "".join(char for char in block if not _is_vowel(char, vowels))


def _blocks(weights: dict[str, float], vowels: str) -> _Blocks:
    blocks = [(block, len(block) - len(_consonants(block, vowels))) for block in weights]
    return _Blocks(cut_points(list(weights.values())), blocks)


class Syllables(NameGenerator):
    """The `syllables` generator."""

    keys = {
        "syllables": Key("Corpora or files, each with its parts; or the words themselves.", BLEND),
        "count": Key("How many syllables a name has. 2..4 by default.", RANGE),
        "vowels": Key("The letters that count as vowels.", TEXT),
        "feminine": Key("The ending of the feminine form. 'a' by default.", TEXT),
        "nickname": Key("The ending of the nickname. 'i' by default.", TEXT),
        **NAME_KEYS,
    }

    def __init__(self, node: Node, builder: Builder) -> None:
        super().__init__(node, builder)
        count, vowels, feminine, nickname = map(
            node.get, ("count", "vowels", "feminine", "nickname")
        )
        self.counts = read_bounds(count, most=12) if count else (2, 4)
        self.vowels = (
            "".join(item.text() for item in vowels.as_list()).lower() if vowels else VOWELS
        )
        self.endings = [given.text() if given else None for given in (feminine, nickname)]
        self.groups = by_script(self.lists)
        self._group_cuts = cut_points(
            [sum(round(one.parts * 1e6) for one in g) or 1 for g in self.groups]
        )
        # Each further syllable is half as likely: short names read better.
        self._count_cuts = cut_points(
            [0.5**more for more in range(self.counts[1] - self.counts[0] + 1)]
        )

    @cached_property
    def inventories(self) -> list[_Inventory]:
        learned = [inventory for group in self.groups if (inventory := _learn(group, self.vowels))]
        if len(learned) < len(self.groups):
            message = "these words do not split into two or more blocks of vowels and consonants"
            fix = "Add longer words, or set 'vowels' to the vowels of their alphabet."
            raise self.node.error(message, fix)
        return learned

    def _fault_of_size(self, letters: int, vowels: int) -> str | None:
        if not _LETTERS_A_VOWEL[0] * vowels <= letters <= _LETTERS_A_VOWEL[1] * vowels:
            return "shape"
        return "length" if self.length and not self.length[0] <= letters <= self.length[1] else None

    def invent(self, run: Run, used: UsedNames) -> Record:
        draw = run.random
        first, middle, last = self.inventories[bisect(self._group_cuts, draw())]
        faults: list[str] = []
        while len(faults) < _TRIES:
            name, vowels = first.blocks[bisect(first.cuts, draw())]
            name = opening = name.capitalize()
            for left in range(self.counts[0] - 1 + bisect(self._count_cuts, draw()), 0, -1):
                cuts, blocks = middle if left > 1 else last
                block, more = blocks[bisect(cuts, draw())]
                name += block
                vowels += more
            usual = _USUAL_ENDINGS.get(ord(name[0]) >> 7, "ai")
            feminine = name + (usual[0] if self.endings[0] is None else self.endings[0])
            nickname = opening + (usual[1] if self.endings[1] is None else self.endings[1])
            fault = (
                self._fault_of_size(len(name), vowels)
                or (self.polish and len(faults) < _TRIES // 10 and self._fault_of_sound(name))
                or self._fault_of_forms(feminine, nickname)
                or self.claim(name, run, used)
            )
            if not fault:
                return Record({"text": name, "feminine": feminine, "nickname": nickname})
            faults.append(fault)
        raise self.failure(Counter(faults), used)

    def _fault_of_sound(self, name: str) -> str | None:
        assert self.polish
        is_short = self.length or len(name) <= 3 * self.counts[0] + 3
        return None if is_short and self.polish.flows(fold(name)) else "shape"

    def _fault_of_forms(self, feminine: str, nickname: str) -> str | None:
        key = fold(feminine)
        if key in self.source_keys:
            return "source"
        if nickname not in self._nicknames_banned:
            self._nicknames_banned[nickname] = self.is_banned(nickname, fold(nickname))
        return "ban" if self._nicknames_banned[nickname] or self.is_banned(feminine, key) else None

    @cached_property
    def _nicknames_banned(self) -> dict[str, bool]:
        return {}

    def shape(self) -> Shape:
        return Opaque(sum(map(self._name_space, self.inventories)))

    def _name_space(self, inventory: _Inventory) -> int:
        """Exact before bans, `match` and source words, since a name splits in only one way."""
        first, middle, last = (
            Counter((len(block), vowels) for block, vowels in table.blocks) for table in inventory
        )
        total, stems = 0, first
        for count in range(1, self.counts[1] + 1):
            if count >= self.counts[0]:
                names = _extended(stems, last) if count > 1 else first
                total += sum(ways for size, ways in names.items() if not self._fault_of_size(*size))
            stems = _extended(stems, middle) if count > 1 else stems
        return total

    def field_names(self) -> tuple[str, ...]:
        return "text", "feminine", "nickname"


def _extended(
    stems: Counter[tuple[int, int]], blocks: Counter[tuple[int, int]]
) -> Counter[tuple[int, int]]:
    sizes: Counter[tuple[int, int]] = Counter()
    for (letters, vowels), ways in stems.items():
        for (more_letters, more_vowels), more_ways in blocks.items():
            sizes[letters + more_letters, vowels + more_vowels] += ways * more_ways
    return sizes
