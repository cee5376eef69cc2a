"""Runs a rule as its source has it, and words the result as its translation has it.

The source's tags are expanded in the source's order, so a seed makes the same choices, and each
value is the source's text with the translation beside it. Whatever the translator's own tags do
beyond that is taken back afterwards.
"""

from collections.abc import Callable
from random import Random
from typing import Any

from narrative.engine.compiler.call_sites import CallSite
from narrative.engine.limits.overflow import TooLong
from narrative.engine.model.symbols import module_of
from narrative.engine.runtime.rule import Rule, located
from narrative.engine.runtime.run import Function, Run
from narrative.engine.runtime.values import MISSING, Record, Shown
from narrative.engine.translation.pairing import Slot, paired, slot_of
from narrative.engine.translation.translation import Translation
from narrative.language.tree import Action, Malformed, Parts, Pop, Save, Step, Tag
from narrative.locales.words import split_forms, with_forms

# For each source tag, by identity: its value before each step and after the last, and its pick.
Picks = dict[int, tuple[list[Any], int]]
_SHORT_SAVE = 64


class _ReadOnce(Record):
    """One of a story's cast, whose name is shorter at each reading, for both languages to read."""

    def __init__(self, record: Record) -> None:
        super().__init__({})
        self.record, self.key = record, record.key

    def names(self) -> list[str]:
        return self.record.names()

    def live_field(self, run: Run, name: str) -> Any:
        if name not in self.values:
            is_text = name == "text"
            self.values[name] = run.worded(self.record) if is_text else run.field(self.record, name)
        return self.values[name]


def _read_once(value: Any) -> Any:
    return _ReadOnce(value) if isinstance(value, Record) and type(value) is not Record else value


