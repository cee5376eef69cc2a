"""Draws a word as SVG, scaled to fit its picture."""

import math
import re
from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from narrative.engine.model.builder import Builder
from narrative.engine.model.keys import AMOUNT, TEXT, TEXTS, Key
from narrative.engine.runtime.run import Run
from narrative.errors import did_you_mean
from narrative.kinds.lsystem.colours import COLOURS
from narrative.kinds.lsystem.rewriting import Word
from narrative.source.nodes import Node
from narrative.source.scalars import is_number, meaning

DRAW_KEYS = {
    "angle": Key("Degrees that + and - turn. 90 by default.", AMOUNT),
    "heading": Key("Degrees clockwise from straight up, at the start.", AMOUNT),
    "jitter": Key("The most degrees by which each turn may be off.", AMOUNT),
    "width": Key("The width of a line, in pixels. 2 by default.", AMOUNT),
    "size": Key("The picture's width and height. 800 by default.", AMOUNT),
    "forward": Key("The letters that draw a line. F and G by default.", TEXT),
    "colours": Key("The first is for lines; ' takes the next.", TEXTS),
    "background": Key("A colour, or none. White by default.", TEXT),
}
_USUAL = {"angle": 90, "heading": 0, "jitter": 0, "width": 2, "size": 800}
_HEX = re.compile(r"#(?:[0-9a-fA-F]{3,4}|[0-9a-fA-F]{6}|[0-9a-fA-F]{8})")
_COLOUR = re.compile(rf"{_HEX.pattern}|(?:rgb|hsl)a?\([0-9., %]+\)")
_THINNER, _MARGIN, _LETTER_COST = 0.7, 0.06, 8
Point = tuple[float, float]


class _Marks(NamedTuple):
    """A drawing: lines of points by colour and width, and dots as colour, centre and radius."""

    lines: dict[tuple[int, float], list[list[Point]]]
    dots: list[tuple[int, Point, float]]


class Turtle:
    """A turtle that draws a word. Every setting is a rule, so that a grammar can vary it."""

    def __init__(self, node: Node, builder: Builder) -> None:
        node = node if node.is_mapping else node._replace(value={})
        node.allow_keys(DRAW_KEYS)
        self.numbers = {key: builder.rule(node.child(key)) for key in _USUAL if key in node.value}
        for rule in self.numbers.values():
            if re.fullmatch(r"[-0-9.]+\.\.[-0-9.]+", text := rule.node.text()):
                raise rule.node.error("a range here goes between # marks", f'Write "#{text}#".')
        self.forward = set(given.text()) if (given := node.get("forward")) else {"F", "G"}
        colours, background = node.get("colours"), node.get("background")
        listed = [background, *(colours.as_list() if colours and colours.value else (None,))]
        self.paints = [
            n and (n.text() if _HEX.fullmatch(n.text()) else builder.rule(n)) for n in listed
        ]

    def _number(self, run: Run, key: str) -> float:
        if key not in self.numbers:
            return _USUAL[key]
        value = meaning(text := run.text(run.expand(self.numbers[key])))
        if not is_number(value) or (key in ("size", "width") and not 0 < value <= 10_000):
            raise self.numbers[key].node.error(f"'{key}' cannot be '{text}'", "Give it a number.")
        return float(value)

    def _colours(self, run: Run) -> Iterator[str]:
        for at, paint in enumerate(self.paints):
            if paint is None or isinstance(paint, str):
                yield paint or ("black" if at else "white")
            elif (
                _COLOUR.fullmatch(text := run.text(run.expand(paint)).strip())
                or text.lower() in COLOURS
            ):
                yield text
            else:
                fix = 'Use a name such as olive, or a code in quotes such as "#6b8e23".'
                raise paint.node.error(
                    f"'{text}' is not a colour", did_you_mean(text, COLOURS, fix)
                )

    def _walk(self, run: Run, word: Word) -> _Marks:
        angle, heading, jitter, width = (self._number(run, key) for key in list(_USUAL)[:4])
        marks, stack = _Marks(defaultdict(list), []), []
        here, colour = (0.0, 0.0), 0
        for at, letter in enumerate(word.letters):
            given = next(iter(word.numbers.get(at, ())), None)
            if letter in self.forward or letter == "f":
                length, turn = 1 if given is None else given, math.radians(heading % 360)
                there = here[0] + length * math.sin(turn), here[1] - length * math.cos(turn)
                if letter in self.forward:
                    lines = marks.lines[colour, round(width, 2)]
                    if not lines or lines[-1][-1] != here:
                        lines.append([here])
                    lines[-1].append(there)
                here = there
            elif letter in "+-":
                off = jitter * (2 * run.random() - 1) if jitter else 0
                heading += ((angle if given is None else given) + off) * (
                    1 if letter == "-" else -1
                )
            elif letter == "|":
                heading += 180
            elif letter == "[":
                stack.append((here, heading, width, colour))
            elif letter == "]":
                here, heading, width, colour = stack.pop()
            elif letter == "!":
                width = width * _THINNER if given is None else abs(given)
            elif letter == "'":
                colour = colour + 1 if given is None else max(int(given), 0)
            elif letter == "@":
                marks.dots.append((colour, here, 0.3 if given is None else abs(given)))
        return marks

    def draw(self, run: Run, word: Word) -> str:
        run.spend(_LETTER_COST * len(word.letters))
        (lines, dots), size = self._walk(run, word), self._number(run, "size")
        background, *colours = self._colours(run)
        points = [point for group in lines.values() for line in group for point in line]
        points += [(x + side * r, y + side * r) for _, (x, y), r in dots for side in (-1, 1)]
        xs, ys = zip(*points or [(0.0, 0.0)], strict=True)
        scale = size * (1 - 2 * _MARGIN) / (max(max(xs) - min(xs), max(ys) - min(ys)) or 1)
        left, top = (size / 2 - scale * (min(axis) + max(axis)) / 2 for axis in (xs, ys))

        def paint(colour: int) -> str:
            return colours[min(colour, len(colours) - 1)]

        def path(line: list[Point]) -> str:
            return "M" + " ".join(f"{left + x * scale:.1f},{top + y * scale:.1f}" for x, y in line)

        strokes = (
            f'<path stroke="{paint(colour)}" stroke-width="{width:g}" '
            f'd="{"".join(map(path, group))}"/>'
            for (colour, width), group in lines.items()
        )
        circles = (
            f'<circle cx="{left + x * scale:.1f}" cy="{top + y * scale:.1f}" '
            f'r="{radius * scale:.1f}" fill="{paint(colour)}"/>'
            for colour, (x, y), radius in dots
        )
        return (
            f'<svg xmlns="http://www.w3.org/2000/svg" width="{size:g}" height="{size:g}" '
            f'viewBox="0 0 {size:g} {size:g}">'
            f'<rect width="100%" height="100%" fill="{background}"/>'
            f'<g fill="none" stroke-linecap="round" stroke-linejoin="round">{"".join(strokes)}</g>'
            f"{''.join(circles)}</svg>"
        )
