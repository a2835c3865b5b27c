// <drive-selector>: its attributes, properties and events. docs/embedding.md describes them.
import { Configurator } from "./configurator.js";
import { fill, h } from "./dom.js";
import { failure } from "./pieces.js";
import { ask, Newest } from "./server.js";

const STYLES = ["base", "form", "result", "pieces", "parts", "inspector"];
const PROPERTIES = ["pack", "facts", "units", "chosen"];

export class DriveSelector extends HTMLElement {
  static observedAttributes = PROPERTIES;

  /** What the user asks. The configurator changes it in place. */
  #question = { facts: new Map(), units: "metric", chosen: null };
  #preset = {};
  #presetError = null;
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
    else if (value !== before) this.#open();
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

  set facts(facts) {
    this.#preset = readFacts(facts);
    this.#presetError = this.#preset ? null : 'The preset facts must be a JSON object, such as {"load_torque": 300}.';
    this.#question.facts = new Map(Object.entries(this.#preset ?? {}));
    if (this.#configurator && this.#preset) this.#configurator.refill();
    else this.#open();
  }

  get units() {
    return this.#question.units;
  }

  set units(units) {
    this.#question.units = units === "imperial" ? "imperial" : "metric";
    this.#configurator?.refill();
  }

  get chosen() {
    return this.#question.chosen;
  }

  set chosen(id) {
    this.#question.chosen = id ? String(id) : null;
    this.#configurator?.refill();
  }

  #open() {
    this.#configurator?.stop();
    this.#configurator = null;
    this.#opening.forget();
    if (!this.isConnected) return;
    const { pack } = this;
    const error = pack ? this.#presetError : "Name a pack in the attribute 'pack'.";
    fill(this.#body, error ? failure(error) : h("p.loading", { role: "status" }, "Loading…"));
    if (error) return;
    const example = this.hasAttribute("example") ? ask(pack, "example") : {};
    this.#opening.hear(
      Promise.all([ask(pack, "form"), example, this.#styled]),
      ([form, facts]) => this.#start(pack, form, { ...facts, ...this.#preset }),
      ({ message }) =>
        fill(
          this.#body,
          failure(message, () => this.#open()),
        ),
    );
  }

  #start(pack, form, facts) {
    const emit = (type, detail) => this.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true }));
    this.#question.facts = new Map(Object.entries(facts));
    this.#configurator = new Configurator(pack, form, this.#question, emit);
    fill(this.#body, this.#configurator.element);
    this.#configurator.refill();
  }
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
