"""What every language has, from CLDR, and the interface through which one adds agreement."""

import re
from collections.abc import Collection, Iterable, Iterator, Sequence
from contextlib import suppress
from datetime import date
from decimal import Decimal
from functools import cache, cached_property
from importlib import import_module
from typing import Any

from narrative.errors import NarrativeError, did_you_mean
from narrative.locales.words import NounPhrase, Phrase, Word

# Where a stretch of a text starts and ends, and what takes its place.
Edit = tuple[int, int, str]
BUILT_IN = {
    "fr": "narrative.locales.french:French",
    "es": "narrative.locales.spanish:Spanish",
    "de": "narrative.locales.german:German",
}
_CLASSES = "zero", "one", "two", "few", "many", "other"
_GENDERS = {"m": "masculine", "f": "feminine", "n": "neuter"}


class Language:
    """A language. This class serves any in CLDR, and a subclass adds the agreement of one."""

    inflects = False
    """Whether it has `phrase` and `adjective`, and so `.with`, `.s`, `.a` and `.the`."""
    cases: Sequence[str] = ()
    """The cases that `.a`, `.the` and `.case` take. The first is the usual one."""
    abbreviations: Collection[str] = ()
    """Words, in small letters, whose full stop ends no sentence."""

    def __init__(self, code: str) -> None:
        self.code, self.base = code, code.partition("_")[0]
        self.is_english = self.base == "en"

    def phrase(self, parts: NounPhrase) -> str:
        """The whole noun phrase. For a form that cannot be known, it calls `Word.guess`."""
        raise NotImplementedError

    def adjective(self, word: Word, gender: str, is_plural: bool) -> str:
        """The adjective as it stands after "is", for a noun of that gender and number."""
        raise NotImplementedError

    def joins(self, text: str, articled: Collection[str]) -> Iterator[Edit]:
        """The elisions and contractions that it cannot do without, in order and not overlapping.

        `articled` holds what `.a` and `.the` have made. It is asked again after any edit.
        """
        return iter(())

    def edits(self, text: str, articled: Collection[str]) -> Iterator[Edit]:
        """For `tidy`: the `joins`, and its spacing too. Markup in the text is blanked out."""
        return self.joins(text, articled)

    def joined(self, pieces: Iterable[str], articled: Collection[str]) -> str:
        """With the `joins` where two pieces meet, and nowhere else."""
        text = ""
        for piece in pieces:
            ending = "".join(re.findall(r"(?<!\S)(?:\S+ )?\S+ ?\Z", text[-40:])[:1])
            text, seam, rest = text[: len(text) - len(ending)], len(ending), ending + piece
            for _ in range(2 if ending else 0):
                edits = [edit for edit in self.joins(rest[:200], articled) if edit[0] <= seam]
                for start, end, new in reversed(edits):
                    rest = rest[:start] + new + rest[end:]
            text += rest
        return text

    @cached_property
    def locale(self) -> Any:
        from babel import Locale

        return Locale.parse(self.code)

    @property
    def name(self) -> str:
        return str(self.locale.get_language_name("en") or self.code)

    def upper(self, text: str) -> str:
        return (text.replace("i", "İ") if self.base in ("tr", "az") else text).upper()

    def lower(self, text: str) -> str:
        return (text.translate({73: "ı", 304: "i"}) if self.base in ("tr", "az") else text).lower()

    def initial(self, word: str) -> str:
        """The word with its capital."""
        if self.base == "nl" and word.startswith("ij"):
            return f"IJ{word[2:]}"
        return (self.upper(word[:1]) if word[:1] == "i" else word[:1].title()) + word[1:]

    @cached_property
    def classes(self) -> list[str]:
        """The plural classes of ordinary counts, in the order in which `.count` takes forms."""
        found = set(map(self.locale.plural_form, range(200)))
        return [name for name in _CLASSES if name in found]

    def form_for(self, amount: Decimal, given: int) -> int:
        """Which of so many forms goes with an amount. One more than usual is for fractions."""
        wanted, classes = self.locale.plural_form(amount), self.classes
        if wanted in classes:
            return min(classes.index(wanted), given - 1)
        return 1 if given == len(classes) > 2 and "other" not in classes else given - 1

    def number(self, amount: Decimal, *, is_grouped: bool = True) -> str:
        """With as many decimal places as it has."""
        from babel.numbers import format_decimal

        places = max(-int(amount.as_tuple().exponent), 0)
        whole = self.locale.decimal_formats[None].pattern.partition(".")[0] if is_grouped else "0"
        return str(format_decimal(amount, whole + "." * bool(places) + "0" * places, self.locale))

    def formatted(self, digits: str, style: str) -> str:
        """In one of the formats of the `number` generator."""
        amount = Decimal(digits)
        if style in ("words", "ordinal") and not amount % 1:
            text = self.words(int(amount), is_ordinal=style == "ordinal") or digits
        elif re.match(r"-?0\d", digits):
            text = digits
        else:
            text = self.number(amount, is_grouped="," in style)
        return Phrase(text).having(amount=None if style == "ordinal" else amount)

    def date(self, day: date, form: str) -> str:
        from babel.dates import format_date

        return str(format_date(day, form, self.locale))

    def listed(self, items: Sequence[str], style: str = "standard") -> str:
        from babel.lists import format_list

        return str(format_list(items, style, self.locale))  # type: ignore[arg-type]

    @cached_property
    def _speller(self) -> Any:
        from unicode_rbnf import RbnfEngine

        known = RbnfEngine.get_supported_languages()
        code = next((code for code in (self.code, self.base) if code in known), None)
        return code and RbnfEngine.for_language(code)

    def words(self, number: int, gender: str = "", *, is_ordinal: bool = False) -> str | None:
        """A whole number in words, for a noun of that gender. None if CLDR cannot spell it."""
        from unicode_rbnf.engine import RbnfError

        kind = f"spellout-{'ordinal' if is_ordinal else 'cardinal'}"
        usual = [f"{kind}-masculine", kind] if is_ordinal else ["spellout-numbering"]
        for name in [f"{kind}-{_GENDERS.get(gender)}", *usual] if self._speller else ():
            if name in self._speller.rulesets:
                with suppress(RbnfError):
                    return (
                        str(self._speller.format_number(number, ruleset_names=[name]).text) or None
                    )
        return None


