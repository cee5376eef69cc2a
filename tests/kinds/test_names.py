import json
import random
import re
from random import Random

import pytest
from support import ROOT, command, error_of

from narrative import Grammar
from narrative.english.folding import fold

BIRDS = """Avocet Bittern Brambling Bunting Chough Corncrake Curlew Dipper Dotterel Dunlin Dunnock
Fieldfare Fulmar Gannet Goldcrest Guillemot Kestrel Kittiwake Lapwing Linnet Merlin Nightjar Osprey
Petrel Plover Puffin Redwing Sanderling Siskin Whimbrel""".split()


def corpus(name):
    return (ROOT / "corpora" / f"{name}.txt").read_text(encoding="utf-8").splitlines()


def made(count, folder=".", **generator):
    return list(Grammar({"origin": generator}, folder=folder).names(count, seed=1))


def invented(count, vowels, consonants):
    rng = Random(1)
    syllables = [consonant + vowel for consonant in consonants for vowel in vowels]
    return "\n".join(
        "".join(rng.choices(syllables, k=3)).title() + consonants[0] for _ in range(count)
    )


@pytest.mark.parametrize("kind", ["names", "syllables"])
def test_parts_not_sizes_decide_the_shares(write, tmp_path, kind):
    write(invented(200, "аеио", "бвгдклмн"), "small.txt")
    write(invented(5000, "aeio", "bdglmnpr"), "large.txt")
    names = made(2000, tmp_path, **{kind: {"small.txt": 3, "large.txt": 1}})
    assert 0.71 < sum(not name.isascii() for name in names) / 2000 < 0.79
    assert not [name for name in names if not name.isascii() and re.search("[a-z]", name)]


def test_names_in_one_alphabet_mix_their_sources():
    def pieces(words):
        return {word[at : at + 4] for word in words for at in range(len(word) - 3)}

    england, catalonia = pieces(corpus("places/england")), pieces(corpus("places/catalonia"))
    only_english, only_catalan = england - catalonia, catalonia - england
    names = made(500, names={"places/england": 3, "places/catalonia": 2})
    assert sum(bool(pieces([n]) & only_english and pieces([n]) & only_catalan) for n in names) > 100


@pytest.mark.parametrize("kind", ["names", "syllables"])
def test_a_short_list_gives_many_new_names(kind):
    names = {name.lower() for name in made(300, **{kind: BIRDS})}
    assert (len(names), names & {bird.lower() for bird in BIRDS}) == (300, set())


@pytest.mark.parametrize(
    ("options", "pattern"),
    [
        ({"length": "5..6"}, r"[A-Z].{4,5}"),
        ({"length": 22}, r".{22}"),
        ({"starts": "qu"}, r"Qu.+"),
        ({"ends": "wick", "length": 9}, r"[A-Z].{4}wick"),
        ({"starts": "Zx", "ends": "xq"}, r"Zx.*xq"),
        ({"starts": "BR", "ends": "TON", "ban": "a,e"}, r"Br[^ae]*ton"),
        ({"match": "^[^e]+$", "order": 2}, r"[^e]+"),
        ({"ban": ["TÓN", "ley"]}, r"(?i)(?!.*(ton|ley)).+"),
    ],
)
def test_options_hold(options, pattern):
    assert [
        n for n in made(100, names="places/england", **options) if not re.fullmatch(pattern, n)
    ] == []


def test_names_are_written_as_their_source_writes_them():
    names = made(2000, names="places/france")
    assert [n for n in names if re.search(r"^[^A-ZÀ-Ý]|[- ']$|--|  |[a-zé][A-Z]", n)] == []
    assert any("-sur-" in name for name in names)
    assert all(name.isupper() for name in made(20, names=[b.upper() for b in BIRDS], starts="b"))


@pytest.mark.filterwarnings("ignore:.*have run out")
def test_default_bans_ignore_case_accents_and_breaks():
    rude = ["Shítby", "Shitton", "Bashit", "Sh-iton", "Ashiton", "Mashítby", "Bashton", "Sitby"]
    assert not [name for name in made(40, names=rude, length="4..12") if "shit" in fold(name)]


