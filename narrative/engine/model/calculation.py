"""A tag that holds an expression or dice, `#(price * 2)#` or `#2d6#`, as a generator."""

from collections.abc import Callable, Collection
from typing import Any

from narrative.engine.expressions.formulas import Formula
from narrative.engine.expressions.outcomes import count_outcomes, possible_numbers
from narrative.engine.model.builder import Builder
from narrative.engine.model.kind import ANY_FIELD, Kind, OneOf, Opaque, Shape
from narrative.engine.model.symbols import InnerSymbol, Module, module_of
from narrative.engine.runtime.rule import Rule
from narrative.engine.runtime.run import Run
from narrative.errors import NarrativeError, Problem, did_you_mean, shorten
from narrative.language import expressions
from narrative.language.expressions import Constant, Expression, Operation, Variable
from narrative.language.tree import is_plain
from narrative.source.nodes import Excerpt, Node
from narrative.source.scalars import scalar_text

MOST_LISTED = 20_000


def calculation_for(rule: Rule, text: str, *, needs_dice: bool) -> InnerSymbol | None:
    """One that cannot be read prints a marker, as any tag that is not understood does."""
    module = module_of(rule)
    node = Excerpt(rule.node, text if needs_dice else text[1:-1].strip()).root
    symbol = InnerSymbol(text, module, node, rule.owner)
    symbol.is_calculation = True
    symbol.kind = kind = Calculation(symbol.node, Builder(symbol, siblings=rule.siblings))
    return symbol if not needs_dice or (kind.formula and kind.formula.rolls) else None


def shape_of(formula: Formula, variables: Collection[str], write: Callable[[Any], str]) -> Shape:
    """`variables` are the names that the grammar sets."""
    names = {*variables, *formula.siblings}
    numbers = possible_numbers(formula.tree, names)
    if numbers is None or len(numbers) > MOST_LISTED:
        return Opaque(count_outcomes(formula.tree, names))
    return OneOf([write(number) for number in numbers])


def unset_advice(name: str, module: Module, known: Collection[str]) -> str:
    """What to do about a name in an expression that nothing gives a value."""
    if name in module.symbols:
        if len(texts := module.symbols[name].texts) == 1 and is_plain(texts[0]):
            return f"'{name}' is a symbol. Move it under $settings: vars, to make it a variable."
        return f"'{name}' is a symbol. Save a pick of it first, with [{name}:#{name}#]."
    nodes = (
        value["dialogue"]
        for value in module.data.values()
        if isinstance(value, dict) and "dialogue" in value
    )
    if any(isinstance(some, dict) and name in some for some in nodes):
        return f"For how often that node has been entered, write visits.{name}"
    if hyphened := next(
        (other for other in known if name in other.split("-")[:1] and "-" in other), None
    ):
        return f"An expression reads - as minus. Call it {hyphened.replace('-', '_')} instead."
    fix = (
        f'For the word itself, put it in quotes: "{name}". '
        "If a program sets it, list it under $settings: vars."
    )
    return did_you_mean(name, known, fix)


class Calculation(Kind):
    """The generator behind a tag's expression. Quoted text that it can give is a rule."""

    is_quick_to_check = True

    def __init__(self, node: Node, builder: Builder) -> None:
        super().__init__(node, builder)
        self.module, self.content = builder.module, builder.content
        self.formula: Formula | None = None
        self.fault: Problem | None = None
        self.results: list[Expression] = []
        # Warnings that are due when it first runs.
        self._is_new = True
        try:
            self.formula = builder.formula(node)
            self.results = expressions.results(self.formula.tree)
        except NarrativeError as error:
            self.fault = error.problem
        if self.formula:
            names = {*self.content.variable_names, *self.formula.siblings}
            self.shape_is_exact = possible_numbers(self.formula.tree, names) is not None
        texts = (result.text for result in self.results if isinstance(result, Constant))
        self.rules = {
            text: builder.rule(Excerpt(node, text).root) for text in texts if not is_plain(text)
        }

    def generate(self, run: Run) -> Any:
        if self._is_new and not run.is_quiet:
            self._warn(run)
        value = self.formula.value(run) if self.formula else None
        if value is None:
            if self.formula and not run.is_quiet:
                self.content.report(self._no_value(run, self.formula))
            return run.mark(self.node.value)
        if type(value) is str:
            return run.expand(self.rules[value]) if value in self.rules else value
        # Compiled code expects only text from a grammar that has no generator and no variable.
        is_text = isinstance(value, int | float) or not (self.content.generators or run.variables)
        return run.text(value) if is_text else value

    def _warn(self, run: Run) -> None:
        if self.formula is None:
            assert self.fault
            self.content.report(self.fault._replace(severity="warning"))
        else:
            for doubt in self.content.doubts_about([self.formula.tree]):
                self.content.report(doubt)
            for name in self._unset(run, self.formula):
                if name in self.module.symbols and name not in self.content.variable_names:
                    self.content.report(self._not_set(name))
        self._is_new = self.content.strict

    @staticmethod
    def _unset(run: Run, formula: Formula) -> list[str]:
        names = sorted(formula.variables - {*run.saved, *run.tags})
        return [name for name in names if run.variables.get(name) is None]

    def _not_set(self, name: str) -> Problem:
        content = self.content
        fix = unset_advice(name, self.module, content.variable_names - {name})
        if name in content.variable_names:
            fix = f"Set it earlier, or give a value to fall back on: ({name} or 0)"
        return Problem("warning", f"'{name}' is not set here", self.node.locate(name), fix)

    def _no_value(self, run: Run, formula: Formula) -> Problem:
        for name in self._unset(run, formula)[-1:]:
            return self._not_set(name)
        message = f"{shorten(self.node.value)} has no value here"
        return self.node.warning(
            message, "Check the names of its fields, and that its list is not empty."
        )

    def shape(self) -> Shape:
        if self.formula is None:
            return f"(({self.node.value}))"
        if all(isinstance(result, Constant) for result in self.results):
            texts = [result.text for result in self.results if isinstance(result, Constant)]
            return OneOf([self.rules.get(text, text) for text in texts])
        shape = shape_of(self.formula, self.content.variable_names, scalar_text)
        return OneOf([shape, *self.rules.values()]) if self.rules else shape

    def field_names(self) -> Collection[str] | None:
        for result in self.results:
            if isinstance(result, Variable) or (
                isinstance(result, Operation) and result.operator in ("first()", "last()", "host")
            ):
                return ANY_FIELD
        return None if self.rules else ()

    def losses(self, name: str, fixed: Collection[str]) -> list[str]:
        changing = (
            sorted(self.formula.variables - {*fixed, *self.content.saved, *self.content.declared})
            if self.formula
            else []
        )
        return [f"{shorten(name)} is worked out once, and does not follow '{v}'" for v in changing]

    def problems(self) -> list[Problem]:
        return [self.fault] if self.fault else []
