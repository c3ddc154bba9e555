// The place under a control where its problems are shown.
import { el, fill, newId } from "../shell/dom.js";
import { capitalized, count } from "../shell/words.js";

export class ProblemSlot {
  element = el("div", { id: newId(), class: "problems" });
  #control;

  constructor(control) {
    this.#control = control;
    const described = [control.getAttribute("aria-describedby"), this.element.id];
    control.setAttribute("aria-describedby", described.filter(Boolean).join(" "));
  }

  show(problems) {
    this.#control.ariaInvalid = problems.some(problem => problem.severity === "error") ? "true" : null;
    fill(this.element, problems.map(problem => problemMessage(problem, this.#control.value)));
    if (problems.length > 0) this.#control.closest("details")?.setAttribute("open", "");
  }
}

/** Problems that no one control caused. Notes are folded, so that errors and warnings stand out. */
export function problemList(problems) {
  const notes = problems.filter(problem => problem.severity === "note");
  return [
    problems.filter(problem => !notes.includes(problem)).map(problem => problemMessage(problem)),
    notes.length > 0 && el("details", el("summary", `${count(notes.length, "note")} on this draft`), notes.map(note => problemMessage(note))),
  ];
}

// It names no file or line: the reader has seen neither, and the draft is in no file yet.
function problemMessage(problem, typed = "") {
  return el("div", { class: `message ${problem.severity}` },
    el("p", el("b", { class: "severity" }, `${capitalized(problem.severity)}: `), problem.message, " ", el("span", { class: "quiet" }, problem.code)),
    underlined(problem, typed),
    problem.details?.length > 0 && el("p", { class: "details" }, problem.details.join("\n")),
    problem.remedy && el("p", el("b", "What to do: "), problem.remedy));
}

function underlined({ text_column: column, text_length: length }, typed) {
  if (!column || length >= typed.trim().length) return null;
  const start = column - 1;
  const end = start + Math.max(length, 1);
  return el("pre", typed.slice(0, start), el("mark", typed.slice(start, end) || "…"), typed.slice(end));
}
