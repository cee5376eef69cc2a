"""`narrative new`"""

import os
from pathlib import Path

import click

from narrative.source.files import starter
from narrative.source.writing import replace_file


@click.command("new")
@click.argument("file", default="grammar.yaml")
def command(file: str) -> None:
    """Write a small grammar to start from, as FILE or as grammar.yaml."""
    path = Path(file if file.lower().endswith((".yaml", ".yml")) else f"{file}.yaml")
    if os.path.lexists(taken := path.parent if path.parent.is_file() else path):
        raise click.UsageError(f"{taken} exists already. Choose another name.")
    path.parent.mkdir(parents=True, exist_ok=True)
    replace_file(path, starter().encode())
    name = f'"{path.as_posix()}"' if " " in file else path.as_posix()
    print(f"Wrote {name}. Open it in a text editor, or try: narrative generate {name}")
