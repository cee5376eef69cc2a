"""Finds the rules that a writer left unquoted and that standard YAML would misread.

YAML takes ` #tag#` for a comment and `[key:value]text` for a broken list. This pass walks the
file ahead of the YAML parser and reports each stretch that must be put in quotes.
"""

import re
from functools import cached_property

from narrative.errors import NarrativeError
from narrative.source.brackets import expression_end
from narrative.source.dice import DICE
from narrative.source.nodes import Document, in_quotes

_QUOTED = r""""(?:[^"\\]|\\[\s\S])*+"|'(?:[^']|'')*+'"""
_QUOTED_TEXT = re.compile(_QUOTED)
_DASHES = re.compile(r" *(?:-(?:[ \t]+|$))*", re.M)
_KEY = re.compile(
    rf"""(?:(?:{_QUOTED})[ \t]*|(?![\[{{"'#])(?:[^\n:#\[]|:(?=\S)|(?<=\S)#(?![^\s#]+#))++)"""
    r":(?:[ \t]+|$)",
    re.M,
)
_SPACE = re.compile(r"[ \t]*")
_BLOCK_HEADER = re.compile(r"[|>][-+\d]{0,2}(?:[ \t]+#(?![^\s#]+#).*|[ \t]*)$", re.M)
_PROPERTY = re.compile(r"(?:&([\w-]+)|!![a-z]\S*)(?:[ \t]+|$)", re.M)
_ALIAS = re.compile(r"\*[\w-]+[ \t]*(?:#.*|[,\]}].*)?$", re.M)
_PLAIN_STOP = re.compile(r"[#\[\n]")
_FLOW_STOP = re.compile(r"[#\[\]{},\n]|:(?=[\s\"'\[{])(?![\"'])")
_BRACKET = re.compile(r"\\.|[\[\]\n]")
# Brackets inside a tag are matched by `_bracket_end`; arguments may hold spaces and tags.
_TAG_BODY = re.compile(r"(?:[^\s#\[(]|\((?:[^()\n]{0,200}\))?)*")


def find_unquoted_rules(document: Document) -> list[tuple[int, int]]:
    """The start and end of each stretch to quote. Doubtful readings become warnings."""
    scanner = _Scanner(document)
    scanner.scan()
    return scanner.stretches


