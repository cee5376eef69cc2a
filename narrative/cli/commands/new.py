"""`narrative new`"""

from pathlib import Path

import click

from narrative.source.files import starter


@click.command("new")
@click.argument("file", default="grammar.yaml")
def command(file: str) -> None:
    """Write a small grammar to start from, as FILE or as grammar.yaml."""
    path = Path(file if file.lower().endswith((".yaml", ".yml")) else f"{file}.yaml")
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        with path.open("x", encoding="utf-8") as stream:
            stream.write(starter())
    except FileExistsError as error:
        raise click.UsageError(f"{error.filename} exists already. Choose another name.") from None
    name = f'"{path.as_posix()}"' if " " in file else path.as_posix()
    print(f"Wrote {name}. Open it in a text editor, or try: narrative generate {name}")
