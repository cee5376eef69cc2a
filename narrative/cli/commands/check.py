"""`narrative check`"""

import sys
import warnings
from typing import Any

import click

import narrative
from narrative.cli import options
from narrative.cli.output import json_line
from narrative.cli.windows import expand_files


@click.command("check")
@click.argument("files", metavar="FILE...", nargs=-1, required=True, callback=expand_files)
@click.option("--fix", is_flag=True, help="Put quotes around rules that standard YAML misreads.")
@click.option("--strict", is_flag=True, help="Exit with 1 on warnings too.")
@options.set_option
@options.json_option
@options.loading_options
def command(files: tuple[str, ...], fix: bool, strict: bool, as_json: bool, **given: Any) -> None:
    """Find the mistakes in each FILE. Exits with 1 if any is an error."""
    if fix and "-" in files:
        raise click.UsageError("--fix needs a file, not standard input.")
    problems: list[narrative.Problem] = []
    is_refused = False
    for file in files:
        try:
            if fix:
                is_refused |= not _fix(file, given["limits"])
            with warnings.catch_warnings():  # `check` lists these itself.
                warnings.simplefilter("ignore", narrative.NarrativeWarning)
                problems += options.open_grammar(file, given).check(vars=given["variables"])
        except narrative.NarrativeError as error:
            problems += error.problems
    problems = list(dict.fromkeys(problems))
    for problem in problems:
        print(_as_json(problem) if as_json else f"{problem}\n")
    errors = sum(problem.severity == "error" for problem in problems)
    others = sum(problem.severity == "warning" for problem in problems)
    if not as_json:
        counts = f"{errors} error{'s' * (errors != 1)}, {others} warning{'s' * (others != 1)}."
        print(counts if errors or others else "No problems found.")
    if errors or is_refused or (strict and others):
        sys.exit(1)


def _as_json(problem: narrative.Problem) -> str:
    names = "severity", "message", "file", "line", "column", "fix"
    fields = {name: getattr(problem, name) for name in names}
    return json_line({"text": str(problem), **fields, "source": problem.location.source[:1000]})


def _fix(file: str, limits: narrative.Limits) -> bool:
    from narrative.source.quoting import quote_rules_in_file

    options.require_file(file)
    try:
        count = quote_rules_in_file(file, limits)
    except narrative.NarrativeError as error:
        print(f"{file}: left as it was: {error.message}", file=sys.stderr)
        return False
    if count:
        print(f"{file}: put {count} rule{'s' * (count != 1)} in quotes", file=sys.stderr)
    return True
