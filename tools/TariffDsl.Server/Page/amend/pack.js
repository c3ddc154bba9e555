// Where the rules are kept. Built-in rules are never changed: the workbench goes on with a copy.
import { get } from "../shell/api.js";
import { el, field, fill, message } from "../shell/dom.js";
import { changed } from "../shell/state.js";

/** What the server last said: { folder, built_in, working_folder, has_data, case_data_bytes }. */
export const place = {};

export async function readPlace(signal) {
  Object.assign(place, await get("/api/pack/place", { signal }));
}

/** Where the browser keeps this pack's drafts. */
export const draftsKey = () => `drafts of ${place.folder}`;

/** Takes the server's word after a save or a copy, and tells the other views. The drafts move with the rules. */
export function rulesChanged(newPlace) {
  const drafts = localStorage.getItem(draftsKey());
  localStorage.removeItem(draftsKey());
  Object.assign(place, newPlace);
  if (drafts) localStorage.setItem(draftsKey(), drafts);
  changed("rules");
}

/** Asks for the name of the copy's folder. */
export function copyField() {
  const input = el("input", { required: true, spellcheck: "false", value: "my-tariff" });
  const element = el("div",
    el("p", "These rules are built in, and stay as they are. The workbench makes a copy, and goes on with that."),
    field("Name of the copy's folder", input, ["A new folder in ", el("code", place.working_folder)]));
  const showDone = () => fill(element, message("note", "The rules were copied to ", el("code", place.folder), "."));
  return { input, element, showDone };
}
