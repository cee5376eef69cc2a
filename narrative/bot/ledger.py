"""A bot's record, in SQLite: what it has made, and how each destination has taken it.

It may be committed to a public repository. So it holds no picture, and nothing of a private reply.
"""

import json
import sqlite3
from collections.abc import Collection, Iterator, Mapping
from contextlib import closing, contextmanager, suppress
from pathlib import Path
from threading import RLock
from typing import Any, NamedTuple

from narrative.bot.post import Post
from narrative.errors import Location, NarrativeError
from narrative.source.writing import replace_file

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
# A ledger may lack this table. One that does may also hold pictures, in `media`, and private words.
_NOTICES = """
TABLE IF NOT EXISTS notices (time REAL NOT NULL, first INTEGER, last INTEGER, text TEXT NOT NULL)
"""
QUEUED, OPEN = ("waiting", "unclear"), ("waiting", "unclear", "held")
UNSENT = ("refused", "expired", "dropped")
_IGNORED = ("*.login", "*.lock", "*-journal", ".unshared/")
Parts = Mapping[str, list[tuple[str, str]]]


class Delivery(NamedTuple):
    """One part of a post, for one destination.

    Its state is `held`, for approval; `waiting`; `unclear`, from just before it is sent until the
    answer is known; and then `sent`, `unknown`, `refused`, `expired` or `dropped`. One that is sent
    may go on to `deleting` and `deleted`. `elsewhere` is for a post that another copy has made.
    """

    post: int
    destination: str
    part: int
    text: str
    key: str
    state: str
    tries: int
    next_try: float
    # What identifies the post at its destination, or until then, what the tries so far have left.
    result: str | None
    error: str | None

    @property
    def facts(self) -> dict[str, Any]:
        return dict(json.loads(self.result or "{}"))

    def knowing(self, **facts: Any) -> "Delivery":
        return self._replace(result=json.dumps(self.facts | facts))

    def sent_as(self, result: Mapping[str, Any]) -> "Delivery":
        return self._replace(state="sent", result=json.dumps(result), error=None)


class Entry(NamedTuple):
    """A post, with when it was made, and the slot or the mention that it was made for."""

    time: float
    post: Post
    slot: int | None
    mention: str | None


class Notice(NamedTuple):
    """Something that was not posted, and why. It may account for the slots `first` to `last`."""

    time: float
    first: int | None
    last: int | None
    text: str


