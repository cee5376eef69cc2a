"""A loaded grammar, and all that can be asked of it."""

import io
import os
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import partial
from pathlib import Path
from typing import IO, TYPE_CHECKING, Any, cast

from narrative.engine.interpreter import Interpreter, Request
from narrative.engine.limits.recursion import extra_stack
from narrative.engine.model import registry
from narrative.engine.model.host_functions import Functions
from narrative.engine.model.kind import Kind
from narrative.engine.model.loader import load_content
from narrative.engine.modifiers.table import TextModifier
from narrative.engine.require import Require
from narrative.engine.runtime.rule import Rule
from narrative.engine.runtime.run import Run
from narrative.engine.state.saving import restore_state
from narrative.engine.state.state import State
from narrative.errors import NarrativeError, Problem
from narrative.kinds import BUILT_IN
from narrative.limits import Limits
from narrative.seeds import Draw, Rng, Seed, seed_text, stream, unseeded_draw
from narrative.session import Session, Variables
from narrative.source.files import Files, Place, Source, find_grammar
from narrative.source.nodes import Document, Node
from narrative.source.python_data import read_python

if TYPE_CHECKING:
    from concurrent.futures import Executor

    from narrative.analysis.counting.stats import OptionUse, Stats
    from narrative.analysis.counting.wear import Wear
    from narrative.analysis.script import ScriptLine
    from narrative.analysis.source_texts import SourceText
    from narrative.analysis.tracing.trace import Trace
    from narrative.kinds.spread.kind import Reading
    from narrative.story.plot import Plot
    from narrative.story.slicing import Search

Folder = str | os.PathLike[str]
_Recipe = tuple[Files, Document, dict[str, TextModifier], bool, bool, Functions, Place | None]
_DEFAULT_LIMITS = Limits()
registry.KINDS.update(BUILT_IN)


def _interpreter_of(
    files: Files,
    document: Document,
    own: Mapping[str, TextModifier],
    strict: bool,
    even: bool,
    functions: Functions | None = None,
    translation: Place | None = None,
) -> Interpreter:
    """Pickles name this function, and those of the first release pass only five arguments."""
    with _room_to_load(files.limits):
        content = load_content(
            files, document, own, functions or {}, strict=strict, is_translatable=bool(translation)
        )
    if translation:
        from narrative.engine.translation.translation import translate

        translate(content, translation)
    rebuild = partial(_interpreter_of, files, document, own, strict, even, functions, translation)
    if not (even or content.settings.even):
        return Interpreter(content, None, rebuild)
    from narrative.analysis.counting.derivations import Derivations

    origin_first = sorted(content.main.symbols.values(), key=lambda symbol: symbol.name != "origin")
    return Interpreter(content, Derivations(origin_first).even_weights, rebuild)


def _room_to_load(limits: Limits) -> Any:
    return extra_stack(2_000 + 8 * limits.nesting)


def _draws(seed: Seed | None, rng: Rng | None) -> Draw:
    if rng is None:
        return unseeded_draw if seed is None else stream(seed_text(seed), 0)
    if seed is not None:
        raise NarrativeError("give a seed or an rng, not both")
    if not hasattr(rng, "random"):
        raise NarrativeError("rng must have a random() method", fix="For a number, use seed=.")
    return rng.random


