"""What a worker runs for the studio that needs no server. Its files are all drafts."""

import io
import warnings
from base64 import b64decode, b64encode
from pathlib import Path, PurePosixPath
from zipfile import BadZipFile, ZipFile

from narrative import Limits, NarrativeError, NarrativeWarning
from narrative.server.protocol import Data
from narrative.source.decoding import decode
from narrative.source.files import Place
from narrative.studio.operations import OF_VIEWS, table_of
from narrative.studio.views import Views
from narrative.studio.workspace import TEXT_ENDINGS, Texts, Workspace
from narrative.web.host import Answer, answering
from narrative.web.packs import ROOT
from narrative.web.page import page_for

NOTICES = "notices.txt"
_SECONDS = 30
_OF_FILES = {"page": "file* text* seed* symbol", "unpack": "name* data*", "pack": "text*"}


class _Drafts(Workspace):
    """A workspace in which any name is a file."""

    def place(self, file: str) -> Place:
        return Place(file.removeprefix("./"))


class _Files:
    """The ways in which work comes into the browser, and leaves it."""

    def __init__(self, workspace: Workspace) -> None:
        self._workspace = workspace

    def page(self, file: str, text: Texts, seed: str, symbol: str = "") -> Data:
        notices = Path(ROOT, NOTICES).read_text(encoding="utf-8")
        grammar, start = (
            self._workspace.draft(file, text),
            None if symbol in ("", "origin") else symbol,
        )
        return {"html": page_for(grammar, start, seed, {}, notices)}

    def unpack(self, name: str, data: str) -> Data:
        """The texts in a file or a zip, in whatever encoding they were saved."""
        contents = {name: b64decode(data)}
        try:
            contents = _in_zip(contents[name]) if name.lower().endswith(".zip") else contents
        except (BadZipFile, RuntimeError, OSError):
            raise NarrativeError(f"{name} cannot be read as a zip file") from None
        texts = {
            path: data for path, data in contents.items() if path.lower().endswith(TEXT_ENDINGS)
        }
        if not texts:
            raise NarrativeError(f"{name} is not a text file", fix="Save a spreadsheet as CSV.")
        decoded = {path: decode(data, path, compose_accents=False) for path, data in texts.items()}
        for path, (_, doubt, is_guess) in decoded.items():
            if doubt and is_guess:
                raise NarrativeError(f"{path} is not in UTF-8", fix=doubt.fix)
        return {"texts": {path: text for path, (text, _, _) in decoded.items()}}

    def pack(self, text: dict[str, str]) -> Data:
        with ZipFile(output := io.BytesIO(), "w") as archive:
            for name, own in text.items():
                archive.writestr(name, own.encode("utf-8", "replace"))
        return {"data": b64encode(output.getvalue()).decode()}


def _in_zip(data: bytes) -> dict[str, bytes]:
    """A zip of one folder counts as what is in that folder."""
    with ZipFile(io.BytesIO(data)) as archive:
        if sum(entry.file_size for entry in archive.infolist()) > Limits().file_bytes:
            raise NarrativeError("this zip holds too much to keep in a browser")
        names = [n for n in archive.namelist() if not n.endswith("/") and "__MACOSX" not in n]
        tops = {PurePosixPath(name).parts[0] + "/" * ("/" in name) for name in names}
        top = tops.pop() if len(tops) == 1 and "/" in names[0] else ""
        return {name.removeprefix(top): archive.read(name) for name in names}


def start() -> Answer:
    warnings.simplefilter("ignore", NarrativeWarning)  # The page lists them.
    workspace = _Drafts(None, {})
    table = table_of((Views(workspace, {}, None), OF_VIEWS), (_Files(workspace), _OF_FILES))
    return answering(lambda name: table, _SECONDS)
