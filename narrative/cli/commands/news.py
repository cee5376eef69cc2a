"""`narrative news`"""

from collections.abc import Callable
from pathlib import Path
from typing import Any

import click

from narrative.cli import options
from narrative.cli.output import print_lines
from narrative.kinds.calls import find_kind
from narrative.kinds.newsroom.edition import Edition
from narrative.kinds.newsroom.kind import EditionCall, Newsroom
from narrative.seeds import stream
from narrative.source.data.tables import read_table
from narrative.source.files import Files, Place

_FORMATS: dict[str, Callable[[Edition], str]] = {
    "text": lambda edition: edition.text,
    "markdown": Edition.as_markdown,
    "json": Edition.as_json,
    "html": Edition.as_html,
}


@click.command("news")
@click.argument("file")
@click.argument("symbol", required=False)
@click.option("-n", "count", type=click.IntRange(0), default=1, help="How many editions.")
@click.option("--reports", type=click.IntRange(1), help="How many reports an edition has.")
@click.option("--rows", type=click.Path(exists=True, dir_okay=False), help="Report on this table.")
@click.option("--format", "form", type=click.Choice(list(_FORMATS)), default="text")
@options.generating_options
def command(
    file: str,
    symbol: str | None,
    count: int,
    reports: int | None,
    rows: str | None,
    form: str,
    seed: str | None,
    variables: dict[str, Any],
    as_json: bool,
    **loading: Any,
) -> None:
    """Print editions from a newsroom in FILE."""
    form = "json" if as_json else form
    if form == "html" and count != 1:
        raise click.UsageError("A front page holds one edition, so leave out -n.")
    grammar, limits, table = options.open_grammar(file, **loading), loading["limits"], None
    if rows:
        text = Files(Place(rows), [Path(rows).parent], limits, exact=False).text(Place(rows))
        table = read_table(rows, text, limits.nesting)
    name = str(find_kind(Newsroom, grammar._content, symbol).node.trail[0])
    state, call = (
        grammar.session(seed=seed, vars=variables)._state,
        EditionCall(reports, table, is_edition=True),
    )

    def shown(number: int) -> str:
        edition = call.make(
            Newsroom, grammar._interpreter, name, None, stream(state.seed, number), state
        )
        return "\n" * (number > 0 and form != "json") + _FORMATS[form](edition)

    print_lines(map(shown, range(count)), count)
