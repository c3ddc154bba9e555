// The one way to show what is wrong: the message, its place, and what to do.
import { ApiError, isCancelled } from "./api.js";
import { button, el, focusOn, message } from "./dom.js";
import { capitalized, count } from "./words.js";

const shownAtOnce = 20;
const severities = ["error", "warning", "note"];
const tableEndings = /\.(csv|tsv|xlsx?|parquet)\b/i;

/** The API's diagnostics, errors first. Null if there are none. */
export function diagnosticsList(diagnostics) {
  if (!diagnostics?.length) return null;
  const waiting = diagnostics.toSorted((a, b) => severities.indexOf(a.severity) - severities.indexOf(b.severity));
  const list = el("ul", { class: "diagnostics" });
  const more = button("", () => focusOn(showMore()), { class: "small" });
  showMore();
  return el("div", list, more);

  function showMore() {
    const items = waiting.splice(0, shownAtOnce).map(item);
    list.append(...items);
    more.hidden = waiting.length === 0;
    more.textContent = `Show more (${count(waiting.length, "message")} left)`;
    return items[0];
  }
}

/** Whatever a call threw, ready to show: catch (error) { fill(result, failure(error)); }. */
export function failure(error) {
  if (isCancelled(error)) return message("note", "Cancelled.");
  if (error instanceof ApiError) return el("div", { role: "alert" }, diagnosticsList(error.diagnostics));
  console.error(error);
  const fault = { severity: "error", message: `The page failed: ${error.message}`, remedy: "Load the page again." };
  return el("div", { role: "alert" }, diagnosticsList([fault]));
}

function item(diagnostic) {
  const place = placeOf(diagnostic);
  return el("li", { class: `message ${diagnostic.severity}` },
    el("p", el("b", { class: "severity" }, `${capitalized(diagnostic.severity)}: `), diagnostic.message),
    sourceLine(diagnostic),
    diagnostic.details?.length > 0 && el("pre", diagnostic.details.join("\n")),
    diagnostic.remedy && el("p", el("b", "What to do: "), diagnostic.remedy),
    place !== "" && el("p", { class: "quiet" }, place));
}

function placeOf({ file, line, column, section, code }) {
  const lineWord = tableEndings.test(file ?? "") ? "row" : "line";
  const inFile = [file, line && `${lineWord} ${line}`, column && `column ${column}`].filter(Boolean).join(", ");
  return [inFile, section && `section ${section}`, code].filter(Boolean).join(" · ");
}

function sourceLine({ line_text: text, column, length }) {
  if (!text || !column) return null;
  const start = column - 1;
  const end = start + Math.max(Number(length ?? 1), 1);
  return el("pre", text.slice(0, start).trimStart(), el("mark", text.slice(start, end)), text.slice(end));
}
