// The drafts that have not been saved, one for each section. The browser keeps them, so a reload loses nothing.
import { draftsKey as storageKey } from "./pack.js";

const read = () => JSON.parse(localStorage.getItem(storageKey()) ?? "[]");
const write = drafts => localStorage.setItem(storageKey(), JSON.stringify(drafts));

/** The drafts in which something was typed, the latest first. */
export const openDrafts = read;

/**
 * A section's draft: { section, effective, source, changes: [{ name, text }], fingerprint }.
 * One order often amends several sections, so a new draft starts with the date and source of the last.
 */
export function draftOf(section) {
  const lastOrder = JSON.parse(sessionStorage.getItem("last order") ?? "{}");
  const fresh = { section, effective: null, source: "", ...lastOrder, changes: [], fingerprint: null };
  return read().find(draft => draft.section === section) ?? fresh;
}

export function keep(draft) {
  const others = read().filter(other => other.section !== draft.section);
  write(draft.changes.length > 0 ? [draft, ...others] : others);
  sessionStorage.setItem("last order", JSON.stringify({ effective: draft.effective, source: draft.source }));
}

export function discard(section) {
  write(read().filter(draft => draft.section !== section));
}

/** Sets a value's new text. Null takes the change back. */
export function setChange(draft, name, text) {
  const known = draft.changes.find(change => change.name === name);
  if (text === null) draft.changes = draft.changes.filter(change => change !== known);
  else if (known) known.text = text;
  else draft.changes.push({ name, text });
}

/** What every route of a draft takes. A draft can be tried out before it has a source, but not saved. */
export const amendmentOf = ({ section, effective, source, changes }) =>
  ({ section, effective, source: source.trim() || "no source given yet", changes: changes.map(change => ({ ...change })) });

export const today = () => dateText(new Date());

/** The first of the next month that is not retroactive, given the dates of a section's versions. */
export function likelyDate(versions) {
  const [year, month] = [today(), ...versions].sort().at(-1).split("-").map(Number);
  const firstOfNextMonth = new Date(year, month, 1);
  return dateText(firstOfNextMonth);
}

const dateText = date =>
  [date.getFullYear(), date.getMonth() + 1, date.getDate()].map(part => String(part).padStart(2, "0")).join("-");
