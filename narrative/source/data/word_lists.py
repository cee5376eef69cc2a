"""A list of names or words, from text, CSV or JSON."""

import re

from narrative.errors import Location, NarrativeError, did_you_mean
from narrative.source.data.tables import Row, is_json, json_items, read_table

WORD_LIST_ENDINGS = (".txt", ".csv", ".tsv", ".json")
_HEADINGS = re.compile(
    r"(?:(?:first|given|last|family|full|place|town|city)[ _]?)?names?"
    r"|(?:surname|word|town|place)s?|city|cities",
    re.IGNORECASE,
)


def read_word_list(name: str, text: str, column: str | None, nesting: int) -> list[str]:
    if not text.strip():
        return []
    if is_json(name, text):
        items = json_items(name, text, nesting)
        if any(item.is_mapping for item in items):
            words = _column(read_table(name, text, nesting), name, column, has_header=True)
        else:
            words = [item.text() for item in items]
    elif name.lower().endswith((".csv", ".tsv")) and "\n" in text.strip():
        words = _column(read_table(name, text, nesting), name, column, has_header=False)
    else:
        words = [line for line in text.split("\n") if not line.lstrip().startswith("#")]
        if "\n" not in text.strip() or text.count(",") * 2 > len(words):
            words = re.split(r"[,;\t\n]", "\n".join(words))
    return list(filter(None, (" ".join(word.split()) for word in words)))


def _column(rows: list[Row], name: str, column: str | None, *, has_header: bool) -> list[str]:
    columns = list(rows[0].cells)
    if column is not None and column not in columns:
        fix = did_you_mean(column, columns, f"The columns are: {', '.join(columns)}.")
        raise NarrativeError(f"there is no column '{column}'", Location(name, 1, 1), fix)
    named = [heading for heading in columns if _HEADINGS.fullmatch(heading)]
    wordy = [key for key in columns if re.search(r"[^\W\d]", str(rows[0].cells[key]))]
    if column is None and not named and len(wordy) != 1:
        message = "it is unclear which column holds the names"
        fix = f"Add 'column:' (or --column) with one of: {', '.join(columns)}."
        raise NarrativeError(message, Location(name, 1, 1), fix)
    chosen = column or (named or wordy)[0]
    # A lone column under no known heading has none: its first line is a name like the rest.
    is_name = not (has_header or column or named) and len(columns) == 1
    return [chosen] * is_name + [str(row.cells.get(chosen, "")) for row in rows]
