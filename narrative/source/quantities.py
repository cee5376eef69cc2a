"""Prices, measures, percentages, fractions, dates and times, as people and spreadsheets write them.

Some spellings have two readings. The European one puts the day first and a comma before decimals.
"""

import re
import unicodedata
from contextlib import suppress
from datetime import date
from functools import lru_cache
from typing import NamedTuple

# A date is in days and a time of day is in seconds. No typed unit has a space, as these do.
DATE, TIME = "a date", "a time"
# In English, French, German, Spanish, Italian, Portuguese and Dutch.
_MONTHS = """
january janvier januar enero gennaio janeiro januari
february février februar febrero febbraio fevereiro februari
march mars märz marzo março maart
april avril abril aprile
may mai mayo maggio maio mei
june juin juni junio giugno junho
july juillet juli julio luglio julho
august août agosto augustus
september septembre septiembre settembre setembro
october octobre oktober octubre ottobre outubro
november novembre noviembre novembro
december décembre dezember diciembre dicembre dezembro
""".strip().split("\n")
_PLAIN_MARKS = str.maketrans("−⁄’", "-/'")
# The commonest spellings, which a long table is quicker for knowing at a glance.
_SURELY_NO_MOMENT = re.compile(r"[$£€]?[0-9,]+(?:\.[0-9]+)?(?: ?[%€]| gp)?")
_ISO_DAY = re.compile(r"[0-9]{4}-[0-9]{2}-[0-9]{2}")
_SIGNS = r"(?:[A-Z]{1,2})?[$£€¥₹₽₩₪₺¢]"
_FIGURE = r"[0-9.,](?:[0-9.,' ]*[0-9])?(?:[eE][-+]?[0-9]{1,3})?|(?:[0-9]+ )?[0-9]+/[1-9][0-9]{0,2}"
_AMOUNT = (
    rf"(?P<sign>[-+]?)(?:(?P<before>{_SIGNS}|[A-Z]{{3}}(?= )) ?)?(?P<inner>-?)(?P<figure>{_FIGURE})"
    rf" ?(?P<after>{_SIGNS}|%|°[CF]?|[^\W\d_]{{1,12}}(?:/[a-z]{{1,4}})?[²³]?\.?)?"
)
_CLOCK = (
    r"(?P<hour>[0-9]{1,3})(?:(?::|h|\.(?=.*[ap]))(?P<minute>[0-5][0-9])"
    r"(?::(?P<second>[0-5][0-9](?:\.[0-9]+)?))?)? ?(?:(?P<half>[ap])\.?m\.?)?"
    r"(?: ?(?:z|utc|gmt)|(?P<east>[-+][01][0-9]):?(?P<east_minutes>[0-5][0-9]))?"
)
# These scale the number, so to drop them as units would give a wrong one.
_MULTIPLIERS = ("k", "K", "M", "B", "bn", "hundred", "thousand", "million", "billion", "dozen")


class Quantity(NamedTuple):
    """A number and what it counts. A percentage is a fraction of 1."""

    value: float
    unit: str = ""

    @property
    def is_moment(self) -> bool:
        return self.unit in (DATE, TIME)


@lru_cache(maxsize=4096)
def read_quantity(text: str, *, european: bool = False) -> Quantity | None:
    if len(text) > 50:
        return None
    if not (text := text.strip()).isascii():
        text = re.sub(r"(?<=[0-9])(?=[¼-¾⅐-⅞])", " ", text)
        text = unicodedata.normalize("NFKC", text).translate(_PLAIN_MARKS)
    if _SURELY_NO_MOMENT.fullmatch(text):
        return _amount(text, european)
    if _ISO_DAY.fullmatch(text):
        with suppress(ValueError):
            return Quantity(date.fromisoformat(text).toordinal(), DATE)
    if not re.search("[0-9]", text):
        return None
    return _time(text.lower()) or _date(text.lower(), european) or _amount(text, european)


@lru_cache(maxsize=4096)
def readings(text: str) -> tuple[Quantity, ...]:
    """What a text can mean when it stands alone. Only a date such as 3/4/2024 has two meanings."""
    usual, european = read_quantity(text), read_quantity(text, european=True)
    if usual and european and usual != european and usual.unit == DATE:
        return usual, european
    return (found,) if (found := usual or european) else ()


