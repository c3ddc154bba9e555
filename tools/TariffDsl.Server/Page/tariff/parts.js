// The pieces that the pages of a section and of a name share.
import { el } from "../shell/dom.js";
import { linkTo } from "../shell/router.js";
import { capitalized, longDate } from "../shell/words.js";
import { markup } from "./markup.js";

/** Each kind of rule, in the order of a section's page. */
export const kinds = {
  parameter: { one: "Stated value", many: "Stated values", canAmend: true },
  table: { one: "Holidays, seasons or bands", many: "Holidays, seasons and bands" },
  formula: { one: "Formula", many: "Formulas", canAmend: true },
  line: { one: "Statement line", many: "Statement lines" },
  input: { one: "Comes from data", many: "From data" },
  check: { one: "Check", many: "Checks" },
  function: { one: "Function", many: "Functions" },
};

export const nameOf = rule => (rule.kind === "line" ? `Line ${rule.name}` : rule.name);

export function daysOf({ effective, until }) {
  if (!effective) return "";
  return until ? `${longDate(effective)} to ${longDate(until)}` : `From ${longDate(effective)}`;
}

export const sectionHeading = (section, edition) => [el("span", { class: "number" }, section.section), " ", edition.titleOf(section)];

export const sectionLink = (section, edition) =>
  el("a", { href: edition.link({ section: section.section }) }, edition.labelOf(section));

export const reading = text => text && el("p", { class: "reading" }, el("b", "Reading. "), text);

export const assumption = version =>
  version?.assumed && el("p", el("span", { class: "flag" }, "Date assumed"), " ", el("span", { class: "quiet" }, version.assumed));

export function summaryOf({ summary }) {
  const isOfWholeSection = summary === "begins" || summary === "ends";
  return isOfWholeSection ? `The section ${summary}.` : capitalized(summary.replaceAll("->", "→"));
}

/** The paragraph that a rule cites, unless that is only its own section's number. */
export const citation = ({ cites, section }) => (cites && cites !== section.section ? `§ ${cites}` : null);

export function amendLink(rule, label, className) {
  const href = linkTo("amend", { section: rule.section.section, name: rule.name });
  return kinds[rule.kind].canAmend && el("a", { class: className, href, "aria-label": `Amend ${rule.name}` }, label);
}

/** What a rule states, without its name and prose. */
export const body = (rule, edition) => rule.markup && el("div", { class: "scroll" }, markup(rule.markup, edition));

/** What a rule states, with the editor's words on it. */
export const statement = (rule, edition) => [
  body(rule, edition),
  rule.message && el("p", { class: "quiet" }, `If not: ${rule.message}`),
  reading(rule.reading),
];

export const commaList = items => items.flatMap((item, index) => (index === 0 ? [item] : [", ", item]));

/** A point on a timeline. Its date opens the same page as of that day. */
export function moment(dated, params, edition, ...content) {
  const isCurrent = edition.holds(dated);
  return el("li", { class: isCurrent ? "current" : null },
    el("p",
      el("a", { href: linkTo("tariff", { ...params, as_of: dated.effective }) }, el("b", daysOf(dated))),
      isCurrent && !dated.ends && el("span", { class: "shown" }, "Shown above")),
    content);
}
