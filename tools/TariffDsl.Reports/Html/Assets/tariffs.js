
// The tariffs as RankingData.cs lays them out, and the views of one or a few of them.
const data = JSON.parse(document.getElementById("data").textContent);
const places = new Map(data.places);
const textOf = number => data.texts[number];

function identityOf([id, name, ...shared]) {
  const [utility, sector, effective, knownThrough] = shared.map(textOf);
  return { id, name, utility, sector, effective, knownThrough, words: `${name} ${utility} ${id}`.toLowerCase() };
}

const ranked = data.ranked.map(([identity, rank, currency, total, months, kinds, charges, limits, notes]) =>
  Object.assign(identityOf(identity), { rank, currency: textOf(currency), total: BigInt(total), months, kinds, charges, limits, notes }));
const unsettled = data.unsettled.map(([identity, problems]) => Object.assign(identityOf(identity), { problems, limits: [] }));

const amountsIn = text => text.split(" ").map(digits => digits ? BigInt(digits) : null);
const monthsOf = tariff => amountsIn(tariff.months);
const chargesOf = tariff => new Map(tariff.kinds.map((kind, i) => [textOf(kind), amountsIn(tariff.charges)[i]]));

// An amount is a whole number of the currency's least units, so no digit is lost. Null is no amount at all.
function money(amount, currency) {
  if (amount === null) return "–";
  const decimals = places.get(currency);
  const one = 10n ** BigInt(decimals);
  const size = amount < 0 ? -amount : amount;
  const fraction = decimals ? `.${String(size % one).padStart(decimals, "0")}` : "";
  return `${amount < 0 ? "-" : ""}${grouped(size / one)}${fraction}`;
}

const excess = (amount, currency) => amount > 0 ? `+${money(amount, currency)}` : "";
const joined = (...texts) => texts.filter(Boolean).join(" · ");
const limitFlag = tariff => tariff.limits.length > 0 && element("span", "flag", "outside its limits");
const heading = (scope, ...children) => Object.assign(element("th", "", ...children), { scope });
const list = (className, texts) => texts.length > 0 && element("ul", className, ...texts.map(text => element("li", "", textOf(text))));

function monthLabels() {
  const names = ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"];
  const isOneYear = new Set(data.months.map(month => month.slice(0, 4))).size === 1;
  return data.months.map(month => names[month.slice(5) - 1] + (isOneYear ? "" : ` ${month.slice(0, 4)}`));
}

function monthChart(tariffs, width) {
  const pointsOf = tariff => monthsOf(tariff).map((amount, month) => amount === null ? null : {
    number: Number(amount) / 10 ** places.get(tariff.currency),
    title: `${tariff.name}, ${data.months[month]}: ${money(amount, tariff.currency)}`,
  });
  const series = tariffs.map((tariff, place) => ({ colour: `series-${place}`, points: pointsOf(tariff) }));
  return columnChart(monthLabels(), series, width, "A chart of each month's bills. The figures follow.");
}

// A row for each name, with a bar and a figure for each tariff, all on one scale.
function barRows(names, amountsByTariff, currency) {
  const scale = scaleOf(amountsByTariff.flat().map(Number));
  const cells = (amount, place) => [
    element("td", "plot", amount !== null && bar(Number(amount), scale, `series-${place}`)),
    element("td", "amount", money(amount, currency)),
  ];
  const row = (name, i) => element("tr", "", heading("row", name), ...amountsByTariff.flatMap((amounts, place) => cells(amounts[i], place)));
  return element("tbody", "", ...names.map(row));
}

function kindRows(tariffs) {
  const charges = tariffs.map(chargesOf);
  const kinds = [...new Set(charges.flatMap(byKind => [...byKind.keys()]))];
  return barRows(kinds, charges.map(byKind => kinds.map(kind => byKind.get(kind) ?? null)), tariffs[0].currency);
}

function footRow(name, texts) {
  return element("tr", "", heading("row", name), ...texts.map(text => Object.assign(element("td", "amount", text), { colSpan: 2 })));
}

// With reading cycles, a period may hold no bill at all.
function monthViews(tariffs, width, tableOf) {
  if (data.months.length === 0) return [];
  const rows = barRows(data.months, tariffs.map(monthsOf), tariffs[0].currency);
  return [
    element("h3", "", "By month ", element("span", "quiet", tariffs[0].currency)),
    monthChart(tariffs, width),
    element("details", "prints", element("summary", "quiet", "Each month's figure"), tableOf(rows)),
  ];
}

function tariffView(tariff, width) {
  const dates = [tariff.effective && `from ${tariff.effective}`, tariff.knownThrough && `known through ${tariff.knownThrough}`];
  const total = footRow("Total", [`${money(tariff.total, tariff.currency)} ${tariff.currency}`]);
  return [
    element("h2", "", tariff.name),
    element("p", "", joined(tariff.utility, tariff.sector)),
    element("p", "quiet", joined(tariff.id, ...dates)),
    list("limits", tariff.limits),
    ...monthViews([tariff], width, rows => element("table", "", rows)),
    element("h3", "", "By kind of charge"),
    element("table", "kinds", kindRows([tariff]), element("tfoot", "", total)),
    tariff.notes.length > 0 && element("h3", "", "Notes"),
    list("notes", tariff.notes),
  ].filter(Boolean);
}

function sideBySideView(tariffs, width, removeButton) {
  const { currency } = tariffs[0];
  const key = (tariff, place) => element("li", `series-${place}`, element("b", "", tariff.name), element("p", "quiet", tariff.utility || tariff.id), limitFlag(tariff), " ", removeButton(tariff));
  const title = (tariff, place) => Object.assign(heading("col", tariff.name), { colSpan: 2, className: `series-${place}` });
  const head = () => element("thead", "", element("tr", "", element("td"), ...tariffs.map(title)));
  const tableOf = (...parts) => element("div", "scroll", element("table", "", head(), ...parts));
  const totals = element("tfoot", "",
    footRow("Total", tariffs.map(tariff => money(tariff.total, currency))),
    footRow("Above the cheapest", tariffs.map(tariff => excess(tariff.total - tariffs[0].total, currency))));
  return [
    element("ul", "keys", ...tariffs.map(key)),
    ...monthViews(tariffs, width, tableOf),
    element("h3", "", "By kind of charge ", element("span", "quiet", currency)),
    tableOf(kindRows(tariffs), totals),
  ];
}

function unsettledView(tariff) {
  const problem = lines => lines.map((line, i) => element("p", i > 0 && "quiet", textOf(line)));
  const about = element("span", "quiet", joined(tariff.utility, tariff.id !== tariff.name && tariff.id));
  return element("li", "", element("p", "", element("b", "", tariff.name), " ", about), ...tariff.problems.flatMap(problem));
}
