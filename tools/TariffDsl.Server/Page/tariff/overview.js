// The tariff's front page: what it is, how to read its formulas, and when it was amended.
import { failure } from "../shell/diagnostics.js";
import { button, el, fill, message, table } from "../shell/dom.js";
import { download } from "../shell/files.js";
import { linkTo } from "../shell/router.js";
import { count, longDate } from "../shell/words.js";
import { commaList } from "./parts.js";

export function overviewPage(edition) {
  const { book } = edition;
  const problem = el("div");
  const save = () => download("/api/tariff?format=html", null, "tariff.html").then(() => fill(problem), error => fill(problem, failure(error)));
  return [
    el("div", { class: "page-head" }, el("h1", book.name), button("Download as one page", save)),
    problem,
    book.about && el("p", { class: "lead" }, book.about),
    book.utility && el("p", `Utility: ${book.utility}`),
    book.sector && el("p", `Sector: ${book.sector}`),
    book.applies_to && el("p", `It applies to customers with ${book.applies_to}.`),
    book.notes.map(note => el("p", `Note: ${note}`)),
    el("p", `Amounts are in ${book.currency}, and each ${book.party} gets a statement. `,
      `Times are those of ${book.time_zone}; weeks start on ${book.week_starts}.`),
    standing(edition),
    el("h2", "Amendments"),
    amendments(book),
    el("h2", "The letters in formulas"),
    notation(book),
  ];
}

function standing(edition) {
  const { sections, versions } = edition.book;
  const inForce = sections.filter(edition.isInForce);
  const date = longDate(edition.date);
  if (edition.date < versions[0]?.effective) {
    return message("warning", el("b", `No rules are in force on ${date}. `), `The first take effect on ${longDate(versions[0].effective)}.`);
  }

  return message("note",
    el("p", el("b", `In force on ${date}: ${inForce.length} of ${count(sections.length, "section")}. `),
      "Choose one from the contents, or search. In a formula, choose any name to see what it means."),
    inForce.length > 0 && el("p", el("a", { href: edition.link({ section: inForce[0].section }) }, "Start reading")));
}

function amendments(book) {
  const days = [...Map.groupBy(book.versions, version => version.effective)].reverse();
  const columns = [
    { heading: "Effective", cell: ([date]) => el("a", { class: "date", href: linkTo("tariff", { as_of: date }) }, longDate(date)) },
    { heading: "Source and sections", cell: ([, versions]) => [...Map.groupBy(versions, orderOf).values()].map(order) },
    { heading: "Changes", cell: ([date]) => redlineLink(date) },
  ];
  return days.length > 0 ? table(columns, days) : el("p", { class: "quiet" }, "The tariff has no versions yet.");
}

const orderOf = version => `${version.source} ${Boolean(version.assumed)}`;

const redlineLink = date =>
  el("a", { href: linkTo("tariff", { redline: date, as_of: date }), "aria-label": `Redline of ${longDate(date)}` }, "Redline");

function order(versions) {
  const [{ source, assumed }] = versions;
  const link = ({ section, effective, title }) =>
    el("a", { href: linkTo("tariff", { section: section.section, as_of: effective }), title }, section.section);
  return el("p", { class: "order" },
    source ?? "No source is given.", " ",
    assumed && el("span", { class: "flag" }, "Date assumed"),
    el("br"),
    el("span", { class: "quiet" }, commaList(versions.map(link))));
}

function notation(book) {
  const meaning = ({ about, members }) => [about, members?.length > 0 && el("p", { class: "quiet" }, `One of ${members.join(", ")}`)];
  const columns = [
    { heading: "Letter", cell: row => el("var", row.index) },
    { heading: "Stands for", cell: row => row.name },
    { heading: "Meaning", cell: meaning },
  ];
  return table(columns, [...book.dimensions, ...book.times]);
}
