// Builds elements. Strings become text nodes, so nothing from rules or data is ever read as markup.

const svgNamespace = "http://www.w3.org/2000/svg";
let lastId = 0;

/**
 * el("a", { href, class: "button", onclick }, "text", child, [more]). The attributes may be left out.
 * An attribute or a child that is null, undefined or false is skipped.
 */
export const el = (tag, ...content) => build(document.createElement(tag), content);

/** As el, for the parts of a chart. */
export const svg = (tag, ...content) => build(document.createElementNS(svgNamespace, tag), content);

/** Replaces what an element holds. */
export function fill(parent, ...children) {
  parent.replaceChildren(...present(children));
  return parent;
}

export const newId = () => `id-${++lastId}`;

/** Classes: primary, small, danger, link. */
export const button = (label, onclick, attributes = {}) => el("button", { type: "button", onclick, ...attributes }, label);

/** A control under its label. Put several in a div.fields. */
export function field(label, control, hint) {
  control.id ||= newId();
  const help = hint && el("p", { class: "hint", id: newId() }, hint);
  if (help) control.setAttribute("aria-describedby", help.id);
  return el("div", { class: "field" }, el("label", { for: control.id }, label), control, help);
}

export const panel = (heading, ...children) => el("section", { class: "panel" }, el("h2", heading), children);

/** The tone is note, success, warning or error. */
export const message = (tone, ...children) => el("div", { class: `message ${tone}` }, children);

/** What stands in for a result that is not there yet, and says how to get one. */
export const emptyState = (heading, advice, ...actions) =>
  el("div", { class: "empty" },
    el("p", { class: "lead" }, heading),
    el("p", advice),
    actions.length > 0 && el("div", { class: "actions" }, actions));

/** Columns are { heading, cell: row => content, amount: true for figures }. */
export function table(columns, rows, caption) {
  const classOf = column => (column.amount ? "amount" : null);
  const headings = columns.map(column => el("th", { scope: "col", class: classOf(column) }, column.heading));
  const rowOf = row => el("tr", columns.map(column => el("td", { class: classOf(column) }, column.cell(row))));
  return el("div", { class: "scroll" },
    el("table", caption && el("caption", caption), el("thead", el("tr", headings)), el("tbody", rows.map(rowOf))));
}

/** Tells a screen reader of something that has changed away from the focus. */
export function announce(text) {
  document.getElementById("announcer").textContent = text;
}

/** Moves the focus to something that is not a control, such as the heading of a new result. */
export function focusOn(element, options) {
  if (!element.hasAttribute("tabindex")) element.tabIndex = -1;
  element.focus(options);
}

/** Loads a view's own style sheet: await useStyles(new URL("view.css", import.meta.url)). */
export function useStyles(href) {
  return new Promise(done => document.head.append(el("link", { rel: "stylesheet", href, onload: done, onerror: done })));
}

/** Waits for a pause in typing. */
export function debounce(action, milliseconds = 250) {
  let timer;
  return (...values) => {
    clearTimeout(timer);
    timer = setTimeout(action, milliseconds, ...values);
  };
}

function build(element, content) {
  const hasAttributes = content[0]?.constructor === Object;
  element.append(...present(hasAttributes ? content.slice(1) : content));
  for (const [name, value] of Object.entries(hasAttributes ? content[0] : {})) {
    if (isPresent(value)) setAttribute(element, name, value);
  }
  return element;
}

function setAttribute(element, name, value) {
  if (name.startsWith("on")) {
    element.addEventListener(name.slice(2), value);
  } else if (name === "value" && element.matches("select, textarea")) {
    element.value = value;
  } else {
    element.setAttribute(name, value === true && !name.startsWith("aria-") ? "" : value);
  }
}

const isPresent = value => value !== null && value !== undefined && value !== false;
const present = children => children.flat(Infinity).filter(isPresent);
