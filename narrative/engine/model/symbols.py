"""A grammar's symbols, the files that hold them, and what each name in a rule refers to."""

from collections.abc import Sequence
from typing import TYPE_CHECKING, NamedTuple, cast

from narrative.engine.limits.recursion import extra_stack
from narrative.engine.model.host_functions import Functions, HostFunctions
from narrative.engine.model.kind import ANY_FIELD
from narrative.engine.model.lines import Cue
from narrative.engine.model.playable import Playable
from narrative.errors import shorten
from narrative.language.tree import Parts, Step, Tag

if TYPE_CHECKING:
    from narrative.engine.expressions.formulas import Effects, Formula
    from narrative.language.expressions import Expression
    from narrative.locales.language import Language

import re
import warnings
from collections import Counter
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping
from functools import cached_property
from typing import Any

from narrative.engine.model.kind import Kind, OneOf, Shape
from narrative.engine.model.settings import Settings
from narrative.engine.modifiers.table import Modifier
from narrative.engine.runtime.rule import Rule
from narrative.errors import Location, NarrativeError, NarrativeWarning, Problem, did_you_mean
from narrative.source.files import Files, Place
from narrative.source.nodes import Document, Node, Numeral
from narrative.traversal import closure

_SILENCER = r"(?:#|//) *narrative: *ignore\b:?(.*)"


class Symbol:
    """A name, and either plain Tracery options or the generator that it stands for."""

    texts: list[str] = []
    kind: Kind | None = None
    kind_key = ""
    # What a generator is made of, as its `Builder` has noted.
    own_rules: Sequence[Rule] = ()
    formulas: "Sequence[Formula]" = ()
    conditions: "Sequence[Formula]" = ()
    effects: "Sequence[Effects]" = ()
    # The symbols that `#this.name#` reaches.
    namespace: "Mapping[str, Symbol]" = {}
    key: Rule | None = None
    # Whether `$scope` keeps all tags within it, or which of them it keeps apart.
    scope: bool | frozenset[str] = False
    # Whether it stands for an expression or dice in a tag.
    is_calculation = False
    # A field, and in exact mode any symbol, that cannot be read fails only when it is reached.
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
        return [*self.own_rules, *map(self.rule, range(len(self.texts)))]

    def cue(self, index: int) -> Cue:
        """One of its plain options as a line."""
        return Cue((rule := self.rule(index)).node, rule.text, rule)

    @cached_property
    def cues(self) -> dict[int, Cue]:
        """Its generator's lines, by the identity of their nodes."""
        return {id(cue.node): cue for cue in (self.kind.cues() if self.kind else ())}

    @property
    def written_name(self) -> str:
        """The name of the symbol that it is written under."""
        return str(self.node.trail[0]) if self.node.trail else self.name

    def expressions(self) -> "list[Expression]":
        """Every expression that it evaluates."""
        changes = (change for effects in self.effects for _, change in effects.assignments)
        sides = (tree for change in changes for tree in (change.value, change.condition) if tree)
        return [*(formula.tree for formula in self.formulas), *sides]

    def shape(self) -> Shape:
        return self.kind.shape() if self.kind else OneOf(self.rules())


class InnerSymbol(Symbol):
    """A generator that is written within another: as a field, say, or as an expression in a tag."""

    def __init__(self, name: str, module: "Module", node: Node, owner: str) -> None:
        super().__init__(name, module)
        self._node, self.owner = node, owner

    @property
    def node(self) -> Node:
        return self._node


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
    """One file. Its names are its own, and so are its language and that language's modifiers."""

    language: "Language | None" = None
    modifiers: dict[str, Modifier]

    def __init__(self, content: "Content", place: Place, document: Document, label: str) -> None:
        self.content, self.place, self.document, self.label = content, place, document, label
        self.data: dict[str, Any] = dict(document.data)
        self.symbols = Symbols(self, self.data)
        # By names such as npc.hp, which no tag that a writer types can have.
        self.inner: dict[str, InnerSymbol] = {}
        self.namesakes = Counter[str]()
        # How its lists are gone through, unless they say otherwise.
        self.order = content.settings.order

    def parse(self, rule: Rule) -> tuple[Parts, tuple[int, ...]]:
        from narrative.language.rules import parse_rule

        nesting = self.content.limits.nesting
        with extra_stack(200 + 6 * nesting):
            if not self.content.exact:
                return parse_rule(rule.text, _NamesAt(rule), nesting)
            from narrative.language.exact import parse_exact

            return parse_exact(rule.text, nesting), ()

    def option_texts(self, values: list[Any]) -> list[str]:
        if all(type(value) is str for value in values):
            return values or [""]
        if self.content.exact:  # tracery.js prints nothing for what is not text.
            return [v if isinstance(v, str) and type(v) is not Numeral else "" for v in values]
        return [Node(self.document, (), value).text() for value in values]


