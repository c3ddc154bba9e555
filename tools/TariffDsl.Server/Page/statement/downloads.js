import { failure } from "../shell/diagnostics.js";
import { fill } from "../shell/dom.js";
import { download } from "../shell/files.js";

/** What a download's button does. A failure is shown in the slot. */
export const saving = (path, request, fileName, slot) => () =>
  download(path, request, fileName).then(() => fill(slot), error => fill(slot, failure(error)));
