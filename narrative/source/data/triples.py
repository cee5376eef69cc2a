"""Linked facts from N-Triples, CSV or JSON, with DBpedia's addresses turned into plain names."""

import csv
import io
import json
import re
from collections.abc import Iterator
from functools import lru_cache
from pathlib import Path
from sys import intern
from typing import Any
from urllib.parse import unquote

from narrative.errors import Location, NarrativeError
from narrative.source.json_reader import JsonDocument, looks_like_json

Triple = tuple[str, str, str]
_NODE = r"<[^>]*>|_:\S+"
_LINE = re.compile(
    rf'\s*({_NODE})\s*<([^>]*)>\s*(?:({_NODE})|"((?:[^"\\]|\\.)*+)"(?:@([\w-]+)|\^\^<[^>]*>)?)'
    rf"\s*(?:<[^>]*>\s*)?\.\s*(?:#.*)?"
)
_ESCAPE = re.compile(r"\\(?:u([0-9a-fA-F]{4})|U(00(?:0[0-9a-fA-F]|10)[0-9a-fA-F]{4})|(.))")
_HEADINGS = (
    ("s", "subject", "source", "head", "from"),
    ("p", "predicate", "property", "relation"),
    ("o", "object", "value", "target", "tail", "to"),
)


def _unescaped(text: str) -> str:
    def plain(found: re.Match[str]) -> str:
        code = found[1] or found[2]
        return chr(int(code, 16)) if code else " " if found[3] in "tnr" else found[3]

    return _ESCAPE.sub(plain, text) if "\\" in text else text


@lru_cache(maxsize=200_000)
def plain_name(text: str) -> str:
    """An address gives its last part. Other text only loses its spare spaces."""
    text = text.strip()
    if found := re.fullmatch(
        r"<?https?://[^/]+/(?:resource/|.*[/#])?([^>]+)>?|db[rop]:(\S+)", text
    ):
        text = unquote(_unescaped(found[1] or found[2])).replace("_", " ").removeprefix("Category:")
    return intern(" ".join(text.split()))


@lru_cache(maxsize=10_000)
def relation_name(text: str) -> str:
    """`birthPlace`, `birth_place` and `Birth place` are one relation."""
    name = re.sub(r"^(?:rdfs?|foaf|dct):", "", plain_name(text))
    return intern(re.sub(r"(?<=[a-z])(?=[A-Z])|_", " ", name).lower())


def _is_english(language: Any) -> bool:
    return not language or str(language).lower().partition("-")[0] == "en"


def _from_n_triples(name: str, text: str) -> Iterator[Triple]:
    for number, line in enumerate(io.StringIO(text), 1):
        if found := _LINE.fullmatch(line.rstrip()):
            subject, relation, node, literal, language = found.groups()
            if _is_english(language) and subject[0] == "<" and (node or "<")[0] == "<":
                yield subject, relation, node or _unescaped(literal)
        elif line.strip() and not line.lstrip().startswith("#"):
            fix = "Each line is <subject> <relation> <object> . Turtle's short forms are not read."
            raise NarrativeError(
                "this is not a triple", Location(name, number, 1, line.rstrip()), fix
            )


def _columns(headings: list[str]) -> list[int] | None:
    plain = [heading.strip(" ?").lower() for heading in headings]
    found = [next((plain.index(w) for w in words if w in plain), -1) for words in _HEADINGS]
    return None if -1 in found else found


def _is_table(headings: list[str]) -> bool:
    """A row for each subject, and a column for each relation."""
    return len(headings) > 1 and headings[0].strip().lower() == "name" and not _columns(headings)


