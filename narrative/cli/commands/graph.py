"""`narrative graph`"""

import sys
from pathlib import Path
from typing import Any

import click

from narrative.cli import options
from narrative.kinds.calls import find_kind
from narrative.story.diagnostics.state_graph import MOST_STATES, Survey
from narrative.story.play.game import Playable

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
@click.option(
    "-o", "--output", type=click.Path(dir_okay=False, path_type=Path), help="A file to write."
)
@options.set_option
@options.loading_options
def command(
    file: str,
    symbol: str | None,
    states: bool,
    most: int,
    form: str | None,
    output: Path | None,
    variables: dict[str, Any],
    **loading: Any,
) -> None:
    """Draw which events of a story enable which, or its states."""
    from narrative.export import graphs as drawing
    from narrative.story.diagnostics import graphs

    story = find_kind(Playable, options.open_grammar(file, **loading)._content, symbol)
    model, run = story.sample_model(variables)
    whole = Survey(model, run, max(most, MOST_STATES))
    title = f"{model.name}: which event enables which"
    if states:
        survey = Survey(model, run, most)
        graph, title = graphs.state_graph(survey, whole), f"{model.name}: states"
        if not survey.is_whole:
            total = f"{'' if whole.is_whole else 'over '}{len(whole.parents):,}"
            title += f", a sample of the {len(survey.parents):,} nearest the start, of {total}"
            print(f"note: {title}", file=sys.stderr)
    else:
        graph = graphs.event_graph(whole)
    if not graph:
        raise story.node.error("this story cannot begin, so there is nothing to draw")
    text = drawing.FORMATS[form or _BY_SUFFIX.get(output.suffix if output else "", "svg")](
        graph, title
    )
    if output:
        output.write_text(text + "\n", encoding="utf-8")
    else:
        print(text)
