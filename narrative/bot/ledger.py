"""A bot's record, in SQLite: what it has made, and how each destination has taken it."""

import json
import sqlite3
from collections.abc import Iterator, Mapping
from contextlib import closing, contextmanager
from pathlib import Path
from threading import RLock
from typing import Any, NamedTuple

from narrative.bot.post import Post
from narrative.errors import Location, NarrativeError

FORMAT = 1
_SCHEMA = f"""
BEGIN;
CREATE TABLE notes (name TEXT PRIMARY KEY, value TEXT NOT NULL);
CREATE TABLE posts (
    id INTEGER PRIMARY KEY, time REAL NOT NULL, slot INTEGER UNIQUE, mention TEXT UNIQUE,
    account TEXT, digest TEXT NOT NULL, post TEXT NOT NULL);
CREATE TABLE media (post INTEGER, number INTEGER, data BLOB NOT NULL, PRIMARY KEY (post, number));
CREATE TABLE deliveries (
    post INTEGER, destination TEXT, part INTEGER, text TEXT NOT NULL, key TEXT NOT NULL,
    state TEXT NOT NULL DEFAULT 'waiting', tries INTEGER NOT NULL DEFAULT 0,
    next_try REAL NOT NULL DEFAULT 0, result TEXT, error TEXT,
    PRIMARY KEY (post, destination, part));
CREATE INDEX unfinished ON deliveries (destination) WHERE state IN ('waiting', 'unclear');
PRAGMA user_version = {FORMAT};
COMMIT;
"""


class Delivery(NamedTuple):
    """One part of a post, for one destination.

    Its state is `waiting`; `unclear`, from just before it is sent until the answer is known;
    and at last `sent`, `refused` or `unknown`.
    """

    post: int
    destination: str
    part: int
    text: str
    key: str
    state: str
    tries: int
    next_try: float
    result: str | None
    error: str | None


