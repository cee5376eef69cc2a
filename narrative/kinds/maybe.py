"""`maybe`: a text that is there by chance, or on a condition."""

import re
from collections.abc import Collection, Sequence
from fractions import Fraction
from typing import Any

from narrative.engine.model.builder import Builder
from narrative.engine.model.keys import AMOUNT, EXPRESSION, Key
from narrative.engine.model.kind import Kind, OneOf, Shape
from narrative.engine.model.lines import Cue, as_written
from narrative.engine.runtime.rule import Rule
from narrative.engine.runtime.run import Run
from narrative.errors import Problem
from narrative.source.nodes import Node

_NUMBER = r"-?(?:[0-9]{1,18}(?:[.,][0-9]{1,18})?|\.[0-9]{1,18})"
_OUT_OF = r"(?:[ -]in[ -]| out of | on )(?:(?:a |1)?d)?"
_FORMS = "Write it like 30%, 0.3 or 1 in 6."
_SYMBOL = {"$ref": "#/$defs/symbol"}


def _fixed_chance(node: Node, builder: Builder) -> float | None:
    """None if it is an expression."""
    text = node.text().strip()
    if share := re.fullmatch(
        rf"(?:1[-–](?=\d+ on ))?([0-9]{{1,18}})(?: ?/ ?|{_OUT_OF})([0-9]{{1,18}})", text
    ):
        chance = Fraction(int(share[1]), int(share[2])) if int(share[2]) else Fraction(2)
    elif figure := re.fullmatch(rf"({_NUMBER}) ?(%|percent)?", text):
        chance = Fraction(figure[1].replace(",", "."))
        chance /= 100 if figure[2] or chance > 1 else 1
        if text == "1":
            builder.warn("a chance of 1 is read as always", node.location, "Write 100% or 1%.")
    elif not text or re.fullmatch(r"[0-9]+ ?[-:] ?[0-9]+", text):
        raise node.error("this is not a chance", _FORMS)
    else:
        return None
    if not 0 <= chance <= 1:
        raise node.error("a chance must be from 0% to 100%", _FORMS)
    return float(chance)


class Maybe(Kind):
    """The `maybe` generator."""

    keys = {
        "maybe": Key("A text, a list or a generator that may be left out.", _SYMBOL),
        "chance": Key("How often it is there: 30%, 0.3, 1 in 6 or an expression.", AMOUNT),
        "when": Key("The condition under which it can be there.", EXPRESSION),
        "else": Key("What to give in its place. Nothing by default.", _SYMBOL),
    }

    def __init__(self, node: Node, builder: Builder) -> None:
        super().__init__(node, builder)
        what, chance, when, otherwise = map(node.get, self.keys)
        if what is None or what.value is None:
            raise node.child("maybe").error("'maybe' has no text", "Write what may be there.")
        self.name, self.content, self.symbols = (
            builder.owner,
            builder.content,
            builder.module.symbols,
        )
        self.rule = builder.generator(what)
        self.otherwise = builder.generator(otherwise) if otherwise else None
        self.when = when and builder.condition(when)
        self.chance = _fixed_chance(chance, builder) if chance else 1 if when else 0.5
        self.formula, self.out_of = None, 1
        if chance and self.chance is None:
            text = chance.text().strip()
            is_percent = text.endswith("%") and not re.search(r"(?<![^\W\d])[dD]%$", text)
            self.out_of = 100 if is_percent else 1
            if share := re.fullmatch(rf"(.+){_OUT_OF}([1-9][0-9]{{0,17}})", text):
                text, self.out_of = share[1], int(share[2])
            self.formula = builder.formula(
                chance._replace(value=text.removesuffix("%") if is_percent else text)
            )
        self.shape_is_exact = not (self.when or self.formula)

    def _chance(self, run: Run) -> float:
        if self.when and not self.when.holds(run):
            return 0
        if self.formula is None:
            return self.chance or 0
        chance = self.formula.number(run)
        if self.out_of > 1:
            return chance / self.out_of
        # A lone variable means what the same number would, if it were typed here.
        if chance > 1 and re.fullmatch(r"[\w.]+", self.formula.node.text()):
            return chance / 100
        if chance > 1 and not run.is_quiet:
            text = self.formula.node.text()
            fix = f"For a percentage, write ({text})%. If it is meant, write min({text}, 1)."
            self.content.report(
                self.formula.node.warning("this chance came to more than 1, which is always", fix)
            )
        return chance

    def generate(self, run: Run) -> Any:
        chance = self._chance(run)
        is_there = chance >= 1
        if 0 < chance < 1:
            there, absent = run.even_weights(self) or (chance, 1 - chance)
            is_there = run.pick_weighted((there, there + absent)) == 0
        run.chose(int(not is_there), self.choices()[not is_there])
        rule = self.rule if is_there else self.otherwise
        return run.expand(rule) if rule else ""

    def shape(self) -> Shape:
        is_sure = self.chance == 1 and not self.when
        never = OneOf(())
        return OneOf(
            [never if self.chance == 0 else self.rule, never if is_sure else self.otherwise or ""]
        )

    def choices(self) -> Sequence[Node]:
        return self.rule.node, self.otherwise.node if self.otherwise else self.node._replace(
            value=""
        )

    def cues(self) -> Sequence[Cue]:
        rules = filter(None, (self.rule, self.otherwise))
        return [Cue(rule.node, as_written(rule.node.value), rule) for rule in rules]

    def alternatives(self, run: Run, fixed: Collection[str]) -> list[tuple[Rule | str, float]]:
        chance = (
            min(max(self._chance(run), 0), 1) if self._is_settled(fixed) else self.chance or 0.5
        )
        if chance == 1 and not self._is_settled(fixed):
            chance = 0.5
        both: list[tuple[Rule | str, float]] = [
            (self.rule, chance),
            (self.otherwise or "", 1 - chance),
        ]
        return [(option, weight) for option, weight in both if weight]

    def _is_settled(self, fixed: Collection[str]) -> bool:
        return all(
            f.names <= {*fixed, *f.siblings} and not f.is_unforeseeable
            for f in (self.when, self.formula)
            if f
        )

    def losses(self, name: str, fixed: Collection[str]) -> list[str]:
        return (
            []
            if self._is_settled(fixed)
            else [f"'when' and a computed chance are lost in '{name}'"]
        )

    def problems(self) -> list[Problem]:
        return [
            rule.node.warning(
                f"this prints the word '{rule.text}'", f'For a pick of it, write "#{rule.text}#".'
            )
            for rule in (self.rule, self.otherwise)
            if rule and rule.text in self.symbols and rule.text != self.name
        ]
