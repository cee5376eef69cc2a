"""An edition as data, and as text, Markdown, JSON or a front page. Text stays text in each."""

import json
import re
from html import escape
from typing import Any, NamedTuple


class Article(NamedTuple):
    """A report as it was written. `about` holds each role's fields as the report left them."""

    desk: str
    report: str
    headline: str
    text: str
    score: float
    about: dict[str, dict[str, Any]]
    follows: str | None
    opens: str | None


class Edition(NamedTuple):
    """One issue of a newspaper. The lead story is the first of `articles`."""

    text: str
    title: str
    motto: str
    number: int
    articles: list[Article]

    def as_json(self) -> str:
        articles = [article._asdict() for article in self.articles]
        return json.dumps({**self._asdict(), "articles": articles})

    def as_markdown(self) -> str:
        parts = [f"# {_markdown(self.title)}", f"*{_markdown(self.dateline)}*"]
        for article in self.articles:
            parts += [
                f"## {_markdown(article.headline or article.desk.title())}",
                _markdown(article.text),
            ]
        return "\n\n".join(parts)

    def as_html(self) -> str:
        lead, *others = [
            f'<article><p class="desk">{escape(article.desk)}</p>'
            + (f"<h2>{escape(article.headline)}</h2>" if article.headline else "")
            + f"<p>{escape(article.text)}</p></article>"
            for article in self.articles
        ] or [""]
        return (
            '<!doctype html>\n<html lang="en"><head><meta charset="utf-8">\n'
            '<meta name="viewport" content="width=device-width, initial-scale=1">\n'
            f"<title>{escape(self.title)}</title>\n<style>{_STYLE}</style></head>\n<body>\n"
            f"<header><h1>{escape(self.title)}</h1>\n"
            f"<p><span>No. {self.number}</span><span>{escape(self.motto)}</span></p></header>\n"
            f'<main>\n{lead}\n<div class="columns">\n'
            + "\n".join(others)
            + "\n</div></main>\n</body></html>"
        )

    @property
    def dateline(self) -> str:
        return f"No. {self.number}" + (f" · {self.motto}" if self.motto else "")


def as_text(edition: Edition) -> str:
    articles = ["\n".join(filter(None, (a.headline.upper(), a.text))) for a in edition.articles]
    return "\n\n".join([f"{edition.title.upper()}\n{edition.dateline}", *articles])


def _markdown(text: str) -> str:
    text = re.sub(r"[\\`*_\[\]<>#|~&$]", r"\\\g<0>", " ".join(text.split()))
    return re.sub(r"^(\d*)([-+=.)])", r"\1\\\2", text)


_STYLE = """
body{max-width:62rem;margin:0 auto;padding:1.5rem;background:#f6f1e4;color:#1d1a16;
font:1.05rem/1.45 Georgia,"Times New Roman",serif;overflow-wrap:break-word}
h1{margin:0 0 .4rem;font-size:clamp(2.2rem,8vw,4.6rem);line-height:1.05;text-align:center}
header p{display:flex;justify-content:space-between;gap:1rem;margin:0;padding:.3rem 0;
border-top:4px double;border-bottom:1px solid;font-size:.85rem;font-variant:small-caps}
header span:first-child{white-space:nowrap}
h2{margin:0 0 .4rem;font-size:1.35rem;line-height:1.15}
article p{margin:0}
article .desk{margin-bottom:.2rem;color:#7a2618;font-size:.72rem;letter-spacing:.14em;
text-transform:uppercase}
main>article{padding:1.3rem 0;border-bottom:3px solid;text-align:center}
main>article h2{font-size:clamp(1.7rem,5vw,3.1rem);text-transform:uppercase}
main>article p:last-child{max-width:44rem;margin:auto;font-size:1.3rem}
.columns{columns:16rem;column-gap:2rem;column-rule:1px solid #999;padding-top:1rem}
.columns article{break-inside:avoid;padding-bottom:1.3rem}
"""
