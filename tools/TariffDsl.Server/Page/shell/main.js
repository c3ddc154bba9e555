// Shows the view that the address names. A view is NAME/view.js, and exports show(container, params, signal).
// The params are a plain object. The signal aborts when the reader goes elsewhere. A view starts with an h1.
import { isCancelled } from "./api.js";
import { failure } from "./diagnostics.js";
import { el, fill, focusOn } from "./dom.js";
import { currentRoute } from "./router.js";

const main = document.getElementById("main");
const tabs = [...document.querySelectorAll("#views a")];
let visit = new AbortController();

async function showRoute() {
  visit.abort();
  visit = new AbortController();
  const { signal } = visit;
  const { view, params } = currentRoute();
  const tab = tabs.find(tab => tab.dataset.view === view) ?? tabs[0];
  tabs.forEach(other => (other.ariaCurrent = other === tab ? "page" : null));
  const container = el("div", { class: `view-${tab.dataset.view}` });
  fill(main, container);
  try {
    const module = await import(`../${tab.dataset.view}/view.js`);
    await module.show(container, params, signal);
  } catch (error) {
    if (!isCancelled(error)) fill(container, failure(error));
  }
  if (!signal.aborted && !container.contains(document.activeElement)) focusOn(container.querySelector("h1") ?? main);
}

addEventListener("hashchange", showRoute);
showRoute();
