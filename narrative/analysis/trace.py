"""A text with the rule behind each of its spans, and re-rolling one span while the rest stays."""

from collections.abc import Iterator, Sequence
from typing import Any, Self

from narrative.engine.interpreter import Interpreter, Request
from narrative.engine.runtime.rule import Rule
from narrative.engine.runtime.run import Checkpoint, Environment, Run
from narrative.engine.state import State, copy_of
from narrative.errors import NOWHERE, Location, NarrativeError, shorten
from narrative.language.tree import Tag
from narrative.seeds import Draw, Seed, seed_behind, seed_text, stream
from narrative.source.nodes import Node
from narrative.traversal import closure

_REROLL_TRIES = 50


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


class _Recorded(Span):
    """A span, with all that it takes to place it in the text and to make it again."""

    children: "list[_Recorded]"
    node: Node | None = None
    # The save whose value this span printed.
    source: "_Recorded | None" = None

    def __init__(self, symbol: str, rule: Rule | None = None, tag: Tag | None = None) -> None:
        self.symbol, self.rule, self.tag, self.children = symbol, rule, tag, []
        self.pieces: list[str | _Recorded] = []
        self.draws: list[float] = []

    @property
    def location(self) -> Location:
        if self.node is not None or self.rule is None:
            return self.node.location if self.node else NOWHERE
        return self.rule.node.locate(self.tag.source if self.tag else f"[{self.symbol}")


def _descend(root: _Recorded) -> Iterator[tuple[_Recorded, int]]:
    waiting = [(root, 0)]
    while waiting:
        span, level = waiting.pop()
        yield span, level
        waiting += [(child, level + 1) for child in reversed(span.children)]


class _Tracing(Run):
    """A run that builds spans. Given an earlier trace, each repeats its draws unless `fresh`."""

    def __init__(self, old: _Recorded | None, fresh: set[_Recorded]) -> None:
        self._fresh = fresh
        self.top = _Recorded("")
        self._open: list[tuple[_Recorded, _Recorded | None]] = [(self.top, old)]
        self._saves: dict[int, tuple[object, _Recorded]] = {}
        self._marks: dict[int, tuple[Checkpoint, int, int]] = {}

    def begin(self, program: Environment, random: Draw) -> Self:
        self._new_draw = random
        return super().begin(program, self._draw)

    def _draw(self) -> float:
        span, old = self._open[-1]
        at = len(span.draws)
        span.draws.append(old.draws[at] if old and at < len(old.draws) else self._new_draw())
        return span.draws[-1]

    def enter(self, rule: Rule, tag: Tag | None, name: str) -> None:
        parent, old_parent = self._open[-1]
        span = _Recorded(name, rule, tag)
        old = None
        if old_parent:
            nth = sum(child.tag is tag and child.symbol == name for child in parent.children)
            alike = [c for c in old_parent.children if c.tag is tag and c.symbol == name]
            old = alike[nth] if nth < len(alike) and alike[nth] not in self._fresh else None
        parent.children.append(span)
        if tag is not None:
            parent.pieces.append(span)
            span.source = self._saves.get(id(self.saved.get(name)), (None, None))[1]
        self._open.append((span, old))
        self.preferred = old.option if old else None

    def leave(self, value: Any) -> None:
        span, _ = self._open.pop()
        span.text = value if isinstance(value, str) else ""
        old = self._open[-1][1]
        self.preferred = old.option if old else None

    def stored(self, key: str) -> None:
        self._saves[id(self.saved[key])] = self.saved[key], self._open[-1][0].children[-1]

    def wrote(self, text: str) -> None:
        self._open[-1][0].pieces.append(text)

    def chose(self, index: int, node: Node) -> None:
        span = self._open[-1][0]
        span.option, span.node = index, node

    def read_field(self, node: Node) -> None:
        self._open[-1][0].node = node

    def checkpoint(self) -> Checkpoint:
        checkpoint, span = super().checkpoint(), self._open[-1][0]
        self._marks[id(checkpoint)] = checkpoint, len(span.children), len(span.pieces)
        return checkpoint

    def reject(self, checkpoint: Checkpoint) -> None:
        super().reject(checkpoint)
        span, old = self._open[-1]
        _, children, pieces = self._marks[id(checkpoint)]
        if old and len(span.children) > children:  # Repeating its draws would fail for ever.
            rejected = span.children[children]
            nth = sum(child.tag is rejected.tag for child in span.children[:children])
            self._fresh = self._fresh | set(
                [child for child in old.children if child.tag is rejected.tag][nth : nth + 1]
            )
        del span.children[children:], span.pieces[pieces:]


