"""What the tests of bots share."""

import time
from xml.etree import ElementTree

from narrative.bot import media
from narrative.bot.owner.checking import bot_problems
from narrative.bot.post import Media

NOW, HOUR = time.time() // 3600 * 3600 + 1, 3600
SVG = '<svg width="40" height="30"><rect width="40" height="30" fill="red"/></svg>'
PICTURE = "{svg " + SVG + "}"
ATOM = "{http://www.w3.org/2005/Atom}"


def feed(bot):
    path = bot.folder / "public" / bot.name / "feed.xml"
    entries = ElementTree.parse(path).iter(f"{ATOM}entry") if path.exists() else ()
    return [entry.findtext(f"{ATOM}title") for entry in entries][::-1]


def png(source=SVG):
    picture = Media("svg", source)
    media.load_media(picture, ["127.0.0.1"])
    return picture.data


def listed(*texts, order="cycle"):
    return {"choose": list(texts), "order": order}


def on_posting(fault):
    """A server's fault that spares every request but the post itself."""
    return lambda r: fault if r.method == "POST" and "/media" not in r.path else None


def found_by_check(bot, severity="error"):
    return "\n".join(str(p) for p in bot_problems(bot) if p.severity == severity)
