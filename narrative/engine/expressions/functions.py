"""What each function of the expression language does, dice and ranges among them."""

import math
from collections.abc import Callable, Mapping
from functools import partial, reduce
from typing import Any

from narrative.engine.expressions.measures import BadValue, quantities
from narrative.engine.expressions.operators import LISTS, OPERATORS, number, numeric, plus
from narrative.engine.runtime.run import Run
from narrative.engine.runtime.values import SEQUENCES
from narrative.errors import did_you_mean
from narrative.language.tree import Malformed
from narrative.source.dice import DICE_FORMS, Dice, read_dice
from narrative.source.scalars import scalar_text

_MOST_DICE = 9_999


def _whole(run: Run, value: Any, what: str) -> int:
    if (amount := number(run, value)) % 1:
        fix = "Put round(), floor() or ceil() around it."
        raise BadValue(value, f"{what} must be a whole number, not {scalar_text(amount)}", fix)
    return int(amount)


def dice_of(count: int, notation: str) -> Dice:
    """A count that is worked out may be too low for the dice that are to be kept."""
    if not 0 <= count <= _MOST_DICE:
        raise Malformed(f"{count:,} dice cannot be rolled", f"Roll from 0 to {_MOST_DICE:,}.")
    try:
        dice = read_dice(f"{count}{notation}")
    except ValueError as error:
        raise Malformed(str(error), DICE_FORMS) from None
    assert dice
    return dice


def _roll(run: Run, count: Any, notation: str) -> int | None:
    if count is None:
        return None
    dice = dice_of(_whole(run, count, "the number of dice"), notation)
    return dice.kept + run.pick(len(dice.totals)) if run.program.weigh else run.roll(dice)


def _pick_between(run: Run, low: Any, high: Any) -> int | None:
    if low is None or high is None:
        return None
    low, high = (_whole(run, end, "each end of a range") for end in (low, high))
    if high < low:
        raise Malformed(f"the range {low}..{high} runs backwards", "Put the lower end first.")
    return int(low + run.pick(high - low + 1))


def _length(run: Run, value: Any) -> int:
    if value is None:
        return 0
    return len(value) if isinstance(value, (*LISTS, Mapping)) else len(run.written(value))


def _total(of_two: Callable[..., Any], empty: int | None) -> Callable[..., Any]:
    """Of several values, or of the items of lists. A blank cell counts for nothing."""

    def apply(run: Run, *operands: Any) -> Any:
        if len(operands) == 2 and {type(operands[0]), type(operands[1])} <= {int, float}:
            return of_two(run, *operands)
        items = [
            item for value in operands for item in (value if isinstance(value, LISTS) else [value])
        ]
        run.spend(len(items))
        if not (items := [item for item in items if item != ""]):
            return empty
        units = {
            found.unit: item
            for item in items
            if isinstance(item, str)
            for found in quantities(item)[:1]
            if found.unit
        }
        if len(units) > 1:
            one, other, *_ = units.values()
            raise BadValue(
                other, f"'{one}' and '{other}' are in different units", "Give all in one unit."
            )
        return reduce(
            partial(of_two, run), items[1:] or [items[0] if empty is None else empty], items[0]
        )

    return apply


def _on_text(function: Callable[..., Any]) -> Callable[..., Any]:
    return lambda run, value: None if value is None else function(run.written(value))


def _end_of(at: int) -> Callable[..., Any]:
    def apply(run: Run, value: Any) -> Any:
        items = value if value is None or isinstance(value, SEQUENCES) else run.written(value)
        return items[at] if items else None if items != "" else ""

    return apply


def _text_test(test: Callable[[str, tuple[str, ...]], bool]) -> Callable[..., bool]:
    def apply(run: Run, value: Any, *wanted: Any) -> bool:
        pieces = (
            piece for some in wanted for piece in (some if isinstance(some, LISTS) else [some])
        )
        texts = tuple(run.written(piece) for piece in pieces if piece is not None)
        return value is not None and test(run.written(value), texts)

    return apply


def _of_sound(name: str) -> Callable[..., Any]:
    def apply(run: Run, *values: Any) -> Any:
        from narrative.english import sounds

        return getattr(sounds, name)(*map(run.written, values))

    return apply


def _round(value: float, places: float = 0) -> float:
    """Halves round away from zero, as at school."""
    scale = 10.0 ** min(int(places), 15)
    return math.copysign(math.floor(float(f"{abs(value) * scale:.15g}") + 0.5), value) / scale


_ROLLS: dict[str, Callable[..., Any]] = {"dice": _roll, "range": _pick_between}
# name: (function, fewest arguments, most arguments)
FUNCTIONS: dict[str, tuple[Callable[..., Any], int, int]] = {
    "min": (_total(numeric(min), None), 1, 99),
    "max": (_total(numeric(max), None), 1, 99),
    "sum": (_total(plus, 0), 1, 99),
    "abs": (numeric(abs), 1, 1),
    "round": (numeric(_round), 1, 2),
    "floor": (numeric(math.floor), 1, 1),
    "ceil": (numeric(math.ceil), 1, 1),
    "len": (_length, 1, 1),
    "first": (_end_of(0), 1, 1),
    "last": (_end_of(-1), 1, 1),
    "lowercase": (_on_text(str.lower), 1, 1),
    "uppercase": (_on_text(str.upper), 1, 1),
    "starts_with": (_text_test(str.startswith), 2, 99),
    "ends_with": (_text_test(str.endswith), 2, 99),
    "syllables": (_of_sound("syllables"), 1, 1),
    "rhymes": (_of_sound("rhymes"), 2, 2),
}


def operation(sign: str, given: int) -> Callable[..., Any]:
    """What an operator or a function does. It takes the run and then the values."""
    if not sign.endswith("()"):
        return _ROLLS.get(sign) or OPERATORS[sign]
    name = sign[:-2]
    if name not in FUNCTIONS:
        otherwise = (
            f"The functions are: {', '.join(FUNCTIONS)}. "
            f"If a game provides this one, list it under $settings: functions: {{{name}: false}}"
        )
        fix = did_you_mean(
            f"{name}case" if name in ("lower", "upper") else name, FUNCTIONS, otherwise
        )
        if name.lower() in ("dice", "roll", "random", "rand", "randint"):
            fix = "Write the dice or the range itself, as in 2d6 or 1..6."
        if name in ("visited", "visited_count"):
            fix = "In a dialogue, write visits and the node's name, as in visits.gate"
        raise Malformed(f"there is no function '{name}'", fix, name)
    function, fewest, most = FUNCTIONS[name]
    if not fewest <= given <= most:
        raise Malformed(f"{name}() cannot take {given} value{'s' * (given != 1)}", "", name)
    return function