def plainly(quantity: Quantity) -> str:
    """A spelling that has only this reading."""
    if quantity.unit == DATE:
        day, minutes = divmod(round(quantity.value * 1440), 1440)
        return f"{date.fromordinal(day)}" + f" {minutes // 60}:{minutes % 60:02}" * bool(minutes)
    if quantity.unit == "%":
        return f"{quantity.value * 100:.15g}%"
    return f"{quantity.value:.15g} {quantity.unit}".strip()


def _amount(text: str, european: bool) -> Quantity | None:
    if owed := re.fullmatch(r"\((.+)\)", text):  # As accounts write a debt.
        text = f"-{owed[1]}"
    found = re.fullmatch(_AMOUNT, text)
    if not found or (found["before"] and found["after"]) or found["after"] in _MULTIPLIERS:
        return None
    if (value := _figure(found["figure"], european)) is None:
        return None
    value *= -1 if "-" in (found["sign"], found["inner"]) else 1
    unit = (found["before"] or found["after"] or "").lower().rstrip(".")
    if unit == "%":
        value = float(f"{value / 100:.15g}")
    # One day and two days count the same thing, as do 1st and 2nd.
    unit = (
        "th"
        if unit in ("st", "nd", "rd")
        else re.sub(r"(?<=..)s$|(?<=ch)es$", "", unit).replace("feet", "foot")
    )
    return Quantity(int(value) if abs(value) < 1e15 and value == int(value) else value, unit)


def _figure(text: str, european: bool) -> float | None:
    if fraction := re.fullmatch(r"(?:([0-9]+) )?([0-9]+)/([0-9]+)", text):
        return int(fraction[1] or 0) + int(fraction[2]) / int(fraction[3])
    group, point = ".," if european else ",."
    whole = rf"[0-9]*|[1-9][0-9]{{0,2}}(?:[{group}' ][0-9]{{2,3}})*[{group}' ][0-9]{{3}}"
    if not re.fullmatch(rf"(?=.?[0-9])(?:{whole})(?:[{point}][0-9]+)?(?:[eE].*)?", text):
        return None
    value = float(re.sub(f"[{group}' ]", "", text).replace(",", "."))
    return value if value < 1e300 else None


def _time(text: str) -> Quantity | None:
    found = re.fullmatch(_CLOCK, text)
    if not found or not (found["minute"] or found["half"]):
        return None
    hour = int(found["hour"])
    if found["half"]:
        hour = hour % 12 + 12 * (found["half"] == "p")
    minutes = hour * 60 + int(found["minute"] or 0)
    if east := found["east"]:
        minutes -= int(east) * 60 + int(east[0] + found["east_minutes"])
    return Quantity(minutes * 60 + float(found["second"] or 0), TIME)


def _date(text: str, european: bool) -> Quantity | None:
    seconds = 0.0
    clock = re.search(r"(?:,? (?:at )?|(?<=[0-9])t)([0-9]{1,2}(?::| ?[ap]\.?m).*)", text)
    if clock and (time := _time(clock[1])):
        text, seconds = text[: clock.start()], time.value
    text = re.sub(r"^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? ", "", text)
    parts = re.split(r"[-/., ]+", re.sub(r"(?<=[0-9])(?:st|nd|rd|th|er)\b| (?:of|de)\b", "", text))
    named = [part for part in parts if not part.isdecimal()]
    figures = [part for part in parts if part.isdecimal()]
    if len(named) == 1 and len(named[0]) > 2:
        months = [at for at, names in enumerate(_MONTHS, 1) if f" {named[0]}" in f" {names}"]
        if len(figures) == 1 and len(figures[0]) == 4:
            figures.append("1")
        if len(months) != 1 or len(figures) != 2:
            return None
        year, day = figures if len(figures[0]) == 4 else figures[::-1]
        month = str(months[0])
    elif not re.fullmatch(r"[0-9]+([-/.])[0-9]{1,2}\1[0-9]+|[0-9]{4}-[01][0-9]", text):
        return None
    elif len(figures[0]) == 4:
        year, month, day = [*figures, "1"][:3]
    else:
        month, day, year = figures
        if european or "." in text:
            month, day = day, month
    if len(year) not in (2, 4) or len(day) > 2 or len(month) > 2:
        return None
    century = 0 if len(year) == 4 else 2000 if int(year) < 69 else 1900  # As strptime has it.
    try:
        days = date(century + int(year), int(month), int(day)).toordinal()
    except ValueError:
        return None
    return Quantity(days + seconds / 86_400, DATE)
