"""Finds each span in the finished text. Modifiers and generators may have changed or moved it."""

from collections.abc import Callable

from narrative.analysis.tracing.spans import Recorded, descend


def place(top: Recorded, text: str, tidy: Callable[..., str]) -> None:
    """What was tidied is placed as it was made, and then moved as its characters were."""
    root, made = top.children[0], top.untidied[0] if top.untidied else text
    inner = [(span, span.untidied) for span, _ in descend(root) if span.untidied]
    texts = {span: span.text for span, _ in descend(root)} if inner else {}
    _place_all(root, made)
    for span, untidied in inner:
        if span.start is not None and span.end is not None:
            start, end = span.start, span.end
            for part, _ in descend(span):
                part.start, part.end, part.text = None, None, texts[part]
            _place_all(span, untidied[0])
            _follow_tidying(span, untidied, tidy, made, start, end)
    if top.untidied:
        _follow_tidying(root, top.untidied, tidy, text, 0, len(text))


def _place_all(root: Recorded, text: str) -> None:
    root.start, root.end = 0, len(text)
    _place_pieces(root, text)
    _place_wordings(root, text)
    _place_kept(root, text)


def _follow_tidying(
    root: Recorded,
    untidied: tuple[str, bool],
    tidy: Callable[..., str],
    text: str,
    start: int,
    end: int,
) -> None:

    places = list(range(len(untidied[0]) + 1))
    tidied = tidy(untidied[0], is_phrase=untidied[1], places=places)
    shift = start + max(_folded(text[start:end]).find(_folded(tidied)), 0)  # Past an article, say.
    for span, _ in descend(root):
        if span.start is not None and span.end is not None:
            span.start, span.end = (min(shift + places[at], end) for at in (span.start, span.end))
            span.text = text[span.start : span.end]
    root.start, root.end, root.text = start, end, text[start:end]


def _place_wordings(root: Recorded, text: str) -> None:
    """Each is looked for within the nearest span around it that has a place, the longest first."""
    wordings: list[tuple[Recorded, int, int]] = []
    bounds = [(0, len(text))]
    for span, level in descend(root):
        del bounds[level + 1 :]
        if span.is_wording and span.text.strip() and span is not root:
            wordings.append((span, *bounds[level]))
        bounds.append(
            (span.start, span.end) if span.start is not None and span.end else bounds[level]
        )
    whole, taken, cursors = _folded(text), bytearray(len(text)), dict[object, int]()
    for span, low, high in sorted(wordings, key=lambda found: -len(found[0].text)):
        wanted = _folded(span.text.strip())
        if whole.find(wanted, low, high) < 0:  # Its generator may have replaced a later paragraph.
            wanted = _folded(span.text.strip().partition("\n\n")[0])
        at = first = whole.find(wanted, cursors.get((wanted, low), low), high)
        while at >= 0 and (
            taken[at] or whole[at - 1 : at].isalpha() and wanted.isalpha()
        ):  # A place of its own is likelier than one in a longer text.
            at = whole.find(wanted, at + 1, high)
        if (at := first if at < 0 else at) >= 0:
            span.start, span.end = at, at + len(wanted)
            cursors[wanted, low], taken[at : span.end] = span.end, b"\1" * len(wanted)
            _place_pieces(span, text)


def _place_kept(root: Recorded, text: str) -> None:
    """A tag that prints a kept value leads on to the rule in this text that wrote it."""
    spans = [span for span, _ in descend(root)]
    writers = {_folded(span.text): span for span in reversed(spans) if _is_writer(span)}
    while spans:
        span = spans.pop()
        if span.pieces or span.start is None or span.option is not None:
            continue
        if writer := writers.get(_folded(span.text)):
            span.node = writer.node
            # A saved text stays one span, which re-rolls the save.
            if writer.start is None and not (span.source and span.tag and not span.tag.steps):
                writer.start, writer.end = span.start, span.end
                _place_pieces(writer, text)
                spans += [inner for inner, _ in descend(writer)]


def _is_writer(span: Recorded) -> bool:
    """Whether its text is its own, and not just that of one tag within it."""
    is_own = len(span.pieces) > 1 or str in map(type, span.pieces)
    return bool(span.text and span.node) and (
        is_own or (span.option is not None and not span.pieces)
    )


def _folded(text: str) -> str:
    """The case of a few letters changes their number, which would shift every offset."""
    lowered = text.lower()
    return (lowered if len(lowered) == len(text) else text).replace("\n", " ")


def _place_pieces(top: Recorded, text: str) -> None:
    for span, _ in descend(top):
        if span.start is None or span.end is None:
            continue
        span.text = text[span.start : span.end]
        lowered = span.text.lower()
        # The case of a few letters changes their number, which would shift every offset.
        fold = str.lower if len(lowered) == len(span.text) else str
        whole = fold(span.text)
        made = "".join(piece if isinstance(piece, str) else piece.text for piece in span.pieces)
        at = max(whole.rfind(fold(made)), 0) if made else 0  # Past an article or a quote.
        changed: list[Recorded] = []
        for piece in [*span.pieces, None]:
            wanted = "" if piece is None else fold(piece if isinstance(piece, str) else piece.text)
            found = len(whole) if piece is None else whole.find(wanted, at)
            is_lost = found < 0 or (not wanted and piece is not None and len(span.pieces) == 1)
            if is_lost:
                changed += [piece] if isinstance(piece, Recorded) else []
                continue
            for lost in changed:  # It takes the gap between its neighbours.
                lost.start, lost.end = span.start + at, span.start + found
                at = found
            changed = []
            at = found + len(wanted)
            if isinstance(piece, Recorded):
                piece.start, piece.end = span.start + found, span.start + at
        records = [p for p in span.pieces if isinstance(p, Recorded) and p.is_record]
        if len(records) == 1 and records[0] is span.pieces[0] and not (span.tag and span.tag.steps):
            records[0].start, records[0].end = span.start, span.end
