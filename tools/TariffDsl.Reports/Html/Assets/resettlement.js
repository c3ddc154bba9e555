
const linesToAPage = 200;

function rowOf(line) {
  const row = element("tr", "",
    element("td", "", line.party),
    element("td", "unbroken", line.days),
    element("td", "", element("span", "number", line.section), element("span", "quiet", line.item)),
    line.paid && element("td", "unbroken", line.paid));
  row.append(...line.amounts.map(amount => element("td", "amount", amount)));
  return row;
}

function showLines(lines) {
  const pager = new Pager({
    holder: document.querySelector("#lines tbody"),
    after: document.querySelector("#lines .scroll"),
    size: linesToAPage,
    total: lines.length,
    draw: rowOf,
  });
  pager.show(lines);
  onSearch(matches => {
    const found = lines.filter(line => [line.party, line.days, line.section, line.item].some(matches));
    pager.show(found);
    return found.length;
  });
}

const { lines } = JSON.parse(document.getElementById("data").textContent);
if (lines.length > 0) showLines(lines);
