"""The base English modifiers of tracery.js, mistakes included, for exact mode."""

import re
from collections.abc import Callable

from narrative.engine.limits.overflow import TooLong
from narrative.engine.runtime.values import join_surrogates


def _units(text: str) -> str:
    """JavaScript indexes UTF-16 units, so a character beyond them counts as two."""
    if text.isascii():
        return text
    data = memoryview(text.encode("utf-16-le", "surrogatepass")).cast("H")
    return "".join(map(chr, data))


def _is_vowel(char: str) -> bool:
    return char.lower() in ("a", "e", "i", "o", "u")


def _capitalize(text: str) -> str:
    return text if text[:1] > "\uffff" else text[:1].upper() + text[1:]


def _capitalize_all(text: str) -> str:
    return re.sub(r"(?<![a-zA-Z0-9])[a-z]", lambda match: match[0].upper(), text)


def _article(text: str) -> str:
    head = _units(text[:3])
    says_you = head[:1].lower() == "u" and head[2:3].lower() == "i"
    return ("an " if _is_vowel(head[:1]) and not says_you else "a ") + text


def _plural(text: str) -> str:
    if text.endswith("y") and not _is_vowel(text[-2:-1]):
        return text[:-1] + "ies"
    return text + ("es" if text.endswith(("s", "h", "x")) else "s")


def _first_plural(text: str) -> str:
    first, _, rest = text.partition(" ")
    return f"{_plural(first)} {rest}"


def _past(text: str) -> str:
    if text.endswith("y") and not _is_vowel(text[-2:-1]):
        return text[:-1] + "ied"
    return text + ("d" if text.endswith(("e", "y")) else "ed")


def exact_modifiers(most_characters: int) -> dict[str, Callable[..., str]]:
    def replace(text: str, old: str = "", new: str = "undefined", *_: str) -> str:
        text, size = _units(text), 0

        def substitute(match: re.Match[str]) -> str:
            nonlocal size
            signs = {"&": slice(*match.span())}
            signs |= {"`": slice(match.start()), "'": slice(match.end(), None)}
            result = re.sub(r"\$([$&`'])", lambda s: "$" if s[1] == "$" else text[signs[s[1]]], new)
            size += len(result)
            if size > most_characters:
                raise TooLong
            return result

        return join_surrogates(re.sub(re.escape(_units(old)), substitute, text))

    return {
        "replace": replace,
        "capitalize": lambda text, *_: _capitalize(text),
        "capitalizeAll": lambda text, *_: _capitalize_all(text),
        "a": lambda text, *_: _article(text),
        "s": lambda text, *_: _plural(text),
        "firstS": lambda text, *_: _first_plural(text),
        "ed": lambda text, *_: _past(text),
        # Its table of modifiers is a JavaScript object, so it inherits these.
        "toString": lambda *_: "[object Undefined]",
        "constructor": lambda text, *_: text,
    }
