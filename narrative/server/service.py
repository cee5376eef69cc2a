"""What the server can do, whichever way a request comes in."""

import json
import secrets
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field
from threading import Lock
from time import monotonic
from typing import Any, NamedTuple

from narrative import Choice, Play
from narrative.errors import NarrativeError, did_you_mean, shorten
from narrative.live import Live
from narrative.seeds import Seed
from narrative.server.protocol import Data, Refusal
from narrative.session import Session
from narrative.source.scalars import set_dotted

# When there is no room, a session that has been idle this long gives way.
IDLE_SECONDS = 3_600
_MOST_CHARACTERS = 10_000_000


class Bounds(NamedTuple):
    """The limits on requests and on sessions."""

    request_bytes: int = 2_000_000
    seconds: float = 10.0
    sessions: int = 1_000


@dataclass
class _Held:
    """An open session."""

    session: Session
    used: float = field(default_factory=monotonic)
    lock: Lock = field(default_factory=Lock)


def _listed(play: Play, only: Data | None) -> list[Choice]:
    only = only or {}
    members, event, roles = (only.get(key) for key in ("members", "event", "roles"))
    members, events = ([names] if isinstance(names, str) else names for names in (members, event))
    lists = [
        members or [],
        events or [],
        list(roles.values()) if isinstance(roles, dict) else roles or [],
    ]
    is_sound = all(
        isinstance(some, list) and all(isinstance(n, str) for n in some) for some in lists
    )
    if not is_sound or isinstance(roles, list) or only.keys() - {"members", "event", "roles"}:
        raise Refusal(
            "bad_request", "'only' takes the lists 'members' and 'event', and the object 'roles'"
        )
    return play.choices_for(*lists[0], event=events, roles=roles)


def play_data(play: Play, text: str, only: Data | None = None) -> Data:
    choices = [
        choice._asdict() | ({"line": choice.line._asdict()} if choice.line else {})
        for choice in _listed(play, only)
    ]
    lines = [line._asdict() for line in play.lines]
    return {"text": text, "choices": choices, "ending": play.ending, "lines": lines}


