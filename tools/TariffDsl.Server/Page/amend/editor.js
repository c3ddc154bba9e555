// One section's draft: the form on one side, and what it would do on the other. Every edit is checked after a pause.
import { ApiError, post } from "../shell/api.js";
import { failure } from "../shell/diagnostics.js";
import { announce, button, debounce, el, fill, focusOn, panel } from "../shell/dom.js";
import { latestOnly } from "../shell/latest.js";
import { linkTo } from "../shell/router.js";
import { count } from "../shell/words.js";
import { casesPanel } from "./cases.js";
import { confirm } from "./dialog.js";
import { amendmentOf, discard, draftOf, keep, likelyDate, today } from "./drafts.js";
import { impactPanel } from "./impact.js";
import { orderPanel } from "./order.js";
import { problemList } from "./problem-slot.js";
import { redlinePanel } from "./redline.js";
import { askToSave, changedOnDisk, showSaved } from "./save.js";
import { ValuesForm } from "./values.js";

export async function showEditor(container, { section, name }, signal) {
  const editor = new Editor(container, draftOf(section), signal);
  try {
    await editor.open(name);
  } catch (error) {
    if (!(error instanceof ApiError)) throw error;
    fill(container, el("h1", `Amend section ${section}`), failure(error), el("div", { class: "actions" }, anotherSection()));
  }
}

const anotherSection = () => el("a", { class: "button", href: linkTo("amend", { pick: "section" }) }, "Choose another section");

class Editor {
  #container;
  #draft;
  #signal;
  #checks;
  #order;
  #values;
  #results;
  #notice = el("div");
  #otherProblems = el("div", { class: "problems" });
  #status = el("p", { class: "status" });
  #saveButton = button("Save…", () => this.#save(), { class: "primary" });
  #discardButton = button("Discard…", () => this.#discard());
  #checkSoon = debounce(() => this.#check());

  /** The section as the form shows it, and the date for which it was read. */
  #shown = null;

  /** The server's answer for what is typed now, if that is sound. */
  #review = null;

  constructor(container, draft, signal) {
    this.#container = container;
    this.#draft = draft;
    this.#signal = signal;
    this.#checks = latestOnly(signal);
    this.#values = new ValuesForm(draft, () => this.#edited());
    const impact = impactPanel(signal);
    this.#results = [redlinePanel(impact.options), impact, casesPanel(signal)];
  }

