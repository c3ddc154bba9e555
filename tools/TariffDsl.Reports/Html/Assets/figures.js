
const data = JSON.parse(document.getElementById("data").textContent);

// The figures are most of the page, and are unpacked only when one is first wanted.
let graph, unpacking;
const unpack = () => unpacking ??= (async () => {
  const text = atob(data.graph.packed);
  const bytes = new Uint8Array(text.length).map((_, i) => text.charCodeAt(i));
  graph = await new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"))).json();
})();

// Fills a <details> when it is first opened.
function onFirstOpen(details, fill) {
  details.addEventListener("toggle", async () => details.append(...await fill()), { once: true });
  return details;
}

// A figure, closed. 'deeper' says what to show where the page holds no more, given the depth reached.
function figure(number, deeper, depth) {
  const [shape, indexes, value] = graph.figures[number];
  const name = element("span", "", element("b", "", data.graph.shapes[shape].name), " ", element("span", "quiet", graph.indexes[indexes]));
  const summary = element("summary", "", name, element("span", "amount", value));
  return onFirstOpen(element("details", "figure", summary), () => [derivation(number, deeper, depth)]);
}

// How a figure came about: its formula, the same with numbers, where it is from, and its parts.
function derivation(number, deeper, depth = 0) {
  const [shape, , , line, parts, working, folded] = graph.figures[number];
  const { formula, remark, about, source, reading, file } = data.graph.shapes[shape];
  const place = file && (line ? `${file}:${line}` : file);
  const isSentence = !formula || /^the \w+ of \d/.test(working);
  const steps = [formula, isSentence ? "" : working].filter(Boolean);
  return element("div", "derivation",
    about && element("p", "", about),
    steps.length && element("pre", "", ...steps.map(step => element("span", "", `= ${step}`))),
    remark && element("p", "", element("span", "flag", remark)),
    reading && element("p", "reading", element("b", "", "Reading. "), reading),
    (source || place) && element("p", "quiet", [source, place].filter(Boolean).join(" · ")),
    isSentence && working && element("p", "working", working),
    ...(parts ?? []).map(part => figure(part, deeper, depth + 1)),
    folded && element("p", "quiet folded", folded),
    (!parts || folded) && deeper(depth, Boolean(parts)));
}
