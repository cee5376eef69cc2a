"""The values that a host's variables can take, as far as a story can tell them apart."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import pairwise
from typing import Any

from narrative.language.expressions import (
    COMPARISONS,
    Constant,
    Expression,
    Operation,
    Variable,
    subexpressions,
    variables_in,
)
from narrative.source.scalars import is_number, scalar_text, typed
from narrative.story.task.fluents import Fluent

_TESTS = (*COMPARISONS, "in", "between", "among")
_FAR = 1_000_000
# An expression, with the type of each role that it can name.
Scoped = tuple[Expression, Mapping[str, str]]


class HostVariables:
    """A reader of what a story's expressions ask of the variables that its host changes."""

    def __init__(
        self,
        trees: Sequence[Scoped],
        types: Mapping[str, Sequence[str]],
        start: Mapping[Fluent, Any],
    ) -> None:
        self.trees, self.types, self.start = trees, types, start
        self.cast = {name for members in types.values() for name in members}

    def _fluents(self, variable: Variable, roles: Mapping[str, str]) -> list[Fluent]:
        first, *fields = variable.path
        if first in roles:
            return [(member, fields[0]) for member in self.types[roles[first]] if fields]
        return [variable.path[: 2 if first in self.cast else None]]

    def paths(self, named: Iterable[Fluent]) -> list[Fluent]:
        """A name stands for each of its fields that is read, and a type for each of its members."""
        starts = {(one, *path[1:]) for path in named for one in self.types.get(path[0], path[:1])}
        read = (
            f
            for tree, roles in self.trees
            for v in variables_in(tree)
            for f in self._fluents(v, roles)
        )
        own = (f for f in read if any(f[:size] in starts for size in range(1, len(f) + 1)))
        fields = (path for path in starts if len(path) > 1 and path[0] in self.cast)
        return sorted({f for f in (*own, *fields) if len(f) > 1 or f[0] not in self.cast})

    def values(self, name: str) -> list[Constant]:
        """Each that it is compared with, and one in each gap, which stands for the rest."""
        found = dict.fromkeys(value for value in self._compared(name) if value is not None)
        numbers = sorted(value for value in found if is_number(value))
        values: list[Any] = [value for value in found if isinstance(value, str)]
        values += ["anything else"] * bool(values)
        if numbers:
            gaps = [a + 1 if a + 1 < b else (a + b) / 2 for a, b in pairwise(numbers)]
            values += [numbers[0] - 1, *numbers, *gaps, numbers[-1] + 1]
        values += [True, False] * (not values or any(isinstance(v, bool) for v in found))
        return [Constant(scalar_text(value)) for value in values]

    def _compared(self, name: str) -> Iterator[Any]:
        for tree, roles in self.trees:
            for test in subexpressions(tree):
                if not (isinstance(test, Operation) and test.operator in _TESTS):
                    continue
                parts = list(subexpressions(test))
                variables = [part for part in parts if isinstance(part, Variable)]
                others = [variable for variable in variables if variable.path[-1] != name]
                if len(others) == len(variables):
                    continue
                yield from (typed(part.text) for part in parts if isinstance(part, Constant))
                is_sum = any(isinstance(p, Operation) and p.operator in "+-*/" for p in parts)
                if is_sum or (test.operator[0] in "<>" and len(variables) > 1):
                    yield from (-_FAR, 0, _FAR)
                for variable in variables if len(variables) > 1 else ():
                    yield from self._held(variable, roles)

    def _held(self, variable: Variable, roles: Mapping[str, str]) -> Iterator[Any]:
        *holders, name = variable.path
        if not holders:
            yield from self.types[roles[name]] if name in roles else [name] * (name in self.cast)
        yield from (value for path, value in self.start.items() if path[-1] == name)
