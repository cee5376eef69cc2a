import pickle

import pytest
from support import assert_odds, error_of

import narrative

TABLES = {
    "clean": 'name,Unit Price\n"Ale, brown",1.5\n#Mead#,12\n',
    "semicolons": "name;Unit Price\r\nAle, brown;1,5\r\n#Mead#;12\r\n",
    "declared": "sep=;\nname;Unit Price\nAle, brown;1.5\n#Mead#;12",
    "tabs": "name\tUnit Price\nAle, brown\t1.5\n#Mead#\t12\n",
    "untidy": 'Drinks,,\n,,\n name , Unit Price,\n"Ale, brown" , 1.5,\n\n#Mead#,12,\n,,\n',
    "numbered": ',name,Unit Price\n0,"Ale, brown",1.5\n1,#Mead#,12\n',
    "json": '{"rows": [{"name": "Ale, brown", "Unit Price": 1.5}, '
    '{"name": "#Mead#", "Unit Price": 12}]}',
}


@pytest.mark.parametrize("way", TABLES)
@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_a_table_reads_the_same_however_it_was_saved(write, load, way, encoding):
    write(TABLES[way].encode(encoding), "t.csv")
    grammar = load("origin: '[d:#t#]#d.name#=#d.unit_price#=#d.Unit Price#'\nt: {table: t.csv}")
    assert list(grammar.all_texts()) == ["Ale, brown=1.5=1.5", "#Mead#=12=12"]


def test_a_table_can_filter_weigh_and_print_its_rows(write, load):
    write("name,odds,level\nrat,3,1\nbat,1,2\norc,9,5\n", "t.csv")
    grammar = load("origin: {table: t.csv, text: 'a #name#', weight: odds, when: level <= top}")
    assert_odds(
        list(grammar.generate_many(2000, seed=0, vars={"top": 2})), {"a rat": 3, "a bat": 1}
    )


@pytest.mark.parametrize(
    ("table", "line", "words"),
    [
        ("a,b\n1,2\n1,2,3\n1,2\n", 3, "no name"),
        ('a,b\n1,2\n"1,2\n3,4\n', 3, "not closed"),
        ("a,a\n1,2\n", 1, "two columns"),
        ("a,b\n", 1, "no rows"),
        ("a,b\n1,2\nx,3\n", 3, "not a weight"),
    ],
)
def test_a_bad_table_names_its_row(write, load, table, line, words):
    path = write(table, "t.csv")
    error = error_of(load, "origin: {table: t.csv, weight: a}")
    assert (error.file, error.line, words in error.message) == (str(path), line, True)


@pytest.mark.parametrize(
    "table", ["n;hp;odds\nrat;2;0,5\nwolf;1.200;2\n", 'n,hp\nrat,2\nwolf,"1,200"']
)
def test_grouped_thousands_are_numbers(write, load, table):
    write(table, "t.csv")
    assert list(load("origin: {table: t.csv, text: n, when: hp == 1200}").all_texts()) == ["wolf"]


def test_lines_are_text_not_rules(write, load):
    write(b"\xef\xbb\xbf one \r\n\r\n#two# [x:y]\r\n", "l.txt")
    grammar = load("origin: {lines: l.txt, order: cycle}")
    assert list(grammar.generate_many(3)) == ["one", "#two# [x:y]", "one"]


def test_each_file_keeps_its_own_names(write, load):
    write("origin: 'hi #name#'\nname: Inner\nmore: {lines: l.txt}", "lib/people.yaml")
    write("line", "lib/l.txt")
    grammar = load("""
        origin: "#name# #one# #all# #all.name.uppercase# #all.more#"
        name: Outer
        one: {import: lib/people.yaml, symbol: name}
        all: {import: lib/people.yaml}
    """)
    assert grammar.generate() == "Outer Inner hi Inner INNER line"
    assert grammar.check() == []


def test_an_import_cycle_is_an_error(write, load):
    write("x: y\nback: {import: grammar.yaml}", "other.yaml")
    error = error_of(load, "origin: {import: other.yaml, symbol: x}")
    assert (error.line, "grammar.yaml -> other.yaml -> grammar.yaml" in error.message) == (2, True)


def test_a_bundled_work_can_be_imported():
    assert narrative.Grammar({"origin": "#t.dish#", "t": {"import": "tavern"}}).check() == []


def test_a_pickled_grammar_needs_no_files(write, load):
    paths = [write("origin: {lines: l.txt}", "lib.yaml"), write("word", "l.txt")]
    data = pickle.dumps(load("origin: {import: lib.yaml}"))
    for path in paths:
        path.unlink()
    assert pickle.loads(data).generate() == "word"
