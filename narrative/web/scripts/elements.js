// Building a page. Text only ever enters it as text nodes.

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

// As an image, a drawing can run no script and fetch nothing.
export const drawing = (svg, alt) =>
  el("img.drawing", { alt, src: `data:image/svg+xml,${encodeURIComponent(svg.toWellFormed())}` });
