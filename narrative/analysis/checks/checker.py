"""Finds a grammar's mistakes without running it."""

from collections.abc import Collection, Iterator, Sequence

from narrative.analysis.call_graph import (
    calculations_in,
    callees,
    calls,
    elements,
    reachable,
    saves_in,
)
from narrative.analysis.checks.comparisons import Comparisons
from narrative.analysis.checks.conditions import expression_problems, impossible_conditions
from narrative.analysis.checks.empty_picks import EmptyPicks
from narrative.analysis.checks.fields import Fields
from narrative.analysis.checks.habits import habit_problems, unrolled
from narrative.analysis.checks.lists import list_problems
from narrative.analysis.checks.misplaced_keys import misplaced_keys
from narrative.analysis.checks.saves import save_problems
from narrative.analysis.checks.tags import tag_problems
from narrative.analysis.checks.values import Values
from narrative.analysis.counting.derivations import endless_symbols
from narrative.engine.compiler.call_sites import undefined_problem
from narrative.engine.compiler.lost_text import lost_text
from narrative.engine.limits.recursion import ANY_DEPTH, extra_stack
from narrative.engine.model.symbols import Content, Name, Symbol, resolve
from narrative.engine.runtime.rule import Rule
from narrative.errors import Location, NarrativeError, Problem, did_you_mean, nearest, shorten
from narrative.language.expressions import variables_in
from narrative.language.tree import Pop, Tag

# More unused symbols than this are entry points or a word bank, not so many slips.
_MOST_UNUSED_LISTED = 10


def check(
    content: Content,
    given: Collection[str],
    rules: Sequence[Rule],
    entries: Sequence[str],
    is_quick: bool,
) -> list[Problem]:
    """The caller sets the variables `given`, and starts from `rules` and `entries` too.

    A quick check leaves out the generators' own, which for a story can take seconds.
    """
    with extra_stack(ANY_DEPTH):
        checker = _Checker(content, given, rules, entries)
        found = list(checker.problems())
        for kind in filter(None, (symbol.kind for symbol in checker.generators)):
            found += kind.problems() if kind.is_quick_to_check or not is_quick else ()
    # A # that the YAML reader has warned of is a stray one too, and once is enough.
    warned = {problem.location for problem in content.warnings if problem.line}
    problems = [
        *content.warnings,
        *(p for p in found if p.severity == "error" or p.location not in warned),
    ]
    problems.sort(key=lambda found: (found.file or "", found.line or 0, found.column or 0))
    kept, spent = [], set[Location | None]([None])
    for problem in dict.fromkeys(problems):
        if (comment := content.silencer(problem)) in spent:
            kept.append(problem)
        spent.add(comment)
    return kept


