// What is said of an edit before it is saved.
import { button, h, sentence } from "../selector/dom.js";
import { section } from "../selector/pieces.js";
import { problemText } from "../selector/server.js";
import { positionName } from "./grid-model.js";

const MOST_OPEN = 3;

export function problemList(problems, focus) {
  const item = (problem) => {
    const { at, id, severity, hint } = problem;
    const isPlaced = at.row !== null || at.column !== null;
    return h(
      `li.problem.${severity}`,
      { id },
      severity === "warning" && h("strong", {}, "Warning: "),
      isPlaced && button("link", () => focus(at), positionName(at)),
      " ",
      problem.file ? problemText({ ...problem, hint: "" }) : sentence(problem.message),
      hint && h("span.detail", {}, sentence(hint)),
    );
  };
  return problems.length > 0 && h("ul.problems", {}, problems.map(item));
}

export function impactReport({ decided, moved }) {
  const item = ({ name, decisive, lines }, index) => {
    const title = h("summary", {}, name, " ", decisive && h("span.status.unverified", {}, "another result"));
    const list = lines.map((line) => h("li", {}, line));
    return h("details", { open: index < MOST_OPEN }, title, h("ul", {}, list));
  };
  const total = `${decided} scenario${decided === 1 ? "" : "s"}`;
  const summary = moved.length
    ? `This changes ${moved.length} of ${total}.`
    : `No scenario shows this change (${total} tried). Real cases may still change.`;
  return section("Impact", h("p", {}, summary), moved.length > 0 && h("div.impacts", {}, moved.map(item)));
}

export function linesToWrite({ file, lines }) {
  const line = (text) => h(text.startsWith("+") ? "ins" : "del", {}, text);
  return h("details.lines", {}, h("summary", {}, `Lines to be written to ${file}`), h("pre", {}, lines.map(line)));
}
