"""Cuts prose into sentences. Seeds depend on the cuts, which are where markovify makes them."""

import re

# The abbreviations that markovify knows (MIT licence).
_CAPITALIZED = frozenset(
    """
    ala apr ariz ark atty aug ave blvd calif col colo conn dec del dr feb fla fr ga gen gov hwy ill
    ind jan jf jr jul jun kan ky la mar mass md messrs mgr mich minn miss mo mont mr mrs ms msr neb
    nev nov oct okla ore pa pres prof rd rep reps rev sen sens sep sept sgt snr sr st supt tenn u.s
    va vt wash wis wyo
    """.split()
)
_SMALL = frozenset("al etc pct v viz vs".split())
_STOP = re.compile(r"""(?P<word>[\w.'’&\])]+[.?!])[‘’“”'")\]]*(?P<gap>\s+)(?![-–—a-z])""")
_INITIALS = re.compile(r"(?:[A-Za-z0-9]{1,2}\.){2,}")


def _ends_a_sentence(word: str) -> bool:
    stem = word[:-1]
    if _INITIALS.fullmatch(word):
        return False
    if not word.endswith(".") or len(re.findall("[A-Z]", stem)) > 1:
        return True
    if "A" <= stem[0] <= "Z":
        return len(stem) > 1 and stem.lower() not in _CAPITALIZED
    return stem not in _SMALL


def split_sentences(text: str) -> list[str]:
    cuts = [found.start("gap") for found in _STOP.finditer(text) if _ends_a_sentence(found["word"])]
    return [text[a:b].strip() for a, b in zip([0, *cuts], [*cuts, len(text)], strict=True)]
