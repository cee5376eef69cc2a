"""Parses rule text in default mode, where a `#` or a bracket that pairs with nothing is text."""

import re
from collections.abc import Callable, Iterator
from itertools import islice
from typing import Any, NamedTuple, Protocol

from lark import Token, UnexpectedToken

from narrative.language.markup import markup_brackets, markup_hashes
from narrative.language.parsers import parser
from narrative.language.tree import Action, Malformed, Parts, Pop, Save, Silent, Step, Tag
from narrative.limits import how_to_raise
from narrative.source.brackets import expression_end

# Each stray mark costs one more parse of the rule.
_MOST_REPAIRS = 200
_MOST_EXPRESSIONS = 2_000


class Parsed(NamedTuple):
    """The result of parsing a rule."""

    parts: Parts
    # The offsets of the marks that were taken as text.
    strays: tuple[int, ...] = ()


class Names(Protocol):
    """What a rule's file knows, which decides between the ways to read the rule."""

    def is_known(self, tag: Tag) -> bool: ...
    def is_name(self, word: str) -> bool: ...
    def may_save(self, text: str) -> bool: ...


def parse_rule(text: str, names: Names, nesting: int) -> Parsed:
    markup = set(markup_brackets(text, names.is_name, names.may_save)) if "[" in text else set()
    marks = _unpaired_brackets(text) | markup
    # Tags can touch, as in #a##b#, but a run of marks that stands alone is a heading or a rule.
    for run in re.finditer(r"(?<!\S)##+(?!\S)", text):
        marks.update(range(*run.span()))
        markup.update(range(*run.span()) if text[run.start() - 1 : run.start()] in "\n" else ())
    # A heading may follow the saves that start its line, and its first mark may be escaped.
    for run in re.finditer(r"(?m)^(?:(?:\[[^\[\]\n]*\])+|\\#)(#+)(?= \S)", text):
        marks.update(range(*run.span(1)))
        markup.update(range(*run.span(1)))
    hashes = {at for at in markup_hashes(text) if not _opens_tag(text, at, names)}
    if hashes:  # If they are markup, what is left reads with no fault.
        reading = _Reading(text, marks | hashes, names.is_known, nesting)
        if reading.strays == marks | hashes:
            return Parsed(reading.parts, tuple(sorted(marks - markup - hashes)))
    reading = _Reading(text, marks, names.is_known, nesting)
    # An odd # is at fault somewhere, and not always the last: "we are #1 in #city#".
    while reading.unknown and reading.strays != marks:
        marks = marks | {reading.unknown[0]}
        other = _Reading(text, marks, names.is_known, nesting)
        if len(other.unknown) >= len(reading.unknown):
            break
        reading = other
    strays = reading.strays - markup - hashes
    return Parsed(reading.parts, tuple(sorted(at for at in strays if text[at] != "(")))


def _opens_tag(text: str, at: int, names: Names) -> bool:
    """As in #bad#, or in the choice #100 gp|5 sp#. After = or a quote, a colour is likelier."""
    is_loose = text[at - 1 : at] not in tuple("=\"'<&")
    if is_loose and re.compile(r"#[^#<>\n]*\|[^#<>\n]*(?<![\s=])#").match(text, at):
        return True
    word = re.compile(r"#([^#.\[\]]{1,100})[#.]").match(text, at)
    return bool(word and names.is_name(word[1]))


def too_nested(nesting: int) -> Malformed:
    message = f"this rule is nested more than {nesting:,} levels deep, the nesting limit"
    return Malformed(message, how_to_raise("nesting"))


def _unpaired_brackets(text: str) -> set[int]:
    opened, unpaired = [], set()
    for match in re.finditer(r"\\[\s\S]|[\[\]]", text):
        if match[0] == "[":
            opened.append(match.start())
        elif match[0] == "]" and opened:
            opened.pop()
        elif match[0] == "]":
            unpaired.add(match.start())
    return unpaired.union(opened)


def _expressions(text: str) -> dict[int, int]:
    """The start and end of each pair of round brackets that may be all of a tag's name."""
    found = {}
    for opening in islice(re.finditer(r"(?<=[#\]])\(", text), _MOST_EXPRESSIONS):
        if (end := expression_end(text, opening.start())) and re.compile(r"[#\[]|\.[^\W\d]").match(
            text, end
        ):
            found[opening.start()] = end
    return found


def _unescape(text: str) -> str:
    return re.sub(r"\\([\s\S])", r"\1", text) if "\\" in text else text


