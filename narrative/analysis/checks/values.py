"""Works out what each save, variable and field can hold, where the files settle it."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping, Sequence
from itertools import product
from math import prod
from typing import Any, NamedTuple

from narrative.engine.model.kind import OneOf, Outcome
from narrative.engine.model.symbols import (
    Between,
    Content,
    Inline,
    InnerSymbol,
    Name,
    Symbol,
    resolve,
)
from narrative.engine.runtime.rule import Rule
from narrative.errors import NarrativeError
from narrative.language.expressions import Assignment, Constant, Variable, as_word
from narrative.language.tree import Parts, Save, Step, Tag
from narrative.source.scalars import scalar_text

Path = tuple[str, ...]
Saves = Sequence[tuple[Rule, Save]]
# A text, a record whose fields are not worked out yet, or None for a field that a record lacks.
Value = str | Mapping[str, Any] | None
_MOST_VALUES, _MOST_JOINED = 20_000, 500


class Unknown(Exception):
    """The signal that a value could be anything."""


class Holding(NamedTuple):
    """The values that the files give a name. If it `is_open`, it can have others too."""

    values: list[Value]
    is_open: bool


class Values:
    """The possible values of a grammar's names. It may list too many, but never too few."""

    def __init__(
        self, content: Content, saves: Mapping[str, Saves], given: Collection[str]
    ) -> None:
        self.content, self.saves, self.given = content, saves, given
        self.changes: dict[Path, list[tuple[Assignment, Collection[str]]]] = defaultdict(list)
        self.tags: dict[str, set[str]] = defaultdict(set)
        for symbol in content.generators:
            for effects in symbol.effects:
                for _, change in effects.assignments:
                    self.changes[change.target.path].append((change, effects.siblings))
            for requirement in symbol.kind.requirements() if symbol.kind else ():
                for name, values in requirement.tags.items():
                    self.tags[name].update(values)
        self._known: dict[object, list[Value] | None] = {}

    def of(self, path: Path, owner: Symbol, siblings: Collection[str]) -> Holding | None:
        """What a variable in one of `owner`'s expressions can be, with records as they print."""
        try:
            if path[0] in siblings:
                values, is_open = self.fields(self._records_of(owner, siblings), path), False
            else:
                values, is_open = self.held(path)
            return Holding(list(dict.fromkeys(self.printed(values))), is_open)
        except (Unknown, RecursionError):
            return None

    def _records_of(self, symbol: Symbol, siblings: Collection[str]) -> list[Value]:
        """A generator that is a field reads its own records, or the one that it is part of."""
        if not isinstance(symbol, InnerSymbol):
            return self._of_symbol(symbol)
        module = symbol.module
        owner = module.inner.get(symbol.owner) or module.symbols.get(symbol.owner)
        records = self._of_symbol(owner) if owner and owner.kind else []
        if not (
            found := [r for r in records if isinstance(r, Mapping) and r.keys() >= {*siblings}]
        ):
            raise Unknown
        return [*found]

    def held(self, path: Path, saves: Saves | None = None) -> Holding:
        """`saves` stands in for all the saves of the name."""
        name, content = path[0], self.content
        if name in content.declared:
            raise Unknown
        start = content.settings.variables.get(name)
        values = self._saved(name, saves) + [*self.tags.get(name, ())]
        values += [] if start is None else [_plain(start)]
        is_open = name in self.given or name in content.settings.variables
        for size in range(1, len(path) + 1):
            values = self.fields(values, path[size - 1 : size]) if size > 1 else values
            for change, siblings in self.changes.get(path[:size], ()):
                value = as_word(change.value)
                if isinstance(value, Constant) and change.operator == "=":
                    values = [*values, value.text]
                elif size == len(path) and not (isinstance(value, Variable) and siblings):
                    is_open = True
                else:
                    raise Unknown
        # A record that is changed under one name may be read under another.
        if any(
            len(other) > 1 < len(path) and other != path and other[-1] == path[-1]
            for other in self.changes
        ):
            is_open = True
        return Holding(values, is_open)

    def of_name(self, target: Name, *, is_own_save: bool = False) -> list[Value]:
        """What a tag gives. In [race:#race#], the tag is within its own save."""
        values, is_open = self.held((target.name,), () if is_own_save else None)
        if is_open or not (values or target.symbol):
            raise Unknown
        return values + (self._of_symbol(target.symbol) if target.symbol else [])

    def fields(self, values: Iterable[Value], names: Sequence[str]) -> list[Value]:
        for name in names:
            shapes = [v.get(name) if isinstance(v, Mapping) else None for v in values]
            values = [found for shape in shapes for found in self._of_shape(shape)]
        return list(values)

    def printed(self, values: Iterable[Value]) -> list[str | None]:
        texts: list[str | None] = []
        for value in values:
            is_record = isinstance(value, Mapping)
            if is_record and "text" not in (value or ()):
                raise Unknown
            texts += self.printed(self.fields([value], ["text"])) if is_record else [value]  # type: ignore[list-item]
        return texts

    def _once(self, key: object, find: Any) -> list[Value]:
        """What leads back to itself is unknown."""
        if key not in self._known:
            self._known[key] = None
            values = find()
            self._known[key] = values if len(values) <= _MOST_VALUES else None
        if (found := self._known[key]) is None:
            raise Unknown
        return found

    def _saved(self, name: str, saves: Saves | None = None) -> list[Value]:
        def find() -> list[Value]:
            chosen = self.saves.get(name, ()) if saves is None else saves
            return [
                v
                for rule, save in chosen
                for parts in save.values
                for v in self._of_parts(parts, rule, name)
            ]

        return self._once(name, find) if saves is None else find()

    def _of_symbol(self, symbol: Symbol) -> list[Value]:
        outcomes = symbol.kind.outcomes if symbol.kind else symbol.rules
        return self._once(symbol, lambda: [v for one in outcomes() for v in self._of_shape(one)])

    def _of_shape(self, shape: Outcome | None) -> list[Value]:
        if shape is None or isinstance(shape, str | Mapping):
            return [shape]
        if isinstance(shape, OneOf):
            return [value for inner in shape.shapes for value in self._of_shape(inner)]
        if not isinstance(shape, Rule):
            raise Unknown
        try:
            return self._of_parts(shape.parts, shape)
        except NarrativeError:
            raise Unknown from None

    def _of_parts(self, parts: Parts, rule: Rule, saving: str = "") -> list[Value]:
        pieces = [
            [part]
            if isinstance(part, str)
            else self._of_tag(part, rule, saving if len(parts) == 1 else "")
            for part in parts
            if isinstance(part, str) or (isinstance(part, Tag) and part.name is not None)
        ]
        if len(pieces) == 1:
            return list(pieces[0])
        if prod(map(len, pieces)) > _MOST_JOINED:
            raise Unknown
        return ["".join(map(str, texts)) for texts in product(*map(self.printed, pieces))]

    def _of_tag(self, tag: Tag, rule: Rule, saving: str) -> list[Value]:
        target, steps = resolve(rule, tag)
        values: list[Value]
        if isinstance(target, Inline):
            values = [*target.texts]
        elif isinstance(target, Between) and target.size <= _MOST_VALUES:
            values = [str(target.low + at).zfill(target.width) for at in range(target.size)]
        elif isinstance(target, Name):
            values = self.of_name(target, is_own_save=target.name == saving and not steps)
        else:
            raise Unknown
        for step in steps:
            values = [found for value in values for found in self._stepped(value, step)]
        return values

    def _stepped(self, value: Value, step: Step) -> list[Value]:
        if isinstance(value, Mapping) and step.name in value:
            if any(path[-1] == step.name for path in self.changes if len(path) > 1):
                raise Unknown
            return self.fields([value], [step.name])
        modifier = self.content.modifiers.get(step.name)
        if step.arguments or not (modifier and modifier.of_text) or self.content.languages:
            raise Unknown
        return [modifier.of_text(text or "") for text in self.printed([value])]


def _plain(data: Any) -> Any:
    """A value from `$settings`, in the form of an outcome."""
    if isinstance(data, dict):
        return {name: _plain(inner) for name, inner in data.items()}
    if isinstance(data, list):
        raise Unknown
    return None if data is None else scalar_text(data)