class _Scanner:
    """One pass over a YAML text, which finds the rules that lack quotes."""

    def __init__(self, document: Document) -> None:
        self.document = document
        self.text = document.text
        self.stretches: list[tuple[int, int]] = []

    def scan(self) -> None:
        text, at, parent = self.text, 0, -1
        while at < len(text):
            start = _end(_DASHES, text, at)
            if dashes := text[at:start].rstrip():
                parent = len(dashes) - 1
            elif text.startswith(("#", "---", "...", "%", "\t"), start):
                at = self._line_end(at) + 1
                continue
            if (key := _KEY.match(text, start)) and "\n" not in key[0]:
                parent, start = start - at, key.end()
            at = self._line_end(self._value(start, parent, in_list=bool(dashes and not key))) + 1

    def _value(self, start: int, parent: int, *, in_list: bool) -> int:
        """Reads the value at `start`, whose key or dash is in column `parent`, to its end."""
        text = self.text
        start = self._skip_properties(start)
        first = text[start : start + 1]
        if first in ("", "\n") or _ALIAS.match(text, start):
            return start
        if _BLOCK_HEADER.match(text, start):
            return self._block_end(start, parent)
        if first == "#" and not self._tag_end(start):
            above_block = self._block_end(start, parent) > self._line_end(start)
            if above_block or not self._is_glued(start) or self._above_list(start, parent):
                self._warn_of_lost_tag(start, only_if=not above_block)
                return start
        elif first in "\"'":
            quoted = _QUOTED_TEXT.match(text, start)
            if not quoted:
                return len(text)
            if re.search(r"\n *- ", quoted[0]) and in_list:
                message = "this quote closes on a later line, so several options are read as one"
                self.document.warn(start, message, 'Put each of them in "double quotes".')
            after = text[quoted.end() : self._line_end(quoted.end())]
            # `'it's'` and `"a", "b"` are slips, which the YAML parser reports.
            is_slip = after[:1].isalnum() or re.match(r"""\s*,\s*(?:["']|$)""", after)
            if "\n" in quoted[0] or is_slip or not self._text_follows(quoted.end()):
                return quoted.end()
        elif first in "[{" and (end := self._collection(start, in_list=in_list)):
            return end
        return self._plain(start, parent)

    def _collection(self, start: int, *, in_list: bool) -> int | None:
        """The end of a flow list or mapping, or None if the bracket opens a rule."""
        text = self.text
        found = len(self.stretches), len(self.document.warnings)
        end: int | None = self._flow(start)
        is_save = re.compile(r"\[(?:[^\W\d][\w-]*:(?!//)\S|#\S+#\])").match(text, start)
        if is_save and (action_end := self._bracket_end(start)):
            if in_list or self._text_follows(action_end):
                end = None
            elif text[start + 1] != "#":
                self.document.warn(
                    start,
                    "this is read as a list of options, though it looks like a save",
                    f"For a save, write {in_quotes(text[start:action_end])}. "
                    "For a list, put each option in quotes.",
                )
        if end is not None and ("\n" in text[start:end] or not self._text_follows(end)):
            return end
        del self.stretches[found[0] :], self.document.warnings[found[1] :]
        return None

    def _flow(self, at: int) -> int:
        text, depth = self.text, 0
        while at < len(text):
            char = text[at]
            if char in "[{" and not (depth and self._opens_action(at)):
                depth += 1
                at += 1
            elif char in "]}":
                depth -= 1
                at += 1
                if not depth:
                    break
            elif char in " \t\n,:":
                at += 1
            elif char in "\"'":
                at = _end(_QUOTED_TEXT, text, at) or len(text)
            elif char == "#" and not self._tag_end(at) and not self._is_glued_in_flow(at):
                at = self._line_end(at)
            else:
                after = self._skip_properties(at)
                at = after if after > at else self._flow_plain(at)
        return at

    def _opens_action(self, at: int) -> bool:
        if not re.compile(r"\[[^\s\"'\[\]:]+[:\]]").match(self.text, at):
            return False
        end = self._bracket_end(at)
        return bool(end and re.compile(r"[ \t]*(?:#\S|[^\s,\]}#])").match(self.text, end))

    def _flow_plain(self, start: int) -> int:
        text, at = self.text, start
        misread = text[start] in "@`%!&|>?" or text[start] == "*" and not _ALIAS.match(text, start)
        while stop := _FLOW_STOP.search(text, at):
            at = stop.start()
            if stop[0] == "[" and (end := self._bracket_end(at)):
                misread, at = True, end
            elif stop[0] != "#":
                break
            elif end := self._tag_end(at):
                misread = misread or self._starts_word(at, start) or "," in text[at:end]
                misread, at = misread or "[" in text[at:end], end
            elif not self._starts_word(at, start):
                at += 1
            elif self._is_glued_in_flow(at):
                self._warn_of_glued_word(at)
                misread, at = True, at + 1
            else:
                break
        else:
            at = len(text)
        # PyYAML without its C parser ends a flow scalar at a question mark.
        if misread or "?" in text[start:at]:
            self._quote(start, at)
        return max(at, start + 1)

    def _plain(self, start: int, parent: int) -> int:
        text, at = self.text, start
        misread = text[start] in "\"'[]{}@`%!&*|>,"
        if quoted := _QUOTED_TEXT.match(text, start, self._line_end(start)):
            at = quoted.end() if "#" not in quoted[0] else start
        while stop := _PLAIN_STOP.search(text, at):
            at = stop.start()
            if stop[0] == "\n":
                following = self._continuation(at, parent)
                if following is None:
                    break
                at = following
            elif end := self._tag_end(at) if stop[0] == "#" else self._bracket_end(at):
                inside = text[at:end]
                misread = misread or self._starts_word(at, start) and stop[0] == "#"
                misread, at = misread or " #" in inside or ": " in inside, end
            elif stop[0] == "[" or not self._starts_word(at, start):
                at += 1
            elif self._is_glued(at):
                self._warn_of_glued_word(at)
                misread, at = True, at + 1
            else:
                self._warn_of_lost_tag(at)
                break
        else:
            at = len(text)
        has_tag_and_colon = re.search(r":(?:\s|$)", text[start:at]) and "#" in text[start:at]
        if misread or has_tag_and_colon:
            self._quote(start, at)
        return at

    def _continuation(self, line_end: int, parent: int) -> int | None:
        """Where an unquoted text goes on after this line, if it does."""
        start, indent = self._next_line(line_end)
        if start >= len(self.text) or indent <= parent or parent < 0:
            return None
        if self.text[start] == "#":
            if self._tag_end(start):
                self.document.warn(
                    start,
                    "a line that starts with # is a comment, so this is not part of the rule above",
                    "Put the whole rule in quotes.",
                )
            return None
        if self.text.startswith("- ", start):
            message = "this option is indented under a line that already has its text"
            fix = "Line up the dashes of one list, under a name with nothing after its colon."
            raise NarrativeError(message, self.document.location(start), fix)
        line_start = self.text.rfind("\n", 0, line_end) + 1
        bullet = self.text[start]
        if bullet in "-–—•·*" and self.text[line_start:line_end].lstrip().startswith(bullet):
            raise NarrativeError(
                "these lines look like a list, but would be read as one text",
                self.document.location(line_start + self.text[line_start:].index(bullet)),
                "Start each option with a hyphen and a space: '- '.",
            )
        return None if _KEY.match(self.text, start) else start

    def _next_line(self, at: int) -> tuple[int, int]:
        """The first character of the next line that is not blank, and its column."""
        start = _end(re.compile(r"\s*"), self.text, self._line_end(at))
        return start, start - self.text.rfind("\n", 0, start) - 1

    def _block_end(self, at: int, parent: int) -> int:
        while (line := self._next_line(at))[0] < len(self.text) and line[1] > parent:
            at = line[0]
        return self._line_end(at)

    def _above_list(self, at: int, parent: int) -> bool:
        start, indent = self._next_line(at)
        under_key = self.text[:at].rstrip().endswith(":")
        return under_key and indent == parent and self.text.startswith("- ", start)

    def _skip_properties(self, at: int) -> int:
        while match := _PROPERTY.match(self.text, at):
            # An anchor that nothing refers to is a word of the rule, as in "&c. and so on".
            before_text = self.text[match.end() : match.end() + 1] not in "\n[{\"'|>"
            if match[1] and before_text and match[1] not in self._aliases:
                message = f"nothing copies &{match[1]} with *{match[1]}, so it is kept as text"
                if match[1] not in ("amp", "c", "nbsp", "quot"):
                    self.document.warn(at, message, "Remove it, or put the text in quotes.")
                break
            at = match.end()
        return at

    @cached_property
    def _aliases(self) -> set[str]:
        return set(re.findall(r"\*([\w-]+)", self.text))

    @cached_property
    def _names_with_spaces(self) -> set[str]:
        return set(re.findall(r"""^["']?([^\s#"':][^\n#"':]* [^\n#"':]*)["']?:""", self.text, re.M))

    def _tag_end(self, start: int) -> int | None:
        text, at = self.text, start + 1
        while True:
            if (
                text.startswith("(", at)
                and (end := expression_end(text, at))
                and "\n" not in text[at:end]
            ):
                at = end
            at = _end(_TAG_BODY, text, at)
            if not text.startswith("[", at) or not (end := self._bracket_end(at)):
                break
            at = end
        if text.startswith("#", at):
            return at + 1 if at > start + 1 else None
        spaced = re.compile(r"#([^\s#][^\n#]*[^\s#])#").match(text, start)
        if spaced and (
            "|" in spaced[1]
            or re.match(DICE + " [-+*x×] ", spaced[1])
            or spaced[1].split(".")[0] in self._names_with_spaces
        ):
            return spaced.end()
        return None

    def _bracket_end(self, start: int) -> int | None:
        depth = 0
        for match in _BRACKET.finditer(self.text, start):
            depth += (match[0] == "[") - (match[0] == "]")
            # Giving up past any sane depth keeps a line of brackets from taking quadratic time.
            if match[0] == "\n" or depth > 200:
                break
            if not depth:
                return match.end()
        return None

    def _text_follows(self, at: int) -> bool:
        start = _end(_SPACE, self.text, at)
        following = self.text[start : start + 1]
        if following == "#":
            return start == at or self._tag_end(start) is not None
        return following not in ("", "\n") and self.text[start : self._line_end(start)] != ","

    def _starts_word(self, at: int, start: int) -> bool:
        return at == start or self.text[at - 1].isspace()

    def _is_glued(self, at: int) -> bool:
        return self.text[at + 1 : at + 2] not in " \t\n#"

    def _is_glued_in_flow(self, at: int) -> bool:
        rest = self.text[at : self._line_end(at)].rstrip()
        alone = not self.text[self.text.rfind("\n", 0, at) + 1 : at].strip()
        return self._is_glued(at) and not alone and rest.endswith((",", "]", "}"))

    def _warn_of_glued_word(self, at: int) -> None:
        word = re.compile(r"#[^\s,\]}]*").match(self.text, at)
        if word and re.fullmatch(r"#(?:[\da-fA-F]{2}){3,4}", word[0]):  # A colour.
            return
        self.document.warn(
            at,
            f"'{word[0] if word else '#'}' is kept as text, though YAML would call it a comment",
            "For text, put the rule in quotes. For a tag, close it with #. "
            "For a comment, put a space after the #.",
        )

    def _warn_of_lost_tag(self, at: int, *, only_if: bool = True) -> None:
        if only_if and re.search(r"#[^\s#]+#", self.text[at + 1 : self._line_end(at)]):
            fix = "If it is part of the rule, put the rule in quotes."
            self.document.warn(at, "the rest of this line is a comment, though it holds a tag", fix)

    def _quote(self, start: int, end: int) -> None:
        self.stretches.append((start, start + len(self.text[start:end].rstrip())))

    def _line_end(self, at: int) -> int:
        end = self.text.find("\n", at)
        return len(self.text) if end < 0 else end


def _end(pattern: re.Pattern[str], text: str, at: int) -> int:
    match = pattern.match(text, at)
    return match.end() if match else 0
