"""`repeat`: several picks, or one for each item of a list, joined as "a, b and c"."""

from collections.abc import Collection, Iterator
from contextlib import nullcontext
from functools import cached_property
from itertools import accumulate
from typing import Any

from narrative.engine.expressions.amounts import read_amount
from narrative.engine.limits.overflow import TooLong
from narrative.engine.model.builder import Builder
from narrative.engine.model.keys import EXPRESSION, FLAG, RANGE, TEXT, Key
from narrative.engine.model.kind import Joined, OneOf, Opaque, Shape, TextKind
from narrative.engine.model.symbols import Name, module_of, resolve
from narrative.engine.runtime.rule import located
from narrative.engine.runtime.run import Run
from narrative.engine.runtime.values import MISSING, Shown, listed
from narrative.engine.selection.wordings import given_joins, read_joins
from narrative.errors import Problem, nearest
from narrative.language.tree import Malformed, Tag, is_plain
from narrative.source.nodes import Node

# Enough that an option with a thousandth of the odds is all but sure to turn up.
_TRIES = 20_000
# As many plain tags as take the same time.
_PICK_COST, _UNIQUE_PICK_COST = 6, 30


class Repeat(TextKind):
    """The `repeat` generator."""

    keys = {
        "repeat": Key("The rule, or the name of the symbol, to repeat.", TEXT),
        "times": Key("A number, a range, dice or an expression.", RANGE),
        "unique": Key(
            "Whether the picks must differ, as they do by default, or in which field.",
            {"type": ["boolean", "string"]},
        ),
        "join": Key("What goes between the picks.", TEXT),
        "last": Key("What goes before the last pick.", TEXT),
        "over": Key("A list to go through, in place of 'times'.", TEXT),
        "as": Key("The name for each item of that list. 'item' by default.", TEXT),
        "when": Key("Which items of that list count.", EXPRESSION),
        "counter": Key("A name for the pick's number, from 1.", TEXT),
        "list": Key("Whether to give the picks as a list, not as text.", FLAG),
    }

    def __init__(self, node: Node, builder: Builder) -> None:
        super().__init__(node, builder)
        what, times, unique, _, _, over, item, when, counter, as_list = map(node.get, self.keys)
        assert what
        if times is None and over is None:
            raise node.error("'repeat' needs to know how many times", "Add, say, times: 3")
        if over and (extra := times or unique):
            raise extra.error(f"'{extra.trail[-1]}' cannot go with 'over'", "Remove one.")
        if not over and (extra := item or when):
            raise extra.error(f"'{extra.trail[-1]}' needs a list", "Name one with 'over:'.")
        self.gives_list = bool(as_list and as_list.flag())
        is_field = unique and unique.text().lower() not in ("true", "yes", "false", "no", "")
        self.telling = unique if is_field else None
        self.unique = bool(is_field) or unique.flag() if unique else not (over or self.gives_list)
        self.over = over and builder.formula(over)
        self.item = item.text() if item else "item"
        self.counter = counter.text() if counter else ""
        builder.declare([self.item] * bool(over) + [self.counter] * bool(counter))
        self.when = when and builder.condition(when)
        # Plain text cannot give different picks, so it is a symbol's name, even if misspelt.
        is_rule = "#" in what.text() or not (self.unique or what.text() in builder.module.symbols)
        self.rule = builder.rule(what) if is_rule else builder.call(what.text(), what)
        self._symbols = (
            builder.module.symbols.keys() - {builder.owner}
            if is_rule and is_plain(what.text())
            else ()
        )
        self.amount = times and read_amount(times)
        if times and self.amount and (self.amount.low < 0 or self.amount.step != 1):
            raise times.error("'times' must be a whole number, 0 or more")
        self.formula = builder.formula(times) if times and not self.amount else None
        self.join, self.last = read_joins(node, ", ", " and ")

    def _times(self, run: Run) -> int:
        if self.amount is None:
            return int(self.formula.number(run)) if self.formula else 0
        if weights := run.even_weights(self):
            return int(self.amount.low) + run.pick_weighted(list(accumulate(weights)))
        return int(self.amount.roll(run))

    def _items(self, run: Run) -> list[Any]:
        assert self.over
        items = self.over.value(run) or []
        if not isinstance(items, list | tuple):
            raise self.over.node.error("'over' needs a list", "Make one with 'list: true'.")
        run.spend(len(items))
        return [item for item in items if self._counts(run, item)]

    def _counts(self, run: Run, item: Any) -> bool:
        with run.binding({self.item: item}):
            return self.when is None or self.when.holds(run)

    def _pick(self, run: Run, items: list[Any], index: int) -> tuple[Any, str]:
        names = {self.item: items[index]} if items else {}
        if self.counter:
            names[self.counter] = index + 1
        try:
            with run.binding(names) if names else nullcontext():
                value = run.expand(self.rule)
                return value, "" if self.gives_list and not self.unique else run.worded(value)
        except Malformed as error:
            raise located(error, self.rule.node) from None

    def _mark(self, run: Run, value: Any, field: Node) -> str:
        if (found := run.consult(value, field.text())) is MISSING:
            fix = "Write true, false or the name of a field. The rule must be a record's tag alone."
            raise field.error(f"this pick has no field '{field.text()}'", fix)
        return run.written(found)

    def generate(self, run: Run) -> str | list[Any]:
        items = self._items(run) if self.over else []
        times = len(items) or self._times(run)
        run.spend(max(times, 0) * (_UNIQUE_PICK_COST if self.unique else _PICK_COST))
        values: list[Any] = []
        texts: list[str] = []
        seen: set[str] = set()
        size = misses = 0
        while len(texts) < times:
            checkpoint = run.checkpoint() if self.unique else None
            if texts:
                run.wrote(self.join if len(texts) < times - 1 else self.last)
            value, text = self._pick(run, items, len(texts))
            mark = self._mark(run, value, self.telling) if self.telling else text
            if checkpoint and mark in seen and (mark or not self._drops_blanks):
                run.reject(checkpoint)
                misses += 1
                if misses > _TRIES + 20 * len(seen):
                    raise self.node.error(
                        f"{times:,} different picks are wanted, but only {len(seen):,} turned up",
                        "Lower 'times', add options, or allow repeats with unique: false.",
                    )
                continue
            size += len(text) + len(self.join)
            if size > run.program.characters + len(self.join):
                raise TooLong
            seen.add(mark)
            texts.append(text)
            values.append(value)
        if "" in values and self._drops_blanks:
            texts = [text for text, value in zip(texts, values, strict=True) if value != ""]
            values = [value for value in values if value != ""]
        return values if self.gives_list else self._joined(run, texts)

    def _joined(self, run: Run, texts: list[str]) -> str:
        source = self._in(module_of(self.rule).language, texts, self.join, self.last)
        if run.program.translation is None:
            return source
        joins = (run.text(run.translated(join)) for join in (self.join, self.last))
        return Shown.of(source, self._in(run.program.language, [*map(run.text, texts)], *joins))

    def _in(self, language: Any, texts: list[str], *joins: str) -> str:
        if language is None or language.is_english or any(given_joins(self.node)):
            return listed(texts, *joins)
        return str(language.listed(texts))

    def words(self, printed: Collection[str]) -> Iterator[tuple[str, Node]]:
        return given_joins(self.node)

    @cached_property
    def _drops_blanks(self) -> bool:
        """A `maybe` that is left out takes its comma with it, as any blank does under `tidy`."""
        tags = (part for part in self.rule.parts if isinstance(part, Tag) and part.name)
        targets = (resolve(self.rule, tag)[0] for tag in tags)
        symbols = (target.symbol for target in targets if isinstance(target, Name))
        is_tidy = module_of(self.rule).content.settings.tidy
        return is_tidy or any(symbol and symbol.kind_key == "maybe" for symbol in symbols)

    @property
    def shape_is_exact(self) -> bool:  # type: ignore[override]
        is_plain_row = self.amount and not (self.unique or self.counter or self.gives_list)
        return bool(is_plain_row) and not self._drops_blanks

    def problems(self) -> list[Problem]:
        word = self.rule.text
        if not word.isidentifier() or not (meant := nearest(word, self._symbols)):
            return []
        return [
            self.rule.node.warning(f"this repeats the word '{word}'", f"Did you mean '{meant}'?")
        ]

    def shape(self) -> Shape:
        if self.amount is None or self.amount.high > 200:
            return Opaque()
        return OneOf([self._row(int(self.amount.low) + n) for n in range(self.amount.size)])

    def _row(self, times: int) -> Shape:
        gaps = [self.join] * (times - 2) + [self.last] * (times > 1) + [""]
        pairs = [part for gap in gaps[:times] for part in (self.rule, gap)]
        return Joined(pairs, self.rule if self.unique and not self.telling else None)
