"""Gets a post's pictures: downloads them within limits, and draws SVG as PNG."""

import ipaddress
import re
import socket
import sys
import time
from base64 import b64encode
from collections.abc import Collection
from html.entities import name2codepoint
from pathlib import Path
from typing import Any
from xml.etree import ElementTree

import httpx

from narrative.bot.post import Media, Unavailable, Unfit
from narrative.bot.web import new_client

MOST_BYTES = 8_000_000
MOST_SECONDS = 20.0
_MOST_REDIRECTS = 5
_LARGEST_SIDE = 2_000
_SVG = "http://www.w3.org/2000/svg"
_SIGNATURES = {
    rb"\x89PNG": "image/png",
    rb"\xff\xd8\xff": "image/jpeg",
    rb"GIF8": "image/gif",
    rb"RIFF....WEBP": "image/webp",
    rb"....ftyp": "video/mp4",
    rb"\x1aE\xdf\xa3": "video/webm",
}


def load_media(media: Media, allowed_hosts: Collection[str]) -> None:
    if media.kind == "svg":
        media.data = _drawn(media.source, allowed_hosts)
    else:
        media.data = download(media.source, allowed_hosts)
    media.type = _type_of(media.data, media.source)


def _type_of(data: bytes, source: str) -> str:
    for signature, name in _SIGNATURES.items():
        if re.match(signature, data, re.DOTALL):
            return name
    raise Unfit(f"{source[:100]} is not a picture or a video")


def is_public(address: str) -> bool:
    found = ipaddress.ip_address(address.partition("%")[0])
    if isinstance(found, ipaddress.IPv6Address):  # These carry an IPv4 address inside.
        is_translated = found in ipaddress.ip_network("64:ff9b::/96")
        inner = ipaddress.IPv4Address(int(found) & 0xFFFFFFFF) if is_translated else None
        found = found.ipv4_mapped or found.sixtofour or inner or found
    return found.is_global and not found.is_multicast


def _checked_address(url: httpx.URL, allowed_hosts: Collection[str]) -> str:
    if url.scheme not in ("http", "https") or not url.host:
        raise Unfit(f"'{url}' is not a web address")
    found = socket.getaddrinfo(url.raw_host.decode(), url.port, type=socket.SOCK_STREAM)
    addresses = [str(entry[4][0]) for entry in sorted(found, key=lambda entry: entry[0])]
    if url.host not in allowed_hosts and not all(map(is_public, addresses)):
        raise Unfit(f"{url.host} is not a public address; to use it, list it under 'allow_hosts'")
    return addresses[0]


def download(address: str, allowed_hosts: Collection[str]) -> bytes:
    """Connects to the very address that was checked, at every redirect, so a name cannot shift."""
    deadline = time.monotonic() + MOST_SECONDS
    try:
        url = httpx.URL(address)
        for _ in range(_MOST_REDIRECTS + 1):
            pinned = url.copy_with(host=_checked_address(url, allowed_hosts))
            headers = {"Host": url.netloc.decode(), "Accept-Encoding": "identity"}
            with (
                new_client(max(deadline - time.monotonic(), 0.01), use_proxy=False) as client,
                client.stream(
                    "GET",
                    pinned,
                    headers=headers,
                    extensions={"sni_hostname": url.raw_host.decode()},
                ) as reply,
            ):
                if not reply.has_redirect_location:
                    return _body(reply, address, deadline)
                url = url.join(reply.headers["location"])
    except (httpx.HTTPError, httpx.InvalidURL, OSError, UnicodeError) as error:
        raise Unavailable(f"{address} could not be fetched ({type(error).__name__})") from None
    raise Unfit(f"{address} redirects too many times")


def _body(reply: httpx.Response, address: str, deadline: float) -> bytes:
    if reply.status_code != 200:
        raise Unavailable(f"{address} answered {reply.status_code}")
    data = bytearray()
    for chunk in reply.iter_raw():
        data += chunk
        if len(data) > MOST_BYTES:
            raise Unfit(f"{address} is over {MOST_BYTES:,} bytes")
        if time.monotonic() > deadline:
            raise Unavailable(f"{address} took over {MOST_SECONDS:g} seconds")
    return bytes(data)


