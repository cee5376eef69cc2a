"""Errors, warnings and the places in a file that they point at."""

import warnings
from collections.abc import Iterable, Sequence
from typing import Any, Literal, NamedTuple

_EXCERPT_WIDTH = 100


class Location(NamedTuple):
    """A place in content. Python data has no lines, so `within` names the entry instead."""

    file: str | None = None
    line: int | None = None
    column: int | None = None
    source: str = ""
    within: str = ""

    def __str__(self) -> str:
        parts = (self.file, self.line, self.column)
        return ":".join(str(part) for part in parts if part is not None) or self.within


NOWHERE = Location()


class Problem(NamedTuple):
    """One thing that is wrong with content: where it is, and what to do about it."""

    severity: Literal["error", "warning", "note"]
    message: str
    location: Location = NOWHERE
    fix: str = ""

    @property
    def file(self) -> str | None:
        return self.location.file

    @property
    def line(self) -> int | None:
        return self.location.line

    @property
    def column(self) -> int | None:
        return self.location.column

    def __str__(self) -> str:
        place = str(self.location)
        lines = [f"{place + ': ' if place else ''}{self.severity}: {self.message}"]
        lines += _excerpt(self.location)
        if self.fix:
            lines.append(f"  {self.fix}")
        return "\n".join(lines)


def _excerpt(location: Location) -> list[str]:
    if not location.source.strip():
        return []
    column = (location.column or 1) - 1
    start = column - _EXCERPT_WIDTH // 2 if column > _EXCERPT_WIDTH - 20 else 0
    window = location.source[start : start + _EXCERPT_WIDTH]
    shown = "".join(char if char.isprintable() else " " for char in window)
    number = str(location.line)
    return [f"  {number} | {shown}", f"  {' ' * len(number)} | {' ' * (column - start)}^"]


class _Located(Exception):
    """An exception that carries a `Problem`."""

    _severity: Literal["error", "warning"]

    def __init__(self, message: str, location: Location = NOWHERE, fix: str = "") -> None:
        self.problem = Problem(self._severity, message, location, fix)
        self.message, self.fix = message, fix
        self.file, self.line, self.column = location[:3]
        super().__init__(str(self.problem))

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self), self.problem[1:]


class NarrativeError(_Located):
    """Any failure. It has a `message` and a `fix`, and if known a `file`, `line` and `column`.

    Those describe the first of its `problems`. A file that does not load may have several.
    """

    _severity = "error"

    def __init__(self, message: str, location: Location = NOWHERE, fix: str = "") -> None:
        super().__init__(message, location, fix)
        self.problems = [self.problem]

    def __reduce__(self) -> tuple[Any, ...]:
        return *super().__reduce__(), {"problems": self.problems, "args": self.args}


class UsedUp(NarrativeError):
    """The error of a list that is told once, and has nothing left to tell."""


class NarrativeWarning(_Located, UserWarning):
    """A mistake that did not stop the text. It has the same attributes as an error."""

    _severity = "warning"


def all_of(errors: Sequence[NarrativeError]) -> NarrativeError:
    """One error that lists the problems of all of these, in the order of their lines."""
    problems = list(dict.fromkeys(problem for error in errors for problem in error.problems))
    problems.sort(key=lambda p: (p.file or "", p.line or 0))
    joint = NarrativeError(*problems[0][1:])
    joint.problems, joint.args = problems, ("\n\n".join(map(str, problems)),)
    return joint


def warn_of(problems: Iterable[Problem]) -> None:
    for problem in problems:
        warnings.warn(NarrativeWarning(*problem[1:]), stacklevel=1)


def nearest(word: str, known: Iterable[str]) -> str | None:
    """The known name that `word` is most likely a slip for."""
    from difflib import get_close_matches

    wanted = word.strip().casefold()[:200]
    # Narrowing by length and by an end letter keeps this quick among thousands of names.
    similar = {
        folded: name
        for name in known
        if abs(len(name) - len(wanted)) <= 4
        and ((folded := name.casefold())[:1] == wanted[:1] or folded[-1:] == wanted[-1:])
    }
    matches = get_close_matches(wanted, similar, n=1, cutoff=0.65)
    return similar[matches[0]] if matches else None


def did_you_mean(word: str, known: Iterable[str], otherwise: str = "") -> str:
    match = nearest(word, known)
    return otherwise if match is None else f"Did you mean '{match}'?"


def shorten(text: str, width: int = 60) -> str:
    line = text[: width + 1].replace("\n", " ")
    return line if len(line) <= width else line[: width - 3] + "..."


def one_slip(typed: str, meant: str) -> bool:
    """Whether one letter is added, left out, changed, or swapped with the next."""
    while typed[:1] == meant[:1] != "":
        typed, meant = typed[1:], meant[1:]
    swapped = typed[1:2] + typed[:1] + typed[2:]
    return meant in (typed[1:], swapped) or meant[1:] in (typed, typed[1:])
