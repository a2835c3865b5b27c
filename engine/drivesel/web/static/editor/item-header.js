// What is said of an item above its fields.
import { h, sentence } from "../selector/dom.js";
import { problemText } from "../selector/server.js";
import { fileLines } from "./review.js";

const MOST_PACKS_NAMED = 4;

export function localTime(time) {
  return new Date(time).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" });
}

export function itemHeader(item) {
  const { kind, label, unit, number, locked } = item;
  const title = kind === "save" ? `Save ${number}: ${label}` : label;
  return [
    h("h2", { tabindex: -1 }, title, unit && h("span.unit", {}, ` in ${unit}`)),
    kind === "save" ? aboutSave(item) : aboutRule(item),
    locked.map((problem) => h("p.problem.warning", {}, sentence(problemText(problem)))),
  ];
}

function aboutSave({ time, reason, reverts, files }) {
  return [
    h("p.detail", {}, `Saved on ${localTime(time)}.`, reverts && ` It reverts save ${reverts}.`),
    h("p", {}, `Reason: ${reason}`),
    fileLines(files, "Lines that it changed in", true),
  ];
}

function aboutRule({ kind, at, packs, amends, locked, source, range, catalog }) {
  const named = packs.slice(0, MOST_PACKS_NAMED).map(({ title }) => title);
  const more = packs.length > named.length ? ` and ${packs.length - named.length} more` : "";
  const how = kind === "row" ? "a series of your own" : "an amendment";
  const saving = amends && !locked.length && ` A change is saved as ${how} in your library.`;
  return [
    h("p.detail", {}, `Written at ${at}. Used by ${named.join("; ") || "no pack"}${more}.`, saving),
    source && h("p.detail", {}, `Source: ${source}`),
    catalog && h("p.detail", {}, `Its points are the rows of the catalog “${catalog}”.`),
    range && h("p.range", {}, `Allowed range: ${range}`),
  ];
}
