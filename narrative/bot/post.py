"""A post: generated text with its brace tags read out of it."""

import re
from collections.abc import Callable, Iterator, Mapping
from dataclasses import asdict, dataclass, field
from html import escape
from typing import Any
from urllib.parse import quote

VISIBILITIES = ("public", "unlisted", "private", "direct")
_TIMES_AND_COUNTS = "date", "hour", "weekday", "month", "n", "item"
_TAGS = "img", "vid", "svg", "alt", "cut", "hide", "show", "focus", "label", "lang", *VISIBILITIES
_OPENER = re.compile(rf"\\*\{{({'|'.join(_TAGS)})(?=[\s<\\}}])")
# A stranger's punctuation travels as these private characters until the tags have been read.
_HIDDEN = {ord(char): 0xF0000 + ord(char) for char in "{}\\<>&\"'()/"}
_HIDDEN_RANGE = re.compile("[\U000f0000-\U000f007f]")


class Unfit(Exception):
    """The reason why a text cannot go out."""


@dataclass
class Media:
    """A picture or a video. `source` is its URL, or for `svg` the drawing."""

    kind: str
    source: str
    alt: str = ""
    focus: str = ""
    type: str = ""
    data: bytes = b""

    def file_name(self, stem: str) -> str:
        return f"{stem}.{self.type.partition('/')[2]}"


@dataclass
class Post:
    """A text, with all that its brace tags attach to it."""

    text: str = ""
    media: list[Media] = field(default_factory=list)
    warning: str = ""
    sensitive: bool = False
    visibility: str = ""
    labels: list[str] = field(default_factory=list)
    languages: list[str] = field(default_factory=list)
    # For a reply: the destination's own account of what it answers.
    answers: dict[str, Any] | None = None

    def to_data(self) -> dict[str, Any]:
        """Everything but the media's bytes."""
        media = [{**vars(item), "data": None} for item in self.media]
        return {**asdict(self), "media": media}

    @classmethod
    def from_data(cls, data: Mapping[str, Any], blobs: list[bytes]) -> "Post":
        blobs = blobs or [b""] * len(data["media"])
        media = [
            Media(**{**item, "data": blob}) for item, blob in zip(data["media"], blobs, strict=True)
        ]
        return cls(**{**data, "media": media})


def defused(words: str) -> str:
    """A stranger's words, which can then neither form a tag nor ping anyone."""
    words = _HIDDEN_RANGE.sub("", words).translate(_HIDDEN)
    return re.sub("[@＠]", "@\u200b", words)


def _revealed(text: str, encode: Callable[[str], str] = str) -> str:
    return _HIDDEN_RANGE.sub(lambda match: encode(chr(ord(match[0]) - 0xF0000)), text)


def _unescaped(text: str) -> str:
    return re.sub(r"\\+([{}])", r"\1", text)


def _pieces(text: str) -> Iterator[tuple[str, str]]:
    """Each tag's name and content. Text between tags has no name."""
    at = 0
    while opener := _OPENER.search(text, at):
        yield "", text[at : opener.start()]
        depth = 1
        for brace in re.compile(r"\\*([{}])").finditer(text, opener.end()):
            depth += 1 if brace[1] == "{" else -1
            if not depth:
                break
        else:
            raise Unfit(f"its {{{opener[1]} tag is never closed")
        yield opener[1], _unescaped(text[opener.end() : brace.start()]).strip()
        at = brace.end()
    yield "", text[at:]


def read_post(text: str, values: Mapping[str, str]) -> Post:
    """`values` holds the text for `{date}` and its kin."""
    names = "|".join(name for name in _TIMES_AND_COUNTS if name in values)
    text = (
        re.sub(rf"\\*\{{({names})\\*\}}", lambda match: values[match[1]], text) if names else text
    )
    post, early = Post(), dict[str, Any]()
    for name, content in _pieces(text):
        if not name:  # A tag between two spaces leaves one.
            post.text += content.lstrip(" ") if post.text.endswith(" ") else content
        elif name == "svg":
            post.media.append(Media(name, _revealed(content, escape), **early))
        elif name in ("img", "vid"):
            url, _, alt = " ".join(content.split()).partition(" ")
            described = {"alt": _revealed(alt), **early}
            post.media.append(Media(name, _revealed(url, lambda c: quote(c, safe="")), **described))
        elif name in ("alt", "focus") and post.media:
            setattr(post.media[-1], name, _revealed(content))
        elif name in ("alt", "focus"):
            early[name] = _revealed(content)
        elif name == "cut":
            post.warning = _revealed(content)
        elif name in ("label", "lang"):
            (post.labels if name == "label" else post.languages).extend(
                re.findall(r"[\w!-]+", content)
            )
        elif name in ("hide", "show"):
            post.sensitive = name == "hide"
        else:
            post.visibility = name
        early = {} if post.media else early
    post.text = _revealed(_unescaped(post.text)).strip()
    return post
