"""Files as people save and paste them: the clean file's result, or a message with the cause."""

import datetime
import json
import pickle
from pathlib import Path

import openpyxl
import pytest
from odf import opendocument
from odf import table as odf_table
from odf import text as odf_text
from support import command, error_of, every_text, problems_of, warnings_caught

import narrative
from narrative.source.files import Place
from narrative.studio.workspace import Workspace

LEGACY = [("Gdańsk", "cp1250"), ("кот", "cp1251"), ("サクラ", "cp932"), ("Zoë", "mac_roman")]


@pytest.mark.parametrize(("word", "encoding"), [*LEGACY, ("café", "cp1252")])
@pytest.mark.parametrize("name", ["grammar.yaml", "words.txt", "t.csv"])
def test_any_file_that_is_not_in_utf8_is_reported_at_its_line(write, word, encoding, name):
    files = {
        "grammar.yaml": "origin: '#a# #b# #c#'\na: WORD\nb: {lines: words.txt}\n"
        "c: {table: t.csv, text: n}",
        "words.txt": "one\nWORD",
        "t.csv": "n\nWORD",
    }
    for file, text in reversed(files.items()):
        path = write(text.replace("WORD", word if file == name else "x").encode(encoding), file)
    with warnings_caught() as found:
        narrative.load(path)
    [warning] = found
    assert (warning.file.endswith(name), warning.line, "UTF-8" in warning.message) == (
        True,
        2,
        True,
    )


@pytest.mark.parametrize(("word", "encoding"), LEGACY)
def test_a_guess_is_never_written_back(write, word, encoding):
    path = write(data := f"origin: To #town#\ntown: [{word}]\n".encode(encoding))
    done = command("check", "--fix", path)
    assert (done.returncode, "UTF-8" in done.stderr) == (1, True)
    studio = Workspace(Place(str(path)), {})
    assert "UTF-8" in error_of(studio.read, studio.first).message
    version = studio.poll(studio.first)["version"]
    assert "UTF-8" in error_of(studio.save, studio.first, "origin: x", version).message
    assert path.read_bytes() == data


def test_text_that_was_garbled_before_it_was_saved_is_reported(write):
    with warnings_caught() as found:
        narrative.load(write("origin: café".encode().decode("cp1252")))
    assert "garbled" in found[0].message


@pytest.mark.parametrize("start", [b"{\\rtf1\\ansi origin: a}", b"PK\x03\x04", b"%PDF-1.7"])
def test_a_word_processors_file_is_named_for_what_it_is(write, start):
    assert "not plain text" in error_of(narrative.load, write(start)).message


@pytest.mark.parametrize(
    "text",
    [
        '"origin" : [a, b]\nother : c',
        "origin:\n  - a\n\t\n  - b\n \t\n",
        "origin:\n\u3000- a\n\u3000-\u3000b",
        'origin:\xa0["a",\xa0"b"]',
        "origin:\n\xa0\xa0-\xa0a\n\xa0\xa0-\xa0b",
        "```yaml\norigin: [a, b]\n```\n",
        '```json\n{"origin": ["a", "b"]}\n```',
    ],
)
def test_pasted_yaml_reads_as_the_clean_file(write, text):
    assert every_text(write(text)) == ["a", "b"]


def test_odd_spaces_within_a_text_are_kept(write):
    assert every_text(write('origin: ["a,\xa0b", "c:\xa0d"]')) == ["a,\xa0b", "c:\xa0d"]
    assert every_text(write("origin: |-\n  あ\n  \u3000い")) == ["あ\n\u3000い"]


@pytest.mark.parametrize(
    "script",
    [
        "const opts = {x: 1};\nconst g = tracery.createGrammar({origin:['a',\"it's\"]});",
        "var rules = {origin: ['a', \"it's\",],};\nmodule.exports = rules;",
        "const {x} = require('y');\n// rules\nexport default {\n origin: [`a`, 'it\\'s'] }",
        "const g = tracery.createGrammar({origin: ['\\x61', `it's`]});\n"
        "console.log(g.flatten('#origin#'));",
    ],
)
def test_a_javascript_module_gives_its_rules(write, script):
    assert every_text(write(script, "g.js")) == ["a", "it's"]


def test_javascript_that_would_have_to_run_is_refused(write):
    assert error_of(narrative.load, write("var g = {\norigin: [`${x}`]};", "g.js")).line == 2


