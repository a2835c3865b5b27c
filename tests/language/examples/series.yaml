pack: |
  format: 1
  inputs:
    least_diameter: {unit: mm, default: 70}
    power: {unit: W, default: 1000}
  rules:
    pulley:
      unit: mm
      series: {of: least_diameter, sizes: [63, 71, 80, 90, 100], take: up}
    bore:
      range: from 10 mm
      series: {of: least_diameter / 2, sizes: [20 mm, 3 cm, 40 mm], take: down, below: {unknown: No bore is so small.}}
    motor:
      unit: kW
      series: {of: power, sizes: [0.75, 1.1, 1.5], take: nearest, below: level, above: {stop: No motor is so large.}}
  outputs: [pulley, bore, motor]
scenarios:
  - {facts: {}, expect: {values: {pulley: 71, bore: 30 mm, motor: 1.1}}}
  - {title: A size has the tolerance, facts: {least_diameter: 80.00000001}, expect: {values: {pulley: 80}}}
  - {facts: {least_diameter: 79.99999999}, expect: {values: {bore: 40 mm}}}
  - {facts: {least_diameter: 90.001}, expect: {values: {pulley: 100, bore: 40 mm}}}
  - {facts: {least_diameter: 5, power: 5}, expect: {values: {pulley: 63, bore: null, motor: 0.75}}}
  - {title: A tie takes the larger, facts: {power: 1300}, expect: {values: {motor: 1.5}}}
  - {facts: {power: 1299}, expect: {values: {motor: 1.1}}}
  - {facts: {power: 1501}, expect: {status: out_of_scope}}
errors:
  - {facts: {least_diameter: 101}, code: series-gap, says: "'pulley' has no size for least_diameter = 101 mm"}
mistakes:
  - {for: "71, 80", write: "81, 80", code: unsorted-size, at: "80, 90"}
  - {for: "3 cm", write: "2 cm", code: repeated-size, at: 2 cm}
  - {for: "20 mm", write: "2 mm", code: out-of-range, at: 2 mm}
  - {for: "take: up", write: "take: next", code: unknown-word, at: next}
  - {for: "of: power", write: "of: least_diameter", code: unit-mismatch, at: "least_diameter, sizes: [0.75"}
  - {for: "[63, 71, 80, 90, 100]", write: "[]", code: empty-value, at: "[]"}