class Service:
    """The operations. `sources` maps each grammar's name to a file, which loads on demand."""

    def __init__(
        self,
        sources: Mapping[str, str],
        loading: Data,
        bounds: Bounds,
        variables: Data | None = None,
    ) -> None:
        """Each new session starts with the `variables`."""
        self._variables = variables
        self._sources, self._loading, self.bounds = sources, loading, bounds
        self._grammars: dict[str, Live] = {}
        self._sessions: dict[str, _Held] = {}
        self._lock = Lock()

    def live(self, name: str | None) -> Live:
        if name is None and len(self._sources) == 1:
            [name] = self._sources
        names = f"Use one of: {', '.join(self._sources)}."
        if name is None:
            raise Refusal("bad_request", "say which 'grammar'", names)
        if name not in self._sources:
            fix = did_you_mean(name, self._sources, names)
            raise Refusal("not_found", f"there is no grammar '{shorten(name)}'", fix)
        if name not in self._grammars:
            self._grammars.setdefault(
                name, Live(self._sources[name], compile=False, **self._loading)
            )
        return self._grammars[name]

    def refresh(self, request: Data) -> None:
        """An edit may use a variable that this very request is the first to set."""
        save = request.get("save")
        holders = request.get("vars"), isinstance(save, dict) and save.get("vars")
        names = [name.partition(".")[0] for h in holders if isinstance(h, dict) for name in h]
        for live in list(self._grammars.values()):
            live.refresh(names)

    @contextmanager
    def _using(
        self, session: str | None, grammar: str | None = None, seed: Seed | None = None
    ) -> Iterator[Session]:
        """A live session, or with none named a new one. A request that fails changes nothing."""
        if session is None:
            yield self.live(grammar).session(seed=seed, vars=self._variables)
            return
        if grammar is not None or seed is not None:
            fix = "Leave those out."
            raise Refusal("bad_request", "a session has its own grammar and seed", fix)
        if (held := self._sessions.get(session)) is None:
            raise Refusal("not_found", "there is no such session", "Open one, or restore a save.")
        with held.lock, held.session.transaction():
            held.used = monotonic()
            yield held.session

    @contextmanager
    def _serving(self, given: Data) -> Iterator[Session]:
        """Takes out the arguments that say which session a request is for."""
        with self._using(
            *(given.pop(key, None) for key in ("session", "grammar", "seed"))
        ) as found:
            if "vars" in given:
                given["vars"] = _undotted(given["vars"], found)
            yield found

    def _keep(self, session: Session) -> Data:
        with self._lock:
            if len(self._sessions) >= self.bounds.sessions:
                oldest = min(self._sessions, key=lambda name: self._sessions[name].used)
                if monotonic() - self._sessions[oldest].used < IDLE_SECONDS:
                    message = f"there are already {self.bounds.sessions:,} sessions"
                    raise Refusal("too_many_sessions", message, "Close some, or raise --sessions.")
                del self._sessions[oldest]
            self._sessions[name := secrets.token_urlsafe(12)] = _Held(session)
        return {"session": name}

    def grammars(self) -> Data:
        return {"grammars": list(self._sources)}

    def generate(self, count: int = 1, **options: Any) -> Data:
        texts, size = [], 0
        with self._serving(options) as found:
            for _ in range(count):
                texts.append(found.generate(**options))
                if (size := size + len(texts[-1])) > _MOST_CHARACTERS:
                    fix = "Ask for fewer."
                    raise Refusal("too_large", "these texts are too long together", fix)
        return {"text": texts[0], "texts": texts}

    def line(self, **given: Any) -> Data:
        with self._serving(given) as found:
            return {"text": (line := found.line(**given)).text, "line": line._asdict()}

    def open(
        self, grammar: str | None = None, seed: Seed | None = None, vars: Data | None = None
    ) -> Data:
        session = self.live(grammar).session(seed=seed, vars=self._variables)
        session.vars.update(_undotted(vars or {}, session))
        return self._keep(session)

    def close(self, session: str) -> Data:
        with self._using(session), self._lock:
            self._sessions.pop(session, None)
        return {}

    def vars(self, session: str, vars: Data | None = None) -> Data:
        with self._using(session) as found:
            found.vars.update(_undotted(vars or {}, found))
            now = found.save()["vars"]
            if vars and len(json.dumps(now, ensure_ascii=False)) > self.bounds.request_bytes:
                raise Refusal("too_large", "the session's variables would be too large")
            return {"vars": now}

    def save(self, session: str) -> Data:
        with self._using(session) as found:
            return {"save": found.save()}

    def restore(self, save: Data, grammar: str | None = None) -> Data:
        live = self.live(grammar)
        try:
            return self._keep(live.restore(save))
        except NarrativeError as error:
            raise Refusal("bad_request", error.message) from None

    def play(
        self,
        session: str,
        restart: bool = False,
        start: str | bool = False,
        only: Data | None = None,
        **options: Any,
    ) -> Data:
        with self._using(session) as found:
            play = found.play(**options, start=start)
            if restart and start:
                raise Refusal("bad_request", "give 'start' or 'restart', not both")
            return play_data(play, play.restart() if restart else play.text, only)

    def choose(
        self,
        session: str,
        choice: int | str,
        roles: Data | None = None,
        only: Data | None = None,
        **options: Any,
    ) -> Data:
        with self._using(session) as found:
            play = found.play(**options)
            if only:  # A mistake in it must be found before the game moves on.
                _listed(play, {"event": []} | only)
            if roles is None:
                return play_data(play, play.choose(choice), only)
            if not (meant := _listed(play, {"event": choice, "roles": roles})):
                raise NarrativeError(f"{choice!r} is not open now with those roles")
            return play_data(play, play.choose(meant[0]), only)

    def plot(self, **given: Any) -> Data:
        with self._serving(given) as found:
            return found.plot(**given).as_data()

    def spread(self, **given: Any) -> Data:
        with self._serving(given) as found:
            return found.reading(**given).as_data()

    def edition(self, **given: Any) -> Data:
        with self._serving(given) as found:
            return dict(json.loads(found.edition(**given).as_json()))


def _undotted(given: Data, session: Session) -> Data:
    """A dotted name sets one field, and keeps the others that the session has."""
    roots = {name.partition(".")[0] for name in given if "." in name}
    variables = {root: session.vars.get(root) for root in roots}
    for name, value in given.items():
        holder = variables
        for step in name.split(".")[:-1]:
            if not isinstance(holder := holder.get(step) or {}, dict):
                raise Refusal(
                    "bad_request", f"'{shorten(name)}' is no field, since '{step}' has none"
                )
        set_dotted(variables, name, value)
    return variables
