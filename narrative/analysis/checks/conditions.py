"""Checks on expressions: variables that nothing sets, and conditions that cannot hold."""

import re
from collections import defaultdict
from collections.abc import Collection, Iterator, Mapping
from difflib import get_close_matches
from itertools import product
from math import prod
from typing import Any

from narrative.engine.compiler.program import Program
from narrative.engine.expressions.formulas import Formula
from narrative.engine.model.symbols import Content
from narrative.errors import NarrativeError, Problem, did_you_mean
from narrative.language import expressions
from narrative.language.expressions import Constant, Expression, Operation, Quantified, Variable
from narrative.source.nodes import Node
from narrative.source.scalars import is_number, meaning, set_dotted

_COMPARISONS = ("==", "!=", "<", "<=", ">", ">=")
_MOST_CASES = 2_000


def expression_problems(content: Content, settable: Collection[str]) -> Iterator[Problem]:
    known = {*settable, *content.tag_names}
    literals: dict[str, set[str]] = defaultdict(set)
    for name, value in content.settings.variables.items():
        literals[name].add(str(value))
    for effects in (effects for symbol in content.generators for effects in symbol.effects):
        for node, (target, _, value, *_) in effects.assignments:
            if isinstance(value, Constant):
                literals[".".join(target.path)].add(value.text)
                if re.match(rf"{re.escape(target.path[-1])} *[-+*/] |[-+*/]= ?\d", value.text):
                    fix = f"To calculate, write it with no colon: then: {target.path[-1]} += 1"
                    yield node.warning("this is stored as text", fix)
    for symbol in content.generators:
        for formula in symbol.formulas:
            for node, tree in formula.clauses:
                yield from _unset(tree, node, {*known, *formula.siblings}, symbol.module.symbols)
        for effects in symbol.effects:
            for node, assignment in effects.assignments:
                for read in (assignment.value, assignment.condition or Constant("true")):
                    yield from _unset(
                        read, node, {*known, *effects.siblings}, symbol.module.symbols
                    )
        for condition in symbol.conditions:
            yield from _likely_slips(condition, literals)
            if _never_holds(condition, content):
                message = "this condition can never hold, so its option can never be picked"
                fix = "Check the comparisons, and whether 'and' should be 'or'."
                yield condition.node.warning(message, fix)


def _unset(
    tree: Expression, node: Node, known: Collection[str], symbols: Collection[str]
) -> Iterator[Problem]:
    for variable in expressions.variables_in(tree):
        if (name := variable.path[0]) not in known:
            if name in symbols:
                fix = f"'{name}' is a symbol. Save a pick of it first, with [{name}:#{name}#]."
            else:
                fix = (
                    f'For the word itself, put it in quotes: "{name}". '
                    "If a program sets it, list it under $settings: vars."
                )
            message = f"nothing sets the variable '{name}'"
            yield Problem("warning", message, node.locate(name), did_you_mean(name, known, fix))


def _likely_slips(condition: Formula, literals: Mapping[str, set[str]]) -> Iterator[Problem]:
    """`literals` holds the values that the files give each variable."""
    for node, tree in condition.clauses:
        for part in expressions.subexpressions(Operation("and", (tree,))):
            if not isinstance(part, Operation):
                continue
            for operand in part.operands if part.operator in ("and", "or", "not") else ():
                name = ".".join(operand.path) if isinstance(operand, Variable) else ""
                if words := literals.get(name, set()) & {"no", "off"}:
                    message = f"'{name}' can be '{min(words)}', which is text and so counts as true"
                    yield node.warning(message, "Use true and false.")
            if part.operator in ("==", "!="):
                left, right = part.operands
                if isinstance(left, Variable) and isinstance(right, Constant):
                    values = literals.get(".".join(left.path), set())
                    if fix := _meant_instead(right.text, values):
                        message = f"nothing sets '{'.'.join(left.path)}' to '{right.text}'"
                        yield Problem("warning", message, node.locate(right.text), fix)


def _meant_instead(text: str, values: set[str]) -> str:
    if text in values or not isinstance(meaning(text), str):
        return ""
    if re.match(r"[<>]=? ?\d|[!=]=", text):
        return f"To compare, write it with no colon: when: name {text}"
    if text in ("yes", "no") and any(isinstance(meaning(value), bool) for value in values):
        return "Use true and false."
    close = get_close_matches(text, sorted(values), n=1, cutoff=0.82)
    return f"Did you mean '{close[0]}'?" if close else ""


def _never_holds(formula: Formula, content: Content) -> bool:
    """Tries values on and around each constant, which is enough for tests against constants."""
    parts = list(expressions.subexpressions(formula.tree))
    paths = {part.path for part in parts if isinstance(part, Variable)}
    if any(path[0] in formula.siblings for path in paths):
        return False
    if not all(map(_is_simple, parts)) or any(a != b == a[: len(b)] for a in paths for b in paths):
        return False
    constants = [meaning(part.text) for part in parts if isinstance(part, Constant)]
    numbers = sorted({0, *filter(is_number, constants)})
    between = [(low + high) / 2 for low, high in zip(numbers, numbers[1:], strict=False)]
    texts = [value + end for value in constants if isinstance(value, str) for end in ("", "\0")]
    values: list[Any] = [None, "\0", *texts, *numbers, *between, numbers[0] - 1, numbers[-1] + 1]
    if prod([len(values)] * len(paths)) > _MOST_CASES:
        return False
    run = Program(content).trial_run()
    for case in product(values, repeat=len(paths)):
        run.variables = {}
        for path, value in zip(paths, case, strict=True):
            set_dotted(run.variables, ".".join(path), value)
        try:
            if formula.holds(run):
                return False
        except NarrativeError:  # A text where a number belongs.
            continue
    return True


def _is_simple(part: Expression) -> bool:
    if isinstance(part, Quantified):
        return False
    if not isinstance(part, Operation) or part.operator in ("and", "or", "not"):
        return True
    constants = [isinstance(operand, Constant) for operand in part.operands]
    if part.operator == "list":
        return all(constants)
    if part.operator == "in":
        return isinstance(part.operands[1], Operation)
    return part.operator in _COMPARISONS and any(constants)
