"""Works out what each column of a table holds, from all of its cells."""

import re
from collections import Counter
from collections.abc import Iterator
from contextlib import suppress
from functools import cached_property
from itertools import islice

from narrative.errors import Problem, shorten
from narrative.source.data.rows import LinedDocument, Row
from narrative.source.quantities import DATE, TIME, Quantity, read_quantity
from narrative.source.scalars import Cell, is_null, is_number, meaning

_YES = frozenset("yes y true on x ✓ ✔ ✅ oui ja sí si sim wahr vrai verdadero".split())
_NO = frozenset("no n false off ✗ ✘ ❌ non nein nee não falsch faux falso".split())
_GAPS = frozenset(["", "n/a", "#n/a", "na", "nan", "inf", "-", "–", "—", "?", "null", "none"])
# Three decimals could be a thousands mark.
_PLAIN_NUMBER = re.compile(r"-?[0-9]+(?:\.(?![0-9]{3}$)[0-9]+)?")
_USUAL_DENOMINATORS = (2, 3, 4, 5, 6, 8, 10, 12, 16, 20, 32, 36, 64, 100)


def is_gap(cell: object) -> bool:
    return (not cell and cell != 0) or str(cell).lower() in _GAPS


def spellings_of(rows: list[Row]) -> dict[str, str]:
    """Each column by its heading and as a plain name: `First Name` is also `first_name`."""
    columns = {column: column for row in rows for column in row.cells}
    for column in list(columns):
        columns.setdefault(re.sub(r"\W+", "_", column.lower()).strip("_"), column)
    return columns