@pytest.mark.parametrize(
    ("name", "data", "expected"),
    [
        ("t.tsv", 'n\tx\n"Big" Jim\t3\n"Lefty\t4\nAda\t5\n', ['"Big" Jim', '"Lefty', "Ada"]),
        ("t.tsv", 'n\tx\n"Lefty\t4\nAda 6"\t5\n', ['"Lefty', 'Ada 6"']),
        ("t.tsv", 'n\tx\n"two\nlines"\t4\n"a ""b"""\t5\n', ['a "b"', "two\nlines"]),
        ("t.csv", "n\nWait, then go\nRun, or walk\n", ["Run, or walk", "Wait, then go"]),
        ("t.csv", "Beasts\nn; x\nrat; 2\nowl; 3\n", ["owl", "rat"]),
    ],
)
def test_quotes_and_marks_in_cells(write, name, data, expected):
    write(data, name)
    assert every_text(write(f"origin: {{table: {name}, text: n}}")) == expected


def test_a_quote_that_a_later_row_closes_is_reported(write):
    write('n,x\nAda,1\n"Lefty,4\nBo 6",5\n', "t.csv")
    with warnings_caught() as found:
        narrative.load(write("origin: {table: t.csv, text: n}"))
    assert [(w.line, "lines 3 to 4" in w.message) for w in found] == [(3, True)]


BIRDS = ["heron", "linnet", "plover", "rook", "wren"]


@pytest.mark.parametrize(
    ("data", "key"),
    [
        (BIRDS, ""),
        ({"description": "Birds.", "sources": ["a book"], "birds": BIRDS}, ""),
        ({"birds": [{"name": bird, "note": "seen"} for bird in BIRDS]}, ""),
        (
            {
                "birds": [
                    {"family": "A", "members": BIRDS[:2]},
                    {"family": "B", "members": BIRDS[2:]},
                ]
            },
            "",
        ),
        ({"fish": ["cod"], "birds": BIRDS}, ", column: birds"),
        ({"birds": [{"name": bird, "of": "sky"} for bird in BIRDS]}, ", column: birds"),
        ({"birds": dict(zip("abcde", BIRDS, strict=True))}, ", column: birds"),
        ({"fish": ["cod"], "birds": {"big": BIRDS[:1], "small": BIRDS[1:]}}, ", column: birds"),
    ],
)
def test_word_lists_in_json(write, data, key):
    write(json.dumps(data), "b.json")
    assert every_text(write(f"origin: {{lines: b.json{key}}}")) == BIRDS
    learned, listed = (
        narrative.load(write(f"origin: {{names: {source}, order: 1}}")).generate(seed=1)
        for source in (f"b.json{key}", BIRDS)
    )
    assert learned == listed


def test_a_json_file_with_two_lists_asks_which(write):
    write('{"fish": ["cod"], "birds": ["wren"]}', "b.json")
    assert "fish, birds" in error_of(narrative.load, write("origin: {lines: b.json}")).fix


@pytest.fixture
def workbook(tmp_path):
    book = openpyxl.Workbook()
    book.active.title = "Goods"
    for row in [[], [None, "Stock list"], [None, "Name", "Price", "Due", "Magic"]]:
        book.active.append(row)
    book.active.append([None, "rope", 5, datetime.date(2024, 9, 29), False])
    book.active.append([None, "wand", 12.5, datetime.datetime(2024, 10, 1, 9, 30), True])
    birds = book.create_sheet("Birds")
    for bird in BIRDS:
        birds.append([bird])
    book.save(tmp_path / "b.xlsx")
    return book


def test_a_table_and_lines_read_a_workbooks_sheets(write, workbook):
    rule = "origin: {table: b.xlsx, sheet: goods, text: '#name# #price# #due#'%s}"
    assert every_text(write(rule % "")) == ["rope 5 2024-09-29", "wand 12.5 2024-10-01 09:30"]
    grammar = narrative.load(write(rule % ', when: magic and due > "2024-09-30"'))
    assert pickle.loads(pickle.dumps(grammar)).generate().startswith("wand")
    assert grammar.trace().spans[-1].line == 5
    assert every_text(write("origin: {lines: b.xlsx, sheet: 2}")) == BIRDS
    assert every_text(write("origin: {lines: b.xlsx, sheet: Goods}")) == ["rope", "wand"]


def test_a_sheet_that_is_not_named_or_not_there_is_reported(write, workbook):
    with warnings_caught() as found:
        assert every_text(write("origin: {table: b.xlsx, text: name}")) == ["rope", "wand"]
    assert "Goods, Birds" in found[0].fix
    error = error_of(narrative.load, write("origin: {lines: b.xlsx, sheet: Brids}"))
    assert error.fix == "Did you mean 'Birds'?"


