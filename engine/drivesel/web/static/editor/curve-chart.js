import { fill, h } from "../selector/dom.js";
import { readNumber, scaleOf, withNumber } from "./chart-scale.js";
import { setText, textAt } from "./grid-model.js";
import { captionOf } from "./grid-view.js";

const [HEIGHT, LEFT, TOP, RIGHT, BOTTOM] = [280, 48, 26, 10, 44];
const MOVES = { ArrowUp: ["y", 1], ArrowDown: ["y", -1], ArrowRight: ["x", 1], ArrowLeft: ["x", -1] };

function svg(tag, attributes, ...children) {
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  return fill(element, children);
}

const positionOf = (row, axis) => ({ row, column: axis === "x" ? null : 0 });

/** A curve whose points move by pointer or arrow keys. `onMove()` follows each change of the grid. */
export class CurveChart {
  element = h("div.chart");
  #line = svg("path", { class: "curve" });
  #handles = new Map();
  #width = 0;
  #grab = null;
  #scales;
  #onMove;
  #item;
  #saved;
  #grid;
  #units;

  constructor(onMove) {
    this.#onMove = onMove;
    // The grid beside it widens as its texts change. Drawing anew would end a drag.
    const onResize = () => !this.#grab && this.element.clientWidth !== this.#width && this.draw();
    new ResizeObserver(onResize).observe(this.element);
  }

  show(item, saved, grid) {
    [this.#item, this.#saved, this.#grid] = [item, saved, grid];
    const written = saved.rows.map(({ cells }) => readNumber(cells[0])).find(Boolean);
    this.#units = {
      x: readNumber(saved.rows[0].band)?.unit || item.axes[0].unit,
      y: written?.unit || item.unit,
    };
    this.draw();
  }

  draw() {
    this.#width = this.element.clientWidth;
    const [now, saved] = [this.#points(this.#grid), this.#points(this.#saved)];
    const all = [...now, ...saved].filter(Boolean);
    if (!this.#width || !all.length) return;
    const { label, axes, logarithmic } = this.#item;
    const [right, bottom] = [this.#width - RIGHT, HEIGHT - BOTTOM];
    const along = (axis) => all.map((point) => point[axis]);
    const x = scaleOf(along("x"), LEFT, right, logarithmic.includes("of"));
    const y = scaleOf(along("y"), bottom, TOP, logarithmic.includes("value"));
    this.#scales = { x, y };
    const text = (across, down, anchor, words) =>
      svg("text", { x: across, y: down, "text-anchor": anchor }, `${words}`);
    const rule = (d) => svg("path", { class: "rule", d });
    const frame = svg(
      "g",
      { "aria-hidden": true },
      x.ticks.map((at) => [rule(`M${x.place(at)} ${TOP}V${bottom}`), text(x.place(at), bottom + 16, "middle", at)]),
      y.ticks.map((at) => [rule(`M${LEFT} ${y.place(at)}H${right}`), text(LEFT - 6, y.place(at) + 4, "end", at)]),
      text(right, HEIGHT - 6, "end", captionOf({ label: axes[0].label, unit: this.#units.x })),
      text(0, 14, "start", captionOf({ label, unit: this.#units.y })),
      svg("path", { class: "curve saved", d: this.#path(saved) }),
      this.#line,
    );
    const focused = [...this.#handles.keys()].find((row) => this.#handles.get(row) === document.activeElement);
    this.#handles = new Map(now.flatMap((point, row) => (point ? [[row, this.#handle(row)]] : [])));
    const attributes = { width: "100%", height: HEIGHT, role: "group", "aria-label": `Chart of ${label}` };
    fill(this.element, svg("svg", attributes, frame, [...this.#handles.values()]));
    this.#place();
    this.#handles.get(focused)?.focus({ preventScroll: true });
  }

  /** Null for a point with no value, or in another unit than the chart's: the line breaks there. */
  #points(grid) {
    return grid.rows.map((_, row) => {
      const [x, y] = ["x", "y"].map((axis) => {
        const read = readNumber(textAt(grid, positionOf(row, axis)));
        const bare = (axis === "x" ? this.#item.axes[0] : this.#item).unit;
        return read && (read.unit || bare) === this.#units[axis] && Number.isFinite(read.number) ? read.number : null;
      });
      return x === null || y === null ? null : { x, y };
    });
  }

  #path(points) {
    const { x, y } = this.#scales;
    const step = (point, row) => (point ? `${points[row - 1] ? "L" : "M"}${x.place(point.x)} ${y.place(point.y)}` : "");
    return points.map(step).join("");
  }

  #place() {
    const [points, { x, y }] = [this.#points(this.#grid), this.#scales];
    this.#line.setAttribute("d", this.#path(points));
    for (const [row, handle] of this.#handles) {
      const { band, cells } = this.#grid.rows[row];
      handle.setAttribute("transform", `translate(${x.place(points[row].x)} ${y.place(points[row].y)})`);
      [handle.ariaValueMin, handle.ariaValueMax] = y.ends;
      handle.ariaValueNow = points[row].y;
      handle.ariaValueText = `${cells[0]} at ${band}`;
    }
  }

  #handle(row) {
    const circles = [svg("circle", { class: "reach", r: 16 }), svg("circle", { class: "dot", r: 6 })];
    if (this.#item.locked.length) return svg("g", { "aria-hidden": true }, circles[1]);
    const attributes = { role: "slider", "aria-orientation": "vertical", "aria-label": `Point ${row + 1}` };
    const handle = svg("g", { ...attributes, class: "handle", tabindex: 0 }, circles);
    // From where it was grabbed, so that a click alone moves nothing.
    handle.onpointerdown = (event) => {
      handle.setPointerCapture(event.pointerId);
      handle.focus({ preventScroll: true });
      this.#grab = { x: event.clientX, y: event.clientY, point: this.#points(this.#grid)[row], hasMoved: false };
    };
    handle.onpointermove = ({ shiftKey, clientX, clientY }) => {
      const grab = this.#grab;
      if (!grab) return;
      const [axis, distance] = shiftKey ? ["x", clientX - grab.x] : ["y", clientY - grab.y];
      const scale = this.#scales[axis];
      grab.hasMoved ||= Math.abs(distance) > 3;
      if (grab.hasMoved) this.#move(row, axis, scale.numberAt(scale.place(grab.point[axis]) + distance));
    };
    handle.onlostpointercapture = () => {
      this.#grab = null;
      this.draw();
    };
    handle.onkeydown = (event) => {
      if (!MOVES[event.key] || event.altKey || event.ctrlKey || event.metaKey) return;
      event.preventDefault();
      const [axis, direction] = MOVES[event.key];
      const [number, scale] = [this.#points(this.#grid)[row][axis], this.#scales[axis]];
      const moved = number + direction * scale.stepAt(number) * (event.shiftKey ? 10 : 1);
      this.#move(row, axis, Math.abs(moved) < scale.stepAt(number) / 1e6 ? 0 : moved);
      if (!(scale.ends[0] < moved && moved < scale.ends[1])) this.draw();
    };
    return handle;
  }

  #move(row, axis, number) {
    const position = positionOf(row, axis);
    setText(this.#grid, position, withNumber(textAt(this.#grid, position), number));
    this.#place();
    this.#onMove();
  }
}
