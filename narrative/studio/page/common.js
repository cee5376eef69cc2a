// What the studio's views share: controls, and the way to the engine.
import { button, byId, el, fill } from "./elements.js";

export * from "./elements.js";

export function slider(label, value, attributes, changed) {
  const shown = el("output", {}, String(value));
  const oninput = (event) => changed(Number((shown.value = event.target.value)));
  const input = el("input", { type: "range", ...attributes, value, oninput, "aria-label": label });
  return el("label.slider", {}, el("span", {}, label), input, shown);
}

export const meter = (share) => el("span.meter", {}, el("span", { style: `width:${share * 100}%` }));
export const percent = (share) => `${(share * 100).toFixed(share && share < 0.1 ? 1 : 0)}%`;
export const paragraphs = (text) => text.split(/\n\n+/).filter(Boolean).map((p) => el("p.prose", {}, p));

export function empty(message, example) {
  return el("div.empty", {}, el("p", {}, message), example && el("pre", {}, example));
}

// The page's entry gives this its `send`, which goes to the server or to a worker.
export const engine = {};
export const call = (operation, request = {}) => engine.send(operation, request);

// Runs one call at a time, and once more afterwards if it was asked for meanwhile.
export function oneAtATime(work) {
  let isBusy = false;
  let isDue = false;
  return async () => {
    isDue = true;
    if (isBusy) return;
    isBusy = true;
    try {
      while (isDue) {
        isDue = false;
        await work(() => isDue);
      }
    } finally {
      isBusy = false;
    }
  };
}

// Shows a message across the top of the page, or with none takes it away.
export function warn(message, ...controls) {
  const banner = byId("banner");
  const close = message && !controls.some((control) => control.tagName === "BUTTON") && button("Close", () => warn(), { class: "quiet" });
  if (!message || controls[0]?.value || banner.dataset.message !== message) fill(banner, el("span", {}, message), controls, close);
  banner.dataset.message = message ?? "";
  banner.hidden = !message;
}
