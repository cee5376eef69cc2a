"""The names of what a story's world holds, and the form in which a state holds it."""

from typing import Any, TypeAlias

# A variable, or a field of one of the cast, as in ("hero", "at").
Fluent = tuple[str, ...]
THE_END = ("theEnd",)
# The value of each slot. Where only a few slots matter, a dict stands in.
Values: TypeAlias = tuple[Any, ...]


def frozen(value: Any) -> Any:
    """A value as a state holds it."""
    return tuple(map(frozen, value)) if isinstance(value, list | tuple) else value


def is_private(path: Fluent) -> bool:
    """The ending and the engine's own marks, which no host variable sets or sees."""
    return path == THE_END or path[0].startswith("$")
