"""Parses a Sabre file, and points at places in it."""

import re

from lark import Token, Tree, UnexpectedInput, UnexpectedToken

from narrative.errors import NarrativeError, did_you_mean, shorten
from narrative.language.parsers import parser
from narrative.source.files import refuse_pddl
from narrative.source.nodes import Document, Node, Trail

Syntax = Tree[Token]
_DEEPEST = 150
_SECTIONS = ("precondition", "effect", "consenting", "observing")
_WORDS = {"SEMICOLON": ";", "RPAR": ")", "RBRACE": "}", "COLON": ":", "LBRACE": "{", "LPAR": "("}


class SabreDocument(Document):
    """A Sabre file. Its nodes' trails are offsets into the text."""

    def offset(self, trail: Trail, *, of_key: bool = False) -> int | None:
        return int(trail[0]) if trail else 0

    def node(self, part: Syntax | Token) -> Node:
        tokens = [part] if isinstance(part, Token) else part.scan_values(lambda _: True)
        return Node(self, (next((token.start_pos or 0 for token in tokens), 0),), {})

    def error(self, part: Syntax | Token, message: str, fix: str = "") -> NarrativeError:
        return self.node(part).error(message, fix)

    def parse(self) -> Syntax:
        refuse_pddl(self.name, self.text)
        try:
            tree: Syntax = parser("sabre", "problem", lexer="contextual").parse(self.text)
        except UnexpectedInput as error:
            raise self._unreadable(error) from None
        level = [tree]
        for _ in range(_DEEPEST):
            level = [child for part in level for child in part.children if isinstance(child, Tree)]
        if level:
            raise self.error(level[0], "this is nested too deeply")
        return tree

    def _unreadable(self, error: UnexpectedInput) -> NarrativeError:
        ended = isinstance(error, UnexpectedToken) and error.token.type == "$END"
        at = len(self.text.rstrip()) if ended else error.pos_in_stream or 0
        expected = getattr(error, "accepts", None) or getattr(error, "allowed", None) or ()
        marks = [mark for name, mark in _WORDS.items() if name in expected]
        fix = f"A '{marks[0]}' may be missing before this." if marks else ""
        rest = self.text[at:].partition("\n")[0]
        if rest.startswith("/*") or self.text[at - 1 : at + 1] == "/*":
            fix = "Close the comment with */."
        elif rest.startswith(("&", "|")):
            fix = "Conditions are joined by a single & or |."
        elif rest.startswith("#"):
            fix = "A comment starts with //."
        elif "CONSENTING" in expected:
            word = re.split(r"\W", rest)[0]
            fix = did_you_mean(word, _SECTIONS, f"An action has: {', '.join(_SECTIONS)}.")
        elif marks[:1] == [";"] and not ended and not self.text[:at].rpartition("\n")[2].strip():
            place = self.location(len(self.text[:at].rstrip()))
            return NarrativeError("a ';' is missing after this", place)
        message = (
            "the file ends too soon" if ended else f"this cannot be read from '{shorten(rest, 30)}'"
        )
        return NarrativeError(message, self.location(at), fix)
