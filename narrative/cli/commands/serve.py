"""`narrative serve`"""

import sys
from contextlib import suppress
from pathlib import Path
from typing import Any

import click

from narrative.cli import options
from narrative.cli.serving import open_door, serving_options
from narrative.cli.windows import expand_files
from narrative.server.service import Bounds, Service
from narrative.source.files import bundled_works


@click.command("serve")
@click.argument("files", metavar="[FILE]...", nargs=-1, callback=expand_files)
@click.option("--stdio", is_flag=True, help="Speak JSON lines on standard input and output.")
@serving_options
@click.option(
    "--allow-origin", "origins", multiple=True, metavar="URL",
    help="A web page's origin that may call the server.",
)  # fmt: skip
@click.option(
    "--sessions", type=click.IntRange(1), default=Bounds().sessions, show_default=True,
    help="How many sessions may be open.",
)  # fmt: skip
@click.option(
    "--request-bytes", type=click.IntRange(100), default=Bounds().request_bytes, show_default=True,
    help="How large a request may be.",
)  # fmt: skip
@options.loading_options
def command(files: tuple[str, ...], stdio: bool, origins: tuple[str, ...], **given: Any) -> None:
    """Answer another program's requests for each FILE, or for the bundled works."""
    sources = {Path(file).stem: file for file in files or bundled_works()}
    if len(sources) < len(set(files)):
        raise click.UsageError("A grammar is known by its file's name, so those must differ.")
    service = Service(sources, options.loading_in(given), Bounds(*map(given.pop, Bounds._fields)))
    for file in files:
        options.require_file(file)
        service.live(Path(file).stem)
    with suppress(KeyboardInterrupt):
        if stdio:
            from narrative.server.stdio import serve_lines

            serve_lines(service, sys.stdin.buffer, sys.stdout.buffer)
            return
        listener, address, access = open_door(given, (8765,), origins)
        from narrative.server import http

        print(f"Serving at {address}", flush=True)
        http.run(http.server_app(service, access), listener)
