"""`narrative export`"""

import json
import sys
from pathlib import Path
from typing import Any

import click

import narrative
from narrative.cli import options
from narrative.errors import Location, Problem
from narrative.export import tables
from narrative.seeds import seed_text
from narrative.source.writing import replace_file

_BY_SUFFIX = {".twee": "twee", ".tw": "twee", ".csv": "csv", ".yaml": "yaml", ".yml": "yaml"}
Exported = tuple[str, list[Problem]]


@click.command("export")
@click.argument("file")
@click.argument("symbols", metavar="[SYMBOL]...", nargs=-1)
@click.option(
    "--format", "form", type=click.Choice(["tracery", "twee", "csv", "json", "yaml"]),
    help="By default, what the output's name says, or else tracery.",
)  # fmt: skip
@click.option(
    "-o", "--output", type=click.Path(dir_okay=False, path_type=Path), help="A file to write."
)
@click.option(
    "-n", "count", type=click.IntRange(1), default=200, show_default=True,
    help="Lines for each symbol of a table, or samples of what Tracery cannot make.",
)  # fmt: skip
@click.option(
    "--most", type=click.IntRange(1), default=300, show_default=True,
    help="For Twee: in how many situations every choice is followed.",
)  # fmt: skip
@click.option("--strict", is_flag=True, help="Write nothing, and exit with 1, if anything is lost.")
@options.seed_option
@options.set_option
@options.loading_options
def command(
    file: str,
    symbols: tuple[str, ...],
    form: str | None,
    output: Path | None,
    count: int,
    most: int,
    strict: bool,
    seed: str | None,
    variables: dict[str, Any],
    **loading: Any,
) -> None:
    """Write FILE for another tool, and list on stderr what that tool cannot express."""
    form = form or _BY_SUFFIX.get(output.suffix.lower() if output else "", "tracery")
    grammar = options.open_grammar(file, **loading)
    if output and not output.parent.is_dir():
        raise click.UsageError(f"There is no folder {output.parent} to write in.")
    if output and output.resolve() in [path.resolve() for path in grammar._content.files.paths()]:
        raise click.UsageError(f"{output} is one of the grammar's own files. Name another.")
    if len(symbols) > {"twee": 1, "yaml": 0}.get(form, len(symbols)):
        raise click.UsageError(f"That is too many symbols for {form}.")
    markers = grammar._content.collected = list[Problem]()
    session = grammar.session(seed=seed, vars=variables)
    if form == "tracery":
        text, losses = _tracery(grammar, symbols, seed_text(seed), count, variables)
    elif form == "twee":
        from narrative.export.twee import Twee

        story = Twee(session, next(iter(symbols), None), most)
        text, losses = story.text(Path(file).stem), story.losses()
    elif form == "yaml":
        text, losses = _yaml(grammar)
    else:
        text, losses = _table(session, symbols or ("origin",), count, form)
    losses = [*markers, *losses]
    for problem in losses:
        print(problem._replace(location=problem.location._replace(source="")), file=sys.stderr)
    if strict and losses:
        sys.exit(1)
    if output and output.exists() and not output.is_file():  # Such as /dev/stdout.
        output.write_bytes(text.encode("utf-8", "replace"))
    elif output:
        replace_file(output, text.encode("utf-8", "replace"))
    else:
        sys.stdout.buffer.write(text.encode("utf-8", "replace"))


def _tracery(
    grammar: narrative.Grammar, names: tuple[str, ...], seed: str, count: int, variables: Any
) -> Exported:
    from narrative.analysis.flattening.flattener import Flattener

    content = grammar._content
    symbols, entries = content.main.symbols, [node.text() for node in content.settings.entries]
    usual = [name for name in ("origin", *entries) if name in symbols]
    # A plain grammar is kept whole, since there is no telling which symbols a game asks for.
    wanted = names or (usual if content.generators and usual else [*usual, *symbols])
    for name in wanted:
        grammar._interpreter.require_symbol(name)
    flattener = Flattener(grammar._interpreter, seed, count, variables)
    rules = flattener.flatten([symbols[name] for name in wanted])
    losses = sorted(flattener.losses, key=lambda problem: (problem.file or "", problem.line or 0))
    return json.dumps(rules, ensure_ascii=False, indent=1) + "\n", losses


def _yaml(grammar: narrative.Grammar) -> Exported:
    from narrative.export.to_yaml import as_yaml

    return as_yaml(grammar._content.main.document.data), []


def _table(session: narrative.Session, symbols: tuple[str, ...], count: int, form: str) -> Exported:
    rows = [(name, n + 1, session.generate(name)) for name in symbols for n in range(count)]
    if form == "json":
        return tables.as_json(rows), []
    guarded = sum(tables.could_be_formula(text) for _, _, text in rows)
    message = f"{guarded:,} of the lines start with an added ', so that no spreadsheet runs them"
    return tables.as_csv(rows), [Problem("warning", message, Location())] * bool(guarded)
