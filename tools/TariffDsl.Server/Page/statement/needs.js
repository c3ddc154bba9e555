// What data the tariff reads, and the empty workbook for it.
import { post } from "../shell/api.js";
import { failure } from "../shell/diagnostics.js";
import { button, el, fill, panel, table } from "../shell/dom.js";
import { linkTo } from "../shell/router.js";
import { state } from "../shell/state.js";
import { count } from "../shell/words.js";
import { saving } from "./downloads.js";
import { opening, paged } from "./pages.js";

const title = "What this tariff needs";
const tablesOnPage = 10;
const mostNamed = 6;

const columns = [
  { heading: "Column", cell: ({ name, section }) => (section && !name.includes(" ") ? el("a", { href: linkTo("tariff", { name }) }, name) : name) },
  { heading: "Unit", cell: column => column.unit },
  { heading: "If not given", cell: column => column.if_not_given },
  { heading: "What it is", cell: column => column.description },
];

export const needsView = async signal => panel(title, await needs(state.options, signal));

/** The same, closed until it is wanted. */
export const needsOnRequest = () => opening("further", title, async body => fill(body, await needs(state.options)));

async function needs({ period = thisMonth(), only, as_of: asOf, billing }, signal) {
  const request = { period, only, as_of: asOf, billing };
  const content = await post("/api/template", request, { signal }).then(({ tables }) => guide(tables, request), failure);
  return el("div", { class: "needs" }, content);
}

const thisMonth = () => new Date().toISOString().slice(0, "yyyy-mm".length);

function guide(tables, request) {
  const problem = el("div");
  const save = saving("/api/template", { ...request, format: "xlsx" }, "data-template.xlsx", problem);
  return [
    el("p", `For ${request.period} it reads ${count(tables.length, "table")}. Fill in the template and add it above, or add files of your own with these column names.`),
    tables.length > tablesOnPage && el("p", "To see fewer, give your period, and name your sections under Further options."),
    el("div", { class: "actions" }, button("Download the template", save)),
    problem,
    paged(tables, tableRow, tablesOnPage, "tables"),
  ];
}

function tableRow({ name, columns: rows }) {
  const heading = [el("b", name), " ", el("span", { class: "quiet" }, someOf(rows.map(column => column.name)))];
  return opening("table", heading, body => fill(body, table(columns, rows)));
}

const someOf = names => (names.length <= mostNamed ? names.join(", ") : `${names.slice(0, mostNamed - 1).join(", ")} and ${names.length - mostNamed + 1} more`);
