// The list of sections, which keeps its place from page to page.
import { el } from "../shell/dom.js";
import { sectionHeading } from "./parts.js";

let scrolled = 0;

export function contents(edition, current) {
  const schedules = [...Map.groupBy(edition.book.sections, section => section.schedule)];
  const list = ([schedule, sections]) => [
    schedule && el("p", { class: "kicker" }, schedule.replaceAll("-", " ")),
    el("ul", sections.map(section => item(section, edition, section === current))),
  ];
  return el("nav", { class: "contents", "aria-label": "Contents", onscroll: event => (scrolled = event.target.scrollTop) },
    el("p", el("a", { href: edition.link() }, "About this tariff")),
    schedules.map(list));
}

function item(section, edition, isCurrent) {
  const [number, , title] = sectionHeading(section, edition);
  const isInForce = edition.isInForce(section);
  return el("li", { class: isInForce ? null : "lapsed" },
    el("a", { href: edition.link({ section: section.section }), "aria-current": isCurrent ? "page" : null },
      number, " ", el("span", title, !isInForce && [" ", el("i", "(not in force)")])));
}

/** Scrolls the list alone, and only if the current section is out of its sight. */
export function keepPlace(list) {
  list.scrollTop = scrolled;
  const current = list.querySelector("[aria-current]")?.getBoundingClientRect();
  const frame = list.getBoundingClientRect();
  if (current && (current.top < frame.top || current.bottom > frame.bottom)) list.scrollTop += current.top - frame.top - frame.height / 3;
}
