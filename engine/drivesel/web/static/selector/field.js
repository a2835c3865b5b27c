// One fact's label, control and messages. What a value means is for the server to say.
import { fill, h, sentence } from "./dom.js";

const BARE_NUMBER = /^[-+\d\s.,]*$/;

export class Field {
  #spec;
  #control;
  #unit;
  #note;
  #help;
  #helpButton;
  #state = "open";
  #hasProblem = false;
  #wasTouched = false;

  constructor(spec, onInput) {
    const id = `fact-${spec.name}`;
    const help = [spec.help, spec.range && `Range: ${spec.range}.`].filter(Boolean).join(" ");
    this.#spec = spec;
    this.#unit = h("span.unit", { id: `${id}-unit` }, spec.unit);
    this.#note = h("p.note", { id: `${id}-note`, "aria-live": "polite" });
    this.#help = h("p.help", { id: `${id}-help`, hidden: true }, help);
    this.#control = h(spec.choices.length ? "select" : "input", {
      id,
      name: spec.name,
      autocomplete: "off",
      autocapitalize: "off",
      spellcheck: "false",
      "aria-describedby": `${id}-unit ${id}-note ${id}-help`,
      oninput: () => {
        this.#wasTouched = true;
        // How the old text was read no longer holds. A space keeps the line, so that the form does not jump.
        if (this.#note.textContent && !this.#hasProblem) this.#note.textContent = "\u00a0";
        this.#showText();
        this.element.scrollIntoView({ block: "nearest" });
        onInput(this.#control.value);
      },
    });
    // Out of the tab order: the form has one button that shows all help.
    const asking = { type: "button", tabindex: -1, title: "Help", onclick: () => this.showHelp(this.#help.hidden) };
    this.#helpButton = help ? h("button.ask", asking, "?") : null;
    this.element = h(
      "div.field",
      {},
      h("div.name", {}, h("label", { for: id }, spec.label), this.#helpButton),
      h("div.control", {}, this.#control, this.#unit),
      this.#note,
      this.#help,
    );
  }

  get label() {
    return this.#spec.label;
  }

  /** It cannot matter now, and the user has had nothing to do with it. */
  get isIdle() {
    const isInUse = this.#wasTouched || this.#hasProblem || this.#control.value || this.#control.matches(":focus");
    return this.#state === "idle" && !isInUse;
  }

  focus() {
    this.element.hidden = false;
    this.#control.focus({ preventScroll: true });
    this.element.scrollIntoView({ block: "center" });
  }

  showHelp(isShown) {
    this.#help.hidden = !(isShown && this.#helpButton);
  }

  setValue(value) {
    const text = textOf(value);
    const { choices } = this.#spec;
    if (choices.length) {
      // Another spelling stays as it was given, for the server to read or refuse.
      const known = choices.find((each) => each.value === text) ?? choices.find((each) => each.label === text);
      const options = [{ value: "", label: "" }, ...choices, ...(text && !known ? [{ value: text, label: text }] : [])];
      fill(
        this.#control,
        options.map((option) => h("option", { value: option.value }, option.label)),
      );
      this.#control.value = known?.value ?? text;
    } else if (this.#control.value !== text) {
      this.#control.value = text;
    }
    this.#showBlank();
    this.#showText();
  }

  show({ state, note, derived }) {
    this.#state = state;
    this.element.dataset.state = state;
    this.#control.setAttribute("aria-required", state === "needed");
    this.#showMessage(note, false);
    this.#showBlank(derived);
  }

  showProblems(problems) {
    const texts = problems.map(({ message, hint }) => sentence(message) + (hint ? `. ${sentence(hint)}` : ""));
    if (texts.length || this.#hasProblem) this.#showMessage(texts.join(" "), texts.length > 0);
  }

  #showMessage(text, isProblem) {
    this.#hasProblem = isProblem;
    this.#control.setAttribute("aria-invalid", isProblem);
    this.element.classList.toggle("invalid", isProblem);
    if (this.#note.textContent !== (text ?? "")) this.#note.textContent = text ?? "";
  }

  /** What an empty field stands for. */
  #showBlank(derived) {
    const { default: assumed, unit } = this.#spec;
    const bare = (text) => (unit && text.endsWith(` ${unit}`) ? text.slice(0, -unit.length - 1) : text);
    const isAsked = this.#state === "needed" || this.#state === "wanted";
    const blank = derived ? `${bare(derived)} (derived)` : assumed ? `${bare(assumed)} (assumed)` : "";
    if (this.#control.options) this.#control.options[0].textContent = blank || (isAsked ? "Choose…" : "not given");
    else this.#control.placeholder = blank || (isAsked || this.#state === "given" ? "" : "not given");
  }

  #showText() {
    this.#unit.hidden = !this.#spec.unit || !BARE_NUMBER.test(this.#control.value);
    this.#control.classList.toggle("blank", !this.#control.value);
  }
}

function textOf(value) {
  if (value == null) return "";
  if (typeof value !== "object") return String(value);
  return "value" in value ? `${value.value ?? ""} ${value.unit ?? ""}`.trim() : JSON.stringify(value);
}
