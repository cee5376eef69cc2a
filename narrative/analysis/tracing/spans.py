"""What one tag or one wording made."""

from collections.abc import Iterator, Sequence

from narrative.engine.runtime.rule import Rule
from narrative.errors import NOWHERE, Location, shorten
from narrative.language.tree import Tag
from narrative.source.nodes import Node


class Span:
    """What one tag made: `trace.text[start:end]`, from `option` of `symbol`, written at `line`.

    A span inside a save or an argument is not printed where it is made, so its `start` and
    `end` are None. `option` is None for what has no options, such as a saved value.
    """

    symbol: str
    text = ""
    option: int | None = None
    start: int | None = None
    end: int | None = None
    children: "Sequence[Span]"

    @property
    def location(self) -> Location:
        raise NotImplementedError

    @property
    def file(self) -> str | None:
        return self.location.file

    @property
    def line(self) -> int | None:
        return self.location.line

    @property
    def column(self) -> int | None:
        return self.location.column

    def __repr__(self) -> str:
        return f"<Span {self.symbol} {shorten(self.text)!r}>"


class Recorded(Span):
    """A span, with all that it takes to place it in the text and to make it again."""

    children: "list[Recorded]"
    node: Node | None = None
    # The save whose value this span printed.
    source: "Recorded | None" = None
    # A generator's own rule, whose text the generator put in place, perhaps out of order.
    is_wording = False
    # A value that was made for a field or a variable, which a tag may print later.
    is_kept = False
    is_record = False
    # Its text before that was tidied, and whether as a phrase.
    untidied: tuple[str, bool] | None = None

    def __init__(self, symbol: str, rule: Rule | None = None, tag: Tag | None = None) -> None:
        self.symbol, self.rule, self.tag, self.children = symbol, rule, tag, []
        self.pieces: list[str | Recorded] = []
        self.draws: list[float] = []

    @property
    def location(self) -> Location:
        if node := self.node:
            node = (node.is_mapping and node.get("text")) or node
            is_block = isinstance(node.value, str) and node.location.source.rstrip("-+ ").endswith(
                ("|", ">")
            )
            return node.locate(node.value.strip()[:8]) if is_block else node.location
        if self.rule is None:
            return NOWHERE
        return self.rule.node.locate(self.tag.source if self.tag else f"[{self.symbol}")


def descend(root: Recorded) -> Iterator[tuple[Recorded, int]]:
    waiting = [(root, 0)]
    while waiting:
        span, level = waiting.pop()
        yield span, level
        waiting += [(child, level + 1) for child in reversed(span.children)]
