"""Reads word vectors from GloVe's and word2vec's files into a short text, a word to a line."""

import gzip
import re
import struct
from base64 import b64decode, b64encode
from collections.abc import Collection, Iterator
from itertools import chain, islice
from typing import IO

# These files have the commonest words first. Further down, only words that are asked for are kept.
COMMONEST, _FURTHEST = 50_000, 500_000
_PACKED = "~"


def _binary_lines(start: bytes, stream: IO[bytes], size: int) -> Iterator[bytes]:
    data, at = start, 0
    while True:
        if len(data) - at < 4 * size + 1_000:
            data, at = data[at:] + stream.read(1 << 20), 0
        gap = data.find(b" ", at)
        if gap < 0 or len(data) < gap + 1 + 4 * size:
            return
        word, at = data[at:gap].strip(), gap + 1 + 4 * size
        yield word + b" " + _PACKED.encode() + b64encode(data[gap + 1 : at])


def vector_text(stream: IO[bytes], name: str, wanted: Collection[str]) -> str:
    if name.lower().endswith(".gz"):
        stream = gzip.GzipFile(fileobj=stream)  # type: ignore[assignment]
    first = stream.readline(100_000).removeprefix(b"\xef\xbb\xbf")
    lines: Iterator[bytes] = chain([first], stream)
    if header := re.fullmatch(rb"\s*\d+ (\d{1,4})\s*", first):
        second = stream.readline(100_000)
        is_text = re.fullmatch(rb"\S+(?:[ \t]+[-+.\deE]+){2,}\s*", second)
        lines = (
            chain([second], stream) if is_text else _binary_lines(second, stream, int(header[1]))
        )
    kept, asked = (
        list(islice(lines, COMMONEST)),
        {word.encode("utf-8", "replace") for word in wanted},
    )
    kept += (line for line in islice(lines, _FURTHEST) if line[: line.find(b" ")].lower() in asked)
    return b"\n".join(line.strip() for line in kept).decode("utf-8", "replace")


def numbers_in(written: str) -> list[float]:
    """Of a line of that text, after its word."""
    if not written.startswith(_PACKED):
        return list(map(float, written.split()))
    data = b64decode(written[1:])
    return list(struct.unpack(f"<{len(data) // 4}f", data))
