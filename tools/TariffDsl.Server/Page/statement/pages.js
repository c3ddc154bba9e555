// Long lists are shown a page at a time, so that a large market puts no more in the window than a small one.
import { announce, button, el, fill } from "../shell/dom.js";
import { grouped } from "../shell/words.js";

/** The plural names the items for a screen reader: paged(parties, partyRow, 25, "customers"). */
export function paged(items, draw, pageSize, plural) {
  if (items.length <= pageSize) return el("div", items.map(draw));
  const list = el("div");
  const place = el("span", { class: "quiet" });
  const previous = button("Previous", () => turn(-1), { class: "small" });
  const next = button("Next", () => turn(1), { class: "small" });
  let first = 0;
  show();
  return el("div", list, el("div", { class: "actions pages", role: "group", "aria-label": `Pages of ${plural}` }, previous, next, place));

  function show() {
    const shown = items.slice(first, first + pageSize);
    fill(list, shown.map(draw));
    place.textContent = `${grouped(first + 1)} to ${grouped(first + shown.length)} of ${grouped(items.length)} ${plural}`;
    previous.disabled = first === 0;
    next.disabled = first + pageSize >= items.length;
  }

  function turn(pages) {
    first += pages * pageSize;
    show();
    if (next.disabled) previous.focus();
    if (previous.disabled) next.focus();
    announce(place.textContent);
  }
}

/** A row that opens. Its content is made when it is first opened, and again after a failure. */
export function opening(className, heading, open) {
  const body = el("div", { class: "opened" });
  const row = el("details", { class: className, ontoggle }, el("summary", heading), body);
  let isFilled = false;
  return row;

  async function ontoggle() {
    if (!row.open || isFilled) return;
    isFilled = true;
    isFilled = (await open(body)) !== false;
  }
}
