// Addresses are #/view?name=value, so Back, reload and bookmarks work.

const firstView = "tariff";

/** linkTo("tariff", { name: "Rate", as_of: "2012-11-01" }). Empty values are left out. */
export function linkTo(view, params = {}) {
  const query = new URLSearchParams(Object.entries(params).filter(([, value]) => (value ?? "") !== "")).toString();
  return query ? `#/${view}?${query}` : `#/${view}`;
}

export function go(view, params) {
  location.hash = linkTo(view, params);
}

/** Keeps the address in step with the view, without showing the view again. */
export function replaceParams(params) {
  history.replaceState(history.state, "", linkTo(currentRoute().view, params));
}

export function currentRoute() {
  const [, view, query] = location.hash.match(/^#?\/?([^?]*)\??(.*)$/);
  return { view: view || firstView, params: Object.fromEntries(new URLSearchParams(query)) };
}

/** Names the browser's tab, and its entry in the history, after the page's heading. */
export function showTitle() {
  const parts = [document.querySelector("main h1")?.textContent, "Tariff workbench"];
  document.title = parts.filter(Boolean).join(" · ");
}
