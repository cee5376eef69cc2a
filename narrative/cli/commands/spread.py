"""`narrative spread`"""

from typing import Any

import click

from narrative.cli import options
from narrative.cli.output import json_line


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
def command(file: str, symbol: str | None, matrix: bool, stubs: bool, **given: Any) -> None:
    """Read a spread from FILE."""
    session = options.open_session(file, given)
    data: dict[str, Any]
    if matrix or stubs:
        pairs = session.spread(symbol).matrix()
        statuses = {"/".join(pair): status for pair, status in pairs.statuses.items()}
        text = pairs.stubs() if stubs else str(pairs)
        data = {"text": text, "pairs": statuses, "endings": pairs.ending_odds()}
    else:
        laid = [token.strip() for token in given["tokens"].split(",") if token.strip()]
        wanted = {name: given[name] for name in ("context", "lens", "rearrange")}
        data = session.reading(symbol, tokens=laid, **wanted).as_data()
    print(json_line(data) if given["as_json"] else data["text"])
