// The order's date and source.
import { el, field, fill, message, panel } from "../shell/dom.js";
import { longDate } from "../shell/words.js";
import { today } from "./drafts.js";
import { ProblemSlot } from "./problem-slot.js";

export function orderPanel(draft, onEdit) {
  const date = el("input", { type: "date", required: true, max: "9999-12-31", value: draft.effective, oninput: dateTyped });
  const source = el("input", { required: true, value: draft.source, oninput: sourceTyped });
  const sourceField = field("Source", source, "The order or filing, as you would cite it. Needed to save.");
  sourceField.classList.add("wide");
  const flag = el("div", { role: "status" });
  const dateSlot = new ProblemSlot(date);
  const element = panel("1. The order",
    el("div", { class: "fields" }, field("Takes effect on", date), sourceField),
    dateSlot.element,
    flag);
  return { element, dateSlot, showDate };

  function dateTyped() {
    draft.effective = date.value;
    fill(flag);
    onEdit();
  }

  function sourceTyped() {
    draft.source = source.value;
    onEdit();
  }

  /** Says what is unusual about the date, given those of the section's versions and how long each change would hold. */
  function showDate(versions, outcomes = []) {
    const next = versions.find(version => version > draft.effective);
    const reasons = [
      draft.effective <= today() && "This date is not in the future, so bills that were already sent may change.",
      next && `The section has a later version, from ${longDate(next)}.`,
    ].filter(Boolean);
    fill(flag, reasons.length > 0 && message("warning",
      el("p", el("b", { class: "severity" }, "Retroactive. "), reasons.join(" ")),
      outcomes.map(outcome => el("p", `${outcome}.`))));
  }
}
