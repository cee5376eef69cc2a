"""Mends what optional pieces leave behind: spaces, doubled punctuation, capitals, and a or an.

Each pass looks at a mask of the text, in which markup and addresses are blanked out, and lists its
edits. That keeps them safe, and lets a trace follow each character to its new place.
"""

import re
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from itertools import pairwise

from narrative.english.articles import article
from narrative.english.inflection import NO_EXCEPTIONS, Exceptions
from narrative.english.lexicon.abbreviations import ABBREVIATIONS, AFTER_A_NUMBER, WITH_A_CAPITAL
from narrative.english.words import word_set

# Where a stretch starts and ends, and what takes its place.
Edit = tuple[int, int, str]
Pass = Callable[[str, str], Iterator[Edit]]

# In a mask: markup, which a reader does not see; and what they see but must stay as typed.
_UNSEEN, _AS_TYPED = "\x01", "\x02"
_MASKED = (
    r"(?P<typed>"
    r"(?s:```.*?(?:```|\Z))|`[^`\n]+`"
    r"|(?s:<(?P<block>pre|code|svg|style|script)\b.*?(?:</(?P=block)>|\Z))"
    r"|(?s:\[code\].*?(?:\[/code\]|\Z))|(?s:\{svg\b.*\})|\{img\b[^{}]*\}"
    r"|(?<![^\n]) *\|.*\| *(?![^\n])"  # A table's row, whose spaces line it up.
    r"|\b(?:[a-z]{2,10}://|www\.|mailto:)[^\s<>\"\[\]]*[^\s<>\"\[\].,;:!?)]"
    r"|(?<![\w.+-])[\w.+-]{1,64}+@\w[\w.-]*\w|(?<![\w&])[@#][^\W\d]\w*|(?<!\S)(?:[!/$]|--)[a-z][\w/-]*"
    r"|(?<![\w./])\.{1,2}/[\w./-]*\w|\(\([^()\n]+\)\)|(?<!\w):[a-z0-9_+-]{1,64}:(?!\w)"
    r"|(?<!\S)[:;][-'^]?[()\[\]DPpOo3/\\|*](?![\w(])|&(?:\w{2,8}|#\d{1,7}|#x[\da-fA-F]{1,6});"
    r"|(?<!\.)\.(?:\.\.+|(?: \.){2,}(?!\w))|(?<=\d) : (?=\d)"
    r"|\( [^ -~][^!-'*-~()\n]{0,20}\)"  # A face: ( ͡° ͜ʖ ͡°)
    r")|</?[A-Za-z!#][^<>\n]*>|\[/?[a-z*]\w*(?:[= ][^\[\]\n]*=?)?\](?<![x ]\])(?![(\[])"
    r"|\[/?(?:[bisu]|color|url|size)\b[^\[\]\n]*\]|\]\([^\s()]+\)"
)
_OPENERS = rf"[{_UNSEEN}*_~\"'“‘«„(\[¿¡]*"
_CLOSERS = rf"[{_UNSEEN}*_~\"'”’»)\]]*"
_ENDS_A_WORD = rf"(?=[\s{_UNSEEN}*_,.;:!?\"'”’»)\]]|$)"
# After one of these, or before one of those, "a" is a letter.
_BEFORE_A_LETTER = word_set("appendix column exhibit figure letter option variable vitamin")
_BEFORE_A_CAPITAL = _BEFORE_A_LETTER | word_set("block class grade group plan point team type")
_NEVER_AFTER_AN_ARTICLE = word_set("""
    a about after against also always an and are as at because but by can comes could does equals
    for from had has if in into is isn't it its of on onto or than the then through to until upon
    versus vs was were when which with would
""")
# The stop in "4 sp. and 2 cp. in all" ends no sentence.
_CONNECTIVES = word_set("and apiece each for in of or per plus to with worth")
# Speakers differ on these, so the writer's choice stands.
_EITHER_WAY = ("herb", "histor", "homage", "hotel", "heroic", "habitual", "faq", "sql", "url")
_MOST_ROUNDS = 5


