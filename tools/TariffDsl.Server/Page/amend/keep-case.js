// Keeps a statement as a golden case of the rules.
import { post } from "../shell/api.js";
import { el, field, message } from "../shell/dom.js";
import { count } from "../shell/words.js";
import { withProgress } from "../shell/work.js";
import { confirm } from "./dialog.js";
import { copyField, place, readPlace, rulesChanged } from "./pack.js";

/**
 * Asks for a name in a dialog, and keeps the statement that these run options give, such as { period: "2012-11" }.
 * The dialog says how it went. Gives the case ({ name, files, lines }), or null if the reader thought better of it.
 */
export async function keepCase(options) {
  await readPlace();
  const name = el("input", { required: true, autofocus: true, spellcheck: "false", value: suggestedName(options) });
  const about = el("textarea", { rows: 2 });
  const copy = place.built_in ? copyField() : null;
  return confirm({
    heading: "Keep as a golden case",
    content: [
      el("p", "A golden case holds a copy of the data and the statement's figures. It shows any later change to the rules that would alter them."),
      field("Name of the case", name, "Letters, digits and dashes. It becomes a folder under tests."),
      field("What it shows, and how you checked the figures", about, "Optional."),
      el("p", { class: "hint" }, `The data, up to ${place.case_data_bytes / 2 ** 20} MiB, is copied in with the rules. Whoever is given them can read it.`),
      copy?.element,
    ],
    action: "Keep the case",
    act: signal => withProgress("Keeping the case", keep, signal),
    outcome: kept => message("success",
      el("p", `Kept ${count(kept.lines, "statement line")} as the case ${kept.name}, which passes.`),
      el("p", `It has ${count(kept.files.length, "file")}, in `, el("code", `${place.folder}/tests/${kept.name}`), ".")),
  });

  async function keep(task) {
    if (place.built_in) {
      rulesChanged(await post("/api/pack/copy", { folder: copy.input.value.trim() }));
      copy.showDone();
    }
    return post("/api/cases", { ...options, name: name.value.trim(), about: about.value }, task);
  }
}

const suggestedName = options => `statement-${options.period ?? ""}`.replaceAll("..", "-to-");
