"""Finds and reads the files that content is made of, and keeps it inside its own folders."""

import io
import os
import re
from collections.abc import Callable, Iterable, Mapping
from contextlib import suppress
from pathlib import Path
from typing import IO, TYPE_CHECKING, NamedTuple

from narrative.errors import NOWHERE, Location, NarrativeError, Problem, did_you_mean, warn_of
from narrative.limits import Limits, how_to_raise
from narrative.source.data.workbooks import is_workbook, workbook_text
from narrative.source.decoding import decode
from narrative.source.json_reader import JsonDocument, looks_like_json
from narrative.source.nodes import Document, Node

if TYPE_CHECKING:
    from importlib.resources.abc import Traversable


_PDDL = r"(?i)(?:\s|;.*)*+(\(\s*define\s*\(\s*(domain|problem))"
_SCRIPT_ENDINGS = (".js", ".mjs", ".cjs", ".ts")
_SCRIPT_START = r"\s*(?:(?:var|let|const|export) [^\n:]*|module\.exports *= *)\{"


def refuse_pddl(name: str | None, text: str) -> None:
    if found := re.match(_PDDL, text):
        message = f"this is a {found[2].lower()} in PDDL, which narrative does not read"
        fix = "Write it as a story in YAML, or as a problem in the language of Sabre."
        raise NarrativeError(message, Document(name, text).location(found.start(1)), fix)


class Place(NamedTuple):
    """A file on disk, or one in the bundled content, whose `path` then starts at its shelf."""

    path: str
    bundled: bool = False

    def beside(self, relative: str) -> "Place":
        joined = os.path.normpath(Path(self.path).parent / relative.replace("\\", "/"))
        return Place(Path(joined).as_posix() if self.bundled else joined, self.bundled)

    def open(self) -> IO[bytes]:
        return (bundled(self.path) if self.bundled else Path(self.path)).open("rb")

    def exists(self) -> bool:
        try:
            return (bundled(self.path) if self.bundled else Path(self.path)).is_file()
        except (OSError, ValueError):
            return False


class Source(NamedTuple):
    """A file that a grammar has read. A bundled one's `path` starts inside the package."""

    path: str
    bundled: bool
    text: str


def read_text(name: str, limits: Limits, stream: IO[bytes] | None = None) -> str:
    """A file that the user has named, or a stream, in whatever encoding it was saved."""
    files = Files(place := Place(name), (), limits, exact=False)
    if stream:
        files.take(place, stream)
    text = files.text(place)
    warn_of(files.doubts)
    return text


def bundled(path: str) -> "Traversable":
    from importlib.resources import files

    shelf, *rest = path.split("/")
    found = files("narrative") / shelf
    if not found.is_dir():  # In a checkout, content stands beside the package.
        found = Path(__file__).parents[2] / shelf
    for part in rest:
        found = found / part
    return found


def starter() -> str:
    """The text of a new grammar."""
    return bundled("grammars/new/starter.yaml").read_text(encoding="utf-8")


def bundled_works() -> list[str]:
    shelf = bundled("grammars")  # An export to the web may have none.
    names = (entry.name for entry in (shelf.iterdir() if shelf.is_dir() else ()))
    return sorted(name.removesuffix(".yaml") for name in names if name.endswith(".yaml"))


def bundled_corpora() -> list[str]:
    shelves = [shelf for shelf in bundled("corpora").iterdir() if shelf.is_dir()]
    names = (f"{shelf.name}/{entry.name}" for shelf in shelves for entry in shelf.iterdir())
    return sorted(name.removesuffix(".txt") for name in names)


def find_grammar(name: str, *, may_be_new: bool = False) -> Place:
    """A file that exists wins over a bundled work of the same name."""
    place = Place(name)
    if place.exists() or (Path(name).exists() and not Path(name).is_dir()):
        return place
    works = bundled_works()
    if name in works:
        return Place(f"grammars/{name}.yaml", bundled=True)
    if may_be_new:
        return place
    if Path(name).is_dir():
        raise NarrativeError("this is a folder, not a grammar file", Location(name))
    fix = did_you_mean(name, [*_neighbours(place), *works], f"Bundled works: {', '.join(works)}.")
    for longer in [path for path in _neighbours(place) if path.startswith(f"{Path(name)}.")][:1]:
        fix = f"Did you mean '{longer}'?"
    raise NarrativeError("there is no such file or bundled work", Location(name), fix)


