"""A page to share, opened from a file in a real browser with the network off."""

import base64
import gzip
import re
from functools import cache
from pathlib import Path

import openpyxl
import pytest
from browsing import PHONE, expect, is_within_the_screen, press, visiting
from support import command

import narrative
from narrative.source.files import bundled_works
from narrative.web.engine import Engine
from narrative.web.notices import notices
from narrative.web.page import page_for, with_engine

pytestmark = pytest.mark.full
MARKUP = "</script><!--engine--><img src=x onerror=alert(1)>{{title}}"


@pytest.fixture(scope="module")
def engine():
    return cache(Engine(None, print).files)


@pytest.fixture
def page_of(engine, tmp_path):
    """What the command writes, with the engine's files made only once."""

    def export(source):
        languages = tuple((grammar := narrative.load(source)).languages)
        html = with_engine(page_for(grammar, None, "1", {}, notices(languages)), engine(languages))
        (path := tmp_path / "page.html").write_text(html, encoding="utf-8")
        return path

    return export


def shown(page):
    """With each drawing in its place, as the text has it."""
    page.wait_for_selector("#text", state="attached", timeout=90_000)
    return page.evaluate(
        """[...document.querySelectorAll("#text.text, #text > *")].map((part) =>
           part.src ? `{svg ${decodeURIComponent(part.src.split(",")[1])}} {alt ${part.alt}}` : part.textContent
        ).join(" ")"""
    )


@pytest.mark.parametrize("work", bundled_works())
def test_a_work_gives_the_command_lines_text(browser, page_of, work):
    path = page_of(work)
    assert path.stat().st_size < 10_000_000
    with visiting(browser, f"{path.as_uri()}#seed=7", **PHONE) as page:
        assert shown(page) + "\n" == command("generate", work, "--seed", 7).stdout
        assert is_within_the_screen(page)
        parts = {"tarot": ".cards li", "newsroom": ".paper article", "garden": "img.drawing"}
        if work in parts:
            expect(page.locator(parts[work]).first).to_be_visible()


def test_a_text_shows_before_the_engine_and_another_has_its_link(browser, page_of):
    grammar, path = narrative.load("tavern"), page_of("tavern")
    with visiting(
        browser, path.as_uri(), permissions=["clipboard-read", "clipboard-write"]
    ) as page:
        assert page.evaluate("[text.textContent, document.body.dataset.engine]") == [
            grammar.generate(seed=1),
            None,
        ]
        press(page, "Another")
        expect(page).to_have_url(re.compile("#seed="))
        assert shown(page) == grammar.generate(seed=page.url.partition("=")[2])
        for name, wanted in (("Copy", shown(page)), ("Link", page.url)):
            press(page, name)
            expect(page.get_by_role("status")).to_contain_text("copied")
            assert page.evaluate("navigator.clipboard.readText()") == wanted
        page.evaluate("location.hash = 'seed=a+b%20é'")
        expect(page.locator("#text")).to_have_text(grammar.generate(seed="a+b é"))


@pytest.mark.parametrize("work", ["frontier", "red-riding-hood"])
def test_a_game_is_played_across_a_reload(browser, page_of, work):
    play = narrative.load(work).session(seed=3).play()
    with visiting(browser, f"{page_of(work).as_uri()}#seed=3&play") as page:
        for turn in range(3):
            expect(page.locator(".turn")).to_have_count(turn + 1)
            expect(page.locator(".choice")).to_have_text([choice.label for choice in play.choices])
            page.locator(".choice").first.click()
            play.choose(0)
            expect(page.locator(".turn").nth(turn + 1)).to_contain_text(play.lines[-1].text)
            if turn == 1:
                page.reload()


def test_the_page_holds_what_the_grammar_reads_and_no_path(browser, write, tmp_path):
    main = write(
        f'origin: "{MARKUP} #far# #row.beast# #(len(name) > 0)# #season#"\n'
        "far: {lines: ../lists/far.txt}\nrow: {table: book.xlsx}\nname: {names: given/irish}",
        "private-folder/<b>.yaml",
    )
    write("origin: unread-secret", "private-folder/other.yaml")
    write("café\n".encode("utf-16"), "lists/far.txt")
    book = openpyxl.Workbook()
    book.active.append(["beast"]), book.active.append(["owl"])
    book.save(main.with_name("book.xlsx"))
    options = "--allow", tmp_path / "lists", "--set", "season=winter", "--set", "name=x"
    result = command("export", main, "-o", path := tmp_path / "page.html", *options)
    assert "readers can see the grammar's source" in result.stderr
    html = path.read_text(encoding="utf-8")
    blocks = re.findall(r'data-file="[^"]+">([^<]+)<', html)
    whole = b"".join(
        [html.encode(), *(gzip.decompress(base64.b64decode(block)) for block in blocks)]
    )
    for secret in (
        tmp_path.name,
        "private-folder",
        "unread-secret",
        str(Path(narrative.__file__).parent),
    ):
        assert secret.encode() not in whole
    for credit in (
        "Faker",
        "Mozilla Public License",
        "Erez Shinan",
        "Kirill Simonov",
        "Python Software",
    ):
        assert credit in html
    with visiting(browser, f"{path.as_uri()}#seed=x") as page:
        assert shown(page) == f"{MARKUP} café owl true winter"
        assert page.locator("img, b").count() == 0


def test_a_deep_text_is_made_and_a_runaway_is_refused(browser, page_of, write):
    deep = write(
        '$settings: {vars: {n: 0}}\norigin: ["#down#", "#loop#"]\nloop: "#loop#"\n'
        'down: [{text: "#down#.", when: n < 900, then: n += 1, depth: 1}, {text: end, when: n >= 900}]'
    )
    grammar, seeds = narrative.load(deep), {}
    for seed in range(1, 9):
        try:
            seeds["deep"] = seed, grammar.generate(seed=seed)
        except narrative.NarrativeError:
            seeds["loop"] = seed
    assert seeds["deep"][0] != 1 and len(seeds["deep"][1]) == 903
    with visiting(browser, f"{page_of(deep).as_uri()}#seed={seeds['loop']}") as page:
        expect(page.get_by_role("status")).to_contain_text("levels deep")
        page.evaluate(f"location.hash = 'seed={seeds['deep'][0]}'")
        expect(page.locator("#text, #status:has-text('browser')")).to_have_text(seeds["deep"][1])
