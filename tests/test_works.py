import re

import jsonschema
import pytest
import yaml
from support import ROOT

import narrative
from narrative.source.yaml_reader import YamlDocument

WORKS = sorted(path.stem for path in (ROOT / "grammars").glob("*.yaml"))
MARKUP = re.compile(r"\{svg .*</svg>\} |^#+ |\[(.*)\]\(#[\w-]+\)", re.M)
SCAR = re.compile(r"\(\(|[#\[\]]|  | [,.]|\b(?!had )(\w+) \1\b")


@pytest.mark.parametrize("name", WORKS)
def test_a_work_is_clean_standard_yaml_that_fits_the_schema(name):
    problems = narrative.load(name).check()
    assert [p for p in problems if "nearest the start were checked" not in p.message] == []
    path = ROOT / "grammars" / f"{name}.yaml"
    assert YamlDocument(name, path.read_text(encoding="utf-8"), narrative.Limits()).unquoted == []
    jsonschema.validate(yaml.safe_load(path.read_text(encoding="utf-8")), narrative.json_schema())


@pytest.mark.parametrize("name", WORKS)
@pytest.mark.parametrize("count", [10, pytest.param(1000, marks=pytest.mark.full)])
def test_a_work_gives_many_tidy_texts(name, count):
    grammar = narrative.load(name, strict=True)
    short = {"chapters": 3} if name == "novel" else None  # tests/works reads whole books.
    texts = [MARKUP.sub(r"\1", grammar.generate(seed=seed, vars=short)) for seed in range(count)]
    assert [text for text in texts if SCAR.search(text)] == []
    assert (
        len(set(texts)) > 0.95 * count or name == "scores"
    )  # Its first report is on its first row.


@pytest.mark.parametrize(
    "rules",
    [
        {"a": {"chose": ["x"]}},
        {"a": {"choose": ["x"], "order": "dek"}},
        {"$a": "x"},
        {"a": [["x"]]},
    ],
)
def test_the_schema_refuses_what_the_engine_refuses(rules):
    jsonschema.Draft202012Validator.check_schema(narrative.json_schema())
    with pytest.raises(jsonschema.ValidationError):
        jsonschema.validate(rules, narrative.json_schema())
    with pytest.raises(narrative.NarrativeError):
        narrative.Grammar(rules)
