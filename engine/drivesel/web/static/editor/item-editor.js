import { button, fill, h } from "../selector/dom.js";
import { failure } from "../selector/pieces.js";
import { setText } from "./grid-model.js";
import { Grids } from "./grids.js";
import { itemHeader } from "./item-header.js";
import { fileLines, impactReport, problemList } from "./review.js";
import { ask } from "./server.js";
import { TextFields } from "./text-fields.js";
import { Trial } from "./trial.js";

const PAUSE_MS = 300;

/** One rule, check or row: its fields, the review of the edit, and saving. The edit of a kept save is its revert. */
export class ItemEditor {
  #texts = new TextFields(() => this.#changed());
  #about = h("header");
  #problems = h("div", { "aria-live": "polite" });
  #review = h("div.review");
  #status = h("p.state", { role: "status" });
  #reason = h("input", { maxlength: 1000, autocomplete: "off", required: true });
  #undoButton = button("plain", () => this.#replace(this.#earlier.pop()), "Undo");
  #discardButton = button("plain", () => this.#remembering(this.#saved), "Discard changes");
  #fields = h("fieldset");
  #earlier = [];
  #turn = 0;
  #asking = Promise.resolve();
  #isReshaped = false;
  #isReverting;
  #saveButton;
  #listeners;
  #grids;
  #trial;
  #item;
  #typed;