def tidy(
    text: str,
    exceptions: Exceptions = NO_EXCEPTIONS,
    *,
    is_phrase: bool = False,
    places: list[int] | None = None,
) -> str:
    """A phrase is part of a sentence, so it gets no capital at its start."""
    passes = partial(capitals, is_phrase=is_phrase), partial(_articles, exceptions=exceptions)
    return tidied_with(text, passes, is_phrase, places)


def tidied_with(
    text: str, passes: Sequence[Pass], is_phrase: bool, places: list[int] | None
) -> str:
    """Spaces and marks are mended, and then come the language's own passes."""
    mask = re.sub(_MASKED, lambda m: (_AS_TYPED if m["typed"] else _UNSEEN) * len(m[0]), text)

    if "  " in mask and "\n" in mask:
        mask = _with_columns_masked(mask)

    def apply(find: Pass) -> bool:
        nonlocal text, mask
        if edits := list(find(text, mask)):
            if places is not None:
                places[:] = map(_moved(len(text), edits).__getitem__, places)
            text, mask = _edited(text, edits), _edited(mask, edits)
        return bool(edits)

    for _ in range(_MOST_ROUNDS):  # Taking out one scar can bring two others together.
        changes = [
            apply(find)
            for find in (
                _spaces,
                _quotes,
                partial(_stray_marks, is_phrase=is_phrase),
                _doubled_marks,
                _spaces_by_marks,
            )
        ]
        if not any(changes):
            break
    for find in passes:
        apply(find)
    return text


def _with_columns_masked(mask: str) -> str:
    """Gaps that line up from one line to the next are a layout, if they are wide or several."""
    lines = mask.split("\n")
    gaps = [
        {gap.end(): len(gap[0]) for gap in re.finditer(r"(?<=\S) {2,}(?=\S)", line)}
        for line in lines
    ]
    laid_out = set()
    for row, (above, below) in enumerate(pairwise(gaps)):
        ends = above.keys() & below.keys()
        if len(ends) > 1 or any(max(above[end], below[end]) > 2 for end in ends):
            laid_out |= {row, row + 1}
    return "\n".join(
        _AS_TYPED * len(line) if row in laid_out else line for row, line in enumerate(lines)
    )


def _edited(text: str, edits: list[Edit]) -> str:
    pieces, copied = [], 0
    for start, end, new in edits:
        pieces += [text[copied:start], new]
        copied = end
    return "".join(pieces) + text[copied:]


def _moved(size: int, edits: list[Edit]) -> list[int]:
    places: list[int] = []
    shift = 0
    for start, end, new in edits:
        places += range(len(places) + shift, start + shift)
        places += [start + shift + min(at, len(new)) for at in range(end - start)]
        shift += len(new) - (end - start)
    return [*places, *range(len(places) + shift, size + shift + 1)]


def _spaces(text: str, mask: str) -> Iterator[Edit]:
    """Indents stay, and so do the two spaces that end a line in Markdown."""
    for gap in re.finditer(r"(?:^[ \n]|[ \n](?=[ \n]|\Z)|(?<=\n) | (?=\n))[ \n]*", mask):
        start, end = gap.span()
        *ends, indent = gap[0].split("\n")
        if start == 0:
            is_verse = len(indent) > 1 and "\n" in mask[end:].rstrip()
            new = indent if is_verse else ""
        elif end == len(mask):
            new = "\n" * (len(ends) == 1)
        elif not ends:
            new = " "
        else:
            is_break = ends == ["  "]
            new = "  \n" if is_break else "\n" * min(len(ends), 2)
            is_verse = len(indent) > 1 or mask.startswith(("- ", "* ", "• "), end)
            new += indent if is_verse else ""
        if new != gap[0]:
            yield start, end, new


def _quotes(text: str, mask: str) -> Iterator[Edit]:
    """A straight quote does not show which way it faces, but its place in the line does."""
    for line in re.finditer(r'(?m)^(?=[^"\n]*").+', mask):
        marks = [at for at in range(*line.span()) if mask[at] == '"']
        for opening, closing in (
            zip(marks[::2], marks[1::2], strict=True) if len(marks) % 2 == 0 else ()
        ):
            if mask[opening - 1 : opening].isalnum() or mask[closing + 1 : closing + 2].isalnum():
                break
            if mask[opening + 1] == " " and opening + 2 < closing:
                yield opening + 1, opening + 2, ""
            if mask[closing - 1] == " " and opening + 2 < closing:
                yield closing - 1, closing, ""


