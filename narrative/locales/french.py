"""French: plurals, the forms and places of adjectives, elision and contraction."""

import re
from collections.abc import Collection, Iterator
from datetime import date

from narrative.locales.french_lexicon import (
    ASPIRATE,
    BEFORE,
    BEFORE_A_VOWEL,
    FEMININES,
    FIXED_FIRST_PARTS,
    INVARIABLE,
    MUTE,
    NOUNS_LIKE_INFINITIVES,
    PLAIN_PLURALS,
    PLURALS,
    TEUSE,
)
from narrative.locales.language import Edit, Language
from narrative.locales.words import NounPhrase, Word, like

_LINKS = frozenset(
    "à au aux avec chez contre de des du en par pour sans sous sur comme dans".split()
)
_ADVERBS = frozenset(
    "assez bien fort mal moins peu plus presque si tout très trop non déjà".split()
)
_FEMININE_ENDINGS = (
    ("([ea]|[^é]o|um)$", r"\1"),
    ("û$", "ue"),
    ("eux$", "euse"),
    ("(érieur|meilleur|majeur|mineur|prieur)$", r"\1e"),
    ("teur$", "trice"),
    ("eur$", "euse"),
    ("er$", "ère"),
    ("([^e]i|eu|au|ï)f$", r"\1ve"),
    ("(?:(?<=e)[lt]|(?<=ei)l|(?<=[^e]e)n|(?<=o)n)$", r"\g<0>\g<0>e"),
    ("eau$", "elle"),
    ("gu$", "guë"),
    ("$", "e"),
)
_NARROW, _FIRM = "\u202f", "\xa0"
_GAP = "[ \x01]*"
_PRONOUN_OR_INFINITIVE = (
    r"(?:lui|leur|y|en|bien|mieux|\w*(?:er|ir|ire|dre|ttre|[aoî]tre|vre|pre|ure|ncre))\b"
)


def starts_with_a_vowel(text: str) -> bool:
    """By its sound, so that an aspirate h is no vowel."""
    word = "".join(re.findall(r"^[\W_]*(\w*)", text)).lower()
    if word.startswith("h"):
        return word.startswith(MUTE) or not word.startswith(ASPIRATE)
    if word.startswith("y"):
        return word in ("y", "yeux", "yeuse") or word[1:2] not in tuple("aeiouéè")
    is_blocked = re.fullmatch(r"onz(?:e|ièmes?)|oui|ouistitis?|ulul\w+|uhlans?|iotas?", word)
    return word[:1] in tuple("aàâäeéèêëiîïoôöuùûüœæ") and not is_blocked


def _plural(word: str) -> str:
    lowered = word.lower()
    if lowered in PLURALS:
        return like(word, PLURALS[lowered])
    if re.search(r"[sxz\W\d]$", lowered) or (word.isupper() and len(word) > 1):
        return word
    if lowered in PLAIN_PLURALS or not re.search("(?:au|eu|œu|al)$", lowered):
        return f"{word}s"
    return f"{word[:-2]}aux" if lowered.endswith("al") else f"{word}x"


def _feminine(word: str) -> str:
    lowered = word.lower()
    if lowered in FEMININES:
        return like(word, FEMININES[lowered])
    if lowered in TEUSE:
        return f"{word[:-1]}se"
    ending, form = next(rule for rule in _FEMININE_ENDINGS if re.search(rule[0], lowered))
    return re.sub(ending, form, word, count=1)


def _head(words: list[str]) -> int:
    """How many words come before a complement, such as "de fer"."""
    links = (
        at for at, word in enumerate(words) if at and (word in _LINKS or re.match("d['’]", word))
    )
    return next(links, len(words))


