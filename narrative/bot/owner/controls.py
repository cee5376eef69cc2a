"""Changes to a bot's queue: approving, dropping, retrying, editing and deleting posts."""

from collections.abc import Collection

from narrative.bot.compose import Judge
from narrative.bot.config import Bot
from narrative.bot.drafting import keyed, learn_limits, values_for
from narrative.bot.ledger import OPEN, UNSENT, Delivery, Ledger
from narrative.bot.post import Unfit
from narrative.bot.posting import Outcome, forget_private
from narrative.bot.sending.outbox import Outbox
from narrative.errors import NarrativeError


def _among(ledger: Ledger, number: int, states: Collection[str], verb: str) -> list[Delivery]:
    ledger.entry(number)
    deliveries = ledger.deliveries(number)
    if not (found := [delivery for delivery in deliveries if delivery.state in states]):
        now = ", ".join(dict.fromkeys(f"{d.state} at {d.destination}" for d in deliveries))
        raise NarrativeError(f"post {number} cannot be {verb}: it is {now}")
    return found


def approve(ledger: Ledger, number: int, now: float) -> str:
    held = _among(ledger, number, ["held"], "approved")
    ledger.update(*(d._replace(state="waiting").knowing(since=now, approved=True) for d in held))
    return f"post {number} is approved, and goes out when the bot next runs"


def drop(bot: Bot, ledger: Ledger, number: int) -> str:
    """One that may have arrived is only no longer tried."""
    queued = _among(ledger, number, [*OPEN, "refused", "expired"], "dropped")
    ledger.update(
        *(d._replace(state="unknown" if d.state == "unclear" else "dropped") for d in queued)
    )
    forget_private(bot, ledger, [number])
    doubt = ", but it may have arrived already" * any(d.state == "unclear" for d in queued)
    return f"post {number} will not be sent{doubt}"


def retry(bot: Bot, ledger: Ledger, number: int, now: float, *, anyway: bool) -> str:
    """One whose fate is unknown is looked for first, and needs `anyway` where it cannot be."""
    failed = _among(ledger, number, ["waiting", "unclear", "unknown", *UNSENT], "retried")
    post = ledger.entry(number).post
    if not (post.text or any(media.source for media in post.media)):
        raise NarrativeError(f"post {number} cannot be retried, since its words are not kept")
    for name in {d.destination for d in failed if d.state == "unknown"} & bot.destinations.keys():
        (history := Outbox(bot, bot.destinations[name], ledger, now).history).look()
        if not (history.is_read or anyway):
            fix = "Look for it there. If it is missing, add --anyway."
            raise NarrativeError(f"post {number} may have arrived at {name}", fix=fix)
    for delivery in _among(ledger, number, ["waiting", "unclear", "unknown", *UNSENT], "retried"):
        state = "unclear" if delivery.state == "unclear" else "waiting"
        if bot.needs_approval and delivery.state in UNSENT and not delivery.facts.get("approved"):
            state = "held"
        facts = {"since": now, "round": delivery.facts.get("round", 0) + 1, "passed": None}
        facts |= {"retried": now} if anyway else {}
        ledger.update(
            delivery._replace(state=state, tries=0, next_try=0, error=None).knowing(**facts)
        )
        ledger.set_notes({f"rest {delivery.destination}": None})
    is_held = any(delivery.state == "held" for delivery in ledger.deliveries(number))
    return f"post {number} " + (
        "waits for approval" if is_held else "will be tried when the bot next runs"
    )


def edit(bot: Bot, ledger: Ledger, number: int, text: str, now: float) -> str:
    """What the new text has no tag for, such as its pictures, stays as it was."""
    editable = ("held", "waiting", *UNSENT)
    deliveries, entry = _among(ledger, number, editable, "edited"), ledger.entry(number)
    busy = {d.destination for d in ledger.deliveries(number) if d.state not in editable}
    names = [d.destination for d in deliveries if d.destination in bot.destinations.keys() - busy]
    if not names or (entry.mention and not entry.post.answers):
        raise NarrativeError(f"post {number} cannot be edited now", fix="Drop it instead.")
    learn_limits(bot, ledger)
    place = (ledger.note("count") or 1) - ledger.posts_after(number)
    values, old = values_for(bot, entry.slot or entry.time, place), entry.post
    judge = Judge(
        bot, [bot.destinations[name] for name in dict.fromkeys(names)], values, old.answers
    )
    try:
        post = judge.read(text)
        for name, value in vars(ledger.with_pictures(old)).items():
            setattr(post, name, getattr(post, name) or value)
        draft = judge.complete(judge.cut(post))
    except Unfit as reason:
        raise NarrativeError(f"that text cannot go out: {reason}") from None
    is_held = bot.needs_approval and not deliveries[0].facts.get("approved")
    is_held = is_held or deliveries[0].state == "held"
    ledger.rewrite(number, draft.post, keyed(bot, draft, None), "held" if is_held else "waiting")
    ledger.update(
        *(d.knowing(since=now) for d in ledger.deliveries(number) if d.destination in names)
    )
    return f"post {number} is edited, and " + (
        "waits for approval" if is_held else "goes out when the bot next runs"
    )


def delete(bot: Bot, ledger: Ledger, number: int, now: float) -> Outcome:
    """What cannot be deleted now is tried again at each turn."""
    ledger.entry(number)
    boxes = [Outbox(bot, place, ledger, now) for place in bot.destinations.values()]
    for box in boxes:
        if any(
            d.state in ("unclear", "unknown") for d in ledger.deliveries(number, box.place.name)
        ):
            box.history.look()
    absent = {box.place.name for box in boxes if box.history.is_read}
    troubles = []
    for delivery in ledger.deliveries(number):
        state, name = delivery.state, delivery.destination
        is_unsure = state in ("unclear", "unknown") and name not in absent
        if is_unsure or state == "elsewhere" or (state == "sent" and name not in bot.destinations):
            troubles.append(f"{name}: post {number} may be there, and must be deleted by hand")
            ledger.update(delivery._replace(state="unknown" if is_unsure else state))
        elif state in (*OPEN, "unknown", "sent"):
            ledger.update(delivery._replace(state="deleting" if state == "sent" else "dropped"))
    for box in boxes:
        box.delete_posts()
    forget_private(bot, ledger, [number])
    done = [line for box in boxes for line in box.done]
    troubles = [*dict.fromkeys([*troubles, *(line for box in boxes for line in box.troubles)])]
    return Outcome(done or [f"post {number} is nowhere now"] * (not troubles), troubles, 0)
