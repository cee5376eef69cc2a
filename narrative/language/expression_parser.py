"""Parses conditions and effects into trees."""

import re
from collections.abc import Collection
from functools import lru_cache
from typing import Any, TypeGuard

from narrative.errors import shorten
from narrative.language.expressions import (
    QUANTIFIERS,
    Assignment,
    Constant,
    Expression,
    Operation,
    Quantified,
    Variable,
    as_word,
)
from narrative.language.parsers import parser
from narrative.language.tree import Malformed
from narrative.source.dice import DICE, DICE_FORMS, read_dice
from narrative.source.scalars import NULLS, TRUTHS, meaning

_MOST_LEVELS = 200

_OPERATORS = {
    "either": "or",
    "both": "and",
    "negate": "not",
    "range": "range",
    "conditional": "if",
    "items": "list",
}

_SIGNS = {"−": "-", "–": "-", "×": "*", "x": "*", "÷": "/"}


@lru_cache(maxsize=4096)
def parse_expression(text: str) -> Expression:
    return _build(_parse(text, "condition").children[0], 0)


def parse_effects(text: str) -> list[Assignment]:
    assignments = []
    for effect in _parse(text, "effects").children:
        target, operator, *operands = effect.children
        each = _each(operands.pop(), 0) if operands[-1].data == "each" else None
        value, *condition = [_build(operand, 0) for operand in operands]
        value = as_roll(_as_value(value))
        minds = []
        while target.data == "belief":
            name, holder, target = target.children
            if name != "believes":
                fix = "Only believes(who, variable) can."
                raise Malformed(f"{name}() cannot be set", fix, name)
            minds.append(Variable(tuple(map(str, holder.children))))
        variable, due = Variable(tuple(map(str, target.children))), next(iter(condition), None)
        assignments.append(Assignment(variable, str(operator), value, due, each, tuple(minds)))
    return assignments


def as_roll(expression: Expression) -> Expression:
    """A bare d6 that stands where a number belongs. Anything else is left as it is."""
    match expression:
        case Variable((name,)) if re.fullmatch(r"[dD](?!1$)[1-9][0-9]{0,8}", name):
            return Operation("die", (expression, _dice(name)))
    return expression


def _each(tree: Any, depth: int) -> tuple[str, Expression]:
    return str(tree.children[0]), _build(tree.children[1], depth + 1)


def _parse(text: str, start: str) -> Any:
    from lark import UnexpectedInput, UnexpectedToken

    try:
        return parser("expression", "condition", "effects").parse(text, start=start)
    except UnexpectedInput as error:
        ended = isinstance(error, UnexpectedToken) and error.token.type == "$END"
        if ended and text.rstrip().endswith("%"):
            fix = 'In a weight, leave it out. In a sum, write 0.3. To compare, use quotes: "30%".'
            raise Malformed("a number cannot end in %", fix) from None
        rest = "" if ended else text[error.pos_in_stream or 0 :]
        what = "effect" if start == "effects" else "expression"
        message = f"this {what} " + (
            f"cannot be read from '{rest[:20]}'" if rest else "ends too soon"
        )
        raise Malformed(message, _advice(text, rest, start), rest) from None


def _advice(text: str, rest: str, start: str) -> str:
    if start == "effects" and text.lstrip().startswith("believes"):
        return "Write it like: believes(who, gem.at) = vault"
    if name := re.match(r"\$([^\W\d]\w*)", rest):
        return f"Write {name[1]}, with no $."
    if step := re.search(r"([\w.]+) ?(\+\+|--)", text):
        return f"Write {step[1]} {step[2][0]}= 1"
    if rest.startswith("==") and start == "effects":
        return "To set a variable, use one =."
    if rest.startswith("=") and start == "condition":
        return "To compare, use ==, <= or >=."
    if rest.startswith(("?", ":")):
        return 'To choose, write it like: "old" if age > 60 else "young"'
    if not rest and re.search(r"\bif\b", text) and "else" not in text and start == "condition":
        return 'An "if" needs an "else". To print nothing, end with: else ""'
    if rest.startswith(("&", "|", "!")) and not re.search(DICE + "!", text):
        return "Use the words and, or, not."
    if rest.startswith("#"):
        return "Write a variable's name here with no # around it."
    if rest.startswith(('"', "'", "“", "‘")) and rest.count(rest[0]) == 1:
        return "Close the quote."
    if span := re.search(r"([0-9]+) ?(?:\.\.\.|\u2026|to) ?([0-9]+)", text):
        return f"For a range, write {span[1]}..{span[2]}."
    if re.search(
        r"\b[0-9]*[dD][0-9%F]+$|\b[0-9]+(?=[dD])", text.removesuffix(rest) + rest[:1].strip("!")
    ):
        return DICE_FORMS
    if re.search(r"[0-9]$", text.removesuffix(rest).rstrip()) or rest[:1] in tuple("$£€¥"):
        if re.match(r"[$£€¥]?[0-9]", text):
            return "This takes a plain number. For a field of that name, put it under 'fields:'."
        return 'Put a date, a time, a price or an amount with a unit in quotes, as in "20 gp".'
    if start == "effects":
        return 'Write it like: gold += 1, mood = "very glad"'
    return 'Write it like: gold >= 3 and mood == "very glad"'


