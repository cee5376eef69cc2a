"""The modifiers that a tag can name: the built-in ones, and the caller's."""

from collections.abc import Callable, Mapping
from functools import cached_property
from importlib import import_module
from typing import Any, NamedTuple

from narrative.engine.limits.overflow import Overflow, TooLong
from narrative.engine.modifiers.tidy import Tidier
from narrative.engine.runtime.run import Run
from narrative.engine.runtime.values import MISSING
from narrative.language.tree import Malformed
from narrative.source.scalars import is_number, meaning

TextModifier = Callable[..., str]

# name: (module in narrative.english, function, the $settings table that holds its exceptions)
_ENGLISH = {
    "a": ("articles", "with_article", "articles"),
    "s": ("plurals", "plural", "plurals"),
    "firstS": ("plurals", "plural_of_first_word", "plurals"),
    "possessive": ("plurals", "possessive", None),
    "ed": ("verbs", "past", "pasts"),
    "en": ("verbs", "participle", "participles"),
    "ing": ("verbs", "gerund", "gerunds"),
    "present": ("verbs", "third_person", "presents"),
    "er": ("adjectives", "comparative", "comparatives"),
    "est": ("adjectives", "superlative", "superlatives"),
    "words": ("numbers", "number_words", None),
    "ordinal": ("numbers", "ordinal", None),
    "capitalize": ("casing", "capitalize", None),
    "capitalizeAll": ("casing", "capitalize_all", None),
    "title": ("casing", "title_case", None),
}
EXCEPTION_TABLES = tuple(dict.fromkeys(table for _, _, table in _ENGLISH.values() if table))
_PRONOUN_FORMS = ("they", "them", "their", "theirs", "themself")
_SIMPLE: dict[str, Callable[[str], str]] = {
    "uppercase": str.upper,
    "lowercase": str.lower,
    "inQuotes": lambda text: f'"{text}"',
    "comma": lambda text: text if text[-1:] in ",.?!" else text + ",",
    "beeSpeak": lambda text: text.replace("s", "zzz", 1),
}


class Memo(dict[str, str]):
    """A modifier's results so far, so that compiled code pays one lookup for a known word."""

    def __init__(self, load: Callable[[], Callable[[str], str]], *, is_quick: bool) -> None:
        self._load = load
        # Whether to call it directly on texts that seldom come twice.
        self.is_quick = is_quick

    @cached_property
    def function(self) -> Callable[[str], str]:
        return self._load()

    def __missing__(self, text: str) -> str:
        result = self.function(text)
        if len(text) <= 60:
            if len(self) >= 10_000:
                self.clear()
            self[text] = result
        return result


class Modifier(NamedTuple):
    """A modifier. `apply` takes the run, the tag's value and the arguments; `memo` is quicker."""

    apply: Callable[..., str]
    memo: Memo | None = None
    # How to write it, for a modifier that needs arguments.
    usage: str = ""
    # Whether the result depends on the text alone, which lets analysis work it out.
    of_text: TextModifier | None = None
    # Whether it reads a record's forms itself, in its value and in its arguments.
    takes_words: bool = False


def _on_text(function: TextModifier, usage: str = "") -> Modifier:
    return Modifier(
        lambda run, value, *given: function(run.text(value), *given), None, usage, function
    )


def _remembered(load: Callable[[], Callable[[str], str]], *, is_quick: bool) -> Modifier:
    memo = Memo(load, is_quick=is_quick)
    return _on_text(lambda text, *_: memo[text])._replace(memo=memo)


def _english(name: str, exceptions: Mapping[str, Mapping[str, str]]) -> Modifier:
    module, function_name, table = _ENGLISH[name]

    def load() -> Callable[[str], str]:
        function: TextModifier = getattr(
            import_module(f"narrative.english.{module}"), function_name
        )
        if table and table in exceptions:
            own = exceptions[table]
            return lambda text: function(text, own)
        return function

    return _remembered(load, is_quick=name == "capitalize")


