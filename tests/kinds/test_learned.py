"""Polished names, steered and saved Markov text, and `near`."""

import gzip
import json
import pickle
import re
import struct
from collections import Counter

import markovify
import pytest
from support import ROOT, command, error_of, texts_of, warnings_caught

import narrative
from narrative.kinds.learned.prose import is_balanced, sentences_in

DAYBOOK = (ROOT / "grammars/visiting/daybook.txt").read_text(encoding="utf-8")


def corpus(name):
    return (ROOT / f"corpora/{name}.txt").read_text(encoding="utf-8").lower().split("\n")[:-1]


@pytest.mark.parametrize(("kind", "source"), [
    ("names", "places/england"), ("names", "given/english"), ("syllables", "places/wales"),
])  # fmt: skip
def test_a_polished_name_is_no_word_and_no_source_cut_or_lengthened(kind, source):
    grammar = narrative.Grammar({"origin": {kind: source, "polish": True}})
    names, sources = [name.lower() for name in grammar.names(200, seed=1)], corpus(source)
    assert len({*names}) == 200 and {*names}.isdisjoint(corpus("words/english"))
    assert not [
        n for n in names for s in sources if s.startswith(n) or (len(s) > 3 and n.startswith(s))
    ]


def test_polish_keeps_to_the_other_keys():
    rules = {"names": {"places/england": 3, "places/japan": 1}, "polish": True, "length": "7..8"}
    assert {len(name) for name in texts_of({"origin": rules}, 200)} == {7, 8}
    assert all(name.endswith("by") for name in texts_of({"origin": rules | {"ends": "by"}}, 20))


def test_a_short_list_warns_once_even_when_strict():
    names = "Stonefist Ironbeard Oakshield Deepdelver Goldvein Copperpot".split()
    with warnings_caught() as found:
        assert (
            len([*narrative.Grammar({"origin": {"names": names}}, strict=True).names(30, seed=1)])
            == 30
        )
    assert ["more source names" in warning.fix for warning in found] == [True]


@pytest.mark.parametrize(("text", "expected"), [
    ("‘It’s the boys’ hat,’ she said.", True), ("‘It’s his hat,’ she said.", True),
    ("The boys’ hats fell.", True), ("his hat,’ she said.", False), ("'Go on to the door.", False),
    ("'Tis the season.", True), ("'Go,' she said.", True), ("„Geh“, sagte sie.", True),
])  # fmt: skip
def test_quotes_pair(text, expected):
    assert is_balanced(text) == expected


def test_a_books_wrapping_and_headings_are_no_prose():
    book = (
        "Licence here.\n*** START OF THE PROJECT GUTENBERG EBOOK X ***\n\n"
        "CONTENTS\nI. The Start\nII. The End\n\nCHAPTER IV.\nThe Storm\n\n"
        "It was _very_ wet\nthat day.\n\n[Illustration: A boat.]\n\nChapter Two\n\nWe left.\n"
        "*** END OF THE PROJECT GUTENBERG EBOOK X ***\nMore licence."
    )
    assert [*map(" ".join, sentences_in(book))] == ["It was very wet that day.", "We left."]


@pytest.mark.parametrize(("keys", "pattern"), [
    ({"contains": "#word#"}, r".*\blantern\b.*"),
    ({"contains": "apple tree", "starts": "We"}, r"We .*apple tree.*"),
    ({"ends": "the morning", "contains": "River"}, r".*river.* the morning\."),
    ({"ends": "lamb"}, r".* lamb\."),
])  # fmt: skip
def test_a_sentence_is_steered_to_its_words(keys, pattern):
    texts = texts_of({"origin": {"markov": DAYBOOK, **keys}, "word": "lantern"}, 20)
    assert all(re.fullmatch(pattern, text) for text in texts) and len({*texts}) > 5


def test_a_word_that_the_source_lacks_is_named():
    error = error_of(texts_of, {"origin": {"markov": DAYBOOK, "contains": "lanturn"}}, 1)
    assert "'lanturn'" in error.message and "lantern" in error.fix


