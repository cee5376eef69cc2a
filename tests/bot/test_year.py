"""A year in the life of a bot, with an owner who meddles, servers that fail, and a bad clock."""

import shutil
import sqlite3
from collections import Counter
from contextlib import closing, suppress
from datetime import datetime
from random import Random
from zoneinfo import ZoneInfo

import platforms
import pytest

from narrative import NarrativeError
from narrative.bot.owner import controls
from narrative.bot.owner.status import queue_of, status_of

HOUR, DAY = 3600, 86400
START = 1_798_761_600  # The first of January 2027.
HOURS = [(9,), (9, 21), (7, 13, 19), (12,)]
ZONES = ["UTC", "Europe/Berlin", "America/Denver"]
USUAL_RATE = 0.08
FAULTS = ["429", "500", "page", "lost", "late 502"]


class Year:
    """The world around one bot. Its methods that start with `an_` or `a_` are what may happen."""

    def __init__(self, seed, make_bot, mastodon, discord, mortal_turn):
        self.rng, self.make_bot, self.mortal_turn = Random(seed), make_bot, mortal_turn
        self.mastodon, self.discord, self.alerts = mastodon, discord, platforms.Discord()
        self.now, self.skew, self.fault_rate = START, 0, USUAL_RATE
        self.name, self.copy, self.hours, self.zone = "bot", None, HOURS[1], "UTC"
        self.flags, self.old_ledgers, self.endings = {}, [], []
        self.slots, self.accounts, self.direct = set(), set(), set()
        self.said, self.happened = [], Counter()
        mastodon.software = self.rng.choice(["mastodon", "gotosocial", "pleroma", "akkoma"])
        for number, server in enumerate((mastodon, discord)):
            server.clock = lambda: self.now
            server.fault = self.faults(Random(f"{seed} {number}"))
        self.bot = self.write(self.name)

    def faults(self, rng):
        return lambda request: rng.choice(FAULTS) if rng.random() < self.fault_rate else None

    def write(self, name):
        return self.make_bot(
            "post {n}: #bird# #deed#",
            rules={"bird": ["a wren", "the *heron*", "two rooks"], "deed": ["waits", "flew"]},
            name=name,
            seed="year",
            schedule=f"0 {','.join(map(str, self.hours))} * * *",
            timezone=self.zone,
            quiet="01:00-06:00",
            to={"feed": {"keep": 9999}} | self.mastodon.to | self.discord.to,
            replies={".": "you said #said#"},
            alerts={},
            **self.flags,
        )

    def rows(self, query):
        with closing(sqlite3.connect(self.bot.ledger)) as db:
            return db.execute(query).fetchall()

    def pass_time(self, hours):
        for _ in range(hours):
            self.now += HOUR
            if datetime.fromtimestamp(self.now, ZoneInfo(self.zone)).hour in self.hours:
                self.slots.add(self.now)
        for ending in [ending for ending in self.endings if ending[0] <= self.now]:
            self.endings.remove(ending)
            ending[1]()

    def until(self, most_days, ending):
        self.endings.append((self.now + self.rng.uniform(0, most_days) * DAY, ending))

    def turn(self, fatal=None, *, store=None, bot=None):
        servers, clock = (self.mastodon, self.discord), self.now + self.skew + 5
        before = [self.scheduled(server) for server in servers]
        outcome = self.mortal_turn((bot or self.bot).path, clock, fatal, store)
        print(f"hour {(clock - START) // HOUR:.0f}", (bot or self.bot).name, outcome)
        self.said += [*outcome.done, *outcome.troubles] if outcome else []
        is_quiet = 1 <= datetime.fromtimestamp(clock, ZoneInfo(self.zone)).hour < 6
        for server, old in zip(servers, before, strict=True):
            assert self.scheduled(server) - old <= (0 if is_quiet else 3), "a flood"
        self.check()
        return outcome

    def scheduled(self, server):
        return sum(not text.startswith("@") for text in server.texts)

    def check(self):
        feed = self.bot.destinations["feed"].folder / "feed.xml"
        titles = feed.read_text().split("<title>")[2:] if feed.exists() else []
        for texts in (self.mastodon.texts, self.discord.texts, titles):
            counts = Counter(text.partition("</title>")[0] for text in texts)
            assert [text for text, count in counts.items() if count > 1] == [], "doubled"
        if self.bot.ledger.exists():
            self.accounts |= {
                *self.rows("SELECT slot, slot FROM posts WHERE slot"),
                *self.rows("SELECT first, last FROM notices WHERE last"),
            }
            self.check_privacy(self.bot.ledger.read_bytes().decode("latin-1"))

    def check_privacy(self, text):
        assert [word for word in ("whisper", "confidant", "0f-secrets") if word in text] == []

    def settle(self):
        while self.turn() is None or not self.bot.ledger.exists():
            pass

    # What the world does.

    def a_kill(self):
        self.happened["killed"] += self.turn(self.rng.randrange(50)) is None

    def a_lost_runner(self):
        """All that it has done since it stored the ledger is lost, but for what it has sent."""
        stored = self.bot.folder / "stored"
        shutil.copy(self.bot.ledger, stored)
        self.turn(self.rng.choice([None, self.rng.randrange(60)]), store=stored)
        shutil.copy(stored, self.bot.ledger)

    def a_mention(self):
        self.mastodon.mention(f"passer{self.now}", f"hello {self.now}")

    def a_direct_message(self):
        self.direct.add(self.mastodon.mention(f"confidant{self.now}", "whisper", "direct"))

    def an_outage(self):
        self.fault_rate = self.rng.choice([0.5, 1])
        self.until(2, lambda: setattr(self, "fault_rate", USUAL_RATE))

    def a_lapsed_token(self):
        self.mastodon.token = "another"
        self.until(6, lambda: setattr(self.mastodon, "token", platforms.TOKEN))

    def a_downtime(self):
        self.pass_time(self.rng.randrange(20, 100))

    def a_skewed_clock(self):
        self.skew = self.rng.choice([-2, 2]) * HOUR
        self.until(3, lambda: setattr(self, "skew", 0))

    def a_clock_jump(self):
        skew, self.skew = self.skew, self.rng.choice([3650, -3650]) * DAY
        self.turn()
        self.skew = skew

    # What the owner does.

    def a_rename(self):
        if self.copy is None:
            self.bot.path.unlink()
            self.name = f"bot{self.now}"
            self.bot = self.write(self.name)
            self.settle()

    def a_copy(self):
        def remove():
            for path in (self.copy.path, self.copy.ledger):
                path.unlink(missing_ok=True)
            self.copy = None

        if self.copy is None:
            self.copy = self.write(f"copy{self.now}")
            self.until(3, remove)

    def a_stale_checkout(self):
        if self.old_ledgers:
            self.bot.ledger.write_bytes(self.rng.choice(self.old_ledgers[-30:]))

    def a_lost_ledger(self):
        self.settle()
        self.bot.ledger.unlink()
        self.settle()

    def a_new_schedule(self):
        self.hours, self.zone = self.rng.choice(HOURS), self.rng.choice(ZONES)
        self.rewrite()

    def rewrite(self, **flags):
        self.flags |= flags
        self.bot = self.write(self.name)
        self.copy = self.copy and self.write(self.copy.name)

    def a_pause(self):
        self.rewrite(paused=True)
        self.until(3, lambda: self.rewrite(paused=False))

    def a_spell_of_approving(self):
        self.rewrite(approve=True)
        self.until(4, lambda: self.rewrite(approve=False))

    def an_act_on_the_queue(self):
        bot, now = self.bot, self.now + self.skew
        self.said += [status_of(bot, now, 20)["text"], queue_of(bot)["text"]]
        with bot.holding() as ledger, suppress(NarrativeError):
            for delivery in ledger.in_states(["held"])[:6:3]:
                controls.approve(ledger, delivery.post, now)
            number = self.rng.choice(ledger.latest_posts(3) or [1])
            self.rng.choice(
                [
                    lambda: controls.drop(self.bot, ledger, number),
                    lambda: controls.retry(bot, ledger, number, now, anyway=False),
                    lambda: controls.edit(bot, ledger, number, f"edited at {self.now}", now),
                    lambda: controls.delete(bot, ledger, number, now),
                ]
            )()

    def live(self, days):
        events = [name for name in vars(Year) if name.startswith(("a_", "an_"))]
        often = {"a_kill": 15, "a_lost_runner": 6, "an_act_on_the_queue": 8, "a_direct_message": 4}
        often |= {"a_mention": 8}
        self.settle()
        while self.now < START + days * DAY:
            self.pass_time(self.rng.choice([1, 1, 3, 6, 12]))
            if self.rng.random() < 0.4:
                [event] = self.rng.choices(events, [often.get(name, 1) for name in events])
                self.happened[event] += 1
                print(event)
                getattr(self, event)()
            for bot in self.rng.sample([self.bot, self.copy], 2):
                if bot:
                    self.turn(bot=bot)
            self.old_ledgers.append(self.bot.ledger.read_bytes())
        return events

    def recover(self):
        """A week in which nothing goes wrong. Gives the last turn's outcome."""
        self.pass_time(7 * 24)
        self.fault_rate = 0
        with self.bot.holding() as ledger:
            for number in {delivery.post for delivery in ledger.in_states(["held"])}:
                controls.drop(self.bot, ledger, number)
        for _ in range(2 * 24):
            self.pass_time(1)
            outcome = self.turn()
        return outcome


