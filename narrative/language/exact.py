"""Parses rule text exactly as tracery.js 2.8.4 does, quirks included."""

import re
from typing import Any

from narrative.language.parsers import parser
from narrative.language.rules import too_nested
from narrative.language.tree import Action, Malformed, Parts, Pop, Save, Silent, Step, Tag


def parse_exact(text: str, nesting: int, depth: int = 0) -> Parts:
    if depth > nesting:
        raise too_nested(nesting)
    parts: list[str | Tag | Action] = []
    for kind, body in _sections(text):
        if kind == "tag":
            parts.append(_tag(body, nesting, depth))
        else:
            parts.append(_action(body, nesting, depth) if kind == "action" else body)
    return tuple(parts)


def _sections(text: str) -> list[tuple[str, str]]:
    sections, at = [], 0
    children: list[Any] = parser("exact").parse(text).children
    for child in children:
        kind = getattr(child, "data", "text")
        if kind in ("tag", "action", "open_tag", "open_action"):
            start = child.children[0].start_pos
            sections.append(("text", text[at:start]))
            at = start + 1  # An opening mark is lost even when nothing closes it.
            if not kind.startswith("open"):
                end = child.children[-1].start_pos
                sections.append((kind, text[at:end]))
                at = end + 1
    # A backslash at the very end takes the whole last section with it.
    if (len(text) - len(text.rstrip("\\"))) % 2 == 0:
        sections.append(("text", text[at:]))
    return [(kind, _keep_last_escape(body)) for kind, body in sections if body or kind != "text"]


def _keep_last_escape(body: str) -> str:
    escape = re.compile(r"\\([\s\S])")
    earlier = len(escape.findall(body)) - 1
    return escape.sub(r"\1", body, count=earlier) if earlier > 0 else body


def _tag(body: str, nesting: int, depth: int) -> Tag:
    sections = _sections(body)
    main = [inner for kind, inner in sections if kind == "text"]
    if len(main) > 1:
        raise Malformed(
            "tracery.js cannot read a tag with text on both sides of an action",
            "Move the action to the start of the tag.",
            f"#{body}#",
        )
    name, *steps = main[0].split(".") if main else ["undefined"]
    actions = [_action(inner, nesting, depth) for kind, inner in sections if kind != "text"]
    return Tag(name, tuple(map(_step, steps)), tuple(actions), f"#{body}#")


def _step(text: str) -> Step:
    if text.find("(") > 0 and (given := re.search(r"\(([^)]+)\)", text)):
        return Step(text.partition("(")[0], tuple((word,) for word in given[1].split(",")))
    return Step(text)


def _action(body: str, nesting: int, depth: int) -> Action:
    key, *after_colons = body.split(":")
    if not after_colons:
        return Silent(parse_exact(key, nesting, depth + 1), f"[{body}]")
    if after_colons[0] == "POP":
        return Pop(key, f"[{body}]")
    values = [parse_exact(value, nesting, depth + 1) for value in after_colons[0].split(",")]
    return Save(key, tuple(values), f"[{body}]")
