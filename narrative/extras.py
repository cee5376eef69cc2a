"""The libraries that only some commands need."""

from importlib.util import find_spec

from narrative.errors import NarrativeError

_EXTRAS = {
    "bot": ("Bots", ("httpx", "regex", "cronsim", "resvg_py")),
    "web": ("The HTTP server and the studio", ("starlette", "uvicorn")),
    "editor": ("The studio and its editor", ("rocher",)),
}


def require(name: str) -> None:
    users, modules = _EXTRAS[name]
    if not all(map(find_spec, modules)):
        fix = 'In the project\'s folder, type: pipx install --force ".[bot,sheets,web]"'
        raise NarrativeError(f"{users} need more libraries", fix=fix)
