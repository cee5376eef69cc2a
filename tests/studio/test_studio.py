"""The studio, in a real browser."""

import re
from contextlib import ExitStack

import httpx
import pytest
from browsing import edited, expect, press, rewrite, view, visiting
from support import serving

import narrative

pytestmark = pytest.mark.full

INN = 'origin: "#mood# #beast#"\nmood: [calm, cross, sly]\nbeast: [owl, ox, eel, elk]\n'


@pytest.fixture
def studio(browser, tmp_path):
    with ExitStack() as stack:

        def start(*arguments, width=1280):
            address = stack.enter_context(
                serving("studio", "--no-browser", *arguments, cwd=tmp_path)
            )
            viewport = {"width": width, "height": 800}
            return stack.enter_context(visiting(browser, address, viewport=viewport))

        yield start


def caret(page):
    return page.evaluate("Object.values(monaco.editor.getEditors()[0].getPosition())")


def test_samples_follow_typing_on_a_held_seed(studio, write):
    page = studio(path := write(INN))
    page.get_by_label("Seed", exact=True).fill("7")
    wanted = list(narrative.load(path).generate_many(8, seed=7))
    expect(page.locator(".sample")).to_have_text(wanted)
    expect(page.locator(".view-line").first.locator("span span")).to_contain_text(
        ["origin", "#mood#", "#beast#"]
    )
    rewrite(page, INN.replace('#"', '#!"'))
    expect(page.locator(".sample")).to_have_text([text + "!" for text in wanted])


def test_a_problem_is_marked_at_its_line(studio, write):
    page = studio(write(INN))
    expect(page.locator(".sample")).to_have_count(8)
    rewrite(page, INN.replace("sly", '"#beest#"'))
    expect(page.locator(".squiggly-error")).to_have_count(1)
    page.get_by_role("button", name=re.compile("Line 2.*Did you mean 'beast'")).click()
    assert caret(page) == [2, INN.split("\n")[1].index("sly") + 2]
    rewrite(page, "origin: [a\n")
    expect(page.locator("#failure")).to_be_visible()
    expect(page.locator(".sample")).to_have_count(8)


def test_a_span_shows_its_rule_and_is_rerolled_alone(studio, write):
    page = studio(write(INN.replace("#mood# ", "😀#mood# ")))
    sample = page.locator(".sample").nth(2)
    mood, beast = sample.inner_text().split()
    sample.get_by_text(beast).click()
    expect(page.locator(".inspector code")).to_have_text("Line 3 beast: [owl, ox, eel, elk]")
    for _ in range(2):
        press(page, "Re-roll")
        expect(sample).to_have_text(re.compile(f"^{mood} (?!{beast})"))
        beast = sample.inner_text().split()[1]


def test_everything_works_by_keyboard(studio, tmp_path):
    page = studio()

    def tab_to(selector):
        for _ in range(30):
            page.keyboard.press("Tab")
            if page.evaluate("s => document.activeElement.matches(s)", selector):
                return
        pytest.fail(f"Tab never reaches {selector}")

    expect(page.locator("#works li").nth(5)).to_be_visible()
    tab_to("#own button")
    page.keyboard.press("Enter")
    expect(page.get_by_role("textbox", name="Grammar")).to_be_focused()
    page.keyboard.press("Control+a")
    page.keyboard.type('origin: "#n# sheep"\nn:', delay=30)
    expect(sample := page.locator(".sample").first).to_have_text("sheep")
    page.keyboard.type("\nnumber: 100..999", delay=30)
    expect(sample).to_have_text(re.compile(r"\d{3} sheep"))
    page.wait_for_timeout(500)
    before = sample.inner_text()
    page.keyboard.press("Escape")
    page.keyboard.press("Escape")
    tab_to(".sample")
    page.keyboard.press("ArrowRight")
    page.keyboard.press("r")
    expect(sample).not_to_have_text(before)
    page.get_by_role("tab", name="Samples").focus()
    page.keyboard.press("ArrowRight")
    expect(page.get_by_role("tab", name="Usage")).to_have_attribute("aria-selected", "true")
    page.keyboard.press("Control+s")
    page.keyboard.press("Enter")
    expect(page.locator("#status")).to_have_text("Saved")
    assert (tmp_path / "my-untitled.yaml").read_text().endswith("n:\n  number: 100..999")


def test_saving_keeps_line_ends_and_outside_edits_show_up(studio, write):
    path = write(b"\xef\xbb\xbforigin: one\r\n")
    page = studio(path)
    expect(page.locator(".sample").first).to_have_text("one")
    rewrite(page, "origin: {import: part.yaml}\n")
    write("origin: two", "part.yaml")
    press(page, "Save")
    expect(page.locator(".sample").first).to_have_text("two")
    assert path.read_bytes() == b"\xef\xbb\xbforigin: {import: part.yaml}\r\n"
    write("origin: three", "part.yaml")
    expect(page.locator(".sample").first).to_have_text("three")
    path.write_text("origin: four\n")
    expect(page.locator(".sample").first).to_have_text("four")
    assert edited(page) == "origin: four\n"


