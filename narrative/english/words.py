"""Find the words in a text that may also hold punctuation, markup and addresses."""

import re
import unicodedata
from collections.abc import Iterator

# Patterns stay strings so that importing is cheap; `re` compiles each on first use.
_LETTER = r"(?:[^\W_]|[\u0300-\u036f\xad]|&[A-Za-z](?:acute|grave|uml|circ|tilde|cedil|ring);?)"
_APOSTROPHE = r"(?:['’]|&(?:apos|rsquo|#39|#x27|#8217)(?!\d);?)"
# Colons with a word hard against both of them are only punctuation: 10:30:45.
_SHORTCODE = r"(?<!\w):[\w+-]{1,64}+:|(?<!\d):[\w+-]{1,64}+:(?!\w)"
# Without its semicolon, only the name tells an entity from the end of "rock&roll".
_OPEN_ENTITY = (
    r"&(?:nbsp|quot|#\d+|#x[\da-fA-F]+"
    r"|(?:apos|bull|cent|copy|deg|euro|gt|hearts|hellip|lt|middot|[mn]dash|pound|[lr][ads]quo"
    r"|reg|shy|times|trade|yen)\b)"
)
_TOKEN = (
    r"</?[A-Za-z!#][^<>]*>|\[(?:/\w+|\w+ ?\w*=[^\[\]]*)\]"
    r"|\[(?P<bb>\w+)\](?=[\s\S]{0,999}?\[/(?P=bb)\])"
    r"|\]\([^\s()]+\)|\{(?:img|svg)\b[^{}]*\}"
    # Addresses, handles, hashtags, Tracery's ((missing symbol)) marker, emoji and "and".
    r"|(?P<verbatim>(?:[a-z]{2,10}://|www\.)[^\s<]+|[\w.+-]{1,64}+@\w[\w.-]*|[@#]\w+"
    rf"|\(\([^()\s]+\)\)|{_SHORTCODE}|&amp\b;?)"
    rf"|(?P<word>(?:[A-Z]\.){{2,}}|{_LETTER}+(?:{_APOSTROPHE}{_LETTER}+)*)"
    rf"|&#?\w+;|{_OPEN_ENTITY}"
)

Token = re.Match[str]


def word_set(words: str) -> frozenset[str]:
    return frozenset(words.split())


def word_tuple(words: str) -> tuple[str, ...]:
    """A list of beginnings or endings, ready for `startswith` or `endswith`."""
    return tuple(words.split())


def word_map(pairs: str) -> dict[str, str]:
    """Read pairs written as `child:children`."""
    return dict(pair.split(":") for pair in pairs.split())


def tokens(text: str) -> Iterator[Token]:
    """Everything a reader would say aloud: words, and addresses that must stay as typed."""
    return (token for token in re.finditer(_TOKEN, text) if token.lastgroup in ("word", "verbatim"))


def is_word(token: Token) -> bool:
    return token.lastgroup == "word"


def find_words(text: str) -> list[Token]:
    return [token for token in tokens(text) if is_word(token)]


def gap_between(left: Token, right: Token) -> str:
    return left.string[left.end() : right.start()]


def replace_word(word: Token, replacement: str) -> str:
    """The whole text that `word` was found in, with that word replaced."""
    return word.string[: word.start()] + replacement + word.string[word.end() :]


def lookup_key(word: str) -> str:
    return word.lower().replace("’", "'")


def is_latin(word: str) -> bool:
    """Whether the word ends in a way that can take an English suffix."""
    last = word[-1]
    return last.isascii() or (
        unicodedata.name(last, "").startswith(("LATIN", "COMBINING"))
        and any(unicodedata.name(letter, "").startswith("LATIN") for letter in word)
    )
