"""Sets of personal pronouns."""

from typing import NamedTuple


class Pronouns(NamedTuple):
    """One person's pronouns. Each field is named for its form in the they set."""

    they: str
    them: str
    their: str
    theirs: str
    themself: str
    plural: bool  # Whether verbs agree as they do with "they".


PRONOUNS: dict[str, Pronouns] = {
    "she": Pronouns("she", "her", "her", "hers", "herself", plural=False),
    "he": Pronouns("he", "him", "his", "his", "himself", plural=False),
    "they": Pronouns("they", "them", "their", "theirs", "themself", plural=True),
    "it": Pronouns("it", "it", "its", "its", "itself", plural=False),
}


def find_pronouns(text: str) -> Pronouns | None:
    """Read "she", "She/Her" or a set of five forms. Of "she/they", the first is used."""
    forms = [form.strip() for form in text.lower().split("/")]
    if len(forms) == 5 and all(forms):
        they, them, their, theirs, themself = forms
        return Pronouns(they, them, their, theirs, themself, plural=they in ("they", "we", "you"))
    known = {form for pronouns in PRONOUNS.values() for form in pronouns}
    return PRONOUNS.get(forms[0]) if known.issuperset(forms) else None
