"""`tidy`, as a modifier and as a setting."""

from collections.abc import Collection, Mapping
from typing import TYPE_CHECKING, Any

from narrative.engine.runtime.run import Run
from narrative.language.tree import Malformed

if TYPE_CHECKING:
    from narrative.locales.language import Language


class Tidier:
    """A grammar's way to tidy, which knows its own articles and its language."""

    def __init__(self, articles: Mapping[str, str], language: "Language | None" = None) -> None:
        self.articles = articles
        self.language = None if language and language.is_english else language

    def tidied(
        self,
        text: str,
        articled: Collection[str] = (),
        *,
        is_phrase: bool,
        places: list[int] | None = None,
    ) -> str:
        """Each offset in `places` is moved to where its character has gone."""
        if self.language:
            from narrative.locales.tidying import tidy_in

            return tidy_in(self.language, text, articled, is_phrase=is_phrase, places=places)
        from narrative.english.tidying import tidy

        return tidy(text, self.articles, is_phrase=is_phrase, places=places)

    def of_text(self, text: str, how: str | None = None, *_: str) -> str:
        return self.tidied(text, is_phrase=_is_phrase(how))

    def apply(self, run: Run, value: Any, how: str | None = None, *_: str) -> str:
        text = run.text(value)
        run.tidied(text, is_phrase=how is not None)
        return self.tidied(text, run.articled, is_phrase=_is_phrase(how))


def _is_phrase(how: str | None) -> bool:
    if how not in (None, "phrase"):
        raise Malformed(f"'.tidy' cannot take '{how}'", "Write .tidy or .tidy(phrase)")
    return how is not None
