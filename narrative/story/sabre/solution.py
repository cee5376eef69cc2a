"""Reads a solution: one action a line, with its reasons under it behind bars."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from narrative.errors import Location, NarrativeError, did_you_mean
from narrative.source.nodes import Document
from narrative.story.sabre.problem import GroundProblem
from narrative.story.task.actions import Action, Explanation, PlanStep, Precondition
from narrative.story.task.terms import Fixed

_LINE = re.compile(r"(?P<bars>[\s|]*)(?P<name>\w+)\s*\((?P<inside>.*)\)\s*;?\s*")
_DEEPEST = 30


class _Line(NamedTuple):
    """One line of a solution. `level` counts its bars."""

    level: int
    name: str
    arguments: list[str]
    location: Location


class Solution:
    """A plan that was read from a file. `places` holds where each step was written, by `id`."""

    def __init__(self, name: str, text: str, problem: GroundProblem) -> None:
        self.problem, self.document = problem, Document(name, text)
        self.places: dict[int, Location] = {}
        self._lines = list(self._read(text))[::-1]
        self.plan = self._moves(0)
        if not self._lines:
            place = self.document.location(len(text.rstrip()))
            raise NarrativeError("the solution has no last 'goal' line", place, "Add: goal(True)")
        if len(self._lines) > 1:
            raise NarrativeError("this comes after the last 'goal' line", self._lines[-2].location)

    def _read(self, text: str) -> Iterator[_Line]:
        # Comments are blanked, not cut, so that every offset stays true.
        bare = re.sub(r"(?s)//[^\n]*|/\*.*?\*/", lambda m: re.sub(r"[^\n]", " ", m[0]), text)
        for line, start in zip(bare.split("\n"), self.document.line_starts, strict=False):
            if not line.strip():
                continue
            if not (found := _LINE.fullmatch(line)) or found["bars"].count("|") > _DEEPEST:
                fix = "Write an action, as in walk(Ann, Home), or a goal line."
                raise NarrativeError("this line cannot be read", self.document.location(start), fix)
            arguments = [part.strip() for part in found["inside"].split(",") if part.strip()]
            place = self.document.location(start + found.start("name"))
            yield _Line(found["bars"].count("|"), found["name"], arguments, place)

    def _moves(self, level: int) -> tuple[PlanStep, ...]:
        """Reads up to the goal line that closes them, and leaves that."""
        lines, moves = self._lines, []
        while lines and lines[-1].level >= level:
            if lines[-1].level > level:
                raise NarrativeError("this line has too many bars", lines[-1].location)
            if lines[-1].name == "goal":
                break
            line, reasons = lines.pop(), []
            action = self._action(line)
            while lines and lines[-1].level > level:
                rest = self._moves(level + 1)
                if not lines or lines[-1].level != level + 1:
                    fix = "End it with a line such as: | goal(Ann, True)"
                    raise NarrativeError(
                        "a reason for this action is not closed", line.location, fix
                    )
                reasons.append(Explanation(self._character(lines.pop()), rest))
            moves.append(PlanStep(action, tuple(reasons)))
            self.places[id(moves[-1])] = line.location
        return tuple(moves)

    def _character(self, line: _Line) -> int:
        characters, name = self.problem.declared.characters, "".join(line.arguments[:1])
        if name not in characters:
            fix = did_you_mean(name, characters, "Write it like: goal(Ann, True)")
            raise NarrativeError("this goal line names no character", line.location, fix)
        return characters.index(name)

    def _action(self, line: _Line) -> Action:
        schemas = self.problem.schemas
        if line.name not in schemas:
            fix = did_you_mean(line.name, schemas)
            raise NarrativeError(f"there is no action '{line.name}'", line.location, fix)
        schema = schemas[line.name]
        if len(line.arguments) != len(schema.parameters):
            message = f"'{line.name}' takes {len(schema.parameters)} arguments"
            raise NarrativeError(message, line.location)
        for given, (_, members) in zip(line.arguments, schema.parameters, strict=True):
            if given not in map(str, members):
                fix = did_you_mean(given, map(str, members))
                fix = fix or f"Use one of: {', '.join(map(str, members))}."
                raise NarrativeError(
                    f"'{line.name}' cannot take '{given}' there", line.location, fix
                )
        among = {
            name: [m for m in members if str(m) == given]
            for given, (name, members) in zip(line.arguments, schema.parameters, strict=True)
        }
        # If it cannot be grounded, the validator should still report the steps in order.
        never = Precondition(Fixed(False), "a condition that can never hold")
        roles = dict(zip(schema.roles, line.arguments, strict=True))
        return next(
            self.problem.grounder.ground(schema, among),
            Action(schema.event, roles, None, [never], {}),
        )