@pytest.mark.full
@pytest.mark.parametrize("seed", range(2))
def test_nothing_is_doubled_leaked_or_unaccounted_for(
    seed, make_bot, mastodon, discord, mortal_turn, monkeypatch
):
    year = Year(seed, make_bot, mastodon, discord, mortal_turn)
    monkeypatch.setenv("ALERT_WEBHOOK", f"{year.alerts.url}/{platforms.HOOK}")
    with closing(year.alerts):
        events = year.live(365)
        outcome = year.recover()

    assert [name for name in [*events, "killed"] if not year.happened[name]] == []
    assert (outcome.troubles, queue_of(year.bot)["posts"], bool(year.alerts.texts)) == ([], [], 1)
    assert [s for s in year.slots if not any(a <= s <= b for a, b in year.accounts)] == []
    assert min(map(year.scheduled, (mastodon, discord))) > len(year.slots) / 2
    assert discord.texts[-1] == [text for text in mastodon.texts if text[0] != "@"][-1]

    year.check_privacy("\n".join([*year.said, *year.alerts.texts]))
    for path in (path for path in year.bot.folder.rglob("*") if path.is_file()):
        year.check_privacy(path.read_bytes().decode("latin-1"))
    answers = [s for s in mastodon.statuses if s.get("in_reply_to_id") in year.direct]
    assert {status["visibility"] for status in answers} == {"direct"}
