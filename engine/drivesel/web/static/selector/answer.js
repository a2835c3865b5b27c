// The card at the top: the verdict, the part, and the few figures that matter most.
import { button, h } from "./dom.js";
import { notices, reasons, values } from "./pieces.js";

const MOST_OUTPUTS = 12;
const LEADING_OUTPUTS = 8;
const STATUSES = {
  ok: "OK",
  failed: "Failed",
  unverified: "Not verified",
  incomplete: "Incomplete",
  out_of_scope: "Out of scope",
};

export function statusOf(result) {
  return h(`span.status.${result.status}`, {}, STATUSES[result.status]);
}

function titleOf({ status, part, headline, missing }) {
  if (status === "incomplete") return `${missing.length} more ${missing.length === 1 ? "fact is" : "facts are"} needed`;
  if (status === "out_of_scope") return "The method does not cover this case";
  if (status === "ok" && part) return part.id;
  return headline || "Calculated";
}

/** One line that stands for the whole card. */
export function summaryOf(result) {
  const figures = result.outputs.slice(0, 3).map(({ label, text }) => `${label} ${text}`);
  return result.status === "ok" && !result.part && figures.length ? figures.join(", ") : titleOf(result);
}

/** The outputs that the card shows, and the others. */
export function splitOutputs({ part, outputs }) {
  const count = part ? 0 : outputs.length > MOST_OUTPUTS ? LEADING_OUTPUTS : MOST_OUTPUTS;
  return [outputs.slice(0, count), outputs.slice(count)];
}

export function allNotices(result) {
  return [...(result.part?.notices ?? []), ...result.notices];
}

export function answer(result, lostChoice, actions, explain) {
  const { part, status, missing } = result;
  const isOffered = status === "ok" && part;
  const isSet = isOffered && part.members.length > 1;
  const member = ({ label, id }) => h("span.member", {}, h("span.label", {}, label), " ", id, " ");
  const lacking = ({ name, label }) =>
    h(
      "li",
      {},
      button("chip", () => actions.focusFact(name), label),
    );
  const open = new Set(result.not_checked.map(({ id }) => id));
  const urgent = allNotices(result).filter(({ id, level }) => level !== "info" && !open.has(id));
  const lost = lostChoice && { level: "warning", text: `Your choice, ${lostChoice}, is not allowed for these facts.` };
  return [
    h("p.standing", {}, statusOf(result), isOffered && h("span.detail", {}, result.headline)),
    h(isOffered ? "h2.designation" : "h2", { tabindex: -1 }, isSet ? part.members.map(member) : titleOf(result)),
    missing.length > 0 &&
      h("ul.chips", {}, status === "unverified" && h("li", {}, "To verify, give:"), missing.map(lacking)),
    part && !isOffered && h("p.candidate", {}, h("strong", {}, part.id), reasons(part.reasons)),
    values("tiles", part ? part.values : splitOutputs(result)[0], explain),
    open.size > 0 && h("h3", {}, "Not checked"),
    notices(result.not_checked),
    notices([...(lost ? [lost] : []), ...urgent]),
  ];
}
