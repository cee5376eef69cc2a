"""The files that run narrative in a worker: Pyodide, less what is never used, and this package."""

import io
import json
import re
import shutil
import subprocess
import tempfile
from collections.abc import Callable, Collection, Mapping
from contextlib import suppress
from hashlib import sha256
from pathlib import Path
from zipfile import ZIP_DEFLATED, BadZipFile, ZipFile, ZipInfo

from narrative.web.languages import STDLIB, language_code, language_data
from narrative.web.packs import ROOT, package_files, packed, script
from narrative.web.runtime import LOCK, Files, cache_folder, keep, runtime_files

# What Pyodide starts with, and what narrative, Lark and PyYAML lead to. The rest is left out.
_STDLIB = frozenset(
    """
    __future__ _ast_unparse _collections_abc _colorize _compat_pickle _opcode_metadata _py_abc
    _py_warnings _pylong _pyodide _sitebuiltins _ssl _strptime _weakrefset abc annotationlib ast
    asyncio base64 bisect bz2 calendar codecs codeop collections compression concurrent contextlib
    contextvars copy copyreg csv dataclasses datetime decimal difflib dis encodings enum fnmatch
    fractions functools genericpath getpass glob gzip hashlib heapq hmac html importlib inspect io
    ipaddress json keyword linecache locale logging lzma ntpath numbers opcode operator os pathlib
    pickle pkgutil posixpath pyodide random re reprlib secrets selectors shutil signal site socket
    sre_constants sre_parse ssl stat statistics string struct subprocess tempfile textwrap threading
    token tokenize traceback types typing urllib warnings weakref zipfile zipimport
    """.split()
)
_UNUSED = re.compile(
    r"encodings/(?!__init__|aliases|ascii|cp1252|cp437|latin_1|utf_|\w*unicode_escape)"
    r"|logging/(?:config|handlers)|asyncio/(?:windows_|proactor_|__main__|tools)|html/parser"
    r"|urllib/(?!__init__|parse)"
    r"|concurrent/(?:interpreters|futures/(?:process|interpreter))"
    r"|narrative/(?:bots?|cli|corpora|docs|export|freezing|grammars|studio|story/sabre)/"
    r"|narrative/(?:server/(?:http|guards|stdio)|web/(?:engine|languages|module|notices|runtime))\."
    r"|lark/(?:tools|__pyinstaller)/"
)
_SECONDS_TO_COMPILE = 600


def zipped(contents: Mapping[str, bytes]) -> bytes:
    with ZipFile(output := io.BytesIO(), "w") as archive:
        for name, data in contents.items():
            archive.writestr(ZipInfo(name), data, ZIP_DEFLATED)
    return output.getvalue()


def _unzipped(data: bytes) -> Files:
    with ZipFile(io.BytesIO(data)) as archive:
        return {name: archive.read(name) for name in archive.namelist() if not name.endswith("/")}


def _top_of(name: str) -> str:
    return re.split("[./]", name)[0]


def _is_needed(name: str) -> bool:
    return _top_of(name) in _STDLIB and not _UNUSED.match(name)


class Engine:
    """A maker of the engine's files. `tell` is given a note before anything slow."""

    def __init__(self, runtime: Path | None, tell: Callable[[str], object]) -> None:
        self._runtime, self._tell = runtime_files(runtime, tell), tell
        self._has_told = False

    def files(self, languages: Collection[str] = ()) -> Files:
        """By their names in a folder. Scripts end in .js, which every host serves as such."""
        runtime = self._runtime
        stdlib = _unzipped(runtime["python_stdlib.zip"])
        stdlib = {name: data for name, data in stdlib.items() if _is_needed(name)}
        own = package_files("narrative", (".py", ".lark", ".yaml"))
        own |= package_files("lark", (".py", ".lark")) | package_files("yaml")
        own = {name: data for name, data in own.items() if not _UNUSED.match(name)}
        lock = {"info": json.loads(runtime["pyodide-lock.json"])["info"], "packages": {}}
        return {
            "worker.js": script("worker.js").encode(),
            "pyodide.js": runtime["pyodide.mjs"].partition(b"//# sourceMappingURL")[0],
            "pyodide.asm.js": runtime["pyodide.asm.mjs"],
            "pyodide.asm.wasm": runtime["pyodide.asm.wasm"],
            "pyodide-lock.json": json.dumps(lock).encode(),
            "python_stdlib.zip": zipped(self.compiled(stdlib)),
            "engine.pack": packed(self.compiled(own) | self._for(languages)),
        }

    def _for(self, languages: Collection[str]) -> Files:
        if not languages:
            return {}
        stdlib = {
            name: data for name, data in self.more_stdlib().items() if name.startswith(STDLIB)
        }
        return self.compiled(language_code() | stdlib) | language_data(languages)

    def more_stdlib(self) -> Files:
        """The modules and packages that the engine itself does without."""
        stdlib = _unzipped(self._runtime["python_stdlib.zip"])
        return {name: data for name, data in stdlib.items() if _top_of(name) not in _STDLIB}

    def compiled(self, sources: Files) -> Files:
        """Only Pyodide itself makes its bytecode, so without node the browser gets the source."""
        archive, program = zipped(sources), script("precompile.js")
        key = sha256(archive + f"{program}{LOCK['version']}".encode()).hexdigest()[:24]
        with suppress(OSError, BadZipFile):
            return _unzipped((cache_folder() / f"{key}.zip").read_bytes())
        node, is_first, self._has_told = shutil.which("node"), not self._has_told, True
        if node and is_first:
            self._tell("compiling the engine for the web, which is done only once")
        try:
            result = self._by_node(node or "node", program, archive)
        except (OSError, subprocess.SubprocessError):
            if is_first:
                self._tell(
                    "with Node.js 20 or later installed, an export starts about twice as fast"
                )
            return sources
        keep(cache_folder() / f"{key}.zip", result)
        return _unzipped(result)

    def _by_node(self, node: str, program: str, archive: bytes) -> bytes:
        with tempfile.TemporaryDirectory() as folder:
            given = {"precompile.mjs": program.encode(), "sources.zip": archive}
            for name, data in (self._runtime | given).items():
                Path(folder, name).write_bytes(data)
            command = [node, "precompile.mjs", ROOT]
            subprocess.run(
                command, cwd=folder, capture_output=True, check=True, timeout=_SECONDS_TO_COMPILE
            )
            return Path(folder, "compiled.zip").read_bytes()