def test_a_saved_model_needs_no_corpus_and_copies_no_sentence(tmp_path):
    (tmp_path / "g.json").write_text(json.dumps({"origin": {"markov": DAYBOOK}}))
    assert (
        command(
            "export", tmp_path / "g.json", "--format", "model", "-o", tmp_path / "m.json"
        ).returncode
        == 0
    )
    saved = (tmp_path / "m.json").read_text(encoding="utf-8")
    texts = [
        *narrative.Grammar({"origin": {"markov": "m.json"}}, folder=tmp_path).generate_many(
            200, seed=1
        )
    ]
    assert {*texts}.isdisjoint(DAYBOOK.splitlines()) and len({*texts}) > 150
    assert "the river before" not in saved and markovify.Text.from_json(saved).make_sentence(
        tries=99
    )


@pytest.mark.parametrize("how", ["whole", "compiled", "bare", "chain"])
def test_markovifys_models_load(how, tmp_path):
    model = markovify.Text(DAYBOOK, retain_original=how == "whole")
    model = model.compile() if how == "compiled" else model
    (tmp_path / "m.json").write_text((model.chain if how == "chain" else model).to_json())
    grammar = narrative.Grammar({"origin": {"markov": "m.json"}}, folder=tmp_path)
    assert {*grammar.generate(seed=1).split()} <= {*DAYBOOK.split()}
    assert grammar.suggest("origin", "the apple", count=1) == ["tree"]


VECTORS = {
    "sea": (9, 1, 0),
    "wave": (8, 2, 0),
    "boat": (7, 0, 1),
    "fire": (0, 9, 1),
    "ash": (1, 8, 0),
    "smoke": (0, 7, 2),
}


def vector_file(folder, name):
    lines = [f"{word} {' '.join(map(str, v))}\n".encode() for word, v in VECTORS.items()]
    if ".bin" in name:
        lines = [
            word.encode() + b" " + struct.pack("<3f", *v) + b"\n" for word, v in VECTORS.items()
        ]
    data = b"".join([b"6 3\n"] * (not name.startswith("glove")) + lines)
    (folder / name).write_bytes(gzip.compress(data) if name.endswith(".gz") else data)
    return name


@pytest.mark.parametrize("name", ["glove.txt", "w2v.vec", "w2v.bin", "w2v.bin.gz"])
def test_near_reads_each_kind_of_file(name, tmp_path):
    rules = {"origin": {"near": "the Sea", "vectors": vector_file(tmp_path, name)}}
    grammar = narrative.Grammar(rules, folder=tmp_path)
    (tmp_path / name).unlink()
    counts = Counter(pickle.loads(pickle.dumps(grammar)).generate_many(200, seed=1))
    assert counts.keys() == {"wave", "boat"}


def test_near_drifts_and_repeats_nothing_in_a_text(tmp_path):
    near = {"near": "sea", "toward": "fire", "drift": "(i - 1) / 3", "top": 1, "from": "things"}
    rules = {
        "origin": {"repeat": "#thing#", "times": 4, "counter": "i", "join": " ", "unique": False},
        "thing": near | {"vectors": vector_file(tmp_path, "glove.txt")},
        "things": ["ash", "boat", "smoke", "wave"],
    }
    words = narrative.Grammar(rules, folder=tmp_path).generate().split()
    assert ({*words[:2]}, {*words[2:]}) == ({"boat", "wave"}, {"ash", "smoke"})


def test_near_learns_from_a_corpus_and_says_what_it_does_not_know():
    near = {
        "near": "#theme#",
        "corpus": DAYBOOK,
        "top": 1,
        "from": ["a needle", "the trains", "zebras"],
    }
    grammar = narrative.Grammar({"origin": near, "$settings": {"vars": {"theme": "station"}}})
    assert [grammar.generate(), grammar.generate(vars={"theme": "sleeve"})] == [
        "the trains",
        "a needle",
    ]
    assert ["zebras" in problem.message for problem in grammar.check()] == [True]
    with warnings_caught() as found:
        grammar.generate(vars={"theme": "quasar"})
    assert "'quasar'" in found[0].message


def test_a_record_may_still_have_a_field_called_near_or_verse():
    record = {"text": "desk", "at": {"text": "hall", "near": "door"}, "song": {"verse": "la"}}
    assert texts_of({"origin": "#r.at# #r.song.verse#", "r": [record]}, 1) == ["hall la"]
