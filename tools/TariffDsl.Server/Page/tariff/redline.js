// All that changed on one day, as the redline that `tariff diff` writes.
import { failure } from "../shell/diagnostics.js";
import { button, el, fill } from "../shell/dom.js";
import { download, reportFrame } from "../shell/files.js";
import { longDate } from "../shell/words.js";
import { withProgress } from "../shell/work.js";

export function redlinePage(date, signal) {
  const title = `What changed on ${longDate(date)}`;
  const sides = { old: dayBefore(date), new: date };
  const problem = el("div");
  const report = el("div");
  const showFailure = error => fill(problem, failure(error));
  const save = () => download("/api/diff", { ...sides, format: "html" }, `redline-${date}.html`).then(() => fill(problem), showFailure);
  withProgress("Preparing the redline", task => reportFrame(title, "/api/diff", sides, task), signal)
    .then(frame => fill(report, frame), showFailure);
  return [el("div", { class: "page-head" }, el("h1", title), button("Download", save)), problem, report];
}

function dayBefore(date) {
  const day = new Date(`${date}T00:00Z`);
  day.setUTCDate(day.getUTCDate() - 1);
  return day.toISOString().slice(0, date.length);
}
