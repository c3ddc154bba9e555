// Which golden cases the draft changes.
import { post } from "../shell/api.js";
import { failure } from "../shell/diagnostics.js";
import { button, el, fill, message, panel } from "../shell/dom.js";
import { latestOnly } from "../shell/latest.js";
import { count } from "../shell/words.js";
import { withProgress } from "../shell/work.js";
import { waiting } from "./redline.js";

const purpose = "Golden cases are bills whose figures are known. A past bill should change only if the order means it to.";

export function casesPanel(viewSignal) {
  const runs = latestOnly(viewSignal);
  const body = el("div");
  const result = el("div", { role: "status" });
  let amendment = null;
  let asked = null;
  return { element: panel("5. The golden cases", body), show };

  function show(review, hasChanges) {
    amendment = review?.amendment;
    const question = review && JSON.stringify([amendment.effective, amendment.changes, review.fingerprint]);
    if (review && question === asked) return;
    asked = question;
    runs.stop();
    fill(result);
    if (!review) return fill(body, waiting(hasChanges, purpose));
    fill(body, el("p", { class: "quiet" }, purpose), result, button("Run the golden cases", run, { class: "small" }));
  }

  async function run() {
    const signal = runs.next();
    fill(result);
    try {
      const { cases } = await withProgress("Running the golden cases", task => post("/api/amend/cases", amendment, task), signal);
      if (!signal.aborted) fill(result, verdict(cases));
    } catch (error) {
      if (!signal.aborted) fill(result, failure(error));
    }
  }
}

function verdict(cases) {
  if (cases.length === 0) return message("note", "These rules have no golden cases yet. You can keep one once the draft is saved.");
  const changed = cases.filter(one => one.changes);
  const failing = cases.filter(one => !one.changes && !one.passed_after);
  const ran = `${count(cases.length, "golden case")} ran`;
  return [
    changed.length === 0
      ? message("success", `${ran}, and the draft changes none.`)
      : message("warning", `${ran}, and the draft changes ${changed.length}. Saving rewrites no expected figure.`),
    changed.map(details),
    failing.length > 0 && el("p", { class: "quiet" }, `Failing with or without the draft: ${failing.map(one => one.name).join(", ")}.`),
  ];
}

function details({ name, passed_before: passedBefore, passed_after: passedAfter, failure: text }) {
  if (passedAfter) return el("p", el("b", name), " failed before, and now passes.");
  const line = row => el(row.startsWith("- ") ? "del" : row.startsWith("+ ") ? "ins" : "span", row);
  return el("details", { class: "case" },
    el("summary", el("b", name), passedBefore ? " now fails" : " fails in another way"),
    el("pre", text.split("\n").map(line)));
}
