"""Loopback servers that enforce the platforms' documented rules, and fail on request."""

import html
import json
import re
import threading
import time
from datetime import UTC, datetime
from email.parser import BytesParser
from email.policy import HTTP
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from itertools import islice
from typing import NamedTuple
from urllib.parse import parse_qsl, urlsplit

import httpx
import regex

TOKEN, HOOK = "token-0f-secrets", "hook-0f-secrets"


class Request(NamedTuple):
    method: str
    path: str
    query: dict
    headers: object
    body: bytes

    def form(self):
        head = f"Content-Type: {self.headers['Content-Type']}\r\n\r\n".encode()
        parts = BytesParser(policy=HTTP).parsebytes(head + self.body).iter_parts()
        return {
            p.get_param("name", header="content-disposition"): p.get_payload(decode=True)
            for p in parts
        }


class Server:
    """`fault` may name, for a request, a status, "page", "timeout", or "lost" or "late 502", which
    come after the request has had its effect."""

    clock = staticmethod(time.time)

    def __init__(self):
        self.requests, self.fault, self.lock = [], lambda request: None, threading.Lock()
        outer = self

        class Handler(BaseHTTPRequestHandler):
            def serve(self):
                url, size = urlsplit(self.path), int(self.headers.get("Content-Length", 0))
                body = self.rfile.read(size)
                if len(body) == size:
                    outer.serve(
                        Request(
                            self.command, url.path, dict(parse_qsl(url.query)), self.headers, body
                        ),
                        self,
                    )

            do_GET = do_POST = do_DELETE = serve

            def log_message(self, *_):
                pass

        self.http = ThreadingHTTPServer(("127.0.0.1", 0), Handler)
        self.http.handle_error = lambda *_: None
        self.url = f"http://127.0.0.1:{self.http.server_port}"
        threading.Thread(target=self.http.serve_forever, args=(0.02,), daemon=True).start()

    def close(self):
        self.http.shutdown()
        self.http.server_close()

    def serve(self, request, handler):
        with self.lock:
            self.requests.append(request)
            fault = self.fault(request)
            if fault in (None, "lost") or fault.startswith("late"):
                status, body, *headers = self.answer(request)
        if fault == "timeout":
            time.sleep(1.3)
        if fault in ("timeout", "lost"):
            return
        if fault == "page":
            status, body, headers = 502, f"<h1>No route to {request.path}</h1>".encode(), []
        elif fault:
            reset = datetime.fromtimestamp(time.time() + 200, UTC).isoformat()
            status, body = int(fault[-3:]), {"error": "fault", "retry_after": 200}
            headers = [{"X-RateLimit-Reset": reset}]
        data = body if isinstance(body, bytes) else json.dumps(body).encode()
        handler.send_response(status)
        for name, value in {"Content-Length": len(data), **dict(*headers)}.items():
            handler.send_header(name, value)
        handler.end_headers()
        handler.wfile.write(data)


