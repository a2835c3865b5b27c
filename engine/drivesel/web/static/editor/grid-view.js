import { fill, h } from "../selector/dom.js";
import * as model from "./grid-model.js";
import { pasteBlock, readBlock } from "./paste.js";
import { markField } from "./review.js";

const STEPS = { ArrowUp: [-1, 0], ArrowDown: [1, 0], Enter: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1] };

const keyOf = ({ row, column }) => `${row ?? -1},${column ?? -1}`;
export const captionOf = ({ label, unit }) => (unit ? `${label}, ${unit}` : label);

/** The fields of a table. `onType()` follows a keystroke; `reshape(change)` is asked to run `change(grid)`. */
export class GridView {
  element = h("div.scroller");
  #fields = new Map();
  #listeners;
  #table;
  #grid;

  constructor(listeners) {
    this.#listeners = listeners;
  }

  show(table, grid) {
    [this.#table, this.#grid] = [table, grid];
    this.#fields.clear();
    const [rows, columns] = table.axes;
    const head = columns
      ? grid.headings.map((_, column) => h("th", { scope: "col" }, this.#field({ row: null, column })))
      : h("th.caption", { scope: "col" }, captionOf({ label: "Value", unit: table.unit }));
    const line = (entry, row) =>
      h(
        "tr",
        {},
        h("th", { scope: "row" }, this.#field({ row, column: null })),
        entry.cells.map((_, column) => h("td", {}, this.#field({ row, column }))),
        this.#tools("row", row),
      );
    const over = columns && h("th.caption", { colspan: grid.headings.length }, captionOf(columns));
    const under = [-1, ...grid.headings.keys()].map((column) => this.#tools("column", column));
    const corner = h("th.caption", { scope: "col" }, captionOf(rows));
    const whole = h(
      "table.grid",
      { "aria-label": table.label },
      h("thead", {}, over && h("tr", {}, h("td.bare"), over), h("tr", {}, corner, head, this.#tools("row", -1))),
      h("tbody", {}, grid.rows.map(line)),
      columns && h("tfoot", {}, h("tr", {}, under)),
    );
    fill(this.element, whole);
    this.#describe();
  }

  /** After the grid's texts were changed from outside. */
  refresh() {
    for (const { input, position } of this.#fields.values()) input.value = model.textAt(this.#grid, position);
    this.#describe();
  }

  /** The nearest field there is. */
  focus({ row, column }) {
    const { rows } = this.#grid;
    const within = (index, count) => (index === null ? null : Math.min(index, count - 1));
    const position = { row: within(row, rows.length), column: within(column, rows[0].cells.length) };
    this.#fields.get(keyOf(position))?.input.focus();
  }

  /** Each problem has `at`, and `id`, that of the element which tells it. */
  mark(problems) {
    for (const [key, { input }] of this.#fields) {
      const own = problems.filter(({ at }) => keyOf(at) === key);
      markField(input, own);
    }
  }

  #field(position) {
    const input = h("input", {
      value: model.textAt(this.#grid, position),
      readonly: this.#table.locked.length > 0,
      autocomplete: "off",
      autocapitalize: "off",
      spellcheck: "false",
      oninput: () => {
        model.setText(this.#grid, position, input.value);
        this.#describe();
        this.#listeners.onType();
      },
      onkeydown: (event) => this.#move(event, position),
      onpaste: (event) => this.#paste(event, position),
    });
    this.#fields.set(keyOf(position), { input, position });
    return input;
  }

  #describe() {
    const { rows, headings } = this.#grid;
    for (const { input, position } of this.#fields.values()) {
      const { row, column } = position;
      const bands = row !== null && column !== null ? [rows[row].band, headings[column]?.band].filter(Boolean) : [];
      input.setAttribute(
        "aria-label",
        [model.positionName(position, this.#table.kind), bands.join(", ")].filter(Boolean).join(": "),
      );
      input.size = Math.min(Math.max(input.value.length, 4), column !== null && headings.length ? 22 : 48);
      input.classList.toggle("changed", input.value !== model.savedText(this.#table.grid, this.#grid, position));
    }
  }

  #tools(kind, index) {
    if (this.#table.locked.length) return null;
    const isRow = kind === "row";
    const [add, remove] = isRow ? [model.addRow, model.removeRow] : [model.addColumn, model.removeColumn];
    const tool = (sign, title, change, at, disabled) => {
      const onclick = () => {
        this.#listeners.reshape((grid) => change(grid, at));
        this.focus({ row: null, column: null, [kind]: at });
      };
      return h("button.tool", { type: "button", title, "aria-label": title, disabled, onclick }, sign);
    };
    const noun = this.#table.kind === "curve" ? "point" : kind;
    const name = `${noun} ${index + 1}`;
    const isOnly = (isRow ? this.#grid.rows : this.#grid.headings).length === 1;
    return h(
      `td.bare.${kind}-tools`,
      {},
      tool("+", index < 0 ? `Add a first ${noun}` : `Add a ${noun} after ${name}`, add, index + 1),
      index >= 0 && tool("×", `Remove ${name}`, remove, index, isOnly),
    );
  }

  #move(event, { row, column }) {
    const { key, target, shiftKey, altKey, ctrlKey, metaKey, isComposing } = event;
    if (!STEPS[key] || shiftKey || altKey || ctrlKey || metaKey || isComposing) return;
    const [down, across] = STEPS[key];
    const isAtEdge = across < 0 ? target.selectionEnd === 0 : target.selectionStart === target.value.length;
    const next = this.#fields.get(keyOf({ row: (row ?? -1) + down, column: (column ?? -1) + across }));
    if (!next || (across && !isAtEdge)) return;
    event.preventDefault();
    next.input.focus();
    next.input.select();
  }

  #paste(event, position) {
    const text = event.clipboardData.getData("text/plain");
    if (event.target.readOnly || !/[\t\n]/.test(text)) return;
    event.preventDefault();
    this.#listeners.reshape((grid) => pasteBlock(grid, position, readBlock(text)));
    this.focus(position);
  }
}
