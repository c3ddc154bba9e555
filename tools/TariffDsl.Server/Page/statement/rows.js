// The rows of data files that problems and figures point to.
import { post } from "../shell/api.js";
import { diagnosticsList, failure } from "../shell/diagnostics.js";
import { el } from "../shell/dom.js";
import { paged } from "./pages.js";

const mostQuoted = 200;
const problemsOnPage = 20;
const severities = ["error", "warning", "note"];
const bySeverity = (a, b) => severities.indexOf(a.severity) - severities.indexOf(b.severity);

// Remedies are worded for the command too.
const fieldsOfFlags = {
  "--period": "“Period”",
  "--only": "“Only these sections”, under Further options",
  "--billing": "“Billing”, under Further options",
  "--as-of": "“Use the rules of”, under Further options",
  "--cycles": "“File of reading cycles”, under Further options",
  "tariff template": "“What this tariff needs”, below",
  "--time-zone": "“Time zone of the records”",
};

/** The rows at some places, each { file, line }. A place that is no row of the data is left out. */
export async function rowsAt(places, task) {
  const body = { places: places.map(({ file, line }) => `${file}:${line}`) };
  return (await post("/api/data/rows", body, task)).rows;
}

/** A row under its header, or as plain text where its cells do not fit the header. */
export function rowView({ header, cells, text }) {
  if (text !== null && cells.length !== header.length) return el("pre", { class: "data-row" }, text);
  const headings = cells.map((_, column) => el("th", { scope: "col" }, header[column]));
  const isHeader = cells.every((cell, column) => cell === header[column]);
  return el("div", { class: "scroll data-row" },
    el("table", !isHeader && el("thead", el("tr", headings)), el("tbody", el("tr", cells.map(cell => el("td", cell))))));
}

/** Diagnostics, each with the row that it is about. */
export async function problemsWithRows(diagnostics) {
  const places = diagnostics.filter(problem => problem.file && problem.line && !problem.column).slice(0, mostQuoted);

  // A problem can be mended without its row's text, so a failure here must not hide it.
  const rows = places.length > 0 ? await rowsAt(places).catch(() => []) : [];
  return paged(diagnostics.toSorted(bySeverity), problem => problemView(problem, rows), problemsOnPage, "messages");
}

function problemView(problem, rows) {
  const view = diagnosticsList([problem]);
  const row = rows.find(({ file, line }) => file === problem.file && line === problem.line);
  if (row) view.querySelector("li > p").after(rowView(row));
  const flags = Object.keys(fieldsOfFlags).filter(flag => `${problem.message} ${problem.remedy}`.includes(flag));
  view.querySelector("li").append(...flags.map(flag => el("p", { class: "quiet" }, `On this page, ${flag} is ${fieldsOfFlags[flag]}.`)));
  return view;
}

/** As the shell's failure, with the rows. */
export async function failureWithRows(error) {
  return error.diagnostics ? el("div", { role: "alert" }, await problemsWithRows(error.diagnostics)) : failure(error);
}
