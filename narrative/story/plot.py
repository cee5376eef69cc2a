"""A finished plot, as data."""

from collections.abc import Sequence
from typing import Any, NamedTuple


class PlotEvent(NamedTuple):
    """One event of a plot.

    `changes` maps a variable to its old and new value. `enabled_by` holds the indexes of the
    events that last changed what this one's conditions read.
    """

    name: str
    roles: dict[str, str]
    changes: dict[str, tuple[Any, Any]]
    enabled_by: list[int]
    text: str
    by: list[str]
    act: str | None
    outcome: int | None
    trigger: bool
    # For each actor: `who`, the `plan` that they expect to follow, their `hope` and `mistakes`.
    reasons: Sequence[dict[str, Any]] = ()


class Plot(NamedTuple):
    """A story with its events. `ending` names the last, or is None if a plain walk got stuck."""

    text: str
    events: list[PlotEvent]
    ending: str | None
    start: dict[str, Any]

    def as_data(self) -> dict[str, Any]:
        """JSON-ready, as `--json` prints it."""
        return {**self._asdict(), "events": [event._asdict() for event in self.events]}
