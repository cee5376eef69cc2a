// A name blender: sliders for the parts of each source, and the YAML that gives the same blend.
import { button, call, el, fill, oneAtATime, slider } from "./common.js";

const USUAL = { names: { "places/england": 3, "places/catalonia": 2 } };
let corpora, blend, source;

function yaml(name) {
  const text = (value) => (/^[\w./-]+$/.test(value) ? value : JSON.stringify(value));
  const parts = Object.entries(blend.names).filter(([, share]) => share);
  const options = Object.entries(blend).filter(([key]) => key !== "names");
  return [
    `${name}:`,
    `  names: {${parts.map(([list, share]) => `${text(list)}: ${share}`).join(", ")}}`,
    ...options.map(([key, value]) => `  ${key}: ${typeof value === "object" ? JSON.stringify(value) : text(value)}`),
  ].join("\n");
}

export const names = {
  title: "Names",
  symbols: (outline) => Object.keys(outline.blends),
  forget: () => (source = null),
  async draw({ draft, seed, symbol, outline, editor, show, redraw }) {
    corpora ??= (await call("corpora")).corpora;
    const written = JSON.stringify(outline.blends[symbol] ?? USUAL);
    if (written !== source) [source, blend] = [written, JSON.parse(written)];
    let fresh = symbol ?? "name";
    for (let number = 2; outline.symbols.includes(fresh); number++) fresh = `${symbol ?? "name"}_${number}`;

    const [list, code] = [el("ul.names", { "aria-label": "Names" }), el("pre")];
    const update = oneAtATime(async () => {
      code.textContent = yaml(fresh);
      try {
        fill(list, (await call("names", { ...draft, seed, blend })).names.map((name) => el("li", {}, name)));
      } catch (problem) {
        fill(list, el("li.hint", {}, `${problem.message}. ${problem.fix}`));
      }
    });
    const parts = Object.entries(blend.names).map(([name, share]) =>
      slider(name, share, { min: 0, max: Math.max(10, share), step: share % 1 ? "any" : 1 }, (value) => {
        blend.names[name] = value;
        update();
      }),
    );
    const ends = String(blend.length ?? "4..14").split("..").map(Number);
    ends[1] ??= ends[0];
    const lengths = ["Shortest", "Longest"].map((label, end) =>
      slider(label, ends[end], { min: 2, max: Math.max(20, ends[1]) }, (value) => {
        ends[end] = value;
        blend.length = `${Math.min(...ends)}..${Math.max(...ends)}`;
        update();
      }),
    );
    const order = slider("Likeness", blend.order ?? 3, { min: 1, max: 6 }, (value) => {
      blend.order = value;
      update();
    });
    const unused = corpora.filter((name) => !(name in blend.names));
    const more = el("select", { "aria-label": "Source to add" }, unused.map((name) => el("option", {}, name)));
    const add = button("Add source", () => {
      blend.names[more.value] = 2;
      redraw();
    });
    await update();
    show(
      el("div.controls", {}, parts, el("div.row", {}, more, add)),
      el("div.controls", {}, lengths, order),
      list,
      el("div.snippet", {}, code, !/^\s*\{/.test(editor.textOf(editor.main)) && button("Add to the file", () => editor.append(`\n${code.textContent}\n`))),
    );
  },
};
