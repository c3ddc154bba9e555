// What the views share. The run options outlive a reload; the rest is asked of the server again.

const storageKey = "run-options";
const events = new EventTarget();

export const state = {
  /** The served pack: tariff (its name), party, rules (its folder) and built_in. */
  workbench: null,

  /** The options of a run as the API takes them, such as { period: "2012-11" }. */
  options: JSON.parse(sessionStorage.getItem(storageKey) ?? "{}"),
};

/** Changes some run options. An empty value takes its option away. */
export function setOptions(changes) {
  const entries = Object.entries({ ...state.options, ...changes });
  state.options = Object.fromEntries(entries.filter(([, value]) => (value ?? "") !== ""));
  sessionStorage.setItem(storageKey, JSON.stringify(state.options));
  changed("options");
}

/** Says that "options", "data" (an upload or a removal) or "rules" (a save) have changed. */
export function changed(what) {
  events.dispatchEvent(new Event(what));
}

/** Listens for a change, until the signal (if any) aborts. */
export function onChange(what, listener, signal) {
  events.addEventListener(what, listener, { signal });
}
