import json
from itertools import combinations, permutations

import pytest
import yaml
from support import ROOT, command, error_of

import narrative

LOYALTY = {
    "a": {"x": 2},
    "b": {"y": 2},
    "c": {"z": 2},
    "d": {"x": 1, "y": 1},
    "e": {},
    "f": {"x": 1},
}


def rules(**more):
    tokens = {key: {"loyalty": points, "aspects": [key * 2]} for key, points in LOYALTY.items()}
    scenes = {f"{a}/{b}": f"{a}{b} #1..9999#" for a, b in combinations(tokens, 2)}
    changes = {"c": "by c", "d": {"paragraph": 1, "text": "by d"}}
    scenes["a/b"] = {"text": "one\nline\n\ntwo", "with": changes}
    endings = {name: name for name in ("x", "y", "z", "y/x", "tie", "split")}
    return {"origin": {"spread": tokens, "scenes": scenes, "endings": endings, **more}}


GRAMMAR = narrative.Grammar(rules())


@pytest.mark.parametrize(
    ("lens", "order", "core"),
    [
        ("c", "ae ad ac ab bc bd be", "one line\n\nby c"),
        ("d", "ae ac ad ab bd bc be", "by d\n\ntwo"),
        ("e", "ad ac ae ab be bc bd", "one line\n\ntwo"),
    ],
)
def test_the_first_pair_is_read_three_ways(lens, order, core):
    scenes = GRAMMAR.reading(tokens=list("abcde"), lens=lens).scenes
    assert (" ".join("".join(scene.tokens) for scene in scenes), scenes[3].text) == (order, core)


@pytest.mark.parametrize(
    ("tokens", "ending"),
    [("ae", "x"), ("abcf", "x"), ("ab", "y/x"), ("ac", "tie"), ("abc", "split")],
)
def test_points_choose_the_ending(tokens, ending):
    assert GRAMMAR.reading(tokens=list(tokens)).ending_text == ending


def test_rearranging_moves_scenes_more_as_it_rises_and_changes_none():
    def moved(looseness):
        total = 0
        for seed in range(100):
            plain, loose = (GRAMMAR.reading(seed=seed, rearrange=r).scenes for r in (0, looseness))
            assert sorted(plain) == sorted(loose)
            total += sum(abs(at - plain.index(scene)) for at, scene in enumerate(loose))
        return total

    assert 0 == moved(0) < moved(0.3) < moved(0.6) < moved(1)


def test_a_pair_with_no_scene_takes_the_closest_template():
    templates = {"any/any": "plain", "cc/any": "#a# meets #b#"}
    grammar = narrative.Grammar(rules(scenes={}, templates=templates))
    assert [s.text for s in grammar.reading(tokens=list("abc")).scenes] == [
        "c meets a",
        "plain",
        "c meets b",
    ]


def test_a_host_moves_tokens_and_the_layout_is_saved():
    session = GRAMMAR.session(seed=1)
    layout = session.spread()
    layout.deal()
    for slot, token in enumerate("abcde"):
        layout.place(token, slot)
    layout.swap(0, 4)
    layout.remove(1)
    before = session.save()
    for mistake in (
        lambda: layout.place("q"),
        lambda: layout.swap(0, 9),
        lambda: layout.read(lens="e"),
    ):
        error_of(mistake)
    twin = GRAMMAR.restore(json.loads(json.dumps(before))).spread()
    assert (session.save(), twin.slots) == (before, ["e", None, "c", "d", "a"])
    assert twin.read() == layout.read()


def test_the_matrix_check_and_stubs(write):
    faulty = rules(contexts={"one": list("abc"), "two": list("def")}, slots=2, words=3)
    del faulty["origin"]["scenes"]["d/e"]
    path = write(yaml.safe_dump(faulty, sort_keys=False))
    matrix = json.loads(command("spread", path, "--matrix", "--json").stdout)
    statuses = [matrix["pairs"][pair] for pair in ("a/b", "a/c", "a/d", "d/e")]
    assert statuses == ["too long", "written", "never reachable", "missing"]
    assert [round(share * 6) for share in matrix["endings"].values()] == [2, 0, 0, 2, 2, 0]
    assert command("spread", path, "--stubs").stdout == '    d/e: ""\n'
    report = command("check", path).stdout
    for words in ("no scene: d/e", "runs to 4 words", "'a/d' is never reachable", "ending 'split'"):
        assert words in report


@pytest.mark.parametrize(
    ("more", "words"),
    [
        ({"scenes": {"a/b": "x", "b/a": "y"}}, "already has a scene"),
        ({"scenes": {"a/q": "x"}}, "no 'q'"),
        ({"scenes": {}}, "no scene for"),
        ({"slots": 9}, "cannot fill"),
        ({"rearrange": 2}, "0 to 1"),
    ],
)
def test_mistakes(more, words):
    assert words in str(error_of(lambda: narrative.Grammar(rules(**more)).generate()))


@pytest.mark.full
def test_every_layout_of_every_context_of_the_tarot():
    data = yaml.safe_load((ROOT / "grammars" / "tarot.yaml").read_text(encoding="utf-8"))
    [spread] = [value for value in data.values() if isinstance(value, dict) and "spread" in value]
    grammar, scenes, changes, endings = narrative.load("tarot", strict=True), set(), set(), set()
    for context, tokens in spread["contexts"].items():
        for seed, layout in enumerate(permutations(tokens, 5)):
            reading = grammar.reading(tokens=layout, context=context, seed=seed)
            pairs = {frozenset(scene.tokens) for scene in reading.scenes}
            assert (len(pairs), bool(reading.ending_text)) == (7, True)
            assert max(len(scene.text.split()) for scene in reading.scenes) <= 100
            scenes |= pairs
            changes |= {(frozenset(s.tokens), s.altered_by) for s in reading.scenes if s.altered_by}
            endings.add(reading.ending)
    assert (len(scenes), len(changes) >= 8, endings) == (28, True, set(spread["endings"]))
