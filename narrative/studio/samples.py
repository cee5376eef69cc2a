"""Traced texts, cut into the pieces that the page shows."""

from narrative import Span, Trace
from narrative.server.protocol import Data

_MOST_SHOWN = 12_000


def sample_data(trace: Trace) -> Data:
    """Each piece is text, and the number of the innermost span that made it."""
    spans = trace.spans
    numbers = {span: number for number, span in enumerate(spans)}
    owners, shown = [0] * min(len(trace.text), _MOST_SHOWN), {0: _span_data(trace.root, None)}
    for number, parent in enumerate(spans):
        for span in parent.children if number in shown else ():
            if span.start is not None and span.end and span.start < min(span.end, len(owners)):
                end = min(span.end, len(owners))
                owners[span.start : end] = [numbers[span]] * (end - span.start)
                shown[numbers[span]] = _span_data(span, number)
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
