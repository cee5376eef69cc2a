// narrative for a web game, or for node. narrative.d.ts describes each operation.
import { Engine, inFolder, NarrativeError } from "./engine/engine.js";

export { NarrativeError };
const OPERATIONS = [];

export async function load({ seconds = 60 } = {}) {
  const spawn = inFolder(new URL("engine/", import.meta.url), ["engine.pack", "work.pack"], "narrative.web.host");
  const engine = new Engine(spawn, seconds);
  await engine.call("prepare");
  const calls = OPERATIONS.map((name) => [name, (request) => engine.call(name, request)]);
  return { ...Object.fromEntries(calls), stop: () => engine.stop() };
}
