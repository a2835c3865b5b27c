// The fields: first those that are asked for, and the others folded away as options.
import { button, fill, h } from "./dom.js";
import { Field } from "./field.js";
import { Group } from "./group.js";
import { failure } from "./pieces.js";

export class Form {
  #actions;
  #fields;
  #groups;
  #hasStates = false;
  #first = h("div");
  #optional = h("div");
  #options = h("details.options", {}, h("summary", {}, "More options"), this.#optional);
  #example;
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
    const trouble = h("div");
    const showExample = () => {
      fill(trouble);
      actions.showExample().catch(({ message }) => fill(trouble, failure(`No example. ${message}`)));
    };
    this.#example = button("link", showExample, "Show an example");
    const tools = h(
      "div.tools",
      {},
      h("label", {}, "Units", this.#units),
      this.#example,
      help,
      button("link", actions.clear, "Clear"),
    );
    const tip = h("p.tip", {}, "A bare number is in the field's unit. For another unit, type it after the number.");
    const attributes = { "aria-label": "Facts", novalidate: true, onsubmit: (event) => event.preventDefault() };
    this.element = h("form.card.facts", attributes, tools, trouble, this.#first, this.#options, tip);
    this.build(form);
  }

  build(form) {
    this.#fields = new Map();
    for (const spec of form.groups.flatMap((group) => group.fields)) {
      const onInput = (text) => this.#actions.setFact(spec.name, text);
      this.#fields.set(spec.name, new Field(spec, onInput));
    }
    this.#groups = form.groups.map((group) => new Group(group, this.#fields, form.alternatives));
    this.#example.hidden = !form.has_example;
    fill(
      this.#first,
      this.#groups.map((group) => group.first),
    );
    fill(
      this.#optional,
      this.#groups.map((group) => group.optional),
    );
    return this;
  }

  labelOf(name) {
    return this.#fields.get(name)?.label;
  }

  focus(name) {
    this.#fields.get(name)?.focus();
  }

  fill({ facts, units, fromExample }) {
    this.#units.value = units;
    for (const [name, field] of this.#fields) field.setValue(facts.get(name), units, fromExample.has(name));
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
    for (const group of this.#groups) group.arrange();
    this.#options.hidden = this.#groups.every((group) => group.optional.hidden);
  }
}
