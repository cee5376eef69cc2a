// The editor: Monaco, with a tab for each file. A place is a `line` and a `column`, in a `file` or
// else in the main one.
import { button, byId, el, fill } from "./common.js";
import { LANGUAGE, teach } from "./language.js";

const isNarrow = matchMedia("(max-width: 760px)");
const isDark = matchMedia("(prefers-color-scheme: dark)");

async function loadMonaco() {
  await new Promise((onload, onerror) => document.head.append(Object.assign(el("script", { src: "vs/loader.js" }), { onload, onerror })));
  globalThis.require.config({ paths: { vs: new URL("vs", location.href).href } });
  await new Promise((resolve, reject) => globalThis.require(["vs/editor/editor.main"], resolve, reject));
}

export class Editor {
  main = "";
  models = new Map();
  problems = [];
  #names = new Map();
  #states = new Map();
  #isQuiet = false;
  #plain = byId("plain");

  static async create(changed, vocabulary) {
    await loadMonaco();
    return new Editor(changed, vocabulary);
  }

  constructor(changed, vocabulary) {
    this.changed = changed;
    teach(this, vocabulary);
    this.view = monaco.editor.create(byId("editor"), {
      model: null, ariaLabel: "Grammar", automaticLayout: true, editContext: false, wordWrap: "on", wrappingIndent: "indent",
      minimap: { enabled: false }, stickyScroll: { enabled: false }, unicodeHighlight: { ambiguousCharacters: false },
      scrollBeyondLastLine: false, fixedOverflowWidgets: true, padding: { top: 8, bottom: 40 }, lineNumbersMinChars: 3,
      acceptSuggestionOnEnter: "off", wordBasedSuggestions: "off", quickSuggestions: { other: true, strings: true },
      tabSize: 2, detectIndentation: false, colorDecorators: false, links: false, occurrencesHighlight: "off", renderLineHighlight: "gutter",
      fontFamily: getComputedStyle(document.body).getPropertyValue("--mono"), fontSize: 13, lineHeight: 20,
    });
    this.current = this.view.createDecorationsCollection();
    const fit = () => {
      monaco.editor.setTheme(isDark.matches ? "narrative-dark" : "narrative");
      this.view.updateOptions({ folding: !isNarrow.matches, lineDecorationsWidth: isNarrow.matches ? 6 : 2 });
    };
    isDark.onchange = isNarrow.onchange = fit;
    fit();
    // Tab indents, so Escape is the keyboard's way out.
    const isIdle = "!suggestWidgetVisible && !findWidgetVisible && !editorHasSelection && !codeActionMenuVisible";
    this.view.addCommand(monaco.KeyCode.Escape, () => document.querySelector('#problems button, [role="tab"][tabindex="0"]').focus(), isIdle);
    this.view.addCommand(monaco.KeyMod.CtrlCmd | monaco.KeyCode.Enter, () => byId("again").click());
    this.#addTools();
  }

