"""German: plurals where they can be known, cases, the endings of adjectives, and im and zum."""

import re
from collections.abc import Collection, Iterator

from narrative.locales.german_lexicon import (
    CLASSES,
    LIKE_ADJECTIVES,
    ONLY_ALONE,
    PLURAL_ENDINGS,
    PREFIXES,
    WEAK_ENDINGS,
)
from narrative.locales.language import Edit, Language
from narrative.locales.words import NounPhrase, Word, like, pairs

# By gender, with p for the plural, and then by case.
_THE = {
    "m": "der den dem des",
    "f": "die die der der",
    "n": "das das dem des",
    "p": "die die den der",
}
_A = {"m": "ein einen einem eines", "f": "eine eine einer einer", "n": "ein ein einem eines"}
_ENDINGS = {
    "": {"m": "er en em en", "f": "e e er er", "n": "es es em en", "p": "e e en er"},
    "a": {"m": "er en en en", "f": "e e en en", "n": "es es en en", "p": "e e en er"},
    "the": {"m": "e en en en", "f": "e e en en", "n": "e e en en", "p": "en en en en"},
}
_STEMS = pairs("hoch:hoh integer:integr makaber:makabr illuster:illustr")
_INVARIABLE = frozenset("extra gratis klasse lila prima rosa sexy super".split())
_LINKS = frozenset("aus der des für im in mit ohne vom von voller zum zur".split())
_CONTRACTIONS = pairs(
    "an_dem:am an_das:ans bei_dem:beim in_dem:im in_das:ins von_dem:vom zu_dem:zum zu_der:zur"
)
_SHORTEST_FIRST_PART = 3


def _with_umlaut(word: str) -> str:
    found = list(re.finditer("(?i)(?:au|aa|(?<![eä])u|[ao])", word))[-1]
    changed = {"a": "ä", "o": "ö", "u": "ü", "au": "äu", "aa": "ä"}[found[0].lower()]
    return word[: found.start()] + like(found[0], changed) + word[found.end() :]


def _listed_class(word: str, gender: str) -> str | None:
    """That of the noun itself, or of the longest that is listed and ends it."""
    lowered = word.lower().rpartition("-")[2]
    shortest = 2 if lowered.startswith(PREFIXES) else _SHORTEST_FIRST_PART
    for start in (0, *range(shortest, len(lowered) - 2)):
        if start and lowered[start:] in ONLY_ALONE:
            continue
        if found := CLASSES.get((lowered[start:], gender)):
            # A short noun may end a longer one by chance, as Ei ends Brei.
            is_ruled = (
                start and len(lowered) - start < 5 and _ruled_ending(lowered, gender) is not None
            )
            return None if is_ruled else found
    return None


def _ruled_ending(word: str, gender: str) -> str | None:
    for genders, pattern, ending in PLURAL_ENDINGS:
        if gender in genders and re.search(f"(?:{pattern})$", word.lower()):
            return ending
    return None


def _made_plural(word: str, kind: str) -> str:
    """A kind is an ending, after ¨ for an umlaut, or after as many < as it takes letters off."""
    ending = kind.lstrip("¨<").replace("=", "").replace("*", "")
    stem = word[: len(word) - kind.count("<")]
    return (_with_umlaut(stem) if "¨" in kind else stem) + ending


def _declined_like_adjectives(noun: Word, gender: str) -> tuple[list[str], Word]:
    """The stems of its first words, as in "alter Baum" or "Reisender", and what is left of it."""
    words, stems = noun.text.split(" "), list[str]()
    ending = "e" if noun.flag("plural") else {"m": "er?", "f": "e", "n": "es?"}[gender]
    while words and (found := re.fullmatch(f"(.+?){ending}", words[0])):
        is_alone = not words[1:]
        if not is_alone and words[1] in _LINKS:
            break
        if is_alone and not re.fullmatch(LIKE_ADJECTIVES, found[1].lower()):
            break
        if not is_alone and re.fullmatch(
            r"[A-ZÄÖÜ]\w*(?:[^aeiouürü]n|in|burg|furt|stadt|iz|dorf)er", words[0]
        ):
            break  # As in Kölner Dom.
        stems.append(found[1])
        del words[0]
    return stems, Word(" ".join(words), noun.forms, noun.doubts)


