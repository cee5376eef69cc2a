"""A grammar as plain Tracery rules, with a list of what was lost on the way.

What Tracery can say is copied. The rest is worked out ahead: a weight becomes repeated options,
and a generator or a modifier that Tracery lacks becomes a list of results. A saved record becomes
one save for each field that any rule reads.
"""

import re
from collections.abc import Callable, Collection, Mapping, Sequence
from typing import Any, cast

from narrative.analysis.call_graph import called_symbol, calls, reachable, saves_in
from narrative.analysis.flattening.comparing import is_faithful
from narrative.analysis.flattening.sampling import STAND_IN, STAND_IN_START, Row, Sampler
from narrative.engine.compiler.program import Program
from narrative.engine.interpreter import Interpreter
from narrative.engine.model.symbols import Between, Inline, Name, Symbol, resolve
from narrative.engine.modifiers.exact import exact_modifiers
from narrative.engine.runtime.rule import Rule
from narrative.engine.runtime.run import Run
from narrative.errors import Location, NarrativeError, Problem
from narrative.language.tree import Action, Parts, Pop, Save, Step, Tag, is_plain, walk
from narrative.odds import copies

Steps = tuple[Step, ...]
_THEIRS = exact_modifiers(10**7)
# Tracery's ports all lose some escapes, but not one that is alone in its rule.
_MARKS = {"#": "hash", "[": "open", "]": "close", "\\": "backslash", ",": "comma", ":": "colon"}
# Tracery's modifiers that need no English.
_MECHANICAL = ("capitalize", "capitalizeAll", "replace")
_MARKER = re.compile(r"\(\(\.?[^\W\d][\w.]*\)\)")


class _NeedsContext(Exception):
    """A part that cannot be worked out apart from the rest of its text."""


