// A statement's lines, by party or by section, with a search. The totals are the server's: nothing is added up here.
import { button, debounce, el, emptyState, field, fill } from "../shell/dom.js";
import { capitalized, count } from "../shell/words.js";
import { saving } from "./downloads.js";
import { explainLine, figureText } from "./explanation.js";
import { opening, paged } from "./pages.js";

const groupsOnPage = 25;
const linesOnPage = 50;
const typingPause = 120;
const sectionOrder = new Intl.Collator("en", { numeric: true });

/** One object for each line, in order of the month in which it ends, then of section and of time. */
export function linesOf(statement) {
  const monthOf = kind => kind.end.slice(0, "yyyy-mm".length);
  const kinds = statement.lines.toSorted((a, b) =>
    monthOf(a).localeCompare(monthOf(b)) || sectionOrder.compare(a.section, b.section) || a.start.localeCompare(b.start));
  return kinds.flatMap(kind => {
    const words = `${kind.section} ${kind.title} ${kind.item} ${kind.name}`.toLowerCase();
    return kind.parties.map((party, index) => ({ kind, party, amount: kind.amounts[index], words: `${party.toLowerCase()} ${words}` }));
  });
}

export const byParty = statement => ({
  noun: statement.party,
  totals: statement.parties,
  keyOf: line => line.party,
  keyOfTotal: total => total.name,
  label: total => el("b", total.name),
  lineLabel: ({ kind }) => [el("span", { class: "number" }, kind.section), " ", kind.title],
});

export const bySection = statement => ({
  noun: "section",
  totals: statement.sections,
  keyOf: line => line.kind.section,
  keyOfTotal: total => total.section,
  label: total => [el("b", { class: "number" }, total.section), " ", total.title],
  lineLabel: line => line.party,
});

/** The result is { statement, lines, options }, and the grouping is byParty's or bySection's. */
export function linesView(result, grouping) {
  const search = el("input", { type: "search", oninput: debounce(show, typingPause) });
  const found = el("span", { class: "quiet", role: "status" });
  const list = el("div", { class: "groups" });
  show();
  return el("div", el("div", { class: "fields finding" }, field(`Search by ${result.statement.party}, section or charge`, search), found), list);

  function show() {
    const words = search.value.toLowerCase().split(/\s+/).filter(Boolean);
    const lines = result.lines.filter(line => words.every(word => line.words.includes(word)));
    found.textContent = words.length > 0 ? `${count(lines.length, "line")} found` : "";
    fill(list, lines.length > 0 ? groups(lines, result, grouping) : emptyState("No line matches", "Try fewer words, or a part of a name."));
  }
}

function groups(lines, result, grouping) {
  const linesByKey = Map.groupBy(lines, grouping.keyOf);
  const totals = grouping.totals.filter(total => linesByKey.has(grouping.keyOfTotal(total)));
  const draw = total => {
    const row = group(total, linesByKey.get(grouping.keyOfTotal(total)), result, grouping);
    row.open = totals.length === 1;
    return row;
  };
  return [
    headings(capitalized(grouping.noun), "Charges", "Credits", "Net"),
    paged(totals, draw, groupsOnPage, `${grouping.noun}s`),
  ];
}

function group(total, lines, result, grouping) {
  const all = count(total.count, "line");
  const shown = lines.length < total.count ? `${lines.length} found; the totals are of all ${all}` : all;
  const heading = [
    el("span", grouping.label(total), " ", el("span", { class: "quiet" }, shown)),
    amount("charges", total.charges),
    amount("credits", total.credits),
    amount("net", total.net),
  ];
  return opening("group", heading, body => fill(body, lineList(lines, result, grouping)));
}

/** Each shared cost against what was billed for it. A row opens to the lines that were billed. */
export function balancesView(result) {
  const { balances, rounding } = result.statement;
  const about = `What each shared cost had to recover, against what its lines bill to everyone. The difference comes from rounding each line to ${rounding}.`;
  return el("div", el("p", { class: "quiet" }, about), headings("Section", "To recover", "Rounding", "Billed"), balances.map(row => balance(row, result)));
}

function balance({ section, item, title, owed, recovered, residue }, result) {
  const heading = [
    el("span", el("b", { class: "number" }, section), " ", title, " ", el("span", { class: "quiet" }, item)),
    amount("to recover", owed ?? "not proved"),
    amount("rounding", residue ?? ""),
    amount("billed", recovered),
  ];
  return opening("group", heading, body => {
    // A line whose items come from the data has one balance for them all, which names no item.
    const inSection = result.lines.filter(line => line.kind.section === section);
    const ofItem = inSection.filter(line => line.kind.item === item);
    fill(body, lineList(item || ofItem.length > 0 ? ofItem : inSection, result, bySection(result.statement)));
  });
}

const headings = (first, ...others) =>
  el("p", { class: "headings", "aria-hidden": "true" }, el("span", first), others.map(heading => el("span", { class: "amount" }, heading)));

const amount = (name, text) => el("span", { class: "amount" }, el("span", { class: "unseen" }, ` ${name} `), figureText(text));

const lineList = (lines, result, grouping) => paged(lines, line => lineRow(line, result, grouping), linesOnPage, "lines");

function lineRow(line, result, grouping) {
  const { kind } = line;
  const days = result.hasManyPeriods && `${kind.start} to ${kind.end}`;
  const heading = [
    el("span", grouping.lineLabel(line), " ", el("span", { class: "quiet" }, [kind.item, days].filter(Boolean).join(" · "))),
    el("span", { class: "quiet version" }, `rules of ${kind.version}`),
    el("span", { class: "amount" }, figureText(line.amount)),
  ];
  return opening("line", heading, body => {
    const explanation = el("div");
    fill(body, explanation, !kind.passed_through && liveWorkbook(line, result));
    return explainLine(explanation, result.options, line);
  });
}

function liveWorkbook({ kind, party }, { statement, options }) {
  const problem = el("div");
  const request = { ...options, only: undefined, names: [kind.name], where: { [statement.party]: party } };
  const save = saving("/api/export", request, `${kind.name}-${party}.xlsx`, problem);
  return [el("p", { class: "live" }, button("Download as a workbook with live formulas", save, { class: "small" })), problem];
}
