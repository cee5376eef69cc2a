"""Keeps a session's copy of a host's dictionary in step with the dictionary itself.

An effect never changes what a host owns, so it is made on a copy. Each field of that copy then
holds whatever was written last, by the effect or by the host.
"""

from collections import deque
from copy import copy
from typing import Any, NamedTuple

Fields = dict[Any, Any]


class Followed(NamedTuple):
    """A host's dictionary, and what it held when it was last looked at."""

    source: Fields
    seen: Fields


def snapshot(source: Fields, own: Fields) -> Fields:
    """What `own` shares with `source` is live already, so only the rest is copied."""
    seen = dict(source)
    for key, value in source.items():
        if own.get(key) is value:
            continue
        if isinstance(value, dict) and isinstance(own.get(key), dict):
            seen[key] = snapshot(value, own[key])
        elif isinstance(value, dict | list | set | deque):
            seen[key] = copy(value)
    return seen


def differ(one: Any, other: Any) -> bool:
    try:
        return one is not other and bool(one != other)
    except (ValueError, TypeError):  # An array has no single answer.
        return True


def merged(source: Fields, seen: Fields, own: Fields) -> Fields:
    """`own`, with what the host has changed since `seen`."""
    result = own.copy()
    for key in seen.keys() - source.keys():
        result.pop(key, None)
    for key, value in source.items():
        if key not in seen or own.get(key) is seen[key]:
            result[key] = value
        elif all(isinstance(side, dict) for side in (value, seen[key], own.get(key))):
            result[key] = merged(value, seen[key], own[key])
        elif differ(value, seen[key]):
            result[key] = value
    return result
