// The fields in their groups. A field keeps its place; one that cannot matter is folded away within its group.
import { button, fill, h } from "./dom.js";
import { Field } from "./field.js";

class Group {
  #fields;
  #toggle;
  #isUnfolded = false;

  constructor(name, fields) {
    this.#fields = fields;
    this.#toggle = button("link.more", () => {
      this.#isUnfolded = !this.#isUnfolded;
      this.fold();
    });
    const elements = fields.map((field) => field.element);
    this.element = h("fieldset", {}, h("legend", {}, name), this.#toggle, elements);
  }

  fold() {
    const idle = this.#fields.filter((field) => field.isIdle);
    for (const field of this.#fields) field.element.hidden = idle.includes(field) && !this.#isUnfolded;
    this.element.classList.toggle("idle", idle.length === this.#fields.length && !this.#isUnfolded);
    this.#toggle.hidden = !idle.length;
    this.#toggle.textContent = this.#isUnfolded ? "Show fewer" : `${idle.length} more`;
    this.#toggle.title = `Not used at present: ${idle.map((field) => field.label).join(", ")}`;
    this.#toggle.setAttribute("aria-expanded", this.#isUnfolded);
  }
}

export class Form {
  #actions;
  #fields;
  #groups;
  #hasStates = false;
  #list = h("div");
  #units;

  constructor(form, actions) {
    this.#actions = actions;
    const systems = ["metric", "imperial"].map((name) => h("option", { value: name }, name));
    this.#units = h("select", { onchange: () => actions.setUnits(this.#units.value) }, systems);
    const toggleHelp = () => {
      const isShown = help.textContent === "Show help";
      help.textContent = isShown ? "Hide help" : "Show help";
      for (const field of this.#fields.values()) field.showHelp(isShown);
    };
    const help = button("link", toggleHelp, "Show help");
    const tools = h(
      "div.tools",
      {},
      h("label", {}, "Results in", this.#units),
      help,
      button("link", actions.clear, "Clear"),
    );
    const tip = h("p.tip", {}, "A bare number is in the field's unit. For another unit, type it after the number.");
    const attributes = { "aria-label": "Facts", novalidate: true, onsubmit: (event) => event.preventDefault() };
    this.element = h("form.card.facts", attributes, tools, this.#list, tip);
    this.build(form);
  }

  build(form) {
    this.#fields = new Map();
    const fieldOf = (spec) => {
      const field = new Field(spec, (text) => this.#actions.setFact(spec.name, text));
      this.#fields.set(spec.name, field);
      return field;
    };
    this.#groups = form.groups.map(({ name, fields }) => new Group(name, fields.map(fieldOf)));
    fill(
      this.#list,
      this.#groups.map((group) => group.element),
    );
    return this;
  }

  labelOf(name) {
    return this.#fields.get(name)?.label;
  }

  focus(name) {
    this.#fields.get(name)?.focus();
  }

  fill({ facts, units }) {
    this.#units.value = units;
    for (const [name, field] of this.#fields) field.setValue(facts.get(name));
    this.#hasStates = false;
    this.#fold();
  }

  /** While a value is half typed, the other fields stay as they were. */
  show(states, problems) {
    for (const [name, field] of this.#fields) {
      const state = Object.hasOwn(states, name) ? states[name] : null;
      if (state && (!problems.length || !this.#hasStates || state.state === "given")) field.show(state);
      field.showProblems(problems.filter((problem) => problem.fact === name));
    }
    this.#hasStates = true;
    this.#fold();
  }

  #fold() {
    for (const group of this.#groups) group.fold();
  }
}
