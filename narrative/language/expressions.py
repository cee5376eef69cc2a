"""Parses conditions and effects into trees. Nothing here runs them."""

import re
from collections.abc import Collection, Iterator, Mapping
from functools import lru_cache
from typing import Any, NamedTuple, TypeAlias

from narrative.language.parsers import parser
from narrative.language.tree import Malformed
from narrative.source.scalars import NULLS, TRUTHS

_MOST_LEVELS = 200
ROLL_FIRST = "Roll dice in a symbol such as {number: 2d6}, and save that with [roll:#that#]."


class Constant(NamedTuple):
    """A number, true or false as typed, or quoted text."""

    text: str


class Variable(NamedTuple):
    """A name, with any fields after it: `name.field.field`."""

    path: tuple[str, ...]


class Operation(NamedTuple):
    """An operator, by its sign or word; `if`, `list`, `negative`; or a function, as `name()`.

    `word` is a bare yes, no, on or off: the variable if one is set, or else the word. `is null`
    is `== null`, and `between` is a range in a mapping.
    """

    operator: str
    operands: "tuple[Expression, ...]"


class Quantified(NamedTuple):
    """A quantifier: `any(body for name in source)`, and likewise `all` and `count`."""

    function: str
    body: "Expression"
    name: str
    source: "Expression"


Expression: TypeAlias = Constant | Variable | Operation | Quantified
QUANTIFIERS = ("any", "all", "count")
ORDERINGS = ("<", "<=", ">", ">=")
COMPARISONS = ("==", "!=", *ORDERINGS)


class Assignment(NamedTuple):
    """An effect: `target += value if condition for name in source`, in the beliefs of `minds`."""

    target: Variable
    operator: str
    value: Expression
    condition: Expression | None = None
    each: tuple[str, Expression] | None = None
    minds: tuple[Variable, ...] = ()


_OPERATORS = {
    "either": "or",
    "both": "and",
    "negate": "not",
    "within": "in",
    "conditional": "if",
    "items": "list",
}


@lru_cache(maxsize=4096)
def parse_expression(text: str) -> Expression:
    return _build(_parse(text, "condition").children[0], 0)


def parse_effects(text: str) -> list[Assignment]:
    assignments = []
    for effect in _parse(text, "effects").children:
        target, operator, *operands = effect.children
        each = _each(operands.pop(), 0) if operands[-1].data == "each" else None
        value, *condition = [_build(operand, 0) for operand in operands]
        value = _as_value(value)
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


def subexpressions(expression: Expression) -> Iterator[Expression]:
    yield expression
    if isinstance(expression, Operation):
        for operand in expression.operands:
            yield from subexpressions(operand)
    elif isinstance(expression, Quantified):
        yield from subexpressions(expression.source)
        for part in subexpressions(expression.body):
            if not (isinstance(part, Variable) and part.path[0] == expression.name):
                yield part


def variables_in(*expressions: Expression) -> list[Variable]:
    parts = (part for expression in expressions for part in subexpressions(expression))
    return [part for part in parts if isinstance(part, Variable)]


def as_word(expression: Expression) -> Expression:
    """A bare yes, no, on or off as the constant that it spells. Anything else is left as it is."""
    if isinstance(expression, Operation) and expression.operator == "word":
        return expression.operands[1]
    return expression


def bare_words(expression: Expression) -> set[Expression]:
    """The variables that need not be set, since each then stands for its own name."""
    parts = (part for part in subexpressions(expression) if isinstance(part, Operation))
    return {part.operands[0] for part in parts if part.operator == "word"}


