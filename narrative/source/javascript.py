"""The rules in a JavaScript file, rewritten as JSON with each on its own line still."""

import json
import re

_TOKEN = re.compile(
    r"""(?P<comment>//[^\n]*|/\*[\s\S]*?\*/)"""
    r"""|(?P<text>"(?:[^"\\\n]|\\[\s\S])*+"|'(?:[^'\\\n]|\\[\s\S])*+'|`(?:[^`\\$]|\\[\s\S]|\$(?!\{))*+`)"""
    r"|(?P<name>[\w$]++)(?=\s*:)|(?P<mark>[\[\]{},])|[\w$]+"
)
_START = re.compile(r"(?:=|\bdefault|\bcreateGrammar\s*\(|\breturn)\s*$")
_ESCAPES = {"n": "\n", "t": "\t", "r": "\r", "\n": ""}


def as_json(text: str) -> str | None:
    """The object that is assigned or exported, or of several the one with an origin."""
    objects: list[list[str]] = []
    depth, at, comma, is_rules = 0, 0, None, False
    for token in _TOKEN.finditer(text):
        word = token[0]
        if not depth and word == "{":
            is_rules = bool(_START.search(text[max(token.start() - 40, 0) : token.start()]))
            is_rules &= not re.match(r"\{[\w\s,$]*\}", text[token.start() : token.start() + 200])
            at = token.start()
            pieces = [re.sub(r"[^\n]", " ", text[:at]) if is_rules else ""]
            objects += [pieces] * is_rules
        if depth or word == "{":
            depth += (word in "[{") - (word in "]}")
            if word in "]}" and comma is not None:
                pieces[comma] = " "
            pieces += [text[at : token.start()], _written(token)]
            comma = len(pieces) - 1 if word == "," else comma if token["comment"] else None
            at = token.end()
        if len(objects) > 20:
            return None
    found = ["".join(pieces) for pieces in objects]
    found = [rules for rules in found if len(found) == 1 or re.search(r'"origin"\s*:', rules)]
    return found[0] if len(found) == 1 and not depth else None


def _written(token: re.Match[str]) -> str:
    if token["comment"]:
        return re.sub(r"[^\n]", " ", token[0])
    if token["text"]:
        text = re.sub(r"\\(u\{\w+\}|u\w{4}|x\w{2}|[\s\S])", _unescaped, token[0][1:-1])
        return json.dumps(text, ensure_ascii=False) + "\n" * token[0].count("\n")
    return f'"{token[0]}"' if token["name"] else token[0]


def _unescaped(escape: re.Match[str]) -> str:
    try:
        return chr(int(escape[1][1:].strip("{}"), 16))
    except (ValueError, OverflowError):
        return _ESCAPES.get(escape[1], escape[1])