class _NamesAt(NamedTuple):
    """The names that one rule can use."""

    rule: Rule

    def is_known(self, tag: Tag) -> bool:
        target = resolve(self.rule, tag)[0] if tag.name is not None else None
        return not isinstance(target, Name) or bool(target.symbol) or self.is_name(target.name)

    def is_name(self, word: str) -> bool:
        module = module_of(self.rule)
        names = module.symbols, module.content.variable_names, self.rule.siblings
        return any(word in some for some in names)

    def may_save(self, text: str) -> bool:
        """Judged from the raw texts that it leads to, since parsing them could lead back here."""
        symbols = module_of(self.rule).symbols

        def named_in(text: str) -> list[Symbol]:
            return [
                symbols[name]
                for name in re.findall(r"(?=[#\]]([^#.\[\]]+)[#.\[])", text)
                if name in symbols
            ]

        def written(symbol: Symbol) -> str:
            return "\0".join([*symbol.texts, *(rule.text for rule in symbol.own_rules)])

        reached = closure(named_in(text), lambda symbol: named_in(written(symbol)))
        return any(s.effects or s.namespace for s in reached) or any(
            re.search(r"\[[^\[\]:=]+:", piece) for piece in (text, *map(written, reached))
        )


class Content:
    """Everything that one grammar was loaded from, and the choices it was loaded with."""

    main: Module
    # Those of a file that names no language, and the caller's own among them.
    modifiers: dict[str, Modifier]
    own_modifiers: Collection[str] = ()
    remembers: bool
    # The language that it is shown in, which is the main file's unless there is a `translation`.
    language: "Language | None" = None
    translation: Any = None
    # Whether plain options are rules too, so that each has a translation of its own.
    is_translatable = False
    # Gives the generator for a tag that holds an expression or dice, or None if it holds neither.
    calculation: "Callable[[Rule, Tag], InnerSymbol | None]"

    def __init__(self, files: Files, functions: Functions, *, strict: bool) -> None:
        self.files, self.limits, self.exact, self.strict = files, files.limits, files.exact, strict
        self.settings = Settings()
        self.functions = HostFunctions(functions, self.settings.functions, self.report)
        # Where each `$id` is written.
        self.ids: dict[str, Node] = {}
        self.warnings: list[Problem] = []
        # By column: what is unclear in a table, and matters only if an expression uses it.
        self.doubts: dict[str, list[Problem]] = {}
        self.modules: dict[Place, Module] = {}
        self.generators: list[Symbol] = []
        # The names that rules save to, that effects set, that kinds bind, and all of those.
        self.saved: set[str] = set()
        self.assigned: set[str] = set()
        self.declared: set[str] = set()
        self.variable_names: set[str] = set()
        # For names that a kind can work out only once every symbol is built.
        self.declared_late: list[Callable[[], Iterable[str]]] = []
        # What has been found of how its texts use names, and in how many files.
        self.uses: tuple[int, Any] | None = None
        self.tag_names: set[str] = set()
        self.has_surrogates = self.exact
        self._generators: dict[tuple[str, str | None], Kind | None] = {}
        self._reported: set[tuple[str, Location]] = set()
        # A worker collects its warnings here, for the process that sent it the work.
        self.collected: list[Problem] | None = None

    @property
    def languages(self) -> list[str]:
        """The codes that its files and its translation name."""
        named = self.language, *(module.language for module in self.modules.values())
        return list(dict.fromkeys(language.code for language in named if language))

    def modifiers_in(
        self, language: "Language | None", *, is_translated: bool = False
    ) -> dict[str, Modifier]:
        if language is None:
            return self.modifiers
        from narrative.engine.modifiers.local import LocalModifiers

        words = {word: {"s": s} for word, s in self.settings.exceptions.get("plurals", {}).items()}
        words = {
            w: words.get(w, {}) | self.settings.words.get(w, {})
            for w in words | self.settings.words
        }
        local = LocalModifiers(
            language, {} if is_translated else words, is_translated=is_translated
        )
        return local.table(self.modifiers) | {
            name: self.modifiers[name] for name in self.own_modifiers
        }

    def all_symbols(self) -> list[Symbol]:
        tables = (table for m in self.modules.values() for table in (m.symbols, m.inner))
        return [symbol for table in tables for symbol in table.values()]

    def entries(self) -> list[str]:
        """The names that a program is meant to start from."""
        return ["origin", *(node.text() for node in self.settings.entries)]

    def symbol(self, name: str) -> Symbol:
        symbols = self.main.symbols
        if name not in symbols:
            some = shorten(", ".join(list(symbols)[:20]), 100)
            otherwise = f"Add it, or start from another symbol: {some}." if some else "Add it."
            message = f"there is no symbol '{name}' to start from"
            fix = did_you_mean(str(name), symbols, otherwise)
            raise NarrativeError(message, Location(self.main.document.name), fix)
        return symbols[name]

    def generators_of(self, family: str) -> dict[str, Symbol]:
        """By name, from every file. The main file's win. "playable" stands for several kinds."""
        named = (symbol for symbol in self.generators if not isinstance(symbol, InnerSymbol))
        if family == "playable":
            found = [symbol for symbol in named if isinstance(symbol.kind, Playable)]
        else:
            found = [s for s in named if s.kind and (s.kind.family or s.kind_key) == family]
        return {s.name: s for s in sorted(found, key=lambda s: s.module is self.main)}

    def generator(self, family: str, name: str | None) -> Any:
        """The `Kind` of that name, or with no name the only one of its family, or else `origin`."""
        if (known := self._generators.get((family, name))) is not None:
            return known
        found, place = self.generators_of(family), Location(self.main.document.name)
        if symbol := found.get(name or (next(iter(found)) if len(found) == 1 else "origin")):
            return self._generators.setdefault((family, name), symbol.kind)
        key, family = ("story", "story or dialogue") if family == "playable" else (family, family)
        fix = f"Name one of: {', '.join(found)}." if found else f"Add a symbol with '{key}:'."
        if name is not None:
            raise NarrativeError(f"'{name}' is not a {family} generator", place, fix)
        raise NarrativeError(
            f"this grammar has {'more than one' if found else 'no'} {family}", place, fix
        )

    def record_fields(self) -> set[str]:
        """Every field that any generator's records can have."""
        kinds = filter(None, (symbol.kind for symbol in self.generators))
        return {name for kind in kinds for name in kind.field_names() or ()} - {*ANY_FIELD}

    def doubts_about(self, trees: "Iterable[Expression]") -> list[Problem]:
        """What is unclear in the columns that these expressions use."""
        if not any(self.doubts.values()):
            return []
        from narrative.language.expressions import variables_in

        used = {variable.path[-1] for variable in variables_in(*trees)}
        return [doubt for name in self.doubts if name in used for doubt in self.doubts[name]]

    def silencer(self, problem: Problem) -> Location | None:
        """The comment, on a warning's line or alone above it, that asks for it to be left out."""
        documents = (module.document for module in self.modules.values())
        document = next((d for d in documents if d.name == problem.file), None)
        if problem.severity != "warning" or not (document and problem.line):
            return None
        for line in range(problem.line, max(problem.line - 2, 0), -1):
            start, end = [*document.line_starts[line - 1 : line + 1], 0, 0][:2]
            lead = r"\s" if line == problem.line else "^ *"
            found = re.search(lead + _SILENCER, document.text[start : end - 1])
            if found and (found[1] or "").strip().casefold() in problem.message.casefold():
                return document.location(start)
        return None

    def report(self, problem: Problem) -> None:
        """Warns of a mistake once, or raises it if the grammar is strict."""
        if self.silencer(problem):
            return
        if self.strict:
            raise NarrativeError(*problem[1:])
        key = problem.message, problem.location
        if key not in self._reported:
            if len(self._reported) > 10_000:  # `expand` can bring any number of new texts.
                self._reported.clear()
            self._reported.add(key)
            if self.collected is None:
                warnings.warn(NarrativeWarning(*problem[1:]), stacklevel=1)
            else:
                self.collected.append(problem)


