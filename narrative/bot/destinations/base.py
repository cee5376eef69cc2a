"""What every destination offers."""

import json
import os
import re
import secrets
from pathlib import Path
from typing import Any, ClassVar, NamedTuple

import regex

from narrative.bot.ledger import Delivery, Ledger
from narrative.bot.post import Post, Unfit
from narrative.bot.web import Failure
from narrative.errors import NarrativeError
from narrative.source.decoding import decode
from narrative.source.nodes import Node

LINK = re.compile(r"https?://[^\s<>]*[^\s<>.,;:!?)\]'\"”’]")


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


class Mention(NamedTuple):
    """A message to the bot, which it may answer."""

    id: str
    account: str
    text: str
    answers: dict[str, Any]


class Destination:
    """A place that posts go to."""

    keys: ClassVar[tuple[str, ...]] = ()
    # The key of its secret, and the environment variable that holds it by default.
    secret_names: ClassVar[tuple[str, str]] = "", ""
    # Whether a post whose fate is unknown can be sent again without being doubled.
    can_repeat = True
    has_mentions = False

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
        node.allow_keys([*self.keys, "type", *([f"{key}_env", f"{key}_file"] if key else [])])

    def option(self, key: str, default: str | None = None) -> str:
        if (child := self.node.get(key)) is None and default is None:
            raise self.node.error(f"'{self.name}' needs a '{key}'")
        return child.text() if child else default or ""

    def server(self, default: str | None = None) -> str:
        address = self.option("server", default).rstrip("/")
        return address if "://" in address else f"https://{address}"

    def secret(self) -> str:
        key, variable = self.secret_names
        if file := self.option(f"{key}_file", ""):
            try:
                value = decode((self.home.folder / Path(file).expanduser()).read_bytes(), file).text
            except (OSError, RuntimeError, ValueError, NarrativeError):
                raise Failure(f"its {key} file cannot be read") from None
        else:
            variable = self.option(f"{key}_env", variable)
            value = os.environ.get(variable, "")
        if not (value := value.strip().strip("\"'")):
            # A secret that was pasted in place of a variable's name is not repeated.
            place = f"${variable}" if re.fullmatch("[A-Z_0-9]+", variable) else f"'{key}_env'"
            raise Failure(f"there is no {key} in {'its file' if file else place}")
        self.known_secrets.update((value, json.dumps(value)[1:-1], value.rpartition("/")[2]))
        return value

    def scrubbed(self, message: str) -> str:
        for secret in sorted(filter(None, self.known_secrets), key=len, reverse=True):
            message = message.replace(secret, "[secret]")
        return message[:300]

    def learn_limits(self, remembered: Any) -> Any:
        """Asks the server what it allows. The result is remembered for when it cannot be asked."""
        return None

    def fits(self, text: str, post: Post) -> bool:
        return True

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

    def new_key(self) -> str:
        return secrets.token_hex(16)

    def send(self, parcel: Parcel, ledger: Ledger) -> Any:
        """Returns JSON-ready data that identifies the post there. Raises `Failure`."""
        raise NotImplementedError

    def check(self) -> str:
        """Tries the credentials, posts nothing, and says where posts would go."""
        raise NotImplementedError

    def mentions(self, cursor: Any) -> tuple[list[Mention], Any]:
        """Those since `cursor`, oldest first, and the next cursor. None predate a first call."""
        return [], cursor


def with_warning(text: str, post: Post) -> str:
    """For a platform that has no content warnings of its own."""
    return f"CW: {post.warning}\n\n{text}" if post.warning else text
