"""A grammar's files, read into named symbols. Rule text is left unparsed until it is used."""

import os
import re
import warnings
from collections.abc import Iterator, Mapping
from functools import cached_property
from typing import Any

from narrative.engine.model.kind import Builder, Kind, OneOf, Shape
from narrative.engine.model.registry import kind_of
from narrative.engine.model.settings import Settings
from narrative.engine.modifiers.table import Modifier, TextModifier, build_modifiers
from narrative.engine.runtime.rule import Rule
from narrative.errors import Location, NarrativeError, NarrativeWarning, Problem, did_you_mean
from narrative.source.files import Files, Place
from narrative.source.nodes import Document, Node, Numeral, in_quotes

_SAVE_KEY = re.compile(r"\[((?:[^\[\]:\\\0]|\\[^\0])*+):")
_MOST_IMPORT_LEVELS = 50


class Symbol:
    """A name, and either plain Tracery options or the generator that it stands for."""

    texts: list[str] = []
    kind: Kind | None = None
    kind_key = ""
    builder: Builder | None = None
    key: Rule | None = None
    # Exact mode, like tracery.js, fails on a symbol that it cannot read only on reaching it.
    fault: NarrativeError | None = None

    def __init__(self, name: str, module: "Module") -> None:
        self.name, self.module = name, module

    @property
    def node(self) -> Node:
        return self.module.document.root.child(self.name)

    @property
    def full_name(self) -> str:
        """Unique among a grammar's files, and the same wherever their folder is moved."""
        return f"{self.module.label}:{self.name}" if self.module.label else self.name

    @cached_property
    def _rules(self) -> dict[int, Rule]:
        return {}

    def rule(self, index: int) -> Rule:
        if index not in self._rules:
            node = self.node
            option = node.child(index) if node.is_list and node.value else node
            self._rules[index] = Rule(self.texts[index], option, self.module, self.name)
        return self._rules[index]

    def rules(self) -> list[Rule]:
        if self.builder:
            return self.builder.rules
        return [self.rule(index) for index in range(len(self.texts))]

    def shape(self) -> Shape:
        return self.kind.shape() if self.kind else OneOf(self.rules())


class Symbols(Mapping[str, Symbol]):
    """A file's symbols by name. Real grammars have tens of thousands, so each is made on use."""

    def __init__(self, module: "Module", data: dict[str, Any]) -> None:
        self._module, self._data = module, data
        self.made: dict[str, Symbol] = {}

    def __getitem__(self, name: str) -> Symbol:
        if name not in self.made:
            value = self._data[name]
            symbol = Symbol(name, self._module)
            symbol.texts = self._module.option_texts(value if isinstance(value, list) else [value])
            self.made.setdefault(name, symbol)
        return self.made[name]

    def __contains__(self, name: object) -> bool:
        return name in self._data

    def __iter__(self) -> Iterator[str]:
        return iter(self._data)

    def __len__(self) -> int:
        return len(self._data)


class Module:
    """One file. Its names are its own."""

    def __init__(self, content: "Content", place: Place, document: Document, label: str) -> None:
        self.content, self.place, self.document, self.label = content, place, document, label
        content.warnings += document.warnings
        root = document.root
        if not root.is_mapping:
            what = "is empty" if root.value is None else "must be names, each with its text"
            example = '{"origin": "Hello."}' if document.name is None else "origin: Hello."
            raise root.error(f"a grammar {what}", f"Start with: {example}")
        data = dict(root.value)
        for name in [name for name in data if name.startswith("$")]:
            if not content.exact or (name == "$settings" and root.child(name).is_mapping):
                self._read_reserved(root.child(name))
                del data[name]
        self.symbols = Symbols(self, data)
        self._data = data

    def _read_reserved(self, node: Node) -> None:
        name = str(node.trail[0])
        node.limit_nesting(self.content.limits.nesting)
        if name == "$settings":
            self.content.settings.read(node, is_main=not self.label)
        elif name != "$schema":
            raise NarrativeError(
                f"'{name}' starts with $, and such names are reserved",
                node.key_location,
                did_you_mean(name, ["$settings"], "Rename it, or run the grammar with --exact."),
            )

    def build(self) -> None:
        """Builds the generators, and finds the names that any rule may save to."""
        pieces = []
        for name, value in self._data.items():
            try:
                joined = "\0".join(value) if type(value) is list and value else "" + value
            except TypeError:
                node = self.document.root.child(name)
                node.limit_nesting(self.content.limits.nesting)
                joined = "\0".join(self._build_unusual(name, node))
            pieces.append(joined)
        everything = "\0".join(pieces)
        self.content.saved.update(saved_keys(everything))
        if not everything.isascii() and re.search("[\ud800-\udfff]", everything):
            self.content.has_surrogates = True

    def option_texts(self, values: list[Any]) -> list[str]:
        if all(type(value) is str for value in values):
            return values or [""]
        if self.content.exact:  # tracery.js prints nothing for what is not text.
            return [v if isinstance(v, str) and type(v) is not Numeral else "" for v in values]
        return [Node(self.document, (), value).text() for value in values]

    def _build_unusual(self, name: str, node: Node) -> list[str]:
        options = node.as_list()
        if not node.is_mapping and (
            self.content.exact or not any(item.is_mapping or item.is_list for item in options)
        ):
            self._warn_of_blanks(name, node)
            return self.symbols[name].texts
        symbol = self.symbols.made[name] = Symbol(name, self)
        builder = Builder(self, name)
        try:
            # A list is short for `choose`.
            whole = node if node.is_mapping else Node(self.document, (), {"choose": None})
            symbol.kind_key, kind = kind_of(whole)
            symbol.kind, symbol.builder = kind(node, builder), builder
            if key := whole.get("$key"):
                symbol.key = builder.rule(key)
        except NarrativeError as error:
            if not self.content.exact:
                raise
            symbol.fault = error
        self.content.generators.append(symbol)
        return [rule.text for rule in builder.rules]

    def _warn_of_blanks(self, name: str, node: Node) -> None:
        if self.content.exact:
            for item in [item for item in node.as_list() if item.is_mapping][:1]:
                message = "like tracery.js, exact mode prints nothing for an option like this"
                fix = "Leave out --exact to use weights, conditions and fields."
                self.content.warnings.append(Problem("warning", message, item.location, fix))
            return
        for blank in [item for item in node.as_list() or [node] if item.value in (None, [])]:
            what = f"'{name}'" if blank is node else f"this option of '{name}'"
            fix = f"Add its text, or write {in_quotes('')} if it is meant to be empty."
            self.content.warnings.append(
                Problem("warning", f"{what} is empty", blank.location, fix)
            )


