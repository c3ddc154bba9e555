// Which section does the order change?
import { get } from "../shell/api.js";
import { button, el, emptyState, field, fill } from "../shell/dom.js";
import { linkTo } from "../shell/router.js";
import { count, longDate } from "../shell/words.js";
import { openDrafts } from "./drafts.js";

export async function showPicker(container, signal) {
  const { versions } = await get("/api/amend/sections", { signal });
  const drafts = new Map(openDrafts().map(draft => [draft.section, draft]));
  const sections = latestOfEach(versions).sort((a, b) => drafts.has(b.section) - drafts.has(a.section));
  const search = el("input", { type: "search", oninput: showMatches, onkeydown: openOnlyMatch });
  const status = el("p", { class: "quiet", role: "status" });
  const list = el("div");
  fill(container,
    el("h1", "Draft an amendment"),
    el("p", { class: "lead" }, "Choose the section that the order changes. You will see the redline and whom it costs before anything is saved."),
    el("div", { class: "fields" }, field("Find a section by its number or title", search)),
    status,
    list);
  showMatches();

  function showMatches() {
    const words = search.value.toLowerCase().split(/\s+/);
    const matches = sections.filter(({ section, title }) => words.every(word => `${section} ${title}`.toLowerCase().includes(word)));
    fill(status, count(matches.length, "section"));
    fill(list, matches.length > 0 ? el("ul", { class: "sections" }, matches.map(item)) : noMatch());
  }

  function openOnlyMatch(event) {
    const links = list.querySelectorAll("li a");
    if (event.key === "Enter" && links.length === 1) links[0].click();
  }

  function item({ section, title, effective }) {
    const draft = drafts.get(section);
    return el("li",
      el("a", { href: linkTo("amend", { section }) }, el("span", { class: "number" }, section), " ", el("span", title)),
      draft && el("span", { class: "flag" }, `Draft with ${count(draft.changes.length, "change")}`),
      el("span", { class: "quiet" }, `Latest version: ${longDate(effective)}`));
  }

  function noMatch() {
    if (sections.length === 0) return emptyState("There is nothing to amend", "These rules have no dated versions yet.");
    const showAll = () => {
      search.value = "";
      showMatches();
      search.focus();
    };
    return emptyState("No section matches", "To find a rate by its name, search the Tariff view.", button("Show all sections", showAll));
  }
}

// The versions come oldest first.
const latestOfEach = versions =>
  [...new Map(versions.map(version => [version.section, version])).values()]
    .sort((a, b) => a.section.localeCompare(b.section, "en", { numeric: true }));
