// Keeps the editor and the files on disk in step, and never lets one wipe out the other.
import { button, byId, call, fill, warn } from "./common.js";

export class Saving {
  key = null;
  // Each file as it was last read or saved, by its name in the editor.
  #files = new Map();
  #others = "[]";
  #saves = 0;
  // True while a saved copy is being opened, when leaving loses nothing.
  #isCopied = false;

  constructor(editor, gallery, { changed, open }) {
    Object.assign(this, { editor, gallery, changed });
    this.reopen = open;
    this.button = button("Save", () => this.save(), { class: "primary", title: "Ctrl+S" });
    fill(byId("actions"), this.button);
    byId("save-as-cancel").addEventListener("click", () => byId("save-as").close());
    byId("save-as").addEventListener("submit", (event) => this.#saveCopy(event));
    addEventListener("beforeunload", (event) => this.mayLose && event.preventDefault());
    const poll = () => this.#poll().finally(() => setTimeout(poll, 700));
    poll();
  }

  get #main() {
    return this.#files.get(this.editor.main);
  }

  #isEdited(name) {
    return this.editor.textOf(name) !== this.#files.get(name).text;
  }

  get #edited() {
    return [...this.#files.keys()].filter((name) => this.#isEdited(name));
  }

  get mayLose() {
    return !this.#isCopied && this.#edited.length > 0;
  }

  // Files that are unchanged are read from the disk, where another program may change them.
  get draft() {
    const names = [this.editor.main, ...this.#edited];
    return { file: this.#main.file, text: Object.fromEntries(names.map((name) => [name, this.editor.textOf(name)])) };
  }

  cards(card) {
    const { first } = this.gallery;
    return first?.startsWith("./") && card(first, first.slice(2), "The file that you opened.");
  }

  async open(key, lesson) {
    const opened = await call("read", { file: lesson ? "new" : key });
    this.#files.clear();
    this.editor.open(opened.name, { [opened.name]: lesson?.text ?? opened.text });
    this.key = key;
    this.#take(opened.name, { ...opened, text: this.editor.textOf(opened.name) });
    return opened.name;
  }

  #take(name, opened) {
    this.editor.load(name, opened.text, opened.path);
    this.#files.set(name, { ...opened, text: this.editor.textOf(name) });
    this.edited();
  }

  // Opens the files that the grammar now reads.
  async include(parts) {
    const { key } = this;
    for (const { file, name } of parts.filter(({ name }) => !this.#files.has(name))) {
      const opened = await call("read", { file }).catch(() => null);
      if (opened && key === this.key && !this.#files.has(name)) this.#take(name, opened);
    }
  }

  async add(name) {
    if (this.#files.has(name)) return;
    const opened = await call("add", { file: this.#main.file, name });
    this.#take(name, opened);
    if (!opened.version) this.#files.get(name).text = null;
    this.edited();
  }

  edited() {
    const { own, version } = this.#main;
    const unchanged = own && version ? "Saved" : own ? "Not saved yet" : "";
    byId("status").textContent = this.mayLose ? "Unsaved changes" : unchanged;
    this.button.textContent = own ? "Save" : "Save a copy";
  }

  #conflict(name) {
    const keep = name === this.editor.main
      ? button("Save mine as a copy", () => this.#askName())
      : button("Keep mine, to be saved over theirs", () => this.#overrule(name));
    warn(`${name} was changed in another program, and here too. Nothing has been overwritten.`,
      keep, button("Drop mine and load theirs", () => this.#reload(name, true)));
  }

  async #overrule(name) {
    this.#files.set(name, await call("read", { file: this.#files.get(name).file }));
    warn("Your next save will replace the other program's version.");
  }

  async #reload(name, dropsEdits) {
    const old = this.#files.get(name);
    const opened = await call("read", { file: old.file });
    if (old !== this.#files.get(name) || (!dropsEdits && opened.version === old.version)) return;
    if (this.#isEdited(name) && !dropsEdits && opened.text !== this.editor.textOf(name)) return this.#conflict(name);
    this.#take(name, opened);
    warn();
    this.changed();
  }

  async #poll() {
    const [opened, saves, { main }] = [this.#main, this.#saves, this.editor];
    if (!opened || saves % 2) return;
    try {
      const { version, others } = await call("poll", { file: opened.file });
      if (opened !== this.#main || saves !== this.#saves) return;
      if (byId("banner").dataset.message?.startsWith("The studio")) warn();
      if (opened.own && opened.version && !version) {
        this.#files.set(main, { ...opened, version, text: null });
        warn(`${main} is no longer on disk. Save to write it again.`);
        this.edited();
      } else if (version && version !== opened.version) await this.#reload(main, false);
      else if (others !== this.#others) {
        for (const [name, { own }] of [...this.#files]) if (own && name !== main) await this.#reload(name, false);
        this.changed();
      }
      this.#others = others;
    } catch (error) {
      warn(`The studio cannot see the file: ${error.message}. ${error.fix}`);
    }
  }

  async save() {
    if (this.#saves % 2) return;
    if (!this.#main.own) return this.#askName();
    this.#saves++; // Odd while a save is on its way, when a poll would see it as another's change.
    warn();
    for (const name of new Set([...(this.#main.version ? [] : [this.editor.main]), ...this.#edited])) {
      const [opened, text] = [this.#files.get(name), this.editor.textOf(name)];
      try {
        const { version } = await call("save", { file: opened.file, text, version: opened.version });
        this.#files.set(name, { ...opened, text, version });
      } catch (error) {
        if (error.code === "conflict") this.#conflict(name);
        else warn(`Not saved: ${error.message}. ${error.fix}`);
      }
    }
    this.#saves++;
    this.edited();
  }

  #askName() {
    byId("new-name").value = `my-${this.editor.main}`;
    byId("save-as-error").textContent = "";
    byId("save-as").showModal();
  }

  async #saveCopy(event) {
    event.preventDefault();
    try {
      const { file } = await call("save_as", { ...this.draft, name: byId("new-name").value.trim() });
      byId("save-as").close();
      // A copy of one's own file shares the other files, whose edits are then still to be saved.
      const unsaved = this.#main.own ? this.#edited.filter((name) => name !== this.editor.main) : [];
      const kept = unsaved.map((name) => [name, this.#files.get(name), this.editor.textOf(name)]);
      this.#isCopied = true;
      await this.reopen(file).finally(() => (this.#isCopied = false));
      for (const [name, opened, text] of kept) {
        this.editor.load(name, text, opened.path);
        this.#files.set(name, opened);
      }
      this.edited();
    } catch (error) {
      byId("save-as-error").textContent = `Not saved: ${error.message}.`;
    }
  }
}
