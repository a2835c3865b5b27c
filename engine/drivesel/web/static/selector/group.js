// One group of fields, in its two places: among the first questions, and among the options.
import { button, h } from "./dom.js";

export class Group {
  /** Each is a field with a place kept for it on both sides. */
  #slots = [];
  #hasAlternatives = false;
  #toggle;
  #isUnfolded = false;

  /** An alternative stands where its first fact does, and takes its other facts out of their groups. */
  constructor(group, fields, alternatives) {
    this.#toggle = button("link.more", () => {
      this.#isUnfolded = !this.#isUnfolded;
      this.arrange();
    });
    this.first = h("fieldset", {}, h("legend", {}, group.name));
    this.optional = h("fieldset", {}, h("legend", {}, group.name), this.#toggle);
    const homeOf = (name) => alternatives.find((each) => each.flat().includes(name));
    // A fact may stand in for several, and has its field with the first.
    const place = (name, ways) =>
      homeOf(name) === ways ? fields.get(name).element : h("p.elsewhere", {}, `give “${fields.get(name).label}”`);
    for (const { name } of group.fields) {
      const ways = homeOf(name);
      if (!ways) {
        const slot = { field: fields.get(name), first: h("div"), optional: h("div") };
        this.first.append(slot.first);
        this.optional.append(slot.optional);
        this.#slots.push(slot);
      } else if (ways[0][0] === name) {
        this.first.append(alternative(ways.map((way) => way.map((each) => place(each, ways)))));
        this.#hasAlternatives = true;
      }
    }
  }

  /** A field that comes to be asked for moves up and stays. An option that cannot matter is folded away once more. */
  arrange() {
    for (const { field, first, optional } of this.#slots) {
      const { parentNode } = field.element;
      if (field.isAsked && parentNode !== first && !field.isInHand) first.append(field.element);
      else if (!parentNode) optional.append(field.element);
    }
    const options = this.#slots.filter((slot) => slot.optional.firstChild).map((slot) => slot.field);
    const idle = options.filter((field) => field.isIdle);
    for (const { field } of this.#slots) field.element.hidden = idle.includes(field) && !this.#isUnfolded;
    this.first.hidden = options.length === this.#slots.length && !this.#hasAlternatives;
    this.optional.hidden = !options.length;
    this.optional.classList.toggle("idle", idle.length === options.length && !this.#isUnfolded);
    this.#toggle.hidden = !idle.length;
    this.#toggle.textContent = this.#isUnfolded ? "Show fewer" : `${idle.length} more`;
    this.#toggle.title = `Not used at present: ${idle.map((field) => field.label).join(", ")}`;
    this.#toggle.setAttribute("aria-expanded", this.#isUnfolded);
  }
}

function alternative(ways) {
  const way = (elements, at) => [
    h("p.or", {}, at ? "or" : "Either", elements.length > 1 && (elements.length > 2 ? " all of these" : " these two")),
    elements,
  ];
  return h("div.alternative", { role: "group", "aria-label": "Alternatives: one is enough" }, ways.map(way));
}
