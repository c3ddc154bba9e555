
// Sizes are attributes and colours are classes, because the page's policy allows no inline style.
function shape(tag, attributes, ...children) {
  const made = document.createElementNS("http://www.w3.org/2000/svg", tag);
  Object.entries(attributes).forEach(([name, value]) => made.setAttribute(name, value));
  made.append(...children);
  return made;
}

// Maps numbers to fractions of a range that includes zero.
function scaleOf(numbers) {
  const least = Math.min(0, ...numbers);
  const span = Math.max(0, ...numbers) - least || 1;
  return number => (number - least) / span;
}

// Round numbers, evenly spaced, that take in zero and all the given ones.
function ticksOf(numbers) {
  const least = Math.min(0, ...numbers);
  const most = Math.max(0, ...numbers);
  const roughStep = (most - least) / 4 || 1;
  const power = 10 ** Math.floor(Math.log10(roughStep));
  const step = [1, 2, 5, 10].find(factor => factor * power >= roughStep) * power;
  const first = Math.floor(least / step);
  return Array.from({ length: Math.ceil(most / step) - first + 1 }, (_, i) => (first + i) * step);
}

// A bar for a table's cell. Its figure stands beside it.
function bar(number, scale, colour) {
  const percent = fraction => `${fraction * 100}%`;
  const zero = percent(scale(0));
  const width = percent(Math.abs(scale(number) - scale(0)));
  return shape("svg", { class: "bar", "aria-hidden": true },
    shape("rect", { class: colour, x: percent(scale(Math.min(number, 0))), width, y: "15%", height: "70%" }),
    shape("line", { x1: zero, x2: zero, y2: "100%" }));
}

// Columns in a group for each label. A series is a colour, and for each label a { number, title } or null.
function columnChart(labels, series, width, description) {
  const height = 170;
  const margin = { top: 8, bottom: 22, left: 44 };
  const widestColumn = 56;
  const roomForLabel = labels[0].length * 7 + 6;
  const ticks = ticksOf(series.flatMap(one => one.points.map(point => point?.number ?? 0)));
  const scale = scaleOf(ticks);
  const y = number => margin.top + (1 - scale(number)) * (height - margin.top - margin.bottom);
  const groupWidth = (width - margin.left) / labels.length;
  const columnWidth = Math.min(widestColumn, groupWidth * .78 / series.length);
  const middleOf = group => margin.left + (group + .5) * groupWidth;

  const gridLine = tick => [
    shape("line", { class: tick === 0 ? "zero" : "", x1: margin.left, x2: width, y1: y(tick), y2: y(tick) }),
    shape("text", { class: "value", x: margin.left - 6, y: y(tick) + 4 }, tick.toLocaleString("en-US", { notation: "compact", maximumSignificantDigits: 3 })),
  ];
  const column = (point, group, place) => shape("rect", {
    class: series[place].colour,
    x: middleOf(group) + (place - series.length / 2) * columnWidth,
    y: y(Math.max(point.number, 0)),
    width: columnWidth,
    height: Math.abs(y(point.number) - y(0)),
  }, shape("title", {}, point.title));
  const label = (text, group) => group % Math.ceil(roomForLabel / groupWidth) === 0 ? shape("text", { x: middleOf(group), y: height - 6 }, text) : [];

  return shape("svg", { class: "chart", viewBox: `0 0 ${width} ${height}`, role: "img", "aria-label": description },
    ...ticks.flatMap(gridLine),
    ...series.flatMap((one, place) => one.points.flatMap((point, group) => point ? column(point, group, place) : [])),
    ...labels.flatMap(label));
}
