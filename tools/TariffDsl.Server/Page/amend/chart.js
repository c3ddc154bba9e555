// The change in each party's bill, from the greatest rise to the greatest fall. Figures are shown as the server wrote
// them, and become numbers only for the lengths of bars.
import { button, el, fill, svg } from "../shell/dom.js";
import { count, grouped } from "../shell/words.js";

const rowsAtOnce = 10;

export const signed = figure => (Number(figure) > 0 ? "+" : "") + grouped(figure);

export function impactChart(impact) {
  const scale = scaleOf(impact.parties);
  const tableOf = parties => barTable(impact, parties, scale);
  if (impact.parties.length <= rowsAtOnce) return tableOf(impact.parties);
  return [skyline(impact, scale), pagedBars(impact, tableOf)];
}

/** Gives a change's place between the greatest fall (0) and the greatest rise (1). */
function scaleOf(parties) {
  const highest = Math.max(0, Number(parties[0].change));
  const lowest = Math.min(0, Number(parties.at(-1).change));
  return change => (Number(change) - lowest) / (highest - lowest || 1);
}

function barTable(impact, parties, scale) {
  const headings = ["Before", "Change", "%"].map(heading => el("th", { scope: "col", class: "amount" }, heading));
  const row = party => el("tr",
    el("th", { scope: "row" }, party.name),
    el("td", { class: "plot" }, bar(party, scale)),
    [grouped(party.before), signed(party.change), party.percent.replace("-", "−")].map(text => el("td", { class: "amount" }, text)));
  const key = el("th", { scope: "col" }, el("span", { class: "key down" }, "Less"), " ", el("span", { class: "key up" }, "More"));
  return el("div", { class: "scroll" },
    el("table", { class: "impact", "aria-label": `Change in each ${impact.party}'s bill, in ${impact.currency}` },
      el("thead", el("tr", el("th", { scope: "col" }, impact.party), key, headings)),
      el("tbody", parties.map(row))));
}

function bar({ change }, scale) {
  const percent = fraction => `${fraction * 100}%`;
  const zero = scale(0);
  const end = scale(change);
  return svg("svg", { class: "bar", "aria-hidden": "true" },
    svg("rect", { class: end > zero ? "up" : "down", x: percent(Math.min(zero, end)), width: percent(Math.abs(end - zero)), y: "15%", height: "70%" }),
    svg("line", { x1: percent(zero), x2: percent(zero), y1: 0, y2: "100%" }));
}

/** Every party as a thin column. It is two paths, however many parties there are. */
function skyline({ parties, party: partyName, currency }, scale) {
  const top = change => 1 - scale(change);
  const columns = isWanted =>
    parties.map(({ change }, x) => (isWanted(Number(change)) ? `M${x} ${top(0)}V${top(change)}h1V${top(0)}z` : "")).join("");
  const caption = `All ${count(parties.length, partyName)} with a changed line, from ${signed(parties[0].change)} to ${signed(parties.at(-1).change)} ${currency}`;
  const readout = el("figcaption", { class: "hint" }, caption);
  const point = event => {
    const { left, width } = event.currentTarget.getBoundingClientRect();
    const party = parties[Math.floor(((event.clientX - left) / width) * parties.length)];
    if (party) fill(readout, `${party.name}: ${signed(party.change)} ${currency}`);
  };
  const attributes = { viewBox: `0 0 ${parties.length} 1`, preserveAspectRatio: "none", role: "img", "aria-label": caption };
  return el("figure", { class: "skyline" },
    svg("svg", { ...attributes, onpointermove: point, onpointerleave: () => fill(readout, caption) },
      svg("path", { class: "up", d: columns(change => change > 0) }),
      svg("path", { class: "down", d: columns(change => change < 0) }),
      svg("line", { x1: 0, x2: parties.length, y1: top(0), y2: top(0) })),
    readout);
}

function pagedBars(impact, tableOf) {
  const search = el("input", { type: "search", placeholder: `Find ${impact.party}`, "aria-label": `Find ${impact.party}`, oninput: () => turnTo(0) });
  const order = el("select", { "aria-label": "Order", onchange: () => turnTo(0) },
    el("option", { value: "rises" }, "Greatest rise first"),
    el("option", { value: "falls" }, "Greatest fall first"));
  const rows = el("div");
  const status = el("span", { class: "quiet", role: "status" });
  const back = button("Previous", () => turnTo(first - rowsAtOnce), { class: "small" });
  const on = button("Next", () => turnTo(first + rowsAtOnce), { class: "small" });
  let first = 0;
  turnTo(0);
  return [el("div", { class: "actions" }, search, order), rows, el("div", { class: "actions" }, back, on, status)];

  function turnTo(wanted) {
    const matches = impact.parties.filter(party => party.name.toLowerCase().includes(search.value.trim().toLowerCase()));
    if (order.value === "falls") matches.reverse();
    if (wanted === 0 || (wanted > 0 && wanted < matches.length)) first = wanted;
    const shown = matches.slice(first, first + rowsAtOnce);

    // A disabled button would drop the keyboard's place.
    back.ariaDisabled = first === 0;
    on.ariaDisabled = first + rowsAtOnce >= matches.length;
    fill(rows, shown.length > 0 && tableOf(shown));
    fill(status, shown.length > 0
      ? `${grouped(first + 1)} to ${grouped(first + shown.length)} of ${grouped(matches.length)}`
      : `No ${impact.party} of that name has a changed line.`);
  }
}
