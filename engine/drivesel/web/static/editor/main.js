import { fill, h, sentence } from "../selector/dom.js";
import { failure } from "../selector/pieces.js";
import { problemText } from "../selector/server.js";
import { ItemEditor } from "./item-editor.js";
import { ItemList } from "./item-list.js";
import { ask, takeToken } from "./server.js";

const WATCH_MS = 3000;

const alerts = h("div.alerts");
const list = new ItemList(open);
const desk = h("section.desk.card", { hidden: true }, h("p.detail", {}, "Choose a rule, a check or a catalog row."));
let editor = null;
let wanted = null;
let shownAlert = "";

function showAlert(words) {
  if (words !== shownAlert) fill(alerts, words && failure(words));
  shownAlert = words;
}

async function refresh() {
  try {
    const { groups, problems } = await ask("items");
    list.show(groups);
    desk.hidden = false;
    const headline =
      "A rule file is broken. The last good rules still serve, and nothing can be saved until it is mended.";
    showAlert(problems.length ? [headline, ...problems.map(problemText)].join("\n") : "");
  } catch (error) {
    showAlert(sentence(error.message));
  }
}

function onSaved() {
  list.saved();
  refresh();
}

async function open(id) {
  if (editor?.isDirty && !confirm("There are changes that are not saved. Discard them?")) return;
  wanted = id;
  const reply = await ask(`item?${new URLSearchParams({ id })}`).catch((error) => error);
  if (wanted !== id) return;
  editor?.close();
  editor = reply instanceof Error ? null : new ItemEditor(reply, { onSaved, onReload: () => open(id) });
  fill(desk, editor?.element ?? failure(sentence(reply.message), () => open(id)));
  history.replaceState(null, "", `#${new URLSearchParams({ item: id })}`);
  list.mark(id);
  desk.querySelector("h2")?.focus();
}

async function start() {
  takeToken();
  await refresh();
  const id = new URLSearchParams(location.hash.slice(1)).get("item");
  if (id && id !== wanted && !desk.hidden) open(id);
}

async function watch() {
  if (!document.hidden) await refresh();
  setTimeout(watch, WATCH_MS);
}

fill(document.getElementById("editor"), alerts, h("div.workshop", {}, list.element, desk));
addEventListener("beforeunload", (event) => {
  if (editor?.isDirty) event.preventDefault();
});
addEventListener("hashchange", start);
start();
setTimeout(watch, WATCH_MS);
