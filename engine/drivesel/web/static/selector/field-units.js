// A bare number is in the unit beside its field, but as a fact it is in the declared unit. This keeps both true.

const BARE_NUMBER = /^[-+\d\s.,]*\d[\s.,]*(e[-+]?\d+)?$/i;
/** Not `1,25` or `1.200`: how those are read is for the server to say. */
const PLAIN_NUMBER = /^(?!-?[1-9]\d{0,2}\.\d{3}$)-?\d+(\.\d+)?$/;
const DIGITS = 5;

export function factOf(text, spec, units) {
  const { unit } = spec[units];
  return unit !== spec.metric.unit && BARE_NUMBER.test(text.trim()) ? `${text.trim()} ${unit}` : text;
}

/** Showing a fact in other units does not change it. `givenAs` is the fact, where the text is a conversion. */
export function shownText(fact, spec, units) {
  const { unit, factor, offset } = spec[units];
  if (unit === spec.metric.unit) return { text: fact };
  const number = fact.endsWith(` ${unit}`) ? fact.slice(0, -unit.length - 1) : "";
  if (BARE_NUMBER.test(number)) return { text: number };
  if (!BARE_NUMBER.test(fact.trim())) return { text: fact };
  if (!PLAIN_NUMBER.test(fact)) return { text: `${fact} ${spec.metric.unit}` };
  return { text: String(Number((fact * factor + offset).toPrecision(DIGITS))), givenAs: `${fact} ${spec.metric.sign}` };
}
