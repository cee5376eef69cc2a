"""Loads the .lark grammars, each on first use."""

import pkgutil
import sys
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from lark import Lark


@cache
def parser(name: str, *starts: str, lexer: str = "basic") -> "Lark":
    from lark import Lark

    grammar = (pkgutil.get_data(__package__, f"{name}.lark") or b"").decode()
    # Building the tables takes longer than all the rest of start-up, so they are kept beside
    # the bytecode. Lark checks that they are current, and carries on if it cannot write them.
    folder = Path(__file__).with_name("__pycache__")
    with suppress(OSError):
        folder.mkdir(exist_ok=True)
    tables = folder / f"{name}.{sys.implementation.cache_tag}.tables"
    return Lark(
        grammar,
        parser="lalr",
        lexer=lexer,
        start=list(starts or ["start"]),
        maybe_placeholders=False,
        cache=str(tables),
    )
