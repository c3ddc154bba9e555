// The tariff in all its versions, fetched once for each visit, and what of it holds on a date. Dates are yyyy-mm-dd, which sort as text.
import { get } from "../shell/api.js";
import { currentRoute, linkTo } from "../shell/router.js";

let loaded = null;

// The rules may be saved, or edited on disk, while the reader is in another view.
addEventListener("hashchange", () => {
  if (currentRoute().view !== "tariff") loaded = null;
});

export async function loadBook(task) {
  loaded ??= indexed(await get("/api/tariff", task));
  return loaded;
}

function indexed(book) {
  const rules = book.sections.flatMap(section => section.rules.map(rule => Object.assign(rule, { section })));
  const versions = book.sections.flatMap(section => section.versions.map(version => Object.assign(version, { section })));
  const named = rules.filter(rule => rule.kind !== "line").sort(byEffective);
  return { ...book, rules, versions: versions.sort(byEffective), byName: Map.groupBy(named, rule => rule.name) };
}

const byEffective = (a, b) => (a.effective ?? "").localeCompare(b.effective ?? "");

/** The book as of one date, with links that stay on that date. */
export class Edition {
  /** Without a date it is today's, and its links name none. */
  constructor(book, chosenDate) {
    this.book = book;
    this.chosenDate = chosenDate;
    this.date = chosenDate ?? today(book.time_zone);
  }

  /** Whether a rule or a version is in force. */
  holds = ({ effective, until }) => (effective ?? this.date) <= this.date && this.date <= (until ?? this.date);

  isInForce = section => section.versions.length === 0 || this.versionOf(section)?.ends === false;

  versionOf = section => section.versions.find(this.holds);

  titleOf = section => this.versionOf(section)?.title ?? section.title;

  labelOf = section => `${section.section} ${this.titleOf(section)}`;

  /** The definition in force or, failing that, the last one before the date or the first after it. */
  nearest = definitions => definitions.findLast(rule => (rule.effective ?? "") <= this.date) ?? definitions[0];

  usersOf = name => this.book.rules.filter(rule => this.holds(rule) && rule.name !== name && rule.uses.includes(name));

  /** The number on a statement line may lie under that of the section which states it. */
  findSection(number) {
    const { sections, rules } = this.book;
    const lines = rules.filter(rule => rule.kind === "line" && (rule.name === number || rule.name.startsWith(`${number}/`)));
    return sections.find(section => section.section === number) ?? this.nearest(lines)?.section;
  }

  link = params => linkTo("tariff", { ...params, as_of: this.chosenDate });

  linkToRule = rule => this.link(rule.kind === "line" ? { section: rule.section.section } : { name: rule.name });
}

/** The version of its section that states a rule. An input has none. */
export const versionStating = rule => rule.section.versions.find(version => version.effective === rule.effective);

export const isDate = text => /^\d{4}-\d\d-\d\d$/.test(text) && new Date(`${text}T00:00Z`).toJSON()?.startsWith(text) === true;

// Sweden writes dates as yyyy-mm-dd.
function today(timeZone) {
  try {
    return new Date().toLocaleDateString("sv-SE", { timeZone });
  } catch {
    // The browser may not know a zone that the engine does.
    return new Date().toLocaleDateString("sv-SE");
  }
}
