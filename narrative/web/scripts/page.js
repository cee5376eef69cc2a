// A shared page. It shows what was made ahead at once, while the engine's files are still arriving.
import { button, byId, drawing, el, fill } from "./elements.js";
import { Engine } from "./engine.js";

const first = JSON.parse(byId("first").textContent);
const KEY = `narrative:${location.pathname}:${first.title}`;
const MOST_TURNS_KEPT = 200;
const newSeed = () => String(1 + (crypto.getRandomValues(new Uint32Array(1))[0] % 999999999));
const say = (message) => (byId("status").textContent = message);
const bytes = (text) => Uint8Array.fromBase64?.(text) ?? Uint8Array.from(atob(text), (char) => char.charCodeAt(0));

const arrived = new Promise((resolve) => addEventListener("DOMContentLoaded", resolve));
const engine = new Engine(async () => {
  await arrived;
  const blocks = [...document.querySelectorAll("script[data-file]")];
  const files = Object.fromEntries(blocks.map((block) => [block.dataset.file, bytes(block.textContent)]));
  const source = new Blob([files["worker.js"]]).stream().pipeThrough(new DecompressionStream("gzip"));
  // Of the addresses that a page can make, only this sort starts a module from file://.
  const address = `data:text/javascript,${encodeURIComponent(await new Response(source).text())}`;
  return [new Worker(address, { type: "module" }), { files, packs: ["engine.pack", "work.pack"], host: "narrative.web.host" }];
}, 120);

// Only the newest request may change the page.
let newest = 0;
async function ask(name, request, then) {
  const number = ++newest;
  const view = byId("view");
  view.setAttribute("aria-busy", "true");
  say(document.body.dataset.engine ? "" : "Starting…");
  try {
    const answer = await engine.call(name, request);
    if (number === newest) say(""), then(answer);
  } catch (error) {
    if (number === newest) say(`Sorry: ${error.message}.`);
  }
  if (number === newest) view.setAttribute("aria-busy", "false");
}

function go(seed, isPlaying) {
  const hash = [seed !== null && `seed=${encodeURIComponent(seed)}`, isPlaying && "play"].filter(Boolean).join("&");
  try {
    history.replaceState(null, "", `#${hash}`);
  } catch {} // A sandboxed frame may have no history.
  return `${location.href.split("#")[0]}#${hash}`;
}

// The clipboard is often refused inside another site's frame, where the older command still works.
async function copy(text, what) {
  const isCopied = await navigator.clipboard?.writeText(text).then(() => true, () => false);
  if (isCopied) return say(`${what} copied.`);
  const area = el("textarea", { readonly: true, "aria-label": what }, text);
  byId("status").replaceChildren(area);
  area.select();
  if (document.execCommand("copy")) say(`${what} copied.`);
}

// A drawing may stand alone, or in a bot's {svg} and {alt} tags.
function body(text) {
  const pieces = text.split(/(?:\{svg\s+)?(<svg[\s>](?:(?!\{svg\s)[^])*<\/svg>)(?:\s*\})?(?:\s*\{alt\s+([^}]*)\})?/);
  if (pieces.length === 1) return el("div.text", { id: "text", dir: "auto" }, text);
  return el("div", { id: "text" }, pieces.map((piece, at) => {
    if (at % 3 === 0) return piece.trim() && el("div.text", { dir: "auto" }, piece.trim());
    const svg = at % 3 === 1 && (/^<svg[^>]*\sxmlns\s*=/.test(piece) ? piece : piece.replace("<svg", '<svg xmlns="http://www.w3.org/2000/svg"'));
    return svg && drawing(svg, pieces[at + 1] ?? "A generated drawing");
  }));
}

function frontPage({ title, dateline, articles }) {
  const [lead, ...others] = articles.map(([desk, headline, text]) =>
    el("article", {}, el("p.desk", {}, desk), headline && el("h3", {}, headline), el("p", {}, text)));
  return el("section.paper", {}, el("h2", {}, title), el("p.dateline", {}, dateline), lead, el("div.columns", {}, others));
}

function showText(seed, { text, cards, paper }) {
  document.body.classList.toggle("wide", Boolean(paper));
  document.body.classList.toggle("brief", !paper && text.length < 240);
  fill(byId("view"),
    cards && el("ol.cards", { "aria-label": "Cards" }, cards.map((card) => el("li", {}, card.split(/:|\n/)[0]))),
    paper ? [frontPage(paper), el("aside", {}, el("p.taken", {}, "A report on its own"), body(text))] : body(text));
  fill(byId("controls"),
    button("Another", () => read(newSeed()), { class: "primary" }),
    button("Copy", () => copy(paper?.text ?? text, "Text")),
    button("Link", () => copy(go(seed, false), "Link")));
}

