"""The one graph traversal that many parts need."""

from collections.abc import Callable, Hashable, Iterable
from typing import TypeVar

Item = TypeVar("Item", bound=Hashable)


def closure(starts: Iterable[Item], following: Callable[[Item], Iterable[Item]]) -> list[Item]:
    """The starts and all that they lead to, each once, breadth first."""
    found = list(dict.fromkeys(starts))
    seen = set(found)
    for item in found:
        fresh = [new for new in dict.fromkeys(following(item)) if new not in seen]
        seen.update(fresh)
        found += fresh
    return found
