// The card at the top: the verdict, the part, and the few figures that matter most.
import { button, h } from "./dom.js";
import { linked, notices, reasons, values } from "./pieces.js";

const MOST_OUTPUTS = 12;
const MOST_CHIPS = 4;
const LEADING_OUTPUTS = 8;
const STATUSES = {
  ok: "OK",
  failed: "Failed",
  unverified: "Not verified",
  incomplete: "Incomplete",
  out_of_scope: "Out of scope",
};

export function statusOf({ status }, isExample) {
  return [isExample && h("span.status.example", {}, "Example"), " ", h(`span.status.${status}`, {}, STATUSES[status])];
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

/** Those that have no heading of their own on the card. */
export function otherNotices({ part, notices: general, not_checked: open, offer }) {
  const placed = new Set([...open, ...(offer?.to_order ?? [])].map(({ id }) => id));
  return [...(part?.notices ?? []), ...general].filter(({ id }) => !placed.has(id));
}

function member({ role, maker, designation, figures }) {
  const figure = ({ label, text }) => h("span", {}, `${label} `, h("b", {}, text));
  const name = h("strong", {}, [maker, role && designation].filter(Boolean).join(" "));
  return h("li", {}, role && h("span.detail", {}, role), name, h("span.figures", {}, figures.map(figure)));
}

export function answer(result, lostChoice, isExample, actions, explain) {
  const { part, status, missing, offer } = result;
  const isOffered = status === "ok" && part;
  const members = offer?.members.filter(({ role, maker, figures }) => role || maker || figures.length) ?? [];
  const own = (cell) => h("span", {}, `${cell.label} `, h("b", {}, linked(cell.text, cell.link)));
  const factors = offer?.factors ?? [];
  const isSaid = ({ name, label, text }) =>
    factors.some((factor) => factor.name === name) ||
    members.some(
      (each) => each.maker === text || each.figures.some((it) => label.endsWith(it.label) && it.text === text),
    );
  const figures = part?.values.filter((value) => !isSaid(value));
  const open = result.not_checked.filter(({ id }) => !offer?.to_order.some((each) => each.id === id));
  const isLong = status === "incomplete" && missing.length > MOST_CHIPS;
  const lacking = ({ name, label }) =>
    h(
      "li",
      {},
      button("chip", () => actions.focusFact(name), label),
    );
  const urgent = otherNotices(result).filter(({ level }) => level !== "info");
  const lost = lostChoice && { level: "warning", text: `Your choice, ${lostChoice}, is not allowed for these facts.` };
  return [
    h("p.standing", {}, statusOf(result, isExample), isOffered && h("span.detail", {}, result.headline)),
    h(isOffered ? "h2.designation" : "h2", { tabindex: -1 }, titleOf(result)),
    members.length > 0 && h("ul.members", {}, members.map(member)),
    isOffered && part.own_columns.length > 0 && h("p.figures.own", {}, part.own_columns.map(own)),
    isLong && h("p.detail", {}, "Fill in the marked fields. The result appears here as you type."),
    missing.length > 0 &&
      !isLong &&
      h("ul.chips", {}, status === "unverified" && h("li", {}, "To verify, give:"), missing.map(lacking)),
    part && !isOffered && h("p.candidate", {}, h("strong", {}, part.id), reasons(part.reasons)),
    values("tiles", part ? [...factors, ...figures] : splitOutputs(result)[0], explain),
    notices([...(lost ? [lost] : []), ...urgent]),
    offer?.to_order.length > 0 && [h("h3", {}, "Order with it"), notices(offer.to_order)],
    open.length > 0 && [h("h3", {}, "Not checked"), notices(open)],
  ];
}
