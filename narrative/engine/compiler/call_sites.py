"""The less common work of a tag, which compiled code calls out for."""

import re
from collections.abc import Collection
from typing import TYPE_CHECKING, Any

from narrative.engine.limits.overflow import TooLong
from narrative.engine.model.symbols import Content, Name, module_of, resolve
from narrative.engine.runtime.rule import Rule, located
from narrative.engine.runtime.run import Run
from narrative.engine.runtime.values import MISSING, Record
from narrative.errors import Location, Problem, did_you_mean, nearest, shorten
from narrative.language.tree import Malformed, Step, Tag
from narrative.source.dice import DICE, DICE_FORMS, DICE_SUM

if TYPE_CHECKING:
    from narrative.locales.words import Doubt

_OF_A_LANGUAGE = "with", "the", "case", "number", "date", "list"
# What other tools call the modifiers.
_OTHER_NAMES = {
    **dict.fromkeys(("pluralForm", "plural", "pluralize"), "Write .s"),
    **dict.fromkeys(("pastTense", "past"), "Write .ed"),
    **dict.fromkeys(("cap", "sentenceCase"), "Write .capitalize"),
    **dict.fromkeys(
        ("selectOne", "evaluateItem"), "Leave it out. To keep a pick, write [one:#x#]."
    ),
    **dict.fromkeys(("selectMany", "selectUnique", "joinItems"), "Make a symbol with 'repeat:'."),
    "titleCase": "Write .title",
    "consumableList": "Put the list under 'choose:', with 'order: deck' beside it.",
}


class CallSite:
    """One tag in one rule, so that whatever goes wrong there can be located."""

    def __init__(self, rule: Rule, tag: Tag, name: str) -> None:
        self.rule, self.tag, self.name = rule, tag, name
        self.content, self.modifiers = module_of(rule).content, module_of(rule).modifiers
        self._reported: set[str] = set()

    def recall(self, run: Run, depth: int) -> Any:
        """A save or a variable. Like any symbol, it takes one draw."""
        save = run.saved.get(self.name)
        if save is None:
            run.pick(1)
            return run.variables[self.name]
        if len(save) == 1:
            return self.undefined(run, depth)
        value = save[1 + run.pick(len(save) - 1)]
        if self.content.exact and isinstance(value, str):
            return self._expand_again(run, value, depth)
        return value

    def undefined(self, run: Run, depth: int) -> Any:
        if not run.is_quiet and self._is_news(""):
            self.content.report(undefined_problem(self.rule, self.tag, self.name, run.variables))
        marker = run.mark(self.name)
        return self._expand_again(run, marker, depth) if self.content.exact else marker

    def _expand_again(self, run: Run, text: str, depth: int) -> Any:
        """tracery.js parses a saved value, and even a marker, as if it were a rule."""
        if "#" in text or "[" in text or "\\" in text:
            run.spend(len(text))
            return run.program.function_of_text(text, self.rule)(run, depth + 1)
        return text

    def show(self, run: Run, value: Any, depth: int) -> str:
        run.depth = depth
        try:
            return run.text(value)
        except Malformed as error:
            raise located(error, self.rule.node, self.tag.source) from None

    def step(self, run: Run, value: Any, step: Step, given: tuple[Any, ...], depth: int) -> Any:
        run.depth = depth
        modifier = self.modifiers.get(step.name)
        if value.__class__ is not str and not given and not (modifier and modifier.takes_words):
            field = run.field(value, step.name)
            if field is not MISSING and field is not None:
                return field
        if modifier is None or (modifier.usage and not given):
            return self._unknown_step(run, value, step)
        try:
            result = modifier.apply(run, value, *given)
        except Malformed as error:
            raise located(error, self.rule.node, self.tag.source) from error.__cause__
        if len(result) > run.program.characters:
            raise TooLong
        if result.__class__ is not str and not run.is_quiet:
            for doubt in getattr(result, "doubts", ()):
                place = self.rule.node.locate(self.tag.source)
                is_translated = self.content.translation is not None
                self.content.report(doubt_problem(doubt, place, is_translated=is_translated))
        return result

    def _unknown_step(self, run: Run, value: Any, step: Step) -> str:
        # After the marker of an undefined name, a missing field is no second mistake.
        if not run.is_quiet and self._is_news(f".{step.name}") and value != f"(({self.name}))":
            fields = _field_names(value)
            self.content.report(step_problem(self.rule, self.tag, step, fields))
        text = run.text(value) if isinstance(value, str | int | float) else ""
        return text + run.mark(f".{step.name}")

    def _is_news(self, what: str) -> bool:
        is_news = self.content.strict or what not in self._reported
        self._reported.add(what)
        return is_news


class Complaint:
    """The warnings about one rule, to give when it is first used."""

    def __init__(self, content: Content, problems: list[Problem]) -> None:
        self.content, self.problems = content, problems

    def __call__(self, run: Run) -> None:
        if not run.is_quiet:
            for problem in self.problems:
                self.content.report(problem)
            self.problems = self.problems if self.content.strict else []


def _field_names(value: Any) -> list[str]:
    if isinstance(value, Record):
        return value.names()
    names = value if isinstance(value, dict) else getattr(value, "__dict__", ())
    return [name for name in names if isinstance(name, str) and not name.startswith("_")]


