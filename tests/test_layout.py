import ast

from support import ROOT

LAYERS = [
    {"errors", "limits", "extras"},
    {"source"},
    {"language"},
    {"english"},
    {"engine"},
    {"kinds", "story"},
    {"analysis"},
    {"__init__", "grammar", "session", "bulk", "plugin", "live"},
    {"cli", "bot", "embed", "studio", "__main__"},
]


def test_imports_point_only_downward():
    level = {name: number for number, names in enumerate(LAYERS) for name in names}
    upward = []
    for path in (ROOT / "narrative").rglob("*.py"):
        own = path.relative_to(ROOT / "narrative").parts[0].removesuffix(".py")
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.ImportFrom) and (node.module or "").startswith("narrative."):
                upward += [(path.name, node.module)] * (
                    level[node.module.split(".")[1]] > level[own]
                )
    assert upward == []
