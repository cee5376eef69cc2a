"""Compares names without regard to case, accents or punctuation, and finds banned words."""

import re
import unicodedata
from collections.abc import Iterable
from functools import cache
from typing import Any

from narrative.source.files import bundled

# Letters whose accent Unicode does not split off.
_BARE = str.maketrans({"ø": "o", "ł": "l", "đ": "d", "ð": "d", "ı": "i", "æ": "ae", "œ": "oe"})


class _Folding(dict[int, str]):
    """A table for `str.translate`, which fills itself in."""

    def __missing__(self, code: int) -> str:
        letters = unicodedata.normalize("NFKD", chr(code).casefold()).casefold().translate(_BARE)
        self[code] = "".join(c for c in letters if c.isalnum() or c == "\n" or _is_vowel_sign(c))
        return self[code]


def _is_vowel_sign(char: str) -> bool:
    """In Indic scripts and Thai, marks are vowels, not accents."""
    return unicodedata.category(char).startswith("M") and not unicodedata.combining(char)


_FOLDING = _Folding()


def fold(text: str) -> str:
    return text.lower() if text.isascii() and text.isalpha() else text.translate(_FOLDING)


class Banned:
    """A list of substrings that no name may hold. An entry `=word` bans only a whole word."""

    def __init__(self, entries: Iterable[str]) -> None:
        entries = list(entries)
        self._words = {fold(entry) for entry in entries if entry.startswith("=")}
        stems = {fold(entry) for entry in entries if not entry.startswith("=")} - {""}
        self._search = re.compile(_as_tree(stems) if stems else "(?!)").search

    def holds(self, name: str, folded: str) -> bool:
        if folded in self._words or self._search(folded):
            return True
        return not name.isalpha() and not self._words.isdisjoint(
            map(fold, re.split(r"[ '’-]", name))
        )


def _as_tree(stems: Iterable[str]) -> str:
    """A pattern that shares prefixes, which is many times quicker than one branch a stem."""
    tree: dict[str, Any] = {}
    for stem in sorted(stems):
        node = tree
        for char in stem[:100]:
            node = node.setdefault(char, {})
        node[""] = {}

    def pattern(node: dict[str, Any]) -> str:
        if "" in node:
            return ""
        branches = [re.escape(char) + pattern(after) for char, after in node.items()]
        return branches[0] if len(branches) == 1 else f"(?:{'|'.join(branches)})"

    return pattern(tree)


@cache
def banned_with(own: tuple[str, ...]) -> Banned:
    default = bundled("corpora/banned.txt").read_text(encoding="utf-8").split("\n")
    return Banned([*default, *own])
