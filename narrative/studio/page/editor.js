// A plain textarea over a coloured copy of its text, so that undo, selection and input methods work.
import { byId, el } from "./common.js";

const TOKENS =
  /(?<comment>(?<=^|\s)#(?=\s|$).*|^\s*#[^#]*$)|(?<key>(?<=^[\s-]*|[{,]\s*)[\w$./-]+(?=:(?:\s|$)))|\\.|(?<tag>#(?:\[[^\]]*\])*(?:\((?:"[^"]*"|[^"#])*?\)(?:\.[^#"]*)?|[^#\s"][^#"]*)#)|(?<save>\[\w+:)/g;

function coloured(text) {
  const line = el("div.line");
  let at = 0;
  for (const match of text.length > 3000 ? [] : text.matchAll(TOKENS)) {
    const kind = Object.keys(match.groups).find((name) => match.groups[name]);
    if (!kind) continue;
    line.append(text.slice(at, match.index), el(`span.${kind}`, {}, match[0]));
    at = match.index + match[0].length;
  }
  line.append(text.slice(at));
  return line;
}

export class Editor {
  area = byId("text");
  #lines = byId("lines");
  #shown = [];

  constructor(changed) {
    this.area.addEventListener("input", () => {
      this.#paint();
      const caret = this.text.slice(0, this.area.selectionEnd).split("\n").length;
      this.#lines.children[caret - 1].scrollIntoView({ block: "nearest" });
      changed();
    });
    this.area.addEventListener("keydown", (event) => this.#keepIndent(event));
  }

  get text() {
    return this.area.value;
  }

  set text(text) {
    const { selectionStart } = this.area;
    this.area.value = text;
    this.area.setSelectionRange(selectionStart, selectionStart);
    this.#paint();
  }

  // Only the lines between the first and the last that differ are made again.
  #paint() {
    const lines = this.text.split("\n");
    const old = this.#shown;
    const most = Math.min(lines.length, old.length);
    let first = 0;
    let kept = 0;
    while (first < most && lines[first] === old[first]) first++;
    while (kept < most - first && lines.at(-1 - kept) === old.at(-1 - kept)) kept++;
    for (let count = old.length - kept - first; count > 0; count--) this.#lines.children[first].remove();
    const fresh = document.createDocumentFragment();
    for (const line of lines.slice(first, lines.length - kept)) fresh.append(coloured(line));
    this.#lines.insertBefore(fresh, this.#lines.children[first] ?? null);
    this.#shown = lines;
    this.area.scrollTop = 0;
  }

  #keepIndent(event) {
    if (event.key !== "Enter" || event.ctrlKey || event.metaKey || event.isComposing) return;
    event.preventDefault();
    const line = this.text.slice(0, this.area.selectionStart).split("\n").at(-1);
    this.#type("\n" + line.match(/^ */)[0] + (/:$/.test(line) ? "  " : ""));
  }

  // Unlike setting the value, this can be undone.
  #type(text) {
    document.execCommand("insertText", false, text);
  }

  append(text) {
    this.area.focus();
    this.area.setSelectionRange(this.text.length, this.text.length);
    this.#type(text);
    this.reveal(this.#shown.length);
  }

  mark(problems) {
    for (const line of this.#lines.querySelectorAll("[data-problem]")) delete line.dataset.problem;
    for (const severity of ["note", "warning", "error"]) {
      for (const problem of problems.filter((found) => found.severity === severity)) {
        const line = this.#lines.children[Math.min(problem.line, this.#shown.length) - 1];
        line?.setAttribute("data-problem", severity);
      }
    }
  }

  reveal(number) {
    this.#lines.querySelector(".current")?.classList.remove("current");
    const line = this.#lines.children[number - 1];
    if (!line) return;
    line.classList.add("current");
    const scroller = byId("scroller");
    const top = line.offsetTop - scroller.scrollTop;
    if (top < 0 || top + line.offsetHeight > scroller.clientHeight) {
      scroller.scrollTop = line.offsetTop - scroller.clientHeight / 3;
    }
  }

  goTo(number, column = 1) {
    const before = this.#shown.slice(0, number - 1).reduce((size, line) => size + line.length + 1, 0);
    const at = before + [...(this.#shown[number - 1] ?? "")].slice(0, column - 1).join("").length;
    this.area.setSelectionRange(at, at);
    this.area.focus({ preventScroll: true });
    this.reveal(number);
  }
}
