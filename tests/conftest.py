import textwrap

import pytest
from hypothesis import settings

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
