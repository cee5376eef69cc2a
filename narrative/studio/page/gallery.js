// What there is to open, and the tutorial's words beside one of its steps.
import { button, byId, el, fill } from "./common.js";

export function showGallery({ works, lessons }, keeper, open) {
  const card = (key, title, about, more) =>
    el("li", {}, el("button", { onclick: typeof key === "function" ? key : () => open(key) }, el("b", {}, title), about && el("span", {}, about)), more);
  fill(byId("own"), card("new", "A new grammar", "Five lines to begin with."), keeper.cards(card));
  fill(byId("lessons"), lessons.map(({ title }, at) => card(`lesson-${at + 1}`, `${at + 1}. ${title}`)));
  fill(byId("works"), works.map(({ name, about }) => card(name, name, about)));
}

const marked = (text) => text.split(/`([^`]+)`|\*\*(.+?)\*\*/).map((piece, at) => piece && (at % 3 ? el(at % 3 === 1 ? "code" : "b", {}, piece) : piece));

export function showLesson(lessons, step, open) {
  const lesson = lessons[step];
  byId("lesson").hidden = !lesson;
  fill(byId("lesson"), lesson && [
    el("summary", {}, `Step ${step + 1} of ${lessons.length}: ${lesson.title}`),
    lesson.prose.map((paragraph) => el("p", {}, marked(paragraph))),
    lessons[step + 1] && button("Next step", () => open(`lesson-${step + 2}`)),
  ]);
  byId("lesson").scrollTop = 0;
}
