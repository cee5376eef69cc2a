"""The bounds that keep a runaway grammar from hanging its host."""

from typing import NamedTuple


class Limits(NamedTuple):
    """The bounds on a file's size and nesting, and on one text's depth, length and work."""

    file_bytes: int = 50_000_000
    nesting: int = 100
    depth: int = 2_000
    characters: int = 20_000_000
    expansions: int = 20_000_000


def how_to_raise(limit: str) -> str:
    return f"If this is intended, raise the limit: --limit {limit}=N, or Limits({limit}=N)."
