// How far each figure may move before the result no longer stands. It takes many decisions, so it follows the result.
import { button, fill, h } from "./dom.js";
import { failure, table } from "./pieces.js";
import { Newest } from "./server.js";

const FIRST_ROWS = 4;

export class Headroom {
  #actions;
  #loading = new Newest();
  #content = h("div");
  #element = h(
    "section.block.headroom",
    {},
    h("h3", {}, "Headroom"),
    h("p.detail", {}, "How far one figure may move while the others stay. The tightest come first."),
    this.#content,
  );

  constructor(actions) {
    this.#actions = actions;
  }

  forget() {
    this.#loading.forget();
  }

  load(part) {
    fill(this.#content, h("p.loading", {}, "Working it out…"));
    this.#loading.hear(
      this.#actions.ask("headroom", { part: part ?? null }),
      ({ rows }) => this.#show(rows, FIRST_ROWS),
      ({ message }) =>
        fill(
          this.#content,
          failure(message, () => this.load(part)),
        ),
    );
    return this.#element;
  }

  #show(rows, most) {
    const edge = ({ at, beyond }) => h("td", {}, at, h("span.detail", {}, beyond));
    const line = ({ label, now, edges }) =>
      h("tr", {}, h("th", { scope: "row" }, label, h("span.detail", {}, `now ${now}`)), edges.map(edge));
    const showAll = () => {
      this.#show(rows, rows.length);
      this.#content.firstChild.focus();
    };
    const headings = ["Figure", "Lowest, and what ends it", "Highest, and what ends it"];
    fill(
      this.#content,
      rows.length
        ? table("Headroom of each figure", headings, h("tbody", {}, rows.slice(0, most).map(line)))
        : "No figure was given.",
      rows.length > most && button("link", showAll, `Show all ${rows.length}`),
    );
  }
}
