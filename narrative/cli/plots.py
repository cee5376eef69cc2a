"""What `narrative story` and `narrative plan` share."""

import re
from collections.abc import Callable, Iterator
from typing import Any

import click

from narrative import Plot
from narrative.cli import options
from narrative.cli.output import json_line, print_lines


def _length(_: object, __: object, text: str | None) -> tuple[int, int] | None:
    if text is None:
        return None
    match = re.fullmatch(r"([0-9]{1,5})(?:\.\.([0-9]{1,5}))?", text)
    if not match or int(match[1]) > int(match[2] or match[1]):
        raise click.BadParameter("write a number of events, or a range such as 5..12")
    return int(match[1]), int(match[2] or match[1])


def plot_options(command: options.Command) -> options.Command:
    """Adds what `story_plots` and `print_plots` take."""
    for option in (
        options.generating_options,
        click.option("--never", multiple=True, metavar="EVENT", help="An event that must not."),
        click.option("--must", multiple=True, metavar="EVENT", help="An event that must happen."),
        click.option("--length", metavar="MIN..MAX", callback=_length, help="How many events."),
        click.option("--shortest", is_flag=True, help="Find a plot with the fewest events."),
        options.count_option(1, 0, "How many."),
        click.argument("symbol", required=False),
        click.argument("file"),
    ):
        command = option(command)
    return command


def print_plots(
    show: Callable[[Plot], str], plots: Iterator[Plot], count: int, as_json: bool
) -> None:
    def shown(number: int, plot: Plot) -> str:
        return json_line(plot.as_data()) if as_json else "\n* * *\n\n" * bool(number) + show(plot)

    print_lines(map(shown, range(count), plots), count)


def story_plots(file: str, given: dict[str, Any], **more: Any) -> Iterator[Plot]:
    session = options.open_session(file, given)
    wanted = {name: given[name] for name in ("symbol", "shortest", "length", "must", "never")}
    return iter(lambda: session.plot(**wanted, **more), None)