class French(Language):
    """French, with the traditional spellings."""

    inflects = True
    abbreviations = frozenset("av boul cf chap env etc ex mlle mme mm p st ste vol".split())

    def date(self, day: date, form: str) -> str:
        return re.sub(r"(?<![\d/])1(?= [^\W\d])", "1er", super().date(day, form))

    def _noun(self, noun: Word, is_plural: bool) -> str:
        if not is_plural or noun.flag("plural") or noun.flag("invariable"):
            return noun.text
        if "s" in noun.forms:
            return noun.forms["s"]
        words = noun.text.split(" ")
        words[0] = {short: whole for whole, short in BEFORE_A_VOWEL.items()}.get(words[0], words[0])
        head = _head(words)
        made = [
            word if (word in _ADVERBS and head > 1) or word == "et" else self._compound(word)
            for word in words[:head]
        ]
        plural = " ".join([*made, *words[head:]])
        first, *rest = words[0].lower().split("-")
        is_unsure = len(rest) > 0 and rest[0] not in _LINKS and not self._is_known_compound(first)
        # Two words after a noun may be one colour, as in "robe bleu clair".
        is_unsure |= (
            head > 2 + (first in BEFORE or first in FEMININES.values()) and "et" not in words
        )
        return noun.guess("plural", "s", plural) if is_unsure else plural

    @staticmethod
    def _is_known_compound(first: str) -> bool:
        return first in BEFORE or first in FEMININES.values() or FIXED_FIRST_PARTS.get(first, False)

    @staticmethod
    def _compound(word: str) -> str:
        first, *rest = word.split("-")
        if not rest or rest[0] in _LINKS or re.match("d['’]", rest[0]):
            return "-".join([_plural(first), *rest])
        if first.lower() in FIXED_FIRST_PARTS:
            return "-".join([first, *rest[:-1], _plural(rest[-1])])
        return "-".join(map(_plural, [first, *rest]))

    def adjective(self, word: Word, gender: str, is_plural: bool) -> str:
        forms, is_feminine = word.forms, gender == "f"
        if given := word.given_form(gender, is_plural, _plural):
            return given
        words = word.text.split(" ")
        first = next(
            (at for at, w in enumerate(words[:-1]) if w not in _ADVERBS and not w.endswith("ment")),
            len(words) - 1,
        )
        head = words[first : _head(words)]
        # A colour of two words, such as "bleu nuit", never changes, and nor does "de bois".
        is_fixed = (
            words[0] in _LINKS
            or (len(head) > 1 and "et" not in head)
            or re.match("d['’]", words[0])
        )
        if is_fixed or (
            word.flag("invariable") if "invariable" in forms else word.text.lower() in INVARIABLE
        ):
            return word.text
        for at in range(first, first + len(head)):
            if words[at] != "et":
                start, hyphen, last = words[at].rpartition("-")
                last = _feminine(last) if is_feminine else last
                words[at] = start + hyphen + (_plural(last) if is_plural else last)
        return " ".join(words)

    def phrase(self, parts: NounPhrase) -> str:
        noun, is_plural = parts.noun, parts.is_plural or bool(parts.noun.flag("plural"))
        needs_gender = parts.adjectives or (parts.article and not is_plural)
        gender = noun.gender() if needs_gender else "m"
        text, is_aspirate = self._noun(noun, is_plural), noun.flag("aspirate")
        is_vowel = starts_with_a_vowel(text) if is_aspirate is None else not is_aspirate
        before = [word for word in parts.adjectives if self._goes_before(word)]
        after = [self.adjective(w, gender, is_plural) for w in parts.adjectives if w not in before]
        for word in reversed(before):
            form = self.adjective(word, gender, is_plural)
            if is_vowel and gender == "m" and not is_plural:
                *adverbs, last = form.split(" ")
                form = word.forms.get("short") or " ".join(
                    [*adverbs, BEFORE_A_VOWEL.get(last, last)]
                )
            text = f"{form} {text}"
            is_vowel = (
                starts_with_a_vowel(form)
                if word.flag("aspirate") is None
                else not word.flag("aspirate")
            )
        text = f"{text} {self.listed(after)}" if after else text
        if parts.article == "the":
            return (
                "les " if is_plural else "l'" if is_vowel else "la " if gender == "f" else "le "
            ) + text
        if parts.article and is_plural:
            return ("des " if not before else "d'" if is_vowel else "de ") + text
        return f"{'une' if gender == 'f' else 'un'} {text}" if parts.article else text

    @staticmethod
    def _goes_before(word: Word) -> bool:
        *adverbs, last = word.text.lower().split(" ")
        is_usual = (last in BEFORE or last.endswith("ième")) and _ADVERBS.issuperset(adverbs)
        return is_usual if word.flag("before") is None else bool(word.flag("before"))

    def joins(self, text: str, articled: Collection[str]) -> Iterator[Edit]:
        return iter([*_contractions(text, articled)] or _elisions(text, articled))

    def edits(self, text: str, articled: Collection[str]) -> Iterator[Edit]:
        return iter([*self.joins(text, articled)] or self._spacing(text))

    def _spacing(self, text: str) -> Iterator[Edit]:
        """Canada puts no space before ; ! or ?."""
        marks = r"(?<=[\w)»”…\x02.])( ?)(?=([;!?]+|:)(?:[\s\x01»\"”)]|$))"
        marks += r"|(?<=«)( ?)(?=\S)|(?<=\S)( ?)(?=»)"
        for found in re.finditer(marks, text):
            is_narrow = found[2] and found[2] != ":"
            space = _FIRM if not is_narrow else "" if self.code.endswith("CA") else _NARROW
            if found[0] != space:
                yield *found.span(), space


