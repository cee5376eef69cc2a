"""Reads prose as people have it into sentences of words, and tells whether one is well formed."""

import re

from narrative.kinds.learned.sentences import split_sentences

_UNSPACED = "[\u0e00-\u0eff\u1000-\u109f\u1780-\u17ff\u3040-\u30ff\u3400-\u9fff]"
_MARKS = (
    r"\u0e31\u0e34-\u0e3a\u0e47-\u0e4e\u0eb1\u0eb4-\u0ebc\u0ec8-\u0ecd\u102b-\u103e\u17b6-\u17d3"
)
_CHARACTER = rf"[A-Za-z0-9]+|\S[{_MARKS}]*"
_GUTENBERG = r"(?im)^\W*{} OF (?:THE |THIS )?PROJECT GUTENBERG.*$"
_SPELT = "one|two|three|four|five|six|seven|eight|nine|ten|eleven|twelve|first|second|third|last"
_NUMBER = rf"(?:[IVXLC]+|\d+|(?i:(?:the )?(?:{_SPELT}|\w+teen|\w+ty(?:-\w+)?)))"
_TITLE = r"[A-Z].{0,60}[^\W_] *$"
_HEADING = (
    rf"(?m)^[ #]*(?:(?:CHAPTER|Chapter|BOOK|PART|VOLUME) {_NUMBER}"
    rf"(?:[.:]? *$(?:\n *{_TITLE}(?=\n\n))?|(?:[.:]| *[-—–]).{{0,70}}$| [^a-z\n]+$)"
    rf"|[IVX]+\. +{_TITLE}(?=\n *(?:\n|[IVX]+\.))|CONTENTS\.? *$)"
)
_PAIRS = "()", "[]", "“”", "«»", "「」", "『』", "（）"
_ELIDED = r"(?i:tis|twas|twere|twill|em|un|n|cause|til|\d\ds?)\b"


def is_typed_in_place(written: str) -> bool:
    """Whether it is prose, and so not the name of a file."""
    return (
        "\n" in written.strip()
        or re.search(r"(?: .*[.!?…]|[。！？]|(?: \w+){6})[\"'”’」]?$", written.strip()) is not None
    )


def is_unspaced(text: str) -> bool:
    """As Chinese, Japanese and Thai are, in which each character counts as a word."""
    sample = text[len(text) // 2 :][:2_000]
    return not sample.isascii() and len(re.findall(_UNSPACED, sample)) * 2 > len(sample)


def characters(text: str) -> list[str]:
    return re.findall(_CHARACTER, text)


def _without_wrapping(text: str) -> str:
    """Less chapter headings, and all that Project Gutenberg adds to a book."""
    is_gutenberg = "GUTENBERG" in text.upper()
    start = is_gutenberg and re.search(_GUTENBERG.format("START"), text)
    text = text[start.end() :] if start else text
    if is_gutenberg:
        text = re.split(_GUTENBERG.format("END"), text)[0]
    text = re.sub(_HEADING, "", text)
    if start:
        text = re.sub(
            r"\[(?:Illustration|Footnote|Sidenote|Transcriber)[^\]]*\]|\[\d+\]|_", "", text
        )
        titles = r"\s*(?:(?:Produced|E-text prepared) by (?s:.*)|[^a-z]*|.{0,60}[^\W_] *)\s*"
        text = "\n\n".join(
            part for part in re.split(r"\n\s*\n", text) if not re.fullmatch(titles, part)
        )
    return text


def sentences_in(text: str) -> list[list[str]]:
    text = _without_wrapping(text)
    if is_unspaced(text):
        has_stops = re.search("[。！？။។]", text)
        sentence = (
            r"(?:「[^「」]{0,300}」(?=[とっ])|[^。！？!?။។])+[。！？!?။។]*[」』”）]*"
            if has_stops
            else r"\S+"
        )
        found = (one for block in re.split(r"\n\s*\n", text) for one in re.findall(sentence, block))
        return [words for one in found if (words := characters(one))]
    lines = [line.strip() for line in text.split("\n") if line.strip()]
    # Verse, titles and posts come one to a line, with no full stop to end them.
    is_line_based = len(re.findall(r"[.!?](?:\W|$)", text)) * 4 < len(lines)
    blocks = lines if is_line_based else re.split(r"\n\s*\n", text)
    cut = (split_sentences(" ".join(block.split())) for block in blocks)
    return [sentence.split() for sentences in cut for sentence in sentences if sentence.strip()]


def bare(words: list[str]) -> str:
    """Other capitals or punctuation do not make a copy any less of one."""
    return " ".join([word.strip(".,;:!?\"'“”‘’()").lower() for word in words])


def is_balanced(text: str) -> bool:
    if "„" in text and "„" in (text := re.sub("„[^„“”]*[“”]", "", text)):
        return False
    if not all(
        text.count(a) == text.count(b) and text.find(a) <= text.find(b)
        for a, b in map(tuple, _PAIRS)
    ):
        return False
    return len(re.findall(r'(?<!\S)"', text)) * 2 == text.count('"') and _single_quotes_pair(text)


def _single_quotes_pair(text: str) -> bool:
    """After a letter, a mark may as well be an apostrophe, as in the boys' hats."""
    is_open = may_be_open = False
    marks = rf"(?P<opens>‘|(?<![^\s(\"“])'(?!{_ELIDED})(?=\w))|(?P<closes>[.,;:!?…—-])?['’](?!\w)"
    for found in re.finditer(marks, text):
        if is_open if found["opens"] else found["closes"] and not may_be_open:
            return False
        is_open = bool(found["opens"])
        may_be_open = is_open or (may_be_open and not found["closes"])
    return not is_open
