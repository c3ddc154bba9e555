// A settled statement: its totals and downloads, then its lines, balances and notices.
import { keepCase } from "../amend/keep-case.js";
import { button, el, emptyState, fill } from "../shell/dom.js";
import { count } from "../shell/words.js";
import { saving } from "./downloads.js";
import { figureText } from "./explanation.js";
import { balancesView, byParty, bySection, linesOf, linesView } from "./lines.js";
import { problemsWithRows } from "./rows.js";

/** The statement is the answer of /api/statement to the options. */
export function statementView(statement, options) {
  if (statement.count === 0) return el("section", { class: "statement" }, el("h2", `Statement for ${statement.period}`), nothingBilled(statement));
  const periods = new Set(statement.lines.map(kind => `${kind.start} ${kind.end}`));
  const result = { statement, options, lines: linesOf(statement), hasManyPeriods: periods.size > 1 };
  const size = `${count(statement.count, "line")} for ${count(statement.parties.length, statement.party)}`;
  return el("section", { class: "statement" },
    el("h2", `Statement for ${statement.period}`),
    el("p", `${size}, in ${statement.currency}. A positive amount is paid by the ${statement.party}. `, conditions(options)),
    el("div", { class: "overview" }, totals(statement), downloads(result)),
    parts(result));
}

function conditions({ only, as_of: asOf, billing, cycles }) {
  const texts = [
    only?.length > 0 && `Only section ${only.join(", ")}`,
    asOf && `Under the rules of ${asOf}`,
    billing === "weekly" && "Billed weekly",
    cycles && "Billed by reading cycles",
  ];
  return texts.filter(Boolean).map(text => [el("span", { class: "flag" }, text), " "]);
}

function totals({ charges, credits, net }) {
  const total = (name, amount) => el("div", el("dt", { class: "label" }, name), el("dd", figureText(amount)));
  return el("dl", { class: "totals" }, total("Charges", charges), total("Credits", credits), total("Net", net));
}

function downloads({ statement, options }) {
  const outcome = el("div", { class: "outcome" });
  const save = format => saving("/api/run", { ...options, format }, `statement-${statement.period}.${format}`, outcome);
  return [
    el("div", { class: "actions" },
      button("Download CSV", save("csv")),
      button("Download workbook", save("xlsx")),
      button("Keep as a golden case", () => keepCase(options))),
    outcome,
  ];
}

function parts(result) {
  const { statement } = result;
  const warnings = statement.notices.filter(notice => notice.severity === "warning").length;
  const noticesLabel = [`Notices (${statement.notices.length})`, warnings > 0 && el("span", { class: "flag" }, count(warnings, "warning"))];
  const lines = grouping => () => linesView(result, grouping(statement));
  return switcher([
    { label: `By ${statement.party}`, draw: lines(byParty) },
    { label: "By section", draw: lines(bySection) },
    statement.balances.length > 0 && { label: "Balances", draw: () => balancesView(result) },
    statement.notices.length > 0 && { label: noticesLabel, draw: () => problemsWithRows(statement.notices) },
  ].filter(Boolean));
}

function nothingBilled({ notices }) {
  const view = el("div", emptyState("Nothing is billed in this period", "Check that the data is for this period. The messages below may say why."));
  problemsWithRows(notices).then(list => view.append(list));
  return view;
}

// A part is drawn when it is first chosen, and then keeps its search and whatever was opened in it.
function switcher(choices) {
  const shown = el("div");
  const buttons = choices.map((choice, index) => button(choice.label, () => choose(index)));
  choose(0);
  return [el("div", { class: "actions parts", role: "group", "aria-label": "Parts of the statement" }, buttons), shown];

  async function choose(index) {
    const choice = choices[index];
    buttons.forEach((one, place) => (one.ariaPressed = String(place === index)));
    choice.content ??= choice.draw();
    const content = await choice.content;
    if (buttons[index].ariaPressed === "true") fill(shown, content);
  }
}
