"""A loaded grammar, and all that can be asked of it."""

import os
from collections.abc import Iterable, Iterator, Mapping, Sequence
from pathlib import Path
from typing import IO, TYPE_CHECKING, Any, TypeVar

from narrative.engine.interpreter import Interpreter, Request
from narrative.engine.limits.recursion import extra_stack
from narrative.engine.model import registry
from narrative.engine.model.kind import Kind
from narrative.engine.model.symbols import Content
from narrative.engine.modifiers.table import TextModifier
from narrative.engine.require import Require
from narrative.engine.runtime.run import Run
from narrative.engine.state import State, restore_state
from narrative.errors import NarrativeError, Problem
from narrative.limits import Limits
from narrative.seeds import Draw, Rng, Seed, seed_text, stream, unseeded_draw
from narrative.session import Session
from narrative.source.files import Files, Place, find_grammar
from narrative.source.nodes import Document
from narrative.source.python_data import read_python

if TYPE_CHECKING:
    from concurrent.futures import Executor

    from narrative.analysis.counting.stats import Stats
    from narrative.analysis.trace import Trace
    from narrative.kinds.spread.kind import Reading
    from narrative.story.plot import Plot
    from narrative.story.slicing import Search

Folder = str | os.PathLike[str]
Variables = Mapping[str, Any] | None
AnyKind = TypeVar("AnyKind", bound=Kind)
_DEFAULT_LIMITS = Limits()

for _key, _path in {
    "choose": "choose:Choose",
    "lines": "lines:Lines",
    "table": "table:Table",
    "import": "imports:Import",
    "number": "number:Number",
    "repeat": "repeat:Repeat",
    "story": "story:Story",
    "spread": "spread.kind:Spread",
    "newsroom": "newsroom.kind:Newsroom",
    "mystery": "mystery.kind:Mystery",
    "lsystem": "lsystem.kind:LSystem",
    "names": "learned.names:Names",
    "syllables": "learned.syllables:Syllables",
    "markov": "learned.markov:Markov",
}.items():
    registry.register(_key, f"narrative.kinds.{_path}")


def _draws(seed: Seed | None, rng: Rng | None) -> Draw:
    if rng is None:
        return unseeded_draw if seed is None else stream(seed_text(seed), 0)
    if seed is not None:
        raise NarrativeError("give a seed or an rng, not both")
    if not hasattr(rng, "random"):
        raise NarrativeError("rng must have a random() method", fix="For a number, use seed=.")
    return rng.random


def _room_to_load(limits: Limits) -> Any:
    return extra_stack(2_000 + 8 * limits.nesting)


