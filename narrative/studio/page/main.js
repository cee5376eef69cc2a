// Joins the editor to the views, and to whatever keeps the work. A view has a title, the symbols
// it can show, and draw().
import { button, byId, call, el, fill, oneAtATime, warn } from "./common.js";
import { Editor } from "./editor.js";
import { showGallery, showLesson } from "./gallery.js";
import { names } from "./names.js";
import { news } from "./papers.js";
import { samples, usage } from "./samples.js";
import { spread } from "./spread.js";
import { story } from "./story.js";

const views = [samples, usage, names, story, spread, news];
const picked = new Map();
let view = samples;
let outline = { symbols: [], stories: [], spreads: [], newsrooms: [], blends: {} };
let editor, keeper, gallery, typing, resting;

function edited() {
  keeper.edited();
  clearTimeout(typing);
  clearTimeout(resting);
  typing = setTimeout(() => (view === samples && !byId("hold").checked ? newSeed() : refresh()), 200);
}

const isHere = (place) => Boolean(editor.nameOf(place));
const isCurrent = (asked) => JSON.stringify(asked) === JSON.stringify(keeper.draft);

function describe(problem) {
  const name = editor.nameOf(problem);
  const place = problem.line && (name === editor.main ? `Line ${problem.line}` : `${name ?? problem.file}:${problem.line}`);
  return [place && el("b", {}, place), ` ${problem.message}`, problem.fix && el("i", {}, ` ${problem.fix}`)];
}

function showProblems(problems) {
  editor.mark(problems);
  const item = (problem, index) =>
    el(`li.${problem.severity}`, {},
      el("button.problem", { onclick: () => isHere(problem) && editor.goTo(problem), "data-key": index }, describe(problem)),
      problem.edit && isHere(problem) && button(problem.edit.title, () => editor.fix(problem), { class: "fix" }));
  fill(byId("problems"), problems.length ? problems.toSorted((a, b) => (b.severity === "error") - (a.severity === "error")).map(item) : el("li.fine", {}, "No problems found."));
}

function showFailure(problem) {
  byId("failure").hidden = !problem;
  byId("view").classList.toggle("stale", Boolean(problem));
  fill(byId("failure"), problem && el("span", {}, describe(problem)));
}

// A story's own checks can take seconds, so they wait until typing has stopped.
const checkThoroughly = oneAtATime(async () => {
  const asked = keeper.draft;
  const answer = await call("outline", { ...asked, thorough: true }).catch(() => null);
  if (answer && isCurrent(asked)) showProblems(answer.problems);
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
    const asked = keeper.draft;
    if (!isCurrent(outlined)) {
      const answer = await call("outline", asked);
      await keeper.include?.(answer.files);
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
  byId("bar").hidden = Boolean(view.hasNoSeed);
  byId("view").replaceChildren();
  showFailure(null);
  redraw();
}

async function open(key) {
  if (key !== keeper.key) {
    if (keeper.mayLose && !confirm("Leave your unsaved changes behind?")) return;
    const step = Number(key.match(/^lesson-(\d+)$/)?.[1]) - 1;
    const name = await keeper.open(key, gallery.lessons[step]);
    byId("file-name").textContent = name;
    document.title = `${name} · narrative studio`;
    warn();
    showLesson(gallery.lessons, step, attempt);
    picked.clear();
    for (const each of views) each.forget?.();
    outlined = null;
    select(samples);
  }
  history.replaceState(null, "", `#${encodeURIComponent(key).replace("%3D", "=")}`);
  showDesk(true);
  if (!matchMedia("(pointer: coarse)").matches) editor.focus(); // A phone's keyboard would hide the samples.
}

const complain = (problem) => warn(`That did not work: ${problem.message}. ${problem.fix ?? ""}`);
const attempt = (key) => open(key).catch(complain);

function showDesk(isShown) {
  byId("desk").hidden = byId("actions").hidden = !isShown;
  byId("gallery").hidden = isShown;
  if (isShown) editor.view.layout();
  else showGallery(gallery, keeper, attempt);
  if (!isShown && !keeper.mayLose) warn();
}

function remembered() {
  try {
    return decodeURIComponent(location.hash.slice(1));
  } catch {
    return "";
  }
}

export async function start(Keeper, shelves, vocabulary, moreViews) {
  views.push(...moreViews);
  fill(byId("tabs"), views.map((each) => button(each.title, () => select(each), { role: "tab", "aria-controls": "view" })));
  gallery = shelves;
  editor = await Editor.create(edited, vocabulary);
  keeper = new Keeper(editor, gallery, { changed: refresh, open });
  byId("home").addEventListener("click", () => showDesk(byId("desk").hidden && Boolean(keeper.key)));
  addEventListener("hashchange", () => remembered() && attempt(remembered()));
  let fault;
  for (const key of [remembered(), gallery.first].filter(Boolean)) {
    if (await open(key).then(() => true, (problem) => !(fault = problem))) return;
  }
  showDesk(false);
  if (fault) complain(fault);
}

byId("add-file").addEventListener("click", () => {
  const name = prompt("The new file's name, such as people.yaml or names.txt:")?.trim();
  if (name) keeper.add(name).then(() => (warn(), editor.show(name), editor.focus(), refresh()), complain);
});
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
  const action = { s: () => keeper.save(), Enter: newSeed }[event.key];
  if (!action || !(event.ctrlKey || event.metaKey) || !keeper?.key || event.defaultPrevented) return;
  event.preventDefault();
  action();
});
byId("seed").value = 1 + Math.floor(Math.random() * 99999);
