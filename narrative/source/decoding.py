"""Bytes, as editors and spreadsheets save them, to clean text."""

import codecs
import re
import unicodedata
from typing import NamedTuple

from narrative.errors import Location, NarrativeError, Problem, shorten
from narrative.source.nodes import Document

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8"),
)
_UTF8_SEQUENCE = rb"[\xc2-\xdf][\x80-\xbf]|[\xe0-\xf4][\x80-\xbf]{2}"
_SAVE_AGAIN = "Save the file as plain text, in UTF-8."
_SAVE_AS_UTF8 = (
    "Open it in the program that made it, choose Save As, and pick UTF-8 (or CSV UTF-8)."
)
# The lines of backticks that come along when a file is pasted from a web page or a chat.
_FENCE = r"(?m)^```[a-z]* *$"
_GARBLED = "Ã[\xa1-\xbf]|â€|ï»¿|[ÐÑ][\xb0-\xbf][ÐÑ]|\\w\ufffd|\ufffd\\w"
_OTHER_FORMATS = {
    b"{\\rtf": "rich text",
    b"PK\x03\x04": "an Office document, a spreadsheet or a ZIP file",
    b"\xd0\xcf\x11\xe0": "an Office document",
    b"%PDF-": "a PDF",
}


class Decoded(NamedTuple):
    """A file's text. If its letters may be wrong, `doubt` is the warning that says so."""

    text: str
    doubt: Problem | None = None
    is_guess: bool = False

    def certain(self) -> str:
        """The text, for a caller that will write it back."""
        if self.doubt and self.is_guess:
            message = "this file is not in UTF-8, so to write to it could spoil its letters"
            raise NarrativeError(message, self.doubt.location, self.doubt.fix)
        return self.text


def decode(data: bytes, name: str, *, compose_accents: bool = True) -> Decoded:
    for start, what in _OTHER_FORMATS.items():
        if data.startswith(start):
            fix = f"{_SAVE_AGAIN} In TextEdit, choose Format > Make Plain Text first."
            fix = fix if what == "rich text" else f"{_SAVE_AGAIN} Or give it back its own ending."
            raise NarrativeError(f"this is {what}, not plain text", Location(name, 1, 1), fix)
    encoding, is_guess = _marked_encoding(data), False
    try:
        text = data.decode(encoding or "utf-8")
    except UnicodeDecodeError as error:
        text, is_guess = _decode_legacy(data, name, encoding, error), True
    text = text.lstrip("\ufeff").rstrip("\x1a").replace("\n\ufeff", "\n")  # Files get joined.
    if "\r" in text:
        text = re.sub(r"\r+\n|\r", "\n", text)
    if "\0" in text:
        raise NarrativeError("this is not a text file", Location(name, 1, 1), _SAVE_AGAIN)
    if re.match(r"\s*```", text) and len(re.findall(_FENCE, text)) == 2:
        text = re.sub(_FENCE, "", text)
    doubt = None if text.isascii() else _doubt(text, name, is_guess)
    return Decoded(unicodedata.normalize("NFC", text) if compose_accents else text, doubt, is_guess)


def _doubt(text: str, name: str, is_guess: bool) -> Problem | None:
    """No test can tell one legacy code page from another: Gdańsk in one is Gdañsk in the next."""
    odd = re.search(r"[^\0-\x7f]" if is_guess else _GARBLED, text)
    if not odd:
        return None
    place = Document(name, text).location(odd.start())
    words = re.finditer(r"[^\s,;\"\[\]]+", place.source)
    word = shorten(next((w[0] for w in words if w.end() >= (place.column or 1)), odd[0]), 30)
    if is_guess:
        message = f"this file is not in UTF-8, so it is read as Western European, giving '{word}'"
        return Problem("warning", message, place, _SAVE_AS_UTF8)
    message = (
        f"'{word}' looks garbled, as when a UTF-8 file is opened in another encoding and saved"
    )
    return Problem("warning", message, place, "Go back to the original file, or type it again.")


def _marked_encoding(data: bytes) -> str | None:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    # UTF-16 with no mark: spaces and line ends put their zero bytes all on one side.
    even, odd = data[:4096:2].count(0), data[1:4096:2].count(0)
    if (even + odd) * 16 < len(data[:4096]) and "\ufffd" not in data[:4096].decode(
        errors="replace"
    )[:-2]:
        return None  # UTF-8, with a few stray zeros.
    if odd > 8 * even:
        return "utf-16-le"
    return "utf-16-be" if even > 8 * odd else None


def _decode_legacy(data: bytes, name: str, marked: str | None, error: UnicodeDecodeError) -> str:
    # Read as Windows-1252, a damaged UTF-8 file would have its good accents garbled.
    good = len(re.findall(_UTF8_SEQUENCE, data))
    damaged_utf8 = good * 3 >= data.decode("utf-8", "replace").count("\ufffd")
    # Western text has an accent here and there. Whole words of them are another alphabet.
    if foreign := None if marked or damaged_utf8 else re.search(rb"[\xb0-\xff]{4}", data):
        error.start = foreign.start()
    elif marked is None and not damaged_utf8:
        try:
            return data.decode("cp1252")
        except UnicodeDecodeError as legacy_error:
            error = legacy_error
    lines = data[: error.start].decode(marked or "utf-8", "replace").split("\n")
    raise NarrativeError(
        "the character here is damaged, or in an encoding that cannot be told from the file",
        Location(name, len(lines), len(lines[-1]) + 1, lines[-1] + "\ufffd"),
        f"Type it again. {_SAVE_AGAIN}",
    )
