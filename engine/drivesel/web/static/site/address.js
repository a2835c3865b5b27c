// Keeps the case in the page's address: the facts in the query, and how they are shown in the fragment.
import "../../drive-selector.js";

const SETTLE_MS = 250;
const selector = document.querySelector("drive-selector");
let timer;

function readAddress() {
  const facts = [...new URLSearchParams(location.search)];
  const view = new URLSearchParams(location.hash.slice(1));
  // An address with no facts opens the example, unless it is that of a form that was cleared.
  selector.toggleAttribute("example", !facts.length && !view.has("blank"));
  selector.units = view.get("units");
  selector.chosen = view.get("chosen");
  selector.facts = Object.fromEntries(facts);
}

function writeAddress() {
  const address = new URL(location);
  const view = new URLSearchParams();
  address.search = new URLSearchParams(selector.facts);
  if (!address.search) view.set("blank", "1");
  if (selector.units !== "metric") view.set("units", selector.units);
  if (selector.chosen) view.set("chosen", selector.chosen);
  address.hash = view;
  history.replaceState(null, "", address);
}

readAddress();
addEventListener("hashchange", () => location.reload());
selector.addEventListener("decision", writeAddress);
// Facts with an error in them are shared too. Safari refuses an address that changes with every key.
selector.addEventListener("stale", () => {
  clearTimeout(timer);
  timer = setTimeout(writeAddress, SETTLE_MS);
});
// A table may have been edited in another tab.
document.addEventListener("visibilitychange", () => {
  if (document.hidden || !("rulesMayChange" in document.body.dataset)) return;
  writeAddress();
  readAddress();
});
