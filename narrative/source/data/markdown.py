"""Finds the tables in a Markdown text, and the numbered lines of a table copied from a book."""

import re
from typing import NamedTuple

from narrative.source.data.rolls import ROLL, dice_in

MARKDOWN_ENDINGS = (".md", ".markdown")
_RULER = r"\|? *:?[-–—]+:? *(?:\| *:?[-–—]+:? *)*\|?"
_QUOTE_MARKS = r"^[ \t>]*"


class Grid(NamedTuple):
    """One table: the heading above it, and each line's number with its cells."""

    title: str
    lines: list[tuple[int, list[str]]]


def has_ruler(text: str) -> bool:
    """Whether it has the line of dashes that Markdown puts under a table's headings."""
    lines = (line.strip() for line in text.split("\n", 50)[:50])
    return any("|" in line and re.fullmatch(_RULER, line) for line in lines)


def plain(cell: str) -> str:
    """A heading or a number, less the marks that make it bold or slanted."""
    return re.sub(r"^([*_`]+)(.+?)\1$", r"\2", cell.strip()).strip()


def pipe_tables(text: str) -> list[Grid]:
    lines = [re.sub(_QUOTE_MARKS, "", line).strip() for line in _without_code(text).split("\n")]
    tables, title, at = [], "", 0
    while at < len(lines):
        end = at
        while end < len(lines) and "|" in lines[end]:
            end += 1
        rows = range(at, end)
        ruler = next((row for row in rows[1:] if re.fullmatch(_RULER, lines[row])), None)
        if ruler is not None or (len(rows) > 1 and all(lines[row][0] == "|" for row in rows)):
            first = at if ruler is None else ruler - 1
            headings = [plain(cell) for cell in _cells(lines[first], 0)]
            body = [row for row in range(first + 1, end) if not re.fullmatch(_RULER, lines[row])]
            cells = [(row + 1, _cells(lines[row], len(headings))) for row in body]
            tables.append(Grid(title, [(first + 1, headings), *(c for c in cells if any(c[1]))]))
        elif heading := re.fullmatch(r"#{1,6} +(.*?)[ #]*|\*\*(.+)\*\*", lines[at]):
            title = plain(heading[1] or heading[2] or "")
        at = max(end, at + 1)
    return tables


def _without_code(text: str) -> str:
    """Comments and fenced code become blank lines, so that the rest keep their numbers."""
    hidden = r"(?ms)<!--.*?(?:-->|\Z)|^ *(```|~~~).*?(?:^ *\1|\Z)"
    return re.sub(hidden, lambda found: "\n" * found[0].count("\n"), text)


def _cells(line: str, wanted: int) -> list[str]:
    line = re.sub(r"^\||(?<!\\)\|$", "", line)
    cells = re.split(r"(?<!\\)\|", line)
    if wanted and len(cells) > wanted:  # The bars of #a|b# and [[page|label]] part no cells.
        within = r"#[^#\s|][^#]*[^#\s|]#|\[\[[^\]]*\]\]"
        kept = re.sub(within, lambda found: re.sub(r"(?<!\\)\|", r"\\|", found[0]), line)
        cells = re.split(r"(?<!\\)\|", kept)
    return [cell.replace("\\|", "|").strip() for cell in cells]


def numbered_table(text: str) -> Grid | None:
    """Lines such as `1-3 Goblins`, perhaps under a heading such as `d6 Encounter`."""
    lines: list[tuple[int, list[str]]] = []
    above: list[tuple[int, str]] = []
    loose = 0
    for number, line in enumerate(map(str.strip, text.split("\n")), 1):
        if row := re.fullmatch(
            rf"(?:[-*] +)?\**({ROLL})\**(?:[.:)]\** *| +[-–—] +|\s+)(\S.*)", line
        ):
            lines.append((number, [row[1], row[2]]))
        elif line and not lines:
            above.append((number, line))
        elif line:  # A long entry, which the page has wrapped.
            lines[-1][1][1] += f" {line}"
            loose += 1
    if len(lines) < 2 or loose > 3 * len(lines):
        return None
    number, heading = above[-1] if above else (lines[0][0], "")
    first, rest = [*heading.split(None, 1), "", ""][:2]
    headings = (
        [first, rest or "text"] if dice_in(first) or first.lower() == "roll" else ["roll", "text"]
    )
    return Grid("", [(number, headings), *lines])
