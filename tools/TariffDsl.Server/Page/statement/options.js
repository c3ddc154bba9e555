// The period and the further options of a run. They are shared with the other views.
import { el, field, fill, newId } from "../shell/dom.js";
import { setOptions, state } from "../shell/state.js";

const suggestionKey = "suggested-period";

/** Gives { period, further, read, offerFiles, suggest }: the fields, and what can be done with them. */
export function optionFields({ withSections }) {
  const { options } = state;
  const files = el("datalist", { id: newId() });
  const period = el("input", { required: true, size: 22, spellcheck: "false", autocomplete: "off", value: options.period, onchange: read });
  const billing = el("select", { value: options.billing ?? "", onchange: read }, el("option", { value: "" }, "Monthly"), el("option", { value: "weekly" }, "Weekly"));
  const asOf = el("input", { type: "date", value: options.as_of, onchange: read });
  const only = el("input", { size: 16, spellcheck: "false", value: options.only?.join(", "), onchange: read });
  const cycles = el("input", { size: 22, list: files.id, spellcheck: "false", value: options.cycles, onchange: read });
  const isInUse = [options.billing, options.as_of, options.cycles, withSections && options.only].some(Boolean);
  return {
    period: field("Period", period, "Such as 2030-11, 2030-Q4, 2030 or 2030-11-03..2030-11-09."),
    further: el("details", { class: "further", open: isInUse },
      el("summary", "Further options"),
      el("div", { class: "fields" },
        withSections && field("Only these sections", only, "Numbers, with commas between."),
        field("Billing", billing),
        field("Use the rules of", asOf, "Empty for each day's own rules."),
        field("File of reading cycles", cycles, "One of the data files."), files)),
    read,
    offerFiles: names => fill(files, names.map(name => el("option", { value: name }))),
    suggest,
  };

  function read() {
    const sections = only.value.split(/[,;]/).map(section => section.trim()).filter(Boolean);
    setOptions({
      period: period.value.trim(),
      billing: billing.value,
      as_of: asOf.value,
      only: sections.length > 0 ? sections : null,
      cycles: cycles.value.trim(),
    });
    return state.options;
  }

  // A period that the reader typed is never replaced.
  function suggest(suggested) {
    const isOwn = document.activeElement === period ? period.value !== "" : ![sessionStorage.getItem(suggestionKey), ""].includes(period.value);
    if (!suggested || isOwn) return;
    sessionStorage.setItem(suggestionKey, suggested);
    period.value = suggested;
    read();
  }
}
