"""A line as it is written, and as it is said."""

import json
import re
from collections.abc import Mapping, Sequence
from functools import lru_cache
from hashlib import blake2b
from typing import Any, NamedTuple

from narrative.engine.runtime.rule import Rule
from narrative.source.nodes import Node

DIGITS = 10
# The form of a line in a save.
LINE = {"text": str, "id": str, "speaker": str | None, "fields": dict}


class Line(NamedTuple):
    """A text with what a game needs to present it: an id, a speaker and the writer's fields."""

    text: str
    id: str
    speaker: str | None
    fields: dict[str, Any]

    def __str__(self) -> str:
        return f"{self.speaker}: {self.text}" if self.speaker else self.text


class Cue(NamedTuple):
    """A line as it is written, with its tags still in it."""

    node: Node
    text: str
    rule: Rule | None = None
    """The rule that makes its text. If that is a lone tag, the line is whatever the tag picks."""
    given_id: str = ""
    speaker: str = ""
    fields: Mapping[str, Any] = {}
    section: str = ""
    """The part of its generator that it belongs to, such as a node or an event."""


@lru_cache(maxsize=4096)
def digest(text: str) -> str:
    return blake2b(text.encode("utf-8", "surrogatepass"), digest_size=DIGITS // 2).hexdigest()


def line_id(symbol: str, cue: Cue, speaker: str) -> str:
    """Frozen, since recordings are named by it. Each speaker of the same words has their own."""
    stem = re.sub(r"[^\w-]+", "_", symbol)[:60]
    return cue.given_id or f"{stem}-{digest(cue.text)}{digest(speaker)[:4] if speaker else ''}"


def speaker_of(cues: Sequence[Cue]) -> str:
    return next((cue.speaker for cue in cues if cue.speaker), "")


def digest_in(given_id: str) -> str:
    """If a `$id` is a copy of an id that followed from a text, the digest of that text."""
    found = re.search(rf"-([0-9a-f]{{{DIGITS}}})(?:[0-9a-f]{{4}})?$", given_id)
    return found[1] if found else ""


def as_written(value: Any) -> str:
    """A list of wordings is shown as the choice that it is."""
    if isinstance(value, list):
        return "#" + "|".join(map(as_written, value)) + "#"
    return str(value) if isinstance(value, str) else json.dumps(value, ensure_ascii=False)


def text_of(lines: Sequence[Line]) -> str:
    return "\n".join([str(line) for line in lines if line.text])
