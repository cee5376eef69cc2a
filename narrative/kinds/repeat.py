"""`repeat`: several picks, joined as "a, b and c"."""

from itertools import accumulate

from narrative.engine.kind import Builder, Joined, Key, Kind, OneOf, Opaque, Shape
from narrative.engine.overflow import TooLong
from narrative.engine.rule import located
from narrative.engine.run import Run
from narrative.engine.values import listed
from narrative.kinds.amounts import read_amount
from narrative.language.tree import Malformed
from narrative.source.nodes import Node

# Enough that an option with a thousandth of the odds is all but sure to turn up.
_TRIES = 20_000


class Repeat(Kind):
    keys = {
        "repeat": Key("The rule, or the name of the symbol, to repeat.", {"type": "string"}),
        "times": Key("A number, a range, dice or an expression.", {"type": ["string", "integer"]}),
        "unique": Key(
            "Whether the picks must all differ. They must by default.", {"type": "boolean"}
        ),
        "join": Key("What goes between the picks.", {"type": "string"}),
        "last": Key("What goes before the last pick.", {"type": "string"}),
    }

    def __init__(self, node: Node, builder: Builder) -> None:
        super().__init__(node, builder)
        what, times, unique, join, last = map(node.get, self.keys)
        assert what
        if times is None:
            raise node.error("'repeat' needs to know how many times", "Add, say, times: 3")
        self.unique = unique.flag() if unique else True
        # Plain text cannot give different picks, so it is a symbol's name, even if misspelt.
        is_rule = "#" in what.text() or not (self.unique or what.text() in builder.module.symbols)
        self.rule = builder.rule(what) if is_rule else builder.call(what.text(), what)
        self.amount = read_amount(times)
        if self.amount and (self.amount.low < 0 or self.amount.step != 1):
            raise times.error("'times' must be a whole number, 0 or more")
        self.formula = None if self.amount else builder.formula(times)
        self.join = join.text() if join else ", "
        self.last = last.text() if last else self.join if join else " and "
        self.shape_is_exact = not self.unique and self.amount is not None

    def _times(self, run: Run) -> int:
        if self.amount is None:
            return int(self.formula.number(run)) if self.formula else 0
        if weights := run.even_weights(self):
            return int(self.amount.low) + run.pick_weighted(list(accumulate(weights)))
        return int(self.amount.roll(run))

    def generate(self, run: Run) -> str:
        times = self._times(run)
        run.spend(max(times, 0))
        texts: list[str] = []
        seen: set[str] = set()
        size = misses = 0
        while len(texts) < times:
            checkpoint = run.checkpoint() if self.unique else None
            if texts:
                run.wrote(self.join if len(texts) < times - 1 else self.last)
            try:
                text = run.text(run.expand(self.rule))
            except Malformed as error:
                raise located(error, self.rule.node) from None
            if checkpoint and text in seen:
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
            seen.add(text)
            texts.append(text)
        return listed(texts, self.join, self.last)

    def shape(self) -> Shape:
        if self.amount is None or self.amount.high > 200:
            return Opaque()
        return OneOf([self._row(int(self.amount.low) + n) for n in range(self.amount.size)])

    def _row(self, times: int) -> Shape:
        gaps = [self.join] * (times - 2) + [self.last] * (times > 1) + [""]
        pairs = [part for gap in gaps[:times] for part in (self.rule, gap)]
        return Joined(pairs, self.rule if self.unique else None)

    def field_names(self) -> tuple[str, ...]:
        return ()
