"""What a frozen game needs: the modules that are imported by name, the parsers and the content."""

from PyInstaller.utils.hooks import collect_data_files, collect_entry_point, collect_submodules

from narrative.source.files import bundled

_TOOLS = ("__main__", "bot", "cli", "export", "freezing", "server", "studio", "web")

hiddenimports = collect_submodules(
    "narrative", lambda name: name.partition(".")[2].partition(".")[0] not in _TOOLS
)
datas = collect_data_files("narrative", includes=["language/*.lark", "kinds/**/*.yaml"])
datas += [(str(bundled(shelf)), f"narrative/{shelf}") for shelf in ("corpora", "grammars")]

for _group in ("narrative.kinds", "narrative.languages"):
    _metadata, _plug_ins = collect_entry_point(_group)
    datas += _metadata
    hiddenimports += _plug_ins

# Only drawing a graph needs networkx, which would bring any scientific library that is installed.
# Babel's data is 30 MB, so a game in another language asks for it with an import of its own.
excludedimports = ["networkx", "babel", "unicode_rbnf"]
