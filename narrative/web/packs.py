"""Archives that a worker unpacks quickly: a line of JSON that lists the files, then their bytes."""

import json
import zlib
from collections.abc import Collection, Mapping
from importlib.util import find_spec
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


def package_files(
    name: str, endings: tuple[str, ...] = (".py",), stems: Collection[str] | None = None
) -> dict[str, bytes]:
    """Of an installed package, or of a module that stands alone."""
    spec = find_spec(name)
    assert spec and spec.origin
    if not spec.submodule_search_locations:
        return {f"{name}.py": Path(spec.origin).read_bytes()}
    folder = Path(spec.origin).parent
    paths = sorted(path for path in folder.rglob("*") if path.suffix in endings and path.is_file())
    paths = [path for path in paths if stems is None or path.stem in stems]
    return {path.relative_to(folder.parent).as_posix(): path.read_bytes() for path in paths}
