"""Finds YAML lists that have lost their dashes, brackets, commas or quotes."""

import re
from collections.abc import Iterator

from narrative.errors import Problem, shorten
from narrative.source.nodes import Node, in_quotes

_SENTENCE_END = re.compile(r"""[.!?…。！？]["'”’»]?$""")
_JOINING_WORDS = re.compile(
    r"\b(?:a|an|the|and|but|or|nor|of|in|on|at|to|with|from|is|are|was|not|no|yes|yet|you|your|my|"
    r"his|her|their|it|I|we|he|she|they|please|thanks|hello|hi|oh|ah|well|sir|madam)\b",
    re.IGNORECASE,
)
_IF_ONE = "If it is one text, put it in quotes."
_DASHES = f"Start each option with a dash and a space. {_IF_ONE}"
# A line that ends sooner than this was not ended for want of room.
_SHORT_LINE = 32


def list_problems(symbol: Node) -> Iterator[Problem]:
    if _is_unquoted(symbol) and symbol.trail != ("origin",):
        yield from _without_brackets(symbol)
    yield from _within(symbol)


def _within(node: Node) -> Iterator[Problem]:
    key = next(step for step in reversed(node.trail) if isinstance(step, str))
    if len(node.trail) > 1 and key in ("when", "then", "goal", "lsystem", "axiom", "number"):
        return
    if node.is_list:
        items = node.as_list()
        if _source(node, 1) == "[":
            yield from _in_brackets(items)
        elif len(items) == 1 == len(node.trail) and _is_unquoted(items[0]):
            yield from _without_brackets(items[0], "Give each option a line and a dash.")
        for item in items:
            yield from _within(item)
    elif node.is_mapping:
        for _, child in node.items():
            yield from _within(child)
    elif (
        isinstance(node.value, str)
        and (" " in node.value or "“" in node.value)
        and _is_unquoted(node)
    ):
        if len(node.trail) < 3 or key != "text":
            yield from _without_dashes(node)
        inner = re.fullmatch(r"[“‘]([^“”]*)[”’]", node.value)
        if inner and (node.trail == ("origin",) or re.fullmatch(r"[#\[].*[#\]]", inner[1])):
            yield _curly(node, inner[1])


def _source(node: Node, size: int) -> str:
    start = node.document.offset(node.trail) or 0
    return node.document.text[start : start + size]


def _is_unquoted(node: Node) -> bool:
    return isinstance(node.value, str) and _source(node, 1) not in "\"'|>*&!"


def _curly(node: Node, inner: str) -> Problem:
    fix = f"If they are not meant to print, type straight ones: {in_quotes(shorten(inner))}"
    return node.warning("curly quotes are not quotes to YAML, so they are part of the text", fix)


def _without_dashes(node: Node) -> Iterator[Problem]:
    lines, left = [], node.value
    for line in _source(node, 3 * len(left) + 200).split("\n"):
        if not left.startswith(line := line.strip()):  # The last line may go on past the text.
            lines += [left] * bool(left)
            break
        lines, left = lines + [line] * bool(line), left[len(line) :].lstrip()
    is_one_sentence = [bool(_SENTENCE_END.search(line)) for line in reversed(lines)][:2] == [
        True,
        False,
    ]
    if len(lines) < 2 or (is_one_sentence and lines[-1][0].islower()):
        return
    is_short = all(len(line) < _SHORT_LINE and line[-1] not in ",;:" for line in lines[:-1])
    are_sentences = all(_SENTENCE_END.search(line) and len(line) < 70 for line in lines)
    openings = {re.sub(r"^(?:an|the)$|^\d+[.)]$", "a", line.split()[0].lower()) for line in lines}
    if (
        is_short
        or are_sentences
        or (len(openings) == 1 and lines[0][0].isupper() == lines[1][0].isupper())
    ):
        in_brackets = isinstance(node.trail[-1], int) and "- " not in node.location.source
        fix = "Put a comma at the end of each line." if in_brackets else _DASHES
        yield node.warning(
            f"these {len(lines)} lines are read as one text: '{shorten(node.value, 40)}'", fix
        )


