// The engine's worker, as its callers see it. One that is stopped, or fails, starts again when needed.

export class NarrativeError extends Error {
  constructor({ code, message, fix = "", file = null, line = null, column = null }) {
    super(message);
    Object.assign(this, { name: "NarrativeError", code, fix, file, line, column });
  }
}

// JSON would turn NaN into null, and a Set into {}.
function asJson(request) {
  const checked = (key, value) => {
    if (typeof value === "number" && !Number.isFinite(value)) throw new TypeError(`'${key}' is ${value}`);
    return value instanceof Set ? [...value] : value instanceof Map ? Object.fromEntries(value) : value;
  };
  try {
    return [JSON.stringify(request, checked)];
  } catch ({ message }) {
    return [null, `this request cannot be sent: ${message}`];
  }
}

export class Engine {
  #worker = null;
  #waiting = null;
  #queue = Promise.resolve();
  #stops = 0;

  // `spawn` gives a worker and its first message. A request that outlasts `seconds` is stopped.
  constructor(spawn, seconds) {
    Object.assign(this, { spawn, seconds });
  }

  call(name, request = {}) {
    const [[text, refusal], stops] = [asJson(request), this.#stops];
    const result = this.#queue.then(async () => {
      if (refusal) throw new NarrativeError({ code: "bad_request", message: refusal });
      if (stops !== this.#stops) throw new NarrativeError({ code: "stopped", message: "The work was stopped." });
      if (!this.#worker) await this.#start();
      const tooSlow = { code: "too_slow", message: `this takes more than ${this.seconds} s` };
      const timer = setTimeout(() => this.#end(tooSlow), this.seconds * 1000);
      const answer = await this.#exchange({ name, text }).finally(() => clearTimeout(timer));
      if (answer.error) throw new NarrativeError(answer.error);
      return answer;
    });
    this.#queue = result.catch(() => {});
    return result;
  }

  // Ends the request in hand, and all that wait behind it.
  stop() {
    this.#stops++;
    this.#end({ code: "stopped", message: "The work was stopped." });
  }

  async #start() {
    const [worker, message] = await this.spawn();
    const receive = ({ text, fatal }) => {
      if (worker !== this.#worker) return;
      if (text) return this.#waiting.resolve(JSON.parse(text));
      const isDeep = /call stack|recursion/i.test(fatal);
      this.#end({ code: "internal", message: isDeep ? "this goes too deep for a browser" : `the engine failed: ${fatal}` });
    };
    const failed = (event) => receive({ fatal: event.message ?? "its worker could not be started" });
    if (worker.on) worker.on("message", receive).on("error", failed);
    else [worker.onmessage, worker.onerror] = [(event) => receive(event.data), failed];
    this.#worker = worker;
    await this.#exchange(message);
  }

  // An idle worker does not keep node running.
  #exchange(message) {
    const worker = this.#worker;
    worker.ref?.();
    worker.postMessage(message);
    return new Promise((resolve, reject) => (this.#waiting = { resolve, reject })).finally(() => worker.unref?.());
  }

  #end(problem) {
    this.#worker?.terminate();
    this.#worker = null;
    this.#waiting?.reject(new NarrativeError(problem));
  }
}

// For an engine whose files are in the folder at `base`.
export function inFolder(base, packs, host) {
  return async () => {
    const address = new URL("worker.js", base);
    const worker = globalThis.process?.versions?.node
      ? new (await import(/* webpackIgnore: true */ /* @vite-ignore */ "node:worker_threads")).Worker(address, { execArgv: [] })
      : new Worker(address, { type: "module" });
    return [worker, { base: String(base), packs, host }];
  };
}
