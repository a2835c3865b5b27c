// What is said of an edit before it is saved.
import { button, h, sentence } from "../selector/dom.js";
import { failure, section } from "../selector/pieces.js";
import { problemText } from "../selector/server.js";

const MOST_OPEN = 3;

export function problemList(problems, grids) {
  const item = (problem) => {
    const { at, id, severity, hint } = problem;
    const isPlaced = at.row !== null || at.column !== null;
    return h(
      `li.problem.${severity}`,
      { id },
      severity === "warning" && h("strong", {}, "Warning: "),
      isPlaced && button("link", () => grids.focus(problem), grids.nameOf(problem)),
      " ",
      problem.file ? problemText({ ...problem, hint: "" }) : sentence(problem.message),
      hint && h("span.detail", {}, sentence(hint)),
    );
  };
  return problems.length > 0 && h("ul.problems", {}, problems.map(item));
}

export function impactReport(heading, { decided, left, moved, wording, untried }) {
  if (untried) return failure(["The scenarios could not be tried.", ...untried.map(problemText)].join("\n"));
  if (wording) return section(heading, h("p", {}, "Only words change, so no result can."));
  const item = ({ name, decisive, lines }, index) => {
    const title = h("summary", {}, name, " ", decisive && h("span.status.unverified", {}, "another result"));
    const list = lines.map((line) => h("li", {}, line));
    return h("details", { open: index < MOST_OPEN }, title, h("ul", {}, list));
  };
  const total = `${decided} scenario${decided === 1 ? "" : "s"}${left ? " so far" : ""}`;
  const summary = moved.length
    ? `This changes ${moved.length} of ${total}.`
    : `No scenario shows this change (${total} tried). Real cases may still change.`;
  return section(heading, h("p", {}, summary), moved.length > 0 && h("div.impacts", {}, moved.map(item)));
}

export function fileLines(files, title, open = false) {
  const line = (text) => h(text.startsWith("+") ? "ins" : "del", {}, text);
  const file = ({ name, lines, removed }) => {
    const summary = h("summary", {}, removed ? `Removal of ${name}` : `${title} ${name}`);
    return h("details.lines", { open }, summary, h("pre", {}, lines.map(line)));
  };
  return files.map(file);
}

/** Each problem has `id`, that of the element which tells it. */
export function markField(input, problems) {
  const severities = problems.map(({ severity }) => severity);
  input.ariaInvalid = severities.includes("error") ? "true" : null;
  input.classList.toggle("doubtful", severities.includes("warning"));
  input.title = problems.map(({ message }) => message).join("\n");
  input.setAttribute("aria-describedby", problems.map(({ id }) => id).join(" "));
}
