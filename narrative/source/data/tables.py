"""Rows of CSV, JSON, Markdown or a workbook's sheet, read as people really save them."""

import re
from bisect import bisect_right
from typing import Any

from narrative.errors import Location, NarrativeError, did_you_mean, shorten
from narrative.source.data.delimited import csv_rows
from narrative.source.data.markdown import (
    MARKDOWN_ENDINGS,
    Grid,
    has_ruler,
    numbered_lists,
    numbered_table,
    pipe_tables,
)
from narrative.source.data.rolls import ROLL, dice_in
from narrative.source.data.rows import LinedDocument, Records, Row, named_rows
from narrative.source.data.workbooks import is_workbook, sheet_rows
from narrative.source.json_reader import JsonDocument
from narrative.source.nodes import Document, Node

_FORMS = "Put a | between the cells, or start each row with its roll. A list needs no 'table:'."


class _PastedDocument(LinedDocument):
    """A table that is typed under a key. Its lines are those of the file around it."""

    def __init__(self, holder: Node) -> None:
        super().__init__(holder.document.name, holder.document.text)
        self.holder = holder

    def offset(self, trail: tuple[str | int, ...], *, of_key: bool = False) -> int | None:
        holder = self.holder
        start = holder.document.offset(holder.trail)
        if start is None or not trail or self.text[start : start + 1] != "|":
            return start
        line = bisect_right(self.line_starts, start) + int(trail[0]) - 1
        return re.compile(" *").match(self.text, self.line_starts[line]).end()  # type: ignore[union-attr]


def read_lines(name: str, text: str) -> list[Node]:
    document = LinedDocument(name, text)
    lines = enumerate((line.strip() for line in text.split("\n")), start=1)
    return [Node(document, (number,), line) for number, line in lines if line]


def is_json(name: str, text: str) -> bool:
    return name.lower().endswith(".json") or re.match(r'\s*(?:\[\s*[{"]|\{\s*")', text) is not None


def read_table(
    name: str, text: str, nesting: int, sheet: Node | None = None, heading: str = ""
) -> list[Row]:
    """`heading` is one that the caller expects. Any warnings are on the rows' document."""
    if is_workbook(name):
        rows = named_rows(sheet_records(name, text, sheet), ",")
    elif is_markdown(name, text):
        rows = _markdown_rows(LinedDocument(name, text), text, sheet)
    elif sheet:
        raise sheet.key_error("'sheet' goes only with a spreadsheet or Markdown", "Remove it.")
    elif is_json(name, text):
        rows = plain_rows(json_items(name, text, nesting))
    elif name.lower().endswith(".txt") and dice_in(text.split(None, 1)[0] if text.strip() else ""):
        rows = _typed_rows(LinedDocument(name, text), text, heading)
    else:
        rows = csv_rows(LinedDocument(name, text), text, heading)
    return _checked(rows, Location(name, 1, 1))


def is_markdown(name: str, text: str) -> bool:
    return name.lower().endswith(MARKDOWN_ENDINGS) or (has_ruler(text) and not is_json(name, text))


def is_pasted(source: Node) -> bool:
    """Whether the value is a table itself, rather than the name of a file."""
    return source.is_list or source.is_mapping or "\n" in source.text().strip()


def pasted_rows(source: Node, heading: str = "") -> list[Row]:
    """Text in any form that a file can have, or pairs such as `1-3: Goblins`, or records."""
    if not (source.is_list or source.is_mapping):
        document, text = _PastedDocument(source), source.text()
        if re.match(r"\s*(?:\{\||\^|<table)", text):
            raise source.error("a table in a wiki's own markup or in HTML cannot be read", _FORMS)
        rows = (
            _markdown_rows(document, text, None)
            if pipe_tables(text)
            else _typed_rows(document, text, heading)
        )
        if (
            rows
            and len(rows[0].cells) == 1
            and not (heading or "|" in text or "text" in rows[0].cells)
        ):
            raise source.error(
                "this has neither columns nor a roll at the start of each line", _FORMS
            )
        return _checked(rows, source.location)
    items = source.as_list()
    pairs = [pair for item in items if item.is_mapping for pair in item.items()]
    if source.is_list and not all(re.fullmatch(ROLL, key) for key, _ in pairs) or not pairs:
        return _checked(plain_rows(items), source.location)
    for item in (item for item in items if not item.is_mapping):
        raise item.error("this row has no roll", "Write it like the others: - 1-3: Goblins")
    return [
        Row(
            {
                "roll": key,
                **(plain_rows([row])[0].cells if row.is_mapping else {"text": row.text()}),
            },
            row,
        )
        for key, row in pairs
    ]


