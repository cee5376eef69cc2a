"""usage: crashing.py BOT START SLOTS

Takes a bot through its slots in forked processes, and kills one for each slot. A step is either
side of a ledger write, a file's replacement or a request; each slot dies at a later one.
"""

import itertools
import os
import signal
import sys
from pathlib import Path

import httpx

from narrative.bot import web
from narrative.bot.config import Bot
from narrative.bot.ledger import Ledger
from narrative.bot.posting import take_turn
from narrative.source.files import Place


def die_at(fatal):
    steps = itertools.count()

    def step():
        if next(steps) == fatal:
            os.kill(os.getpid(), signal.SIGKILL)

    def watch(owner, name):
        original = getattr(owner, name)

        def watched(*arguments, **options):
            step()
            result = original(*arguments, **options)
            step()
            return result

        setattr(owner, name, watched)

    for owner, name in [
        (Ledger, "record"),
        (Ledger, "update"),
        (Path, "replace"),
        (httpx.Client, "request"),
    ]:
        watch(owner, name)


def was_killed(bot, now, fatal=None):
    if not (child := os.fork()):
        die_at(fatal)
        take_turn(bot, now)
        os._exit(0)
    status = os.waitpid(child, 0)[1]
    assert os.WIFSIGNALED(status) or status == 0
    return os.WIFSIGNALED(status)


if __name__ == "__main__":
    bot, start, slots = Bot(Place(sys.argv[1])), float(sys.argv[2]), int(sys.argv[3])
    web.new_client(1).close()
    fatal = kills = rounds = 0
    for slot in range(slots):
        if was_killed(bot, start + slot * 3600, fatal):
            kills, fatal = kills + 1, fatal + 1
        else:
            rounds, fatal = rounds + 1, 0
        was_killed(bot, start + slot * 3600 + 1800)
    for minutes in range(0, 600, 5):  # The clock runs on, but the schedule has been taken away.
        bot.schedule.due = lambda last, now: None
        was_killed(bot, start + slots * 3600 + minutes * 600)
    print(kills, rounds)
