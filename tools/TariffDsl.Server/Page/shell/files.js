// Reports that leave the page as files, or are shown whole inside it.
import { post, send } from "./api.js";
import { announce, el } from "./dom.js";
import { withProgress } from "./work.js";

const keptMilliseconds = 60_000;

/** Posts the body (or gets, if there is none), with a progress bar, and saves the answer under the name. */
export async function download(path, body, fileName) {
  const method = body ? "POST" : "GET";
  const fetchFile = async task => (await send(method, path, body ?? undefined, task)).blob();
  saveFile(await withProgress(`Preparing ${fileName}`, fetchFile), fileName);
}

export function saveFile(blob, fileName) {
  const href = URL.createObjectURL(blob);
  el("a", { href, download: fileName }).click();
  setTimeout(() => URL.revokeObjectURL(href), keptMilliseconds);
  announce(`Downloaded ${fileName}.`);
}

/**
 * Shows an HTML report whole: await reportFrame("Redline", "/api/diff", options, task).
 * The frame has no origin, so the report can reach neither the token nor the server.
 */
export async function reportFrame(title, path, body, task) {
  const { url } = await post(path, { ...body, frame: true }, task);
  return el("iframe", { class: "report-frame", title, sandbox: "allow-scripts allow-modals", src: url });
}
