import { fill, h } from "../selector/dom.js";

/** The tables, by pack. One that several packs use is listed under each. */
export class TableList {
  element = h("div.tables.card", { role: "navigation", "aria-label": "Tables", hidden: true });
  #onOpen;
  #shown = "";
  #current = null;

  constructor(onOpen) {
    this.#onOpen = onOpen;
  }

  show(packs) {
    // Drawing it again for no change would take the keyboard's focus away.
    if (JSON.stringify(packs) === this.#shown) return;
    this.#shown = JSON.stringify(packs);
    const opened = [...this.element.querySelectorAll("details[open]")].map((group) => group.dataset.title);
    const group = ({ title, tables }) =>
      h(
        "details",
        { open: opened.includes(title), "data-title": title },
        h("summary", {}, title),
        h("ul", {}, tables.map(this.#item)),
      );
    fill(this.element, packs.length ? packs.map(group) : h("p.detail", {}, "No pack has a table.")).hidden = false;
    this.mark(this.#current);
  }

  #item = ({ id, label, local }) => {
    const attributes = { type: "button", "data-id": id, onclick: () => this.#onOpen(id) };
    return h("li", {}, h("button", attributes, label, " ", local && h("span.status", {}, "local")));
  };

  mark(id) {
    this.#current = id;
    const buttons = [...this.element.querySelectorAll("button")];
    for (const button of buttons) button.ariaCurrent = button.dataset.id === id ? "true" : null;
    const groups = buttons.filter((button) => button.ariaCurrent).map((button) => button.closest("details"));
    if (groups.length && !groups.some((group) => group.open)) groups[0].open = true;
  }
}
