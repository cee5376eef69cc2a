"""What a newsroom remembers: its things, its open threads and what it has printed lately."""

from typing import Any, NamedTuple

from narrative.engine.runtime.run import Run
from narrative.engine.runtime.values import MISSING, Record
from narrative.engine.selection.wordings import Histories
from narrative.kinds.newsroom.desks import ThingType

Fields = dict[str, Any]
_NAME_TRIES = 200
_GONE_REMEMBERED = 500


class Thread(NamedTuple):
    """A story that waits for its follow-up, with the things and details that it is about."""

    name: str
    things: dict[str, str]
    details: Fields
    due: int


class Thing(Record):
    """One of the world's things. Its values are the world's own, so effects on it last."""

    def __init__(self, key: str, values: Fields) -> None:
        super().__init__(values)
        self.key = key

    def live_field(self, run: Any, name: str) -> Any:
        is_unnamed = name == "text" and name not in self.values
        return self.values.get("name", MISSING) if is_unnamed else MISSING


class NewsWorld:
    """A newsroom's memory."""

    def __init__(self) -> None:
        # By keys such as "town/3", oldest first.
        self.things: dict[str, Fields] = {}
        self.threads: list[Thread] = []
        self.made = self.reports = self.editions = 0
        # The keys of the latest reports, and digests of the latest texts.
        self.recent: list[str] = []
        self.printed: list[str] = []
        # The names of those removed most lately, which nobody new may have.
        self.gone: list[str] = []
        self.wordings: Histories = {}

    def allow_undo(self, run: Run) -> None:
        """Lists here are replaced, never changed, so that this copy can be shallow."""
        before = {**vars(self), "things": dict(self.things)}
        run.on_undo(lambda: vars(self).update(before))

    def of_type(self, name: str) -> list[str]:
        return [key for key in self.things if key.rpartition("/")[0] == name]

    def in_threads(self) -> set[str]:
        return {key for thread in self.threads for key in thread.things.values()}

    def create(self, run: Run, name: str, kind: ThingType) -> str:
        taken = {fields.get("name") for fields in self.things.values()}.union(self.gone)
        for _ in range(_NAME_TRIES):
            made = run.expand(kind.source) if kind.source else Record({})
            fields = run.settled(made, 0) if isinstance(made, Record) else {"name": made}
            with run.binding(fields):
                fields |= run.settled(Record({}, kind.fields), 0)
            if fields.setdefault("name", fields.get("text")) not in taken:
                self.made += 1
                self.things[key := f"{name}/{self.made}"] = fields
                return key
        fix = "Give it more names, or lower its 'count'."
        raise kind.node.key_error(f"no new name could be found for a {name}", fix)

    def trim(self, types: dict[str, ThingType]) -> None:
        """The oldest things that no thread is about are forgotten, so the world stays bounded."""
        busy = self.in_threads()
        for name, kind in types.items():
            idle = [key for key in self.of_type(name) if key not in busy]
            for key in idle[: max(len(idle) - 2 * kind.count, 0)]:
                del self.things[key]

    def remove(self, key: str) -> None:
        self.gone = [*self.gone[1 - _GONE_REMEMBERED :], self.things.pop(key)["name"]]
        self.threads = [thread for thread in self.threads if key not in thread.things.values()]