@cache
def language_for(written: str) -> Language:
    """By a code such as fr, pt-BR or zh_Hant."""
    try:
        from babel import Locale, UnknownLocaleError
    except ImportError:
        fix = "In a frozen game, add: import babel.dates, babel.lists, babel.numbers, unicode_rbnf"
        raise NarrativeError("languages need Babel, which is not here", fix=fix) from None
    try:
        code = str(Locale.parse(written.strip().replace("-", "_")))
    except (UnknownLocaleError, ValueError):
        names = {name.lower(): code for code, name in Locale("en").languages.items()}
        fix = did_you_mean(written.lower(), names, "Use a code such as fr, de or pt-BR.")
        if named := re.search("'(.+)'", fix):
            fix = f"Write {names[named[1]]}, which is its code."
        raise NarrativeError(
            f"'{written}' is not the code of a language that is known here", fix=fix
        ) from None
    module, _, name = _implementation(code).partition(":")
    kind: type[Language] = getattr(import_module(module), name) if module else Language
    return kind(code)


def _implementation(code: str) -> str:
    if (base := code.partition("_")[0]) in BUILT_IN:
        return BUILT_IN[base]
    with suppress(ImportError):  # An export to the web has no plug-ins, nor the means to find any.
        from importlib.metadata import entry_points

        found = {entry.name: entry.value for entry in entry_points(group="narrative.languages")}
        return found.get(code) or found.get(base, "")
    return ""