def _guarded(name: str, function: TextModifier) -> TextModifier:
    def call(text: str, *arguments: str) -> str:
        try:
            result: object = function(text, *arguments)
        except Overflow:
            raise
        except Exception as error:
            raise Malformed(f"the modifier '{name}' failed: {error!r}") from error
        if not isinstance(result, str):
            raise Malformed(f"the modifier '{name}' gave {type(result).__name__}, not text")
        return str(result)

    return call


def _pronouns(run: Run, value: Any) -> Any:
    from narrative.english.pronouns import PRONOUNS, find_pronouns

    stated = run.field(value, "pronouns")
    if stated is MISSING or stated in (None, ""):
        return (isinstance(value, str) and find_pronouns(value)) or PRONOUNS["they"]
    found = find_pronouns(run.text(stated))
    if found is None:
        fix = "Use she, he, they or it, or give all five forms: ze/zir/zir/zirs/zirself."
        raise Malformed(f"'{run.text(stated)}' is not a known set of pronouns", fix)
    return found


def _pronoun(form: str) -> Modifier:
    return Modifier(lambda run, value, *_: str(getattr(_pronouns(run, value), form)))


def _mention(run: Run, value: Any, *_: str) -> str:
    name = run.field(value, "name")
    full = run.text(value if name is MISSING else run.translated(name))
    if (mark := "\0" * run.shows_source + full) not in run.mentioned:
        run.mentioned |= {mark}
        return full
    short = run.field(value, "short")
    if short is not MISSING and short:
        return run.text(run.translated(short))
    from narrative.english.short_names import short_name

    return short_name(full)


def _is_one(count: str) -> bool:
    number = meaning(count.strip())
    return abs(number) == 1 if is_number(number) else number.lower() in ("one", "a", "an")


def build_modifiers(
    own: Mapping[str, TextModifier],
    exceptions: Mapping[str, Mapping[str, str]],
    most_characters: int,
    *,
    exact: bool,
) -> dict[str, Modifier]:
    if exact:
        from narrative.engine.modifiers.exact import exact_modifiers

        table = {name: _on_text(call) for name, call in exact_modifiers(most_characters).items()}
    else:
        table = _default_modifiers(exceptions, most_characters)
    for name, function in own.items():
        table[name] = _on_text(_guarded(name, function))._replace(of_text=None)
    return table


def _default_modifiers(
    exceptions: Mapping[str, Mapping[str, str]], most_characters: int
) -> dict[str, Modifier]:
    table = {name: _english(name, exceptions) for name in _ENGLISH}
    for name, function in _SIMPLE.items():
        table[name] = _remembered(lambda function=function: function, is_quick=True)  # type: ignore[misc]
    plural, tidier = table["s"].apply, Tidier(exceptions.get("articles", {}))

    def replace(text: str, old: str, new: str = "", *_: str) -> str:
        if len(text) + text.count(old) * (len(new) - len(old)) > most_characters:
            raise TooLong
        return text.replace(old, new)

    def count(run: Run, value: Any, one: str, many: str | None = None, *_: str) -> str:
        return f"{run.text(value)} {agree(run, value, one, many)}"

    def agree(run: Run, value: Any, one: str, many: str | None = None, *_: str) -> str:
        if _is_one(run.text(value)):
            return one.strip()
        return (plural(run, one) if many is None else many).strip()

    def verb(run: Run, value: Any, phrase: str, *_: str) -> str:
        from narrative.english import verbs

        # A story knows whether it has just written "they" or a name.
        is_plural = run.field(value, "$plural") is not False and _pronouns(run, value).plural
        return verbs.agree(phrase, is_plural, exceptions.get("presents", {}))

    return table | {
        "replace": _on_text(replace, "replace(old,new)"),
        "count": Modifier(count, usage="count(wolf)"),
        "agree": Modifier(agree, usage="agree(is,are)"),
        "verb": Modifier(verb, usage="verb(walk)"),
        "mention": Modifier(_mention),
        "tidy": Modifier(tidier.apply, of_text=tidier.of_text),
        **{form: _pronoun(form) for form in _PRONOUN_FORMS},
    }