def _drawn(source: str, allowed_hosts: Collection[str]) -> bytes:
    import resvg_py

    if "<!ENTITY" in source:
        raise Unfit("its SVG declares entities")
    # Browsers, which older hosts drew with, forgive a bare & and a missing namespace.
    source = re.sub(r"&(?!#?\w+;)", "&amp;", source)
    source = re.sub(
        r"&(\w+);",
        lambda m: f"&#{name2codepoint[m[1]]};" if m[1] in name2codepoint else m[0],
        source,
    )
    for name, space in (("xmlns", _SVG), ("xmlns:xlink", "http://www.w3.org/1999/xlink")):
        if not re.search(rf"<svg[^>]*\s{name}\s*=", source):
            source = source.replace("<svg", f'<svg {name}="{space}"', 1)
    try:
        root = ElementTree.fromstring(source)
        for element in root.iter():
            _make_safe(element, allowed_hosts)
        text = ElementTree.tostring(root, encoding="unicode")
        return bytes(
            resvg_py.svg_to_bytes(svg_string=text, dpi=96, **_size_limit(root), **_fonts(root))
        )
    except (ElementTree.ParseError, ValueError) as error:
        raise Unfit(f"its SVG cannot be drawn: {error}") from None


def _make_safe(element: ElementTree.Element, allowed_hosts: Collection[str]) -> None:
    """The renderer would read any local file that an href names."""
    if element.tag.endswith("}foreignObject"):
        raise Unfit("its SVG uses foreignObject, which cannot be drawn; use <text> instead")
    for key, value in list(element.attrib.items()):
        if not key.endswith("href") or re.match(r"#|data:image/(png|jpeg|gif|webp);base64,", value):
            continue
        del element.attrib[key]
        if element.tag.endswith("}image"):
            if not value.startswith(("http://", "https://")):
                raise Unfit("a picture in its SVG is neither a web address nor PNG or JPEG data")
            data = download(value, allowed_hosts)
            element.set(key, f"data:{_type_of(data, value)};base64,{b64encode(data).decode()}")


def _size_limit(root: ElementTree.Element) -> dict[str, Any]:
    box = [*re.split(r"[\s,]+", root.get("viewBox", "").strip())[2:4], "", ""]
    sizes = []
    for given, boxed in zip((root.get("width", ""), root.get("height", "")), box, strict=False):
        match = re.fullmatch(r"([\d.e+]+)(px|pt|mm|cm|in)?", given) or re.fullmatch(
            r"([\d.e+]+)()", boxed
        )
        scale = {"pt": 4 / 3, "mm": 3.78, "cm": 37.8, "in": 96}.get(match[2], 1) if match else 1
        sizes.append(float(match[1]) * scale if match else 0)
    if all(sizes) and max(sizes) <= _LARGEST_SIDE:
        return {}
    return {"width": _LARGEST_SIDE, "height": _LARGEST_SIDE}


def _fonts(root: ElementTree.Element) -> dict[str, Any]:
    """The renderer draws no text at all in a font that it lacks, so it is told of one it has."""
    if not any(element.tag.endswith("}text") for element in root.iter()):
        return {"skip_system_fonts": True}
    if sys.platform in ("win32", "darwin"):
        return {}
    if not any(Path("/usr/share/fonts").rglob("DejaVuSans.ttf")):
        raise Unfit("its SVG has text, which needs the DejaVu fonts (fonts-dejavu-core)")
    generic = dict.fromkeys(
        ("font_family", "sans_serif_family", "cursive_family", "fantasy_family"), "DejaVu Sans"
    )
    return {**generic, "serif_family": "DejaVu Serif", "monospace_family": "DejaVu Sans Mono"}
