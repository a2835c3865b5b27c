import { button, fill, h, sentence } from "../selector/dom.js";
import { failure } from "../selector/pieces.js";
import { localTime } from "./item-header.js";
import { ask, latestOnly } from "./server.js";

const SHELVES = { rules: "Rules", rows: "Catalog rows", history: "History" };
const SEARCHES = { rules: "Find a rule or check", rows: "Find a row by designation or series" };

/** What can be opened: rules and checks by subject, catalog rows, and earlier saves. */
export class ItemList {
  #search = h("input", { type: "search", autocomplete: "off", oninput: () => this.#draw() });
  #searchLabel = h("span");
  #found = h("div.found");
  #tabs = Object.entries(SHELVES).map(([shelf, title]) => button("chip", () => this.#turnTo(shelf), title));
  element = h(
    "div.items.card",
    { role: "navigation", "aria-label": "What to edit", hidden: true },
    h("div.chips", {}, this.#tabs),
    h("label.entry", {}, this.#searchLabel, this.#search),
    this.#found,
  );
  #latest = latestOnly();
  #groups = null;
  #opened = new Set();
  #current = null;
  #pages = 1;
  #shelf;
  #onOpen;

  constructor(onOpen) {
    this.#onOpen = onOpen;
  }

  show(groups) {
    // Drawing it again for no change would take the keyboard's focus away.
    if (JSON.stringify(groups) === JSON.stringify(this.#groups)) return;
    this.#groups = groups;
    this.element.hidden = false;
    if (!this.#shelf) this.#turnTo("rules");
    else if (this.#shelf === "rules") this.#draw();
  }

  saved() {
    if (this.#shelf !== "rules") this.#draw();
  }

  mark(id) {
    this.#current = id;
    for (const each of this.#found.querySelectorAll("[data-id]")) {
      each.ariaCurrent = each.dataset.id === id ? "true" : null;
      if (each.ariaCurrent) each.closest("details")?.setAttribute("open", "");
    }
  }

  #turnTo(shelf) {
    this.#shelf = shelf;
    for (const tab of this.#tabs) tab.ariaPressed = String(tab.textContent === SHELVES[shelf]);
    this.#search.value = "";
    this.#search.parentElement.hidden = !SEARCHES[shelf];
    fill(this.#searchLabel, SEARCHES[shelf]);
    fill(this.#found, h("p.detail", {}, "Loading…"));
    this.#draw();
  }

  #draw() {
    const shelves = { rules: async () => this.#rules(), rows: () => this.#rows(), history: () => this.#history() };
    const content = shelves[this.#shelf]().catch((error) => failure(sentence(error.message)));
    this.#latest(content, (elements) => {
      fill(this.#found, elements);
      this.mark(this.#current);
    });
  }

  #rules() {
    const words = this.#search.value.toLowerCase().split(/\s+/).filter(Boolean);
    const group = ({ title, items }) => {
      const has = ({ id, label, kind }, word) => `${title} ${id} ${label} ${kind}`.toLowerCase().includes(word);
      const found = items.filter((item) => words.every((word) => has(item, word)));
      const ontoggle = ({ target }) => words.length || this.#opened[target.open ? "add" : "delete"](title);
      const open = words.length > 0 || this.#opened.has(title);
      return found.length > 0 && h("details", { open, ontoggle }, h("summary", {}, title), this.#list(found));
    };
    const groups = this.#groups.map(group).filter(Boolean);
    return groups.length ? groups : h("p.detail", {}, "No rule or check is found.");
  }

  async #rows() {
    const { items, more } = await ask(`rows?${new URLSearchParams({ find: this.#search.value })}`);
    const words = more ? "There are more. Type to narrow them down." : !items.length && "No row is found.";
    return [this.#list(items), words && h("p.detail", {}, words)];
  }

  async #history() {
    const { items, more } = await ask(`history?pages=${this.#pages}`);
    const entry = ({ id, number, label, time, reason, reverts }) => ({
      id,
      label: `Save ${number}: ${label}`,
      kind: [time && localTime(time), reverts && `reverts save ${reverts}`, reason].filter(Boolean).join(" · "),
    });
    const showOlder = () => {
      this.#pages += 1;
      this.#draw();
    };
    if (!items.length) return h("p.detail", {}, "Nothing has been saved yet.");
    return [this.#list(items.map(entry)), more && button("link", showOlder, "Show older saves")];
  }

  #list(items) {
    const item = ({ id, label, kind, local }) => {
      const attributes = { type: "button", "data-id": id, onclick: () => this.#onOpen(id) };
      const words = [label, " ", local && h("span.status", {}, "local"), h("span.detail", {}, kind)];
      return h("li", {}, h("button", attributes, words));
    };
    return h("ul", {}, items.map(item));
  }
}
