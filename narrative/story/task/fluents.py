"""The names of what a story's world holds, and the form in which a state holds it."""

from typing import Any, TypeAlias

from narrative.language.tree import Malformed

_MOST_ITEMS = 20_000
# A variable, or a field of one of the cast, as in ("hero", "at").
Fluent = tuple[str, ...]
THE_END = ("theEnd",)
# The value of each slot. Where only a few slots matter, a dict stands in.
Values: TypeAlias = tuple[Any, ...]


def frozen(value: Any) -> Any:
    """A value as a state holds it."""
    if not isinstance(value, list | tuple):
        return value
    left = _MOST_ITEMS

    def freeze(item: Any) -> Any:
        nonlocal left
        if (left := left - 1) < 0:
            message = f"a list in this story grows too long, past {_MOST_ITEMS:,} items"
            raise Malformed(message, "Add to it one item at a time, and take items out again.")
        return tuple(map(freeze, item)) if isinstance(item, list | tuple) else item

    return freeze(value)


def is_private(path: Fluent) -> bool:
    """The ending and the engine's own marks, which no host variable sets or sees."""
    return path == THE_END or path[0].startswith("$")


def is_call(path: Fluent) -> bool:
    """Whether it stands for the answer of a host's function, and so is no variable."""
    return path[-1].endswith(")")
