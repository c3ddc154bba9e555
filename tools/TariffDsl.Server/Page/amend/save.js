// Save says what it will write, writes it, and says where it went.
import { post } from "../shell/api.js";
import { failure } from "../shell/diagnostics.js";
import { button, el, fill, focusOn, message, panel } from "../shell/dom.js";
import { linkTo } from "../shell/router.js";
import { state } from "../shell/state.js";
import { longDate } from "../shell/words.js";
import { confirm } from "./dialog.js";
import { runOptions } from "./impact.js";
import { keepCase } from "./keep-case.js";
import { copyField, place, rulesChanged } from "./pack.js";

const conflict = 409;

/** Gives null if nothing was saved. catchUp goes on from files that have changed on disk. */
export function askToSave(review, fingerprint, catchUp) {
  const copy = place.built_in ? copyField() : null;
  return confirm({
    heading: "Save the amendment",
    content: [
      copy?.element,
      el("p", copy ? "The copy gets every rule file and golden case. In it, this file changes:" : ["This file will be written, in ", el("code", place.folder), ":"]),
      el("ul", { class: "files" }, review.files.map(fileChange)),
    ],
    action: copy ? "Save as a copy" : "Save",
    act: save,
    explain: (error, close) => (error.status === conflict ? refusal(close) : failure(error)),
  });

  // It cannot be cancelled, or the page would not know whether the file was written.
  async function save() {
    const saved = await post("/api/amend/save", { ...review.amendment, fingerprint, folder: copy?.input.value.trim() });
    rulesChanged(saved.pack);
    return saved;
  }

  function refusal(close) {
    return changedOnDisk(() => {
      close();
      catchUp();
    });
  }
}

export const changedOnDisk = catchUp =>
  el("div", { role: "alert" }, message("warning",
    el("p", el("b", { class: "severity" }, "The rule files have changed since this draft began. "), "They will not be overwritten, and nothing that you typed is lost."),
    el("p", "Go on from the new files, look over the values and the redline again, and then save."),
    el("div", { class: "actions" }, button("Go on from the new files", catchUp))));

const fileChange = ({ path, removed, added }) =>
  el("li",
    el("code", path),
    el("pre", removed.map(line => el("del", line)), added.map(line => el("ins", line || " "))),
    removed.length === 0 && el("p", { class: "hint" }, "These lines are added. Every other line stays."));

export function showSaved(container, { amendment, files }) {
  const { section, effective } = amendment;
  const heading = el("h1", "The amendment is saved");
  const canKeep = place.has_data && Boolean(state.options.period);
  fill(container, el("div", { class: "screen" },
    heading,
    message("success",
      el("p", `Section ${section} is amended from ${longDate(effective)}.`),
      el("p", "It is in ", files.map(file => el("code", file.path)), "."),
      el("p", "The workbench now works on the rules in ", el("code", place.folder), ".")),
    el("p", "To come back to these rules another day, start with ", el("code", `tariff serve --rules ${quoted(place.folder)}`), "."),
    canKeep && panel("Guard the new figures",
      el("p", `Keep the statement for ${state.options.period}, under the rules of ${longDate(effective)}, as a golden case. Any later slip that alters it will then show.`),
      button("Keep as a golden case…", () => keepCase({ ...runOptions(), as_of: effective }))),
    el("div", { class: "actions" },
      el("a", { class: "button primary", href: linkTo("tariff", { section, as_of: effective }) }, "Read the amended section"),
      el("a", { class: "button", href: linkTo("amend", { pick: "section" }) }, "Amend another section"))));
  focusOn(heading);
}

const quoted = path => (/\s/.test(path) ? `"${path}"` : path);
