"""Pyodide, the Python that runs in a browser: found, fetched if need be, and checked by hash."""

import io
import json
import os
import re
import shutil
import subprocess
import sys
import tarfile
import tempfile
from collections.abc import Callable, Iterator
from contextlib import suppress
from hashlib import sha256
from http.client import HTTPException
from pathlib import Path
from urllib.request import urlopen

from narrative.errors import NarrativeError
from narrative.source.writing import replace_file

LOCK = json.loads(Path(__file__).with_name("runtime-lock.json").read_bytes())
_PACKAGE = f"{LOCK['name']}@{LOCK['version']}"
_TARBALL = f"{LOCK['name']}-{LOCK['version']}.tgz"
_MOST_BYTES, _SECONDS = 50_000_000, 120
_BY_HAND = (
    f"On any computer that is online, run 'npm pack {_PACKAGE}' or download {LOCK['resolved']}. "
    "Put that file in a folder, and name the folder with --runtime."
)
Files = dict[str, bytes]


def cache_folder() -> Path:
    if sys.platform == "win32":
        usual = Path(os.environ.get("LOCALAPPDATA") or Path.home())
    else:
        usual = Path.home() / ("Library/Caches" if sys.platform == "darwin" else ".cache")
    return Path(os.environ.get("XDG_CACHE_HOME") or usual, "narrative")


def keep(path: Path, data: bytes) -> None:
    """A cache that cannot be written only costs time."""
    with suppress(OSError):
        path.parent.mkdir(parents=True, exist_ok=True)
        replace_file(path, data)


def _fault_in(files: Files) -> str:
    for name, digest in LOCK["sha256"].items():
        if name not in files:
            return f"it has no {name}"
        if sha256(files[name]).hexdigest() != digest:
            return f"its {name} is not that of {_PACKAGE}"
    return ""


def _in_tarball(data: bytes) -> Files:
    files = {}
    with (
        suppress(tarfile.TarError, EOFError, OSError),
        tarfile.open(fileobj=io.BytesIO(data)) as tar,
    ):
        for member in tar:
            name = member.name.removeprefix("package/")
            if name in LOCK["sha256"] and member.size < _MOST_BYTES:
                files[name] = stream.read() if (stream := tar.extractfile(member)) else b""
    return files


def _in_folder(folder: Path) -> Files:
    """It may hold the package's archive, its files, or an npm project that has installed it."""
    if (tarball := folder if folder.is_file() else folder / _TARBALL).is_file():
        return _in_tarball(tarball.read_bytes())
    homes = (folder / part for part in (".", "package", "pyodide", "node_modules/pyodide"))
    home = next((home for home in homes if (home / "pyodide.mjs").is_file()), folder)
    return {name: (home / name).read_bytes() for name in LOCK["sha256"] if (home / name).is_file()}


def _by_npm(npm: str) -> bytes:
    with tempfile.TemporaryDirectory() as folder:
        command = [npm, "pack", _PACKAGE, "--ignore-scripts", "--fetch-retries=1"]
        result = subprocess.run(
            [*command, "--pack-destination", folder],
            capture_output=True,
            timeout=_SECONDS,
            stdin=subprocess.DEVNULL,
        )
        if result.returncode:
            code = re.search(rb"npm (?:error|ERR!) code (\w+)", result.stderr)
            raise OSError(code[1].decode() if code else f"exit status {result.returncode}")
        return Path(folder, _TARBALL).read_bytes()


def _download() -> bytes:
    """From the user's own registry, if they have named one."""
    registry = os.environ.get("npm_config_registry") or os.environ.get("NPM_CONFIG_REGISTRY")  # noqa: SIM112 (npm takes both)
    with suppress(OSError):
        settings = (Path.home() / ".npmrc").read_text(errors="replace")
        registry = registry or [None, *re.findall(r"(?m)^ *registry *= *(\S+)", settings)][-1]
    address = (
        f"{registry.rstrip('/')}/{LOCK['name']}/-/{_TARBALL}" if registry else LOCK["resolved"]
    )
    with urlopen(address, timeout=30) as response:
        return bytes(response.read(_MOST_BYTES))


def _ways() -> Iterator[tuple[str, Callable[[], bytes]]]:
    if npm := shutil.which("npm"):
        yield "npm", lambda: _by_npm(npm)
    yield "a download", _download


def runtime_files(folder: Path | None, tell: Callable[[str], object]) -> Files:
    """From that folder, or else from the user's cache, which is filled on first use."""
    if folder:
        if fault := _fault_in(files := _in_folder(folder)):
            raise NarrativeError(f"{folder} does not hold the web runtime: {fault}", fix=_BY_HAND)
        return files
    cached = cache_folder() / _TARBALL
    if cached.is_file() and not _fault_in(files := _in_tarball(cached.read_bytes())):
        return files
    tell(f"fetching the web runtime, {_PACKAGE} (7 MB), which is done only once")
    faults = []
    for way, fetch in _ways():
        try:
            fault = _fault_in(files := _in_tarball(data := fetch()))
        except (OSError, ValueError, HTTPException, subprocess.TimeoutExpired) as error:
            # The error's own text can hold a registry's address, with its password.
            fault = (
                str(error)
                if type(error) is OSError
                else str(getattr(error, "reason", type(error).__name__))
            )
        if not fault:
            keep(cached, data)
            return files
        faults.append(f"by {way} ({fault})")
    raise NarrativeError(
        f"the web runtime could not be fetched {' or '.join(faults)}", fix=_BY_HAND
    )
