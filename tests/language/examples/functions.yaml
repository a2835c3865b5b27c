pack: |
  format: 1
  inputs: {x: {default: 0.5}, y: {default: 100}, length: {unit: m, default: 0.3}, pitch: {unit: mm, default: 100}}
  rules:
    slope: {unit: deg, formula: asin(x)}
    opening: {unit: deg, formula: acos(x)}
    grip: {formula: exp(x * 180 deg)}
    natural: {formula: ln(y)}
    decades: {formula: log10(y)}
    left_over: {unit: mm, formula: "mod(length, pitch)"}
    heading: {formula: "mod(-30 deg, 360 deg)"}
  outputs: [slope, opening, grip, natural, decades, left_over, heading]
scenarios:
  - facts: {}
    expect: {values: {slope: 30, opening: 60, grip: 4.810477, natural: 4.605170, decades: 2, left_over: 0, heading: 330}}
  - title: A sine within the tolerance of 1 is 1
    facts: {x: 1.0000000001, length: 0.35}
    expect: {values: {slope: 90, opening: 0, left_over: 50}}
errors:
  - {facts: {y: 0}, code: no-logarithm, says: "takes the logarithm of a number that is not over 0 for y = 0"}
  - {facts: {x: -1.1}, code: no-angle, says: "outside -1 to 1 for x = -1.1"}
  - {facts: {pitch: 0}, code: division-by-zero, says: "'left_over'"}
mistakes:
  - {for: ln(y), write: ln(length), at: ln(length), code: unit-mismatch}
  - {for: asin(x), write: asin(30 deg), at: asin(30, code: unit-mismatch}
  - {for: "mod(length, pitch)", write: "mod(length, 2)", at: '"mod', code: unit-mismatch}
