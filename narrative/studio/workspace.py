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
from narrative.source.files import Place, bundled_works, relative_path, starter
from narrative.source.json_reader import looks_like_json

NEW = "new"
TEXT_ENDINGS = ".yaml", ".yml", ".json", ".txt", ".csv", ".tsv", ".md"
_MOST_DRAFTS = 4
# A draft: the main file's text, or the texts of several files by their paths from its folder.
Texts = str | dict[str, str]


def _version(data: bytes | None) -> str:
    return "" if data is None else sha256(data).hexdigest()


def _is_plain_name(path: str) -> bool:
    return re.fullmatch(r"(?!.*\.\.)(?:\w[\w .-]{0,99}/){0,5}\w[\w .-]{0,99}", path) is not None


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
        # The keys of the files that a main one reads, and for each main one, their places.
        self._parts: set[str] = set()
        self._read_by: dict[str, list[Place]] = {}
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
            "text": ("" if file in self._parts else starter())
            if data is None
            else decode(data, place.path, compose_accents=False).certain(),
            "version": _version(data),
        }

    def _opened(self, main: Place, place: Place) -> Data | None:
        """Only a text file in the main one's own folder is opened beside it."""
        name = relative_path(place.path, Path(main.path).parent)
        is_within = place.bundled or Path(place.path).resolve().is_relative_to(
            self.folder.resolve()
        )
        is_beside = place.bundled == main.bundled and not name.startswith("..") and place != main
        if not (is_beside and is_within and name.lower().endswith(TEXT_ENDINGS)):
            return None
        key = place.path if place.bundled else f"./{name}"
        self.places.setdefault(key, place)
        self._parts.add(key)
        return {"file": key, "name": name}

    def parts(self, file: str) -> list[Data]:
        """The other files that its latest draft read."""
        main = self.place(file)
        return [*filter(None, (self._opened(main, place) for place in self._read_by.get(file, ())))]

    def add(self, file: str, name: str) -> Data:
        main = self.place(file)
        if not (_is_plain_name(name) and (part := self._opened(main, main.beside(name)))):
            raise Refusal("bad_request", "a file needs a name such as people.yaml or names.txt")
        return self.read(part["file"])

    def texts_of(self, file: str) -> dict[str, str]:
        """A file's text, and those of the files that it reads."""
        opened = self.read(file)
        self.draft(file, opened["text"]).compile()
        self._note_sources(file, self.draft(file, opened["text"]))
        parts = {part["name"]: self.read(part["file"])["text"] for part in self.parts(file)}
        return {opened["name"]: opened["text"], **parts}

    def _note_sources(self, file: str, grammar: Grammar) -> None:
        self._read_by[file] = [Place(*source[:2]) for source in grammar.sources[1:]]

    def poll(self, file: str) -> Data:
        """`others` changes when a file that the draft reads does."""
        others = [writing.stamp(path) for path in sorted(self._others.get(file, ()))]
        version = _version(_contents(self.place(file))) if file != NEW else ""
        return {"version": version, "others": repr(others)}

    def save(self, file: str, text: str, version: str) -> Data:
        if not (self.is_own(file) and isinstance(text, str)):
            raise Refusal("bad_request", "save this under a name of your own")
        place = self.place(file)
        with self._lock:
            old = _contents(place)
            if old is not None and _version(old) != version:
                raise Refusal("conflict", f"{Path(place.path).name} has changed on disk")
            data = writing.as_it_was_saved(text, old or b"", place.path)
            self._write({Path(place.path): data})
        return {"version": _version(data)}

    def save_as(self, file: str, text: Texts, name: str) -> Data:
        """A bundled work, or a new one, brings along its other files."""
        others = {} if file == NEW or self.is_own(file) else self.texts_of(file)
        others |= self.by_name(file, text)
        text = others.pop(Path(self.place(file).path).name, "")
        if not re.fullmatch(r"\w[\w .-]{0,99}", name):
            raise Refusal("bad_request", "a name can hold letters, digits, spaces, dots and dashes")
        endings = (".yaml", ".yml", *[".json"] * looks_like_json(text))
        name += "" if name.lower().endswith(endings) else ".yaml"
        target = self.folder / name
        brought = {} if self.is_own(file) else others
        if not all(
            _is_plain_name(path) and path.lower().endswith(TEXT_ENDINGS) for path in brought
        ):
            raise Refusal("bad_request", "one of these files has no fit name")
        texts = {target: text, **{self.folder / path: own for path, own in brought.items()}}
        wanted = {path: own.encode("utf-8", "replace") for path, own in texts.items()}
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

    def by_name(self, file: str, text: Texts) -> dict[str, str]:
        texts = {Path(self.place(file).path).name: text} if isinstance(text, str) else text
        if not all(isinstance(own, str) for own in texts.values()):
            raise Refusal("bad_request", "'text' must hold a text for each file")
        return texts

    def draft(self, file: str, text: Texts) -> Grammar:
        """The texts as a grammar, as if they stood in the files."""
        place, texts = self.place(file), self.by_name(file, text)
        grammar, stamps = self._drafts.get(key := (place, repr(texts)), (None, {}))
        if grammar and not writing.has_changed(stamps):
            return grammar
        try:
            grammar = load(
                Path(place.path).stem if place.bundled else place.path, text=texts, **self._loading
            )
        except NarrativeError as error:  # The cure may be an edit to the file at fault.
            self._others.setdefault(file, set()).update(
                {Path(error.file or place.path)} - {Path(place.path)}
            )
            faulty = [Place(path, place.bundled) for p in error.problems if (path := p.file)]
            self._read_by[file] = [*dict.fromkeys([*self._read_by.get(file, ()), *faulty])]
            raise
        self._note_sources(file, grammar)
        stamps = writing.stamps_of(grammar.sources[1:])
        self._others.setdefault(file, set()).update(stamps)
        newest = {key: (grammar, stamps)}
        self._drafts = dict([*self._drafts.items()][1 - _MOST_DRAFTS :]) | newest
        return grammar
