import re

import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import every_text, problems_of

import narrative
from narrative.english.tidying import tidy

MENDED = {
    " he draws a  axe  .": "He draws an axe.",
    "he sighs , yawning , and sits . then naps ": "He sighs, yawning, and sits. Then naps",
    "what ? no ! really ; well : fine": "What? No! Really; well: fine",
    "a , dark room": "A dark room",
    "she has a , old hat": "She has an old hat",
    "red, , and blue,, too": "Red, and blue, too",
    "he left, .": "He left.",
    "he left..": "He left.",
    "he left. . she stayed": "He left. She stayed",
    "he left!.": "He left!",
    "he left.!": "He left!",
    "a NPC": "An NPC",
    "a  axe.\na  owl.": "An axe.\nAn owl.",
    "who, ?": "Who?",
    "he left., and slept": "He left, and slept",
    "he left. , she stayed": "He left. She stayed",
    ", he said": "He said",
    ". he said": "He said",
    "he carries: .": "He carries.",
    "ropes, etc..": "Ropes, etc.",
    'he said "go.".': 'He said "go."',
    "he waits... .": "He waits...",
    "a sword ( rusty ) and a shield () .": "A sword (rusty) and a shield.",
    "a sword (, rusty, )": "A sword (rusty)",
    'he said " hello " twice': 'He said "hello" twice',
    "“ hello , ” he said": "“Hello,” he said",
    '", go," he said': '"Go," he said',
    "the king 's hat": "The king's hat",
    "he left — .": "He left.",
    "an cat, a hour, an unicorn": "A cat, an hour, a unicorn",
    "a FBI man, an one-eyed dog": "An FBI man, a one-eyed dog",
    "a 8-foot pole, an 12-inch nail": "An 8-foot pole, a 12-inch nail",
    "a $80 fee, a x-ray": "An $80 fee, an x-ray",
    "A Examiner came. A owl left.": "An Examiner came. An owl left.",
    'she said, "A owl!"': 'She said, "An owl!"',
    "Wanted: A elf": "Wanted: An elf",
    "BEWARE OF A OWL": "BEWARE OF AN OWL",
    "a on-call medic in a in-house ward": "An on-call medic in an in-house ward",
    "a <b>owl</b>, a **elk**, a [i]ox[/i]": "An <b>owl</b>, an **elk**, an [i]ox[/i]",
    'a "eel", a [asp](x.html)': 'An "eel", an [asp](x.html)',
    "<p>one.</p><p>two.</p>": "<p>One.</p><p>Two.</p>",
    "*he* left. **she** stayed. [b]we[/b] won.": "*He* left. **She** stayed. [b]We[/b] won.",
    "a <b></b> cat": "A <b></b>cat",
    '"go." she went.': '"Go." She went.',
    "it cost 5 gp. he paid. he came 2nd. ok": "It cost 5 gp. He paid. He came 2nd. Ok",
    "so did I. then no. more": "So did I. Then no. More",
    "see https://x.org/a. then go": "See https://x.org/a. Then go",
    "it is the king's. he is out.": "It is the king's. He is out.",
    "one.\n\n\n\n two. \nthree.\n\n": "One.\n\nTwo.\nThree.",
    "# the inn\nit is shut\n\nit will open": "# The inn\nIt is shut\n\nIt will open",
    "- he is tall.\n- she is not.": "- He is tall.\n- She is not.",
    "élan. ßo. 'tis": "Élan. Sso. 'Tis",
}
RIGHT = [
    "Plan A is off, and vitamin A and type A are in.",
    "A is for apple. A or B? Take a and b, or the letter a alone.",
    "Mr. and Mrs. Oke, Dr. van Dam, e.g. these, i.e. those, etc. are here at 5 p.m. today.",
    "J. R. de Vries of the U.S. army, approx. six ft. tall, vs. a 10 in. nail.",
    "Ropes, etc., are in the U.S.? Acme Inc. says so on Sat. night.",
    "It is 3.14, or .5, or 1,000, at 10:30, by 3 : 1, in 1..6, or v1.2.3.",
    "Write to a.b@example.org, or see www.example.org/a..b?x=1,,2 and example.com/a.",
    "example.com is up. iPhone sales fell. file_name is free. @bob and #tag. r2d2 is here.",
    "Save it as .txt or .NET, run ./go or ../go, or type !help or /me.",
    "Wait... what? Wait . . . no. Well… yes. Hmm ... so.... fine.",
    "What?! No!! Really??? Yahoo!, it said.",
    '"Run!" she said. "Why?" he asked. He said, "go on", and (yes!) left.',
    "He is 6'2\" and she is 5'9\" tall.",
    "Fine :) and ;) and :-( and :D and :smile: too.",
    "An historic day, a herb, an herb, a URL, an SQL file, a SQL file, an MP, a ewe, an heir.",
    "The rain comes down\nupon the town,\n  and no one\n    minds\n\nor says so",
    "  Two roads\n  and one foot",
    "A line  \nbreak, and an end.\n",
    "Stock:\n- rope\n - knots\n* lamp oil\n1. first\n2. second\n- [ ] todo\n- [x] done",
    "| a | b   |\n|---|-----|\n| a | owl |",
    "Type `a  b , c` or f() or std::map.\n\n```\nx  = a if b . c\n```",
    '<a href="a.html" title="a  owl . x">An owl</a> &amp; <color=#ff0000>a cat</color>.',
    "[url=http://x.org/a..b]A link[/url] and [a page](a_(b).html).",
    "{svg <svg><text>a  owl , x</text></svg>} <pre>a  owl</pre>",
    "3 goblins attack. 1st prize. $5 each.",
    "The orc (Str. 16) attacks. Make a Dex. saving throw.",
    "He has 4 sp. and 2 cp. in his purse.",
    "A attacks B. A opens the door.",
    "STR  DEX  CON\n 8   14   10\n\nName:    Bram\nTrade:   smith",
    "PLAN A ENDS HERE",
    "Nguyen An went home. Grade A eggs. Q&A app. Row 5a opens.",
    "((name)) is a ((.thing)).",
    "こんにちは。世界！",
    "...",
    "?",
    "",
]


