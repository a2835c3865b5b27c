// The note above a result that rests on the example's figures.
import { button, fill, h } from "./dom.js";

export class ExampleNote {
  element = h("div.banner.example", { hidden: true });
  #words = h("p");

  constructor(actions) {
    const drop = button("plain", actions.dropExample, "Remove the example's figures");
    const keep = button("plain", actions.keepExample, "They hold for my case");
    fill(this.element, this.#words, h("div.chips", {}, drop, keep));
  }

  show(labels, factCount) {
    const [lead, rest] =
      labels.length === factCount
        ? ["This is an example, not your case.", "Each marked figure is the example's until you change it."]
        : ["This is not yet your case.", `Still from the example: ${labels.join(", ")}.`];
    this.element.hidden = !labels.length;
    fill(this.#words, h("strong", {}, lead), " ", rest);
  }
}
