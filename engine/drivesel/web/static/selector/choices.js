// A list of choices under its headings, and a search for a long one.
import { button, fill, h } from "./dom.js";

const FEW = 24;
const MOST_FOUND = 12;

function byGroup(choices) {
  const groups = new Map();
  for (const choice of choices) groups.set(choice.group || "", [...(groups.get(choice.group || "") ?? []), choice]);
  return [...groups];
}

export function choiceOptions(choices) {
  const option = ({ value, label }) => h("option", { value }, label);
  return byGroup(choices).map(([label, each]) =>
    label ? h("optgroup", { label }, each.map(option)) : each.map(option),
  );
}

/** It sets `select` as the user would. */
export function choiceSearch({ label, choices }, select) {
  if (choices.length <= FEW || !choices.some((choice) => choice.group)) return null;
  const found = h("div.found");
  const count = h("p.detail", { "aria-live": "polite" });
  const pick = ({ value }) => {
    select.value = value;
    select.focus();
    select.dispatchEvent(new Event("input"));
    input.value = "";
    search();
  };
  const search = () => {
    const words = input.value.toLowerCase().split(/\s+/).filter(Boolean);
    const matches = (choice) => {
      const text = [choice.label, choice.group, ...choice.other_names].join(" ").toLowerCase().replaceAll("_", " ");
      return words.every((word) => text.includes(word));
    };
    const all = words.length ? choices.filter(matches) : [];
    const chip = (choice) => button("chip", () => pick(choice), choice.label);
    const group = ([name, each]) =>
      h("div.chips", { role: "group", "aria-label": name }, h("span.detail.whole", {}, name), each.map(chip));
    fill(found, byGroup(all.slice(0, MOST_FOUND)).map(group));
    const more = all.length > MOST_FOUND ? `; the first ${MOST_FOUND} are shown` : "";
    count.textContent = words.length ? `${all.length || "None"} found${more}` : "";
  };
  const placeholder = `Search the ${choices.length} choices`;
  const input = h("input", { type: "search", placeholder, "aria-label": `Search: ${label}`, oninput: search });
  return h("div.search", {}, input, count, found);
}
