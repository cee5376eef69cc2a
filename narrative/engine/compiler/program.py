"""A grammar's compiled functions, each made when it is first needed."""

from collections.abc import Callable, Collection, Mapping
from typing import Any

from narrative.engine.compiler.codegen import CodeGenerator
from narrative.engine.compiler.linker import LONG, Linker, Weigh
from narrative.engine.limits.overflow import TooLong
from narrative.engine.limits.recursion import extra_stack
from narrative.engine.model.symbols import Content, Symbol
from narrative.engine.modifiers.tidy import Tidier
from narrative.engine.runtime.rule import Rule
from narrative.engine.runtime.run import Function, Run
from narrative.seeds import stream
from narrative.source.nodes import Document, Node

_MOST_TEXTS_KEPT = 2_000


# Until this depth, a text fits in whatever stack the host has left.
_SHALLOW = 16


class Program(Linker):
    """A compiled grammar, which is the environment of each run."""

    def __init__(
        self,
        content: Content,
        *,
        any_variable: bool = False,
        watched: bool = False,
        weigh: Weigh | None = None,
    ) -> None:
        super().__init__(content, any_variable, watched, weigh)
        limits = self.limits = content.limits
        self.characters, self.has_surrogates = limits.characters, content.has_surrogates
        self.first_allowance = min(limits.expansions, 300_000)
        self.saved_characters = max(limits.characters + 100, 1_000_000)
        self.safe_depth = min(_SHALLOW, limits.depth)
        self.language, self.source_language = content.language, content.main.language
        self.translation = content.translation
        self.tidier = Tidier(content.settings.exceptions.get("articles", {}), content.language)
        self.tidy: Callable[..., str] | None = self.tidier.apply if content.settings.tidy else None
        self.call_host = content.functions.call
        self.entries: dict[str, Function] = {}
        self._calls: dict[Symbol, Rule] = {}
        self._functions: dict[Rule, Function] = {}
        self._of_text: dict[tuple[str, Rule | None], Function] = {}

    def trial_run(
        self, variables: Mapping[str, Any] | None = None, seed: str = "", number: int = 0
    ) -> Run:
        """A run for analysis: it is apart from any session, and warns of nothing."""
        run = Run().begin(self, stream(seed, number))
        run.is_quiet, run.variables = True, {**run.variables, **(variables or {})}
        return run

    def fail_if_doomed(self, variables: Collection[str]) -> None:
        from narrative.engine.compiler.lower_bounds import fail_if_doomed

        fail_if_doomed(self.limits, {*self.content.variable_names, *variables}.__contains__)

    def entry(self, name: str) -> Function:
        """The function that makes a whole text from a symbol of the main file."""
        if name not in self.entries:
            self.entries[name] = self.entry_of(self.content.symbol(name))
        return self.entries[name]

    def entry_of(self, symbol: Symbol) -> Function:
        return self._finished(self.calling(symbol))

    def calling(self, symbol: Symbol) -> Rule:
        if symbol not in self._calls:
            self._calls[symbol] = Rule.calling(symbol.name, symbol.node, symbol.module)
        return self._calls[symbol]

    def unescaped(self, text: str) -> str:
        return _clear_escapes(text) if self.content.exact else text

    def function_of_text(self, text: str, within: Rule | None = None) -> Function:
        """For rule text that is not in the files. With no rule `within`, it makes a whole text."""
        function = self._of_text.get((text, within))
        if function is None:
            if within:
                function = self._compile(Rule(text, within.node, within.scope, within.owner))
            else:
                node = Node(Document(None), (), text)
                function = self._finished(Rule(text, node, self.content.main))
            if len(self._of_text) >= _MOST_TEXTS_KEPT:
                self._of_text.clear()
            self._of_text[text, within] = function
        return function

    def _finished(self, rule: Rule) -> Function:
        function = self._compile(rule, as_text=True)
        if tidy := self.tidy:
            return lambda run, depth: tidy(run, _within_limit(function(run, depth), self))
        if not self.content.exact:
            return function
        return lambda run, depth: _clear_escapes(function(run, depth))

    def function(self, rule: Rule) -> Function:
        if rule not in self._functions:
            self._functions[rule] = self._compile(rule)
        return self._functions[rule]

    def _compile(self, rule: Rule, *, as_text: bool = False) -> Function:
        if self.translation is None:
            return self._compile_as_written(rule, as_text=as_text)
        from narrative.engine.compiler.translated_rules import TranslatedRule

        translated = TranslatedRule(rule, self._compile_as_written)
        return translated.text if as_text else translated

    def _compile_as_written(self, rule: Rule, *, as_text: bool = False) -> Function:
        text = rule.text
        if not self.watched and len(text) <= LONG and rule.parts == (text,):
            return lambda run, depth: text
        with extra_stack(200 + 6 * self.limits.nesting):
            return CodeGenerator(rule, self).function(as_text=as_text)


def _within_limit(text: str, program: Program) -> str:
    if len(text) > program.characters:
        raise TooLong
    return text


def _clear_escapes(text: str) -> str:
    """The last step of tracery.js, placeholder and all."""
    placeholder = "DOUBLEBACKSLASH"
    return text.replace("\\\\", placeholder).replace("\\", "").replace(placeholder, "\\")
