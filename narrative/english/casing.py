"""Capital letters. Nothing here ever lowers a letter that was typed as a capital."""

import re

from narrative.english.words import Token, gap_between, is_word, replace_word, tokens, word_set

_SMALL_WORDS = word_set("""
    a an and as at but by en for from in into nor of on onto or per the to via vs with
""")
_INLINE_TAGS = r"(?:</?(?:b|em|i|span|strong|u)\b[^<>]*>)+"


def capitalize(text: str) -> str:
    if text[:1].isupper():
        return text
    if text.partition(" ")[0].isalpha():  # The usual case, and a hot one.
        return text[0].title() + text[1:]
    first = next(tokens(text), None)
    if first is None or not is_word(first) or _is_command(first):
        return text
    return replace_word(first, _raise_first_letter(first[0]))


def capitalize_all(text: str) -> str:
    return _capitalize_words(text, frozenset())


def title_case(text: str) -> str:
    return _capitalize_words(text, _SMALL_WORDS)


def _is_command(word: Token) -> bool:
    """Whether a sign makes it a command, an option or a file's ending: !help, /me, --all, .com."""
    before = word.string[max(word.start() - 3, 0) : word.start()]
    return re.search(r"(?:^|\s)(?:[!/\\.$%+?]|--)$", before) is not None


def _raise_first_letter(word: str) -> str:
    # Unlike upper(), title() turns the ligature ﬁ into Fi and leaves Georgian alone.
    return word[0].title() + word[1:]


def _capitalize_words(text: str, small_words: frozenset[str]) -> str:
    words = list(tokens(text))
    pieces = []
    copied = 0
    for index, word in enumerate(words):
        gap = gap_between(words[index - 1], word) if index else ""
        if not is_word(word) or _is_command(word) or _continues_word(word, gap):
            continue
        is_inside = 0 < index < len(words) - 1 and not re.search("[:.!?—\n]", gap)
        if not (is_inside and word[0] in small_words):
            pieces += [text[copied : word.start()], _capitalize_word(word[0])]
            copied = word.end()
    return "".join(pieces) + text[copied:]


def _continues_word(word: Token, gap: str) -> bool:
    """Whether only markup or a bracket splits this from the word before: <b>B</b>old, cat(s)."""
    if word[0] == "s" and gap.endswith(("(", "'", "’")) and " " not in gap:
        return True
    return gap.startswith("<") and re.fullmatch(_INLINE_TAGS, gap) is not None


def _capitalize_word(word: str) -> str:
    if len(word) > 4 and word[0] in "odOD" and word[1] in "'’":
        return word[:2].upper() + _raise_first_letter(word[2:])  # O'Brien, D'Artagnan
    return _raise_first_letter(word)
