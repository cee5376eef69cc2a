"""narrative beside tracery.js, on real grammars and on random ones."""

import subprocess
import sys
from random import Random

import pytest
from support import SHARED, Draws, error_of, need, need_tracery_js, warnings_caught

import narrative

pytestmark = pytest.mark.filterwarnings("ignore::narrative.NarrativeWarning")
TRACERY = SHARED / "tracery"


@pytest.mark.full
@pytest.mark.parametrize(
    ("script", "verdict"), [("compare.py", "37 of 37"), ("cases.py", "48 of 48")]
)
def test_shared_script_passes(script, verdict):
    need_tracery_js()
    done = subprocess.run(
        [sys.executable, "-B", TRACERY / script], capture_output=True, encoding="utf-8"
    )
    assert (done.returncode, verdict in done.stdout) == (0, True), done.stdout + done.stderr


WORDS = ["cat", "y", "ay", "unit", "é", "ß", "😀", "u😀i", " ", "a b", "$&", "$`", "", "POP", "x"]
NOISE = [*"##[]\\\\:,.()|", "\\\\", "\\#", "\n", "DOUBLEBACKSLASH", "undefined", "a", "k"]
STEPS = [".a", ".s", ".ed", ".capitalize", ".capitalizeAll", ".firstS", ".nope", ".replace(a,$&$')"]
STEPS += [".replace(,-)", ".replace(y)", ".s()", ".inQuotes", ".toString"]


def random_rule(rng, names, *, wild, depth=0):
    def action():
        values = [
            random_rule(rng, names, wild=wild, depth=depth + 1) for _ in range(rng.randint(1, 2))
        ]
        forms = [f"[{rng.choice('kkb')}:{','.join(values)}]"]
        return rng.choice(forms * 3 + [f"[{values[0]}]"] + ["[k:POP]", "[b:POP]"] * wild)

    pieces = []
    for _ in range(rng.randint(0, 5 - 2 * depth)):
        roll = rng.random()
        if roll < 0.35:
            before = action() if depth < 2 and rng.random() < 0.3 else ""
            steps = "".join(rng.choices(STEPS, k=rng.randint(0, 2))) if wild else ""
            pieces.append(f"#{before}{rng.choice(names)}{steps}#")
        elif roll < 0.5 and depth < 2 - (not wild):
            pieces.append(action())
        elif roll < 0.75 and wild:
            pieces.append(rng.choice(NOISE))
        else:
            pieces.append(rng.choice(WORDS if wild else WORDS[:10]))
    return "".join(pieces)


def random_cases(count, *, wild):
    rng = Random(2024)
    layers = {"origin": "abk", "a": "bck", "b": "ck", "c": "z"}
    for _ in range(count):
        rules = {
            name: [random_rule(rng, below, wild=wild) for _ in range(rng.randint(1, 3))]
            for name, below in layers.items()
        }
        if wild:
            rules["z"] = rng.choice([[], [7], [None, True], "text", [{"a": "b"}], ["\ud83d"]])
        yield {"rules": rules, "draws": [rng.random() for _ in range(300)]}


def compare(tracery_js, cases, **options):
    compared = 0
    for case, expected in zip(cases, tracery_js(cases), strict=True):
        if expected is not None:
            draws = Draws(*case["draws"])
            text = narrative.Grammar(case["rules"], **options).generate(rng=draws)
            assert [text, draws.count] == expected, case["rules"]
            compared += 1
    assert compared > len(cases) / 2


def test_exact_mode_matches_on_random_and_malformed_grammars(tracery_js):
    compare(tracery_js, list(random_cases(4000, wild=True)), exact=True)


def test_default_mode_matches_where_there_is_nothing_to_correct(tracery_js):
    # Tracery cuts a save at a nested save's colon, which default mode corrects.
    def nests(rule):
        depth = 0
        return any((depth := depth + (c == "[") - (c == "]")) > 1 for c in rule)

    cases = [
        case
        for case in random_cases(6000, wild=False)
        if not any(nests(rule) for rules in case["rules"].values() for rule in rules)
    ]
    assert len(cases) > 1000
    compare(tracery_js, cases)


def test_default_mode_reads_any_rule_text_and_traces_it_alike():
    for case in random_cases(1000, wild=True):
        grammar = narrative.Grammar({**case["rules"], "z": "z"})
        text = grammar.generate(rng=Draws(*case["draws"]))
        assert grammar.trace(rng=Draws(*case["draws"])).text == text
        assert grammar.generate(rng=Draws(*case["draws"]), vars={"unused": 1}) == text


@pytest.mark.full
def test_both_modes_make_the_same_draws_on_real_grammars():
    need(SHARED.is_dir(), "../shared")
    for path in sorted((TRACERY / "grammars").iterdir()):
        modes = narrative.load(path), narrative.load(path, exact=True)
        for seed in range(10):
            rngs = Random(seed), Random(seed)
            for grammar, rng in zip(modes, rngs, strict=True):
                grammar.generate(rng=rng)
            assert rngs[0].random() == rngs[1].random(), path.name


BROKEN = {
    "cjacobs27__positivitybot__grammar.rev-514ea50.json": (60, 9, "comma is missing"),
    "cjacobs27__positivitybot__grammar.rev-a95799c.json": (59, 1, "comma is missing"),
    "codl__pokemonrates__index.rev-2c99843.json": (964, 1, "[ on line 961 is never closed"),
    "jesmehta__TraceryBots__Trippy_Gourmet.json": (19, 1, "more follows"),
    "jesmehta__TraceryBots__trippyTechnologist_v2.5.json": (184, 1, "more follows"),
}


@pytest.mark.full
def test_each_broken_file_loads_with_a_warning_or_names_its_fault():
    need(SHARED.is_dir(), "../shared")
    for path in sorted((TRACERY / "broken").iterdir()):
        if path.name in BROKEN:
            error = error_of(narrative.load, path)
            line, column, cause = BROKEN[path.name]
            assert (error.line, error.column, cause in error.message) == (line, column, True)
        else:
            with warnings_caught() as found:
                assert narrative.load(path).symbols
            assert "JSON does not allow" in found[0].message