def _without_brackets(node: Node, fix: str = "") -> Iterator[Problem]:
    outside_tags = re.sub(r"#[^#\s]+#|\[[^\]]*\]|\{[^}]*\}", "#", node.value)
    for mark in (r" ?\| ?", " / ", "; ?", ", ", "[、，]"):
        items = re.split(mark, outside_tags)
        least = 2 if "|" in mark or all(re.fullmatch("[a-z]+", item) for item in items) else 3
        bare = [re.sub(r"^(?:an?|the) ", "", item) for item in items]
        are_terms = all(0 < len(item.split()) <= 3 and "#" not in item for item in bare)
        is_prose = bool(_SENTENCE_END.search(outside_tags) or _JOINING_WORDS.search(" ".join(bare)))
        is_prose |= bool(fix) and mark == ", " and node.value[0].isupper()  # Paris, Texas
        if len(items) >= least and ("|" in mark or (are_terms and not is_prose)):
            listed = shorten(", ".join(re.split(mark, node.value)).strip("()"))
            fix = f"{fix or f'For a list, write [{listed}].'} {_IF_ONE}"
            yield node.warning("this is read as one text, not as a list of options", fix)
            return


def _in_brackets(items: list[Node]) -> Iterator[Problem]:
    bare = [item for item in items if _is_unquoted(item)]
    for item in bare:
        text = item.value
        if text.count("“") > text.count("”") or (text[0] == "‘" and "’" not in text):
            fix = 'Type straight quotes, "like these", around an option that holds a comma.'
            yield item.warning(
                "curly quotes are not quotes to YAML, so a comma splits this option", fix
            )
            return
        if (
            re.search("[、，]", text)
            and (len(items) == 1 or len(text) < 12)
            and not _SENTENCE_END.search(text)
        ):
            fix = f"Write: {shorten(re.sub('[、，] ?', ', ', text))}. {_IF_ONE}"
            yield item.warning("only the narrow comma separates options, so this is one text", fix)
    wrapped = [re.fullmatch(r"[“‘](.*[^.!?,…—])[”’]", item.value) for item in bare]
    if len(bare) == len(items) and wrapped and all(wrapped):
        yield _curly(bare[0], bare[0].value[1:-1])
    if len(items) == 1 == len(bare) and re.fullmatch(r"\w+(?: \w+){2,}", text := bare[0].value):
        is_even = text.islower() or (text.istitle() and text.count(" ") > 2)
        if is_even and not _JOINING_WORDS.search(text) and text in bare[0].location.source:
            fix = f"Write [{shorten(text.replace(' ', ', '))}]. {_IF_ONE}"
            yield bare[0].warning("this list has only one option", fix)
    if len(items) == 1 == len(bare) and re.search(r"[;|]| / ", bare[0].value):
        yield from _without_brackets(bare[0])
    is_spaced = any(", " in _source(item, len(item.value) + 2)[len(item.value) :] for item in bare)
    for first, second in zip(items, items[1:], strict=False):
        if first in bare and second in bare:
            yield from _split_at_a_comma(first, second, is_spaced)


def _split_at_a_comma(first: Node, second: Node, is_spaced: bool) -> Iterator[Problem]:
    one, other = first.value, second.value
    whole = _source(first, len(one) + len(other) + 2).rstrip(",] \n")
    is_tight = whole.startswith(f"{one},{other}")
    is_figure = (
        is_tight and re.search(r"(?<![\d.])[1-9]\d{0,2}$", one) and re.match(r"\d{3}(?!\d)", other)
    )
    is_sentence = (
        not _SENTENCE_END.search(one)
        and one[0].isupper()
        and re.match(r"[a-z]|I\b|#\w+#[.!?]$", other)
        and _SENTENCE_END.search(other)
    )
    if (is_figure and (is_spaced or other[0] == "0")) or (is_sentence and "\n" not in whole):
        message = (
            f"a comma splits this into two options, '{shorten(one, 25)}' and '{shorten(other, 25)}'"
        )
        yield first.warning(message, f"If it is one, put it in quotes: {in_quotes(shorten(whole))}")
