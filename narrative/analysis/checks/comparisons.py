"""Finds comparisons whose result is settled by the values that their variables can have."""

import re
from collections.abc import Collection, Iterator
from contextlib import suppress
from difflib import get_close_matches

from narrative.analysis.checks.expression_slips import slips_in, slips_in_effects
from narrative.analysis.checks.values import Holding, Unknown, Values
from narrative.engine.compiler.program import Program
from narrative.engine.expressions.formulas import Formula
from narrative.engine.expressions.measures import amount_of
from narrative.engine.expressions.operators import OPERATORS
from narrative.engine.expressions.outcomes import possible_numbers
from narrative.engine.model.kind import OneOf
from narrative.engine.model.symbols import Symbol
from narrative.errors import Problem, nearest, shorten
from narrative.language.expressions import (
    Constant,
    Expression,
    Operation,
    Variable,
    as_word,
    rolls,
    subexpressions,
    written,
)
from narrative.language.tree import Malformed
from narrative.source.nodes import Node
from narrative.source.scalars import scalar_text

_MIRRORED = {"<": ">", "<=": ">=", ">": "<", ">=": "<=", "==": "==", "!=": "!="}


class Comparisons:
    """A check of each comparison against the values that its variable can have."""

    def __init__(self, values: Values) -> None:
        self.values, self.run = values, Program(values.content).trial_run()

    def problems(self, symbol: Symbol, skipped: Collection[Formula]) -> Iterator[Problem]:
        conditions = set(symbol.conditions)
        rules = [rule.text for rule in symbol.own_rules] if symbol.is_calculation else []
        for formula in (formula for formula in symbol.formulas if formula not in skipped):
            is_test = formula in conditions
            for node, tree in formula.clauses:
                slips = list(slips_in(tree, node, is_test=is_test, rules=rules))
                yield from slips or self._in_clause(tree, node, symbol, formula, is_test)
        for effects in symbol.effects:
            yield from slips_in_effects(effects)

    def _in_clause(
        self, tree: Expression, node: Node, symbol: Symbol, formula: Formula, is_test: bool
    ) -> Iterator[Problem]:
        def holding(side: Expression) -> Holding | None:
            if isinstance(side, Operation) and rolls(side):
                numbers = possible_numbers(
                    side,
                    {*self.values.content.variable_names, *self.values.given, *formula.siblings},
                )
                return (
                    Holding([*map(scalar_text, numbers)], False)
                    if numbers and len(numbers) < 2_000
                    else None
                )
            if not isinstance(side, Variable):
                return None
            found = self.values.of(side.path, symbol, formula.siblings)
            return found if found and any(found.values) else None

        for flag in _flags(tree) if is_test else ():
            letters = {str(value).lower() for value in (holding(flag) or Holding([], True)).values}
            if "n" in letters and letters <= {"y", "n", "none"}:
                message = f"'{written(flag, {})}' can be N, which is only a letter and so is true"
                yield node.warning(message, "Write yes and no.")
        for part in subexpressions(tree):
            if (
                isinstance(part, Operation)
                and part.operator == "in"
                and self._is_picked(part.operands[1])
            ):
                fix = "A list in a field is a choice. To keep all, write them as one text."
                yield node.warning(
                    f"'{written(part.operands[1], {})}' holds only one pick of its list", fix
                )
            for sign, subject, others in _tests(part):
                if not (held := holding(subject)):
                    continue
                name = written(subject, {})
                constants = [other.text for other in others if isinstance(other, Constant)]
                if len(constants) == len(others):
                    is_whole = part is formula.tree
                    yield from self._against(sign, name, held, constants, node, is_whole)
                elif sign in ("==", "!=") and (second := holding(others[0])):
                    yield from self._between_names(name, held, written(others[0], {}), second, node)

    def _is_picked(self, side: Expression) -> bool:
        if isinstance(side, Variable) and len(side.path) == 2:
            with suppress(Unknown, RecursionError):
                records = self.values.held(side.path[:1]).values
                return any(
                    isinstance(r, dict) and isinstance(r.get(side.path[1]), OneOf) for r in records
                )
        return False

    def _results(self, sign: str, held: Holding, constants: list[str]) -> set[bool | None]:
        """None stands for an error."""
        results: set[bool | None] = set()
        for value in held.values:
            try:
                results.add(OPERATORS[sign](self.run, value, *constants))
            except Malformed:
                results.add(None)
        return results

    def _against(
        self, sign: str, name: str, held: Holding, constants: list[str], node: Node, is_whole: bool
    ) -> Iterator[Problem]:
        texts = [str(value) for value in held.values if value is not None]
        place, wanted = node.locate(constants[0]), constants[0]
        if sign in ("==", "!="):
            if True not in self._results("==", held, constants):
                fix = _meant_instead(wanted, texts)
                if fix or not held.is_open:
                    message = f"nothing sets '{name}' to '{wanted}'"
                    yield Problem("warning", message, place, fix or _nearest_value(wanted, texts))
            return
        if held.is_open:
            return
        results = self._results(sign, held, constants)
        if results == {None}:
            message = f"'{name}' is never something that can be compared with {wanted}"
        elif results == {False}:
            message = f"this comparison of '{name}' is never true"
        elif results == {True} and is_whole and len(texts) > 1:
            message = f"this comparison of '{name}' is always true"
        else:
            return
        yield Problem("warning", message, place, _range_of(texts))

    def _between_names(
        self, name: str, held: Holding, other_name: str, other: Holding, node: Node
    ) -> Iterator[Problem]:
        if held.is_open or other.is_open or len(held.values) * len(other.values) > 10_000:
            return
        if not any(True in self._results("==", held, [value]) for value in map(str, other.values)):
            texts = [str(value) for value in held.values if value is not None]
            fix = f"One can be {_some(texts)}, and the other {_some([*map(str, other.values)])}."
            yield node.warning(f"'{name}' and '{other_name}' are never the same", fix)


