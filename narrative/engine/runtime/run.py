"""The state of one text while it is being made."""

from bisect import bisect
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from contextlib import contextmanager
from math import floor
from typing import Any, NamedTuple, Protocol, Self

from narrative.engine.limits import recursion
from narrative.engine.limits.interrupts import yield_point
from narrative.engine.limits.overflow import Overflow, TooDeep, TooLong, TooMuch, explain_overflow
from narrative.engine.runtime.rule import Rule
from narrative.engine.runtime.values import (
    MISSING,
    SEQUENCES,
    Field,
    Record,
    Shown,
    host_field,
    host_text,
    join_surrogates,
    listed,
    unprintable,
)
from narrative.language.tree import Malformed, Tag
from narrative.limits import Limits
from narrative.seeds import Draw, keyed_stream
from narrative.source.dice import Dice
from narrative.source.nodes import Node
from narrative.source.scalars import Cell, set_dotted, typed

Function = Callable[["Run", int], Any]
_FRAMES_A_LEVEL = 16
# What is kept is copied at each change and each save, so a list that doubles must soon run out.
_KEPT_ITEM_COST = 20
_NOTHING: dict[Any, Any] = {}


class Stateful(Protocol):
    """Whatever a session keeps a memory for: in practice, a `Kind`."""

    def new_memory(self) -> Any: ...


class Environment(Protocol):
    """What a run needs of the compiled grammar, worked out once from its limits and settings."""

    limits: Limits
    variables: dict[str, Any]
    variable_names: set[str]
    characters: int
    saved_characters: int
    first_allowance: int
    safe_depth: int
    has_surrogates: bool
    watched: bool
    weigh: Callable[[Any], Sequence[float] | None] | None
    # Under the setting `tidy`: what takes the run and a text, and tidies it.
    tidy: Callable[..., str] | None
    # The language of what it shows and of its main file, if named, and the translation between.
    language: Any
    source_language: Any
    translation: Any

    @property
    def call_host(self) -> Callable[["Run", str, Sequence[Any]], Any]: ...

    def function(self, rule: Rule) -> Function: ...
    def function_of_text(self, text: str, within: Rule | None = None) -> Function: ...
    def fail_if_doomed(self, variables: Collection[str]) -> None: ...


class Checkpoint(NamedTuple):
    """A moment in a text, to which the run can go back."""

    undo_steps: int
    state: tuple[Any, ...]


