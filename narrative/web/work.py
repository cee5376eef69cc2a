"""A grammar as it goes to the web: its texts, by names that tell nothing of a disk."""

import json
import re
from collections.abc import Mapping
from pathlib import Path, PurePosixPath
from typing import Any, NamedTuple

from narrative import Grammar, Limits, load
from narrative.english.sounds import DICTIONARY
from narrative.errors import NarrativeError
from narrative.source.files import bundled, relative_path
from narrative.web.packs import packed

_NOWHERE = "/narrative-on-the-web"
SETTINGS = "work.json"


class Work(NamedTuple):
    """A grammar's own files by their paths from the main one, and how it is to be loaded."""

    name: str
    texts: dict[str, str]
    exact: bool
    limits: dict[str, int]
    variables: dict[str, Any]
    symbol: str | None
    # A name, and the text unless it is bundled.
    translation: list[str]

    @property
    def title(self) -> str:
        words = re.sub(r"[-_ ]+", " ", PurePosixPath(self.name).stem).strip()
        return words[:1].upper() + words[1:]

    @property
    def source(self) -> str:
        """A bundled work goes by its name. Others get a folder deep enough for each `..`."""
        depth = max((path.count("../") for path in self.texts), default=0)
        return f"{_NOWHERE}{'/_' * depth}/{self.name}" if self.texts else self.name

    @property
    def loading(self) -> dict[str, Any]:
        given: dict[str, Any] = {"text": self.texts, "allow": [_NOWHERE]} if self.texts else {}
        if self.translation:
            name, *text = self.translation
            given |= {
                "translation": name,
                "text": self.texts | dict(zip([name], text, strict=False)) or None,
            }
        return {"exact": self.exact, "limits": Limits(**self.limits), **given}


def work_of(grammar: Grammar, symbol: str | None, given: Mapping[str, Any]) -> tuple[Work, bytes]:
    """The work, and the pack that holds it with the bundled files that it reads."""
    grammar.compile()  # Some generators read their files only when they are first used.
    main = (sources := grammar.sources)[0]
    folder, texts = Path(main.path).parent, {}
    name = Path(main.path).stem if main.bundled else Path(main.path).name
    name = "grammar.yaml" if name.startswith("<") else name
    translation = [Path(wanted).name] if (wanted := given.get("translation")) else []
    for source in (source for source in sources if not source.bundled):
        if translation and Path(source.path).name in (translation[0], f"{translation[0]}.po"):
            translation = [f"translation/{Path(source.path).name}", source.text]
            continue
        texts[name if source is main else relative_path(source.path, folder)] = source.text
    limits = given.get("limits", Limits())._asdict()
    work = Work(
        name,
        texts,
        given.get("exact", False),
        limits,
        given.get("variables", {}),
        symbol,
        translation,
    )
    try:
        load(work.source, **work.loading)
    except NarrativeError as error:
        fix = "Name each file by the shortest path to it from the file that uses it."
        raise NarrativeError(
            f"this grammar cannot leave its folder: {error.message}", fix=fix
        ) from None
    contents = {f"narrative/{s.path}": s.text.encode() for s in sources if s.bundled}
    if any(re.search(r"\b(?:names|syllables)\W*:", source.text) for source in sources):
        contents["narrative/corpora/banned.txt"] = bundled("corpora/banned.txt").read_bytes()
    if _hears(grammar):
        contents[f"narrative/{DICTIONARY}"] = bundled(DICTIONARY).read_bytes()
    return work, packed(contents | {SETTINGS: json.dumps(work._asdict()).encode()})


def _hears(grammar: Grammar) -> bool:
    return any(
        re.search(r"\bverse\W*:|\b(?:syllables|rhymes) *\(", s.text) for s in grammar.sources
    )


def credits_of(grammar: Grammar) -> str:
    """Those of the word lists, if it reads any."""
    owes = any(source.bundled and source.path.startswith("corpora/") for source in grammar.sources)
    owes = owes or _hears(grammar)
    text = bundled("corpora/CREDITS.md").read_text(encoding="utf-8") if owes else ""
    return re.sub(r"(?s)## Rebuilding.*?(?=\n## )", "", text) + "\n" * owes


def without_the_folder(text: str) -> str:
    return re.sub(f"{_NOWHERE}(?:/_)*/", "", text)