class Column:
    """One column. Making it turns into a `Cell` each text that needs the column to be understood.

    Its `doubts` matter only if something calculates with it, so the caller decides on a warning.
    """

    def __init__(self, name: str, rows: list[Row]) -> None:
        self.name, self.doubts = name, list[Problem]()
        self._rows = [row for row in rows if isinstance(row.cells.get(name), str)]
        distinct = dict.fromkeys([row.cells[name] for row in self._rows])
        self._texts = [text for text in distinct if text.lower() not in _GAPS]
        self.is_amounts = bool(self._texts) and all(map(_PLAIN_NUMBER.fullmatch, self._texts))
        if self.is_amounts:
            if len(self._texts) < len(distinct.keys() - {""}):
                self.doubts += islice(self._bad_cells(dict.fromkeys(self._texts, Quantity(0))), 5)
        elif self._is_mostly_flags():
            self._read_flags()
        elif self._texts and self._is_mostly_digits():
            self._read_quantities()

    @cached_property
    def _first(self) -> dict[str, Row]:
        return {row.cells[self.name]: row for row in reversed(self._rows)}

    def _is_mostly_flags(self) -> bool:
        words = [
            row.cells[self.name].lower()
            for row in self._rows[:1_000]
            if not is_gap(row.cells[self.name])
        ]
        flags = [word for word in words if word in _YES or word in _NO]
        if flags and len(flags) < len(words):  # A column of letters may well hold an N and an X.
            return (
                len(flags) * 3 >= len(words) * 2
                and not _NO.isdisjoint(flags)
                and not _YES.isdisjoint(flags)
            )
        return bool(flags) or {*words} == {"t", "f"}

    def _read_flags(self) -> None:
        yes = {text: text.lower() in (*_YES, "t") for text in self._first if text}
        odd = [text for text in self._texts if not yes[text] and text.lower() not in (*_NO, "f")]
        self.doubts += [
            self._doubt(text, "which counts as yes", "Write yes or no.") for text in odd[:5]
        ]
        self._set({text: Cell(text, is_yes) for text, is_yes in yes.items() if text not in odd})

    def _is_mostly_digits(self) -> bool:
        sample = self._texts[:200]
        return sum(
            bool(re.search(r"^.?\W?[\d¼-¾](?<![a-z]\d)|\s\d|^[A-Z]+[$]", text)) for text in sample
        ) * 2 >= len(sample)

    def _set(self, cells: dict[str, Cell]) -> None:
        for row in self._rows:
            row.cells[self.name] = cells.get(row.cells[self.name], row.cells[self.name])

    def _doubt(self, text: str, what: str, fix: str) -> Problem:
        message = f"the column '{self.name}' holds '{shorten(text)}' here, {what}"
        return self._first[text].node.warning(message, fix)

    def _read_quantities(self) -> None:
        usual = {text: found for text in self._texts if (found := read_quantity(text))}
        european = {
            text: found
            for text in self._texts
            if (
                found := read_quantity(text, european=True)
                if re.search(r"[.,/]|^\d\d?-", text)
                else usual.get(text)
            )
        }
        read = european if len(european) > len(usual) else usual
        if len(read) * 2 < len(self._texts):
            return
        self.is_amounts = not any(found.is_moment for found in read.values())
        if usual.keys() == european.keys() and (two := [t for t in read if read[t] != european[t]]):
            if read[two[0]].unit == DATE:
                fix = "Write the column's dates with the year first, as in 2024-03-31."
                self.doubts.append(self._doubt(two[0], "whose day and month cannot be told", fix))
                return
            self.doubts += self._unclear_mark(two)
        self.doubts += [*self._bad_cells(read), *self._unclear_fractions(read)][:5]
        self._set(
            {
                text: Cell(text, text if found.is_moment else found.value, found, read is european)
                for text, found in read.items()
                if read is european
                or not (is_number(meaning(text)) and meaning(text) == found.value)
            }
        )

    def _unclear_mark(self, texts: list[str]) -> Iterator[Problem]:
        """Semicolons part the cells where commas are decimal. And 900 beside 1.200 is suspect."""
        if not isinstance(self._rows[0].node.document, LinedDocument):  # JSON has only one way.
            return
        is_european = ";" in self._first[texts[0]].node.location.source
        is_padded = len(texts) < len(self._texts) and any(re.search(r"\.\d\d0", t) for t in texts)
        if is_european or is_padded:
            mark = "." if "." in texts[0] else ","
            figure = re.sub(r"[^\d.,]", "", texts[0])
            whole, part = figure.replace(mark, ""), figure.replace(mark, ".") + "0"
            what = f"which is read as {part[:-1].rstrip('0').rstrip('.') if mark == '.' else whole}"
            yield self._doubt(texts[0], what, f"Write either {whole} or {part.replace('.', mark)}.")

    def _bad_cells(self, read: dict[str, Quantity]) -> Iterator[Problem]:
        units = Counter(found.unit for found in read.values())
        unit = max(units, key=units.__getitem__)
        example = next(text for text, found in read.items() if found.unit == unit)
        fix = f"Write it as the others are written, such as '{example}'."
        for text in dict.fromkeys(row.cells[self.name] for row in self._rows):
            if not text or is_null(text):
                continue
            if text not in read:
                yield self._doubt(
                    text, f"which is not {unit if unit in (DATE, TIME) else 'a number'}", fix
                )
            elif read[text].unit != unit and (read[text].unit or unit in (DATE, TIME, "%")):
                yield self._doubt(text, f"in another unit than '{example}'", fix)

    def _unclear_fractions(self, read: dict[str, Quantity]) -> Iterator[Problem]:
        for text in read:
            with suppress(ValueError):
                above, below = map(int, text.split("/"))
                could_be_a_day = min(above, below) <= 12 and max(above, below) <= 31
                if (
                    could_be_a_day
                    and above > 1
                    and (above > below or below not in _USUAL_DENOMINATORS)
                ):
                    fix = "For a date, add the year. For a fraction, write a decimal."
                    yield self._doubt(text, "which is read as a fraction", fix)
                    return


def type_columns(rows: list[Row]) -> dict[str, Column]:
    return {name: Column(name, rows) for name in {name: None for row in rows for name in row.cells}}
