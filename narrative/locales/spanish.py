"""Spanish: plurals and their accents, the forms of adjectives, "el agua", and del and al."""

import re
from collections.abc import Collection, Iterator, Sequence

from narrative.locales.language import Edit, Language
from narrative.locales.words import NounPhrase, Word, like, pairs

_ACCENTED, _BARE = "áéíóú", "aeiou"
# A syllable's vowels. A weak one joins its neighbour, unless it bears the accent.
_NUCLEUS = r"[íú]|[iuü]?[aeoáéó](?:[iu](?![aeoáéó]))?|ui|iu|üi|[iuü]"
_LINKS = frozenset("a al con contra de del en entre para por sin sobre como".split())
_ADVERBS = frozenset(
    "algo bastante bien casi demasiado mal más medio menos muy poco recién tan".split()
)
_PLURALS = pairs("""
    álbum:álbumes carácter:caracteres espécimen:especímenes régimen:regímenes club:clubes
    sándwich:sándwiches jersey:jerséis espray:espráis no:noes sí:síes yo:yoes hipérbaton:hipérbatos
    esquí:esquís menú:menús champú:champús guion:guiones póster:pósteres test:test lord:lores
    gay:gais fan:fans máster:másteres
""")
# Adjectives whose ending would give the wrong feminine.
_UNCHANGED = frozenset(
    """
    afín anterior bicolor común cortés descortés exterior incolor inferior interior joven marrón
    mayor mejor menor multicolor peor posterior ruin superior tricolor ulterior retro
    """.split()
)
_FEMININES = pairs("español:española andaluz:andaluza mongol:mongola galés:galesa")
_INVARIABLE = frozenset("beige estándar gratis ex extra multimedia unisex".split())
_SHORT = pairs("bueno:buen malo:mal primero:primer tercero:tercer alguno:algún ninguno:ningún")
_FROM_SHORT = {short: whole for whole, short in _SHORT.items()} | {"gran": "grande"}
_BEFORE = frozenset(
    """
    alguno ninguno otro mismo mucho poco primero segundo tercero cuarto quinto sexto séptimo octavo
    noveno décimo último mejor peor
    """.split()
)
# Feminine nouns that start with a stressed a, and still take la.
_WITH_LA = frozenset("a alfa árabe ácrata hache".split())


def _nuclei(word: str) -> list[re.Match[str]]:
    """The u of que and gui is silent."""
    return list(re.finditer(_NUCLEUS, re.sub(r"(?<=[qg])u(?=[eiéí])", "_", word.lower())))


def _stressed(word: str) -> int:
    """The stressed syllable, counted from the first."""
    nuclei = _nuclei(word)
    marked = (at for at, nucleus in enumerate(nuclei) if set(nucleus[0]) & set(_ACCENTED))
    return next(marked, max(len(nuclei) - 1 - (word[-1:].lower() in "aeiouns"), 0))


def _lengthened(word: str, ending: str) -> str:
    """With one more syllable, the stress stays where it was, and so the accent comes or goes."""
    nuclei, stressed = _nuclei(word), _stressed(word)
    if nuclei and stressed == len(nuclei) - 1:
        start, end = nuclei[stressed].span()
        is_hiatus = word[start] in "íú" and re.search("[aeo]h?$", word[:start])
        if not is_hiatus:
            word = (
                word[:start]
                + word[start:end].translate(str.maketrans(_ACCENTED, _BARE))
                + word[end:]
            )
    elif nuclei and not set(word.lower()) & set(_ACCENTED):
        start, end = nuclei[stressed].span()
        at = next((at for at in range(start, end) if word[at] in "aeo"), end - 1)
        word = word[:at] + word[at].translate(str.maketrans(_BARE, _ACCENTED)) + word[at + 1 :]
    return word + ending


def _plural(word: str) -> str:
    lowered = word.lower()
    if lowered in _PLURALS:
        return like(word, _PLURALS[lowered])
    if not lowered[-1:].isalpha() or (word.isupper() and len(word) > 1):
        return word
    if re.search(r"\wpiés$", lowered):
        return word
    if lowered[-1] in "íú":
        return f"{word}es"
    if lowered[-1] in "sx":
        is_last_stressed = _stressed(word) == len(_nuclei(word)) - 1
        return _lengthened(word, "es") if is_last_stressed else word
    if lowered[-1] == "z":
        return f"{word[:-1]}ces"
    if re.search("[aeiouáéíóú](?:[lrdjy]|ch)$", lowered):
        return f"{word}es"
    return _lengthened(word, "es") if re.search("[aeiouáéíóú]n$", lowered) else f"{word}s"


def _feminine(word: str) -> str:
    lowered = word.lower()
    if lowered in _FEMININES:
        return like(word, _FEMININES[lowered])
    if lowered in _UNCHANGED:
        return word
    if re.search("(?:o|[^i]ote|[^i]ete)$", lowered):
        return f"{word[:-1]}a"
    if lowered.endswith("or"):
        return f"{word}a"
    return _lengthened(word, "a") if re.search("(?:án|ín|ón|és)$", lowered) else word


