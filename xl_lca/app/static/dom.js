// Makes elements. Text only ever becomes text nodes, so that users' text stays text.

import { say, t } from "./words.js";

const present = (children) => children.flat(Infinity).filter((child) => child || child === "");

/** `h("p.note", {id: "x", onclick}, "text", child)`. Children that are false, null or 0 are left out. */
export function h(name, attributes, ...children) {
  const [tag, ...classes] = name.split(".");
  const element = document.createElement(tag);
  element.classList.add(...classes);
  for (const [key, value] of Object.entries(attributes ?? {})) {
    if (key.startsWith("on")) element.addEventListener(key.slice(2), value);
    else if (key === "style") Object.assign(element.style, value);
    else if (value || value === "") element.setAttribute(key, value === true ? "" : value);
  }
  element.append(...present(children));
  return element;
}

/** Replaces the content, and keeps the focus, the caret and sideways scrolling of elements that have an id. */
export function fill(element, ...children) {
  const focused = element.contains(document.activeElement) && document.activeElement.id;
  const { selectionStart, selectionEnd } = document.activeElement ?? {};
  const scrolled = [...element.querySelectorAll(".scrolls[id]")].map((each) => [each.id, each.scrollLeft]);
  element.replaceChildren(...present(children));
  for (const [id, left] of scrolled) document.getElementById(id)?.scrollTo({ left });
  const again = focused && document.getElementById(focused);
  if (again) again.focus({ preventScroll: true });
  if (again?.type === "text") again.setSelectionRange(selectionStart, selectionEnd);
}

export const button = (text, onclick, more = {}) => h("button", { type: "button", onclick, ...more }, text);

export const card = (title, aside, ...content) =>
  h("section.card", null, h("header", null, h("h2", null, title), aside && h("span.muted", null, aside)), content);

export function select(options, value, onchoose, attributes) {
  const each = options.map(([key, label]) => h("option", { value: key, selected: key === value }, say(label)));
  return h("select", { ...attributes, onchange: (event) => onchoose(event.target.value) }, each);
}

/** A real file input that looks like a button. */
export function picker(id, text, onfiles, { several = true, accept = [], describedBy, look = "" } = {}) {
  const onchange = ({ target }) => {
    const files = [...target.files];
    target.value = "";
    if (files.length) onfiles(files);
  };
  const attributes = { id, type: "file", multiple: several, accept: accept.join(",") || null, onchange };
  return h(`label.button${look}`, null, h("input.unseen", { ...attributes, "aria-describedby": describedBy }), text);
}

/** The files of a drop. A folder gives the files directly in it. */
export async function dropped(event) {
  const items = [...event.dataTransfer.items].filter((item) => item.kind === "file");
  const files = [];
  for (const [entry, file] of items.map((item) => [item.webkitGetAsEntry(), item.getAsFile()])) {
    if (!entry?.isDirectory) files.push(file);
    const reader = entry?.isDirectory && entry.createReader();
    for (let some; reader && (some = await new Promise((...ends) => reader.readEntries(...ends))).length;) {
      for (const each of some.filter((one) => one.isFile))
        files.push(await new Promise((...ends) => each.file(...ends)));
    }
  }
  return files;
}

/** The first of many items, and a button that adds the rest to `holder`. */
export function shortened(holder, items, make, most) {
  holder.append(...items.slice(0, most).map(make));
  const showAll = ({ target }) => {
    const rest = items.slice(most).map((item, at) => make(item, most + at));
    holder.append(...rest);
    rest[0].tabIndex = -1;
    rest[0].focus();
    target.remove();
  };
  return items.length > most && button(t("showAll", { count: items.length }), showAll, { class: "quiet more" });
}
