
const rowsPerPage = 10;
const mostSideBySide = 4;
const firstSideBySide = 3;
const byId = id => document.getElementById(id);

let matching = [];
let chosen;
let ticked = [];

// Until the reader ticks a tariff, those side by side are the cheapest that match.
let hasTicked = false;

function rankedRow(tariff) {
  const name = element("button", "name", tariff.name);
  name.addEventListener("click", () => choose(tariff));
  name.addEventListener("keydown", event => stepFrom(tariff, event));

  const tick = Object.assign(element("input"), { type: "checkbox", ariaLabel: `Side by side: ${tariff.name}` });
  tick.addEventListener("change", () => toggle(tariff));

  const noteCount = tariff.notes.length > 0 && `${tariff.notes.length} note${tariff.notes.length === 1 ? "" : "s"}`;
  const cheapest = matching.find(other => other.currency === tariff.currency);
  const row = element("tr", "",
    element("td", "amount", grouped(tariff.rank)),
    heading("row", name, " ", limitFlag(tariff), element("p", "quiet", joined(tariff.utility || tariff.id, tariff.sector, noteCount))),
    element("td", "amount", `${money(tariff.total, tariff.currency)} ${tariff.currency}`, element("p", "quiet", excess(tariff.total - cheapest.total, tariff.currency))),
    element("td", "tick", tick));
  mark(row, tariff);
  return row;
}

function mark(row, tariff) {
  row.classList.toggle("chosen", tariff === chosen);
  row.querySelector("button").ariaPressed = tariff === chosen;

  // Amounts in two currencies cannot share a scale.
  const hasRoom = ticked.length < mostSideBySide && ticked.every(other => other.currency === tariff.currency);
  const tick = row.querySelector("input");
  tick.checked = ticked.includes(tariff);
  tick.disabled = !tick.checked && !hasRoom;
  tick.title = tick.disabled ? `Up to ${mostSideBySide} tariffs of one currency fit side by side. Remove one first.` : "";
}

function stepFrom(tariff, event) {
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  const next = step && matching[matching.indexOf(tariff) + step];
  if (!next) return;
  event.preventDefault();
  ranking.reveal(next).querySelector("button").focus();
  choose(next);
}

function choose(tariff) {
  chosen = tariff;
  drawChoices();
}

function toggle(tariff) {
  hasTicked = true;
  ticked = ranked.filter(other => ticked.includes(other) !== (other === tariff));
  drawChoices();
}

function removeButton(tariff) {
  const button = Object.assign(element("button", "", "Remove"), { ariaLabel: `Remove ${tariff.name}` });
  button.addEventListener("click", () => {
    toggle(tariff);
    (byId("compared").querySelector("button") ?? byId("search")).focus();
  });
  return button;
}

function drawChoices() {
  const widthOf = id => byId(id).clientWidth || 600;
  const advice = element("p", "quiet", `Tick up to ${mostSideBySide} tariffs of one currency in the ranking.`);
  ranking.visible.forEach((tariff, i) => mark(byId("ranked").children[i], tariff));
  byId("chosen").replaceChildren(...chosen ? tariffView(chosen, widthOf("chosen")) : []);
  byId("compared").replaceChildren(advice, ...ticked.length > 0 ? sideBySideView(ticked, widthOf("compared"), removeButton) : []);
}

// The reader's filters, as a test of a tariff. A date that a tariff does not state rules nothing out.
function filter() {
  const words = byId("search").value.toLowerCase().split(/\s+/);
  const [utility, sector, date] = ["utility", "sector", "date"].map(id => byId(id).value);
  const mustKeepLimits = byId("within").checked;
  const isInForce = tariff => tariff.effective <= date && (!tariff.knownThrough || date <= tariff.knownThrough);
  return tariff => words.every(word => tariff.words.includes(word))
    && (!utility || tariff.utility === utility)
    && (!sector || tariff.sector === sector)
    && (!date || isInForce(tariff))
    && (!mustKeepLimits || tariff.limits.length === 0);
}

function narrow() {
  const isWanted = filter();
  matching = ranked.filter(isWanted);
  chosen = matching[0];
  if (!hasTicked) ticked = matching.slice(0, firstSideBySide).filter(tariff => tariff.currency === chosen.currency);
  ranking.show(matching);
  failures?.show(unsettled.filter(isWanted));
  drawChoices();
}

function offerChoicesOf(property) {
  const choices = [...new Set([...ranked, ...unsettled].map(tariff => tariff[property]))].filter(Boolean);
  byId(property).append(...choices.sort(new Intl.Collator("en").compare).map(choice => new Option(choice, choice)));
}

const ranking = new Pager({ holder: byId("ranked"), after: byId("ranked").parentNode, size: rowsPerPage, total: ranked.length, draw: rankedRow });
const failures = byId("failures") && new Pager({ holder: byId("failures"), after: byId("failures"), size: rowsPerPage, total: unsettled.length, draw: unsettledView });

all(".scripted").forEach(part => part.hidden = false);
offerChoicesOf("utility");
offerChoicesOf("sector");
byId("filters").addEventListener("input", narrow);
leadSlashTo(byId("search"));
narrow();

// Charts are drawn to the page's width. A tablet's keyboard changes only its height.
let drawnWidth = innerWidth;
addEventListener("resize", () => {
  if (innerWidth !== drawnWidth) drawChoices();
  drawnWidth = innerWidth;
});