def _contractions(text: str, articled: Collection[str]) -> Iterator[Edit]:
    pattern = (
        rf"(?<![\w-])(?:([Dd]e|[àÀ]) ({_GAP})(les?) |([Dd]e) ({_GAP})(?:des? |d')(?=[\w\x01]))"
    )
    for found in re.finditer(pattern, text):
        if found[4]:  # "Beaucoup de des arbres", from the plural of `.a`.
            if text.startswith(tuple(articled), found.end(5)):
                yield found.end(5), found.end(), ""
            continue
        rest = text[found.end() : found.end() + 40].lstrip("\x01")
        is_made = text.startswith(tuple(articled), found.start(3))
        word = "".join(re.findall(r"^\w+", rest))
        # In "il essaie de le voir", le is no article.
        is_pronoun = re.match(
            _PRONOUN_OR_INFINITIVE, rest
        ) and not NOUNS_LIKE_INFINITIVES.fullmatch(word)
        if is_made or not (is_pronoun or (found[3] == "le" and starts_with_a_vowel(rest))):
            forms = ("du", "des") if len(found[1]) == 2 else ("au", "aux")
            yield found.start(), found.end(1), like(found[1], forms[found[3] == "les"])
            yield found.start(3), found.end(), ""


def _elisions(text: str, articled: Collection[str]) -> Iterator[Edit]:
    short = "[ldjmtsnc]e|la|si|(?:jus|lors|puis)?que|[mts]a"
    for found in re.finditer(rf"(?i)(?<![\w'’-])({short}) (?=\x01*(\w+))", text):
        word, following = found[1].lower(), found[2].lower()
        if not starts_with_a_vowel(following) or text.startswith(tuple(articled), found.start()):
            continue
        # A noun that its writer has marked as aspirate has kept its own article whole.
        if any(re.match(rf"l[ea] {re.escape(found[2])}\b", made) for made in articled):
            continue
        is_verb = re.fullmatch("est|étai(?:t|ent)|eût|en", following)
        if word in ("ma", "ta", "sa"):
            yield found.start() + 1, found.end(1), "on"
        elif word == "ce" and not is_verb:
            if following not in ("à", "avec", "après", "en", "et", "autour", "envers", "entre"):
                yield found.end(1), found.end(1), "t"
        elif word != "si" or following in ("il", "ils"):
            yield found.end(1) - 1, found.end(), "'"
