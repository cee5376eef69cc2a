"""A text with the rule behind each of its spans, and re-rolling one span while the rest stays."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any, Self

from narrative.analysis.tracing.placing import place
from narrative.analysis.tracing.spans import Recorded, Span, descend
from narrative.engine.interpreter import Interpreter, Request
from narrative.engine.runtime.rule import Rule
from narrative.engine.runtime.run import Checkpoint, Environment, Run
from narrative.engine.runtime.values import Record
from narrative.engine.state.saving import copy_of
from narrative.engine.state.state import State
from narrative.errors import NarrativeError, shorten
from narrative.language.tree import Tag
from narrative.seeds import Draw, Seed, seed_behind, seed_text, stream
from narrative.source.nodes import Node
from narrative.traversal import closure

_REROLL_TRIES = 50


class _Tracing(Run):
    """A run that builds spans. Given an earlier trace, each repeats its draws unless `fresh`."""

    def __init__(self, old: Recorded | None, fresh: set[Recorded]) -> None:
        self._fresh = fresh
        # The open span, while what is read for it is not printed there.
        self._aside: Recorded | None = None
        self.top = Recorded("")
        self._open: list[tuple[Recorded, Recorded | None]] = [(self.top, old)]
        self._saves: dict[int, tuple[object, Recorded]] = {}
        self._marks: dict[int, tuple[Checkpoint, int, int]] = {}

    def begin(self, program: Environment, random: Draw) -> Self:
        self._new_draw = random
        return super().begin(program, self._draw)

    def _draw(self) -> float:
        span, old = self._open[-1]
        at = len(span.draws)
        span.draws.append(old.draws[at] if old and at < len(old.draws) else self._new_draw())
        return span.draws[-1]

    def enter(self, rule: Rule | None, tag: Tag | None, name: str) -> None:
        parent, old_parent = self._open[-1]
        span = Recorded(name, rule, tag)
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
        span.is_record = not isinstance(value, str)
        span.text = "" if span.is_record else self.text(value)
        old = self._open[-1][1]
        self.preferred = old.option if old else None

    def stored(self, key: str) -> None:
        self._saves[id(self.saved[key])] = self.saved[key], self._open[-1][0].children[-1]

    def wrote(self, text: str) -> None:
        self._open[-1][0].pieces.append(text)

    def tidied(self, text: str, *, is_phrase: bool) -> None:
        span = self._open[-1][0]
        span.untidied = span.untidied or (text, is_phrase)

    def chose(self, index: int, node: Node) -> None:
        span = self._open[-1][0]
        span.option, span.node = index, node

    def came_from(self, node: Node) -> None:
        self._open[-1][0].node = node

    def enter_wording(self, node: Node) -> None:
        keys = [
            step
            for step in node.trail
            if isinstance(step, str) and step not in ("text", "outcomes")
        ]
        self.enter(None, None, keys[-1] if keys else "")
        span = self._open[-1][0]
        span.is_wording, span.node = True, node

    def expand(self, rule: Rule) -> Any:
        """A generator's rule gets a span of its own, unless the open one already leads to it."""
        outer, node = self._open[-1][0], rule.node
        held, is_aside = outer.node, outer is self._aside
        is_within = (
            held and held.document is node.document and held.trail == node.trail[: len(held.trail)]
        )
        if not is_aside and (held is None or is_within):
            return super().expand(rule)
        self.enter_wording(node)
        span = self._open[-1][0]
        span.is_kept, span.is_wording = True, not is_aside and not outer.is_wording
        self.leave(value := super().expand(rule))
        return value

    def field(self, holder: Any, name: str) -> Any:
        if isinstance(holder, Record) and holder.node and name in holder.values:
            self.came_from(holder.node)
        return super().field(holder, name)

    def consult(self, holder: Any, name: str) -> Any:
        with self._unprinted():
            return self.field(holder, name)

    def settled(self, value: Any, level: int) -> Any:
        with self._unprinted():
            return super().settled(value, level)

    @contextmanager
    def _unprinted(self) -> Iterator[None]:
        span = self._open[-1][0]
        node, outer, self._aside = span.node, self._aside, span
        yield
        span.node, self._aside = node, outer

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


class Trace:
    """A `text`, and the tree of spans under `root` that made it."""

    def __init__(
        self,
        text: str,
        top: Recorded,
        interpreter: Interpreter,
        request: Request,
        before: State | None,
    ) -> None:
        self.text = text
        self.root = top.children[0]
        self._top, self._before = top, before
        self._interpreter, self._request = interpreter, request
        place(top, text, interpreter.plain.tidier.tidied)

    @property
    def spans(self) -> list[Span]:
        """Every span, each before the ones inside it."""
        return [span for span, _ in descend(self.root)]

    def span_at(self, offset: int) -> Span:
        """The innermost span that holds the character at `offset`."""
        holding = [
            s for s in self.spans if s.start is not None and s.start <= offset < (s.end or 0)
        ]
        return min(reversed(holding), key=lambda span: len(span.text), default=self.root)

    def reroll(self, span: Span, *, seed: Seed | None = None) -> "Trace":
        """A new trace with that span made afresh: a different text, if it can find one.

        A span that prints a saved value has the save re-rolled, so every mention changes.
        """
        if span not in self.spans or not isinstance(span, Recorded):
            raise NarrativeError("that span belongs to another trace")
        fresh = set(closure([span], lambda found: filter(None, [found.source])))
        draw, content = stream(seed_text(seed), -1), self._interpreter.content
        require, request = self._request.require, self._request._replace(require=None)
        best = self
        for tries in range(2 * _REROLL_TRIES):
            if tries == _REROLL_TRIES and fresh == (fresh := self._with_readers(fresh)):
                break
            state = self._before and copy_of(content, self._before)
            text, top = _run(self._interpreter, request, draw, state, self._top, fresh)
            if not (require and require.failures(text)):
                best = Trace(text, top, self._interpreter, self._request, self._before)
                if text != self.text:
                    break
        return best

    def _with_readers(self, fresh: set[Recorded]) -> set[Recorded]:
        """A saved record's fields are made where they are first read, which is outside its span."""
        spans = [span for span, _ in descend(self.root)]
        saves = {span.source for span in spans if span.source}
        touched = {save for save in saves if any(part in fresh for part, _ in descend(save))}
        return fresh | {span for span in spans if span.source in touched}

    def __str__(self) -> str:
        lines = []
        for span, level in descend(self.root):
            name = (
                span.symbol if span.tag or span.is_wording or span.is_kept else f"[{span.symbol}]"
            )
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
    old: Recorded | None,
    fresh: set[Recorded],
) -> tuple[str, Recorded]:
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
