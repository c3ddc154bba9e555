// The Compare view: bills the loaded data under other tariffs, and shows the ranking.
import { get, post } from "../shell/api.js";
import { button, el, emptyState, field, fill, focusOn, message, newId, panel, useStyles } from "../shell/dom.js";
import { reportFrame } from "../shell/files.js";
import { latestOnly } from "../shell/latest.js";
import { linkTo } from "../shell/router.js";
import { withProgress } from "../shell/work.js";
import { saving } from "../statement/downloads.js";
import { optionFields } from "../statement/options.js";
import { failureWithRows } from "../statement/rows.js";
import { uploadsOf } from "../statement/uploads.js";

await useStyles(new URL("../statement/view.css", import.meta.url));

const uploadedTariffs = "uploads/tariffs";
const zoneKey = "records-time-zone";
const openPackKey = "compares-open-pack";
const downloads = { csv: "Download every bill as CSV", xlsx: "Download workbook", html: "Download this page" };

export async function show(container, params, signal) {
  const { given, uploads } = await get("/api/uploads", { signal });
  const dataNames = [...given, ...uploads.filter(upload => upload.kind === "data").map(upload => upload.name)];
  fill(container, el("h1", "Compare tariffs"));
  if (dataNames.length === 0) return container.append(noData());

  const fields = optionFields({ withSections: false });
  const result = el("div", invitation());
  const files = uploadsOf("tariffs", {
    invitation: "Drop tariffs here",
    hint: "Records of the Utility Rate Database (JSON or zip), or packs as folders or zips.",
    afterUpload: (name, task) => /\.zip$/i.test(name) && post("/api/tariffs/unzip", { name }, task),
    onChange: startAfresh,
  });
  const zone = zoneField();
  const withOpenPack = el("input", { type: "checkbox", checked: sessionStorage.getItem(openPackKey) !== "false" });
  const runs = latestOnly(signal);

  container.append(
    el("div", { class: "columns" },
      panel("Tariffs", files.element, el("p", el("label", withOpenPack, " Include the tariff that is open here"))),
      panel("What to bill", el("form", { onsubmit: compare },
        el("div", { class: "fields" }, fields.period, zone.element),
        fields.further,
        el("div", { class: "actions" }, el("button", { class: "primary" }, "Compare"))))),
    result);
  fields.offerFiles(dataNames);
  await files.refresh();

  // The data may be meant only for the other tariffs, and then the open one can suggest nothing.
  post("/api/data/survey", {}, { signal }).then(found => fields.suggest(found.suggested_period), () => {});

  function startAfresh() {
    runs.stop();
    fill(result, invitation());
  }

  async function compare(event) {
    event.preventDefault();
    startAfresh();
    if (files.names.length === 0) return askForTariffs();
    const stop = runs.next();
    const request = readRequest();
    try {
      const frame = await withProgress("Comparing tariffs", task => reportFrame("The ranking", "/api/compare", request, task), stop);
      fill(result, ranking(frame, request));
      focusOn(result.querySelector("h2"), { preventScroll: true });
      result.scrollIntoView();
    } catch (error) {
      const problem = await failureWithRows(error);
      if (!stop.aborted) fill(result, problem);
    }
  }

  function askForTariffs() {
    fill(result, el("div", { role: "alert" }, message("warning", "There is nothing to compare with yet. Add at least one tariff.")));
    files.element.querySelector("button").focus();
  }

  function readRequest() {
    const { period, billing, as_of: asOf, cycles } = fields.read();
    const timeZone = zone.input.value.trim();
    sessionStorage.setItem(zoneKey, timeZone);
    sessionStorage.setItem(openPackKey, withOpenPack.checked);
    const tariffs = withOpenPack.checked ? null : [uploadedTariffs];
    return { period, billing, as_of: asOf, cycles, tariffs, time_zone: timeZone || null };
  }
}

const noData = () =>
  emptyState("There is no data to bill yet", "A comparison bills your data under each tariff. Add the data first.",
    el("a", { class: "button primary", href: linkTo("statement") }, "Add data"));

const invitation = () => emptyState("Which tariff costs least for this data?", "Add some tariffs, check the period, and choose Compare.");

// No zone is chosen for the reader, since a wrong one would move every hour into another's price.
function zoneField() {
  const zones = el("datalist", { id: newId() }, Intl.supportedValuesOf("timeZone").map(zone => el("option", { value: zone })));
  const input = el("input", { size: 22, list: zones.id, spellcheck: "false", value: sessionStorage.getItem(zoneKey) });
  return { input, element: [field("Time zone of the records", input, "The utility's, such as America/Denver. A pack has its own."), zones] };
}

function ranking(frame, request) {
  const problem = el("div");
  const save = format => saving("/api/compare", { ...request, format }, `comparison-${request.period}.${format}`, problem);
  return [
    el("h2", `Ranking for ${request.period}`),
    el("div", { class: "actions" }, Object.entries(downloads).map(([format, label]) => button(label, save(format)))),
    problem,
    frame,
  ];
}
