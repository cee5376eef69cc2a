"""`narrative studio`"""

import warnings
import webbrowser
from contextlib import suppress
from pathlib import Path
from threading import Thread
from typing import Any
from urllib.parse import quote

import click

from narrative.cli import options
from narrative.cli.serving import open_door, serving_options
from narrative.errors import NarrativeWarning
from narrative.source.files import Place, find_grammar

_MOST_REQUEST_BYTES = 10_000_000


def _place(file: str) -> Place:
    """A file that is not there yet is made by the first save."""
    path = Path(file)
    if path.suffix.lower() in (".yaml", ".yml") and not path.exists() and path.parent.is_dir():
        return Place(file)
    options.require_file(file)
    return find_grammar(file)


@click.command("studio")
@click.argument("file", required=False)
@click.option(
    "--bot", type=click.Path(exists=True, dir_okay=False),
    help="The bot file to preview, if it is not near the grammar.",
)  # fmt: skip
@click.option("--no-browser", is_flag=True, help="Only print the address.")
@click.option(
    "--site", type=click.Path(file_okay=False, path_type=Path), metavar="FOLDER",
    help="Write the studio as static files, which need no server.",
)  # fmt: skip
@options.runtime_option
@options.set_option
@serving_options
@options.loading_options
def command(
    file: str | None, bot: str | None, no_browser: bool, variables: dict[str, Any], **given: Any
) -> None:
    """Edit FILE in the browser, beside its samples. With no FILE, start from a bundled work."""
    options.require_extra("editor")
    site, runtime = given.pop("site"), given.pop("runtime")
    if site:
        return _write_site(site, runtime, file)
    first = _place(file) if file else None
    listener, address, access = open_door(given, (8766, 0))
    from narrative.server import http
    from narrative.server.service import Bounds
    from narrative.studio.app import studio_app
    from narrative.studio.views import Views
    from narrative.studio.workspace import Workspace

    bounds = Bounds(_MOST_REQUEST_BYTES, given.pop("seconds"))
    workspace = Workspace(first, given)
    app = studio_app(
        workspace, Views(workspace, variables, Place(bot) if bot else None), access, bounds
    )
    address += f"/?token={quote(access.token, '')}" if access.token else "/"
    print(f"The studio is at {address}\nPress Ctrl-C to close it.", flush=True)
    if not no_browser:
        Thread(target=webbrowser.open, args=(address,), daemon=True).start()
    warnings.simplefilter("ignore", NarrativeWarning)  # The page lists them.
    with suppress(KeyboardInterrupt):
        http.run(app, listener)
    return None


def _write_site(folder: Path, runtime: Path | None, file: str | None) -> None:
    from narrative.cli.publishing import require_free, tell, write_folder
    from narrative.studio.site import site_files
    from narrative.web.engine import Engine

    if file:
        raise click.UsageError("--site takes no FILE. To publish a grammar, export it as a page.")
    write_folder(require_free(folder), site_files(Engine(runtime, tell)))
    print(f"The studio is in {folder}. Put that folder on any static host.")
