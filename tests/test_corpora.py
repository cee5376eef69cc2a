"""The bundled lists, as they lie on disk."""

import re
import unicodedata
from pathlib import Path

import pytest

CORPORA = Path(__file__).resolve().parent.parent / "corpora"
SCRIPTS = {"armenian": "ARMENIAN", "greek": "GREEK", "russian": "CYRILLIC", "ukrainian": "CYRILLIC"}
ADMINISTRATIVE = re.compile(
    r"\b(district|municipality|kreis|colonia|barrio|estate|ward|county|township|arrondissement"
    r"|ker[uü]let|sector|kaupunginosa|rejon|mahallesi|nāḩiyat|cantonment|airport|ii|iii)\b",
    re.IGNORECASE,
)


def lists_in(*folders: str) -> list[str]:
    paths = (path for folder in folders for path in (CORPORA / folder).glob("*.txt"))
    return sorted(f"{path.parent.name}/{path.stem}" for path in paths)


def entries(name: str) -> list[str]:
    return (CORPORA / f"{name}.txt").read_text(encoding="utf-8").splitlines()


def fold(text: str) -> str:
    decomposed = unicodedata.normalize("NFKD", text.casefold())
    return "".join(letter for letter in decomposed if not unicodedata.combining(letter))


BANNED_WORDS = {fold(line[1:]) for line in entries("banned") if line.startswith("=")}
BANNED_STEMS = re.compile("|".join(fold(line) for line in entries("banned") if line[0] != "="))
CULTURES = [name.removeprefix("family/") for name in lists_in("family")]


def is_banned(name: str) -> bool:
    words = re.split("[ -]", fold(name))
    return bool(BANNED_STEMS.search("".join(words))) or not BANNED_WORDS.isdisjoint(words)


def test_promised_lists_are_present():
    assert len(lists_in("places")) >= 45
    assert {"places/england", "places/catalonia"} <= set(lists_in("places"))
    assert len(CULTURES) >= 18


def test_total_size():
    assert sum(path.stat().st_size for path in CORPORA.rglob("*") if path.is_file()) < 2_800_000


@pytest.mark.parametrize("name", [*lists_in("places", "given", "family", "words"), "banned"])
def test_file_is_sorted_unique_nfc_lines(name):
    text = (CORPORA / f"{name}.txt").read_bytes().decode("utf-8")
    assert re.fullmatch(r"([a-z]+/)?[a-z]+(-[a-z]+)*", name)
    assert unicodedata.is_normalized("NFC", text)
    assert text == "".join(f"{line}\n" for line in sorted(set(text.splitlines())) if line)


@pytest.mark.parametrize("name", lists_in("places", "given", "family"))
def test_names_are_capitalised_words_in_one_script(name):
    names = entries(name)
    word = r"'?[^\W\d_]+(['·][^\W\d_]+)*'?"
    assert [each for each in names if not re.fullmatch(f"{word}([ -]{word})*", each)] == []
    assert [each for each in names if each.islower() or each.isupper()] == []
    letters = filter(str.isalpha, set("".join(names)))
    culture = name.split("/")[1].split("-")[0]
    scripts = {unicodedata.name(letter).split()[0] for letter in letters}
    assert scripts == {SCRIPTS.get(culture, "LATIN")}


@pytest.mark.parametrize("name", lists_in("places"))
def test_place_list_has_enough_names_and_no_administrative_noise(name):
    places = entries(name)
    assert 150 <= len(places) <= 2500
    assert list(filter(ADMINISTRATIVE.search, places)) == []


@pytest.mark.parametrize(
    ("region", "kept", "removed"),
    [
        ("catalonia", "Lleida", "Eixample"),
        ("england", "Stoke-on-Trent", "Cardiff"),
        ("germany", "Köln", "Munich"),
        ("romania", "Iași", "Iaşi"),
    ],
)
def test_places_are_local_towns_in_local_spelling(region, kept, removed):
    assert {kept, removed} & set(entries(f"places/{region}")) == {kept}


@pytest.mark.parametrize("name", lists_in("given", "family"))
def test_personal_list_has_enough_names_and_no_titles(name):
    names = entries(name)
    assert len(names) >= 60
    assert [each for each in names if re.match(r"(Mr|Mrs|Ms|Dr|Prof|Sir)\b", each)] == []


@pytest.mark.parametrize("culture", CULTURES)
def test_given_list_includes_its_gendered_lists(culture):
    everyone = set(entries(f"given/{culture}"))
    for path in CORPORA.glob(f"given/{culture}-*.txt"):
        assert set(entries(f"given/{path.stem}")) < everyone


def test_english_words_are_plain_and_inoffensive():
    words = entries("words/english")
    assert 25_000 <= len(words) <= 40_000
    assert [word for word in words if not re.fullmatch("[a-z]{2,}", word)] == []
    assert BANNED_WORDS.isdisjoint(words)
    assert {"bitches", "raping", "retarded", "xviii", "london"}.isdisjoint(words)
    assert {"therapist", "spices", "mix"} <= set(words)


def test_banned_lines_are_single_lower_case_words():
    malformed = [
        line
        for line in entries("banned")
        if not (line.removeprefix("=").isalpha() and line == line.lower())
    ]
    assert malformed == []


@pytest.mark.parametrize("name", ["Fückham", "Sh-itby", "Upper Ass", "Kurwa", "Пиздово", "Μαλάκας"])
def test_banned_list_catches(name):
    assert is_banned(name)


@pytest.mark.parametrize("name", ["Kassel", "Titchfield", "Essex", "Fukuoka", "Херсон"])
def test_banned_list_spares(name):
    assert not is_banned(name)


@pytest.mark.parametrize("folder", ["places", "given", "family"])
def test_banned_list_hits_few_real_names(folder):
    names = [each for name in lists_in(folder) for each in entries(name)]
    assert sum(map(is_banned, names)) / len(names) < 0.015
