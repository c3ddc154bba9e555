// Finds sections and rules that hold every word of a query. Those in force come first, and among them matching names.
import { el, emptyState } from "../shell/dom.js";
import { count, longDate } from "../shell/words.js";
import { kinds, nameOf } from "./parts.js";

const mostShown = 100;

export function search(query, edition) {
  const words = wordsOf(query);
  const holdsAll = texts => words.every(word => texts.some(text => text?.toLowerCase().includes(word)));
  const rank = ({ title, isInForce }) => {
    const isExact = title.toLowerCase() === words.join(" ");
    return (isInForce ? 0 : 3) + (isExact ? 0 : 1) + (holdsAll([title]) ? 0 : 1);
  };
  return candidates(edition).filter(found => holdsAll([found.title, ...found.texts])).sort((a, b) => rank(a) - rank(b));
}

export function resultsPage(query, results, edition) {
  const words = wordsOf(query);
  const heading = el("h1", `${count(results.length, "result")} for “${query.trim()}”`);
  if (results.length === 0) {
    return [heading, emptyState("Nothing in the tariff matches", "Try fewer words, part of a name, a section number or a docket number.")];
  }

  return [
    heading,
    el("ul", { class: "results" }, results.slice(0, mostShown).map(found => result(found, words, edition))),
    results.length > mostShown && el("p", { class: "quiet" }, `These are the first ${mostShown}. Add a word to narrow the search.`),
  ];
}

const wordsOf = query => query.toLowerCase().split(/\s+/).filter(Boolean);

function candidates(edition) {
  const { sections, rules, byName } = edition.book;
  const lines = Map.groupBy(rules.filter(rule => rule.kind === "line"), rule => rule.name);
  return [
    ...sections.map(section => ofSection(section, edition)),
    ...[...byName.values(), ...lines.values()].map(definitions => ofRule(edition.nearest(definitions), edition)),
  ];
}

const ofSection = (section, edition) => ({
  title: edition.labelOf(section),
  place: "Section",
  href: edition.link({ section: section.section }),
  isInForce: edition.isInForce(section),
  texts: [section.about, section.reading, ...section.versions.flatMap(version => [version.source, version.about, version.assumed])],
});

const ofRule = (rule, edition) => ({
  title: nameOf(rule),
  place: `${kinds[rule.kind].one} · section ${rule.section.section}`,
  href: edition.linkToRule(rule),
  isInForce: edition.holds(rule),
  texts: [rule.title, rule.about, rule.reading, rule.message, rule.text, rule.cites],
});

function result(found, words, edition) {
  const texts = found.texts.filter(Boolean);
  const excerpt = texts.find(text => words.some(word => text.toLowerCase().includes(word))) ?? texts[0];
  return el("li",
    el("p",
      el("a", { href: found.href }, el("b", marked(found.title, words))), " ",
      el("span", { class: "quiet" }, found.place), " ",
      !found.isInForce && el("span", { class: "flag" }, `Not in force on ${longDate(edition.date)}`)),
    excerpt && el("p", marked(excerpt, words)));
}

function marked(text, words) {
  const anyWord = new RegExp(`(${words.map(word => word.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&")).join("|")})`, "i");
  return text.split(anyWord).map((piece, index) => (index % 2 === 1 ? el("mark", piece) : piece));
}
