"""Takes bots' turns in forked processes, one for each line of JSON, and kills them on request.

A step is either side of a ledger write, a file's replacement or a request.
"""

import itertools
import json
import os
import shutil
import signal
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import httpx

from narrative.bot import posting, web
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

    for name in ("record", "update", "add_notice"):
        watch(Ledger, name)
    watch(Path, "replace")
    watch(httpx.Client, "request")


def turn(path, now, fatal, store):
    bot = Bot(Place(path))
    if not (child := os.fork()):
        die_at(fatal)
        storing = (lambda: bool(shutil.copy(bot.ledger, store))) if store else None
        print(json.dumps(take_turn(bot, now, before_sending=storing)), flush=True)
        os._exit(0)
    status = os.waitpid(child, 0)[1]
    assert os.WIFSIGNALED(status) or status == 0
    if status:
        print("null", flush=True)


if __name__ == "__main__":
    web.new_client(1).close()
    # One destination at a time, so that a seed always kills at the same step.
    posting.ThreadPoolExecutor = lambda _: ThreadPoolExecutor(1)
    for line in sys.stdin:
        turn(*json.loads(line))
