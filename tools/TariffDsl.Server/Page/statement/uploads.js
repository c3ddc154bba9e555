// The files of one kind, "data" or "tariffs": a place to add them, and the list of those added.
import { get, put, remove } from "../shell/api.js";
import { failure } from "../shell/diagnostics.js";
import { announce, button, el, fill, focusOn, message } from "../shell/dom.js";
import { count } from "../shell/words.js";
import { withProgress } from "../shell/work.js";
import { dropZone } from "./drop.js";
import { opening } from "./pages.js";

const sizeUnits = ["bytes", "kB", "MB", "GB"];

/**
 * Gives { element, names, refresh }. The names are those of every file of the kind, given or uploaded.
 * afterUpload(path, task) runs for each new file, and onChange once the files have changed.
 */
export function uploadsOf(kind, { invitation, hint, afterUpload, onChange }) {
  const zone = dropZone(invitation, hint, add);
  const problems = el("div");
  const list = el("div");
  const files = { element: el("div", zone, problems, list), names: [], refresh };
  const addressOf = name => `/api/uploads/${kind}/${name.split("/").map(encodeURIComponent).join("/")}`;
  let uploadedTops = [];
  return files;

  async function refresh() {
    const answer = await get("/api/uploads");
    const given = kind === "data" ? answer.given : [];
    const uploads = answer.uploads.filter(upload => upload.kind === kind);
    const items = [...given.map(givenItem), ...[...Map.groupBy(uploads, topOf)].map(uploadedItem)];
    uploadedTops = [...new Set(uploads.map(topOf))];
    files.names = [...given, ...uploads.map(upload => upload.name)];
    zone.classList.toggle("compact", items.length > 0);
    fill(list,
      items.length > 0 && el("ul", { class: "files", "aria-label": "Files" }, items),
      items.length > given.length + 1 && button("Remove all uploads", () => take(`/api/uploads/${kind}`), { class: "small" }));
  }

  function uploadedItem([top, uploads]) {
    if (uploads[0].name === top) return fileItem(uploads[0]);
    const size = sizeOf(uploads.reduce((bytes, upload) => bytes + upload.bytes, 0));
    const heading = [`${top}/ `, el("span", { class: "quiet" }, `${count(uploads.length, "file")}, ${size}`)];
    return el("li", opening("folder", heading, body => fill(body, el("ul", uploads.map(fileItem)))), removeButton(top));
  }

  function fileItem({ name, bytes }) {
    return el("li", el("span", name.slice(name.indexOf("/") + 1)), el("span", { class: "quiet" }, sizeOf(bytes)), removeButton(name));
  }

  function removeButton(name) {
    return button("Remove", () => take(addressOf(name)), { class: "small", "aria-label": `Remove ${name}` });
  }

  async function add(chosen) {
    fill(problems);
    try {
      await makeRoom(chosen);
      await withProgress("Adding files", task => sendAll(chosen, task));
    } catch (error) {
      problems.append(failure(error));
    }
    await finish(`${count(chosen.length, "file")} chosen.`);
  }

  // A file that has since been taken out of a folder must not stay in the bill.
  async function makeRoom(chosen) {
    const tops = new Set(chosen.map(({ path }) => topOf({ name: path })));
    for (const top of uploadedTops.filter(earlier => tops.has(earlier))) {
      await remove(addressOf(top));
      problems.append(message("note", el("b", top), " takes the place of the earlier one of that name."));
    }
  }

  // One refused file does not keep out the rest.
  async function sendAll(chosen, { signal, onProgress }) {
    for (const [done, { path, file }] of chosen.entries()) {
      onProgress({ text: path, done, total: chosen.length });
      try {
        await sendOne(path, file, { signal });
      } catch (error) {
        const isOver = signal.aborted || error.status === 0;
        const left = isOver && done + 1 < chosen.length ? `, nor ${count(chosen.length - done - 1, "more file")}` : "";
        problems.append(el("p", el("b", path), ` was not added${left}.`), failure(error));
        if (isOver) return;
      }
    }
  }

  async function sendOne(path, file, task) {
    await put(addressOf(path), file, task);
    try {
      await afterUpload?.(path, task);
    } catch (error) {
      await remove(addressOf(path));
      throw error;
    }
  }

  async function take(address) {
    await remove(address).then(() => fill(problems), error => fill(problems, failure(error)));
    focusOn(zone, { preventScroll: true });
    await finish("Removed.");
  }

  async function finish(news) {
    try {
      await refresh();
      announce(news);
      onChange();
    } catch (error) {
      fill(problems, failure(error));
    }
  }
}

const topOf = upload => upload.name.split("/")[0];

const givenItem = path => el("li", el("span", path), el("span", { class: "quiet" }, "given at the start"));

function sizeOf(bytes) {
  const unit = Math.min(Math.floor((String(bytes).length - 1) / 3), sizeUnits.length - 1);
  return `${Math.round(bytes / 1000 ** unit)} ${sizeUnits[unit]}`;
}
