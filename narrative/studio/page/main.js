// Joins the editor to the views. A view has a title, the symbols it can show, and draw().
import { button, byId, call, el, fill, oneAtATime } from "./common.js";
import { Editor } from "./editor.js";
import { names } from "./names.js";
import { bot, news } from "./papers.js";
import { samples, usage } from "./samples.js";
import { Saving } from "./saving.js";
import { spread } from "./spread.js";
import { story } from "./story.js";

const views = [samples, usage, names, story, spread, news, bot];
const picked = new Map();
let view = samples;
let outline = { symbols: [], stories: [], spreads: [], newsrooms: [], blends: {} };
let typing, resting;

const editor = new Editor(() => {
  saving.showStatus();
  clearTimeout(typing);
  typing = setTimeout(() => (view === samples && !byId("hold").checked ? newSeed() : refresh()), 200);
});
const saving = new Saving(editor, () => refresh());
const draft = () => ({ file: saving.opened.file, text: editor.text });
const isHere = (place) => place.line && place.file === saving.opened.path;

function describe(problem) {
  const place = problem.line && (isHere(problem) ? `Line ${problem.line}` : `${problem.file}:${problem.line}`);
  return [place && el("b", {}, place), ` ${problem.message}`, problem.fix && el("i", {}, ` ${problem.fix}`)];
}

function showProblems(problems) {
  editor.mark(problems.filter(isHere));
  const item = (problem, index) => {
    const onclick = () => isHere(problem) && editor.goTo(problem.line, problem.column);
    return el(`li.${problem.severity}`, {}, el("button", { onclick, "data-key": index }, describe(problem)));
  };
  fill(byId("problems"), problems.length ? problems.map(item) : el("li.fine", {}, "No problems found."));
}

function showFailure(problem) {
  byId("failure").hidden = !problem;
  byId("view").classList.toggle("stale", Boolean(problem));
  fill(byId("failure"), problem && el("span", {}, describe(problem)));
}

// A story's own checks can take seconds, so they wait until typing has stopped.
const checkThoroughly = oneAtATime(async () => {
  const asked = draft();
  const answer = await call("outline", { ...asked, thorough: true }).catch(() => null);
  if (answer && asked.text === editor.text) showProblems(answer.problems);
});

function offerSymbols() {
  const symbols = view.symbols(outline);
  const wanted = [picked.get(view), "origin"].find((name) => symbols.includes(name)) ?? symbols[0];
  const select = byId("symbol");
  if (JSON.stringify([...select.options].map((option) => option.value)) !== JSON.stringify(symbols)) {
    select.replaceChildren(...symbols.map((name) => el("option", { value: name }, name)));
  }
  select.value = wanted;
  byId("symbol-label").hidden = symbols.length < 2;
  return wanted;
}

let outlined = null;
const redraw = oneAtATime(async () => {
  const panel = byId("view");
  panel.setAttribute("aria-busy", "true");
  try {
    const asked = draft();
    if (outlined?.text !== asked.text) {
      const answer = await call("outline", asked);
      showProblems(answer.problems);
      if (!answer.symbols) return showFailure(answer.problems[0]);
      [outline, outlined] = [answer, asked];
      clearTimeout(resting);
      resting = setTimeout(checkThoroughly, 900);
    }
    const [drawn, symbol, seed] = [view, offerSymbols(), byId("seed").value];
    const show = (...children) => drawn === view && fill(panel, children);
    const hold = () => (byId("hold").checked = true);
    await view.draw({ draft: asked, symbol, seed, outline, editor, isHere, show, redraw, hold, showFailure });
    showFailure(null);
  } catch (problem) {
    if (problem instanceof Error) throw problem;
    showFailure(problem);
  } finally {
    panel.setAttribute("aria-busy", "false");
  }
});

function refresh() {
  outlined = null;
  redraw();
}

function newSeed() {
  byId("seed").value = 1 + Math.floor(Math.random() * 99999);
  view.reset?.();
  refresh();
}

function select(next) {
  view = next;
  for (const [index, tab] of [...byId("tabs").children].entries()) {
    tab.setAttribute("aria-selected", views[index] === view);
    tab.tabIndex = views[index] === view ? 0 : -1;
  }
  byId("view").setAttribute("aria-label", view.title);
  byId("bar").hidden = view === bot;
  byId("view").replaceChildren();
  showFailure(null);
  redraw();
}

async function open(file) {
  if (file !== saving.opened?.file) {
    if (saving.isEdited && !confirm("Leave your unsaved changes behind?")) return;
    saving.show(await call("read", { file }));
    editor.goTo(1);
    editor.reveal(0);
    picked.clear();
    for (const each of views) each.forget?.();
    outlined = null;
    select(samples);
  }
  showDesk(true);
  editor.area.focus({ preventScroll: true });
}

function showDesk(isShown) {
  byId("desk").hidden = byId("save").hidden = !isShown;
  byId("gallery").hidden = isShown;
}

async function start() {
  const { first, works } = await call("gallery");
  const card = (file, title, about) =>
    el("li", {}, el("button", { onclick: () => open(file) }, el("b", {}, title), el("span", {}, about)));
  const cards = works.map(({ name, about }) => card(name, name, about));
  const own = first?.startsWith("./") && card(first, first.slice(2), "The file that you opened.");
  fill(byId("works"), own, card("new", "A new grammar", "Five lines to begin with."), cards);
  byId("home").addEventListener("click", () => showDesk(byId("desk").hidden && Boolean(saving.opened)));
  const remembered = decodeURIComponent(location.hash.slice(1));
  for (const file of [remembered, first].filter(Boolean)) {
    if (await open(file).then(() => true, () => false)) return;
  }
  showDesk(false);
  if (first) await call("read", { file: first }).catch((error) => (byId("status").textContent = error.message));
}

fill(byId("tabs"), views.map((each) => button(each.title, () => select(each), { role: "tab", "aria-controls": "view" })));
byId("tabs").addEventListener("keydown", (event) => {
  const at = views.indexOf(view);
  const to = { ArrowLeft: at - 1, ArrowRight: at + 1, Home: 0, End: -1 }[event.key];
  if (to === undefined) return;
  event.preventDefault();
  select(views.at(to % views.length));
  byId("tabs").children[views.indexOf(view)].focus();
});
byId("symbol").addEventListener("change", (event) => {
  picked.set(view, event.target.value);
  view.forget?.();
  redraw();
});
byId("seed").addEventListener("input", () => {
  byId("hold").checked = true;
  view.reset?.();
  redraw();
});
byId("again").addEventListener("click", newSeed);
addEventListener("keydown", (event) => {
  const action = { s: () => saving.save(), Enter: newSeed }[event.key];
  if (!action || !(event.ctrlKey || event.metaKey) || !saving.opened) return;
  event.preventDefault();
  action();
});
byId("seed").value = 1 + Math.floor(Math.random() * 99999);
start();
