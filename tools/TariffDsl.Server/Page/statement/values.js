// The values of one name, for a rate or a total that no statement line bills.
import { post } from "../shell/api.js";
import { button, el } from "../shell/dom.js";
import { withProgress } from "../shell/work.js";
import { saving } from "./downloads.js";
import { valueRow } from "./explanation.js";
import { paged } from "./pages.js";
import { problemsWithRows } from "./rows.js";

const valuesOnPage = 25;

/** The options are those of a run. */
export async function valuesView(name, { only, ...options }, signal) {
  const request = { ...options, name };
  const found = await withProgress(`Working out ${name}`, task => post("/api/values", request, task), signal);
  const rows = found.figures.map((figure, index) => ({ figure, index }));
  const isCut = found.count > rows.length;
  const problem = el("div");
  return el("section", { class: "statement" },
    el("h2", `${name} for ${options.period}`),
    el("p", isCut ? `These are the first ${rows.length} of its values. The CSV file has them all.` : "Values are not rounded. Open one to see how it came about."),
    el("div", { class: "actions" },
      button("Download CSV", saving("/api/eval", { ...request, format: "csv" }, `${name}.csv`, problem)),
      found.figures[0].kind === "formula" &&
        button("Download as a workbook with live formulas", saving("/api/export", { ...options, names: [name] }, `${name}.xlsx`, problem))),
    problem,
    paged(rows, ({ figure, index }) => valueRow(figure, index, request), valuesOnPage, "values"),
    await problemsWithRows(found.notices));
}
