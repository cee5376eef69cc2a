"""A post: generated text with its brace tags read out of it."""

import re
from collections.abc import Callable, Iterator, Mapping
from dataclasses import asdict, dataclass, field
from hashlib import blake2b
from html import escape
from itertools import chain, repeat
from typing import Any
from urllib.parse import quote

from narrative.errors import nearest, shorten

VISIBILITIES = ("public", "unlisted", "private", "direct")
TAGS = "img", "vid", "svg", "alt", "cut", "hide", "show", "focus", "label", "lang", *VISIBILITIES
_OPENER = re.compile(rf"\\*(?<!\{{)\{{({'|'.join(TAGS)})(?=[\s<\\}}])")
# Double braces keep a word in braces as text.
ANY_TAG = re.compile(r"\{\{([^{}]*)\}\}|\\*\{([^\W\d_]\w*)(?:\s[^{}]*?)?\\*\}")
_GUARDING = re.compile(r"(?i)(?<!\{)\{\s*(private|direct|unlisted|cut|cw|hide)\b[^{}]*\}")
# A stranger's punctuation travels as these private characters until the tags have been read.
_HIDDEN = {ord(char): 0xF0000 + ord(char) for char in "{}\\<>&\"'()/#"}
_HIDDEN_RANGE = re.compile("[\U000f0000-\U000f007f]")


class Unfit(Exception):
    """The reason why a text cannot go out."""


class Unavailable(Unfit):
    """A picture cannot be fetched now, though it may be later."""


@dataclass
class Media:
    """A picture or a video. `source` is its URL, or for `svg` the drawing."""

    kind: str
    source: str
    alt: str = ""
    focus: str = ""
    type: str = ""
    data: bytes = b""

    @property
    def digest(self) -> str:
        """The same for the same source, so that its file can be found again."""
        return blake2b(self.source.encode(), digest_size=12).hexdigest()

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
    # Whether its pictures are to be seen in spite of its warning.
    is_shown: bool = False

    @property
    def is_private(self) -> bool:
        """By its own tags or what it answers. A destination may make it so too."""
        answered = (self.answers or {}).get("visibility", "")
        return most_private(self.visibility, answered) in ("private", "direct")

    def to_data(self) -> dict[str, Any]:
        """Everything but the media's bytes."""
        media = [{**vars(item), "data": None} for item in self.media]
        data = {**asdict(self), "media": media}
        return {key: value for key, value in data.items() if value or key != "is_shown"}

    @classmethod
    def from_data(cls, data: Mapping[str, Any], blobs: list[bytes]) -> "Post":
        blobs = blobs or [b""] * len(data["media"])
        media = [
            Media(**{**item, "data": blob}) for item, blob in zip(data["media"], blobs, strict=True)
        ]
        return cls(**{**data, "media": media})


def defused(words: str) -> str:
    """A stranger's words, which can then form no tag, ping, link or hashtag."""
    words = _HIDDEN_RANGE.sub("", words).translate(_HIDDEN)
    return re.sub("[@＠]", "@\u200b", words)


def _revealed(text: str, encode: Callable[[str], str] = str) -> str:
    return _HIDDEN_RANGE.sub(lambda match: encode(chr(ord(match[0]) - 0xF0000)), text)


def most_private(*visibilities: str) -> str:
    return max(filter(None, visibilities), key=VISIBILITIES.index, default="")


def _inert(text: str) -> str:
    """Shows a stranger's marks, with an unseen space in whatever would be a link or a hashtag."""
    slash, number_sign = (chr(_HIDDEN[ord(mark)]) for mark in "/#")
    return _revealed(re.sub(rf"(?<=:)(?={slash})|(?<={number_sign})(?=\w)", "\u200b", text))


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


def _without_unknown_tags(text: str, *, drops: bool) -> str:
    # A slip for {private} or {cut} must not leave the post in the open.
    if slip := _GUARDING.search(text):
        raise Unfit(f"it has the unknown tag {{{slip[1]}}}, as {shorten(slip[0], 30)}")

    def replacement(tag: re.Match[str]) -> str:
        if tag[1] is not None:
            return f"{{{tag[1]}}}"
        if not drops or nearest(tag[2].lower(), ("private", "direct", "unlisted", "cut", "hide")):
            raise Unfit(f"it has the unknown tag {{{tag[2]}}}")
        return "\0"

    return re.sub("(?<= )\0+ +|\0", "", ANY_TAG.sub(replacement, text))


def _describe(media: list[Media], alts: list[str]) -> None:
    """The nth `{alt}` goes with the nth picture that has none, and the last serves for any more."""
    bare = [item for item in media if not item.alt] or media
    for item, alt in zip(bare, chain(alts, repeat(alts[-1])) if alts else (), strict=False):
        item.alt = alt


def read_post(text: str, *, drops_unknown_tags: bool = False) -> Post:
    """The tags that stand for values must have been filled in."""
    post, alts, focus, shown = Post(), list[str](), "", set[str]()
    for name, content in _pieces(text):
        if not name:  # A tag between two spaces leaves one.
            content = _without_unknown_tags(content, drops=drops_unknown_tags)
            post.text += content.lstrip(" ") if post.text.endswith(" ") else content
        elif name == "svg":
            post.media.append(Media(name, _revealed(content, escape), focus=focus))
        elif name in ("img", "vid"):
            url, _, alt = " ".join(content.split()).partition(" ")
            source = _revealed(url, lambda char: quote(char, safe=""))
            post.media.append(Media(name, source, _revealed(alt), focus))
        elif name == "alt":
            alts.append(_revealed(content))
        elif name == "focus" and post.media:
            post.media[-1].focus = _revealed(content)
        elif name == "focus":
            focus = _revealed(content)
        elif name == "cut":
            post.warning = _inert(content)
        elif name in ("label", "lang"):
            (post.labels if name == "label" else post.languages).extend(
                re.findall(r"[\w!-]+", content)
            )
        elif name in ("hide", "show"):
            shown.add(name)
        else:
            post.visibility = most_private(post.visibility, name)
        focus = "" if post.media else focus
    _describe(post.media, alts)
    post.is_shown = shown == {"show"}
    post.sensitive = "hide" in shown or bool(post.warning and post.media and not post.is_shown)
    post.text = _inert(_unescaped(post.text)).strip()
    return post
