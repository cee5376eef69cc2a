"""One HTML file that holds a work, and the engine that runs it."""

import json
import re
from base64 import b64encode
from collections.abc import Mapping
from contextlib import suppress
from hashlib import sha256
from html import escape
from typing import Any

from narrative import Grammar, NarrativeError
from narrative.web.packs import compressed, script
from narrative.web.views import PageViews
from narrative.web.work import credits_of, work_of

# Where the engine's files go. The studio that needs no server puts them there itself.
ENGINE = "<!--engine-->"


def _block(name: str, data: bytes) -> str:
    return f'<script type="text/plain" data-file="{name}">{b64encode(data).decode()}</script>\n'


def with_engine(page: str, files: Mapping[str, bytes]) -> str:
    blocks = (
        _block(n, data if n.endswith(".pack") else compressed(data)) for n, data in files.items()
    )
    return page.replace(ENGINE, "".join(blocks))


def _program() -> str:
    """A page cannot import from files beside it, so its modules are joined."""
    modules = map(script, ("elements.js", "engine.js", "page.js"))
    return re.sub(r"(?m)^import .*\n|^export ", "", "\n".join(modules))


def page_for(
    grammar: Grammar, symbol: str | None, seed: str, given: Mapping[str, Any], notices: str
) -> str:
    """The page, less the engine. `given` holds the variables and how the grammar was loaded."""
    work, pack = work_of(grammar, symbol, given)
    views, turn = PageViews(work, grammar), None
    first: dict[str, Any] = {"seed": seed, "title": work.title, "shown": views.show(seed)}
    if views.game:
        with suppress(NarrativeError):  # A story may need what only its origin sets.
            turn = views.turn(seed)
    first |= {"turn": turn if turn and turn["choices"] else None}
    program = _program()
    parts = {
        "language": [*grammar.languages, "en"][0].replace("_", "-"),
        "title": escape(work.title),
        "hash": b64encode(sha256(program.encode()).digest()).decode(),
        "style": script("page.css"),
        "first": json.dumps(first | {"playsFirst": views.is_conversation}).replace("<", "\\u003c"),
        "program": program,
        "notices": escape(credits_of(grammar) + notices),
        "work": _block("work.pack", pack),
    }
    return re.sub(r"\{\{(\w+)\}\}", lambda name: parts[name[1]], script("page.html"))
