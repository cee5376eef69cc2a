"""Finds the tables in a Markdown text, and the numbered lines of a table copied from a book."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from narrative.source.data.rolls import ROLL
from narrative.source.dice import DICE_SUM

MARKDOWN_ENDINGS = (".md", ".markdown")
_RULER = r"\|? *:?[-–—]+:? *(?:\| *:?[-–—]+:? *)*\|?"
_NUMBERED = rf"(?:[-*] +)?\**({ROLL})\**(?: ?(?:\. ?){{3,}}|[.:)]\** *| +[-–—] +|\s+)(\S.*)"
_QUOTE_MARKS = r"^[ \t>]*"


class Grid(NamedTuple):
    """One table: the heading above it, and each line's number with its cells."""

    title: str
    lines: list[tuple[int, list[str]]]
    # The lines among its rows that belong to none.
    strays: Sequence[int] = ()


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


def numbered_table(text: str, first_line: int = 1) -> Grid | None:
    """Lines such as `1-3 Goblins`, perhaps under a heading such as `d6 Encounter`."""
    rows: list[tuple[int, list[str]]] = []
    heading, strays = (0, ""), list[int]()
    for number, line in enumerate(text.split("\n"), first_line):
        if row := re.fullmatch(_NUMBERED, line.strip()):
            rows.append((number, [row[1], row[2]]))
        elif line.strip() and not rows:
            heading = number, line.strip()
        elif line.strip() and number - 1 not in strays and (line[0].isspace() or line[0].islower()):
            entry = rows[-1][1][1]  # A long one, which the page has wrapped.
            is_cut = re.search(r"[a-z]-$", entry)
            rows[-1][1][1] = (entry[:-1] if is_cut else f"{entry} ") + line.strip()
        elif line.strip():
            strays.append(number)
    if len(rows) < 2 or len(strays) > 3 * len(rows):
        return None
    headings, *cells = (
        re.split(r"\t| {2,}", line) for line in (heading[1], *(r[1] for _, r in rows))
    )
    if len(headings) > 2 and all(len(row) == len(headings) - 1 for row in cells):
        rows = [(number, [row[0], *rest]) for (number, row), rest in zip(rows, cells, strict=True)]
    elif named := re.fullmatch(
        rf"((?:(?i:roll)(?: a)? *)?\(?{DICE_SUM}\)?|(?i:roll)):?(?:\s+(?P<rest>.*))?", heading[1]
    ):
        headings = [named[1], named["rest"] or "text"]
    else:
        headings = ["roll", "text"]
    return Grid("", [(heading[0] or rows[0][0], headings), *rows], strays)


def numbered_lists(text: str) -> list[Grid]:
    """Those of a Markdown file, each under its heading. The prose after one is no part of it."""
    grids, line = [], 1
    for section in re.split(r"(?m)^(?=#{1,6} )", _without_code(text)):
        if not pipe_tables(section) and (grid := numbered_table(section, line)):
            title = re.match(r"#{1,6} +(.*)|", section)
            grids.append(Grid(plain((title and title[1] or "").strip("# ")), grid.lines))
        line += section.count("\n")
    return grids
