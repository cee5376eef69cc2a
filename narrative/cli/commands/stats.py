"""`narrative stats`"""

from decimal import Decimal
from itertools import groupby
from typing import Any

import click

from narrative.cli import options
from narrative.cli.output import json_line
from narrative.errors import shorten

_OPTIONS_SHOWN = 12


@click.command("stats")
@click.argument("file")
@click.argument("symbol", default="origin")
@click.option(
    "-n", "samples", type=click.IntRange(1), help="Texts to sample.  [default: up to 1,000]"
)
@click.option("--even", is_flag=True, help="Make every possible text equally likely.")
@options.generating_options
def command(file: str, symbol: str, samples: int | None, as_json: bool, **given: Any) -> None:
    """Count FILE's texts, and show how soon they wear out and how often each option is used."""
    grammar = options.open_grammar(file, given)
    symbol = options.as_typed(symbol)
    stats = grammar.stats(symbol, samples=samples, seed=given["seed"] or 0, vars=given["variables"])
    # If one text has taken all the time that there is, so would a reader's first.
    is_heavy = samples is None and stats.samples < 10
    wear = (
        None if is_heavy else grammar.wear(symbol, seed=given["seed"] or 0, vars=given["variables"])
    )
    summary = "\n".join(_summary(stats, wear))
    if as_json:
        lists = {
            key: [row._asdict() for row in getattr(stats, key)] for key in ("options", "stories")
        }
        worn = wear and {**wear._asdict(), "symbols": [row._asdict() for row in wear.symbols]}
        print(json_line({"text": summary, **stats._asdict(), **lists, "wear": worn}))
        return
    groups = [list(uses) for _, uses in groupby(stats.options, key=lambda use: use.symbol)]
    rows = [row for uses in groups if len(uses) > 1 for row in (uses[0].symbol, *_shares(uses))]
    print(summary, *[f"\nOptions used in {stats.samples:,} texts"] * bool(rows), *rows, sep="\n")


def _summary(stats: Any, wear: Any) -> list[str]:
    if stats.texts is None:
        count = "endless" if stats.certainty == "endless" else "not known"
    elif stats.certainty == "exact":
        count = f"{stats.texts:,} (exact)"
    else:
        figure = f"{stats.texts:,}" if stats.texts < 10**9 else f"{Decimal(stats.texts):.1e}"
        count = f"about {figure} (estimate)"
    sampled = "" if stats.certainty == "exact" else " (in the sample)"
    if stats.first_repeat:
        repeat = f"around text {stats.first_repeat:,}"
    else:
        repeat = f"none in {stats.read_without_repeat:,} texts"
    lines = [
        f"Possible texts  {count}",
        f"Shortest        {_characters(stats.shortest)}{sampled}",
        f"Longest         {_characters(stats.longest)}{sampled}",
        f"First repeat    {repeat}",
    ]
    if wear:
        worn = f"around text {wear.half_seen:,}" if wear.half_seen else f"not by text {wear.read:,}"
        lines.append(f"Half seen       {worn}")
    if stats.failures:
        lines.append(f"Failed          {stats.failures:,} of {stats.samples:,} texts")
    if wear and len(wear.symbols) > 1:
        lines += [
            "\nAdd to these first",
            *(_blamed(row) for row in wear.symbols if row.share >= 0.02),
        ]
    for story in stats.stories:
        lines += [
            f"\nStory '{story.symbol}'",
            f"States          {'over ' * story.has_more_states}{story.states:,}",
            f"Plots           {'at least ' * (not story.is_exact)}{story.plots:,}",
            f"Sampled         {story.samples:,} plots, {story.different:,} different, ending in:",
            *(f"  {share:6.1%}  {name}" for name, share in story.endings.items()),
        ]
    return lines


def _blamed(row: Any) -> str:
    options = f" ({row.options:,} option{'s' * (row.options != 1)})" if row.options else ""
    return f"  {row.share:6.1%}  line {row.line}  {row.symbol}{options}"


def _characters(count: int) -> str:
    return f"{count:,} character{'s' * (count != 1)}"


def _shares(uses: list[Any]) -> list[str]:
    total = sum(use.uses for use in uses) or 1
    ranked = sorted(uses, key=lambda use: -use.uses)
    lines = [
        f"  {use.uses / total:6.1%}  line {use.line}  {shorten(use.text) or '(nothing)'}"
        for use in ranked
    ]
    if len(lines) > _OPTIONS_SHOWN:
        unused = sum(not use.uses for use in uses)
        gap = f"     ...  {len(lines) - 8:,} more; {unused:,} of the {len(uses):,} never came up"
        lines = [*lines[:4], gap, *lines[-4:]]
    return lines
