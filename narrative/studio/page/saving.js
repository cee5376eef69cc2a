// Keeps the editor and the file on disk in step, and never lets one wipe out the other.
import { button, byId, call, el, fill } from "./common.js";

export class Saving {
  opened = null;
  #others = "[]";
  #saves = 0;

  constructor(editor, changed) {
    this.editor = editor;
    this.changed = changed;
    byId("save").addEventListener("click", () => this.save());
    byId("save-as-cancel").addEventListener("click", () => byId("save-as").close());
    byId("save-as").addEventListener("submit", (event) => this.#saveCopy(event));
    addEventListener("beforeunload", (event) => this.isEdited && event.preventDefault());
    const poll = () => this.#poll().finally(() => setTimeout(poll, 700));
    poll();
  }

  get isEdited() {
    return Boolean(this.opened) && this.editor.text !== this.opened.text;
  }

  show(opened) {
    if (this.editor.text !== opened.text) this.editor.text = opened.text;
    this.opened = { ...opened, text: this.editor.text };
    byId("file-name").textContent = opened.name;
    document.title = `${opened.name} · narrative studio`;
    history.replaceState(null, "", `#${encodeURIComponent(opened.file)}`);
    this.#warn();
    this.showStatus();
  }

  showStatus() {
    const { own, version } = this.opened;
    const unchanged = own && version ? "Saved" : own ? "Not saved yet" : "";
    byId("status").textContent = this.isEdited ? "Unsaved changes" : unchanged;
    byId("save").textContent = own ? "Save" : "Save a copy";
  }

  #warn(message, ...buttons) {
    const banner = byId("banner");
    if (!message || banner.dataset.message !== message) fill(banner, el("span", {}, message), buttons);
    banner.dataset.message = message ?? "";
    banner.hidden = !message;
  }

  #conflict() {
    this.#warn(
      `${this.opened.name} was changed in another program, and here too. Nothing has been overwritten.`,
      button("Save mine as a copy", () => this.#askName()),
      button("Drop mine and load theirs", () => this.#reload(true)),
    );
  }

  async #reload(dropsEdits) {
    const opened = await call("read", { file: this.opened.file });
    if (this.isEdited && !dropsEdits && opened.text !== this.editor.text) return this.#conflict();
    this.show(opened);
    this.changed();
  }

  async #poll() {
    const { opened } = this;
    const saves = this.#saves;
    if (!opened || saves % 2) return;
    try {
      const { version, others } = await call("poll", { file: opened.file });
      if (opened !== this.opened || saves !== this.#saves) return;
      if (byId("banner").dataset.message.startsWith("The studio")) this.#warn();
      if (opened.own && opened.version && !version) {
        this.opened = { ...opened, version, text: null };
        this.#warn(`${opened.name} is no longer on disk. Save to write it again.`);
        this.showStatus();
      } else if (version && version !== opened.version) await this.#reload(false);
      else if (others !== this.#others) this.changed();
      this.#others = others;
    } catch (error) {
      this.#warn(`The studio cannot see the file: ${error.message}. ${error.fix}`);
    }
  }

  async save() {
    if (!this.opened || this.#saves % 2) return;
    if (!this.opened.own) return this.#askName();
    const { text } = this.editor;
    this.#saves++; // Odd while a save is on its way, when a poll would see it as another's change.
    try {
      const { version } = await call("save", { file: this.opened.file, text, version: this.opened.version });
      this.opened = { ...this.opened, text, version };
      this.#warn();
    } catch (error) {
      if (error.code === "conflict") this.#conflict();
      else this.#warn(`Not saved: ${error.message}. ${error.fix}`);
    }
    this.#saves++;
    this.showStatus();
  }

  #askName() {
    byId("new-name").value = `my-${this.opened.name}`;
    byId("save-as-error").textContent = "";
    byId("save-as").showModal();
  }

  async #saveCopy(event) {
    event.preventDefault();
    try {
      const name = byId("new-name").value.trim();
      this.show(await call("save_as", { file: this.opened.file, text: this.editor.text, name }));
      byId("save-as").close();
      this.changed();
    } catch (error) {
      byId("save-as-error").textContent = `Not saved: ${error.message}.`;
    }
  }
}
