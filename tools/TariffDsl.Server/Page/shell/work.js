// Long work shows a bar with a Cancel button at the foot of the window.
import { announce, button, el, fill } from "./dom.js";

// Quick work would only make the bar flicker.
const quietMilliseconds = 300;

/**
 * await withProgress("Working out the statement", task => post("/api/run", options, task), signal).
 * Cancel, or the signal if one is given, rejects with an error for which isCancelled is true.
 */
export async function withProgress(label, work, signal) {
  const cancelling = new AbortController();
  const step = el("span", { class: "quiet" });
  const bar = el("progress", { "aria-label": label });
  const card = el("div", { class: "task" }, el("p", el("b", label), " ", step), bar, button("Cancel", cancel));
  const timer = setTimeout(reveal, quietMilliseconds);
  try {
    return await work({ signal: AbortSignal.any([cancelling.signal, signal ?? cancelling.signal]), onProgress });
  } finally {
    clearTimeout(timer);
    if (card.contains(document.activeElement)) document.getElementById("main").focus({ preventScroll: true });
    card.remove();
  }

  function reveal() {
    document.getElementById("work").append(card);
    announce(`${label}. Press Escape to cancel.`);
  }

  function cancel() {
    cancelling.abort();
    announce("Cancelled.");
  }

  function onProgress({ text, done, total }) {
    fill(step, text);
    if (total > 0) bar.value = done / total;
    else bar.removeAttribute("value");
  }
}

document.addEventListener("keydown", event => {
  const isFree = event.key === "Escape" && !event.defaultPrevented && !document.querySelector("dialog[open]");
  if (isFree) document.querySelector("#work .task:last-child button")?.click();
});
