"""Where chance comes from. The global `random` module's state is never touched."""

import os
from collections.abc import Callable
from random import Random
from typing import Protocol

from narrative.errors import NarrativeError

Seed = int | str
Draw = Callable[[], float]


class Rng(Protocol):
    """A source of chance that a host supplies."""

    def random(self) -> float: ...


_unseeded = Random()
unseeded_draw: Draw = _unseeded.random
if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_unseeded.seed)


def seed_text(seed: Seed | None) -> str:
    """7 and "7" are one seed, so the command line and Python agree. None makes a new one."""
    if seed is None:
        return os.urandom(12).hex()
    if isinstance(seed, str):
        return seed
    if not hasattr(seed, "__index__"):
        raise NarrativeError(f"a seed is a whole number or text, not {type(seed).__name__}")
    number = seed.__index__()
    return str(number) if number.bit_length() < 10_000 else hex(number)


class _Stream(Random):
    """A generator that knows its seed, so that a `$key` can start a stream of its own."""

    origin: str


def stream(seed: str, index: int | str) -> Draw:
    """The draws of a seed's text number `index`. Frozen: users' seeds and saves depend on it.

    Python promises that `random()` keeps its sequence for a given bytes seed.
    """
    source = _Stream(f"{index}:{seed}".encode("utf-8", "surrogatepass"))
    source.origin = seed
    return source.random


def keyed_stream(seed: str, key: str) -> Draw:
    return stream(seed, f"key {len(key)} {key}")


def seed_behind(draw: Draw) -> str | None:
    source = getattr(draw, "__self__", None)
    return source.origin if isinstance(source, _Stream) else None
