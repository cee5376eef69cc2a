"""Looks for values under which none of a menu's conditions holds."""

from collections.abc import Sequence
from contextlib import suppress
from itertools import islice, product
from typing import Any

from narrative.engine.compiler.program import Program
from narrative.engine.expressions.formulas import Formula, compile_expression
from narrative.engine.expressions.operators import truth
from narrative.engine.model.symbols import Content
from narrative.engine.state.state import value_at
from narrative.language.expressions import (
    COMPARISONS,
    Constant,
    Expression,
    Operation,
    Quantified,
    Variable,
    as_word,
    rewritten,
    subexpressions,
    variables_in,
    written,
)
from narrative.language.tree import Malformed
from narrative.source.scalars import is_number, meaning, scalar_text

_MOST_CASES = 5_000
_OTHER = "something else"
_TESTS = (*COMPARISONS, "in", "between", "among")


def gap_in(whens: Sequence[Formula], section: str, content: Content) -> list[str] | None:
    """What each variable is in such a case, in words, or None if there is no such case."""
    trees = [
        _flat(when.tree, f"{number}" if when.rolls else "") for number, when in enumerate(whens)
    ]
    names = list(dict.fromkeys(variable.path[0] for variable in variables_in(*trees)))
    values = [_values(name, trees, section, content) for name in names]
    tests, run = list(map(compile_expression, trees)), Program(content).trial_run()
    for case in islice(product(*values), _MOST_CASES):
        run.variables = dict(zip(names, case, strict=True))
        with suppress(Malformed):
            if not any(truth(test(run)) for test in tests):
                pairs = run.variables.items()
                return [f"{name.partition('@')[0]} is {scalar_text(v)}" for name, v in pairs]
    return None


def _flat(tree: Expression, roller: str) -> Expression:
    """Each part that cannot be looked into becomes one variable. Each roller rolls afresh."""

    def flattened(part: Expression) -> Expression:
        if isinstance(part, Operation) and part.operator in ("dice", "range", "die"):
            return Variable((f"{written(part, {})}@{roller}",))
        is_opaque = isinstance(part, Variable | Quantified) or (
            isinstance(part, Operation)
            and (
                part.operator == "host"
                or part.operator.endswith("()")
                or (part.operator == "in" and isinstance(part.operands[1], Variable))
            )
        )
        return Variable((written(part, {}),)) if is_opaque else as_word(part)

    return rewritten(tree, flattened)


def _values(name: str, trees: list[Expression], section: str, content: Content) -> list[Any]:
    parts = (part for tree in trees for part in subexpressions(tree))
    tests = [p for p in parts if isinstance(p, Operation) and p.operator in _TESTS]
    tests = [test for test in tests if any(v.path == (name,) for v in variables_in(test))]
    constants = [
        meaning(p.text) for t in tests for p in subexpressions(t) if isinstance(p, Constant)
    ]
    if words := [value for value in constants if isinstance(value, str)]:
        return _words(name, content) or [*words, _OTHER]
    numbers = [value for value in constants if is_number(value) and not isinstance(value, bool)]
    if name.startswith("visits.") or numbers or (tests and not constants):
        # Counts are the usual case, so it goes below 0 only if a condition does.
        is_signed = any(
            isinstance(p, Operation) and p.operator == "negative"
            for t in tests
            for p in subexpressions(t)
        )
        near = {number + step for number in numbers or [1] for step in (-1, 0, 1)}
        near |= {-number for number in near if is_signed}
        return sorted(n for n in near if is_signed or n >= (name == f"visits.{section}"))
    return [False, True]


def _words(name: str, content: Content) -> list[Any]:
    """All that the files can set a variable to, or nothing if that is not known."""
    effects = (effects for symbol in content.generators for effects in symbol.effects)
    changes = [change for some in effects for _, change in some.assignments]
    values = [as_word(c.value) for c in changes if ".".join(c.target.path) == name]
    is_hosts = name.partition(".")[0] in {*content.saved, *(p[0] for p in content.settings.host)}
    words = [value.text for value in values if isinstance(value, Constant)]
    if is_hosts or not values or len(words) < len(values):
        return []
    return [*filter(None, [value_at(content.settings.variables, name)]), *words]