class Ledger:
    """A connection to one bot's record."""

    def __init__(self, path: Path, *, read_only: bool = False) -> None:
        self.path, self.is_read_only, self._lock = path, read_only, RLock()
        # What is kept beside it, and never committed: the pictures of posts that are not yet sent.
        self.unshared = path.parent / ".unshared"
        self._pictures = self.unshared / path.stem
        # The private replies that this turn has made, by their posts' numbers.
        self.withheld: dict[int, tuple[Post, list[str]]] = {}
        self._open()

    def _open(self) -> None:
        path, read_only = self.path, self.is_read_only
        try:
            name = ":memory:" if read_only and not path.exists() else path
            self._db = sqlite3.connect(name, timeout=30, check_same_thread=False)
            [(version,)] = self._db.execute("PRAGMA user_version")
            if version == 0:
                if read_only:
                    self._db.close()
                    self._db = sqlite3.connect(":memory:", check_same_thread=False)
                self._db.executescript(_SCHEMA)
            if version <= FORMAT and not self._rows(
                "SELECT 1 FROM sqlite_master WHERE name = 'notices'"
            ):
                self._db.execute(f"CREATE {'TEMP' * read_only} {_NOTICES}")
            self._db.execute("PRAGMA secure_delete = ON")
        except sqlite3.Error as error:
            fix = "Restore it from a backup, or move it away to start a new one."
            message = f"this ledger cannot be opened: {error}"
            raise NarrativeError(message, Location(str(path)), fix) from None
        if version > FORMAT:
            self.close()
            message = f"this ledger is in format {version}, which is newer than this program"
            raise NarrativeError(message, Location(str(path)), "Upgrade narrative.")

    def close(self) -> None:
        self._db.close()

    @contextmanager
    def lent(self) -> Iterator[None]:
        """For a command that stores it, and that may put another file in its place."""
        self.close()
        try:
            yield
        finally:
            self._open()

    def _rows(self, query: str, *values: object) -> list[Any]:
        with self._lock:
            return self._db.execute(query, values).fetchall()

    @contextmanager
    def _transaction(self) -> Iterator[sqlite3.Connection]:
        with self._lock, self._db:
            yield self._db

    # Notes and notices.

    def note(self, name: str) -> Any:
        rows = self._rows("SELECT value FROM notes WHERE name = ?", name)
        return json.loads(rows[0][0]) if rows else None

    def set_notes(self, notes: Mapping[str, Any]) -> None:
        """A turn that changes nothing leaves the file as it was, so that nothing is committed."""
        if changed := {name: value for name, value in notes.items() if self.note(name) != value}:
            with self._transaction() as db:
                _write_notes(db, changed)

    def add_notice(self, notice: Notice) -> None:
        with self._transaction() as db:
            db.execute("INSERT INTO notices VALUES (?, ?, ?, ?)", notice)

    def notices(self, count: int) -> list[Notice]:
        rows = self._rows("SELECT * FROM notices ORDER BY rowid DESC LIMIT ?", count)
        return [Notice(*row) for row in reversed(rows)]

    def last_slot(self, until: float) -> int | None:
        """The latest up to that time that has been posted or accounted for."""
        found = self._rows(
            "SELECT max(slot) FROM posts WHERE slot <= ?1"
            " UNION SELECT max(last) FROM notices WHERE last <= ?1",
            until,
        )
        return max((int(slot) for (slot,) in found if slot is not None), default=None)

    # Posts.

    def record(
        self, post: Post, parts: Parts, notes: Mapping[str, Any], state: str, **columns: Any
    ) -> int:
        """The post, each destination's texts and keys, and the session's new state, all or none."""
        row = dict.fromkeys(("slot", "mention", "account")) | columns
        row["post"] = json.dumps(post.to_data())
        self._keep_pictures(post)
        with self._transaction() as db:
            query = (
                "INSERT INTO posts VALUES (NULL, :time, :slot, :mention, :account, :digest, :post)"
            )
            number = db.execute(query, row).lastrowid or 0
            _write_parts(db, number, parts, state)
            _write_notes(db, notes)
        return number

    def rewrite(self, number: int, post: Post, parts: Parts, state: str = "waiting") -> None:
        """Replaces the post, and its deliveries to the destinations in `parts`."""
        self._keep_pictures(post)
        with self._transaction() as db:
            db.execute(
                "UPDATE posts SET post = ? WHERE id = ?", (json.dumps(post.to_data()), number)
            )
            db.execute(
                "DELETE FROM media WHERE post = ? AND ?",
                (number, not post.media or all(m.data for m in post.media)),
            )
            for name in parts:
                db.execute(
                    "DELETE FROM deliveries WHERE post = ? AND destination = ?", (number, name)
                )
            _write_parts(db, number, parts, state)

    def _keep_pictures(self, post: Post) -> None:
        for media in (media for media in post.media if media.data):
            self._pictures.mkdir(parents=True, exist_ok=True)
            replace_file(self._pictures / media.digest, media.data)

    def entry(self, number: int) -> Entry:
        """A picture that is no longer kept comes with no `data`."""
        rows = self._rows("SELECT time, post, slot, mention FROM posts WHERE id = ?", number)
        if not rows:
            fix = "The numbers are those that 'narrative bot status' shows."
            raise NarrativeError(f"there is no post {number}", Location(str(self.path)), fix)
        [(time, data, slot, mention)] = rows
        blobs = self._rows("SELECT data FROM media WHERE post = ? ORDER BY number", number)
        post = Post.from_data(json.loads(data), [blob for (blob,) in blobs])
        return Entry(time, self.withheld.get(number, (post,))[0], slot, mention)

    def with_pictures(self, post: Post) -> Post:
        for media in (media for media in post.media if not media.data):
            with suppress(OSError):
                media.data = (self._pictures / media.digest).read_bytes()
        return post

    def latest_posts(self, count: int) -> list[int]:
        rows = self._rows("SELECT id FROM posts ORDER BY id DESC LIMIT ?", count)
        return [number for (number,) in rows]

    def latest_time(self) -> float:
        return float(self._rows("SELECT coalesce(max(time), 0) FROM posts")[0][0])

    def recent_digests(self, count: int) -> list[str]:
        query = "SELECT digest FROM posts WHERE mention IS NULL ORDER BY id DESC LIMIT ?"
        return [digest for (digest,) in reversed(self._rows(query, count))]

    def digest_of(self, number: int) -> str:
        return str(self._rows("SELECT digest FROM posts WHERE id = ?", number)[0][0])

    def posts_after(self, number: int) -> int:
        """Replies aside."""
        query = "SELECT count(*) FROM posts WHERE id > ? AND mention IS NULL"
        return int(self._rows(query, number)[0][0])

    def answer_to(self, mention: str) -> int | None:
        return next(
            (n for (n,) in self._rows("SELECT id FROM posts WHERE mention = ?", mention)), None
        )

    def replies_to(self, accounts: tuple[str, str], since: float, until: float) -> int:
        query = "SELECT 1 FROM posts WHERE account IN (?, ?) AND time > ? AND time <= ?"
        return len(self._rows(query, *accounts, since, until))

    # Deliveries.

    def update(self, *deliveries: Delivery) -> None:
        with self._transaction() as db:
            db.executemany(
                "UPDATE deliveries SET state = :state, tries = :tries, next_try = :next_try,"
                " result = :result, error = :error"
                " WHERE post = :post AND destination = :destination AND part = :part",
                [delivery._asdict() for delivery in deliveries],
            )

    def in_states(
        self, states: Collection[str], destination: str | None = None, count: int = -1
    ) -> list[Delivery]:
        """The latest `count` of them, oldest first."""
        query = (
            f"SELECT * FROM deliveries WHERE state IN ({', '.join('?' * len(states))})"
            " AND coalesce(destination = ?, 1) ORDER BY post DESC, part DESC LIMIT ?"
        )
        return list(map(Delivery._make, reversed(self._rows(query, *states, destination, count))))

    def deliveries(self, post: int, destination: str | None = None) -> list[Delivery]:
        query = "SELECT * FROM deliveries WHERE post = ? AND coalesce(destination = ?, 1)"
        return list(
            map(
                Delivery._make, self._rows(f"{query} ORDER BY destination, part", post, destination)
            )
        )

    # Forgetting.

    def forget_words(self, number: int, post: Post) -> None:
        """Puts `post`, which has none of the words, in place of a private one."""
        with self._transaction() as db:
            db.execute(
                "UPDATE posts SET post = ? WHERE id = ?", (json.dumps(post.to_data()), number)
            )
            query = "UPDATE posts SET account = NULL, digest = '' WHERE id = ? AND mention NOT NULL"
            db.execute(query, (number,))
            db.execute("UPDATE deliveries SET text = '' WHERE post = ?", (number,))

    def sweep(self, drawings_kept: int) -> None:
        """Lets go of the pictures of finished posts, and of all but the latest drawings."""
        open_posts = {delivery.post for delivery in self.in_states(OPEN)}
        if self._pictures.is_dir():
            wanted = {media.digest for n in open_posts for media in self.entry(n).post.media}
            for file in (file for file in self._pictures.iterdir() if file.name not in wanted):
                file.unlink()
        unsent = {delivery.post for delivery in self.in_states((*UNSENT, "unknown"), count=20)}
        drawn = self._rows(
            'SELECT id FROM posts WHERE post LIKE \'%"svg", "source": "<%\''
            " ORDER BY id DESC LIMIT -1 OFFSET ?",
            drawings_kept,
        )
        for number in {number for (number,) in drawn} - open_posts - unsent:
            post = self.entry(number).post
            for media in post.media:
                media.source, media.data = "" if media.kind == "svg" else media.source, b""
            self.rewrite(number, post, {})
        for number in {n for (n,) in self._rows("SELECT DISTINCT post FROM media")} - open_posts:
            with self._transaction() as db:
                db.execute("DELETE FROM media WHERE post = ?", (number,))
        [(free,)], [(pages,)] = self._rows("PRAGMA freelist_count"), self._rows("PRAGMA page_count")
        if free * 5 > pages:
            self.compact()

    def compact(self) -> None:
        """Also leaves nothing in the file of what has been deleted."""
        self._rows("VACUUM")


