import { button, fill, h, sentence } from "../selector/dom.js";
import { failure } from "../selector/pieces.js";
import { problemText } from "../selector/server.js";
import { GridView } from "./grid-view.js";
import { impactReport, linesToWrite, problemList } from "./review.js";
import { ask } from "./server.js";

const PAUSE_MS = 300;
const TIP =
  "A band is written like “over 8 h up to 16 h”. A cell with no value says “stop: why” or “unknown: why”. " +
  "A block copied from a spreadsheet can be pasted at any field.";

/** One table: its grid, the review of the edit, and saving. */
export class TableEditor {
  #view = new GridView({ onType: () => this.#changed(), reshape: (change) => this.#reshape(change) });
  #about = h("header");
  #problems = h("div", { "aria-live": "polite" });
  #review = h("div.review");
  #status = h("p.state", { role: "status" });
  #saveButton = button("primary", () => this.#save(), "Save");
  #undoButton = button("plain", () => this.#replace(this.#earlier.pop()), "Undo");
  #discardButton = button("plain", () => this.#remembering(structuredClone(this.#table.grid)), "Discard changes");
  #fields = h("fieldset");
  #earlier = [];
  #turn = 0;
  #asking = Promise.resolve();
  #listeners;
  #table;
  #grid;

  constructor(table, listeners) {
    this.#listeners = listeners;
    const actions = h("div.actions", {}, this.#saveButton, this.#undoButton, this.#discardButton, this.#status);
    const isLocked = table.locked.length > 0;
    fill(this.#fields, this.#view.element, !isLocked && h("p.detail", {}, TIP), this.#problems, !isLocked && actions);
    this.element = h("div.table-editor", {}, this.#about, this.#fields, this.#review);
    this.#load(table, "No changes.");
  }

  get isDirty() {
    return JSON.stringify(this.#grid) !== JSON.stringify(this.#table.grid);
  }

  close() {
    this.#turn += 1;
  }

  #load(table, restingWords) {
    const { label, unit, source, note, at, packs, amends, locked } = table;
    const saving = amends && !locked.length ? " A change is saved as an amendment in your library." : "";
    fill(
      this.#about,
      h("h2", { tabindex: -1 }, label, unit && h("span.unit", {}, ` in ${unit}`)),
      h("p.detail", {}, `Written at ${at}. Used by ${packs.join(", ")}.${saving}`),
      source && h("p.detail", {}, `Source: ${source}`),
      note && h("p.detail", {}, `Note: ${note}`),
      locked.map((problem) => h("p.problem.warning", {}, sentence(problemText(problem)))),
    );
    this.#table = table;
    this.#earlier = [];
    this.#replace(structuredClone(table.grid), restingWords);
  }

  /** `change` may answer with why it was not made. */
  #reshape(change) {
    const grid = structuredClone(this.#grid);
    const refusal = change(grid);
    if (refusal) fill(this.#status, refusal);
    else this.#remembering(grid);
  }

  #remembering(grid) {
    this.#earlier.push(this.#grid);
    this.#replace(grid);
  }

  #replace(grid, restingWords) {
    this.#grid = grid;
    this.#view.show(this.#table, grid);
    fill(this.#problems);
    this.#changed(restingWords);
  }

  /** One request at a time, and only the newest edit's replies are shown. */
  #changed(restingWords = "No changes.") {
    const turn = ++this.#turn;
    this.#saveButton.disabled = true;
    this.#undoButton.disabled = this.#earlier.length === 0;
    this.#discardButton.disabled = !this.isDirty;
    fill(this.#status, this.isDirty ? "Checking…" : restingWords);
    fill(this.#review);
    const inTurn = () => turn === this.#turn && this.#check(turn).catch((error) => this.#fail(turn, error));
    setTimeout(() => {
      this.#asking = this.#asking.then(inTurn);
    }, PAUSE_MS);
  }

  get #edit() {
    return { table: this.#table.id, digest: this.#table.digest, ...this.#grid };
  }

  async #check(turn) {
    const draft = await ask("check", this.#edit);
    if (turn !== this.#turn) return;
    const problems = draft.problems.map((problem, index) => ({ ...problem, id: `problem-${index}` }));
    this.#view.mark(problems);
    fill(
      this.#problems,
      problemList(problems, (at) => this.#view.focus(at)),
    );
    if (!this.isDirty) return;
    if (problems.some(({ severity }) => severity === "error")) fill(this.#status, "Mend the errors to save.");
    else if (!draft.file) fill(this.#status, "This means the same as the saved table.");
    else await this.#showImpact(turn, draft);
  }

  async #showImpact(turn, draft) {
    fill(this.#status, "Trying the scenarios…");
    const untried = (error) => failure(`The scenarios could not be tried.\n${error.message}`);
    const impact = await ask("impact", this.#edit).then(impactReport, untried);
    if (turn !== this.#turn) return;
    fill(this.#review, impact, linesToWrite(draft));
    fill(this.#status, "Not saved yet.");
    this.#saveButton.disabled = false;
  }

  async #save() {
    const turn = this.#turn;
    this.#fields.disabled = true;
    fill(this.#status, "Saving…");
    try {
      const { file, table } = await ask("save", this.#edit);
      if (turn === this.#turn) this.#load(table, `Saved in ${file}. The next decision uses it.`);
      this.#listeners.onSaved();
    } catch (error) {
      this.#fail(turn, error);
    }
    this.#fields.disabled = false;
    this.#about.firstChild.focus({ preventScroll: true });
  }

  #fail(turn, error) {
    if (turn !== this.#turn) return;
    const isStale = error.code === "changed-meanwhile";
    const banner = failure(error.message, !isStale && (() => this.#changed()));
    if (isStale) banner.append(button("plain", this.#listeners.onReload, "Load the table again"));
    this.#saveButton.disabled = true;
    fill(this.#status, this.isDirty && "Not saved.");
    fill(this.#review, banner);
  }
}
