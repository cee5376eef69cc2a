"""The files of the studio's page, its editor among them, by their addresses."""

import re
from functools import cache
from importlib.util import find_spec
from pathlib import Path

# Inline styles are for the editor, and for the newspaper's own page in its sandboxed frame.
POLICY = (
    "default-src 'self'; img-src data:; font-src data:; style-src 'self' 'unsafe-inline'; "
    "script-src 'self' 'wasm-unsafe-eval'; worker-src 'self' blob:; "
    "base-uri 'none'; form-action 'self'"
)
_FOR_OTHER_LANGUAGES = r"(?:ts|css|html|json)\.worker|nls\.messages\.\w"


@cache
def page_files() -> dict[str, Path]:
    shared = Path(__file__).parents[1] / "web/scripts"
    paths = [
        *Path(__file__).with_name("page").iterdir(),
        shared / "elements.js",
        shared / "engine.js",
    ]
    return {path.name: path for path in paths}


@cache
def editor_files() -> dict[str, Path]:
    """Monaco, from the package that ships it."""
    spec = find_spec("rocher")
    assert spec and spec.origin
    folder = Path(spec.origin).parent
    paths = (path for path in sorted((folder / "vs").rglob("*")) if path.is_file())
    kept = (path for path in paths if not re.match(_FOR_OTHER_LANGUAGES, path.name))
    return {path.relative_to(folder).as_posix(): path for path in kept}
