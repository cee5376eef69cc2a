"""The studio as static files, which runs the engine in the visitor's own browser."""

import json
from pathlib import Path

from narrative.locales.language import BUILT_IN
from narrative.source.files import bundled, bundled_works, starter
from narrative.studio.assets import POLICY, editor_files, page_files
from narrative.studio.in_browser import NOTICES
from narrative.studio.library import vocabulary
from narrative.studio.views import Views
from narrative.studio.workspace import Workspace
from narrative.web.engine import Engine
from narrative.web.notices import licence_of, notices
from narrative.web.packs import package_files, packed, script
from narrative.web.runtime import Files


def _studio_pack(engine: Engine) -> bytes:
    own = package_files("narrative")
    code = {name: data for name, data in own.items() if name.split("/")[1] in ("studio", "export")}
    graphs = {
        name: data for name, data in package_files("networkx").items() if "/tests/" not in name
    }
    shelves = {shelf: Path(str(bundled(shelf))) for shelf in ("corpora", "grammars")}
    contents = {
        f"narrative/{shelf}/{path.relative_to(folder).as_posix()}": path.read_bytes()
        for shelf, folder in shelves.items()
        for path in sorted(folder.rglob("*.*"))
    }
    for name in ("elements.js", "engine.js", "page.js", "page.css", "page.html"):
        contents[f"narrative/web/scripts/{name}"] = script(name).encode()
    contents[NOTICES] = notices(BUILT_IN).encode()
    # What networkx imports differs from one of its versions to the next.
    return packed(contents | engine.compiled(code) | engine.compiled(graphs) | engine.more_stdlib())


def site_files(engine: Engine) -> Files:
    workspace, editor = Workspace(None, {}), {n: p.read_bytes() for n, p in editor_files().items()}
    files = {name: path.read_bytes() for name, path in page_files().items()}
    del files["local.js"], files["saving.js"]
    policy = f'<meta http-equiv="Content-Security-Policy" content="{POLICY}">\n<title>'
    page = files["index.html"].decode().replace("local.js", "site.js").replace("<title>", policy, 1)
    gallery = Views(workspace, {}, None).gallery() | {"starter": starter()}
    data = {f"works/{name}.json": workspace.texts_of(name) for name in bundled_works()}
    data |= {"gallery.json": gallery, "vocabulary.json": vocabulary()}
    credits = bundled("corpora/CREDITS.md").read_text(encoding="utf-8")
    monaco = (
        "Monaco Editor\n\n"
        + b"\n".join(editor[f"vs/{n}"] for n in ("LICENSE", "ThirdPartyNotices.txt")).decode()
    )
    inner = engine.files(BUILT_IN) | {"studio.pack": _studio_pack(engine)}
    return {
        **files,
        **editor,
        **{name: json.dumps(value).encode() for name, value in data.items()},
        **{f"engine/{name}": value for name, value in inner.items()},
        "index.html": page.encode(),
        "LICENCES.txt": notices(BUILT_IN, credits, licence_of("networkx"), monaco).encode(),
        ".nojekyll": b"",  # Or GitHub Pages leaves out the files that start with _.
    }
