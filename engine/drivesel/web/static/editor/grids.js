import { fill, h } from "../selector/dom.js";
import { CurveChart } from "./curve-chart.js";
import { positionName } from "./grid-model.js";
import { GridView } from "./grid-view.js";

const TIPS = {
  table:
    "A band is written like “over 8 h up to 16 h”. A cell with no value says “stop: why” or “unknown: why”. " +
    "A block copied from a spreadsheet can be pasted at any field.",
  curve:
    "Drag a point up or down, or sideways with Shift. The arrow keys move it too, ten steps with Shift. " +
    "The dashed line is the saved curve.",
};

/** A rule's table, or each of its curves with its chart. `reshape(number, change)` is asked to run `change(grid)`. */
export class Grids {
  element = h("div.grids");
  #parts;
  #item;

  constructor(item, { onType, reshape }) {
    this.#item = item;
    this.#parts = item.grids.map((_, number) => {
      const typed = () => {
        chart?.draw();
        onType();
      };
      const moved = () => {
        view.refresh();
        onType();
      };
      const view = new GridView({ onType: typed, reshape: (change) => reshape(number, change) });
      const chart = item.kind === "curve" ? new CurveChart(moved) : null;
      return { view, chart };
    });
    const part = ({ view, chart }, number) => [
      item.curves[number] && h("h3", {}, `Curve ${item.curves[number]}`),
      h(chart ? "div.charted" : "div", {}, chart?.element, view.element),
    ];
    fill(this.element, this.#parts.map(part), !item.locked.length && h("p.detail", {}, TIPS[item.kind]));
    this.element.hidden = !item.grids.length;
  }

  show(item, grids) {
    this.#parts.forEach(({ view, chart }, number) => {
      view.show({ ...item, grid: item.grids[number] }, grids[number]);
      chart?.show(item, item.grids[number], grids[number]);
    });
  }

  refresh() {
    for (const { view } of this.#parts) view.refresh();
  }

  mark(problems) {
    this.#parts.forEach(({ view }, number) => {
      view.mark(problems.filter(({ grid }) => grid === number));
    });
  }

  nameOf({ grid, at }) {
    const curve = this.#item.curves[grid];
    return positionName(at, this.#item.kind) + (curve ? ` of curve ${curve}` : "");
  }

  focus({ grid, at }) {
    this.#parts[grid].view.focus(at);
  }
}
