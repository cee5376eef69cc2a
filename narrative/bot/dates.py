"""The brace tags that print a slot's time or a post's number, and the grammar's `now`."""

import calendar
import re
from collections.abc import Mapping, Sequence
from datetime import UTC, datetime
from typing import Any

_NAMES = "date|hour|weekdayName|weekday|monthName|month|n|item"
VALUE_TAG = re.compile(
    rf"(?<!\{{)\\*\{{(?:(?P<name>{_NAMES})|date (?P<format>[^{{}}]+?)"
    r"|n ?(?:mod|%) ?(?P<divisor>[1-9]\d{0,8}))\\*\}"
)
_ITEM_TAG = re.compile(r"\\*\{item +#?([^#{}\s]+)#? +(-?\d{1,18}) *\\*\}")
_WEEKDAYS = "Monday Tuesday Wednesday Thursday Friday Saturday Sunday".split()
_MONTHS = """
    January February March April May June July August September October November December
""".split()


def now_of(local: datetime) -> dict[str, Any]:
    numbers = {name: getattr(local, name) for name in ("year", "month", "day", "hour", "minute")}
    return {
        **numbers,
        "weekday": _WEEKDAYS[local.weekday()],
        "month_name": _MONTHS[local.month - 1],
    }


class TagValues:
    """The values for one post. They come from its slot, so that a preview is true."""

    def __init__(self, local: datetime, number: int, items: Sequence[str], host: str) -> None:
        """`number` counts from 1. Blue Bots counts from 0, in UTC, and gives dates as numbers."""
        self.is_blue = host == "bluebots"
        self.time = time = local.astimezone(UTC) if self.is_blue else local
        self.number = number - self.is_blue
        weekday, month = _WEEKDAYS[time.weekday()], _MONTHS[time.month - 1]
        self.values = {
            "date": time.date().isoformat(),
            "hour": str(time.hour),
            "n": str(self.number),
        }
        self.values |= {
            "weekday": weekday,
            "weekdayName": weekday,
            "month": month,
            "monthName": month,
        }
        if self.is_blue:
            self.values |= {"hour": f"{time:%H}", "weekday": f"{time:%w}", "month": f"{time:%m}"}
        if items:
            self.values["item"] = items[(number - 1) % len(items)]

    def filled(self, text: str) -> str:
        def value(tag: re.Match[str]) -> str:
            if tag["divisor"]:
                return str(self.number % int(tag["divisor"]))
            return (
                php_date(tag["format"], self.time)
                if tag["format"]
                else self.values.get(tag["name"], tag[0])
            )

        return VALUE_TAG.sub(value, text)

    def in_rules(self, rules: Mapping[str, Any]) -> dict[str, Any]:
        """As Blue Bots does, so that a value can be part of a symbol's name or pick its option."""

        def option(tag: re.Match[str], depth: int) -> str:
            found = rules.get(tag[1])
            options = found if isinstance(found, list) else [found]
            chosen = options[int(tag[2]) % len(options)] if options else None
            return rule(chosen, depth + 1) if isinstance(chosen, str) and depth < 5 else tag[0]

        def rule(text: str, depth: int = 0) -> str:
            if self.is_blue or needs_filling(text):
                return _ITEM_TAG.sub(lambda tag: option(tag, depth), self.filled(text))
            return text

        def within(data: Any) -> Any:
            if isinstance(data, dict):
                return {key: within(value) for key, value in data.items()}
            if isinstance(data, list):
                return [within(item) for item in data]
            return rule(data) if isinstance(data, str) and "{" in data else data

        return {name: within(value) for name, value in rules.items()}


def needs_filling(text: str) -> bool:
    """Whether rule text has a value within a # tag, or picks an option by its number."""
    tags = re.split(r"(?<!\\)#", text)[1:-1:2]
    return "{item " in text or any(VALUE_TAG.search(tag) and "\n" not in tag for tag in tags)


def php_date(pattern: str, time: datetime) -> str:
    """`pattern` has the letters of PHP's `date`. A backslash keeps a letter as it is."""
    year, week, _ = time.isocalendar()
    weekday, month, hour = _WEEKDAYS[time.weekday()], _MONTHS[time.month - 1], time.hour % 12 or 12
    offset = f"{time:%z}"[:3] + ":" + f"{time:%z}"[3:5]
    ending = "th" if 10 < time.day < 14 else {1: "st", 2: "nd", 3: "rd"}.get(time.day % 10, "th")
    letters = {
        **{
            ours: time.strftime(f"%{code}")
            for ours, code in zip("dwNmYyHisOT", "dwumYyHMSzZ", strict=True)
        },
        **{"D": weekday[:3], "l": weekday, "j": time.day, "S": ending, "z": int(f"{time:%j}") - 1},
        **{"W": f"{week:02}", "o": year, "F": month, "M": month[:3], "n": time.month},
        **{
            "t": calendar.monthrange(time.year, time.month)[1],
            "L": int(calendar.isleap(time.year)),
        },
        **{"a": "am" if time.hour < 12 else "pm", "A": "AM" if time.hour < 12 else "PM"},
        **{"g": hour, "h": f"{hour:02}", "G": time.hour, "u": "000000", "v": "000", "P": offset},
        **{"e": time.tzinfo, "I": int(bool(time.dst())), "p": offset.replace("+00:00", "Z")},
        **{"U": int(time.timestamp()), "B": f"{int((time.timestamp() + 3600) % 86400 / 86.4):03}"},
        "Z": int(utc.total_seconds()) if (utc := time.utcoffset()) else 0,
    }
    pattern = re.sub(
        r"\\.|[cr]",
        lambda m: {"c": r"Y-m-d\TH:i:sP", "r": "D, d M Y H:i:s O"}.get(m[0], m[0]),
        pattern,
    )
    return re.sub(
        r"\\(.)|.", lambda found: found[1] or str(letters.get(found[0], found[0])), pattern
    )
