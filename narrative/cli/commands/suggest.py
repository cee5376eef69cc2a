"""`narrative suggest`"""

from typing import Any

import click

from narrative.cli import options
from narrative.cli.output import json_line


@click.command("suggest")
@click.argument("file")
@click.argument("symbol")
@click.argument("text", default="")
@options.count_option(10, 1, "How many words, at most.")
@options.json_option
@options.loading_options
def command(file: str, symbol: str, text: str, count: int, as_json: bool, **given: Any) -> None:
    """List the words most likely to follow TEXT, from the markov generator SYMBOL of FILE."""
    grammar = options.open_grammar(file, given)
    for word in grammar.suggest(options.as_typed(symbol), options.as_typed(text), count=count):
        print(json_line({"text": word}) if as_json else word)
