// The last step before something is written.
import { isCancelled } from "../shell/api.js";
import { failure } from "../shell/diagnostics.js";
import { button, el, fill, newId, useStyles } from "../shell/dom.js";

await useStyles(new URL("dialog.css", import.meta.url));

/**
 * Shows the content, and awaits act(signal) when the reader agrees. A refusal is shown in the dialog, which stays open.
 * Gives what act gave, or null if it was never done. If there is an outcome(result), the dialog shows that first.
 */
export function confirm({ heading, content, action, act, outcome, explain = failure }) {
  const title = el("h2", { id: newId() }, heading);
  const trouble = el("div");
  const agree = el("button", { class: "primary" }, action);
  const leave = button("Cancel", () => dialog.close());
  const form = el("form", { onsubmit: submit }, content, trouble, el("div", { class: "actions" }, agree, leave));
  const dialog = el("dialog", { class: "confirm", "aria-labelledby": title.id }, title, form);
  const closing = new AbortController();
  let attempt = null;
  let isBusy = false;

  document.body.append(dialog);
  dialog.showModal();
  if (!form.querySelector("[autofocus]")) agree.focus();
  return new Promise(done => dialog.addEventListener("close", () => {
    closing.abort();
    dialog.remove();

    // What cannot be stopped may still succeed, and the caller must hear of it.
    done(attempt?.catch(() => null) ?? null);
  }));

  async function submit(event) {
    event.preventDefault();
    if (isBusy) return;
    isBusy = true;
    fill(trouble, el("p", { class: "quiet", role: "status" }, "Working…"));
    try {
      attempt = act(closing.signal);
      finish(await attempt);
    } catch (error) {
      if (!isCancelled(error)) fill(trouble, explain(error, () => dialog.close()));
      trouble.scrollIntoView({ block: "nearest" });
      trouble.querySelector("button")?.focus();
    } finally {
      isBusy = false;
    }
  }

  function finish(result) {
    if (!outcome) return dialog.close();
    const close = button("Close", () => dialog.close(), { class: "primary" });
    fill(dialog, title, el("div", { role: "status" }, outcome(result)), el("div", { class: "actions" }, close));
    close.focus();
  }
}
