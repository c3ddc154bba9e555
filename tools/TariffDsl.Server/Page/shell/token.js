// The token comes in the address. It is kept for reloads and new tabs, and taken out of sight.

const storageKey = "token";

function takeToken() {
  const given = new URLSearchParams(location.search).get("token");
  if (given) {
    localStorage.setItem(storageKey, given);
    history.replaceState(null, "", location.pathname + location.hash);
  }
}

takeToken();

/** Read afresh each time: opening a restarted server's address in one tab mends the others too. */
export const token = () => localStorage.getItem(storageKey) ?? "";
