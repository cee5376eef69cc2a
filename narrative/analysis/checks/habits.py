"""Finds the syntax of Perchance, ink and Twine, and other text that would print as it was typed."""

import re
from collections.abc import Collection, Iterator

from narrative.errors import Problem, shorten
from narrative.source.dice import DICE_SUM
from narrative.source.nodes import Node, in_quotes

_WEIGHT = "Write: {{text: {rest}, weight: {it}}}"
_WHEN = 'Write it like #("this" if met else "that")#.'
# What each pattern looks like, and what to type. If it has a `name`, the grammar must have it too.
_HABITS = {
    r"(?<=\S) ?\^(?P<it>\d+(?:[./]\d+)?)$(?<![\d)]\^\d)(?<!\b[a-z]\^\d)|\^\[(?P<other>.+)\]$": (
        "a weight in Perchance",
        _WEIGHT,
    ),
    r"(?<=\w) [(\[]?(?:weight|chance|odds) ?[:=] ?(?P<it>\d+)%?[)\]]?$": ("a weight", _WEIGHT),
    r"\{[&!][^{}|]*\|[^{}]*\}": (
        "a sequence in ink",
        "Make a symbol with these under 'choose:', and 'order: cycle' or 'order: once'.",
    ),
    r"\{(?:not )?[\w.]+(?: ?[<>=!]=? ?[\w\"]+)? ?: [^{};]*\}(?<!\"\})": (
        "a condition in ink",
        _WHEN,
    ),
    r"\{(?=[^{}]*\|)[^{}]*\^\d[^{}]*\}": ("a choice with odds", "Make a symbol with 'weight:'."),
    r"\{~?(?P<it>[^{}|\n]*\|[^{}\n]*)\}": ("a choice in Perchance or ink", "Write #{it}#."),
    r"\{(?P<it>-?\d+)-(?P<other>-?\d+)\}": ("a range in Perchance", "Write #{it}..{other}#."),
    r"\{[aA]\}": (
        "Perchance's a or an",
        "Put .a on the next tag, as in #animal.a#. Or write a, with tidy: true under $settings.",
    ),
    r"\{(?P<it>\d*d\d+(?:[-+]\d+)?)\}": ("dice", "Write #{it}#."),
    r"\{s\}": ("Perchance's plural", "Write it like #animal.s# or #n.count(animal)#."),
    r"\{import:[^{}]*\}": ("an import in Perchance", "Make a symbol with 'import:' and a file."),
    r"^~ ?\w+ ?[-+]?=|^(?:VAR|CONST) \w+ ?=|<<set \$\w+|\(set: ?\$\w+": (
        "an assignment in ink or Twine",
        "Write a save, as in [name:value], or an option's 'then'.",
    ),
    r"\((?:if|unless|else-if): ?\$\w+|<<if \$?\w+": ("a condition in Twine", _WHEN),
    r"\(either:|either\(\"": ("a choice in Twine", "Write it like #red|green#."),
    r"\(random: ?\d+, ?\d+\)|\bRANDOM\(\d+, ?\d+\)": ("a random number", "Write it like #1..6#."),
    r"(?:\$?\{\{? ?|<<(?:print |=)? ?\$?|%)(?P<name>[^\W\d]\w*)(?:\.\w+)* ?(?:\}\}?|>>|%)": (
        "a variable in another tool",
        "Write #{name}#.",
    ),
    r"\$(?P<name>[^\W\d]\w+)": ("a variable in Twine", "Write #{name}#."),
    r"(?:^|\s)-> ?(?:END|DONE|(?P<name>\w+))$": (
        "a divert in ink",
        "To go on with a symbol, write its name between # marks.",
    ),
    r"^(?P<it>\d+\.\.\d+)$": ("a range", 'Write "#{it}#".'),
    r"＃(?P<name>[^\s＃]+)＃": ("a tag", "Write #{name}#, with the narrow #."),
}
_SIGNS = re.compile(r"[{^$<%~＃(=]|->|\.\.|: ?\d")


def habit_problems(node: Node, text: str, names: Collection[str]) -> Iterator[Problem]:
    if "\\" in text and (lost := re.search(r"(?<!\\)(?:\\\\)*(\\[A-Za-z])", text)):
        fix = 'For a backslash, write two. For a new line, write \\n within "double quotes".'
        yield Problem("warning", f"{lost[1]} prints only the letter", node.locate(lost[1]), fix)
    if not _SIGNS.search(text) or re.search(r"\{svg|<svg|<style|<script|\{img", text):
        return
    reported: set[int] = set()
    for pattern, (what, advice) in _HABITS.items():
        for found in re.finditer(pattern, text):
            groups = found.groupdict()
            if groups.get("name") and groups["name"] not in names:
                continue
            if reported.isdisjoint(span := range(*found.span())):
                reported.update(span)
                rest = in_quotes(shorten(text[: found.start()].rstrip()))
                fix = advice.format(
                    rest=rest, **groups | {"it": groups.get("it") or groups.get("other")}
                )
                message = (
                    f"'{shorten(found[0].strip(), 40)}' looks like {what}, but prints as it is"
                )
                yield Problem("warning", message, node.locate(found[0].strip()), fix)


def unrolled(node: Node, text: str) -> Iterator[Problem]:
    """A symbol's or a save's whole text, if that is dice or a range."""
    if re.fullmatch(DICE_SUM, text) and "D" not in text:
        fix = f"To roll them, write #{text}#."
        yield Problem("warning", f"the dice {text} are printed, not rolled", node.locate(text), fix)
    elif (
        span := re.fullmatch(r"(\d{1,3})(-|\.\.)(\d+)", text)
    ) and node.value != f"{span[1]}..{span[3]}":
        fix = f"For a number in that range, write #{span[1]}..{span[3]}#."
        if int(span[1]) < int(span[3]):
            yield Problem("warning", f"{text} is printed as it is", node.locate(text), fix)