class Ledger:
    """A connection to one bot's record."""

    def __init__(self, path: Path, *, read_only: bool = False) -> None:
        self._lock = RLock()
        is_absent = read_only and not path.exists()
        try:
            self._db = sqlite3.connect(
                ":memory:" if is_absent else path, timeout=30, check_same_thread=False
            )
            [(version,)] = self._db.execute("PRAGMA user_version")
            if version == 0:
                if read_only:
                    self._db.close()
                    self._db = sqlite3.connect(":memory:", check_same_thread=False)
                self._db.executescript(_SCHEMA)
        except sqlite3.Error as error:
            fix = "Restore it from a backup. A new ledger starts the bot's texts over."
            raise NarrativeError(
                f"this ledger cannot be opened: {error}", Location(str(path)), fix
            ) from None
        if version > FORMAT:
            self.close()
            message = f"this ledger is in format {version}, which is newer than this program"
            raise NarrativeError(message, Location(str(path)), "Upgrade narrative.")

    def close(self) -> None:
        self._db.close()

    def _rows(self, query: str, *values: object) -> list[Any]:
        with self._lock:
            return self._db.execute(query, values).fetchall()

    @contextmanager
    def _transaction(self) -> Iterator[sqlite3.Connection]:
        with self._lock, self._db:
            yield self._db

    def note(self, name: str) -> Any:
        rows = self._rows("SELECT value FROM notes WHERE name = ?", name)
        return json.loads(rows[0][0]) if rows else None

    def set_notes(self, notes: Mapping[str, Any]) -> None:
        with self._transaction() as db:
            _write_notes(db, notes)

    def record(
        self,
        post: Post,
        parts: Mapping[str, list[tuple[str, str]]],
        notes: Mapping[str, Any],
        **columns: Any,
    ) -> None:
        """The post, each destination's texts and keys, and the session's new state, all or none."""
        row = dict.fromkeys(("slot", "mention", "account")) | columns
        row["post"] = json.dumps(post.to_data())
        with self._transaction() as db:
            number = db.execute(
                "INSERT INTO posts VALUES (NULL, :time, :slot, :mention, :account, :digest, :post)",
                row,
            ).lastrowid
            for at, media in enumerate(post.media):
                db.execute("INSERT INTO media VALUES (?, ?, ?)", (number, at, media.data))
            for destination, texts in parts.items():
                db.executemany(
                    "INSERT INTO deliveries (post, destination, part, text, key)"
                    " VALUES (?, ?, ?, ?, ?)",
                    [(number, destination, at, text, key) for at, (text, key) in enumerate(texts)],
                )
            _write_notes(db, notes)

    def update(self, delivery: Delivery) -> None:
        with self._transaction() as db:
            db.execute(
                "UPDATE deliveries SET state = :state, tries = :tries, next_try = :next_try,"
                " result = :result, error = :error"
                " WHERE post = :post AND destination = :destination AND part = :part",
                delivery._asdict(),
            )
            db.execute(
                "DELETE FROM media WHERE post = :post AND NOT EXISTS (SELECT 1 FROM deliveries"
                " WHERE post = :post AND state IN ('waiting', 'unclear'))",
                {"post": delivery.post},
            )

    def post(self, number: int) -> tuple[float, Post]:
        [(time, data)] = self._rows("SELECT time, post FROM posts WHERE id = ?", number)
        blobs = self._rows("SELECT data FROM media WHERE post = ? ORDER BY number", number)
        return time, Post.from_data(json.loads(data), [blob for (blob,) in blobs])

    def unfinished(self, destination: str) -> list[Delivery]:
        query = "SELECT * FROM deliveries WHERE destination = ? AND state IN ('waiting', 'unclear')"
        return list(map(Delivery._make, self._rows(f"{query} ORDER BY post, part", destination)))

    def awaited_destinations(self) -> list[str]:
        query = "SELECT DISTINCT destination FROM deliveries WHERE state IN ('waiting', 'unclear')"
        return [name for (name,) in self._rows(query)]

    def deliveries(self, post: int) -> list[Delivery]:
        query = "SELECT * FROM deliveries WHERE post = ? ORDER BY destination, part"
        return list(map(Delivery._make, self._rows(query, post)))

    def latest_sent(self, destination: str, count: int) -> list[Delivery]:
        query = "SELECT * FROM deliveries WHERE destination = ? AND state = 'sent'"
        rows = self._rows(f"{query} ORDER BY post DESC, part DESC LIMIT ?", destination, count)
        return list(map(Delivery._make, rows))

    def latest_posts(self, count: int) -> list[int]:
        return [
            number
            for (number,) in self._rows("SELECT id FROM posts ORDER BY id DESC LIMIT ?", count)
        ]

    def recent_digests(self, count: int) -> list[str]:
        query = "SELECT digest FROM posts WHERE mention IS NULL ORDER BY id DESC LIMIT ?"
        return [digest for (digest,) in reversed(self._rows(query, count))]

    def has_answered(self, mention: str) -> bool:
        return bool(self._rows("SELECT 1 FROM posts WHERE mention = ?", mention))

    def replies_to(self, account: str, since: float) -> int:
        return len(self._rows("SELECT 1 FROM posts WHERE account = ? AND time > ?", account, since))


def _write_notes(db: sqlite3.Connection, notes: Mapping[str, Any]) -> None:
    rows = [(name, json.dumps(value)) for name, value in notes.items()]
    db.executemany("INSERT OR REPLACE INTO notes VALUES (?, ?)", rows)


@contextmanager
def held(path: Path) -> Iterator[Ledger | None]:
    """The ledger, or None if another process has it.

    SQLite's lock on a file beside it works on every system, and ends with the process.
    """
    path.parent.mkdir(parents=True, exist_ok=True)
    with closing(
        sqlite3.connect(path.with_suffix(".lock"), timeout=0, isolation_level=None)
    ) as lock:
        try:
            lock.execute("BEGIN IMMEDIATE")
        except sqlite3.OperationalError as error:
            if error.sqlite_errorcode != sqlite3.SQLITE_BUSY:
                raise
            yield None
            return
        with closing(Ledger(path)) as ledger:
            yield ledger
