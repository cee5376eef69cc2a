"""What a person is called once they have been introduced."""

_TITLES = frozenset(
    """
    mr mrs ms mx miss dr doctor professor prof captain capt sergeant major colonel general
    admiral inspector detective officer judge mayor lord lady madam master
    """.split()
)
_TITLES_OF_FIRST_NAME = frozenset(
    """
    sir dame king queen prince princess aunt uncle brother sister father mother saint st old
    young little big
    """.split()
)


def short_name(full: str) -> str:
    """Ada Quill is Ada, Dr Ada Quill is Dr Quill, and Sir Tam of Ash is Sir Tam."""
    words = full.split()
    if len(words) < 2 or words[0].lower() in ("the", "a", "an"):
        return full
    title = words[0].lower().rstrip(".")
    if title in _TITLES:
        name = words[1:]
        epithet = next((at for at, word in enumerate(name) if word in ("of", "the")), len(name))
        return f"{words[0]} {name[epithet - 1]}" if epithet else full
    return (
        " ".join(words[:2]).rstrip(",") if title in _TITLES_OF_FIRST_NAME else words[0].rstrip(",")
    )
