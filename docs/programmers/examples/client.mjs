// A client for `narrative serve`, for Node 18 or later. It plays the bundled red-riding-hood.
//   node client.mjs http://127.0.0.1:8765       over HTTP, with NARRATIVE_TOKEN if it is set
//   node client.mjs narrative serve --stdio     as a child process
import { spawn } from "node:child_process";
import { createInterface } from "node:readline";

function checked(answer) {
  if (answer.error) throw Object.assign(new Error(answer.error.message), answer.error);
  return answer;
}

function overHttp(address, token = process.env.NARRATIVE_TOKEN) {
  const headers = { "Content-Type": "application/json", ...(token && { Authorization: `Bearer ${token}` }) };
  const call = async (op, request = {}) => {
    const response = await fetch(`${address}/v1/${op}`, { method: "POST", headers, body: JSON.stringify(request) });
    return checked(await response.json());
  };
  return { call, close() {} };
}

function overStdio(program, ...options) {
  const child = spawn(program, options, { stdio: ["pipe", "pipe", "inherit"] });
  const lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  const call = async (op, request = {}) => {
    child.stdin.write(JSON.stringify({ op, ...request }) + "\n");
    const { value, done } = await lines.next(); // Answers come in the order of the requests.
    if (done) throw new Error("the server has stopped");
    return checked(JSON.parse(value));
  };
  return { call, close: () => child.stdin.end() };
}

const given = process.argv.slice(2);
const { call, close } = given[0].startsWith("http") ? overHttp(given[0]) : overStdio(...given);

const grammar = "red-riding-hood";
let { session } = await call("open", { grammar, seed: 7 });
let turn = await call("play", { session, safe: true });
console.log(turn.text);
while (turn.choices.length) {
  console.log(`> ${turn.choices[0].label}`);
  turn = await call("choose", { session, choice: 0, safe: true });
  console.log(turn.text);

  // A game would keep `save` in its own save file.
  const { save } = await call("save", { session });
  await call("close", { session });
  ({ session } = await call("restore", { grammar, save }));
}
console.log(`The end: ${turn.ending}`);
close();
