"""Writes a file so that a failure cannot leave half of it, and tells when one changes."""

import codecs
import os
import shutil
from collections.abc import Iterable
from pathlib import Path

from narrative.source.decoding import decode
from narrative.source.files import Source

Stamps = dict[Path, tuple[int, int] | None]


def replace_file(path: Path, data: bytes, *, private: bool = False) -> None:
    path = path.resolve()
    draft = path.with_name(f".{path.name}.{os.urandom(4).hex()}")
    try:
        draft.touch(0o600 if private else 0o666, exist_ok=False)
        draft.write_bytes(data)
        if path.exists() and not private:
            shutil.copymode(path, draft)
        draft.replace(path)
    finally:
        draft.unlink(missing_ok=True)


def stamp(path: Path) -> tuple[int, int] | None:
    """Changes whenever the file does."""
    try:
        status = path.stat()
    except OSError:
        return None
    return status.st_mtime_ns, status.st_size


def stamps_of(sources: Iterable[Source]) -> Stamps:
    return {Path(s.path): stamp(Path(s.path)) for s in sources if not s.bundled}


def has_changed(stamps: Stamps) -> bool:
    return any(stamp(path) != old for path, old in stamps.items())


def as_it_was_saved(text: str, old: bytes, name: str) -> bytes:
    """The text in UTF-8, with the line ends and the byte order mark that the file had.

    It is an error if the file's own encoding could only be guessed.
    """
    decode(old, name).certain()
    if b"\r\n" in old.replace(b"\0", b""):
        text = text.replace("\n", "\r\n")
    return codecs.BOM_UTF8 * old.startswith(codecs.BOM_UTF8) + text.encode("utf-8", "replace")
