"use strict";

const all = (selector, root = document) => [...root.querySelectorAll(selector)];

// Strings among the children become text nodes, so nothing from rules or data is ever read as markup.
function element(tag, className, ...children) {
  const made = document.createElement(tag);
  if (className) made.className = className;
  made.append(...children.filter(Boolean));
  return made;
}

// Calls back with a test for texts whenever the search box changes.
function onSearch(update) {
  const box = document.getElementById("search");
  if (!box) return;
  box.addEventListener("input", () => {
    const wanted = box.value.trim().toLowerCase();
    const found = update(text => text.toLowerCase().includes(wanted));
    document.getElementById("found").textContent = wanted ? `${found} found` : "";
  });
  leadSlashTo(box);
}

function leadSlashTo(box) {
  document.addEventListener("keydown", event => {
    if (event.key === "/" && event.target !== box && !event.ctrlKey && !event.metaKey) {
      event.preventDefault();
      box.focus();
    }
  });
}

// Paper cannot be clicked, so what is marked to print is opened for it.
addEventListener("beforeprint", () => {
  const closed = all("details.prints:not([open])");
  closed.forEach(details => details.open = true);
  addEventListener("afterprint", () => closed.forEach(details => details.open = false), { once: true });
});
