import json
import os
import subprocess
import textwrap

import pytest
from hypothesis import settings
from support import ROOT, need_tracery_js

import narrative

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")


@pytest.fixture
def write(tmp_path):
    def write_file(content, name="grammar.yaml"):
        path = tmp_path / name
        path.parent.mkdir(parents=True, exist_ok=True)
        data = content if isinstance(content, bytes) else textwrap.dedent(content).encode()
        path.write_bytes(data)
        return path

    return write_file


@pytest.fixture
def load(write):
    return lambda content, name="grammar.yaml", **options: narrative.load(
        write(content, name), **options
    )


@pytest.fixture(scope="session")
def tracery_js(tmp_path_factory):
    need_tracery_js()
    folder = tmp_path_factory.mktemp("node")
    install = ["npm", "install", "--silent", "--prefix", folder, "tracery-grammar@2.8.4"]
    subprocess.run(install, check=True)

    def run(cases):
        done = subprocess.run(
            ["node", ROOT / "tests" / "tracery_oracle.js"],
            input=json.dumps(cases).encode(),
            env={**os.environ, "NODE_PATH": str(folder / "node_modules")},
            capture_output=True,
            check=True,
        )
        return json.loads(done.stdout)

    return run


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    """In a parallel run, the tests that share a fixture or a server stay in one process."""
    for item in items:
        if {"pds", "tracery_js"} & set(item.fixturenames):  # Both are fetched from npm.
            item.add_marker(pytest.mark.full)
        if item.path.stem not in ("test_works", "test_docs", "test_soundness"):
            group = "bot" if item.path.parent.name == "bot" else item.path.stem
            item.add_marker(pytest.mark.xdist_group(group))


@pytest.fixture(params=["grounded", "large"])
def any_size(request, monkeypatch):
    """Runs a test twice: as it is, and with every story treated as one with a large cast."""
    if request.param == "large":
        monkeypatch.setattr("narrative.story.solving.MOST_BINDINGS", -1)
    return request.param


@pytest.fixture(scope="module")
def browser():
    from browsing import chromium

    with chromium() as found:
        yield found
