"""Tests many conditions at once, as one Python function that reads each variable only once.

Conditions that start alike share their tests. As with rules, content reaches the function only
as globals. Where a value is unusual, or reading it could draw, the tree gives up, and the caller
tests each condition in the ordinary way, with the ordinary errors.
"""

from collections.abc import Callable, Collection, Sequence
from enum import Enum
from functools import partial
from math import nan
from typing import Any

from narrative.engine.expressions.formulas import Formula, compile_expression
from narrative.engine.expressions.operators import LISTS, truth
from narrative.engine.runtime.run import Run
from narrative.engine.runtime.values import MISSING, Record, host_field
from narrative.language import expressions
from narrative.language.expressions import Constant, Expression, Operation, Quantified, Variable
from narrative.source.scalars import meaning

_NUMBERS = (int, float, bool)
_SCALARS = frozenset((*_NUMBERS, str))
_MOST_SHARED_LEVELS = 4


class _Unsure(Exception):
    """The signal that the conditions must be tested one at a time."""


def fits_a_tree(formula: Formula) -> bool:
    is_quantified = any(
        isinstance(part, Quantified) for part in expressions.subexpressions(formula.tree)
    )
    return not (is_quantified or formula.is_unforeseeable) and formula.names.isdisjoint(
        formula.siblings
    )


def _peek(run: Run, path: tuple[str, ...]) -> Any:
    if len(run.saved.get(path[0], ())) > 2:
        raise _Unsure
    value = run.variable(path[0])
    if len(path) == 1 and type(value) in _SCALARS:
        return value
    for name in path[1:]:
        if not isinstance(value, Record):
            value = host_field(value, name)
        elif type(value) is Record and (name in value.values or name not in value.rules):
            value = value.values.get(name, MISSING)
        else:
            raise _Unsure
    if isinstance(value, Record) or (type(value) is list and Record in map(type, value)):
        raise _Unsure
    return None if value is MISSING else value


def _as_key(words: Collection[Any], value: Any) -> Any:
    """What `==` finds equal to just the constants, among `words`, that the value equals."""
    if type(value) is str:
        return value if value in words else meaning(value)
    if value is None or type(value) in _NUMBERS:
        return value
    if isinstance(value, Enum):
        spellings = {word for word in (value.name, value.value) if word in words}
        if len(spellings) < 2 and all(type(word) is str for word in words):
            return next(iter(spellings), None)
    raise _Unsure


def _as_number(value: Any) -> Any:
    """Unset is NaN, which is neither less nor greater than anything."""
    if type(value) in _NUMBERS or type(value := meaning(value)) in _NUMBERS:
        return value
    if value is None:
        return nan
    raise _Unsure


def _as_members(words: Collection[Any], value: Any) -> Any:
    if value is None or isinstance(value, (*LISTS, dict)):
        return {_as_key(words, item) for item in value or ()}
    raise _Unsure