def _stray_marks(text: str, mask: str, *, is_phrase: bool) -> Iterator[Edit]:
    """Marks that were meant to follow or to hold a piece that has been left out."""
    start = r"(?<=\n)" if is_phrase else r"(?<![^\n])"
    strays = (
        rf"{start}[,;.](?: |(?=\n|\Z))(?<!\A.\Z)"
        rf"|(?:(?<=[(“])|(?<=^\")|(?<=\s\")(?=, \w[^\"\n]*\"(?!\w)))[,;] "
        r"|(?:(?<=\b[Aa] )|(?<=\b[Aa]n )|(?<=\b[Tt]he )), "
        r"|(?<!\S)\( ?\)(?!\w)"
        r"| ?[,;](?= ?\))"
        r"|(?<=\w) [-–—](?= [,.;!?](?:\s|\Z)| [–—] )"
    )
    for found in re.finditer(rf"(?=[,;.(]| [-–—,;])(?:{strays})", mask):
        if not (
            mask[max(found.start() - 2, 0) : found.start()] == "A "
            and not _starts_a_sentence(mask, found.start() - 2)
        ):
            yield *found.span(), ""


def _doubled_marks(text: str, mask: str) -> Iterator[Edit]:
    for found in re.finditer(
        rf"[,.;:!?](?: ?[,.;:!?])+{_ENDS_A_WORD}|(?<=\.[\"”’])\.|(?<=[{_AS_TYPED}…]) \.(?=\s|\Z)",
        mask,
    ):
        start, end = found.span()
        marks, before = found[0].replace(" ", ""), text[max(start - 3, 0) : start]
        if len(marks) == 1:
            if found[0] == "." or before.endswith(("...", "…")):
                yield start, end, ""
            continue
        kept = "." if found[0][0] == "." and _is_abbreviation(mask, start) else ""
        marks = marks[len(kept) :]
        # Marks with no space between them, as in "What?!" and "Yahoo!,", were typed together.
        if loud := re.search(r"[!?]+(?:,$)?" if " " not in found[0] else r"[!?]+", found[0]):
            kept += loud[0]
        elif marks.endswith(".") or ("." in marks and " " in found[0]):
            kept = "."
        elif marks != "::":
            kept += next(mark for mark in ":;," if mark in marks)
        else:
            continue
        if kept != found[0]:
            yield start, end, kept


def _spaces_by_marks(text: str, mask: str) -> Iterator[Edit]:
    before = rf"(?<=\S) (?={_UNSEEN}*(?:[,.;:!?]+{_ENDS_A_WORD}|[)”]|['’]s\b))"
    for found in re.finditer(rf"{before}|(?<=[(“]) (?=\S)|(?<= ){_UNSEEN}+ ", mask):
        yield found.end() - 1, found.end(), ""


def _is_abbreviation(mask: str, stop: int) -> bool:
    """Whether the full stop at `stop` belongs to the word before it."""
    found = re.search(r"(\d ?)?((?:[^\W\d_]+\.)*[^\W\d_]+)$", mask[max(stop - 20, 0) : stop])
    if not found or mask[max(stop - len(found[2]) - 1, 0)] in "'’":
        return False
    word, lowered = found[2], found[2].lower()
    if found[1] and (lowered in AFTER_A_NUMBER or found[1][-1] != " "):
        return lowered in AFTER_A_NUMBER or lowered in ABBREVIATIONS - {"st", "rd"}
    if "." in word:
        return all(len(part) <= 2 for part in word.split("."))
    is_initial = len(word) == 1 and word != "I"
    return is_initial or lowered in ABBREVIATIONS or (word.istitle() and lowered in WITH_A_CAPITAL)


def _starts_a_sentence(mask: str, at: int) -> bool:
    """Or a line, a quotation, or what a colon brings in."""
    ends = rf"^|[.!?:…—–\n{_AS_TYPED}]{_CLOSERS}\s*|(?:^|\n)[-*>#\d.) ]+|\s[\"“‘'(]"
    return re.search(rf"(?:{ends}){_OPENERS}$", mask[max(at - 200, 0) : at]) is not None


