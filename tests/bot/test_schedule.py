from datetime import datetime
from zoneinfo import ZoneInfo

import pytest
from support import error_of

LONDON = ZoneInfo("Europe/London")
START, END = (datetime(year, 1, 1, tzinfo=LONDON).timestamp() for year in (2027, 2028))


@pytest.mark.full
@pytest.mark.parametrize(
    ("schedule", "more", "count"),
    [
        ("30 1 * * *", {}, 365),
        ("@daily", {}, 365),
        ("every 1d", {"jitter": "30m"}, 365),
        ("every 4h", {"jitter": "5h"}, 365 * 6),
        ("0 * * * *", {}, 365 * 24),
        ("0 */2 * * *", {"quiet": "23:00-07:00", "jitter": "50m"}, 365 * 8),
    ],
)
def test_a_year_with_both_clock_changes_fires_every_slot_once(make_bot, schedule, more, count):
    clock = make_bot(schedule=schedule, timezone="Europe/London", **more).schedule
    expected = [
        slot for slot in clock.upcoming(START - 1, START - 1, count + 5) if slot.nominal < END
    ]
    assert len({slot.nominal for slot in expected}) == count
    fired, last = [], START - 1
    for now in sorted([*range(int(START), int(END), 1700), *(slot.time for slot in expected)]):
        if slot := clock.due(last, now):
            fired.append(slot)
            last = slot.nominal
    assert fired == expected
    assert not any(clock.is_quiet(slot.time) for slot in fired)
    assert any(slot.time != slot.nominal for slot in fired) == ("jitter" in more)


def test_a_daily_time_stays_on_the_wall_clock(make_bot):
    clock = make_bot(schedule="0 9 * * *", timezone="Europe/London").schedule
    assert {clock.local(slot.time).hour for slot in clock.upcoming(START, START, 365)} == {9}


@pytest.mark.parametrize(
    ("settings", "words"),
    [
        ({"schedule": "often"}, "every 4h"),
        ({"schedule": "every 0h"}, "more than 0"),
        ({"schedule": "0 3 * * *", "quiet": "1-5"}, "no time"),
        ({"timezone": "London"}, "Europe/London"),
        ({"quiet": "night"}, "23:00-07:00"),
        ({"to": {"mastadon": {}}}, "'mastodon'"),
        ({"format": 2}, "Upgrade"),
    ],
)
def test_a_mistake_is_located(make_bot, settings, words):
    error = error_of(make_bot, **settings)
    assert (words in str(error), error.line > 1) == (True, True)
