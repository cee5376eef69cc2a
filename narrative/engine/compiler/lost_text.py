"""Finds the parts of a rule that a writer meant to print, and that come out wrong or not at all."""

import re
from collections.abc import Iterator

from narrative.engine.model.symbols import module_of
from narrative.engine.runtime.rule import Rule
from narrative.errors import Problem, shorten
from narrative.language.tree import Silent, walk
from narrative.source.dice import DICE_SUM


def lost_text(rule: Rule) -> Iterator[Problem]:
    module = module_of(rule)
    for part in walk(rule.parts):
        if isinstance(part, Silent) and all(isinstance(inner, str) for inner in part.parts):
            name = re.split(r"[.\[]", inside := part.source[1:-1].strip())[0]
            fix = "To print the brackets, write \\[ and \\]. To save, write [name:text]."
            if name in module.symbols or name in module.content.variable_names:
                fix = f"For a pick of it, write #{inside}#. For the brackets, write \\[ and \\]."
            elif pair := re.fullmatch(r"(\w+) *= *([\w ]+?)(?:\.\w+)*", inside):
                value = f"#{pair[2]}#" if pair[2] in module.symbols else pair[2]
                fix = f"To save, write [{pair[1]}:{value}]. To print it too, add #{pair[1]}#."
            elif dice := re.fullmatch(rf"""dice\(["'](.+)["']\)|\[?({DICE_SUM})\]?""", inside):
                fix = f"To roll them, write #{dice[1] or dice[2]}#."
            elif re.search(r"\w [-+*/] \w| \? .* : ", inside):
                fix = f"To work it out, write #({shorten(inside)})#. {fix}"
            elif "|" in inside:
                fix = f"For a choice, write #{shorten(inside)}#."
            message = f"{shorten(part.source)} prints nothing and saves nothing"
            yield Problem("warning", message, rule.node.locate(part.source), fix)
    for at in rule.strays:
        nested = re.compile(r"#([\w.-]+)#([\w.-]+)#[\w.-]*#").match(rule.text, at)
        if nested and any(name.startswith(nested[1]) for name in module.symbols):
            fix = (
                f"Make one symbol whose options have conditions, such as "
                f'{{text: "#{nested[1]}x#", when: {nested[2]} == "x"}}.'
            )
            yield Problem(
                "warning", "a tag cannot be inside another", rule.node.locate(nested[0]), fix
            )
