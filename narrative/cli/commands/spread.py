"""`narrative spread`"""

from typing import Any

import click

from narrative.cli import options
from narrative.cli.output import json_line
from narrative.kinds.calls import find_kind
from narrative.kinds.spread.kind import Spread
from narrative.kinds.spread.matrix import Matrix


@click.command("spread")
@click.argument("file")
@click.argument("symbol", required=False)
@click.option("--tokens", metavar="A,B,...", default="", help="Lay these, instead of dealing.")
@click.option("--context", help="The set of tokens that is in play.")
@click.option(
    "--lens", metavar="TOKEN", help="The third token through which the first two are read."
)
@click.option("--rearrange", type=click.FloatRange(0, 1), help="How loose the order of scenes is.")
@click.option("--matrix", is_flag=True, help="Show the state of each pair, and the endings' odds.")
@click.option("--stubs", is_flag=True, help="Print an empty scene for each pair that has none.")
@options.generating_options
def command(
    file: str,
    symbol: str | None,
    tokens: str,
    context: str | None,
    lens: str | None,
    rearrange: float | None,
    matrix: bool,
    stubs: bool,
    seed: str | None,
    variables: dict[str, Any],
    as_json: bool,
    **loading: Any,
) -> None:
    """Read a spread from FILE."""
    grammar = options.open_grammar(file, **loading)
    data: dict[str, Any]
    if matrix or stubs:
        pairs = Matrix(find_kind(Spread, grammar._content, symbol).deck, grammar._content)
        statuses = {"/".join(pair): status for pair, status in pairs.statuses.items()}
        text = pairs.stubs() if stubs else str(pairs)
        data = {"text": text, "pairs": statuses, "endings": pairs.ending_odds()}
    else:
        laid = [token.strip() for token in tokens.split(",") if token.strip()]
        reading = grammar.reading(
            symbol,
            seed=seed,
            vars=variables,
            tokens=laid,
            context=context,
            lens=lens,
            rearrange=rearrange,
        )
        data = reading.as_data()
    print(json_line(data) if as_json else data["text"])
