// The studio that needs no server: its engine is a worker, and its work is kept in the browser.
import { byId, engine } from "./common.js";
import { Engine, inFolder } from "./engine.js";
import { fetched, Keeping } from "./keeping.js";
import { start } from "./main.js";

const worker = new Engine(inFolder(new URL("engine/", location.href), ["engine.pack", "studio.pack"], "narrative.studio.in_browser"), 45);
let open = 0;
let patience;

engine.send = async (operation, request) => {
  if (!open++) patience = setTimeout(() => (byId("stop").hidden = false), 1500);
  try {
    return await worker.call(operation, request);
  } catch ({ code, message, fix, file, line, column }) {
    throw { code, message, file, line, column, fix: code === "stopped" ? "Your text is safe. Change it, or take a new seed, to try again." : fix };
  } finally {
    if (!--open) clearTimeout(patience), (byId("stop").hidden = true);
  }
};
byId("stop").addEventListener("click", () => worker.stop());
worker.call("corpora").catch(() => {}); // Starts it while the visitor is still choosing.

start(Keeping, ...(await Promise.all(["gallery.json", "vocabulary.json"].map((name) => fetched(name).then((file) => file.json())))), []);
