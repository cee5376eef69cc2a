"""YAML, read from parser events so that text stays as typed and keeps its position."""

import re
from bisect import bisect_right
from collections.abc import Iterator
from itertools import accumulate
from typing import Any, NamedTuple

import yaml

from narrative.errors import NarrativeError, all_of, shorten
from narrative.limits import Limits, how_to_raise
from narrative.source.nodes import Document, Trail, in_quotes, too_deeply_nested
from narrative.source.unquoted import find_unquoted_rules
from narrative.source.yaml_errors import explain_yaml_error

_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
# What one value counts for, beside its characters, when aliases are measured against file size.
_VALUE_BYTES = 50
_MOST_ERRORS = 20
_STANDARD_TAGS = ("str", "int", "float", "bool", "null", "seq", "map")


class _Value(NamedTuple):
    """A value that has been read from the file."""

    data: Any
    start: int
    # A list's items, or a mapping's (key start, value) pairs by key.
    members: Any
    size: int


def _with_plain_spaces(text: str) -> str:
    """Web pages, word processors and East Asian keyboards have other spaces, which YAML refuses."""

    def plain(spaces: re.Match[str]) -> str:
        return spaces[0] if spaces.lastgroup else re.sub("[\xa0\u3000]", " ", spaces[0])

    def in_list(line: re.Match[str]) -> str:
        return re.sub(
            r"""(?P<quoted>"[^"]*"|'[^']*')|(?:[,\[{]|\w:)[ \xa0\u3000]+""", plain, line[0]
        )

    if "\xa0" in text or "\u3000" in text:
        # In a block of Japanese text, a wide space after the indent starts a paragraph.
        text = re.sub(r"(?m)^(?:\u3000[ \xa0\u3000]*|[ \xa0]+(?:\u3000+(?=- ))?)", plain, text)
        text = re.sub(r"(?m)^ *(?:-[ \xa0\u3000]+(?=\S))?(?:[\w$.-]+:[ \xa0\u3000]+)?", plain, text)
        text = re.sub(r"(?m)^ *(?:- +|(?:- +)?[\w$.-]+: +)[\[{].*[\]}] *$", in_list, text)
    return re.sub(r"(?m)^ *\t[ \t]*$", "", text) if "\t" in text else text


def salvaged(name: str, text: str, limits: Limits, error: NarrativeError) -> Document:
    """Blanks out each symbol that has an error, so as to find the errors in the others."""
    errors, lines = [error], text.split("\n")
    while len(errors) < _MOST_ERRORS and len(text) * len(errors) < 2_000_000:
        starts = [
            at for at, line in enumerate(lines) if re.match(r"""[\w$"'][^:]*:(?:\s|$)""", line)
        ]
        at = bisect_right(starts, (errors[-1].line or 0) - 1)
        if not at or "&" in "".join(block := lines[starts[at - 1] : [*starts, len(lines)][at]]):
            break  # Without its anchors, a symbol would take others down with it.
        lines[starts[at - 1] : starts[at - 1] + len(block)] = [""] * len(block)
        try:
            document = YamlDocument(name, "\n".join(lines), limits)
        except NarrativeError as another:
            errors.append(another)
            continue
        if document.root.is_mapping:
            document.errors = errors
            return document
        break
    raise all_of(errors)


class YamlDocument(Document):
    """A YAML file."""

    is_yaml = True

    def __init__(self, name: str, text: str, limits: Limits) -> None:
        super().__init__(name, _with_plain_spaces(text))
        self.unquoted = find_unquoted_rules(self)
        self._tree = _Composer(self, limits).compose()
        self.data = self._tree.data

    def offset(self, trail: Trail, *, of_key: bool = False) -> int:
        value = self._tree
        key_start = value.start
        for step in trail:
            if isinstance(step, int):
                value = value.members[step]
                key_start = value.start
            else:
                key_start, value = value.members[step]
        return key_start if of_key else value.start

    def standard_pieces(self) -> list[tuple[int, str]]:
        """The text as standard YAML, in pieces, each with its offset in the original."""
        pieces, at = [], 0
        for start, end in self.unquoted:
            pieces += [(at, self.text[at:start]), (start, in_quotes(self.text[start:end]))]
            at = end
        return [*pieces, (at, self.text[at:])]


