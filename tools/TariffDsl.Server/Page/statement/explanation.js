// Follows a statement line down to its data. Each level is asked for when it is opened.
import { post } from "../shell/api.js";
import { failure } from "../shell/diagnostics.js";
import { button, el, fill, message } from "../shell/dom.js";
import { linkTo } from "../shell/router.js";
import { withProgress } from "../shell/work.js";
import { opening } from "./pages.js";
import { rowsAt, rowView } from "./rows.js";

const firstTerms = 5;
const termsGrowth = 5;
const mostTerms = 1000;
const wordsAndRest = /[\p{L}_][\p{L}\p{N}_]*|[^\p{L}_]+/gu;
const oneName = /^[\p{L}_][\p{L}\p{N}_]*$/u;

/** A figure as the server wrote it, with a true minus sign. */
export const figureText = text => text.replace(/^(≈?)-/, "$1−");

/** Fills the body with how a line came about. False if that failed. */
export function explainLine(body, options, line) {
  const { section, item, start } = line.kind;
  const request = { ...options, party: line.party, section, item, start, path: [], terms: firstTerms };
  return openStep(body, request, line.amount);
}

/** One of the values of request.name, which opens as a line does. */
export function valueRow(figure, index, request) {
  return opening("step", heading(figure, { indexes: {} }), body => openPart(body, figure, { ...request, path: [index], terms: firstTerms }));
}

async function openStep(body, request, shownFigure) {
  if (!body.hasChildNodes()) fill(body, el("p", { class: "quiet" }, "Working it out…"));
  try {
    const route = request.name ? "/api/values/step" : "/api/statement/step";
    const step = await withProgress("Following the figure", task => post(route, request, task));
    const isSame = `${step.text} `.startsWith(`${shownFigure} `);
    fill(body, isSame ? [working(step, request), parts(step, request), folded(step, body, request)] : outdated());
    return true;
  } catch (error) {
    fill(body, failure(error));
    return false;
  }
}

const outdated = () => message("warning", "The data or the rules have changed since this figure was worked out. Ask for it again, above.");

function parts(step, request) {
  return step.parts.map((part, index) =>
    opening("step", heading(part, step), body => openPart(body, part, { ...request, path: [...request.path, index] })));
}

function openPart(body, part, request) {
  const isRow = part.kind === "data" && part.file;
  return isRow ? openRow(body, part, request) : openStep(body, request, part.text);
}

async function openRow(body, part, request) {
  const place = el("p", { class: "place" }, el("b", part.file), `, row ${part.line}`);
  const row = el("div");
  fill(body, place, row, aboutRule(part, request));
  try {
    fill(row, (await withProgress("Finding the row", task => rowsAt([part], task))).map(rowView));
    return true;
  } catch (error) {
    fill(row, failure(error));
    return false;
  }
}

// What the figure above has already said of whom and when is not said again.
function heading(part, parent) {
  const own = Object.entries(part.indexes).filter(([name, member]) => parent.indexes[name] !== member);
  return [
    el("span",
      el("span", { class: "name" }, part.name), " ",
      el("span", { class: "quiet" }, own.map(([name, member]) => `${name} ${member}`).join(", ")), " ",
      part.kind === "data" && part.file && el("span", { class: "tag" }, "data row"), " ",
      part.remark && el("span", { class: "flag" }, part.remark)),
    el("span", { class: "amount" }, figureText(part.text)),
  ];
}

function working(step, request) {
  const names = new Set(step.parts.map(part => part.name));
  const linked = word => (names.has(word) && oneName.test(word) ? tariffLink(word, word, request) : word);
  return [
    step.formula && el("p", { class: "formula" }, "= ", step.formula.match(wordsAndRest).map(linked)),
    step.working && el("p", { class: step.formula ? "formula" : null }, step.formula ? "= " : "It is ", step.working, step.formula ? "" : "."),
    step.kind === "line" && step.remark && el("p", el("span", { class: "flag" }, step.remark)),
    aboutRule(step, request),
  ];
}

function aboutRule(step, request) {
  if (!step.section) return null;
  const version = step.version && `version of ${step.version}${step.assumed ? " (assumed)" : ""}`;
  const isNamed = step.kind !== "line" && oneName.test(step.name);
  return [
    step.about && el("p", step.about),
    step.reading && el("p", { class: "reading" }, el("b", "Reading: "), step.reading),
    el("p", { class: "quiet" },
      [`Section ${step.section}`, version, step.source].filter(Boolean).join(" · "),
      isNamed && [" · ", tariffLink(`${step.name} in the tariff`, step.name, request)]),
  ];
}

const tariffLink = (label, name, request) =>
  el("a", { href: linkTo("tariff", { name, as_of: request.as_of ?? request.start }) }, label);

function folded(step, body, request) {
  if (!step.folded) return null;
  const more = request.terms < mostTerms && button("Show more", showMore, { class: "small" });
  return el("p", { class: "folded" }, el("span", { class: "quiet" }, step.folded), " ", more);

  async function showMore() {
    await openStep(body, { ...request, terms: Math.min(request.terms * termsGrowth, mostTerms) }, step.text);
    body.querySelectorAll(":scope > details > summary")[step.parts.length]?.focus();
  }
}
