// What the reader sees when the workbench as a whole cannot go on.
import { connection, get } from "./api.js";
import { diagnosticsList } from "./diagnostics.js";
import { announce, button, el, fill, message } from "./dom.js";
import { count } from "./words.js";

const outages = {
  stopped: {
    heading: "The workbench has stopped",
    reason: "This page gets no answer from the program behind it. Its window may have been closed.",
  },
  refused: {
    heading: "This address does not open the workbench",
    reason: "Its token is missing or out of date. The workbench makes a new one each time it starts.",
  },
};

/** A whole page for a server that is stopped (status 0) or refuses the token (401); null for any other failure. */
export function outageScreen(error, retry) {
  const outage = { 0: outages.stopped, 401: outages.refused }[error.status];
  if (!outage) return null;
  return el("div", { class: "screen outage-screen" },
    el("h1", outage.heading),
    el("p", { class: "lead" }, outage.reason),
    el("ol",
      el("li", "Find the window in which the workbench runs. If there is none, start it again with ", el("code", "tariff serve"), "."),
      el("li", "Open the whole address that it shows, with the part after ", el("code", "?token="), ".")),
    el("p", "What you have saved is safe in the rule files. After a new start, add your data files again."),
    outage === outages.stopped && el("div", { class: "actions" }, button("Try again", retry, { class: "primary" })));
}

export function packErrorsScreen(diagnostics, retry) {
  const errors = diagnostics.filter(diagnostic => diagnostic.severity === "error");
  return el("div", { class: "screen" },
    el("h1", `The rule files have ${count(errors.length, "error")}`),
    el("p", { class: "lead" }, "No figure could be trusted, so the workbench shows none until the files are put right."),
    el("p", "Correct each place below in a text editor, or pass this list to whoever keeps the files. Then check again."),
    el("div", { class: "actions" }, button("Check again", retry, { class: "primary" })),
    diagnosticsList(errors));
}

/** An outage in the midst of work gets a banner, so that what is on the page can still be read and copied. */
export function watchConnection(banner) {
  let shown = null;
  for (const [name, outage] of Object.entries(outages)) {
    connection.addEventListener(name, () => {
      if (shown !== outage) fill(banner, bannerFor(outage));
      shown = outage;
    });
  }

  connection.addEventListener("answered", () => {
    if (shown) announce("The workbench answers again.");
    shown = null;
    fill(banner);
  });
}

function bannerFor(outage) {
  // The connection's own events tell how it went.
  const probe = () => get("/api/workbench").catch(() => announce(outage.heading));
  return message("error",
    el("b", `${outage.heading}. `),
    "Start it with ", el("code", "tariff serve"), " if need be, and open the address that it shows. ",
    button("Try again", probe, { class: "small" }));
}
