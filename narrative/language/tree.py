"""What rule text is made of, once parsed."""

from collections.abc import Iterator
from typing import NamedTuple, TypeAlias

Parts: TypeAlias = "tuple[str | Tag | Action, ...]"


class Step(NamedTuple):
    """What follows a dot in a tag: a modifier or a field."""

    name: str
    arguments: "tuple[Parts, ...]" = ()


class Tag(NamedTuple):
    """A tag: `#[actions]name.step.step#`. One that holds only actions has no name."""

    name: str | None
    steps: tuple[Step, ...] = ()
    actions: "tuple[Action, ...]" = ()
    source: str = ""


class Save(NamedTuple):
    """An action that saves: `[key:value,value]`."""

    key: str
    values: "tuple[Parts, ...]"
    source: str


class Pop(NamedTuple):
    """An action that takes back a save: `[key:POP]`."""

    key: str
    source: str


class Silent(NamedTuple):
    """An action that is expanded for its saves alone: `[#rule#]`."""

    parts: Parts
    source: str


Action: TypeAlias = Save | Pop | Silent


class Malformed(Exception):
    """Rule text or an expression that cannot be read. The caller knows where it stands."""

    def __init__(self, message: str, fix: str = "", snippet: str = "") -> None:
        self.message, self.fix, self.snippet = message, fix, snippet


def is_plain(text: str) -> bool:
    return "#" not in text and "[" not in text and "\\" not in text


def walk(parts: Parts) -> Iterator[Tag | Action]:
    """Every tag and action, those inside others included."""
    for part in parts:
        if isinstance(part, str):
            continue
        if isinstance(part, Tag):
            inner = [part.actions, *(value for step in part.steps for value in step.arguments)]
        elif isinstance(part, Save):
            inner = list(part.values)
        else:
            inner = [part.parts] if isinstance(part, Silent) else []
        yield part
        for nested in inner:
            yield from walk(nested)
