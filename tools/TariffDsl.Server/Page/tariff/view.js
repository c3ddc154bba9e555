// The Tariff view: #/tariff with as_of, and one of section, name, redline (a date) or q (a search).
import { announce, button, debounce, el, emptyState, field, fill, focusOn, message, useStyles } from "../shell/dom.js";
import { replaceParams, showTitle } from "../shell/router.js";
import { count, longDate } from "../shell/words.js";
import { withProgress } from "../shell/work.js";
import { Edition, isDate, loadBook } from "./book.js";
import { contents, keepPlace } from "./contents.js";
import { namePage } from "./name.js";
import { overviewPage } from "./overview.js";
import { redlinePage } from "./redline.js";
import { resultsPage, search } from "./search.js";
import { sectionPage } from "./section.js";

await useStyles(new URL("view.css", import.meta.url));

const isWide = matchMedia("(width > 60rem)");

export async function show(container, params, signal) {
  const book = await withProgress("Reading the tariff", loadBook, signal);
  const editionNow = () => new Edition(book, isDate(params.as_of) ? params.as_of : undefined);
  const dateBox = el("input", { type: "date", max: "9999-12-31", value: editionNow().date, oninput: debounce(chooseDate) });
  const searchBox = el("input", { type: "search", value: params.q, placeholder: "A word, name or docket", oninput: debounce(find, 150) });
  const folder = el("details", { class: "folder", open: isWide.matches });
  const page = el("div", { class: "page" });
  const tools = el("div", { class: "tools" },
    el("div", { class: "as-of" }, field("As of", dateBox), button("Today", showToday)),
    field("Search the tariff", searchBox));
  fill(container, el("div", { class: "with-side" }, el("div", { class: "side" }, tools, folder), page));
  render();
  searchBox.addEventListener("keydown", leadEnterToResults);
  isWide.addEventListener("change", () => (folder.open = isWide.matches), { signal });
  document.addEventListener("keydown", leadSlashToSearch, { signal });

  function render() {
    const edition = editionNow();
    const { section, content } = pageFor(params, edition, signal);
    const list = contents(edition, section);
    const isBadDate = Boolean(params.as_of) && !edition.chosenDate;
    fill(folder, el("summary", "Contents"), list);
    fill(page, isBadDate && message("warning", `“${params.as_of}” is not a date, so this is today's tariff.`), content);
    keepPlace(list);
  }

  function change(changes) {
    if (signal.aborted) return;
    params = { ...params, ...changes };
    replaceParams(params);
    render();
    showTitle();
  }

  function chooseDate() {
    // A year that is still being typed reads as 0002, 0020 and 0201.
    if (!isDate(dateBox.value) || dateBox.value.startsWith("0")) return;
    change({ as_of: dateBox.value });
    announce(`Showing the tariff as of ${longDate(dateBox.value)}.`);
  }

  function showToday() {
    change({ as_of: undefined });
    dateBox.value = editionNow().date;
    announce("Showing today's tariff.");
  }

  function find() {
    if (searchBox.value === (params.q ?? "")) return;
    change({ q: searchBox.value });
    scrollTo(0, 0);
    announce(page.querySelector("h1").textContent);
  }

  function leadEnterToResults(event) {
    if (event.key !== "Enter") return;
    find();
    focusOn(page.querySelector("h1"));
  }

  function leadSlashToSearch(event) {
    if (event.key !== "/" || event.ctrlKey || event.metaKey || event.target.matches("input")) return;
    event.preventDefault();
    searchBox.select();
  }
}

function pageFor({ q, name, section: number, redline }, edition, signal) {
  if (q?.trim()) return { content: resultsPage(q, search(q, edition), edition) };
  if (isDate(redline)) return { content: redlinePage(redline, signal) };
  const definitions = edition.book.byName.get(name);
  if (definitions) return { section: edition.nearest(definitions).section, content: namePage(definitions, edition) };
  const wanted = name || number;
  if (!wanted) return { content: overviewPage(edition) };
  const section = edition.findSection(wanted);
  return { section, content: section ? sectionPage(section, edition) : missingPage(wanted, edition) };
}

function missingPage(wanted, edition) {
  const matches = search(wanted, edition).length;
  const way = matches > 0
    ? el("a", { class: "button", href: edition.link({ q: wanted }) }, `See ${count(matches, "close match", "close matches")}`)
    : el("a", { class: "button", href: edition.link() }, "Go to the tariff's first page");
  return [el("h1", "Not in this tariff"), emptyState(`No section or name is called “${wanted}”`, "The link may be for another tariff, or for a draft that is not saved.", way)];
}
