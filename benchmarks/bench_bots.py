"""A thousand bots in one `narrative bot run`, beside one bot: memory, and the worst delay.

All are due in the same second, which is the hardest case. Each writes a feed. Linux only.
"""

import sqlite3
import subprocess
import sys
import tempfile
import time
from contextlib import closing
from pathlib import Path

from timing import finish, report

PERIOD = 30


def serve(count: int) -> tuple[float, float]:
    """Megabytes at the peak, and the seconds from the second slot to its last post."""
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        for number in range(count):
            (folder / f"{number}.yaml").write_text(f"grammar: tavern\nschedule: every {PERIOD}s\n")
        command = [sys.executable, "-m", "narrative", "bot", "run", name]
        with subprocess.Popen(
            command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL
        ) as process:
            assert process.stdout
            for _ in range(count):  # The posts that were due at the start.
                process.stdout.readline()
            slot = (time.time() // PERIOD + 1) * PERIOD
            waiting = {str(number).encode() for number in range(count)}
            while waiting:
                bot = process.stdout.readline().partition(b":")[0]
                if time.time() > slot:
                    waiting.discard(bot)
            delay = time.time() - slot
            status = Path(f"/proc/{process.pid}/status").read_text()
            process.terminate()
            process.stdout.read()
        for ledger in folder.glob("ledgers/*.sqlite"):
            with closing(sqlite3.connect(ledger)) as db:
                assert db.execute("SELECT 1 FROM posts WHERE slot = ?", (slot,)).fetchone()
    return int(status.split("VmHWM:")[1].split()[0]) / 1024, delay


if __name__ == "__main__":
    (one_memory, one_delay), (memory, delay) = serve(1), serve(1_000)
    report("memory of 1,000 bots / of one (MB)", memory, one_memory)
    report("worst delay among 1,000 bots / of one (s)", delay, one_delay)
    finish()
