"""`narrative generate`"""

import sys
from collections.abc import Iterator
from contextlib import ExitStack
from functools import partial
from itertools import islice
from typing import TYPE_CHECKING, Any

import click

import narrative
from narrative.cli import options
from narrative.cli.output import json_line, print_lines

if TYPE_CHECKING:
    from concurrent.futures import Executor

_POSITIVE = click.IntRange(1)


@click.command("generate")
@click.argument("file")
@click.argument("symbol", default="origin")
@click.option("-n", "count", type=click.IntRange(0), help="How many texts.  [default: 1]")
@options.seed_option
@options.set_option
@options.json_option
@click.option("--strict", is_flag=True, help="Stop at what would be a warning.")
@click.option("--even", is_flag=True, help="Make every possible text equally likely.")
@click.option("--unique", is_flag=True, help="Never print the same text twice.")
@click.option("--all", "everything", is_flag=True, help="List every text of a finite grammar.")
@click.option("--explain", is_flag=True, help="Show the rule and line behind each part.")
@click.option("--max-length", type=click.IntRange(0), help="Keep only texts this short.")
@click.option("--match", multiple=True, metavar="REGEX", help="Keep only texts that hold this.")
@click.option("--avoid", multiple=True, metavar="REGEX", help="Drop texts that hold this.")
@click.option("--tries", type=_POSITIVE, default=1_000, help="Tries at each text, for those three.")
@click.option("--jobs", type=_POSITIVE, default=1, help="How many processes to use.")
@options.loading_options
def command(file: str, symbol: str, count: int | None, as_json: bool, **given: Any) -> None:
    """Print texts from FILE: a path, a bundled work's name, or - for standard input."""
    seed, variables, jobs = given["seed"], given["variables"], given["jobs"]
    unique, everything, explain = given["unique"], given["everything"], given["explain"]
    if explain and (unique or everything):
        raise click.UsageError("--explain cannot be used with --unique or --all.")
    require = _requirement(*(given[name] for name in ("max_length", "match", "avoid", "tries")))
    grammar = options.open_grammar(file, given)
    symbol = options.as_typed(symbol)
    wanted = 1 if count is None else count
    if explain:
        session = grammar.session(seed=seed, vars=variables)
        traces = (session.trace(symbol, require=require) for _ in range(wanted))
        print_lines((_explained(trace, as_json) for trace in traces), wanted)
        return
    with ExitStack() as stack:
        texts: Iterator[str]
        if everything:
            texts = islice(grammar.all_texts(symbol, vars=variables, require=require), count)
        else:
            many = partial(grammar.generate_many, seed=seed, vars=variables, require=require)
            texts = many(wanted, symbol, unique=unique, executor=_workers(grammar, jobs, stack))
        lines = (json_line({"text": text}) for text in texts) if as_json else texts
        if sys.stdout.isatty():  # Texts of several lines would run together.
            lines = (line + "\n" * ("\n" in line) for line in lines)
        print_lines(lines, count if everything else wanted)


def _requirement(
    max_length: int | None, match: tuple[str, ...], avoid: tuple[str, ...], tries: int
) -> narrative.Require | None:
    if max_length is None and not match and not avoid:
        return None
    try:
        wanted, unwanted = map(options.as_typed, match), map(options.as_typed, avoid)
        return narrative.Require(max_length=max_length, match=wanted, avoid=unwanted, tries=tries)
    except narrative.NarrativeError as error:
        raise click.UsageError(f"{error.message}. {error.fix}") from None


def _workers(grammar: narrative.Grammar, jobs: int, stack: ExitStack) -> "Executor | None":
    if jobs == 1:
        return None
    if grammar.remembers:
        print("note: this grammar remembers between texts, so one job is used", file=sys.stderr)
        return None
    import signal
    from concurrent.futures import ProcessPoolExecutor

    # Ctrl-C is for the main process, which then stops the workers. Windows allows 61 of them.
    ignore_interrupt = signal.SIGINT, signal.SIG_IGN
    pool = ProcessPoolExecutor(min(jobs, 61), initializer=signal.signal, initargs=ignore_interrupt)
    stack.callback(pool.shutdown, cancel_futures=True)
    return pool


def _explained(trace: "narrative.Trace", as_json: bool) -> str:
    if not as_json:
        return f"{trace.text}\n\n{trace}\n"
    names = "symbol", "option", "text", "start", "end", "file", "line", "column"
    spans = [{name: getattr(span, name) for name in names} for span in trace.spans]
    return json_line({"text": trace.text, "spans": spans})