  constructor(item, listeners) {
    [this.#item, this.#listeners, this.#isReverting] = [item, listeners, item.kind === "save"];
    const reshape = (number, change) => this.#reshape(number, change);
    this.#grids = new Grids(item, { onType: () => this.#changed(), reshape });
    this.#trial = new Trial(item.packs, () => this.#edit, this.#isReverting ? "Once reverted" : "With this change");
    this.#saveButton = button("primary", () => this.#save(), this.#isReverting ? "Revert this save" : "Save");
    const why = this.#isReverting ? "Reason for reverting" : "Reason for the change";
    const steps = !this.#isReverting && [this.#undoButton, this.#discardButton];
    const saving = !item.locked.length && [
      h("label.entry", {}, h("span", {}, why), this.#reason),
      h("div.actions", {}, this.#saveButton, steps, this.#status),
    ];
    fill(this.#about, itemHeader(item));
    const below = item.grids.length ? [this.#problems, this.#texts.element] : [this.#texts.element, this.#problems];
    fill(this.#fields, this.#grids.element, below, saving);
    const trial = saving && item.packs.length > 0 && this.#trial.element;
    this.element = h("div.item-editor", {}, this.#about, this.#fields, trial, this.#review);
    this.#replace(this.#saved);
  }

  get isDirty() {
    return JSON.stringify(this.#typed) !== JSON.stringify(this.#saved);
  }

  close() {
    this.#turn += 1;
  }

  get #saved() {
    const { grids, fields } = this.#item;
    return { grids: structuredClone(grids), texts: Object.fromEntries(fields.map(({ key, text }) => [key, text])) };
  }

  get #edit() {
    return { id: this.#item.id, digest: this.#item.digest, ...this.#typed };
  }

  get #hasChange() {
    return this.isDirty || this.#isReverting;
  }

  /** `change` may answer with why it was not made. */
  #reshape(number, change) {
    const typed = structuredClone(this.#typed);
    const refusal = change(typed.grids[number]);
    if (refusal) fill(this.#status, refusal);
    else this.#remembering(typed);
    this.#isReshaped = !refusal;
  }

  #remembering(typed) {
    this.#earlier.push(this.#typed);
    this.#replace(typed);
  }

  #replace(typed, restingWords) {
    this.#typed = typed;
    this.#grids.show(this.#item, typed.grids);
    this.#texts.show(this.#item, typed.texts);
    fill(this.#problems);
    this.#changed(restingWords);
  }

  /** One check at a time, and only the newest edit's replies are shown. A check never waits for an impact. */
  #changed(restingWords = "No changes.") {
    const turn = ++this.#turn;
    this.#isReshaped = false;
    this.#saveButton.disabled = true;
    this.#undoButton.disabled = this.#earlier.length === 0;
    this.#discardButton.disabled = !this.isDirty;
    fill(this.#status, this.#hasChange ? "Checking…" : restingWords);
    fill(this.#review);
    this.#trial.outdate();
    const inTurn = () => turn === this.#turn && this.#check(turn).catch((error) => this.#fail(turn, error));
    setTimeout(() => {
      this.#asking = this.#asking.then(inTurn);
    }, PAUSE_MS);
  }

  async #check(turn) {
    const draft = await ask("check", this.#edit);
    if (turn !== this.#turn) return;
    if (this.#isReshaped) this.#putInWords(draft.problems);
    const isSound = this.#tell(draft.problems);
    this.#trial.edited(isSound);
    if (!this.#hasChange || !isSound) return;
    if (!draft.files.length) fill(this.#status, "This means the same as what is saved.");
    else this.#showImpact(turn, draft).catch((error) => this.#fail(turn, error));
  }

  /** Pasted headings such as "<= 100". While one is typed, it is left alone. */
  #putInWords(problems) {
    for (const { grid, at, reading } of problems) if (reading) setText(this.#typed.grids[grid], at, reading);
    this.#grids.refresh();
  }

  /** Whether there is no error among them. */
  #tell(found) {
    const problems = found.map((problem, index) => ({ ...problem, id: `problem-${index}` }));
    const list = (some) => problemList(some, this.#grids);
    this.#grids.mark(problems);
    this.#texts.mark(problems, list);
    fill(this.#problems, list(problems.filter(({ field }) => field === null)));
    const isSound = problems.every(({ severity }) => severity !== "error");
    const words = this.#isReverting ? "This save cannot be reverted." : "Mend the errors to save.";
    if (!isSound && this.#hasChange) fill(this.#status, words);
    return isSound;
  }

  async #showImpact(turn, { files }) {
    fill(this.#status, "Trying the scenarios…");
    let impact = await ask("impact", this.#edit);
    if (turn !== this.#turn || !this.#tell(impact.problems)) return;
    const title = this.#isReverting ? "Impact of reverting" : "Impact";
    const report = h("div", {}, impactReport(title, impact));
    fill(this.#review, report, fileLines(files, "Lines to be written to"));
    this.#saveButton.disabled = false;
    while (impact.left) {
      fill(this.#status, `No errors. Still trying ${impact.left} scenarios…`);
      impact = await ask("impact", this.#edit);
      if (turn !== this.#turn) return;
      fill(report, impactReport(title, impact));
    }
    fill(this.#status, this.#isReverting ? "Not reverted yet." : "Not saved yet.");
  }

  async #save() {
    if (!this.#reason.value.trim()) {
      fill(this.#status, "Give a reason first: it is kept in the history.");
      this.#reason.focus();
      return;
    }
    const turn = ++this.#turn;
    this.#fields.disabled = true;
    fill(this.#status, "Saving…");
    try {
      const { files, item } = await ask("save", { ...this.#edit, reason: this.#reason.value });
      const words = `${this.#isReverting ? "Reverted" : "Saved"} in ${files.join(" and ")}. The next decision uses it.`;
      if (turn === this.#turn) this.#load(item, words);
      this.#listeners.onSaved();
    } catch (error) {
      this.#fail(turn, error);
    }
    this.#fields.disabled = false;
    this.#about.firstChild.focus({ preventScroll: true });
  }

  #load(item, words) {
    [this.#item, this.#earlier, this.#reason.value] = [item, [], ""];
    fill(this.#about, itemHeader(item));
    if (this.#isReverting) {
      this.close();
      fill(this.element, this.#about, fill(this.#status, words));
    } else this.#replace(this.#saved, words);
  }

  #fail(turn, error) {
    if (turn !== this.#turn) return;
    const isStale = error.code === "changed-meanwhile";
    const banner = failure(error.message, !isStale && (() => this.#changed()));
    if (isStale) banner.append(button("plain", this.#listeners.onReload, "Load it again"));
    this.#saveButton.disabled = true;
    fill(this.#status, this.#hasChange && "Not saved.");
    fill(this.#review, banner);
  }
}