class TranslatedRule:
    """A rule as a function of the run. `compile` gives the ordinary function for a lone tag."""

    def __init__(self, rule: Rule, compile: Callable[[Rule], Function]) -> None:
        self.rule, self.content, self._compile = rule, module_of(rule).content, compile
        self.translation: Translation = self.content.translation
        self._both, self._known = self.translation.both, self.translation.word
        found = self.translation.rule_for(rule)
        self.target: Rule | None = found[0] if found else None
        self.forms: dict[str, str] = found[1] if found else {}
        self._slots: dict[int, Slot] = {}
        self._functions: dict[int, Function] = {}
        self._steps: dict[int, Any] = {}
        self._pairs: dict[tuple[int, int], dict[int, tuple[Slot, int]]] = {}

    def __call__(self, run: Run, depth: int) -> Any:
        _narrative_rule = self.rule  # noqa: F841 (an overflow reads it from the traceback)
        if depth > run.safe_depth:
            run.descend(depth)
        try:
            theirs = self.target.parts if self.target else None
            return self._value(run, self.rule.parts, theirs, depth, self.forms)
        except Malformed as error:
            raise located(error, self.rule.node) from None

    def text(self, run: Run, depth: int) -> str:
        try:
            return run.text(self(run, depth))
        except Malformed as error:
            raise located(error, self.rule.node) from None

    def _slot(self, rule: Rule, tag: Tag) -> Slot:
        return self._slots.get(id(tag)) or self._slots.setdefault(id(tag), slot_of(rule, tag))

    def _step(self, rule: Rule, tag: Tag) -> Any:
        return self._steps.get(id(tag)) or self._steps.setdefault(
            id(tag), CallSite(rule, tag, tag.name or "").step
        )

    def _value(
        self, run: Run, parts: Parts, theirs: "Parts | None", depth: int, forms: dict[str, str]
    ) -> Any:
        picks: Picks = {}
        values = self._source(run, parts, picks, depth)
        if len(values) == 1 and not isinstance(values[0], str):
            return values[0]  # A record, which a lone tag hands on whole.
        run.depth = depth
        both = [value if isinstance(value, str) else self._both(run, value) for value in values]
        source = "".join(map(run.written, both))
        if theirs is not None:
            shown = with_forms(self._worded(run, parts, theirs, picks, depth), forms)
        elif len(both) == 1:
            return both[0] if type(both[0]) is Shown else Shown.of(source, both[0])
        else:
            shown = "".join(map(run.text, both))
        if len(shown) > run.program.characters:
            raise TooLong
        return Shown.of(source, shown)

    def _source(self, run: Run, parts: Parts, picks: Picks, depth: int) -> list[Any]:
        values: list[Any] = []
        is_alone = sum(isinstance(p, str) or bool(getattr(p, "name", None)) for p in parts) == 1
        run.spend(len(parts))
        for part in parts:
            if isinstance(part, str):
                values.append(part)
            elif not isinstance(part, Tag):
                self._act(run, part, depth)
            else:
                for action in part.actions:
                    self._act(run, action, depth)
                if part.name is not None:
                    values.append(self._tag(run, part, picks, depth, is_alone))
                    for action in (action for action in part.actions if isinstance(action, Save)):
                        run.pop(action.key)
        return values

    def _act(self, run: Run, action: Action, depth: int) -> None:
        if isinstance(action, Pop):
            run.pop(action.key)
        elif isinstance(action, Save):
            values = []
            for at, parts in enumerate(action.values):
                run.enter(self.rule, None, action.key)
                values.append(self._value(run, parts, self._saved_as(action, at), depth, {}))
                run.leave(values[-1])
                if isinstance(values[-1], str) and len(values[-1]) > _SHORT_SAVE:
                    run.keep(values[-1])
            run.saved[action.key] = run.saved.get(action.key), *values
            run.stored(action.key)
        else:
            self._source(run, action.parts, {}, depth)

    def _saved_as(self, save: Save, at: int) -> "Parts | None":
        """The translator's words for one value of a save, if they have changed it."""
        own, theirs = (
            [s for s in _saves(rule.parts) if s.key == save.key] if rule else []
            for rule in (self.rule, self.target)
        )
        number = next((number for number, other in enumerate(own) if other is save), len(theirs))
        values = theirs[number].values if number < len(theirs) else ()
        return values[at] if at < len(values) else None

    def _base(self, run: Run, rule: Rule, slot: Slot, depth: int) -> tuple[Any, int]:
        if slot.is_choice:
            return Shown.of(text := slot.texts[at := run.pick(len(slot.texts))], text), at
        if id(slot.tag) not in self._functions:
            alone = Rule.of(slot.base, rule.node, rule.scope, rule.owner)
            alone.siblings = rule.siblings
            self._functions[id(slot.tag)] = self._compile(alone)
        return self._functions[id(slot.tag)](run, depth), 0

    def _is_hosts(self, run: Run, slot: Slot) -> bool:
        """A player's name must not be translated because it is also a word."""
        name, content = slot.tag.name or "", self.content
        is_own = name in run.saved or name in content.assigned or name in content.declared
        return not is_own and run.variables.get(name) is not None

    def _tag(self, run: Run, tag: Tag, picks: Picks, depth: int, is_alone: bool) -> Any:
        slot = self._slot(self.rule, tag)
        (value, index), is_hosts = (
            self._base(run, self.rule, slot, depth),
            self._is_hosts(run, slot),
        )
        stages = []
        for step in slot.steps:
            stages.append(value := self._known(_read_once(value), is_hosts=is_hosts))
            given = [self._source(run, argument, picks, depth) for argument in step.arguments]
            if _is_field(run, self.rule, value, step):
                value = self._step(self.rule, tag)(run, value, step, (), depth)
                continue
            value = self._modified(run, tag, value, step, given, depth)
        value = self._known(value if is_alone else _read_once(value), is_hosts=is_hosts)
        printed = (
            value
            if isinstance(value, str) or is_alone
            else self._both(run, value, is_hosts=is_hosts)
        )
        picks[id(tag)] = [*stages, value, printed], index
        return printed

    def _modified(
        self, run: Run, tag: Tag, value: Any, step: Step, given: list[list[Any]], depth: int
    ) -> Any:
        """The source's modifier makes the source's text, and in an untranslated rule both."""
        apply, was_source = self._step(self.rule, tag), run.shows_source
        arguments = [
            values[0]
            if len(values) == 1
            else Shown.of("".join(map(run.written, values)), "".join(map(run.text, values)))
            for values in given
        ]
        run.shows_source = True
        try:
            source = apply(
                run,
                value,
                step,
                tuple(a if isinstance(a, Record) else run.text(a) for a in arguments),
                depth,
            )
        finally:
            run.shows_source = was_source
        # Which mention is the first follows from the source's order.
        if (self.target and step.name != "mention") or not isinstance(value, str | Record):
            return Shown.of(source, source)
        return Shown.of(source, apply(run, value, step, tuple(map(run.text, arguments)), depth))

    def _worded(self, run: Run, parts: Parts, theirs: Parts, picks: Picks, depth: int) -> str:
        assert self.target
        if (key := (id(parts), id(theirs))) not in self._pairs:
            self._pairs[key] = paired(self.rule, parts, self.target, theirs)
        if all(isinstance(part, str) for part in theirs):
            return "".join(map(str, theirs))
        checkpoint, draw = run.checkpoint(), run.random
        run.random = _spare_draws()
        try:
            text = self._render(run, theirs, self._pairs[key], picks, depth)
            text = self._both(run, text) if not isinstance(text, str) else text
            return text.shown if type(text) is Shown else text
        finally:
            mentioned = run.mentioned
            run.reject(checkpoint)
            run.random, run.mentioned = draw, mentioned

    def _render(
        self, run: Run, parts: Parts, pairs: dict[int, tuple[Slot, int]], picks: Picks, depth: int
    ) -> Any:
        pieces = [
            part if isinstance(part, str) else self._their_tag(run, part, pairs, picks, depth)
            for part in parts
            if isinstance(part, str) or (isinstance(part, Tag) and part.name is not None)
        ]
        if len(pieces) == 1:
            return pieces[0]
        texts = [run.text(p if isinstance(p, str) else self._both(run, p)) for p in pieces]
        # A translator cannot turn on `tidy`, so "de le" must mend itself.
        return run.program.language.joined(texts, run.articled)

    def _their_tag(
        self, run: Run, tag: Tag, pairs: dict[int, tuple[Slot, int]], picks: Picks, depth: int
    ) -> Any:
        assert self.target
        slot, shared = self._slot(self.target, tag), 0
        if id(tag) in pairs:
            source, shared = pairs[id(tag)]
            stages, index = picks[id(source.tag)]
            is_as_printed = shared == len(source.steps) == len(slot.steps)
            value = stages[-1 if is_as_printed else shared]
            if slot.is_choice:
                value = with_forms(*split_forms(slot.texts[index]))
            elif isinstance(value, str) and value in source.texts:
                value = dict(zip(source.texts, slot.texts, strict=False)).get(value, value)
        else:
            source, (value, _) = slot, self._base(run, self.target, slot, depth)
        is_hosts = self._is_hosts(run, source)
        for step in slot.steps[shared:]:
            given = tuple(self._render(run, a, pairs, picks, depth) for a in step.arguments)
            is_field = _is_field(run, self.target, value, step)
            if not is_field and not slot.is_choice:
                value = self._with_words(run, self._known(value, is_hosts=is_hosts), is_hosts)
            value = self._step(self.target, tag)(run, value, step, given, depth)
            value = self._known(value, is_hosts=is_hosts) if is_field else value
        return (
            self._known(value, is_hosts=is_hosts)
            if id(tag) not in pairs and not slot.steps
            else value
        )

    def _with_words(self, run: Run, value: Any, is_hosts: bool) -> Any:
        """A row's cells are plain text, so a modifier gets a copy that has their translations."""
        if type(value) is not Record and type(value) is not dict:
            return value
        held = value.names() if isinstance(value, Record) else value
        names = [name for name in ("text", "name", "short", "gender", "pronouns") if name in held]
        return Record(
            {name: self._known(run.field(value, name), is_hosts=is_hosts) for name in names}
        )


def _is_field(run: Run, rule: Rule, value: Any, step: Step) -> bool:
    """Or a step that is unknown, which is reported as a missing field is."""
    if (modifier := module_of(rule).modifiers.get(step.name)) is None:
        return True
    if isinstance(value, str) or step.arguments or modifier.takes_words:
        return False
    if type(value) is Record:
        return step.name in value.names()
    return run.field(value, step.name) is not MISSING


def _saves(parts: Parts) -> list[Save]:
    actions = (
        action for part in parts for action in (part.actions if isinstance(part, Tag) else [part])
    )
    return [action for action in actions if isinstance(action, Save)]


def _spare_draws() -> Callable[[], float]:
    """The same few draws each time, for what a translator's tag expands and the source does not."""
    sources: list[Random] = []

    def draw() -> float:
        sources[:] = sources or [Random(0)]
        return sources[0].random()

    return draw