def _flags(tree: Expression) -> Iterator[Expression]:
    """The parts of a condition that are tested for their truth alone."""
    if isinstance(tree, Operation) and tree.operator in ("and", "or", "not"):
        for operand in tree.operands:
            yield from _flags(operand)
    else:
        yield tree


def _tests(part: Expression) -> Iterator[tuple[str, Expression, list[Expression]]]:
    """Each comparison, with any variable on the left. `in` is an `==` for each item."""
    if not isinstance(part, Operation) or len(part.operands) < 2:
        return
    left, *others = map(as_word, part.operands)
    if part.operator in _MIRRORED and isinstance(left, Constant):
        yield _MIRRORED[part.operator], others[0], [left]
    elif part.operator in _MIRRORED or part.operator == "between":
        yield part.operator, left, others
    elif (
        part.operator == "in"
        and isinstance(items := others[0], Operation)
        and items.operator == "list"
    ):
        for item in items.operands:
            yield from _tests(Operation("==", (left, item)))


def _meant_instead(text: str, values: list[str]) -> str:
    """Only what is so close that it must be a slip, even if a program can set other values."""
    if re.match(r"[<>]=? ?\d|[!=]=", text):
        return f"To compare, write it with no colon: when: name {text}"
    if (span := re.fullmatch(r"(\d+) ?(?:[-–]|to) ?(\d+)", text)) and all(map(_is_amount, values)):
        return f"For a range, write {span[1]}..{span[2]}."
    if len(words := re.split(r", *| or |\|", text)) > 1 and any(word in values for word in words):
        return f"For any of several, write a list: [{', '.join(words)}]"
    for value in values:
        if value.strip().casefold() == text.strip().casefold():
            if value != value.strip():
                return f"It can be '{value}', with a space. Take the space out where it is saved."
            return f"Did you mean '{value}'? Capitals and spaces matter."
    close = get_close_matches(text, values[:2_000], n=1, cutoff=0.82)
    return f"Did you mean '{close[0]}'?" if close and not re.search(r"\d", text) else ""


def _is_amount(text: str) -> bool:
    return amount_of(text) is not None


def _nearest_value(text: str, values: list[str]) -> str:
    match = None if _is_amount(text) else nearest(text, values)
    return f"Did you mean '{match}'?" if match else _range_of(values)


def _range_of(values: list[str]) -> str:
    if len(values) > 4 and all(map(_is_amount, values)):
        ends = (pick(values, key=lambda value: amount_of(value) or 0) for pick in (min, max))
        return "It runs from {} to {}.".format(*ends)
    return f"It can be {_some(values)}."


def _some(values: list[str]) -> str:
    return ", ".join(f"'{shorten(value, 30)}'" for value in values[:6]) + ", ..." * (
        len(values) > 6
    )