@pytest.mark.parametrize(("text", "expected"), MENDED.items())
def test_scars_are_mended(text, expected):
    assert tidy(text) == expected
    assert tidy(expected) == expected


@pytest.mark.parametrize("text", RIGHT)
def test_what_is_right_is_left_alone(text):
    assert tidy(text) == text


PIECES = [*' ,.;:!?()"\n', " ", " ", "a", "an", "A", "owl", "cat", "Dr", "<b>", "</b>", "5", "*"]


@given(st.lists(st.sampled_from(PIECES), max_size=20).map("".join))
def test_no_word_is_lost_and_each_can_be_followed(text):
    tidied = tidy(text, places=(places := list(range(len(text) + 1))))
    assert (tidied, places[-1], places) == (tidy(text), len(tidied), sorted(places))
    for word in re.finditer(r"owl|cat|Dr|5|</?b>", text):
        assert tidied[places[word.start()] : places[word.end() - 1] + 1].lower() == word[0].lower()


def test_the_modifier_tidies_its_own_tag(write):
    path = write("""\
        origin: "a  owl: #s.tidy# I saw #thing.tidy(phrase)#"
        s: "a  elk ."
        thing: "a  hotel"
        $settings: {articles: {hotel: an}}
    """)
    assert (every_text(path), problems_of(path)) == (["a  owl: An elk. I saw an hotel"], [])
    assert "(phrase)" in problems_of(write("origin: 'I saw #x.tidy#.'\nx: a cat"))[0].fix


RULES = {
    "line": " #who# draws a #worn# #thing# #aside# , #aside#. #who# waits",
    "who": "she",
    "worn": {"maybe": "dull"},
    "thing": "#metal# axe",
    "metal": {"maybe": "iron"},
    "aside": {"maybe": ", yawning"},
}


@pytest.mark.parametrize(
    "more",
    [
        {"origin": "#line#", "$settings": {"tidy": True}},
        {"origin": "So:  #line.tidy.inQuotes#"},
        {"origin": "so:  #line.tidy# .", "$settings": {"tidy": True}},
        {
            "origin": {"goal": "done", "story": {"act": {"then": "done = 1", "text": "#line#"}}},
            "$settings": {"tidy": True},
        },
    ],
)
def test_spans_follow_their_words(more):
    grammar = narrative.Grammar(RULES | more)
    for seed in range(20):
        trace = grammar.trace(seed=seed)
        assert trace.text == grammar.generate(seed=seed)
        assert re.search(r"She draws (a dull|an) (iron )?axe(, yawning)*\. She waits", trace.text)
        for word, symbol in {
            "She": "who",
            "dull": "worn",
            "iron": "metal",
            "axe": "thing",
            "yawning": "aside",
        }.items():
            for found in re.finditer(word, trace.text):
                span = trace.span_at(found.start())
                assert (span.symbol, span.end) == (symbol, found.end())
        assert "  " not in trace.reroll(trace.span_at(trace.text.index("axe")), seed=1).text[5:]


def test_the_setting_reaches_every_way_to_get_a_text():
    event = {"then": "done = 1", "text": "a  owl ,  #x# .", "label": "a  elk"}
    rules = {
        "origin": {"goal": "done", "story": {"act": event}},
        "x": "",
        "$settings": {"tidy": True},
    }
    grammar = narrative.Grammar(rules)
    play = grammar.session().play()
    assert (play.choices[0].label, play.choose(0)) == ("An elk", "An owl.")
    assert (grammar.plot().events[0].text, grammar.expand("a  ox")) == ("An owl.", "An ox")


def test_counts_and_exports_are_of_the_tidied_texts():
    grammar = narrative.Grammar({"origin": "a #| |old# axe", "$settings": {"tidy": True}})
    rules, losses = grammar.flatten()
    assert (grammar.stats(samples=5).texts, set(rules["origin"])) == (2, {"An axe", "An old axe"})
    assert "cannot tidy" in losses[0].message


def test_exact_mode_is_untouched():
    rules = {"origin": "a  #x#", "x": ["owl", "owl"], "$settings": {"tidy": True, "order": "once"}}
    assert set(narrative.Grammar(rules, exact=True).generate_many(3)) == {"a  owl"}
