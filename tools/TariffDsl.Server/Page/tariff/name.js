// One name as of a date: its definition, what it uses, what uses it, and its history.
import { el, message } from "../shell/dom.js";
import { longDate } from "../shell/words.js";
import { versionStating } from "./book.js";
import { amendLink, assumption, body, citation, commaList, daysOf, kinds, moment, nameOf, sectionLink, statement } from "./parts.js";

export function namePage(definitions, edition) {
  const rule = edition.nearest(definitions);
  const isInForce = edition.holds(rule);
  return [
    el("p", { class: "quiet" }, `${kinds[rule.kind].one} · section `, sectionLink(rule.section, edition), citation(rule) && ` · ${citation(rule)}`),
    el("div", { class: "page-head" }, el("h1", rule.name), amendLink(rule, "Amend", "button")),
    rule.about && el("p", { class: "lead" }, rule.about),
    isInForce ? definition(rule, edition) : notInForce(rule, edition),
    isInForce && el("div", { class: "columns" }, uses(rule, edition), users(rule, edition)),
    rule.effective && history(definitions, edition),
  ];
}

const notInForce = (rule, edition) =>
  message("warning", el("b", `${rule.name} is not in force on ${longDate(edition.date)}. `), "Choose a version below to read the tariff of its time.");

function definition(rule, edition) {
  const version = versionStating(rule);
  return el("div", { class: "panel definition" },
    rule.kind === "input" && el("p", "The tariff does not state it: its figures come from the data files."),
    statement(rule, edition),
    el("p", { class: "quiet" }, indexes(rule, edition.book), rule.facts),
    version && el("p", { class: "quiet" }, `${daysOf(rule)}. `, version.source),
    assumption(version));
}

// "Load[c,h]" has a value for each customer and hour.
function indexes(rule, book) {
  const letters = rule.signature.match(/\[(.*)\]/)?.[1].split(",") ?? [];
  const meaningOf = letter => [...book.dimensions, ...book.times].find(known => known.index === letter)?.name;
  const meanings = letters.map(letter => [meaningOf(letter), " ", el("var", letter)]);
  return letters.length > 0 && ["One for each ", commaList(meanings), rule.facts ? " · " : ""];
}

function uses(rule, edition) {
  const used = rule.uses.filter(name => name !== rule.name).map(name => edition.nearest(edition.book.byName.get(name)));
  return used.length > 0 && related("It uses", used, edition);
}

function users(rule, edition) {
  const using = edition.usersOf(rule.name);
  if (using.length > 0) return related("It is used by", using, edition);
  return rule.kind !== "check" && el("section", el("h2", "It is used by"), el("p", { class: "quiet" }, "No rule in force on this date."));
}

function related(heading, rules, edition) {
  const item = rule =>
    el("li",
      el("a", { href: edition.linkToRule(rule) }, nameOf(rule)), " ",
      el("span", { class: "quiet" }, rule.title ?? rule.about ?? edition.titleOf(rule.section)));
  return el("section", el("h2", heading), el("ul", { class: "related" }, rules.map(item)));
}

function history(definitions, edition) {
  const momentOf = rule =>
    moment(rule, { name: rule.name }, edition,
      el("p", versionStating(rule)?.source),
      assumption(versionStating(rule)),
      definitions.length > 1 && body(rule, edition));
  return [el("h2", "History"), el("ol", { class: "timeline" }, definitions.map(momentOf))];
}
