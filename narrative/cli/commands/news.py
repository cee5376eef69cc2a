"""`narrative news`"""

from collections.abc import Callable
from typing import Any, cast

import click

from narrative import Edition
from narrative.cli import options
from narrative.cli.output import print_lines
from narrative.source.data.tables import read_table
from narrative.source.files import read_text

_FORMATS: dict[str, Callable[[Edition], str]] = {
    "text": lambda edition: edition.text,
    "markdown": Edition.as_markdown,
    "json": Edition.as_json,
    "html": Edition.as_html,
}


@click.command("news")
@click.argument("file")
@click.argument("symbol", required=False)
@options.count_option(1, 0, "How many editions.")
@click.option("--reports", type=click.IntRange(1), help="How many reports an edition has.")
@click.option("--rows", type=click.Path(exists=True, dir_okay=False), help="Report on this table.")
@click.option("--format", "form", type=click.Choice(list(_FORMATS)), default="text")
@options.generating_options
def command(file: str, symbol: str | None, count: int, rows: str | None, **given: Any) -> None:
    """Print editions from a newsroom in FILE."""
    form = "json" if given["as_json"] else given["form"]
    if form == "html" and count != 1:
        raise click.UsageError("A front page holds one edition, so leave out -n.")
    session, limits, table = options.open_session(file, given), given["limits"], None
    if rows:
        table = read_table(rows, read_text(rows, limits), limits.nesting)

    def shown(number: int) -> str:
        edition = session.edition(symbol, reports=given["reports"], rows=cast(Any, table))
        return "\n" * (number > 0 and form != "json") + _FORMATS[form](edition)

    print_lines(map(shown, range(count)), count)
