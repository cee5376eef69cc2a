"""Nouns, articles and adjectives in French, Spanish and German, and what every language has."""

import subprocess
import sys

import pytest
from support import error_of, warnings_caught

import narrative


def said(language, origin, noun="x m", *, tidy=True, **more):
    text, _, gender = noun.rpartition(" ")
    settings = {"language": language, "tidy": tidy, **more.pop("settings", {})}
    rules = {
        "$settings": settings,
        "origin": origin,
        "n": [{"text": text, "gender": gender, **more}],
    }
    grammar = narrative.Grammar(rules)
    assert type(text := grammar.generate(seed=0)) is str
    assert grammar.trace(seed=0).text == text
    return text.replace("\u202f", "~").replace("\xa0", "_")


def rows(text):
    return [[cell.strip() for cell in line.split(" | ")] for line in text.strip().splitlines()]


@pytest.mark.parametrize(("language", "noun", "origin", "expected"), rows("""
    fr | arbre m | près de #n.with(vieux).the# | Près du vieil arbre
    fr | épée f | #n.with(vieux).the# et #n.the# | La vieille épée et l'épée
    fr | hibou m | à #n.s.the#, à #n.the# | Aux hiboux, au hibou
    fr | homme m | de #n.the#, #n.with(beau).a# | De l'homme, un bel homme
    fr | héros m | #n.the#, #n.with(beau).s.a# | Le héros, de beaux héros
    fr | cheval m | #n.with(petit,blanc,noir).s.the# | Les petits chevaux blancs et noirs
    fr | pomme de terre f | #n.with(marron).s.a# | Des pommes de terre marron
    fr | reine f | #n.with(ancien,cruel).a# est #n.agree(muet)# | Une reine ancienne et cruelle est muette
    fr | amie f | il essaie de le voir: ma #n#! | Il essaie de le voir_: mon amie~!
    fr | heure f | #1..1.words.count(#n#)#, #0..0.count(#n#)#, #2..2.count(#n#)# | Une heure, 0 heure, 2 heures
    es | agua f | #n.with(frío).the#, #n.s.the#, de #n.a# | El agua fría, las aguas, de un agua
    es | árbol m | a #n.the# y de #n.with(joven).s.the# | Al árbol y de los árboles jóvenes
    es | canción f | #n.with(francés).s.a# | Unas canciones francesas
    es | lápiz m | #n.with(primero).the#, #n.s# y iglesias | El primer lápiz, lápices e iglesias
    es | ciempiés m | #n.s# | Ciempiés
    de | Wolf m | mit #n.with(alt).a(dative)#, #n.s.the(dative)# | Mit einem alten Wolf, den Wölfen
    de | Haus n | in #n.with(hoch).the(dative)#, #n.the(genitive)# | Im hohen Haus, des Hauses
    de | Praktikant m | zu #n.the(dative)# | Zum Praktikanten
    de | Königin f | #n.with(edel).s.a#, zu #n.the(Dativ)# | Edle Königinnen, zur Königin
    de | Name m | #n.the(genitive)#; das Haus, in dem Anna wohnt | Des Namens; das Haus, in dem Anna wohnt
    de | alter Baum m | mit #n.a(dative)#, #n.s.the# | Mit einem alten Baum, die alten Bäume
    de | Reisender m | #n.the(genitive)#, #n.the# | Des Reisenden, der Reisende
    de | Kölner Dom m | #n.the(dative)# | Dem Kölner Dom
    de | Schwert n | #4..4.count(#n#).case(dative)#, #n.with(aus Holz).a# | 4 Schwertern, ein Schwert aus Holz
    de | x m | #4..4.count(Kaktus {m, s: Kakteen})#, #1..1.count(Kaktus {M})# | 4 Kakteen, 1 Kaktus
    es | gran espada f | #n.s# | Grandes espadas
    fr | bel arbre m | le #1..1.ordinal# de #n.s.the# | Le premier des beaux arbres
    ru | x m | #21..21.count(кот,кота,котов)#, #12..12.count(кот,кота,котов)# | 21 кот, 12 котов
    pl | x m | #22..22.count(kot,koty,kotów)#, #5..5.words# | 22 koty, pięć
    tr | istanbul m | #n.capitalize# #n.uppercase# | İstanbul İSTANBUL
    nl | ijs m | #n.capitalize#. ijs | IJs. IJs
    de | 1234.5 m | #n.number(2)# | 1.234,50
    fr | 2031-05-01 m | #n.date# | 1er mai 2031
"""))  # fmt: skip
def test_forms(language, noun, origin, expected):
    assert said(language, origin, noun) == expected


