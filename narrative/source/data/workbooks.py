"""Spreadsheet files. Each is kept as JSON text, so that pickles and reloads need no more."""

import io
import json
import re
from typing import Any

from narrative.errors import Location, NarrativeError, did_you_mean
from narrative.limits import how_to_raise
from narrative.source.nodes import Node
from narrative.source.scalars import scalar_text

WORKBOOK_ENDINGS = (".xlsx", ".xlsm", ".xls", ".ods")
# The reader holds a sheet as one block, however few of its cells are filled.
_MOST_CELLS = 5_000_000


def is_workbook(name: str) -> bool:
    return name.lower().endswith(WORKBOOK_ENDINGS)


def workbook_text(data: bytes, name: str, most_bytes: int) -> str:
    from zipfile import BadZipFile
    from zlib import error as bad_deflate

    place = Location(name)
    try:
        import python_calamine as calamine
    except ImportError:
        fix = 'Save it as CSV, or install narrative again with ".[bot,sheets,web]".'
        raise NarrativeError("a spreadsheet needs one more library", place, fix) from None
    try:
        if data.startswith(b"PK"):
            _refuse_vast(data, place, most_bytes)
            data = _with_errors_as_text(data)
        book = calamine.CalamineWorkbook.from_filelike(io.BytesIO(data))
        shown = calamine.SheetVisibleEnum.Visible
        sheets = {
            sheet.name: book.get_sheet_by_name(sheet.name).to_python(skip_empty_area=False)
            for sheet in sorted(book.sheets_metadata, key=lambda sheet: sheet.visible != shown)
            if sheet.typ == calamine.SheetTypeEnum.WorkSheet
        }
    except (calamine.CalamineError, BadZipFile, bad_deflate, OSError, EOFError) as error:
        fix = "Save it again as .xlsx, .ods or CSV, with no password."
        raise NarrativeError(f"this spreadsheet cannot be read ({error})", place, fix) from None
    texts = {title: [list(map(_text, row)) for row in rows] for title, rows in sheets.items()}
    return json.dumps(texts, ensure_ascii=False)


def _refuse_vast(data: bytes, place: Location, most_bytes: int) -> None:
    from zipfile import ZipFile

    archive = ZipFile(io.BytesIO(data))
    if sum(entry.file_size for entry in archive.infolist()) > most_bytes * 4:
        message = "unpacked, this spreadsheet is far over the file size limit"
        raise NarrativeError(message, place, how_to_raise("file_bytes"))
    for part in (name for name in archive.namelist() if name.startswith("xl/worksheets/")):
        filled = re.findall(
            rb'<c r="([A-Z]{1,3})([0-9]{1,8})"[^>]*[^/>]?(?<!/)>', archive.read(part)
        )
        column = max((letters for letters, _ in filled), key=lambda c: (len(c), c), default=b"")
        width = sum((letter - 64) * 26**at for at, letter in enumerate(reversed(column)))
        if width * (height := max((int(row) for _, row in filled), default=0)) > _MOST_CELLS:
            message = (
                f"a sheet reaches to column {column.decode()} and row {height:,}, too far to read"
            )
            raise NarrativeError(message, place, "Clear any stray cell, or save the sheet as CSV.")


def _with_errors_as_text(data: bytes) -> bytes:
    """The reader gives a blank for a cell such as #DIV/0!, which would then pass unreported."""
    from zipfile import ZipFile

    archive = ZipFile(io.BytesIO(data))
    parts = {name: archive.read(name) for name in archive.namelist()}
    if not any(b' t="e"' in part for name, part in parts.items() if "worksheets/" in name):
        return data
    with ZipFile(packed := io.BytesIO(), "w") as copy:
        for name, part in parts.items():
            copy.writestr(name, re.sub(rb'(<c [^>]*)t="e"', rb'\1t="str"', part))
    return packed.getvalue()


def _text(value: Any) -> str:
    if hasattr(value, "total_seconds"):
        minutes, seconds = divmod(round(value.total_seconds()), 60)
        return f"{minutes // 60}:{minutes % 60:02}" + f":{seconds:02}" * bool(seconds)
    if hasattr(value, "microsecond"):
        return str(value.replace(microsecond=0)).removesuffix(" 00:00:00").removesuffix(":00")
    return scalar_text(value).strip()


def sheet_rows(name: str, text: str, sheet: Node | None) -> tuple[list[list[str]], list[str]]:
    """The rows of that sheet or else the first, and then the sheets that could have been meant."""
    sheets: dict[str, list[list[str]]] = json.loads(text)
    filled = [title for title, rows in sheets.items() if any(map(any, rows))]
    filled.sort(key=lambda title: sum(map(any, sheets[title])) < 2)  # A note is not a table.
    if sheet is None:
        return sheets[filled[0]] if filled else [], filled
    wanted = sheet.text().strip()
    titles = {str(at): title for at, title in enumerate(sheets, 1)}
    titles |= {title.strip().casefold(): title for title in sheets}
    if wanted.casefold() not in titles:
        fix = did_you_mean(wanted, sheets, f"Its sheets are: {', '.join(sheets)}.")
        raise sheet.error(f"'{name}' has no sheet '{wanted}'", fix)
    return sheets[titles[wanted.casefold()]], []
