"""The functions that a host lets expressions call."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any

from narrative.engine.runtime.run import Run
from narrative.engine.runtime.values import Record
from narrative.errors import NarrativeError, Problem
from narrative.source.nodes import Node
from narrative.source.scalars import typed

Functions = Mapping[str, Callable[..., Any]]
# As in `inspect`, which is slow to import.
_COROUTINE = 0x80


class HostFunctions:
    """Those that are registered, and the stand-ins that a file declares for use without a host."""

    def __init__(
        self, registered: Functions, declared: Mapping[str, Node], report: Callable[[Problem], None]
    ) -> None:
        for name, function in registered.items():
            if not (isinstance(name, str) and name.isidentifier() and callable(function)):
                fix = "Write it like: functions={'has_item': has_item}"
                raise NarrativeError(f"{name!r} is not the name of a function", fix=fix)
            if getattr(getattr(function, "__code__", None), "co_flags", 0) & _COROUTINE:
                raise NarrativeError(f"{name}() is async, and a text cannot wait for it")
        self._registered, self._declared, self._report = registered, declared, report

    @property
    def names(self) -> list[str]:
        return [*self._registered, *self._declared]

    def call(self, run: Run, name: str, values: Sequence[Any]) -> Any:
        """A trial run never reaches the host, which may not be ready, or may act on a call."""
        if name in self._registered and not run.is_quiet:
            value = self._registered[name](*[_as_data(run, value) for value in values])
            return None if callable(value) else value
        if (node := self._declared.get(name)) and not run.is_quiet:
            fix = "In a game, pass it to load() in functions=."
            self._report(node.key_warning(f"no program provides {name}(), so this stands in", fix))
        return typed(node.value) if node else None


def _as_data(run: Run, value: Any) -> Any:
    """A list is copied, so that the host cannot change the grammar's own."""
    return run.settled(value, 0) if isinstance(value, Record | list | str) else value