def _from_csv(name: str, text: str) -> Iterator[Triple]:
    first = re.match(r'\s*"?sep=(.)"?\s*?\n', text)
    head = re.sub(r'"[^"]*"', "", text[:5_000])
    rows = csv.reader(
        io.StringIO(text), delimiter=first[1] if first else max(",;\t|", key=head.count)
    )
    columns, headings = None, list[str]()
    try:
        for cells in rows:
            filled = [cell for cell in cells if cell.strip()]
            if not filled or (first and rows.line_num <= first[0].count("\n")):
                continue
            if rows.line_num < 20 and (_columns(cells) or (not headings and _is_table(cells))):
                columns, headings = _columns(cells), cells
            elif headings and "".join(cells[len(headings) :]).strip():
                place = Location(name, rows.line_num, 1, ",".join(cells))
                message = "this row has more cells than there are headings"
                raise NarrativeError(message, place, "Quote a cell with a comma.")
            elif headings and not columns:
                yield from (
                    (cells[0], *pair) for pair in zip(headings[1:], cells[1:], strict=False)
                )
            elif columns and len(cells) > max(columns):
                yield cells[columns[0]], cells[columns[1]], cells[columns[2]]
            elif not columns and len(filled) == 3:
                yield filled[0], filled[1], filled[2]
            elif columns or len(filled) > 1 or rows.line_num > 3:  # A title may stand on top.
                fix = (
                    "Give each row a subject, a relation and an object. Quote a cell with a comma."
                )
                place = Location(name, rows.line_num, 1, ",".join(cells))
                raise NarrativeError(f"this row has {len(filled)} cells, not 3", place, fix)
    except csv.Error as error:
        message = f"this cannot be read: {error}"
        raise NarrativeError(message, Location(name, rows.line_num, 1)) from None


def _from_json(name: str, text: str) -> Iterator[Triple]:
    """A list of triples, the result of a SPARQL query, or RDF/JSON."""
    try:
        data = json.loads(text, parse_int=str, parse_float=str)
    except (ValueError, RecursionError):
        data = JsonDocument(name, text, 100).data  # It allows for more, or says where it fails.
    rows: Any = data
    if isinstance(data, dict) and isinstance(data.get("results"), dict):
        rows = data["results"].get("bindings")
    elif isinstance(data, dict) and all(isinstance(facts, dict) for facts in data.values()):
        rows = (
            [subject, relation, value]
            for subject, facts in data.items()
            for relation, values in facts.items()
            for value in (values if isinstance(values, list) else [values])
        )
    elif isinstance(data, dict) and len(data) == 1:
        [rows] = data.values()
    for number, row in enumerate([None] if isinstance(rows, dict | str | None) else rows, 1):
        if isinstance(row, dict) and _is_table(list(row)):
            (_, subject), *pairs = row.items()
            for relation, values in pairs:
                for value in values if isinstance(values, list) else [values]:
                    if isinstance(value, str):
                        yield str(subject), relation, value
            continue
        if isinstance(row, dict):
            row = [list(row.values())[at] for at in _columns(list(row)) or range(len(row))]
        row = row if isinstance(row, list) else []
        cells = [cell.get("value") if isinstance(cell, dict) else cell for cell in row]
        if len(cells) != 3 or any(isinstance(cell, list | dict) for cell in cells):
            fix = 'Write each as ["Hector", "father", "Priam"].'
            raise NarrativeError(f"fact {number} is not a triple", Location(name, 1, 1), fix)
        last = row[2] if isinstance(row[2], dict) else {}
        if _is_english(last.get("lang") or last.get("xml:lang")) and all(
            isinstance(c, str) for c in cells
        ):
            yield str(cells[0]), str(cells[1]), str(cells[2])


def read_triples(name: str, text: str) -> Iterator[Triple]:
    suffix = Path(name).suffix.lower()
    if suffix == ".json" or (suffix != ".csv" and looks_like_json(text)):
        reader = _from_json
    elif suffix in (".nt", ".ttl", ".nq", ".ntriples") or re.match(
        r"(?:\s*#.*\n)*\s*<\S+>\s+<", text[:5_000]
    ):
        reader = _from_n_triples
    else:
        reader = _from_csv
    for subject, relation, value in reader(name, text):
        triple = plain_name(subject), relation_name(relation), plain_name(value)
        if all(triple):
            yield triple
