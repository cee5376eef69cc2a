"""What every destination offers."""

import html
import os
import re
import secrets
from collections.abc import Iterator, Mapping
from contextlib import suppress
from datetime import datetime
from hashlib import sha256
from pathlib import Path
from typing import Any, ClassVar, NamedTuple

import regex

from narrative.bot.ledger import Delivery, Ledger
from narrative.bot.post import Post, Unfit
from narrative.bot.web import CannotLook, Failure
from narrative.errors import NarrativeError
from narrative.source.decoding import decode
from narrative.source.nodes import Node

# A closing bracket belongs to a link only if the link has opened one.
LINK = re.compile(
    r"https?://(?:[^\s<>()…]|\([^\s<>()…]*\))*(?:[^\s<>()….,;:!?\]'\"”’»]|\([^\s<>()…]*\))"
)
MOST_PAGES = 25
_SHORTEST_SECRET = 8


def graphemes(text: str) -> int:
    return len(regex.findall(r"\X", text))


class Home(NamedTuple):
    """A bot's name, the folder that its paths start from, its ledger, and its patience."""

    name: str
    folder: Path
    ledger: Path
    timeout: float


class Parcel(NamedTuple):
    """One part of a post, ready to send. `earlier` holds the results of the parts before it."""

    delivery: Delivery
    post: Post
    time: float
    earlier: list[Any]


class Seen(NamedTuple):
    """One of the account's own posts, as its destination shows it."""

    id: str
    text: str
    time: float
    parent: str | None
    # Each picture's id and alt text.
    media: list[tuple[str, str]]
    result: dict[str, Any]


class Mention(NamedTuple):
    """A message to the bot, which it may answer."""

    id: str
    account: str
    text: str
    answers: dict[str, Any]
    time: float = 0


