"""The `$settings` of a file."""

from typing import Any

from narrative.engine.model.keys import FLAG, MAPPING, ORDERS, TEXT, TEXTS, Key
from narrative.engine.modifiers.table import EXCEPTION_TABLES
from narrative.source.nodes import Node
from narrative.source.scalars import set_dotted, typed

FORMAT = 1
_WORDS = {"type": "object", "additionalProperties": TEXT}
KEYS = {
    "format": Key("The version of the file format.", {"const": FORMAT}),
    "vars": Key("Variables, and the values that they start with.", MAPPING),
    "entries": Key(
        "Symbols, beside origin, that a program asks for by name.", {"type": "array", "items": TEXT}
    ),
    "host": Key("Variables that the game changes, so that a story can wait for them.", TEXTS),
    "functions": Key(
        "Functions that the game provides, each with a value that stands in without it.", MAPPING
    ),
    "even": Key("Make every possible text equally likely.", FLAG),
    "tidy": Key("Mend spaces, capitals, a and an, and doubled punctuation in every text.", FLAG),
    "language": Key("The code of this file's language, such as fr or pt-BR.", TEXT),
    "words": Key(
        "In a language with agreement: the gender and the forms of words, by word.", MAPPING
    ),
    "order": Key(
        "How the options of every list with no weights follow one another.", {"enum": list(ORDERS)}
    ),
    **{table: Key(f"This grammar's own {table}, by word.", _WORDS) for table in EXCEPTION_TABLES},
}


class Settings:
    """The `$settings` of the main file and then of its imports. The first to set a thing wins."""

    def __init__(self) -> None:
        self.variables: dict[str, Any] = {}
        self.exceptions: dict[str, dict[str, str]] = {}
        self.words: dict[str, dict[str, str]] = {}
        self.even = self.tidy = False
        self.order = "random"
        self.entries: list[Node] = []
        self.host: dict[tuple[str, ...], Node] = {}
        self.functions: dict[str, Node] = {}

    def read(self, node: Node, *, is_main: bool, exact: bool) -> None:
        given = dict(node.items())
        if "format" in given and given["format"].whole_number(1) > FORMAT:
            raise given["format"].error(
                f"this file is in format {given['format'].text()}, but this version of narrative "
                f"reads only up to format {FORMAT}",
                "Upgrade narrative.",
            )
        node.allow_keys(KEYS)
        if "even" in given:
            self.even |= given["even"].flag() and is_main
        if "tidy" in given:
            self.tidy |= given["tidy"].flag() and is_main and not exact
        if is_main:
            self.order = self.order_in(node, exact=exact)
        if "entries" in given and is_main:
            self.entries = given["entries"].as_list()
        for item in node.each("host"):
            if not all(name.isidentifier() for name in item.text().split(".")):
                raise item.error(
                    "this is not a variable's name", "Write it like host: [rats, hero.hp]"
                )
            self.host.setdefault(tuple(item.text().split(".")), item)
        if "functions" in given and not given["functions"].is_mapping:
            fix = "Write it like functions: {has_item: false}"
            raise given["functions"].error("each function needs a value to stand in for it", fix)
        for name, child in node.entries("functions"):
            if not name.isidentifier():
                raise child.key_error("this is not a function's name", "Leave out any brackets.")
            self.functions.setdefault(name, child)
        if "vars" in given:
            own: dict[str, Any] = {}
            for name, child in given["vars"].items():
                set_dotted(own, name, typed(child.value))
            self.variables = own | self.variables
        for word, child in node.entries("words"):
            self.words.setdefault(word.lower(), _forms(child))
        for table in EXCEPTION_TABLES:
            for word, child in given[table].items() if table in given else ():
                form = child.one_of(("a", "an")) if table == "articles" else child.text()
                self.exceptions.setdefault(table, {}).setdefault(word.lower(), form)

    def order_in(self, node: Node, *, exact: bool) -> str:
        """A file's own order, or else the main file's."""
        return given.one_of(ORDERS) if (given := node.get("order")) and not exact else self.order


def _forms(node: Node) -> dict[str, str]:
    """A gender alone is short for {gender: m}."""
    from narrative.locales.words import FORMS, read_gender

    if node.is_mapping:
        node.allow_keys(FORMS)
    forms = dict(node.items()) if node.is_mapping else {"gender": node}
    if "gender" in forms and not read_gender(forms["gender"].text()):
        raise forms["gender"].error("this is not a gender", "Write m, f or n.")
    return {key: child.text() for key, child in forms.items()}
