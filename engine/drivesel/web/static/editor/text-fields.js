import { fill, h } from "../selector/dom.js";
import { markField } from "./review.js";

/** Formulas, a note, or the cells of a catalog row. Each has its problems under it. */
export class TextFields {
  element = h("div.texts");
  #fields = new Map();
  #onType;

  constructor(onType) {
    this.#onType = onType;
  }

  show({ fields, locked }, texts) {
    this.#fields.clear();
    const field = ({ key, label, text, style, unit, range }, index) => {
      const oninput = () => {
        texts[key] = input.value;
        input.classList.toggle("changed", input.value !== text);
        this.#onType();
      };
      const id = `text-${index}`;
      const attributes = { id, oninput, readonly: locked.length > 0, spellcheck: String(style === "prose") };
      const input = h(style === "cell" ? "input" : "textarea", { ...attributes, autocapitalize: "off" });
      input.value = texts[key];
      input.classList.toggle("changed", input.value !== text);
      const problems = h("div", { "aria-live": "polite" });
      this.#fields.set(key, { input, problems });
      const caption = h("label", { for: id }, unit ? `${label}, ${unit}` : label);
      return h(`div.entry.${style}`, {}, caption, input, range && h("span.detail", {}, `Allowed: ${range}`), problems);
    };
    fill(this.element, fields.map(field));
  }

  mark(problems, list) {
    for (const [key, field] of this.#fields) {
      const own = problems.filter((problem) => problem.field === key);
      markField(field.input, own);
      fill(field.problems, list(own));
    }
  }
}