def _place(root: _Recorded, text: str) -> None:
    """Finds each span in the finished text. Modifiers may have changed it since it was made."""
    root.start, root.end = 0, len(text)
    for span, _ in _descend(root):
        if span.start is None or span.end is None:
            continue
        span.text = text[span.start : span.end]
        lowered = span.text.lower()
        # The case of a few letters changes their number, which would shift every offset.
        fold = str.lower if len(lowered) == len(span.text) else str
        whole = fold(span.text)
        made = "".join(piece if isinstance(piece, str) else piece.text for piece in span.pieces)
        at = max(whole.rfind(fold(made)), 0) if made else 0  # Past an article or a quote.
        changed: list[_Recorded] = []
        for piece in [*span.pieces, None]:
            wanted = "" if piece is None else fold(piece if isinstance(piece, str) else piece.text)
            found = len(whole) if piece is None else whole.find(wanted, at)
            is_lost = found < 0 or (not wanted and piece is not None and len(span.pieces) == 1)
            if is_lost:
                changed += [piece] if isinstance(piece, _Recorded) else []
                continue
            for lost in changed:  # It takes the gap between its neighbours.
                lost.start, lost.end = span.start + at, span.start + found
                at = found
            changed = []
            at = found + len(wanted)
            if isinstance(piece, _Recorded):
                piece.start, piece.end = span.start + found, span.start + at


class Trace:
    """A `text`, and the tree of spans under `root` that made it."""

    def __init__(
        self,
        text: str,
        top: _Recorded,
        interpreter: Interpreter,
        request: Request,
        before: State | None,
    ) -> None:
        self.text = text
        self.root = top.children[0]
        self._top, self._before = top, before
        self._interpreter, self._request = interpreter, request
        _place(self.root, text)

    @property
    def spans(self) -> list[Span]:
        """Every span, each before the ones inside it."""
        return [span for span, _ in _descend(self.root)]

    def span_at(self, offset: int) -> Span:
        """The innermost span that holds the character at `offset`."""
        holding = [
            s for s in self.spans if s.start is not None and s.start <= offset < (s.end or 0)
        ]
        return holding[-1] if holding else self.root

    def reroll(self, span: Span, *, seed: Seed | None = None) -> "Trace":
        """A new trace with that span made afresh: a different text, if it can find one.

        A span that prints a saved value has the save re-rolled, so every mention changes.
        """
        if span not in self.spans or not isinstance(span, _Recorded):
            raise NarrativeError("that span belongs to another trace")
        fresh = set(closure([span], lambda found: filter(None, [found.source])))
        draw, content = stream(seed_text(seed), -1), self._interpreter.content
        require, request = self._request.require, self._request._replace(require=None)
        best = self
        for _ in range(_REROLL_TRIES):
            state = self._before and copy_of(content, self._before)
            text, top = _run(self._interpreter, request, draw, state, self._top, fresh)
            if not (require and require.failures(text)):
                best = Trace(text, top, self._interpreter, self._request, self._before)
                if text != self.text:
                    break
        return best

    def __str__(self) -> str:
        lines = []
        for span, level in _descend(self.root):
            name = span.symbol if span.tag else f"[{span.symbol}]"
            option = "" if span.option is None else f" (option {span.option + 1})"
            place = ":".join(str(part) for part in (span.file, span.line) if part)
            shown = f' "{shorten(span.text)}"' if span.text or not span.children else ""
            lines.append(f"{'  ' * level}{name}{option}{shown}  {place}".rstrip())
        return "\n".join(lines)


def _run(
    interpreter: Interpreter,
    request: Request,
    draw: Draw,
    state: State | None,
    old: _Recorded | None,
    fresh: set[_Recorded],
) -> tuple[str, _Recorded]:
    text, run = interpreter.make_with(
        interpreter.watched, request, draw, state, None, lambda: _Tracing(old, fresh)
    )
    return text, run.top


def trace(
    interpreter: Interpreter, request: Request, draw: Draw, state: State | None = None
) -> Trace:
    if state is not None:
        before: State | None = copy_of(interpreter.content, state)
    else:  # A re-roll needs the seed, so that what has a $key stays the same.
        before = None if (seed := seed_behind(draw)) is None else State(interpreter.content, seed)
    return Trace(
        *_run(interpreter, request, draw, state, None, set()), interpreter, request, before
    )
