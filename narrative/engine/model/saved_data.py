"""Tests the form of saved data, so that a damaged save is refused before it is used."""

from typing import Any

SCALAR = str | int | float | None


def expect(data: Any, form: Any, what: str) -> Any:
    """Gives the data back, or raises the ValueError that `restore` reports.

    A form is a type, `[form]` for a list, a tuple of forms for a list of just those, `{str: form}`
    for any mapping, or a mapping from each required key to its form.
    """
    if not _fits(data, form):
        raise ValueError(f"{what} is not in the form that a save has")
    return data


def _fits(data: Any, form: Any) -> bool:
    if isinstance(form, list):
        return type(data) is list and all(_fits(item, form[0]) for item in data)
    if isinstance(form, tuple):
        return type(data) is list and len(data) == len(form) and all(map(_fits, data, form))
    if isinstance(form, dict):
        if type(data) is not dict:
            return False
        if str in form:
            return all(_fits(item, form[str]) for item in data.values())
        return all(key in data and _fits(data[key], inner) for key, inner in form.items())
    return type(data) is int and 0 <= data < 10**15 if form is int else isinstance(data, form)
