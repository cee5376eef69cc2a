"""The licences and credits that an export owes."""

import re
import sysconfig
from collections.abc import Collection
from importlib.metadata import distribution
from pathlib import Path

from narrative.web.languages import PACKAGES
from narrative.web.runtime import LOCK


def licence_of(package: str) -> str:
    found = distribution(package)
    paths = [
        path
        for path in found.files or ()
        if path.parts[0].endswith("-info") and re.match("LICEN[CS]E", path.name)
    ]
    terms = "\n".join(path.read_text(encoding="utf-8") for path in paths)
    name = "narrative" if package == "narrative-grammars" else found.metadata["Name"]
    return f"{name} {found.version}\n\n{terms or found.metadata['License']}"


def _pythons() -> str:
    path = Path(sysconfig.get_path("stdlib"), "LICENSE.txt")
    paths = filter(Path.is_file, (path, path.parents[1] / path.name))
    return (
        "Python\n\nCopyright (c) 2001 Python Software Foundation; All Rights Reserved. Some "
        "modules of its library are left out here, and the rest may be compiled. Its licence, "
        "with those of the libraries that are built into it, is at "
        "https://docs.python.org/3/license.html\n\n"
        + "".join(found.read_text(encoding="utf-8", errors="replace") for found in paths)
    )


def _cldr() -> str:
    paths = (path for path in distribution("babel").files or () if path.name == "LICENSE.unicode")
    terms = "".join(path.read_text(encoding="utf-8") for path in paths)
    return f"Unicode CLDR\n\n{terms or 'Its licence is at https://www.unicode.org/license.txt'}"


def notices(languages: Collection[str], *more: str) -> str:
    pyodide = (
        f"Pyodide {LOCK['version']}\n\nIt is under the Mozilla Public License 2.0, which is at "
        "https://mozilla.org/MPL/2.0/ and its source is at https://github.com/pyodide/pyodide\n"
        "It is built with Emscripten and musl, which are under the MIT licence: "
        "https://github.com/emscripten-core/emscripten/blob/main/LICENSE"
    )
    own = map(
        licence_of, ("narrative-grammars", "lark", "PyYAML", *(PACKAGES if languages else ()))
    )
    more += (_cldr(),) if languages else ()
    return (
        f"\n\n{'=' * 40}\n\n".join(part.strip() for part in (*own, *more, pyodide, _pythons()))
        + "\n"
    )
