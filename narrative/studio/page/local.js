// The studio that `narrative studio` serves: its engine is the server, and its work is on disk.
import { call, engine } from "./common.js";
import { start } from "./main.js";
import { bot } from "./papers.js";
import { Saving } from "./saving.js";

engine.send = async (operation, request) => {
  let answer;
  try {
    const response = await fetch(`api/${operation}`, { method: "POST", body: JSON.stringify(request) });
    answer = await response.json();
  } catch {
    throw { code: "offline", message: "the studio is not running", fix: "Start it again; your text is still here." };
  }
  if (answer.error) throw answer.error;
  return answer;
};

start(Saving, ...(await Promise.all([call("gallery"), call("vocabulary")])), [bot]);
