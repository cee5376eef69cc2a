"""A grammar's texts as a file for a translator, which keeps what an earlier one had translated."""

from collections.abc import Iterator, Sequence
from difflib import SequenceMatcher

from narrative import SourceText
from narrative.export.tables import as_csv
from narrative.source.catalogues import COLUMNS, OBSOLETE, STALE, Catalogue, Entry

_LEAST_LIKENESS = 0.55
Row = tuple[SourceText | None, Entry]


def _reworded(text: SourceText, orphans: list[Entry]) -> Entry | None:
    """With no `$id`, a reworded text has a new id, so it is known by its likeness."""
    symbol = text.id.rpartition("-")[0]
    scores = {
        entry: 2 if entry.id == text.id else SequenceMatcher(None, entry.source, text.text).ratio()
        for entry in orphans
        if entry.id == text.id or entry.id.rpartition("-")[0] == symbol
    }
    best = max(scores, key=scores.__getitem__, default=None)
    return best if best and scores[best] >= _LEAST_LIKENESS else None


def merged(texts: Sequence[SourceText], old: Catalogue | None) -> Iterator[Row]:
    """Nothing that was translated is dropped: what the grammar has lost comes last."""
    entries = [
        entry
        for entry in (old.entries if old else ())
        if entry.translation or entry.note or any(entry.more)
    ]
    current, exact = (
        {(text.id, text.text) for text in texts},
        {entry[:2]: entry for entry in entries},
    )
    orphans = [entry for entry in entries if entry[:2] not in current]
    moved, spent = {entry.source: entry for entry in orphans}, set[Entry]()
    for text in texts:
        if entry := exact.get((text.id, text.text)) or moved.get(text.text):
            status = STALE if entry.status == STALE else ""
            yield text, entry._replace(id=text.id, status=status)
        elif entry := _reworded(text, orphans):
            earlier = entry.earlier or entry.source
            yield text, entry._replace(id=text.id, source=text.text, status=STALE, earlier=earlier)
        else:
            yield text, Entry(text.id, text.text, "", 0)
        spent.update(filter(None, [entry]))
    yield from ((None, entry._replace(status=OBSOLETE)) for entry in orphans if entry not in spent)


def as_po(rows: Sequence[Row], language: str, project: str, old: Catalogue | None) -> str:
    import polib

    file = polib.POFile(wrapwidth=0)
    file.metadata = {
        "Project-Id-Version": project,
        "PO-Revision-Date": "",
        "Last-Translator": "",
        "Language-Team": "",
        **(old.header if old else {}),
        "Language": language,
        "MIME-Version": "1.0",
        "Content-Type": "text/plain; charset=UTF-8",
        "Content-Transfer-Encoding": "8bit",
    }
    for text, entry in rows:
        message = polib.POEntry(
            msgctxt=entry.id, msgid=entry.source, msgstr=entry.translation, tcomment=entry.note
        )
        message.obsolete, message.flags = (
            entry.status == OBSOLETE,
            ["fuzzy"] * (entry.status == STALE),
        )
        message.previous_msgid = entry.earlier if entry.status == STALE and entry.earlier else None
        if text:
            labelled = (
                f"Speaker: {text.speaker}" * bool(text.speaker),
                f"In: {text.section}" * bool(text.section),
            )
            message.comment = "\n".join(filter(None, (*labelled, text.comment)))
            message.occurrences = (
                [(text.file.replace(" ", "_"), str(text.line or ""))] if text.file else []
            )
        file.append(message)
    return str(file)


def as_table(rows: Sequence[Row], language: str, old: Catalogue | None) -> str:
    added = old.added_columns if old else []

    def cells(text: SourceText | None, entry: Entry) -> tuple[str, ...]:
        about = (
            (text.speaker, f"{text.file}:{text.line}" * bool(text.file), text.comment)
            if text
            else ("",) * 3
        )
        earlier = entry.earlier if entry.status == STALE else ""
        more = entry.more or ("",) * len(added)
        return *entry[:3], entry.status, *about, earlier, entry.note, *more

    headings = [
        f"{name} ({language})" if name == "translation" and language else name for name in COLUMNS
    ]
    return as_csv([*headings, *added], [cells(*row) for row in rows])
