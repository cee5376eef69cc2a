"""What `names` and `syllables` share: the tests that a name must pass, and the names used."""

import re
from collections import Counter, deque
from collections.abc import Iterable, Iterator
from functools import cached_property
from itertools import repeat
from typing import Any

from narrative.engine.expressions.amounts import read_bounds
from narrative.engine.model.builder import Builder
from narrative.engine.model.keys import FLAG, INTEGER, RANGE, SHEET, TEXT, TEXTS, Key
from narrative.engine.model.kind import TextKind
from narrative.engine.model.saved_data import expect
from narrative.engine.runtime.run import Run
from narrative.english.folding import banned_with, fold
from narrative.errors import NarrativeError
from narrative.kinds.learned.blend import COLUMN, read_word_lists
from narrative.kinds.learned.polish import Polish
from narrative.source.data.word_lists import WORD_LIST_ENDINGS, read_word_list
from narrative.source.files import Place
from narrative.source.nodes import Node

NAME_KEYS = {
    "polish": Key("Whether to make only names that read as real ones do.", FLAG),
    "length": Key("How many characters a name has, such as 5..10.", RANGE),
    "match": Key("A regular expression that a name must hold.", TEXT),
    "ban": Key("More substrings to ban, or a file of them.", TEXTS),
    "remember": Key("How many names a session keeps from repeating.", INTEGER),
    "column": COLUMN,
    "sheet": SHEET,
}
# In the order of the tests. The last that any try reached is what stands in the way.
FAULTS = ("shape", "length", "match", "ban", "source", "used")
_COST_OF_A_NAME = 10
_DICTIONARY = Place("corpora/words/english.txt", bundled=True)


class UsedNames:
    """The names that a session has been given, oldest first."""

    def __init__(self, keys: Iterable[str] = ()) -> None:
        self.order = deque(keys)
        self.keys = set(self.order)
        self.last_run: Run | None = None

    def drop_newest(self) -> None:
        self.keys.discard(self.order.pop())

    def put_back(self, oldest: list[str]) -> None:
        self.order.extendleft(reversed(oldest))
        self.keys.update(oldest)


class NameGenerator(TextKind):
    """A generator of names that are new, allowed and unused."""

    family, remembers, unfolds = "names", True, False

    def __init__(self, node: Node, builder: Builder) -> None:
        super().__init__(node, builder)
        self.name = builder.owner
        self.lists = read_word_lists(node, next(iter(self.keys)), builder)
        length, match, ban, remember = map(node.get, ("length", "match", "ban", "remember"))
        self.length = read_bounds(length, most=200) if length else None
        self.cap = remember.whole_number() if remember else None
        try:
            self.match = re.compile(match.text()).search if match else None
        except re.error as error:
            message = f"'match' is not a valid regular expression: {error.msg}"
            raise node.child("match").error(message) from None
        self._own_bans = tuple(_read_bans(ban, builder)) if ban else ()
        is_polished = (polish := node.get("polish")) and polish.flag()
        self._dictionary = builder.read(_DICTIONARY, node) if is_polished else ""

    @cached_property
    def polish(self) -> Polish | None:
        return Polish(self.lists, self._dictionary) if self._dictionary else None

    @cached_property
    def source_keys(self) -> set[str]:
        """Each source name, and each word of one: "Sant" is no new name."""
        text = "\n".join(word for one in self.lists for word in one.words)
        if " " in text or "-" in text:
            text += "\n" + text.replace(" ", "\n").replace("-", "\n")
        return set(fold(text).split("\n"))

    @cached_property
    def is_banned(self) -> Any:
        return banned_with(self._own_bans).holds

    def used_names(self, run: Run) -> UsedNames:
        used: UsedNames = run.memory(self)
        # Names are forgotten only between texts, so that none repeats within one.
        if self.cap is not None and used.last_run is not run:
            used.last_run = run
            oldest = [used.order.popleft() for _ in range(len(used.order) - self.cap)]
            used.keys.difference_update(oldest)
            run.on_undo(lambda: used.put_back(oldest))
        return used

    def claim(self, name: str, run: Run, used: UsedNames) -> str:
        """Says which test the name fails, or takes it and says nothing."""
        if self.match and not self.match(name):
            return "match"
        key = fold(name)
        if key in self.source_keys:
            return "source"
        for memory in run.memories.values():
            if memory.__class__ is UsedNames and key in memory.keys:
                return "used"
        polish = self.polish
        if polish and (polish.is_faulty(key) if name.isalpha() else polish.has_a_faulty_word(name)):
            return "source"
        if self.is_banned(name, key):
            return "ban"
        used.keys.add(key)
        used.order.append(key)
        return ""

    def invent(self, run: Run, used: UsedNames) -> Any:
        """A name that has passed `claim`."""
        raise NotImplementedError

    def generate(self, run: Run) -> Any:
        run.spend(_COST_OF_A_NAME)
        used = self.used_names(run)
        name = self.invent(run, used)
        run.on_undo(used.drop_newest)
        return name

    def many(self, run: Run, count: int) -> Iterator[Any]:
        """One run makes them all, which spares each name the cost of a text of its own."""
        return map(self.invent, repeat(run, count), repeat(self.used_names(run)))

    def failure(self, faults: Counter[str], used: UsedNames) -> NarrativeError:
        fault = max(faults, key=FAULTS.index)
        if fault in ("source", "used") and faults["ban"] > faults[fault]:
            fault = "ban"
        given = [key for key in ("length", "starts", "ends", "count") if key in self.node.value]
        limits = " and ".join(f"'{key}'" for key in given)
        loosen = f", or loosen {limits}" if given else ""
        key, why, fix = {
            "shape": (
                None,
                "none can be made from these sources",
                f"Add more source names{loosen}.",
            ),
            "length": (
                "length",
                f"none fits {limits or 'the length of its sources'}",
                "Widen 'length'.",
            ),
            "match": ("match", "none fits 'match'", "Loosen it. To steer, use 'starts' or 'ends'."),
            "ban": ("ban", "those that fit hold a banned word", f"Ban less{loosen}."),
            "source": (
                None,
                "all that fit are in the source list",
                f"Add more source names{loosen}.",
            ),
            "used": (
                None,
                f"the names have run out, after {len(used.order):,}",
                f"Add more source names{loosen}, or set 'remember' to let old names come back.",
            ),
        }[fault]
        node = (key and self.node.get(key)) or self.node
        return node.error(f"'{self.name}' cannot make a name: {why}", fix)

    def new_memory(self) -> UsedNames:
        return UsedNames()

    def save(self, memory: UsedNames) -> Any:
        return list(memory.order)

    def restore(self, data: Any) -> UsedNames:
        return UsedNames(expect(data, [str], "a list of names"))


def _read_bans(node: Node, builder: Builder) -> Iterable[str]:
    for item in node.as_list():
        if item.text().lower().endswith(WORD_LIST_ENDINGS):
            place = builder.find(item.text(), item)
            text = builder.read(place, item)
            yield from read_word_list(place.path, text, None, builder.limits.nesting)
        else:
            yield from item.text().split(",")
