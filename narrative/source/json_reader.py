"""JSON, and the near-JSON that people paste out of JavaScript."""

import json
import re
from typing import Any

from narrative.errors import NarrativeError
from narrative.source.nodes import Document, Node, Numeral, Trail, too_deeply_nested

_STRING = r'"(?:[^"\\\n]|\\.)*+"'
_COMMENT = r"//[^\n]*|/\*[\s\S]*?(?:\*/|\Z)"
_ASSIGNMENT = r"(?:export\s+default\s*|(?:(?:export|var|let|const)\s+)*[\w$.]+\s*=\s*)"
_SKIPPER = json.JSONDecoder(strict=False, parse_int=str)


def looks_like_json(text: str) -> bool:
    return "{" in text and re.match(rf"(?:\s+|{_COMMENT})*+{_ASSIGNMENT}?\{{", text) is not None


class JsonDocument(Document):
    """A JSON file."""

    def __init__(self, name: str, text: str, nesting: int) -> None:
        super().__init__(name, text)
        # The text with every tolerated extra blanked out, so that offsets stay true.
        self._clean = text
        self._members: dict[int, dict[str | int, tuple[int, int]]] = {}
        try:
            try:
                self._parse(strict=True)
            except json.JSONDecodeError:
                self._blank_extras()
                self._parse(strict=False)
        except json.JSONDecodeError as error:
            raise self._explain(error) from None
        except RecursionError:
            raise too_deeply_nested(self.location(self._deepest(nesting)), nesting) from None

    def _parse(self, *, strict: bool) -> None:
        repeats = False

        def mapping(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
            nonlocal repeats
            result = dict(pairs)
            repeats = repeats or len(result) < len(pairs)
            return result

        self.data = json.loads(
            self._clean,
            object_pairs_hook=mapping,
            parse_int=Numeral,
            parse_float=Numeral,
            parse_constant=Numeral,
            strict=strict,
        )
        if not strict:
            self._refuse_line_breaks_in_text()
        if repeats:
            self._warn_of_repeats(self.root)

    def _refuse_line_breaks_in_text(self) -> None:
        for match in re.finditer(rf'{_STRING}|"', self._clean):
            if match[0] == '"':
                raise json.JSONDecodeError("Unterminated string", self._clean, match.start())

    def _warn_of_repeats(self, node: Node) -> None:
        if node.is_mapping:
            seen: dict[str | int, int] = {}
            for key, key_start, _ in self._scan(self.offset(node.trail)):
                if key in seen:
                    self.warn(
                        key_start,
                        f"'{key}' is defined twice; as in Tracery, this one replaces the one on "
                        f"line {self.location(seen[key]).line}",
                        "Merge the two, or rename one.",
                    )
                seen[key] = key_start
        for child in [child for _, child in node.items()] if node.is_mapping else node.as_list():
            if child.is_list or child.is_mapping:
                self._warn_of_repeats(child)

    def _blank_extras(self) -> None:
        self._blank(rf"{_STRING}|({_COMMENT})", "a comment")
        self._blank(rf"\A\s*({_ASSIGNMENT})(?=[{{\[])", "JavaScript before the rules")
        self._blank(r"(?<=[}\]])\s*(;)\s*\Z", "a closing semicolon")
        self._blank(rf"{_STRING}|(,)(?=\s*[\]}}])", "a comma after the last item")
        self._blank(rf"{_STRING}|([\xa0\u200b]+)", "an unusual kind of space")

    def _blank(self, pattern: str, what: str) -> None:
        places = []

        def blank(match: re.Match[str]) -> str:
            if match[1] is None:
                return match[0]
            places.append(match.start(1))
            return re.sub(r"[^\n]", " ", match[0])

        self._clean = re.sub(pattern, blank, self._clean)
        if places:
            others = f" (and {len(places) - 1} more)" if len(places) > 1 else ""
            fix = "Remove it if other Tracery tools must read this file."
            self.warn(places[0], f"JSON does not allow {what}, so it was skipped here{others}", fix)

    def _explain(self, error: json.JSONDecodeError) -> NarrativeError:
        at = error.pos
        found = self._clean[at : at + 1]
        previous_end = len(self._clean[:at].rstrip())
        opener = (self._open_brackets(at) or [0])[-1]
        closer = "]" if self._clean[opener : opener + 1] == "[" else "}"
        unclosed = (
            f"the {self._clean[opener : opener + 1]} on line {self.location(opener).line} "
            "is never closed",
            f"Add a {closer} here.",
        )
        if not self._clean.strip():
            cause = "the file is empty", 'Start with: {"origin": "Hello."}'
        elif error.msg.startswith("Extra data"):
            cause = (
                "the rules have ended, but more follows",
                "A file holds one { } block. Move the rest (a bot's replies, perhaps) to "
                "another file, or remove the } that ends the rules too soon.",
            )
        elif error.msg.startswith("Unterminated"):
            cause = "this text has no closing quote on its line", 'Add the ". A line break is \\n.'
        elif "escape" in error.msg:
            cause = "JSON does not know this backslash escape", "Double the backslash: \\\\"
        elif not found or (found in "]}" and found != closer):
            cause = unclosed
        elif found == ":" and closer == "]":
            cause = unclosed[0], "Add ], before this name."
        elif found in "+`":
            cause = "JavaScript is never run, so this cannot be worked out", "Write one plain text."
        elif found in "'“”‘’":
            cause = "JSON text needs straight double quotes", f'Replace {found} with ".'
        elif "','" in error.msg and found in '"[{':
            if self._clean[previous_end:at].count("\n"):
                missing = f"Add a comma at the end of line {self.location(previous_end).line}."
            else:
                missing = "Add a comma here."
            cause = "a comma is missing before this", missing
        elif "','" in error.msg:
            cause = (
                "a quote ended the text before this, or a comma is missing",
                'Inside text, write a quote as \\".',
            )
        elif "':'" in error.msg:
            cause = "a colon is missing after the name", 'Write "name": ["text"].'
        elif found in ",]}":
            cause = "a value is missing here", "Add it, or remove the extra comma."
        else:
            cause = "names and text need double quotes in JSON", 'Write "name": ["text"].'
        return NarrativeError(cause[0], self.location(at), cause[1])

    def _open_brackets(self, end: int, most: int | None = None) -> list[int]:
        opened: list[int] = []
        for match in re.compile(rf"{_STRING}|[\[\]{{}}]").finditer(self._clean, 0, end):
            if match[0] in "[{":
                opened.append(match.start())
                if most is not None and len(opened) > most:
                    break
            elif match[0] in "]}" and opened:
                opened.pop()
        return opened

    def _deepest(self, nesting: int) -> int:
        return (self._open_brackets(len(self._clean), nesting) or [0])[-1]

    def offset(self, trail: Trail, *, of_key: bool = False) -> int:
        key_start = start = self._next_token(0)
        for step in trail:
            if start not in self._members:
                self._members[start] = {row[0]: row[1:] for row in self._scan(start)}
            key_start, start = self._members[start][step]
        return key_start if of_key else start

    def _scan(self, start: int) -> list[tuple[str | int, int, int]]:
        """Each member of the container at `start`: its key, the key's offset and the value's."""
        members: list[tuple[str | int, int, int]] = []
        at = self._next_token(start + 1)
        while self._clean[at] not in "]}":
            key: str | int = len(members)
            key_start = at
            if self._clean[start] == "{":
                key, at = _SKIPPER.raw_decode(self._clean, at)
                at = self._next_token(at)
            members.append((key, key_start, at))
            at = self._next_token(_SKIPPER.raw_decode(self._clean, at)[1])
        return members

    def _next_token(self, at: int) -> int:
        while self._clean[at] in " \t\n,:":
            at += 1
        return at
