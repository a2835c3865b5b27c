import { button, fill, h, sentence } from "../selector/dom.js";
import { failure } from "../selector/pieces.js";
import { CaseForm, chooser } from "./case-form.js";
import { localTime } from "./item-header.js";
import { ask, latestOnly } from "./server.js";

const PAUSE_MS = 300;

const failed = (error) => failure(sentence(error.message));

/** Any case, decided by the saved rules and by the edited ones. `edit()` gives the edit as it stands. */
export class Trial {
  #starts = h("div.texts");
  #body = h("div.case");
  #answer = h("div", { "aria-live": "polite" });
  #latest = latestOnly();
  #latestForm = latestOnly();
  #isSound = true;
  #form = null;
  #timer;
  #pack;
  #edit;
  #newTitle;

  constructor(packs, edit, newTitle) {
    [this.#edit, this.#newTitle] = [edit, newTitle];
    const options = packs.map(({ name, title }) => [name, title]);
    const ontoggle = () => (this.#pack ? this.#decideSoon() : this.#choosePack(packs[0].name));
    const choice = chooser("Calculation", options, (name) => this.#choosePack(name));
    const content = h("div.case", {}, choice, this.#body, this.#answer);
    this.element = h("details.trial", { ontoggle }, h("summary", {}, "Try a case before saving"), content);
  }

  /** The answer on show is that of an earlier edit or case. */
  outdate() {
    clearTimeout(this.#timer);
    this.#latest(Promise.resolve(), () => fill(this.#answer, this.#hasFacts && h("p.detail", {}, "Deciding…")));
  }

  edited(isSound) {
    this.#isSound = isSound;
    this.#decideSoon();
  }

  get #hasFacts() {
    return Object.keys(this.#form?.facts ?? {}).length > 0;
  }

  #choosePack(pack) {
    [this.#pack, this.#form] = [pack, null];
    this.outdate();
    fill(this.#body, h("p.detail", {}, "Loading…"));
    const reply = ask(`form?${new URLSearchParams({ pack })}`).catch((error) => error);
    this.#latestForm(reply, (form) => fill(this.#body, form instanceof Error ? failed(form) : this.#case(form)));
  }

  #case({ inputs, scenarios, log }) {
    const form = new CaseForm(inputs, () => this.#decideSoon());
    this.#form = form;
    const start = (index) => {
      form.start(Object.entries(scenarios[index]?.facts ?? {}).map(([name, text]) => [name, { text }]));
    };
    const options = [["", "No facts"], ...scenarios.map(({ name, title }, index) => [index, title ?? name])];
    return [fill(this.#starts, chooser("Start from a scenario", options, start), log && this.#log(form)), form.element];
  }

  #log(form) {
    const [entries, latest] = [h("div.logged"), latestOnly()];
    const entry = ({ id, time, reference, status, part }) => {
      const take = () => {
        const onFacts = ({ facts }) => form.start(Object.entries(facts));
        ask(`logged?entry=${id}`).then(onFacts, (error) => fill(this.#answer, failed(error)));
      };
      const words = [`Entry ${id}`, reference, localTime(time), part ?? status].filter(Boolean).join(" · ");
      return h("li", {}, button("link", take, words));
    };
    const list = (found) =>
      found.entries.length ? h("ul", {}, found.entries.map(entry)) : h("p.detail", {}, "No entry is found.");
    const search = (find) => {
      const reply = ask(`log?${new URLSearchParams({ pack: this.#pack, find: find.trim() })}`);
      latest(reply.then(list, failed), (content) => fill(entries, content));
    };
    search("");
    const input = h("input", { type: "search", oninput: () => search(input.value) });
    return [h("label.entry", {}, h("span", {}, "Or from the log, by number, reference or part"), input), entries];
  }

  #decideSoon() {
    this.outdate();
    if (this.#hasFacts && this.element.open) this.#timer = setTimeout(() => this.#decide(), PAUSE_MS);
  }

  #decide() {
    const body = { ...this.#edit(), pack: this.#pack, facts: this.#form.facts };
    const answer = this.#isSound
      ? ask("try", body).then((reply) => this.#table(reply), failed)
      : Promise.resolve(h("p.detail", {}, "Mend the errors to try the case."));
    this.#latest(answer, (content) => fill(this.#answer, content));
  }

  #table({ lines }) {
    const line = ({ label, old, new: now }) => {
      const cells = [h("td", {}, old), h("td", {}, now, old !== now && h("span.unseen", {}, " (differs)"))];
      return h(old === now ? "tr" : "tr.differs", {}, h("th", { scope: "row" }, label), cells);
    };
    const isSame = lines.every((each) => each.old === each.new);
    const titles = ["Result", "As saved", this.#newTitle].map((title) => h("th", { scope: "col" }, title));
    const caption = h("caption", {}, isSame ? "The answer stays the same." : "The answer changes.");
    return h("table.sides", {}, caption, h("thead", {}, h("tr", {}, titles)), h("tbody", {}, lines.map(line)));
  }
}
