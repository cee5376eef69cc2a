"""Compiles one rule to one Python function `(r, d)`, of the run and the depth.

Content reaches the function only as globals named k0, k1, ..., never as source. The source
depends on nothing but the rule's shape, so rules of one shape share one compilation.
"""

from functools import lru_cache
from math import floor
from types import CodeType, FunctionType
from typing import Any

from narrative.engine.compiler.call_sites import CallSite, Complaint
from narrative.engine.compiler.linker import LONG, Linker
from narrative.engine.compiler.lost_text import lost_text
from narrative.engine.limits.overflow import RULE_GLOBAL, TooLong
from narrative.engine.model.symbols import (
    Between,
    Inline,
    Name,
    Sibling,
    Symbol,
    Target,
    module_of,
    resolve,
)
from narrative.engine.runtime.rule import Rule
from narrative.engine.runtime.run import Function
from narrative.language.tree import Action, Parts, Pop, Save, Step, Tag

# A save stays in memory, so it counts as several expansions, and its text counts if not short.
_SAVE_COST = 4
_SHORT_SAVE = 64


@lru_cache(maxsize=4096)
def _code(source: str) -> CodeType:
    module = compile(source, "<narrative rule>", "exec")
    return next(constant for constant in module.co_consts if isinstance(constant, CodeType))