def test_a_deleted_file_is_reported_and_can_be_saved_again(studio, write):
    page = studio(path := write("origin: one\n"))
    expect(page.locator("#status")).to_have_text("Saved")
    path.unlink()
    expect(page.locator("#banner")).to_contain_text("no longer on disk")
    press(page, "Save")
    expect(page.locator("#status")).to_have_text("Saved")
    assert path.read_text() == "origin: one\n"


def test_symbols_modifiers_and_keys_are_completed_and_typing_is_undone(studio, write):
    page = studio(write(INN))
    expect(page.get_by_role("textbox", name="Grammar")).to_be_focused()
    page.keyboard.press("Control+End")
    for typed, word in [
        ('a:\nchoose: "#bea', "beast"),
        (".upp", "uppercase"),
        ('#"\nord', "order"),
        ("dec", "deck"),
    ]:
        page.keyboard.type(typed, delay=30)
        expect(page.locator(".suggest-widget.visible .focused")).to_contain_text(word)
        page.keyboard.press("Tab")
    assert edited(page) == INN + 'a:\n  choose: "#beast.uppercase#"\n  order: deck'
    page.keyboard.press("Control+z")
    assert edited(page).endswith("order: dec")
    page.keyboard.press("Control+f")
    page.keyboard.type("beast")
    expect(page.locator(".matchesCount")).to_contain_text("of 3")


def test_several_files_are_followed_mended_and_saved(studio, write):
    part = write("# People.\nname: ['#gest#']\nguest: Ann\n", "sub/people.yaml")
    page = studio(write('origin: "#folk.name#"\nfolk: {import: sub/people.yaml}\n'))
    expect(page.locator("#files button")).to_have_text(["grammar.yaml", "sub/people.yaml"])
    page.evaluate("monaco.editor.getEditors()[0].setPosition({ lineNumber: 1, column: 17 })")
    page.keyboard.press("F12")
    expect(page.locator("#files [aria-pressed=true]")).to_have_text("sub/people.yaml")
    assert caret(page) == [2, 1]
    press(page, "Change to guest")
    expect(page.locator(".sample").first).to_have_text("Ann")
    assert "#gest#" in part.read_text()
    page.once("dialog", lambda dialog: dialog.accept("more.txt"))
    press(page, "Add a file")
    expect(page.locator("#files [aria-pressed=true]")).to_have_text("more.txt")
    page.keyboard.type("owl")
    press(page, "Save")
    expect(page.locator("#status")).to_have_text("Saved")
    assert ("#guest#" in part.read_text(), (part.parents[1] / "more.txt").read_text()) == (
        True,
        "owl",
    )
    part.write_text("name: Bea\n")
    expect(page.locator(".sample").first).to_have_text("Bea")


def test_a_change_on_disk_is_never_overwritten(studio, write, tmp_path):
    page = studio(path := write("origin: one\n"))
    expect(page.locator(".sample").first).to_have_text("one")
    rewrite(page, "origin: mine\n")
    path.write_text("origin: theirs\n")
    press(page, "Save")
    press(page, "Save mine as a copy")
    page.get_by_label("File name").fill(path.name)
    press(page, "Save copy")
    expect(page.locator("#save-as-error")).to_contain_text("left alone")
    page.get_by_label("File name").fill("mine")
    press(page, "Save copy")
    expect(page.locator("#file-name")).to_have_text("mine.yaml")
    assert [p.read_text() for p in (path, tmp_path / "mine.yaml")] == [
        "origin: theirs\n",
        "origin: mine\n",
    ]


def test_a_copy_of_a_work_brings_its_files(studio, tmp_path):
    page = studio()
    page.get_by_role("button", name=re.compile("^scores")).click()
    press(page, "Save a copy")
    press(page, "Save copy")
    expect(page.locator("#status")).to_have_text("Saved")
    assert narrative.load(tmp_path / "my-scores.yaml").check() == []


def test_usage_shows_what_never_comes_up(studio, write):
    page = studio(write("origin: [a, {text: b, when: x}]\n$settings: {vars: {x: false}}"))
    usage = view(page, "Usage")
    expect(usage.locator("section:not(.wear) .use")).to_have_text(["100%a", "neverb"])
    expect(usage.locator(".wear")).to_contain_text("By text 2,")
    expect(usage.locator(".wear .use")).to_have_text(["100%origin (2 options)"])


