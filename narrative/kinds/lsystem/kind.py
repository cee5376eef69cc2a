"""Grows a word from its axiom, and gives it as letters, as words or as a drawing."""

from narrative.engine.expressions.amounts import read_amount
from narrative.engine.limits.overflow import TooLong
from narrative.engine.model.builder import Builder
from narrative.engine.model.keys import MAPPING, RANGE, TEXT, Key, object_schema
from narrative.engine.model.kind import TextKind
from narrative.engine.runtime.run import Run
from narrative.errors import Problem
from narrative.kinds.lsystem.productions import read_production, read_word, unmatched
from narrative.kinds.lsystem.rewriting import Rewriter, Word, numbers_of
from narrative.kinds.lsystem.turtle import DRAW_KEYS, Turtle
from narrative.source.nodes import Node
from narrative.source.scalars import scalar_text

_MOST_STEPS = 1_000_000
_DRAW = object_schema(DRAW_KEYS, type=["object", "boolean", "null"])


class LSystem(TextKind):
    """The `lsystem` generator."""

    keys = {
        "lsystem": Key("The rules: a letter, and what it becomes.", MAPPING),
        "axiom": Key("The word to start from.", TEXT),
        "steps": Key("A number, a range, dice or an expression.", RANGE),
        "ignore": Key("Letters that a rule's context looks past.", TEXT),
        "say": Key("A rule to print for each letter. Others print nothing.", MAPPING),
        "draw": Key("Give an SVG drawing, with these settings.", _DRAW),
    }
    has_words = False

    def __init__(self, node: Node, builder: Builder) -> None:
        super().__init__(node, builder)
        _, axiom, steps, ignore, say, draw = map(node.get, self.keys)
        if axiom is None or steps is None:
            missing = "axiom: A" if axiom is None else "steps: 4"
            fix = f"Add, say, {missing}"
            raise node.error(f"an L-system needs '{missing.partition(':')[0]}'", fix)
        if draw and not draw.is_mapping and draw.value is not None and not draw.flag():
            draw = None
        if say and draw:
            raise draw.error("an L-system can have 'say' or 'draw', but not both", "Remove one.")
        self.productions = [
            read_production(*entry, builder) for entry in node.child("lsystem").items()
        ]
        self.rewriter = Rewriter(
            [p for p in self.productions if p.successors], ignore.text() if ignore else ""
        )
        if "#" in steps.text():
            raise steps.error("'steps' takes no # marks", f"Write {steps.text().replace('#', '')}")
        self.axiom, self.amount = read_word(axiom, builder), read_amount(steps)
        if self.amount and (self.amount.low < 0 or self.amount.step != 1):
            raise steps.error("'steps' must be a whole number, 0 or more")
        self.formula = None if self.amount else builder.formula(steps)
        self.turtle = Turtle(draw, builder) if draw else None
        self.sayings = {letter: builder.rule(rule) for letter, rule in say.items()} if say else None
        for letter, rule in (self.sayings or {}).items():
            if len(letter) != 1:
                raise rule.node.key_error("'say' takes single letters")
        builder.declare(["value"] if say else [])

    def generate(self, run: Run) -> str:
        steps = self.amount.roll(run) if self.amount else self.formula and self.formula.number(run)
        if (steps or 0) > _MOST_STEPS:
            message = f"{int(steps or 0):,} steps are too many: the limit is {_MOST_STEPS:,}"
            raise self.node.child("steps").error(message, "Most L-systems need fewer than ten.")
        word = Word(self.axiom.letters, numbers_of(run, self.axiom, 0))
        for _ in range(int(steps or 0)):
            word = self.rewriter.step(run, word)
        if self.turtle:
            return self.turtle.draw(run, word)
        if self.sayings is not None:
            return self._said(run, word)
        pieces = list(word.letters) if word.numbers else [word.letters]
        for at, numbers in word.numbers.items():
            pieces[at] += f"({','.join(map(scalar_text, numbers))})"
        return "".join(pieces)

    def _said(self, run: Run, word: Word) -> str:
        texts, size = [], 0
        for at, letter in enumerate(word.letters):
            run.spend(1)
            if rule := (self.sayings or {}).get(letter):
                run.spend(10)
                with run.binding({"value": next(iter(word.numbers.get(at, ())), None)}):
                    texts.append(run.text(run.expand(rule)))
                if (size := size + len(texts[-1])) > run.program.characters:
                    raise TooLong
        return "".join(texts).strip()

    def problems(self) -> list[Problem]:
        found = list(unmatched(self.productions, self.axiom))
        words = [self.axiom, *(word for rule in self.productions for word in rule.successors)]
        letters = "".join(word.letters for word in words)
        if self.turtle and not {*self.turtle.forward, "@"}.intersection(letters):
            fix = "Use F to draw a line, or list the letters that do, as in draw: {forward: AB}."
            found.append(self.node.child("draw").key_warning("no letter here draws", fix))
        return found
