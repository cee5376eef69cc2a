// Keeps work in the browser as it is typed, and takes it in and out as files, links and pages.
import { button, byId, call, el, fill, warn } from "./common.js";

const PREFIX = `narrative-studio:${location.pathname.replace(/index\.html$/, "")}:`;
const MOST_LINK_BYTES = 5_000_000;
const ENGINE = ["worker.js", "pyodide.js", "pyodide.asm.js", "pyodide.asm.wasm", "pyodide-lock.json", "python_stdlib.zip", "engine.pack"];
const piped = (data, stream) => new Blob([data]).stream().pipeThrough(stream);
const fromBase64 = (text) => Uint8Array.from(atob(text), (char) => char.charCodeAt(0));
const isGrammar = (name) => /\.(ya?ml|json)$/i.test(name);

export async function fetched(address) {
  const response = await fetch(address).catch(() => null);
  if (!response?.ok) throw { message: `${address} could not be fetched`, fix: "Check that you are online." };
  return response;
}

async function asBase64(data) {
  const [reader, blob] = [new FileReader(), await new Response(data).blob()];
  await new Promise((resolve) => ((reader.onload = resolve), reader.readAsDataURL(blob)));
  return reader.result.slice(reader.result.indexOf(",") + 1);
}

function download(name, data) {
  const href = URL.createObjectURL(new Blob([data], { type: "application/octet-stream" }));
  el("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

// A link is a stranger's data, so only names and texts are taken from it, and only so much.
async function inLink(packed) {
  try {
    let size = 0;
    const bounded = new TransformStream({
      transform(chunk, next) {
        if ((size += chunk.length) > MOST_LINK_BYTES) throw new RangeError();
        next.enqueue(chunk);
      },
    });
    const data = fromBase64(packed.replaceAll("-", "+").replaceAll("_", "/"));
    const files = await new Response(piped(data, new DecompressionStream("deflate")).pipeThrough(bounded)).json();
    const isSound = ([name, text]) => typeof text === "string" && /^(?!.*\.\.)[^/\\:\0][^\\:\0]{0,200}\.\w+$/.test(name);
    if (files.length > 200 || !files.every(isSound) || !isGrammar(files[0][0])) throw new TypeError();
    return { name: files[0][0], texts: Object.fromEntries(files) };
  } catch {
    throw { message: "this link is damaged, or was cut short", fix: "Ask for it again, or for the files." };
  }
}

// The main file, and those that it names, directly or through others.
function used(main, texts) {
  const names = new Set([main]);
  for (const name of names) for (const other of Object.keys(texts)) if (texts[name].includes(other.split("/").at(-1))) names.add(other);
  return [...names];
}

function stored(id) {
  try {
    return JSON.parse(localStorage.getItem(PREFIX + id));
  } catch {
    return null;
  }
}

export class Keeping {
  key = null;
  #isUnkept = false;

  constructor(editor, gallery, { changed, open }) {
    Object.assign(this, { editor, gallery, changed });
    const attempt = (action) => () => action().catch((problem) => warn(`That did not work: ${problem.message}. ${problem.fix ?? ""}`));
    const picker = el("input", { type: "file", multiple: true, hidden: true, onchange: attempt(async () => open(await this.#take(picker))) });
    this.pick = () => picker.click();
    this.save = attempt(() => this.#download());
    document.body.append(picker);
    fill(byId("actions"),
      button("Download", this.save, { title: "Ctrl+S" }),
      button("Export page", attempt(() => this.#exportPage())),
      button("Share", attempt(() => this.#share()), { class: "primary" }));
    byId("gallery").append(el("p.hint", {}, "Everything runs in this browser, and nothing is sent anywhere. ", el("a", { href: "LICENCES.txt" }, "Licences and credits")));
    addEventListener("beforeunload", (event) => this.#isUnkept && event.preventDefault());
    addEventListener("storage", (event) => event.key === PREFIX + this.key && this.#follow());
  }

  get mayLose() {
    return this.#isUnkept;
  }

  get draft() {
    return { file: this.editor.main, text: this.editor.texts };
  }

  cards(card) {
    let keys = [];
    try {
      keys = Object.keys(localStorage).filter((key) => key.startsWith(PREFIX)).map((key) => key.slice(PREFIX.length));
    } catch {} // Storage may be refused.
    const own = keys.map((key) => [key, stored(key)]).filter(([, work]) => work).sort(([, a], [, b]) => b.time - a.time);
    const remove = (key, name) => (event) => {
      if (!confirm(`Delete ${name} from this browser?`)) return;
      localStorage.removeItem(PREFIX + key);
      if (key === this.key) this.key = "deleted";
      event.target.closest("li").remove();
    };
    return [
      own.map(([key, { name, time }]) => card(key, name, `Changed ${new Date(time).toLocaleString()}`,
        button("Delete", remove(key, name), { class: "quiet delete", "aria-label": `Delete ${name}` }))),
      card(this.pick, "Open files", "A grammar and the files that it reads, or a zip of them."),
    ];
  }

  async open(key, lesson) {
    let work = key.startsWith("own-") && stored(key);
    if (key.startsWith("g=")) work = await inLink(key.slice(2));
    else if (lesson) work = { name: lesson.name, texts: { [lesson.name]: lesson.text } };
    else if (key === "new") work = { name: "untitled.yaml", texts: { "untitled.yaml": this.gallery.starter } };
    else if (this.gallery.works.some(({ name }) => name === key)) work = { name: `${key}.yaml`, texts: await (await fetched(`works/${key}.json`)).json() };
    if (!work) throw { message: "there is no such work in this browser", fix: "To pass work on, press Share for a link that holds it." };
    [this.key, this.#isUnkept] = [key, false];
    const named = used(work.name, work.texts);
    this.editor.open(work.name, Object.fromEntries(Object.entries(work.texts).filter(([name, text]) => text.trim() || named.includes(name))));
    byId("status").textContent = key.startsWith("own-") ? "Kept in this browser" : "";
    return work.name;
  }

  // The first change to a work, a lesson or a link makes it the visitor's own.
  edited() {
    if (!this.key.startsWith("own-")) this.key = `own-${Date.now().toString(36)}`;
    history.replaceState(null, "", `#${this.key}`);
    this.#isUnkept = !this.#keep(this.key, this.editor.main, this.editor.texts);
    byId("status").textContent = this.#isUnkept ? "Not kept" : "Kept in this browser";
    if (this.#isUnkept) warn("This browser is full, or will not keep work. Download it before you leave.");
  }

  #keep(key, name, texts) {
    try {
      localStorage.setItem(PREFIX + key, JSON.stringify({ name, texts, time: Date.now() }));
      return true;
    } catch {
      return false;
    }
  }

  #follow() {
    for (const [name, text] of Object.entries(stored(this.key)?.texts ?? {})) this.editor.load(name, text);
    this.changed();
  }

  async add(name) {
    if (!/^(?!.*\.\.)\w[\w ./-]*\.(ya?ml|json|txt|csv|tsv|md)$/i.test(name)) throw { message: "a file needs a name such as people.yaml or names.txt" };
    if (!this.editor.models.has(name)) this.editor.load(name, "");
    this.edited();
  }

  async #take(picker) {
    const texts = {};
    for (const file of [...picker.files]) Object.assign(texts, (await call("unpack", { name: file.name, data: await asBase64(file) })).texts);
    picker.value = "";
    // The main file is the grammar that no other names.
    const grammars = Object.keys(texts).filter(isGrammar);
    const name = grammars.find((one) => !one.includes("/") && !grammars.some((other) => other !== one && texts[other].includes(one))) ?? grammars[0];
    if (!name) throw { message: "none of these is a grammar", fix: "Choose a .yaml or .json file together with the files that it reads." };
    const key = `own-${Date.now().toString(36)}`;
    if (!this.#keep(key, name, texts)) throw { message: "this browser has no room for these files", fix: "Delete other work, or use the studio on your own computer." };
    return key;
  }

  get #stem() {
    return this.editor.main.replace(/\.\w+$/, "");
  }

  async #download() {
    const { texts, main } = this.editor;
    if (Object.keys(texts).length === 1) return download(main, texts[main]);
    download(`${this.#stem}.zip`, fromBase64((await call("pack", { text: texts })).data));
  }

  async #exportPage() {
    const { html } = await call("page", { ...this.draft, seed: byId("seed").value, symbol: byId("symbol").value });
    const isFaulty = this.editor.problems.some(({ severity }) => severity === "error");
    const block = async (name) => {
      const data = await (await fetched(`engine/${name}`)).blob();
      const text = await asBase64(name.endsWith(".pack") ? data : piped(data, new CompressionStream("gzip")));
      return `<script type="text/plain" data-file="${name}">${text}</script>\n`;
    };
    const blocks = (await Promise.all(ENGINE.map(block))).join("");
    download(`${this.#stem}.html`, html.replace("<!--engine-->", () => blocks));
    warn(`The page is downloaded${isFaulty ? ", with the errors that are listed below" : ""}. Its readers can see the grammar's source, comments and all.`);
  }

  async #share() {
    const { texts, main } = this.editor;
    const files = used(main, texts).map((name) => [name, texts[name]]);
    const packed = await asBase64(piped(JSON.stringify(files), new CompressionStream("deflate")));
    const link = `${location.href.split("#")[0]}#g=${packed.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "")}`;
    const isCopied = await navigator.clipboard?.writeText(link).then(() => true, () => false);
    const long = link.length > 2000 ? ` It has ${link.length.toLocaleString()} characters, and some chat programs cut long links.` : "";
    warn(`This link holds ${files.map(([name]) => name).join(", ")}${isCopied ? ", and has been copied" : ""}.${long}`,
      el("input", { readonly: true, value: link, "aria-label": "Link", onfocus: (event) => event.target.select() }));
  }
}
