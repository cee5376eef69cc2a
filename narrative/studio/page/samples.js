// The samples, whose spans lead to their rules; and how often each option is used.
import { button, call, drawing, el, fill, meter, percent } from "./common.js";

const HINT = "Click any words to see the rule that wrote them. With the keyboard: ← → to move, ↑ for the rule around it, R to re-roll, Enter to edit.";

class Sample {
  #rerolls = [];
  #chosen = null;

  constructor(data, index, context, inspector) {
    Object.assign(this, { data, index, context, inspector });
    this.element = el("div.sample", {
      tabindex: 0,
      role: "group",
      "aria-label": `Sample ${index + 1}`,
      "data-key": `sample ${index}`,
      onkeydown: (event) => this.#press(event),
    });
    this.#paint();
  }

  #paint() {
    const { pieces, more, drawing: svg } = this.data;
    this.pieces = pieces.map(([text, span], at) =>
      el(span ? "span.made" : "span", { onclick: () => this.#choose(span, at) }, text),
    );
    const rest = more > 0 && el("i", {}, ` … and ${more.toLocaleString()} more characters`);
    if (svg) fill(this.element, drawing(svg, "A generated drawing"));
    else fill(this.element, pieces.length ? this.pieces : el("i", {}, "(nothing)"), rest);
  }

  #chain(span) {
    return span === null ? [] : [...this.#chain(this.data.spans[span].parent), span];
  }

  #choose(span, at) {
    const { editor, isHere, hold } = this.context;
    const place = this.data.spans[span];
    this.#chosen = { span, at };
    hold();
    for (const piece of document.querySelectorAll(".sample .chosen")) piece.classList.remove("chosen");
    this.data.pieces.forEach(([, owner], index) => {
      this.pieces[index].classList.toggle("chosen", this.#chain(owner).includes(span));
    });
    if (isHere(place)) editor.reveal(place);
    const crumbs = this.#chain(span).map((step) =>
      button(this.data.spans[step].symbol, () => this.#choose(step, at), { class: "crumb", "data-key": step }),
    );
    const where = editor.nameOf(place) === editor.main ? `Line ${place.line}` : `${editor.nameOf(place) ?? place.file}:${place.line}`;
    fill(
      this.inspector,
      el("div.row", {}, el("span.crumbs", {}, crumbs.slice(-5)),
        button("Re-roll", () => this.#reroll(), { class: "primary" }),
        isHere(place) && button("Edit", () => editor.goTo(place))),
      el("code", {}, el("b", {}, `${where} `), place.rule),
    );
  }

  async #reroll() {
    const { draft, seed, symbol, showFailure } = this.context;
    const { span } = this.#chosen;
    const spans = [...this.#rerolls, span];
    try {
      this.data = await call("reroll", { ...draft, seed, symbol, index: this.index, spans });
    } catch (problem) {
      return showFailure(problem);
    }
    this.#rerolls = spans;
    this.#paint();
    const at = this.data.pieces.findIndex(([, owner]) => this.#chain(owner).includes(span));
    this.#choose(at < 0 ? 0 : span, Math.max(at, 0));
  }

  #press(event) {
    if (event.ctrlKey || event.metaKey || event.altKey || !this.pieces.length) return;
    const { span = 0, at = -1 } = this.#chosen ?? {};
    const move = (to) => {
      const index = Math.max(0, Math.min(to, this.pieces.length - 1));
      this.#choose(this.data.pieces[index][1], index);
      this.pieces[index].scrollIntoView({ block: "nearest" });
    };
    const place = this.data.spans[span];
    const action = {
      ArrowRight: () => move(at + 1),
      ArrowLeft: () => move(at - 1),
      ArrowUp: () => this.#choose(place.parent ?? 0, at),
      r: () => (this.#choose(span, at), this.#reroll()),
      Enter: () => this.context.isHere(place) && this.context.editor.goTo(place),
    }[event.key === "R" ? "r" : event.key];
    if (!action) return;
    event.preventDefault();
    action();
  }
}

export const samples = {
  title: "Samples",
  symbols: (outline) => outline.symbols,
  async draw(context) {
    const { draft, seed, symbol = "origin", show } = context;
    const { samples: made, stopped } = await call("samples", { ...draft, seed, symbol, count: 8 });
    const inspector = el("div.inspector", { "aria-live": "polite" }, el("span.hint", {}, HINT));
    show(
      el("div.samples", {},
        made.map((data, index) => new Sample(data, index, context, inspector).element),
        stopped && el("p.hint", {}, `No more: ${stopped.message}.`)),
      inspector,
    );
  },
};

export const usage = {
  title: "Usage",
  symbols: (outline) => outline.symbols,
  async draw({ draft, seed, symbol = "origin", show, editor, isHere }) {
    const { samples: count, options, wear } = await call("usage", { ...draft, seed, symbol });
    const isSure = count >= 1000;
    const table = ([name, uses]) => {
      const total = uses.reduce((sum, use) => sum + use.uses, 0) || 1;
      const most = Math.max(1, ...uses.map((use) => use.uses));
      const row = (use) =>
        el(use.uses || !isSure ? "button.use" : "button.use.never", { onclick: () => isHere(use) && editor.goTo(use) },
          el("span.share", {}, use.uses ? percent(use.uses / total) : isSure ? "never" : "0%"),
          meter(use.uses / most),
          el("span.option", {}, use.text || "(nothing)"));
      const rest = uses.length > 40 && el("p.hint", {}, `and ${uses.length - 40} more`);
      const shown = uses.length > 40 ? uses.toSorted((a, b) => a.uses - b.uses).slice(0, 40) : uses;
      return el("section", {}, el("h3", {}, name), shown.map(row), rest);
    };
    const groups = [...Map.groupBy(options, (use) => use.symbol)];
    const unused = options.filter((use) => !use.uses).length;
    const blamed = (row) =>
      el("button.use", { onclick: () => isHere(row) && editor.goTo(row) },
        el("span.share", {}, percent(row.share)),
        meter(row.share / wear.symbols[0].share),
        el("span.option", {}, row.symbol + (row.options ? ` (${row.options} option${row.options > 1 ? "s" : ""})` : "")));
    show(
      wear && el("section.wear", {}, el("h3", {}, "Wear"),
        el("p.hint", {}, wear.half_seen
          ? `By text ${wear.half_seen}, a reader has met half of each text already. Add to these first.`
          : `After ${wear.read.toLocaleString()} texts, most of each is still new to a reader.`),
        wear.symbols.map(blamed)),
      el("p.hint", {}, `How often each option came up in ${count.toLocaleString()} texts. ` +
        (isSure ? `Never used: ${unused}.` : "This grammar is slow, so for a larger sample run narrative stats.")),
      groups.filter(([, uses]) => uses.length > 1 || !uses[0].uses).map(table),
    );
  },
};
