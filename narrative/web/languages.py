"""What the engine needs on the web for some languages: Babel, with their data alone."""

from collections.abc import Collection, Iterator
from importlib.metadata import version

from narrative.web.packs import package_files
from narrative.web.runtime import Files

PACKAGES = "babel", "polib", "unicode-rbnf"
# What those import beyond the engine's own needs.
STDLIB = "xml", "zoneinfo", "sysconfig", "_sysconfigdata", "gettext", "email", "quopri"


def _with_parents(code: str) -> Iterator[str]:
    from babel.core import get_global

    while code:
        yield code
        code = get_global("parent_exceptions").get(code) or code.rpartition("_")[0]


def language_code() -> Files:
    code = package_files("babel") | package_files("unicode_rbnf") | package_files("polib")
    return {name: data for name, data in code.items() if not name.startswith("babel/messages/")}


def language_data(codes: Collection[str]) -> Files:
    """English is there for the languages' names."""
    wanted = {"root", "en", *(parent for code in codes for parent in _with_parents(code))}
    stems = {"global", *wanted}
    metadata = f"Name: unicode-rbnf\nVersion: {version('unicode-rbnf')}\n"  # It reads its own.
    return (
        {"unicode_rbnf-0.dist-info/METADATA": metadata.encode()}
        | package_files("babel", (".dat",), stems)
        | package_files("unicode_rbnf", (".xml",), stems)
    )
