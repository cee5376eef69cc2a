// A story to click through, above its graph.
import { button, call, drawing, el, empty, paragraphs } from "./common.js";

const EXAMPLE = `tale:
  story:
    wake: {opening: true, then: {awake: true}, text: You wake.}
    rise: {when: awake, then: {theEnd: true}, text: You get up.}`;
let taken = [];
let states = false;
let isFitted = false;
let drawn = {};

export const story = {
  title: "Story",
  symbols: (outline) => outline.stories,
  reset: () => (taken = []),
  forget: () => (taken = []),
  async draw({ draft, seed, symbol, show, redraw, hold }) {
    if (!symbol) return show(empty("This file has no story yet. One starts like this:", EXAMPLE));
    const { turns, choices, ending } = await call("play", { ...draft, seed, symbol, taken });
    taken = taken.slice(0, turns.length - 1);
    const then = (change) => () => {
      change();
      hold();
      redraw();
    };
    const options = choices.map(({ label, event, roles }, index) =>
      button(label, then(() => taken.push({ event, roles })), { class: "choice", "data-key": `choice ${index}` }),
    );
    const game = el("section.game", {},
      el("div", { "aria-live": "polite" },
        turns.map(({ label, text }) => [label && el("p.taken", {}, label), paragraphs(text)])),
      options.length ? options : el("p.ending", {}, ending === null ? "Nothing more can happen." : "The end."),
      el("div.row", {},
        button("Undo", then(() => taken.pop()), { disabled: !taken.length }),
        button("Begin again", then(() => (taken = [])), { disabled: !taken.length })));

    const key = JSON.stringify([draft, symbol, states]);
    if (drawn.key !== key) {
      show(game, el("p.hint", {}, "Drawing the graph…"));
      const failed = (problem) => ({ failure: `There is no graph: ${problem.message}.` });
      drawn = { key, ...(await call("graph", { ...draft, symbol, states }).catch(failed)) };
    }
    const graph = drawn.svg ? drawing(drawn.svg, drawn.title) : el("p.hint", {}, drawn.failure);
    graph.onload = () => (graph.parentNode.scrollLeft = drawn.svg.match(/data-start="(\d+)/)[1] - graph.parentNode.clientWidth / 2);
    show(game, el("section", {},
      el("div.row", {},
        el("h3", {}, "Graph"),
        button("States", then(() => (states = !states)), { "aria-pressed": String(states) }),
        button("Fit", then(() => (isFitted = !isFitted)), { "aria-pressed": String(isFitted) })),
      el(isFitted ? "div.graph.fitted" : "div.graph", { tabindex: 0, role: "group", "aria-label": "Graph" }, graph)));
  },
};
