// The ranked lists of parts. The first few come with the result; the others are asked for.
import { Comparison } from "./comparison.js";
import { button, fill, h, sentence } from "./dom.js";
import { bar, failure, reasons } from "./pieces.js";
import { Newest } from "./server.js";

const FIRST_ROWS = 5;
const MORE_ROWS = 25;
const MOST_ROWS = 1000;

export class PartList {
  #actions;
  #listing = new Newest();
  #tabs = h("div.tabs", { role: "group", "aria-label": "Which parts to list" });
  #search;
  #comparison;
  #rows = h("div");
  #dropped = h("details");
  #element;
  #pickedGroup = null;
  #group;
  #most = FIRST_ROWS;
  #chosen;

  constructor(actions) {
    this.#actions = actions;
    this.#comparison = new Comparison(actions);
    const finding = { type: "search", placeholder: "Find by designation", "aria-label": "Find by designation" };
    this.#search = h("input", { ...finding, oninput: () => this.#load() });
    this.#element = h(
      "div.parts",
      {},
      h("div.filters", {}, this.#tabs, this.#search),
      this.#rows,
      this.#comparison.element,
      this.#dropped,
    );
  }

  forget() {
    this.#listing.forget();
    this.#comparison.forget();
  }

  show({ groups, first, dropped }, chosen) {
    this.#chosen = chosen;
    this.#most = FIRST_ROWS;
    this.#group = groups.some(({ group }) => group === this.#pickedGroup) ? this.#pickedGroup : first.group;
    const tab = ({ group, count }) =>
      h(
        "button.tab",
        { type: "button", value: group, onclick: () => this.#pick(group) },
        `${sentence(group)} ${count}`,
      );
    fill(this.#tabs, groups.map(tab));
    this.#markTab();
    this.#showDropped(dropped);
    this.#comparison.load();
    if (this.#group === first.group && !this.#search.value) {
      this.#showRows(first);
    } else {
      fill(this.#rows);
      this.#load();
    }
    return this.#element;
  }

  #pick(group) {
    this.#pickedGroup = this.#group = group;
    this.#search.value = "";
    this.#most = FIRST_ROWS;
    this.#load();
  }

  #markTab() {
    const listed = this.#search.value ? null : this.#group;
    for (const tab of this.#tabs.children) tab.setAttribute("aria-pressed", tab.value === listed);
  }

  #load(focusAt) {
    this.#markTab();
    this.#rows.classList.add("waiting");
    this.#listing.hear(
      this.#actions.ask("list", { group: this.#group, search: this.#search.value, most: this.#most }),
      (list) => {
        this.#showRows(list);
        this.#rows.querySelectorAll(".part")[focusAt]?.focus();
      },
      ({ message }) =>
        fill(
          this.#rows,
          failure(message, () => this.#load()),
        ).classList.remove("waiting"),
    );
  }

  #showRows({ rows, more }) {
    const showMore = () => {
      this.#most = Math.min(rows.length + MORE_ROWS, MOST_ROWS);
      this.#load(rows.length);
    };
    const left = more.toLocaleString("en");
    this.#rows.classList.remove("waiting");
    fill(
      this.#rows,
      h(
        "ol.rows",
        {},
        rows.map((row) => this.#row(row)),
      ),
      !rows.length && h("p.detail", {}, "Nothing has that designation."),
      more > 0 && rows.length < MOST_ROWS && button("link", showMore, `Show more (${left} left)`),
      more > 0 && rows.length >= MOST_ROWS && h("p.detail", {}, `Find the other ${left} by designation.`),
    );
  }

  #row({ id, rank, standing, values, own_columns: own, tightest, reasons: whyNot }) {
    const figure = ({ label, text }) => h("span", {}, `${label} `, h("b", {}, text));
    const title = h("span.title", {}, h("strong", {}, id), " ", id === this.#chosen && h("span.tag", {}, "Chosen"));
    const words = h(
      "span.words",
      {},
      title,
      whyNot.length
        ? reasons(whyNot)
        : h("span.figures", {}, [...values, ...own.filter(({ link }) => !link)].map(figure)),
    );
    const use = rank && tightest && h("span.tightest", {}, bar(tightest), h("span.detail", {}, tightest.label));
    const verdict = !rank && h(`span.status.${standing}`, {}, sentence(standing));
    const open = () => this.#actions.explain({ part: id });
    return h(
      "li.listed",
      {},
      button("part", open, rank && h("span.rank", {}, String(rank)), " ", words, " ", use || verdict),
      this.#comparison.checkbox(id),
    );
  }

  #showDropped(dropped) {
    const row = ({ stage, check, count }) => h("li.count", {}, h("span", {}, `${stage}: ${check}`), h("b", {}, count));
    this.#dropped.hidden = !dropped.length;
    fill(this.#dropped, h("summary", {}, "Where other combinations dropped out"), h("ul.rows", {}, dropped.map(row)));
  }
}
