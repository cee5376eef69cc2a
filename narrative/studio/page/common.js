// Building the page and calling the studio. Text only ever enters the page as text nodes.

export const byId = (id) => document.getElementById(id);

export function el(tag, attributes = {}, ...children) {
  const [name, ...classes] = tag.split(".");
  const element = document.createElement(name);
  element.classList.add(...classes);
  for (const [key, value] of Object.entries(attributes)) {
    if (key.startsWith("on")) element.addEventListener(key.slice(2), value);
    else if (value !== false && value != null) element.setAttribute(key, value === true ? "" : value);
  }
  element.append(...children.flat(Infinity).filter((child) => child || child === 0));
  return element;
}

// Focus goes back to the control with the same data-key, so that keyboard users keep their place.
export function fill(holder, ...children) {
  const key = holder.contains(document.activeElement) && document.activeElement.dataset.key;
  holder.replaceChildren(...children.flat(Infinity).filter(Boolean));
  if (!key) return;
  const controls = [...holder.querySelectorAll("[data-key]:enabled, [data-key][tabindex]")];
  (controls.find((control) => control.dataset.key === key) ?? controls[0])?.focus();
}

export const button = (label, onclick, more = {}) =>
  el("button", { type: "button", onclick, "data-key": label, ...more }, label);

export function slider(label, value, attributes, changed) {
  const shown = el("output", {}, String(value));
  const oninput = (event) => changed(Number((shown.value = event.target.value)));
  const input = el("input", { type: "range", ...attributes, value, oninput, "aria-label": label });
  return el("label.slider", {}, el("span", {}, label), input, shown);
}

export const meter = (share) => el("span.meter", {}, el("span", { style: `width:${share * 100}%` }));
export const percent = (share) => `${(share * 100).toFixed(share && share < 0.1 ? 1 : 0)}%`;
export const paragraphs = (text) => text.split(/\n\n+/).filter(Boolean).map((p) => el("p.prose", {}, p));

// As an image, a drawing can run no script and fetch nothing.
export const drawing = (svg, alt) =>
  el("img.drawing", { alt, src: `data:image/svg+xml,${encodeURIComponent(svg.toWellFormed())}` });

export function empty(message, example) {
  return el("div.empty", {}, el("p", {}, message), example && el("pre", {}, example));
}

export async function call(operation, request = {}) {
  let answer;
  try {
    const response = await fetch(`api/${operation}`, { method: "POST", body: JSON.stringify(request) });
    answer = await response.json();
  } catch {
    throw { code: "offline", message: "the studio is not running", fix: "Start it again; your text is still here." };
  }
  if (answer.error) throw answer.error;
  return answer;
}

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