class CodeGenerator:
    """A writer of the Python function for one rule."""

    def __init__(self, rule: Rule, program: Linker) -> None:
        self.rule, self.program, self.content = rule, program, program.content
        self.names: dict[str, Any] = {"floor": floor, "TooLong": TooLong, RULE_GLOBAL: rule}
        self.lines: list[str] = []
        self.locals = 0
        self.cost = 0
        self.goes_deeper = False
        self.reads_saves = False
        # The locals that are known to hold text, and those known to hold short text.
        self.texts: set[str] = set()
        self.short: set[str] = set()
        self.recalled: set[str] = set()

    def function(self, *, as_text: bool) -> Function:
        result = self._value(self.rule.parts, as_text=as_text)
        head = []
        if not self.content.exact and (lost := list(lost_text(self.rule))):
            head.append(f"{self._constant(Complaint(self.content, lost))}(r)")
        if self.cost:
            head += ["R = r.random", f"r.left = left = r.left - {self.cost}"]
            head.append("if left < 0: r.overspent()")
        if self.goes_deeper:
            head += ["if d > r.safe_depth: r.descend(d)", "e = d + 1"]
        if self.reads_saves:
            head.append("S = r.saved")
        if result not in self.short:
            self._if_longer(result, LONG, f"r.hold({result}, d)")
        body = "\n ".join([*head, *self.lines, f"return {result}"])
        # The interpreter tunes a code object to its globals, so each function gets a copy.
        function: Function = FunctionType(_code(f"def rule(r, d):\n {body}").replace(), self.names)
        return function

    def _constant(self, value: Any) -> str:
        name = f"k{len(self.names)}"
        self.names[name] = value
        return name

    def _local(self, expression: str) -> str:
        self.locals += 1
        self.lines.append(f"t{self.locals} = {expression}")
        return f"t{self.locals}"

    def _literal(self, text: str) -> str:
        name = self._constant(text)
        self._know(name, is_text=True, is_short=len(text) <= LONG)
        return name

    def _know(self, name: str, *, is_text: bool, is_short: bool) -> None:
        (self.texts.add if is_text else self.texts.discard)(name)
        (self.short.add if is_short else self.short.discard)(name)

    def _if_longer(self, value: str, length: int, statement: str) -> None:
        is_text = "" if value in self.texts else f"{value}.__class__ is str and "
        self.lines.append(f"if {is_text}len({value}) > {length}: {statement}")

    def _watch(self, line: str) -> None:
        if self.program.watched:
            self.lines.append(line)

    def _value(self, parts: Parts, *, as_text: bool = False) -> str:
        """A lone tag hands on its record whole. Anything more is text."""
        printing = [part for part in parts if isinstance(part, str) or _prints(part)]
        pieces = []
        for part in parts:
            if isinstance(part, str):
                pieces.append(self._literal(part))
                self._watch(f"r.wrote({pieces[-1]})")
            elif not isinstance(part, Tag):
                self._action(part)
            elif part.name is None:  # With no symbol to wrap, its saves stay.
                for action in part.actions:
                    self._action(action)
            else:
                pieces.append(self._tag(part, as_text=as_text or len(printing) > 1))
        if len(pieces) <= 1:
            return pieces[0] if pieces else self._literal("")
        unsized = [piece for piece in pieces if piece not in self.short]
        # Copies of a long save have cost nothing so far.
        if len(self.recalled.intersection(pieces)) > 4:
            sizes = f"sum(map(len, ({', '.join(unsized)})))"
            self.lines.append(f"if {sizes} > r.program.characters: raise TooLong")
        joined = self._local("f'" + "".join(f"{{{piece}}}" for piece in pieces) + "'")
        self._know(joined, is_text=True, is_short=not unsized and len(pieces) <= 8)
        return joined

    def _unprinted(self, parts: Parts, label: str, *, as_text: bool = False) -> str:
        if self.program.watched:
            self.lines.append(f"r.enter({RULE_GLOBAL}, None, {self._constant(label)})")
        value = self._value(parts, as_text=as_text)
        self._watch(f"r.leave({value})")
        return value

    def _action(self, action: Action) -> None:
        self.cost += 1
        if isinstance(action, Pop):
            self._pop(action.key)
        elif isinstance(action, Save):
            values = [self._unprinted(value, action.key) for value in action.values]
            key = self._constant(action.key)
            self.cost += _SAVE_COST * len(values)
            self.reads_saves = True
            for value in values:
                self._if_longer(value, _SHORT_SAVE, f"r.keep({value})")
            self.lines.append(f"S[{key}] = (S.get({key}), {', '.join(values)})")
            self._watch(f"r.stored({key})")
        else:
            self._unprinted(action.parts, "")

    def _pop(self, key: str) -> None:
        name = self._constant(key)
        if self.content.exact:  # tracery.js pops the symbol's own rules once its saves are gone.
            self.lines.append(f"if len(r.saved.get({name}, ())) < 2: r.saved[{name}] = (None,)")
            self.lines.append(f"else: r.pop({name})")
        else:
            self.lines.append(f"r.pop({name})")

    def _tag(self, tag: Tag, *, as_text: bool) -> str:
        target, steps = resolve(self.rule, tag)
        name = target.name if isinstance(target, Name | Sibling) else tag.source.strip("#")
        site = self._constant(CallSite(self.rule, tag, name))
        self.cost += 1
        self._watch(f"r.enter({RULE_GLOBAL}, {site}.tag, {site}.name)")
        for action in tag.actions:
            self._action(action)
        value = self._target(target, site)
        for step in steps:
            self._step(value, step, site)
        if as_text and value not in self.texts:
            self.goes_deeper = True
            self.lines.append(
                f"if {value}.__class__ is not str: {value} = {site}.show(r, {value}, d)"
            )
            self.texts.add(value)
        for action in tag.actions:
            if isinstance(action, Save):
                self._pop(action.key)
        self._watch(f"r.leave({value})")
        return value

    def _index(self, count: int) -> str:
        if self.program.watched:
            return f"r.pick({self._constant(count)})"
        if count == 1:  # The draw decides nothing, but Tracery makes it.
            return "(0 if R() else 0)"
        return f"floor(R() * {self._constant(float(count))})"

    def _target(self, target: Target, site: str) -> str:
        is_text, is_short, is_recalled = True, True, isinstance(target, Sibling)
        if isinstance(target, Inline):
            expression = f"{self._constant(target.texts)}[{self._index(len(target.texts))}]"
        elif isinstance(target, Between):
            number = f"{self._constant(target.low)} + {self._index(target.size)}"
            expression = f"str({number}).zfill({self._constant(target.width)})"
        elif isinstance(target, Sibling):
            self.goes_deeper, is_text, is_short = True, False, False
            self.lines.append("r.depth = d")
            holder = f"r.holder_of({site}.name) if r.record.outer else r.record"
            expression = f"r.field({holder}, {site}.name)"
        else:
            if target.symbol:
                expression, is_short = self._symbol(target.symbol)
            else:
                expression = f"{site}.undefined(r, d)"
            if is_recalled := self.program.may_be_variable(target):
                expression, is_short = self._variable_or(expression, target.name, site), False
            is_text = is_short or not self.program.has_records
        value = self._local(expression)
        if is_recalled:
            self.recalled.add(value)
        self._know(value, is_text=is_text, is_short=is_short)
        return value

    def _variable_or(self, otherwise: str, name: str, site: str) -> str:
        self.reads_saves = True
        self.goes_deeper |= self.content.exact
        key = self._constant(name)
        if self.program.has_variables:
            is_set = f"{key} in S or r.variables.get({key}) is not None"
            return f"{site}.recall(r, d) if {is_set} else {otherwise}"
        index = "(1 if R() else 1) if len(s) == 2 else 1 + floor(R() * (len(s) - 1))"
        return f"(s := S[{key}])[{index}] if {key} in S else {otherwise}"

    def _symbol(self, symbol: Symbol) -> tuple[str, bool]:
        """The expression that expands a symbol, and whether it is sure to be a short text."""
        program = self.program
        if not symbol.texts or program.watched or program.weigh:
            self.goes_deeper = True
            return f"{self._constant(program.expander(symbol))}(r, e)", False
        index = self._index(len(symbol.texts))
        if words := program.words(symbol):
            return f"{self._constant(words)}[{index}]", True
        self.goes_deeper = True
        return f"{self._constant(program.options(symbol))}[{index}](r, e)", False

    def _step(self, value: str, step: Step, site: str) -> None:
        module = module_of(self.rule)
        modifier = module.modifiers.get(step.name)
        if value not in self.short:  # Work on a long text counts, or modifiers could stall a run.
            if modifier and modifier.memo is not None and modifier.memo.is_quick:
                self._if_longer(value, 1_000, f"r.spend(len({value}) >> 8)")
            else:
                self._if_longer(value, 60, f"r.spend(len({value}) * 2)")
        if modifier and modifier.memo is not None and value in self.texts and not step.arguments:
            if modifier.memo.is_quick and value not in self.short:
                self.lines.append(f"{value} = {self._constant(modifier.memo.function)}({value})")
            else:
                self.lines.append(f"{value} = {self._constant(modifier.memo)}[{value}]")
            return
        as_text = not (modifier and modifier.takes_words)
        given = "".join(f"{self._unprinted(a, '', as_text=as_text)}, " for a in step.arguments)
        self.lines.append(
            f"{value} = {site}.step(r, {value}, {self._constant(step)}, ({given}), d)"
        )
        self.goes_deeper |= value not in self.texts
        # A language's modifier gives a phrase that the next can take apart.
        self._know(value, is_text=value in self.texts and not module.language, is_short=False)


def _prints(part: Tag | Action) -> bool:
    return isinstance(part, Tag) and part.name is not None
