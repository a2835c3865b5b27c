// The result and its state. Anything but the answer to the present facts is dimmed, and cannot be used.
import { answer, otherNotices, splitOutputs, statusOf, summaryOf } from "./answer.js";
import { button, fill, h } from "./dom.js";
import { Downloads } from "./downloads.js";
import { Headroom } from "./headroom.js";
import { PartList } from "./parts.js";
import { checks, failure, notices, plot, section, values } from "./pieces.js";
import { problemText } from "./server.js";

const NO_DOWNLOADS = "The calculation sheet can be downloaded once you have changed or accepted the example's figures.";

export class Result {
  #actions;
  #parts;
  #downloads;
  #headroom;
  #isExample = false;
  #banner = h("div.banners");
  #answer = h("section.card.answer", { "aria-label": "Result", hidden: true });
  #summary = h("span.summary");
  #spoken = h("p.unseen", { role: "status" });
  #steps = h("details.block");
  #wantsFocus = false;

  constructor(actions) {
    this.#actions = actions;
    this.#parts = new PartList(actions);
    this.#headroom = new Headroom(actions);
    this.#downloads = new Downloads(actions);
    this.top = h("div.top", {}, this.#banner, this.#answer, this.#spoken);
    this.rest = h("section.card.rest", { "aria-label": "Reasons", hidden: true });
    // It keeps the answer in sight while the user is far down a long form.
    this.dock = button(
      "dock",
      () => this.top.scrollIntoView({ block: "start" }),
      this.#summary,
      h("span.go", {}, "Show"),
    );
    this.dock.hidden = true;
    new IntersectionObserver((entries) => {
      this.dock.hidden = entries.at(-1).isIntersecting;
    }).observe(this.top);
  }

  focusWhenCurrent() {
    this.#wantsFocus = true;
  }

  showPending(isExample) {
    this.#isExample = isExample;
    this.#headroom.forget();
    this.#parts.forget();
    this.#setState("pending");
    fill(this.#summary, h("span.status", {}, "Updating…"));
  }

  showFailure(message) {
    this.#showBlocked(failure(`No result for these facts. ${message}`, this.#actions.retry), "No result");
  }

  /** A problem with a `label` is shown at its field, and only named here. */
  showProblems(problems) {
    const { focusFact, setFact } = this.#actions;
    const line = (problem) => {
      if (problem.label)
        return h(
          "li",
          {},
          button("chip", () => focusFact(problem.fact), problem.label),
        );
      const remedy =
        problem.code === "unknown-fact" && button("plain", () => setFact(problem.fact, ""), "Leave it out");
      return h("li.whole", {}, problemText(problem), " ", remedy);
    };
    const lead = h("p", {}, h("strong", {}, "No result until this is corrected:"));
    this.#showBlocked(h("div.banner", {}, lead, h("ul.chips", {}, problems.map(line))), "Correct the facts");
  }

  show(result, staleRules, lostChoice) {
    const explain = (subject) => this.#actions.explain({ part: result.part?.id, ...subject });
    const broken = ["A rule file is broken. This result is by the last good rules.", ...staleRules.map(problemText)];
    fill(this.#banner, staleRules.length > 0 && failure(broken.join("\n")));
    fill(this.#answer, answer(result, lostChoice, this.#isExample, this.#actions, explain));
    fill(this.rest, this.#reasons(result, explain));
    fill(this.#summary, statusOf(result, this.#isExample), " ", h("strong", {}, summaryOf(result)));
    this.#spoken.textContent = this.#summary.textContent;
    this.#answer.hidden = false;
    this.rest.hidden = result.status === "incomplete" && !result.outputs.length && !result.checks.length;
    this.#setState("current");
    if (this.#wantsFocus) this.#answer.querySelector("h2").focus();
    this.#wantsFocus = false;
  }

  #reasons(result, explain) {
    const { part, parts, plots } = result;
    const steps = [...result.steps, ...(part?.all_values ?? [])];
    fill(this.#steps, h("summary", {}, "All values"), values("rows", steps, explain));
    return [
      section("Results", values("tiles", splitOutputs(result)[1], explain)),
      parts && section(parts.title, this.#parts.show(parts, result.status === "ok" ? part?.id : null)),
      result.status === "ok" && this.#headroom.load(part?.id),
      section(part ? `Checks on ${part.id}` : "Checks", checks(part?.checks ?? result.checks, explain)),
      section("Plots", plots.length > 0 && h("div.plots", {}, plots.map(plot))),
      section("Assumed", values("rows", result.assumed, explain)),
      section("Notes", notices(otherNotices(result).filter(({ level }) => level === "info"))),
      steps.length > 1 && this.#steps,
      // A file would show the example's figures as given, with no mark.
      this.#isExample ? h("p.block.detail", {}, NO_DOWNLOADS) : this.#downloads.element,
    ];
  }

  #showBlocked(banner, summary) {
    this.#wantsFocus = false;
    fill(this.#banner, banner);
    fill(this.#summary, h("span.status.failed", {}, summary));
    this.#spoken.textContent = summary;
    this.#setState("blocked");
  }

  #setState(state) {
    for (const element of [this.#answer, this.rest]) {
      element.dataset.state = state;
      element.inert = state !== "current";
    }
  }
}
