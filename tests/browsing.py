"""A real Chromium, for the tests of pages. No page may raise an error, or ask another host."""

import functools
import shutil
import threading
from contextlib import contextmanager
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer

from playwright.sync_api import expect, sync_playwright
from support import need

FLAGS = "quic background-networking component-update sync".split()
PHONE = {"viewport": {"width": 360, "height": 740}, "has_touch": True, "is_mobile": True}
expect.set_options(timeout=30_000)


@contextmanager
def chromium():
    need(shutil.which("chromium"), "chromium")
    with sync_playwright() as playwright:
        flags = [f"--disable-{flag}" for flag in FLAGS]
        yield playwright.chromium.launch(executable_path=shutil.which("chromium"), args=flags)


@contextmanager
def visiting(browser, address, **options):
    """A file's page is opened with the network off."""
    is_file, faults = address.startswith("file:"), []
    context = browser.new_context(offline=is_file, **options)
    own = ("file:" if is_file else "/".join(address.split("/")[:3]), "data:", "blob:")
    context.on("weberror", lambda error: faults.append(error.error))
    context.on("request", lambda request: request.url.startswith(own) or faults.append(request.url))
    try:
        (page := context.new_page()).goto(address)
        yield page
    finally:
        context.close()
    assert faults == [], [getattr(fault, "stack", None) or fault for fault in faults]


class _Quiet(SimpleHTTPRequestHandler):
    def log_message(self, *_):
        pass


@contextmanager
def static_host(folder):
    handler = functools.partial(_Quiet, directory=folder)
    with ThreadingHTTPServer(("127.0.0.1", 0), handler) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        try:
            yield f"http://127.0.0.1:{server.server_port}"
        finally:
            server.shutdown()


def press(page, name):
    page.get_by_role("button", name=name, exact=True).click()


def view(page, name):
    page.get_by_role("tab", name=name).click()
    return page.get_by_role("tabpanel")


def rewrite(page, text):
    """Replaces the text of the file that the editor shows."""
    page.wait_for_function("() => globalThis.monaco?.editor.getEditors()[0]?.getModel()")
    page.evaluate("text => monaco.editor.getEditors()[0].setValue(text)", text)


def edited(page):
    return page.evaluate("monaco.editor.getEditors()[0].getValue()")


def is_within_the_screen(page):
    return page.evaluate("document.documentElement.scrollWidth") == page.viewport_size["width"]
