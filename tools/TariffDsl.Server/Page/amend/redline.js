// What the draft strikes out and puts in.
import { failure } from "../shell/diagnostics.js";
import { isCancelled } from "../shell/api.js";
import { button, el, fill, panel } from "../shell/dom.js";
import { download } from "../shell/files.js";
import { capitalized } from "../shell/words.js";

/** runOptions() gives the options of the impact on show, if there is one, which the download then holds too. */
export function redlinePanel(runOptions) {
  const body = el("div");
  return { element: panel("3. The redline", body), show };

  function show(review, hasChanges) {
    if (!review) return fill(body, waiting(hasChanges, "What the order strikes out and puts in will show here."));
    if (review.changes.length === 0) return fill(body, el("p", "The draft says what the rules already say, so nothing changes."));
    const getFile = downloadButton("Download the redline", "redline", "html", () => ({ ...review.amendment, ...runOptions() }));
    fill(body, el("ul", { class: "redline" }, review.changes.map(item)), getFile);
  }
}

/** What a result says while there is no sound draft. */
export const waiting = (hasChanges, promise) =>
  el("p", { class: "quiet" }, hasChanges ? "This will show once the draft has no errors." : promise);

/** Downloads what the route /api/amend/NAME gives in a format. */
export function downloadButton(label, name, format, request) {
  const trouble = el("div");
  const getFile = async () => {
    const body = { ...request(), format };
    fill(trouble);
    try {
      await download(`/api/amend/${name}`, body, `${name}-${body.section}-${body.effective}.${format}`);
    } catch (error) {
      if (!isCancelled(error)) fill(trouble, failure(error));
    }
  };
  return el("div", { class: "download" }, button(label, getFile, { class: "small" }), trouble);
}

function item(change) {
  const notes = [change.when, change.effect].filter(Boolean).join("; ");

  // A label of one word, such as "parameter", adds nothing. "Added cell" and "price of" do.
  const label = change.label.includes(" ") && `${capitalized(change.label.replaceAll("_", " "))} `;
  return el("li",
    el("p", label, el("b", change.name), " ", el("span", { class: "marked" }, change.parts.map(marked))),
    el("p", { class: "quiet" }, change.retroactive && [el("span", { class: "flag" }, "Retroactive"), " "], capitalized(notes)));
}

function marked({ before, after, changed }) {
  if (!changed) return after;
  return [before && [el("del", before.trimEnd()), " "], after && [el("ins", after.trimEnd()), " "]].filter(Boolean);
}