class Grammar:
    """Named rules and generators. It never changes, so threads can share it, and it pickles."""

    def __init__(
        self,
        rules: Mapping[str, Any],
        *,
        exact: bool = False,
        strict: bool = False,
        even: bool = False,
        modifiers: Mapping[str, TextModifier] | None = None,
        limits: Limits = _DEFAULT_LIMITS,
        folder: Folder = ".",
        allow: Iterable[Folder] = (),
    ) -> None:
        """Paths in `rules` start from `folder`. The other arguments are those of `load`."""
        files = Files(Place(str(Path(folder, "<rules>"))), allow, limits, exact)
        with _room_to_load(limits):
            document = read_python(rules, limits.nesting)
        self._build(files, document, dict(modifiers or {}), strict, even)
        self._report_warnings()

    def _build(
        self,
        files: Files,
        document: Document,
        modifiers: dict[str, TextModifier],
        strict: bool,
        even: bool,
    ) -> None:
        self._recipe = files, document, modifiers, strict, even
        with _room_to_load(files.limits):
            self._content = Content(files, document, modifiers, strict=strict)
        weigh = None
        if even or self._content.settings.even:
            from narrative.analysis.counting.derivations import Derivations

            symbols = self._content.main.symbols
            origin_first = sorted(symbols.values(), key=lambda symbol: symbol.name != "origin")
            weigh = Derivations(origin_first).even_weights
        self._interpreter = Interpreter(self._content, weigh)
        self._program = self._interpreter.plain

    def _report_warnings(self) -> None:
        for problem in self._content.warnings:
            self._content.report(problem)

    def __getstate__(self) -> tuple[Any, ...]:
        return self._recipe

    def __setstate__(self, recipe: tuple[Any, ...]) -> None:
        self._build(*recipe)

    @property
    def symbols(self) -> list[str]:
        return list(self._content.main.symbols)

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

        request = Request(symbol, require=require)
        bulk = Bulk(self, self._interpreter, request, seed_text(seed), dict(vars or {}))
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
        from narrative.analysis.trace import trace

        return trace(self._interpreter, Request(symbol, False, vars, require), _draws(seed, rng))

    def check(self, *, vars: Iterable[str] = ()) -> list[Problem]:
        """Every mistake that can be found without running. `vars` names what the host sets."""
        from narrative.analysis.checks.checker import check

        return check(self._content, {vars} if isinstance(vars, str) else set(vars))

    def stats(
        self,
        symbol: str = "origin",
        *,
        samples: int = 1_000,
        seed: Seed = 0,
        vars: Variables = None,
    ) -> "Stats":
        from narrative.analysis.counting.stats import measure

        if samples < 1:
            raise NarrativeError("samples must be 1 or more")
        return measure(self._interpreter, Request(symbol, False, vars), samples, seed_text(seed))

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
        from narrative.story.play.game import Playable

        call = StoryCall(shortest, length, must, never)
        return call.make(Playable, self._interpreter, symbol, vars, _draws(seed, rng))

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
        from narrative.kinds.spread.kind import ReadingCall, Spread

        call = ReadingCall(tokens, context, lens, rearrange)
        return call.make(Spread, self._interpreter, symbol, vars, _draws(seed, None))

    def names(
        self, count: int, symbol: str = "origin", *, seed: Seed | None = None
    ) -> Iterator[str]:
        """Different names from a `names` or `syllables` symbol, quicker than a text for each."""
        from narrative.kinds.learned.name_generator import NameGenerator

        run = Run().begin(self._program, _draws(seed, None))
        return map(
            run.text, self._kind(symbol, NameGenerator, "names or syllables").many(run, count)
        )

    def suggest(self, symbol: str, text: str = "", *, count: int = 10) -> list[str]:
        """The words most likely to follow `text`, best first, from a `markov` symbol."""
        from narrative.kinds.learned.markov import Markov

        return self._kind(symbol, Markov, "markov").suggest(text, count)

    def _kind(self, symbol: str, wanted: type[AnyKind], label: str) -> AnyKind:
        self._interpreter.require_symbol(symbol)
        found = self._content.main.symbols[symbol]
        if not isinstance(found.kind, wanted):
            raise found.node.error(f"'{symbol}' is not a {label} generator")
        return found.kind

    def session(self, *, seed: Seed | None = None, vars: Variables = None) -> Session:
        state = State(self._content, seed_text(seed))
        state.variables.update(vars or {})
        return Session(self._interpreter, state)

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
    limits: Limits = _DEFAULT_LIMITS,
    allow: Iterable[Folder] = (),
) -> Grammar:
    """Reads YAML or JSON from a path, a bundled work's name or an open file.

    `exact` copies tracery.js, quirks included. `strict` raises what would be a warning. `even`
    makes every text equally likely. `allow` lists more folders that the content may read.
    """
    if isinstance(source, str | os.PathLike):
        files = Files(find_grammar(os.fspath(source)), allow, limits, exact)
    elif hasattr(source, "read"):
        name = getattr(source, "name", None)
        files = Files(Place(name if isinstance(name, str) else "<stream>"), allow, limits, exact)
        files.take(files.root, source)
    else:
        raise NarrativeError(
            f"load() takes a path or an open file, not {type(source).__name__}",
            fix="For rules that are Python data, use narrative.Grammar(rules).",
        )
    grammar = from_files(files, dict(modifiers or {}), strict=strict, even=even)
    grammar._report_warnings()
    return grammar


def from_files(
    files: Files, modifiers: dict[str, TextModifier], *, strict: bool = False, even: bool = False
) -> Grammar:
    with _room_to_load(files.limits):
        document = files.document(files.root)
    grammar = Grammar.__new__(Grammar)
    grammar._build(files, document, modifiers, strict, even)
    return grammar
