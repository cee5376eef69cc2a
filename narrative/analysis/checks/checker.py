"""Finds a grammar's mistakes without running it."""

from collections import defaultdict
from collections.abc import Collection, Iterator, Sequence

from narrative.analysis.call_graph import (
    all_symbols,
    called_symbol,
    callees,
    elements,
    reachable,
    room_to_recurse,
)
from narrative.analysis.checks.conditions import expression_problems
from narrative.analysis.checks.fields import Fields
from narrative.analysis.counting.derivations import endless_symbols
from narrative.engine.compiler.call_sites import undefined_problem
from narrative.engine.model.symbols import Content, Symbol
from narrative.engine.runtime.rule import Name, Rule
from narrative.errors import NarrativeError, Problem, did_you_mean, shorten
from narrative.language.tree import Pop, Save, Silent, Tag

# More unused symbols than this are entry points or a word bank, not so many slips.
_MOST_UNUSED_LISTED = 10


def check(
    content: Content,
    given: Collection[str] = (),
    rules: Sequence[Rule] = (),
    entries: Sequence[str] = (),
    *,
    is_quick: bool = False,
) -> list[Problem]:
    """The caller sets the variables `given`, and starts from `rules` and `entries` too.

    A quick check leaves out the generators' own, which for a story can take seconds.
    """
    with room_to_recurse():
        found = list(_Checker(content, given, rules, entries).problems())
        for symbol in () if is_quick else content.generators:
            found += symbol.kind.problems() if symbol.kind else ()
    # A # that the YAML reader has warned of is a stray one too, and once is enough.
    warned = {problem.location for problem in content.warnings if problem.line}
    problems = [
        *content.warnings,
        *(p for p in found if p.severity == "error" or p.location not in warned),
    ]
    return sorted(
        dict.fromkeys(problems),
        key=lambda found: (found.file or "", found.line or 0, found.column or 0),
    )