  // A phone has no shortcuts, and its own text box suits its keyboard and its handles best.
  #addTools() {
    const tool = (label, title, action) => button(label, action, { title, "aria-label": title });
    const find = () => (this.#usePlain(false), this.view.focus(), this.view.trigger("", "actions.find"));
    fill(byId("tools"),
      tool("↶", "Undo typing", () => this.view.getModel().undo()),
      tool("↷", "Redo typing", () => this.view.getModel().redo()),
      tool("Find", "Find and replace", find),
      tool("Plain", "Plain text box", () => this.#usePlain(this.#plain.hidden)));
    this.#plain.addEventListener("input", () => this.write(this.shown, this.#plain.value));
    this.#usePlain(matchMedia("(pointer: coarse)").matches);
  }

  #usePlain(isPlain) {
    [this.#plain.hidden, byId("editor").hidden] = [!isPlain, isPlain];
    byId("tools").lastChild.setAttribute("aria-pressed", isPlain);
    this.#mirror();
  }

  #mirror() {
    const text = this.view.getValue();
    if (!this.#plain.hidden && this.#plain.value !== text) this.#plain.value = text;
  }

  get shown() {
    return [...this.models].find(([, model]) => model === this.view.getModel())?.[0];
  }

  textOf(name) {
    return this.models.get(name)?.getValue();
  }

  get texts() {
    return Object.fromEntries([...this.models].map(([name, model]) => [name, model.getValue()]));
  }

  open(main, texts) {
    for (const name of [...this.models.keys()]) this.close(name);
    this.main = main;
    this.#names.clear();
    this.load(main, texts[main]);
    for (const [name, text] of Object.entries(texts)) this.load(name, text);
    this.show(main);
  }

  // A text from outside, which is no edit of the writer's.
  load(name, text, path = name) {
    this.#names.set(path, name);
    if (this.models.has(name)) {
      this.#isQuiet = true;
      this.write(name, text);
      this.#isQuiet = false;
      return;
    }
    const model = monaco.editor.createModel(text, /\.(txt|csv|tsv|md)$/i.test(name) ? "plaintext" : LANGUAGE);
    model.setEOL(monaco.editor.EndOfLineSequence.LF);
    model.onDidChangeContent(() => (this.#mirror(), this.#isQuiet || this.changed()));
    this.models.set(name, model);
    this.#showTabs();
  }

  close(name) {
    if (name === this.shown && name !== this.main) this.show(this.main);
    this.models.get(name).dispose();
    this.models.delete(name);
    this.#states.delete(name);
    this.#showTabs();
  }

  // Only the stretch that differs is replaced, so the caret stays and the change can be undone.
  write(name, text) {
    const model = this.models.get(name);
    const old = model.getValue();
    if (old === text) return;
    const most = Math.min(old.length, text.length);
    let [start, kept] = [0, 0];
    while (start < most && old[start] === text[start]) start++;
    while (kept < most - start && old.at(-1 - kept) === text.at(-1 - kept)) kept++;
    if (/[\ud800-\udbff]/.test(old[start - 1] ?? "")) start--;
    if (kept && /[\udc00-\udfff]/.test(old.at(-kept))) kept--;
    const range = monaco.Range.fromPositions(model.getPositionAt(start), model.getPositionAt(old.length - kept));
    const added = text.slice(start, text.length - kept);
    if (added.length !== 1 || /\s/.test(added)) model.pushStackElement();
    model.pushEditOperations([], [{ range, text: added }], () => null);
  }

  show(name) {
    const model = this.models.get(name);
    if (!model || name === this.shown) return;
    if (this.shown) this.#states.set(this.shown, this.view.saveViewState());
    this.view.setModel(model);
    this.view.restoreViewState(this.#states.get(name) ?? null);
    this.#mirror();
    this.#showTabs();
  }

  #showTabs() {
    const tab = (name) => button(name, () => this.show(name), { "aria-pressed": String(name === this.shown) });
    fill(byId("files"), [...this.models.keys()].map(tab));
    byId("files").querySelector('[aria-pressed="true"]')?.scrollIntoView({ block: "nearest", inline: "nearest" });
  }

  nameOf(place) {
    const name = place.file === undefined ? this.main : this.#names.get(place.file);
    return place.line && this.models.has(name) ? name : undefined;
  }

  // The engine counts characters, and Monaco counts halves of them.
  rangeOf({ line, column }, model) {
    const number = Math.min(line, model.getLineCount());
    const text = model.getLineContent(number);
    const start = [...text].slice(0, (column ?? 1) - 1).join("").length;
    const size = text.slice(start).match(/^#[^#]*#|^[^\s:,]+/)?.[0].length ?? 1;
    return new monaco.Range(number, start + 1, number, start + 1 + size);
  }

  mark(problems) {
    this.problems = problems;
    const severities = { error: monaco.MarkerSeverity.Error, warning: monaco.MarkerSeverity.Warning, note: monaco.MarkerSeverity.Info };
    for (const [name, model] of this.models) {
      const marker = (problem) => ({ ...this.rangeOf(problem, model), severity: severities[problem.severity], message: `${problem.message}\n${problem.fix}`.trim() });
      monaco.editor.setModelMarkers(model, LANGUAGE, problems.filter((problem) => this.nameOf(problem) === name).map(marker));
    }
  }

  // An edit is dropped if what it would replace has been changed since.
  fix(problem) {
    const name = this.nameOf(problem);
    const { old, added, before, whole } = problem.edit;
    const lines = this.textOf(name).split("\n");
    this.show(name);
    this.view.pushUndoStop();
    if (added) return this.append(`${added}\n`, name);
    if (whole && before === this.textOf(name)) this.write(name, whole);
    else if (old?.normalize() === lines[problem.line - 1]?.normalize()) this.write(name, lines.with(problem.line - 1, problem.edit.new).join("\n"));
  }

  append(text, name = this.main) {
    const old = this.textOf(name);
    this.write(name, old + (old.endsWith("\n") ? "" : "\n") + text);
    this.show(name);
    this.view.revealLine(this.models.get(name).getLineCount());
  }

  reveal(place) {
    this.show(this.nameOf(place));
    const range = this.rangeOf(place, this.view.getModel());
    this.current.set([{ range, options: { isWholeLine: true, className: "current" } }]);
    this.view.revealRangeInCenterIfOutsideViewport(range);
    return range.getStartPosition();
  }

  goTo(place) {
    const position = this.reveal(place);
    const at = this.view.getModel().getOffsetAt(position);
    this.view.setPosition(position);
    this.#plain.setSelectionRange(at, at);
    this.focus();
  }

  focus() {
    (this.#plain.hidden ? this.view : this.#plain).focus();
  }
}