class Flattener:
    """A translator from a grammar to Tracery's rules, which notes its `losses`."""

    def __init__(
        self, interpreter: Interpreter, seed: str, samples: int, variables: Mapping[str, Any]
    ) -> None:
        self.interpreter, self.content = interpreter, interpreter.content
        self.sampler = Sampler(interpreter, seed, samples, variables)
        self.variables = {**self.content.settings.variables, **variables}
        self.saves = saves_in(
            rule for symbol in self.content.all_symbols() for rule in symbol.rules()
        )
        self.fixed = self.variables.keys() - self.content.assigned - self.saves.keys()
        # For each save, the steps after it that only this engine can take.
        self.views: dict[str, list[Steps]] = {}
        self.rules: dict[str, list[str]] = {}
        self.losses: dict[Problem, None] = {}
        self._of_host: set[str] = set()
        self._names: dict[object, str] = {}
        self._rows: dict[object, tuple[list[Row], bool]] = {}

    def flatten(self, names: Sequence[str]) -> dict[str, list[str]]:
        """Views come to light late, so it goes round until no new one does."""
        symbols = self.content.main.symbols
        usual = [name for name in self.content.entries() if name in symbols]
        # A plain grammar is kept whole, since there is no telling which symbols a game asks for.
        names = names or (usual if self.content.generators and usual else [*usual, *symbols])
        entries = list(map(self.content.symbol, names))
        for _ in range(10):
            known = sum(map(len, self.views.values()))
            self.rules, self.losses, self._waiting = {}, {}, list[Symbol]()
            is_whole = True
            for symbol in entries:
                self._refer(symbol)
            for symbol in self._waiting:
                try:
                    self.rules[self._name(symbol, symbol.name)] = self._options(symbol)
                except _NeedsContext:  # A view that is yet to be found may cure it.
                    is_whole = False
            if known == sum(map(len, self.views.values())):
                if is_whole and self._is_faithful(entries):
                    return self.rules
                break
        self.rules, self.losses = {}, {}
        for symbol in entries:
            why = f"the parts of '{symbol.name}' depend on each other"
            why = f"Tracery cannot tidy '{symbol.name}'" if self.content.settings.tidy else why
            if any(not is_plain(rule.text) for rule in symbol.rules()) or symbol.kind:
                self._lose(f"{why}, so whole texts are listed", symbol.node.key_location)
            self.rules[self._name(symbol, symbol.name)] = self._sampled(symbol, outside=())
        return self.rules

    def _is_faithful(self, entries: Collection[Symbol]) -> bool:
        is_copy = not (self._names.keys() - self.content.main.symbols.values() or self.variables)
        if is_copy and not self.content.settings.tidy:
            return True  # Nothing was worked out ahead, so it is the grammar as written.
        names = {symbol.name: self._name(symbol, symbol.name) for symbol in list(entries)[:20]}
        rules = {**dict.fromkeys(self._of_host, ["?"]), **self.rules}
        return is_faithful(
            self.interpreter, self.sampler.variables, rules, names, is_lossless=not self.losses
        )

    def _lose(self, message: str, location: Location) -> None:
        self.losses[Problem("warning", message, location)] = None

    def _name(self, key: object, wanted: str) -> str:
        if key not in self._names:
            is_own = isinstance(key, Symbol) and key.module is self.content.main
            name = base = re.sub(r"[#\[\].:,()\\]+", "_", wanted) or "_"
            taken = {*self._names.values()}
            if not (is_own and name == wanted):
                taken |= {*self.content.main.symbols, *self.saves, *self.variables}
            while name in taken:
                name = f"{base}_{len(self._names)}" if name == base else name + "_"
            self._names[key] = name
        return self._names[key]

    def _define(self, key: object, wanted: str, options: Callable[[], list[str]]) -> str:
        if (name := self._name(key, wanted)) not in self.rules:
            self.rules[name] = []
            self.rules[name] = options()
        return name

    def _refer(self, symbol: Symbol) -> str:
        if (name := self._name(symbol, symbol.name)) not in self.rules:
            self.rules[name] = []
            self._waiting.append(symbol)
        return name

    def _literal(self, text: str, *, in_save: bool = False) -> str:
        def mark(found: re.Match[str]) -> str:
            char = found[0]
            written = char if char in ",:" else "\\" + char
            return f"#{self._define(char, f'_{_MARKS[char]}', lambda: [written])}#"

        if in_save and text == "POP":
            return f"#{self._define(text, '_pop', lambda: [text])}#"
        return re.sub(r"[#\[\]\\,:]" if in_save else r"[#\[\]\\]", mark, text)

    def _made(self, text: str, *, in_save: bool = False) -> str:
        """A sampled text, with the marks of outer saves turned back into tags."""
        pieces = STAND_IN.split(text)
        for at, piece in enumerate(pieces):
            if at % 2:
                key, *steps = self.sampler.paths[int(piece)]
                pieces[at] = f"#{self._recall(key, tuple(map(Step, steps)), None)}#"
            elif STAND_IN_START in piece:  # A modifier has been at it.
                raise _NeedsContext
            else:
                pieces[at] = self._literal(piece, in_save=in_save)
        return "".join(pieces)

    def _sample(
        self, key: object, make: Callable[[Run], Row], place: Location, outside: Collection[str]
    ) -> list[Row]:
        if (key, bool(outside)) not in self._rows:
            try:
                self._rows[key, bool(outside)] = self.sampler.rows(make, outside)
            except NarrativeError:
                if outside:
                    raise _NeedsContext from None
                raise
        rows, is_whole = self._rows[key, bool(outside)]
        if not is_whole:
            self._lose(f"this becomes {len(rows):,} samples, made ahead", place)
        return rows

    def _outside(self, rule: Rule) -> list[str]:
        """The saves that a rule may find already made. Notes what sampling it loses."""
        symbols = reachable(called for _, called in calls(rule))
        for symbol in symbols:
            self._note_losses(symbol)
        own = saves_in([rule, *(inner for symbol in symbols for inner in symbol.rules())])
        formulas = (f for symbol in symbols if symbol.is_calculation for f in symbol.formulas)
        if any(name in self.saves and name not in own for f in formulas for name in f.variables):
            raise _NeedsContext
        return list(self.saves)

    def _sampled(self, symbol: Symbol, outside: Collection[str] | None = None) -> list[str]:
        rule = Rule.calling(symbol.name, symbol.node, symbol.module)

        def make(run: Run) -> Row:
            text = run.text(cast(Program, run.program).expander(symbol)(run, 1))
            return (run.program.tidy(run, text) if run.program.tidy and is_whole else text,)

        is_whole = outside is not None
        outside = self._outside(rule) if outside is None else outside
        rows = self._sample((symbol, is_whole), make, symbol.node.key_location, outside)
        return [self._made(text) for (text,) in rows]

    def _note_losses(self, symbol: Symbol) -> None:
        lost = symbol.kind.losses(symbol.name, self.fixed) if symbol.kind else []
        for message in [*lost, *[f"the $key of '{symbol.name}' is lost"] * bool(symbol.key)]:
            self._lose(message, symbol.node.key_location)

    def _options(self, symbol: Symbol) -> list[str]:
        kind = symbol.kind
        if kind is None:
            return [self._text(rule.parts, rule) for rule in symbol.rules()] or [""]
        self._note_losses(symbol)
        run = self.interpreter.open.trial_run(self.variables)
        if not (weighed := kind.alternatives(run, self.fixed)):
            return self._sampled(symbol)
        options, weights = zip(*weighed, strict=True)
        counts, is_exact = copies(weights)
        if not is_exact:
            self._lose(f"the weights of '{symbol.name}' are rounded", symbol.node.key_location)
        texts = [
            self._literal(o) if isinstance(o, str) else self._text(o.parts, o) for o in options
        ]
        return [text for text, count in zip(texts, counts, strict=True) for _ in range(count)]

    def _text(self, parts: Parts, rule: Rule, *, in_save: bool = False) -> str:
        def written(part: Tag | Action) -> str:
            return self._tag(part, rule) if isinstance(part, Tag) else self._action(part, rule)

        return "".join(
            self._literal(p, in_save=in_save) if isinstance(p, str) else written(p) for p in parts
        )

    def _keys(self, key: str) -> list[str]:
        views = self.views.get(key, ())
        names = ("_".join([key, *(step.name for step in steps)]) for steps in views)
        return [self._name((key, steps), name) for steps, name in zip(views, names, strict=True)]

    def _action(self, action: Action, rule: Rule) -> str:
        if isinstance(action, Pop):
            return "".join(f"[{key}:POP]" for key in (action.key, *self._keys(action.key)))
        if not isinstance(action, Save):
            return f"[{self._text(action.parts, rule, in_save=True)}]"
        if self.views.get(action.key):
            if len(action.values) > 1:
                message = f"one of the values of '{action.key}' is picked once, not at each use"
                self._lose(message, rule.node.locate(action.source))
            views = tuple(self.views[action.key])
            name = self._define(
                (rule, action), f"set_{action.key}", lambda: self._setters(action, rule, views)
            )
            return f"#{name}#"
        values = [self._text(value, rule, in_save=True) for value in action.values]
        # Tracery parts a save at every colon and comma, even those in a save within it.
        for at, text in enumerate(values):
            if "," in text or ":" in text:
                values[at] = f"#{self._define(text, f'{action.key}_value', [text].copy)}#"
        return f"[{action.key}:{','.join(values)}]"

    def _setters(self, save: Save, rule: Rule, views: tuple[Steps, ...]) -> list[str]:
        """Options that each save one whole value, with all its views."""

        def own(part: Tag | Save) -> Rule:
            return Rule.of(part, rule.node, rule.scope, rule.owner)

        setter = own(save)
        readers = [own(Tag(save.key, steps, source=save.key)) for steps in ((), *views)]

        def read(run: Run, reader: Rule) -> str:
            try:
                return _MARKER.sub("", run.text(run.expand(reader)))
            except Exception:  # This value lacks the field, or a text, and is never asked for it.
                return ""

        def make(run: Run) -> Row:
            run.expand(setter)
            run.variable(save.key)  # Settles a save of several values.
            return tuple(read(run, reader) for reader in readers)

        place = rule.node.locate(save.source)
        rows = self._sample((rule, save, views), make, place, self._outside(setter))
        keys = [save.key, *self._keys(save.key)]
        made = ([self._made(text, in_save=True) for text in row[: len(keys)]] for row in rows)
        return ["".join(map("[{}:{}]".format, keys, texts)) for texts in made]

    def _steps(self, steps: Steps, rule: Rule | None) -> str:
        def written(step: Step) -> str:
            given = ",".join(self._text(parts, rule) for parts in step.arguments if rule)
            return f".{step.name}({given})" if step.arguments else f".{step.name}"

        return "".join(map(written, steps))

    def _split(self, steps: Steps, *, is_open: bool) -> tuple[Steps, Steps]:
        """Those to work out ahead, and the last few, which Tracery can take itself."""
        at, fields = len(steps), self.content.record_fields()
        theirs = _THEIRS if is_open or self.content.exact else _MECHANICAL
        while at and steps[at - 1].name in theirs and _is_simple(steps[at - 1], fields):
            at -= 1
        return steps[:at], steps[at:]

    def _is_plain(self, rule: Rule, parts: Parts) -> bool:
        """Whether it is Tracery's own, so that it is better copied than listed."""
        called = (called_symbol(rule, tag) for tag in walk(parts) if isinstance(tag, Tag))
        return not any(symbol.kind for symbol in reachable(filter(None, called)))

    def _recall(self, key: str, steps: Steps, rule: Rule | None) -> str:
        values = [(owner, value) for owner, save in self.saves[key] for value in save.values]
        is_plain = all(self._is_plain(owner, value) for owner, value in values)
        ahead, left = self._split(steps, is_open=is_plain)
        if rule and any(step.name not in _MECHANICAL for step in left):
            self._lose("Tracery's own, cruder English applies to this save", rule.node.location)
        if rule and any(step.name == "mention" for step in ahead):
            self._lose("'.mention' always gives the full name", rule.node.location)
        if ahead and ahead not in self.views.setdefault(key, []):
            self.views[key].append(ahead)
        name = self._keys(key)[self.views[key].index(ahead)] if ahead else key
        return name + self._steps(left, rule)

    def _agrees(self, symbol: Symbol | None, steps: Steps) -> bool:
        """Whether Tracery's own modifiers will do: they are right for each word, or must serve."""
        are_theirs = all(step.name in _THEIRS and _is_simple(step, ()) for step in steps)
        if symbol is None or symbol.kind or not are_theirs:
            return False
        words = ours = self.interpreter.plain.words(symbol)
        if not words and any(step.name not in _MECHANICAL for step in steps):
            message = f"Tracery's own, cruder English applies to '{symbol.name}'"
            self._lose(message, symbol.node.key_location)
        for step in steps:
            function = self.content.modifiers[step.name].of_text
            if function and not step.arguments:
                words, ours = tuple(map(_THEIRS[step.name], words)), tuple(map(function, ours))
        return words == ours

    def _tag(self, tag: Tag, rule: Rule) -> str:
        before = "".join(self._action(action, rule) for action in tag.actions)
        if tag.name is None:
            return before
        pops = (Pop(action.key, "") for action in tag.actions if isinstance(action, Save))
        return f"{before}#{self._call(tag, rule)}#" + "".join(self._action(p, rule) for p in pops)

    def _call(self, tag: Tag, rule: Rule) -> str:
        target, steps = resolve(rule, tag)
        symbol = target.symbol if isinstance(target, Name) else None
        if isinstance(target, Name) and target.name in self.saves:
            return self._saved_or_not(target, steps, tag, rule)
        if isinstance(target, Name) and target.name in self.content.assigned:
            self._lose(f"'{target.name}' keeps its first value", rule.node.locate(tag.source))
        if isinstance(target, Name) and target.name in self.variables:
            symbol = None
        elif isinstance(target, Name) and not symbol:
            ahead, left = self._split(steps, is_open=True)
            name = self._name((target.name, ahead), _with_steps(target.name, ahead))
            self._of_host.add(name)
            self._lose(f"your game must add the symbol '{name}'", rule.node.locate(tag.source))
            return name + self._steps(left, rule)
        ahead, left = self._split(steps, is_open=False)
        if symbol and not symbol.is_calculation and (not ahead or self._agrees(symbol, steps)):
            return self._refer(symbol) + self._steps(steps, rule)
        label = {Inline: "one_of", Between: "number"}.get(type(target)) or str(tag.name)
        if symbol and symbol.is_calculation:
            label = re.sub(r"\W+", "_", label).strip("_")[:30]
        key = rule.scope, tag.name, tag.steps[: len(tag.steps) - len(left)]
        name = self._define(key, _with_steps(label, ahead), lambda: self._listed(tag, left, rule))
        return name + self._steps(left, rule)

    def _saved_or_not(self, target: Name, steps: Steps, tag: Tag, rule: Rule) -> str:
        """Until the save is made, a symbol or a variable of its name stands in."""
        called = self._recall(target.name, steps, rule)
        name, _, kept = called.partition(".")
        if target.symbol and name == target.name and name not in self.variables:
            self._refer(target.symbol)
        elif (target.symbol or target.name in self.variables) and name not in self.rules:
            left = steps[len(steps) - called.count(".") :] if kept else ()
            self.rules[name] = self._listed(tag, left, rule, but=target.name)
        return called

    def _listed(self, tag: Tag, left: Steps, rule: Rule, but: str = "") -> list[str]:
        """The results of a tag, less its last steps."""
        shortened = tag._replace(steps=tag.steps[: len(tag.steps) - len(left)], actions=())
        listed = Rule.of(shortened, rule.node, rule.scope, rule.owner)
        outside = [key for key in self._outside(listed) if key != but]
        key, place = (rule.scope, shortened.name, shortened.steps), rule.node.locate(tag.source)
        rows = self._sample(key, lambda run: (run.text(run.expand(listed)),), place, outside)
        is_modified = any(step.name in self.content.modifiers for step in shortened.steps)
        if is_modified and any(STAND_IN_START in text for (text,) in rows):
            raise _NeedsContext
        if any(step.name == "mention" for step in shortened.steps):
            self._lose("'.mention' always gives the full name", place)
        return [self._made(text) for (text,) in rows]


def _with_steps(name: str, steps: Steps) -> str:
    arguments = ([part for parts in step.arguments for part in parts] for step in steps)
    words = ([step.name, *given] for step, given in zip(steps, arguments, strict=True))
    return "_".join([name, *(word for some in words for word in some if isinstance(word, str))])


def _is_simple(step: Step, fields: Collection[str]) -> bool:
    """Tracery parts a tag at every dot, and expands nothing in an argument."""
    given = [part for parts in step.arguments for part in parts]
    is_plain = all(isinstance(part, str) and not re.search(r"[.,()#$]", part) for part in given)
    return is_plain and step.name not in fields
