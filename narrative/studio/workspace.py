"""The files that a studio has open: reading them, saving them, and loading drafts of them."""

import codecs
import io
import re
from hashlib import sha256
from pathlib import Path
from threading import Lock
from typing import Any

from narrative.errors import NarrativeError
from narrative.grammar import Grammar, from_files
from narrative.server.protocol import Data, Refusal
from narrative.source.decoding import decode
from narrative.source.files import Files, Place, bundled_works, starter
from narrative.source.json_reader import looks_like_json
from narrative.source.writing import replace_file, stamp

NEW = "new"
_MOST_DRAFTS = 4


def _version(data: bytes | None) -> str:
    return "" if data is None else sha256(data).hexdigest()


def _contents(place: Place) -> bytes | None:
    try:
        with place.open() as stream:
            return stream.read()
    except FileNotFoundError:
        return None
    except OSError as error:
        raise NarrativeError(f"cannot read '{place.path}': {error.strerror}") from None


class Workspace:
    """The page names a file by its key in `places`, so it can reach no other."""

    def __init__(self, first: Place | None, loading: Data) -> None:
        self.places = {name: Place(f"grammars/{name}.yaml", True) for name in bundled_works()}
        self.first = first and (
            Path(first.path).stem if first.bundled else f"./{Path(first.path).name}"
        )
        self.places |= {self.first: first} if first and self.first else {}
        self.folder = Path(first.path).parent if first and not first.bundled else Path()
        self._loading, self._lock = loading, Lock()
        self._drafts: dict[tuple[Place, str], tuple[Grammar, dict[Path, Any]]] = {}
        self._others: dict[str, set[Path]] = {}

    def place(self, file: str) -> Place:
        if file == NEW:
            return Place(str(self.folder / "untitled.yaml"))
        if file not in self.places:
            raise Refusal("not_found", "the studio has no such file open")
        return self.places[file]

    def is_own(self, file: str) -> bool:
        return file != NEW and not self.place(file).bundled

    def read(self, file: str) -> Data:
        place = self.place(file)
        data = None if file == NEW else _contents(place)
        return {
            "file": file,
            "name": Path(place.path).name,
            "path": place.path,
            "own": self.is_own(file),
            "text": starter() if data is None else decode(data, place.path, compose_accents=False),
            "version": _version(data),
        }

    def poll(self, file: str) -> Data:
        """`others` changes when a file that the draft reads does."""
        others = [stamp(path) for path in sorted(self._others.get(file, ()))]
        version = _version(_contents(self.place(file))) if file != NEW else ""
        return {"version": version, "others": repr(others)}

    def save(self, file: str, text: str, version: str) -> Data:
        if not self.is_own(file):
            raise Refusal("bad_request", "save this under a name of your own")
        place = self.place(file)
        with self._lock:
            old = _contents(place)
            if old is not None and _version(old) != version:
                raise Refusal("conflict", f"{Path(place.path).name} has changed on disk")
            if old and b"\r\n" in old.replace(b"\0", b""):
                text = text.replace("\n", "\r\n")
            mark = codecs.BOM_UTF8 if old and old.startswith(codecs.BOM_UTF8) else b""
            self._write({Path(place.path): (data := mark + text.encode("utf-8", "replace"))})
        return {"version": _version(data)}

    def save_as(self, file: str, text: str, name: str) -> Data:
        """A bundled work brings along the files of its own folder."""
        if not re.fullmatch(r"\w[\w .-]{0,99}", name):
            raise Refusal("bad_request", "a name can hold letters, digits, spaces, dots and dashes")
        endings = (".yaml", ".yml", *[".json"] * looks_like_json(text))
        name += "" if name.lower().endswith(endings) else ".yaml"
        target, place = self.folder / name, self.place(file)
        wanted = {target: text.encode("utf-8", "replace")}
        if place.bundled:
            for part in self.draft(file, self.read(file)["text"])._content.files.places():
                if re.match(r"grammars/.+/", part.path):
                    wanted[self.folder / part.path.partition("/")[2]] = _contents(part) or b""
        with self._lock:
            for path, data in wanted.items():
                if path.exists() and (path == target or _contents(Place(str(path))) != data):
                    raise Refusal("conflict", f"{path} is already there, and was left alone")
            self._write(wanted)
            self.places[f"./{name}"] = Place(str(target))
        return self.read(f"./{name}")

    @staticmethod
    def _write(files: dict[Path, bytes]) -> None:
        for path, data in files.items():
            try:
                path.parent.mkdir(parents=True, exist_ok=True)
                replace_file(path, data)
            except OSError as error:
                raise NarrativeError(f"cannot write '{path}': {error.strerror}") from None

    def draft(self, file: str, text: str) -> Grammar:
        """The text as a grammar, as if it stood in the file."""
        place = self.place(file)
        grammar, stamps = self._drafts.get((place, text), (None, {}))
        if grammar and all(stamp(path) == old for path, old in stamps.items()):
            return grammar
        files = Files(place, **self._loading)
        files.take(place, io.StringIO(text))
        try:
            grammar = from_files(files, {})
        finally:
            others = set(files.paths()) - {Path(place.path)}
            self._others[file] = self._others.get(file, set()) | others
        grammar._content.collected = []  # The page lists problems, so the terminal need not.
        newest = {(place, text): (grammar, {path: stamp(path) for path in others})}
        self._drafts = dict([*self._drafts.items()][1 - _MOST_DRAFTS :]) | newest
        return grammar
