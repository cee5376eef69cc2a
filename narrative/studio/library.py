"""What the studio offers beside a draft: the tutorial's steps, and the words that it completes."""

import re
from collections.abc import Iterator
from typing import Any

from narrative import Grammar, json_schema
from narrative.server.protocol import Data
from narrative.source.files import bundled, bundled_corpora


def _paragraphs(markdown: str) -> Iterator[str]:
    """A table's row is one too. What speaks of the terminal, or leads to a listing, goes."""
    text = re.sub(r"\[([^\[\]]+)\]\([^)]+\)", r"\1", re.sub(r"(?ms)^```.*?^```", "", markdown))
    text = re.sub(r"(?m)^\|.*\n\|---.*\n", "", text)
    for paragraph in re.sub(r"(?m)^\| (.*) \| (.*) \|$", "\\1: \\2\n", text).split("\n\n"):
        sentences = re.split(r"(?<=[.?]) (?=[A-Z`])", " ".join(paragraph.split()))
        is_of_files = re.search(r"Type these|`-n|terminal", paragraph)
        kept = [
            s
            for s in sentences
            if s
            and not re.search(
                r"`narrative|command|still there|`\^`|with the name of the file|:$", s
            )
        ]
        if kept and not is_of_files:
            yield " ".join(kept)


def lessons() -> list[Data]:
    """The first grammar in each section of the tutorial, with that section's prose."""
    tutorial, found = bundled("docs/writers/tutorial.md").read_text(encoding="utf-8"), []
    for section in tutorial.split("\n## ")[1:]:
        title, _, rest = section.partition("\n")
        if first := re.search(r'(?ms)^```yaml title="(.+?)"\n(.*?)^```', rest):
            prose = [*_paragraphs(rest)]
            found.append({"title": title, "name": first[1], "text": first[2], "prose": prose})
    return found


def _keys(schema: Any) -> Iterator[tuple[str, Data]]:
    if isinstance(schema, dict):
        yield from schema.get("properties", {}).items()
    for part in (
        schema.values() if isinstance(schema, dict) else schema if isinstance(schema, list) else ()
    ):
        yield from _keys(part)


def vocabulary() -> Data:
    about: dict[str, dict[str, None]] = {}
    values: dict[str, dict[str, None]] = {"names": dict.fromkeys(bundled_corpora())}
    for key, schema in _keys(json_schema()):
        about.setdefault(key, {})[schema.get("description", "")] = None
        words = ("true", "false") if schema.get("type") == "boolean" else schema.get("enum", ())
        values.setdefault(key, {}).update(dict.fromkeys(words))
    return {
        "keys": {key: "\n\n".join(filter(None, texts)) for key, texts in about.items()},
        "values": {key: list(words) for key, words in values.items() if words},
        "modifiers": Grammar({"origin": ""}).modifiers,
    }
