// A place to drop files and folders, with buttons that do the same by keyboard.
import { button, el } from "../shell/dom.js";

/** Calls take with [{ path, file }], where a path keeps the folders that the file came in. */
export function dropZone(invitation, hint, take) {
  const files = el("input", { type: "file", multiple: true, hidden: true, onchange });
  const folder = el("input", { type: "file", webkitdirectory: true, hidden: true, onchange });
  const zone = el("div", { class: "drop", ondragover, ondragleave, ondrop },
    el("p", { class: "lead" }, invitation),
    el("div", { class: "actions" }, button("Choose files", () => files.click()), button("Choose a folder", () => folder.click())),
    el("p", { class: "hint" }, hint),
    files, folder);
  return zone;

  function onchange({ target }) {
    const chosen = [...target.files].map(file => ({ path: file.webkitRelativePath || file.name, file }));
    target.value = "";
    take(chosen.filter(isWanted));
  }

  function ondragover() {
    zone.classList.add("over");
  }

  function ondragleave() {
    zone.classList.remove("over");
  }

  async function ondrop({ dataTransfer }) {
    zone.classList.remove("over");
    const items = [...dataTransfer.items].filter(item => item.kind === "file");
    const found = await Promise.all(items.map(filesOfItem));
    take(found.flat().filter(isWanted));
  }
}

// Folders hold what systems and spreadsheets leave behind, such as .DS_Store, .git and ~$book.xlsx.
const isWanted = ({ path }) => !path.includes("/") || !/(^|\/)(\.|~\$)/.test(path);

function filesOfItem(item) {
  const entry = item.webkitGetAsEntry();
  const file = item.getAsFile();
  return entry?.isDirectory ? filesUnder(entry) : [{ path: file.name, file }];
}

async function filesUnder(entry) {
  if (entry.isFile) return [{ path: entry.fullPath.slice(1), file: await new Promise((done, fail) => entry.file(done, fail)) }];
  const reader = entry.createReader();
  const nextBatch = () => new Promise((done, fail) => reader.readEntries(done, fail));
  const entries = [];
  for (let batch = await nextBatch(); batch.length > 0; batch = await nextBatch()) entries.push(...batch);
  return (await Promise.all(entries.map(filesUnder))).flat();
}