class Grammar:
    """A set of named rules and generators. It never changes, so threads can share it."""

    def __init__(
        self,
        rules: Mapping[str, Any],
        *,
        exact: bool = False,
        strict: bool = False,
        even: bool = False,
        modifiers: Mapping[str, TextModifier] | None = None,
        functions: Functions | None = None,
        limits: Limits = _DEFAULT_LIMITS,
        folder: Folder = ".",
        allow: Iterable[Folder] = (),
        translation: Folder | None = None,
    ) -> None:
        """Paths in `rules` start from `folder`. The other arguments are those of `load`."""
        files = Files(Place(str(Path(folder, "<rules>"))), allow, limits, exact)
        with _room_to_load(limits):
            document = read_python(rules, limits.nesting)
        own = dict(modifiers or {}), strict, even, dict(functions or {})
        self._start((files, document, *own, files.translation(translation)))

    def _start(self, recipe: _Recipe) -> None:
        self.__setstate__(recipe)
        for problem in self._content.warnings:
            self._content.report(problem)

    def __getstate__(self) -> _Recipe:
        return self._recipe

    def __setstate__(self, recipe: _Recipe) -> None:
        self._recipe, self._interpreter = recipe, _interpreter_of(*recipe)
        self._content, self._program = self._interpreter.content, self._interpreter.plain

    @property
    def symbols(self) -> list[str]:
        """The names in the main file."""
        return list(self._content.main.symbols)

    @property
    def sources(self) -> list[Source]:
        """Each file that it has read, the main one first."""
        return self._content.files.sources()

    @property
    def modifiers(self) -> list[str]:
        """The names that can follow a dot in the main file."""
        return list(self._content.main.modifiers)

    @property
    def languages(self) -> list[str]:
        """The codes of the languages that its translation and then its files name."""
        return self._content.languages

    @property
    def assigned(self) -> frozenset[str]:
        """The variables that its effects can set."""
        return frozenset(self._content.assigned)

    def as_data(self) -> dict[str, Any]:
        """The main file, as plain lists, mappings and text."""
        from copy import deepcopy

        return deepcopy(dict(self._content.main.document.data))

    def generators(self, kind: str) -> dict[str, Kind]:
        """The generators of one kind, by name. A mystery is a story, and syllables are names.

        "playable" stands for every kind that `Session.play` takes.
        """
        return {name: self.generator(kind, name) for name in self._content.generators_of(kind)}

    def generator(self, kind: str, symbol: str | None = None) -> Kind:
        """The one of those that has that name, or with no name the only one."""
        return cast(Kind, self._content.generator(kind, symbol))

    @property
    def remembers(self) -> bool:
        """Whether a session's texts can depend on the ones before them."""
        return self._content.remembers

    def compile(self) -> None:
        """Does now what would be done on first use, so that no frame of a game pays for it."""
        from narrative.engine.warm_up import compile_ahead

        compile_ahead(self._interpreter)

    def generate(
        self,
        symbol: str = "origin",
        *,
        seed: Seed | None = None,
        rng: Rng | None = None,
        vars: Variables = None,
        require: Require | None = None,
    ) -> str:
        """One text, from a fresh state."""
        draw = unseeded_draw if seed is None and rng is None else _draws(seed, rng)
        program = self._program
        if vars is None and require is None and symbol in program.entries:
            return Run().begin(program, draw).perform(program.entries[symbol])
        return self._interpreter.make(Request(symbol, False, vars, require), draw)

    def expand(
        self,
        rule: str,
        *,
        seed: Seed | None = None,
        rng: Rng | None = None,
        vars: Variables = None,
        require: Require | None = None,
    ) -> str:
        """One text, from rule text of the caller's. Pass other people's text in `vars`."""
        return self._interpreter.make(Request(rule, True, vars, require), _draws(seed, rng))

    def generate_many(
        self,
        count: int,
        symbol: str = "origin",
        *,
        seed: Seed | None = None,
        vars: Variables = None,
        require: Require | None = None,
        unique: bool = False,
        executor: "Executor | None" = None,
    ) -> Iterator[str]:
        """The first `count` texts of a session that starts with `vars`, made as they are read.

        They are the same with any executor. With `unique`, repeats are skipped, and an error
        follows the last text if the grammar runs out.
        """
        from narrative.bulk import Bulk

        request, build = Request(symbol, require=require), self._interpreter.rebuild
        bulk = Bulk(build, self._interpreter, request, seed_text(seed), dict(vars or {}))
        return bulk.texts(count, executor, unique=unique)

    def all_texts(
        self, symbol: str = "origin", *, vars: Variables = None, require: Require | None = None
    ) -> Iterator[str]:
        """Every different text that `generate` can give, for a finite grammar."""
        from narrative.analysis.counting.listing import all_texts

        return all_texts(self._interpreter, Request(symbol, False, vars, require))

    def trace(
        self,
        symbol: str = "origin",
        *,
        seed: Seed | None = None,
        rng: Rng | None = None,
        vars: Variables = None,
        require: Require | None = None,
    ) -> "Trace":
        """The text that `generate` would give, with the rule and line behind each span."""
        from narrative.analysis.tracing.trace import trace

        return trace(self._interpreter, Request(symbol, False, vars, require), _draws(seed, rng))

    def check(
        self,
        *,
        vars: Iterable[str] = (),
        entries: Sequence[str] = (),
        rules: Iterable[str | Node] = (),
        quick: bool = False,
    ) -> list[Problem]:
        """Every mistake that can be found without running.

        The host sets the variables `vars`, and starts from the symbols `entries` and from `rules`
        too. A `quick` check leaves out the generators' own, which for a story can take seconds.
        """
        from narrative.analysis.checks.checker import check

        given = {vars} if isinstance(vars, str) else set(vars)
        nodes = (Node(Document(None), (), r) if isinstance(r, str) else r for r in rules)
        own = [Rule(node.text(), node, self._content.main) for node in nodes]
        starts = map(self._content.symbol, [entries] if isinstance(entries, str) else entries)
        return check(self._content, given, own, [symbol.name for symbol in starts], quick)

    def stats(
        self,
        symbol: str = "origin",
        *,
        samples: int | None = 1_000,
        seed: Seed = 0,
        vars: Variables = None,
    ) -> "Stats":
        """How many texts there are, and how soon they repeat. `samples=None` suits their cost."""
        from narrative.analysis.counting.stats import measure

        return measure(self._interpreter, Request(symbol, False, vars), samples, seed_text(seed))

    def coverage(
        self, symbol: str, *, samples: int = 1_000, seed: Seed = 0, vars: Variables = None
    ) -> "list[OptionUse]":
        """The `options` of `stats` alone: how often each option came up in a sample."""
        from narrative.analysis.counting.stats import option_uses

        return option_uses(
            self._interpreter, Request(symbol, False, vars), samples, seed_text(seed)
        )

    def wear(
        self, symbol: str = "origin", *, seed: Seed = 0, vars: Variables = None, patience: float = 1
    ) -> "Wear":
        """When a reader has met half of a text already, and which symbols are most to blame.

        It gives up after some seconds' work. `patience` multiplies that allowance.
        """
        from narrative.analysis.counting.wear import measure_wear

        request = Request(self._content.symbol(symbol).name, False, vars)
        return measure_wear(self._interpreter, request, seed_text(seed), patience)

    def flatten(
        self, *symbols: str, samples: int = 200, seed: Seed | None = None, vars: Variables = None
    ) -> tuple[dict[str, list[str]], list[Problem]]:
        """Plain Tracery rules for these symbols or the usual ones, and a list of what they lose."""
        from narrative.analysis.flattening.flattener import Flattener

        flattener = Flattener(self._interpreter, seed_text(seed), samples, vars or {})
        rules = flattener.flatten(symbols)
        return rules, sorted(flattener.losses, key=lambda loss: (loss.file or "", loss.line or 0))

    def script(self, *symbols: str) -> "list[ScriptLine]":
        """Every line that these symbols can give, as it is written. With none, those of all."""
        from narrative.analysis.script import script

        return script(self._content, symbols)

    def source_texts(self) -> "list[SourceText]":
        """Every text that a reader can see, as a translator is given it."""
        from narrative.analysis.source_texts import source_texts

        files, document, own = self._recipe[:3]
        functions = self._recipe[5] if self._recipe[5:] else {}
        with _room_to_load(files.limits):
            return source_texts(
                load_content(files, document, own, functions, strict=False, is_translatable=True)
            )

    def plot(
        self,
        symbol: str | None = None,
        *,
        seed: Seed | None = None,
        rng: Rng | None = None,
        vars: Variables = None,
        shortest: bool = False,
        length: int | tuple[int, int] | None = None,
        must: Iterable[str] = (),
        never: Iterable[str] = (),
    ) -> "Plot":
        """The text that `generate` would give, with the plot of its first story as data."""
        from narrative.kinds.story import StoryCall

        call = StoryCall(shortest, length, must, never)
        return call.make(self._interpreter, symbol, vars, _draws(seed, rng))

    def search(self, symbol: str | None = None, **options: Any) -> "Search":
        """`plot`, with the same arguments, to be advanced a slice at a time."""
        from narrative.story.slicing import Search

        options["vars"] = dict(options.get("vars") or {})
        return Search(lambda: self.plot(symbol, **options))

    def reading(
        self,
        symbol: str | None = None,
        *,
        seed: Seed | None = None,
        vars: Variables = None,
        tokens: Sequence[str] = (),
        context: str | None = None,
        lens: str | None = None,
        rearrange: float | None = None,
    ) -> "Reading":
        """A spread's reading, as data. Without `tokens`, they are dealt."""
        from narrative.kinds.spread.kind import ReadingCall

        call = ReadingCall(tokens, context, lens, rearrange)
        return call.make(self._interpreter, symbol, vars, _draws(seed, None))

    def names(
        self, count: int, symbol: str = "origin", *, seed: Seed | None = None, fields: bool = False
    ) -> Iterator[Any]:
        """Different names from a `names` or `syllables` symbol, quicker than a text for each.

        With `fields`, each is a mapping that holds its `text` and its other forms.
        """
        run = Run().begin(self._program, _draws(seed, None))
        names = self._content.generator("names", symbol).many(run, count)
        if not fields:
            return map(run.text, names)
        return (getattr(name, "values", {"text": name}) for name in names)

    def suggest(self, symbol: str, text: str = "", *, count: int = 10) -> list[str]:
        """The words most likely to follow `text`, best first, from a `markov` symbol."""
        return list(self._content.generator("markov", symbol).suggest(text, count))

    def model(self, symbol: str | None = None) -> dict[str, Any]:
        """What a `markov` symbol has learned, as JSON-ready data that can stand in for its text."""
        return dict(self._content.generator("markov", symbol).model())

    def session(self, *, seed: Seed | None = None, vars: Variables = None) -> Session:
        """A run of texts that starts with these variables."""
        return Session(self._interpreter, State(self._content, seed_text(seed), vars))

    def restore(self, saved: Mapping[str, Any]) -> Session:
        """A session from `Session.save`, even if the grammar has been edited since."""
        return Session(self._interpreter, restore_state(self._content, saved))


