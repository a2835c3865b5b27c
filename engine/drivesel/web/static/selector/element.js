// <drive-selector>: its attributes, properties and events. docs/embedding.md describes them.
import { Configurator } from "./configurator.js";
import { fill, h } from "./dom.js";
import { failure } from "./pieces.js";
import { ask, Newest } from "./server.js";

const STYLES = ["base", "form", "result", "pieces", "parts", "tables", "inspector"];
const BAD_PRESET = 'The preset facts must be a JSON object, such as {"load_torque": 300}.';
const PROPERTIES = ["pack", "facts", "units", "chosen"];

/** The whole question, for the server's own page. It is no part of the element's public face. */
export const CASE = Symbol("case");

export class DriveSelector extends HTMLElement {
  static observedAttributes = PROPERTIES;

  /** What the user asks. The configurator changes it in place. */
  #question = { facts: new Map(), fromExample: new Set(), units: "metric", chosen: null };
  #preset = {};
  #body = h("div.frame");
  #opening = new Newest();
  #configurator = null;
  #styled;

  constructor() {
    super();
    const links = STYLES.map((name) => h("link", { rel: "stylesheet", href: new URL(`${name}.css`, import.meta.url) }));
    const settled = (link) => new Promise((done) => Object.assign(link, { onload: done, onerror: done }));
    this.#styled = Promise.all(links.map(settled));
    this.attachShadow({ mode: "open" }).append(...links, this.#body);
  }

  connectedCallback() {
    // A page may have set these before this script ran, and they then hide the accessors.
    for (const name of PROPERTIES.filter((each) => Object.hasOwn(this, each))) {
      const value = this[name];
      delete this[name];
      this[name] = value;
    }
    if (!this.#configurator) this.#open();
  }

  attributeChangedCallback(name, before, value) {
    if (name !== "pack") this[name] = value;
    else if (value !== before) {
      // What was typed for one pack does not hold for the next.
      this.#configurator?.stop();
      this.#configurator = null;
      if (before === null) this.#open();
      else this.reset();
    }
  }

  get pack() {
    return this.getAttribute("pack");
  }

  set pack(name) {
    this.setAttribute("pack", name);
  }

  get facts() {
    return Object.fromEntries(this.#question.facts);
  }

  /** A framework sets it again at each render: to what it set before, or to what it read. Neither is a change. */
  set facts(facts) {
    const [before, preset] = [this.#preset, readFacts(facts)];
    this.#preset = preset;
    if (isSame(preset, before) || (before && this.#configurator && isSame(preset, this.facts))) return;
    this.reset();
  }

  get units() {
    return this.#question.units;
  }

  set units(units) {
    this.#change("units", units === "imperial" ? "imperial" : "metric");
  }

  get chosen() {
    return this.#question.chosen;
  }

  set chosen(id) {
    this.#change("chosen", id ? String(id) : null);
  }

  get [CASE]() {
    return this.#question;
  }

  set [CASE](question) {
    Object.assign(this.#question, question);
    this.#configurator?.refill();
  }

  /** Back to the facts that were last set. */
  reset() {
    this.#question.facts = new Map(Object.entries(this.#preset ?? {}));
    this.#question.fromExample = new Set();
    if (this.#configurator && this.#preset) this.#configurator.refill();
    else this.#open();
  }

  #change(name, value) {
    if (this.#question[name] !== value) this[CASE] = { [name]: value };
  }

  #open() {
    this.#configurator?.stop();
    this.#configurator = null;
    this.#opening.forget();
    if (!this.isConnected) return;
    const { pack } = this;
    const error = pack ? !this.#preset && BAD_PRESET : "Name a pack in the attribute 'pack'.";
    fill(this.#body, error ? failure(error) : h("p.loading", { role: "status" }, "Loading…"));
    if (error) return;
    const example = this.hasAttribute("example") ? ask(pack, "example") : {};
    this.#opening.hear(
      Promise.all([ask(pack, "form"), example, this.#styled]),
      ([form, facts]) => this.#start(pack, form, facts),
      ({ message }) =>
        fill(
          this.#body,
          failure(message, () => this.#open()),
        ),
    );
  }

  #start(pack, form, example) {
    const emit = (type, detail) => this.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true }));
    this.#configurator = new Configurator(pack, form, this.#question, emit);
    fill(this.#body, this.#configurator.element);
    this.#configurator.fillIn(example);
  }
}

function isSame(a, b) {
  if (!(a && b && typeof a === "object" && typeof b === "object")) return a === b;
  const names = Object.keys(a);
  return names.length === Object.keys(b).length && names.every((name) => isSame(a[name], b[name]));
}

/** A copy of an object, or of one written as JSON. Null for anything else. */
function readFacts(facts) {
  try {
    const read = JSON.parse(typeof facts === "string" ? facts : JSON.stringify(facts ?? {}));
    return typeof read === "object" && !Array.isArray(read) ? read : null;
  } catch {
    return null;
  }
}
