// Shows the view that the address names. A view is NAME/view.js, and exports show(container, params, signal).
// The params are a plain object. The signal aborts when the reader goes elsewhere. A view starts with an h1.
import { ApiError, get, isCancelled } from "./api.js";
import { failure } from "./diagnostics.js";
import { button, el, emptyState, fill, focusOn } from "./dom.js";
import { currentRoute, linkTo, showTitle } from "./router.js";
import { outageScreen, packErrorsScreen, watchConnection } from "./screens.js";
import { onChange, state } from "./state.js";
import { withProgress } from "./work.js";

const main = document.getElementById("main");
const tabs = [...document.querySelectorAll("#views a")];
let visit = new AbortController();
let openTab = null;

async function showRoute({ isFirst = false, isRetry = false } = {}) {
  visit.abort();
  visit = new AbortController();
  const { signal } = visit;
  const { view, params } = currentRoute();
  const tab = tabs.find(tab => tab.dataset.view === view);
  const isArrival = isRetry || tab !== openTab;
  const scrolled = history.state?.scrolled ?? 0;
  const container = el("div", { class: tab && `view-${view}` });
  openTab = tab;
  tabs.forEach(other => (other.ariaCurrent = other === tab ? "page" : null));
  try {
    if (isArrival) await withProgress("Reading the rule files", readPack, signal);
    const { show } = tab ? await import(`../${view}/view.js`) : { show: showNoSuchView };
    if (signal.aborted) return;
    fill(main, container);
    await show(container, params, signal);
  } catch (error) {
    if (signal.aborted) return;
    openTab = null;
    fill(main, await screenFor(error));
  }

  if (!signal.aborted) arrive(scrolled, isFirst);
}

async function readPack(task) {
  state.workbench = await get("/api/workbench", task);
  document.getElementById("pack-name").textContent = state.workbench.tariff;
}

function showNoSuchView(container) {
  const home = el("a", { class: "button", href: linkTo("tariff") }, "Read the tariff");
  fill(container, el("h1", "No such page"), emptyState("The workbench has nothing at this address", "Choose a view at the top.", home));
}

async function screenFor(error) {
  const retry = () => showRoute({ isRetry: true });

  // A view's script fails to load if the server has stopped, and the pack may have been broken meanwhile.
  const packError = isCancelled(error) ? null : await get("/api/workbench").then(() => null, found => found);
  if (packError instanceof ApiError && packError.status === 422) return packErrorsScreen(packError.diagnostics, retry);
  return outageScreen(packError ?? error, retry) ?? el("div", { class: "screen" },
    el("h1", "This page is not shown"),
    failure(error),
    el("div", { class: "actions" }, button("Try again", retry, { class: "primary" })));
}

// A view that has placed the focus has chosen where the reader starts. On loading, the skip link comes first.
function arrive(scrolled, isFirst) {
  showTitle();
  if (main.contains(document.activeElement) && document.activeElement !== main) return;
  if (!isFirst) focusOnContent({ preventScroll: true });
  scrollTo(0, scrolled);
}

const focusOnContent = options => focusOn(main.querySelector("h1") ?? main, options);

// The tariff's tab leads back to the page and the date that were being read.
function rememberPlace(address) {
  const { hash } = new URL(address);
  if (hash.startsWith(linkTo("tariff"))) tabs[0].href = currentRoute().view === "tariff" ? linkTo("tariff") : hash;
}

// The browser would restore a page's scrolling before the view has drawn it.
history.scrollRestoration = "manual";
addEventListener("click", event => {
  if (event.target.closest?.("a[href^='#/']")) history.replaceState({ scrolled: scrollY }, "");
}, { capture: true });

addEventListener("hashchange", event => {
  rememberPlace(event.oldURL);
  showRoute();
});

document.getElementById("skip").addEventListener("click", event => {
  event.preventDefault();
  focusOnContent();
});

// A file dropped beside its target would otherwise take the page's place.
for (const name of ["dragover", "drop"]) {
  addEventListener(name, event => {
    if (event.dataTransfer?.types.includes("Files") && !event.target.matches?.("input[type=file]")) event.preventDefault();
  });
}

// A failure shows at the next call that needs the pack.
onChange("rules", () => readPack().catch(() => {}));
watchConnection(document.getElementById("outage"));
showRoute({ isFirst: true });
