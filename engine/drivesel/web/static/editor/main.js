import { fill, h, sentence } from "../selector/dom.js";
import { failure } from "../selector/pieces.js";
import { problemText } from "../selector/server.js";
import { ask, takeToken } from "./server.js";
import { TableEditor } from "./table-editor.js";
import { TableList } from "./table-list.js";

const WATCH_MS = 3000;

const alerts = h("div.alerts");
const list = new TableList(open);
const desk = h("section.desk.card", { hidden: true }, h("p.detail", {}, "Choose a table."));
let editor = null;
let wanted = null;
let shownAlert = "";

function showAlert(words) {
  if (words !== shownAlert) fill(alerts, words && failure(words));
  shownAlert = words;
}

async function refresh() {
  try {
    const { packs, problems } = await ask("tables");
    list.show(packs);
    desk.hidden = false;
    const headline =
      "A rule file is broken. The last good rules still serve, and nothing can be saved until it is mended.";
    showAlert(problems.length ? [headline, ...problems.map(problemText)].join("\n") : "");
  } catch (error) {
    showAlert(sentence(error.message));
  }
}

async function open(id) {
  if (editor?.isDirty && !confirm("This table has changes that are not saved. Discard them?")) return;
  wanted = id;
  const reply = await ask(`table?${new URLSearchParams({ id })}`).catch((error) => error);
  if (wanted !== id) return;
  editor?.close();
  editor = reply instanceof Error ? null : new TableEditor(reply, { onSaved: refresh, onReload: () => open(id) });
  fill(desk, editor?.element ?? failure(sentence(reply.message), () => open(id)));
  history.replaceState(null, "", `#${new URLSearchParams({ table: id })}`);
  list.mark(id);
  desk.querySelector("h2")?.focus();
}

async function start() {
  takeToken();
  await refresh();
  const id = new URLSearchParams(location.hash.slice(1)).get("table");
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
