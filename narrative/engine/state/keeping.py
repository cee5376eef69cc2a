"""What a game keeps from one turn to the next, as plain data."""

from collections.abc import Collection, Mapping
from typing import Any

from narrative.engine.runtime.run import Run
from narrative.engine.runtime.values import Record
from narrative.engine.state.variables import SavedVariables


def as_data(run: Run, value: Any) -> Any:
    """A host's object is kept as its text."""
    if (value := run.settled(value, 0)) is None or type(value) in (str, int, float, bool):
        return value
    data = SavedVariables({"": value}).data
    return data[""] if data else run.text(value)


def kept_saves(run: Run, but: Collection[str]) -> dict[str, list[Any]]:
    return {
        name: [value if type(value) is str else as_data(run, value) for value in save[1:]]
        for name, save in list(run.saved.items())
        if name not in but
    }


def resume_saves(run: Run, kept: Mapping[str, list[Any]]) -> None:
    for name, values in kept.items():
        run.saved[name] = None, *[Record(dict(v)) if type(v) is dict else v for v in values]
