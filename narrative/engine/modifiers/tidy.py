"""`tidy`, as a modifier and as a setting."""

from collections.abc import Mapping
from typing import Any

from narrative.engine.runtime.run import Run
from narrative.language.tree import Malformed


class Tidier:
    """A grammar's way to tidy, which knows its own articles."""

    def __init__(self, articles: Mapping[str, str]) -> None:
        self.articles = articles

    def of_text(self, text: str, how: str | None = None, *_: str) -> str:
        from narrative.english.tidying import tidy

        if how not in (None, "phrase"):
            raise Malformed(f"'.tidy' cannot take '{how}'", "Write .tidy or .tidy(phrase)")
        return tidy(text, self.articles, is_phrase=how is not None)

    def apply(self, run: Run, value: Any, how: str | None = None, *_: str) -> str:
        text = run.text(value)
        run.tidied(text, is_phrase=how is not None)
        return self.of_text(text, how)
