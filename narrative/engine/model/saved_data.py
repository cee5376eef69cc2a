"""Tests the form of saved data, so that a damaged save is refused before it is used."""

from typing import Any

SCALAR = str | int | float | None


def expect(data: Any, form: Any, what: str) -> Any:
    """Gives the data back, or raises the ValueError that `restore` reports.

    A form is a type, `[form]` for a list, a tuple of forms for a list of just those, `{str: form}`
    for any mapping, or a mapping from each required key to its form. Lua's JSON drops nulls and
    cannot tell an empty list from an empty mapping, so those two faults are mended in place.
    """
    holder = [data]
    if not _fits(holder, 0, form):
        raise ValueError(f"{what} is not in the form that a save has")
    return holder[0]


def _fits(holder: Any, key: Any, form: Any) -> bool:
    wanted = type(form) if isinstance(form, list | dict) else form
    if wanted in (list, dict) and holder[key] in ([], {}):
        holder[key] = wanted()
    data = holder[key]
    if isinstance(form, list | tuple):
        if type(data) is not list:
            return False
        forms = form * len(data) if isinstance(form, list) else form
        return len(data) == len(forms) and all(_fits(data, *pair) for pair in enumerate(forms))
    if isinstance(form, dict):
        if type(data) is not dict:
            return False
        if str in form:
            return all(_fits(data, name, form[str]) for name in data)
        for name in form.keys() - data.keys():
            data[name] = None
        return all(_fits(data, *pair) for pair in form.items())
    return type(data) is int and 0 <= data < 10**15 if form is int else isinstance(data, form)
