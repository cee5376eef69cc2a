"""Bytes, as editors and spreadsheets save them, to clean text."""

import codecs
import re
import unicodedata

from narrative.errors import Location, NarrativeError

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8"),
)
_UTF8_SEQUENCE = rb"[\xc2-\xdf][\x80-\xbf]|[\xe0-\xf4][\x80-\xbf]{2}"
_SAVE_AGAIN = "Save the file as plain text, in UTF-8."


def decode(data: bytes, name: str, *, compose_accents: bool = True) -> str:
    encoding = _marked_encoding(data)
    try:
        text = data.decode(encoding or "utf-8")
    except UnicodeDecodeError as error:
        text = _decode_legacy(data, name, encoding, error)
    text = text.lstrip("\ufeff").rstrip("\x1a")
    if "\r" in text:
        text = re.sub(r"\r+\n|\r", "\n", text)
    if "\0" in text:
        raise NarrativeError("this is not a text file", Location(name, 1, 1), _SAVE_AGAIN)
    return unicodedata.normalize("NFC", text) if compose_accents else text


def _marked_encoding(data: bytes) -> str | None:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    # UTF-16 with no mark: spaces and line ends put their zero bytes all on one side.
    even, odd = data[:4096:2].count(0), data[1:4096:2].count(0)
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
