"""The story that every case is played as. A case gives it only a cast and a start."""

from typing import Any

_NEXT = "clue.done = true, clue.next.known = true, clue.next.at.known = true"
_CLUE = "clue.at == here and clue.known and not clue.done"
_SUSPECT = {"suspect": "all_suspects"}
_ONWARD = "That leads to #clue.next#, at #clue.next.at#."
# Each event's `text` and `label` can be replaced under the mystery's `texts` and `labels`.
EVENTS: dict[str, dict[str, Any]] = {
    "opening": {
        "opening": True,
        "text": "#victim# has been killed by an impostor. You begin at #here#.",
    },
    "search": {
        "roles": {"clue": "all_papers"},
        "when": _CLUE,
        "then": _NEXT,
        "label": "Read paper #clue.number#",
        "text": f"One of #victim.owner# papers reads: “#clue.fact#” {_ONWARD}",
    },
    "go": {
        "roles": {"to": "all_places"},
        "when": "to.known and here != to and not to.locked",
        "then": "here = to, to.visited = true",
        "paragraph": True,
        "label": "Go to #to#",
        "text": "You go to #to#.",
    },
    "rattle": {
        "roles": {"to": "all_places"},
        "when": "to.known and to.locked and not to.tried and not to.key_held",
        "then": "to.tried = true, to.key_at.known = true",
        "paragraph": True,
        "label": "Go to #to#",
        "text": "#to# is locked. The key is kept at #to.key_at#.",
    },
    "find": {
        "roles": {"to": "all_places"},
        "when": "to.key_at == here and to.tried and not to.key_held",
        "then": "to.key_held = true",
        "label": "Look for the key to #to#",
        "text": "You find the key to #to#.",
    },
    "unlock": {
        "roles": {"to": "all_places"},
        "when": "to.locked and to.key_held",
        "then": "to.locked = false, here = to, to.visited = true",
        "paragraph": True,
        "label": "Unlock #to#",
        "text": "You unlock #to#.",
    },
    "ask": {
        "roles": {"clue": "all_witnesses"},
        "when": _CLUE,
        "then": _NEXT,
        "label": "Talk to #clue#",
        "text": f"#clue# says: “#clue.fact#” {_ONWARD}",
    },
    "read": {
        "roles": {"clue": "all_books"},
        "when": _CLUE,
        "then": _NEXT,
        "label": "Read #clue#",
        "text": f"#clue# says: “#clue.fact#” {_ONWARD}",
    },
    "question": {
        "roles": _SUSPECT,
        "when": "suspect.at == here and suspect.known and not suspect.heard",
        "then": "suspect.heard = true, suspect.record_at.known = true",
        "label": "Question #suspect#",
        "text": "#suspect# says: “#suspect.claims#” The record is kept at #suspect.record_at#.",
    },
    "check": {
        "roles": _SUSPECT,
        "when": "suspect.record_at == here and suspect.heard and not suspect.checked",
        "then": "suspect.checked = true",
        "label": "Look up #suspect# in the records",
        "text": "The record reads: “#suspect.record#” #suspect# had said: “#suspect.claims#”",
    },
    # One event for both verdicts, so that the list of choices gives nothing away.
    "accuse": {
        "roles": _SUSPECT,
        "when": "suspect.checked",
        "then": "solved = suspect.guilty, theEnd = true",
        "paragraph": True,
        "label": "Accuse #suspect#",
        "text": [
            {
                "when": "solved",
                "text": "You accuse #suspect#. “#suspect.lie#” That is false. #suspect.truth# "
                "The impostor is caught.",
            },
            {
                "when": "not solved",
                "text": "#suspect# told the truth. The one who passed as #culprit# is gone.",
            },
        ],
    },
}
TYPES = ("all_places", "all_papers", "all_witnesses", "all_books", "all_suspects")
FIELDS = (
    *("text", "name", "subject", "object", "owner", "pronouns", "at", "known", "number"),
    *("locked", "tried", "visited", "key_at", "key_held", "fact", "next", "done", "about", "sort"),
    *("claims", "record", "record_at", "heard", "checked", "guilty", "lie", "truth"),
)
# A told case hears everyone out. A player may accuse as soon as they have checked one suspect.
THOROUGH = "solved and all(suspect.checked for suspect in all_suspects)"
