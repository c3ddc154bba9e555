// The Statement view: data, a period, and then the statement.
import { isCancelled, post } from "../shell/api.js";
import { announce, el, emptyState, field, fill, focusOn, panel, useStyles } from "../shell/dom.js";
import { latestOnly } from "../shell/latest.js";
import { changed, onChange, state } from "../shell/state.js";
import { count, longDate } from "../shell/words.js";
import { withProgress } from "../shell/work.js";
import { needsOnRequest, needsView } from "./needs.js";
import { optionFields } from "./options.js";
import { statementView } from "./result.js";
import { failureWithRows, problemsWithRows } from "./rows.js";
import { uploadsOf } from "./uploads.js";
import { valuesView } from "./values.js";

await useStyles(new URL("view.css", import.meta.url));

// The statement stays as it was left, so that a reader can look up a name and come back to the same figure.
let kept = null;
for (const what of ["data", "rules"]) onChange(what, () => (kept = null));

export async function show(container, params, signal) {
  const fields = optionFields({ withSections: true });
  const files = uploadsOf("data", {
    invitation: "Drop data files or folders here",
    hint: "CSV, Excel, Parquet, Green Button or zip, and any sources.yaml.",
    onChange: () => changed("data"),
  });
  const holding = el("p", { class: "quiet", role: "status" });
  const name = el("input", { required: true, spellcheck: "false" });
  const result = el("div");
  const runs = latestOnly(signal);
  let shownFor = null;

  fill(container,
    el("h1", "Statement"),
    el("div", { class: "columns" },
      panel("Data", files.element),
      panel("What to bill", el("form", { onsubmit: settle },
        el("div", { class: "fields" }, fields.period),
        holding,
        fields.further,
        el("div", { class: "actions" }, el("button", { class: "primary" }, "Get the statement"))),
        el("details", { class: "further" },
          el("summary", "Work out one value instead"),
          el("form", { class: "fields beside", onsubmit: workOut }, field("Name of a formula or input", name), el("button", "Work it out"))))),
    result);
  onChange("data", look, signal);
  onChange("options", lookIfOutdated, signal);
  await files.refresh();
  if (kept?.options === JSON.stringify(state.options)) return comeBack();
  look();

  function comeBack() {
    fields.offerFiles(files.names);
    fill(holding, kept.holding);
    fill(result, kept.view);
    if (!history.state?.scrolled) return;
    kept.focused?.focus({ preventScroll: true });
    scrollTo(0, history.state.scrolled);
  }

  // What the tariff needs depends on every option, but what the data holds only on the cycles.
  function lookIfOutdated() {
    if (shownFor !== null && shownFor !== dependence()) look();
  }

  function dependence() {
    return JSON.stringify(files.names.length === 0 ? state.options : [state.options.cycles]);
  }

  function look() {
    fields.offerFiles(files.names);
    fill(holding);
    shownFor = dependence();
    return replaceResult(files.names.length === 0 ? needsView : survey);
  }

  async function survey(stop) {
    const found = await withProgress("Reading the data", task => post("/api/data/survey", { cycles: state.options.cycles }, task), stop);
    fields.suggest(found.suggested_period);
    fill(holding, describe(found));
    const ready = emptyState("The data has been read", "Check the period, and choose Get the statement.");
    return [await problemsWithRows(found.notices), ready, needsOnRequest()];
  }

  function settle(event) {
    event.preventDefault();
    if (files.names.length === 0) return askForData();
    return present(async (options, stop) =>
      statementView(await withProgress("Working out the statement", task => post("/api/statement", options, task), stop), options));
  }

  function workOut(event) {
    event.preventDefault();
    if (fields.period.querySelector("input").reportValidity()) present((options, stop) => valuesView(name.value.trim(), options, stop));
  }

  async function present(make) {
    const options = fields.read();
    kept = null;
    const view = await replaceResult(stop => make(options, stop));
    if (!view) return;
    kept = { view, options: JSON.stringify(options), holding: holding.textContent };
    view.addEventListener("focusin", ({ target }) => kept && (kept.focused = target));
    focusOn(view.querySelector("h2"), { preventScroll: true });
    view.scrollIntoView();
  }

  function askForData() {
    fill(holding, el("span", { class: "flag" }, "Add data first"));
    files.element.querySelector("button").focus();
  }

  /** Shows what the work gives, or why it failed. Later work takes the place of earlier. */
  async function replaceResult(make) {
    const stop = runs.next();
    fill(result);
    try {
      const content = await make(stop);
      stop.throwIfAborted();
      fill(result, content);
      return content;
    } catch (error) {
      const problem = await failureWithRows(error);
      if (stop.aborted) return null;
      fill(result, isCancelled(error) ? problem : [el("h2", "What needs mending"), problem, needsOnRequest()]);
      if (!isCancelled(error)) result.scrollIntoView({ block: "nearest" });
      announce(error.message);
      return null;
    }
  }
}

function describe({ party, party_count: parties, first, last }) {
  const days = first ? `It runs from ${longDate(first)} to ${longDate(last)}.` : "";
  return parties > 0 ? `The data has ${count(parties, party)}. ${days}` : `The data names no ${party}. ${days}`;
}
