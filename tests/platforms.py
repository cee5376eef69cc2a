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
    """`fault` may name, for a request, "429", "500", "timeout", or "lost" or "late 500", which
    come after the request has had its effect."""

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

            do_GET = do_POST = serve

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
            if fault in (None, "lost", "late 500"):
                status, body, *headers = self.answer(request)
        if fault == "timeout":
            time.sleep(1.3)
        if fault in ("timeout", "lost"):
            return
        if fault:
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
    def __init__(self):
        super().__init__()
        self.limit, self.statuses, self.media, self.notifications = 500, [], {}, []
        self.keys, self.keeps_keys = set(), True

    def mention(self, account, text, visibility="public"):
        number = str(1000 + len(self.notifications))
        content = f'<p><span class="h-card"><a>@<span>bot</span></a></span> {html.escape(text)}</p>'
        status = {"id": f"m{number}", "content": content, "visibility": visibility}
        self.notifications.append(
            {"id": number, "type": "mention", "account": {"acct": account}, "status": status}
        )

    def answer(self, request):
        path, query = request.path, request.query
        if path == "/api/v2/instance":
            return 200, {"configuration": {"statuses": {"max_characters": self.limit}}}
        if request.headers["Authorization"] != f"Bearer {TOKEN}":
            return 401, {"error": f"bad token in {request.headers['Authorization']}"}
        if path.endswith("verify_credentials"):
            return 200, {"id": "1", "acct": "bot"}
        if path == "/api/v1/accounts/1/statuses":
            return 200, [
                s for s in reversed(self.statuses) if int(s["id"]) < int(query.get("max_id", 10**9))
            ][:40]
        if path == "/api/v1/notifications":
            newer = [n for n in self.notifications if int(n["id"]) > int(query.get("min_id", 0))]
            return 200, (newer[:40] if "min_id" in query else newer[-40:])[::-1]
        if path == "/api/v2/media":
            self.media[number := str(len(self.media))] = {**request.form(), "polls": 0}
            return 202, {"id": number}
        if path.startswith("/api/v1/media/"):
            (media := self.media[path.rpartition("/")[2]])["polls"] += 1
            return 200 if media["polls"] > 1 else 206, {}
        return self.create(request, json.loads(request.body))

    def create(self, request, status):
        if self.keeps_keys and request.headers["Idempotency-Key"] in self.keys:
            return 500, {}
        shown = re.sub(r"(@\w+)@[\w.]+", r"\1", status["status"])
        length = len(
            regex.findall(r"\X", status["spoiler_text"] + re.sub(r"https?://\S+", "x" * 23, shown))
        )
        is_ready = all(self.media[number]["polls"] > 1 for number in status["media_ids"])
        if length > self.limit or len(status["media_ids"]) > 4 or not is_ready:
            return 422, {"error": "Validation failed"}
        self.keys.add(request.headers["Idempotency-Key"])
        status |= {"id": str(len(self.statuses) + 1), "created_at": datetime.now(UTC).isoformat()}
        status["content"] = "<p>" + html.escape(shown).replace("\n", "<br />") + "</p>"
        status["media_attachments"] = [{"id": number} for number in status["media_ids"]]
        self.statuses.append(status)
        return 200, status


class Discord(Server):
    def __init__(self):
        super().__init__()
        self.messages, self.is_gone = [], False

    def answer(self, request):
        if self.is_gone or not request.path.endswith(HOOK):
            return 404, {"message": f"Unknown Webhook {request.path}"}
        if request.method == "GET":
            return 200, {"name": "hook"}
        has_files = "multipart" in request.headers["Content-Type"]
        message = json.loads(request.form()["payload_json"] if has_files else request.body)
        if len(message["content"]) > 2000 or message["allowed_mentions"] != {"parse": []}:
            return 400, {}
        self.messages.append(message)
        return (200, {"id": str(len(self.messages))}) if request.query.get("wait") else (204, b"")


class Bluesky(Server):
    """Passes requests on to the real server, which has no notifications of its own."""

    def __init__(self, pds):
        super().__init__()
        self.pds, self.notifications, self.expired = pds, [], set()
        self.client = httpx.Client(base_url=pds["url"], trust_env=False)
        self.before = {record["uri"] for record in self.all_records()}

    def all_records(self):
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
    def records(self):
        return [record for record in self.all_records() if record["uri"] not in self.before]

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