def load(
    source: Folder | IO[bytes] | IO[str],
    *,
    exact: bool = False,
    strict: bool = False,
    even: bool = False,
    modifiers: Mapping[str, TextModifier] | None = None,
    functions: Functions | None = None,
    limits: Limits = _DEFAULT_LIMITS,
    allow: Iterable[Folder] = (),
    text: str | Mapping[str, str] | None = None,
    translation: Folder | None = None,
) -> Grammar:
    """Reads YAML or JSON from a path, a bundled work's name or an open file.

    `exact` copies tracery.js, quirks included. `strict` raises what would be a warning. `even`
    makes every text equally likely. `allow` lists more folders that the content may read.
    `functions` are what expressions may call, by name. `translation` is a PO or CSV file.
    `text` stands in for the file's own, as an editor's draft does. A mapping gives several files'
    texts, by their paths from this one's folder.
    """
    if isinstance(source, str | os.PathLike):
        files = Files(
            find_grammar(os.fspath(source), may_be_new=text is not None), allow, limits, exact
        )
        root = files.root
        texts = {Path(root.path).name: text} if isinstance(text, str) else text or {}
        files.drafts = {root.beside(path): draft for path, draft in texts.items()}
        if (own := texts.get(Path(root.path).name)) is not None:
            files.take(root, io.StringIO(own))
    elif hasattr(source, "read"):
        name = getattr(source, "name", None)
        files = Files(Place(name if isinstance(name, str) else "<stream>"), allow, limits, exact)
        files.take(files.root, source)
    else:
        message = f"load() takes a path or an open file, not {type(source).__name__}"
        fix = "For rules that are Python data, use narrative.Grammar(rules)."
        raise NarrativeError(message, fix=fix)
    with _room_to_load(limits):
        document = files.salvage(files.root)
    given = dict(modifiers or {}), strict, even, dict(functions or {})
    recipe = files, document, *given, files.translation(translation)
    grammar = Grammar.__new__(Grammar)
    grammar._start(recipe)  # noqa: SLF001 (this is its second constructor)
    return grammar
