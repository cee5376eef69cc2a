"""`number`: a range, dice or a calculation, in a chosen format."""

import re
from collections.abc import Callable
from decimal import ROUND_HALF_UP, Context, Decimal

from narrative.engine.expressions.amounts import read_amount
from narrative.engine.model.builder import Builder
from narrative.engine.model.calculation import MOST_LISTED, shape_of
from narrative.engine.model.keys import AMOUNT, Key
from narrative.engine.model.kind import OneOf, Opaque, Shape, TextKind
from narrative.engine.runtime.run import Run
from narrative.engine.runtime.values import Shown
from narrative.english.numbers import number_words, ordinal
from narrative.errors import did_you_mean
from narrative.source.nodes import Node
from narrative.source.scalars import scalar_text

_NUMERALS = "M 1000 CM 900 D 500 CD 400 C 100 XC 90 L 50 XL 40 X 10 IX 9 V 5 IV 4 I 1"


def _roman(digits: str) -> str:
    if not digits.isdecimal() or not 0 < (left := int(digits)) < 4000:
        return digits
    numeral = ""
    for letters, worth in re.findall(r"(\w+) (\d+)", _NUMERALS):
        times, left = divmod(left, int(worth))
        numeral += letters * times
    return numeral


_NAMED_FORMATS = {"words": number_words, "ordinal": ordinal, "roman": _roman}


def _read_format(node: Node | None, written: str) -> Callable[[Decimal], str]:
    if node is None:
        padded = re.match(r"0[0-9]+(?=\.\.|$)", written)
        return lambda value: f"{value:0{len(padded[0]) if padded else 1}f}"
    if named := _NAMED_FORMATS.get(node.text()):
        return lambda value: named(f"{value:f}")
    example = re.fullmatch(r"(0{1,30}|[01],000)(?:\.(0{1,12}))?", node.text())
    if not example:
        fix = "Use words, ordinal or roman, or an example such as 000, 0.00 or 1,000."
        raise node.error("unknown number format", did_you_mean(node.text(), _NAMED_FORMATS, fix))
    unit = Decimal(1).scaleb(-len(example[2] or ""))
    spec = ",f" if "," in example[1] else f"0{len(example[0])}f"
    return lambda value: format(value.quantize(unit, ROUND_HALF_UP, Context(prec=400)), spec)


def _as_decimal(number: float) -> Decimal:
    return Decimal(scalar_text(number + 0))


class Number(TextKind):
    """The `number` generator."""

    keys = {
        "number": Key("A range (1..6), dice (3d6+1, 4d6kh3) or an expression.", AMOUNT),
        "step": Key("The gap between the values of a range.", {"type": "number"}),
        "format": Key("words, ordinal, roman, or an example such as 000, 0.00 or 1,000.", AMOUNT),
    }

    def __init__(self, node: Node, builder: Builder) -> None:
        super().__init__(node, builder)
        written, step = node.child("number"), node.get("step")
        self.amount = read_amount(written, step)
        if step and (self.amount is None or self.amount.dice):
            raise step.error("'step' goes only with a range, such as 10..100")
        self.formula = None if self.amount else builder.formula(written)
        self.format = _read_format(style := node.get("format"), written.text())
        self._style = style.text() if style else ""
        self._module = builder.module
        self._variables = builder.content.variable_names
        self.shape_is_exact = self.amount is not None

    def generate(self, run: Run) -> str:
        if self.amount:
            value = self.amount.roll(run, evenly=run.program.weigh is not None)
        else:
            assert self.formula
            value = _as_decimal(self.formula.number(run, is_required=True))
        text, own = self.format(value), self._module.language
        language = run.program.language if run.program.translation else own
        if language is None or language.is_english or self._style == "roman":
            return text
        # Conditions see digits, unless English words are what the source has.
        is_spelt = self._style in _NAMED_FORMATS
        digits = f"{value:f}" if is_spelt else text.replace(",", "")
        source = digits if own and not own.is_english else text
        return Shown.of(source, language.formatted(digits, self._style))

    def _written(self, number: float) -> str:
        return self.format(_as_decimal(number))

    def shape(self) -> Shape:
        if self.amount is None:
            assert self.formula
            return shape_of(self.formula, self._variables, self._written)
        low, step, count, _ = self.amount
        if count > MOST_LISTED:
            return Opaque(count)
        return OneOf([self.format(low + step * index) for index in range(count)])
