// Every call to the server. Each takes { signal, onProgress } last, which withProgress in work.js hands out.
// Add exact: true to get every number as the text that the server wrote, so that no cent passes through a float.
import { token } from "./token.js";

const pollMilliseconds = 300;

/** A refusal, with its diagnostics. The status is 0 if the server did not answer. */
export class ApiError extends Error {
  constructor(status, diagnostics) {
    super(diagnostics[0]?.message);
    this.status = status;
    this.diagnostics = diagnostics;
  }
}

/** Raises "stopped", "refused" (a wrong token) and "answered", for the shell to show. */
export const connection = new EventTarget();

export const isCancelled = error => error?.name === "AbortError";

export const get = async (path, options) => readJson(await send("GET", path, undefined, options), options);

export const post = async (path, body = {}, options) => readJson(await send("POST", path, body, options), options);

export const put = async (path, body, options) => readJson(await send("PUT", path, body, options), options);

export const remove = async (path, options) => readJson(await send("DELETE", path, undefined, options), options);

/** Gives the Response, or throws an ApiError. A File or Blob is sent as it is, and any other body as JSON. */
export async function send(method, path, body, { signal, onProgress } = {}) {
  const request = { method, signal, ...contentOf(body) };
  const response = await (onProgress ? reachAsJob(path, request, onProgress) : reach(path, request));
  if (!response.ok) throw new ApiError(response.status, await diagnosticsOf(response));
  return response;
}

// Closing the request is what cancels its job.
async function reachAsJob(path, request, onProgress) {
  const id = crypto.randomUUID();
  const answered = new AbortController();
  follow(id, onProgress, answered.signal);
  try {
    return await reach(path, { ...request, headers: { ...request.headers, "X-Job-Id": id } });
  } finally {
    answered.abort();
  }
}

async function follow(id, onProgress, answered) {
  const pause = () => new Promise(resume => setTimeout(resume, pollMilliseconds));
  for (await pause(); !answered.aborted; await pause()) {
    // A poll that fails is of no account: the request itself tells how the work ended.
    const job = await get(`/api/jobs/${id}`).catch(() => null);
    if (job && !answered.aborted) onProgress({ text: job.stage, done: job.fraction, total: job.fraction > 0 ? 1 : 0 });
  }
}

function contentOf(body) {
  if (body === undefined || body instanceof Blob || body instanceof FormData) return { body };
  return { body: JSON.stringify(body), headers: { "Content-Type": "application/json" } };
}

async function reach(path, request) {
  const headers = { ...request.headers, Authorization: `Bearer ${encodeURIComponent(token)}` };
  try {
    const response = await fetch(path, { ...request, headers });
    connection.dispatchEvent(new Event(response.status === 401 ? "refused" : "answered"));
    return response;
  } catch (error) {
    if (isCancelled(error)) throw error;
    connection.dispatchEvent(new Event("stopped"));
    throw new ApiError(0, [problem("The workbench did not answer.", "Check that it is still running, and try again.")]);
  }
}

async function readJson(response, { exact } = {}) {
  const text = await response.text();
  return text === "" ? null : JSON.parse(text, exact ? numbersAsText : undefined);
}

const numbersAsText = (key, value, context) => (typeof value === "number" ? context?.source ?? String(value) : value);

async function diagnosticsOf(response) {
  const body = await response.json().catch(() => null);
  return body?.diagnostics ?? [problem(`The workbench answered with status ${response.status}.`, "Try again.")];
}

const problem = (message, remedy) => ({ severity: "error", message, remedy });