function read(seed) {
  showModes(false, seed);
  if (seed === first.seed) return newest++, byId("view").setAttribute("aria-busy", "false"), showText(seed, first.shown);
  ask("show", { seed }, (shown) => {
    go(seed, false);
    showText(seed, shown);
    scrollTo(0, 0);
  });
}

let game = null;
try {
  game = JSON.parse(localStorage.getItem(KEY));
} catch {} // Storage may be refused, and then a game lasts as long as the page.

function keep(next) {
  game = { ...next, log: next.log.slice(-MOST_TURNS_KEPT) };
  try {
    localStorage.setItem(KEY, JSON.stringify(game));
  } catch {
    say("This browser will not keep the game if you leave.");
  }
  showGame();
}

function showGame() {
  const { seed, log, choices, ending, save } = game;
  const line = ([speaker, text]) => el("p.text", { dir: "auto" }, speaker && el("b.speaker", {}, speaker), speaker && " ", text);
  const choose = (label, ...choice) => () => {
    if (byId("view").getAttribute("aria-busy") === "true") return;
    ask("turn", { save, choice }, ({ told, ...rest }) => {
      keep({ ...rest, seed, log: [...log, { label, told }] });
      const turn = [...document.querySelectorAll(".turn")].at(-1);
      turn.focus({ preventScroll: true });
      turn.scrollIntoView({ behavior: "smooth", block: "start" });
    });
  };
  document.body.classList.remove("wide", "brief");
  fill(byId("view"),
    log.map(({ label, told }) => el("section.turn", { tabindex: -1 }, label && el("p.taken", {}, label), told.map(line))),
    choices.length > 0 && !log.at(-1).told.length && el("p.text", {}, "What will you do?"),
    choices.map((choice) => el("button.choice", { onclick: choose(...choice) }, choice[0])),
    !choices.length && el("p.ending", {}, ending === null ? "Nothing more can happen." : "The end."));
  const again = () => (log.length < 2 || !choices.length || confirm("Leave this game, and begin another?")) && begin(newSeed());
  fill(byId("controls"), button("Begin again", again, { class: choices.length ? "" : "primary" }), button("Link", () => copy(go(seed, true), "Link")));
}

function begin(seed) {
  const begun = ({ told, ...rest }) => {
    go(seed, true);
    game = { ...rest, seed, log: [{ told }] };
    showGame();
    scrollTo(0, 0);
  };
  if (seed === first.seed) begun(first.turn);
  else ask("turn", { seed }, (turn) => (begun(turn), keep(game)));
}

// A game in progress is left for a link's only if the reader agrees.
function play(seed) {
  newest++;
  byId("view").setAttribute("aria-busy", "false");
  const isOther = game?.save && seed !== null && seed !== game.seed;
  const isLeft = isOther && (game.log.length < 2 || !game.choices.length || confirm("This link is to another game. Leave yours for it?"));
  showModes(true, seed ?? first.seed);
  if (!game?.save || isLeft) return begin(seed ?? first.seed);
  go(game.seed, true);
  showGame();
  // The work may have been edited since, so the engine has the last word on what is open.
  const kept = game;
  engine.call("turn", { save: kept.save }).then(({ choices, ending }) => {
    const isStale = JSON.stringify([choices, ending]) !== JSON.stringify([kept.choices, kept.ending]);
    if (isStale && game === kept && document.querySelector(".turn")) keep({ ...kept, choices, ending });
  }, (error) => say(`Your game cannot go on: ${error.message}.`));
}

function showModes(isPlaying, seed) {
  fill(byId("modes"), first.turn && [
    button("Read", () => (go(seed, false), read(seed)), { "aria-pressed": String(!isPlaying) }),
    button("Play", () => play(game?.save ? null : seed), { "aria-pressed": String(isPlaying) }),
  ]);
}

function follow() {
  const given = new URLSearchParams(location.hash.slice(1).replaceAll("+", "%2B"));
  const seed = given.get("seed");
  byId("view").replaceChildren();
  if (first.turn && (given.has("play") || (seed === null && (first.playsFirst || game?.log?.length > 1)))) play(seed);
  else read(seed ?? first.seed);
}

addEventListener("hashchange", follow);
follow();
// Warms the engine up, unless a request has done so already.
(byId("view").getAttribute("aria-busy") === "true" ? engine.call("ready") : engine.call("show", { seed: first.seed })).then(
  () => (document.body.dataset.engine = "ready"),
  (error) => say(`Sorry: ${error.message}.`),
);