class _Reading:
    """One way to read a rule: the marks at `strays` are text, with any more that must be."""

    def __init__(
        self, text: str, strays: set[int], is_known: Callable[[Tag], bool], nesting: int
    ) -> None:
        self.text, self.strays, self.is_known, self.nesting = text, set(strays), is_known, nesting
        self.expressions = _expressions(text) if "(" in text else {}
        for _ in range(_MOST_REPAIRS):
            self.named: set[int] = set()
            self.unknown: list[int] = []
            self.split_tags: list[int] = []
            try:
                tree = parser("rule").parse(self._masked())
            except UnexpectedToken as error:
                self.strays.add(_unclosed_mark(error))
                continue
            self.parts = self._parts(tree.children, 0)
            if self._drop_false_expression():
                self.strays = set(strays)
                continue
            if not self.split_tags:
                return
            self.strays.add(self.split_tags[0])
        raise Malformed("this rule has too many # marks that close no tag", "Write each as \\#.")

    def _drop_false_expression(self) -> bool:
        """The brackets of #a#(#b#)#c# follow a # that closes a tag, so they are text."""
        false = [start for start, _ in self._outermost() if start not in self.named]
        marked = [
            at for at in false if re.search(r"[#\[\]:,\\]", self.text[at : self.expressions[at]])
        ]
        if marked:
            del self.expressions[marked[0]]
        return bool(marked)

    def _outermost(self) -> Iterator[tuple[int, int]]:
        covered = 0
        for start, end in self.expressions.items():
            if start >= covered:
                yield start, (covered := end)

    def _masked(self) -> str:
        if not (self.strays or self.expressions):
            return self.text
        chars = ["_" if at in self.strays else char for at, char in enumerate(self.text)]
        for start, end in self._outermost():
            chars[start:end] = "_" * (end - start)
        return "".join(chars)

    def _between(self, first: Any, last: Any) -> str:
        return self.text[first.start_pos : last.end_pos]

    def _words(self, tokens: list[Any]) -> str:
        if not tokens:
            return ""
        if not self.strays:
            return _unescape(self._between(tokens[0], tokens[-1]))
        span = range(tokens[0].start_pos, tokens[-1].end_pos)
        return _unescape("".join(self.text[at] for at in span if not self._is_slip(at)))

    def _is_slip(self, at: int) -> bool:
        """A spare # after a word or a tag, which Tracery hides. C# and #1 are meant."""
        if at not in self.strays or self.text[at] != "#" or self.text[at + 1 : at + 2].isalnum():
            return False
        before = self.text[max(at - 2, 0) : at]
        after_tag = before.endswith("#") and at - 1 not in self.strays and before != "\\#"
        return after_tag or (len(before) == 2 and before.isalpha())

    def _parts(self, children: list[Any], depth: int, *, in_save: bool = False) -> Parts:
        if depth > self.nesting:
            raise too_nested(self.nesting)
        parts: list[str | Tag | Action] = []
        words: list[Token] = []
        for child in [*children, None]:
            if isinstance(child, Token):
                words.append(child)
                continue
            if words:
                parts.append(self._words(words))
                words = []
            if child is None:
                break
            if child.data == "action":
                parts.append(self._action(child.children, depth))
                continue
            tag = self._tag(child.children, depth)
            if not self.is_known(tag):
                # In [colour:#fff,#000] the comma parts two values, as it does in Tracery.
                is_split = in_save and "," in (tag.name or "")
                (self.split_tags if is_split else self.unknown).append(child.children[0].start_pos)
            parts.append(tag)
        return tuple(parts)

    def _tag(self, children: list[Any], depth: int) -> Tag:
        name, steps, actions = None, [], []
        for child in children[1:-1]:
            if child.data == "action":
                actions.append(self._action(child.children, depth))
                continue
            name = ""
            for piece in child.children:
                if piece.data == "name":
                    name = self._name(piece.children)
                else:
                    steps.append(self._step(piece.children[1:], depth))
        return Tag(name, tuple(steps), tuple(actions), self._between(children[0], children[-1]))

    def _name(self, tokens: list[Any]) -> str:
        start, end = tokens[0].start_pos, tokens[-1].end_pos
        if self.expressions.get(start) != end:
            return self._words(tokens)
        self.named.add(start)
        self.strays.difference_update(range(start, end))
        return self.text[start:end]

    def _step(self, children: list[Any], depth: int) -> Step:
        if not children or isinstance(children[-1], Token):
            return Step(self._words(children))
        given = children[-1].children[1::2]
        arguments = tuple([self._parts(argument.children, depth + 1) for argument in given])
        return Step(self._words(children[:-1]), () if arguments == ((),) else arguments)

    def _action(self, children: list[Any], depth: int) -> Action:
        source = self._between(children[0], children[-1])
        if len(children) == 3:
            return Silent(self._parts(children[1].children, depth + 1), source)
        key = _unescape(self.text[children[0].end_pos : children[2].start_pos])
        if self.text[children[2].end_pos : children[-1].start_pos] == "POP":
            return Pop(key, source)
        values = [self._parts(value.children, depth + 1, in_save=True) for value in children[3::2]]
        return Save(key, tuple(values), source)


def _unclosed_mark(error: UnexpectedToken) -> int:
    """The innermost open argument list, or failing that the open tag."""
    marks: dict[str, int] = {}
    for held in reversed(error.state.value_stack):
        if isinstance(held, Token):
            if held.type == "OPEN" and "HASH" in marks:
                break
            marks.setdefault(held.type, held.start_pos or 0)
    return marks.get("LPAR", marks.get("HASH", 0))
