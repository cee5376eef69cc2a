"""Checks on expressions: variables that nothing sets, and conditions that cannot hold."""

from collections.abc import Collection, Iterator, Sequence
from itertools import product
from math import prod
from typing import Any

from narrative.engine.compiler.program import Program
from narrative.engine.expressions.formulas import Formula
from narrative.engine.expressions.measures import quantities
from narrative.engine.model.calculation import unset_advice
from narrative.engine.model.symbols import Content, Module, Symbol
from narrative.errors import NarrativeError, Problem
from narrative.language import expressions
from narrative.language.expressions import Constant, Expression, Operation, Quantified, Variable
from narrative.source.nodes import Node
from narrative.source.scalars import is_null, is_number, meaning, set_dotted

_MOST_CASES = 2_000


def impossible_conditions(content: Content) -> set[Formula]:
    conditions = (condition for symbol in content.generators for condition in symbol.conditions)
    return {condition for condition in conditions if _never_holds(condition, content)}


def expression_problems(
    content: Content,
    generators: Sequence[Symbol],
    settable: Collection[str],
    impossible: Collection[Formula],
) -> Iterator[Problem]:
    known = {*settable, *content.tag_names}
    for symbol in generators:
        for formula in symbol.formulas:
            for node, tree in formula.clauses:
                yield from _unset(tree, node, {*known, *formula.siblings}, symbol.module)
        for effects in symbol.effects:
            for node, assignment in effects.assignments:
                is_unsetting = is_null(expressions.written(assignment.value, {}))
                for read in filter(None, (assignment.value, assignment.condition)[is_unsetting:]):
                    yield from _unset(read, node, {*known, *effects.siblings}, symbol.module)
        for condition in symbol.conditions:
            if condition in impossible:
                message = "this condition can never hold, so its option can never be picked"
                fix = "Check the comparisons, and whether 'and' should be 'or'."
                yield condition.node.warning(message, fix)


def _unset(
    tree: Expression, node: Node, known: Collection[str], module: Module
) -> Iterator[Problem]:
    words = expressions.bare_words(tree)
    for variable in expressions.variables_in(tree):
        if (name := variable.path[0]) not in known and variable not in words:
            fix = unset_advice(name, module, known)
            if name in ("else", "otherwise", "default"):
                fix = "Put the list under 'choose:', and give this text as a 'fallback:' beside it."
            yield Problem("warning", f"nothing sets the variable '{name}'", node.locate(name), fix)


def _never_holds(formula: Formula, content: Content) -> bool:
    """Tries values on and around each constant, which is enough for tests against constants."""
    parts = list(expressions.subexpressions(formula.tree))
    paths = {part.path for part in parts if isinstance(part, Variable)}
    if any(path[0] in formula.siblings for path in paths):
        return False
    if not all(map(_is_simple, parts)) or any(a != b == a[: len(b)] for a in paths for b in paths):
        return False
    constants = [meaning(part.text) for part in parts if isinstance(part, Constant)]
    if any(isinstance(value, str) and quantities(value) for value in constants):
        return False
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
    return part.operator in expressions.COMPARISONS and any(constants)
