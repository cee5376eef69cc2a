// The newspaper's front page, and a bot's next posts.
import { button, call, el, empty } from "./common.js";

const EXAMPLE = `paper:
  title: The Fen Courier
  newsroom:
    weather:
      reports:
        flood: {headline: Flood, text: The river is in the church.}`;
let number = 1;

export const news = {
  title: "News",
  symbols: (outline) => outline.newsrooms,
  reset: () => (number = 1),
  forget: () => (number = 1),
  async draw({ draft, seed, symbol, show, redraw }) {
    if (!symbol) return show(empty("This file has no newsroom yet. One starts like this:", EXAMPLE));
    const { html } = await call("front_page", { ...draft, seed, symbol, count: number });
    const turn = (step) => () => {
      number = Math.min(Math.max(number + step, 1), 100);
      redraw();
    };
    show(
      el("div.row", {},
        button("Previous edition", turn(-1), { disabled: number === 1 }),
        button("Next edition", turn(1), { disabled: number === 100 })),
      el("iframe.paper", { sandbox: "", title: "Front page", srcdoc: html }),
    );
  },
};

function picture({ png, alt, address }) {
  if (!png) return el("p.hint", {}, `Picture, fetched when it is posted: ${address}`);
  return el("img.drawing", { alt, src: `data:image/png;base64,${png}` });
}

export const bot = {
  title: "Bot",
  hasNoSeed: true,
  symbols: () => [],
  async draw({ draft, show }) {
    const { bot: name, to, posts } = await call("posts", draft);
    if (!name) {
      const message = "No bot near this file posts from it. Save the file, make a bot beside it, and come back:";
      return show(empty(message, "narrative bot new my-bot --grammar my-file.yaml"));
    }
    const post = ({ time, parts, warning, media }) =>
      el("article.post", {},
        el("p.taken", {}, time, parts.length > 1 && ` · a thread of ${parts.length}`),
        warning && el("p.hint", {}, `Content warning: ${warning}`),
        parts.map((text) => el("p.prose", {}, text)),
        media.map(picture));
    show(el("p.hint", {}, `What ${name} will post next, to ${to.join(" and ")}. Nothing is sent from here.`), posts.map(post));
  },
};