def undefined_problem(rule: Rule, tag: Tag, name: str, variables: Any = ()) -> Problem:
    content = module_of(rule).content
    message = f"'{shorten(name)}' is not defined"
    known = [*module_of(rule).symbols, *content.variable_names, *variables, *rule.siblings]
    if name in content.variable_names:
        message = f"'{shorten(name)}' is used before anything has set it"
        fix = f"Set it earlier, or add a symbol '{name}' to stand in until then."
    elif content.exact and re.fullmatch(rf"{DICE_SUM}|\(.*", name):
        fix = "Leave out --exact to use dice and expressions."
    elif re.fullmatch(r"\d*d[\d%F]+(?:[a-z]{0,2}\d*|!)", name):
        fix = DICE_FORMS
    elif roll := re.fullmatch(rf"({DICE_SUM})( [^\W\d].*|(?:,000)+)", name):
        words = roll.groups()[-1]
        fix = (
            f"Write #{roll[1]}#{words}." if words[0] == " " else f"Write #{name.replace(',', '')}#."
        )
    elif re.fullmatch(r"#\d+\.\.[^\W\d]\w*#", tag.source):
        fix = f"To work it out, put round brackets around it: #({tag.source.strip('#')})#"
    elif name.startswith("(") and name.count("(") != tag.source.count(")"):
        fix = "Close each round bracket, as in #(price * 2)#."
    elif name not in ("(", ")") and _is_a_sum(inside := tag.source.strip("#"), known):
        fix = f"To work it out, put round brackets around it: #({shorten(inside)})#"
    elif re.fullmatch(r"#[\d,.]+(?:-|\.\.)[\d,.]+#", tag.source):
        fix = "Write a range like #1..6#. For decimals or commas, use a symbol with 'number:'."
    elif f"[{name}=" in rule.text.replace(" ", ""):
        fix = f"A save has a colon: [{name}:...]"
    elif name.istitle() and name.lower() in known:
        fix = f"Did you mean '{name.lower()}'? For a capital, write #{name.lower()}.capitalize#."
    elif match := nearest(name, known):
        fix = f"Did you mean '{match}'?"
    elif name != name.strip() or any(mark in name for mark in "\"'<>=\n"):
        fix = "If the # is meant as text, write \\#."
    else:
        fix = f"Add a symbol called '{shorten(name)}', or set a variable of that name."
    return Problem("warning", message, rule.node.locate(tag.source), fix)


def _is_a_sum(text: str, known: Collection[str]) -> bool:
    """Whether it starts like an expression: price * 2, "old" if, round(."""
    found = re.match(r'\(?(\w+)[\w.]*\)?(?: ?[-+*/<>=%]+ ?[\w(]| if |\()|"[^"]*" if ', text)
    if not found:
        return False
    return not found[1] or found[1] in known or "(" in text or bool(re.fullmatch(DICE, found[1]))


def doubt_problem(doubt: "Doubt", location: Location, *, is_translated: bool) -> Problem:
    fix = (
        f"Write it like: {{text: {doubt.word}, {doubt.field}}}, or list it under $settings: words."
    )
    if is_translated:
        fix = f"Put it after the word's translation, like: {doubt.word} {{{doubt.field}}}"
    return Problem("warning", doubt.message, location, fix if doubt.field else "")


def step_problem(rule: Rule, tag: Tag, step: Step, fields: list[str]) -> Problem:
    location, module = rule.node.locate(tag.source), module_of(rule)
    if modifier := module.modifiers.get(step.name):
        fix = f"Write it like: .{modifier.usage}"
        return Problem("warning", f"'.{step.name}' needs something in brackets", location, fix)
    if step.name in fields:
        fix = "Use it only in an option whose 'when' tests for it."
        return Problem("warning", f"the field '{step.name}' is not set here", location, fix)
    if module.language and step.name in module.content.modifiers:
        message = f"'.{step.name}' knows only English, and this is {module.language.name}"
        fix = "Write the form out, or give it as a field of the word."
        return Problem("warning", message, location, fix)
    if step.name in _OF_A_LANGUAGE and not (fields or module.language):
        fix = "Name it, as in $settings: {language: fr}"
        return Problem(
            "warning", f"'.{step.name}' needs to know the file's language", location, fix
        )
    target = resolve(rule, tag)[0]
    if isinstance(target, Name) and target.symbol:
        fields = [*fields, *target.symbol.namespace]
    otherwise = f"Its fields are: {shorten(', '.join(fields), 100)}." if fields else ""
    if not step.name.strip() or step.name[0] == " ":
        otherwise = "A dot inside a tag starts a modifier. Move it outside the closing #."
    message = f"there is no {'field or ' if fields else ''}modifier '{shorten(step.name)}'"
    fix = did_you_mean(step.name, [*fields, *module.modifiers], otherwise)
    if step.name.istitle() and step.name.lower() in (*fields, *module.modifiers):
        fix += f" For a capital, write .{step.name.lower()}.capitalize"
    elif step.name in ("weight", "when", "then", "tags") and fields:
        fix = (
            f"'{step.name}' is a setting of the option. To make it a field, put it under 'fields:'."
        )
    elif _is_a_sum(step.name, fields) and re.search(r"[-+*/] ?\d| ", step.name):
        fix = f"To work it out, put round brackets around it: #({shorten(tag.source.strip('#'))})#"
    fix = _OTHER_NAMES.get(step.name, fix)
    return Problem("warning", message, location, fix)
