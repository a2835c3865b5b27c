// Up to three parts side by side. They stay picked while the facts change.
import { button, fill, h } from "./dom.js";
import { failure, linked, table } from "./pieces.js";
import { Newest } from "./server.js";

const MOST = 3;

export class Comparison {
  element = h("div.comparison");
  #actions;
  #loading = new Newest();
  #ids = new Set();

  constructor(actions) {
    this.#actions = actions;
  }

  forget() {
    this.#loading.forget();
  }

  checkbox(id) {
    const onchange = () => {
      if (!this.#ids.delete(id)) this.#ids.add(id);
      this.load();
    };
    const box = h("input", { type: "checkbox", value: id, "aria-label": `Compare ${id}`, onchange });
    this.#mark(box);
    return h("label.compare", {}, box, "Compare");
  }

  load() {
    this.forget();
    for (const box of this.element.parentNode.querySelectorAll(".compare input")) this.#mark(box);
    if (this.#ids.size < 2) {
      fill(this.element, this.#ids.size > 0 && h("p.detail", {}, "Tick one or two more to see them side by side."));
      return;
    }
    const clear = () => {
      this.#ids.clear();
      this.load();
    };
    const show = (content) => fill(this.element, content, button("link", clear, "End the comparison"));
    fill(this.element, h("p.loading", {}, "Comparing…"));
    this.#loading.hear(
      this.#actions.ask("compare", { parts: [...this.#ids] }),
      (reply) => show(sideBySide(reply)),
      () => show(failure("These parts cannot be compared for the present facts.", () => this.load())),
    );
  }

  #mark(box) {
    box.checked = this.#ids.has(box.value);
    box.disabled = !box.checked && this.#ids.size >= MOST;
  }
}

function sideBySide({ ids, sections }) {
  const cell = (each) => h("td", { "data-verdict": each?.verdict }, each ? linked(each.shown, each.link) : "–");
  const line = ({ label, cells }) => h("tr", {}, h("th", { scope: "row" }, label), cells.map(cell));
  const body = ({ title, rows }) =>
    h("tbody", {}, h("tr", {}, h("th", { scope: "rowgroup", colspan: ids.length + 1 }, title)), rows.map(line));
  return table("Comparison", ["Side by side", ...ids], sections.map(body));
}
