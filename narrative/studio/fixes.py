"""Turns the advice of `check` into edits that the editor can make at a click."""

import re

from narrative import Limits, NarrativeError, Problem
from narrative.server.protocol import Data
from narrative.source.yaml_reader import YamlDocument

_WORD = r"(?<![\w$]){}(?!\w)"


def _replacing(title: str, start: int, end: int, source: str, text: str) -> Data:
    """It holds the whole line, so that the editor can tell if that has been changed since."""
    return {"title": title, "old": source, "new": source[:start] + text + source[end:]}


def edit_for(problem: Problem) -> Data | None:
    """Either a new text for the problem's line, or something to add to the end of its file."""
    source, fix, at = problem.location.source, problem.fix, max((problem.column or 1) - 1, 0)
    if meant := re.match(r"Did you mean '([^']+)'\?", fix):
        # The word that is wrong is the last that the message quotes, of those that are on the line.
        for wrong in reversed(re.findall(r"(?<!\w)'([^']+)'(?!\w)", problem.message)):
            word = re.compile(_WORD.format(re.escape(wrong)))
            if found := word.search(source, at) or word.search(source):
                return _replacing(f"Change to {meant[1]}", *found.span(), source, meant[1])
    if name := re.match(r"Add a symbol called '([\w-]+)'", fix):
        return {"title": f"Add {name[1]}", "added": f"{name[1]}: [something, something else]"}
    if quoted := re.search(r"""put it in quotes: (?:- )?("[^"]*"|'(?:[^']|'')*')""", fix):
        words = quoted[1][1:-1].replace("''", "'") if quoted[1][0] == "'" else quoted[1][1:-1]
        if (start := source.find(words)) >= 0:
            return _replacing("Put it in quotes", start, start + len(words), source, quoted[1])
    if (step := re.fullmatch(r"Write it as a step: (- .*)", fix)) and (
        alone := re.fullmatch(r" *(- +[\"']?(?:->|<<|goto|end|END|return).*)", source)
    ):
        return _replacing(f"Change to {step[1][2:]}", *alone.span(1), source, step[1])
    if fix.endswith("write fallback: []") and re.fullmatch(r"[ -]*choices: *", source):
        above = f"fallback: []\n{' ' * at}"
        return _replacing("Add fallback: []", at, at, source, above)
    if closer := re.match(r"Add the ([\]}])\.", fix):
        end = len(source.rstrip())
        return _replacing(f"Add {closer[1]} at the end", end, end, source, closer[1])
    if fix == "Write $settings:" and source.lower().startswith("settings"):
        return _replacing("Change to $settings", 0, len("settings"), source, "$settings")
    return None


def quoting(name: str, text: str) -> Data | None:
    """What `check --fix` does, as a note with its edit."""
    try:
        document = YamlDocument(name, text, Limits())
    except NarrativeError:
        return None
    if not (count := len(document.unquoted)):
        return None
    place = document.location(document.unquoted[0][0])
    whole = "".join(piece for _, piece in document.standard_pieces())
    return {
        "severity": "note",
        "message": f"other YAML tools would misread {count} unquoted rule{'s' * (count > 1)}",
        "fix": "",
        "file": name,
        "line": place.line,
        "column": place.column,
        "edit": {"title": "Add the quotes", "before": text, "whole": whole},
    }