  async open(name) {
    await this.#readSection(today(), this.#signal);
    this.#draft.effective ??= likelyDate(this.#shown.versions);
    await this.#followDate(this.#signal);
    this.#order = orderPanel(this.#draft, () => this.#edited());
    const { section, title } = this.#shown;
    const form = el("div", this.#order.element, panel("2. The new values", this.#values.element, this.#otherProblems));
    const results = el("div", this.#results.map(result => result.element));
    fill(this.#container,
      el("div", { class: "heading" }, el("h1", "Amend ", el("span", { class: "number" }, section), " ", title), anotherSection()),
      this.#notice,
      el("div", { class: "columns" }, form, results),
      el("div", { class: "save-bar" }, this.#status, this.#discardButton, this.#saveButton));
    if (name) this.#values.focus(name);
    this.#check();
  }

  #edited() {
    this.#draft.fingerprint ??= this.#shown.fingerprint;
    keep(this.#draft);
    this.#checks.stop();
    this.#review = null;
    this.#results.forEach(result => result.element.classList.add("outdated"));
    this.#showStatus("Checking…");
    this.#checkSoon();
  }

  /** Shows the section as it stands on the draft's date, and gives what is wrong with that date. */
  async #followDate(signal) {
    const { effective } = this.#draft;
    if (!isWholeDate(effective)) return [noDate];
    try {
      if (effective !== this.#shown.effective) await this.#readSection(effective, signal);
      return [];
    } catch (error) {
      if (error.status !== badRequest) throw error;
      return error.diagnostics.map(problem => ({ ...problem, field: "effective" }));
    }
  }

  async #readSection(effective, signal) {
    const section = await post("/api/amend/section", { section: this.#draft.section, effective }, { signal });
    signal.throwIfAborted();
    const isSame = JSON.stringify(section.rules) === JSON.stringify(this.#shown?.rules);
    this.#shown = { ...section, effective };
    if (!isSame) this.#values.show(section.rules);
  }

  async #check() {
    const signal = this.#checks.next();
    if (signal.aborted) return;
    try {
      const dateProblems = await this.#followDate(signal);
      if (dateProblems.length > 0) return this.#show(dateProblems, "Give the date on which the order takes effect.");
      if (this.#draft.changes.length === 0) return this.#showUnchanged();
      const amendment = amendmentOf(this.#draft);
      const review = await post("/api/amend/draft", amendment, { signal });
      if (!signal.aborted) this.#showReview(amendment, review);
    } catch (error) {
      if (signal.aborted) return;
      this.#show([], "The draft could not be checked. What you typed is kept.");
      fill(this.#otherProblems, failure(error), button("Check again", () => this.#check()));
    }
  }

  #showUnchanged() {
    this.#draft.fingerprint = null;
    this.#order.showDate(this.#shown.versions);
    fill(this.#notice);
    this.#show([], "Nothing is changed yet. Type over a value to begin.");
  }

  #showReview(amendment, review) {
    const isBehind = review.fingerprint !== this.#draft.fingerprint;
    fill(this.#notice, isBehind && changedOnDisk(() => this.#catchUp()));
    const retroactive = review.problems.find(problem => problem.code === retroactiveCode);
    this.#order.showDate(this.#shown.versions, retroactive?.details);
    const problems = review.problems.filter(problem => problem !== retroactive);
    const status = this.#statusOf(review);
    this.#show(problems, status, review.sound ? { ...review, amendment } : null);
    announce(status);
  }

  #statusOf(review) {
    const errors = review.problems.filter(problem => problem.severity === "error");
    if (errors.length > 0) return `${count(errors.length, "error")} to mend: ${errors[0].message}`;
    const next = this.#hasSource ? "Nothing is written until you save." : "Give the source, and you can save.";
    return `${count(this.#draft.changes.length, "change")}, checked. ${next}`;
  }

  get #hasSource() {
    return this.#draft.source.trim() !== "";
  }

  #show(problems, status, review = null) {
    this.#review = review;
    this.#order.dateSlot.show(problems.filter(problem => problem.field === "effective"));
    const others = this.#values.showProblems(problems.filter(problem => !problem.field));
    fill(this.#otherProblems, problemList(others));
    for (const result of this.#results) {
      result.element.classList.remove("outdated");
      result.show(review, this.#draft.changes.length > 0);
    }
    this.#showStatus(status);
  }

  #showStatus(text) {
    fill(this.#status, text);
    this.#saveButton.disabled = this.#review === null || !this.#hasSource;
    this.#discardButton.disabled = this.#draft.changes.length === 0;
  }

  /** Goes on from the files as they are now, with everything that was typed. */
  async #catchUp() {
    this.#review = null;
    this.#showStatus("Reading the new files…");
    try {
      await this.#readSection(this.#shown.effective, this.#checks.next());
      this.#draft.fingerprint = this.#shown.fingerprint;
      fill(this.#notice);
      focusOn(this.#container.querySelector("h1"));
      this.#edited();
    } catch (error) {
      fill(this.#otherProblems, failure(error));
    }
  }

  async #save() {
    const review = this.#review;
    const saved = await askToSave(review, this.#draft.fingerprint, () => this.#catchUp());
    if (!saved) return;
    discard(this.#draft.section);
    showSaved(this.#container, review);
  }

  async #discard() {
    const content = el("p", `This forgets the ${count(this.#draft.changes.length, "change")} that you typed. The rules stay as they are.`);
    if (!(await confirm({ heading: "Discard the draft?", content, action: "Discard", act: async () => true }))) return;
    this.#draft.changes = [];
    this.#values.show(this.#shown.rules);
    focusOn(this.#container.querySelector("h1"));
    this.#edited();
  }
}

// While a year is being typed, the control gives 0002, 0020 and so on.
const isWholeDate = date => /^[1-9]\d{3}-/.test(date);

const badRequest = 400;
const retroactiveCode = "TD1028";

const noDate = { field: "effective", severity: "error", message: "the date needs a day, a month and a year" };
