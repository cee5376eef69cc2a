"""The options that several commands share."""

import os
import re
import sys
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import Any, TypeVar

import click

import narrative
from narrative import extras
from narrative.errors import did_you_mean
from narrative.source.files import bundled, find_grammar
from narrative.source.scalars import set_dotted, typed
from narrative.source.writing import replace_file

Command = TypeVar("Command", bound=Callable[..., None])


def as_typed(argument: str) -> str:
    """An argument read as UTF-8, even where the locale could not decode it."""
    try:
        argument.encode()
    except UnicodeEncodeError:
        return os.fsencode(argument).decode("utf-8", "replace")
    return argument


def _pair(text: str, example: str) -> tuple[str, str]:
    key, equals, value = as_typed(text).partition("=")
    if not (key and equals):
        raise click.BadParameter(f"'{text}' needs a name, an = and a value, as in {example}")
    return key, value


def _variables(_: object, __: object, pairs: tuple[str, ...]) -> dict[str, Any]:
    variables: dict[str, Any] = {}
    for key, value in (_pair(pair, "season=winter") for pair in pairs):
        set_dotted(variables, key, typed(value))
    return variables


def _limits(_: object, __: object, pairs: tuple[str, ...]) -> narrative.Limits:
    names, limits = narrative.Limits._fields, {}
    for key, value in (_pair(pair, "depth=5000") for pair in pairs):
        if key not in names:
            hint = did_you_mean(key, names, f"The limits are: {', '.join(names)}.")
            raise click.BadParameter(f"there is no limit '{key}'. {hint}")
        if not value.isdecimal() or not 0 < len(value.lstrip("0")) < 19:
            raise click.BadParameter(f"'{key}' must be a whole number above 0")
        limits[key] = int(value)
    return narrative.Limits(**limits)


seed_option = click.option(
    "--seed",
    callback=lambda _, __, seed: seed and as_typed(seed),
    help="Any number or text. The same seed gives the same result.",
)
json_option = click.option("--json", "as_json", is_flag=True, help="Print one JSON object a line.")
set_option = click.option(
    "--set",
    "variables",
    multiple=True,
    metavar="KEY=VALUE",
    callback=_variables,
    help="Set a variable.",
)


output_option = click.option(
    "-o", "--output", type=click.Path(dir_okay=False, path_type=Path), help="A file to write."
)


runtime_option = click.option(
    "--runtime",
    type=click.Path(exists=True, path_type=Path),
    metavar="FOLDER",
    help="For the web: where Pyodide is, so that nothing is fetched.",
)


def count_option(default: int, least: int, help: str) -> Callable[[Command], Command]:
    return click.option(
        "-n", "count", type=click.IntRange(least), default=default, show_default=True, help=help
    )


def loading_options(command: Command) -> Command:
    """Adds the options that `open_grammar` takes."""
    for option in (
        click.option(
            "--limit", "limits", multiple=True, metavar="NAME=N", callback=_limits,
            help=f"Change a limit: {', '.join(narrative.Limits._fields)}.",
        ),
        click.option(
            "--allow", multiple=True, metavar="FOLDER", help="Let the grammar read this folder too."
        ),
        click.option("--translation", metavar="FILE", help="Show it as this PO or CSV file does."),
        click.option("--exact", is_flag=True, help="Copy tracery.js exactly, quirks included."),
    ):  # fmt: skip
        command = option(command)
    return command


def generating_options(command: Command) -> Command:
    """Adds --seed, --set and --json, then the loading options."""
    return seed_option(set_option(json_option(loading_options(command))))


def loading_in(given: dict[str, Any]) -> dict[str, Any]:
    return {name: given[name] for name in ("limits", "allow", "exact", "translation")}


def open_grammar(file: str, given: dict[str, Any]) -> narrative.Grammar:
    options = loading_in(given) | {
        name: given[name] for name in ("strict", "even") if name in given
    }
    if file == "-":
        return narrative.load(sys.stdin.buffer, **options)
    require_file(file)
    grammar = narrative.load(file, **options)
    _note_unused(given.get("variables") or {}, grammar)
    return grammar


def _note_unused(variables: dict[str, Any], grammar: narrative.Grammar) -> None:
    for name in variables:
        if not any(name in source.text for source in grammar.sources):
            fix = did_you_mean(name, re.findall(r"\w+", grammar.sources[0].text))
            print(
                f"note: --set gives '{name}', which the grammar never uses. {fix}", file=sys.stderr
            )


def open_session(file: str, given: dict[str, Any]) -> narrative.Session:
    return open_grammar(file, given).session(seed=given["seed"], vars=given["variables"])


def refuse_to_overwrite(output: Path | None, grammar: narrative.Grammar) -> None:
    """Called before the work, which may be long."""
    if output and not output.parent.is_dir():
        raise click.UsageError(f"There is no folder {output.parent} to write in.")
    if output and output.is_file():
        paths = [Path(source.path) for source in grammar.sources if not source.bundled]
        paths += [Path(str(bundled(source.path))) for source in grammar.sources if source.bundled]
        is_input = any(path.is_file() and path.samefile(output) for path in paths)
        with suppress(OSError, ValueError):  # As in: narrative export - -o g.yaml < g.yaml
            is_input |= os.path.samestat(os.fstat(sys.stdin.fileno()), output.stat())
        if is_input:
            raise click.UsageError(f"{output} is one of the grammar's own files. Name another.")


def format_of(given: dict[str, Any], by_suffix: dict[str, str], usual: str) -> str:
    suffix = given["output"].suffix.lower() if given["output"] else ""
    if suffix and suffix not in by_suffix and not given["form"]:
        others = ", ".join(by_suffix)
        print(
            f"note: {given['output']} is written as {usual}. The known endings are {others}.",
            file=sys.stderr,
        )
    return str(given["form"] or by_suffix.get(suffix, usual))


def write_output(output: Path | None, text: str) -> None:
    data = text.encode("utf-8", "replace")
    if output and output.exists() and not output.is_file():  # Such as /dev/stdout.
        output.write_bytes(data)
    elif output:
        replace_file(output, data)
    else:
        sys.stdout.buffer.write(data)


def require_file(file: str) -> None:
    """A file that is not there is a wrong call, not a problem in content."""
    try:
        find_grammar(file)
    except narrative.NarrativeError as error:
        raise click.UsageError(f"{file}: {error.message}. {error.fix}".strip()) from None


def require_extra(name: str) -> None:
    try:
        extras.require(name)
    except narrative.NarrativeError as error:
        raise click.ClickException(f"{error.message}. {error.fix}") from None