def saved_keys(text: str) -> set[str]:
    """Every key that `text` may save to, found without parsing it. It may list too many."""
    keys = set(_SAVE_KEY.findall(text)) if "[" in text else set()
    return {re.sub(r"\\([\s\S])", r"\1", key) if "\\" in key else key for key in keys}


class Content:
    """Everything that one grammar was loaded from, and the choices it was loaded with."""

    def __init__(
        self, files: Files, document: Document, own: Mapping[str, TextModifier], *, strict: bool
    ) -> None:
        self.files, self.limits, self.exact, self.strict = files, files.limits, files.exact, strict
        self.settings = Settings()
        self.warnings: list[Problem] = []
        self.generators: list[Symbol] = []
        self.saved: set[str] = set()
        self.assigned: set[str] = set()
        self.declared: set[str] = set()
        self.has_surrogates = self.exact
        self.modules: dict[Place, Module] = {}
        self._importing: list[Place] = []
        self._reported: set[tuple[Any, ...]] = set()
        # A worker collects its warnings here, for the process that sent it the work.
        self.collected: list[Problem] | None = None
        self.main = self._add(files.root, document, "")
        self.variable_names = (
            self.saved | self.assigned | self.declared | self.settings.variables.keys()
        )
        self.modifiers: dict[str, Modifier] = build_modifiers(
            own, self.settings.exceptions, self.limits.characters, exact=self.exact
        )
        self.remembers = bool(self.assigned) or any(
            symbol.kind and symbol.kind.remembers for symbol in self.generators
        )

    def _add(self, place: Place, document: Document, label: str) -> Module:
        identity = _identity(place)
        self._importing.append(identity)
        try:
            module = self.modules[identity] = Module(self, place, document, label)
            module.build()
        finally:
            self._importing.pop()
        return module

    def imported(self, place: Place, node: Node) -> Module:
        identity = _identity(place)
        if identity in self._importing:
            circle = [*self._importing[self._importing.index(identity) :], identity]
            raise node.error(
                "these files import each other in a circle: "
                + " -> ".join(re.split(r"[/\\]", step.path)[-1] for step in circle),
                "Move what they share into a file that imports none of them.",
            )
        if len(self._importing) > _MOST_IMPORT_LEVELS:
            raise node.error(f"imports are nested more than {_MOST_IMPORT_LEVELS} files deep")
        if identity in self.modules:
            return self.modules[identity]
        return self._add(place, self.files.document(place, node), self.files.label(place))

    def record_fields(self) -> set[str]:
        """Every field that any generator's records can have."""
        kinds = filter(None, (symbol.kind for symbol in self.generators))
        return {name for kind in kinds for name in kind.field_names() or ()}

    def report(self, problem: Problem) -> None:
        """Warns of a mistake once, or raises it if the grammar is strict."""
        if self.strict:
            raise NarrativeError(*problem[1:])
        key: tuple[str, Location] = problem.message, problem.location
        if key not in self._reported:
            if len(self._reported) > 10_000:  # `expand` can bring any number of new texts.
                self._reported.clear()
            self._reported.add(key)
            if self.collected is None:
                warnings.warn(NarrativeWarning(*problem[1:]), stacklevel=1)
            else:
                self.collected.append(problem)


def _identity(place: Place) -> Place:
    return place._replace(path=os.path.normpath(place.path))