class _Checker:
    """One check of a grammar's rules and symbols."""

    def __init__(
        self,
        content: Content,
        given: Collection[str],
        rules: Sequence[Rule],
        entries: Sequence[str],
    ) -> None:
        self.content, self.given = content, given
        self.symbols = content.all_symbols()
        self.rules = [rule for symbol in self.symbols for rule in symbol.rules()] + list(rules)
        self.calculations = [s for s in calculations_in(self.rules) if s.name not in given]
        self.rules += [rule for symbol in self.calculations for rule in symbol.rules()]
        self.generators = [*content.generators, *self.calculations]
        self.saves = saves_in(self.rules)
        self.variables = {*given, *content.declared, *content.assigned, *content.settings.variables}
        self.settable = {*self.variables, *self.saves}
        self.fields = Fields(content, self.saves, {*given, *content.declared, *content.assigned})
        main = content.main.symbols
        self.called = [symbol for rule in rules for _, symbol in calls(rule)]
        self.entries = [main[name] for name in (*content.entries(), *entries) if name in main]

    def problems(self) -> Iterator[Problem]:
        for rule in self.rules:
            yield from self._in_rule(rule)
        for symbol in (*self.symbols, *self.calculations):
            yield from self._in_symbol(symbol)
        yield from self.content.doubts_about(
            tree for s in self.calculations for tree in s.expressions()
        )
        for entry in self.entries:
            yield from self.fields.unprintable(entry)
        yield from self._missing_entries()
        yield from self._unused()
        yield from self._endless()
        impossible = impossible_conditions(self.content)
        yield from expression_problems(self.content, self.generators, self.settable, impossible)
        values = Values(self.content, self.saves, self.given)
        comparisons, empty_picks = Comparisons(values), EmptyPicks(values, self.symbols)
        for symbol in self.generators:
            # A condition that can never hold needs no word on each of its parts.
            found = list(comparisons.problems(symbol, skipped=impossible))
            yield from found or empty_picks.problems(symbol)
        if not self.content.exact:
            yield from self._slips(values)
        if self.content.languages:
            yield from self._in_languages()

    def _in_languages(self) -> Iterator[Problem]:
        from narrative.analysis.checks.agreement import Agreement, english_in_imports
        from narrative.analysis.checks.translations import translation_problems

        agreement = Agreement(self.content, self.saves)
        for rule in self.rules:
            yield from agreement.problems(rule)
        yield from english_in_imports(self.content, self.rules)
        if self.content.translation:
            yield from translation_problems(self.content, agreement)

    def _slips(self, values: Values) -> Iterator[Problem]:
        tags = [tag for rule in self.rules for tag in elements(rule) if isinstance(tag, Tag)]
        trees = [tree for symbol in self.generators for tree in symbol.expressions()]
        tested = {name for variable in variables_in(*trees) for name in variable.path}
        read = {
            *tested,
            *(name for t in tags for name in (t.name or "", *(s.name for s in t.steps))),
        }
        yield from save_problems(self.content, self.rules, self.saves, self.entries, read, tested)
        for rule in self.rules:
            yield from tag_problems(rule, values, tested)
        names = {*self.settable, *(symbol.name for symbol in self.symbols)}
        generators = {s.node.trail for s in self.content.generators}
        for symbol in self.symbols:
            document = symbol.module.document
            options = (
                [n for n in symbol.kind.choices() if n.document is document] if symbol.kind else []
            )
            texts = [rule.node for rule in symbol.rules()]
            texts += [(n.get("text") or n) if n.is_mapping else n for n in options]
            for node in {
                node.trail: node for node in texts if isinstance(node.value, str)
            }.values():
                yield from habit_problems(node, node.value, names)
            for option in (option for option in options if option.trail not in generators):
                yield from misplaced_keys(option, read)
            if len(symbol.texts) == 1:
                yield from unrolled(symbol.rule(0).node, symbol.texts[0])
            if document.is_yaml:
                yield from list_problems(symbol.node)

    def _in_symbol(self, symbol: Symbol) -> Iterator[Problem]:
        if symbol.fault:
            yield symbol.fault.problem
        for formula in symbol.formulas:
            yield from self.fields.in_formula(formula)
            yield from self.fields.in_quantifiers(formula)
        for tag in (
            sorted(symbol.scope - self.content.tag_names)
            if isinstance(symbol.scope, frozenset)
            else ()
        ):
            fix = did_you_mean(
                tag, ["true", *self.content.tag_names], "Write true, or list names from 'tags'."
            )
            yield symbol.node.child("$scope").warning(f"no option has a tag '{tag}'", fix)
        if self.content.settings.variables.get(symbol.name) is not None:
            message = f"no option of '{symbol.name}' can be picked: the variable of that name wins"
            fix = "Rename the symbol, or the variable in $settings."
            yield symbol.node.key_warning(message, fix)

    def _in_rule(self, rule: Rule) -> Iterator[Problem]:
        try:
            parts = rule.parts
        except NarrativeError as error:
            yield error.problem
            return
        lost = list(lost_text(rule))
        yield from lost
        yield from (p for p in _stray_marks(rule) if p.location not in [o.location for o in lost])
        yield from self.fields.problems(parts, rule)
        for element in elements(rule):
            if isinstance(element, Tag) and element.name is not None:
                target = resolve(rule, element)[0]
                if isinstance(target, Name) and not (target.symbol or target.name in self.settable):
                    yield undefined_problem(rule, element, target.name)._replace(severity="error")
            elif isinstance(element, Pop) and element.key not in self.saves:
                message = f"nothing saves to '{element.key}', so there is nothing to POP"
                fix = did_you_mean(element.key, self.saves, "Remove it.")
                yield Problem("warning", message, rule.node.locate(element.source), fix)

    def _missing_entries(self) -> Iterator[Problem]:
        main = self.content.main
        for node in self.content.settings.entries:
            if node.text() not in main.symbols:
                fix = did_you_mean(node.text(), main.symbols)
                yield Problem("error", f"'{node.text()}' is not defined", node.location, fix)
        if not self.entries and not self.content.settings.entries:
            fix = "Add one, or list the symbols that are asked for under $settings: entries."
            if alike := nearest("origin", main.symbols):
                fix = f"Rename '{alike}' to origin, in small letters."
            yield main.document.root.warning("there is no 'origin' symbol to start from", fix)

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
            yield heads[0].node.key_warning(message, fix)
            return
        for symbol in heads:
            own = f"Call it with #{symbol.name}#, or remove it. {fix}"
            if symbol.name in ("tidy", "order", "even"):
                own = f"For the setting, indent it under a line '$settings:'. {own}"
            yield symbol.node.key_warning(f"'{symbol.name}' is never used", own)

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
                names = shorten(" -> ".join(step.name for step in loop), 200)
                fix = f"Give '{symbol.name}' an option that does not lead back to it."
                yield symbol.node.key_error(f"'{symbol.name}' can never end: {names}", fix).problem
            reported.update(path)


def _stray_marks(rule: Rule) -> Iterator[Problem]:
    for at in rule.strays[:1]:
        mark = rule.text[at]
        partner = {"#": "closing #", "[": "closing ]", "]": "opening ["}[mark]
        message = f"this {mark} pairs with nothing"
        fix = f"Add the {partner}, or write \\{mark} if it is meant as text."
        yield Problem("warning", message, rule.node.locate(rule.text[at : at + 12]), fix)
