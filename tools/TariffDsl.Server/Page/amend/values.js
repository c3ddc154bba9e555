// The form of a section's values, table cells and formulas. Each control starts with what is in force.
import { button, el, emptyState, fill, newId } from "../shell/dom.js";
import { capitalized, count, longDate } from "../shell/words.js";
import { setChange } from "./drafts.js";
import { ProblemSlot } from "./problem-slot.js";

const charactersInLine = 56;
const mostColumns = 3;

// Orders change rates far more often than calendars, so these come last.
const calendarKinds = ["holidays", "seasons", "bands"];

export class ValuesForm {
  element = el("div");
  #draft;
  #onEdit;
  #editors = new Map();

  constructor(draft, onEdit) {
    this.#draft = draft;
    this.#onEdit = onEdit;
  }

  /** Shows the rules in force on the draft's date, with what has been typed. */
  show(rules) {
    const wasOpen = this.element.querySelector("details")?.open;
    const focused = [...this.#editors].find(([, editor]) => editor.control === document.activeElement);
    this.#editors.clear();
    const formulas = rules.filter(rule => rule.kind === "formula");
    const values = rules
      .filter(rule => rule.kind !== "formula")
      .sort((a, b) => calendarKinds.includes(a.kind) - calendarKinds.includes(b.kind))
      .map(rule => this.#rule(rule));
    const folded = el("details", { open: wasOpen || values.length === 0 },
      el("summary", count(formulas.length, "formula")),
      formulas.map(rule => this.#rule(rule)));
    folded.open ||= folded.querySelector(".edited") !== null;
    fill(this.element,
      rules.length === 0 && emptyState("Nothing is in force on this date", "Choose a later date, or another section."),
      values,
      formulas.length > 0 && folded,
      this.#strays());
    if (focused) this.focus(focused[0]);
  }

  /** Shows each problem under the value that caused it, and gives back the rest. */
  showProblems(problems) {
    for (const [name, { slot }] of this.#editors) slot.show(problems.filter(problem => problem.name === name));
    return problems.filter(problem => !this.#editors.has(problem.name));
  }

  /** Goes to a value, or to the first cell of a table. */
  focus(name) {
    const names = [...this.#editors.keys()];
    const found = this.#editors.get(name) ?? this.#editors.get(names.find(other => other.startsWith(`${name}[`)));
    found?.control.closest("details")?.setAttribute("open", "");
    found?.control.focus();
  }

  #rule(rule) {
    const about = [rule.about && capitalized(rule.about), rule.unit && `Unit: ${rule.unit}`].filter(Boolean).join(" · ");
    const heading = el("div", el("b", { class: "name" }, rule.signature), about && el("p", { class: "hint" }, about));
    if (rule.kind === "parameter") return this.#single(heading, rule, { isLong: false });
    if (rule.kind === "formula") return this.#single(heading, rule, { isLong: true });
    return el("div", { class: "rule long" }, heading, this.#quantity(rule), this.#table(rule));
  }

  #single(heading, rule, { isLong }) {
    const editor = this.#editor(rule.value, rule.name, { isLong, since: rule.since });
    return el("div", { class: isLong ? "rule long" : "rule" }, heading, editor.element, editor.slot.element);
  }

  #quantity(rule) {
    if (!rule.value) return null;
    const editor = this.#editor(rule.value, `${rule.name}, the quantity that fills the tiers`, { isLong: true });
    return [el("p", { class: "hint" }, "The quantity that fills the tiers"), editor.element, editor.slot.element];
  }

  #table(rule) {
    if (rule.columns.length > mostColumns) return rule.rows.map(row => this.#wrappedRow(row, rule.columns));
    const body = el("tbody", rule.rows.map(row => this.#row(row)));
    const headings = ["", ...rule.columns].map(column => el("th", { scope: "col" }, headingOf(column)));
    const table = el("table", { "aria-label": rule.name }, el("thead", el("tr", headings)), body);
    if (rule.columns.length > 1) return el("div", { class: "scroll" }, table);
    const added = this.#draft.changes.filter(({ name }) => name.startsWith(`${rule.name}[`) && !this.#editors.has(name));
    fill(body, [...body.children], added.map(({ name }) => this.#newRow(rule, name.slice(rule.name.length + 1, -1))));
    return [el("div", { class: "scroll" }, table), this.#rowAdder(rule, body)];
  }

  #row(row) {
    const editors = row.cells.map(cell => this.#editor(cell, cell.name, { isLong: false }));
    return [
      el("tr", el("th", { scope: "row" }, row.label), editors.map(editor => el("td", editor.element))),
      el("tr", { class: "row-problems" }, el("td", { colspan: editors.length + 1 }, editors.map(editor => editor.slot.element))),
    ];
  }

  // Too many cells for one line would hide some behind a scroll bar.
  #wrappedRow(row, columns) {
    const editors = row.cells.map(cell => this.#editor(cell, cell.name, { isLong: false }));
    const cells = editors.map((editor, index) => el("div", el("p", { class: "hint" }, headingOf(columns[index])), editor.element));
    return el("fieldset", el("legend", row.label), el("div", { class: "cells" }, cells), editors.map(editor => editor.slot.element));
  }

  #newRow(rule, label) {
    return this.#row({ label, cells: [{ name: `${rule.name}[${label}]`, text: "" }] });
  }

  #rowAdder(rule, body) {
    const add = event => {
      event.preventDefault();
      const label = input.value.trim();
      const name = `${rule.name}[${label}]`;
      if (label === "") return;
      if (!this.#editors.has(name)) body.append(...this.#newRow(rule, label));
      input.value = "";
      this.focus(name);
    };
    const input = el("input", { required: true, placeholder: "Name of a new row", "aria-label": `Name of a new row of ${rule.name}` });
    return el("form", { class: "row-adder", onsubmit: add }, input, el("button", { class: "small" }, "Add a row"));
  }

  // What was typed for a name that is not in force on the date is kept in sight, to be undone or given another date.
  #strays() {
    return this.#draft.changes
      .filter(({ name }) => !this.#editors.has(name))
      .map(({ name }) => {
        const heading = el("div", el("b", { class: "name" }, name), el("p", { class: "hint" }, "Not in force on this date"));
        return this.#single(heading, { name, value: { name, text: "" } }, { isLong: true });
      });
  }

  #editor({ name, text }, label, { isLong, since }) {
    const current = text.trim();
    const typed = this.#draft.changes.find(change => change.name === name)?.text;
    const now = el("span", { id: newId() }, "Now ", el("code", current || "empty"));
    const control = el(isLong ? "textarea" : "input", {
      class: "code",
      value: typed ?? current,
      rows: isLong && Math.ceil((current.length + 1) / charactersInLine),
      spellcheck: "false",
      autocomplete: "off",
      "aria-label": label,
      "aria-describedby": now.id,
      oninput: () => edited(),
    });
    const undo = button("Undo", () => undone(), { class: "link", "aria-label": `Undo the change to ${label}` });
    const element = el("div", { class: "editor" },
      control,
      el("p", { class: "hint now" }, now, " ", undo),
      since && el("p", { class: "hint since" }, `Since ${longDate(since)}`));
    const editor = { element, control, slot: new ProblemSlot(control) };

    const record = () => {
      const differs = spaced(control.value) !== spaced(current);
      element.classList.toggle("edited", differs);
      setChange(this.#draft, name, differs ? control.value : null);
    };
    const edited = () => {
      record();
      this.#onEdit();
    };
    const undone = () => {
      control.value = current;
      control.focus();
      edited();
    };

    // A change that another date would make needless is still the reader's, and is kept.
    element.classList.toggle("edited", typed !== undefined);
    this.#editors.set(name, editor);
    return editor;
  }
}

const headingOf = column => capitalized(column.replaceAll("_", " "));

const spaced = text => text.trim().replace(/\s+/g, " ");
