// The token stays in the address, so that a reload or a link opened in a new tab has it too. No store keeps it.

export const token = new URLSearchParams(location.search).get("token") ?? "";