class Mastodon(Server):
    """`software` may also be "gotosocial", "pleroma" or "akkoma"."""

    def __init__(self):
        super().__init__()
        self.limit, self.statuses, self.media, self.notifications = 500, [], {}, []
        self.software, self.scopes, self.token = "mastodon", ["read", "write"], TOKEN
        self.keys, self.keeps_keys, self.forbidden, self.deleted = {}, True, set(), []

    @property
    def texts(self):
        return [status["status"] for status in self.statuses]

    def mention(self, account, text, visibility="public"):
        number = str(1000 + len(self.notifications))
        content = f'<p><span class="h-card"><a>@<span>bot</span></a></span> {html.escape(text)}</p>'
        status = {"id": f"m{number}", "content": content, "visibility": visibility}
        self.notifications.append(
            {"id": number, "type": "mention", "account": {"acct": account}, "status": status}
        )
        return status["id"]

    def instance(self, path):
        if self.software == "akkoma":
            old = {"max_toot_chars": self.limit, "version": "2.7.2 (compatible; Akkoma 3.13)"}
            return (200, old) if "v1" in path else (404, {})
        per_link = {"mastodon": 23, "gotosocial": 25, "pleroma": 0}[self.software]
        limits = {"max_characters": self.limit, "characters_reserved_per_url": per_link}
        version = "0.19.1+git-1a2b3c" if self.software == "gotosocial" else "4.3.0"
        return 200, {"configuration": {"statuses": limits}, "version": version}

    def answer(self, request):
        path, query = request.path, request.query
        if path.endswith("/instance"):
            return self.instance(path)
        if request.headers["Authorization"] != f"Bearer {self.token}":
            return 401, {"error": f"bad token in {request.headers['Authorization']}"}
        if path == "/api/v1/apps/verify_credentials":
            return 200, {"scopes": self.scopes}
        verb = "read" if request.method == "GET" and "/media" not in path else "write"
        noun = re.findall("accounts|statuses|media|notifications", path)[-1]
        if not {verb, f"{verb}:{noun}"} & {*self.scopes}:
            return 403, {"error": "This action is outside the authorized scopes"}
        if path.endswith("verify_credentials"):
            return 200, {"id": "1", "acct": "bot"}
        if path == "/api/v1/accounts/1/statuses":
            older = (s for s in self.statuses[::-1] if int(s["id"]) < int(query.get("max_id", 1e9)))
            return 200, list(islice(older, 40))
        if path == "/api/v1/notifications":
            newer = [n for n in self.notifications if int(n["id"]) > int(query.get("min_id", 0))]
            return 200, (newer[:40] if "min_id" in query else newer[-40:])[::-1]
        if path == "/api/v2/media":
            self.media[number := str(len(self.media))] = {**request.form(), "polls": 0}
            return 202, {"id": number}
        if path.startswith("/api/v1/media/"):
            (media := self.media[path.rpartition("/")[2]])["polls"] += 1
            return 200 if media["polls"] > 1 else 206, {}
        if request.method == "DELETE":
            found = [s for s in self.statuses if path.endswith(f"/{s['id']}")]
            self.statuses = [s for s in self.statuses if s not in found]
            self.deleted += found
            return 200 if found else 404, {}
        return self.once(request.headers["Idempotency-Key"], json.loads(request.body))

    def once(self, key, status):
        hours = {"mastodon": 1, "gotosocial": 0}.get(self.software, 6) * self.keeps_keys
        until, answer = self.keys.get(key, (0, None))
        if self.clock() < until:
            return (500, {}) if self.software == "mastodon" else answer
        answer = self.create(status)
        if answer[0] == 200 or self.software != "mastodon":
            self.keys[key] = self.clock() + hours * 3600, answer
        return answer

    def create(self, status):
        text, warning = status["status"], status["spoiler_text"]
        shown = re.sub(r"(@\w+)@[\w.]+", r"\1", text)
        length = len(warning + text)
        if self.software == "mastodon":
            length = len(regex.findall(r"\X", warning + re.sub(r"https?://\S+", "x" * 23, shown)))
        is_ready = all(self.media[number]["polls"] > 1 for number in status["media_ids"])
        if length > self.limit or len(status["media_ids"]) > 4 or not is_ready:
            return 422, {"error": "Validation failed"}
        if status.get("in_reply_to_id") in self.forbidden:
            return 403, {"error": "Forbidden: you do not have permission to reply to this status"}
        if "poison" in text:
            return 500, {}
        if not text:
            shown, status["spoiler_text"] = warning, ""
        content = html.escape(shown).replace("\n", "<br />")
        if self.software == "gotosocial" and status.get("content_type") != "text/plain":
            content = re.sub(r"\*(.+?)\*", r"<em>\1</em>", content)
        status |= {
            "id": str(len(self.statuses) + len(self.deleted) + 1),
            "created_at": datetime.fromtimestamp(self.clock(), UTC).isoformat(),
            "content": f"<p>{content}</p>",
            "media_attachments": [
                {"id": number, "description": self.media[number]["description"].decode()}
                for number in status["media_ids"]
            ],
        }
        self.statuses.append(status)
        return 200, status