def test_a_field_or_a_setting_overrides_a_form():
    assert said("fr", "#n.s.the#", "ciel m", s="ciels") == "Les ciels"
    assert said("fr", "#n.the#", "hyène f", aspirate=True) == "La hyène"
    words = {"ancien": {"before": True}, "chouette": {"f": "chouettasse"}}
    assert said("fr", "#n.with(chouette).s#", "vue f", settings={"words": words}).endswith("asses")
    assert said("fr", "#n.with(ancien).the#", "roi m", settings={"words": words}) == "L'ancien roi"


def test_lists_and_numbers_follow_the_language_and_conditions_see_digits():
    rules = {
        "$settings": {"language": "fr"},
        "origin": "[n:#size#]#n# #(n * 2)#: #several#",
        "size": {"number": "2.5", "format": "0.00"},
        "several": {"repeat": "#(i)#", "times": 3, "counter": "i"},
    }
    assert narrative.Grammar(rules).generate() == "2,50 5: 1, 2 et 3"


@pytest.mark.parametrize(("origin", "noun", "message"), [
    ("#n.s#", {"text": "Kaktus", "gender": "m"}, "the plural of 'Kaktus' is not known"),
    ("#n.the#", "Baum", "the gender of 'Baum' is not known"),
    ("#n.ed#", "Baum", "'.ed' knows only English, and this is German"),
])  # fmt: skip
def test_nothing_is_guessed_in_silence(origin, noun, message):
    grammar = narrative.Grammar({"$settings": {"language": "de"}, "origin": origin, "n": [noun]})
    assert [problem.message for problem in grammar.check()] == [message]
    with warnings_caught() as found:
        grammar.generate()
    assert [warning.message for warning in found] == [message]


def test_each_file_has_its_own_language(tmp_path):
    (tmp_path / "own.yaml").write_text('origin: "#w.a#"\nw: owl')
    rules = {"$settings": {"language": "fr"}, "origin": "#own#", "own": {"import": "own.yaml"}}
    grammar = narrative.Grammar(rules, folder=tmp_path)
    assert grammar.generate() == "an owl"
    assert "names no language" in grammar.check()[0].message


def test_a_languages_name_leads_to_its_code():
    error = error_of(narrative.Grammar, {"$settings": {"language": "french"}, "origin": ""})
    assert "fr" in error.fix


def run_python(code, **options):
    return subprocess.run(
        [sys.executable, "-c", code], capture_output=True, text=True, check=True, **options
    ).stdout


def test_english_imports_none_of_it():
    code = "import narrative, sys; narrative.load('tavern').generate(); print(*sys.modules)"
    assert not [
        name
        for name in run_python(code).split()
        if "locales" in name or name.startswith(("babel", "polib", "unicode_rbnf"))
    ]


def test_a_language_can_be_a_plug_in(tmp_path):
    (tmp_path / "eo.py").write_text(
        "from narrative.plugin import Language\nclass Esperanto(Language):\n inflects = True\n"
        " def phrase(self, parts): return parts.noun.text + 'j' * parts.is_plural"
    )
    (info := tmp_path / "eo-1.dist-info").mkdir()
    (info / "METADATA").write_text("Name: eo\nVersion: 1\n")
    (info / "entry_points.txt").write_text("[narrative.languages]\neo = eo:Esperanto\n")
    rules = {"$settings": {"language": "eo"}, "origin": "#n.s#", "n": "kato"}
    assert (
        run_python(f"import narrative; print(narrative.Grammar({rules}).generate())", cwd=tmp_path)
        == "katoj\n"
    )
