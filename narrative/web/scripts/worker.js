// Runs the engine, in a browser's worker or node's. The first message starts it, and each later one
// is a request as JSON text. Its files are either at `base`, or else gzipped in `files`.
const ROOT = "/packages";
const isNode = Boolean(globalThis.process?.versions?.node);
const port = isNode ? (await import("node:worker_threads")).parentPort : self;
const inflated = (data) => new Response(new Blob([data]).stream().pipeThrough(new DecompressionStream("gzip")));
const bytesOf = async (response) => new Uint8Array(await (await response).arrayBuffer());

function inMemory(files) {
  const open = (name, type = "application/wasm") => new Response(inflated(files[name]).body, { headers: { "content-type": type } });
  self.fetch = async (address) => open(String(address).split("/").at(-1));
  return {
    indexURL: "https://narrative.invalid/",
    read: (name) => bytesOf(open(name)),
    load: async (name) => import(URL.createObjectURL(await open(name, "text/javascript").blob())),
  };
}

async function inFolder(base) {
  const load = (name) => import(new URL(name, base).href);
  if (isNode) {
    const [{ readFile }, { fileURLToPath }] = await Promise.all([import("node:fs/promises"), import("node:url")]);
    return { indexURL: fileURLToPath(base), load, read: (name) => readFile(new URL(name, base)) };
  }
  // Pyodide waits for ever on a file that is missing, or that is served under the wrong type.
  const plain = self.fetch.bind(self);
  self.fetch = async (address) => {
    const response = await plain(address).catch(() => null);
    if (!response?.ok) throw fail(new Error(`${address} could not be fetched`));
    const isMistyped = String(address).endsWith(".wasm") && response.headers.get("content-type") !== "application/wasm";
    return isMistyped ? new Response(response.body, { headers: { "content-type": "application/wasm" } }) : response;
  };
  return { indexURL: base, load, read: (name) => bytesOf(fetch(new URL(name, base))) };
}

function unpack(FS, data) {
  let at = data.indexOf(10) + 1;
  for (const [name, size] of JSON.parse(new TextDecoder().decode(data.subarray(0, at)))) {
    FS.mkdirTree(`${ROOT}/${name}`.replace(/\/[^/]*$/, ""));
    FS.writeFile(`${ROOT}/${name}`, data.subarray(at, (at += size)), { canOwn: true });
  }
}

async function start({ base, files, packs, host }) {
  const source = files ? inMemory(files) : await inFolder(base);
  const contents = Promise.all(packs.map(async (name) => bytesOf(inflated(files?.[name] ?? (await source.read(name))))));
  contents.catch(fail);
  const [{ loadPyodide }, asm] = await Promise.all([source.load("pyodide.js"), source.load("pyodide.asm.js")]);
  const pyodide = await loadPyodide({
    indexURL: source.indexURL,
    createPyodideModule: asm.default,
    jsglobals: Object.create(null),
    stderr: (line) => console.warn(line),
  });
  for (const data of await contents) unpack(pyodide.FS, data);
  return pyodide.runPython(`
import gc, sys
gc.set_threshold(100_000)
sys.path.insert(0, "${ROOT}")
from ${host} import start
start()`);
}

function fail(error) {
  port.postMessage({ fatal: String(error?.message || JSON.stringify(error)) });
  return error;
}

let answer;
async function receive(message) {
  try {
    if (answer) return port.postMessage({ text: answer(message.name, message.text) });
    answer = await start(message);
    port.postMessage({ text: "{}" });
  } catch (error) {
    fail(error);
  }
}

if (isNode) port.on("message", receive);
else port.onmessage = (event) => receive(event.data);
