import { fill, h } from "../selector/dom.js";
import { captionOf } from "./grid-view.js";

export function chooser(label, options, onchange) {
  const select = h("select", { onchange: () => onchange(select.value) }, optionsOf(options));
  return h("label.entry", {}, h("span", {}, label), select);
}

export function optionsOf(options) {
  return options.map(([value, text]) => h("option", { value }, text));
}

/** The facts of one case. A logged fact keeps its exact value until it is typed over. */
export class CaseForm {
  element = h("div.texts");
  #facts = new Map();
  #inputs;
  #onType;

  constructor(inputs, onType) {
    [this.#inputs, this.#onType] = [inputs, onType];
    this.#draw();
  }

  get facts() {
    const filled = [...this.#facts].filter(([, { text }]) => text.trim());
    return Object.fromEntries(filled.map(([name, { text, exact }]) => [name, exact ?? text]));
  }

  /** Pairs of a name and `{ text, exact }`. */
  start(facts) {
    this.#facts = new Map(facts);
    this.#draw();
    this.#onType();
  }

  #draw() {
    const others = this.#inputs.filter(({ name }) => !this.#facts.has(name)).map(({ name, label }) => [name, label]);
    const select = h("select", {}, optionsOf(others));
    const add = () => {
      this.#facts.set(select.value, { text: "" });
      this.#draw();
      [...this.element.querySelectorAll("input")].at(-1).focus();
    };
    const adding = h(
      "div.adding",
      {},
      h("label.entry", {}, h("span", {}, "Another fact"), select),
      h("button.plain", { type: "button", onclick: add }, "Add the fact"),
    );
    fill(this.element, [...this.#facts].map(this.#field), others.length > 0 && adding);
  }

  #field = ([name, { text }], index) => {
    const about = this.#inputs.find((input) => input.name === name) ?? { label: name, choices: [] };
    const oninput = ({ target }) => {
      this.#facts.set(name, { text: target.value });
      this.#onType();
    };
    const list = about.choices.length ? `choices-${index}` : null;
    const input = h("input", { value: text, oninput, list, autocomplete: "off", autocapitalize: "off" });
    const choices = list && h("datalist", { id: list }, optionsOf(about.choices.map((choice) => [choice, choice])));
    return [h("label.entry.cell", {}, h("span", {}, captionOf(about)), input), choices];
  };
}
