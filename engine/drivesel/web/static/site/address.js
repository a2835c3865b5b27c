// Keeps the case in the page's address: the facts in the query, and how they are shown in the fragment.
import "../../drive-selector.js";
import { CASE } from "../selector/element.js";

const SETTLE_MS = 250;
const selector = document.querySelector("drive-selector");
const foreign = JSON.parse(selector.dataset.foreign);
const share = document.querySelector(".share");
const [told, shownLink] = [share.querySelector("span"), share.querySelector("input")];
let timer;

function readAddress() {
  const facts = new Map([...new URLSearchParams(location.search)].filter(([name]) => !foreign.includes(name)));
  const view = new URLSearchParams(location.hash.slice(1));
  const fromExample = new Set((view.get("example") ?? "").split(" ").filter((name) => facts.has(name)));
  const units = view.get("units") === "imperial" ? "imperial" : "metric";
  selector[CASE] = { facts, fromExample, units, chosen: view.get("chosen") };
}

function writeAddress() {
  const address = new URL(location);
  const view = new URLSearchParams();
  address.search = new URLSearchParams(selector.facts);
  const { fromExample } = selector[CASE];
  if (fromExample.size) view.set("example", [...fromExample].join(" "));
  if (selector.units !== "metric") view.set("units", selector.units);
  if (selector.chosen) view.set("chosen", selector.chosen);
  address.hash = view;
  history.replaceState(null, "", address);
}

async function copyLink() {
  writeAddress();
  try {
    await navigator.clipboard.writeText(location.href);
    told.textContent = "Copied";
  } catch {
    // A page that is not served over HTTPS has no clipboard.
    told.textContent = "Copy it from here:";
    Object.assign(shownLink, { hidden: false, value: location.href }).select();
  }
}

readAddress();
share.querySelector("button").addEventListener("click", copyLink);
addEventListener("hashchange", () => location.reload());
selector.addEventListener("decision", writeAddress);
// Facts with an error in them are shared too. Safari refuses an address that changes with every key.
selector.addEventListener("stale", () => {
  told.textContent = "";
  shownLink.hidden = true;
  clearTimeout(timer);
  timer = setTimeout(writeAddress, SETTLE_MS);
});
// A table may have been edited in another tab.
document.addEventListener("visibilitychange", () => {
  if (document.hidden || !("rulesMayChange" in document.body.dataset)) return;
  writeAddress();
  readAddress();
});
