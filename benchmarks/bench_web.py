"""How soon a shared page gives its first live text, against the start of bare Pyodide."""

import functools
import os
import shutil
import subprocess
import sys
import tempfile
import threading
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from statistics import median

from playwright.sync_api import Playwright, sync_playwright
from timing import finish, report

from narrative.web.runtime import runtime_files

ROUNDS = 5
BARE = """<!doctype html><body><script>
new Worker("bare.js", { type: "module" }).onmessage = (event) => (document.body.innerHTML = `<p id="text">${event.data}`);
</script>"""
WORKER = """import { loadPyodide } from "./pyodide.mjs";
postMessage((await loadPyodide()).runPython("1 + 1"));"""
WATCH = """new MutationObserver(() => document.getElementById("text") && (window.shownAt ??= performance.now()))
.observe(document, { childList: true, subtree: true });"""


class Quiet(SimpleHTTPRequestHandler):
    def log_message(self, *_: object) -> None:
        pass


def seconds_to_a_text(playwright: Playwright, address: str) -> float:
    """From the start of navigation, in a new browser with nothing cached."""
    browser = playwright.chromium.launch(executable_path=shutil.which("chromium"))
    page = browser.new_page()
    page.add_init_script(WATCH)
    page.goto(address, wait_until="commit")
    page.wait_for_selector("#text", state="attached", timeout=120_000)
    seconds = page.evaluate("shownAt") / 1000
    browser.close()
    return seconds


def export(work: str, path: Path, **environment: str) -> None:
    command = [sys.executable, "-m", "narrative", "export", work, "--seed", "1", "-o", str(path)]
    command += ["--runtime", str(path.parent)]
    subprocess.run(command, env=os.environ | environment, check=True, capture_output=True)


def main(folder: Path) -> None:
    for name, data in runtime_files(None, print).items():
        (folder / name).write_bytes(data)
    (folder / "bare.html").write_text(BARE)
    (folder / "bare.js").write_text(WORKER)
    pages = {work: f"{work}.html#seed=2" for work in ("tavern", "frontier", "newsroom", "heist")}
    for work in pages:
        export(work, folder / f"{work}.html")
    export("tavern", folder / "plain.html", PATH="", XDG_CACHE_HOME=str(folder))
    pages |= {"tavern, made without node": "plain.html#seed=2", "tavern, made ahead": "tavern.html"}
    server = ThreadingHTTPServer(("127.0.0.1", 0), functools.partial(Quiet, directory=folder))
    threading.Thread(target=server.serve_forever, daemon=True).start()
    times: dict[str, list[float]] = {}
    with sync_playwright() as playwright:
        for _ in range(ROUNDS):
            for name, path in {"bare": "bare.html", **pages}.items():
                address = f"http://127.0.0.1:{server.server_port}/{path}"
                times.setdefault(name, []).append(seconds_to_a_text(playwright, address))
    for name in pages:
        goal = None if "," in name else 1.3
        report(
            f"{name}: first text / bare Pyodide (s)",
            median(times[name]),
            median(times["bare"]),
            at_most=goal,
        )


if __name__ == "__main__":
    if shutil.which("chromium"):
        with tempfile.TemporaryDirectory() as scratch:
            main(Path(scratch))
    else:
        print("the web: left out, since these rows need chromium")
    finish()
