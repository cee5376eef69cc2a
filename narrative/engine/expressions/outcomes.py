"""Works out every value that an expression can have, where no variable has a say."""

from collections.abc import Collection
from itertools import product
from math import prod
from typing import Any

from narrative.engine.expressions.functions import dice_of, operation
from narrative.engine.runtime.run import Run
from narrative.language.expressions import Constant, Expression, Operation, Variable
from narrative.language.tree import Malformed
from narrative.source.scalars import meaning

_MOST_CASES = 20_000
_ARITHMETIC = frozenset("+ - * / % negative abs() round() floor() ceil() min() max()".split())


class _Unlimited(Run):
    """A run for arithmetic on constants, which asks nothing else of it."""

    def spend(self, expansions: int) -> None:
        pass


def possible_numbers(tree: Expression, variables: Collection[str]) -> Collection[Any] | None:
    """None if they are unknown or too many. A bare d6 is dice unless it is among `variables`."""
    match tree:
        case Constant(text):
            return [meaning(text)] if type(meaning(text)) in (int, float) else None
        case Operation("die", (Variable((name,)), dice)):
            return None if name in variables else possible_numbers(dice, variables)
        case Operation("dice", (Constant(count), Constant(notation))) if count.isdecimal():
            try:
                return dice_of(int(count), notation).totals
            except Malformed:
                return None
        case Operation("range", (Constant(low), Constant(high))) if (low + high).isdecimal():
            return range(int(low), int(high) + 1) if len(high) < 18 else None
        case Operation(sign, operands) if sign in _ARITHMETIC:
            sides = [possible_numbers(operand, variables) or () for operand in operands]
            if 0 < prod(map(len, sides)) <= _MOST_CASES:
                try:
                    apply, run = operation(sign, len(sides)), _Unlimited()
                    return sorted({apply(run, *case) for case in product(*sides)})
                except Malformed:
                    return None
    return None


def count_outcomes(tree: Expression, variables: Collection[str]) -> int:
    """At most how many values its rolls can lead to, once its variables are set."""
    if (numbers := possible_numbers(tree, variables)) is not None:
        return len(numbers)
    if isinstance(tree, Operation) and tree.operator not in ("die", "host"):
        return prod(count_outcomes(operand, variables) for operand in tree.operands)
    return 1
