"""What `narrative story` and `narrative plan` share."""

import re
from collections.abc import Callable, Iterator
from typing import Any

import click

from narrative.cli import options
from narrative.cli.output import json_line, print_lines
from narrative.kinds.story import StoryCall
from narrative.seeds import stream
from narrative.story.play.game import Playable
from narrative.story.plot import Plot


def _length(_: object, __: object, text: str | None) -> tuple[int, int] | None:
    if text is None:
        return None
    match = re.fullmatch(r"([0-9]{1,5})(?:\.\.([0-9]{1,5}))?", text)
    if not match or int(match[1]) > int(match[2] or match[1]):
        raise click.BadParameter("write a number of events, or a range such as 5..12")
    return int(match[1]), int(match[2] or match[1])


def plot_options(command: options.Command) -> options.Command:
    """Adds what `print_plots` takes."""
    for option in (
        options.generating_options,
        click.option("--never", multiple=True, metavar="EVENT", help="An event that must not."),
        click.option("--must", multiple=True, metavar="EVENT", help="An event that must happen."),
        click.option("--length", metavar="MIN..MAX", callback=_length, help="How many events."),
        click.option("--shortest", is_flag=True, help="Find a plot with the fewest events."),
        click.option("-n", "count", type=click.IntRange(0), default=1, help="How many."),
        click.argument("symbol", required=False),
        click.argument("file"),
    ):
        command = option(command)
    return command


def plot_text(plot: Plot, number: int, show: Callable[[Plot], str], as_json: bool) -> str:
    return json_line(plot.as_data()) if as_json else "\n* * *\n\n" * bool(number) + show(plot)


def print_plots(
    show: Callable[[Plot], str],
    file: str,
    symbol: str | None,
    count: int,
    shortest: bool,
    length: tuple[int, int] | None,
    must: tuple[str, ...],
    never: tuple[str, ...],
    seed: str | None,
    variables: dict[str, Any],
    as_json: bool,
    bounds: tuple[int | None, int | None, int | None] = (None, None, None),
    **loading: Any,
) -> None:
    grammar = options.open_grammar(file, **loading)
    state = grammar.session(seed=seed, vars=variables)._state
    call = StoryCall(shortest, length, must, never, bounds)

    def lines() -> Iterator[str]:
        for number in range(count):
            draw = stream(state.seed, number)
            plot = call.make(Playable, grammar._interpreter, symbol, None, draw, state)
            yield plot_text(plot, number, show, as_json)

    print_lines(lines(), count)