def _typed_rows(document: Document, text: str, heading: str) -> list[Row]:
    """With tabs or commas between the cells, or else as a book prints it."""
    first = text.strip().partition("\n")[0]
    has_columns = re.search(r"\S[,;|\t]", first) and not re.match(ROLL + r"[.:)]?\s", first)
    grid = None if has_columns else numbered_table(text)
    if grid is None or any("\t" in row[1] for _, row in grid.lines):
        return csv_rows(document, text, heading)
    line, headings = grid.lines[0]
    if re.search(rf"\s{re.escape(headings[0])}\s", headings[1]):
        fix = "Put a | between the cells, or move the second half under the first."
        raise Node(document, (line,), None).error("these halves cannot be told apart", fix)
    for line in grid.strays[:5]:
        fix = "Take it out. If it goes on from the row above, indent it further."
        document.warnings.append(
            Node(document, (line,), None).warning("this line has no roll, and is left out", fix)
        )
    return _grid_rows(document, grid)


def _grid_rows(document: Document, grid: Grid) -> list[Row]:
    return named_rows(
        [(Node(document, (line,), None), cells) for line, cells in grid.lines], "|", has_title=False
    )


def _markdown_rows(document: Document, text: str, sheet: Node | None) -> list[Row]:
    grids = pipe_tables(text)
    if sheet and not sheet.text().isdecimal() or not grids:
        grids += numbered_lists(text)
    if not grids:
        fix = "Put a | between the cells, and a line such as |---|---| under the headings."
        raise Node(document, (1,), None).error("this file holds no table", fix)
    titles = [grid.title for grid in grids]
    names = [t if t and titles.count(t) == 1 else str(number) for number, t in enumerate(titles, 1)]
    at = 0
    if sheet:
        known = {str(number + 1): number for number in range(len(grids))}
        known |= {title.casefold(): titles.index(title) for title in titles}
        if (wanted := sheet.text().strip().casefold()) not in known:
            fix = did_you_mean(
                sheet.text(), names, f"Use one of: {shorten(', '.join(names), 200)}."
            )
            raise sheet.error(f"there is no table under the heading '{sheet.text()}'", fix)
        if (
            len(
                alike := [str(n) for n, title in enumerate(titles, 1) if title.casefold() == wanted]
            )
            > 1
        ):
            message = f"several tables are under a heading '{sheet.text()}'"
            raise sheet.error(
                message, f"Give the number of the one that is meant: {' or '.join(alike)}."
            )
        at = known[wanted]
    elif len(grids) > 1:
        fix = f"Say which is meant, with 'sheet:' and one of: {shorten(', '.join(names), 200)}."
        message = "this file has several tables, and only the first is read"
        document.warnings.append(
            Node(document, (grids[0].lines[0][0],), None).warning(message, fix)
        )
    return _grid_rows(document, grids[at])


def _checked(rows: list[Row], start: Location) -> list[Row]:
    for last in rows[1:][-1:]:
        label = next(filter(None, map(str, last.cells.values())), "")
        if re.fullmatch(r"(?:grand |sub)?totals?:?|sum:?|average:?", label.lower()):
            message = f"the last row, '{label}', is read as a row like the others"
            last.node.document.warnings.append(last.node.warning(message, "Take it out."))
    if not rows:
        fix = "The first line names the columns, and each line after it is a row."
        raise NarrativeError("this table has no rows", start, fix)
    return rows


def json_items(name: str, text: str, nesting: int) -> list[Node]:
    """The file's list, which may be the one list inside a mapping."""
    node = JsonDocument(name, text, nesting).root
    node.limit_nesting(nesting)
    if node.is_mapping:
        lists = [child for _, child in node.items() if child.is_list]
        node = lists[0] if len(lists) == 1 else node
    if not node.is_list:
        raise node.error("this file must hold one list", 'For example: [{"name": "Ada"}]')
    return node.as_list()


def plain_rows(items: list[Node]) -> list[Row]:
    def plain(node: Node) -> Any:
        if node.is_mapping:
            return {key.strip(): plain(child) for key, child in node.items()}
        return [plain(child) for child in node.as_list()] if node.is_list else node.text().strip()

    for node in items:
        if not node.is_mapping:
            raise node.error("each row must name its columns", 'For example: {"name": "Ada"}')
    rows, spellings = [], dict[str, str]()
    for node in items:
        cells = plain(node)
        # A row's "Name" is the others' "name", unless it has both.
        keys = [spellings.setdefault(key.casefold(), key) for key in cells]
        rows.append(
            Row(
                dict(zip(keys, cells.values(), strict=True))
                if len({*keys}) == len(keys)
                else cells,
                node,
            )
        )
    return rows


def sheet_records(name: str, text: str, sheet: Node | None) -> Records:
    """A row's number in its sheet stands for its line."""
    rows, titles = sheet_rows(name, text, sheet)
    lines = (" | ".join(row).replace("\n", " ").rstrip(" |") for row in rows)
    document = LinedDocument(name, "\n".join(lines))
    if len(titles) > 1:
        fix = f"Say which is meant, with 'sheet:' and one of: {', '.join(titles)}."
        document.warn(0, f"this file has several sheets, and only '{titles[0]}' is read", fix)
    margin = min((next(at for at, c in enumerate(row) if c) for row in rows if any(row)), default=0)
    numbered = enumerate(rows, 1)
    return [(Node(document, (line,), None), row[margin:]) for line, row in numbered if any(row)]
