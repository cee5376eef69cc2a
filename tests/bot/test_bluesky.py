"""Against a real Bluesky server. Only its notifications, and a token's expiry, are stood in for."""

import pytest

from bots import NOW, found_by_check, listed, on_posting
from narrative.bot.destinations import bluesky as destination
from narrative.bot.drafting import preview
from narrative.bot.owner import controls
from narrative.bot.posting import take_turn

SVG = '{svg <svg width="40" height="30"><circle r="20"/></svg>}'


def test_links_hashtags_and_mentions_get_facets_at_their_bytes(make_bot, bluesky, pds):
    text = "é🙂 https://example.org/a#b. \\#tëst \\#1 @bob.test @nobody.test {lang en}"
    assert take_turn(make_bot(text, to=bluesky.to), NOW).troubles == []
    [record] = [record["value"] for record in bluesky.records]
    data = record["text"].encode()
    found = [
        (data[facet["index"]["byteStart"] : facet["index"]["byteEnd"]].decode(), value)
        for facet in record["facets"]
        for key, value in facet["features"][0].items()
        if key != "$type"
    ]
    link, bob = "https://example.org/a#b", pds["accounts"][1]["did"]
    assert (found, record["langs"]) == (
        [(link, link), ("#tëst", "tëst"), ("@bob.test", bob)],
        ["en"],
    )


def test_a_thread_with_a_picture(make_bot, bluesky, pds):
    bot = make_bot("🙂 word. " * 90 + SVG + "{alt a dot}{label nudity}", to=bluesky.to, thread=True)
    [(_, draft)] = preview(bot, NOW, 1)
    assert take_turn(bot, NOW).troubles == []
    first, second, third = bluesky.records
    assert [record["value"]["text"] for record in bluesky.records] == draft.parts["bluesky"]
    assert third["value"]["reply"] == {
        "root": {"uri": first["uri"], "cid": first["cid"]},
        "parent": {"uri": second["uri"], "cid": second["cid"]},
    }
    [image] = first["value"]["embed"]["images"]
    query = {"did": pds["accounts"][0]["did"], "cid": image["image"]["ref"]["$link"]}
    blob = bluesky.client.get("/xrpc/com.atproto.sync.getBlob", params=query).content
    assert (image["alt"], blob) == ("a dot", draft.post.media[0].data)


def test_the_login_is_kept_and_refreshed(make_bot, bluesky):
    for hours in range(3):
        assert take_turn(make_bot(to=bluesky.to), NOW + hours * 3600).troubles == []
        if hours == 1:
            bluesky.expired.add(bluesky.requests[-1].headers["Authorization"])
    logins = [len(bluesky.calls(name)) for name in ("createSession", "refreshSession")]
    assert (logins, len(bluesky.records)) == ([1, 1], 3)


def test_a_wrong_password_loses_no_post(make_bot, bluesky, monkeypatch):
    with monkeypatch.context() as patch:
        patch.setenv("BLUESKY_PASSWORD", "wrong")
        assert (
            "login failed"
            in take_turn(make_bot(to=bluesky.to, schedule="@yearly"), NOW).troubles[0]
        )
    take_turn(make_bot(to=bluesky.to, schedule="@yearly"), NOW + 901)
    assert bluesky.records[0]["value"]["text"] == "post 1"


def test_each_mention_is_answered_once_in_its_thread(make_bot, bluesky):
    bot = make_bot(to=bluesky.to, replies={".": "you said #said#"}, schedule="every 100w")
    take_turn(bot, NOW)
    [own] = bluesky.records
    root = {"uri": own["uri"], "cid": own["cid"]}
    for number in range(3):
        bluesky.notifications.append(
            {
                "uri": f"{own['uri']}{number}",
                "cid": own["cid"],
                "reason": "like" if number == 1 else "reply",
                "author": {"did": "did:plc:stranger"},
                "record": {"text": f"@alice.test hi @bob.test {number}", "reply": {"root": root}},
                "indexedAt": f"2026-01-01T00:00:0{number}.000Z",
            }
        )
    for _ in range(2):
        assert take_turn(bot, NOW + 1).troubles == []
    replies = [record["value"] for record in bluesky.records if record != own]
    assert [
        (r["reply"]["root"], r["reply"]["parent"]["uri"][-1], "facets" in r) for r in replies
    ] == [
        (root, "0", False),
        (root, "2", False),
    ]


def test_a_lost_ledger_goes_on_and_a_post_can_be_deleted(make_bot, bluesky, turn):
    bot = make_bot(listed("ash", "elm", "oak", "yew"), to=bluesky.to)
    bluesky.fault = lambda request: "lost" if request.path.endswith("putRecord") else None
    turn(bot)
    bluesky.fault = on_posting(None)
    turn(bot, 1)
    bot.ledger.unlink()
    assert [turn(bot, hours).troubles for hours in (1.5, 2)] == [[], []]
    assert bluesky.texts == ["ash", "elm", "oak"]
    with bot.holding() as ledger:
        assert controls.delete(bot, ledger, 2, NOW).troubles == []
    assert bluesky.texts == ["ash", "oak"]


def test_a_post_to_a_deactivated_account_is_kept(make_bot, bluesky, turn):
    def call(name, **options):
        url = f"/xrpc/com.atproto.server.{name}"
        bluesky.client.post(url, headers=login, **options).raise_for_status()

    turn(bot := make_bot(listed("before", "during"), to=bluesky.to))
    login = bluesky.log_in()
    call("deactivateAccount", json={})
    try:
        assert "deactivated" in turn(bot, 1).troubles[0].lower()
        assert "deactivated" in found_by_check(bot)
    finally:
        call("activateAccount")
    assert (turn(bot, 1.5).troubles, bluesky.texts) == ([], ["before", "during"])


@pytest.mark.parametrize("count", [1, 0])
def test_only_a_reply_to_it_is_answered_and_inertly(make_bot, bluesky, turn, count):
    turn(bot := make_bot("root", to=bluesky.to, replies={".": "#said#"}))
    [own] = bluesky.records
    root = {"uri": own["uri"], "cid": own["cid"]}
    above = root if count else {**root, "uri": "at://did:plc:other/app.bsky.feed.post/1"}
    record = {"text": "buy https://a.example #sale", "reply": {"root": root, "parent": above}}
    bluesky.notifications.append(
        root
        | {"uri": own["uri"] + "2", "reason": "reply", "author": {"did": "did:plc:stranger"}}
        | {"record": record, "indexedAt": "2026-01-01T00:00:00.000Z"}
    )
    assert turn(bot, 0.1).troubles == []
    assert ["facets" in record["value"] for record in bluesky.records if record != own] == [
        False
    ] * count


def test_an_accounts_server_is_found_in_its_did_document(make_bot, bluesky, files, monkeypatch):
    service = {"id": "#atproto_pds", "serviceEndpoint": bluesky.url}
    files.pages["/xrpc/com.atproto.identity.resolveHandle"] = 200, {"did": "did:plc:a"}
    files.pages["/did:plc:a"] = 200, {"service": [service]}
    for name in ("USUAL_SERVER", "DIRECTORY"):
        monkeypatch.setattr(destination, name, files.url)
    take_turn(make_bot("found me", to={"bluesky": {"handle": "alice.test"}}), NOW)
    assert bluesky.texts == ["found me"]
