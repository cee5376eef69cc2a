"""`narrative names`"""

from pathlib import Path
from typing import Any, cast

import click

import narrative
from narrative.cli import options
from narrative.cli.output import json_line, print_lines
from narrative.cli.windows import expand_files
from narrative.errors import did_you_mean
from narrative.plugin import Opaque
from narrative.source.files import bundled, bundled_corpora
from narrative.source.scalars import is_number, meaning

_ONLY_FOR = {"names": ("starts", "ends", "order"), "syllables": ("vowels", "feminine", "nickname")}


@click.command("names")
@click.argument("sources", metavar="SOURCE[=PARTS]...", nargs=-1, callback=expand_files)
@options.count_option(10, 0, "How many names.")
@click.option("--list", "show_corpora", is_flag=True, help="List the bundled corpora.")
@click.option("--polish", is_flag=True, default=None, help="Only names that read as real ones do.")
@click.option("--length", metavar="MIN..MAX", help="How many characters a name has.")
@click.option("--starts", help="The letters that a name starts with.")
@click.option("--ends", help="The letters that a name ends with.")
@click.option("--match", metavar="REGEX", help="Keep only names that hold this.")
@click.option("--order", type=click.IntRange(1, 6), help="How many letters back the chain looks.")
@click.option("--ban", multiple=True, help="A substring to ban, or a file of them.")
@click.option("--column", help="The column of a CSV or JSON list that holds the names.")
@click.option("--syllables", is_flag=True, help="Build names from syllables instead.")
@click.option("--vowels", help="With --syllables: the letters that count as vowels.")
@click.option("--feminine", help="With --syllables: the feminine ending.")
@click.option("--nickname", help="With --syllables: the nickname's ending.")
@click.option("--space", is_flag=True, help="With --syllables: print how many names there can be.")
@options.seed_option
@options.json_option
def command(sources: tuple[str, ...], count: int, syllables: bool, **given: Any) -> None:
    """Invent names from a blend of bundled corpora and your own lists.

    For example: narrative names places/england=3 places/catalonia=2
    """
    space, seed, as_json = map(given.pop, ("space", "seed", "as_json"))
    if given.pop("show_corpora"):
        _list_corpora(as_json)
        return
    kind, other = ("syllables", "names") if syllables else ("names", "syllables")
    settings = {key: value for key, value in given.items() if value not in (None, ())}
    for key in settings.keys() & _ONLY_FOR[other] | (
        {"space"} if space and not syllables else set()
    ):
        raise click.UsageError(f"--{key} {'cannot go with' if syllables else 'needs'} --syllables.")
    if not sources and not syllables:
        raise click.UsageError("Name a corpus or a file. See the corpora with --list.")
    blend = dict(map(_source, sources or ["words/english"]))
    settings = {k: options.as_typed(v) if isinstance(v, str) else v for k, v in settings.items()}
    # The user has named these files, so they may be read wherever they are.
    folders = [Path(name).resolve().parent for name in [*blend, *given["ban"]]]
    grammar = narrative.Grammar({kind: {kind: blend, **settings}}, allow=folders)
    if space:
        size = cast(Opaque, grammar.generator("names").shape()).ways
        print(json_line({"text": f"{size:,}", "names": size}) if as_json else f"{size:,}")
    else:
        names = grammar.names(count, kind, seed=seed, fields=as_json)
        print_lines(map(json_line, names) if as_json else names, count)


def _source(argument: str) -> tuple[str, str]:
    name, equals, parts = argument.rpartition("=")
    if not equals or Path(argument).exists():
        name, parts = argument, "1"
    if not is_number(meaning(parts)) or meaning(parts) < 0:
        raise click.UsageError(f"the parts in '{argument}' must be a number, as in {name}=3.")
    if not Path(name).exists() and name not in (corpora := bundled_corpora()):
        hint = did_you_mean(name, corpora, "See the corpora with --list.")
        raise click.UsageError(f"there is no corpus or file '{name}'. {hint}")
    return name, parts


def _list_corpora(as_json: bool) -> None:
    for name in bundled_corpora():
        size = bundled(f"corpora/{name}.txt").read_bytes().count(b"\n")
        print(json_line({"text": name, "size": size}) if as_json else f"{name:28}{size:7,}")