class Destination:
    """A place that posts go to."""

    keys: ClassVar[tuple[str, ...]] = ()
    # The key of its secret, and the environment variable that holds it by default.
    secret_names: ClassVar[tuple[str, str]] = "", ""
    # Whether a post whose fate is unknown can be sent again unseen, without being doubled.
    can_repeat = False
    # Whether several posts at once would crowd its readers.
    can_flood = True
    has_mentions = has_private_posts = False

    def __init__(self, name: str, node: Node, home: Home) -> None:
        self.name, self.node, self.home = name, node, home
        self.known_secrets: set[str] = set()
        key = self.secret_names[0]
        if key in node.value:
            raise node.child(key).key_error(
                f"a {key} must not be written in the bot's file",
                f"Put it in an environment variable and write '{key}_env: NAME', or in a file "
                f"and write '{key}_file: PATH'.",
            )
        node.allow_keys(
            [*self.keys, "type", "limit", *([f"{key}_env", f"{key}_file"] if key else [])]
        )
        self.limit = given.whole_number(1) if (given := node.get("limit")) else None

    def option(self, key: str, default: str | None = None) -> str:
        if (child := self.node.get(key)) is None and default is None:
            raise self.node.error(f"'{self.name}' needs a '{key}'")
        return child.text() if child else default or ""

    def server(self, default: str | None = None) -> str:
        address = self.option("server", default).rstrip("/")
        return address if "://" in address else f"https://{address}"

    def secret_file(self) -> Path | None:
        name = self.option(f"{self.secret_names[0]}_file", "")
        return self.home.folder / os.path.expanduser(name) if name else None  # noqa: PTH111 (it never raises)

    def secret(self) -> str:
        key, variable = self.secret_names
        if file := self.secret_file():
            try:
                value = decode(file.read_bytes(), str(file)).text
            except (OSError, RuntimeError, ValueError, NarrativeError):
                raise Failure(f"its {key} file cannot be read") from None
        else:
            variable = self.option(f"{key}_env", variable)
            value = os.environ.get(variable, "")
        if not (value := value.strip().strip("\"'")):
            # A secret that was pasted in place of a variable's name is not repeated.
            place = f"${variable}" if re.fullmatch("[A-Z_0-9]+", variable) else f"'{key}_env'"
            raise Failure(f"there is no {key} in {'its file' if file else place}")
        if not (value.isascii() and value.isprintable()) and key != "password":
            raise Failure(f"its {key} holds characters that no {key} has")
        self.known_secrets.add(value)
        return value

    def fingerprint(self, *more: str) -> str:
        """Tells one account from another, and gives nothing away to whoever lacks its secret."""
        secret = ""
        with suppress(Failure):
            secret = self.secret() if self.secret_names[0] else str(self.home.ledger)
        account = [self.option("server", ""), self.option("handle", ""), secret, *more]
        return sha256("\0".join(account).encode()).hexdigest()[:24]

    def scrubbed(self, message: str) -> str:
        """Even a part of a secret goes, since a server may cut it short or escape some of it."""
        self.fingerprint()  # It reads the secret.
        message = message[:2_000]
        for secret in self.known_secrets:
            private = (
                secret.partition("://")[2].partition("/")[2].removeprefix("api/webhooks") or secret
            )
            size = min(len(private), _SHORTEST_SECRET)
            pieces = {private[at : at + size] for at in range(len(private) - size + 1)}
            words = re.split(r"(\s+)", message.replace(secret, "[secret]"))
            message = "".join(
                "[secret]" if any(p in word for p in pieces) else word for word in words
            )
        return message[:300]

    def described(self, error: Exception) -> str:
        is_known = isinstance(error, Failure)
        return self.scrubbed(
            str(error) if is_known else f"an odd answer came ({type(error).__name__})"
        )

    def learn_limits(self, remembered: Any) -> Any:
        """Asks the server what it allows. The result is remembered for when it cannot be asked."""
        return None

    def fits(self, text: str, post: Post) -> bool:
        return self.limit is None or graphemes(post.warning + text) <= self.limit

    def is_private(self, post: Post) -> bool:
        return post.is_private

    def check_media(self, post: Post) -> None:
        """Raises `Unfit` if it cannot take the post's media."""

    def limit_media(self, post: Post, most: int, most_bytes: int) -> None:
        if len(post.media) > most:
            raise Unfit(f"{self.name} takes at most {most} pictures")
        if len(post.media) > 1 and any(media.type.startswith("video") for media in post.media):
            raise Unfit(f"{self.name} takes a video only by itself")
        if any(len(m.data) > most_bytes and m.type.startswith("image") for m in post.media):
            raise Unfit(f"{self.name} takes pictures of up to {most_bytes:,} bytes")

    def refuse_private(self, post: Post) -> None:
        if post.visibility in ("private", "direct"):
            raise Unfit(f"{self.name} has no {post.visibility} posts")

    def new_key(self, moment: float | None, about: str, part: int) -> str:
        return secrets.token_hex(16)

    def send(self, parcel: Parcel, ledger: Ledger) -> Any:
        """Returns JSON-ready data that identifies the post there. Raises `Failure`."""
        raise NotImplementedError

    def check(self) -> str:
        """Tries the credentials, posts nothing, and says where posts would go."""
        raise NotImplementedError

    def problems(self, *, replies: bool, has_media: bool) -> list[str]:
        """What else would stop it, once `check` has passed."""
        return []

    def delete(self, result: Mapping[str, Any], ledger: Ledger) -> None:
        """`result` is what `send` gave. A post that is already gone is no failure."""
        raise NotImplementedError

    def own_posts(self) -> Iterator[list[Seen]]:
        """Pages of the account's posts, newest first."""
        raise CannotLook("its posts cannot be read back")

    def wording(self, text: str, post: Post) -> str:
        """What `own_posts` would show of it."""
        return with_warning(text, post)

    def mentions(self, cursor: Any) -> tuple[list[Mention], Any]:
        """Those since `cursor`, oldest first, and the next cursor. None predate a first call."""
        return [], cursor


def with_warning(text: str, post: Post) -> str:
    """For a platform that has no content warnings of its own."""
    return f"CW: {post.warning}\n\n{text}" if post.warning else text


def plain_text(markup: str) -> str:
    return html.unescape(re.sub(r"<[^>]*>", "", re.sub(r"<br\b[^>]*>|</p>", "\n", markup))).strip()


def time_of(stamp: object) -> float:
    """0 if it cannot be read."""
    with suppress(ValueError):
        return datetime.fromisoformat(str(stamp)).timestamp()
    return 0
