import os
import pickle
import random
import subprocess
import sys
from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor

import pytest
from support import error_of, warnings_caught

import narrative
from narrative import Grammar, Require

NUMBERS = Grammar({"origin": "#1..1000000#"})


def test_seeds_are_frozen():
    texts = [NUMBERS.generate(seed=seed) for seed in (7, "7", "level-3/é")]
    assert texts == ["374331", "374331", "872548"]
    assert NUMBERS.generate(seed=10**5000) != NUMBERS.generate(seed=10**5000 + 1)
    assert NUMBERS.session(seed=7).generate() == NUMBERS.generate(seed=7)


def test_a_seed_gives_the_same_text_whatever_the_hash_seed():
    script = "import narrative; print(*narrative.load('tavern').generate_many(20, seed=1))"
    outputs = {
        subprocess.check_output(
            [sys.executable, "-c", script], env={**os.environ, "PYTHONHASHSEED": n}
        )
        for n in "12"
    }
    assert len(outputs) == 1


def test_the_global_random_module_is_left_alone():
    random.seed(1)
    before, first = random.getstate(), [NUMBERS.generate() for _ in range(3)]
    assert random.getstate() == before
    assert [NUMBERS.generate() for _ in range(3)] != first


def test_a_plain_grammar_imports_nothing_that_it_does_not_use():
    script = (
        "import sys, narrative; narrative.Grammar({'origin': 'a'}).generate(); print(*sys.modules)"
    )
    modules = subprocess.check_output([sys.executable, "-c", script], text=True).split()
    assert not {"lark", "yaml", "click", "rich", "markovify", "networkx"} & set(modules)


def test_threads_share_a_cold_grammar():
    expected = [narrative.load("tavern").generate(seed=seed) for seed in range(40)]
    grammar = pickle.loads(pickle.dumps(narrative.load("tavern")))
    interval = sys.getswitchinterval()
    sys.setswitchinterval(1e-5)
    try:
        with ThreadPoolExecutor(8) as pool:
            assert list(pool.map(lambda seed: grammar.generate(seed=seed), range(40))) == expected
    finally:
        sys.setswitchinterval(interval)


@pytest.mark.parametrize("pool", [ThreadPoolExecutor, ProcessPoolExecutor])
def test_bulk_texts_are_the_same_on_any_executor(pool):
    grammar = narrative.load("tavern")
    with pool(2) as executor:
        texts = list(grammar.generate_many(700, seed=1, executor=executor))
    assert texts == list(grammar.generate_many(700, seed=1))


@pytest.mark.full
def test_bulk_runs_on_a_dask_cluster():
    from distributed import Client, LocalCluster

    options = {"n_workers": 2, "threads_per_worker": 1, "dashboard_address": "127.0.0.1:0"}
    with LocalCluster(host="127.0.0.1", **options) as cluster, Client(cluster) as client:
        texts = list(NUMBERS.generate_many(2000, seed=1, executor=client.get_executor()))
    assert texts == list(NUMBERS.generate_many(2000, seed=1))


def test_workers_send_back_one_warning_and_located_errors(load):
    with ProcessPoolExecutor(2) as executor:
        with warnings_caught() as found:
            list(load("origin: '#lost#'").generate_many(200, executor=executor))
        texts = load("x: y\norigin: '#origin#'").generate_many(200, executor=executor)
        assert (len(found), error_of(list, texts).line) == (1, 2)


def test_unique_finds_even_the_rarest_text_and_then_says_so():
    grammar = Grammar({"origin": ["a", "b", {"text": "rare", "weight": "0.000000001"}]})
    texts = grammar.generate_many(5, seed=0, unique=True)
    assert {next(texts) for _ in range(3)} == {"a", "b", "rare"}
    assert "only 3" in error_of(next, texts).message


def test_require_filters_and_ranks():
    require = Require(max_length=5, match="^1", avoid=["0", "9"], test=lambda text: int(text) % 2)
    for text in NUMBERS.generate_many(5, seed=0, require=Require(match="7$")):
        assert text.endswith("7")
    text = Grammar({"origin": "#1..200000#"}).generate(seed=0, require=require)
    assert (text[0], len(text) <= 5, int(text) % 2, set(text) & {"0", "9"}) == ("1", True, 1, set())
    assert int(NUMBERS.generate(seed=0, require=Require(score=int, best_of=500))) > 980_000


def test_require_says_which_condition_failed_most():
    error = error_of(NUMBERS.generate, seed=0, require=Require(match="1", avoid=r"\d", tries=50))
    assert r"avoid '\d' (50 times)" in error.message


def test_only_the_kept_try_changes_a_session():
    session = Grammar({"origin": [{"text": "#1..9#", "then": "n += 1"}]}).session(seed=0)
    assert session.generate(require=Require(score=int, best_of=99)) == "9"
    assert session.vars == {"n": 1}
