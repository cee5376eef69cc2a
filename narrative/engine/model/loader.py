"""Reads a grammar's files into symbols. Rule text is left unparsed until it is used."""

import os
import re
from collections.abc import Mapping
from typing import TYPE_CHECKING

from narrative.engine.model.builder import Builder
from narrative.engine.model.host_functions import Functions
from narrative.engine.model.symbols import Content, InnerSymbol, Module, Symbol, module_of
from narrative.engine.modifiers.table import TextModifier, build_modifiers
from narrative.engine.runtime.rule import Rule
from narrative.errors import Location, NarrativeError, all_of, did_you_mean
from narrative.language.tree import Tag
from narrative.source.brackets import expression_end
from narrative.source.files import Files, Place
from narrative.source.nodes import Document, Node, in_quotes

if TYPE_CHECKING:
    from narrative.locales.language import Language

_SAVE_KEY = re.compile(r"\[((?:[^\[\]:\\\0]|\\[^\0])*+):")
_MOST_IMPORT_LEVELS = 50


def saved_keys(text: str) -> set[str]:
    """Every key that `text` may save to, found without parsing it. It may list too many."""
    keys = set(_SAVE_KEY.findall(text)) if "[" in text else set()
    return {re.sub(r"\\([\s\S])", r"\1", key) if "\\" in key else key for key in keys}


def _identity(place: Place) -> Place:
    return place._replace(path=os.path.normpath(place.path))


def _calculation(rule: Rule, tag: Tag) -> InnerSymbol | None:
    name = tag.name or ""
    in_brackets = name.startswith("(") and expression_end(name, 0) == len(name)
    if not in_brackets:
        # The dot of #1d6+hero.might# has begun a step.
        is_cut = tag.steps and tag.steps[0].name not in module_of(rule).modifiers
        if is_cut or "|" in name or not re.search(r"(?<![^\W\d])[dD][0-9%]", name):
            return None
    from narrative.engine.model.calculation import calculation_for

    if rule.calculations is None:
        rule.calculations = {}
    if name not in rule.calculations:
        rule.calculations.setdefault(name, calculation_for(rule, name, needs_dice=not in_brackets))
    symbol: InnerSymbol | None = rule.calculations[name]
    return symbol


def language_at(code: str, location: Location) -> "Language":
    from narrative.locales.language import language_for

    try:
        return language_for(code)
    except NarrativeError as error:
        raise NarrativeError(error.message, location, error.fix) from None


def load_content(
    files: Files,
    document: Document,
    modifiers: Mapping[str, TextModifier],
    functions: Functions,
    *,
    strict: bool,
    is_translatable: bool = False,
) -> Content:
    content = Content(files, functions, strict=strict)
    content.calculation, content.is_translatable = _calculation, is_translatable
    loader, settings = _Loader(content), content.settings
    content.main = loader.add(files.root, document, "")
    if loader.errors:
        raise all_of(loader.errors)
    content.warnings[:0] = files.doubts
    content.warnings += content.doubts_about(
        tree for symbol in content.generators for tree in symbol.expressions()
    )
    for names in content.declared_late:
        content.declared.update(names())
    content.declared.update(path[0] for path in settings.host)
    content.variable_names.update(
        content.saved, content.assigned, content.declared, settings.variables
    )
    content.modifiers = build_modifiers(
        modifiers, settings.exceptions, files.limits.characters, exact=files.exact
    )
    content.own_modifiers, content.language = list(modifiers), content.main.language
    for module in content.modules.values():
        module.modifiers = content.modifiers_in(module.language)
    kinds = filter(None, (symbol.kind for symbol in content.generators))
    content.remembers = bool(content.assigned) or any(kind.remembers for kind in kinds)
    return content