def test_a_damaged_or_vast_workbook_is_refused(write, workbook, tmp_path):
    path = write("origin: {table: b.xlsx, text: name}")
    write((tmp_path / "b.xlsx").read_bytes()[:900], "b.xlsx")
    assert "cannot be read" in error_of(narrative.load, path).message
    workbook.active["XFD1048576"] = "stray"
    workbook.save(tmp_path / "b.xlsx")
    assert "XFD" in error_of(narrative.load, path).message


def test_a_table_reads_an_ods_file(write, tmp_path):
    document, sheet = opendocument.OpenDocumentSpreadsheet(), odf_table.Table(name="One")
    for cells in (["name", "price"], ["Łódź", "£5"], ["Ely", "£20"]):
        sheet.addElement(row := odf_table.TableRow())
        for text in cells:
            row.addElement(cell := odf_table.TableCell(valuetype="string"))
            cell.addElement(odf_text.P(text=text))
    document.spreadsheet.addElement(sheet)
    document.save(str(tmp_path / "t.ods"))
    assert every_text(write("origin: {table: t.ods, text: name, when: price < 10}")) == ["Łódź"]


@pytest.mark.parametrize("call", ["graph -o", "export -o", "play --save"])
@pytest.mark.parametrize("target", ["grammar.yaml", "w.txt", "./sub/../grammar.yaml"])
def test_no_command_writes_over_one_of_its_inputs(write, tmp_path, call, target):
    write("word", "w.txt")
    write("origin: {story: {stop: {then: theEnd = true, text: '#w#'}}}\nw: {lines: w.txt}")
    (tmp_path / "sub").mkdir()
    before, (name, flag) = (tmp_path / target).read_bytes(), call.split()
    done = command(name, "grammar.yaml", flag, target, cwd=tmp_path, input="")
    assert (done.returncode, "own files" in done.stderr) == (2, True)
    assert (tmp_path / target).read_bytes() == before


@pytest.mark.parametrize(
    ("name", "data"),
    [("t.csv", "```csv\nn,x\na,1\nb,2\n```\n"), ("t.json", '```\n[{"n": " a "}, {"n": "b"}]\n```')],
)
def test_a_pasted_table_reads_as_the_clean_file(write, name, data):
    write(data, name)
    assert every_text(write(f"origin: {{table: {name}, text: n}}")) == ["a", "b"]


def test_a_blank_text_and_a_row_of_totals_are_reported(write):
    write("n,x\na,1\n,2\nTotal,3\n", "t.csv")
    assert [p.line for p in problems_of(write("origin: {table: t.csv, text: n}"))] == [3, 4]


def test_a_stray_zero_byte_does_not_make_a_file_utf16(write):
    write("name,x\nrope\0,1\nlamp,2\n", "t.csv")
    assert "not a text file" in error_of(narrative.load, write("origin: {table: t.csv}")).message


@pytest.mark.parametrize(
    "data", [["wren", {"name": "jay"}], {"a": ["wren"], "b": [{"name": "cod"}]}]
)
def test_no_word_of_a_mixed_json_list_is_dropped_in_silence(write, data):
    write(json.dumps(data), "b.json")
    assert "unclear" in error_of(narrative.load, write("origin: {lines: b.json}")).message


def test_a_workbooks_error_cell_is_reported(write, workbook, tmp_path):
    workbook.active["C5"] = "#DIV/0!"
    workbook.save(tmp_path / "b.xlsx")
    path = write("origin: {table: b.xlsx, sheet: 1, text: name, when: price == 5}")
    assert [(p.line, "#DIV/0!" in p.message) for p in problems_of(path)] == [(5, True)]


def test_a_comma_that_splits_a_number_and_a_quote_that_joins_options_are_reported(write):
    write("n,price,notes\nrope,5,old\nhorse,1,200,\n", "t.csv")
    path = write("origin:\n  - 'Tis night\n  - the dogs'\n  - '#t#'\nt: {table: t.csv, text: n}")
    assert [(Path(p.file).name, p.line) for p in problems_of(path)] == [
        ("grammar.yaml", 2),
        ("t.csv", 3),
    ]


@pytest.mark.parametrize(
    ("name", "data"),
    [("t.csv", "n,x\na,1\n\ufeffn,x\nb,2"), ("t.json", '[{"n": "a"}, {"N": "b"}]')],
)
def test_tables_that_were_joined(write, name, data):
    write(data, name)
    assert every_text(write(f"origin: {{table: {name}, text: n}}")) == ["a", "b"]
