"""The files that a studio has open: reading them, saving them, and loading drafts of them."""

import re
from hashlib import sha256
from pathlib import Path
from threading import Lock

from narrative.errors import NarrativeError
from narrative.grammar import Grammar, load
from narrative.server.protocol import Data, Refusal
from narrative.source import writing
from narrative.source.decoding import decode
from narrative.source.files import Place, bundled_works, starter
from narrative.source.json_reader import looks_like_json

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
    """The open files. The page names one by its key in `places`, so it can reach no other."""

    def __init__(self, first: Place | None, loading: Data) -> None:
        self.places = {name: Place(f"grammars/{name}.yaml", True) for name in bundled_works()}
        self.first = first and (
            Path(first.path).stem if first.bundled else f"./{Path(first.path).name}"
        )
        self.places |= {self.first: first} if first and self.first else {}
        self.folder = Path(first.path).parent if first and not first.bundled else Path()
        self._loading, self._lock = loading, Lock()
        self._drafts: dict[tuple[Place, str], tuple[Grammar, writing.Stamps]] = {}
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
            "text": starter()
            if data is None
            else decode(data, place.path, compose_accents=False).certain(),
            "version": _version(data),
        }

    def poll(self, file: str) -> Data:
        """`others` changes when a file that the draft reads does."""
        others = [writing.stamp(path) for path in sorted(self._others.get(file, ()))]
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
            data = writing.as_it_was_saved(text, old or b"", place.path)
            self._write({Path(place.path): data})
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
            for part in self.draft(file, self.read(file)["text"]).sources:
                if re.match(r"grammars/.+/", part.path):
                    wanted[self.folder / part.path.partition("/")[2]] = (
                        _contents(Place(*part[:2])) or b""
                    )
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
                writing.replace_file(path, data)
            except OSError as error:
                raise NarrativeError(f"cannot write '{path}': {error.strerror}") from None

    def draft(self, file: str, text: str) -> Grammar:
        """The text as a grammar, as if it stood in the file."""
        place = self.place(file)
        grammar, stamps = self._drafts.get((place, text), (None, {}))
        if grammar and not writing.has_changed(stamps):
            return grammar
        try:
            grammar = load(
                Path(place.path).stem if place.bundled else place.path, text=text, **self._loading
            )
        except NarrativeError as error:  # The cure may be an edit to the file at fault.
            self._others.setdefault(file, set()).update(
                {Path(error.file or place.path)} - {Path(place.path)}
            )
            raise
        stamps = writing.stamps_of(grammar.sources[1:])
        self._others.setdefault(file, set()).update(stamps)
        newest = {(place, text): (grammar, stamps)}
        self._drafts = dict([*self._drafts.items()][1 - _MOST_DRAFTS :]) | newest
        return grammar
