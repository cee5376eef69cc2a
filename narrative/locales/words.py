"""A noun or an adjective with the forms that its writer gave it, and a phrase made of them."""

import re
from collections.abc import Callable, Mapping, Sequence
from typing import Any, NamedTuple, Self

from narrative.source.scalars import meaning

FORMS = (
    *("gender", "s", "plural", "a", "the", "aspirate"),
    *("weak", "genitive", "dative", "accusative"),
    *("f", "fs", "short", "before", "stem", "invariable"),
)
_GENDERS = {"m": "m", "f": "f", "n": "n", "he": "m", "she": "f", "der": "m", "die": "f", "das": "n"}
_GENDER_NAMES = {"masc": "m", "male": "m", "männ": "m", "mask": "m", "fem": "f", "fém": "f"}
_GENDER_NAMES |= {"weib": "f", "neut": "n", "säch": "n"}


def read_gender(text: str) -> str:
    """m, f, n, or "" for what names none of them."""
    text = text.strip().lower().partition("/")[0]
    named = (gender for start, gender in _GENDER_NAMES.items() if text.startswith(start))
    return _GENDERS.get(text.rstrip(".")) or next(named, "")


class Doubt(NamedTuple):
    """A form that could not be known, and what the writer can type to give it."""

    word: str
    message: str
    field: str


class Word:
    """A noun or an adjective, in its dictionary form. It may be several words long."""

    def __init__(self, text: str, forms: Mapping[str, str], doubts: list[Doubt]) -> None:
        self.text, self.forms, self.doubts = text, forms, doubts

    def flag(self, name: str) -> bool | None:
        """A form that is true or false, or None if it is not given."""
        return bool(meaning(self.forms[name])) if name in self.forms else None

    def given_form(self, gender: str, is_plural: bool, plural: Callable[[str], str]) -> str:
        """An adjective's form as its writer gave it, or as it follows from their feminine."""
        given = self.forms.get("f" * (gender == "f") + "s" * is_plural, "")
        if not given and gender == "f" and "f" in self.forms:
            return " ".join(map(plural, self.forms["f"].split(" ")))
        return given

    def guess(self, what: str, field: str, form: str) -> str:
        """Gives the form back, and has the writer asked for the `field` that holds `what`."""
        message = f"the {what} of '{self.text}' is not known"
        self.doubts.append(Doubt(self.text, message, f"{field}: {form}"))
        return form

    def gender(self, allowed: str = "mf") -> str:
        gender = read_gender(self.forms.get("gender", ""))
        return gender if gender and gender in allowed else self.guess("gender", "gender", "m")


class NounPhrase(NamedTuple):
    """A noun with all that the modifiers so far have asked of it."""

    noun: Word
    adjectives: tuple[Word, ...] = ()
    is_plural: bool = False
    article: str = ""
    """"a", "the", or "" for none."""
    case: str = ""


class Phrase(str):
    """A text that a further modifier can still take apart."""

    parts: NounPhrase | None = None
    # If it is a number in words, that number.
    amount: Any = None
    # If it is a counted noun, what stands before that.
    count_words = ""
    doubts: tuple[Doubt, ...] = ()

    def having(self, **values: Any) -> Self:
        vars(self).update(values)
        return self

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self), (str(self),), vars(self)


def like(model: str, form: str) -> str:
    """The form, with a capital if the model starts with one."""
    return form[:1].upper() + form[1:] if model[:1].isupper() else form


def pairs(text: str) -> dict[str, str]:
    """A table that is written as word:form word:form."""
    return dict(pair.split(":") for pair in text.split())


def with_forms(text: str, forms: dict[str, str]) -> str:
    return Phrase(text).having(parts=NounPhrase(Word(str(text), forms, []))) if forms else text


def split_forms(text: str) -> tuple[str, dict[str, str]]:
    """A word, and the forms in brackets after it, as in "épée {f}" or "Baum {m, s: Bäume}"."""
    found = re.search(r"\s*\{([^{}]*)\}?\s*$", text) if "{" in text else None
    items = re.split(r"[,;](?=\s*\w+\s*(?:[:,;]|$))", found[1]) if found else [""]
    first = items[0].partition(":")[0].strip()
    if not (found and (first in FORMS or (first.isalpha() and read_gender(first)))):
        return text, {}
    forms = {}
    for item in items:
        key, colon, value = (piece.strip() for piece in item.partition(":"))
        if colon:
            forms[key] = value.strip("\"'") if value[:1] == value[-1:] else value
        else:
            forms |= {"gender": key} if read_gender(key) else {key: "true"}
    return text[: found.start()], forms


def rejoined(arguments: Sequence[Any]) -> list[Any]:
    """A comma among a word's forms does not end the argument."""
    whole: list[Any] = []
    for argument in arguments:
        if whole and type(last := whole[-1]) is str and last.count("{") > last.count("}"):
            whole[-1] += f",{argument}"
        else:
            whole.append(argument)
    return whole
