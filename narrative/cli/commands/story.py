"""`narrative story`"""

from typing import Any

import click

from narrative.cli.plots import plot_options, print_plots, story_plots


@click.command("story")
@plot_options
def command(file: str, count: int, as_json: bool, **given: Any) -> None:
    """Tell a story from FILE."""
    print_plots(lambda plot: plot.text, story_plots(file, given), count, as_json)
