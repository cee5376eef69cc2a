"""What a frozen game needs: the modules that are imported by name, the parsers and the content."""

from PyInstaller.utils.hooks import collect_data_files, collect_entry_point, collect_submodules

from narrative.source.files import bundled

_TOOLS = ("__main__", "bot", "cli", "export", "freezing", "server", "studio", "web")

hiddenimports = collect_submodules(
    "narrative", lambda name: name.partition(".")[2].partition(".")[0] not in _TOOLS
)
datas = collect_data_files("narrative", includes=["language/*.lark", "kinds/**/*.yaml"])
datas += [(str(bundled(shelf)), f"narrative/{shelf}") for shelf in ("corpora", "grammars")]

_metadata, _plug_ins = collect_entry_point("narrative.kinds")
datas += _metadata
hiddenimports += _plug_ins

# Only drawing a graph needs it, and it would bring any scientific library that is installed.
excludedimports = ["networkx"]