class German(Language):
    """German. It gives a plural only from a list or a safe ending, and asks for the rest."""

    inflects = True
    cases = "nominative", "accusative", "dative", "genitive"
    abbreviations = frozenset("bzw ca dr etc evtl ggf hr inkl nr prof sog str usw vgl".split())

    def _plural(self, noun: Word, head: str, gender: str) -> str:
        if noun.flag("plural") or noun.flag("invariable"):
            return head
        kind = _listed_class(head, gender) or _ruled_ending(head, gender)
        if kind is None and noun.flag("weak"):
            kind = "n" if head.endswith("e") else "en"
        if kind is not None:
            return _made_plural(head, kind)
        likely = (
            "s"
            if re.search("[aiouy]$", head)
            else "en"
            if gender == "f"
            else "e" * (head[-1:] != "e")
        )
        noun.guess("plural", "s", noun.text.replace(head, head + likely, 1))
        return head + likely

    def _singular(self, noun: Word, head: str, gender: str, case: str) -> str:
        if case == "nominative" or gender == "f":
            return head
        kind = _listed_class(head, gender)
        is_weak = noun.flag("weak")
        if is_weak is None:
            is_weak = gender == "m" and (
                "*" in kind if kind else bool(re.search(WEAK_ENDINGS, head))
            )
        if is_weak:
            ending = "n" if re.search("(?i)(?:e|herr|bauer|nachbar|bayer|ungar)$", head) else "en"
            is_mixed = re.search(
                "(?i)(?:name|gedanke|glaube|wille|friede|funke|buchstabe|same)$", head
            )
            return head + ending + "s" * bool(is_mixed and case == "genitive")
        if re.search("(?i)herz$", head) and case != "accusative":
            return f"{head}en{'s' * (case == 'genitive')}"
        if case != "genitive" or (
            re.search("(?:mus|[^aeß]us|[^o]os)$", head) and kind not in ("se", "¨e", "e")
        ):
            return head
        if kind == "se" or head.endswith("nis"):
            return f"{head}ses"
        is_one_syllable = len(re.findall("(?i)[aeiouäöüy]+", head)) == 1 and not re.search(
            "[aeiouy]$", head
        )
        return head + (
            "es"
            if re.search("(?:[sßxz]|sch|zt)$", head)
            or (is_one_syllable and kind not in (None, "s"))
            else "s"
        )

    def _noun(self, noun: Word, gender: str, is_plural: bool, case: str) -> str:
        if not is_plural and case in noun.forms:
            return noun.forms[case]
        is_given = is_plural and "s" in noun.forms
        words = (noun.forms["s"] if is_given else noun.text).split(" ")
        end = next((at for at, word in enumerate(words) if at and word in _LINKS), len(words))
        head = words[end - 1]
        if not is_plural:
            words[end - 1] = self._singular(noun, head, gender, case)
        else:
            head = head if is_given else self._plural(noun, head, gender)
            words[end - 1] = head + "n" * (case == "dative" and head.endswith(("e", "l", "r")))
        return " ".join(words)

    def adjective(self, word: Word, gender: str, is_plural: bool) -> str:
        return word.text

    @staticmethod
    def _attribute(word: Word, ending: str) -> str:
        *others, last = word.text.split(" ")
        is_fixed = last in _INVARIABLE or (last.istitle() and last.endswith("er"))
        if word.flag("invariable") if "invariable" in word.forms else is_fixed:
            return word.text
        stem = _STEMS.get(last) or re.sub(
            "(?<=[^aeiouäöü])el$|(?<=[ae]u)er$|e$", lambda m: m[0][1:], last
        )
        stem = last if re.search("(?:fid|parall)el$", last) else re.sub("hoch$", "hoh", stem)
        return (word.forms.get("stem") or " ".join([*others, stem])) + ending

    def phrase(self, parts: NounPhrase) -> str:
        noun, case = parts.noun, parts.case or self.cases[0]
        is_plural = parts.is_plural or bool(noun.flag("plural"))
        needs_gender = not (is_plural and ("s" in noun.forms or noun.flag("plural")))
        gender = noun.gender("mfn") if needs_gender else "n"
        row, column = "p" if is_plural else gender, self.cases.index(case)
        articles = {"the": _THE, "a": _A}.get(parts.article, {})
        ending = _ENDINGS[parts.article][row].split()[column]
        words = articles[row].split()[column : column + 1] if row in articles else []
        after = [word.text for word in parts.adjectives if word.text.split(" ")[0] in _LINKS]
        words += [
            self._attribute(word, ending) for word in parts.adjectives if word.text not in after
        ]
        if ("s" if is_plural else case) not in noun.forms:
            own, noun = _declined_like_adjectives(noun, gender)
            words += [stem + ending for stem in own]
        return " ".join(
            [*words, *([self._noun(noun, gender, is_plural, case)] if noun.text else []), *after]
        )

    def edits(self, text: str, articled: Collection[str]) -> Iterator[Edit]:
        """In "das Haus, in dem Anna wohnt", dem is no article."""
        for found in re.finditer(r"(?<!\w)(\w{2,3}) \x01*((de[mr]|das) )", text):
            if short := _CONTRACTIONS.get(f"{found[1].lower()}_{found[3]}"):
                is_made = text.startswith(tuple(articled), found.start(2))
                has_noun = re.match(r"\x01*(?:[a-zäöüß]+en? ){0,3}[A-ZÄÖÜ]", text[found.end() :])
                if is_made or (has_noun and not text[: found.start()].rstrip().endswith(",")):
                    yield *found.span(1), like(found[1], short)
                    yield *found.span(2), ""
