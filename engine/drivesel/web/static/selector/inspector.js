// The dialog that explains a value, a check or a part. Each thing that it names opens in turn.
import { button, fill, h, sentence } from "./dom.js";
import { checks, failure, linked, notices, reasons, section, values } from "./pieces.js";
import { Newest } from "./server.js";
import { stepContent } from "./step.js";

export class Inspector {
  #actions;
  #loading = new Newest();
  /** Each subject is `{name, check, part}`. One without a name is the part itself. */
  #trail = [];
  #title = h("h2", { id: "subject", tabindex: -1 });
  #context = h("span.detail");
  #content = h("div.content");
  #back = button("link", () => this.#go(this.#trail.slice(0, -1)), "← Back");

  constructor(actions) {
    this.#actions = actions;
    const tools = h(
      "div.tools",
      {},
      this.#back,
      this.#context,
      button("plain", () => this.close(), "Close"),
    );
    // Only the backdrop is the dialog itself; the sheet covers the rest.
    const onpointerdown = ({ target }) => target === this.element && this.close();
    const sheet = h("div.sheet", {}, tools, this.#title, this.#content);
    this.element = h("dialog", { "aria-labelledby": "subject", onpointerdown }, sheet);
  }

  open(subject) {
    this.element.showModal();
    this.#go([subject]);
  }

  close() {
    this.#loading.forget();
    this.element.close();
  }

  #go(trail) {
    const subject = trail.at(-1);
    const explain = (next) => this.#go([...trail, { part: subject.part, ...next }]);
    this.#trail = trail;
    this.#back.hidden = trail.length < 2;
    this.#show("Loading…");
    this.#loading.hear(
      this.#actions.ask(subject.name ? "step" : "part", { ...subject, part: subject.part ?? null }),
      (reply) =>
        subject.name
          ? this.#show(reply.label, stepContent(reply, explain), reply.part)
          : this.#show(reply.id, this.#part(reply, explain)),
      ({ message }) =>
        this.#show(
          "No answer",
          failure(message, () => this.#go(trail)),
        ),
    );
  }

  #show(title, content, part) {
    this.#context.textContent = part ? `For ${part}` : "";
    this.#title.textContent = title;
    fill(this.#content, content);
    this.#title.focus();
    this.#content.querySelector("mark")?.scrollIntoView({ block: "nearest", inline: "nearest" });
  }

  #part(part, explain) {
    const choose = part.standing === "allowed" && button("primary", () => this.#actions.choose(part.id), "Choose it");
    return [
      h("p.standing", {}, h(`span.status.${part.standing}`, {}, sentence(part.standing)), choose),
      part.reasons.length > 0 && h("p.candidate", {}, reasons(part.reasons)),
      section("Checks", checks(part.checks, explain)),
      section("Values", values("rows", part.all_values, explain)),
      section(
        "Also listed",
        part.own_columns.map(({ label, text, link }) => h("p.detail", {}, `${label}: `, linked(text, link))),
      ),
      section("Notices", notices(part.notices)),
      section(
        "Figures from",
        part.members.map(({ origin }) => h("p.detail", {}, origin)),
      ),
    ];
  }
}
