"""Finds the brackets and # marks that belong to BBCode, rich text, Markdown or HTML.

In Tracery each of these either printed nothing or printed an error marker.
"""

import re
from collections.abc import Callable, Iterator

# BBCode's tags and those of Godot's RichTextLabel. Any other needs its closing tag in the rule.
_TAGS = frozenset(
    """
    b i u s br hr lb rb p url img color colour bgcolor fgcolor size font font_size center centre
    left right fill indent quote code list ul ol li table tr td cell hint spoiler sub sup wave shake
    tornado fade rainbow pulse outline_size outline_color dropcap lang char email align h1 h2 h3 *
    """.split()
)
# Most grammars need none of these, so each is compiled on first use.
_BRACKETS = r"\\[\s\S]|\[(?P<inside>(?:[^\[\]\\]|\\[\s\S]|\[[^\[\]]*\])*+)\]"
_OPENER = r"(?P<name>[A-Za-z][\w-]*|\*)(?P<settings>=.*| +[\w-]+=.*)?"
_TARGET = r"""\((?:[^\s()]|\([^\s()]*\))+(?: +["'][^()]*["'])?\)"""
_ADDRESS = r"\((?:[a-z]+://|mailto:|www\.|\.{0,2}/|[\w/%-]+\.[a-z]{2,4}\b)"
_HASHES = re.compile(
    r"""(?<![^\s=:"'(<,;])#(?=(?:[\da-fA-F]{3,4}|[\da-fA-F]{6}|[\da-fA-F]{8})(?![\w#|]|\.[\w.]))"""
    r"""|(?<=&)#(?=(?:\d+|x[\da-fA-F]+);)|(?<=[="'])#(?=#\w)|(?<=href=["'])#|(?<=\]\()#(?=[\w-]+\))"""
    r"|(?<![^\n])#(?= \S)"
    r"|(?:://|\]\()[^\s#()]+#(?=[\w-]+(?![\w#|-]|\.\w))"
)


def markup_brackets(
    text: str, is_name: Callable[[str], bool], may_save: Callable[[str], bool], start: int = 0
) -> Iterator[int]:
    """`is_name` knows the grammar's names, and `may_save` whether rule text could save anything."""
    closed = {name.lower() for name in re.findall(r"\[/([\w-]+)\]", text)}
    label_end = -1
    for found in re.finditer(_BRACKETS, text):
        if (inside := found["inside"]) is None:
            continue
        is_reference = found.start() == label_end
        if _is_reference(inside, text[found.end() : found.end() + 40], text):
            label_end = found.end()
        if (
            is_reference
            or label_end == found.end()
            or re.compile(r"(?<![^\n])\[[\w -]+\]: \S").match(text, found.start())
            or _is_tag(inside, closed, is_name)
            or _is_link(inside, re.compile(_TARGET).match(text, found.end()), may_save)
        ):
            yield from (start + found.start(), start + found.end() - 1)
        if "[" in inside:  # As in a saved text, or a picture that is a link.
            yield from markup_brackets(inside, is_name, may_save, start + found.start("inside"))


def _is_tag(inside: str, closed: set[str], is_name: Callable[[str], bool]) -> bool:
    if re.fullmatch(r"/[\w-]*|\^\w+", inside):
        return True
    if not (opener := re.fullmatch(_OPENER, inside, re.S)):
        return False
    name, settings = opener["name"].lower(), opener["settings"]
    return name in closed or (name in _TAGS and bool(settings or not is_name(inside)))


def _is_link(label: str, target: re.Match[str] | None, may_save: Callable[[str], bool]) -> bool:
    """`[x:y](#x#)` is a save and an aside, and so is `[#setup#](#name#)` if `setup` saves."""
    if not target:
        return False
    if re.match(r"[^\[]*:", label):
        return bool(re.match(r"[^:]*:(?: |//)", label) and re.match(_ADDRESS, target[0]))
    return not may_save(label)


def _is_reference(label: str, following: str, text: str) -> bool:
    """Markdown's `[label][1]`, or `[label][name]` where the rule goes on to define `[name]: `."""
    second = re.match(r"\[([\w -]+)\]", following)
    is_defined = second and (second[1].isdecimal() or f"\n{second[0]}: " in text)
    return bool(is_defined) and not re.search(r"[#:\[]", label)


def markup_hashes(text: str) -> list[int]:
    """Those that may start a heading, a colour, an entity or a fragment, or else close a tag."""
    return [found.end() - 1 for found in _HASHES.finditer(text)]
