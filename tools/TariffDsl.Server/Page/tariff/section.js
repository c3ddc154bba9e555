// One section as of a date: its words, its rules, and its versions.
import { el, message } from "../shell/dom.js";
import { linkTo } from "../shell/router.js";
import { longDate } from "../shell/words.js";
import { markup } from "./markup.js";
import { amendLink, assumption, citation, commaList, daysOf, kinds, moment, nameOf, reading, sectionHeading, statement, summaryOf } from "./parts.js";

export function sectionPage(section, edition) {
  const rules = section.rules.filter(edition.holds);
  const amend = linkTo("amend", { section: section.section });
  return [
    el("div", { class: "page-head" },
      el("h1", sectionHeading(section, edition)),
      section.versions.length > 0 && el("a", { class: "button", href: amend }, "Amend this section")),
    standing(section, edition),
    section.about && el("p", { class: "lead" }, section.about),
    reading(section.reading),
    Object.keys(kinds).map(kind => group(kind, rules.filter(rule => rule.kind === kind), edition)),
    versions(section, edition),
    neighbours(section, edition),
  ];
}

function standing(section, edition) {
  if (section.versions.length === 0) return null;
  const version = edition.versionOf(section);
  if (!edition.isInForce(section)) {
    const reason = version
      ? `It does not apply from ${longDate(version.effective)}.`
      : `Its first version in these rules is of ${longDate(section.versions[0].effective)}.`;
    return message("warning", el("b", `This section is not in force on ${longDate(edition.date)}. `), `${reason} Choose a version below to read it.`);
  }

  const isPastKnown = section.known_through && section.known_through < edition.date;
  return message("note",
    el("p", el("b", `${daysOf(version)}. `), version.source ?? "No source is given."),
    assumption(version),
    isPastKnown && el("p", { class: "quiet" }, `The text is known through ${longDate(section.known_through)}. It may have changed since.`));
}

const group = (kind, rules, edition) => rules.length > 0 && [el("h2", kinds[kind].many), rules.map(rule => entry(rule, edition))];

function entry(rule, edition) {
  const name = rule.kind === "line" ? nameOf(rule) : el("a", { href: edition.linkToRule(rule) }, rule.signature);
  const uses = rule.uses.filter(used => used !== rule.name).map(used => el("a", { href: edition.link({ name: used }) }, used));
  return el("article", { class: "entry" },
    el("div", { class: "entry-head" },
      el("h3", name),
      el("span", rule.title, " ", el("span", { class: "quiet" }, rule.facts)),
      el("span", { class: "quiet aside" }, citation(rule)),
      amendLink(rule, "Amend", "button small")),
    rule.about && el("p", rule.about),
    statement(rule, edition),
    uses.length > 0 && el("p", { class: "quiet" }, "Uses ", commaList(uses)));
}

function versions(section, edition) {
  const momentOf = version =>
    moment(version, { section: section.section }, edition,
      version.source && el("p", version.source),
      assumption(version),
      version.about && el("p", version.about),
      changes(version, edition));
  return section.versions.length > 0 && [el("h2", "Versions"), el("ol", { class: "timeline" }, section.versions.map(momentOf))];
}

function changes(version, edition) {
  const summary = summaryOf(version);
  if (version.changes.length === 0) return el("p", { class: "quiet" }, summary);
  const shown = change => [el("p", el("span", { class: "label" }, change.label), " ", el("b", change.name)), markup(change.markup, edition)];
  return el("details", el("summary", { class: "quiet" }, summary), version.changes.map(shown));
}

function neighbours(section, edition) {
  const { sections } = edition.book;
  const place = sections.indexOf(section);
  const step = (word, other) =>
    other ? el("a", { href: edition.link({ section: other.section }) }, el("span", { class: "label" }, word), edition.labelOf(other)) : el("span");
  return el("nav", { class: "neighbours", "aria-label": "Previous and next section" },
    step("Previous", sections[place - 1]),
    step("Next", sections[place + 1]));
}
