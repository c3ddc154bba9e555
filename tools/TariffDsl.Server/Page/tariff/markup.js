// Builds the server's equations and tables, which come as ["tag", {attributes}, child…].

const mathNamespace = "http://www.w3.org/1998/Math/MathML";
const htmlTags = new Set(["a", "del", "div", "ins", "p", "pre", "span", "table", "td", "th", "tr"]);

/** A link in a formula is "#Name", and leads to that name's page in the same edition. */
export function markup(node, edition) {
  if (!Array.isArray(node)) return node;
  const [tag, { href, ...attributes }, ...children] = node;
  const element = htmlTags.has(tag) ? document.createElement(tag) : document.createElementNS(mathNamespace, tag);
  Object.entries(attributes).forEach(([name, value]) => element.setAttribute(name, value));
  if (href) element.setAttribute("href", edition.link({ name: href.slice(1) }));
  element.append(...children.map(child => markup(child, edition)));
  return element;
}
