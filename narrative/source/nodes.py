"""Plain data that remembers where in its file each value was written."""

import json
import re
from bisect import bisect_right
from collections.abc import Collection, Iterator, Sequence
from functools import cached_property
from itertools import accumulate
from typing import Any, NamedTuple

from narrative.errors import Location, NarrativeError, Problem, all_of, did_you_mean, shorten
from narrative.limits import how_to_raise

Trail = tuple[str | int, ...]


class Numeral(str):
    """A JSON or Python number, as typed. tracery.js tells these from text."""


class Document:
    """A file's data. Positions are worked out only when a message or a trace needs one."""

    # What had to be left out to read the rest. A document that has any is fit only to report on.
    errors: Sequence[NarrativeError] = ()
    is_yaml = False

    def __init__(self, name: str | None, text: str = "", data: Any = None) -> None:
        self.name = name
        self.text = text
        self.data = data
        self.warnings: list[Problem] = []

    @property
    def root(self) -> "Node":
        return Node(self, (), self.data)

    def offset(self, trail: Trail, *, of_key: bool = False) -> int | None:
        """Where the value at `trail`, or its key, starts in the text."""
        return None

    @cached_property
    def line_starts(self) -> list[int]:
        return [0, *accumulate(len(line) + 1 for line in self.text.split("\n"))]

    def location(self, offset: int) -> Location:
        line = bisect_right(self.line_starts, min(offset, len(self.text)))
        start, end = self.line_starts[line - 1 : line + 1]
        return Location(self.name, line, offset - start + 1, self.text[start : end - 1])

    def warn(self, offset: int, message: str, fix: str = "") -> None:
        self.warnings.append(Problem("warning", message, self.location(offset), fix))