def written(expression: Expression, names: Mapping[str, str], *, inner: bool = False) -> str:
    """The expression as a writer would type it, with `names` put in for its variables."""
    if isinstance(expression, Constant):
        is_bare = re.fullmatch(r"true|false|-?[0-9.]+", expression.text)
        return expression.text if is_bare else f'"{expression.text}"'
    if isinstance(expression, Variable):
        first, *fields = expression.path
        return ".".join([names.get(first, first), *fields])
    if isinstance(expression, Quantified):
        function, body, name, source = expression
        return f"{function}({written(body, names)} for {name} in {written(source, names)})"
    sign = expression.operator
    parts = [written(operand, names, inner=True) for operand in expression.operands]
    if sign in ("word", "is null", "between"):
        return {"word": "{}", "is null": "{} == null", "between": "{} in {}..{}"}[sign].format(
            *parts
        )
    if sign == "list" or sign.endswith("()"):
        return f"[{', '.join(parts)}]" if sign == "list" else f"{sign[:-2]}({', '.join(parts)})"
    if len(parts) == 1:
        return {"not": "not ", "negative": "-"}.get(sign, "") + parts[0]
    text = "{} if {} else {}".format(*parts) if sign == "if" else f" {sign} ".join(parts)
    return f"({text})" if inner else text


def _each(tree: Any, depth: int) -> tuple[str, Expression]:
    return str(tree.children[0]), _build(tree.children[1], depth + 1)


def conjuncts(expression: Expression) -> list[Expression]:
    """The conditions that `and` joins."""
    if isinstance(expression, Operation) and expression.operator == "and":
        return [part for operand in expression.operands for part in conjuncts(operand)]
    return [expression]


def _parse(text: str, start: str) -> Any:
    from lark import UnexpectedInput, UnexpectedToken

    try:
        return parser("expression", "condition", "effects").parse(text, start=start)
    except UnexpectedInput as error:
        ended = isinstance(error, UnexpectedToken) and error.token.type == "$END"
        if ended and text.rstrip().endswith("%"):
            fix = 'In a weight, leave it out: weights are shares. To compare, use quotes: "30%".'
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
    if rest.startswith("==") and start == "effects":
        return "To set a variable, use one =."
    if rest.startswith("=") and start == "condition":
        return "To compare, use ==, <= or >=."
    if rest.startswith(("&", "|", "!")):
        return "Use the words and, or, not."
    if rest.startswith("#"):
        return "Write a variable's name here with no # around it."
    if rest.startswith(('"', "'", "“", "‘")) and rest.count(rest[0]) == 1:
        return "Close the quote."
    if span := re.search(r"([0-9]+)\.\.([0-9]+)", text):
        return f"For a range, write it like: {span[1]} <= level <= {span[2]}"
    if re.search(r"\b[0-9]+d[0-9]", text):
        return ROLL_FIRST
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
            raise Malformed(f"'{children[0]}' cannot go with 'for'", "Use any, all or count.")
        return Quantified(
            str(children[0]), _build(children[1], depth + 1), *_each(children[2], depth)
        )
    words = [str(child) for child in children if isinstance(child, str)]
    operands = tuple([_build(child, depth + 1) for child in children if not isinstance(child, str)])
    if kind == "items" or (kind == "compare" and words in (["=="], ["!="])):
        operands = tuple(map(_as_value, operands))
        if kind == "compare" and _is_word(operands[1], NULLS):
            test = Operation("is null", operands[:1])
            return test if words == ["=="] else Operation("not", (test,))
    if kind == "outside":
        return Operation("not", (Operation("in", operands),))
    if kind == "compare" and len(words) > 1:
        pairs = [Operation(sign, operands[at : at + 2]) for at, sign in enumerate(words)]
        return Operation("and", tuple(pairs))
    if kind == "call":
        return Operation(f"{words[0]}()", operands)
    if kind == "minus":
        return Operation("negative", operands)
    return Operation(_OPERATORS.get(kind) or words[0], operands)


def _is_truth(path: tuple[str, ...]) -> bool:
    return len(path) == 1 and path[0].lower() in ("true", "false")


def _is_word(expression: Expression, words: Collection[str]) -> bool:
    return isinstance(expression, Variable) and ".".join(expression.path).lower() in words


def _as_value(expression: Expression) -> Expression:
    if isinstance(expression, Variable) and _is_word(expression, TRUTHS):
        return Operation("word", (expression, Constant(expression.path[0])))
    return expression