def test_the_blender_follows_its_sliders_into_the_file(studio, write):
    page = studio(write("origin: {names: {places/wales: 1, given/russian-female: 1}}\n"))
    panel = view(page, "Names")
    panel.get_by_role("slider", name="places/wales").fill("0")
    expect(panel.locator(".names li")).to_have_text([re.compile("^[А-Я]")] * 30)
    press(page, "Add to the file")
    assert "origin_2:\n  names: {given/russ" in edited(page)


def test_a_story_is_drawn_and_clicked_through(studio):
    page = studio("red-riding-hood")
    panel = view(page, "Story")
    expect(panel.get_by_alt_text("Which event enables which")).to_be_visible()
    label = panel.locator(".choice").first.inner_text()
    panel.locator(".choice").first.click()
    expect(panel.locator(".taken")).to_have_text([label])
    assert len(panel.locator(".prose").first.inner_text().split()) > 10
    press(page, "Undo")
    expect(panel.locator(".taken")).to_have_count(0)
    press(page, "States")
    expect(panel.get_by_alt_text("The states nearest the start")).to_be_visible()


def test_cards_are_laid_and_rearranged(studio):
    page = studio("tarot")
    panel = view(page, "Spread")
    page.get_by_label("Seed", exact=True).fill("1")
    expect(panel.locator(".matrix button")).to_have_count(28)
    press(page, "Clear")
    for count in range(4):
        expect(panel.locator("button.card")).to_have_count(count)
        panel.locator(".hand button").first.click()
    scenes = panel.locator(".reading .taken")
    expect(scenes).to_have_count(6)
    assert panel.locator(".reading .prose").count() >= 6
    before = scenes.all_inner_texts()
    panel.get_by_role("slider", name="Rearrange").fill("1")
    expect(scenes).not_to_have_text(before)
    assert sorted(scenes.all_inner_texts()) == sorted(before)


def test_the_front_page_turns_to_the_next_edition(studio):
    page = studio("newsroom")
    masthead = view(page, "News").frame_locator("iframe").locator("header")
    expect(masthead).to_contain_text("No. 1")
    press(page, "Next edition")
    expect(masthead).to_contain_text("No. 2")


def test_a_bots_posts_are_shown_with_their_pictures(studio, tmp_path):
    panel = view(studio("lighthouses"), "Bot")
    expect(panel.locator(".post img")).to_have_count(5)
    assert list(tmp_path.iterdir()) == []


MARKUP = "<img src=x onerror=alert(1)><b>x</b>"


@pytest.mark.parametrize("width", [1280, 360])
def test_markup_shows_as_text_in_every_view_and_fits_the_page(studio, write, width):
    write("grammar: ../grammar.yaml\nschedule: every 4h\nrecent: 0", "bots/mine.yaml")
    content = f"""
        origin: ["{MARKUP}", "{MARKUP} #lost{MARKUP}#"]
        tale: {{story: {{go: {{text: "{MARKUP}", label: "{MARKUP}", then: theEnd = true}}}}}}
        cards: {{spread: {{a: {{name: "{MARKUP}"}}, b: {{name: B}}}}, scenes: {{a/b: "{MARKUP}"}}}}
        paper: {{newsroom: {{desk: {{reports: {{one: {{text: "{MARKUP}"}}}}}}}}}}
    """
    page = studio(write(content), width=width)
    for name in ("Samples", "Usage", "Story", "Spread", "Bot"):
        expect(view(page, name)).to_contain_text(MARKUP, ignore_case=True)
        assert page.locator("img[src=x]").count() == 0
        assert page.evaluate("document.documentElement.scrollWidth") == width
    paper = view(page, "News").frame_locator("iframe").locator("main")
    expect(paper).to_contain_text(MARKUP, ignore_case=True)


def test_the_studio_has_the_servers_guards(studio, write):
    page = studio(write(INN), "--token", "sesame")
    expect(page.locator(".sample")).to_have_count(8)
    address, token = page.url.partition("#")[0], {"Authorization": "Bearer sesame"}
    assert "sesame" not in address

    def status(name, headers, /, **request):
        return httpx.post(f"{address}api/{name}", json=request, headers=headers).status_code

    assert httpx.get(address).status_code == status("gallery", {}) == 401
    assert status("gallery", {**token, "Origin": "http://evil.example"}) == 403
    assert status("gallery", {**token, "Host": "evil.example"}) == 403
    assert status("read", token, file="../other.yaml") == 404
    assert status("save_as", token, file="new", text="", name="../other") == 400
    assert status("add", token, file="./grammar.yaml", name="../other.yaml") == 400
    assert status("save_as", token, file="new", text={"../other.yaml": ""}, name="mine") == 400