class Node(NamedTuple):
    """One value of a document: text, a list or a mapping."""

    document: Document
    trail: Trail
    value: Any

    def __repr__(self) -> str:
        return f"<Node at {self.location}>"

    @property
    def is_list(self) -> bool:
        return isinstance(self.value, list)

    @property
    def is_mapping(self) -> bool:
        return isinstance(self.value, dict)

    @property
    def location(self) -> Location:
        return self._at(self.document.offset(self.trail))

    @property
    def key_location(self) -> Location:
        return self._at(self.document.offset(self.trail, of_key=True))

    def locate(self, snippet: str) -> Location:
        """Where `snippet` stands in this text, or the text's start if escapes hide it."""
        return self._at(self.offset_of(snippet))

    def offset_of(self, snippet: str) -> int | None:
        start = self.document.offset(self.trail)
        if start is not None and isinstance(self.value, str):
            # Quoting and indentation make the source longer than the value.
            end = start + 2 * len(self.value) + 40 * (self.value.count("\n") + 1)
            if snippet in self.value:
                found = self.document.text.find(snippet, start, end)
                if found < 0:  # Quotes may have been escaped, but not what comes before them.
                    found = self.document.text.find(re.split("[\"']", snippet)[0], start, end)
                start = max(found, start)
        return start

    def _at(self, offset: int | None) -> Location:
        if offset is not None:
            return self.document.location(offset)
        steps = (f"[{step}]" if isinstance(step, int) else f".{step}" for step in self.trail)
        return Location(self.document.name, within="".join(steps).removeprefix("."))

    def error(self, message: str, fix: str = "") -> NarrativeError:
        """An error that points at this value, for the caller to raise."""
        return NarrativeError(message, self.location, fix)

    def key_error(self, message: str, fix: str = "") -> NarrativeError:
        return NarrativeError(message, self.key_location, fix)

    def warning(self, message: str, fix: str = "") -> Problem:
        """A warning that points at this value, for `Kind.problems`."""
        return Problem("warning", message, self.location, fix)

    def key_warning(self, message: str, fix: str = "") -> Problem:
        return Problem("warning", message, self.key_location, fix)

    def child(self, step: str | int) -> "Node":
        """The node under a key or a list's index. A key that is left out is an error."""
        try:
            return Node(self.document, (*self.trail, step), self.value[step])
        except KeyError:
            raise self.error(f"{self._label} needs the key '{step}'") from None

    def get(self, key: str) -> "Node | None":
        """The node under a key, or None if the key is left out."""
        return self.child(key) if key in self.value else None

    def entries(self, key: str) -> list[tuple[str, "Node"]]:
        """The pairs of the mapping under a key, which may be left out."""
        return list(self.child(key).items()) if key in self.value else []

    def each(self, key: str) -> list["Node"]:
        """The items of the list under a key, which may be left out."""
        return self.child(key).as_list() if key in self.value else []

    def as_list(self) -> list["Node"]:
        """The items of a list. Anything else counts as a list of one."""
        return [self.child(index) for index in range(len(self.value))] if self.is_list else [self]

    def items(self) -> Iterator[tuple[str, "Node"]]:
        if not self.is_mapping:
            fix = "Put each pair on a line of its own, indented, with a space after the colon."
            raise self.error(f"{self._label} needs 'name: value' pairs", fix)
        return ((key, self.child(key)) for key in self.value)

    def text(self) -> str:
        """The value as it was typed. A list or a mapping is an error."""
        value = self.value
        if isinstance(value, str):
            return str(value)
        if isinstance(value, list | dict):
            raise self.error(
                f"{self._label} needs text, but this is a {'list' if self.is_list else 'mapping'}",
                "If it is meant as text, put it in quotes.",
            )
        return "" if value is None else json.dumps(value)

    def one_of(self, allowed: Collection[str]) -> str:
        """The value, which must be one of these words."""
        word = self.text()
        if word not in allowed:
            choices = f"Use one of: {', '.join(allowed)}."
            message = f"{self._label} cannot be '{shorten(word)}'"
            raise self.error(message, f"{did_you_mean(word, allowed)} {choices}".strip())
        return word

    def flag(self) -> bool:
        """The value as true or false."""
        word = self.text().lower()
        if word not in ("true", "yes", "false", "no"):
            raise self.error(f"{self._label} must be true or false")
        return word in ("true", "yes")

    def whole_number(self, least: int = 0) -> int:
        """The value as an integer, which must be `least` or more."""
        digits = self.text()
        if not (digits.isdecimal() and len(digits) < 19 and int(digits) >= least):
            raise self.error(f"{self._label} must be a whole number, {least} or more")
        return int(digits)

    def allow_keys(self, known: Collection[str]) -> None:
        otherwise, errors = f"The keys allowed here are: {', '.join(known)}.", []
        for key, node in self.items():
            if key not in known:
                fix = did_you_mean(key, known, otherwise)
                errors.append(node.key_error(f"unknown key '{shorten(key)}'", fix))
        if errors:
            raise all_of(errors[:20])

    def limit_nesting(self, limit: int) -> None:
        if self.is_list or self.is_mapping:
            if len(self.trail) >= limit:
                raise too_deeply_nested(self.location, limit)
            for step, value in self.value.items() if self.is_mapping else enumerate(self.value):
                if not isinstance(value, str):
                    self.child(step).limit_nesting(limit)

    @property
    def _label(self) -> str:
        keys = [step for step in self.trail if isinstance(step, str)]
        return f"'{shorten(keys[-1])}'" if keys else "this"


def too_deeply_nested(location: Location, limit: int) -> NarrativeError:
    message = f"this is nested more than {limit:,} levels deep, the nesting limit"
    return NarrativeError(message, location, how_to_raise("nesting"))


def in_quotes(text: str) -> str:
    """`text` as a quoted YAML scalar, in whichever quotes need no escapes."""
    if '"' in text or "\\" in text:
        return "'" + text.replace("'", "''") + "'"
    return f'"{text}"'


class Excerpt(Document):
    """A part of one value that is read as a text of its own, such as an expression in a rule."""

    def __init__(self, holder: Node, text: str) -> None:
        super().__init__(holder.document.name, holder.document.text, text)
        self.holder = holder

    @property
    def root(self) -> Node:
        return Node(self, self.holder.trail, self.data)

    def offset(self, trail: Trail, *, of_key: bool = False) -> int | None:
        return self.holder.offset_of(self.data)

    def location(self, offset: int) -> Location:
        return self.holder.document.location(offset)
