"""`narrative graph`"""

import sys
from pathlib import Path
from typing import Any

import click

from narrative.cli import options

_MOST_EXPLORED = 20_000
_BY_SUFFIX = {".svg": "svg", ".dot": "dot", ".gv": "dot", ".mmd": "mermaid", ".graphml": "graphml"}


@click.command("graph")
@click.argument("file")
@click.argument("symbol", required=False)
@click.option("--states", is_flag=True, help="Draw the world's states, not its events.")
@click.option("--most", type=click.IntRange(1), default=60, help="States to draw.  [default: 60]")
@click.option(
    "--format", "form", type=click.Choice(["svg", "dot", "mermaid", "graphml"]),
    help="By default, what the output's name says, or else svg.",
)  # fmt: skip
@options.output_option
@options.set_option
@options.loading_options
def command(file: str, symbol: str | None, most: int, output: Path | None, **given: Any) -> None:
    """Draw which events of a story enable which, or its states, or the nodes of a dialogue."""
    from narrative.export.graphs import FORMATS

    grammar = options.open_grammar(file, given)
    options.refuse_to_overwrite(output, grammar)
    story = grammar.generator("playable", symbol)
    graph = story.graph(
        given["variables"], most if given["states"] else None, max(most, _MOST_EXPLORED)
    )
    if "a sample of" in (title := graph.graph["title"]):
        print(f"note: {title}", file=sys.stderr)
    form = options.format_of({**given, "output": output}, _BY_SUFFIX, "svg")
    options.write_output(output, FORMATS[form](graph, title) + "\n")