class Discord(Server):
    def __init__(self):
        super().__init__()
        self.messages, self.deleted, self.is_gone, self.is_forum = [], [], False, False

    @property
    def texts(self):
        return [message["content"] for message in self.messages]

    def answer(self, request):
        if not re.fullmatch(r"DiscordBot \(\S+, \S+\)", request.headers["User-Agent"]):
            return 403, b"blocked"
        if self.is_gone or HOOK not in request.path:
            return 404, {"message": f"Unknown Webhook {request.path}", "code": 10015}
        if request.method == "GET":
            return 200, {"name": "hook"}
        if request.method == "DELETE":
            found = [m for m in self.messages if request.path.endswith(f"/messages/{m['id']}")]
            self.messages = [m for m in self.messages if m not in found]
            self.deleted += found
            return (204, b"") if found else (404, {"code": 10008})
        has_files = "multipart" in request.headers["Content-Type"]
        message = json.loads(request.form()["payload_json"] if has_files else request.body)
        message |= {"id": str(len(self.messages) + len(self.deleted) + 1), "time": self.clock()}
        message["channel_id"] = request.query.get("thread_id", message["id"])
        if self.is_forum and not ("thread_name" in message or "thread_id" in request.query):
            return 400, {"code": 220001}
        if not (message["content"] or has_files):
            return 400, {"code": 50006}
        if len(message["content"]) > 2000 or message["allowed_mentions"] != {"parse": []}:
            return 400, {}
        self.messages.append(message)
        return (200, message) if request.query.get("wait") else (204, b"")


class Bluesky(Server):
    """Passes requests on to the real server, which has no notifications of its own."""

    def __init__(self, pds):
        super().__init__()
        self.pds, self.notifications, self.expired = pds, [], set()
        self.client = httpx.Client(base_url=pds["url"], trust_env=False)
        self.empty_the_account()

    def log_in(self):
        account = {"identifier": "alice.test", "password": self.pds["accounts"][0]["password"]}
        login = self.client.post("/xrpc/com.atproto.server.createSession", json=account).json()
        return {"Authorization": f"Bearer {login['accessJwt']}"}

    def empty_the_account(self):
        """Or else a bot would take an earlier test's posts for its own."""
        place, login = {"repo": "alice.test", "collection": "app.bsky.feed.post"}, self.log_in()
        for record in self.records:
            body = place | {"rkey": record["uri"].rpartition("/")[2]}
            self.client.post("/xrpc/com.atproto.repo.deleteRecord", json=body, headers=login)

    @property
    def records(self):
        records, query = (
            [],
            {"repo": "alice.test", "collection": "app.bsky.feed.post", "limit": 100},
        )
        while page := (
            reply := self.client.get("/xrpc/com.atproto.repo.listRecords", params=query).json()
        )["records"]:
            records += page
            query["cursor"] = reply["cursor"]
        return records[::-1]

    @property
    def texts(self):
        return [record["value"]["text"] for record in self.records]

    def calls(self, name):
        return [request for request in self.requests if request.path.endswith(name)]

    def answer(self, request):
        if request.headers["Authorization"] in self.expired:
            self.expired.clear()
            return 400, {"error": "ExpiredToken"}
        if request.path.endswith("listNotifications"):
            start = int(request.query.get("cursor", 0))
            page = self.notifications[::-1][start : start + 2]
            return 200, {"notifications": page, **({"cursor": str(start + 2)} if page else {})}
        headers = {
            k: request.headers[k] for k in ("Authorization", "Content-Type") if k in request.headers
        }
        reply = self.client.request(
            request.method,
            request.path,
            params=request.query,
            headers=headers,
            content=request.body,
        )
        return reply.status_code, reply.content


class Files(Server):
    def __init__(self):
        super().__init__()
        self.pages = {}

    def answer(self, request):
        return self.pages.get(request.path, (404, b""))
