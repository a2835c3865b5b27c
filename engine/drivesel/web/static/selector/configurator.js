// One pack at work: each change to the facts makes the result stale, and asks the server for a new one.
import { h } from "./dom.js";
import { download } from "./downloads.js";
import { ExampleNote } from "./example.js";
import { Form } from "./form.js";
import { Inspector } from "./inspector.js";
import { drawing } from "./pieces.js";
import { Result } from "./result.js";
import { ask, Newest } from "./server.js";

const TYPING_PAUSE_MS = 180;

export class Configurator {
  #pack;
  #question;
  #emit;
  #form;
  #result;
  #exampleNote;
  #inspector;
  #deciding = new Newest();
  #timer;
  #shownPart = null;
  #isStopped = false;

  constructor(pack, form, question, emit) {
    this.#pack = pack;
    this.#question = question;
    this.#emit = emit;
    const actions = {
      ask: (route, more) => ask(pack, route, { ...this.#request(), ...more }),
      download: (kind) => download(kind, pack, { ...this.#request(), part: this.#shownPart }),
      explain: (subject) => this.#inspector.open(subject),
      focusFact: (name) => this.#form.focus(name),
      choose: (id) => this.#choose(id),
      retry: () => this.#changed(),
      setFact: (name, text) => this.#setFact(name, text),
      setUnits: (units) => this.#set({ units }),
      clear: () => this.#set({ facts: new Map(), fromExample: new Set(), chosen: null }),
      showExample: async () => this.fillIn(await ask(pack, "example")),
      keepExample: () => this.#set({ fromExample: new Set() }),
      dropExample: () => this.#dropExample(),
    };
    this.#form = new Form(form, actions);
    this.#result = new Result(actions);
    this.#exampleNote = new ExampleNote(actions);
    this.#result.top.prepend(this.#exampleNote.element);
    this.#inspector = new Inspector(actions);
    // The dock must not cover what has the keyboard. A scroll margin keeps it clear.
    const onfocusin = ({ target }) => target.matches(":focus-visible") && target.scrollIntoView({ block: "nearest" });
    const picture = form.drawing && h("div.card.picture", {}, drawing(form.drawing));
    const results = h("div.results", {}, this.#result.top, this.#result.rest);
    const layout = h("div.layout", { onfocusin }, picture, this.#form.element, results);
    this.element = h("div", {}, layout, this.#result.dock, this.#inspector.element);
  }

  /** After the question was changed by anything but typing. */
  refill() {
    this.#form.fill(this.#question);
    this.#changed();
  }

  /** The example's facts go where there are none, and stay marked as its own. */
  fillIn(example) {
    const { facts, fromExample } = this.#question;
    for (const [name, value] of Object.entries(example).filter(([name]) => !facts.has(name))) {
      facts.set(name, value);
      fromExample.add(name);
    }
    this.refill();
  }

  stop() {
    this.#isStopped = true;
    this.#changed();
  }

  #request() {
    const { facts, units, chosen } = this.#question;
    return { facts: Object.fromEntries(facts), units, part: chosen };
  }

  #set(changes) {
    Object.assign(this.#question, changes);
    this.refill();
  }

  #dropExample() {
    for (const name of this.#question.fromExample) this.#question.facts.delete(name);
    this.#set({ fromExample: new Set() });
  }

  #choose(id) {
    this.#result.focusWhenCurrent();
    this.#set({ chosen: id });
  }

  #setFact(name, text) {
    this.#question.fromExample.delete(name);
    if (text.trim()) this.#question.facts.set(name, text);
    else this.#question.facts.delete(name);
    this.#changed(TYPING_PAUSE_MS);
  }

  #changed(pause = 0) {
    clearTimeout(this.#timer);
    this.#deciding.forget();
    this.#inspector.close();
    const examples = [...this.#question.fromExample].map((name) => this.#form.labelOf(name) ?? name);
    this.#exampleNote.show(examples, this.#question.facts.size);
    this.#result.showPending(examples.length > 0);
    if (!this.#isStopped) this.#timer = setTimeout(() => this.#decide(), pause);
    this.#emit("stale");
  }

  #decide() {
    this.#deciding.hear(
      this.#view(),
      (view) => this.#show(view),
      ({ message }) => this.#result.showFailure(message),
    );
  }

  async #view() {
    const view = await ask(this.#pack, "view", this.#request());
    // Edited rules may have gained an input since the form was made.
    const isKnown = Object.keys(view.fields).every((name) => this.#form.labelOf(name));
    return isKnown ? view : { ...view, form: await ask(this.#pack, "form") };
  }

  #show(view) {
    if (view.form) this.#form.build(view.form).fill(this.#question);
    this.#form.show(view.fields, view.problems);
    if (view.problems.length) {
      this.#result.showProblems(view.problems.map((each) => ({ ...each, label: this.#form.labelOf(each.fact) })));
      return;
    }
    const { chosen } = this.#question;
    this.#shownPart = view.part?.id ?? null;
    this.#result.show(view.result, view.stale_rules, view.part && chosen !== view.part.id ? chosen : null);
    this.#emit("decision", { decision: view.decision, part: view.part, example: [...this.#question.fromExample] });
  }
}
