"""A translator's file, as gettext's PO or as CSV, read into entries that know their lines."""

import csv
import io
import re
from collections.abc import Iterator
from pathlib import PurePath
from typing import NamedTuple

from narrative.errors import Location, NarrativeError
from narrative.source.nodes import Document, Node, Trail

COLUMNS = "id", "source", "translation", "status", "speaker", "place", "comment", "was", "note"
STALE, OBSOLETE = "changed", "removed"


class Entry(NamedTuple):
    """One text and its translation, which is empty until somebody has made it."""

    id: str
    source: str
    translation: str
    line: int
    status: str = ""
    # The translator's own remark, and the source as it was when a changed entry was translated.
    note: str = ""
    earlier: str = ""
    # In a table, its cells in the columns that the translator has added.
    more: tuple[str, ...] = ()


class Catalogue(Document):
    """The entries of one file. A node's trail is its entry's line."""

    def __init__(self, name: str, text: str) -> None:
        super().__init__(name, text)
        self.is_csv = name.lower().endswith((".csv", ".tsv"))
        self.language = ""
        self.header: dict[str, str] = {}
        self.added_columns: list[str] = []
        self.entries = list(self._rows() if self.is_csv else self._messages())
        self.language = self.language or language_in(name)

    def offset(self, trail: Trail, *, of_key: bool = False) -> int | None:
        start = self.line_starts[min(int(trail[0]), len(self.line_starts)) - 1] if trail else 0
        found = None if self.is_csv else re.compile(r"(?m)^(?:#~ )?msgstr").search(self.text, start)
        return found.start() if found and trail else start

    def node(self, entry: Entry) -> Node:
        return Node(self, (entry.line,), entry.translation)

    def _messages(self) -> Iterator[Entry]:
        import polib

        try:
            file = polib.pofile(self.text + "\n\n", encoding="utf-8")
        except OSError as error:
            line = int("".join(re.findall(r"\(line (\d+)\)", str(error))) or 1)
            fix = 'Each text stands in "straight quotes", and a quote inside it is written \\".'
            raise NarrativeError(
                "this line cannot be read as PO", self.location(self.line_starts[line - 1]), fix
            ) from None
        self.header, self.language = dict(file.metadata), file.metadata.get("Language", "").strip()
        for message in file:
            status = OBSOLETE if message.obsolete else STALE if message.fuzzy else ""
            texts = message.msgctxt or "", message.msgid, message.msgstr
            yield Entry(
                *texts, message.linenum or 1, status, message.tcomment, message.previous_msgid or ""
            )

    def _rows(self) -> Iterator[Entry]:
        first = self.text.partition("\n")[0]
        reader = csv.reader(io.StringIO(self.text), delimiter=max(",;\t", key=first.count))
        try:
            written = next(reader, [])
            headings = [heading.strip().lower() for heading in written]
            codes = {
                at: named[1]
                for at, heading in enumerate(written)
                if (named := re.fullmatch(r"(?i)\s*translation \((.+)\)\s*", heading))
            }
            if codes:  # A table may hold several languages, and then its name says which is meant.
                at = next(
                    (at for at, code in codes.items() if code == language_in(self.name or "")),
                    min(codes),
                )
                headings[at], self.language = "translation", codes[at]
            added = [at for at, heading in enumerate(headings) if heading not in COLUMNS]
            self.added_columns = [written[at] for at in added]
            if not {"source", "translation"} <= {*headings}:
                fix = "Write one with: narrative export FILE --format translation -o fr.csv"
                raise NarrativeError(
                    "this table has no columns 'source' and 'translation'",
                    Location(self.name, 1, 1),
                    fix,
                )
            line = reader.line_num + 1
            for cells in reader:
                row = {
                    heading: _unguarded(cell)
                    for heading, cell in zip(headings, cells, strict=False)
                }
                if row.get("source"):
                    texts = row.get("id", ""), row["source"], row.get("translation", "")
                    status = row.get("status", "").strip().lower()
                    status = status if status in (STALE, OBSOLETE) else ""
                    more = tuple(_unguarded("".join(cells[at : at + 1])) for at in added)
                    yield Entry(*texts, line, status, row.get("note", ""), row.get("was", ""), more)
                line = reader.line_num + 1
        except csv.Error as error:
            raise NarrativeError(
                f"this table cannot be read: {error}", Location(self.name, reader.line_num)
            ) from None


def _unguarded(cell: str) -> str:
    """The export puts ' before what a spreadsheet would run."""
    return re.sub(r"^'(?=\s*[-=+@]|[\t\r])", "", cell)


def language_in(name: str) -> str:
    """As in fr.po, inn.pt-BR.csv or de/LC_MESSAGES/inn.po. It is "" if the name holds no code."""
    if (path := PurePath(name)).suffix.lower() == ".pot":
        return ""
    candidates = [
        path.stem.rpartition(".")[2],
        *path.parts[-3:-2] * (path.parent.name == "LC_MESSAGES"),
    ]
    return next(
        (
            code
            for code in reversed(candidates)
            if re.fullmatch(r"[a-z]{2,3}(?:[-_][A-Z]\w{1,3})?", code)
        ),
        "",
    )