def _write_notes(db: sqlite3.Connection, notes: Mapping[str, Any]) -> None:
    rows = [(name, json.dumps(value)) for name, value in notes.items()]
    db.executemany("INSERT OR REPLACE INTO notes VALUES (?, ?)", rows)


def _write_parts(db: sqlite3.Connection, number: int, parts: Parts, state: str) -> None:
    db.executemany(
        "INSERT INTO deliveries (post, destination, part, text, key, state)"
        " VALUES (?, ?, ?, ?, ?, ?)",
        [
            (number, name, at, *part, state)
            for name, texts in parts.items()
            for at, part in enumerate(texts)
        ],
    )


def keep_from_git(folder: Path) -> None:
    """What lies beside a ledger is private, or of no use elsewhere."""
    file = folder / ".gitignore"
    old = file.read_bytes() if file.exists() else b""
    if missing := [line for line in _IGNORED if line.encode() not in old.split()]:
        replace_file(
            file, old + b"\n" * (old[-1:] not in b"\n") + "\n".join([*missing, ""]).encode()
        )


@contextmanager
def locked(path: Path, patience: float = 0) -> Iterator[bool]:
    """Whether this process has the ledger to itself.

    SQLite's lock on a file beside it works on every system, and ends with the process.
    """
    path.parent.mkdir(parents=True, exist_ok=True)
    keep_from_git(path.parent)
    with closing(
        sqlite3.connect(path.with_suffix(".lock"), timeout=patience, isolation_level=None)
    ) as lock:
        try:
            lock.execute("BEGIN IMMEDIATE")
        except sqlite3.OperationalError as error:
            if error.sqlite_errorcode != sqlite3.SQLITE_BUSY:
                raise
            yield False
        else:
            yield True
