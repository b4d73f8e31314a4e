"use strict";

// Users' labels reach the page only as text nodes.
function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

function press(buttons, chosen) {
  for (const button of buttons) button.setAttribute("aria-pressed", button === chosen);
}

// A legend's button shows its series alone, and a second click shows all again.
for (const figure of document.querySelectorAll("figure")) {
  const buttons = figure.querySelectorAll(".legend button");
  for (const button of buttons) {
    button.onclick = () => {
      const alone = button.getAttribute("aria-pressed") !== "true";
      press(buttons, alone ? button : null);
      for (const series of figure.querySelectorAll("g[data-series]"))
        series.classList.toggle("faded", alone && series.dataset.series !== button.dataset.series);
    };
  }
}

function showTables(tables, host) {
  const pageSize = 200;
  const collator = new Intl.Collator(undefined, { numeric: true });
  const shown = cell => typeof cell !== "number" ? cell : cell === 0 ? "" : String(Math.abs(cell) >= 1e4 ? +cell.toFixed(2) : +cell.toPrecision(6));
  const compare = (a, b) => typeof a === "number" && typeof b === "number" ? a - b : collator.compare(a, b);
  let table, sortedBy, direction, limit;

  const search = element("input", { type: "search", placeholder: "Search", ariaLabel: "Search", oninput: () => draw(pageSize) });
  const note = element("span", { className: "note" });
  const rows = element("div", { className: "rows" });
  const more = element("button", { type: "button", onclick: () => draw(limit + 5 * pageSize) }, "Show more");
  const tabs = tables.map((each, k) => element("button", { type: "button", onclick: () => choose(k) }, each.name));
  host.append(element("div", { className: "tabs" }, ...tabs), element("div", { className: "bar" }, search, note), rows, more);

  function choose(k) {
    [table, sortedBy] = [tables[k], -1];
    press(tabs, tabs[k]);
    draw(pageSize);
  }

  function sort(column) {
    [direction, sortedBy] = [column === sortedBy ? -direction : 1, column];
    draw(pageSize);
  }

  function draw(count) {
    limit = count;
    const [headers, ...all] = table.rows;
    const words = search.value.toLowerCase().split(/\s+/);
    const found = all.filter(row => words.every(word => row.some(cell => shown(cell).toLowerCase().includes(word))));
    if (sortedBy >= 0) found.sort((a, b) => direction * compare(a[sortedBy], b[sortedBy]));
    const kind = column => ({ className: column >= table.keys ? "number" : "" });
    const head = headers.map((header, column) => element("th",
      { ...kind(column), ariaSort: column !== sortedBy ? null : direction > 0 ? "ascending" : "descending" },
      element("button", { type: "button", onclick: () => sort(column) }, header || "label")));
    const lines = found.slice(0, limit).map(row => element("tr", {}, ...row.map((cell, column) => element("td", kind(column), shown(cell)))));
    rows.replaceChildren(element("table", {}, element("thead", {}, element("tr", {}, ...head)), element("tbody", {}, ...lines)));
    more.hidden = found.length <= limit;
    note.textContent = [
      table.description,
      `${found.length} of ${all.length} nonzero entries`,
      table.count > all.length && `the page holds the first ${all.length} of ${table.count}; --out saves them all`,
    ].filter(Boolean).join(" · ");
  }

  if (tables.length > 0) choose(0);
}

const data = document.getElementById("data");
if (data) showTables(JSON.parse(data.textContent), document.getElementById("tables"));
