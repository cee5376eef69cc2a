"""What the commands that write for the web have in common."""

import secrets
import sys
from collections.abc import Mapping
from importlib.metadata import entry_points
from pathlib import Path
from typing import Any

import click

import narrative
from narrative.cli import options
from narrative.source.writing import replace_file
from narrative.web.engine import Engine
from narrative.web.module import module_files
from narrative.web.notices import notices
from narrative.web.page import page_for, with_engine

# Every folder that is written for the web has it, and no other is written over.
_OWN_MARK = "engine/engine.pack"


def tell(note: str) -> None:
    print(f"note: {note}", file=sys.stderr, flush=True)


def require_free(folder: Path | None) -> Path:
    if folder is None:
        raise click.UsageError("Name the folder to write, with -o.")
    is_free = not folder.exists() or (
        folder.is_dir() and not any(not path.name.startswith(".") for path in folder.iterdir())
    )
    if not (is_free or (folder / _OWN_MARK).is_file()):
        raise click.UsageError(f"{folder} holds other things. Name a new folder, or an empty one.")
    return folder


def write_folder(folder: Path, files: Mapping[str, bytes]) -> None:
    for name in sorted(files, key=lambda name: name != _OWN_MARK):
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        replace_file(folder / name, files[name])


def export_for_the_web(
    grammar: narrative.Grammar,
    form: str,
    symbol: str | None,
    given: dict[str, Any],
    *,
    strict: bool,
) -> None:
    for plug_in in entry_points(group="narrative.kinds"):
        for kind in grammar.generators(plug_in.name).values():
            message = f"'{plug_in.name}' is a plug-in, and those do not go to the web"
            raise kind.node.key_error(message, "Export to Tracery, which makes its texts ahead.")
    errors = [
        p for p in grammar.check(vars=given["variables"], quick=True) if p.severity == "error"
    ]
    for problem in errors if form == "page" or strict else ():
        print(problem, file=sys.stderr)
    if errors and strict:
        sys.exit(1)
    if form == "web":
        folder = require_free(given["output"])
        write_folder(
            folder,
            module_files(grammar, given, Engine(given["runtime"], tell).files(grammar.languages)),
        )
    else:
        seed = str(1 + secrets.randbelow(99_999)) if given["seed"] is None else given["seed"]
        page = page_for(grammar, symbol, seed, given, notices(grammar.languages))
        options.write_output(
            given["output"],
            with_engine(page, Engine(given["runtime"], tell).files(grammar.languages)),
        )
    names = [Path(source.path).name for source in grammar.sources if not source.bundled]
    whole = f", comments and all: {', '.join(names)}" if names else ""
    tell(f"readers can see the grammar's source{whole}")