def capitals(text: str, mask: str, *, is_phrase: bool) -> Iterator[Edit]:
    starts = (
        rf"(?:\A|(?P<stop>[.!?])(?P<closers>{_CLOSERS})(?:\s+|(?<={_UNSEEN}))|(?P<line>\n\s*))"
        rf"(?P<bullet>(?<![^\n ])(?<!\S )(?:[-*•>]|#{{1,6}}|\d+[.)]) +)?{_OPENERS}"
        r"(?P<word>[^\W\d_][\w'’]*)"
    )
    for found in re.finditer(starts, mask):
        word, at = found["word"], found.start("word")
        # iPhone, file_name and example.com are spelt as they are.
        if (
            not word.islower()
            or not word[0].islower()
            or re.compile(r"\w*?[_\d]|\w+[./]\w|\w+\(\)").match(mask, at)
        ):
            continue
        if _is_start(mask, found, is_phrase):
            yield at, at + 1, word[0].title()


def _is_start(mask: str, found: re.Match[str], is_phrase: bool) -> bool:
    at = found.start()
    line = mask[found.start("word") : found.start("word") + 2_000].partition("\n")[0]
    if found["bullet"] and found["bullet"][0] not in "#>":  # An item is often no sentence.
        return bool(re.search(rf"[.!?]{_CLOSERS} *$", line))
    before = mask[max(at - 2_000, 0) : at]
    if found["stop"] == ".":
        is_number = re.search(r"(?:^|\n) *\d+$", before)
        is_unit = found["word"] in _CONNECTIVES and re.search(r"\d ?[a-z]{1,3}$", before)
        return not (is_number or is_unit or before.endswith(".") or _is_abbreviation(mask, at))
    if found["stop"]:  # "Run!" she said.
        return not re.search(r"[\"'”’»)\]]", found["closers"]) or "\n" in found[0]
    if found["line"] is None:
        return not is_phrase
    # A line of verse goes on from the one above. A paragraph, or what follows a heading, does not.
    above = before.rpartition("\n\n")[2]
    if re.search(r"(?:^|\n)#{1,6} .*$", above):
        return True
    above = re.sub(r"^#{1,6} .*\n", "", above)
    return (
        found["line"].count("\n") > 1
        and "\n" not in above
        and not above.endswith((",", ";", ":", "—"))
    )


def _articles(text: str, mask: str, *, exceptions: Exceptions) -> Iterator[Edit]:
    articles = rf"(?<![\w'’./&=+-])([Aa][Nn]?)(?={_UNSEEN}*[ \xa0]{_OPENERS}[$£€]?([^\W_][\w'’-]*))"
    for found in re.finditer(articles, mask):
        typed, word, at = found[1], found[2].lower().replace("’", "'"), found.start()
        wanted = article(text[found.start(2) : found.end(2) + 30], exceptions)
        if len(wanted) == len(typed) or (word.startswith(_EITHER_WAY) and word not in exceptions):
            continue
        is_shouted = (
            typed.isupper()
            and len(word) > 1
            and (mask[max(at - 20, 0) : at] + mask[found.end(2) : found.end(2) + 20]).isupper()
        )
        before = "".join(re.findall(r"(\w+) $", mask[max(at - 12, 0) : at])).lower()
        is_letter = (
            (
                typed == "A" and re.search("[^aiosu]s$", word) and found[2].islower()
            )  # A opens the door.
            or word in _NEVER_AFTER_AN_ARTICLE
            or not re.fullmatch(r"[A-Z0-9]|[A-Za-z0-9À-ɏ].+", found[2])
            or (
                len(typed) == 1
                and before in (_BEFORE_A_CAPITAL if is_shouted else _BEFORE_A_LETTER)
            )
            or (typed[0] == "A" and not is_shouted and not _starts_a_sentence(mask, at))
        )
        if not is_letter:
            yield at, found.end(), typed[0] + ("N" if is_shouted else "n") * (wanted == "an")