@pytest.mark.parametrize(
    ("generator", "words"),
    [
        ({"names": BIRDS, "match": r"\d"}, "'match'"),
        ({"names": BIRDS, "starts": "Ж"}, "'starts'"),
        ({"names": BIRDS, "starts": "Dun", "length": 2}, "'length'"),
        ({"names": BIRDS, "ban": list("aeiouybcdfgklmnoprsw")}, "banned"),
        ({"names": BIRDS, "length": 3}, "run out"),
        ({"syllables": BIRDS, "length": 99}, "'length'"),
        ({"syllables": ["zz", "xx", "qq", "ww", "kk"]}, "vowels"),
        ({"names": ["Ann", "Bob"]}, "only 2"),
        ({"names": "places/englnd"}, "'places/england'"),
        ({"names": {"places/england": "lots"}}, "must be a number"),
    ],
)
def test_an_error_says_what_is_to_blame(generator, words):
    assert words in str(error_of(made, 5000, **generator))


def test_no_name_repeats_in_a_session_across_symbols_and_saves():
    generator = {"names": BIRDS, "length": 5}
    grammar = Grammar({"origin": "#a#,#b#", "a": generator, "b": dict(generator)})
    session, state = grammar.session(seed=1), random.getstate()
    names = []
    for _ in range(60):
        session = grammar.restore(json.loads(json.dumps(session.save())))
        names += session.generate().split(",")
    assert (len(set(names)), random.getstate()) == (120, state)


def test_a_session_can_cap_what_it_remembers_and_a_failure_uses_no_name():
    rules = {"n": {"names": BIRDS, "remember": 3}, "bad": [{"text": "x", "when": "never"}]}
    session = Grammar(rules).session(seed=1)
    for _ in range(20):
        assert len(set(session.expand("#n#,#n#,#n#,#n#,#n#").split(","))) == 5
    before = session.save()
    error_of(session.expand, "#n##bad#")
    assert (session.save(), len(before["memory"]["n"]["state"])) == (before, 8)


def test_syllable_names_follow_the_method():
    grammar = Grammar(
        {"origin": "[n:#s#]#n# #n.feminine# #n.nickname#", "s": {"syllables": "words/english"}}
    )
    for text in grammar.generate_many(500, seed=1):
        name, feminine, nickname = text.lower().split()
        blocks = re.findall("[^aeiouy]*[aeiouy]+[^aeiouy]+", name)
        assert ("".join(blocks), feminine, nickname) == (name, name + "a", blocks[0] + "i")
        assert 2 <= len(blocks) <= 4
        assert 2 <= len(name) / len(re.findall("[aeiouy]", name)) <= 4


@pytest.mark.full
def test_the_name_space_is_what_can_be_made():
    words = ["bwlwm", "dwrwn", "gwlwn", "mwrwm", "twnwl"]
    grammar = Grammar({"origin": {"syllables": words, "vowels": "w", "count": 2}})
    assert grammar.stats(samples=1).texts == 5 * 3
    assert len(set(grammar.names(5 * 3 - len(words)))) == 10
    assert "run out" in error_of(list, grammar.names(11)).message


LISTS = {
    "plain.txt": "\ufeff# birds\r\n" + "\r\n\r\n".join(f" {bird} " for bird in BIRDS),
    "commas.txt": ", ".join(BIRDS),
    "bare.csv": "\n".join(BIRDS),
    "headed.csv": "Name\n" + "\n".join(BIRDS),
    "wide.csv": "id;name;kind\n" + "\n".join(f"1;{bird};x" for bird in BIRDS),
    "list.json": json.dumps({"about": "birds", "birds": BIRDS}),
    "rows.json": json.dumps([{"name": bird, "kind": "x"} for bird in BIRDS]),
}


@pytest.mark.parametrize("name", LISTS)
def test_a_users_list_reads_the_same_in_any_form(write, tmp_path, name):
    write(LISTS[name].encode(), name)
    assert made(20, tmp_path, names=name) == made(20, names=BIRDS)


def test_the_command(write):
    done = command("names", "places/england=3", "places/catalonia=2", "-n", 5, "--seed", 1)
    assert done.stdout.splitlines() == made(5, names={"places/england": 3, "places/catalonia": 2})
    assert "places/england" in command("names", "--list").stdout
    forms = json.loads(command("names", "--syllables", "--json", "-n", 1).stdout)
    assert forms["feminine"] == forms["text"] + "a"
    empty = command("names", write("", "empty.txt"))
    assert (empty.returncode, "is empty" in empty.stderr) == (1, True)
    assert command("names", "places/atlantis").returncode == 2
