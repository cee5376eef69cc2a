"""Writes a translator's file, or renews the one that is there."""

import sys
from pathlib import Path

import click

import narrative
from narrative.cli import options
from narrative.export.translations import as_po, as_table, merged
from narrative.locales.language import language_for
from narrative.source.catalogues import OBSOLETE, STALE, Catalogue, language_in
from narrative.source.files import read_text
from narrative.source.writing import replace_file


def export_for_a_translator(
    grammar: narrative.Grammar, output: Path | None, given_language: str | None, *, is_po: bool
) -> None:
    old, suffix = None, output.suffix.lower() if output else ""
    is_po = suffix in (".po", ".pot") or (is_po and suffix != ".csv")
    if output and output.is_file() and output.stat().st_size:
        old = Catalogue(str(output), read_text(str(output), narrative.Limits()))
    language = given_language or (old and old.language) or language_in(str(output or ""))
    if not language and output and suffix != ".pot":
        raise click.UsageError("Name the file after its language, like fr.po, or add --language.")
    code = language_for(language).code if language else ""
    rows = list(merged(grammar.source_texts(), old))
    project = Path(grammar.sources[0].path).stem
    if output and old:
        if (
            language_in(output.name) not in ("", code, code.partition("_")[0])
            and not given_language
        ):
            print(
                f"note: the file says that its language is {code}. Change that with --language.",
                file=sys.stderr,
            )
        replace_file(output.with_name(f"{output.name}.bak"), output.read_bytes())
    options.write_output(
        output, as_po(rows, code, project, old) if is_po else as_table(rows, code, old)
    )
    entries = [entry for _, entry in rows if entry.status != OBSOLETE]
    changed = sum(entry.status == STALE for entry in entries)
    empty = sum(not entry.translation and entry.status != STALE for entry in entries)
    counts = f"{len(entries):,} texts: {empty:,} to translate, {changed:,} changed"
    print(f"note: {counts}, {len(rows) - len(entries):,} removed", file=sys.stderr)
