from random import Random

import markovify
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support import error_of

from narrative.kinds.learned.chains import train
from narrative.kinds.learned.sentences import split_sentences


def prose(nouns, count):
    rng = Random(1)
    verbs, nouns = ["saw", "fed", "lost", "met"], nouns.split()
    forms = [
        "{} {} the {} near a {}.",
        "{} {} a {} and the {} ran off.",
        "{} never {} the {} or the {}.",
    ]
    return " ".join(
        rng.choice(forms).format(
            rng.choice(nouns).title(), rng.choice(verbs), *rng.choices(nouns, k=2)
        )
        for _ in range(count)
    )


FARM, SEA = prose("cow hen pig goat ewe mule", 40), prose("cod eel ray crab seal tern", 600)


@pytest.fixture
def markov(write, load):
    write(FARM, "farm.txt")
    write(SEA, "sea.txt")
    return lambda options: load(f"origin: {{markov: {options}}}\nwho: Hen")


def test_parts_decide_where_sentences_start(markov):
    texts = list(markov("{farm.txt: 3, sea.txt: 1}, copy: 9").generate_many(1000, seed=1))
    assert 0.7 < sum(f"{text.split()[0]} " in FARM for text in texts) / 1000 < 0.8
    assert any("cow" in text and "eel" in text for text in texts)


def test_opening_length_and_copy_limit_hold(markov):
    for text in markov("farm.txt, starts: '#who# fed', length: 7..9, copy: 4").generate_many(
        50, seed=1
    ):
        words = text.split()
        assert (words[:2], 7 <= len(words) <= 9, text[-1]) == (["Hen", "fed"], True, ".")
        assert not any(" ".join(words[at : at + 5]) in FARM for at in range(len(words) - 4))


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ("farm.txt, length: 1..2", "'length'"),
        ("farm.txt, starts: zebra", "'zebra'"),
        ("tiny.txt", "too little"),
        ("fixed.txt", "'copy'"),
    ],
)
def test_an_error_says_what_is_to_blame(markov, write, options, words):
    write("One line.", "tiny.txt")
    write("A b c d e. F g h i j. K l m n o.", "fixed.txt")
    assert words in str(error_of(lambda: markov(options).generate()))


def test_suggestions_rank_the_longer_context_first(markov, write):
    write(
        "We eat figs now. We eat figs daily. We eat dates. They eat plums. They eat plums.", "t.txt"
    )
    grammar = markov("t.txt")
    assert grammar.suggest("origin", "We eat") == ["figs", "dates.", "plums."]
    assert grammar.suggest("origin", "Hello there.", count=1) == ["We"]
    assert grammar.suggest("origin", "zebra", count=1) == ["eat"]


@settings(max_examples=300, derandomize=True, deadline=None)
@given(
    st.lists(
        st.sampled_from(
            "Mr. etc. U.S. A. a. OK. End. so! why? it ”) — x.y. 1.2. é. Ill.".split()
            + [" ", "\n", '"']
        )
    )
)
def test_sentences_and_chains_are_those_of_markovify(pieces):
    text = "".join(piece + " " * (at % 3 > 0) for at, piece in enumerate(pieces))
    assert split_sentences(text) == markovify.split_into_sentences(text)
    runs = [pieces, pieces[::2]]
    theirs = markovify.Chain(runs, 2).model
    assert [[*after.values()] for after in train(runs, 2).values()] == [
        [*after.values()] for after in theirs.values()
    ]
