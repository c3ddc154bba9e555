// Only the answer to the latest question is wanted.

/** Hands out signals, each of which aborts the one before. All abort with the view's own. */
export function latestOnly(viewSignal) {
  let current = new AbortController();
  return {
    next() {
      current.abort();
      current = new AbortController();
      return AbortSignal.any([viewSignal, current.signal]);
    },
    stop: () => current.abort(),
  };
}
