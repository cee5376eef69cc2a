"""PyYAML's errors, put in a writer's words and moved to the line that is at fault."""

import re

from narrative.errors import NarrativeError
from narrative.source.nodes import Document, in_quotes


def explain_yaml_error(document: Document, said: str, at: int, context: int) -> NarrativeError:
    """`at` is where the parser gave up, and `context` is where its construct began."""

    def error(offset: int, message: str, fix: str) -> NarrativeError:
        return NarrativeError(message, document.location(offset), fix)

    line = document.location(at).source
    if "nesting depth" in said:
        return error(at, "this is nested far past the nesting limit", "Remove some brackets.")
    if "\t" in line[: len(line) - len(line.lstrip())]:
        return error(at, "this line is indented with a tab", "Indent with spaces instead.")
    if "escape" in said or "hexdecimal" in said or "hexadecimal" in said:
        fix = "Double the backslash (\\\\), or put the rule in 'single quotes'."
        return error(at, "YAML does not know this backslash escape inside double quotes", fix)
    if "quoted scalar" in said:
        return error(context, "this quote is never closed", _closing(document, context))
    if (runaway := _runaway_quote(document, at)) is not None:
        return error(runaway, "this quote is not closed on its line", _closing(document, runaway))
    if "flow" in said and document.text[context : context + 1] in ("[", "{"):
        opener = document.text[context]
        closer = "]" if opener == "[" else "}"
        if document.text[at : at + 1] in ('"', "'") or document.location(context).source == line:
            return error(
                at,
                f"a comma or the closing {closer} is missing here",
                f"Separate options with commas. Put any that holds , : {opener} or {closer} "
                "in quotes.",
            )
        fix = f"Add the {closer}. If the line is a rule, put it in quotes."
        return error(context, f"this {opener} is never closed", fix)
    if "simple key" in said:
        fix = "Put a colon and a space after a name, or '- ' before an option."
        return error(context, "this line is neither 'name: text' nor an option", fix)
    if "mapping values" in said:
        return _colon_error(document, at)
    if re.match(r"""\s*(?:- +)?(?:[^:'"]+: +)?['"]""", line) and document.text[:at].strip(" ")[
        -1:
    ] in ("'", '"'):
        return error(
            at,
            "the quoted text has ended, but the line goes on",
            'Wrap text that holds an apostrophe in "double quotes", and give each option its '
            "own line with no comma after it.",
        )
    if "block collection" in said and re.match(r"\s*(?:order|fallback):", line):
        fix = "Put the list under 'choose:' to add this."
        return error(at, "a plain list has no settings", fix)
    if document.text[at : at + 1] == ",":
        return error(at, "there is a comma after the end of this value", "Remove the comma.")
    if "block" in said:
        return error(
            at,
            "this line does not line up with the ones above it",
            "Start names at the left edge, and give the options of one list the same "
            "indentation and a '- ' each.",
        )
    return error(at, f"this is not valid YAML: {said.strip()}", "If it is text, put it in quotes.")


def _closing(document: Document, at: int) -> str:
    apostrophe = ' If it is an apostrophe, put the whole text in "double quotes".'
    return "Add the closing quote." + apostrophe * document.text.startswith("'", at)


def _colon_error(document: Document, at: int) -> NarrativeError:
    location = document.location(at)
    before = location.source[: (location.column or 1) - 1]
    if value := re.match(r"\s*(?:- +)?[^:]+: +", before):
        return NarrativeError(
            "a colon and a space inside unquoted text look like another name",
            location,
            f"Put the text in quotes: {value[0].lstrip()}"
            + in_quotes(location.source[value.end() :].rstrip()),
        )
    above = document.text[: at - len(before)].rstrip()
    if ": " not in above.rpartition("\n")[2] and not before.startswith(" "):
        message = "this line is neither 'name: text' nor an option"
        fix = "Put a colon and a space after the name."
        return NarrativeError(message, document.location(above.rfind("\n") + 1), fix)
    message = "this name is indented under a line that already has its text"
    fix = "Line it up with the name above. To give an option settings, start it with '- text:'."
    return NarrativeError(message, location, fix)


def _runaway_quote(document: Document, at: int) -> int | None:
    """An opening quote on an earlier line that only a quote on the line of `at` closed."""
    line_start = document.text.rfind("\n", 0, at) + 1
    quoted = r"""(?m)(?:^ *|[-:,\[] +|\[)("(?:[^"\\]|\\[\s\S])*+"|'(?:[^']|'')*+')"""
    for match in re.finditer(quoted, document.text):
        if match.start(1) < line_start < match.end(1) <= at + 1:
            return match.start(1)
    return None
