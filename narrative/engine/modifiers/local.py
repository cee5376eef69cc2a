"""The modifiers of a file that names its language."""

import re
from collections.abc import Callable, Mapping
from datetime import date
from decimal import Decimal
from typing import Any

from narrative.engine.modifiers.table import Modifier
from narrative.engine.modifiers.tidy import Tidier
from narrative.engine.runtime.run import Run
from narrative.engine.runtime.values import MISSING, SEQUENCES, Record, Shown
from narrative.english.casing import capitalize
from narrative.errors import did_you_mean, shorten
from narrative.language.tree import Malformed
from narrative.locales.language import Language
from narrative.locales.words import (
    FORMS,
    Doubt,
    NounPhrase,
    Phrase,
    Word,
    read_gender,
    rejoined,
    split_forms,
)
from narrative.source.scalars import is_number, meaning, scalar_text

# Those that know no language, and so stay as they are.
_NEUTRAL = "replace", "comma", "mention"
_QUOTES = {
    "fr": "«\xa0{}\xa0»",
    "es": "«{}»",
    "it": "«{}»",
    "ru": "«{}»",
    "de": "„{}“",
    "pl": "„{}”",
    "ja": "「{}」",
}
Forms = Mapping[str, Mapping[str, str]]


class LocalModifiers:
    """One language's modifiers. `words` gives the forms that the settings hold, by word."""

    def __init__(self, language: Language, words: Forms, *, is_translated: bool) -> None:
        self.language, self._words, self._is_translated = language, words, is_translated

    def table(self, english: Mapping[str, Modifier]) -> dict[str, Modifier]:
        language = self.language
        table = {
            "number": Modifier(self._number),
            "date": Modifier(self._date),
            "list": Modifier(self._list),
        }
        if language.is_english:
            return {**english, **table}
        on_text: dict[str, Callable[[str], str]] = {
            "capitalize": self._capitalize,
            "capitalizeAll": lambda text: re.sub(r"\S+", lambda w: self._capitalize(w[0]), text),
            "uppercase": language.upper,
            "lowercase": language.lower,
            "inQuotes": _QUOTES.get(language.base, "“{}”").format,
        }
        table |= {name: english[name] for name in _NEUTRAL}
        table |= {name: Modifier(_on_text(call), of_text=call) for name, call in on_text.items()}
        table |= {
            "tidy": Modifier(Tidier({}, language).apply),
            "words": Modifier(self._spelt),
            "ordinal": Modifier(
                lambda run, value, *given: self._spelt(run, value, *given, is_ordinal=True)
            ),
            "count": Modifier(self._count, usage="count(one,many)", takes_words=True),
            "agree": Modifier(self._agree, usage="agree(one,many)", takes_words=True),
        }
        if language.inflects:
            table |= {
                "with": Modifier(self._with, usage="with(adjective)", takes_words=True),
                "s": Modifier(self._plural, takes_words=True),
                "a": Modifier(self._article("a"), takes_words=True),
                "the": Modifier(self._article("the"), takes_words=True),
            }
        if language.cases:
            table["case"] = Modifier(self._article(""), usage="case(dative)", takes_words=True)
        return table

    def _capitalize(self, text: str) -> str:
        made = capitalize(text)
        at = next(
            (at for at, pair in enumerate(zip(text, made, strict=False)) if len({*pair}) > 1), None
        )
        return text if at is None else text[:at] + self.language.initial(text[at:])

    def _parts(self, run: Run, value: Any, doubts: list[Doubt]) -> NounPhrase:
        """In a translation, a record's forms are another language's, so only its gender counts."""
        forms: dict[str, str] = {}
        while isinstance(value, Record | Mapping):
            names = ("gender",) if self._is_translated and not run.shows_source else FORMS
            for name in (*names, "pronouns"):
                if (given := run.consult(value, name)) not in (MISSING, None, ""):
                    forms.setdefault(name, run.written(given))
            value = run.text_field(value)
        if type(value) is Shown:
            value = str(value) if run.shows_source else value.shown
        if parts := getattr(value, "parts", None):
            noun = Word(parts.noun.text, {**forms, **parts.noun.forms}, doubts)
            adjectives = tuple(Word(word.text, word.forms, doubts) for word in parts.adjectives)
            found: NounPhrase = parts._replace(noun=noun, adjectives=adjectives)
            return found
        text, own = split_forms(run.text(value).strip())
        forms = {**self._words.get(text.lower(), {}), **forms, **own}
        if "pronouns" in forms and read_gender(forms["pronouns"]):
            forms.setdefault("gender", forms["pronouns"])
        return NounPhrase(Word(text, forms, doubts))

    def _made(self, run: Run, parts: NounPhrase) -> Phrase:
        noun = parts.noun
        is_bare = not (parts.adjectives or parts.is_plural or parts.case)
        text = (
            is_bare and noun.forms.get(parts.article) or (noun.text and self.language.phrase(parts))
        )
        if parts.article and text:
            run.articled |= {text}
        return Phrase(text).having(parts=parts, doubts=tuple(noun.doubts))

    def _with(self, run: Run, value: Any, *given: Any) -> Phrase:
        parts = self._parts(run, value, doubts := list[Doubt]())
        words = (self._parts(run, adjective, doubts).noun for adjective in rejoined(given))
        return self._made(
            run, parts._replace(adjectives=(*parts.adjectives, *(w for w in words if w.text)))
        )

    def _plural(self, run: Run, value: Any, *_: Any) -> Phrase:
        return self._made(run, self._parts(run, value, [])._replace(is_plural=True))

    def _article(self, article: str) -> Callable[..., Phrase]:
        def apply(run: Run, value: Any, case: Any = "", *_: Any) -> Phrase:
            parts = self._parts(run, value, [])
            case = self._case(run.written(case)) or parts.case
            made = self._made(run, parts._replace(article=article or parts.article, case=case))
            if number := getattr(getattr(value, "shown", value), "count_words", ""):
                noun = self._made(run, parts._replace(case=case))
                return Phrase(f"{made.removesuffix(noun)}{number}{noun}").having(doubts=made.doubts)
            return made

        return apply

    def _case(self, written: str) -> str:
        cases, start = self.language.cases, written.strip().lower().replace("akk", "acc")[:3]
        found = next((case for case in cases if case[:3] == start), "")
        if start and not found:
            fix = did_you_mean(
                written, cases, f"Use one of: {', '.join(cases)}." if cases else "Leave it out."
            )
            raise Malformed(f"{self.language.name} has no case '{shorten(written)}'", fix)
        return found

    @staticmethod
    def _amount(run: Run, value: Any) -> Decimal | None:
        if (amount := getattr(getattr(value, "shown", value), "amount", None)) is not None:
            return Decimal(amount)
        text = run.written(value).strip()
        if re.fullmatch(r"-?\d{1,60}(?:\.\d{1,60})?", text, re.ASCII):
            return Decimal(text)
        return (
            Decimal(scalar_text(meant))
            if is_number(meant := meaning(text)) and not isinstance(meant, bool)
            else None
        )

    def _number(self, run: Run, value: Any, places: str = "", *_: str) -> str:
        if (amount := self._amount(run, value)) is None:
            return run.text(value)
        amount = (
            Decimal(f"{amount:.{min(int(places), 20)}f}") if places.strip().isdecimal() else amount
        )
        return Phrase(self.language.number(amount)).having(amount=amount)

    def _spelt(
        self, run: Run, value: Any, gender: str = "", *_: str, is_ordinal: bool = False
    ) -> str:
        if (amount := self._amount(run, value)) is None or amount % 1:
            return self._number(run, value)
        text = self.language.words(int(amount), read_gender(gender), is_ordinal=is_ordinal)
        if text is None:
            message = f"{amount} cannot be spelt out in {self.language.name}"
            return Phrase(amount).having(amount=amount, doubts=(Doubt("", message, ""),))
        return Phrase(text).having(amount=None if is_ordinal else amount)

    def _date(self, run: Run, value: Any, *form: str) -> str:
        try:
            day = (
                value
                if isinstance(value, date)
                else date.fromisoformat(run.written(value).strip()[:10])
            )
        except ValueError:
            raise Malformed(
                f"'{shorten(run.text(value))}' is not a date", "Write it like 2031-12-24."
            ) from None
        try:
            return self.language.date(day, ",".join(form).strip() or "long")
        except (KeyError, AttributeError, ValueError, TypeError, NotImplementedError):
            raise Malformed(
                "this is no form of date",
                "Use short, medium, long, full or a pattern such as d MMMM.",
            ) from None

    def _list(self, run: Run, value: Any, how: str = "and", *_: str) -> str:
        if how.strip() not in ("and", "or"):
            raise Malformed(f"'.list' cannot take '{how}'", "Write .list or .list(or)")
        items = [*map(run.text, value if isinstance(value, SEQUENCES) else [value])]
        return self.language.listed(items, "or" if how.strip() == "or" else "standard")

    def _counted(self, run: Run, amount: Decimal | None, forms: tuple[Any, ...]) -> Phrase:
        """With one form in a language that inflects, the plural is made from that."""
        language, doubts, forms = self.language, list[Doubt](), (*rejoined(forms),)
        if amount is None:
            doubts.append(Doubt("", "this counts something that is not a number", ""))
        index = language.form_for(
            Decimal(2) if amount is None else amount, max(len(forms), len(language.classes))
        )
        if len(forms) == 1 and language.inflects:
            parts = self._parts(run, forms[0], doubts)
            return (
                self._made(run, parts._replace(is_plural=True))
                if index
                else Phrase(parts.noun.text if not parts.adjectives else run.text(forms[0])).having(
                    parts=parts, doubts=tuple(doubts)
                )
            )
        if len(forms) < len(language.classes):
            message = f"{language.name} needs a form for each of: {', '.join(language.classes)}"
            doubts.append(Doubt("", message, ""))
        form = forms[min(index, len(forms) - 1)]
        parts, text = self._parts(run, forms[0], doubts), split_forms(run.text(form).strip())[0]
        if index:
            parts = parts._replace(
                noun=Word(parts.noun.text, {**parts.noun.forms, "s": text}, doubts), is_plural=True
            )
        return Phrase(text).having(parts=parts, doubts=tuple(doubts))

    def _count(self, run: Run, value: Any, *forms: Any) -> Phrase:
        amount, number = self._amount(run, value), run.text(value)
        word = self._counted(run, amount, forms)
        if amount is not None and re.fullmatch(r"[\d.-]+", number):
            number = self.language.number(amount, is_grouped=abs(amount) >= 10_000)
        elif amount is not None and word.parts and not amount % 1 and not re.search(r"\d", number):
            # "Un" or "une" depends on what is counted.
            each = {self.language.words(int(amount), gender) for gender in "mf"}
            gender = (
                word.parts.noun.gender("mfn")
                if len(each) > 1 and self.language.inflects
                else read_gender(word.parts.noun.forms.get("gender", ""))
            )
            if number.lower() == (self.language.words(int(amount)) or "").lower() and gender:
                spelt = self.language.words(int(amount), gender) or number
                number = self.language.initial(spelt) if number[:1].isupper() else spelt
        space = "" if self.language.base in ("ja", "zh") else " "
        return Phrase(f"{number}{space}{word}").having(
            parts=word.parts,
            count_words=number + space,
            doubts=tuple(word.parts.noun.doubts if word.parts else ()),
        )

    def _agree(self, run: Run, value: Any, *forms: Any) -> Phrase:
        """After a number it gives the form for that many, and after a noun that of its gender."""
        if (amount := self._amount(run, value)) is not None:
            return self._counted(run, amount, forms)
        parts = self._parts(run, value, doubts := list[Doubt]())
        gender, is_plural = (
            parts.noun.gender("mfn"),
            parts.is_plural or bool(parts.noun.flag("plural")),
        )
        if len(forms) == 1 and self.language.inflects:
            text = self.language.adjective(
                self._parts(run, forms[0], doubts).noun, gender, is_plural
            )
        else:
            text = run.text(forms[min("mfn".index(gender), len(forms) - 1)]).strip()
        return Phrase(text).having(doubts=tuple(doubts))


def _on_text(function: Callable[[str], str]) -> Callable[..., str]:
    """A number or a noun stays one, so that `.words.capitalize.count()` works."""

    def apply(run: Run, value: Any, *_: Any) -> str:
        amount = getattr(getattr(value, "shown", value), "amount", None)
        text = function(run.text(value))
        return text if amount is None else Phrase(text).having(amount=amount)

    return apply