def _head(words: list[str]) -> int:
    """How many words come before a complement, such as "de hierro"."""
    return next((at for at, word in enumerate(words) if word in _LINKS), len(words))


def _joiner(word: str, following: str) -> str:
    """Y is e before the sound of i, and o is u before that of o."""
    if word.lower() == "y" and re.match("(?i)h?[ií](?![aeoáéó])", following):
        return like(word, "e")
    return like(word, "u") if word.lower() == "o" and re.match(r"(?i)h?[oó]|8", following) else word


class Spanish(Language):
    """Spanish."""

    inflects = True
    abbreviations = frozenset("aprox av dr dra ej etc núm p pág sr sra srta ud uds".split())

    def listed(self, items: Sequence[str], style: str = "standard") -> str:
        if len(items) < 2:
            return "".join(items)
        word = _joiner("o" if style == "or" else "y", items[-1])
        return f"{', '.join(items[:-1])} {word} {items[-1]}"

    def _noun(self, noun: Word, is_plural: bool) -> str:
        if not is_plural or noun.flag("plural") or noun.flag("invariable"):
            return noun.text
        words = noun.text.split(" ")
        words[0] = _FROM_SHORT.get(words[0], words[0]) if words[1:] else words[0]
        if len(words) == 1:
            return noun.forms.get("s") or _plural(noun.text)
        head = max(_head(words), 1)
        made = (
            word if word in _ADVERBS or word in ("y", "e") else _plural(word)
            for word in words[:head]
        )
        return noun.forms.get("s") or " ".join([*made, *words[head:]])

    def adjective(self, word: Word, gender: str, is_plural: bool) -> str:
        forms, is_feminine = word.forms, gender == "f"
        if given := word.given_form(gender, is_plural, _plural):
            return given
        words = _FROM_SHORT.get(word.text, word.text).split(" ")
        first = next(
            (
                at
                for at, w in enumerate(words[:-1])
                if w not in _ADVERBS and not w.endswith("mente")
            ),
            len(words) - 1,
        )
        head = words[first : _head(words)]
        # A colour of two words, such as "azul marino", never changes.
        is_fixed = len(head) > 1 and not {"y", "e"} & {*head}
        if is_fixed or (
            word.flag("invariable") if "invariable" in forms else word.text in _INVARIABLE
        ):
            return word.text
        for at in range(first, first + len(head)):
            if words[at] not in ("y", "e"):
                form = _feminine(words[at]) if is_feminine else words[at]
                words[at] = _plural(form) if is_plural else form
        return " ".join(words)

    def _before(self, word: Word, gender: str, is_plural: bool) -> str:
        form = self.adjective(word, gender, is_plural)
        if is_plural or (gender == "f" and form != "grande"):
            return form
        return word.forms.get("short") or {**_SHORT, "grande": "gran"}.get(form, form)

    def phrase(self, parts: NounPhrase) -> str:
        noun, is_plural = parts.noun, parts.is_plural or bool(parts.noun.flag("plural"))
        gender = noun.gender() if parts.adjectives or parts.article else "m"
        before = [word for word in parts.adjectives if _goes_before(word)]
        after = [self.adjective(w, gender, is_plural) for w in parts.adjectives if w not in before]
        words = [self._before(word, gender, is_plural) for word in before]
        words += [self._noun(noun, is_plural), *[self.listed(after)] * bool(after)]
        if not parts.article or (parts.article == "a" and words[0].startswith(("otro", "otra"))):
            return " ".join(words)
        first = words[0].split(" ")[0]
        takes_el = re.match("(?i)h?[aá]", first) and _stressed(first) == 0 and first not in _WITH_LA
        is_masculine = gender == "m" or (takes_el and not (before or is_plural))
        articles = (
            ("la", "el", "las", "los") if parts.article == "the" else ("una", "un", "unas", "unos")
        )
        return " ".join([articles[bool(is_masculine) + 2 * is_plural], *words])

    def joins(self, text: str, articled: Collection[str]) -> Iterator[Edit]:
        pattern = (
            r"(?<![\w-])(?:([Dd]e|[Aa]) \x01*(el )|([yYoO])(?= \x01*(\w+)))|(?<=[¿¡«]) | (?=»)"
        )
        for found in re.finditer(pattern, text):
            if found[1]:
                yield found.end(1), found.end(1), "l"
                yield *found.span(2), ""
            elif not found[3]:
                yield *found.span(), ""
            elif (word := _joiner(found[3], found[4])) != found[3]:
                yield *found.span(), word


def _goes_before(word: Word) -> bool:
    is_usual = word.text in _BEFORE or word.text in _FROM_SHORT
    return is_usual if word.flag("before") is None else bool(word.flag("before"))
