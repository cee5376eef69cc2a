"""The trees of conditions and effects, and what can be asked of them. Nothing here runs them."""

import re
from collections.abc import Callable, Collection, Iterator, Mapping
from typing import NamedTuple, TypeAlias


class Constant(NamedTuple):
    """A number, true or false as typed, or quoted text."""

    text: str


class Variable(NamedTuple):
    """A name, with any fields after it: `name.field.field`."""

    path: tuple[str, ...]


class Operation(NamedTuple):
    """An operator, by its sign or word; `if`, `list`, `negative`; or a function, as `name()`.

    `word` is a bare yes, no, on or off: the variable if one is set, or else the word. `is null`
    is `== null`. `between` tests against a range, `among` against the ends of several, and
    `range` picks from one. `dice` takes their number and the rest of their notation. `die` is a
    bare d6: the variable of that name if there is one, or else the dice. `host` calls the host's
    function that its first operand names.
    """

    operator: str
    operands: "tuple[Expression, ...]"


class Quantified(NamedTuple):
    """A quantifier: `any(body for name in source if condition)`, or another of `QUANTIFIERS`."""

    function: str
    body: "Expression"
    name: str
    source: "Expression"
    condition: "Expression | None" = None


Expression: TypeAlias = Constant | Variable | Operation | Quantified
QUANTIFIERS = ("any", "all", "count", "sum", "min", "max")
ROLLS = ("dice", "range")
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

    def mapped(self, change: Callable[[Expression], Expression]) -> "Assignment":
        """With `change` applied to each expression that it reads."""
        return self._replace(
            value=change(self.value), condition=self.condition and change(self.condition)
        )


_FORMS = {
    "word": "{}",
    "die": "{}",
    "is null": "{} == null",
    "between": "{} in {}..{}",
    "range": "{}..{}",
}


def subexpressions(expression: Expression) -> Iterator[Expression]:
    yield expression
    if isinstance(expression, Operation):
        for operand in expression.operands:
            yield from subexpressions(operand)
    elif isinstance(expression, Quantified):
        yield from subexpressions(expression.source)
        for inner in filter(None, (expression.body, expression.condition)):
            for part in subexpressions(inner):
                if not (isinstance(part, Variable) and part.path[0] == expression.name):
                    yield part


def results(expression: Expression) -> list[Expression]:
    """The parts whose value can be that of the whole."""
    match expression:
        case Operation("if", (then, _, otherwise)):
            return [*results(then), *results(otherwise)]
        case Operation("or" | "and", operands):
            return [result for operand in operands for result in results(operand)]
    return [expression]


def rolls(expression: Expression) -> bool:
    """Whether it holds dice, or picks from a range."""
    parts = subexpressions(expression)
    return any(isinstance(part, Operation) and part.operator in ROLLS for part in parts)


def calls_host(expression: Expression) -> bool:
    parts = subexpressions(expression)
    return any(isinstance(part, Operation) and part.operator == "host" for part in parts)


def rewritten(expression: Expression, rewrite: Callable[[Expression], Expression]) -> Expression:
    """The expression with each part passed through `rewrite`, innermost first."""
    if isinstance(expression, Operation):
        operands = tuple(rewritten(operand, rewrite) for operand in expression.operands)
        expression = Operation(expression.operator, operands)
    elif isinstance(expression, Quantified):
        function, body, name, source, condition = expression
        body, source = rewritten(body, rewrite), rewritten(source, rewrite)
        expression = Quantified(
            function, body, name, source, condition and rewritten(condition, rewrite)
        )
    return rewrite(expression)


def with_host_calls(expression: Expression, functions: Collection[str]) -> Expression:
    def marked(part: Expression) -> Expression:
        if (
            isinstance(part, Operation)
            and part.operator.endswith("()")
            and part.operator[:-2] in functions
        ):
            return Operation("host", (Constant(part.operator[:-2]), *part.operands))
        return part

    return rewritten(expression, marked) if functions else expression


def variables_in(*expressions: Expression) -> list[Variable]:
    parts = (part for expression in expressions for part in subexpressions(expression))
    return [part for part in parts if isinstance(part, Variable)]


def as_word(expression: Expression) -> Expression:
    """A bare yes, no, on or off as the constant that it spells. Anything else is left as it is."""
    if isinstance(expression, Operation) and expression.operator == "word":
        return expression.operands[1]
    return expression


def bare_words(expression: Expression) -> set[Expression]:
    """The variables that need not be set, since each then stands for its own name, or is dice."""
    parts = (part for part in subexpressions(expression) if isinstance(part, Operation))
    return {part.operands[0] for part in parts if part.operator in ("word", "die")}


def written(expression: Expression, names: Mapping[str, str], *, inner: bool = False) -> str:
    """The expression as a writer would type it, with `names` put in for its variables."""
    if isinstance(expression, Constant):
        is_bare = re.fullmatch(r"true|false|-?[0-9.]+", expression.text)
        return expression.text if is_bare else f'"{expression.text}"'
    if isinstance(expression, Variable):
        first, *fields = expression.path
        return ".".join([names.get(first, first), *fields])
    if isinstance(expression, Quantified):
        function, body, name, source, condition = expression
        only = f" if {written(condition, names)}" if condition else ""
        return f"{function}({written(body, names)} for {name} in {written(source, names)}{only})"
    sign = expression.operator
    parts = [written(operand, names, inner=True) for operand in expression.operands]
    if sign == "dice":
        return (parts[0] if parts[0].isdecimal() else f"({parts[0]})") + parts[1].strip('"')
    if sign == "host":
        sign, parts = parts[0].strip('"') + "()", parts[1:]
    if sign == "among":
        spans = map("{}..{}".format, parts[1::2], parts[2::2])
        return f"{parts[0]} in [{', '.join(spans)}]"
    if sign in _FORMS:
        return _FORMS[sign].format(*parts)
    if sign == "list" or sign.endswith("()"):
        return f"[{', '.join(parts)}]" if sign == "list" else f"{sign[:-2]}({', '.join(parts)})"
    if len(parts) == 1:
        return {"not": "not ", "negative": "-"}.get(sign, "") + parts[0]
    text = "{} if {} else {}".format(*parts) if sign == "if" else f" {sign} ".join(parts)
    return f"({text})" if inner else text


def conjuncts(expression: Expression) -> list[Expression]:
    """The conditions that `and` joins."""
    if isinstance(expression, Operation) and expression.operator == "and":
        return [part for operand in expression.operands for part in conjuncts(operand)]
    return [expression]
