// One fact's label, control and messages. What a value means is for the server to say.
import { choiceOptions, choiceSearch } from "./choices.js";
import { fill, h, sentence } from "./dom.js";
import { factOf, shownText } from "./field-units.js";

const BARE_NUMBER = /^[-+\d\s.,]*$/;

export class Field {
  #spec;
  #control;
  #unit;
  #units = "metric";
  #givenAs = null;
  #exampleTag;
  #note;
  #help;
  #helpButton;
  #state = "open";
  #isAsked = false;
  #hasProblem = false;
  #wasTouched = false;

  constructor(spec, onInput) {
    const id = `fact-${spec.name}`;
    const { unit, sign } = spec.metric;
    const range = spec.range && `Range: ${spec.range}${spec.range.endsWith(unit) ? "" : ` ${sign}`}.`;
    const help = [spec.help, range].filter(Boolean).join(" ");
    this.#spec = spec;
    this.#unit = h("span.unit", { id: `${id}-unit` });
    this.#exampleTag = h("span.status.example", { id: `${id}-example` });
    this.#note = h("p.note", { id: `${id}-note`, "aria-live": "polite" });
    this.#help = h("p.help", { id: `${id}-help`, hidden: true }, help);
    this.#control = h(spec.choices.length ? "select" : "input", {
      id,
      name: spec.name,
      inputmode: spec.takes_number_pad && "decimal",
      autocomplete: "off",
      autocapitalize: "off",
      spellcheck: "false",
      "aria-describedby": `${id}-example ${id}-unit ${id}-note ${id}-help`,
      oninput: () => {
        this.#wasTouched = true;
        this.#givenAs = null;
        this.#markExample(false);
        // How the old text was read no longer holds. A space keeps the line, so that the form does not jump.
        if (this.#note.textContent && !this.#hasProblem) this.#note.textContent = "\u00a0";
        this.#showText();
        this.element.scrollIntoView({ block: "nearest" });
        onInput(factOf(this.#control.value, spec, this.#units));
      },
    });
    // Out of the tab order: the form has one button that shows all help.
    const asking = { type: "button", tabindex: -1, title: "Help", onclick: () => this.showHelp(this.#help.hidden) };
    this.#helpButton = help ? h("button.ask", asking, "?") : null;
    const symbol = spec.symbol && h("i.symbol", { title: "In the drawing" }, spec.symbol);
    this.element = h(
      "div.field",
      {},
      h("div.name", {}, h("label", { for: id }, spec.label), symbol, this.#exampleTag, this.#helpButton),
      h("div.control", {}, this.#control, this.#unit),
      choiceSearch(spec, this.#control),
      this.#note,
      this.#help,
    );
  }

  get label() {
    return this.#spec.label;
  }

  /** It belongs among the first questions, and not with the options. */
  get isAsked() {
    return this.#spec.is_first || this.#isAsked || this.#hasProblem || Boolean(this.#control.value);
  }

  /** It must not move away from under the user's hands. */
  get isInHand() {
    return this.element.matches(":focus-within") || (this.#wasTouched && Boolean(this.#control.value));
  }

  /** It cannot matter now, and the user has had nothing to do with it. */
  get isIdle() {
    const isInUse = this.#wasTouched || this.#hasProblem || this.#control.value || this.#control.matches(":focus");
    return this.#state === "idle" && !isInUse;
  }

  focus() {
    this.element.hidden = false;
    this.element.closest("details")?.setAttribute("open", "");
    this.#control.focus({ preventScroll: true });
    this.element.scrollIntoView({ block: "center" });
  }

  showHelp(isShown) {
    this.#help.hidden = !(isShown && this.#helpButton);
  }

  setValue(value, units, isExample) {
    const { text, givenAs } = shownText(textOf(value), this.#spec, units);
    this.#units = units;
    this.#givenAs = givenAs;
    this.#unit.textContent = this.#spec[units].sign;
    this.#markExample(isExample);
    const { choices } = this.#spec;
    if (choices.length) {
      // Another spelling stays as it was given, for the server to read or refuse.
      const known = choices.find((each) => each.value === text) ?? choices.find((each) => each.label === text);
      const other = text && !known ? [{ value: text, label: text }] : [];
      fill(this.#control, choiceOptions([{ value: "", label: "" }, ...choices, ...other]));
      this.#control.value = known?.value ?? text;
    } else if (this.#control.value !== text) {
      this.#control.value = text;
    }
    this.#showBlank();
    this.#showText();
  }

  show({ state, note, derived, is_asked: isAsked }) {
    this.#isAsked = isAsked || state === "needed" || state === "wanted";
    this.#state = state;
    this.element.dataset.state = state;
    this.#control.setAttribute("aria-required", state === "needed");
    // The field itself says that it is needed. Of a converted figure, the note gives the one that counts.
    const isConverted = this.#givenAs && (!note || note.startsWith("="));
    this.#showMessage(isConverted ? `Given as ${this.#givenAs}` : note === "Needed" ? null : note, false);
    this.#showBlank(derived);
  }

  showProblems(problems) {
    const texts = problems.map(({ message, hint }) => sentence(message) + (hint ? `. ${sentence(hint)}` : ""));
    if (texts.length || this.#hasProblem) this.#showMessage(texts.join(" "), texts.length > 0);
  }

  #markExample(isExample) {
    this.#exampleTag.textContent = isExample ? "Example" : "";
    this.#exampleTag.hidden = !isExample;
    this.element.classList.toggle("from-example", isExample);
  }

  #showMessage(text, isProblem) {
    this.#hasProblem = isProblem;
    this.#control.setAttribute("aria-invalid", isProblem);
    this.element.classList.toggle("invalid", isProblem);
    if (this.#note.textContent !== (text ?? "")) this.#note.textContent = text ?? "";
  }

  /** What an empty field stands for. */
  #showBlank(derived) {
    const { default: assumed, sign: unit } = this.#spec[this.#units];
    const bare = (text) => (unit && text.endsWith(unit) ? text.slice(0, -unit.length).trim() : text);
    const isAsked = this.#state === "needed" || this.#state === "wanted";
    const blank = derived ? `${bare(derived)} (derived)` : assumed ? `${bare(assumed)} (assumed)` : "";
    if (this.#control.options) this.#control.options[0].textContent = blank || (isAsked ? "Choose…" : "not given");
    else this.#control.placeholder = blank || (isAsked ? "needed" : this.#state === "given" ? "" : "not given");
  }

  #showText() {
    this.#unit.hidden = !this.#spec.metric.unit || !BARE_NUMBER.test(this.#control.value);
    this.#control.classList.toggle("blank", !this.#control.value);
  }
}

function textOf(value) {
  if (value == null) return "";
  if (typeof value !== "object") return String(value);
  return "value" in value ? `${value.value ?? ""} ${value.unit ?? ""}`.trim() : JSON.stringify(value);
}
