"""`narrative story`"""

from typing import Any

import click

from narrative.cli.plots import plot_options, print_plots


@click.command("story")
@plot_options
def command(**given: Any) -> None:
    """Tell a story from FILE."""
    print_plots(lambda plot: plot.text, **given)