class _Loader:
    """One pass over a grammar's main file and the files that it imports."""

    def __init__(self, content: Content) -> None:
        self.content, self._importing = content, list[Place]()
        self.errors: list[NarrativeError] = []

    def add(self, place: Place, document: Document, label: str) -> Module:
        content, root = self.content, document.root
        content.warnings += document.warnings
        self.errors += document.errors
        if not root.is_mapping:
            what = "is empty" if root.value is None else "must be names, each with its text"
            example = '{"origin": "Hello."}' if document.name is None else "origin: Hello."
            fix = f"Start with: {example}"
            if isinstance(root.value, str) and re.search(r"(?m)^\w+ *\n[ \t]+\S", document.text):
                fix = "Put a colon after each list's name, "
                fix += "put '- ' before each item, and call the first list origin."
            raise root.error(f"a grammar {what}", fix)
        module = content.modules[_identity(place)] = Module(content, place, document, label)
        for name in [name for name in module.data if name.startswith("$")]:
            if not content.exact or (name == "$settings" and root.child(name).is_mapping):
                try:
                    self._read_reserved(module, root.child(name))
                except NarrativeError as error:
                    if "Upgrade" in error.fix:  # A newer format explains every other error.
                        raise
                    self.errors.append(error)
                del module.data[name]
        self._importing.append(_identity(place))
        try:
            self._build(module)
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
        files, known = self.content.files, self.content.modules.get(identity)
        return known or self.add(place, files.salvage(place, node), files.label(place))

    def _read_reserved(self, module: Module, node: Node) -> None:
        name = str(node.trail[0])
        node.limit_nesting(self.content.limits.nesting)
        if name == "$settings":
            self.content.settings.read(node, is_main=not module.label, exact=self.content.exact)
            module.order = self.content.settings.order_in(node, exact=self.content.exact)
            if (given := node.get("language")) and not self.content.exact:
                module.language = language_at(given.text(), given.location)
        elif name != "$schema":
            fix = did_you_mean(name, ["$settings"], "Rename it, or run the grammar with --exact.")
            raise node.key_error(f"'{name}' starts with $, and such names are reserved", fix)

    def _build(self, module: Module) -> None:
        """Builds the generators, and finds the names that any rule may save to."""
        pieces, is_ordered = [], module.order != "random"
        for name, value in module.data.items():
            try:
                joined = "\0".join(value) if type(value) is list and value else "" + value
            except TypeError:
                joined = None
            if joined is None or (is_ordered and type(value) is list):
                node = module.document.root.child(name)
                node.limit_nesting(self.content.limits.nesting)
                joined = "\0".join(self._build_unusual(module, name, node))
            pieces.append(joined)
        pieces += [rule.text for symbol in module.inner.values() for rule in symbol.own_rules]
        everything = "\0".join(pieces)
        self.content.saved.update(saved_keys(everything))
        if not everything.isascii() and re.search("[\ud800-\udfff]", everything):
            self.content.has_surrogates = True

    def _build_unusual(self, module: Module, name: str, node: Node) -> list[str]:
        options = node.as_list()
        is_ordered = module.order != "random" and len(options) > 1
        if not (node.is_mapping or is_ordered) and (
            self.content.exact or not any(item.is_mapping or item.is_list for item in options)
        ):
            self._warn_of_blanks(name, node)
            return module.symbols[name].texts
        symbol = module.symbols.made[name] = Symbol(name, module)
        builder = Builder(symbol, self.imported)
        try:
            builder.build(as_options=not node.is_mapping)
        except NarrativeError as error:
            if not self.content.exact:
                self.errors.append(error)
        return [rule.text for rule in builder.rules]

    def _warn_of_blanks(self, name: str, node: Node) -> None:
        if self.content.exact:
            for item in [item for item in node.as_list() if item.is_mapping][:1]:
                message = "like tracery.js, exact mode prints nothing for an option like this"
                fix = "Leave out --exact to use weights, conditions and fields."
                self.content.warnings.append(item.warning(message, fix))
            return
        for blank in [item for item in node.as_list() or [node] if item.value in (None, [])]:
            what = f"'{name}'" if blank is node else f"this option of '{name}'"
            fix = f"Add its text, or write {in_quotes('')} if it is meant to be empty."
            self.content.warnings.append(blank.warning(f"{what} is empty", fix))