def _build(tree: Any, depth: int) -> Expression:
    if depth > _MOST_LEVELS:
        raise Malformed("this expression is too long or too deeply nested", "Split it into a list.")
    kind, children = tree.data, tree.children
    if kind == "number":
        return Constant(str(children[0]))
    if kind == "text":
        return Constant(children[0][1:-1])
    if kind == "path":
        path = tuple(map(str, children))
        return Constant(path[0].lower()) if _is_truth(path) else Variable(path)
    if kind == "quantify":
        if children[0] not in QUANTIFIERS:
            fix = f"Use one of: {', '.join(QUANTIFIERS)}."
            raise Malformed(f"'{children[0]}' cannot go with 'for'", fix)
        body, *condition = (_build(child, depth + 1) for child in children[1::2])
        return Quantified(str(children[0]), as_roll(body), *_each(children[2], depth), *condition)
    if kind == "binary" and (multiplied := _as_printed(children, depth)):
        return multiplied
    if kind == "dice":
        return _dice(str(children[0]))
    if kind == "counted_dice":
        return _dice(str(children[1]), as_roll(_build(children[0], depth + 1)))
    words = [str(child) for child in children if isinstance(child, str)]
    operands = tuple([_build(child, depth + 1) for child in children if not isinstance(child, str)])
    if kind == "items" or (kind == "compare" and words in (["=="], ["!="])):
        operands = tuple(map(_as_value, operands))
        if kind == "compare" and _is_word(operands[1], NULLS):
            test = Operation("is null", operands[:1])
            return test if words == ["=="] else Operation("not", (test,))
    operands = _with_rolls(kind, operands)
    is_equality = words in (["=="], ["!="]) and kind == "compare"
    if kind in ("within", "outside") or (is_equality and _is_range(operands[1])):
        is_in = _membership(*operands)
        return Operation("not", (is_in,)) if kind == "outside" or words == ["!="] else is_in
    if kind == "compare" and len(words) > 1:
        pairs = [Operation(sign, operands[at : at + 2]) for at, sign in enumerate(words)]
        return Operation("and", tuple(pairs))
    if kind == "call":
        return Operation(f"{words[0]}()", operands)
    if kind == "minus":
        return Operation("negative", operands)
    return Operation(_OPERATORS.get(kind) or _SIGNS.get(words[0], words[0]), operands)


def _as_printed(children: list[Any], depth: int) -> Expression | None:
    """In a rule book, 1d4+1 x 10 multiplies the whole roll."""
    dice, sign, product = children
    if dice.data != "dice" or sign not in ("+", "-") or product.data != "binary":
        return None
    bonus, times, factor = product.children
    if times not in ("x", "×") or bonus.data != "number":
        return None
    roll = Operation(str(sign), (_build(dice, depth + 1), _build(bonus, depth + 1)))
    return Operation("*", (roll, _build(factor, depth + 1)))


def _dice(text: str, number: Expression | None = None) -> Operation:
    """With a `number` that is worked out, `text` is only what follows that."""
    digits, _, rest = text.replace("D", "d").partition("d")
    try:
        if (number and digits) or not read_dice(f"9999d{rest}" if number else text):
            raise ValueError(f"'{shorten(text)}' cannot be rolled")
    except ValueError as error:
        raise Malformed(str(error), DICE_FORMS, text) from None
    return Operation("dice", (number or Constant(digits or "1"), Constant(f"d{rest}")))


def _with_rolls(kind: str, operands: tuple[Expression, ...]) -> tuple[Expression, ...]:
    """A d6 that is tested for its truth, or against a word, is a variable that is not set."""
    if kind == "conditional":
        return as_roll(operands[0]), operands[1], as_roll(operands[2])
    if kind in ("within", "outside"):
        tested = operands[1]
        items = tested.operands if isinstance(tested, Operation) else ()
        return (
            (as_roll(operands[0]), tested) if items and not any(map(_is_text, items)) else operands
        )
    if kind in ("either", "both", "negate") or any(map(_is_text, operands)):
        return operands
    return tuple(map(as_roll, operands))


def _is_text(expression: Expression) -> bool:
    word = as_word(expression)
    return isinstance(word, Constant) and type(meaning(word.text)) not in (int, float)


def _is_range(expression: Expression) -> TypeGuard[Operation]:
    return isinstance(expression, Operation) and expression.operator == "range"


def _membership(item: Expression, holder: Expression) -> Expression:
    if _is_range(holder):
        return Operation("between", (item, *holder.operands))
    match holder:
        case Operation("list", members) if any(map(_is_range, members)):
            ends = (m.operands if _is_range(m) else (m, m) for m in members)
            return Operation("among", (item, *(end for pair in ends for end in pair)))
    return Operation("in", (item, holder))


def _is_truth(path: tuple[str, ...]) -> bool:
    return len(path) == 1 and path[0].lower() in ("true", "false")


def _is_word(expression: Expression, words: Collection[str]) -> bool:
    return isinstance(expression, Variable) and ".".join(expression.path).lower() in words


def _as_value(expression: Expression) -> Expression:
    if isinstance(expression, Variable) and _is_word(expression, TRUTHS):
        return Operation("word", (expression, Constant(expression.path[0])))
    return expression
