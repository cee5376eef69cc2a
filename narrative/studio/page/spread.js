// A spread as cards to lay out, with its reading and the state of every pair.
import { button, call, el, empty, fill, meter, oneAtATime, paragraphs, percent, slider } from "./common.js";

const EXAMPLE = `reading:
  slots: 2
  spread:
    key: {name: The Key}
    road: {name: The Road}
  scenes:
    key/road: She locks the house and leaves.`;
const MARKS = { written: "●", template: "○", missing: "?", "too long": "+", "never reachable": "–" };
let laid = null;
let rearrange = null;

function matrix({ tokens, pairs }, editor) {
  const found = new Map(pairs.map(([first, second, ...rest]) => [`${first}/${second}`, rest]));
  const cell = (first, second) => {
    const [status, line] = found.get(`${first}/${second}`);
    const title = `${first}/${second}: ${status}`;
    const more = { title, "aria-label": title, "data-status": status, "data-key": title, disabled: !line };
    return el("td", {}, button(MARKS[status], () => editor.goTo({ line }), more));
  };
  const heads = tokens.slice(0, -1).map(([, name], index) => el("th", { scope: "col", title: name }, index + 1));
  const rows = tokens.map(([key, name], row) =>
    el("tr", {}, el("th", { scope: "row" }, `${name} ${row + 1}`), tokens.slice(0, row).map(([other]) => cell(other, key))),
  );
  const legend = Object.entries(MARKS).map(([status, mark]) => `${mark} ${status}`).join("  ·  ");
  return [el("div.wide", {}, el("table.matrix", {}, el("tr", {}, el("td"), heads), rows)), el("p.hint", {}, legend)];
}

export const spread = {
  title: "Spread",
  symbols: (outline) => outline.spreads,
  reset: () => (laid = null),
  forget: () => (laid = rearrange = null),
  async draw({ draft, seed, symbol, editor, show, redraw, hold }) {
    if (!symbol) return show(empty("This file has no spread yet. One starts like this:", EXAMPLE));
    const deck = await call("deck", { ...draft, symbol });
    const titles = new Map(deck.tokens);
    laid ??= (await call("reading", { ...draft, seed, symbol })).tokens;
    laid = laid.filter((token) => titles.has(token)).slice(0, deck.slots);
    const lay = (tokens) => () => {
      laid = tokens;
      hold();
      redraw();
    };

    const reading = el("div.reading");
    const read = oneAtATime(async () => {
      if (laid.length < 2) return fill(reading, el("p.hint", {}, "Lay at least two cards."));
      try {
        const answer = await call("reading", { ...draft, seed, symbol, tokens: laid, rearrange });
        const scenes = answer.scenes.map(({ tokens, text }) => [
          el("p.taken", {}, tokens.map((token) => titles.get(token)).join(" and ")),
          paragraphs(text),
        ]);
        const ending = answer.ending_text && [el("p.taken", {}, `Ending: ${answer.ending}`), paragraphs(answer.ending_text)];
        fill(reading, scenes, ending);
      } catch (problem) {
        fill(reading, el("p.hint", {}, `${problem.message}. ${problem.fix}`));
      }
    });
    const slot = (_, at) => {
      const token = laid[at];
      if (!token) return el("li.slot", {}, el("span.card.vacant", {}, at + 1));
      const name = titles.get(token);
      const earlier = at ? laid.toSpliced(at - 1, 2, token, laid[at - 1]) : laid;
      return el("li.slot", {},
        button(name, lay(laid.toSpliced(at, 1)), { class: "card", "aria-label": `Take up ${name}`, "data-key": token }),
        at > 0 && button("←", lay(earlier), { class: "nudge", "aria-label": `Move ${name} earlier`, "data-key": `move ${token}` }));
    };
    const isFull = laid.length === deck.slots;
    const inHand = deck.tokens.filter(([token]) => !laid.includes(token)).map(([token, name]) =>
      button(name, lay([...(isFull ? laid.slice(0, -1) : laid), token]), { "aria-label": `Lay ${name}`, "data-key": token }),
    );
    await read();
    show(
      el("ol.slots", { "aria-label": "Laid cards" }, Array.from({ length: deck.slots }, slot)),
      el("div.row.hand", {}, inHand, button("Clear", lay([]), { class: "quiet" })),
      el("div.controls", {}, slider("Rearrange", rearrange ?? deck.rearrange, { min: 0, max: 1, step: 0.05 }, (value) => {
        rearrange = value;
        read();
      })),
      el("details", { open: true }, el("summary", {}, "Reading"), reading),
      el("h3", {}, "Pairs"),
      matrix(deck, editor),
      deck.endings.length > 0 && el("h3", {}, "Endings"),
      deck.endings.map(([name, share]) => el("div.use", {}, el("span.share", {}, percent(share)), meter(share), el("span", {}, name))),
    );
  },
};