def relative_path(path: str, start: Path) -> str:
    """With forward slashes. It is absolute if the two are on different Windows drives."""
    try:
        return os.path.relpath(path, start).replace(os.sep, "/")
    except ValueError:
        return os.path.abspath(path).replace(os.sep, "/")  # noqa: PTH100 (as relpath does it)


def _neighbours(place: Place) -> list[str]:
    try:
        return [] if place.bundled else [str(path) for path in Path(place.path).parent.iterdir()]
    except (OSError, ValueError):
        return []


class Files:
    """The files of one grammar. It keeps all that it reads, so a pickle needs none of them."""

    # The warnings about encodings. A pickle from the first release has no such attribute.
    doubts: tuple[Problem, ...] = ()
    # Texts that stand in for files, which need not exist.
    drafts: Mapping[Place, str] = {}

    def __init__(
        self, root: Place, allow: Iterable[str | os.PathLike[str]], limits: Limits, exact: bool
    ) -> None:
        self.root = root
        self.limits = limits
        self.exact = exact
        allow = [allow] if isinstance(allow, str | os.PathLike) else allow
        own = [] if root.bundled else [Path(root.path).parent]
        self._folders = [Path(folder).resolve() for folder in (*own, *allow)]
        self._texts: dict[Place, str] = {}
        self._found: dict[tuple[Place, str], Place] = {}

    def find(self, written: str, node: Node, origin: Place, as_bundled: str = "") -> Place:
        """The file that `written` names in the file `origin`, or else the one `as_bundled`."""
        if (origin, written) not in self._found:
            self._found[origin, written] = self._search(written, node, origin, as_bundled)
        return self._found[origin, written]

    def _search(self, written: str, node: Node, origin: Place, as_bundled: str) -> Place:
        place = origin.beside(written)
        if not self._is_allowed(place):
            fix = "Move the file into it, or allow its folder: --allow FOLDER, or allow=[folder]."
            raise node.error(f"'{written}' is outside this grammar's folder", fix)
        if place in self.drafts or place.exists():
            return place
        if as_bundled and ".." not in written and Place(as_bundled, bundled=True).exists():
            return Place(as_bundled, bundled=True)
        names = [Path(path).name for path in _neighbours(place)]
        fix = did_you_mean(Path(written).name, names, "A path starts from this file's folder.")
        raise node.error(f"there is no file '{written}'", fix)

    def translation(self, given: str | os.PathLike[str] | None) -> Place | None:
        """The caller names it, so it may be anywhere. A bundled work's goes by its code."""
        if given is None:
            return None
        name = os.fspath(given)
        beside, stem = self.root.beside(name), Path(self.root.path).stem
        places = [
            Place(name),
            *(
                self.root.beside(p)
                for p in (name, f"{name}.po", f"{stem}/{name}", f"{stem}/{name}.po")
            ),
        ]
        if beside in self.drafts:
            return beside
        if found := next((place for place in places if place.exists()), None):
            return found
        fix = did_you_mean(
            name, _neighbours(places[0]), "Make one with: narrative export FILE -o fr.po"
        )
        raise NarrativeError("there is no such translation", Location(name), fix)

    def _is_allowed(self, place: Place) -> bool:
        if place.bundled:
            return place.path.startswith(("grammars/", "corpora/", "bots/"))
        try:
            real = Path(place.path).resolve()
        except (OSError, ValueError, RuntimeError):
            return False
        return any(real.is_relative_to(folder) for folder in self._folders)

    def text(self, place: Place, wanted_at: Node | None = None, times_the_limit: int = 1) -> str:
        if place in self.drafts and is_workbook(place.path):
            return self._texts.setdefault(place, self.drafts[place])  # As `sources` gave it.
        if place not in self._texts:
            try:
                with (
                    io.StringIO(self.drafts[place])
                    if place in self.drafts
                    else place.open() as stream
                ):
                    self.take(place, stream, times_the_limit)
            except OSError as error:
                raise NarrativeError(
                    f"cannot read '{place.path}': {error.strerror}",
                    wanted_at.location if wanted_at else NOWHERE,
                ) from None
        return self._texts[place]

    def condensed(self, place: Place, wanted_at: Node, read: Callable[[IO[bytes]], str]) -> str:
        """A file of any size, of which only what `read` makes is kept."""
        if place not in self._texts:
            try:
                with io.BytesIO() if place in self.drafts else place.open() as stream:
                    self._texts[place] = self.drafts.get(place) or read(stream)
            except (OSError, EOFError) as error:
                raise wanted_at.error(f"cannot read '{place.path}': {error}") from None
        return self._texts[place]

    def take(self, place: Place, stream: IO[bytes] | IO[str], times_the_limit: int = 1) -> None:
        chunks, size, most = [], 0, self.limits.file_bytes * times_the_limit
        while chunk := stream.read(1 << 20):
            chunks.append(chunk.encode("utf-8", "replace") if isinstance(chunk, str) else chunk)
            size += len(chunks[-1])
            if size > most:
                message = f"the file is over {most:,} bytes, the file size limit"
                raise NarrativeError(
                    message, Location(place.path, 1, 1), how_to_raise("file_bytes")
                )
        data = b"".join(chunks)
        if is_workbook(place.path):
            self._texts[place] = workbook_text(data, place.path, most)
            return
        if place.path.lower().endswith(".po") and (
            named := re.search(rb"charset=((?!(?i:utf))[\w-]+)", data)
        ):
            try:  # An editor may have saved it as UTF-8, whatever its header says.
                data.decode()
            except UnicodeError:
                with suppress(LookupError, UnicodeError):
                    data = data.decode(named[1].decode()).encode()
        self._texts[place], doubt, _ = decode(data, place.path, compose_accents=not self.exact)
        self.doubts += (doubt,) if doubt else ()

    def document(self, place: Place, wanted_at: Node | None = None) -> Document:
        if is_workbook(place.path):
            fix = f"Call it from a grammar, as in: origin: {{table: {Path(place.path).name}}}"
            raise NarrativeError("this is a spreadsheet, not a grammar", Location(place.path), fix)
        name, text = place.path, self.text(place, wanted_at)
        refuse_pddl(name, text)
        is_script = name.lower().endswith(_SCRIPT_ENDINGS) or re.match(_SCRIPT_START, text)
        try:
            # What is read as JSON keeps its warnings, and its columns.
            return (
                JsonDocument(name, text, self.limits.nesting)
                if is_script and "{" in text
                else self._parsed(name, text)
            )
        except NarrativeError:
            from narrative.source.javascript import as_json

            if not is_script:
                raise
            rules = as_json(text)
            return (
                JsonDocument(name, rules, self.limits.nesting)
                if rules
                else self._parsed(name, text)
            )

    def salvage(self, place: Place, wanted_at: Node | None = None) -> Document:
        """The document, less any YAML symbols that cannot be read, whose `errors` it then holds."""
        try:
            return self.document(place, wanted_at)
        except NarrativeError as error:
            text = self._texts.get(place, "")
            is_other = looks_like_json(text) or re.match(_PDDL, text)
            if error.file != place.path or not error.line or not text or is_other:
                raise
            from narrative.source.yaml_reader import salvaged

            return salvaged(place.path, text, self.limits, error)

    def _parsed(self, name: str, text: str) -> Document:
        suffix = Path(name).suffix.lower()
        if suffix == ".json":
            return JsonDocument(name, text, self.limits.nesting)
        json_error = None
        if looks_like_json(text):
            try:
                document = JsonDocument(name, text, self.limits.nesting)
                # In a YAML file, a trailing comma is no mistake and a repeated key is an error.
                if not document.warnings or suffix not in (".yaml", ".yml"):
                    return document
            except NarrativeError as error:
                json_error = error
        from narrative.source.yaml_reader import YamlDocument

        if json_error and not text.lstrip().startswith("{"):
            raise json_error
        try:
            return YamlDocument(name, text, self.limits)
        except NarrativeError:
            if json_error and suffix not in (".yaml", ".yml"):
                raise json_error from None
            raise

    def sources(self) -> list[Source]:
        return [Source(*place, text) for place, text in self._texts.items()]

    def label(self, place: Place) -> str:
        """A name for the file that does not depend on where the grammar's folder is."""
        if place.bundled:
            return place.path
        return relative_path(place.path, Path(self.root.path).parent)
