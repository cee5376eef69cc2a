"""Tells a bot's owner of trouble, through a webhook of theirs."""

import re
from collections.abc import Sequence
from contextlib import closing, suppress
from hashlib import blake2b
from pathlib import Path

from narrative.bot import web
from narrative.bot.botfile import BotFile, Busy
from narrative.bot.destinations.alerts import read_alerts
from narrative.bot.ledger import Ledger
from narrative.bot.schedule import DAY
from narrative.errors import NarrativeError
from narrative.source.files import Place

_MOST_KEPT = 20
_ADVICE = {
    r"there is no (?:token|password|webhook)|file cannot be read|characters that no": (
        "Set the secret that is named there."
    ),
    r"deactivat|suspend|take-?n? ?down|disabled": "Log in to the account, and make it active.",
    r"\b401\b|login failed": "Make a new token or password, and set it as the secret.",
    r"scope|\b403\b": "Make a token with the scopes read and write, and set it as the secret.",
    r"\b429\b": "The server asks for a pause. If that goes on, post less often.",
    r"webhook has been deleted": "Make a new webhook, and set it as the secret.",
    r"could not connect|no answer|answered (?:5|404)|not JSON": (
        "The server may be down. If that goes on, check its address."
    ),
    r"nothing was posted": "Mend the grammar. 'narrative bot check' finds the line.",
    r"clock": "Check the computer's date and time.",
}


def advice_for(trouble: str) -> str:
    return next(
        (advice for sign, advice in _ADVICE.items() if re.search(f"(?i){sign}", trouble)), ""
    )


def alert(bot: BotFile, ledger: Ledger, troubles: Sequence[str], now: float) -> list[str]:
    """Each kind of trouble is told once a day. Gives the reason, if the owner cannot be told."""
    troubles = list(dict.fromkeys([*(ledger.note("untold") or ()), *troubles]))[-_MOST_KEPT:]
    if not (troubles and (webhook := read_alerts(bot.root, bot.folder))):
        return []
    told = {
        key: time for key, time in (ledger.note("alerted") or {}).items() if 0 <= now - time < DAY
    }
    kinds = {
        blake2b(re.sub(r"\d+|;.*", "", text).encode(), digest_size=6).hexdigest(): text
        for text in troubles
    }
    if not (news := {key: text for key, text in kinds.items() if key not in told}):
        return []
    try:
        webhook.tell(
            "\n".join(f"{bot.name}: {text}. {advice_for(text)}".strip() for text in news.values())
        )
    except web.SERVER_FAULTS as error:
        ledger.set_notes({"untold": list(news.values())})
        return [f"the alert could not be sent: {webhook.described(error)}"]
    ledger.set_notes({"alerted": told | dict.fromkeys(news, now), "untold": None})
    return []


def alert_of_failure(
    place: Place, error: NarrativeError, now: float, result: str = "it cannot run"
) -> None:
    """For a bot that cannot be loaded, so long as its own file can be read."""
    where = f" ({error.file}, line {error.line})" if error.line else ""
    with suppress(NarrativeError, Busy):
        bot, troubles = BotFile(place), [f"{result}: {error.message}{where}"]
        if "alerts" not in bot.root.value:
            return
        try:
            with bot.holding() as ledger:
                alert(bot, ledger, troubles, now)
        except NarrativeError:  # With no ledger, there is nothing to say that it has been told.
            with closing(Ledger(Path(":memory:"))) as ledger:
                alert(bot, ledger, troubles, now)