class Run:
    """What a kind sees of the text in progress: its chance, variables and memory.

    One is made for every text, so what most texts never touch is a class default, which is
    replaced rather than changed in place.
    """

    given: Mapping[str, Any] = _NOTHING
    assigned: dict[str, Any] = _NOTHING
    # The dictionaries among those that were set whole.
    replaced: tuple[str, ...] = ()
    memories: dict[Any, Any] = _NOTHING
    tags: Mapping[str, tuple[str, ...]] = _NOTHING
    mentioned: frozenset[str] = frozenset()
    # The phrases to which a language's modifiers have given an article.
    articled: frozenset[str] = frozenset()
    # Whether `text` gives a translated value as its source has it.
    shows_source = False
    # The error markers that it has made, such as ((name)).
    markers: tuple[str, ...] = ()
    # The options that each of some decks has given in this text.
    dealt: Mapping[Any, frozenset[int]] = _NOTHING
    record: Record | None = None
    depth = 0
    # What keys are joined to. It is looked up at the first `$key`, if `random` can tell it.
    seed: str | None = None
    # A trial run, whose markers are no news to anyone.
    is_quiet = False
    saved_size = 0
    # The option that a re-roll would like this symbol to keep.
    preferred: int | None = None
    # What the caller wants of the first generator of some kind, which leaves its data there.
    call: Any = None
    _undo_steps: list[Callable[[], object]] | None = None
    _long_texts: tuple[tuple[int, int], ...] = ()
    _borrowed = 0
    _granted = 0

    def begin(self, program: Environment, random: Draw) -> Self:
        """Not `__init__`, which costs several times as much to call."""
        self.program = program
        self.random = random
        self.left = program.first_allowance
        self.variables = program.variables
        self.safe_depth = program.safe_depth
        # Each key's newest save, as (the save under it, value, value, ...).
        self.saved: dict[str, tuple[Any, ...]] = {}
        return self

    def perform(self, function: Function) -> str:
        program = self.program
        try:
            text: str = function(self, 0)
            if len(text) > program.characters:
                raise TooLong
        except BaseException as error:
            self.undo_to(0)
            if isinstance(error, RecursionError):
                error = TooDeep().with_traceback(error.__traceback__)
            if isinstance(error, Overflow):
                raise explain_overflow(error, program.limits) from None
            raise
        finally:
            if self._borrowed:
                recursion.give_back(self._borrowed)
                self._borrowed, self.safe_depth = 0, program.safe_depth
        return join_surrogates(text) if program.has_surrogates else text

    # Chance. Kinds that use these, not `random`, can be listed by `generate --all`.

    def pick(self, count: int) -> int:
        """An integer from 0 to `count - 1`. All chance comes from here, so that seeds work."""
        return floor(self.random() * count)

    def pick_weighted(self, running_totals: Sequence[float]) -> int:
        total = running_totals[-1]
        return bisect(running_totals, self.random() * total, 0, len(running_totals) - 1)

    def roll(self, dice: Dice) -> int:
        self.spend(dice.number)
        return dice.total([1 + self.pick(dice.sides) for _ in range(dice.number)])

    @contextmanager
    def chance_from(self, key: str) -> Iterator[None]:
        """A block whose draws follow from `key` alone, so that it can be repeated."""
        outer, self.random = self.random, keyed_stream("", key)
        try:
            yield
        finally:
            self.random = outer

    def even_weights(self, kind: Stateful) -> Sequence[float] | None:
        """Under even sampling, a weight for each alternative of the kind's shape."""
        return self.program.weigh(kind) if self.program.weigh else None

    # Expansion.

    def expand(self, rule: Rule) -> Any:
        """The rule's value: text or a record."""
        depth = self.depth
        value = self.program.function(rule)(self, depth + 1)
        self.depth = depth
        return value

    def text(self, value: Any) -> str:
        """Any value as it prints. Nothing in it is taken for rule text."""
        if type(value) is str:
            return value
        is_plain = type(value) is Record and not (value.rules or self.program.translation)
        if is_plain and type(text := value.values.get("text")) is str:
            return text
        if type(value) is Shown:
            return str(value if self.shows_source else value.shown)
        if isinstance(value, Record | Mapping):
            return self.text(self.translated(self._innermost_text(value)))
        if isinstance(value, SEQUENCES):
            return self.listed([self.text(item) for item in value])
        if isinstance(value, set | frozenset):
            return self.listed(sorted(self.text(item) for item in value))
        return host_text(value)

    def written(self, value: Any) -> str:
        """Any value as logic sees it, which is the same in every translation."""
        if type(value) is str:
            return value
        outer, self.shows_source = self.shows_source, True
        try:
            return self.text(value)
        finally:
            self.shows_source = outer

    def worded(self, value: Any) -> str:
        """Any value as a text from which both `text` and `written` can still be had."""
        translation = self.program.translation
        return translation.both(self, value) if translation else self.text(value)

    def translated(self, value: Any) -> Any:
        """One of `Kind.words` with its translation. Any other value stays as it is."""
        translation = self.program.translation
        return translation.word(value) if translation else value

    def listed(self, items: list[str]) -> str:
        language = self.program.source_language if self.shows_source else self.program.language
        return language.listed(items) if language and not language.is_english else listed(items)

    def text_field(self, holder: Any) -> Any:
        if (value := self.field(holder, "text")) is MISSING:
            raise unprintable(holder)
        return value

    def _innermost_text(self, value: Any) -> Any:
        """A record's text may be another record, and each such step is a level."""
        depth = self.depth
        while isinstance(value, Record | Mapping):
            value = self.text_field(value)
            self.depth += 1
            if self.depth > self.safe_depth:
                self.descend(self.depth)
        self.depth = depth
        return value

    def field(self, holder: Any, name: str) -> Any:
        if not isinstance(holder, Record):
            return host_field(holder, name)
        if (value := holder.live_field(self, name)) is not MISSING:
            return value
        if name in holder.rules:
            self.came_from(holder.rules[name].node)
        if name not in holder.values:
            if name not in holder.rules:
                return MISSING
            outer, self.record = self.record, holder
            if holder.saves:
                with self._saves_of(holder.saves):
                    holder.values[name] = self._fill(holder.rules[name])
            else:
                holder.values[name] = self._fill(holder.rules[name])
            self.record = outer
            if self._undo_steps is not None:
                self.on_undo(lambda: holder.values.pop(name, None))
        return holder.values[name]

    # For an expression, whose reading of a field prints nothing.
    consult = field

    @contextmanager
    def _saves_of(self, earlier: Mapping[str, Any]) -> Iterator[None]:
        changed = {name: save for name, save in earlier.items() if self.saved.get(name) is not save}
        later = {name: self.saved.get(name) for name in changed}
        self.saved.update(changed)
        try:
            yield
        finally:
            self._put_back(later)

    def _put_back(self, saves: Mapping[str, Any]) -> None:
        for name, save in saves.items():
            if save is None:
                self.saved.pop(name, None)
            else:
                self.saved[name] = save

    def holder_of(self, name: str) -> Record | None:
        """The record whose rule is being expanded, or the nearest around it with that field."""
        record = self.record
        while record and record.outer and name not in record.rules and name not in record.values:
            record = record.outer
        return record

    def _fill(self, source: Rule | Field) -> Any:
        while isinstance(source, Field):
            if source.fields is not None:
                record = Record({}, source.fields, source.node)
                record.outer = self.record
                return record
            source = source.options[self.pick(len(source.options))]
        return self.expand(source)

    def mark(self, name: str) -> str:
        """The marker that stands in the text for what could not be made."""
        self.markers = (*self.markers[:9], f"(({name}))")
        return self.markers[-1]

    # Variables.

    def variable(self, name: str) -> Any:
        """A variable or a save, or None. It draws only to settle a save of many values."""
        save = self.saved.get(name)
        if save is not None and len(save) > 1:
            if len(save) > 2:
                save = self.saved[name] = save[0], save[1 + self.pick(len(save) - 1)]
            return save[1]
        value = self.variables.get(name)
        if value is None and len(tag := self.tags.get(name, ())) == 1:
            return tag[0]
        return value

    def assign(self, path: tuple[str, ...], value: Any) -> None:
        name, value = path[0], self.settled(value, 0)
        if len(path) > 1:
            holder = self.variable(name)
            if name in self.saved and isinstance(holder, Record) and len(path) == 2:
                values, old = holder.values, holder.values.get(path[1], MISSING)
                self.on_undo(
                    lambda: values.pop(path[1]) if old is MISSING else values.update({path[1]: old})
                )
                values[path[1]] = value
                return
            for field in path[1:]:
                if name in self.given or not (holder is None or isinstance(holder, dict)):
                    message = f"'{'.'.join(path)}' cannot be set, since '{name}' is read-only here"
                    fix = "Set a variable of the grammar's own, for the host to read."
                    raise Malformed(message, fix)
                holder = (holder or {}).get(field)
        elif isinstance(value, dict):
            self.replaced += path
        change = {name: self.variables.get(name)}
        set_dotted(change, ".".join(path), value)
        self.assigned = self.assigned | change
        if name not in self.given:
            self.variables = self.variables | change

    def settled(self, value: Any, level: int) -> Any:
        """What outlasts the text is plain data, so a record's fields are all expanded now."""
        if not isinstance(value, Record | list):
            value = value.detached() if type(value) is Cell else value
            if type(value) is Shown and not isinstance(meant := typed(str(value)), str):
                return meant
            return typed(value) if type(value) is str else value
        if level > self.program.limits.nesting:
            raise Malformed("this value is nested without end, so it cannot be kept")
        self.spend(_KEPT_ITEM_COST * (len(value) + 1 if isinstance(value, list) else 1))
        if isinstance(value, list):
            return [self.settled(item, level + 1) for item in value]
        return {name: self.settled(self.field(value, name), level + 1) for name in value.names()}

    @contextmanager
    def binding(self, names: Mapping[str, Any]) -> Iterator[None]:
        """Gives names their values for a while, above any save of the same name."""
        saved = self.saved
        outer = {name: saved.get(name) for name in names}
        saved.update({name: (outer[name], value) for name, value in names.items()})
        try:
            yield
        finally:
            self._put_back(outer)

    def keep(self, text: str) -> None:
        """Counts a saved text against the character limit."""
        self.saved_size += len(text)
        if self.saved_size > self.program.saved_characters:
            raise TooLong

    def pop(self, key: str) -> None:
        save = self.saved.pop(key, None)
        if save is not None and save[0] is not None:
            self.saved[key] = save[0]

    # Memory, and taking things back.

    def memory(self, kind: Stateful) -> Any:
        """What this generator remembers. Whoever changes it must say how to undo that."""
        if self.memories is _NOTHING:
            self.memories = {}
        memories = self.memories
        if kind not in memories:
            memories[kind] = kind.new_memory()
            self.on_undo(lambda: memories.pop(kind))
        return memories[kind]

    def on_undo(self, step: Callable[[], object]) -> None:
        """Notes how to take back a change to memory, if the text fails or is rejected."""
        if self._undo_steps is None:
            self._undo_steps = []
        self._undo_steps.append(step)

    def undo_to(self, count: int) -> None:
        steps = self._undo_steps or []
        while len(steps) > count:
            steps.pop()()

    def checkpoint(self) -> Checkpoint:
        self._undo_steps = self._undo_steps or []
        state = self.variables, self.assigned, self.tags, self.mentioned, self.saved_size
        return Checkpoint(
            len(self._undo_steps), (dict(self.saved), self.dealt, self.replaced, *state)
        )

    def reject(self, checkpoint: Checkpoint) -> None:
        """Takes back all that was expanded since the checkpoint, to try again."""
        self.undo_to(checkpoint.undo_steps)
        saved, self.dealt, self.replaced, *state = checkpoint.state
        self.variables, self.assigned, self.tags, self.mentioned, self.saved_size = state
        self.saved.clear()  # Compiled functions hold on to this dict.
        self.saved.update(saved)

    # Limits.

    def spend(self, expansions: int) -> None:
        self.left -= expansions
        if self.left < 0:
            self.overspent()

    @property
    def spent(self) -> int:
        return (self._granted or self.program.first_allowance) - self.left

    def overspent(self) -> None:
        """Allowances are small, so that a doomed text is noticed soon, and any can be stopped."""
        allowance = self.program.first_allowance
        if not self._granted:
            self.program.fail_if_doomed({*self.variables, *self.saved})
            self._granted = allowance
        yield_point()
        more = min(allowance - self.left, self.program.limits.expansions - self._granted)
        self._granted, self.left = self._granted + more, self.left + more
        if self.left < 0:
            raise TooMuch

    def descend(self, depth: int) -> None:
        limit = self.program.limits.depth
        if depth > limit:
            raise TooDeep
        self._borrowed = limit * _FRAMES_A_LEVEL + 500
        recursion.borrow(self._borrowed)
        self.safe_depth = limit

    def hold(self, text: str, depth: int) -> None:
        """Counts a long text against the limit, with the others that wait to be joined."""
        waiting = [entry for entry in self._long_texts if entry[0] < depth]
        beside = sum(size for level, size in self._long_texts if level == depth)
        self._long_texts = (*waiting, (depth, beside + len(text)))
        if sum(size for _, size in self._long_texts) > self.program.characters:
            raise TooLong

    # What a watched program reports. Tracing and coverage override these.

    def enter(self, rule: Rule, tag: Tag | None, name: str) -> None:
        """A tag opens. With no tag, what follows is expanded but not printed there."""

    def enter_wording(self, node: Node) -> None:
        """What follows, up to `leave`, is a text that its generator will put in place itself."""

    def leave(self, value: Any) -> None:
        pass

    def stored(self, key: str) -> None:
        pass

    def wrote(self, text: str) -> None:
        pass

    def tidied(self, text: str, *, is_phrase: bool) -> None:
        """The open tag, or with none the whole text, is about to be tidied from this."""

    def came_from(self, node: Node) -> None:
        """The open tag's text is written at `node`."""

    def chose(self, index: int, node: Node) -> None:
        """Tells traces and `stats` that the option at `node`, one of `Kind.choices`, came up."""
