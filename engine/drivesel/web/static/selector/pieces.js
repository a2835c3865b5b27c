// The small things that the result and the inspector are both made of.
import { button, h, sentence } from "./dom.js";

const VERDICTS = { pass: "passes", fail: "fails", unknown: "not verified" };
const LEVELS = { stop: "Not covered", warning: "Warning" };

export function section(title, ...content) {
  return content.flat().some(Boolean) && h("section.block", {}, h("h3", {}, title), content);
}

export function failure(message, retry) {
  return h("div.banner", { role: "alert" }, h("p", {}, message), retry && button("plain", retry, "Try again"));
}

/** `kind` is "tiles" or "rows". Each value opens its derivation. */
export function values(kind, entries, explain) {
  const item = ({ name, label, symbol, text }) => {
    const caption = h("span.label", {}, label, symbol && h("code", {}, symbol));
    return h(
      "li",
      {},
      button("value", () => explain({ name }), caption, " ", h("span.figure", {}, text)),
    );
  };
  return entries.length > 0 && h(`ul.${kind}`, {}, entries.map(item));
}

export function bar({ share, percent, verdict }) {
  const word = h(`span.verdict.${verdict}`, {}, VERDICTS[verdict]);
  if (share == null) return h("span.gauge", {}, word);
  const used = h("span.used");
  used.style.width = `${Math.min(share, 1) * 100}%`;
  word.classList.toggle("unseen", verdict === "pass");
  return h(`span.gauge.${verdict}`, {}, word, " ", h("span.track", {}, used), h("span.percent", {}, percent));
}

export function checks(entries, explain) {
  const item = (check) => {
    const figures = (check.share != null || check.verdict !== "pass") && h("span.detail", {}, check.text);
    const words = h("span.words", {}, h("span", {}, check.label), " ", figures);
    return h(
      "li",
      {},
      button("check", () => explain({ name: check.name, check: true }), words, " ", bar(check)),
    );
  };
  return entries.length > 0 && h("ul.rows", {}, entries.map(item));
}

export function notices(entries) {
  const item = ({ level, text, source }) =>
    h(
      `li.notice.${level}`,
      { title: source },
      level !== "info" && h("strong", {}, `${LEVELS[level]}: `),
      sentence(text),
      level === "stop" && source && h("span.detail", {}, source),
    );
  return entries.length > 0 && h("ul.notices", {}, entries.map(item));
}

/** The server gives a `link` only for a cell that is an http or https address. */
export function linked(text, link) {
  return link ? h("a", { href: link, target: "_blank", rel: "noopener noreferrer" }, text) : text;
}

export function reasons(texts) {
  return texts.map((text) => h("span.reason", {}, text));
}

/** The server escapes all text in a plot. It is read as XML, so nothing in it is taken for HTML. */
export function drawing(svg) {
  return new DOMParser().parseFromString(svg, "image/svg+xml").documentElement;
}

export function plot({ label, svg, caption }) {
  return h("figure", {}, h("figcaption", {}, h("strong", {}, label), h("span.detail", {}, caption)), drawing(svg));
}

export function table(label, headings, ...bodies) {
  const head = h(
    "thead",
    {},
    h(
      "tr",
      {},
      headings.map((text) => h("th", { scope: "col" }, text)),
    ),
  );
  return h("div.table", { tabindex: 0, role: "region", "aria-label": label }, h("table", {}, head, bodies));
}
