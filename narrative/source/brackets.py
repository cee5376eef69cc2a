"""Finds where an expression in a tag ends, for the readers of both YAML and rules."""

import re

_LONGEST = 5_000
_PIECES = r""""[^"]*"|(?<!\w)'[^']*'|“[^”]*”|‘[^’]*’|[()|]"""


def expression_end(text: str, start: int) -> int | None:
    """Just past the bracket that closes the one at `start`. A bare | makes it a choice instead."""
    depth = 0
    for piece in re.compile(_PIECES).finditer(text, start, start + _LONGEST):
        if piece[0] == "|" and text[piece.start() - 1 : piece.end() + 1].count("|") == 1:
            return None
        depth += (piece[0] == "(") - (piece[0] == ")")
        if not depth:
            return piece.end()
    return None