class _Composer:
    """A builder of plain data from the YAML parser's events."""

    def __init__(self, document: YamlDocument, limits: Limits) -> None:
        self.document = document
        self.limits = limits
        pieces = document.standard_pieces()
        self.standard = "".join(piece for _, piece in pieces)
        self.original_starts = [start for start, _ in pieces]
        self.piece_starts = [0, *accumulate(len(piece) for _, piece in pieces[:-1])]
        breaks = re.finditer("[\n\x85\u2028\u2029]", self.standard)
        self.line_starts = [0, *(match.end() for match in breaks), len(self.standard)]
        self.events: Iterator[Any] = iter(yaml.parse(self.standard, _LOADER))
        self.anchors: dict[str, _Value] = {}
        self.aliased_size = 0
        self.symbol = ""

    def compose(self) -> _Value:
        root = None
        try:
            for event in self.events:
                if not isinstance(event, yaml.NodeEvent):
                    continue
                if root is None:
                    root = self._value(event, 0)
                elif getattr(event, "value", None) != "":
                    fix = "Remove the --- above it."
                    raise self._error(event, "a second YAML document starts here", fix)
        except yaml.MarkedYAMLError as error:
            raise explain_yaml_error(
                self.document,
                f"{error.context or ''} {error.problem}",
                self._offset(error.problem_mark),
                self._offset(error.context_mark or error.problem_mark),
            ) from None
        except yaml.YAMLError:
            found = yaml.reader.Reader.NON_PRINTABLE.search(self.document.text)
            raise NarrativeError(
                "there is an invisible control character here",
                self.document.location(found.start() if found else 0),
                "Delete it, or type the line again.",
            ) from None
        return root or _Value(None, 0, None, 0)

    def _offset(self, mark: Any) -> int:
        at: int = self.line_starts[mark.line] + mark.column
        piece = bisect_right(self.piece_starts, at) - 1
        return self.original_starts[piece] + at - self.piece_starts[piece]

    def _error(self, event: Any, message: str, fix: str) -> NarrativeError:
        return NarrativeError(message, self.document.location(self._offset(event.start_mark)), fix)

    def _value(self, event: Any, depth: int) -> _Value:
        if isinstance(event, yaml.AliasEvent):
            return self._alias(event)
        start = self._offset(event.start_mark)
        if event.tag and event.tag.removeprefix("tag:yaml.org,2002:") not in _STANDARD_TAGS:
            fix = "If this is text, put it in quotes."
            raise self._error(event, "content cannot use YAML type tags", fix)
        if isinstance(event, yaml.ScalarEvent):
            data = event.value if event.value or event.style else None
            value = _Value(data, start, None, _VALUE_BYTES + len(event.value))
        elif depth >= self.limits.nesting:
            raise too_deeply_nested(self.document.location(start), self.limits.nesting)
        elif isinstance(event, yaml.SequenceStartEvent):
            items = []
            while not isinstance(inner := next(self.events), yaml.SequenceEndEvent):
                items.append(self._value(inner, depth + 1))
            size = _VALUE_BYTES + sum(item.size for item in items)
            value = _Value([item.data for item in items], start, items, size)
        else:
            value = self._mapping(start, depth)
        if event.anchor:
            self.anchors[event.anchor] = value
        return value

    def _alias(self, event: Any) -> _Value:
        if event.anchor not in self.anchors:
            raise self._error(
                event,
                f"YAML reads *{event.anchor} as a copy of &{event.anchor}, which is not defined "
                "above it",
                f'If it is text, put it in quotes: "*{event.anchor}"',
            )
        value = self.anchors[event.anchor]
        self.aliased_size += value.size
        if self.aliased_size > self.limits.file_bytes:
            raise self._error(
                event,
                f"the copies of *{event.anchor} in '{self.symbol}' take this file past "
                f"{self.limits.file_bytes:,} bytes, the file size limit",
                how_to_raise("file_bytes"),
            )
        return value

    def _mapping(self, start: int, depth: int) -> _Value:
        members: dict[str, tuple[int, _Value]] = {}
        merged: dict[str, tuple[int, _Value]] = {}
        while not isinstance(event := next(self.events), yaml.MappingEndEvent):
            key = self._value(event, depth + 1)
            if not isinstance(key.data, str):
                fix = "If this line is a rule, put it in quotes."
                raise self._error(event, "a name must be text", fix)
            if key.data in members:
                first = self.document.location(members[key.data][0]).line
                message = f"'{shorten(key.data)}' is defined twice; the first is on line {first}"
                raise self._error(event, message, "Merge the two into one list, or rename one.")
            if depth == 0:
                self.symbol = key.data
            value = self._value(next(self.events), depth + 1)
            if (
                value.data is None
                and ":" not in self.document.text[key.start + len(key.data) : value.start + 1]
            ):
                raise self._error(
                    event,
                    f"'{shorten(key.data)}' is inside {{ }}, but is not a 'name: value' pair",
                    "Put a colon and a space after a name. Put text in quotes if it holds a comma "
                    "or starts with a brace.",
                )
            if key.data == "<<" and not event.style:
                for source in value.members if isinstance(value.data, list) else [value]:
                    if not isinstance(source.data, dict):
                        raise self._error(event, "<< needs a mapping to copy", "Write <<: *name")
                    merged = source.members | merged
            else:
                members[key.data] = key.start, value
        members = merged | members
        data = {key: value.data for key, (_, value) in members.items()}
        size = _VALUE_BYTES + sum(value.size for _, value in members.values())
        return _Value(data, start, members, size)
