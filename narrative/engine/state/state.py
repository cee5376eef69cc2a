"""What a session holds, and how a finished text changes it."""

import json
import warnings
from collections.abc import Callable, Collection, Mapping
from typing import Any

from narrative.engine.model.kind import Kind
from narrative.engine.model.symbols import Content
from narrative.engine.runtime.values import MISSING, host_field
from narrative.engine.state.following import Followed, differ, merged, snapshot
from narrative.errors import NarrativeWarning, shorten
from narrative.seeds import Draw, stream

Observer = Callable[[str, Any, Any], object]
_NOTHING: dict[Any, Any] = {}


def copied(data: Any) -> Any:
    return json.loads(json.dumps(data))


def value_at(variables: Any, name: str) -> Any:
    """The value of a dotted name, or None."""
    first, *fields = name.split(".")
    value = variables.get(first)
    for field in fields:
        value = host_field(value, field)
    return None if value is MISSING else value


class State:
    """What a session holds. Each text has its own stream, so a save needs no generator state.

    What most sessions never use is a class default, which is replaced rather than changed.
    """

    # The dictionaries that effects have made, and the host's that those stand in for.
    made: dict[str, Any] = _NOTHING
    followed: dict[str, Followed] = _NOTHING
    # Each with the name that it observes, or None for all.
    observers: tuple[tuple[str | None, Observer], ...] = ()
    # The calls that observers are owed, and how many open transactions hold them back.
    news: tuple[tuple[Observer, str, Any, Any], ...] = ()
    holds = 0
    # What the save that it came from left out, each with the value that has stood in since.
    missing: dict[str, Any] = _NOTHING

    def __init__(
        self, content: Content, seed: str, variables: Mapping[str, Any] | None = None
    ) -> None:
        self.seed = seed
        self.texts = 0
        defaults = content.settings.variables
        self.variables: dict[str, Any] = copied(defaults) if defaults else {}
        if variables:
            self.variables.update(variables)
        self.memories: dict[Kind, Any] = {}

    def next_draws(self) -> Draw:
        return stream(self.seed, self.texts)

    def warn_of_missing(self, given: Collection[str]) -> None:
        missing, self.missing = self.missing, _NOTHING
        unset = (name for name, old in missing.items() if value_at(self.variables, name) is old)
        if names := [name for name in unset if name.partition(".")[0] not in given]:
            message = (
                f"the save did not hold {shorten(', '.join(names), 200)}, which is not set again"
            )
            fix = "Put it back in session.vars after restore(), or name it in save(without=[...])."
            warnings.warn(NarrativeWarning(message, fix=fix), stacklevel=2)

    def commit(self, assigned: Mapping[str, Any], replaced: Collection[str] = ()) -> None:
        """Takes a text's effects. `replaced` names what they set whole, not a field at a time."""
        variables = self.variables
        before = dict(variables) if self.observers else _NOTHING
        for name, value in assigned.items():
            if isinstance(value, dict):
                self._stand_in(name, value, is_whole=name in replaced)
        variables.update(assigned)
        for observed, observer in self.observers:
            for name in assigned if observed is None else (observed,):
                old, new = value_at(before, name), value_at(variables, name)
                if differ(old, new):
                    self.news += ((observer, name, old, new),)

    def _stand_in(self, name: str, value: dict[Any, Any], *, is_whole: bool) -> None:
        old, followed = self.variables.get(name), self.followed.get(name)
        source = old if old is not self.made.get(name) else followed and followed.source
        self.made = self.made | {name: value}
        if isinstance(source, dict) and not is_whole:
            self.followed = self.followed | {name: Followed(source, snapshot(source, value))}
        elif followed:
            self._let_go(name)

    def _let_go(self, name: str) -> None:
        self.followed = {other: f for other, f in self.followed.items() if other != name}

    def catch_up(self) -> None:
        """Brings in what the host has changed in its own dictionaries."""
        for name, (source, seen) in self.followed.items():
            if (own := self.variables.get(name)) is not self.made[name]:
                self._let_go(name)
            elif differ(source, seen):
                self.variables[name] = own = merged(source, seen, self.made[name])
                self.made = self.made | {name: own}
                self.followed = self.followed | {name: Followed(source, snapshot(source, own))}

    def put_back(self, path: tuple[str, ...], value: Any) -> None:
        """Undoes the effects on one name. None unsets it, or shows the host's own value again."""
        name, variables = path[0], dict(self.variables)
        if value is None and len(path) > 1 and name in self.followed:
            value = value_at({name: self.followed[name].source}, ".".join(path))
        holder = variables
        for step in path[:-1]:
            if not isinstance(holder.get(step), dict):
                return
            holder[step] = holder = holder[step].copy()
        holder[path[-1]] = value
        if value is None and len(path) > 1:
            del holder[path[-1]]
        self.commit({name: variables[name]}, path[:1] * (len(path) == 1))
        if variables[name] is None:
            del self.variables[name]

    def announce(self) -> None:
        """An observer may use the session, so each call is taken off before it is made."""
        while self.news and not self.holds:
            (observer, *change), self.news = self.news[0], self.news[1:]
            observer(*change)
