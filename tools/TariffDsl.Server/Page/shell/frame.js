"use strict";

// Becomes the report that the workbench hands over. The report brings its own policy, which allows only its own script.
addEventListener("message", event => {
  const isSandboxed = origin === "null";
  if (!isSandboxed || event.source !== parent) return;
  document.open();
  document.write(event.data);
  document.close();
});
