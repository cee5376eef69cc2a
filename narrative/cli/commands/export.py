"""`narrative export`"""

import json
import re
import sys
import warnings
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import click

import narrative
from narrative.cli import options
from narrative.errors import Location, NarrativeWarning, Problem
from narrative.export import tables
from narrative.export.to_yaml import as_yaml
from narrative.export.twee import Twee

_BY_SUFFIX = {
    ".json": "tracery",
    ".twee": "twee",
    ".tw": "twee",
    ".csv": "csv",
    ".yaml": "yaml",
    ".yml": "yaml",
    ".html": "page",
    ".htm": "page",
    ".po": "po",
    ".pot": "po",
}
_FORMS = [*dict.fromkeys(_BY_SUFFIX.values()), "json", "model", "script", "translation", "web"]
Exported = tuple[str, list[Problem]]


@click.command("export")
@click.argument("file")
@click.argument("symbols", metavar="[SYMBOL]...", nargs=-1)
@click.option(
    "--format", "form", type=click.Choice(_FORMS),
    help="By default, what the output's name says, or else tracery.",
)  # fmt: skip
@click.option(
    "-o", "--output", type=click.Path(path_type=Path), help="A file to write, or for web a folder."
)
@click.option("--language", metavar="CODE", help="For a translation: its language, such as fr.")
@options.runtime_option
@options.count_option(
    200, 1, "Lines for each symbol of a table, or samples of what Tracery cannot make."
)
@click.option(
    "--most", type=click.IntRange(1), default=300, show_default=True,
    help="For Twee: in how many situations every choice is followed.",
)  # fmt: skip
@click.option("--strict", is_flag=True, help="Write nothing, and exit with 1, if anything is lost.")
@options.seed_option
@options.set_option
@options.loading_options
def command(file: str, symbols: tuple[str, ...], count: int, strict: bool, **given: Any) -> None:
    """Write FILE for another tool, and list on stderr what that tool cannot express."""
    output, seed, variables = given["output"], given["seed"], given["variables"]
    grammar = options.open_grammar(file, given)
    options.refuse_to_overwrite(output, grammar)
    form = options.format_of(given, _BY_SUFFIX, "tracery")
    if len(symbols) > {
        "twee": 1,
        "page": 1,
        "model": 1,
        "yaml": 0,
        "web": 0,
        "po": 0,
        "translation": 0,
    }.get(form, len(symbols)):
        raise click.UsageError(f"That is too many symbols for {form}.")
    if output and output.is_dir() and form != "web":
        raise click.UsageError(f"{output} is a folder. Name a file to write.")
    if form in ("po", "translation"):
        from narrative.cli.translating import export_for_a_translator

        return export_for_a_translator(grammar, output, given["language"], is_po=form == "po")
    if given["translation"] and form == "yaml":
        raise click.UsageError("YAML is the source itself, so it takes no --translation.")
    if form == "csv" and output and _holds_a_translation(output):
        raise click.UsageError(f"{output} is a translation. To renew it, add --format translation.")
    if form in ("page", "web"):
        from narrative.cli.publishing import export_for_the_web

        return export_for_the_web(grammar, form, next(iter(symbols), None), given, strict=strict)
    session, losses = grammar.session(seed=seed, vars=variables), list[Problem]()
    with warnings.catch_warnings(record=True) as caught:
        if form == "tracery":
            rules, losses = grammar.flatten(*symbols, samples=count, seed=seed, vars=variables)
            text = json.dumps(rules, ensure_ascii=False, indent=1) + "\n"
        elif form == "twee":
            story = Twee(play := session.play(next(iter(symbols), None)), given["most"])
            text = story.text(Path(file).stem)
            losses = story.losses(grammar.generator("playable", play.symbol).node)
        elif form == "model":
            text = json.dumps(grammar.model(next(iter(symbols), None)), ensure_ascii=False) + "\n"
        elif form == "yaml":
            text = as_yaml(grammar.as_data())
        elif form == "script":
            is_json = bool(output and output.suffix.lower() == ".json")
            text, losses = _script(grammar.script(*symbols), is_json=is_json)
        else:
            names = symbols or ("origin",)
            rows = [(name, n + 1, session.generate(name)) for name in names for n in range(count)]
            text, losses = _table(("symbol", "number", "text"), rows, is_json=form == "json")
    losses[:0] = [w.message.problem for w in caught if isinstance(w.message, NarrativeWarning)]
    for problem in losses:
        print(problem._replace(location=problem.location._replace(source="")), file=sys.stderr)
    if strict and losses:
        sys.exit(1)
    return options.write_output(output, text)


def _holds_a_translation(path: Path) -> bool:
    start = path.read_bytes()[:200].replace(b"\0", b"").lower() if path.is_file() else b""
    return re.search(rb'source"?[,;\t]"?translation', start) is not None


def _script(lines: "list[narrative.ScriptLine]", *, is_json: bool) -> Exported:
    """In CSV, each field has a column of its own."""
    lines = [line._replace(file=line.file and Path(line.file).name) for line in lines]
    own = narrative.ScriptLine._fields
    if is_json:
        return _table(own, lines, is_json=True)
    names = list(dict.fromkeys(name for line in lines for name in line.fields))
    rows = [
        (*line[:3], "yes" * line.varies, *(_cell(line.fields.get(n, "")) for n in names), *line[5:])
        for line in lines
    ]
    headings = [f"{name} (field)" if name in own else name for name in names]
    return _table([*own[:4], *headings, *own[5:]], rows, is_json=False)


def _cell(value: Any) -> str:
    return value if isinstance(value, str) else json.dumps(value, ensure_ascii=False)


def _table(columns: Sequence[str], rows: Sequence[Sequence[Any]], *, is_json: bool) -> Exported:
    if is_json:
        return tables.as_json(columns, rows), []
    guarded = sum(tables.could_be_formula(row[2]) for row in rows)
    message = f"{guarded:,} of the lines start with an added ', so that no spreadsheet runs them"
    return tables.as_csv(columns, rows), [Problem("warning", message, Location())] * bool(guarded)
