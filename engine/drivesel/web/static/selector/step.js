// One step of a derivation: the formula, table or chart, what it uses, and its source.
import { h } from "./dom.js";
import { bar, drawing, section, values } from "./pieces.js";

export function stepContent(step, explain) {
  return [
    step.text && h("p.outcome", {}, step.text),
    step.origin && h("p.detail", {}, step.origin),
    step.check && h("p.check", {}, h("span.words", {}, step.check.text), bar(step.check)),
    step.how.length > 0 && h("pre.how", {}, step.how.join("\n")),
    step.chart && h("div.chart", {}, drawing(step.chart)),
    step.grid && table(step.grid),
    step.notes.map((note) => h("p.remark", {}, note)),
    section("Uses", values("rows", step.uses, explain)),
    section("Source", step.source && h("p.remark", {}, step.source), step.at && h("p.detail", {}, step.at)),
  ];
}

function table({ rows, columns, cells, matched }) {
  const [row, column] = matched ?? [];
  const heading = (scope, text, isMatched) => h(isMatched ? "th.matched" : "th", { scope }, text);
  const axis = ({ label, value }) => [label, h("span.detail", {}, value)];
  const cell = ({ text, reason, matched: isMatched }) =>
    h(reason ? "td.empty" : "td", { title: reason }, isMatched ? h("mark", { title: "The matched cell" }, text) : text);
  const corner = h("th", { scope: "col", rowspan: columns && 2 }, axis(rows));
  const across = columns
    ? h("th", { scope: "colgroup", colspan: columns.bands.length }, axis(columns))
    : h("th", {}, "Value");
  const bands = columns?.bands.map((band, at) => heading("col", band, at === column));
  const head = h("thead", {}, h("tr", {}, corner, across), bands && h("tr", {}, bands));
  const lines = cells.map((line, at) => h("tr", {}, heading("row", rows.bands[at], at === row), line.map(cell)));
  const grid = h("table", {}, head, h("tbody", {}, lines));
  return h("div.grid", { tabindex: 0, role: "region", "aria-label": "The table" }, grid);
}