class _Checker:
    def __init__(
        self,
        content: Content,
        given: Collection[str],
        rules: Sequence[Rule],
        entries: Sequence[str],
    ) -> None:
        self.content = content
        self.symbols = all_symbols(content)
        self.rules = [rule for symbol in self.symbols for rule in symbol.rules()] + list(rules)
        self.saves: dict[str, list[tuple[Rule, Save]]] = defaultdict(list)
        for rule in self.rules:
            for action in elements(rule):
                if isinstance(action, Save):
                    self.saves[action.key].append((rule, action))
        self.variables = {*given, *content.declared, *content.assigned, *content.settings.variables}
        self.settable = {*self.variables, *self.saves}
        self.fields = Fields(content, self.saves, {*given, *content.declared, *content.assigned})
        main = content.main.symbols
        names = ["origin", *entries, *(node.text() for node in content.settings.entries)]
        tags = ((rule, tag) for rule in rules for tag in elements(rule) if isinstance(tag, Tag))
        self.called = [symbol for rule, tag in tags if (symbol := called_symbol(rule, tag))]
        self.entries = [main[name] for name in names if name in main]

    def problems(self) -> Iterator[Problem]:
        for rule in self.rules:
            yield from self._in_rule(rule)
        for symbol in self.symbols:
            yield from self._in_symbol(symbol)
        for entry in self.entries:
            yield from self.fields.unprintable(entry)
        yield from self._missing_entries()
        yield from self._unused()
        yield from self._endless()
        yield from expression_problems(self.content, self.settable)

    def _in_symbol(self, symbol: Symbol) -> Iterator[Problem]:
        if symbol.fault:
            yield symbol.fault.problem
        for formula in symbol.builder.formulas if symbol.builder else ():
            yield from self.fields.in_formula(formula)
        if self.content.settings.variables.get(symbol.name) is not None:
            yield Problem(
                "warning",
                f"no option of '{symbol.name}' can be picked: the variable of that name wins",
                symbol.node.key_location,
                "Rename the symbol, or the variable in $settings.",
            )

    def _in_rule(self, rule: Rule) -> Iterator[Problem]:
        try:
            parts = rule.parts
        except NarrativeError as error:
            yield error.problem
            return
        yield from _stray_marks(rule)
        yield from self.fields.problems(parts, rule)
        for element in elements(rule):
            if isinstance(element, Tag) and element.name is not None:
                target = rule.resolve(element)[0]
                if isinstance(target, Name) and not (target.symbol or target.name in self.settable):
                    yield undefined_problem(rule, element, target.name)._replace(severity="error")
            elif isinstance(element, Pop) and element.key not in self.saves:
                yield Problem(
                    "warning",
                    f"nothing saves to '{element.key}', so there is nothing to POP",
                    rule.node.locate(element.source),
                    did_you_mean(element.key, self.saves, "Remove it."),
                )
            elif isinstance(element, Silent) and all(isinstance(p, str) for p in element.parts):
                yield Problem(
                    "warning",
                    f"{shorten(element.source)} prints nothing and saves nothing",
                    rule.node.locate(element.source),
                    "To print the brackets, write \\[ and \\]. To save, write [name:text].",
                )

    def _missing_entries(self) -> Iterator[Problem]:
        main = self.content.main
        for node in self.content.settings.entries:
            if node.text() not in main.symbols:
                fix = did_you_mean(node.text(), main.symbols)
                yield Problem("error", f"'{node.text()}' is not defined", node.location, fix)
        if not self.entries and not self.content.settings.entries:
            yield Problem(
                "warning",
                "there is no 'origin' symbol to start from",
                main.document.root.location,
                "Add one, or list the symbols that are asked for under $settings: entries.",
            )

    def _unused(self) -> Iterator[Problem]:
        """Only the heads of unused groups: what they call is no further mistake."""
        if not self.entries:
            return
        used = set(reachable([*self.entries, *self.called]))
        idle = [symbol for symbol in self.content.main.symbols.values() if symbol not in used]
        called = {other for symbol in idle for other in callees(symbol) if other is not symbol}
        heads = [symbol for symbol in idle if symbol not in called]
        covered = set(reachable(heads))
        for symbol in idle:
            if symbol not in covered:
                heads.append(symbol)
                covered.update(reachable([symbol]))
        fix = "If a program asks for it by name, list it under $settings: entries."
        if len(heads) > _MOST_UNUSED_LISTED:
            names = shorten(", ".join(symbol.name for symbol in heads), 300)
            message = f"{len(heads)} symbols are never used: {names}"
            yield Problem("warning", message, heads[0].node.key_location, fix)
            return
        for symbol in heads:
            yield Problem(
                "warning",
                f"'{symbol.name}' is never used",
                symbol.node.key_location,
                f"Call it with #{symbol.name}#, or remove it. {fix}",
            )

    def _endless(self) -> Iterator[Problem]:
        """Only the loops themselves, not all that leads into them."""
        stuck = endless_symbols(self.symbols)
        members, reported = set(stuck), set[Symbol]()
        for symbol in stuck:
            path: dict[Symbol, None] = {}
            while symbol not in path and symbol not in reported:
                path[symbol] = None
                symbol = next(called for called in callees(symbol) if called in members)
            if symbol not in reported:
                loop = [*list(path)[list(path).index(symbol) :], symbol]
                yield Problem(
                    "error",
                    f"'{symbol.name}' can never end: "
                    + shorten(" -> ".join(step.name for step in loop), 200),
                    symbol.node.key_location,
                    f"Give '{symbol.name}' an option that does not lead back to it.",
                )
            reported.update(path)


def _stray_marks(rule: Rule) -> Iterator[Problem]:
    for at in rule.strays[:1]:
        mark = rule.text[at]
        partner = {"#": "closing #", "[": "closing ]", "]": "opening ["}[mark]
        yield Problem(
            "warning",
            f"this {mark} pairs with nothing",
            rule.node.locate(rule.text[at : at + 12]),
            f"Add the {partner}, or write \\{mark} if it is meant as text.",
        )
