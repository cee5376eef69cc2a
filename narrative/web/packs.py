"""Archives that a worker unpacks quickly: a line of JSON that lists the files, then their bytes."""

import json
import zlib
from collections.abc import Mapping
from pathlib import Path

# Where a worker unpacks them, which is on its path for imports.
ROOT = "/packages"


def packed(contents: Mapping[str, bytes]) -> bytes:
    index = json.dumps([[name, len(data)] for name, data in contents.items()]).encode()
    return compressed(b"".join([index, b"\n", *contents.values()]))


def compressed(data: bytes) -> bytes:
    """As gzip, which a browser can undo."""
    return zlib.compress(data, 9, wbits=31)


def script(name: str) -> str:
    return (Path(__file__).with_name("scripts") / name).read_text(encoding="utf-8")
