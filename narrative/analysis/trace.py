"""A text with the rule behind each of its spans, and re-rolling one span while the rest stays."""

from collections.abc import Iterator
from typing import Any

from narrative.engine.compiler.program import Program
from narrative.engine.interpreter import Interpreter, Request
from narrative.engine.runtime.rule import Rule
from narrative.engine.runtime.run import Checkpoint, Run
from narrative.engine.state import State, copy_of
from narrative.errors import NOWHERE, Location, NarrativeError, shorten
from narrative.language.tree import Tag
from narrative.seeds import Draw, Seed, seed_behind, seed_text, stream
from narrative.source.nodes import Node

_REROLL_TRIES = 50


class Span:
    """What one tag made: `trace.text[start:end]`, from `option` of `symbol`, written at `line`.

    A span inside a save or an argument is not printed where it is made, so its `start` and
    `end` are None. `option` is None for what has no options, such as a saved value.
    """

    def __init__(self, symbol: str, rule: Rule | None = None, tag: Tag | None = None) -> None:
        self.symbol = symbol
        self.text = ""
        self.option: int | None = None
        self.start: int | None = None
        self.end: int | None = None
        self.children: list[Span] = []
        self._rule, self._tag = rule, tag
        self._node: Node | None = None
        self._pieces: list[str | Span] = []
        self._draws: list[float] = []
        # The save whose value this span printed.
        self._source: Span | None = None

    @property
    def _location(self) -> Location:
        if self._node is not None:
            return self._node.location
        if self._rule is None:
            return NOWHERE
        return self._rule.node.locate(self._tag.source if self._tag else f"[{self.symbol}")

    @property
    def file(self) -> str | None:
        return self._location.file

    @property
    def line(self) -> int | None:
        return self._location.line

    @property
    def column(self) -> int | None:
        return self._location.column

    def __repr__(self) -> str:
        return f"<Span {self.symbol} {shorten(self.text)!r}>"


def _descend(root: Span) -> Iterator[tuple[Span, int]]:
    waiting = [(root, 0)]
    while waiting:
        span, level = waiting.pop()
        yield span, level
        waiting += [(child, level + 1) for child in reversed(span.children)]


class _Tracing(Run):
    """Builds the spans. Given an earlier trace, each span repeats its draws unless `fresh`."""

    def __init__(self, program: Program, draw: Draw, old: Span | None, fresh: set[Span]) -> None:
        self.begin(program, self._draw)
        self._new_draw, self._fresh = draw, fresh
        self.top = Span("")
        self._open: list[tuple[Span, Span | None]] = [(self.top, old)]
        self._saves: dict[int, tuple[object, Span]] = {}
        self._marks: dict[int, tuple[Checkpoint, int, int]] = {}

    def _draw(self) -> float:
        span, old = self._open[-1]
        at = len(span._draws)
        span._draws.append(old._draws[at] if old and at < len(old._draws) else self._new_draw())
        return span._draws[-1]

    def enter(self, rule: Rule, tag: Tag | None, name: str) -> None:
        parent, old_parent = self._open[-1]
        span = Span(name, rule, tag)
        old = None
        if old_parent:
            nth = sum(child._tag is tag and child.symbol == name for child in parent.children)
            alike = [c for c in old_parent.children if c._tag is tag and c.symbol == name]
            old = alike[nth] if nth < len(alike) and alike[nth] not in self._fresh else None
        parent.children.append(span)
        if tag is not None:
            parent._pieces.append(span)
            span._source = self._saves.get(id(self.saved.get(name)), (None, None))[1]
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
        self._open[-1][0]._pieces.append(text)

    def chose(self, index: int, node: Node) -> None:
        span = self._open[-1][0]
        span.option, span._node = index, node

    def read_field(self, node: Node) -> None:
        self._open[-1][0]._node = node

    def checkpoint(self) -> Checkpoint:
        checkpoint, span = super().checkpoint(), self._open[-1][0]
        self._marks[id(checkpoint)] = checkpoint, len(span.children), len(span._pieces)
        return checkpoint

    def reject(self, checkpoint: Checkpoint) -> None:
        super().reject(checkpoint)
        span, old = self._open[-1]
        _, children, pieces = self._marks[id(checkpoint)]
        if old and len(span.children) > children:  # Repeating its draws would fail for ever.
            rejected = span.children[children]
            nth = sum(child._tag is rejected._tag for child in span.children[:children])
            self._fresh = self._fresh | set(
                [child for child in old.children if child._tag is rejected._tag][nth : nth + 1]
            )
        del span.children[children:], span._pieces[pieces:]


def _place(root: Span, text: str) -> None:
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
        made = "".join(piece if isinstance(piece, str) else piece.text for piece in span._pieces)
        at = max(whole.rfind(fold(made)), 0) if made else 0  # Past an article or a quote.
        changed: list[Span] = []
        for piece in [*span._pieces, None]:
            wanted = "" if piece is None else fold(piece if isinstance(piece, str) else piece.text)
            found = len(whole) if piece is None else whole.find(wanted, at)
            is_lost = found < 0 or (not wanted and piece is not None and len(span._pieces) == 1)
            if is_lost:
                changed += [piece] if isinstance(piece, Span) else []
                continue
            for lost in changed:  # It takes the gap between its neighbours.
                lost.start, lost.end = span.start + at, span.start + found
                at = found
            changed = []
            at = found + len(wanted)
            if isinstance(piece, Span):
                piece.start, piece.end = span.start + found, span.start + at


class Trace:
    """A `text`, and the tree of spans under `root` that made it."""

    def __init__(
        self, text: str, top: Span, interpreter: Interpreter, request: Request, before: State | None
    ) -> None:
        self.text = text
        self.root = top.children[0]
        self._top, self._interpreter, self._request, self._before = (
            top,
            interpreter,
            request,
            before,
        )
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
        if span not in self.spans:
            raise NarrativeError("that span belongs to another trace")
        fresh = {span}
        while span._source is not None:
            span = span._source
            fresh.add(span)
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
            name = span.symbol if span._tag else f"[{span.symbol}]"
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
    old: Span | None,
    fresh: set[Span],
) -> tuple[str, Span]:
    program = interpreter.watched
    text, run = interpreter.make_with(
        lambda draw: _Tracing(program, draw, old, fresh), program, request, draw, state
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
