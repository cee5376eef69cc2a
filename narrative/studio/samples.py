"""Traced texts, cut into the pieces that the page shows."""

from narrative import Span, Trace
from narrative.server.protocol import Data

_MOST_SHOWN = 12_000


def sample_data(trace: Trace) -> Data:
    """Each piece is text, and the number of the innermost span that made it."""
    spans = trace.spans
    owners, shown = [0] * min(len(trace.text), _MOST_SHOWN), {0: _span_data(trace.root, None)}
    outer: dict[Span, int] = {trace.root: 0}
    placed = []
    for number, span in enumerate(spans):
        if number and span.start is not None and span.start < min(span.end or 0, len(owners)):
            shown[number] = _span_data(span, outer[span])
            placed.append((number, span.start, min(span.end or 0, len(owners))))
        outer |= dict.fromkeys(span.children, number if number in shown else outer[span])
    for number, start, end in sorted(placed, key=lambda found: found[1] - found[2]):
        owners[start:end] = [number] * (end - start)
    cuts = [at for at in range(len(owners)) if at == 0 or owners[at] != owners[at - 1]]
    ends = [*cuts[1:], len(owners)]
    return {
        "pieces": [[trace.text[at:end], owners[at]] for at, end in zip(cuts, ends, strict=False)],
        "spans": shown,
        "more": len(trace.text) - len(owners),
        "drawing": trace.text if trace.text.startswith("<svg") else None,
    }


def _span_data(span: Span, parent: int | None) -> Data:
    place = span.location
    start = max((place.column or 1) - 1, 0)
    rule = place.source[start if start > 200 else 0 :][:400].strip()
    where = {"file": place.file, "line": place.line, "column": place.column}
    return {"symbol": span.symbol, "parent": parent, **where, "rule": rule}
