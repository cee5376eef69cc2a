"""Keeps, through a save, the translations of the texts that a session has put together."""

from collections.abc import Iterator, Mapping
from typing import Any

from narrative.engine.model.saved_data import expect
from narrative.engine.model.symbols import Content
from narrative.engine.runtime.values import Shown
from narrative.locales.words import with_forms


def _within(data: Any) -> Iterator[Shown]:
    if type(data) is Shown:
        yield data
    elif isinstance(data, dict | list | tuple):
        for item in data.values() if isinstance(data, dict) else data:
            yield from _within(item)


def shown_in(content: Content, data: Any) -> dict[str, Any]:
    """A word that has a translation of its own is left out, so that it follows later edits."""
    translation, texts = content.translation, {}
    for text in _within(data):
        if not translation or getattr(translation.word(str(text)), "shown", text) != text.shown:
            parts = getattr(text.shown, "parts", None)
            texts[str(text)] = {"text": str(text.shown), **(parts.noun.forms if parts else {})}
    return {"language": content.languages[0], "texts": texts} if texts else {}


def with_shown(content: Content, data: Any, shown: Mapping[str, Any]) -> Any:
    """In another language than that of the save, such a text is shown as its source has it."""
    if not shown or shown["language"] != content.languages[0]:
        return data
    expect(shown["texts"], {str: {str: str}}, "its translated texts")
    return _replaced(data, shown["texts"])


def _replaced(data: Any, texts: Mapping[str, dict[str, str]]) -> Any:
    if isinstance(data, dict):
        return {key: _replaced(item, texts) for key, item in data.items()}
    if isinstance(data, list):
        return [_replaced(item, texts) for item in data]
    if not (isinstance(data, str) and data in texts):
        return data
    forms = dict(texts[data])
    return Shown.of(data, with_forms(forms.pop("text"), forms))