class Name(NamedTuple):
    """A save or a variable if there is one at the time, or else `symbol`."""

    name: str
    symbol: Symbol | None


class Sibling(NamedTuple):
    """Another field of the record that the rule belongs to."""

    name: str


class Inline(NamedTuple):
    """A choice that is written in the tag: `#a|b#`."""

    texts: tuple[str, ...]


class Between(NamedTuple):
    """A range, `#1..6#`. With a leading zero, as in `#01..12#`, numbers are padded to `width`."""

    low: int
    size: int
    width: int


Target = Name | Sibling | Inline | Between


def module_of(rule: Rule) -> Module:
    return cast(Module, rule.scope)


def resolve(rule: Rule, tag: Tag) -> tuple[Target, tuple[Step, ...]]:
    """What the tag expands, and the steps that are left to apply to that."""
    name, steps = tag.name or "", tag.steps
    symbols, content = (module := module_of(rule)).symbols, module.content
    if name in rule.siblings:
        return Sibling(name), steps
    if name in module.inner:
        return Name(name, module.inner[name]), steps
    if content.exact:
        return Name(name, symbols.get(name)), steps
    is_defined = name in symbols or name in content.variable_names
    # A symbol called a.tidy is older than that modifier.
    is_modified = (
        steps
        and steps[0].name in module.modifiers
        and not (steps[0].name == "tidy" and f"{name}.tidy" in symbols)
    )
    if is_defined and (not steps or is_modified):
        return _through_imports(Name(name, symbols.get(name)), steps)
    # Tracery prints a marker for all that is left, so dots may be part of the name.
    words = [name]
    for step in steps[:20]:
        if step.arguments:
            break
        words.append(step.name)
    for taken in range(len(words), 1, -1):
        if (dotted := ".".join(words[:taken])) in symbols:
            return Name(dotted, symbols[dotted]), steps[taken - 1 :]
    if len(words) > 2 and (between := _between(".".join(words[:3]))):
        return between, steps[2:]
    if not is_defined and (calculation := content.calculation(rule, tag)):
        return Name(name, calculation), steps
    while len(words) > 1 and words[-1] in module.modifiers:
        words.pop()
    if "|" in (whole := ".".join(words)) and not (is_defined and "|" in name):
        return Inline(tuple(whole.split("|"))), steps[len(words) - 1 :]
    return _through_imports(Name(name, symbols.get(name)), steps)


def _through_imports(target: Name, steps: tuple[Step, ...]) -> tuple[Name, tuple[Step, ...]]:
    while steps and target.symbol:
        inner = target.symbol.namespace.get(steps[0].name)
        if inner is None:
            break
        target, steps = Name(f"{target.name}.{inner.name}", inner), steps[1:]
    return target, steps


def _between(text: str) -> Between | None:
    match = re.fullmatch(r"(-?[0-9]{1,18})\.\.(-?[0-9]{1,18})", text)
    if not match:
        return None
    low, high = sorted(map(int, match.groups()))
    padded = len(match[1]) > 1 and match[1].startswith("0")
    return Between(low, high - low + 1, len(match[1]) if padded else 0)
