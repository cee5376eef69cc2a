"""The studio that needs no server, on a plain static host."""

import base64
import json
import re
import zipfile
import zlib

import pytest
from browsing import (
    PHONE,
    edited,
    expect,
    is_within_the_screen,
    press,
    rewrite,
    static_host,
    view,
    visiting,
)
from support import command

import narrative

pytestmark = pytest.mark.full


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    folder = tmp_path_factory.mktemp("site")
    assert command("studio", "--site", folder / "studio").returncode == 0
    with static_host(folder) as address:
        yield f"{address}/studio/"


def link_to(site, *files):
    return (
        f"{site}#g={base64.urlsafe_b64encode(zlib.compress(json.dumps(files).encode())).decode()}"
    )


def downloaded(page, name, folder):
    with page.expect_download(timeout=90_000) as download:
        press(page, name)
    download.value.save_as(path := folder / download.value.suggested_filename)
    return path


def test_a_lesson_is_edited_kept_shared_and_exported(browser, site, tmp_path):
    with visiting(browser, site) as page:
        page.get_by_role("button", name="1. Three lines").click()
        expect(page.locator("#lesson")).to_contain_text("Each line gives a name")
        expect(page.locator(".sample").first).to_contain_text("Found")
        rewrite(page, text := 'origin: "#name# 😀"\nname: {names: given/irish}\n')
        page.reload()
        expect(page.locator(".sample").first).to_contain_text("😀")
        assert downloaded(page, "Download", tmp_path).read_text() == text
        exported = downloaded(page, "Export page", tmp_path)
        press(page, "Share")
        link = page.get_by_label("Link").input_value()
    with visiting(browser, link) as page:
        expect(page.locator(".sample")).to_have_count(8)
        assert edited(page) == text
    assert exported.stat().st_size < 10_000_000
    with visiting(browser, f"{exported.as_uri()}#seed=4") as page:
        expect(page.locator("#text")).to_have_text(
            narrative.load(tmp_path / "lost.yaml").generate(seed=4)
        )


def test_every_view_works_on_the_gallery(browser, site):
    with visiting(browser, f"{site}#novel") as page:
        expect(page.locator(".sample").first).to_contain_text("Contents")
        for work, name, part in [
            ("scores", "News", "iframe"),
            ("tarot", "Spread", ".reading .prose"),
            ("frontier", "Story", ".graph img"),
            ("heist", "Names", ".names li:not(.hint)"),
            ("tavern", "Usage", ".wear"),
        ]:
            press(page, "narrative")
            page.get_by_role("button", name=re.compile(f"^{work}")).click()
            expect(page.locator("#file-name")).to_have_text(f"{work}.yaml")
            expect(view(page, name).locator(part).first).to_be_visible()


def test_files_come_in_and_go_out_together(browser, site, write, tmp_path):
    files = [
        write("café\r\n".encode("utf-16"), "words.txt"),
        write("origin: {lines: words.txt}", "main.yaml"),
    ]
    with visiting(browser, site) as page:
        expect(page.locator("#works li").first).to_be_visible()
        page.locator("input[type=file]").set_input_files(files)
        expect(page.locator(".sample").first).to_have_text("café")
        press(page, "words.txt")
        rewrite(page, "tea\n")
        expect(page.locator(".sample").first).to_have_text("tea")
        archive = downloaded(page, "Download", tmp_path)
        assert zipfile.ZipFile(archive).read("words.txt") == b"tea\n"
        rewrite(page, "milk\n")
        expect(page.locator(".sample").first).to_have_text("milk")
        page.locator("input[type=file]").set_input_files(archive)
        expect(page.locator(".sample").first).to_have_text("tea")
        press(page, "narrative")
        expect(page.get_by_role("button", name="Delete main.yaml")).to_have_count(2)


def test_a_strangers_link_is_data(browser, site):
    markup = "<img src=x onerror=alert(1)>"
    drawing = (
        '<svg xmlns="http://www.w3.org/2000/svg" onload="alert(1)"><script>alert(1)</script></svg>'
    )
    with visiting(
        browser, link_to(site, [f"{markup}.yaml", json.dumps({"origin": [markup, drawing]})])
    ) as page:
        dialogs = []
        page.on("dialog", dialogs.append)
        page.get_by_label("Seed", exact=True).fill("1")
        expect(page.locator(".sample img").first).to_be_visible()
        expect(page.locator(".samples")).to_contain_text(markup)
        assert (
            page.locator("img[src=x]").count(),
            page.evaluate("localStorage.length"),
            dialogs,
        ) == (0, 0, [])
        page.goto(link_to(site, ["a.yaml", "origin: {lines: /packages/notices.txt}"]))
        expect(page.locator("#failure")).to_contain_text("outside this grammar's folder")
        for link in (
            link_to(site, ["../a.yaml", "a"]),
            link_to(site, ["a.yaml", "a" * 6_000_000]),
            f"{site}#g=abc",
        ):
            page.goto(link)
            expect(page.locator("#banner")).to_contain_text("this link is damaged")
            press(page, "Close")


def test_a_runaway_is_stopped_and_its_text_is_kept(browser, site):
    slow = (
        'origin: "#a##a##a##a#"\n'
        + "".join(
            f'{a}: "#{b}##{b}##{b}##{b}#"\n' for a, b in zip("abcdefghi", "bcdefghij", strict=True)
        )
        + 'j: ""\n'
    )
    with visiting(browser, f"{site}#new") as page:
        expect(page.locator(".sample")).to_have_count(8)
        rewrite(page, slow)
        press(page, "Stop")
        expect(page.locator("#failure")).to_contain_text("Your text is safe")
        assert edited(page) == slow
        rewrite(page, "origin: well again")
        expect(page.locator(".sample").first).to_have_text("well again")


def test_a_phone_edits_in_a_plain_box_with_undo_and_fixes(browser, site):
    with visiting(browser, f"{site}#new", **PHONE) as page:
        (box := page.get_by_label("Plain text", exact=True)).fill(
            typed := 'origin: "#beest#"\nbeast: owl\n'
        )
        page.get_by_role("button", name="Change to beast").tap()
        expect(page.locator(".sample").first).to_have_text("owl")
        page.get_by_role("button", name="Undo typing").tap()
        expect(box).to_have_value(typed)
        assert is_within_the_screen(page)
