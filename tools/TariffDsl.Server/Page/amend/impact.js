// Who pays more and who less, on the loaded data.
import { isCancelled, post } from "../shell/api.js";
import { diagnosticsList, failure } from "../shell/diagnostics.js";
import { button, el, field, fill, panel, table } from "../shell/dom.js";
import { latestOnly } from "../shell/latest.js";
import { linkTo } from "../shell/router.js";
import { setOptions, state } from "../shell/state.js";
import { count, grouped, longDate } from "../shell/words.js";
import { withProgress } from "../shell/work.js";
import { impactChart, signed } from "./chart.js";
import { place } from "./pack.js";
import { downloadButton, waiting } from "./redline.js";

export function impactPanel(viewSignal) {
  const runs = latestOnly(viewSignal);
  const period = el("input", { required: true, size: 12, value: state.options.period, placeholder: "2030-11", spellcheck: "false" });
  const chooser = el("form", { class: "period", onsubmit: periodChosen, hidden: true },
    field("Period of the data", period),
    el("button", "Work it out"));
  const body = el("div");
  let review = null;

  /** What the figures on show, or on their way, were asked with. */
  let asked = null;
  let isWorkedOut = false;
  return { element: panel("4. Who pays more, who less", chooser, body), show, options: () => (isWorkedOut ? runOptions() : {}) };

  function show(newReview, hasChanges) {
    review = newReview;
    chooser.hidden = !review || !place.has_data;
    if (!place.has_data) return clear(noData());
    if (!review) return clear(waiting(hasChanges, "The loaded data will be billed with and without the draft."));
    if (asked !== question()) workOut();
  }

  function clear(content) {
    runs.stop();
    asked = null;
    isWorkedOut = false;
    fill(body, content);
  }

  // The source changes no amount, so typing it need not settle the data again.
  function question() {
    return JSON.stringify([review.amendment.effective, review.amendment.changes, review.fingerprint, runOptions()]);
  }

  function periodChosen(event) {
    event.preventDefault();
    setOptions({ period: period.value.trim() });
    workOut();
  }

  async function suggestPeriod(signal) {
    const survey = await withProgress("Reading the data", task => post("/api/data/survey", { cycles: state.options.cycles }, task), signal);
    signal.throwIfAborted();
    period.value = survey.suggested_period ?? "";
    setOptions({ period: period.value });
    asked = question();
  }

  async function workOut() {
    clear(el("p", { class: "quiet" }, "Billing the data with and without the draft…"));
    asked = question();
    const signal = runs.next();
    const request = () => ({ ...review.amendment, ...runOptions() });
    try {
      if (!state.options.period) await suggestPeriod(signal);
      if (!state.options.period) return clear(el("p", { class: "quiet" }, "Give a month that the data covers, or a quarter or a year."));
      const impact = await withProgress("Working out the impact", task => post("/api/amend/impact", request(), { ...task, exact: true }), signal);
      if (signal.aborted) return;
      isWorkedOut = true;
      fill(body, figures(impact), downloadButton("Download the workbook", "impact", "xlsx", request));
    } catch (error) {
      if (signal.aborted) return;
      fill(body, failure(error), isCancelled(error) && button("Start again", workOut, { class: "small" }));
    }
  }
}

/** The Statement view's options, but for those that would put other rules in the place of the draft's. */
export function runOptions() {
  const { period, billing, cycles, only, where, data, corrections } = state.options;
  return { period, billing, cycles, only, where, data, corrections };
}

const noData = () =>
  el("p", { class: "quiet" }, "No data is loaded. ", el("a", { href: linkTo("statement") }, "Add data in the Statement view"), ", and come back: the draft is kept.");

function figures(impact) {
  const narrowed = [runOptions().only?.length > 0 && "sections", Object.keys(runOptions().where ?? {}).length > 0 && "members"].filter(Boolean);
  return [
    el("p", { class: "summary", role: "status" }, impact.summary),
    el("p", { class: "hint" }, basis(impact), narrowed.length > 0 && ` Only the ${narrowed.join(" and ")} chosen in the Statement view count.`),
    impact.parties.length > 0 && [impactChart(impact), byLine(impact)],
    impact.notices.length > 0 && el("details", el("summary", `${count(impact.notices.length, "notice")} from the two runs`), diagnosticsList(impact.notices)),
  ];
}

function basis({ period, as_of: asOf }) {
  return asOf
    ? `The draft starts after ${period}, so that data is billed under the rules of ${longDate(asOf)}, with and without the draft.`
    : `${period} is billed with and without the draft, each day under the rules then in force.`;
}

function byLine(impact) {
  const columns = [
    { heading: "Line", cell: line => [el("span", { class: "number" }, line.name), " ", line.title] },
    { heading: "Before", amount: true, cell: line => grouped(line.before) },
    { heading: "After", amount: true, cell: line => grouped(line.after) },
    { heading: "Change", amount: true, cell: line => signed(line.change) },
  ];
  return el("details", el("summary", `${count(impact.lines.length, "statement line")} affected`), table(columns, impact.lines));
}
