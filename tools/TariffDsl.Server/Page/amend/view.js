// The Amend view: #/amend?section=S&name=N drafts an amendment of a section, and #/amend?pick=section asks which.
import { useStyles } from "../shell/dom.js";
import { replaceParams } from "../shell/router.js";
import { openDrafts } from "./drafts.js";
import { showEditor } from "./editor.js";
import { readPlace } from "./pack.js";
import { showPicker } from "./picker.js";

await useStyles(new URL("view.css", import.meta.url));

export async function show(container, params, signal) {
  await readPlace(signal);
  const section = params.section ?? (params.pick ? null : openDrafts()[0]?.section);
  if (!section) return showPicker(container, signal);
  replaceParams({ ...params, section });
  return showEditor(container, { section, name: params.name }, signal);
}
