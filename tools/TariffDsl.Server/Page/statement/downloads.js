// Downloads that say how they went.
import { send } from "../shell/api.js";
import { failure } from "../shell/diagnostics.js";
import { fill, message } from "../shell/dom.js";
import { saveFile } from "../shell/files.js";
import { withProgress } from "../shell/work.js";

/** What a download's button does. A failure, or the server's remark on the file, is shown in the slot. */
export const saving = (path, request, fileName, slot) => async () => {
  try {
    const response = await withProgress(`Preparing ${fileName}`, task => send("POST", path, request, task));
    const remark = response.headers.get("X-Remark");
    saveFile(await response.blob(), fileName);
    fill(slot, remark && message("warning", remark));
  } catch (error) {
    fill(slot, failure(error));
  }
};
