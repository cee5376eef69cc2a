"""A translator's file, matched to the texts of a grammar."""

import re
from collections.abc import Mapping
from copy import copy
from functools import cached_property
from typing import Any

from narrative.engine.model.loader import language_at
from narrative.engine.model.symbols import Content, Module, module_of
from narrative.engine.runtime.rule import Rule
from narrative.engine.runtime.run import Run
from narrative.engine.runtime.values import SEQUENCES, Record, Shown
from narrative.engine.translation.texts import VALUE, Text, texts_of
from narrative.errors import Location, NarrativeError
from narrative.locales.words import split_forms, with_forms
from narrative.source.catalogues import Catalogue, Entry
from narrative.source.files import Place


class Translation:
    """What stands for each of a grammar's texts. An entry that is empty or stale gives nothing."""

    def __init__(self, content: Content, catalogue: Catalogue) -> None:
        self.content, self.catalogue = content, catalogue
        usable = [entry for entry in catalogue.entries if entry.translation and not entry.status]
        self._by_id = {(entry.id, entry.source): entry for entry in usable}
        self._by_source = {entry.source: entry for entry in reversed(usable)}
        self._listed = {(entry.id, entry.source) for entry in catalogue.entries}
        self._scopes: dict[Module, Module] = {}

    @cached_property
    def texts(self) -> list[Text]:
        return texts_of(self.content)

    def entry_for(self, text: Text) -> Entry | None:
        """A text that has moved, or that a file gives no id, is found by its words."""
        key = text.id, text.text
        return self._by_id.get(key) if key in self._listed else self._by_source.get(text.text)

    @cached_property
    def _of_rules(self) -> dict[Rule, Entry | None]:
        return {text.rule: self.entry_for(text) for text in self.texts if text.rule}

    def rule_for(self, rule: Rule) -> tuple[Rule, dict[str, str]] | None:
        """The translator's rule, which sees the same names under their own language's modifiers."""
        if (entry := self._of_rules.get(rule)) is None:
            return None
        module = module_of(rule)
        if module not in self._scopes:
            self._scopes[module] = scope = copy(module)
            scope.language = language = self.content.language
            scope.modifiers = self.content.modifiers_in(language, is_translated=True)
        words, forms = split_forms(entry.translation)
        numbered = re.sub(r"(?<=[\w)}])@(\d+)(?=[#.])", r".@\1", words)
        node = self.catalogue.node(entry)
        return Rule(numbered, node, self._scopes[module], rule.owner, rule.siblings), forms

    @cached_property
    def _words(self) -> tuple[dict[str, Shown], dict[str, Shown]]:
        """Those for any text of the grammar's own, and those for a host's variables too."""
        own, values = {}, {}
        for text in sorted(self.texts, key=lambda text: text.rule is None):
            if entry := self.entry_for(text):
                own[text.text] = Shown.of(text.text, with_forms(*split_forms(entry.translation)))
                if text.id.startswith(f"{VALUE}-") and text.rule is None:
                    values[text.text] = own[text.text]
        return own, values

    @cached_property
    def by_words(self) -> dict[str, list[Text]]:
        found: dict[str, list[Text]] = {}
        for text in self.texts:
            found.setdefault(text.text, []).append(text)
        return found

    def word(self, value: Any, *, is_hosts: bool = False) -> Any:
        """A plain text with its translation, if it has one."""
        if isinstance(value, list | tuple):
            return [self.word(item, is_hosts=is_hosts) for item in value]
        is_plain = isinstance(value, str) and type(value) is not Shown
        return self._words[is_hosts].get(value, value) if is_plain else value

    def both(self, run: Run, value: Any, *, is_hosts: bool = False) -> str:
        """Any value as text. A record's is read only once, since a story's may change with that."""
        for _ in range(run.program.limits.depth):
            if not isinstance(value, Record | Mapping):
                break
            value = run.text_field(value)
        if isinstance(value, SEQUENCES):
            items = [self.both(run, item, is_hosts=is_hosts) for item in value]
            return Shown.of(run.written(items), run.text(items))
        text: str = (
            self.word(value, is_hosts=is_hosts) if isinstance(value, str) else run.text(value)
        )
        return text

    def prepare(self) -> None:
        _ = self._words, self._of_rules


def translate(content: Content, place: Place) -> None:
    """Has the content shown in the language of a translator's file."""
    if content.exact:
        raise NarrativeError("exact mode has no translations", fix="Leave out --exact.")
    if place.path.lower().endswith(".mo"):
        raise NarrativeError(
            "this is a compiled translation", Location(place.path), "Name the .po file."
        )
    catalogue = Catalogue(place.path, content.files.text(place))
    if not catalogue.language:
        fix = "Name it after the language, like fr.po, or export it again with --language."
        raise NarrativeError(
            "this translation does not name its language", catalogue.location(0), fix
        )
    at = max(catalogue.text.find("Language:"), 0)
    content.language = language_at(catalogue.language, catalogue.location(at))
    content.translation = Translation(content, catalogue)
