pack: |
  format: 1
  inputs: {a: {}, b: {}, c: {}}
  rules:
    precedence: {formula: a + b * c ^ 2}
    brackets: {formula: a / (b * c)}
    signs: {formula: -a ^ 2 + (-2) ^ 2}
    tower: {formula: 2 ^ 3 ^ 2}
    circle: {formula: pi * a ^ 2}
    functions: {formula: "hypot(b, c) + sqrt(c) + abs(-a) + min(a, b, c) + max(a, b, c)"}
    rounded: {formula: round(2.5) + ceil(0.1 * 3 * 10) + floor(-0.5)}
    angles: {formula: "sin(30 deg) + cos(0) + tan(atan(b)) + atan2(1, 1) / pi"}
scenarios:
  - facts: {a: 2, b: 3, c: 4}
    expect:
      values: {precedence: 50, brackets: 0.1666667, signs: 0, tower: 512, circle: 12.566371, functions: 15, rounded: 5, angles: 4.75}
mistakes:
  - {write: a + * b, for: a + b * c ^ 2, code: formula-syntax, at: "* b"}
  - {write: a + bb, for: a + b * c ^ 2, code: unknown-name, at: bb}
  - {write: sqr(c), for: sqrt(c), code: unknown-function, at: sqr(c)}
  - {write: "max(a, 1,25)", for: "max(a, b, c)", code: decimal-comma, at: "1,25"}
  - {write: max(a), for: "max(a, b, c)", code: argument-count, at: max(a)}
  - {write: a + (b > c), for: a + b * c ^ 2, code: type-mismatch, at: + (b}
