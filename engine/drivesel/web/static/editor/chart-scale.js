// One axis of a curve's chart, and the numbers in a point's fields.

const NUMBER = /^\s*([-+−]?\d*[.,]?\d+(?:e[-+]?\d+)?)\s*([^\d\s.,].*|1\/.*)?$/i;

/** `{ number, unit }`, or null for text such as "stop: why". */
export function readNumber(text) {
  const [, digits, unit = ""] = text.match(NUMBER) ?? [];
  return digits ? { number: Number(digits.replace(",", ".").replace("−", "-")), unit: unit.trim() } : null;
}

export function withNumber(text, number) {
  return `${Number(number.toPrecision(12))} ${readNumber(text).unit}`.trim();
}

/** 1, 2 or 5 times a power of ten. */
function roundStep(rough) {
  const power = 10 ** Math.floor(Math.log10(rough));
  return power * [1, 2, 5, 10].find((factor) => factor * power >= rough * 0.999);
}

/** From the numbers to the stretch between `start` and `end`. */
export function scaleOf(numbers, start, end, wantsLogarithm) {
  const isLogarithmic = wantsLogarithm && numbers.every((number) => number > 0);
  const [warp, unwarp] = isLogarithmic ? [Math.log10, (power) => 10 ** power] : [Number, Number];
  const [least, most] = [Math.min, Math.max].map((pick) => warp(pick(...numbers)));
  const margin = (most - least || Math.abs(most) || 1) * 0.12;
  const [low, high] = [least - margin, most + margin];
  const gap = isLogarithmic && high - low > 2 ? Math.ceil((high - low) / 5) : roundStep((high - low) / 6);
  const first = Math.ceil(low / gap);
  const marks = Array.from({ length: Math.floor(high / gap) - first + 1 }, (_, index) => (first + index) * gap);
  const stepAt = (number) => 10 ** Math.floor(Math.log10(isLogarithmic ? number / 10 : (high - low) / 30));
  return {
    ticks: marks.map((mark) => Number(unwarp(mark).toPrecision(isLogarithmic ? 2 : 12))),
    ends: [unwarp(low), unwarp(high)],
    stepAt,
    place: (number) => start + ((warp(number) - low) / (high - low)) * (end - start),
    numberAt(place) {
      const number = unwarp(low + Math.min(Math.max((place - start) / (end - start), 0), 1) * (high - low));
      return Math.round(number / stepAt(number)) * stepAt(number);
    },
  };
}