class DecisionTree:
    """A list of conditions, compiled into one function that finds those that hold."""

    def __init__(self, conditions: Sequence[Formula | None]) -> None:
        self._names: dict[str, Any] = {"peek": _peek, "truth": truth}
        self._head: list[str] = []
        self._locals: dict[object, str] = {}
        self._words: dict[str, set[Any]] = {}
        tests = [
            (index, self._tests(when) if when else []) for index, when in enumerate(conditions)
        ]
        lines = [*self._head, "o = []", *_shared(tests, 0), "o.sort()", "return o"]
        exec(
            compile("def decide(r):\n " + "\n ".join(lines), "<decision tree>", "exec"), self._names
        )
        self._decide: Callable[[Run], list[int]] = self._names["decide"]

    def passing(self, run: Run) -> list[int] | None:
        """The indexes of the conditions that hold, or None if it cannot tell."""
        try:
            return self._decide(run)
        except Exception:  # It reads ahead, so it may meet what a condition guards against.
            return None

    def _constant(self, value: Any) -> str:
        """Equal constants share a name, so that equal tests have the same source."""
        if (key := (type(value), value)) not in self._locals:
            self._locals[key] = f"k{len(self._locals)}"
            self._names[self._locals[key]] = value
        return self._locals[key]

    def _local(self, key: object, source: str) -> str:
        if key not in self._locals:
            self._locals[key] = f"v{len(self._locals)}"
            self._head.append(f"{self._locals[key]} = {source}")
        return self._locals[key]

    def _read(self, tree: Expression) -> str:
        """A variable's value, or the call that works out anything larger."""
        for part in expressions.variables_in(tree):
            name = self._local(("read", part.path), f"peek(r, {self._constant(part.path)})")
        if isinstance(tree, Variable):
            return name
        if (key := ("call", repr(tree))) not in self._locals:
            self._locals[key] = self._constant(compile_expression(tree))
        return f"{self._locals[key]}(r)"

    def _form(self, tree: Expression, form: Callable[..., Any], *words: Any) -> str:
        key = f"{form.__name__} {tree!r}"
        if key not in self._words:
            self._words[key] = set()
            bound = partial(form, self._words[key]) if words else form
            source = f"{self._constant(bound)}({self._read(tree)})"
            if isinstance(tree, Variable):
                self._local(key, source)
            else:  # Worked out when first needed, since an earlier test may guard it.
                name = self._local(key, "r")
                self._locals[key] = f"({name} if {name} is not r else ({name} := {source}))"
        self._words[key].update(words)
        return self._locals[key]

    def _number(self, tree: Expression) -> str:
        if isinstance(tree, Constant):
            return self._constant(meaning(tree.text))
        return self._form(tree, _as_number)

    def _tests(self, when: Formula) -> list[str]:
        """The narrowest go first, unless one is a call, which an earlier one may guard."""
        tests = [self._test(part) for part in expressions.conjuncts(when.tree)]
        if any("(r)" in test for test in tests):
            return tests
        return sorted(
            tests, key=lambda t: ("==" not in t, " in " not in t, "<" in t or ">" in t, t)
        )

    def _test(self, tree: Expression) -> str:
        match tree:
            case Operation("and" | "or" as sign, operands) if operands:
                return "(" + f" {sign} ".join(map(self._test, operands)) + ")"
            case Operation("not", (operand,)):
                return f"(not {self._test(operand)})"
            case Operation("==" | "!=" as sign, (Variable() | Operation() as left, Constant(text))):
                word = meaning(text)
                return f"{self._form(left, _as_key, word)} {sign} {self._constant(word)}"
            case Operation("in", (Variable() as left, Operation("list", items))) if items and all(
                isinstance(item, Constant) for item in items
            ):
                words = frozenset(meaning(item[0]) for item in items)
                return f"{self._form(left, _as_key, *words)} in {self._constant(words)}"
            case Operation("in", (Constant(text), Variable() as right)):
                word = meaning(text)
                return f"{self._constant(word)} in {self._form(right, _as_members, word)}"
            case Operation(sign, (left, right)) if sign in expressions.ORDERINGS and not any(
                isinstance(side, Constant) and type(meaning(side.text)) is str
                for side in (left, right)
            ):
                return f"{self._number(left)} {sign} {self._number(right)}"
        return self._form(tree, truth)


def _shared(tests: list[tuple[int, list[str]]], level: int) -> list[str]:
    indent, lines = " " * level, []
    if done := tuple(index for index, left in tests if not left):
        lines.append(f"{indent}o += {done}")
    groups: dict[str, list[tuple[int, list[str]]]] = {}
    for index, left in tests:
        if left:
            taken = 1 if level < _MOST_SHARED_LEVELS else len(left)
            groups.setdefault(" and ".join(left[:taken]), []).append((index, left[taken:]))
    for test, rest in groups.items():
        lines += [f"{indent}if {test}:", *_shared(rest, level + 1)]
    return lines
