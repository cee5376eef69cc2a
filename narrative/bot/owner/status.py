"""Describes a bot's ledger to its owner, with what to do about whatever is wrong."""

import shlex
from collections.abc import Iterator
from itertools import islice
from pathlib import Path
from typing import Any

from narrative.bot.config import Bot
from narrative.bot.ledger import OPEN, QUEUED, Delivery, Ledger
from narrative.bot.sending.alerts import advice_for
from narrative.bot.sending.outbox import shown
from narrative.bot.slots import Slots

Data = dict[str, Any]


def when(bot: Bot, moment: float) -> str:
    return bot.schedule.local(moment).strftime("%Y-%m-%d %H:%M:%S %Z")


def _post_data(bot: Bot, ledger: Ledger, number: int) -> Data:
    entry, deliveries = ledger.entry(number), ledger.deliveries(number)
    places = [bot.destinations.get(delivery.destination) for delivery in deliveries]
    is_private = entry.post.is_private or all(p and p.is_private(entry.post) for p in places)
    results = [
        {"to": d.destination, "part": d.part, "state": d.state, "error": d.error}
        for d in deliveries
    ]
    for result, place in zip(results, places, strict=True):
        if is_private and result["state"] == "sent" and place and not place.has_private_posts:
            result["state"] = "left out"
    text = "" if is_private else entry.post.text
    summary = "(a private post)" if is_private else shown(None, text, entry.post)
    if entry.mention and not (is_private or entry.post.answers):
        summary = "(a mention that got no reply)"
    return {
        "number": number,
        "time": when(bot, entry.time),
        "text": text,
        "summary": summary,
        "results": results,
    }


def _lines(post: Data, text: str) -> Iterator[str]:
    yield f"{post['time']}  post {post['number']}  " + text.replace("\n", "\n    | ")
    mixed = {
        r["to"]
        for r in post["results"]
        for other in post["results"]
        if r["to"] == other["to"] and r["state"] != other["state"]
    }
    states = (
        f"    {r['to']}"
        + f", part {r['part'] + 1}" * (r["to"] in mixed)
        + f": {r['state']}"
        + f" ({r['error']})" * bool(r["error"])
        for r in post["results"]
    )
    yield from dict.fromkeys(states)


def _what_to_do(bot: Bot, delivery: Delivery) -> str:
    name = shlex.quote(bot.name if bot.place.bundled else Path(bot.place.path).as_posix())

    def ask(verb: str) -> str:
        return f"narrative bot {verb} {name} {delivery.post}"

    if delivery.destination not in bot.destinations and delivery.state in OPEN:
        return f"Put '{delivery.destination}' back under 'to', or run: {ask('drop')}"
    if delivery.state in (*QUEUED, "deleting") and delivery.error:
        advice = advice_for(delivery.error) or "Put right what the message says."
        return (
            f"{delivery.destination}: {advice} The bot keeps trying. To give up, run: {ask('drop')}"
        )
    return {
        "held": f"To send it, run: {ask('approve')}",
        "refused": f"To try it again, run: {ask('retry')}",
        "expired": f"To send it after all, run: {ask('retry')}",
        "unknown": (
            f"Look for it at {delivery.destination}. If it is missing, run: {ask('retry')} --anyway"
        ),
    }.get(delivery.state, "")


def status_of(bot: Bot, now: float, count: int) -> Data:
    with bot.reading() as ledger:
        bot.refuse_a_shared_ledger(ledger)
        slots = Slots(bot, ledger, now)
        [slot] = islice(slots.upcoming(), 1)
        notes = ["trouble", *(f"trouble {name}" for name in bot.destinations)]
        troubles = list(
            filter(None, [*map(ledger.note, notes), slots.clock_trouble(), bot.grammar_trouble])
        )
        queues = {d.destination: d.post for d in reversed(ledger.in_states([*OPEN, "deleting"]))}
        numbers = sorted({*ledger.latest_posts(count), *queues.values()})
        posts = [_post_data(bot, ledger, number) for number in numbers]
        firsts = [
            d
            for n in numbers
            if ledger.entry(n).post.answers or not ledger.entry(n).mention
            for d in ledger.deliveries(n)
        ]
        advice = [*map(advice_for, troubles), *(_what_to_do(bot, delivery) for delivery in firsts)]
        notices = [
            {"time": when(bot, notice.time), "text": notice.text}
            for notice in ledger.notices(count)
        ]
        ended = ledger.note("ended")
    lines = [f"{bot.name}: the next post is at {when(bot, slot.time)}"]
    if slot.time <= now and troubles:
        lines = [f"{bot.name}: a post is overdue"]
    if bot.is_paused:
        lines = [f"{bot.name}: it is paused. To go on, take 'paused' out of its file."]
    lines += [*troubles, *[f"At its last slot there was nothing to post: {ended}."] * bool(ended)]
    for post in posts:
        lines += _lines(post, post.pop("summary"))
    lines += ["Not posted:"] * bool(notices) + [f"{n['time']}  {n['text']}" for n in notices]
    advice = list(dict.fromkeys(filter(None, advice)))
    lines += ["What to do:"] * bool(advice) + [f"    {line}" for line in advice]
    data = {
        "text": "\n".join(lines),
        "next": when(bot, slot.time),
        "trouble": next(iter(troubles), None),
    }
    return data | {"posts": posts, "paused": bot.is_paused, "notices": notices, "advice": advice}


def queue_of(bot: Bot) -> Data:
    """With each text in full, so that it can be approved."""
    with bot.reading() as ledger:
        bot.refuse_a_shared_ledger(ledger)
        numbers = dict.fromkeys(delivery.post for delivery in ledger.in_states(OPEN))
        posts, lines = [_post_data(bot, ledger, number) for number in numbers], list[str]()
        for data in posts:
            post, summary = ledger.entry(data["number"]).post, data.pop("summary")
            if not (post.answers and post.is_private):
                data["text"] = post.text
            marks = [f"[warning: {post.warning}]"] * bool(post.warning) + [
                f"[picture: {m.alt}]" for m in post.media
            ]
            marks += [f"[{post.visibility}]"] * bool(post.visibility)
            lines += _lines(data, " ".join([data["text"], *marks]).strip() or summary)
    return {
        "text": "\n".join([f"{bot.name}: {len(posts)} post(s) in the queue", *lines]),
        "posts": posts,
    }
