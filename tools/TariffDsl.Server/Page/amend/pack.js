// Where the rules are kept. Built-in rules are never changed: the workbench goes on with a copy.
import { get } from "../shell/api.js";
import { el, field, fill, message } from "../shell/dom.js";
import { changed, state } from "../shell/state.js";

export const isBuiltIn = () => state.workbench.built_in;

export const rulesFolder = () => state.workbench.rules;

/** Asks the server again, after a save or a copy, and tells the other views. */
export async function rulesChanged() {
  state.workbench = await get("/api/workbench");
  changed("rules");
}

/** Asks for the name of the copy's folder. */
export function copyField() {
  const input = el("input", { required: true, spellcheck: "false", value: "my-tariff" });
  const element = el("div",
    el("p", "These rules are built in, and stay as they are. The workbench makes a copy, and goes on with that."),
    field("Name of the copy's folder", input, "A new folder, inside the one that the workbench was started in."));
  const showDone = () => fill(element, message("note", "The rules were copied to ", el("code", rulesFolder()), "."));
  return { input, element, showDone };
}
